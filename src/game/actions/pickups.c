#include "base/numbers.h"
#include "game/actions/actions.h"
#include "game/actions/fog.h"
#include "game/builds/builds.h"

Cause item_cause(const Game *game, int unit)
{
    return (Cause){unit, NOBODY, game->units[unit].at, .amount = 1};
}

static void consume(Game *game, int unit, const Item *item, Events *out)
{
    ItemEffects room;
    effects_apply(game, item_effects(item, &room), item_cause(game, unit), out);
}

static bool may_take(const Game *game, int unit, const Pickup *pickup)
{
    if (!pickup->present || game_is_sealed(game, pickup) || game->outcome != OUTCOME_PLAYING)
        return false;
    if (!game_is_hero(game, unit))
        return pickup->kind == ENTITY_ITEM && !game->has_bands;
    if (game->has_builds)
        return pickup->kind != ENTITY_SHOP &&
               (pickup->kind != ENTITY_ITEM || build_can_carry_more(&game->campaign.build, game->rules));
    return pickup->kind != ENTITY_SHOP || game->campaign.gold >= game->rules->shop_price;
}

static void announce(const Game *game, EventKind kind, int unit, int what, int amount, Events *out)
{
    Event event = event_about(game, kind, unit);
    event.what = what;
    event.amount = amount;
    events_add(out, event);
}

void unit_pick_up(Game *game, int unit, Events *out)
{
    int index = game->pickup_at[game_tile(game, game->units[unit].at)];
    if (index == NOTHING || !may_take(game, unit, &game->pickups[index]))
        return;
    const Rules *rules = game->rules;
    Campaign *campaign = &game->campaign;
    Pickup *pickup = &game->pickups[index];
    pickup->present = false;
    fog_chart_tile(game, pickup->at);

    switch (pickup->kind) {
    case ENTITY_ITEM:
        if (game->has_builds) {
            satchel_stow(game, unit, pickup->what, out);
            break;
        }
        announce(game, EVENT_ITEM, unit, pickup->what, 0, out);
        consume(game, unit, &rules->items[pickup->what], out);
        break;
    case ENTITY_SHOP:
        campaign->gold -= rules->shop_price;
        announce(game, EVENT_BUY, unit, pickup->what, rules->shop_price, out);
        consume(game, unit, &rules->items[pickup->what], out);
        break;
    case ENTITY_TREASURE:
        campaign->gold = int_min(campaign->gold + rules->treasure_gold, TOP_STAT);
        announce(game, EVENT_GOLD, unit, 0, rules->treasure_gold, out);
        break;
    case ENTITY_TRAP:
        announce(game, EVENT_TRAP, unit, 0, rules->trap_damage, out);
        unit_hurt(game, unit, rules->trap_damage, NOBODY, out);
        break;
    case ENTITY_KEY:
        game->keys_held[pickup->what] = true;
        fog_chart_all(game);
        announce(game, EVENT_KEY, unit, pickup->what, 0, out);
        break;
    case ENTITY_ORB:
        game->outcome =
            campaign->depth < campaign_last_depth(campaign, rules) ? OUTCOME_DESCENDING : OUTCOME_WON;
        announce(game, EVENT_ORB, unit, 0, 0, out);
        break;
    case ENTITY_MONSTER:
    case ENTITY_BOSS: break;
    }
}

void room_unseal(Game *game, int room, Events *out)
{
    for (int i = 0; i < game->pickup_count; i++) {
        const Pickup *pickup = &game->pickups[i];
        if (!pickup->present || game_room_at(game, pickup->at) != room ||
            (pickup->kind != ENTITY_KEY && pickup->kind != ENTITY_ORB) || game_in_fight(game))
            continue;
        fog_chart_tile(game, pickup->at);
        events_add(out, (Event){EVENT_UNSEAL, .seen = true, .at = pickup->at});
        int standing = game->unit_at[game_tile(game, pickup->at)];
        if (standing != NOBODY)
            unit_pick_up(game, standing, out);
    }
}
