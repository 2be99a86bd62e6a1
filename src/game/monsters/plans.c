#include "game/monsters/plans.h"

#include "base/numbers.h"
#include "base/random.h"
#include "game/actions/fog.h"

enum {
    FARTHER_THAN_ANY_MAP = 2 * LEVEL_LARGEST_SIDE,
    WORTH_OF_A_KILL = 10, /* in points of damage */
    WORTH_OF_COVER = 3    /* in steps */
};

typedef struct {
    const Game *game;
    int room;
    bool is_boss;
} Walker;

static Walker walker_of(const Game *game, int monster)
{
    return (Walker){game, game_room_at(game, game->units[monster].at), game_is_boss(game, monster)};
}

static bool in_own_room(const void *context, Point tile)
{
    const Walker *walker = context;
    return game_room_at(walker->game, tile) == walker->room;
}

static bool may_enter(const void *context, Point tile)
{
    const Walker *walker = context;
    return !walker->is_boss || in_own_room(walker, tile);
}

/* A charge crosses no room that the party has yet to see, or the tiles shown as threatened would be too few.
 */
static bool may_fight_on(const void *context, Point tile)
{
    const Walker *walker = context;
    int room = game_room_at(walker->game, tile);
    return may_enter(walker, tile) && walker->game->rooms[room].known &&
           fog_room_sees(walker->game->plan, walker->room, room);
}

static bool may_stop_on(const void *context, Point tile)
{
    const Walker *walker = context;
    return may_enter(walker, tile) && walker->game->unit_at[game_tile(walker->game, tile)] == NOBODY &&
           game_terrain(walker->game, tile)->walk == WALK_FREE;
}

static Mover flood_reach(const Walker *walker, Point at, int moves, SearchFilter passes)
{
    Mover mover = {game_passages(walker->game), at, moves, passes, may_stop_on, .context = walker};
    route_reach(walker->game->search, &mover);
    return mover;
}

/* Damage dealt less damage taken, on average over what the monster suspects, times 60 to stay whole. */
static int value_of_fight(const Unit *monster, const Unit *hero, TypeSet suspects)
{
    int total = 0;
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++) {
        if (!type_set_has(suspects, type))
            continue;
        int dealt = combat_damage(monster->stats.strength, monster->type, type);
        total += dealt >= hero->health ? hero->health + WORTH_OF_A_KILL
                                       : dealt - combat_damage(hero->stats.strength, type, monster->type) / 2;
    }
    return total * 60 / int_max(type_set_size(suspects), 1);
}

/* A place in the hero's room, as far off as its range allows. */
static bool route_to_shoot(const Game *game, const Mover *mover, int range, Point hero, Route *route)
{
    int farthest = 0;
    for (int i = 0; i < game->search->reached_count; i++) {
        Point tile = game->search->reached[i];
        int distance = point_distance(tile, hero);
        Route way = {0};
        if (distance > farthest && distance <= range &&
            game_room_at(game, tile) == game_room_at(game, hero) &&
            (i == 0 || route_to_free_tile(game->search, mover, tile, &way))) {
            farthest = distance;
            *route = way;
        }
    }
    return farthest > 0;
}

int plan_attack(const Game *game, int monster, unsigned heroes, Route *route)
{
    const Unit *self = &game->units[monster];
    Walker walker = walker_of(game, monster);
    Mover mover = flood_reach(&walker, self->at, self->stats.speed, may_fight_on);
    int range = game_modifiers(game, monster).of[MODIFIER_RANGE];
    bool is_guard = self->duty == DUTY_GUARD;
    int best = INT32_MIN;
    int chosen = NOBODY;
    for (int hero = 0; hero < game->hero_count; hero++) {
        const Unit *target = &game->units[hero];
        if (!(heroes >> hero & 1U) || !may_enter(&walker, target->at) ||
            (is_guard && point_distance(target->at, self->post) > self->stats.speed + range))
            continue;
        Route way = {0};
        if (!(range ? route_to_shoot(game, &mover, range, target->at, &way)
                    : route_to_enemy(game->search, &mover, target->at, &way)))
            continue;
        int value = value_of_fight(self, target, self->suspects[hero]) - way.length;
        if (value > best) {
            best = value;
            chosen = hero;
            *route = way;
        }
    }
    if (chosen == NOBODY)
        plan_approach(game, monster, is_guard ? self->post : self->lead, route);
    return range ? chosen : NOBODY;
}

/* The free tile within reach that is nearest to the goal, in the goal's room if it can be. */
static void close_in(const Walker *walker, const Unit *self, Point goal, Route *route)
{
    const Game *game = walker->game;
    Mover mover = flood_reach(walker, self->at, self->stats.speed, may_enter);
    int least = INT32_MAX;
    for (int i = 0; i < game->search->reached_count; i++) {
        Point tile = game->search->reached[i];
        int gap = point_distance(tile, goal) +
                  (game_room_at(game, tile) != game_room_at(game, goal)) * FARTHER_THAN_ANY_MAP;
        if (gap < least && (i == 0 || route_to_free_tile(game->search, &mover, tile, route)))
            least = gap;
    }
}

/* Leaves the way in the game's search. A boss must not count on a short cut through another room. */
static int find_way(const Walker *walker, Point from, Point goal)
{
    const Game *game = walker->game;
    if (!walker->is_boss || !in_own_room(walker, goal))
        return search_astar(game->search, game_passages(game), from, goal);
    search_flood(game->search, game_passages(game), from, SEARCH_ANY_DISTANCE, in_own_room, walker);
    return search_steps(game->search, goal);
}

