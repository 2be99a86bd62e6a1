/* Draws the cards of an offer. */
#include "base/memory.h"
#include "game/builds/builds.h"

/* A relic is likelier for each relic and class of its family that the party has, so that builds come
 * together. */
enum { RELIC_WEIGHT = 4, KIN_WEIGHT = 1, UPGRADE_WEIGHT = 24, PERK_WEIGHT = 1 };

static bool may_offer(const Game *game, int relic)
{
    const Build *build = &game->campaign.build;
    const Relic *row = &game->rules->relics[relic];
    bool has_user = false;
    for (int hero = 0; hero < game->hero_count; hero++)
        has_user |= relic_works_for(row, game->units[hero].type);
    const Effect *loss = effects_find((Effects){row->effects, row->effect_count}, EFFECT_LOSE_LIFE);
    return has_user && !(build->draft.locked >> relic & 1U) && !build_has_relic(build, relic) &&
           (!loss || game->campaign.lives > 1);
}

static void draw_relics(const Game *game, Random *random, PartyOffer *offer)
{
    const Rules *rules = game->rules;
    const Build *build = &game->campaign.build;
    int kin[FAMILY_COUNT] = {0};
    for (int i = 0; i < build->relic_count; i++)
        kin[rules->relics[build->relics[i].relic].family]++;
    for (int hero = 0; hero < game->hero_count; hero++)
        kin[game->units[hero].class ? rules->party_classes[game->units[hero].class - 1].family
                                    : FAMILY_NONE]++;
    kin[FAMILY_NONE] = 0;
    int weights[MOST_RELICS] = {0};
    for (int i = 0; i < rules->relic_count; i++)
        weights[i] = may_offer(game, i) * (RELIC_WEIGHT + KIN_WEIGHT * kin[rules->relics[i].family]);
    for (int relic = 0; offer->card_count < MOST_CARDS &&
                        (relic = random_weighted(random, weights, rules->relic_count)) >= 0;) {
        offer->cards[offer->card_count++] = (OfferCard){CARD_RELIC, .what = relic};
        /* Three of one family would be no choice. */
        for (int i = 0; i < rules->relic_count; i++)
            weights[i] = i == relic                                               ? 0
                         : rules->relics[i].family == rules->relics[relic].family ? (weights[i] + 3) / 4
                                                                                  : weights[i];
    }
}

/* Each card is for another hero. */
static void draw_upgrades(const Game *game, Random *random, PartyOffer *offer)
{
    enum { EACH = MOST_UPGRADES + MOST_PERKS };
    const Rules *rules = game->rules;
    int weights[MOST_HEROES * EACH] = {0};
    for (int hero = 0; hero < game->hero_count; hero++) {
        const Unit *unit = &game->units[hero];
        for (int i = 0; unit->class && i < rules->party_classes[unit->class - 1].upgrade_count; i++)
            weights[hero * EACH + i] = UPGRADE_WEIGHT * !(unit->upgrades >> i & 1U);
        for (int i = 0; i < rules->perk_count; i++)
            weights[hero * EACH + MOST_UPGRADES + i] = PERK_WEIGHT * !(unit->perks >> i & 1U);
    }
    for (int drawn = 0; offer->card_count < MOST_CARDS &&
                        (drawn = random_weighted(random, weights, COUNT_OF(weights))) >= 0;) {
        int hero = drawn / EACH;
        int what = drawn % EACH;
        offer->cards[offer->card_count++] = what < MOST_UPGRADES
                                                ? (OfferCard){CARD_UPGRADE, what, .hero = hero}
                                                : (OfferCard){CARD_PERK, what - MOST_UPGRADES, .hero = hero};
        for (int i = 0; i < EACH; i++)
            weights[hero * EACH + i] = 0;
    }
}

int cards_draw_thing(const Rules *rules, Random *random, unsigned passed_over)
{
    int weights[MOST_ITEMS] = {0};
    int stock = 0;
    for (int i = 0; i < rules->item_count; i++)
        stock += rules->items[i].stock;
    for (int i = 0; i < rules->item_count; i++)
        weights[i] = passed_over >> i & 1U ? 0 : stock ? rules->items[i].stock : rules->items[i].frequency;
    return random_weighted(random, weights, rules->item_count);
}

static void draw_things(const Rules *rules, Random *random, int price, PartyOffer *offer)
{
    unsigned drawn = 0;
    for (int i = 0; i < offer->card_count; i++)
        drawn |= offer->cards[i].kind == CARD_THING ? 1U << offer->cards[i].what : 0;
    for (int item = 0; offer->card_count < MOST_CARDS && (item = cards_draw_thing(rules, random, drawn)) >= 0;
         drawn |= 1U << item)
        offer->cards[offer->card_count++] = (OfferCard){CARD_THING, item, .price = price};
}

PartyOffer cards_draw_reward(const Game *game, OfferKind kind)
{
    PartyOffer offer = {.kind = kind};
    Random random =
        random_split(game->seed + (uint64_t)game->campaign.trial, "reward", (uint64_t)game->offers_made);
    if (kind == OFFER_RELIC)
        draw_relics(game, &random, &offer);
    else if (kind == OFFER_UPGRADE)
        draw_upgrades(game, &random, &offer);
    else
        draw_things(game->rules, &random, 0, &offer);
    return offer;
}

/* The shop's own item, a second thing, and a relic, which it keeps from the first visit on. */
PartyOffer cards_draw_shop(const Game *game, const Pickup *shop)
{
    const Rewards *rewards = &game->rules->rewards;
    Random random = random_split(game->seed + (uint64_t)game->campaign.trial, "shop",
                                 (uint64_t)game_tile(game, shop->at));
    PartyOffer offer = {
        OFFER_SHOP, {{CARD_THING, shop->what, .price = rewards->thing_price}}, 1, .at = shop->at};
    draw_things(game->rules, &random, rewards->thing_price, &offer);
    PartyOffer relics = {.kind = OFFER_RELIC};
    if (!shop->is_visited)
        draw_relics(game, &random, &relics);
    int relic = relics.card_count ? relics.cards[0].what : shop->relic - 1;
    if (relic >= 0) {
        offer.card_count -= offer.card_count == MOST_CARDS;
        offer.cards[offer.card_count++] = (OfferCard){CARD_RELIC, relic, 0, rewards->relic_price,
                                                      build_has_relic(&game->campaign.build, relic)};
    }
    for (int i = 0; i < offer.card_count; i++)
        offer.cards[i].is_sold |= shop->sold >> i & 1U;
    return offer;
}

PartyOffer cards_draw_shrine(const Game *game, int hero)
{
    const Rules *rules = game->rules;
    PartyOffer offer = {OFFER_SHRINE, .at = game->units[hero].at};
    int weights[MOST_SHRINES] = {0};
    for (int i = 0; i < rules->shrine_count; i++)
        weights[i] = game->campaign.build.shrines_met >> i & 1U ? 1 : 10000;
    Random random = random_split(game->seed + (uint64_t)game->campaign.trial, "shrine",
                                 (uint64_t)game_tile(game, offer.at));
    offer.shrine = random_weighted(&random, weights, rules->shrine_count);
    for (int i = 0; offer.shrine >= 0 && i < rules->shrines[offer.shrine].trade_count; i++)
        offer.cards[offer.card_count++] =
            (OfferCard){CARD_TRADE, i, hero, .price = rules->shrines[offer.shrine].trades[i].price};
    return offer;
}
