/* Builds a View from a Game. This file alone decides what the player gets to know. */
#include "game/view/view.h"

#include "base/hash.h"
#include "base/memory.h"
#include "base/text.h"
#include "game/actions/fog.h"
#include "game/bands/bands.h"
#include "game/view/simulation.h"

#include <string.h>

const char *const KEY_STYLE_NAMES[KEY_STYLES + 1] = {"red",    "blue",   "gold", "green",
                                                     "violet", "silver", NULL};
static const TileView UNKNOWN_TILE = {.key = NO_KEY};

static void reserve(View *view, int units, int pickups)
{
    int tiles = view->width * view->height;
    view->tiles = memory_reserve(view->tiles, &view->tile_capacity, tiles, sizeof *view->tiles);
    view->chart = memory_reserve(view->chart, &view->chart_capacity, tiles, sizeof *view->chart);
    view->units = memory_reserve(view->units, &view->unit_capacity, units, sizeof *view->units);
    view->pickups = memory_reserve(view->pickups, &view->pickup_capacity, pickups, sizeof *view->pickups);
    view->keys = memory_reserve(view->keys, &view->key_capacity, view->key_count, sizeof *view->keys);
}

/* A key named for a colour gets that colour; the others share out the rest. */
static int key_style(const FloorPlan *plan, int key)
{
    int style = names_find(KEY_STYLE_NAMES, plan->keys[key].name);
    if (style >= 0)
        return style;
    int spare[KEY_STYLES] = {0};
    int spare_count = 0;
    for (int i = 0; i < KEY_STYLES; i++)
        if (floor_plan_key(plan, KEY_STYLE_NAMES[i]) == NO_KEY)
            spare[spare_count++] = i;
    return spare_count ? spare[key % spare_count] : key % KEY_STYLES;
}

static const KeyView *show_key(View *view, const Game *game, int key)
{
    KeyView *shown = &view->keys[key];
    if (!shown->name[0]) {
        text_print(shown->name, sizeof shown->name, "%s", game->plan->keys[key].name);
        shown->style = key_style(game->plan, key);
        shown->is_bomb = game->plan->keys[key].is_bomb;
    }
    shown->held = game->keys_held[key];
    return shown;
}

static Side side_of_link(const Game *game, int index)
{
    const Link *link = &game->plan->links[index];
    bool open = fog_can_cross(game, index);
    switch (link->kind) {
    case DOOR_OPEN: return link->is_border ? SIDE_CLEAR : SIDE_ARCH;
    case DOOR_SECRET: return open ? SIDE_SECRET : SIDE_WALL;
    case DOOR_LOCKED: return open ? SIDE_UNLOCKED : SIDE_LOCKED;
    case DOOR_CRACKED: return open ? SIDE_BREACHED : SIDE_CRACKED;
    case DOOR_PLAIN: break;
    }
    return SIDE_DOOR;
}

static void show_side(View *view, const Game *game, Point at, Direction way)
{
    int edge = game->plan->edges[game_tile(game, at)][way];
    TileView *tile = &view->tiles[game_tile(game, at)];
    if (edge < 0) {
        tile->sides[way] = edge == EDGE_WALL ? SIDE_WALL : SIDE_CLEAR;
        return;
    }
    tile->sides[way] = (uint8_t)side_of_link(game, edge);
    int key = game->plan->links[edge].key;
    if (key != NO_KEY) {
        tile->key = (int16_t)key;
        tile->key_style = (uint8_t)show_key(view, game, key)->style;
    }
    TileView *beyond = &view->tiles[game_tile(game, point_step(at, way))];
    if (fog_can_cross(game, edge) && beyond->sight <= SIGHT_THRESHOLD) {
        beyond->sight = SIGHT_THRESHOLD;
        beyond->sides[direction_opposite(way)] = tile->sides[way];
    }
}

