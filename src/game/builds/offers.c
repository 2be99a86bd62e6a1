/* When the party is offered something, and what its answer does. */
#include "base/numbers.h"
#include "game/actions/actions.h"
#include "game/bands/bands.h"
#include "game/builds/builds.h"
#include "game/descent.h"

const char *const OFFER_NAMES[] = {"none", "relic", "upgrade", "thing", "shop", "shrine", NULL};
const char *const CARD_NAMES[] = {"relic", "upgrade", "perk", "thing", "trade", NULL};

static Effects trade_effects(const Rules *rules, int shrine, int trade)
{
    const Trade *row = &rules->shrines[shrine].trades[trade];
    return (Effects){row->effects, row->effect_count};
}

bool card_check(const Rules *rules, const Build *build, const PartyOffer *offer, int card, int gold,
                int lives, Error *error)
{
    if (card < 0 || card >= offer->card_count)
        return error_set(error, "There is no such choice.");
    const OfferCard *chosen = &offer->cards[card];
    Effects effects = chosen->kind == CARD_TRADE   ? trade_effects(rules, offer->shrine, chosen->what)
                      : chosen->kind == CARD_RELIC ? (Effects){rules->relics[chosen->what].effects,
                                                               rules->relics[chosen->what].effect_count}
                                                   : (Effects){NULL, 0};
    const Effect *loss = effects_find(effects, EFFECT_LOSE_LIFE);
    if (chosen->is_sold)
        return error_set(error, "That is sold.");
    if (chosen->price > gold)
        return error_set(error, "That costs %d gold, and the party has %d.", chosen->price, gold);
    if (loss && lives <= effect_amount(loss, 1))
        return error_set(error, "The party has no life to spare.");
    return (chosen->kind != CARD_THING && !effects_find(effects, EFFECT_OFFER_THING)) ||
           build_can_carry_more(build, rules) || error_set(error, "The satchel is full.");
}

static Pickup *shop_of(Game *game, const PartyOffer *offer)
{
    return &game->pickups[game->pickup_at[game_tile(game, offer->at)]];
}

void offers_open(Game *game, PartyOffer offer, Events *out)
{
    if (offer.card_count == 0 || game->offer.kind != OFFER_NONE || game->is_guess)
        return;
    game->offer = offer;
    game->offers_made += offer.kind < OFFER_SHOP;
    if (offer.kind == OFFER_SHRINE)
        game->campaign.build.shrines_met |= 1U << offer.shrine;
    if (offer.kind == OFFER_SHOP) {
        const OfferCard *last = &offer.cards[offer.card_count - 1];
        shop_of(game, &offer)->is_visited = true;
        shop_of(game, &offer)->relic = last->kind == CARD_RELIC ? last->what + 1 : 0;
    }
    events_add(out, (Event){EVENT_OFFER, .seen = true, .at = offer.at, .amount = offer.shrine,
                            .what = (int)offer.kind});
}

static bool was_elite(const Game *game)
{
    for (int id = game->hero_count; id < game->unit_count; id++)
        if (game->units[id].is_awake && game->units[id].slot <= game->fight.clues.banner_size &&
            band_form(game, id)->elite)
            return true;
    return false;
}

/* The first fight of a run gives a relic too, so that a build has something to grow from. */
void offers_reward_fight(Game *game, FightAim met, Events *out)
{
    Build *build = &game->campaign.build;
    const Rewards *rewards = &game->rules->rewards;
    bool is_last =
        met == AIM_SLAY_BOSS && game->campaign.depth == campaign_last_depth(&game->campaign, game->rules);
    bool is_first = build->fights_won++ == 0 && game->campaign.depth == 1;
    if (is_last)
        return;
    party_add_gold(game, 0, rewards->purse, out);
    if (met == AIM_SLAY_BOSS || is_first || was_elite(game))
        build->owed_relics++;
    else if (game->plain_fights++ % 2 == 0 && game->plain_fights <= 2 * rewards->upgrades)
        build->owed_upgrades++;
    build->owed_things += met > AIM_SLAY_BOSS;
}

void offers_settle(Game *game, Events *out)
{
    Build *build = &game->campaign.build;
    while (game->outcome == OUTCOME_PLAYING && game->offer.kind == OFFER_NONE && !game_in_fight(game) &&
           !game->is_guess) {
        OfferKind kind = build->owed_relics     ? OFFER_RELIC
                         : build->owed_upgrades ? OFFER_UPGRADE
                         : build->owed_things   ? OFFER_THING
                                                : OFFER_NONE;
        if (kind == OFFER_NONE)
            return;
        --*(kind == OFFER_RELIC     ? &build->owed_relics
            : kind == OFFER_UPGRADE ? &build->owed_upgrades
                                    : &build->owed_things);
        if (kind == OFFER_THING && !build_can_carry_more(build, game->rules))
            party_add_gold(game, 0, game->rules->rewards.thing_price, out);
        else
            offers_open(game, cards_draw_reward(game, kind), out);
    }
}

void offers_take_card(Game *game, OfferCard card, int shrine, Events *out)
{
    switch (card.kind) {
    case CARD_RELIC: party_take_relic(game, card.what, out); break;
    case CARD_UPGRADE: hero_upgrade(&game->units[card.hero], game->rules, card.what); break;
    case CARD_PERK: hero_learn(&game->units[card.hero], game->rules, card.what); break;
    case CARD_THING: satchel_stow(game, card.hero, card.what, out); break;
    case CARD_TRADE:
        effects_apply(game, trade_effects(game->rules, shrine, card.what), item_cause(game, card.hero), out);
        break;
    }
}

/* Whoever stood at a shop makes way, so that it can be visited again. A shrine answers once. */
static void close_offer(Game *game, Events *out)
{
    PartyOffer offer = game->offer;
    game->offer = (PartyOffer){.kind = OFFER_NONE};
    if (offer.kind == OFFER_SHRINE)
        terrain_set(game, offer.at, int_max(game_terrain(game, offer.at)->fades_into - 1, BARE_FLOOR), out);
    if (offer.kind == OFFER_SHOP && game->unit_at[game_tile(game, offer.at)] != NOBODY)
        hero_step_aside(game, game->unit_at[game_tile(game, offer.at)], out);
}

bool offers_choose(Game *game, int choice, Events *out, Error *error)
{
    PartyOffer *offer = &game->offer;
    Campaign *campaign = &game->campaign;
    if (offer->kind == OFFER_NONE)
        return error_set(error, "Nothing is on offer.");
    if (choice &&
        !card_check(game->rules, &campaign->build, offer, choice - 1, campaign->gold, campaign->lives, error))
        return false;
    if (choice) {
        OfferCard *card = &offer->cards[choice - 1];
        campaign->gold -= card->price;
        card->is_sold = true;
        events_add(out, (Event){EVENT_CHOICE, .seen = true, .unit = card->hero, .other = card->what,
                                .species = offer->shrine, .amount = card->price, .what = (int)card->kind});
        offers_take_card(game, *card, offer->shrine, out);
    }
    if (choice && offer->kind == OFFER_SHOP)
        shop_of(game, offer)->sold |= 1 << (choice - 1);
    else
        close_offer(game, out);
    return true;
}
