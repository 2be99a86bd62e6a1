#include "game/rules/rules_check.h"

#include "base/memory.h"
#include "base/text.h"

#include <string.h>

bool check_amounts(const Rules *rules, const Traits *traits, bool for_heroes, Error *error)
{
    for (int i = 0; i < rules->trait_count; i++) {
        const Trait *trait = &rules->traits[i];
        if (traits->of[i] > trait->most)
            return error_set(error, "%s: expected a whole number from 0 to %d, found %d", trait->passive.id,
                             trait->most, traits->of[i]);
        if (traits->of[i] && for_heroes && !trait->heroes)
            return error_set(error, "a hero cannot have \"%s\"", trait->passive.id);
    }
    return true;
}

bool check_effects(Effects effects, Error *error)
{
    for (int i = 0; i < effects.count; i++) {
        const Effect *effect = &effects.list[i];
        if ((effect->kind == EFFECT_STATUS) != (effect->status > 0))
            return error_set(
                error, "effects: entry %d: give \"status\" with \"do\": \"status\", and only then", i + 1);
        if ((effect->kind == EFFECT_TRAIT) != (effect->trait > 0))
            return error_set(error, "effects: entry %d: give \"trait\" with \"do\": \"trait\", and only then",
                             i + 1);
        if ((effect->kind == EFFECT_LAY) != (effect->terrain > 0))
            return error_set(error, "effects: entry %d: give \"terrain\" with \"do\": \"lay\", and only then",
                             i + 1);
    }
    return true;
}

bool rules_check_campaign(const Rules *rules, Error *error)
{
    if (rules->recipe_count == 0 || rules->danger_count == 0)
        return error_set(error, "%s: give at least one", rules->recipe_count ? "dangers" : "recipes");
    if (!check_amounts(rules, &rules->gifts, false, error))
        return error_locate(error, "gifts");
    if (traits_spawn_count(rules, &rules->gifts))
        return error_set(error, "gifts: splitter and summoner cannot be passed on, since they need a spawn");
    return rules->path_count == PATH_COUNT || error_set(error, "paths: give exactly %d", PATH_COUNT);
}

static bool check_spawn(const Rules *rules, const Species *species, Error *error)
{
    int spawn = 0;
    if (!traits_spawn_count(rules, &species->traits))
        return !species->spawn[0] || error_set(error, "only a splitter or a summoner has one");
    if (!rules_find_species(rules, species->spawn, &spawn, error))
        return false;
    return (!rules->species[spawn].boss && !rules->species[spawn].spawn[0]) ||
           error_set(error, "\"%s\" is a boss or has a spawn of its own", species->spawn);
}

/* An id becomes part of a picture's path. */
bool check_id(const char *id, Error *error)
{
    const char *allowed = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_";
    return (id[0] && !id[strspn(id, allowed)]) ||
           error_set(error, "the id \"%s\" must be made of letters, digits, - and _", id);
}

bool rules_check_heroes(const Rules *rules, Error *error)
{
    for (int i = 0; i < TYPE_COUNT; i++)
        if (i >= rules->class_count || rules->classes[i].type != (CombatType)i)
            return error_set(error,
                             "classes: entry %d must have the type \"%s\"; there is one class for each "
                             "type, in order",
                             i + 1, TYPE_NAMES[i]);
    return rules->name_count > 0 || error_set(error, "names: give at least one");
}

/* What is laid in a fight must not cut a way for good. */
static bool check_laid(const Rules *rules, int lays, Error *error)
{
    return !lays || rules_terrain(rules, lays - 1)->walk != WALK_BLOCKED ||
           error_set(error, "lays: \"%s\" could cut a level's way", rules_terrain(rules, lays - 1)->id);
}

static bool check_moves(const Rules *rules, const Move *moves, int count, Error *error)
{
    for (int i = 0; i < count; i++)
        if (!check_laid(rules, moves[i].lays, error))
            return error_locate(error, "moves: entry %d", i + 1);
    return true;
}

