/* Abilities, carried things and blows at terrain do too many things to foresee, so each is tried out on a
 * copy. */
#include "base/numbers.h"
#include "bot/bands/options.h"

/* A cage is worth opening, though no single blow at it shows that. */
enum { WORTH_OF_A_BLOW_AT_A_CAGE = 5 * ONE_POINT, COST_OF_A_THING = 6 * ONE_POINT };

typedef struct {
    Options *options;
    const Reading *reading;
    Means means;
    int worth_now; /* or INT32_MIN until it is needed */
    int tries_left;
} Trials;

static void try_out(Trials *trials, Option option)
{
    if (trials->tries_left-- <= 0)
        return;
    if (trials->worth_now == INT32_MIN)
        trials->worth_now = reading_worth_in_turn(trials->reading);
    position_copy(trials->means.scratch, trials->reading->position);
    if (!option_play(trials->means.scratch, &option))
        return;
    Reading after;
    reading_make(&after, trials->means.scratch, trials->reading->habits);
    option.worth += reading_worth_in_turn(&after) - trials->worth_now;
    if (option.worth > 0)
        options_offer(trials->options, option);
}

/* From each side that the hero can walk to. */
static void try_each_side(Trials *trials, Option option)
{
    const Reading *reading = trials->reading;
    int hero = option.command.hero;
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
        option.stand = point_step(option.command.to, way);
        int steps = search_steps(trials->means.search, option.stand);
        if (steps != SEARCH_UNREACHED && steps <= reading->cast.units[hero].moves &&
            position_is_open(reading->position, option.command.to, way) &&
            (steps == 0 || position_unit_at(reading->position, option.stand) == NOBODY))
            try_out(trials, option);
    }
}

/* A free tile is tried only beside a monster, or at the end of the range. */
static bool is_worth_landing_on(const Cast *cast, Point from, Point to, int range)
{
    for (int id = cast->hero_count; id < cast->unit_count; id++)
        if (unit_alive(&cast->units[id]) && point_distance(cast->units[id].at, to) == 1)
            return true;
    return point_distance(from, to) == range && (from.x == to.x || from.y == to.y);
}

/* Aims a command, which is at an ability or at a thing in the satchel, wherever that might be of use. */
static void try_aims(Trials *trials, Option option, AbilityAim aim, int range)
{
    const Position *position = trials->reading->position;
    const Cast *cast = &trials->reading->cast;
    Point from = option.stand;
    for (int id = 0; aim != AIMS_AT_FREE_TILE && id < cast->unit_count; id++) {
        option.command.to = cast->units[id].at;
        if (!unit_alive(&cast->units[id]) || (aim == AIMS_AT_TILE && id < cast->hero_count))
            continue;
        if (aim == AIMS_AT_ENEMY && range == 1 && id >= cast->hero_count)
            try_each_side(trials, option);
        else if (position_may_use(position, option.command))
            try_out(trials, option);
    }
    for (int y = -range; aim == AIMS_AT_FREE_TILE && trials->tries_left > 0 && y <= range; y++)
        for (int x = abs(y) - range; x <= range - abs(y); x++) {
            option.command.to = (Point){from.x + x, from.y + y};
            if (is_worth_landing_on(cast, from, option.command.to, range) &&
                position_may_use(position, option.command))
                try_out(trials, option);
        }
}

static void try_ability(Trials *trials, int hero)
{
    const Cast *cast = &trials->reading->cast;
    const Ability *ability = position_ability(trials->reading->position, hero);
    Point from = cast->units[hero].at;
    try_aims(trials, (Option){from, command_ability(hero, from), 0}, ability_kind(cast->rules, ability)->aim,
             ability->range);
}

/* A throw is tried for the hero nearest to the band. A thing must do more than an ability to be worth using
 * up. */
static void try_things(Trials *trials)
{
    const Cast *cast = &trials->reading->cast;
    const Build *build = position_build(trials->reading->position);
    int thrower = NOBODY;
    int least = INT32_MAX;
    for (int hero = 0; build->carried_count && hero < cast->hero_count; hero++) {
        int steps = 0;
        for (int id = cast->hero_count; id < cast->unit_count; id++)
            steps += unit_alive(&cast->units[id]) * point_distance(cast->units[hero].at, cast->units[id].at);
        if (unit_alive(&cast->units[hero]) && steps < least) {
            least = steps;
            thrower = hero;
        }
    }
    int cost = cast->fight->aim == AIM_SLAY_BOSS || !build_can_carry_more(build, cast->rules)
                   ? COST_OF_A_THING / 3
                   : COST_OF_A_THING;
    for (int place = 0; place < build->carried_count; place++) {
        const Item *item = &cast->rules->items[build->satchel[place]];
        for (int hero = 0; hero < cast->hero_count; hero++) {
            const Unit *unit = &cast->units[hero];
            Option option = {unit->at, command_use(hero, place, unit->at), -cost};
            if (item->range && hero == thrower)
                try_aims(trials, option, item->aim, item->range);
            else if (!item->range && unit_alive(unit) &&
                     (item->for_fights ? unit->has_attacked : 2 * unit->health < unit->stats.health))
                try_out(trials, option);
        }
    }
}

static void try_terrain(Trials *trials, int hero, const Maze *chart)
{
    const Reading *reading = trials->reading;
    const Unit *unit = &reading->cast.units[hero];
    int reach = unit->moves + 1;
    for (int y = int_max(unit->at.y - reach, 0); y <= int_min(unit->at.y + reach, chart->height - 1); y++)
        for (int x = int_max(unit->at.x - reach, 0); x <= int_min(unit->at.x + reach, chart->width - 1);
             x++) {
            Point at = {x, y};
            if (!(chart->cells[point_index(at, chart->width)] & CHART_TARGET))
                continue;
            bool is_cage = terrain_does(position_terrain(reading->position, at), TERRAIN_CAPTIVE) &&
                           reading->cast.fight->aim == AIM_FREE_CAPTIVE;
            try_each_side(
                trials,
                (Option){.command = command_move(hero, at),
                         .worth = is_cage ? WORTH_OF_A_BLOW_AT_A_CAGE * unit->stats.strength / 4 : 0});
        }
}

static bool has_ability_ready(const Reading *reading, int hero, Means means)
{
    const Unit *unit = &reading->cast.units[hero];
    return unit_alive(unit) && unit->cooldown == 0 && !unit->has_used_ability &&
           !(means.barred >> hero & 1U) && position_ability(reading->position, hero)->kind != NO_ABILITY;
}

void options_add_ability(Options *options, const Reading *reading, int hero, int most_tries, Means means)
{
    if (!has_ability_ready(reading, hero, means))
        return;
    Maze chart = position_chart(reading->position);
    if (position_ability(reading->position, hero)->range == 1)
        flood_reach(reading, hero, &chart, means.search);
    try_ability(&(Trials){options, reading, means, INT32_MIN, most_tries}, hero);
}

void options_add_trials(Options *options, const Reading *reading, Means means)
{
    Trials trials = {options, reading, means, INT32_MIN, INT32_MAX};
    Maze chart = position_chart(reading->position);
    for (int hero = 0; hero < reading->cast.hero_count; hero++) {
        const Unit *unit = &reading->cast.units[hero];
        bool is_ready = has_ability_ready(reading, hero, means);
        if (!unit_alive(unit) || (!is_ready && unit->has_attacked))
            continue;
        flood_reach(reading, hero, &chart, means.search);
        if (is_ready)
            try_ability(&trials, hero);
        if (!unit->has_attacked)
            try_terrain(&trials, hero, &chart);
    }
    try_things(&trials);
}
