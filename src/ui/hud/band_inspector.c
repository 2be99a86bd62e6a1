/* What the inspector says of warbands, their doors and terrain. */
#include "render/band_badges.h"
#include "ui/band_words.h"
#include "ui/hud/card.h"
#include "ui/hud/hud.h"

static bool is_same(Forecast one, Forecast other)
{
    return one.dealt.most == other.dealt.most && one.taken.most == other.taken.most &&
           one.kills == other.kills && one.dies == other.dies;
}

static Words words_for_result(Forecast forecast, bool holds_on)
{
    Words dealt = forecast.kills == SURELY ? words("kills it")
                  : holds_on               ? words("leaves it at 1")
                  : forecast.dealt.most    ? words("deals %s", words_for_range(forecast.dealt).text)
                                           : words("misses");
    if (forecast.dies != NEVER)
        return words("%s, and falls!", dealt.text);
    return forecast.taken.most ? words("%s, takes %s", dealt.text, words_for_range(forecast.taken).text)
                               : dealt;
}

/* A line for each result, with the types that bring it. */
static void describe_results(const Outlook *outlook, const UnitView *monster, TypeSet types, Card *card)
{
    bool any_holds_on = false;
    while (types) {
        CombatType best = type_set_member(types, 0);
        for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++)
            if (type_set_has(types, type) &&
                aim_worth(outlook->by_type[type]) > aim_worth(outlook->by_type[best]))
                best = type;
        Forecast forecast = outlook->by_type[best];
        Colour colour = forecast.dies != NEVER || forecast.taken.most > forecast.dealt.most ? COLOUR_DANGER
                        : forecast.taken.most                                               ? COLOUR_TEXT
                                                                                            : COLOUR_GOOD;
        bool holds_on = outlook_holds_on(monster, forecast);
        any_holds_on |= holds_on;
        Line *line = card_add_line(card, NULL, colour, words_for_result(forecast, holds_on));
        for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++)
            if (type_set_has(types, type) && is_same(outlook->by_type[type], forecast))
                line->types |= type_set_of(type);
        types &= ~line->types;
    }
    if (any_holds_on)
        card_add_line(card, NULL, COLOUR_GOLD,
                      words("It holds on until it has acted%s.",
                            monster->callable ? ", unless you call it rightly" : ""))
            ->is_small = true;
}

static void describe_relics(const Play *play, Card *card)
{
    const Rules *rules = play->view.rules;
    for (int relic = 0; relic < rules->relic_count; relic++) {
        if (!(play->outlook.relics >> relic & 1U))
            continue;
        Line *line =
            card_add_line(card, NULL, COLOUR_ABILITY, words("%s", rules->relics[relic].passive.name));
        line->icon = artwork_named("relics", rules->relics[relic].passive.id);
        line->is_small = true;
    }
}

static void describe_call(const Play *play, const UnitView *monster, Card *card)
{
    const UnitView *hero = &play->view.units[play->aim.hero];
    const char *name = name_of_unit(play->view.rules, hero);
    const char *ability = view_ability_of(&play->view, hero)->name;
    TypeSet call = play->aim.command.call;
    card_add_line(card, "call", COLOUR_GOOD, words("If %s is right", name))->is_bold = true;
    describe_results(&play->outlook, monster, call, card);
    describe_relics(play, card);
    int status = status_of_call(&play->view.rules->warbands, type_set_member(hero->types, 0), call);
    card_add_line(card, NULL, COLOUR_MUTED,
                  words("It %s, and %s is ready.",
                        status == STATUS_DAZED && !monster->is_boss ? "loses its turn"
                                                                    : "cannot strike back, but still acts",
                        ability));
    if (monster->types == call)
        return;
    card_add_line(card, "call-wrong", COLOUR_DANGER, words("If wrong"))->is_bold = true;
    describe_results(&play->outlook, monster, monster->types & ~call, card);
    card_add_line(card, NULL, COLOUR_MUTED, words("It grows stronger, and %s is spent.", ability));
}

static void describe_reply(const Play *play, int hero, const char *when, Card *card)
{
    const UnitPreview *fate = &outlook_reply(&play->outlook)->units[hero];
    const char *const ends[] = {"", ", and may fall", ", and falls"};
    if (fate->damage.most == 0)
        card_add_line(card, "check", COLOUR_GOOD, words("Takes nothing %s", when));
    else
        card_add_line(card, fate->dies == NEVER ? "warning" : "skull", COLOUR_DANGER,
                      words("Takes %s %s%s", words_for_range(fate->damage).text, when, ends[fate->dies]));
}

