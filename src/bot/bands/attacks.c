/* What each attack is worth from each side of its target. */
#include "base/numbers.h"
#include "bot/bands/options.h"

enum { WORTH_OF_A_PROBE = ONE_POINT * 3 / 4, WORTH_OF_RECHARGING = ONE_POINT / 2 };

int parting_damage(const Reading *reading, int hero)
{
    Point at = reading->cast.units[hero].at;
    int count = 0;
    for (Direction way = NORTH; !reading->modifiers[hero].of[MODIFIER_NIMBLE] && way < DIRECTION_COUNT;
         way++) {
        int body = position_is_open(reading->position, at, way)
                       ? position_unit_at(reading->position, point_step(at, way))
                       : NOBODY;
        count += body >= reading->cast.hero_count && !reading->fighters[body].never_counters;
    }
    return ONE_POINT * count * reading->cast.rules->warbands.parting;
}

Mover flood_reach(const Reading *reading, int hero, const Maze *chart, Search *search)
{
    const Unit *unit = &reading->cast.units[hero];
    Mover mover = route_careful_hero(chart, unit->at, unit->moves);
    route_arm(&mover, &reading->modifiers[hero]);
    route_reach(search, &mover);
    return mover;
}

typedef struct {
    int damage;    /* to the monster */
    int elsewhere; /* the worth of what it does to others */
    bool moves;    /* out of reach of a counter */
    bool finishes; /* even a monster that holds on */
} Push;

/* Ice and oil are not looked along. */
static Push foresee_push(const Reading *reading, int hero, int monster, Direction way)
{
    const Position *position = reading->position;
    const Unit *unit = &reading->cast.units[monster];
    const Modifiers *pusher = &reading->modifiers[hero];
    int crash = reading->cast.rules->warbands.crash + pusher->of[MODIFIER_CRUSH];
    Push push = {.moves = false};
    if (reading->modifiers[monster].of[MODIFIER_HEAVY] && !pusher->of[MODIFIER_TOPPLES])
        return push;
    Point at = unit->at;
    for (int left = pusher->of[MODIFIER_FORCE]; left >= 0 && !push.damage; left--) {
        if (!position_is_open(position, at, way))
            return (Push){crash, 0, push.moves, false};
        at = point_step(at, way);
        const Terrain *terrain = position_terrain(position, at);
        int body = position_unit_at(position, at);
        if (body != NOBODY)
            return (Push){
                crash,
                body < reading->cast.hero_count
                    ? -reading_cost_of_wound(reading, body, ONE_POINT * reading->cast.rules->warbands.crash)
                    : reading_worth_of_damage(reading, body, crash),
                push.moves, false};
        if (terrain_does(terrain, TERRAIN_SWALLOWS))
            return (Push){reading->modifiers[monster].of[MODIFIER_FLIES] ||
                                  reading->cast.rules->species[unit->species].boss
                              ? 0
                              : unit->health,
                          0, push.moves, true};
        if (terrain->walk == WALK_BLOCKED)
            return (Push){crash + terrain->bursts, 0, push.moves, terrain->bursts > 0};
        push = (Push){reading_hazard(reading, monster, at) / ONE_POINT, 0, true, false};
    }
    return push;
}

/* Of a sweep or a thrust, as if they fell on equals. */
static int worth_of_side_blows(const Reading *reading, int hero, Point target, Direction way)
{
    int worth = 0;
    for (int turn = -1; turn <= 1; turn++) {
        int percent = reading->modifiers[hero].of[turn ? MODIFIER_SWEEPS : MODIFIER_PIERCES];
        Direction side = (Direction)(((int)way + DIRECTION_COUNT + turn) % DIRECTION_COUNT);
        int body = percent && position_is_open(reading->position, target, side)
                       ? position_unit_at(reading->position, point_step(target, side))
                       : NOBODY;
        if (body >= reading->cast.hero_count)
            worth += reading_worth_of_damage(reading, body,
                                             strength_at(reading->fighters[hero].strength, percent));
    }
    return worth;
}

typedef struct {
    const Reading *reading;
    int hero;
    Threats threats;
    int parting, risk_here, liking_here;
} Attacker;

/* With a call that is sure to be right, if `calls`. */
static int worth_of_blow(const Attacker *attacker, int monster, Point stand, int spent, bool calls)
{
    const Reading *reading = attacker->reading;
    int hero = attacker->hero;
    const Unit *target = &reading->cast.units[monster];
    CombatType ours = reading->cast.units[hero].type;
    Fighter foe = reading->fighters[monster];
    foe.strength = strength_at(foe.strength, reading->cast.rules->warbands.counter);
    bool is_beside = point_distance(stand, target->at) == 1;
    bool can_push = is_beside || !reading->modifiers[hero].of[MODIFIER_THROWS];
    bool answers = is_beside && !foe.never_counters && !calls && !reading->fighters[hero].blocks_blow;
    Push push = can_push && (foe.types & types_beaten_by(ours))
                    ? foresee_push(reading, hero, monster, point_direction(stand, target->at))
                    : (Push){0};
    int coming = reading_will_act(reading, monster) ? ONE_POINT * target->stats.strength : 0;
    int blast = reading->modifiers[monster].of[MODIFIER_BURSTS];
    int sum = 0;
    for (TypeSet types = foe.types; types; types &= types - 1) {
        CombatType type = (CombatType)__builtin_ctz(types);
        bool pushes = !foe.blocks_blow && type_set_has(types_beaten_by(ours), type);
        int damage =
            foe.blocks_blow ? 0 : combat_blow((Blow){&reading->fighters[hero], &foe, false}, ours, type);
        bool kills_outright = damage >= target->health;
        damage += pushes ? push.damage : 0;
        bool holds_on = reading->modifiers[monster].of[MODIFIER_HOLDS_ON];
        bool kills = damage >= target->health && (!holds_on || calls || (pushes && push.finishes));
        int taken = kills ? foe.hurts_slayer + blast * is_beside
                    : answers && !(pushes && push.moves)
                        ? combat_blow((Blow){&foe, &reading->fighters[hero], true}, type, ours)
                        : 0;
        sum += reading_worth_of_damage(reading, monster, damage) +
               (kills && holds_on) * reading->life_worth[monster] +
               (kills ||
                (calls && status_of_call(&reading->cast.rules->warbands, ours, foe.types) == STATUS_DAZED)) *
                   coming +
               (pushes && !kills_outright) * push.elsewhere + foe.blocks_blow * 2 * ONE_POINT -
               reading_cost_of_wound(reading, hero, spent + ONE_POINT * taken) *
                   int_max(reading->habits->caution, 50) / 100;
    }
    return sum / int_max(type_set_size(foe.types), 1) +
           worth_of_side_blows(reading, hero, target->at, point_direction(stand, target->at));
}

