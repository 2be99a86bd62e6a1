#include "game/view/travel.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <string.h>

enum { STRAGGLING = 7 };

void travel_free(Travel *travel)
{
    search_free(&travel->field);
    search_free(&travel->reach);
    free(travel->sights);
    *travel = (Travel){0};
}

static void note_sight(Travel *travel, int sight)
{
    travel->sights = memory_reserve(travel->sights, &travel->sight_capacity, travel->sight_count + 1,
                                    sizeof *travel->sights);
    travel->sights[travel->sight_count++] = sight;
}

/* Returns whether anything is new since the last look. A count would miss what appears as another thing goes.
 */
static bool look_around(Travel *travel, const View *view)
{
    int tiles = view->width * view->height;
    int before = travel->sight_count;
    /* Numbered so that they come in rising order. */
    if (view->secret_count)
        note_sight(travel, int_min(view->secret_count, tiles - 1));
    for (int i = 0; i < view->pickup_count; i++)
        note_sight(travel, tiles + point_index(view->pickups[i].at, view->width));
    for (int i = view->hero_count; i < view->unit_count; i++)
        note_sight(travel, 2 * tiles + view->units[i].id);

    bool news = false;
    for (int old = 0, now = before; now < travel->sight_count; now++) {
        while (old < before && travel->sights[old] < travel->sights[now])
            old++;
        news |= old == before || travel->sights[old] != travel->sights[now];
    }
    travel->sight_count -= before;
    if (travel->sight_count > 0)
        memmove(travel->sights, &travel->sights[before], travel->sight_count * sizeof *travel->sights);
    return news;
}

/* An enemy that waits far off would otherwise cost a click for every hero, every turn. */
static void aim_at_distant_enemy(Travel *travel, const View *view)
{
    int nearest = INT32_MAX;
    Travel aimed = {.goal = travel->goal};
    for (int i = view->hero_count; i < view->unit_count; i++) {
        const UnitView *enemy = &view->units[i];
        int stand_off = enemy->stats.speed + enemy->modifiers.of[MODIFIER_RANGE] + 1;
        goal_flood(view, &travel->field, enemy->at);
        for (int hero = 0; hero < view->hero_count; hero++) {
            int steps = search_steps(&travel->field, view->units[hero].at);
            if (view->units[hero].health == 0 || steps == SEARCH_UNREACHED)
                continue;
            if (steps < stand_off)
                return;
            if (steps - stand_off < nearest) {
                nearest = steps - stand_off;
                aimed.goal.at = enemy->at;
                aimed.stand_off = stand_off;
            }
        }
    }
    travel->goal = aimed.goal;
    travel->stand_off = aimed.stand_off;
}

void travel_begin(Travel *travel, const View *view, TravelKind kind, int leader, Goal goal)
{
    travel->field_edition = 0;
    travel->kind = kind;
    travel->leader = leader;
    travel->goal = goal;
    travel->stand_off = 0;
    travel->stops_at_banners = kind == TRAVEL_EXPLORE;
    travel->ignores_stragglers = travel->has_walked = false;
    if (kind == TRAVEL_RALLY) {
        travel->goal = (Goal){GOAL_NONE, view->units[leader].at, .hero = leader};
        aim_at_distant_enemy(travel, view);
    }
    if (kind == TRAVEL_SOLO)
        travel->goal.hero = leader;
    if (kind == TRAVEL_EXPLORE)
        travel->goal = goal_explore(view, &travel->field, leader);
    look_around(travel, view);
}

static int steps_left(const Travel *travel, Point from)
{
    return search_steps(&travel->field, from);
}

static bool is_travelling(const Travel *travel, const View *view, int hero)
{
    int left = steps_left(travel, view->units[hero].at);
    if (view->units[hero].health == 0 || left == SEARCH_UNREACHED)
        return false;
    if (travel->kind == TRAVEL_SOLO)
        return hero == travel->leader;
    /* In a fight, a rally leaves those who are already in it where they stand. */
    return travel->kind != TRAVEL_RALLY || !view_enemy_count(view) || travel->stand_off > 0 ||
           left > STRAGGLING;
}

/* Nobody runs farther ahead of the hindmost than the party needs in single file. */
static int least_steps_left(const Travel *travel, const View *view)
{
    int hindmost = 0;
    for (int hero = 0; travel->kind != TRAVEL_RALLY && hero < view->hero_count; hero++)
        if (is_travelling(travel, view, hero))
            hindmost = int_max(hindmost, steps_left(travel, view->units[hero].at));
    return travel->kind == TRAVEL_SOLO || travel->ignores_stragglers ? 0 : hindmost - view->hero_count - 2;
}

