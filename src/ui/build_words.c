#include "ui/build_words.h"

Ware ware_of_relic(const Rules *rules, int relic)
{
    const Relic *row = &rules->relics[relic];
    return (Ware){artwork_named("relics", row->passive.id), row->passive.name,
                  words("%s", row->passive.about), words("%s", row->cost), row->family};
}

Ware ware_of_thing(const Rules *rules, int item)
{
    const Item *row = &rules->items[item];
    /* Of a thing that can also lie on a classic floor, `about` is only flavour. */
    Words effect = words_capitalised(words_for_item(rules, row).text);
    bool lasts = row->adds.health || row->adds.strength || row->adds.speed ||
                 amounts_next(row->traits.of, MOST_TRAITS, 0) < MOST_TRAITS;
    Words about = row->range || row->for_fights ? words("%s", row->about)
                  : row->insight ? words("Shows the type of a band's leader, now or in the next fight.")
                  : lasts        ? words("One hero, for good: %s.", words_for_item(rules, row).text)
                  : row->heals   ? words("One hero: %s.", words_for_item(rules, row).text)
                                 : words("%s.", effect.text);
    return (Ware){artwork_named("items", row->id), row->name, about, .family = FAMILY_NONE};
}

Ware ware_of_upgrade(const Rules *rules, const PartyClass *class, int upgrade)
{
    const Upgrade *row = &class->upgrades[upgrade];
    Artwork picture = row->ability.kind == NO_ABILITY ? (Artwork){"icons", "upgrade"}
                                                      : artwork_of_ability(rules, &row->ability);
    if (row->passive.reaction_count && row->passive.reactions[0].on == ON_ABILITY)
        picture = artwork_of_ability(rules, &class->ability);
    return (Ware){picture, row->passive.name, words("%s", row->passive.about), .family = FAMILY_NONE};
}

Ware ware_of_card(const View *view, OfferCard card, int shrine)
{
    const Rules *rules = view->rules;
    switch (card.kind) {
    case CARD_RELIC: return ware_of_relic(rules, card.what);
    case CARD_THING: return ware_of_thing(rules, card.what);
    case CARD_UPGRADE:
        return ware_of_upgrade(rules, class_of(rules, view->units[card.hero].class), card.what);
    case CARD_PERK: {
        const Perk *perk = &rules->perks[card.what];
        Words gains = words_capitalised(words_for_gains(rules, perk->adds, &perk->traits).text);
        return (Ware){artwork_of_gains(rules, perk->adds, &perk->traits), perk->name,
                      words("%s.", gains.text), .family = FAMILY_NONE};
    }
    case CARD_TRADE: break;
    }
    const Trade *trade = &rules->shrines[shrine].trades[card.what];
    return (Ware){artwork_named("shrines", rules->shrines[shrine].id), trade->name, words("%s", trade->gain),
                  words("%s", trade->cost), FAMILY_NONE};
}

const PartyClass *class_of(const Rules *rules, int class)
{
    return class ? &rules->party_classes[class - 1] : NULL;
}

const char *title_of_hero(const Rules *rules, CombatType type, int class)
{
    return class ? class_of(rules, class)->title : rules->classes[type].title;
}

const char *name_of_family(Family family)
{
    static const char *const names[FAMILY_COUNT] = {"",      "Fire",        "Water and ice", "Pushing",
                                                    "Calls", "Equal types", "The fallen"};
    return names[family];
}

Colour colour_of_family(Family family)
{
    const Colour colours[FAMILY_COUNT] = {COLOUR_MUTED, RGB(0xff9a3c),  COLOUR_MOVE,  RGB(0xd8b98a),
                                          COLOUR_GOOD,  COLOUR_ABILITY, RGB(0xe79bb4)};
    return colours[family];
}

Words words_for_kin(const View *view, Family family)
{
    const Build *build = &view->campaign.build;
    Words list = {""};
    for (int i = 0; family != FAMILY_NONE && i < view->hero_count; i++) {
        if (!view->units[i].class)
            continue;
        const PartyClass *class = class_of(view->rules, view->units[i].class);
        if (class->family == family && !SDL_strstr(list.text, class->title))
            list = words("%s%s%s", list.text, list.text[0] ? ", " : "", class->title);
    }
    for (int i = 0; family != FAMILY_NONE && i < build->relic_count; i++) {
        const Relic *relic = &view->rules->relics[build->relics[i].relic];
        if (relic->family == family)
            list = words("%s%s%s", list.text, list.text[0] ? ", " : "", relic->passive.name);
    }
    return list;
}

Family main_family(const View *view)
{
    enum { CLASS_WEIGHT = 10, RELIC_WEIGHT = 20, MOST_COUNTED_USES = 20 };
    const Build *build = &view->campaign.build;
    int weights[FAMILY_COUNT] = {0};
    for (int i = 0; i < build->relic_count; i++)
        weights[view->rules->relics[build->relics[i].relic].family] +=
            RELIC_WEIGHT + int_min(build->relics[i].uses, MOST_COUNTED_USES);
    for (int i = 0; i < view->hero_count; i++) {
        const PartyClass *class = class_of(view->rules, view->units[i].class);
        if (class && weights[class->family])
            weights[class->family] += CLASS_WEIGHT;
    }
    weights[FAMILY_NONE] = 0;
    Family best = FAMILY_NONE;
    for (Family family = FAMILY_FIRE; family < FAMILY_COUNT; family++)
        best = weights[family] > weights[best] ? family : best;
    return best;
}

Words words_for_attack(const Modifiers *modifiers)
{
    const int16_t *of = modifiers->of;
    Words reach = of[MODIFIER_THROWS] ? words("Throws up to %d tiles, over anything", of[MODIFIER_THROWS])
                  : of[MODIFIER_RANGE] > 1 ? words("Strikes down a line of %d", of[MODIFIER_RANGE])
                                           : words("Strikes what is beside it");
    return words("%s%s%s", reach.text, of[MODIFIER_SWEEPS] ? ", and to both sides" : "",
                 of[MODIFIER_PIERCES] ? ", and through it" : "");
}

Artwork artwork_of_attack(const Modifiers *modifiers)
{
    return artwork_named("icons", modifiers->of[MODIFIER_THROWS]      ? "attack-throw"
                                  : modifiers->of[MODIFIER_RANGE] > 1 ? "attack-line"
                                  : modifiers->of[MODIFIER_SWEEPS]    ? "attack-sweep"
                                                                      : "attack-melee");
}

Words words_for_use(const Item *item)
{
    return item->range ? words("In a fight, range %d", item->range)
                       : words(item->for_fights ? "In a fight" : "At any time");
}

Words words_for_floor(const View *view, int depth)
{
    return is_heart_of_dungeon(view, depth) ? words("The Heart of the Dungeon") : words("Floor %d", depth);
}
