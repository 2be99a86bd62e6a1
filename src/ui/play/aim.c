#include "ui/play/aim.h"

#include "game/view/goal.h"
#include "ui/words.h"

#include <string.h>

bool aim_forecast(const View *view, Search *search, int hero, const UnitView *enemy, Forecast *forecast)
{
    Route route;
    bool can_attack = view_route(view, search, hero, enemy->at, &route, NULL);
    *forecast = can_attack ? view_forecast(view, hero, &route)
                           : combat_forecast(view_fighter(&view->units[hero]), view_fighter(enemy));
    return can_attack;
}

int aim_worth(Forecast forecast)
{
    return forecast.dealt.least + forecast.dealt.most - forecast.taken.least - forecast.taken.most +
           100 * ((int)forecast.kills - 3 * (int)forecast.dies);
}

static int best_attacker(const View *view, Search *search, const UnitView *enemy, int otherwise)
{
    int best = otherwise;
    int most = INT32_MIN;
    for (int hero = 0; hero < view->hero_count; hero++) {
        Forecast forecast;
        if (!aim_forecast(view, search, hero, enemy, &forecast))
            continue;
        int worth = aim_worth(forecast);
        if (worth > most) {
            most = worth;
            best = hero;
        }
    }
    return best;
}

static void aim_far(Aim *aim, const View *view, Search *search, AimKind kind)
{
    Point from = view->units[aim->hero].at;
    goal_flood_clear(view, search, from);
    aim->length = search_path(search, aim->at, aim->path, LONGEST_SHOWN_PATH);
    aim->kind = aim->length ? kind : AIM_REFUSED;
    Point obstacle;
    bool is_obstructed = !aim->length && goal_find_obstacle(view, search, from, aim->at, &obstacle);
    error_set(&aim->refusal, "%s",
              is_obstructed ? words_for_obstacle(view, obstacle).text : "No known way leads there.");
}

static void take_route(Aim *aim, const Route *route)
{
    aim->length = route->length;
    memcpy(aim->path, route->steps, route->length * sizeof *route->steps);
    aim->command = command_move(aim->hero, route->steps[route->length - 1]);
}

/* To the harmless tile in reach that is nearest to the one aimed at. */
static void aim_nearer(Aim *aim, const View *view, Search *search)
{
    const UnitView *hero = &view->units[aim->hero];
    Maze chart = view_maze(view);
    Mover mover = route_careful_hero(&chart, hero->at, hero->moves);
    route_arm(&mover, &hero->modifiers);
    route_reach(search, &mover);
    Point best = hero->at;
    for (int i = 1; i < search->reached_count; i++) {
        Point at = search->reached[i];
        if (mover.is_free(&chart, at) && !(view->chart[point_index(at, view->width)] & CHART_OBSTACLE) &&
            point_distance(at, aim->at) < point_distance(best, aim->at))
            best = at;
    }
    Route route;
    aim->is_single_move = view_route(view, search, aim->hero, best, &route, NULL);
    aim->kind = aim->is_single_move ? AIM_APPROACH : AIM_REFUSED;
    if (aim->is_single_move)
        take_route(aim, &route);
}

static void add_call(Aim *aim, Selection selection, const UnitView *monster)
{
    if (!selection.call || (selection.called && selection.called != monster->id))
        return;
    aim->command.call = selection.call;
    if (monster->callable & selection.call)
        return;
    aim->kind = AIM_REFUSED;
    error_set(&aim->refusal, monster->callable ? "It cannot be of that type."
                                               : "Its type is known, so there is nothing to call.");
}

static const Item *item_of(const View *view, Selection selection)
{
    int thing = selection_thing(selection);
    return thing ? &view->rules->items[view->campaign.build.satchel[thing - 1]] : NULL;
}

AbilityAim aim_of_use(const View *view, Selection selection)
{
    const Item *item = item_of(view, selection);
    const Ability *ability = view_ability_of(view, &view->units[selection.hero]);
    if (item)
        return item->range ? item->aim : AIMS_AT_HERO;
    return ability->kind == NO_ABILITY ? AIMS_AT_ENEMY : ability_kind(view->rules, ability)->aim;
}

bool aim_use(const View *view, Selection selection, Point at, Command *command, Error *error)
{
    const Item *item = item_of(view, selection);
    const UnitView *unit = view_unit_at(view, at);
    *command = command_ability(selection.hero, at);
    if (!item)
        return view_ability(view, selection.hero, at, error);
    if (!item->range && !(unit && unit->is_hero))
        return error_set(error, "Choose the hero who uses it.");
    *command = command_use(item->range ? selection.hero : unit->id, selection.thing - 1, at);
    return view_use(view, command->hero, selection.thing - 1, at, error);
}

void aim_at(Aim *aim, const View *view, Search *search, Selection selection, Point at)
{
    *aim = (Aim){.hero = selection.hero, .at = at};
    const UnitView *unit = view_unit_at(view, at);
    if (view->outcome != OUTCOME_PLAYING || view_tile(view, at).sight == SIGHT_UNKNOWN)
        return;
    if (selection.aims_ability) {
        if (aim_of_use(view, selection) == AIMS_AT_SELF) /* so that any tile shows what it would do */
            aim->at = view->units[aim->hero].at;
        aim->kind =
            aim_use(view, selection, aim->at, &aim->command, &aim->refusal) ? AIM_ABILITY : AIM_REFUSED;
        if (unit && !unit->is_hero)
            aim_forecast(view, search, aim->hero, unit, &aim->forecast);
        return;
    }
    if (unit && unit->is_hero) {
        aim->kind = AIM_SELECT;
        return;
    }
    if (unit && !view->units[aim->hero].may_attack)
        aim->hero = best_attacker(view, search, unit, aim->hero);
    if (unit)
        aim_forecast(view, search, aim->hero, unit, &aim->forecast);
    const UnitView *hero = &view->units[aim->hero];
    bool in_fight = view_enemy_count(view) > 0;

    Route route;
    if ((selection.is_solo || in_fight) && view_route(view, search, aim->hero, at, &route, &aim->refusal)) {
        aim->kind = route.is_attack ? AIM_ATTACK : AIM_MOVE;
        take_route(aim, &route);
        if (!route.is_attack && !view->has_bands)
            aim->danger = view_danger(view, search, aim->hero, at);
        if (unit)
            add_call(aim, selection, unit);
    } else if (!in_fight) {
        aim_far(aim, view, search, AIM_TRAVEL);
    } else if (hero->moves == 0 ||
               (unit && (!hero->may_attack || search_steps(search, at) != SEARCH_UNREACHED))) {
        aim->kind = AIM_REFUSED;
    } else if (view_in_fight(view) && view_tile(view, at).sight != SIGHT_LIT) {
        aim->kind = AIM_REFUSED;
        error_set(&aim->refusal, "The room is sealed until the fight ends.");
    } else if (view_in_fight(view)) {
        aim->kind = AIM_REFUSED;
        if (!selection.call && (unit || !(view->chart[point_index(at, view->width)] & CHART_SOLID)))
            aim_nearer(aim, view, search);
    } else {
        aim_far(aim, view, search, AIM_APPROACH);
    }
}
