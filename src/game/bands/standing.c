/* Where heroes are put without walking: as a fight begins, as they get up, and out of the way of things. And
 * how they stand. */
#include "game/actions/actions.h"
#include "game/actions/fog.h"
#include "game/bands/bands.h"

enum { STEPS_INSIDE = 2, NEAREST_START = 4, PACKED_NEIGHBOURS = 3 };

static bool is_beside_a_barrel(const Game *game, Point at)
{
    for (int y = at.y - 1; y <= at.y + 1; y++)
        for (Point near = {at.x - 1, y}; near.x <= at.x + 1; near.x++)
            if (band_in_arena(game, near) && game_terrain(game, near)->bursts)
                return true;
    return false;
}

static bool is_in_a_corridor(const Game *game, Point at)
{
    return (!fog_is_open(game, at, NORTH) && !fog_is_open(game, at, SOUTH)) ||
           (!fog_is_open(game, at, EAST) && !fog_is_open(game, at, WEST));
}

/* `leaving` is the cost of a tile in another room. */
static bool find_room(const Game *game, Point near, int leaving, Point *found)
{
    Maze maze = game_passages(game);
    maze.has_costs = false;
    search_flood(game->search, maze, near, SEARCH_ANY_DISTANCE, NULL, NULL);
    int least = INT32_MAX;
    for (int i = 0;
         i < game->search->reached_count && search_steps(game->search, game->search->reached[i]) < least;
         i++) {
        Point at = game->search->reached[i];
        int pickup = game->pickup_at[game_tile(game, at)];
        if (game->unit_at[game_tile(game, at)] != NOBODY || game_terrain(game, at)->walk != WALK_FREE ||
            terrain_does(game_terrain(game, at), TERRAIN_SHRINE) ||
            game->rooms[game_room_at(game, at)].has_band)
            continue;
        int cost =
            search_steps(game->search, at) + TOP_SPEED * (pickup != NOTHING && game->pickups[pickup].present);
        for (int id = game->hero_count; id < game->unit_count; id++)
            cost += 2 * (band_is_fighting(game, id) && point_distance(at, game->units[id].at) == 1);
        cost += 3 * is_beside_a_barrel(game, at) + 4 * is_in_a_corridor(game, at);
        cost += leaving * (game_room_at(game, at) != game_room_at(game, near));
        if (cost < least) {
            least = cost;
            *found = at;
        }
    }
    return least != INT32_MAX;
}

bool standing_find_room(const Game *game, Point near, Point *found)
{
    return find_room(game, near, 0, found);
}

/* A few steps towards the band, so that the fight is in the room and not at its door. */
static Point step_inside(const Game *game, Point entrance)
{
    search_flood(game->search, game_passages(game), entrance, STEPS_INSIDE, NULL, NULL);
    Point inside = entrance;
    int least = INT32_MAX;
    for (int i = 0; i < game->search->reached_count; i++) {
        Point at = game->search->reached[i];
        int cost = 0;
        for (int id = game->hero_count; id < game->unit_count; id++) {
            int distance = point_distance(at, game->units[id].at);
            cost += !band_is_fighting(game, id) ? 0 : distance + 100 * (distance < NEAREST_START);
        }
        if (cost < least && game_terrain(game, at)->walk == WALK_FREE) {
            least = cost;
            inside = at;
        }
    }
    return inside;
}

void standing_bring_party_in(Game *game, Point entrance, Events *out)
{
    Point inside = step_inside(game, entrance);
    for (int hero = 0; hero < game->hero_count; hero++) {
        Unit *unit = &game->units[hero];
        Point place;
        unit->moves = unit->stats.speed;
        unit->has_attacked = unit->has_used_ability = false;
        if (!unit_alive(unit) || !standing_find_room(game, inside, &place))
            continue;
        unit_lift(game, hero);
        unit_place(game, hero, place, out);
    }
}

/* Within the room, or a shop in a doorway would always send the hero back out. */
void hero_step_aside(Game *game, int hero, Events *out)
{
    Point place;
    if (!find_room(game, game->units[hero].at, TOP_SPEED, &place))
        return;
    unit_lift(game, hero);
    unit_place(game, hero, place, out);
    party_look(game, out);
}

void standing_free_pickups(Game *game, Events *out)
{
    for (int i = 0; i < game->pickup_count; i++) {
        const Pickup *pickup = &game->pickups[i];
        int hero = game->unit_at[game_tile(game, pickup->at)];
        if (!pickup->present || !game_is_lit(game, pickup->at) || game_is_sealed(game, pickup))
            continue;
        if (pickup->kind == ENTITY_KEY || pickup->kind == ENTITY_ORB)
            events_add(out, (Event){EVENT_UNSEAL, .seen = true, .at = pickup->at});
        if (hero != NOBODY && !(game->chart[game_tile(game, pickup->at)] & MAZE_AVOID))
            unit_pick_up(game, hero, out);
        else if (hero != NOBODY)
            hero_step_aside(game, hero, out);
    }
}

Stances standing_stances(const Game *game, int hero, Point at)
{
    int around = 0;
    int near = 0;
    int idle_lead = 0; /* over those who have attacked */
    for (int other = 0; other < game->hero_count; other++) {
        const Unit *friend = &game->units[other];
        int x = abs(friend->at.x - at.x);
        int y = abs(friend->at.y - at.y);
        bool counts = other != hero && unit_alive(friend);
        around += counts & ((x | y) < 2);
        idle_lead += !unit_alive(friend) ? 0 : friend->has_attacked ? -1 : 1;
        near += counts & (x + y <= 2);
    }
    const int strides[DIRECTION_COUNT] = {-game->plan->width, 1, game->plan->width, -1};
    int tile = game_tile(game, at);
    unsigned exits = game->passages[tile] & MAZE_EXITS;
    bool is_engaged = false;
    for (unsigned left = exits; left; left &= left - 1)
        is_engaged |= game->unit_at[tile + strides[__builtin_ctz(left)]] >= game->hero_count;
    return (unsigned)(around >= PACKED_NEIGHBOURS) << STANCE_PACKED | (unsigned)!near << STANCE_ALONE |
           (unsigned)(exits != MAZE_EXITS) << STANCE_WALLED | (unsigned)is_engaged << STANCE_ENGAGED |
           (unsigned)(!game->units[hero].has_attacked && idle_lead > 0) << STANCE_IDLE;
}
