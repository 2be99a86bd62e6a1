/* Explains whatever is pointed at. */
#include "game/actions/abilities.h"
#include "ui/build_words.h"
#include "ui/hud/card.h"
#include "ui/hud/hud.h"

const UnitView *inspected_unit(const Play *play)
{
    if (play->live && (!play_is_on(play) || play->is_travelling))
        return NULL;
    return play->has_cursor ? view_unit_at(&play->view, play->cursor) : NULL;
}

static void describe_fight(const Play *play, Card *card)
{
    const UnitView *hero = &play->view.units[play->aim.hero];
    if (hero->health == 0)
        return;
    const char *name = name_of_unit(play->view.rules, hero);
    Forecast forecast = play->aim.forecast;
    const char *const outcomes[] = {"", ", may kill", ", a sure kill"};
    Words dealt = words_for_range(forecast.dealt);
    Words taken = words_for_range(forecast.taken);
    card_add_line(card, "sword", COLOUR_GOLD,
                  words("%s deals %s%s", name, dealt.text, outcomes[forecast.kills]))
        ->is_bold = true;
    if (forecast.dies != NEVER)
        card_add_line(
            card, "skull", COLOUR_DANGER,
            words("Takes %s: %s %s die!", taken.text, name, forecast.dies == SURELY ? "will" : "may"))
            ->is_bold = true;
    else
        card_add_line(card, "heart", COLOUR_TEXT,
                      forecast.taken.most ? words("Takes %s in all", taken.text) : words("Takes nothing"));
    if (play->aim.kind == AIM_REFUSED)
        card_add_line(card, "cross", COLOUR_MUTED, words("%s", play->aim.refusal.message));
    Words gap = words_for_count(play->aim.length - hero->moves, "step", "steps");
    if (play->aim.kind == AIM_APPROACH && !play->view.has_bands)
        card_add_line(card, "move", COLOUR_MUTED, words("%s short; the blow is a step too", gap.text));
}

static void describe_traits(const Rules *rules, const UnitView *unit, Card *card)
{
    for (int trait = 0; trait < rules->trait_count; trait++) {
        /* A class's own line has the shape of its attack. */
        unsigned shapes =
            1U << MODIFIER_RANGE | 1U << MODIFIER_THROWS | 1U << MODIFIER_SWEEPS | 1U << MODIFIER_PIERCES;
        if (!unit->traits.of[trait] || (unit->class && rules->traits[trait].passive.modifies & shapes))
            continue;
        Words effect = words_for_trait(rules, trait, unit->traits.of[trait]);
        Line *line = card_add_line(card, rules->traits[trait].passive.id, COLOUR_ABILITY,
                                   words_capitalised(effect.text));
        line->icon.folder = "traits";
        line->is_flavour = unit->class != 0; /* relics may give it a dozen */
    }
    for (int i = 0; i < rules->status_count; i++) {
        const Status *status = &rules->statuses[i];
        if (!unit->statuses.of[i] || !status->passive.about[0])
            continue;
        Words effect =
            words_filled(unit->is_boss && status->about_boss[0] ? status->about_boss : status->passive.about,
                         unit->statuses.of[i], 0);
        bool helps = status->passive.modifies & (1U << MODIFIER_MIGHT | 1U << MODIFIER_HOLDS_ON);
        Line *line =
            card_add_line(card, status->passive.id, unit->is_hero == helps ? COLOUR_GOOD : COLOUR_DANGER,
                          words("%s: %s", status->passive.name, effect.text));
        line->icon.folder = "statuses";
        line->is_flavour = !unit->is_hero && status->passive.modifies >> MODIFIER_HOLDS_ON & 1U;
    }
}

static void describe_ability(const Play *play, Card *card)
{
    const UnitView *hero = &play->view.units[play->selection.hero];
    const Ability *ability = view_ability_of(&play->view, hero);
    Words turns =
        words_for_count(ability_cooldown(ability, &hero->modifiers), play->view.has_bands ? "blow" : "turn",
                        play->view.has_bands ? "blows" : "turns");
    *card = (Card){artwork_of_ability(play->view.rules, ability), words("%s", ability->name),
                   words(play->view.has_bands ? "Recharges in %s" : "Then ready again in %s", turns.text),
                   .unit = NULL};
    card_add_line(card, NULL, COLOUR_TEXT, words_for_ability(play->view.rules, ability));
    const PartyClass *class = class_of(play->view.rules, hero->class);
    for (int i = 0; class && i < class->upgrade_count; i++)
        if (hero->upgrades >> i & 1U && class->upgrades[i].ability.kind == NO_ABILITY)
            card_add_line(card, "upgrade", COLOUR_GOOD, words("%s", class->upgrades[i].passive.about))
                ->is_small = true;
    if (play->selection.aims_ability && !play->selection.thing)
        card_add_line(card, "hint", COLOUR_ABILITY,
                      words("%s It costs no move and no attack.",
                            aim_of_use(&play->view, play->selection) == AIMS_AT_SELF
                                ? "Confirm on any tile."
                                : "Choose a marked tile."));
}

