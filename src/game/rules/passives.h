/* Traits and statuses. Both are rows of data that change a few numbers and react to triggers; a trait is for
 * good, and a status wears off. A unit has an amount of each, n, and 0 is not having it. */
#pragma once

#include "game/rules/effects.h"

#include <string.h>

enum {
    MOST_TRAITS = VOCABULARY_NAMES,
    MOST_STATUSES = 24,
    HIGHEST_AMOUNT = 99,
    MOST_REACTIONS = 2,
    LARGEST_PACK = 2
};

/* The statuses that every data folder begins with. Saves have a key for each. */
enum { STATUS_SHIELDED, STATUS_SNARED, STATUS_DAZED, STATUS_SCORCHED, FIXED_STATUSES };

typedef enum {
    MODIFIER_ARMOUR,           /* takes n less from each blow */
    MODIFIER_EDGE,             /* deals n more with the advantage */
    MODIFIER_RIPOSTE,          /* strikes back with n more strength */
    MODIFIER_COOLDOWN,         /* its ability is ready n turns sooner */
    MODIFIER_RANGE,            /* a monster strikes from up to n tiles away in its room */
    MODIFIER_DART,             /* a monster steps back n tiles after its attack */
    MODIFIER_PACK_STRENGTH,    /* a monster has n more for each other of its species in the room, up to two */
    MODIFIER_WOUNDED_STRENGTH, /* a monster has n more at half health or less */
    MODIFIER_BLOCKS_BLOW,      /* a blow does no harm, and ends the status that blocked it */
    MODIFIER_NO_COUNTER,
    MODIFIER_SKIPS_TURN,  /* of a monster that is no boss */
    MODIFIER_MOVE_LIMIT,  /* a hero begins its turn with n moves at most */
    MODIFIER_HEAVY,       /* a blow does not push it */
    MODIFIER_FLIES,       /* no terrain slows, hurts or swallows it */
    MODIFIER_SURE_FOOTED, /* no terrain slows or holds it */
    MODIFIER_FIREPROOF,
    MODIFIER_BURSTS,   /* as it dies, for n all around */
    MODIFIER_MIGHT,    /* n more strength */
    MODIFIER_CHILL,    /* n less strength */
    MODIFIER_EXPOSED,  /* takes n more from each blow */
    MODIFIER_HOLDS_ON, /* only a blast, a chasm or the collapse can take its last point of health */
    /* The rest are for heroes against warbands, where MODIFIER_RANGE is a shot of n tiles in a line. */
    MODIFIER_THROWS,  /* strikes any tile within n, and pushes only what is beside it */
    MODIFIER_PIERCES, /* also strikes what is right behind the target, at n percent */
    MODIFIER_SWEEPS,  /* also strikes to both sides of the target, at n percent */
    MODIFIER_FORCE,   /* its pushes go n tiles farther */
    MODIFIER_CRUSH,   /* the crashes that it causes hurt monsters for n more */
    MODIFIER_TOPPLES, /* its blows push heavy monsters too */
    MODIFIER_NIMBLE,  /* it takes no parting blows */
    MODIFIER_FIRE_HEALS,
    MODIFIER_COUNT
} Modifier;

/* Where a second unit takes part, it is the target of the effects. */
typedef enum {
    ON_TURN,           /* its turn begins */
    ON_FIGHTING_TURN,  /* the same, with an enemy in sight */
    ON_ATTACK,         /* it has struck, and the answer has yet to come */
    ON_HARMFUL_BLOW,   /* a blow of its own is about to do damage */
    ON_HARMFUL_ATTACK, /* an attack in which it did damage is over */
    ON_STRUCK_WITH_ADVANTAGE,
    ON_WEAKENED, /* a monster has lost another of n + 1 equal shares of its health */
    ON_SLAIN,    /* by a unit */
    ON_DEATH,    /* of any cause */
    /* The rest are for heroes against warbands. */
    ON_FIGHT,       /* it begins */
    ON_VICTORY,     /* it ends */
    ON_BEFORE_BLOW, /* of its own, but for a counter */
    ON_BLOW,        /* that has fallen, and has yet to push */
    ON_KILL,
    ON_PUSH,       /* it has moved a monster */
    ON_CRASH,      /* it has pushed a monster into something */
    ON_RIGHT_CALL, /* after the blow */
    ON_WRONG_CALL, /* before the answer */
    ON_ABILITY,
    ON_RISE,
    ON_ROUND, /* of a monster of a warband that will act: the heroes have ended their turn */
    TRIGGER_COUNT
} Trigger;
extern const char *const TRIGGER_NAMES[];

