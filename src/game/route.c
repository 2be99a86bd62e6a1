#include "game/route.h"

static unsigned cell_at(const Maze *maze, Point tile)
{
    return maze->cells[point_index(tile, maze->width)];
}

static bool chart_is_lit(const void *chart, Point tile)
{
    return cell_at(chart, tile) & CHART_LIT;
}

static bool chart_is_free(const void *chart, Point tile)
{
    return !(cell_at(chart, tile) & (CHART_HERO | CHART_ENEMY));
}

Mover route_hero(const Maze *chart, Point at, int moves)
{
    return (Mover){*chart, at, moves, chart_is_lit, chart_is_free, chart};
}

static bool chart_is_clear(const void *chart, Point tile)
{
    return (cell_at(chart, tile) & (CHART_LIT | CHART_OBSTACLE)) == CHART_LIT;
}

static bool chart_is_bare(const void *chart, Point tile)
{
    return !(cell_at(chart, tile) & (CHART_HERO | CHART_ENEMY | MAZE_AVOID));
}

Mover route_careful_hero(const Maze *chart, Point at, int moves)
{
    return (Mover){*chart, at, moves, chart_is_clear, chart_is_bare, chart};
}

void route_reach(Search *search, const Mover *mover)
{
    search_flood(search, mover->maze, mover->at, mover->moves, mover->sees, mover->context);
}

bool route_to_free_tile(const Search *search, const Mover *mover, Point tile, Route *route)
{
    if (search_steps(search, tile) <= 0 || !mover->is_free(mover->context, tile))
        return false;
    route->length = search_path(search, tile, route->steps, TOP_SPEED);
    route->is_attack = false;
    return true;
}

bool route_to_enemy(const Search *search, const Mover *mover, Point enemy, Route *route)
{
    Point best = enemy;
    int least_cost = INT32_MAX;
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
        Point side = point_step(enemy, way);
        int steps = search_steps(search, side);
        if (steps == SEARCH_UNREACHED || steps >= mover->moves || !(cell_at(&mover->maze, enemy) >> way & 1U))
            continue;
        if (steps > 0 && !(mover->sees(mover->context, side) && mover->is_free(mover->context, side)))
            continue;
        int cost = steps * TOP_SPEED + search_avoided(search, side);
        if (cost < least_cost) {
            least_cost = cost;
            best = side;
        }
    }
    if (least_cost == INT32_MAX)
        return false;
    route->length = search_path(search, best, route->steps, TOP_SPEED - 1);
    route->steps[route->length++] = enemy;
    route->is_attack = true;
    return true;
}

static bool route_round_obstacles(Search *search, const Mover *hero, Point to, bool is_attack, Route *route)
{
    Mover careful = route_careful_hero(hero->context, hero->at, hero->moves);
    route_reach(search, &careful);
    return is_attack ? route_to_enemy(search, &careful, to, route)
                     : route_to_free_tile(search, hero, to, route);
}

bool route_for_hero(Search *search, const Mover *hero, bool may_attack, Command move, Route *route,
                    Error *error)
{
    Point to = move.to;
    route->is_careful = move.careful;
    unsigned cell = point_inside(to, hero->maze.width, hero->maze.height) ? cell_at(&hero->maze, to) : 0;
    if (move.careful && cell && !(cell & CHART_HERO) && (may_attack || !(cell & CHART_ENEMY)) &&
        route_round_obstacles(search, hero, to, cell & CHART_ENEMY, route))
        return true;
    route_reach(search, hero);
    if (cell & CHART_HERO)
        return error_set(error, "A hero stands there.");
    if ((cell & CHART_ENEMY) && !may_attack)
        return error_set(error, "This hero has already attacked this turn.");
    if (hero->moves == 0)
        return error_set(error, "This hero has no moves left this turn.");
    if (search_steps(search, to) == SEARCH_UNREACHED)
        return error_set(error, "That is out of reach this turn.");
    if (!(cell & CHART_ENEMY))
        return route_to_free_tile(search, hero, to, route);
    return route_to_enemy(search, hero, to, route) ||
           error_set(error, "Every tile beside it within reach is taken.");
}
