#include "game/rules/effects.h"

#include "base/memory.h"

static const char *const KIND_NAMES[] = {
    "hurt",   "heal",      "strike",     "push",        "jump",          "refresh",     "status", "spawn",
    "reveal", "insight",   "shift_type", "improve",     "trait",         "lives",       "pull",   "lay",
    "blast",  "empower",   "recharge",   "moves",       "rearm",         "raise",       "gold",   "weaken",
    "bleed",  "lose_life", "curse",      "offer_relic", "offer_upgrade", "offer_thing", NULL};
static const char *const TARGETS_NAMES[] = {
    "self", "target", "party",        "most_wounded_ally", "other_enemies_beside", "enemies", "around",
    "area", "behind", "same_terrain", "allies_beside",     "enemy_target",         NULL};
static const char *const CONDITION_NAMES[] = {
    "advantage", "equal",    "disadvantage", "unsure",     "burning", "chilled",
    "wet",       "self_wet", "self_wounded", "first_turn", NULL};
const char *const STANCE_NAMES[] = {"packed", "alone", "walled", "engaged", "idle", NULL};
_Static_assert(COUNT_OF(STANCE_NAMES) == STANCE_COUNT + 1, "each stance needs a name");
_Static_assert(COUNT_OF(CONDITION_NAMES) == CONDITION_COUNT + 1, "each condition needs a name");
_Static_assert(COUNT_OF(KIND_NAMES) == EFFECT_KIND_COUNT + 1, "each kind of effect needs a name");
_Static_assert(COUNT_OF(TARGETS_NAMES) == TARGETS_COUNT + 1, "each choice of targets needs a name");

const Field BONUS_FIELDS[] = {
    {FIELD(Stats, health), INT_FROM(0, TOP_DATA_STAT), SPARSE},
    {FIELD(Stats, strength), INT_FROM(0, TOP_DATA_STAT), SPARSE},
    {FIELD(Stats, speed), INT_FROM(0, TOP_SPEED), SPARSE},
    {0},
};

const Field EFFECT_FIELDS[] = {
    {FIELD_NAMED("do", Effect, kind), CHOICE_OF(KIND_NAMES)},
    {FIELD(Effect, to), CHOICE_OF(TARGETS_NAMES), SPARSE},
    {FIELD(Effect, amount), INT_FROM(0, TOP_DATA_STAT), SPARSE},
    {FIELD(Effect, status), OPTIONAL_CHOICE_IN(STATUS_IDS)},
    {FIELD(Effect, trait), OPTIONAL_CHOICE_IN(TRAIT_IDS)},
    {FIELD(Effect, adds), OBJECT_OF(BONUS_FIELDS), SPARSE},
    {FIELD(Effect, terrain), OPTIONAL_CHOICE_IN(TERRAIN_IDS)},
    {FIELD(Effect, when), SET_OF(CONDITION_NAMES), SPARSE},
    {FIELD(Effect, only), CHOICE_OF(STANCE_NAMES), .first = 1, SPARSE},
    {0},
};

const Effect *effects_find(Effects effects, EffectKind kind)
{
    const Effect *list = effects.list;
    for (int i = 0; i < effects.count; i++)
        if (list[i].kind == kind)
            return list + i;
    return NULL;
}