static void show_room(View *view, const Game *game, int index)
{
    const Room *room = &game->plan->rooms[index];
    const RoomState *state = &game->rooms[index];
    TileView plain = UNKNOWN_TILE;
    plain.sight = state->lit ? SIGHT_LIT : SIGHT_REMEMBERED;
    plain.role = state->lair ? ROOM_LAIR : ROOM_ORDINARY;
    if (index == game->plan->start_room)
        plain.role = ROOM_START;
    plain.look = (uint8_t)hash_add((uint64_t)room->tile_count, (uint64_t)game_tile(game, room->tiles[0]));
    plain.room = (uint16_t)room->id;
    for (int i = 0; i < room->tile_count; i++) {
        plain.terrain = game->terrain[game_tile(game, room->tiles[i])].kind;
        plain.age = game->terrain[game_tile(game, room->tiles[i])].age;
        view->tiles[game_tile(game, room->tiles[i])] = plain;
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
            show_side(view, game, room->tiles[i], way);
    }
}

static DoorHint hint_of_room(const Game *game, int room)
{
    DoorHint hint = {.aim = fight_aim_of_room(game, room)};
    tells_count_banner(game, room, hint.banner);
    for (int id = game->hero_count; id < game->unit_count; id++)
        hint.has_elite |= unit_alive(&game->units[id]) && game_room_at(game, game->units[id].at) == room &&
                          band_form(game, id)->elite;
    for (int id = game->hero_count; id < game->unit_count && !hint.mutation; id++)
        hint.mutation = band_sleeps_in(game, id, room) ? game->units[id].mutation : 0;
    for (int i = 0; i < game->pickup_count; i++)
        hint.has_reward |= game->pickups[i].present && game_room_at(game, game->pickups[i].at) == room &&
                           (game->pickups[i].kind == ENTITY_ITEM || game->pickups[i].kind == ENTITY_TREASURE);
    hint.has_reward |= game->has_builds && hint.has_elite;
    return hint;
}

static bool leads_in_from(const View *view, const Game *game, Point at, int link)
{
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
        if (game->plan->edges[game_tile(game, at)][way] == link)
            return view_tile(view, at).sight == SIGHT_THRESHOLD;
    return false;
}

/* One for each way in; on an open border it hangs half-way along. */
static void show_hints(View *view, const Game *game)
{
    view->hint_count = 0;
    for (int index = 0; game->has_bands && index < game->plan->room_count; index++) {
        const Room *room = &game->plan->rooms[index];
        for (int i = 0; game->rooms[index].has_band && i < room->link_count && view->hint_count < UINT8_MAX;
             i++) {
            int link = room->links[i];
            if (!game->rooms[link_other_room(&game->plan->links[link], index)].known)
                continue;
            int count = 0;
            for (int j = 0; j < room->tile_count; j++)
                count += leads_in_from(view, game, room->tiles[j], link);
            if (count == 0)
                continue;
            view->hints =
                memory_reserve(view->hints, &view->hint_capacity, view->hint_count + 1, sizeof *view->hints);
            DoorHint *hint = &view->hints[view->hint_count++];
            *hint = hint_of_room(game, index);
            for (int j = 0, passed = 0; j < room->tile_count; j++) {
                if (!leads_in_from(view, game, room->tiles[j], link))
                    continue;
                view->tiles[game_tile(game, room->tiles[j])].hint = (uint8_t)view->hint_count;
                hint->at = passed++ == count / 2 ? room->tiles[j] : hint->at;
            }
        }
    }
}

static void show_band_member(UnitView *shown, const Game *game, int id)
{
    const Unit *unit = &game->units[id];
    shown->types = shown->reasoned = ANY_TYPE;
    shown->mutation = unit->mutation;
    shown->is_giant = unit->is_giant;
    shown->name = unit->name;
    if (!unit->is_awake)
        return; /* in a picture of the whole level */
    shown->reasoned = unit->reasoned;
    shown->types = game->campaign.difficulty == DIFFICULTY_EASY ? unit->reasoned : unit->suspected;
    shown->callable = type_set_size(unit->suspected) > 1 ? shown->types : 0;
    shown->is_leader = unit->is_leader;
    shown->tell = tell_of(game, id);
    shown->slot = unit->slot;
    shown->phase = unit->phase;
    shown->intent = unit->intent;
    shown->marked_count = intent_tiles(game, &unit->intent, unit->at, NOBODY, shown->marked);
}

