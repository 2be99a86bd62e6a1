/* How the monsters of a warband get about. Heroes block their way, and their own band does not. */
#include "base/numbers.h"
#include "game/actions/actions.h"
#include "game/actions/fog.h"
#include "game/bands/bands.h"

typedef struct {
    const Game *game;
    Modifiers modifiers;
    bool dares, passes_heroes;
} Walker;

static bool is_harmful(const Walker *walker, Point at)
{
    return (walker->game->passages[game_tile(walker->game, at)] & CHART_OBSTACLE) &&
           terrain_harms(game_terrain(walker->game, at), &walker->modifiers);
}

static bool may_pass(const void *context, Point at)
{
    const Walker *walker = context;
    return (walker->passes_heroes || !(walker->game->chart[game_tile(walker->game, at)] & CHART_HERO)) &&
           (walker->dares || !is_harmful(walker, at));
}

static void flood(const Walker *walker, Point from, int moves)
{
    Maze maze = game_passages(walker->game);
    maze.has_costs &= !walker->modifiers.of[MODIFIER_FLIES] && !walker->modifiers.of[MODIFIER_SURE_FOOTED];
    search_flood(walker->game->search, maze, from, moves, may_pass, walker);
}

void paths_flood(const Game *game, int monster, int moves)
{
    flood(&(Walker){game, game_modifiers(game, monster), .dares = false}, game->units[monster].at, moves);
}

bool paths_can_stop(const Game *game, int monster, Point at)
{
    int body = game->unit_at[game_tile(game, at)];
    if (body != NOBODY || !(game->passages[game_tile(game, at)] & CHART_OBSTACLE))
        return body == NOBODY || body == monster;
    return !is_harmful(&(Walker){game, game_modifiers(game, monster), .dares = false}, at);
}

void paths_walk(Game *game, int monster, Point to, Events *out)
{
    Route route = {.length = 0};
    route.length = search_path(game->search, to, route.steps, TOP_SPEED);
    unit_follow(game, monster, &route, out);
}

bool paths_has_line(const Game *game, int shooter, Point from, Point to, int range)
{
    int distance = point_distance(from, to);
    if (distance == 0 || distance > int_max(range, 1) || (from.x != to.x && from.y != to.y))
        return false;
    Direction way = point_direction(from, to);
    for (Point at = from; fog_is_open(game, at, way);) {
        at = point_step(at, way);
        int body = game->unit_at[game_tile(game, at)];
        if (point_equal(at, to))
            return true;
        if ((body != NOBODY && body != shooter) || terrain_does(game_terrain(game, at), TERRAIN_STOPS_SHOTS))
            break;
    }
    return false;
}

/* Round the other heroes and round harm if it can; else up to the heroes in its way; else through the harm.
 */
void paths_approach(Game *game, int monster, int hero, Events *out)
{
    const Unit *self = &game->units[monster];
    Point goal = game->units[hero].at;
    Walker walker = {game, game_modifiers(game, monster), .dares = false};
    for (int attempt = 0;
         attempt == 0 || (attempt < 3 && search_steps(game->search, goal) == SEARCH_UNREACHED); attempt++) {
        walker.passes_heroes = attempt > 0;
        walker.dares = attempt > 1;
        flood(&walker, self->at, SEARCH_ANY_DISTANCE);
    }
    Point steps[TOP_SPEED];
    int length = search_path(game->search, goal, steps, TOP_SPEED);
    int last = -1;
    for (int i = 0; i < length && !(game->chart[game_tile(game, steps[i])] & CHART_HERO); i++)
        if ((i == 0 || search_steps(game->search, steps[i]) <= self->stats.speed) &&
            game->unit_at[game_tile(game, steps[i])] == NOBODY)
            last = i;
    if (last >= 0)
        paths_walk(game, monster, steps[last], out);
}

bool paths_find_place_to_strike(const Game *game, int monster, int hero, int range, Point *place)
{
    Point prey = game->units[hero].at;
    int best = 0;
    for (int i = 0; unit_alive(&game->units[hero]) && i < game->search->reached_count; i++) {
        Point from = game->search->reached[i];
        if (point_distance(from, prey) > best && paths_has_line(game, monster, from, prey, range) &&
            paths_can_stop(game, monster, from)) {
            best = point_distance(from, prey);
            *place = from;
        }
    }
    return best > 0;
}
