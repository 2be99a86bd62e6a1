#include "game/rules/passives.h"

#include "base/memory.h"

static const char *const MODIFIER_NAMES[] = {
    "armour",           "edge",        "riposte",    "cooldown",   "range",      "dart",    "pack_strength",
    "wounded_strength", "blocks_blow", "no_counter", "skips_turn", "move_limit", "heavy",   "flies",
    "sure_footed",      "fireproof",   "bursts",     "might",      "chill",      "exposed", "holds_on",
    "throws",           "pierces",     "sweeps",     "force",      "crush",      "topples", "nimble",
    "fire_heals",       NULL};
const char *const TRIGGER_NAMES[] = {"turn",           "fighting_turn",
                                     "attack",         "harmful_blow",
                                     "harmful_attack", "struck_with_advantage",
                                     "weakened",       "slain",
                                     "death",          "fight",
                                     "victory",        "before_blow",
                                     "blow",           "kill",
                                     "push",           "crash",
                                     "right_call",     "wrong_call",
                                     "ability",        "rise",
                                     "round",          NULL};
static const char *const END_NAMES[] = {"at_turn", "on_acting", "counting_down", "after_acting", NULL};
static const char *const PLACE_NAMES[] = {"nowhere", "around", "beside", "above", NULL};
_Static_assert(COUNT_OF(MODIFIER_NAMES) == MODIFIER_COUNT + 1, "each modifier needs a name");
_Static_assert(COUNT_OF(TRIGGER_NAMES) == TRIGGER_COUNT + 1, "each trigger needs a name");

const Field REACTION_FIELDS[] = {
    {FIELD(Reaction, on), CHOICE_OF(TRIGGER_NAMES)},
    {FIELD(Reaction, every), INT_FROM(0, HIGHEST_AMOUNT), SPARSE},
    {FIELD(Reaction, unless), OPTIONAL_CHOICE_IN(STATUS_IDS)},
    {FIELD_LIST(Reaction, effects, effect_count), OBJECT_OF(EFFECT_FIELDS)},
    {0},
};

const Field TRAIT_FIELDS[] = {
    PASSIVE_FIELDS
    /* and its own: */
    {FIELD(Passive, modifies), SET_OF(MODIFIER_NAMES), SPARSE},
    {FIELD(Trait, most), INT_FROM(1, HIGHEST_AMOUNT)},
    {FIELD(Trait, heroes), .kind = FIELD_BOOL, SPARSE},
    {FIELD(Trait, news), .kind = FIELD_TEXT, SPARSE},
    {FIELD(Trait, alert), .kind = FIELD_TEXT, SPARSE},
    {0},
};

const Field STATUS_FIELDS[] = {
    PASSIVE_FIELDS
    /* and its own: */
    {FIELD(Passive, modifies), SET_OF(MODIFIER_NAMES), SPARSE},
    {FIELD(Status, about_boss), .kind = FIELD_TEXT, SPARSE},
    {FIELD(Status, ends), CHOICE_OF(END_NAMES)},
    {FIELD(Status, drawn), CHOICE_OF(PLACE_NAMES), SPARSE},
    {0},
};

bool passive_has_effect(const Passive *passive, EffectKind kind)
{
    for (int i = 0; i < passive->reaction_count; i++)
        if (effects_find(reaction_effects(&passive->reactions[i]), kind))
            return true;
    return false;
}

static void add(int16_t *sum, int amount)
{
    *sum = (int16_t)(*sum + amount > INT16_MAX ? INT16_MAX : *sum + amount);
}

void modifiers_add(Modifiers *modifiers, const Passive *passive, int amount)
{
    for (unsigned set = passive->modifies; set; set &= set - 1)
        add(&modifiers->of[__builtin_ctz(set)], amount);
    for (int i = 0; i < passive->reaction_count; i++) {
        const Reaction *reaction = &passive->reactions[i];
        for (const Effect *effect = reaction->effects; effect < reaction->effects + reaction->effect_count;
             effect++) {
            if (reaction->on == ON_SLAIN && effect->kind == EFFECT_HURT && effect->to == TO_TARGET)
                add(&modifiers->hurts_slayer, effect_amount(effect, amount));
            if (effect->kind == EFFECT_HEAL && effect->to == TO_MOST_WOUNDED_ALLY)
                add(&modifiers->heals_allies, effect_amount(effect, amount));
        }
    }
}
