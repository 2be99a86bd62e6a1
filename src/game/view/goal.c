#include "game/view/goal.h"

#include <string.h>

/* Loot this much farther than an unknown room is still fetched first, which spares the walk back. */
enum { LOOT_DETOUR = 12 };
/* Quiet rooms come before fights, the boss after those, and an elite only when nothing else is left. */
enum { FIGHT_DETOUR = 1000, BOSS_DETOUR = 2000, ELITE_DETOUR = 3000 };

static bool leads_on(const void *context, Point tile)
{
    const View *view = context;
    int index = point_index(tile, view->width);
    if (view->tiles[index].sight < SIGHT_REMEMBERED)
        return false;
    const PickupView *pickup = view->chart[index] & MAZE_AVOID ? view_pickup_at(view, tile) : NULL;
    return !pickup || pickup->kind != ENTITY_ORB || pickup->sealed;
}

static bool leads_on_unharmed(const void *context, Point tile)
{
    const View *view = context;
    return leads_on(view, tile) &&
           rules_terrain(view->rules, view_tile(view, tile).terrain)->walk == WALK_FREE;
}

void goal_flood(const View *view, Search *search, Point from)
{
    search_flood(search, view_maze(view), from, SEARCH_ANY_DISTANCE, leads_on, view);
}

static bool is_known(const void *view, Point tile)
{
    return view_tile(view, tile).sight >= SIGHT_REMEMBERED;
}

static bool is_clear(const void *context, Point tile)
{
    const View *view = context;
    int index = point_index(tile, view->width);
    return view->tiles[index].sight >= SIGHT_REMEMBERED && !(view->chart[index] & CHART_OBSTACLE);
}

void goal_flood_clear(const View *view, Search *search, Point from)
{
    search_flood(search, view_maze(view), from, SEARCH_ANY_DISTANCE, is_clear, view);
}

static void flood_through_all(const View *view, Search *search, Point from)
{
    search_flood(search, view_maze(view), from, SEARCH_ANY_DISTANCE, is_known, view);
}

bool goal_find_obstacle(const View *view, Search *search, Point from, Point to, Point *obstacle)
{
    goal_flood_clear(view, search, from);
    if (search_steps(search, to) != SEARCH_UNREACHED)
        return false;
    /* Round the orb and harmful terrain if any way leads round them, since those cannot be cleared. */
    search_flood(search, view_maze(view), from, SEARCH_ANY_DISTANCE, leads_on_unharmed, view);
    if (search_steps(search, to) == SEARCH_UNREACHED)
        flood_through_all(view, search, from);
    bool is_found = false;
    for (Point at = to; search_steps(search, at) > 0; at = search_came_from(search, at)) {
        if (view->chart[point_index(at, view->width)] & CHART_OBSTACLE) {
            *obstacle = at;
            is_found = true;
        }
    }
    return is_found;
}

static GoalKind threshold_goal(TileView tile)
{
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
        if (tile.sides[way] == SIDE_UNLOCKED || tile.sides[way] == SIDE_BREACHED)
            return GOAL_OPEN_LOCK;
    return GOAL_EXPLORE;
}

static int most_wounded(const View *view, int *wounds)
{
    int worst = NOBODY;
    *wounds = 0;
    for (int hero = 0; hero < view->hero_count; hero++) {
        const UnitView *unit = &view->units[hero];
        if (unit->health > 0 && unit->stats.health - unit->health > *wounds) {
            *wounds = unit->stats.health - unit->health;
            worst = hero;
        }
    }
    return worst;
}

/* The hero who has least of what the item adds, so that the party grows evenly. */
static int neediest(const View *view, Stats adds, int otherwise)
{
    int neediest = otherwise;
    int least = INT32_MAX;
    for (int i = 0; i < view->hero_count; i++) {
        const UnitView *hero = &view->units[(otherwise + i) % view->hero_count];
        int has = (adds.health > 0) * hero->stats.health + (adds.strength > 0) * hero->stats.strength +
                  (adds.speed > 0) * hero->stats.speed;
        if (hero->health > 0 && has < least) {
            least = has;
            neediest = hero->id;
        }
    }
    return neediest;
}

