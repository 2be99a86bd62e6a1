/* The kinds of terrain. Each is a row of data: what it does to a body on it, and what it turns into. */
#pragma once

#include "game/rules/combat.h"
#include "game/rules/effects.h"
#include "level/level.h"

/* A tile's terrain is its row's place, counted from 1. */
enum { BARE_FLOOR, MOST_TERRAIN_KINDS = VOCABULARY_NAMES - 1, HIGHEST_STEP_COST = 4 };

typedef enum {
    TERRAIN_STOPS_SHOTS,
    TERRAIN_SLIDES,   /* a pushed body goes on across it */
    TERRAIN_HOLDS,    /* a pushed body stops on it */
    TERRAIN_SWALLOWS, /* a body pushed into it is gone */
    TERRAIN_IGNITES,  /* each turn it burns the tiles beside it */
    TERRAIN_FLARES,   /* when it burns, so does all of its kind that touches it */
    TERRAIN_DOUSES,   /* it ends the status that igniting terrain gives */
    TERRAIN_ROLLS,    /* when struck, until it hits something */
    TERRAIN_SPILLS,   /* when struck, it leaves what it is smashed into on the tiles beyond too */
    TERRAIN_CAPTIVE,  /* to break it is the aim of its room's fight */
    TERRAIN_SHRINE,   /* a hero who stops on it is offered a trade, after which it fades */
    TERRAIN_FLAG_COUNT
} TerrainFlag;

/* Each `..._into` is a tile's terrain plus 1, or 0 if that does not change it. */
typedef struct {
    char id[RULES_ID_SIZE]; /* also names its picture */
    char name[RULES_ID_SIZE];
    char about[RULES_SENTENCE_SIZE];
    TerrainWalk walk;
    int cost;      /* of a step in a fight; 0 for 1 */
    unsigned does; /* bit f for TerrainFlag f */
    int hurts;     /* whoever enters; with a type, it is the strength of a blow */
    TypeSet type;
    int status, amount; /* given to whoever enters; the status is counted from 1 */
    int bursts;         /* the damage around it when it is smashed */
    int lasts;          /* turns; 0 for ever */
    int burns_into, freezes_into, smashed_into, struck_into, fades_into;
} Terrain;

extern const Field TERRAIN_FIELDS[];

static inline bool terrain_does(const Terrain *terrain, TerrainFlag flag)
{
    return terrain->does >> flag & 1U;
}

/* Whether a hero can attack it. */
static inline bool terrain_can_be_struck(const Terrain *terrain)
{
    return terrain->struck_into || terrain_does(terrain, TERRAIN_ROLLS) ||
           terrain_does(terrain, TERRAIN_SPILLS);
}