static bool may_take_goal(const Travel *travel, const View *view, int hero)
{
    if (travel->kind == TRAVEL_SOLO)
        return true;
    return view_tile(view, travel->goal.at).sight != SIGHT_THRESHOLD &&
           (travel->goal.hero == NOBODY || travel->goal.hero == hero);
}

/* A move ends on the first tile of a room that is out of sight, so there is no way past such a shop. */
static bool is_shop_in_doorway(const View *view, Point tile)
{
    const PickupView *pickup = view->has_builds && view_tile(view, tile).sight == SIGHT_REMEMBERED
                                   ? view_pickup_at(view, tile)
                                   : NULL;
    return pickup && pickup->kind == ENTITY_SHOP;
}

/* The tile within `moves` that brings a hero nearest to the goal. */
static bool best_advance(Travel *travel, const View *view, int hero, int moves, Point *to)
{
    const UnitView *unit = &view->units[hero];
    Maze chart = view_maze(view);
    Mover mover = route_careful_hero(&chart, unit->at, moves);
    route_reach(&travel->reach, &mover);
    int now = steps_left(travel, unit->at);
    int nearest_allowed = int_max(int_max(least_steps_left(travel, view), travel->stand_off),
                                  !may_take_goal(travel, view, hero));
    bool takes_goal = travel->kind != TRAVEL_RALLY && !view_unit_at(view, travel->goal.at);
    int least = INT32_MAX;
    for (int i = 1; i < travel->reach.reached_count; i++) {
        Point tile = travel->reach.reached[i];
        int left = steps_left(travel, tile);
        if (left < nearest_allowed || left >= now ||
            !((left == 0 && takes_goal) || mover.is_free(&chart, tile) || is_shop_in_doorway(view, tile)) ||
            (left > 0 && view_tile(view, tile).sight == SIGHT_THRESHOLD))
            continue;
        if (left < least) {
            least = left;
            *to = tile;
        }
    }
    return least != INT32_MAX;
}

/* The foremost hero that can get nearer goes first, which makes room for the rest. */
static bool next_advance(Travel *travel, const View *view, bool with_fresh_moves, Command *command)
{
    unsigned waiting = 0;
    for (int hero = 0; hero < view->hero_count; hero++)
        waiting |=
            (unsigned)((with_fresh_moves || view->units[hero].moves > 0) && is_travelling(travel, view, hero))
            << hero;
    while (waiting) {
        int foremost = 0;
        for (int hero = 1; hero < view->hero_count; hero++)
            if ((waiting >> hero & 1U) &&
                (!(waiting >> foremost & 1U) ||
                 steps_left(travel, view->units[hero].at) < steps_left(travel, view->units[foremost].at)))
                foremost = hero;
        waiting &= ~(1U << foremost);
        const UnitView *unit = &view->units[foremost];
        *command = command_move(foremost, unit->at);
        if (best_advance(travel, view, foremost, with_fresh_moves ? unit->stats.speed : unit->moves,
                         &command->to))
            return true;
    }
    return false;
}

static bool party_is_fresh(const View *view)
{
    for (int hero = 0; hero < view->hero_count; hero++)
        if (view->units[hero].moves < view->units[hero].stats.speed && view->units[hero].health > 0)
            return false;
    return true;
}

static bool is_clear(const View *view, const Route *route)
{
    for (int i = 0; i < route->length; i++)
        if (view->chart[point_index(route->steps[i], view->width)] & CHART_OBSTACLE)
            return false;
    return true;
}

/* The party has gathered. It opens an unknown room at the start of a turn, with every move still to spend. */
static TravelStatus cross_threshold(Travel *travel, const View *view, Command *command)
{
    *command = (Command){.kind = COMMAND_END_TURN};
    bool is_known = travel->has_announced && point_equal(travel->announced, travel->goal.at);
    if (travel->stops_at_banners && (travel->has_walked || !is_known) &&
        view_hint_at(view, travel->goal.at)) {
        travel->has_announced = true;
        travel->announced = travel->goal.at;
        return TRAVEL_AT_BANNER;
    }
    if (!party_is_fresh(view))
        return TRAVEL_GOING;
    int shortest = INT32_MAX;
    for (int hero = 0; hero < view->hero_count; hero++) {
        Route route;
        if (!view_route(view, &travel->reach, hero, travel->goal.at, &route, NULL))
            continue;
        /* The nearest of those who are in good health. */
        const UnitView *unit = &view->units[hero];
        int cost = route.length + TOP_SPEED * (4 * unit->health < 3 * unit->stats.health) +
                   TOP_SPEED * (2 * unit->health < unit->stats.health);
        if (cost < shortest && is_clear(view, &route)) {
            shortest = cost;
            *command = command_move(hero, travel->goal.at);
        }
    }
    return shortest == INT32_MAX ? TRAVEL_NO_WAY : TRAVEL_GOING;
}

