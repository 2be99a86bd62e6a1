/* The five types, the damage that they do to each other, and what a blow gives away. Pure functions. */
#pragma once

#include "base/numbers.h"

#include <stdbool.h>
#include <stdint.h>

typedef enum { TYPE_ROCK, TYPE_PAPER, TYPE_SCISSORS, TYPE_LIZARD, TYPE_SPOCK, TYPE_COUNT } CombatType;
extern const char *const TYPE_NAMES[]; /* as written in files; ends with NULL */

/* Bit t stands for CombatType t. */
typedef unsigned TypeSet;
enum { ANY_TYPE = (1 << TYPE_COUNT) - 1 };

static inline TypeSet type_set_of(CombatType type)
{
    return 1U << type;
}

static inline bool type_set_has(TypeSet set, CombatType type)
{
    return set >> type & 1U;
}

/* Without a library call, which is what a count of bits comes to on a plain x86-64. */
static inline int type_set_size(TypeSet set)
{
    return (int)((UINT64_C(0x4332322132212110) >> 4 * (set & 15) & 15) + (set >> 4 & 1));
}

/* The member at this position, counting from 0. */
CombatType type_set_member(TypeSet set, int position);

static inline TypeSet types_beaten_by(CombatType type)
{
    static const TypeSet beaten[TYPE_COUNT] = {
        [TYPE_ROCK] = 1U << TYPE_SCISSORS | 1U << TYPE_LIZARD,
        [TYPE_PAPER] = 1U << TYPE_ROCK | 1U << TYPE_SPOCK,
        [TYPE_SCISSORS] = 1U << TYPE_PAPER | 1U << TYPE_LIZARD,
        [TYPE_LIZARD] = 1U << TYPE_PAPER | 1U << TYPE_SPOCK,
        [TYPE_SPOCK] = 1U << TYPE_ROCK | 1U << TYPE_SCISSORS,
    };
    return beaten[type];
}

static inline TypeSet types_that_beat(CombatType type)
{
    return ANY_TYPE & ~types_beaten_by(type) & ~type_set_of(type);
}

static inline int combat_damage(int strength, CombatType attacker, CombatType defender)
{
    if (attacker == defender)
        return int_max(strength, 1);
    return int_max(type_set_has(types_beaten_by(attacker), defender) ? strength * 2 : strength / 2, 1);
}

typedef struct {
    int least, most;
} Range;

typedef enum { NEVER, MAYBE, SURELY } Likelihood;

/* A unit as someone sees it: the type may be in doubt. */
typedef struct {
    int health, strength;
    TypeSet types;
    int armour, edge, riposte, hurts_slayer; /* see game/rules/passives.h */
    bool never_counters;
    bool blocks_blow;
} Fighter;

typedef struct {
    const Fighter *striker, *target;
    bool is_counter;
} Blow;

/* The size of a blow, before any shield, if the two have these types. */
static inline int combat_blow(Blow blow, CombatType striker, CombatType target)
{
    int size = combat_damage(blow.striker->strength + (blow.is_counter ? blow.striker->riposte : 0), striker,
                             target);
    if (type_set_has(types_beaten_by(striker), target))
        size += blow.striker->edge;
    return int_max(size - blow.target->armour, 1);
}

/* Of the striker's types, or of the target's, those that explain a blow of this size. */
TypeSet combat_explain_striker(Blow blow, int size);
TypeSet combat_explain_target(Blow blow, int size);

/* The same for the other of the two, who knows its own type and nothing of this one. */
TypeSet combat_explain(Blow blow, bool of_striker, int size);
/* 1 with the advantage, -1 against it, and 0 between equals; as far as the size of the blow shows it. */
int combat_edge(Blow blow, int size);

/* What an attacker may expect from a fight, given only what its side knows. */
typedef struct {
    Range dealt;
    Range taken; /* by the counterattack, by the defender's death, and on the way */
    Likelihood kills, dies;
} Forecast;

Forecast combat_forecast(Fighter attacker, Fighter defender);
