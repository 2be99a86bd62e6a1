#include "game/route.h"
#include "base/numbers.h"

static unsigned cell_at(const Maze *maze, Point tile)
{
    return maze->cells[point_index(tile, maze->width)];
}

static bool chart_leads_on(const void *chart, Point tile)
{
    return (cell_at(chart, tile) & (CHART_LIT | CHART_SOLID)) == CHART_LIT;
}

static bool chart_is_free(const void *chart, Point tile)
{
    return !(cell_at(chart, tile) & (CHART_HERO | CHART_ENEMY | CHART_SOLID));
}

Mover route_hero(const Maze *chart, Point at, int moves)
{
    return (Mover){*chart, at, moves, chart_leads_on, chart_is_free, .context = chart};
}

static bool chart_is_clear(const void *chart, Point tile)
{
    return (cell_at(chart, tile) & (CHART_LIT | CHART_OBSTACLE | CHART_SOLID)) == CHART_LIT;
}

static bool chart_is_bare(const void *chart, Point tile)
{
    return !(cell_at(chart, tile) & (CHART_HERO | CHART_ENEMY | CHART_SOLID | MAZE_AVOID));
}

Mover route_careful_hero(const Maze *chart, Point at, int moves)
{
    return (Mover){*chart, at, moves, chart_is_clear, chart_is_bare, .context = chart};
}

int route_attack_cost(const Maze *chart, Point target)
{
    return !(cell_at(chart, target) & CHART_SOLID);
}

void route_arm(Mover *mover, const Modifiers *modifiers)
{
    mover->shot = modifiers->of[MODIFIER_RANGE];
    mover->lob = modifiers->of[MODIFIER_THROWS];
    mover->maze.has_costs &= !modifiers->of[MODIFIER_SURE_FOOTED];
}

/* No way leads into terrain that blocks, so between two such tiles the chart cannot show that no wall stands.
 */
static bool is_open(const Maze *maze, Point at, Direction way)
{
    unsigned here = cell_at(maze, at);
    unsigned next = cell_at(maze, point_step(at, way));
    return (here >> way & 1U) || (next >> direction_opposite(way) & 1U) ||
           (here & next & CHART_SOLID && !((here | next) & CHART_ENEMY));
}

bool route_can_strike(const Mover *mover, Point from, Point target)
{
    int distance = point_distance(from, target);
    if (distance == 0 || distance <= mover->lob)
        return distance > 0;
    if (distance > int_max(mover->shot, 1) || (from.x != target.x && from.y != target.y))
        return false;
    Direction way = point_direction(from, target);
    for (Point at = from; !point_equal(at, target); at = point_step(at, way))
        if (!is_open(&mover->maze, at, way) ||
            (!point_equal(at, from) && (cell_at(&mover->maze, at) & (CHART_ENEMY | CHART_COVER))))
            return false;
    return true;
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
    int moves = int_min(mover->moves - route_attack_cost(&mover->maze, enemy), TOP_SPEED - 1);
    int least_cost = INT32_MAX;
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
        Point side = point_step(enemy, way);
        int steps = search_steps(search, side);
        if (steps == SEARCH_UNREACHED || steps > moves || !(cell_at(&mover->maze, enemy) >> way & 1U))
            continue;
        if (steps > 0 && !(mover->sees(mover->context, side) && mover->is_free(mover->context, side)))
            continue;
        int cost = steps * TOP_SPEED + search_avoided(search, side);
        if (cost < least_cost) {
            least_cost = cost;
            best = side;
        }
    }
    /* From afar, as few steps as it can, and then as far off as it can. */
    for (int i = 0; (mover->shot || mover->lob) && i < search->reached_count; i++) {
        Point from = search->reached[i];
        int steps = search_steps(search, from);
        int cost = steps * TOP_SPEED + search_avoided(search, from) - (point_distance(from, enemy) > 1);
        if (cost < least_cost && steps <= moves && route_can_strike(mover, from, enemy) &&
            (steps == 0 || (mover->sees(mover->context, from) && mover->is_free(mover->context, from)))) {
            least_cost = cost;
            best = from;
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
    careful.maze.has_costs = hero->maze.has_costs;
    careful.shot = hero->shot;
    careful.lob = hero->lob;
    route_reach(search, &careful);
    return is_attack ? route_to_enemy(search, &careful, to, route)
                     : route_to_free_tile(search, hero, to, route);
}

bool route_for_hero(Search *search, const Mover *hero, bool may_attack, Command move, Route *route,
                    Error *error)
{
    Point to = move.to;
    route->is_careful = move.careful;
    route->call = move.call;
    unsigned cell = point_inside(to, hero->maze.width, hero->maze.height) ? cell_at(&hero->maze, to) : 0;
    bool is_attack = cell & (CHART_ENEMY | CHART_TARGET);
    if (move.careful && cell && !(cell & CHART_HERO) && (may_attack || !is_attack) &&
        route_round_obstacles(search, hero, to, is_attack, route))
        return true;
    route_reach(search, hero);
    if (cell & CHART_HERO)
        return error_set(error, "A hero stands there.");
    if (is_attack && !may_attack)
        return error_set(error, "This hero has already attacked this turn.");
    if (hero->moves == 0 && (!is_attack || route_attack_cost(&hero->maze, to)))
        return error_set(error, "This hero has no moves left this turn.");
    if (is_attack ? route_to_enemy(search, hero, to, route)
                  : cell && route_to_free_tile(search, hero, to, route))
        return true;
    if ((cell & CHART_SOLID) && !is_attack)
        return error_set(error, "Nobody can stand there, and a blow would do nothing now.");
    return error_set(error, search_steps(search, to) == SEARCH_UNREACHED
                                ? "That is out of reach this turn."
                                : "Every tile beside it within reach is taken.");
}

bool call_check(TypeSet call, TypeSet suspects, Error *error)
{
    if (type_set_size(suspects) < 2)
        return error_set(error, "A call goes with an attack on a monster whose type is still unsure.");
    return (type_set_size(call) == 1 && (call & suspects)) || error_set(error, "It cannot be of that type.");
}
