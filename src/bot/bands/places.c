/* Where a hero should end its turn. */
#include "base/numbers.h"
#include "bot/bands/options.h"

enum { COST_OF_A_STEP = ONE_POINT / 2, COST_OF_TRAMPLING = 2 * ONE_POINT, LEAST_GAIN = ONE_POINT / 6 };

static int open_sides(const Reading *reading, const Maze *chart, Point at)
{
    int count = 0;
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
        count +=
            position_is_open(reading->position, at, way) &&
            !(chart->cells[point_index(point_step(at, way), chart->width)] & (CHART_HERO | CHART_OBSTACLE)) &&
            position_terrain(reading->position, point_step(at, way))->walk != WALK_BLOCKED;
    return count;
}

static int steps_from_party(const Cast *cast, int hero, Point at)
{
    int steps = 0;
    for (int other = 0; other < cast->hero_count; other++)
        steps +=
            other != hero && unit_alive(&cast->units[other]) ? point_distance(at, cast->units[other].at) : 0;
    return steps;
}

/* One that it may beat, and failing that the nearest. */
static Point quarry_of(const Reading *reading, int hero)
{
    const Cast *cast = &reading->cast;
    Point quarry = cast->units[hero].at;
    int least = INT32_MAX;
    for (int id = cast->hero_count; id < cast->unit_count; id++) {
        if (!unit_alive(&cast->units[id]))
            continue;
        TypeSet types = reading->fighters[id].types;
        int cost = point_distance(cast->units[hero].at, cast->units[id].at) -
                   4 * type_set_size(types & types_beaten_by(cast->units[hero].type)) /
                       int_max(type_set_size(types), 1);
        if (cost < least) {
            least = cost;
            quarry = cast->units[id].at;
        }
    }
    return quarry;
}

void options_add_places(Options *options, const Reading *reading, int hero, Means means)
{
    const Habits *habits = reading->habits;
    const Unit *unit = &reading->cast.units[hero];
    if (!unit_alive(unit) || unit->moves == 0)
        return;
    Maze chart = position_chart(reading->position);
    Mover mover = flood_reach(reading, hero, &chart, means.search);
    Threats threats;
    reading_find_threats(reading, hero, &threats);
    int parting = parting_damage(reading, hero);
    Point quarry = quarry_of(reading, hero);
    /* Even one that would rather wait knows that fury is coming. */
    int eagerness = reading->cast.fight->turn >= reading->cast.rules->warbands.fury_turn
                        ? int_max(habits->eagerness, 100)
                        : habits->eagerness;
    int cost_here = 0;
    for (int i = 0; i < means.search->reached_count; i++) {
        Point at = means.search->reached[i];
        unsigned cell = chart.cells[point_index(at, chart.width)];
        if (i > 0 && (cell & (CHART_HERO | CHART_SOLID)))
            continue;
        int spent = i > 0 ? parting + reading_hazard(reading, hero, at) : 0;
        int cost =
            (reading_cost_of_wound(reading, hero, spent) + reading_risk(reading, &threats, hero, at, spent)) *
                habits->caution / 100 +
            int_max(point_distance(at, quarry) - (unit->stats.speed - 1) - reading_extra_reach(reading, hero),
                    0) *
                COST_OF_A_STEP * eagerness / 100 +
            (i > 0 && !spent && !mover.is_free(&chart, at)) * COST_OF_TRAMPLING -
            reading_liking(reading, hero, at);
        if (habits->huddling)
            cost += steps_from_party(&reading->cast, hero, at) * habits->huddling * ONE_POINT / 400;
        if (habits->cover)
            cost += open_sides(reading, &chart, at) * habits->cover * ONE_POINT / 100;
        cost_here = i == 0 ? cost : cost_here;
        if (cost_here - cost > LEAST_GAIN)
            options_offer(options, (Option){at, command_move(hero, at), cost_here - cost});
    }
}