/* A tile to strike from, and what it is worth whoever is struck. */
typedef struct {
    Point at;
    int spent, worth;
} Stand;

static void prepare(Attacker *attacker)
{
    const Reading *reading = attacker->reading;
    Point at = reading->cast.units[attacker->hero].at;
    attacker->parting = parting_damage(reading, attacker->hero);
    reading_find_threats(reading, attacker->hero, &attacker->threats);
    attacker->risk_here = reading_risk(reading, &attacker->threats, attacker->hero, at, 0) / 2;
    attacker->liking_here = reading_liking(reading, attacker->hero, at);
}

static Stand weigh_stand(const Attacker *attacker, Point at, int steps)
{
    const Reading *reading = attacker->reading;
    const Habits *habits = reading->habits;
    const Unit *hero = &reading->cast.units[attacker->hero];
    Stand stand = {at, steps > 0 ? attacker->parting + reading_hazard(reading, attacker->hero, at) : 0,
                   (hero->type == habits->favourite ? 1 : -1) * habits->zeal * ONE_POINT / 100};
    /* With moves left over it can still step aside, at the price of a parting blow; or go back to where it
     * likes to be. */
    int risk =
        reading_risk(reading, &attacker->threats, attacker->hero, at, stand.spent) - attacker->risk_here;
    stand.worth -=
        int_max(risk, 0) * habits->caution / (hero->moves > steps ? 300 : 100) + steps * ONE_POINT / 12;
    stand.worth += (reading_liking(reading, attacker->hero, at) - attacker->liking_here) /
                   (hero->moves > steps + 1 ? 2 : 1);
    return stand;
}

static void add_attack(Options *options, const Attacker *attacker, int monster, Stand stand)
{
    const Reading *reading = attacker->reading;
    const Habits *habits = reading->habits;
    const Unit *hero = &reading->cast.units[attacker->hero];
    const Unit *target = &reading->cast.units[monster];
    TypeSet types = reading->fighters[monster].types;
    bool calls = habits->reasons && type_set_size(types) == 1 && type_set_size(target->suspected) > 1;
    Option option = {stand.at, command_move(attacker->hero, target->at),
                     stand.worth + worth_of_blow(attacker, monster, stand.at, stand.spent, calls)};
    option.command.call = calls ? types : 0;
    option.worth += (calls ? hero->cooldown : hero->cooldown > 0) * WORTH_OF_RECHARGING;
    option.worth +=
        habits->heeds_types && type_set_size(types) > 1 ? WORTH_OF_A_PROBE * habits->curiosity / 100 : 0;
    options_offer(options, option);
}

void options_add_attacks_by(Options *options, const Reading *reading, int hero, Means means)
{
    const Cast *cast = &reading->cast;
    const Unit *unit = &cast->units[hero];
    const Modifiers *modifiers = &reading->modifiers[hero];
    if (!unit_alive(unit) || unit->has_attacked)
        return;
    int reach = int_max(int_max(modifiers->of[MODIFIER_RANGE], modifiers->of[MODIFIER_THROWS]), 1);
    int near[MOST_READ_UNITS];
    int near_count = 0;
    for (int id = cast->hero_count; id < cast->unit_count; id++)
        if (unit_alive(&cast->units[id]) &&
            point_distance(unit->at, cast->units[id].at) <= unit->moves + reach)
            near[near_count++] = id;
    if (near_count == 0)
        return;
    Maze chart = position_chart(reading->position);
    Mover mover = flood_reach(reading, hero, &chart, means.search);
    Attacker attacker;
    attacker.reading = reading;
    attacker.hero = hero;
    prepare(&attacker);
    for (int i = 0; i < means.search->reached_count; i++) {
        Point at = means.search->reached[i];
        if (i > 0 && (chart.cells[point_index(at, chart.width)] & (CHART_HERO | CHART_ENEMY)))
            continue;
        Stand stand = {.spent = -1};
        for (int j = 0; j < near_count; j++) {
            Point target = cast->units[near[j]].at;
            if (point_distance(at, target) > reach || !route_can_strike(&mover, at, target))
                continue;
            if (stand.spent < 0)
                stand = weigh_stand(&attacker, at, search_steps(means.search, at));
            add_attack(options, &attacker, near[j], stand);
        }
    }
}

void options_add_attacks(Options *options, const Reading *reading, Means means)
{
    for (int hero = 0; hero < reading->cast.hero_count; hero++)
        options_add_attacks_by(options, reading, hero, means);
}