static void show_unit(View *view, const Game *game, int id)
{
    const Unit *unit = &game->units[id];
    UnitView *shown = &view->units[view->unit_count++];
    *shown = (UnitView){.id = id,
                        .at = unit->at,
                        .stats = unit->stats,
                        .health = unit->health,
                        .statuses = unit->statuses,
                        .modifiers = unit_modifiers(game->rules, unit),
                        .cooldown = unit->cooldown,
                        .perks = unit->perks,
                        .traits = unit->traits};
    if (game_is_hero(game, id)) {
        shown->is_hero = true;
        shown->name = unit->name;
        shown->types = type_set_of(unit->type);
        shown->moves = unit_alive(unit) ? unit->moves : 0;
        shown->kills = unit->kills;
        shown->falls = unit->falls;
        shown->stances = game_in_fight(game) && unit_alive(unit) ? standing_stances(game, id, unit->at) : 0;
        shown->has_used_ability = unit->has_used_ability;
        shown->has_attacked = unit->has_attacked;
        shown->class = unit->class;
        shown->upgrades = unit->upgrades;
        shown->may_attack = unit_alive(unit) && !unit->has_attacked;
    } else {
        shown->is_boss = game_is_boss(game, id);
        shown->species = unit->species;
        shown->types = game->species[unit->species].suspected;
        shown->mood = unit->mood;
        shown->duty = unit->duty;
        shown->bonus = unit->bonus;
        if (game->has_bands)
            show_band_member(shown, game, id);
    }
}

static void show_contents(View *view, const Game *game)
{
    view->unit_count = view->pickup_count = 0;
    for (int id = 0; id < game->unit_count; id++)
        if (game_is_hero(game, id) || (unit_alive(&game->units[id]) && game_is_lit(game, game->units[id].at)))
            show_unit(view, game, id);
    for (int i = 0; i < game->pickup_count; i++) {
        const Pickup *pickup = &game->pickups[i];
        if (!pickup->believed)
            continue;
        view->pickups[view->pickup_count++] = (PickupView){pickup->kind, pickup->at, pickup->what,
                                                           game_is_sealed(game, pickup), pickup->is_visited};
        if (pickup->kind == ENTITY_KEY)
            show_key(view, game, pickup->what);
    }
    for (int key = 0; key < view->key_count; key++)
        if (game->keys_held[key])
            show_key(view, game, key);
}

static void show_campaign(CampaignView *shown, const Campaign *campaign, const Rules *rules)
{
    shown->mode = campaign->mode;
    shown->difficulty = campaign->difficulty;
    shown->depth = campaign->depth;
    shown->last_depth = campaign_last_depth(campaign, rules);
    shown->unranked = campaign->unranked;
    shown->lives = campaign->lives;
    shown->gold = campaign->gold;
    shown->build = campaign->build;
    shown->survivor = campaign->survivor;
    shown->floor_count = campaign->floor_count;
    shown->fallen_count = campaign->fallen_count;
    memcpy(shown->floors, campaign->floors, sizeof shown->floors);
    memcpy(shown->fallen, campaign->fallen, campaign->fallen_count * sizeof *shown->fallen);
}

static void show_state(View *view, const Game *game)
{
    show_campaign(&view->campaign, &game->campaign, game->rules);
    for (int i = 0; i < game->species_count; i++)
        view->suspected[i] = game->has_bands ? ANY_TYPE : game->species[i].suspected;
    view->outcome = game->outcome;
    view->turn = game->turn;
    view->fight = game->fight;
    view->offer = game->offer;
    view->has_costs = game->has_costs;
    view->terrain_changes = game->terrain_changes;
    memcpy(view->chart, game->chart, (size_t)view->width * view->height * sizeof *view->chart);
    show_contents(view, game);
}

