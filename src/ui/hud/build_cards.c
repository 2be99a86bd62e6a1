/* What the inspector says of relics, things and classes. */
#include "game/actions/abilities.h"
#include "ui/build_words.h"
#include "ui/hud/card.h"

static void describe_ware(Ware ware, Words subtitle, Card *card)
{
    *card = (Card){ware.picture, words("%s", ware.name), subtitle, .unit = NULL};
    card_add_line(card, NULL, COLOUR_TEXT, ware.about);
    if (ware.cost.text[0])
        card_add_line(card, NULL, COLOUR_DANGER, ware.cost);
}

void build_describe_relic(const View *view, HeldRelic held, Card *card)
{
    Ware ware = ware_of_relic(view->rules, held.relic);
    describe_ware(ware,
                  ware.family ? words("Relic" MIDDLE_DOT "%s", name_of_family(ware.family)) : words("Relic"),
                  card);
    if (held.uses)
        card_add_line(card, NULL, COLOUR_MUTED,
                      words("Has taken effect %s.", words_for_count(held.uses, "time", "times").text));
}

void build_describe_thing(const Rules *rules, int item, Card *card)
{
    describe_ware(ware_of_thing(rules, item), words_for_use(&rules->items[item]), card);
}

void build_describe_class(const View *view, const UnitView *hero, Card *card)
{
    const Rules *rules = view->rules;
    const PartyClass *class = class_of(rules, hero->class);
    if (!class)
        return;
    Line *line = card_add_line(card, NULL, COLOUR_TEXT, words_for_attack(&hero->modifiers));
    line->icon = artwork_of_attack(&hero->modifiers);
    line->is_small = true;
    const Ability *ability = view_ability_of(view, hero);
    line = card_add_line(card, NULL, COLOUR_ABILITY,
                         words("%s: %s", ability->name, words_for_ability(rules, ability).text));
    line->icon = artwork_of_ability(rules, ability);
    line->is_flavour = true;
    for (int i = 0; i < class->upgrade_count; i++)
        if (hero->upgrades >> i & 1U && class->upgrades[i].ability.kind != ability->kind)
            card_add_line(card, "upgrade", COLOUR_GOOD, words("%s", class->upgrades[i].passive.about))
                ->is_flavour = true;
}

void build_describe_hero(const View *view, const UnitView *hero, Card *card)
{
    *card = (Card){artwork_of_unit(view->rules, hero), words("%s", name_of_unit(view->rules, hero)),
                   words("%s", title_of_hero(view->rules, type_set_member(hero->types, 0), hero->class)),
                   .unit = hero, .hides_types = true};
    build_describe_class(view, hero, card);
}

bool build_describe_hotspot(const View *view, const Hotspot *under, Card *card)
{
    const Build *build = &view->campaign.build;
    if (under && under->action == ACTION_POINT_AT_RELIC && under->index < build->relic_count) {
        build_describe_relic(view, build->relics[under->index], card);
    } else if (under && under->action == ACTION_PICK_THING && under->index < build->carried_count) {
        build_describe_thing(view->rules, build->satchel[under->index], card);
    } else if (under && (under->action == ACTION_PICK_THING || under->action == ACTION_SATCHEL)) {
        *card = (Card){{"icons", "satchel"},
                       words("Satchel"),
                       words("%d of %d things", build->carried_count, view->rules->rewards.satchel),
                       .unit = NULL};
        card_add_line(card, NULL, COLOUR_TEXT,
                      words("Things are found, won and bought. Using one costs no move and no attack."));
    } else if (under && under->action == ACTION_POINT_AT_HERO && under->index < view->hero_count) {
        build_describe_hero(view, &view->units[under->index], card);
    } else {
        return false;
    }
    return true;
}