static void describe_thing_aimed(const Play *play, Card *card)
{
    const View *view = &play->view;
    int item = view->campaign.build.satchel[play->selection.thing - 1];
    const Item *row = &view->rules->items[item];
    build_describe_thing(view->rules, item, card);
    if ((row->range || row->for_fights) && !view_in_fight(view))
        card_add_line(card, "cross", COLOUR_MUTED, words("Keep it for a fight."));
    else if (row->range)
        card_add_line(card, "hint", COLOUR_ABILITY,
                      words("%s uses it. Choose a marked tile, or pick another hero.",
                            name_of_unit(view->rules, &view->units[play->selection.hero])));
    else
        card_add_line(card, "hint", COLOUR_ABILITY, words("Choose the hero who uses it."));
}

static void describe_unit(const Play *play, const UnitView *unit, Card *card)
{
    static const char *const moods[] = {"Patrolling", "Attacking", "Chasing", "Fleeing, until cornered"};
    const Rules *rules = play->view.rules;
    card->picture = artwork_of_unit(rules, unit);
    card->title = words("%s", name_of_unit(rules, unit));
    card->unit = unit;
    if (!unit->is_hero && play->view.has_bands) {
        band_describe_monster(play, unit, card);
        if (!play->outlook.has_command || !play->aim.command.call)
            describe_traits(rules, unit, card);
        return;
    }
    if (!unit->is_hero) {
        card->shows_mood = true;
        card->subtitle = words("%s%s", unit->is_boss ? "Boss" MIDDLE_DOT : "",
                               unit->duty == DUTY_GUARD && unit->mood != MOOD_RETREATING ? "Guarding its post"
                                                                                         : moods[unit->mood]);
        describe_fight(play, card);
        describe_traits(rules, unit, card);
        card_add_line(card, NULL, COLOUR_MUTED, words("%s", rules->species[unit->species].about))
            ->is_flavour = true;
        return;
    }
    CombatType type = type_set_member(unit->types, 0);
    Words kills = words_for_count(unit->kills, "kill", "kills");
    Words beaten = words_for_types(types_beaten_by(type), "and");
    Words feared = words_for_types(types_that_beat(type), "and");
    card->subtitle = words("%s" MIDDLE_DOT "%s", title_of_hero(rules, type, unit->class), kills.text);
    card_add_line(card, "check", COLOUR_TEXT, words("Beats %s", beaten.text));
    card_add_line(card, "warning", COLOUR_TEXT, words("Fears %s", feared.text));
    if (play->view.has_bands)
        band_describe_hero(play, unit, card);
    build_describe_class(&play->view, unit, card);
    describe_traits(rules, unit, card);
    Danger danger = play->dangers[unit->id];
    if (danger.attackers)
        card_add_line(card, danger.is_lethal ? "skull" : "warning",
                      danger.is_lethal ? COLOUR_DANGER : COLOUR_GOLD,
                      words("Could take up to %d here next turn", danger.damage));
}

static void describe_item(const Rules *rules, const Item *item, Card *card)
{
    Words effect = words_for_item(rules, item);
    card_add_line(card, NULL, COLOUR_GOOD, words_capitalised(effect.text))->is_bold = true;
    card_add_line(card, NULL, COLOUR_MUTED, words("%s", item->about))->is_flavour = true;
}

static void describe_pickup(const View *view, const PickupView *pickup, Card *card)
{
    const Rules *rules = view->rules;
    card->picture = artwork_of_pickup(view, pickup);
    card->title = words_capitalised(ENTITY_KIND_NAMES[pickup->kind]);
    card->subtitle = words(view_tile(view, pickup->at).sight == SIGHT_LIT ? "Step on it" : "As last seen");
    if (pickup->kind == ENTITY_ITEM && view->has_builds) {
        build_describe_thing(rules, pickup->what, card);
        bool has_room = build_can_carry_more(&view->campaign.build, rules);
        card_add_line(
            card, "satchel", has_room ? COLOUR_MUTED : COLOUR_GOLD,
            words(has_room ? "Step on it to carry it." : "The satchel is full. Use a thing to make room."));
    } else if (pickup->kind == ENTITY_SHOP && view->has_builds) {
        card_add_line(card, "coin", COLOUR_GOLD,
                      words("Sells things for %d gold, and a relic for %d.", rules->rewards.thing_price,
                            rules->rewards.relic_price));
        card_add_line(card, NULL, COLOUR_MUTED, words("Looking costs nothing."));
    } else if (pickup->kind == ENTITY_ITEM) {
        card->title = words("%s", rules->items[pickup->what].name);
        describe_item(rules, &rules->items[pickup->what], card);
    } else if (pickup->kind == ENTITY_SHOP) {
        card_add_line(card, "coin", COLOUR_GOLD,
                      words("%s for %d gold", rules->items[pickup->what].name, rules->shop_price));
        if (view->campaign.gold < rules->shop_price)
            card->subtitle = words("You have only %d gold", view->campaign.gold);
        describe_item(rules, &rules->items[pickup->what], card);
    } else if (pickup->kind == ENTITY_KEY) {
        Words name = words_for_key(&view->keys[pickup->what]);
        card->title = words_capitalised(name.text);
        card_add_line(card, NULL, COLOUR_TEXT,
                      words(view->keys[pickup->what].is_bomb ? "Brings down cracked walls."
                                                             : "Opens every lock of its colour."));
    } else if (pickup->kind == ENTITY_ORB) {
        card_add_line(card, NULL, COLOUR_TEXT,
                      words(view->campaign.depth < view->campaign.last_depth
                                ? "Leads to the next floor, healed and stronger."
                                : "Wins the run."));
    } else if (pickup->kind == ENTITY_TRAP) {
        card->subtitle = words("Keep off");
        card_add_line(card, "warning", COLOUR_DANGER, words("Hurts a hero for %d, once", rules->trap_damage));
    } else {
        card_add_line(card, "coin", COLOUR_GOLD, words("Holds %d gold", rules->treasure_gold));
    }
    if (pickup->sealed)
        card->subtitle = words("Sealed by the boss");
}

