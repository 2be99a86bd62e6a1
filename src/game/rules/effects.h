/* The few things that an ability, an item, a trait or a status can do. Each of those is a row of data that
 * lists effects; game/actions/effects.c alone carries them out. */
#pragma once

#include "base/schema.h"
#include "game/rules/stance.h"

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
    /* The rest need warbands. */
    EFFECT_PULL,      /* n tiles nearer, at most until it is beside */
    EFFECT_LAY,       /* `terrain`; for TO_BEHIND, on n tiles */
    EFFECT_BLAST,     /* for n on the tile aimed at and all around it */
    EFFECT_EMPOWER,   /* adds n strength to the blow that is about to fall */
    EFFECT_RECHARGE,  /* a hero's ability by n blows */
    EFFECT_MOVES,     /* gives a hero n more this turn */
    EFFECT_REARM,     /* gives a hero back its attack */
    EFFECT_RAISE,     /* a fallen hero gets up now */
    EFFECT_GOLD,      /* gives n */
    EFFECT_WEAKEN,    /* lowers stats by `adds` */
    EFFECT_BLEED,     /* hurts for n, but leaves 1 */
    EFFECT_LOSE_LIFE, /* takes n, but leaves 1 */
    EFFECT_CURSE,     /* the next band has n more strength */
    EFFECT_OFFER_RELIC,
    EFFECT_OFFER_UPGRADE,
    EFFECT_OFFER_THING
} EffectKind;
enum { EFFECT_KIND_COUNT = EFFECT_OFFER_THING + 1 };

typedef enum {
    TO_SELF,
    TO_TARGET,               /* the unit aimed at, struck, or struck by */
    TO_PARTY,                /* every hero; but a monster shares nothing */
    TO_MOST_WOUNDED_ALLY,    /* in the same room */
    TO_OTHER_ENEMIES_BESIDE, /* but for the target */
    TO_ENEMIES,              /* all in the fight */
    /* These go by the target's tile, or without one by the tile aimed at. */
    TO_AROUND,       /* enemies on the eight tiles around it; for terrain, the four tiles beside it */
    TO_AREA,         /* the same, and the tile itself */
    TO_BEHIND,       /* enemies in a straight line beyond it */
    TO_SAME_TERRAIN, /* other enemies that stand on its kind of terrain */
    TO_ALLIES_BESIDE,
    TO_ENEMY_TARGET /* the target, unless it is a friend */
} EffectTargets;
enum { TARGETS_COUNT = TO_ENEMY_TARGET + 1 };

/* All of them are things that the player can see, so an effect gives no type away. */
typedef enum {
    WHEN_ADVANTAGE, /* as the size of the blow shows */
    WHEN_EQUAL,
    WHEN_DISADVANTAGE,
    WHEN_UNSURE, /* the books were, of the target's type, as the command began */
    WHEN_BURNING,
    WHEN_CHILLED,
    WHEN_WET,          /* the target stands in water */
    WHEN_SELF_WET,     /* in water or on ice */
    WHEN_SELF_WOUNDED, /* at half health or less */
    WHEN_FIRST_TURN,
    CONDITION_COUNT
} Condition;

typedef struct {
    EffectKind kind;
    EffectTargets to;
    int amount;        /* 0 for that of the ability, trait or status that has it */
    int status, trait; /* counted from 1 */
    Stats adds;
    int terrain;   /* a tile's terrain plus 1 */
    unsigned when; /* bit c for each Condition c that must hold */
    int only;      /* a Stance, counted from 1: it touches only heroes who stand so; or 0 */
} Effect;

enum { MOST_EFFECTS = 5 };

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