static bool goal_is_done(const Travel *travel, const View *view)
{
    switch (travel->goal.kind) {
    case GOAL_EXPLORE:
    case GOAL_OPEN_LOCK: return view_tile(view, travel->goal.at).sight != SIGHT_THRESHOLD;
    case GOAL_LOOT:
    case GOAL_TAKE_KEY: {
        const PickupView *pickup = view_pickup_at(view, travel->goal.at);
        bool is_too_much = pickup && pickup->kind == ENTITY_ITEM && view->has_builds &&
                           !build_can_carry_more(&view->campaign.build, view->rules);
        return pickup ? is_too_much : !view_has_shrine(view, travel->goal.at);
    }
    case GOAL_NONE:
    case GOAL_SLAY_BOSS:
    case GOAL_TAKE_ORB: break;
    }
    return false;
}

static bool is_at_banner(const Travel *travel, const View *view)
{
    for (int hero = 0; view_hint_at(view, travel->goal.at) && hero < view->hero_count; hero++)
        if (view->units[hero].health > 0 && steps_left(travel, view->units[hero].at) == 1)
            return true;
    return false;
}

static bool anyone_travels(const Travel *travel, const View *view)
{
    for (int hero = 0; hero < view->hero_count; hero++)
        if (is_travelling(travel, view, hero))
            return true;
    return false;
}

/* Finds what is to blame, if it is an obstacle. */
static TravelStatus standstill(Travel *travel, const View *view, TravelStatus otherwise)
{
    for (int i = 0; i < (travel->kind == TRAVEL_SOLO ? 1 : view->hero_count); i++) {
        const UnitView *hero = &view->units[(travel->leader + i) % view->hero_count];
        if (hero->health > 0 && steps_left(travel, hero->at) == SEARCH_UNREACHED &&
            goal_find_obstacle(view, &travel->reach, hero->at, travel->goal.at, &travel->obstacle))
            return TRAVEL_OBSTRUCTED;
    }
    return otherwise;
}

TravelStatus travel_next(Travel *travel, const View *view, Command *command)
{
    if (look_around(travel, view) || view->outcome != OUTCOME_PLAYING || view->offer.kind != OFFER_NONE)
        return TRAVEL_INTERRUPTED;
    bool at_ease = view_enemy_count(view) == 0 && travel->kind != TRAVEL_SOLO;
    if (!at_ease && (travel->kind == TRAVEL_PARTY || travel->kind == TRAVEL_EXPLORE))
        return TRAVEL_INTERRUPTED;
    if (goal_is_done(travel, view)) {
        if (travel->kind != TRAVEL_EXPLORE)
            return TRAVEL_ARRIVED;
        travel->goal = goal_explore(view, &travel->reach, travel->leader);
        travel->has_walked = true;
    }
    if (travel->kind == TRAVEL_EXPLORE ? travel->goal.kind == GOAL_NONE
                                       : view_tile(view, travel->goal.at).sight == SIGHT_UNKNOWN)
        return TRAVEL_NO_WAY;

    if (travel->field_edition != view->edition || travel->field_pickups != view->pickup_count ||
        !point_equal(travel->field.reached[0], travel->goal.at))
        goal_flood_clear(view, &travel->field, travel->goal.at);
    travel->field_edition = view->edition;
    travel->field_pickups = view->pickup_count;
    /* A fight brings the whole party in, so nobody waits for those who stand farther back. */
    if (!travel->has_walked && travel->kind != TRAVEL_RALLY && at_ease && is_at_banner(travel, view))
        return cross_threshold(travel, view, command);
    if (!anyone_travels(travel, view))
        return standstill(travel, view, travel->kind == TRAVEL_RALLY ? TRAVEL_ARRIVED : TRAVEL_NO_WAY);
    if (next_advance(travel, view, false, command)) {
        travel->has_walked = true;
        return TRAVEL_GOING;
    }
    if (!at_ease)
        return TRAVEL_ARRIVED;
    if (next_advance(travel, view, true, command)) {
        *command = (Command){.kind = COMMAND_END_TURN};
        return TRAVEL_GOING;
    }
    if (least_steps_left(travel, view) > 0) {
        travel->ignores_stragglers = true; /* the hindmost cannot get past the others, say */
        return travel_next(travel, view, command);
    }
    if (view_tile(view, travel->goal.at).sight == SIGHT_THRESHOLD)
        return cross_threshold(travel, view, command);
    if (travel->goal.hero == NOBODY || view_unit_at(view, travel->goal.at))
        return standstill(travel, view, TRAVEL_ARRIVED);
    travel->goal.hero = NOBODY; /* the chosen hero cannot get past the others */
    return travel_next(travel, view, command);
}
