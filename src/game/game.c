/* The memory of a Game, and what is derived from its state. */
#include "game/game.h"

#include "base/memory.h"
#include "game/actions/fog.h"
#include "game/builds/builds.h"
#include "game/setup.h"

#include <stdalign.h>
#include <string.h>

static void *carve(Game *game, size_t *used, size_t count, size_t size)
{
    size_t start = (*used + alignof(max_align_t) - 1) / alignof(max_align_t) * alignof(max_align_t);
    *used = start + count * size;
    return game->block ? (char *)game->block + start : NULL;
}

/* Points the arrays into the block, if there is one yet, and returns the size that it needs. */
static size_t lay_out(Game *game)
{
    const FloorPlan *plan = game->plan;
    int tiles = plan->width * plan->height;
    size_t used = 0;
    game->pickups = carve(game, &used, game->pickup_count, sizeof *game->pickups);
    game->rooms = carve(game, &used, plan->room_count, sizeof *game->rooms);
    game->keys_held = carve(game, &used, plan->key_count, sizeof *game->keys_held);
    game->secrets_found = carve(game, &used, plan->link_count, sizeof *game->secrets_found);
    game->terrain = carve(game, &used, tiles, sizeof *game->terrain);
    game->unit_at = carve(game, &used, tiles, sizeof *game->unit_at);
    game->pickup_at = carve(game, &used, tiles, sizeof *game->pickup_at);
    game->passages = carve(game, &used, tiles, sizeof *game->passages);
    game->chart = carve(game, &used, tiles, sizeof *game->chart);
    /* Last, so that a copy can leave out those that are spare. */
    game->units = carve(game, &used, game->unit_count + game->spare_units, sizeof *game->units);
    return used;
}

static void allocate(Game *game)
{
    game->block = NULL;
    game->block_size = lay_out(game);
    game->block = memory_new(game->block_size, 1);
    game->search = memory_new(1, sizeof *game->search);
    lay_out(game);
}

Game *game_new(const Rules *rules, const Level *level, const FloorPlan *plan, const Campaign *arrival,
               Error *error)
{
    Game *game = memory_new(1, sizeof *game);
    *game = (Game){.rules = rules,
                   .level = level,
                   .plan = plan,
                   .campaign = *arrival,
                   .seed = campaign_floor_seed(arrival->seed, arrival->depth, arrival->regenerations),
                   .turn = 1,
                   .has_bands = rules_have_bands(rules, arrival->mode),
                   .has_builds = rules_have_builds(rules, arrival->mode)};
    setup_count(game);
    allocate(game);
    if (!setup_floor(game, error) || !game_rebuild(game, error)) {
        game_free(game);
        return NULL;
    }
    if (game->has_builds) {
        Events unseen = {0};
        party_take_given_relics(game);
        offers_settle(game, &unseen);
        events_free(&unseen);
    }
    return game;
}

Game *game_new_empty(const Rules *rules, const Level *level, const FloorPlan *plan, int units, int pickups)
{
    Game *game = memory_new(1, sizeof *game);
    *game =
        (Game){.rules = rules, .level = level, .plan = plan, .unit_count = units, .pickup_count = pickups};
    allocate(game);
    return game;
}

Game *game_clone(const Game *game)
{
    Game *clone = memory_clone(game, 1, sizeof *game);
    allocate(clone);
    game_copy(clone, game);
    return clone;
}

void game_copy(Game *target, const Game *source)
{
    void *block = target->block;
    Search *search = target->search;
    *target = *source;
    target->block = memcpy(block, source->block, source->block_size - source->spare_units * sizeof(Unit));
    target->search = search;
    lay_out(target);
}

void game_free(Game *game)
{
    if (!game)
        return;
    search_free(game->search);
    free(game->search);
    free(game->block);
    free(game);
}

static bool is_floor(const Game *game, Point at)
{
    return floor_plan_room_at(game->plan, at) != NO_ROOM;
}

static bool traits_fit(const Rules *rules, const Traits *traits)
{
    for (int i = 0; (i = amounts_next(traits->of, MOST_TRAITS, i)) < MOST_TRAITS; i++)
        if (traits->of[i] > rules->traits[i].most)
            return false;
    return true;
}

