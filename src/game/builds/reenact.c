#include "game/builds/reenact.h"

#include "base/numbers.h"
#include "game/actions/actions.h"
#include "game/builds/builds.h"
#include "game/descent.h"

/* Every command answers an open offer, and only a purchase leaves it open. Leaving one has no event. */
ReenactedBuild build_reenact_begin(Game *game, const Event *events, int count)
{
    if (game->offer.kind != OFFER_SHOP || count == 0 || events[0].kind != EVENT_CHOICE)
        game->offer = (PartyOffer){.kind = OFFER_NONE};
    return (ReenactedBuild){.aim = game->units[0].at, .edge = WHEN_EQUAL};
}

static OfferCard card_of(const Event *choice)
{
    return (OfferCard){(CardKind)choice->what, choice->other, choice->unit, .price = choice->amount};
}

static Pickup *pickup_of_kind(const Game *game, Point at, EntityKind kind)
{
    int index = game->pickup_at[game_tile(game, at)];
    return index != NOTHING && game->pickups[index].kind == kind ? &game->pickups[index] : NULL;
}

bool build_event_fits(const Game *game, const Event *event)
{
    const Rules *rules = game->rules;
    bool is_on_floor = floor_plan_room_at(game->plan, event->at) != NO_ROOM;
    if (!game->has_builds)
        return false;
    if (event->kind == EVENT_CHOICE)
        return card_fits(game, card_of(event), event->species);
    if (event->kind == EVENT_RELIC || event->kind == EVENT_UPGRADE)
        return card_fits(game,
                         (OfferCard){event->kind == EVENT_RELIC ? CARD_RELIC : CARD_UPGRADE, event->what,
                                     .hero = event->unit},
                         0);
    if (event->kind != EVENT_OFFER)
        return is_on_floor && event->what < rules->item_count;
    if (event->what == OFFER_NONE || game_in_fight(game))
        return false;
    return event->what < OFFER_SHOP ||
           (is_on_floor && (event->what == OFFER_SHOP ? pickup_of_kind(game, event->at, ENTITY_SHOP) != NULL
                                                      : event->amount < rules->shrine_count));
}

static PartyOffer shrine_offer(const Game *game, const Event *event)
{
    PartyOffer offer = {OFFER_SHRINE, .shrine = event->amount, .at = event->at};
    int visitor = 0;
    for (int hero = 0; hero < game->hero_count; hero++)
        visitor =
            unit_alive(&game->units[hero]) && point_equal(game->units[hero].at, event->at) ? hero : visitor;
    const Shrine *shrine = &game->rules->shrines[offer.shrine];
    for (int i = 0; i < shrine->trade_count; i++)
        offer.cards[offer.card_count++] =
            (OfferCard){CARD_TRADE, i, visitor, .price = shrine->trades[i].price};
    return offer;
}

static void open_offer(Game *game, const Event *event)
{
    Build *build = &game->campaign.build;
    OfferKind kind = (OfferKind)event->what;
    build->owed_relics -= kind == OFFER_RELIC && build->owed_relics > 0;
    build->owed_upgrades -= kind == OFFER_UPGRADE && build->owed_upgrades > 0;
    build->owed_things -= kind == OFFER_THING && build->owed_things > 0;
    Events unwanted = {0};
    offers_open(game,
                kind == OFFER_SHRINE ? shrine_offer(game, event)
                : kind == OFFER_SHOP ? cards_draw_shop(game, pickup_of_kind(game, event->at, ENTITY_SHOP))
                                     : cards_draw_reward(game, kind),
                &unwanted);
    events_free(&unwanted);
}

static void sell(Game *game, OfferCard card)
{
    PartyOffer *offer = &game->offer;
    for (int i = 0; i < offer->card_count; i++) {
        if (offer->cards[i].kind != card.kind || offer->cards[i].what != card.what)
            continue;
        offer->cards[i].is_sold = true;
        game->pickups[game->pickup_at[game_tile(game, offer->at)]].sold |= 1 << i;
    }
}