static bool check_band_form(const Rules *rules, const BandForm *form, Error *error)
{
    int spawn = 0;
    if (!check_amounts(rules, &form->traits, false, error))
        return error_locate(error, "traits");
    if ((form->tell == TELL_ONE_OF) != (form->among != 0))
        return error_set(error, "give \"among\" with the tell \"one_of\", and only then");
    if ((form->spawns > 0) != (form->spawn[0] != 0))
        return error_set(error, "give \"spawn\" and \"spawns\" together");
    if (form->spawns && !rules_find_species(rules, form->spawn, &spawn, error))
        return error_locate(error, "spawn");
    if (form->spawns && rules->species[spawn].boss)
        return error_set(error, "spawn: \"%s\" is a boss", form->spawn);
    for (int i = 0; i < form->phase_count; i++)
        if (!check_laid(rules, form->phases[i].lays, error) ||
            !check_moves(rules, form->phases[i].moves, form->phases[i].move_count, error))
            return error_locate(error, "phases: entry %d", i + 1);
    return check_moves(rules, form->moves, form->move_count, error);
}

bool rules_check_numbers(const Rules *rules, Error *error)
{
    const BandRules *bands = &rules->warbands;
    return !bands->fury_turn || (bands->size_count && bands->menace_count) ||
           error_set(error, "warbands: %s: give at least one", bands->size_count ? "menaces" : "sizes");
}

bool rules_check_monsters(const Rules *rules, Error *error)
{
    int bosses = 0;
    int others = 0;
    for (int i = 0; i < rules->species_count; i++) {
        const Species *species = &rules->species[i];
        int first = i;
        if (!check_id(species->id, error))
            return error_locate(error, "species: entry %d", i + 1);
        if (rules_find_species(rules, species->id, &first, NULL) && first != i)
            return error_set(error, "species: the id \"%s\" is used twice", species->id);
        if (!species->suspects)
            return error_set(error, "species: entry %d: suspects: give at least one type", i + 1);
        if (!check_amounts(rules, &species->traits, false, error))
            return error_locate(error, "species: entry %d: traits", i + 1);
        if (!check_spawn(rules, species, error))
            return error_locate(error, "species: entry %d: spawn", i + 1);
        if (!check_band_form(rules, &species->campaign, error))
            return error_locate(error, "species: entry %d: campaign", i + 1);
        bosses += species->boss && !species->campaign_only;
        others += !species->boss && !species->campaign_only;
    }
    return (bosses > 0 && others > 0) ||
           error_set(error, "species: give at least one boss and one that is not a boss");
}

bool rules_check_items(const Rules *rules, Error *error)
{
    int frequency = 0;
    for (int i = 0; i < rules->item_count; i++) {
        int first = i;
        const Item *item = &rules->items[i];
        if (!check_id(item->id, error) || !check_effects((Effects){item->effects, item->effect_count}, error))
            return error_locate(error, "items: entry %d", i + 1);
        if (!check_amounts(rules, &item->traits, true, error))
            return error_locate(error, "items: entry %d: traits", i + 1);
        if (rules_find_item(rules, rules->items[i].id, &first, NULL) && first != i)
            return error_set(error, "items: the id \"%s\" is used twice", rules->items[i].id);
        frequency += rules->items[i].frequency;
    }
    return frequency > 0 || error_set(error, "items: give at least one with a frequency above 0");
}

bool rules_check_perks(const Rules *rules, Error *error)
{
    for (int i = 0; i < rules->perk_count; i++)
        if (!check_amounts(rules, &rules->perks[i].traits, true, error))
            return error_locate(error, "perks: entry %d: traits", i + 1);
    return true;
}

/* The ids are those of the row's list. */
static bool check_row_id(const char *const *ids, int row, Error *error)
{
    return check_id(ids[row], error) &&
           (names_find(ids, ids[row]) == row || error_set(error, "the id \"%s\" is used twice", ids[row]));
}

bool check_reactions(const Passive *passive, Error *error)
{
    for (int i = 0; i < passive->reaction_count; i++)
        if (!check_effects(reaction_effects(&passive->reactions[i]), error))
            return error_locate(error, "reactions: entry %d", i + 1);
    return true;
}

