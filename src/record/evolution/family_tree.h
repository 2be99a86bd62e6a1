/* The bands of each floor of a run, and from which band of the floor above each descends. */
#pragma once

#include "director/evolution/evidence.h"
#include "record/recording.h"

typedef struct {
    int depth;
    Genome bands[MOST_FIGHT_ROOMS]; /* without their bosses, elites, thieves and ritualists */
    int band_count;
} FloorFamily;

typedef struct {
    FloorFamily floors[MOST_FLOORS];
    int floor_count;
    bool has_descent; /* some band has an ancestor */
} FamilyTree;

void family_tree_read(const Recording *recording, FamilyTree *tree);
