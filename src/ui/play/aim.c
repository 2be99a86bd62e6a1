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

void aim_at(Aim *aim, const View *view, Search *search, Selection selection, Point at)
{
    *aim = (Aim){.hero = selection.hero, .at = at};
    const UnitView *unit = view_unit_at(view, at);
    if (view->outcome != OUTCOME_PLAYING || view_tile(view, at).sight == SIGHT_UNKNOWN)
        return;
    if (selection.aims_ability) {
        aim->kind = view_ability(view, aim->hero, at, &aim->refusal) ? AIM_ABILITY : AIM_REFUSED;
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
        aim->length = route.length;
        memcpy(aim->path, route.steps, route.length * sizeof *route.steps);
        if (!route.is_attack)
            aim->danger = view_danger(view, search, aim->hero, at);
    } else if (!in_fight) {
        aim_far(aim, view, search, AIM_TRAVEL);
    } else if (hero->moves == 0 ||
               (unit && (!hero->may_attack || search_steps(search, at) != SEARCH_UNREACHED))) {
        aim->kind = AIM_REFUSED;
    } else {
        aim_far(aim, view, search, AIM_APPROACH);
    }
}
