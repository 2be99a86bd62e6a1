/* The few things that an ability, an item, a trait or a status can do. Each of those is a row of data that
 * lists effects; game/actions/effects.c alone carries them out. */
#pragma once

#include "base/schema.h"

enum { RULES_ID_SIZE = 32, RULES_SENTENCE_SIZE = 160, TOP_SPEED = 12, TOP_STAT = 99999, TOP_DATA_STAT = 999 };
/* The lists of a Vocabulary that the rules fill. */
enum { TRAIT_IDS, STATUS_IDS, ABILITY_IDS, TERRAIN_IDS };

typedef struct {
    int health, strength, speed;
} Stats;

/* n is the effect's amount. */
typedef enum {
    EFFECT_HURT,       /* for n, whatever the types */
    EFFECT_HEAL,       /* by n */
    EFFECT_STRIKE,     /* a blow, which is not answered */
    EFFECT_PUSH,       /* n tiles straight away */
    EFFECT_JUMP,       /* to the tile aimed at, trading places with whoever is there */
    EFFECT_REFRESH,    /* gives a hero back its moves and its attack */
    EFFECT_STATUS,     /* sets `status` to n */
    EFFECT_SPAWN,      /* brings out n of a monster's spawn */
    EFFECT_REVEAL,     /* rules out n of a monster's types */
    EFFECT_INSIGHT,    /* a hero learns the type of the toughest monster; a monster, those of all heroes */
    EFFECT_SHIFT_TYPE, /* to another of a monster's suspects */
    EFFECT_IMPROVE,    /* raises stats by `adds` */
    EFFECT_TRAIT,      /* adds n to `trait` */
    EFFECT_LIVES,      /* gives a hero's party n lives */
} EffectKind;
enum { EFFECT_KIND_COUNT = EFFECT_LIVES + 1 };

typedef enum {
    TO_SELF,
    TO_TARGET,               /* the unit aimed at, struck, or struck by */
    TO_PARTY,                /* every hero; but a monster shares nothing */
    TO_MOST_WOUNDED_ALLY,    /* in the same room */
    TO_OTHER_ENEMIES_BESIDE, /* but for the target */
} EffectTargets;
enum { TARGETS_COUNT = TO_OTHER_ENEMIES_BESIDE + 1 };

typedef struct {
    EffectKind kind;
    EffectTargets to;
    int amount;        /* 0 for that of the ability, trait or status that has it */
    int status, trait; /* counted from 1 */
    Stats adds;
} Effect;

enum { MOST_EFFECTS = 4 };

/* A list that somebody else owns. */
typedef struct {
    const Effect *list;
    int count;
} Effects;

extern const Field EFFECT_FIELDS[], BONUS_FIELDS[];

/* The first of this kind, or NULL. */
const Effect *effects_find(Effects effects, EffectKind kind);

static inline int effect_amount(const Effect *effect, int owners_amount)
{
    return effect->amount ? effect->amount : owners_amount;
}