/* What only heals is left lying until somebody has lost a third of their health. */
static Goal item_goal(const View *view, const PickupView *pickup, int hero)
{
    ItemEffects room;
    Effects effects = item_effects(&view->rules->items[pickup->what], &room);
    const Effect *improves = effects_find(effects, EFFECT_IMPROVE);
    bool only_heals = effects.count > 0;
    for (int i = 0; i < effects.count; i++)
        only_heals &= effects.list[i].kind == EFFECT_HEAL;
    if (!only_heals)
        return (Goal){GOAL_LOOT, pickup->at,
                      .hero = neediest(view, improves ? improves->adds : (Stats){0}, hero)};
    int wounds = 0;
    int patient = most_wounded(view, &wounds);
    bool needed = patient != NOBODY && 3 * wounds >= view->units[patient].stats.health;
    return (Goal){needed ? GOAL_LOOT : GOAL_NONE, pickup->at, .hero = patient};
}

static Goal pickup_goal(const View *view, const PickupView *pickup, int hero)
{
    if (pickup->sealed)
        return (Goal){GOAL_SLAY_BOSS, pickup->at, .hero = NOBODY};
    switch (pickup->kind) {
    case ENTITY_ORB: return (Goal){GOAL_TAKE_ORB, pickup->at, .hero = NOBODY};
    case ENTITY_KEY:
        return (Goal){view->keys[pickup->what].held ? GOAL_NONE : GOAL_TAKE_KEY, pickup->at, .hero = NOBODY};
    case ENTITY_TREASURE: return (Goal){GOAL_LOOT, pickup->at, .hero = NOBODY};
    case ENTITY_ITEM:
        if (!view->has_builds)
            return item_goal(view, pickup, hero);
        return (Goal){build_can_carry_more(&view->campaign.build, view->rules) ? GOAL_LOOT : GOAL_NONE,
                      pickup->at, .hero = NOBODY};
    case ENTITY_SHOP:
        return (Goal){view->has_builds && !pickup->is_visited &&
                              view->campaign.gold >= view->rules->rewards.thing_price
                          ? GOAL_LOOT
                          : GOAL_NONE,
                      pickup->at, .hero = NOBODY};
    case ENTITY_MONSTER:
    case ENTITY_BOSS:
    case ENTITY_TRAP: break;
    }
    return (Goal){GOAL_NONE, pickup->at, .hero = NOBODY};
}

typedef struct {
    Goal goal;
    int steps;
} Candidate;

static int detour_for(const DoorHint *hint)
{
    if (!hint)
        return 0;
    return hint->aim == AIM_SLAY_BOSS ? BOSS_DETOUR : hint->has_elite ? ELITE_DETOUR : FIGHT_DETOUR;
}

static void offer(Candidate *nearest, const View *view, const Search *flood, Goal goal)
{
    int steps = search_steps(flood, goal.at);
    if (goal.kind == GOAL_NONE || steps == SEARCH_UNREACHED)
        return;
    steps += detour_for(view_hint_at(view, goal.at));
    Candidate *best = &nearest[goal.kind];
    if (best->goal.kind == GOAL_NONE || steps < best->steps)
        *best = (Candidate){goal, steps};
}

/* Finds the nearest goal of each kind that the search has flooded. */
static void find_nearest_goals(const View *view, Search *search, int hero,
                               Candidate nearest[GOAL_TAKE_ORB + 1])
{
    for (int i = 0; i < search->reached_count; i++)
        if (view->tiles[point_index(search->reached[i], view->width)].sight == SIGHT_THRESHOLD)
            offer(nearest, view, search,
                  (Goal){threshold_goal(view_tile(view, search->reached[i])), search->reached[i],
                         .hero = NOBODY});
    for (int i = 0; view->has_builds && view->rules->shrine_count && i < search->reached_count; i++)
        if (view_has_shrine(view, search->reached[i]) && !view_unit_at(view, search->reached[i]))
            offer(nearest, view, search, (Goal){GOAL_LOOT, search->reached[i], .hero = hero});
    for (int i = 0; i < view->pickup_count; i++)
        offer(nearest, view, search, pickup_goal(view, &view->pickups[i], hero));
}

