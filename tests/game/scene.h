/* Small scenes in the arena of arena.h that show what a row of the shipped data does. Each is played with the
 * row and without it, and claims how the two differ, so it holds whatever the row's numbers are. */
#pragma once

#include "game/arena.h"

/* The first hero acts. Monsters are in reading order. */
enum { HERO, SECOND, THIRD, MONSTER_A, MONSTER_B, MONSTER_C };

#define IN_THE_OPEN "1 r . . . . . .\n2 . . . . . . .\n3 . . . . . . g\n"
#define IN_A_GROUP "1 r . . . . . .\n2 g . . . . . .\n3 . . . . . . r\n"
#define IN_A_ROW "1 r g r . . . .\n2 . . . . . . .\n3 . . . . . . .\n"
#define IN_A_CORNER "2 . . 1 r\n3 . . . g\n"
#define FAR_OFF "1 . . r . . . .\n2 . . g . . . .\n3 . . . . . . r\n"

typedef enum {
    STEP_NONE,
    STEP_ATTACK,
    STEP_RIGHT_CALL,
    STEP_WRONG_CALL,
    STEP_ABILITY, /* on the unit's tile */
    STEP_ABILITY_AT,
    STEP_USE,
    STEP_WALK,
    STEP_END_TURN,
    /* These set the scene. */
    STEP_SET_HEALTH,
    STEP_SET_COOLDOWN,
    STEP_SET_STATUS,
    STEP_LAY, /* under the unit */
    STEP_FELL
} StepKind;

typedef struct {
    StepKind kind;
    int unit, amount;
    const char *name;
    Point at;
} SceneStep;

#define ATTACK(who)                                                                                          \
    {                                                                                                        \
        STEP_ATTACK, .unit = (who)                                                                           \
    }
#define RIGHT_CALL(who)                                                                                      \
    {                                                                                                        \
        STEP_RIGHT_CALL, .unit = (who)                                                                       \
    }
#define WRONG_CALL(who)                                                                                      \
    {                                                                                                        \
        STEP_WRONG_CALL, .unit = (who)                                                                       \
    }
#define ABILITY(who)                                                                                         \
    {                                                                                                        \
        STEP_ABILITY, .unit = (who)                                                                          \
    }
#define ABILITY_AT(x, y)                                                                                     \
    {                                                                                                        \
        STEP_ABILITY_AT, .at = {(x), (y) }                                                                   \
    }
#define USE(who)                                                                                             \
    {                                                                                                        \
        STEP_USE, .unit = (who)                                                                              \
    }
#define WALK(x, y)                                                                                           \
    {                                                                                                        \
        STEP_WALK, .at = {(x), (y) }                                                                         \
    }
#define END_TURN                                                                                             \
    {                                                                                                        \
        .kind = STEP_END_TURN                                                                                \
    }
#define SET_HEALTH(who, health)                                                                              \
    {                                                                                                        \
        STEP_SET_HEALTH, (who), .amount = (health)                                                           \
    }
#define SPEND_ABILITY(who)                                                                                   \
    {                                                                                                        \
        STEP_SET_COOLDOWN, (who), .amount = 9                                                                \
    }
#define SET_STATUS(who, id)                                                                                  \
    {                                                                                                        \
        STEP_SET_STATUS, (who), 1, .name = (id)                                                              \
    }
#define LAY(who, id)                                                                                         \
    {                                                                                                        \
        STEP_LAY, (who), .name = (id)                                                                        \
    }
#define FELL(who)                                                                                            \
    {                                                                                                        \
        STEP_FELL, .unit = (who)                                                                             \
    }

typedef enum {
    OF_NOTHING,
    OF_HEALTH,
    OF_FULL_HEALTH,
    OF_STRENGTH,
    OF_SPEED,
    OF_MOVES,
    OF_ATTACKS, /* left this turn */
    OF_COOLDOWN,
    OF_COLUMN,
    OF_ROW,
    OF_SUSPECTS,
    OF_STATUS,
    OF_TRAIT,
    OF_TILES, /* of a kind of terrain */
    OF_GOLD,
    OF_LIVES,
    OF_CURSE,
    OF_INSIGHTS,
    OF_OFFERS /* of the kind that the claim names, open or owed */
} Quantity;

typedef struct {
    Quantity of;
    int unit;
    int sign; /* of the difference that the row makes */
    const char *name;
} Claim;

#define MORE(what, who)                                                                                      \
    {                                                                                                        \
        OF_##what, (who), .sign = 1                                                                          \
    }
#define LESS(what, who)                                                                                      \
    {                                                                                                        \
        OF_##what, (who), .sign = -1                                                                         \
    }
#define SAME(what, who)                                                                                      \
    {                                                                                                        \
        OF_##what, (who), .sign = 0                                                                          \
    }
#define GAINS(who, status)                                                                                   \
    {                                                                                                        \
        OF_STATUS, (who), 1, (status)                                                                        \
    }
#define LACKS(who, status)                                                                                   \
    {                                                                                                        \
        OF_STATUS, (who), 0, (status)                                                                        \
    }
#define LEARNS(who, trait)                                                                                   \
    {                                                                                                        \
        OF_TRAIT, (who), 1, (trait)                                                                          \
    }
#define LAYS(terrain)                                                                                        \
    {                                                                                                        \
        OF_TILES, 0, 1, (terrain)                                                                            \
    }
#define OFFERS(kind)                                                                                         \
    {                                                                                                        \
        OF_OFFERS, 0, 1, (kind)                                                                              \
    }

enum { MOST_SCENE_STEPS = 5, MOST_CLAIMS = 4 };

typedef struct {
    const char *id;
    const char *drawing;
    const char
        *types; /* a letter for each monster: the first hero beats it (w), equals it (e) or loses (s) */
    SceneStep steps[MOST_SCENE_STEPS];
    Claim claims[MOST_CLAIMS];
} Scene;

/* The fight has begun, under rules with builds. The first hero has this type, and the arena's Shove. */
Trial *scene_stage(const char *drawing, const char *types, CombatType hero);
/* The first hero takes the class's traits and ability, but keeps its stats. */
void scene_give_class(Trial *trial, const char *id);
/* Returns whether the rules took every command. With `skips_powers` it uses no ability and no thing. */
bool scene_play(Trial *trial, const Scene *scene, bool skips_powers);
/* Checks the claims, and frees both. */
void scene_compare(const Scene *scene, Trial *with, Trial *without);
/* Fails unless some scene with this id claims a difference. */
void scenes_expect(const Scene *scenes, int count, const char *id);
