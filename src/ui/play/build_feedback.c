/* Messages, sounds and effects for the events of relics, upgrades, offers and the satchel. */
#include "ui/build_words.h"
#include "ui/play/play.h"

static Point place_of(const Play *play, const Event *event)
{
    const Figure *figure = scene_figure(&play->scene, event->unit);
    return figure ? figure->unit.at : event->at;
}

static Sound tell_choice(Play *play, const Event *event, const char *name)
{
    OfferCard card = {(CardKind)event->what, event->other, .hero = event->unit};
    Ware ware = ware_of_card(&play->view, card, event->species);
    Words news = card.kind == CARD_TRADE   ? words("%s: %s %s", ware.name, ware.about.text, ware.cost.text)
                 : event->amount           ? words("The party buys %s for %d gold.", ware.name, event->amount)
                 : card.kind == CARD_RELIC ? words("The party takes %s.", ware.name)
                                           : words("%s learns %s.", name, ware.name);
    if (card.kind == CARD_RELIC)
        play->relic_glows[card.what] = 2;
    if (card.kind != CARD_THING || event->amount) /* whose stowing is told */
        play_say(play, COLOUR_GOLD, news);
    if (card.kind == CARD_UPGRADE || card.kind == CARD_PERK)
        popups_badge(&play->popups, place_of(play, event), ware.picture);
    return event->amount ? SOUND_COINS : SOUND_KEY;
}

static Sound tell_stowing(Play *play, const Event *event)
{
    const View *view = &play->view;
    Ware ware = ware_of_thing(view->rules, event->what);
    bool has_room = build_can_carry_more(&view->campaign.build, view->rules);
    Words news = words("%s goes in the satchel%s.", ware.name, has_room ? "" : ", which is now full");
    play_say(play, COLOUR_GOOD, news);
    play_toast(play, COLOUR_GOOD, ware.picture, news);
    return SOUND_ITEM;
}

/* A full build takes effect a dozen times a turn, so the log names each only once in a while. */
static void tell_passive(Play *play, const Event *event, Ware ware)
{
    Words news = words("%s takes effect.", ware.name);
    bool is_new = popups_badge(&play->popups, place_of(play, event), ware.picture);
    for (int i = 0; i < play->message_count; i++)
        is_new &= SDL_strcmp(play->messages[i].words.text, news.text) != 0;
    if (is_new)
        play_say(play, COLOUR_ABILITY, news);
}

Sound play_tell_of_build(Play *play, const Event *event, const char *name)
{
    const Rules *rules = play->view.rules;
    switch (event->kind) {
    case EVENT_CHOICE: return tell_choice(play, event, name);
    case EVENT_STOW: return tell_stowing(play, event);
    case EVENT_USE:
        play_say(play, COLOUR_MOVE, words("%s uses %s.", name, rules->items[event->what].name));
        popups_flash(&play->popups, event->at, 56, "items", rules->items[event->what].id);
        return rules->items[event->what].range ? SOUND_CRASH : SOUND_ITEM;
    case EVENT_RELIC:
        play->relic_glows[event->what] = 1;
        tell_passive(play, event, ware_of_relic(rules, event->what));
        return SOUND_COUNT;
    case EVENT_UPGRADE: {
        const UnitView *hero = view_unit(&play->view, event->unit);
        const PartyClass *class = hero ? class_of(rules, hero->class) : NULL;
        if (class && event->what < class->upgrade_count)
            tell_passive(play, event, ware_of_upgrade(rules, class, event->what));
        return SOUND_COUNT;
    }
    case EVENT_HOLD_ON:
        play_say(play, COLOUR_GOLD, words("%s holds on at 1 health.", name));
        popups_say(&play->popups, place_of(play, event), POPUP_SMALL, COLOUR_GOLD, "holds on");
        return SOUND_COUNT;
    default: return SOUND_COUNT;
    }
}
