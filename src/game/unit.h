/* A hero or a monster. */
#pragma once

#include "base/grid.h"
#include "base/numbers.h"
#include "game/bands/fight_state.h"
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
    Statuses statuses;
    int cycle; /* how often a reaction with `every` has been triggered */

    /* Heroes */
    int name;          /* in Rules.names; of a monster, in the rules' names for survivors, counted from 1 */
    int class;         /* in Rules.party_classes, counted from 1; 0 for that of its type in Rules.classes */
    unsigned upgrades; /* bit u for that class's upgrade u */
    int moves;
    bool has_attacked;
    bool has_used_ability; /* this turn, against warbands */
    int kills, falls;
    unsigned perks; /* bit p for Rules.perks[p] */
    int cooldown;   /* turns until its ability is ready; against warbands, blows */

    /* Monsters */
    int species;
    Point post; /* where it began; it patrols that room */
    Duty duty;
    int leg; /* of a patrol's round; in a warband, of its moves */
    Mood mood;
    bool has_lead;
    Point lead; /* where it last saw a hero */
    int turns_fled;
    int bonus;                     /* the part of its strength that comes of pack or rage */
    int shifts;                    /* how often it has been triggered ON_WEAKENED */
    int phase;                     /* of a boss of a warband */
    int master;                    /* the unit that has yet to spawn it; or 0 */
    TypeSet suspects[MOST_HEROES]; /* what it has learnt of each hero's type */
    int suspect_count;

    /* Monsters of a warband */
    bool is_awake;               /* it is in the fight being fought */
    bool is_leader, has_no_tell; /* a tell that its band could not have made true is not shown */
    int slot;                    /* in the fight's clues, counted from 1; with 0 its type is no secret */
    TypeSet suspected, reasoned; /* by the party: from the books, and from tells too */
    Intent intent;
    int last_striker; /* a hero's type plus 1; or 0 */
    int mutation;     /* counted from 1; or 0 */
    bool is_giant;
    int victim;    /* the hero that it has felled, plus 1, and so it flees; or 0 */
    TypeSet leans; /* the types that it is likelier to be drawn as; 0 once it has been */
} Unit;

static inline bool unit_alive(const Unit *unit)
{
    return unit->health > 0;
}

static inline Fighter fighter_of(Stats stats, int health, TypeSet types, const Modifiers *modifiers)
{
    return (Fighter){
        health,
        int_max(stats.strength + modifiers->of[MODIFIER_MIGHT] - modifiers->of[MODIFIER_CHILL], 1),
        types,
        modifiers->of[MODIFIER_ARMOUR] - modifiers->of[MODIFIER_EXPOSED],
        modifiers->of[MODIFIER_EDGE],
        modifiers->of[MODIFIER_RIPOSTE],
        modifiers->hurts_slayer,
        .never_counters = modifiers->of[MODIFIER_NO_COUNTER] > 0,
        .blocks_blow = modifiers->of[MODIFIER_BLOCKS_BLOW] > 0};
}

static inline Modifiers unit_modifiers(const Rules *rules, const Unit *unit)
{
    return modifiers_of(rules, &unit->traits, &unit->statuses);
}

/* Raises the stats, and health with its maximum. */
void unit_improve(Unit *unit, Stats bonus);

bool unit_class_fits(const Unit *unit, const Rules *rules);
