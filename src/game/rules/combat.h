/* The five types, the damage that they do to each other, and what a blow gives away. Pure functions. */
#pragma once

#include <stdbool.h>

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

int type_set_size(TypeSet set);
/* The member at this position, counting from 0. */
CombatType type_set_member(TypeSet set, int position);

TypeSet types_beaten_by(CombatType type);
TypeSet types_that_beat(CombatType type);
int combat_damage(int strength, CombatType attacker, CombatType defender);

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
int combat_blow(Blow blow, CombatType striker, CombatType target);
/* Of the striker's types, or of the target's, those that explain a blow of this size. */
TypeSet combat_explain_striker(Blow blow, int size);
TypeSet combat_explain_target(Blow blow, int size);

/* What an attacker may expect from a fight, given only what its side knows. */
typedef struct {
    Range dealt;
    Range taken; /* by the counterattack, by the defender's death, and on the way */
    Likelihood kills, dies;
} Forecast;

Forecast combat_forecast(Fighter attacker, Fighter defender);
