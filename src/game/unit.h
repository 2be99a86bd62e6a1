/* A hero or a monster. */
#pragma once

#include "base/grid.h"
#include "game/rules/rules.h"
#include "level/level.h"

enum { MOST_HEROES = LEVEL_LARGEST_PARTY, NOBODY = -1 };

typedef enum { MOOD_PATROLLING, MOOD_ATTACKING, MOOD_CHASING, MOOD_RETREATING } Mood;
extern const char *const MOOD_NAMES[];

typedef struct {
    CombatType type;
    Stats stats;
    int health; /* 0 when dead */
    Point at;
    Traits traits;

    /* Heroes */
    int name; /* in Rules.names */
    int moves;
    bool has_attacked;
    int kills;
    unsigned perks;   /* bit p for Rules.perks[p] */
    int cooldown;     /* turns until its ability is ready */
    bool is_shielded; /* from one blow, until its next turn */
    int snared_to;    /* its moves next turn; 0 if it is free */

    /* Monsters */
    int species;
    Point post; /* where it began; it patrols that room */
    Duty duty;
    int leg; /* of a patrol's round */
    Mood mood;
    bool has_lead;
    Point lead; /* where it last saw a hero */
    int turns_fled;
    bool is_dazed;                 /* until its next turn, which it loses unless it is a boss */
    bool is_scorched;              /* see TRAIT_REGROWS */
    int bonus;                     /* the part of its strength that comes of pack or rage */
    int summons, shifts;           /* turns spent summoning, and changes of type made */
    int master;                    /* the unit that has yet to spawn it; or 0 */
    TypeSet suspects[MOST_HEROES]; /* what it has learnt of each hero's type */
    int suspect_count;
} Unit;

static inline bool unit_alive(const Unit *unit)
{
    return unit->health > 0;
}

static inline Fighter fighter_of(Stats stats, int health, TypeSet types, const Traits *traits)
{
    return (Fighter){health,
                     stats.strength,
                     types,
                     traits->of[TRAIT_ARMOURED],
                     traits->of[TRAIT_EDGE],
                     traits->of[TRAIT_RIPOSTE],
                     .spores = traits->of[TRAIT_SPORES]};
}

/* What an item does to the one who consumes it, but for healing. */
void unit_equip(Unit *unit, const Item *item);
/* Raises the stats, and health with its maximum. */
void unit_improve(Unit *unit, Stats bonus);
