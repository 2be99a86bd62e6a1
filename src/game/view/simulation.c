#include "game/view/simulation.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "game/actions/fog.h"
#include "game/game.h"

#include <string.h>

struct Simulation {
    uint64_t edition; /* of the view that the level was made from */
    Level *level;
    FloorPlan *plan;
    Game *game;
    Events events;
};

Simulation *simulation_new(void)
{
    return memory_new(1, sizeof(Simulation));
}

static void forget_map(Simulation *simulation)
{
    game_free(simulation->game);
    floor_plan_free(simulation->plan);
    level_free(simulation->level);
    simulation->game = NULL;
}

void simulation_free(Simulation *simulation)
{
    if (!simulation)
        return;
    forget_map(simulation);
    events_free(&simulation->events);
    free(simulation);
}

/* Each known room, and a room of one tile for each threshold; in a fight, only the arena. */
static void draw_rooms(Level *level, const View *view)
{
    uint16_t *ids = memory_new(UINT16_MAX + 1, sizeof *ids);
    int count = 0;
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        const TileView *seen = &view->tiles[tile];
        if (seen->sight == SIGHT_UNKNOWN || (view_in_fight(view) && seen->sight != SIGHT_LIT))
            continue;
        if (!seen->room || !ids[seen->room])
            ids[seen->room] = (uint16_t)(count = int_min(count + 1, UINT16_MAX));
        level->rooms[tile] = ids[seen->room];
    }
    level->start_room = level->goal_room = 1;
    free(ids);
}

static bool has_border(const Level *level, int room, int other)
{
    /* Tiles along one border come together, so the latest few are enough to look at; a repeat does no harm.
     */
    for (int i = int_max(level->open_border_count - 8, 0); i < level->open_border_count; i++)
        if (level->open_borders[i].rooms[0] == room && level->open_borders[i].rooms[1] == other)
            return true;
    return false;
}

/* Between two rooms of the level. The chart has no way into terrain that blocks, but a push or a shot has. */
static bool is_passage(const Level *level, const View *view, Point at, Direction way)
{
    Point next = point_step(at, way);
    if (!point_inside(next, level->width, level->height))
        return false;
    int tile = point_index(at, level->width);
    int beyond = level->rooms[point_index(next, level->width)];
    if (!level->rooms[tile] || !beyond || level->rooms[tile] == beyond)
        return false;
    return (view->chart[tile] >> way & 1U) || (view->tiles[tile].sides[way] == SIDE_CLEAR &&
                                               (view->chart[point_index(next, level->width)] & CHART_SOLID));
}

static void draw_ways(Level *level, const View *view)
{
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        for (Direction way = EAST; way <= SOUTH; way++) {
            int beyond = point_index(point_step(point_at_index(tile, level->width), way), level->width);
            if (!is_passage(level, view, point_at_index(tile, level->width), way))
                continue;
            Side side = view->tiles[tile].sides[way];
            if (side != SIDE_CLEAR)
                level->doors[tile] = level->doors[beyond] =
                    level_add_door_kind(level, level->door_kind_count + 1,
                                        side == SIDE_ARCH ? DOOR_OPEN : DOOR_PLAIN)
                        ->id;
            else if (!has_border(level, level->rooms[tile], level->rooms[beyond]))
                level_add_open_border(level, level->rooms[tile], level->rooms[beyond]);
        }
    }
}

static void make_map(Simulation *simulation, const View *view)
{
    forget_map(simulation);
    simulation->edition = view->edition;
    simulation->level = level_new(view->width, view->height);
    draw_rooms(simulation->level, view);
    draw_ways(simulation->level, view);
    simulation->plan = floor_plan_new(simulation->level, NULL);
}

static void copy_band_member(Unit *unit, const View *view, const UnitView *seen)
{
    const UnitView *target = view_unit(view, seen->intent.target);
    unit->type = type_set_member(seen->types, 0);
    unit->is_awake = view_in_fight(view);
    unit->is_leader = seen->is_leader;
    unit->slot = seen->slot;
    unit->reasoned = seen->types;
    unit->suspected = seen->callable && type_set_size(seen->types) == 1 ? ANY_TYPE : seen->types;
    unit->phase = seen->phase;
    unit->mutation = seen->mutation;
    unit->intent = seen->intent;
    unit->intent.target = target ? (int)(target - view->units) : 0;
    /* One whose ally has died only jabs, as one does that summons nothing. */
    if (!target)
        unit->intent.move.kind = seen->intent.move.kind == INTENT_HUNT ? INTENT_HUNT : INTENT_SUMMON;
}

/* The guess, and for the rest of the band types that the books allow beside it. */
static void guess_band(Game *game, const View *view, Guess guess)
{
    TypeSet within[MOST_SLOTS];
    CombatType types[MOST_SLOTS];
    for (int slot = 0; slot < MOST_SLOTS; slot++)
        within[slot] = ANY_TYPE;
    for (int i = view->hero_count; i < view->unit_count; i++)
        if (view->units[i].slot)
            within[view->units[i].slot - 1] =
                i == guess.monster ? type_set_of(guess.type) : view->units[i].types;
    bool fits = clues_assign(&view->fight.clues, REASON_FROM_BOOKS, within, NULL, types);
    for (int i = view->hero_count; fits && i < view->unit_count; i++)
        if (view->units[i].slot)
            game->units[i].type = types[view->units[i].slot - 1];
    game->units[guess.monster].type = guess.type;
}