static void choose(Game *game, OfferCard card, int shrine, Events *out)
{
    const Rules *rules = game->rules;
    Effects effects = {NULL, 0};
    game->campaign.gold = int_max(game->campaign.gold - card.price, 0);
    if (game->offer.kind == OFFER_SHOP)
        sell(game, card);
    switch (card.kind) {
    case CARD_RELIC:
        if (party_hold_relic(game, card.what))
            effects = (Effects){rules->relics[card.what].effects, rules->relics[card.what].effect_count};
        break;
    case CARD_TRADE: {
        const Trade *trade = &rules->shrines[shrine].trades[card.what];
        effects = (Effects){trade->effects, trade->effect_count};
        break;
    }
    case CARD_UPGRADE:
    case CARD_PERK: offers_take_card(game, card, shrine, out); break;
    case CARD_THING: break; /* its own event follows */
    }
    effects_apply_unlogged(game, effects, item_cause(game, card.hero), out);
}

static void stow(Game *game, const Event *event, bool is_from_floor)
{
    Build *build = &game->campaign.build;
    Pickup *item = is_from_floor ? pickup_of_kind(game, event->at, ENTITY_ITEM) : NULL;
    if (item)
        item->present = item->believed = false;
    if (build->carried_count < MOST_CARRIED)
        build->satchel[build->carried_count++] = event->what;
}

static void use(Game *game, const Event *event, Events *out)
{
    Build *build = &game->campaign.build;
    build->carried_count -= event->amount <= build->carried_count;
    for (int i = event->amount - 1; i < build->carried_count; i++)
        build->satchel[i] = build->satchel[i + 1];
    ItemEffects room;
    effects_apply_unlogged(game, item_effects(&game->rules->items[event->what], &room),
                           (Cause){event->unit, event->other, event->at, .amount = 1}, out);
}

static void react(Game *game, const Event *event, const ReenactedBuild *command, Events *out)
{
    const Rules *rules = game->rules;
    const Unit *hero = &game->units[event->unit];
    Build *build = &game->campaign.build;
    bool is_relic = event->kind == EVENT_RELIC;
    const Passive *passive = is_relic ? &rules->relics[event->what].passive
                                      : &rules->party_classes[hero->class - 1].upgrades[event->what].passive;
    Cause cause = {event->unit, event->other, event->amount == ON_ABILITY ? command->aim : hero->at,
                   .amount = 1, .shown = 1U << command->edge};
    for (int i = 0; i < passive->reaction_count; i++)
        if ((int)passive->reactions[i].on == event->amount)
            effects_apply_unlogged(game, reaction_effects(&passive->reactions[i]), cause, out);
    for (int i = 0; is_relic && i < build->relic_count; i++)
        build->relics[i].uses += build->relics[i].relic == event->what && build->relics[i].uses < TOP_STAT;
}

void build_reenact(Game *game, const Event *event, ReenactedBuild *command, Events *out)
{
    Build *build = &game->campaign.build;
    EventKind kind = event->kind;
    if (kind == EVENT_OFFER) {
        open_offer(game, event);
    } else if (kind == EVENT_CHOICE) {
        command->has_chosen = true;
        choose(game, card_of(event), event->species, out);
    } else if (kind == EVENT_STOW) {
        stow(game, event, !command->has_chosen);
    } else if (kind == EVENT_USE) {
        use(game, event, out);
    } else if (kind == EVENT_RELIC || kind == EVENT_UPGRADE) {
        react(game, event, command, out);
    } else if (kind == EVENT_ABILITY) {
        command->aim = event->at;
    } else if (kind == EVENT_STRIKE && game_is_hero(game, event->unit)) {
        command->edge = event->edge > 0 ? WHEN_ADVANTAGE : event->edge < 0 ? WHEN_DISADVANTAGE : WHEN_EQUAL;
    } else if (kind == EVENT_CALL) {
        *(event->amount ? &build->right_calls : &build->wrong_calls) += 1;
    } else if (kind == EVENT_FIGHT_ENDS) {
        build->fights_won++;
    }
}
