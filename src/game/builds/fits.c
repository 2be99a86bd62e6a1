/* Whether a build or an offer that was read from a file names only what the rules have. */
#include "game/builds/builds.h"

bool unit_class_fits(const Unit *unit, const Rules *rules)
{
    if (!unit->class)
        return !unit->upgrades;
    return unit->class <= rules->party_class_count &&
           !(unit->upgrades >> rules->party_classes[unit->class - 1].upgrade_count);
}

bool build_fits(const Build *build, const Rules *rules)
{
    bool fits = true;
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++) {
        int class = build->draft.classes[type];
        fits = fits && (!class ||
                        (class <= rules->party_class_count && rules->party_classes[class - 1].type == type));
    }
    uint64_t held = 0;
    for (int i = 0; i < build->relic_count; i++) {
        fits = fits && build->relics[i].relic < rules->relic_count && !(held >> build->relics[i].relic & 1U);
        held |= UINT64_C(1) << build->relics[i].relic;
    }
    for (int i = 0; i < build->carried_count; i++)
        fits = fits && build->satchel[i] < rules->item_count;
    return fits;
}

bool card_fits(const Game *game, OfferCard card, int shrine)
{
    const Rules *rules = game->rules;
    if (card.hero >= game->hero_count)
        return false;
    int class = game->units[card.hero].class;
    switch (card.kind) {
    case CARD_RELIC: return card.what < rules->relic_count;
    case CARD_UPGRADE:
        return class && class <= rules->party_class_count &&
               card.what < rules->party_classes[class - 1].upgrade_count;
    case CARD_PERK: return card.what < rules->perk_count;
    case CARD_THING: return card.what < rules->item_count;
    case CARD_TRADE: break;
    }
    return shrine < rules->shrine_count && card.what < rules->shrines[shrine].trade_count;
}

bool offer_fits(const Game *game)
{
    const PartyOffer *offer = &game->offer;
    bool fits = offer->kind == OFFER_NONE || (game->has_builds && !game_in_fight(game));
    if (offer->kind >= OFFER_SHOP)
        fits = fits && floor_plan_room_at(game->plan, offer->at) != NO_ROOM &&
               (offer->kind == OFFER_SHOP ? game->pickup_at[game_tile(game, offer->at)] != NOTHING
                                          : offer->shrine < game->rules->shrine_count);
    for (int i = 0; i < offer->card_count; i++)
        fits = fits && card_fits(game, offer->cards[i], offer->shrine);
    for (int i = 0; i < game->pickup_count; i++)
        fits = fits && game->pickups[i].relic <= game->rules->relic_count;
    return fits;
}