static bool type_fits(const Game *game, const Unit *monster)
{
    if (!game->has_bands)
        return monster->type == game->species[monster->species].type && !monster->is_awake;
    const Intent *intent = &monster->intent;
    const BandForm *form = &game->rules->species[monster->species].campaign;
    return !monster->is_awake ||
           (game_in_fight(game) && type_set_has(monster->suspected & monster->reasoned, monster->type) &&
            monster->slot <= game->fight.clues.slot_count && monster->phase <= form->phase_count &&
            intent->target < game->unit_count &&
            point_inside(intent->at, game->plan->width, game->plan->height));
}

static bool unit_names_fit(const Game *game, int id)
{
    const Unit *unit = &game->units[id];
    const EvolutionRules *evolution = &game->rules->evolution;
    return (game_is_hero(game, id) ? unit->name < game->rules->name_count
                                   : unit->name <= evolution->name_count) &&
           unit->mutation <= evolution->mutation_count && unit->victim <= game->hero_count;
}

static bool clues_fit(const Clues *clues)
{
    bool fits = clues->banner_size <= clues->slot_count;
    for (int i = 0; i < clues->pair_count; i++)
        fits = fits && clues->pairs[i].one < clues->slot_count && clues->pairs[i].other < clues->slot_count;
    return fits;
}

static bool place_units(Game *game, Error *error)
{
    for (int id = 0; id < game->unit_count; id++) {
        const Unit *unit = &game->units[id];
        bool is_monster = !game_is_hero(game, id);
        if (unit->species >= game->rules->species_count || !unit_names_fit(game, id) ||
            unit->health > unit->stats.health || unit->master >= game->unit_count ||
            (unit->master && unit_alive(unit)) || (uint64_t)unit->perks >> game->rules->perk_count ||
            !is_floor(game, unit->at) || !traits_fit(game->rules, &unit->traits) ||
            !unit_class_fits(unit, game->rules) ||
            (is_monster && (!is_floor(game, unit->post) || (unit->has_lead && !is_floor(game, unit->lead)) ||
                            !type_fits(game, unit))))
            return error_set(error, "unit %d does not fit the level or the rules", id);
        if (game_is_boss(game, id)) {
            RoomState *lair = &game->rooms[game_room_at(game, unit->post)];
            lair->lair = true;
            lair->bosses += unit_alive(unit);
        }
        if (!unit_alive(unit))
            continue;
        if (is_monster && game->has_bands && !unit->is_awake)
            game->rooms[game_room_at(game, unit->at)].has_band = true;
        if (game->unit_at[game_tile(game, unit->at)] != NOBODY)
            return error_set(error, "unit %d shares its tile", id);
        game->unit_at[game_tile(game, unit->at)] = id;
    }
    return true;
}

bool game_rebuild(Game *game, Error *error)
{
    for (int tile = 0; tile < game->plan->width * game->plan->height; tile++) {
        game->unit_at[tile] = NOBODY;
        game->pickup_at[tile] = NOTHING;
    }
    for (int i = 0; i < game->pickup_count; i++)
        game->pickup_at[game_tile(game, game->pickups[i].at)] = i;
    for (int i = 0; i < game->plan->room_count; i++)
        game->rooms[i] = (RoomState){.known = game->rooms[i].known,
                                     .glimpsed = game->rooms[i].glimpsed,
                                     .in_arena = game->rooms[i].in_arena};
    game->has_bands = rules_have_bands(game->rules, game->campaign.mode);
    game->has_builds = rules_have_builds(game->rules, game->campaign.mode);
    game->has_costs = false;
    game->terrain_changes++;
    if (!clues_fit(&game->fight.clues) || (game_in_fight(game) && !game->has_bands))
        return error_set(error, "the fight does not fit the rules");
    if (!build_fits(&game->campaign.build, game->rules) || !offer_fits(game))
        return error_set(error, "the build does not fit the rules");
    for (int i = 0; i < game->rules->species_count; i++)
        if (!type_set_has(game->species[i].suspected, game->species[i].type))
            return error_set(error, "species %d is not among its own suspects", i);
    if (!place_units(game, error))
        return false;
    fog_rebuild(game);
    return true;
}