bool rules_check_statuses(const Rules *rules, Error *error)
{
    static const char *const fixed[FIXED_STATUSES] = {"shielded", "snared", "dazed", "scorched"};
    Vocabulary names;
    rules_vocabulary(rules, &names);
    for (int i = 0; i < FIXED_STATUSES; i++)
        if (!text_same_name(rules->statuses[i].passive.id, fixed[i]))
            return error_set(error, "statuses: entry %d must have the id \"%s\"; add new ones at the end",
                             i + 1, fixed[i]);
    for (int i = 0; i < rules->status_count; i++)
        if (!check_row_id(names.lists[STATUS_IDS], i, error) ||
            !check_reactions(&rules->statuses[i].passive, error))
            return error_locate(error, "statuses: entry %d", i + 1);
    return true;
}

bool rules_check_traits(const Rules *rules, Error *error)
{
    Vocabulary names;
    rules_vocabulary(rules, &names);
    for (int i = 0; i < rules->trait_count; i++)
        if (!check_row_id(names.lists[TRAIT_IDS], i, error) ||
            !check_reactions(&rules->traits[i].passive, error))
            return error_locate(error, "traits: entry %d", i + 1);
    return rules->trait_count > 0 || error_set(error, "traits: give at least one");
}

bool rules_check_abilities(const Rules *rules, Error *error)
{
    Vocabulary names;
    rules_vocabulary(rules, &names);
    for (int i = 0; i < rules->ability_count; i++) {
        const AbilityKind *kind = &rules->abilities[i];
        if (!check_row_id(names.lists[ABILITY_IDS], i + 1, error) ||
            !check_effects(ability_effects(kind), error))
            return error_locate(error, "abilities: entry %d", i + 1);
    }
    return true;
}

static bool check_terrain_row(const Terrain *row, Error *error)
{
    if (type_set_size(row->type) > 1)
        return error_set(error, "type: give one at most");
    if ((row->walk == WALK_HURTS) != (row->hurts > 0))
        return error_set(error, "give \"hurts\" with \"walk\": \"hurts\", and only then");
    if ((terrain_can_be_struck(row) || terrain_does(row, TERRAIN_SWALLOWS) || row->bursts) &&
        row->walk != WALK_BLOCKED)
        return error_set(error, "what swallows, bursts or can be struck must have \"walk\": \"blocked\"");
    if ((row->bursts || terrain_does(row, TERRAIN_SPILLS)) && !row->smashed_into)
        return error_set(error, "what bursts or spills needs \"smashed_into\"");
    if (terrain_does(row, TERRAIN_SHRINE))
        return (row->walk == WALK_FREE && row->fades_into && !row->lasts) ||
               error_set(error, "a shrine is free to walk on, and has \"fades_into\" but not \"lasts\"");
    return (row->lasts > 0) == (row->fades_into > 0) ||
           error_set(error, "give \"lasts\" and \"fades_into\" together");
}

/* No change may cut a way that the validator has found, or leave harm on it for good. */
static bool check_changes(const Rules *rules, const Terrain *row, Error *error)
{
    const int changes[] = {row->burns_into, row->freezes_into, row->smashed_into, row->struck_into,
                           row->fades_into};
    for (int i = 0; i < COUNT_OF(changes); i++) {
        const Terrain *next = changes[i] ? rules_terrain(rules, changes[i] - 1) : row;
        if (next->walk > row->walk && (next->walk == WALK_BLOCKED || !next->lasts))
            return error_set(error, "it turns into \"%s\", which could cut a level's way", next->id);
    }
    return !row->lasts || rules_terrain(rules, row->fades_into - 1)->walk == WALK_FREE ||
           error_set(error, "fades_into: it must be free to walk on");
}

bool rules_check_terrain(const Rules *rules, Error *error)
{
    Vocabulary names;
    rules_vocabulary(rules, &names);
    for (int i = 0; i < rules->terrain_count; i++)
        if (!check_row_id(names.lists[TERRAIN_IDS], i + 1, error) ||
            !check_terrain_row(&rules->terrain[i], error) || !check_changes(rules, &rules->terrain[i], error))
            return error_locate(error, "terrain: entry %d", i + 1);
    return true;
}