bool plan_approach(const Game *game, int monster, Point goal, Route *route)
{
    const Unit *self = &game->units[monster];
    Walker walker = walker_of(game, monster);
    int distance = find_way(&walker, self->at, goal);
    if (distance == SEARCH_UNREACHED)
        return false;
    if (distance <= self->stats.speed) {
        close_in(&walker, self, goal, route);
        return false;
    }
    int length = search_path(game->search, goal, route->steps, self->stats.speed);
    for (int i = 0; i < length && may_enter(&walker, route->steps[i]); i++)
        if (may_stop_on(&walker, route->steps[i]))
            route->length = i + 1;
    return route->length > 0;
}

static int safety_of(const Game *game, Point tile, unsigned heroes)
{
    int safety = INT32_MAX;
    for (int hero = 0; hero < game->hero_count; hero++) {
        if (!(heroes >> hero & 1U))
            continue;
        Point threat = game->units[hero].at;
        bool hidden = !fog_room_sees(game->plan, game_room_at(game, threat), game_room_at(game, tile));
        safety = int_min(safety, point_distance(tile, threat) + hidden * WORTH_OF_COVER);
    }
    return safety;
}

static bool back_away(const Game *game, int monster, int moves, SearchFilter passes, unsigned heroes,
                      Route *route)
{
    const Unit *self = &game->units[monster];
    Walker walker = walker_of(game, monster);
    Mover mover = flood_reach(&walker, self->at, moves, passes);
    int best = safety_of(game, self->at, heroes);
    for (int i = 1; i < game->search->reached_count; i++) {
        Point tile = game->search->reached[i];
        int safety = safety_of(game, tile, heroes);
        if (safety > best && passes(&walker, tile) && route_to_free_tile(game->search, &mover, tile, route))
            best = safety;
    }
    return route->length > 0;
}

bool plan_retreat(const Game *game, int monster, unsigned heroes, Route *route)
{
    return back_away(game, monster, game->units[monster].stats.speed, may_enter, heroes, route);
}

bool plan_dart(const Game *game, int monster, unsigned heroes, Route *route)
{
    return back_away(game, monster, int_min(game_modifiers(game, monster).of[MODIFIER_DART], TOP_SPEED),
                     in_own_room, heroes, route);
}

static bool party_is_near(const Game *game, int room)
{
    const Room *here = &game->plan->rooms[room];
    for (int i = 0; i < here->link_count; i++)
        if (game->rooms[link_other_room(&game->plan->links[here->links[i]], room)].lit)
            return true;
    return game->rooms[room].lit;
}

/* An idle monster neither blocks a door nor tramples the loot. */
static bool is_resting_place(const Game *game, Point tile)
{
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
        if (game->plan->edges[game_tile(game, tile)][way] >= 0)
            return false;
    return game->pickup_at[game_tile(game, tile)] == NOTHING && search_avoided(game->search, tile) == 0;
}

/* The round of a patrol leads to each way out of its room, and back to its post. */
static Point end_of_leg(const Game *game, const Unit *self, int room_index)
{
    const Room *room = &game->plan->rooms[room_index];
    int leg = self->leg % (room->link_count + 1);
    for (int i = 0; leg < room->link_count && i < room->tile_count; i++)
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
            if (game->plan->edges[game_tile(game, room->tiles[i])][way] == room->links[leg] &&
                game->plan->links[room->links[leg]].kind != DOOR_SECRET)
                return room->tiles[i];
    return self->post; /* also in place of a secret door, which a patrol would give away */
}

static bool walk_the_round(const Walker *walker, const Unit *self, Route *route)
{
    const Game *game = walker->game;
    search_flood(game->search, game_passages(game), self->at, SEARCH_ANY_DISTANCE, in_own_room, walker);
    Point goal = end_of_leg(game, self, walker->room);
    int left = search_steps(game->search, goal) - 1; /* it stops short of the doorway */
    int length =
        search_path(game->search, goal, route->steps, int_clamp(left, 0, int_max(self->stats.speed - 1, 1)));
    for (int i = 0; i < length; i++)
        if (may_stop_on(walker, route->steps[i]))
            route->length = i + 1;
    return length >= left || route->length == 0;
}

bool plan_patrol(const Game *game, int monster, Route *route)
{
    const Unit *self = &game->units[monster];
    Walker walker = walker_of(game, monster);
    if (!in_own_room(&walker, self->post) || self->duty == DUTY_GUARD) {
        if (!point_equal(self->at, self->post))
            plan_approach(game, monster, self->post, route);
        return false;
    }
    if (!party_is_near(game, walker.room))
        return false;
    if (self->duty == DUTY_PATROL)
        return walk_the_round(&walker, self, route);
    Mover mover =
        flood_reach(&walker, self->at, int_min(game->rules->patrol_steps, self->stats.speed), in_own_room);
    /* A stream of its own, so that a monster in sight betrays nothing of those out of it. */
    Random random = random_split(hash_add(game->seed, (uint64_t)game->turn), "patrol", (uint64_t)monster);
    int choices = 0;
    for (int i = 1; i < game->search->reached_count; i++) {
        Point tile = game->search->reached[i];
        if (in_own_room(&walker, tile) && may_stop_on(&walker, tile) && is_resting_place(game, tile) &&
            random_below(&random, ++choices) == 0)
            route_to_free_tile(game->search, &mover, tile, route);
    }
    return false;
}