void view_update(View *view, const Game *game)
{
    view->rules = game->rules;
    view->edition++;
    if (!view->simulation)
        view->simulation = simulation_new();
    view->secret_count = 0;
    for (int link = 0; link < game->plan->link_count; link++)
        view->secret_count += game->secrets_found[link] && game->plan->links[link].kind == DOOR_SECRET;
    memcpy(view->theme, game->level->theme, sizeof view->theme);
    view->has_terrain = game->rules->terrain_count > 0 && game->level->terrain_kind_count > 0;
    view->has_bands = game->has_bands;
    view->has_builds = game->has_builds;
    view->width = game->plan->width;
    view->height = game->plan->height;
    view->hero_count = game->hero_count;
    view->key_count = game->plan->key_count;
    reserve(view, game->unit_count, game->pickup_count);

    memset(view->suspected, 0, sizeof view->suspected);
    memset(view->keys, 0, view->key_count * sizeof *view->keys);
    for (int tile = 0; tile < view->width * view->height; tile++)
        view->tiles[tile] = UNKNOWN_TILE;
    for (int room = 0; room < game->plan->room_count; room++)
        if (game->rooms[room].known)
            show_room(view, game, room);
    show_hints(view, game);
    show_state(view, game);
}

void view_refresh(View *view, const Game *game)
{
    /* Whatever changes the tiles also changes the light or the exits on the chart. */
    MazeCell changed = 0;
    for (int tile = 0, tiles = view->width * view->height; tile < tiles; tile++)
        changed |= view->chart[tile] ^ game->chart[tile];
    if ((changed & MAZE_EXITS) ||
        (game->has_bands && ((changed & CHART_LIT) || view_in_fight(view) != game_in_fight(game)))) {
        view_update(view, game);
        return;
    }
    for (int room = 0; (changed & CHART_LIT) && room < game->plan->room_count; room++) {
        const Room *tiles = &game->plan->rooms[room];
        if (!(view->chart[game_tile(game, tiles->tiles[0])] & CHART_LIT) != !game->rooms[room].lit)
            show_room(view, game, room);
    }
    for (int tile = 0; view->terrain_changes != game->terrain_changes && tile < view->width * view->height;
         tile++)
        if (view->tiles[tile].sight >= SIGHT_REMEMBERED) {
            view->tiles[tile].terrain = game->terrain[tile].kind;
            view->tiles[tile].age = game->terrain[tile].age;
        }
    reserve(view, game->unit_count, game->pickup_count);
    show_state(view, game);
}

void view_update_unfogged(View *view, const Game *game)
{
    Game *open = game_clone(game);
    for (int room = 0; room < open->plan->room_count; room++)
        open->rooms[room].glimpsed = true;
    for (int link = 0; link < open->plan->link_count; link++)
        open->secrets_found[link] = true;
    fog_rebuild(open);
    view_update(view, open);
    game_free(open);
}

void view_copy(View *target, const View *source)
{
    View old = *target;
    *target = *source;
    size_t tiles = (size_t)source->width * source->height;
    target->tiles = memory_clone(source->tiles, tiles, sizeof *source->tiles);
    target->chart = memory_clone(source->chart, tiles, sizeof *source->chart);
    target->units = memory_clone(source->units, source->unit_count, sizeof *source->units);
    target->pickups = memory_clone(source->pickups, source->pickup_count, sizeof *source->pickups);
    target->keys = memory_clone(source->keys, source->key_count, sizeof *source->keys);
    target->hints = memory_clone(source->hints, source->hint_count, sizeof *source->hints);
    target->hint_capacity = source->hint_count;
    target->tile_capacity = target->chart_capacity = (int)tiles;
    target->unit_capacity = source->unit_count;
    target->pickup_capacity = source->pickup_count;
    target->key_capacity = source->key_count;
    target->simulation = simulation_new();
    view_free(&old);
}

void view_free(View *view)
{
    free(view->tiles);
    free(view->chart);
    free(view->units);
    free(view->pickups);
    free(view->keys);
    free(view->hints);
    simulation_free(view->simulation);
    *view = (View){0};
}
