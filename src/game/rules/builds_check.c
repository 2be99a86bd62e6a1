#include "game/rules/rules_check.h"

#include "base/text.h"

/* Each row begins with its id. */
static bool check_new_id(const void *rows, size_t row_size, int row, Error *error)
{
    const char *id = (const char *)rows + row_size * row;
    for (int i = 0; i < row; i++)
        if (text_same_name((const char *)rows + row_size * i, id))
            return error_set(error, "the id \"%s\" is used twice", id);
    return check_id(id, error);
}

static bool check_hero_traits(const Rules *rules, const Traits *traits, Error *error)
{
    return check_amounts(rules, traits, true, error) || error_locate(error, "traits");
}

static bool check_class(const Rules *rules, const PartyClass *class, Error *error)
{
    if (!check_hero_traits(rules, &class->traits, error) ||
        (class->picture[0] && !check_id(class->picture, error)))
        return false;
    for (int i = 0; i < class->upgrade_count; i++)
        if (!check_new_id(class->upgrades, sizeof(Upgrade), i, error) ||
            !check_reactions(&class->upgrades[i].passive, error) ||
            !check_hero_traits(rules, &class->upgrades[i].traits, error))
            return error_locate(error, "upgrades: entry %d", i + 1);
    return true;
}

bool rules_check_classes(const Rules *rules, Error *error)
{
    for (int i = 0; i < rules->party_class_count; i++)
        if (!check_new_id(rules->party_classes, sizeof(PartyClass), i, error) ||
            !check_class(rules, &rules->party_classes[i], error))
            return error_locate(error, "classes: entry %d", i + 1);
    return true;
}

bool rules_check_relics(const Rules *rules, Error *error)
{
    for (int i = 0; i < rules->relic_count; i++) {
        const Relic *relic = &rules->relics[i];
        if (!check_new_id(rules->relics, sizeof(Relic), i, error) ||
            !check_reactions(&relic->passive, error) || !check_hero_traits(rules, &relic->traits, error) ||
            !check_effects((Effects){relic->effects, relic->effect_count}, error))
            return error_locate(error, "relics: entry %d", i + 1);
    }
    return true;
}

static bool check_shrine(const Shrine *shrine, Error *error)
{
    for (int i = 0; i < shrine->trade_count; i++)
        if (!check_effects((Effects){shrine->trades[i].effects, shrine->trades[i].effect_count}, error))
            return error_locate(error, "trades: entry %d", i + 1);
    return shrine->trade_count > 0 || error_set(error, "trades: give at least one");
}

bool rules_check_shrines(const Rules *rules, Error *error)
{
    for (int i = 0; i < rules->shrine_count; i++)
        if (!check_new_id(rules->shrines, sizeof(Shrine), i, error) ||
            !check_shrine(&rules->shrines[i], error))
            return error_locate(error, "shrines: entry %d", i + 1);
    return true;
}

bool rules_check_ranks(const Rules *rules, Error *error)
{
    for (int i = 0; i < rules->rank_count; i++) {
        const Hardship *hardship = &rules->ranks[i].hardship;
        if (!check_amounts(rules, &hardship->leader_traits, false, error) ||
            !check_amounts(rules, &hardship->boss_traits, false, error))
            return error_locate(error, "ranks: entry %d", i + 1);
    }
    return true;
}