typedef struct {
    Trigger on;
    int every;  /* it happens the first time, and then once in so many; 0 for always */
    int unless; /* a status, counted from 1, that prevents it */
    Effect effects[MOST_EFFECTS];
    int effect_count;
} Reaction;

/* What traits and statuses have in common. */
typedef struct {
    char id[RULES_ID_SIZE]; /* also names its picture */
    char name[RULES_ID_SIZE];
    char about[RULES_SENTENCE_SIZE]; /* {n} stands for the amount */
    unsigned modifies;               /* bit m for Modifier m */
    Reaction reactions[MOST_REACTIONS];
    int reaction_count;
} Passive;

typedef struct {
    Passive passive;
    int most;
    bool heroes;               /* may have it too */
    char news[RULES_ID_SIZE];  /* follows the unit's name when it takes effect; or empty */
    char alert[RULES_ID_SIZE]; /* shown on the map then; or empty */
} Trait;

typedef enum {
    ENDS_AT_TURN,       /* as the unit's next turn begins, even one that it loses */
    ENDS_ON_ACTING,     /* in the next turn that it takes, after its reactions */
    ENDS_COUNTING_DOWN, /* the same, but by one each turn */
    ENDS_AFTER_ACTING   /* once a monster of a warband has carried out its intent, or lost its turn */
} StatusEnd;

typedef enum { DRAWN_NOWHERE, DRAWN_AROUND, DRAWN_BESIDE, DRAWN_ABOVE } StatusPlace;

typedef struct {
    Passive passive;
    char about_boss[RULES_SENTENCE_SIZE]; /* in place of `about`; or empty */
    StatusEnd ends;
    StatusPlace drawn;
} Status;

typedef struct {
    uint8_t of[MOST_TRAITS];
} Traits;

typedef struct {
    uint8_t of[MOST_STATUSES];
} Statuses;

/* A unit's traits and statuses, added up. */
typedef struct {
    int16_t of[MODIFIER_COUNT];
    int16_t hurts_slayer, heals_allies; /* what its reactions come to, for those who weigh a fight */
} Modifiers;

/* A Passive is the first member of each row that has one. */
#define PASSIVE_FIELDS                                                                                       \
    {FIELD(Passive, id), .kind = FIELD_TEXT}, {FIELD(Passive, name), .kind = FIELD_TEXT},                    \
        {FIELD(Passive, about), .kind = FIELD_TEXT, SPARSE},                                                 \
        {FIELD_LIST(Passive, reactions, reaction_count), OBJECT_OF(REACTION_FIELDS), SPARSE},

extern const Field REACTION_FIELDS[], TRAIT_FIELDS[], STATUS_FIELDS[];

static inline Effects reaction_effects(const Reaction *reaction)
{
    return (Effects){reaction->effects, reaction->effect_count};
}

static inline bool passive_modifies(const Passive *passive, Modifier modifier)
{
    return passive->modifies >> modifier & 1U;
}

/* Whether any of its reactions has such an effect. */
bool passive_has_effect(const Passive *passive, EffectKind kind);
void modifiers_add(Modifiers *modifiers, const Passive *passive, int amount);
/* The place of the first amount above 0 from `from` on, or `count`, which is a multiple of 8. Nearly all are
 * 0, so they are passed eight at a time. */
static inline int amounts_next(const uint8_t *amounts, int count, int from)
{
    for (int first = from & ~7; first < count; first += 8) {
        uint64_t eight = 0;
        memcpy(&eight, amounts + first, sizeof eight);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
        eight = __builtin_bswap64(eight);
#endif
        eight &= UINT64_MAX << 8 * (first < from ? from - first : 0);
        if (eight)
            return first + __builtin_ctzll(eight) / 8;
    }
    return count;
}
