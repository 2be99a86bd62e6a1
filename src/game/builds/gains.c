/* What a party gains for good. */
#include "base/numbers.h"
#include "game/actions/actions.h"
#include "game/builds/builds.h"

void hero_upgrade(Unit *hero, const Rules *rules, int upgrade)
{
    hero->upgrades |= 1U << upgrade;
    traits_add(rules, &hero->traits, &rules->party_classes[hero->class - 1].upgrades[upgrade].traits);
}

bool party_hold_relic(Game *game, int relic)
{
    Build *build = &game->campaign.build;
    const Relic *row = &game->rules->relics[relic];
    if (build_has_relic(build, relic))
        return false;
    build->relics[build->relic_count++] = (HeldRelic){relic, 0};
    for (int hero = 0; hero < game->hero_count; hero++)
        if (relic_works_for(row, game->units[hero].type))
            traits_add(game->rules, &game->units[hero].traits, &row->traits);
    return true;
}

void party_take_relic(Game *game, int relic, Events *out)
{
    const Relic *row = &game->rules->relics[relic];
    if (party_hold_relic(game, relic))
        effects_apply(game, (Effects){row->effects, row->effect_count}, item_cause(game, 0), out);
}

void party_take_given_relics(Game *game)
{
    Events unseen = {0};
    for (int relic = 0; relic < game->rules->relic_count; relic++)
        if (game->campaign.build.draft.given >> relic & 1U)
            party_take_relic(game, relic, &unseen);
    events_free(&unseen);
}

void party_add_gold(Game *game, int hero, int amount, Events *out)
{
    game->campaign.gold = int_min(game->campaign.gold + amount, TOP_STAT);
    Event event = event_about(game, EVENT_GOLD, hero);
    event.amount = amount;
    if (amount > 0)
        events_add(out, event);
}
