/* A hero or a monster. */
#pragma once

#include "base/grid.h"
#include "game/rules.h"
#include "level/level.h"

enum { MOST_HEROES = LEVEL_LARGEST_PARTY, NOBODY = -1 };

typedef enum { MOOD_PATROLLING, MOOD_ATTACKING, MOOD_CHASING, MOOD_RETREATING } Mood;
extern const char *const MOOD_NAMES[];

typedef struct {
    CombatType type;
    Stats stats;
    int health; /* 0 when dead */
    Point at;

    /* Heroes */
    int name; /* in Rules.names */
    int moves;
    bool has_attacked;
    int kills;

    /* Monsters */
    int species;
    Point post; /* where it began; it patrols that room */
    Duty duty;
    int leg; /* of a patrol's round */
    Mood mood;
    bool has_lead;
    Point lead; /* where it last saw a hero */
    int turns_fled;
    TypeSet suspects[MOST_HEROES]; /* what it has learnt of each hero's type */
    int suspect_count;
} Unit;

static inline bool unit_alive(const Unit *unit)
{
    return unit->health > 0;
}

/* Raises the stats, and health with its maximum. */
void unit_improve(Unit *unit, Stats bonus);