void band_describe_monster(const Play *play, const UnitView *monster, Card *card)
{
    const View *view = &play->view;
    const Aim *aim = &play->aim;
    card->hides_types = true; /* its row has them */
    card->title = words_for_monster(view->rules, monster);
    card->subtitle = words(monster->is_boss               ? "Boss"
                           : monster->is_leader           ? "Leads the band"
                           : band_is_spawn(view, monster) ? "Not on the banner"
                                                          : "Of the band");
    if (aim->kind == AIM_ATTACK && aim->command.call) {
        describe_call(play, monster, card);
        return;
    }
    if (aim->kind == AIM_ATTACK) {
        card_add_line(card, "sword", COLOUR_GOLD,
                      words("%s attacks%s", name_of_unit(view->rules, &view->units[aim->hero]),
                            type_set_size(monster->types) > 1 ? ". If it is:" : ":"))
            ->is_bold = true;
        describe_results(&play->outlook, monster, monster->types, card);
        describe_relics(play, card);
    } else if (aim->kind == AIM_REFUSED || aim->kind == AIM_APPROACH) {
        card_add_line(
            card, "cross", COLOUR_MUTED,
            words("%s", aim->kind == AIM_APPROACH ? "Out of reach this turn." : aim->refusal.message));
    }
    Line *intent = card_add_line(card, NULL, COLOUR_TEXT, words_for_whole_intent(view, monster));
    intent->icon = artwork_of_intent(monster);
    intent->is_small = true;
}

void band_describe_hero(const Play *play, const UnitView *hero, Card *card)
{
    card->hides_types = view_in_fight(&play->view);
    if (view_in_fight(&play->view))
        describe_reply(play, hero->id, "if the turn ends now", card);
    const Ability *ability = view_ability_of(&play->view, hero);
    if (hero->cooldown)
        card_add_line(
            card, "charge", COLOUR_ABILITY,
            words("%s is ready in %s", ability->name, words_for_count(hero->cooldown, "blow", "blows").text));
    else if (hero->has_used_ability)
        card_add_line(card, "charge", COLOUR_ABILITY, words("%s is ready again next turn", ability->name));
    if (hero->falls)
        card_add_line(card, "wound", COLOUR_DANGER,
                      words("%s: %d less health", words_for_count(hero->falls, "wound", "wounds").text,
                            hero->falls * play->view.rules->warbands.wound));
}

void band_describe_move(const Play *play, Card *card)
{
    const View *view = &play->view;
    const Aim *aim = &play->aim;
    const UnitView *hero = &view->units[aim->hero];
    if (!card->title.text[0])
        *card = (Card){{"icons", "move"},
                       words("Move %s", name_of_unit(view->rules, hero)),
                       words_for_count(aim->length, "step", "steps"),
                       .unit = NULL};
    const UnitPreview *way = &play->outlook.effect.units[aim->hero];
    bool crosses_harm = false;
    for (int i = 0; i < aim->length; i++)
        crosses_harm |= (view->chart[point_index(aim->path[i], view->width)] & CHART_OBSTACLE) != 0;
    if (way->damage.most)
        card_add_line(card,
                      way->dies != NEVER ? "skull"
                      : crosses_harm     ? "warning"
                                         : "parting",
                      COLOUR_GOLD,
                      words("Takes %s %s", words_for_range(way->damage).text,
                            crosses_harm ? "on the way" : "for leaving a monster's side"));
    describe_reply(play, aim->hero,
                   aim->kind == AIM_APPROACH ? "where it would stop" : "if the turn ends there", card);
}

void band_describe_door(const View *view, const DoorHint *hint, Card *card)
{
    *card = (Card){{"icons", "banner"}, words("A warband"), words("Step in to fight it"), .unit = NULL};
    card_add_line(card, NULL, COLOUR_TEXT, words("Its types: %s.", words_for_banner(hint->banner).text));
    Line *aim = card_add_line(card, NULL, COLOUR_GOLD, words_for_aim(view->rules, hint->aim));
    aim->icon = artwork_of_aim(hint->aim);
    if (hint->has_elite)
        card_add_line(card, "elite", COLOUR_DANGER, words("An elite monster is among them."));
    if (hint->mutation) {
        const Mutation *row = &view->rules->evolution.mutations[hint->mutation - 1];
        card_add_line(card, NULL, colour_of_mutation(view->rules, hint->mutation),
                      words("One at least is %s: it %s.", row->name, row->about))
            ->icon = artwork_of_mutation(view->rules, hint->mutation);
    }
    if (hint->has_reward)
        card_add_line(card, "reward", COLOUR_GOOD, words("There is loot in the room."));
}

void band_describe_terrain(const View *view, TileView tile, Card *card)
{
    const Terrain *terrain = rules_terrain(view->rules, tile.terrain);
    *card = (Card){{"tiles", ""},
                   words("%s", terrain->name),
                   words(terrain_can_be_struck(terrain) && view->has_bands ? "Can be attacked"
                         : terrain->walk == WALK_BLOCKED                   ? "Blocks the way"
                         : terrain->walk == WALK_HURTS                     ? "Harmful"
                                                                           : "Terrain"),
                   .unit = NULL};
    SDL_strlcpy(card->picture.name, terrain->id, sizeof card->picture.name);
    card_add_line(card, NULL, COLOUR_TEXT, words("%s", terrain->about));
    if (terrain->type && view->has_bands)
        card_add_line(card, "sword", COLOUR_TEXT,
                      words("Strength %d. Pushing a monster in tells of its type.", terrain->hurts));
}
