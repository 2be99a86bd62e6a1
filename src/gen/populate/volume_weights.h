/* What each kind of room asks of its contents: the file data/encounters.json. */
#pragma once

#include "base/data_folders.h"
#include "base/json.h"

#define ENCOUNTERS_FORMAT "evodelve-encounters"
#define ENCOUNTERS_USUAL_FILE "encounters.json"

enum { VOLUME_FULL_WEIGHT = 100, VOLUME_MOST_OBJECTS = 24 };

typedef struct {
    int guard, block, patrol, trap, density; /* in hundredths */
    int least, most;                         /* objects: the density range */
} VolumeWeights;

typedef struct {
    VolumeWeights treasure; /* holds a key or treasure, or is a dead end with an item */
    VolumeWeights narrow;   /* a passage */
    VolumeWeights trunk;    /* three ways or more meet in it */
    VolumeWeights hall;     /* any other */
    VolumeWeights lair;     /* holds the orb or a boss */
} EncounterWeights;

bool encounter_weights_from_json(const cJSON *document, EncounterWeights *weights, Error *error);
/* `file` is the value of a parameter called `weights`. NULL on failure; the caller frees the result. */
EncounterWeights *encounter_weights_load(DataFolders data, const char *file, Error *error);