static bool has_no_lock(const void *view, Point at)
{
    TileView tile = view_tile(view, at);
    return tile.sight >= SIGHT_REMEMBERED && !memchr(tile.sides, SIDE_UNLOCKED, sizeof tile.sides);
}

/* The nearest unknown room that lies behind a lock, since that is where a floor leads on. */
static Goal deeper(const View *view, Search *search, int hero, Goal otherwise)
{
    int start = 0;
    while (start < view->width * view->height - 1 && view->tiles[start].role != ROOM_START)
        start++;
    Search open_region = {0};
    search_flood(&open_region, view_maze(view), point_at_index(start, view->width), SEARCH_ANY_DISTANCE,
                 has_no_lock, view);
    goal_flood(view, search, view->units[hero].at);
    for (int i = search->reached_count - 1; i >= 0; i--)
        if (view_tile(view, search->reached[i]).sight == SIGHT_THRESHOLD &&
            search_steps(&open_region, search->reached[i]) == SEARCH_UNREACHED)
            otherwise.at = search->reached[i];
    search_free(&open_region);
    return otherwise;
}

Goal goal_next(const View *view, Search *search, int hero)
{
    static const GoalKind by_urgency[] = {GOAL_TAKE_ORB,  GOAL_TAKE_KEY, GOAL_SLAY_BOSS,
                                          GOAL_OPEN_LOCK, GOAL_EXPLORE,  GOAL_NONE};
    Candidate nearest[GOAL_TAKE_ORB + 1] = {0};
    goal_flood(view, search, view->units[hero].at);
    find_nearest_goals(view, search, hero, nearest);
    const GoalKind *kind = by_urgency;
    while (*kind != GOAL_NONE && nearest[*kind].goal.kind == GOAL_NONE)
        kind++;
    if (view->has_bands && *kind == GOAL_OPEN_LOCK && nearest[GOAL_OPEN_LOCK].steps >= ELITE_DETOUR &&
        nearest[GOAL_EXPLORE].goal.kind != GOAL_NONE)
        kind++;
    return *kind == GOAL_EXPLORE && !view->has_bands ? deeper(view, search, hero, nearest[*kind].goal)
                                                     : nearest[*kind].goal;
}

static Goal nearest_to_explore(const View *view, Search *search, int hero)
{
    static const struct {
        GoalKind kind;
        int head_start;
    } wanted[] = {
        {GOAL_TAKE_KEY, LOOT_DETOUR}, {GOAL_LOOT, LOOT_DETOUR}, {GOAL_EXPLORE, 0}, {GOAL_OPEN_LOCK, 0}};
    Candidate nearest[GOAL_TAKE_ORB + 1] = {0};
    find_nearest_goals(view, search, hero, nearest);
    Candidate best = {.steps = INT32_MAX};
    for (size_t i = 0; i < sizeof wanted / sizeof wanted[0]; i++) {
        Candidate candidate = nearest[wanted[i].kind];
        candidate.steps -= wanted[i].head_start;
        if (candidate.goal.kind != GOAL_NONE && candidate.steps < best.steps)
            best = candidate;
    }
    return best.goal;
}

Goal goal_explore(const View *view, Search *search, int hero)
{
    goal_flood_clear(view, search, view->units[hero].at);
    Goal goal = nearest_to_explore(view, search, hero);
    if (goal.kind != GOAL_NONE)
        return goal;
    flood_through_all(view, search, view->units[hero].at);
    goal = nearest_to_explore(view, search, hero);
    goal.is_obstructed = goal.kind != GOAL_NONE;
    return goal;
}