static void copy_units(Game *game, const View *view, Guess guess)
{
    game->species_count = view->rules->species_count;
    for (int i = 0; i < game->species_count; i++)
        game->species[i] =
            (SpeciesState){type_set_member(view->suspected[i], 0), .suspected = view->suspected[i]};
    if (guess.monster != NOBODY && !view->has_bands)
        game->species[view->units[guess.monster].species].type = guess.type;
    game->hero_count = view->hero_count;
    for (int i = 0; i < view->unit_count; i++) {
        const UnitView *seen = &view->units[i];
        Unit *unit = &game->units[i];
        *unit = (Unit){.type = seen->is_hero ? type_set_member(seen->types, 0)
                                             : game->species[seen->species].type,
                       .stats = seen->stats,
                       .health = seen->health,
                       .at = seen->at,
                       .post = seen->at,
                       .traits = seen->traits,
                       .statuses = seen->statuses,
                       .name = seen->name,
                       .class = seen->class,
                       .upgrades = seen->upgrades,
                       .moves = seen->moves,
                       .has_attacked = seen->health > 0 ? !seen->may_attack : seen->has_attacked,
                       .has_used_ability = seen->has_used_ability,
                       .cooldown = seen->cooldown,
                       .species = seen->species,
                       .bonus = seen->bonus,
                       .mood = seen->mood};
        if (view->has_bands && !seen->is_hero)
            copy_band_member(unit, view, seen);
        for (int hero = 0; hero < view->hero_count; hero++)
            unit->suspects[hero] = ANY_TYPE;
    }
}

static bool is_on_map(const Simulation *simulation, const PickupView *pickup)
{
    return floor_plan_room_at(simulation->plan, pickup->at) != NO_ROOM;
}

/* A key is left out: it would open doors to what is not known. */
static void copy_pickups(Game *game, const View *view)
{
    Pickup *next = game->pickups;
    for (const PickupView *seen = view->pickups; seen < view->pickups + view->pickup_count; seen++) {
        bool is_present = seen->kind != ENTITY_KEY;
        if (is_on_map(view->simulation, seen))
            *next++ = (Pickup){seen->kind, seen->at, seen->what, is_present, .believed = is_present};
    }
}

static void copy_sight(Game *game, const View *view, Guess guess)
{
    for (int i = 0; i < game->plan->room_count; i++) {
        Sight sight = view_tile(view, game->plan->rooms[i].tiles[0]).sight;
        game->rooms[i] = (RoomState){.known = sight != SIGHT_THRESHOLD || !guess.discovers,
                                     .glimpsed = sight == SIGHT_LIT,
                                     .in_arena = view_in_fight(view)};
    }
}

/* Where a boss out of sight seals a room. */
static void copy_seals(Game *game, const View *view)
{
    for (int i = 0; !view_in_fight(view) && i < view->pickup_count; i++) {
        RoomState *room = &game->rooms[game_room_at(game, view->pickups[i].at)];
        room->bosses = int_max(room->bosses, view->pickups[i].sealed);
        fog_chart_tile(game, view->pickups[i].at);
    }
}

Game *simulation_game(const View *view, Guess guess)
{
    Simulation *simulation = view->simulation;
    if (!simulation->level || simulation->edition != view->edition)
        make_map(simulation, view);
    if (!simulation->plan)
        return NULL;
    Game *game = simulation->game;
    int pickups = 0;
    for (int i = 0; i < view->pickup_count; i++)
        pickups += is_on_map(simulation, &view->pickups[i]);
    if (!game || game->unit_count != view->unit_count || game->pickup_count != pickups) {
        game_free(game);
        game = simulation->game =
            game_new_empty(view->rules, simulation->level, simulation->plan, view->unit_count, pickups);
    }
    const CampaignView *known = &view->campaign;
    game->campaign = (Campaign){.mode = known->mode,
                                .difficulty = known->difficulty,
                                .depth = known->depth,
                                .lives = known->lives,
                                .gold = known->gold,
                                .build = known->build};
    game->outcome = view->outcome;
    game->turn = view->turn;
    memset(game->dealt, 0, sizeof game->dealt);
    copy_units(game, view, guess);
    if (view->has_bands && guess.monster != NOBODY)
        guess_band(game, view, guess);
    game->is_guess = view->has_bands;
    game->fight = view->fight;
    for (int tile = 0; tile < view->width * view->height; tile++)
        game->terrain[tile] = (TileTerrain){view->tiles[tile].terrain, view->tiles[tile].age};
    copy_pickups(game, view);
    copy_sight(game, view, guess);
    if (!game_rebuild(game, NULL))
        return NULL;
    copy_seals(game, view);
    return game;
}

const Events *simulation_submit(const View *view, Game *game, Command command)
{
    Events *events = &view->simulation->events;
    events->count = 0;
    if (game)
        game_submit(game, command, events, NULL);
    return events;
}

const Events *simulation_run(const View *view, Guess guess, Command command)
{
    return simulation_submit(view, simulation_game(view, guess), command);
}

enum { PLACE_BITS = 32 };

uint32_t simulation_struck_place(const Event *event)
{
    int place = event->kind == EVENT_STRIKE                                ? event->other
                : event->kind == EVENT_HURT && event->what == HARM_TERRAIN ? event->unit
                                                                           : NOBODY;
    return place == NOBODY || place >= PLACE_BITS ? 0 : UINT32_C(1) << place;
}

int simulation_count_unsure(const View *view, uint32_t places)
{
    int count = 0;
    for (int i = view->hero_count; view->has_bands && i < int_min(view->unit_count, PLACE_BITS); i++)
        count += (places >> i & 1U) && type_set_size(view->units[i].types) > 1;
    return count;
}
