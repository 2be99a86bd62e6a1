#include "ui/play/selection.h"

#include "ui/play/aim.h"

enum { DEAD, SPENT, CAN_MOVE, CAN_ATTACK = 1 << 20 /* plus the worth of the attack */ };

static int readiness(const View *view, Search *search, const UnitView *hero)
{
    if (hero->health == 0)
        return DEAD;
    int best = view_can_still_attack(view, hero) ? CAN_MOVE : SPENT;
    for (int i = view->hero_count; i < view->unit_count; i++) {
        Forecast forecast;
        if (aim_forecast(view, search, hero->id, &view->units[i], &forecast) &&
            CAN_ATTACK + aim_worth(forecast) > best)
            best = CAN_ATTACK + aim_worth(forecast);
    }
    return best;
}

Selection selection_after(Selection selection, const View *before, const View *view, Search *search)
{
    selection.aims_ability = false;
    selection.call = 0;
    bool was_in_fight = view_enemy_count(before) > 0;
    bool in_fight = view_enemy_count(view) > 0;
    if (in_fight || was_in_fight)
        selection.is_solo = in_fight;
    const UnitView *current = &view->units[selection.hero];
    bool has_just_attacked = before->units[selection.hero].may_attack && !current->may_attack;
    bool can_go_on = current->moves > 0 || readiness(view, search, current) > CAN_MOVE;
    bool goes_on = was_in_fight && before->turn == view->turn && can_go_on && !has_just_attacked;
    if (current->health > 0 && (!in_fight || goes_on))
        return selection;
    int most = DEAD;
    for (int i = 0; i < view->hero_count; i++) {
        const UnitView *hero = &view->units[(current->id + i) % view->hero_count];
        int ready = readiness(view, search, hero);
        if (ready > most) {
            most = ready;
            selection.hero = hero->id;
        }
    }
    return selection;
}
