/* The forecast of an attack: what the rules make of it, for each guess at what is hidden. */
#include "base/numbers.h"
#include "game/view/simulation.h"

static Forecast read_events(const Events *events, int hero, int enemy)
{
    Forecast result = {0};
    for (int i = 0; i < events->count; i++) {
        const Event *event = &events->items[i];
        if ((event->kind == EVENT_STRIKE && event->other == enemy) ||
            (event->kind == EVENT_HURT && event->unit == enemy))
            result.dealt.most += event->amount;
        if ((event->kind == EVENT_COUNTER && event->other == hero) ||
            ((event->kind == EVENT_SPORES || event->kind == EVENT_TRAP || event->kind == EVENT_HURT) &&
             event->unit == hero))
            result.taken.most += event->amount;
        if (event->kind == EVENT_DEATH && event->unit == enemy)
            result.kills = SURELY;
        if (event->kind == EVENT_DEATH && event->unit == hero)
            result.dies = SURELY;
    }
    result.dealt.least = result.dealt.most;
    result.taken.least = result.taken.most;
    return result;
}

static Likelihood either(Likelihood one, Likelihood other)
{
    return one == other ? one : MAYBE;
}

static Range span(Range one, Range other)
{
    return (Range){int_min(one.least, other.least), int_max(one.most, other.most)};
}

Forecast view_forecast(const View *view, int hero, const Route *attack)
{
    return view_forecast_command(view, command_move(hero, attack->steps[attack->length - 1]));
}

Forecast view_forecast_command(const View *view, Command attack)
{
    const UnitView *enemy = view_unit_at(view, attack.to);
    Forecast all = {0};
    for (int i = 0; enemy && i < 2 * type_set_size(enemy->types); i += 1 + view->has_bands) {
        Guess guess = {(int)(enemy - view->units), type_set_member(enemy->types, i / 2), i % 2};
        Forecast one = read_events(simulation_run(view, guess, attack), attack.hero, guess.monster);
        all = i == 0 ? one
                     : (Forecast){span(all.dealt, one.dealt), span(all.taken, one.taken),
                                  either(all.kills, one.kills), either(all.dies, one.dies)};
    }
    return all;
}
