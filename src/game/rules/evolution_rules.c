#include "game/rules/evolution_rules.h"

#include "base/text.h"
#include "game/rules/rules_check.h"

static const char *const GROUND_PLACE_NAMES[] = {"at_entrance", "by_walls", "between", "scattered", NULL};

const Field MUTATION_FIELDS[] = {
    {FIELD(Mutation, id), .kind = FIELD_TEXT},
    {FIELD(Mutation, name), .kind = FIELD_TEXT},
    {FIELD(Mutation, about), .kind = FIELD_TEXT},
    {FIELD(Mutation, trait), CHOICE_IN(TRAIT_IDS), .first = 1},
    {FIELD(Mutation, share), INT_FROM(0, 400)},
    {FIELD(Mutation, price), INT_FROM(1, 90)},
    {0},
};

const Field GROUND_FIELDS[] = {
    {FIELD(Ground, id), .kind = FIELD_TEXT},
    {FIELD(Ground, name), .kind = FIELD_TEXT},
    {FIELD(Ground, terrain), CHOICE_IN(TERRAIN_IDS), .first = 1},
    {FIELD(Ground, place), CHOICE_OF(GROUND_PLACE_NAMES)},
    {0},
};

static bool check_mutation(const Rules *rules, int index, Error *error)
{
    const Mutation *mutations = rules->evolution.mutations;
    if (!mutations[index].id[0])
        return error_set(error, "id: give one");
    for (int other = 0; other < index; other++)
        if (text_same_name(mutations[other].id, mutations[index].id))
            return error_set(error, "id: \"%s\" is taken by entry %d", mutations[index].id, other + 1);
    return !passive_has_effect(&rules->traits[mutations[index].trait - 1].passive, EFFECT_SPAWN) ||
           error_set(error, "trait: one that spawns cannot be a mutation, since it needs a spawn");
}

static bool check_ground(const Rules *rules, int index, Error *error)
{
    const Ground *grounds = rules->evolution.grounds;
    const Terrain *terrain = rules_terrain(rules, grounds[index].terrain - 1);
    for (int other = 0; other < index; other++)
        if (text_same_name(grounds[other].id, grounds[index].id))
            return error_set(error, "id: \"%s\" is taken by entry %d", grounds[index].id, other + 1);
    return (grounds[index].terrain - 1 != BARE_FLOOR && !terrain->lasts &&
            !terrain_does(terrain, TERRAIN_CAPTIVE) && !terrain_does(terrain, TERRAIN_SHRINE)) ||
           error_set(error,
                     "terrain: \"%s\" cannot be a ground; take one that lasts, and is no cage or shrine",
                     terrain->id);
}

bool rules_check_evolution(const Rules *rules, Error *error)
{
    for (int i = 0; i < rules->evolution.mutation_count; i++)
        if (!check_mutation(rules, i, error))
            return error_locate(error, "mutations: entry %d", i + 1);
    for (int i = 0; i < rules->evolution.ground_count; i++)
        if (!check_ground(rules, i, error))
            return error_locate(error, "grounds: entry %d", i + 1);
    return true;
}
