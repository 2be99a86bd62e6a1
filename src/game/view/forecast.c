/* The forecast of an attack: what the rules make of it, for each guess at what is hidden. */
#include "base/hash.h"
#include "base/numbers.h"
#include "game/game.h"
#include "game/view/preview.h"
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
    uint32_t struck = 0;
    for (int i = 0; enemy && i < 2 * type_set_size(enemy->types); i += 1 + view->has_bands) {
        Guess guess = {(int)(enemy - view->units), type_set_member(enemy->types, i / 2), i % 2};
        const Events *events = simulation_run(view, guess, attack);
        Forecast one = read_events(events, attack.hero, guess.monster);
        for (int j = 0; j < events->count; j++)
            struck |= simulation_struck_place(&events->items[j]);
        all = i == 0 ? one
                     : (Forecast){span(all.dealt, one.dealt), span(all.taken, one.taken),
                                  either(all.kills, one.kills), either(all.dies, one.dies)};
    }
    int place = enemy ? (int)(enemy - view->units) : MOST_PREVIEWED_UNITS;
    if (place >= MOST_PREVIEWED_UNITS || !simulation_count_unsure(view, struck & ~(UINT32_C(1) << place)))
        return all;
    /* What the attack does to another monster can come back on these two. */
    Preview preview;
    view_preview(view, attack, &preview);
    const UnitPreview *hero = &preview.units[attack.hero];
    return (Forecast){preview.units[place].damage, hero->damage, preview.units[place].dies, hero->dies};
}

/* Of all that the events say, but for the naming of relics. */
static uint64_t outcome_of(const Events *events, uint64_t *named)
{
    uint64_t hash = 0;
    for (const Event *event = events->items; event < events->items + events->count; event++) {
        if (event->kind == EVENT_RELIC)
            *named |= UINT64_C(1) << event->what;
        else
            hash = hash_add(hash, (uint64_t)event->kind << 56 ^ (uint64_t)event->amount << 32 ^
                                      (uint64_t)event->at.x << 16 ^ (uint64_t)event->at.y);
    }
    return hash;
}

/* A relic that reacts says so itself. One that gives traits is found by playing the attack without them. */
uint64_t view_relics_in_attack(const View *view, Command attack)
{
    const Build *build = &view->campaign.build;
    const UnitView *enemy = view_unit_at(view, attack.to);
    uint64_t named = 0;
    for (int i = 0; enemy && build->relic_count && i < type_set_size(enemy->types); i++) {
        Guess guess = {(int)(enemy - view->units), .type = type_set_member(enemy->types, i)};
        uint64_t outcome = outcome_of(simulation_run(view, guess, attack), &named);
        for (int j = 0; j < build->relic_count; j++) {
            const Relic *relic = &view->rules->relics[build->relics[j].relic];
            int trait = amounts_next(relic->traits.of, MOST_TRAITS, 0);
            Game *game = trait < MOST_TRAITS &&
                                 relic_works_for(relic, type_set_member(view->units[attack.hero].types, 0))
                             ? simulation_game(view, guess)
                             : NULL;
            if (!game)
                continue;
            for (uint8_t *has = game->units[attack.hero].traits.of; trait < MOST_TRAITS; trait++)
                has[trait] = (uint8_t)int_max(has[trait] - relic->traits.of[trait], 0);
            uint64_t ignored = 0;
            if (outcome_of(simulation_submit(view, game, attack), &ignored) != outcome)
                named |= UINT64_C(1) << build->relics[j].relic;
        }
    }
    return named;
}