static void describe_place(const View *view, TileView tile, Card *card)
{
    for (Direction way = NORTH; way < DIRECTION_COUNT && !card->title.text[0]; way++) {
        if (tile.sides[way] == SIDE_LOCKED) {
            Words key = words_for_key(&view->keys[tile.key]);
            *card =
                (Card){{"items", ""}, words("Locked door"), words("Needs the %s", key.text), .unit = NULL};
            SDL_snprintf(card->picture.name, sizeof card->picture.name, "lock-%d", tile.key_style);
        } else if (tile.sides[way] == SIDE_CRACKED) {
            *card = (Card){{"items", "bomb"}, words("Cracked wall"), words("Needs a bomb"), .unit = NULL};
        }
    }
    if (tile.terrain != BARE_FLOOR && !card->title.text[0])
        band_describe_terrain(view, tile, card);
    if (tile.sight == SIGHT_THRESHOLD)
        *card =
            (Card){{"icons", "explore"}, words("Unexplored room"), words("Step in to see it"), .unit = NULL};
    if (tile.sight == SIGHT_REMEMBERED && !card->title.text[0])
        *card = (Card){{"moods", "patrolling"}, words("Out of sight"), words("As last seen"), .unit = NULL};
}

static void describe(const Play *play, Card *card)
{
    const View *view = &play->view;
    const Hotspot *under =
        play->app->ui.device == DEVICE_MOUSE ? ui_hotspot_at(&play->app->ui, play->app->ui.pointer) : NULL;
    bool is_on_picked =
        under && under->action == ACTION_PICK_THING && under->index + 1 == selection_thing(play->selection);
    if (!is_on_picked && build_describe_hotspot(view, under, card))
        return;
    if (play_is_on(play) && selection_thing(play->selection)) {
        describe_thing_aimed(play, card);
        return;
    }
    if (play_is_on(play) && (play->selection.aims_ability || (under && under->action == ACTION_ABILITY))) {
        describe_ability(play, card);
        return;
    }
    const UnitView *unit = inspected_unit(play);
    if (under && under->action >= ACTION_HERO_1 && under->action <= ACTION_HERO_8 &&
        view->units[under->action - ACTION_HERO_1].health > 0)
        unit = &view->units[under->action - ACTION_HERO_1];
    if (unit) {
        describe_unit(play, unit, card);
        return;
    }
    if (!play->has_cursor || !play_is_on(play) || play->is_travelling)
        return;
    const PickupView *pickup = view_pickup_at(view, play->cursor);
    if (pickup)
        describe_pickup(view, pickup, card);
    else if (view_hint_at(view, play->cursor))
        band_describe_door(view, view_hint_at(view, play->cursor), card);
    else
        describe_place(view, view_tile(view, play->cursor), card);
    if (view->has_bands) {
        if (play->outlook.has_command && play->aim.kind != AIM_ATTACK)
            band_describe_move(play, card);
        return;
    }
    if (play->aim.kind != AIM_MOVE || view_enemy_count(view) == 0)
        return;
    if (!card->title.text[0])
        *card = (Card){{"icons", "move"},
                       words("Move %s", name_of_unit(view->rules, &view->units[play->aim.hero])),
                       words_for_count(play->aim.length, "step", "steps"),
                       .unit = NULL};
    Danger danger = play->aim.danger;
    Words enemies = words_for_count(danger.attackers, "enemy", "enemies");
    if (danger.attackers)
        card_add_line(card, danger.is_lethal ? "skull" : "warning",
                      danger.is_lethal ? COLOUR_DANGER : COLOUR_GOLD,
                      words("%s can strike here, for up to %d%s", enemies.text, danger.damage,
                            danger.is_lethal ? ": enough to kill" : ""));
    else
        card_add_line(card, "check", COLOUR_TEXT, words("No enemy in sight reaches here"));
}

bool inspector_draw(Play *play, Rect area)
{
    Card card = {.unit = NULL};
    describe(play, &card);
    if (card.title.text[0])
        card_draw(&play->app->ui, &card, area);
    return card.title.text[0];
}
