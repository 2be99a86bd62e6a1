/* Turns each event that the party saw into a message, a sound and something on the map. */
#include "ui/play/play.h"

static const float TOAST_TIME = 2.6F;

void play_say(Play *play, Colour colour, Words message)
{
    play->message_count = SDL_min(play->message_count + 1, MOST_MESSAGES);
    SDL_memmove(play->messages + 1, play->messages, (size_t)(play->message_count - 1) * sizeof(Message));
    play->messages[0] = (Message){message, colour, play->view.turn};
}

void play_toast(Play *play, Colour colour, Artwork picture, Words message)
{
    play->toast = (Toast){message, colour, picture, TOAST_TIME};
}

void play_refuse(Play *play, const char *reason)
{
    play_toast(play, COLOUR_TEXT, (Artwork){"icons", "cross"}, words("%s", reason));
    app_sound(play->app, SOUND_REFUSE);
}

static const char *name_of(const Play *play, int unit, int species)
{
    const Figure *figure = scene_figure(&play->scene, unit);
    return figure ? name_of_unit(play->view.rules, &figure->unit) : play->view.rules->species[species].name;
}

static bool is_hero(const Play *play, int unit)
{
    return unit < play->view.hero_count;
}

static Sound tell_blow(Play *play, const Event *blow)
{
    const Figure *striker = scene_figure(&play->scene, blow->unit);
    if (!play->view.has_bands && striker && point_distance(striker->unit.at, blow->at) > 1)
        popups_shoot(&play->popups, striker->unit.at, blow->at);
    if (blow->amount == 0) {
        play_say(play, COLOUR_MOVE,
                 words("A shield saves %s from %d.", name_of(play, blow->other, blow->species), blow->what));
        popups_say(&play->popups, blow->at, POPUP_SMALL, COLOUR_MOVE, "blocked %d", blow->what);
        return SOUND_HIT_WEAK;
    }
    int edge = blow->edge;
    Colour colour = is_hero(play, blow->other) ? COLOUR_DANGER : COLOUR_TEXT;
    const char *const manners[] = {"grazes", "hits", "smites"};
    const int sizes[] = {POPUP_MEDIUM - 3, POPUP_MEDIUM + 2, POPUP_LARGE};
    play_say(play, colour,
             words("%s %s %s%s: %d", name_of(play, blow->unit, blow->species), manners[edge + 1],
                   name_of(play, blow->other, blow->species), blow->kind == EVENT_COUNTER ? " back" : "",
                   blow->amount));
    popups_flash(&play->popups, blow->at, edge < 0 ? 40 : 64, "icons", edge < 0 ? "spark" : "slash");
    popups_say(&play->popups, blow->at, sizes[edge + 1],
               edge > 0 && !is_hero(play, blow->other) ? COLOUR_GOLD : colour, MINUS "%d%s", blow->amount,
               edge > 0 ? "!" : "");
    return (Sound)(SOUND_HIT + edge);
}

static Sound tell_death(Play *play, const Event *death)
{
    const char *name = name_of(play, death->unit, death->species);
    popups_flash(&play->popups, death->at, 60, "icons", is_hero(play, death->unit) ? "skull" : "puff");
    if (!is_hero(play, death->unit)) {
        const Figure *figure = scene_figure(&play->scene, death->unit);
        if (figure && view_in_fight(&play->scene.shown) && play->slain_count < MOST_SLAIN)
            play->slain[play->slain_count++] = figure->unit;
        play_say(play, COLOUR_GOOD, words("%s is slain.", name));
        return SOUND_SLAY;
    }
    Words news = words("%s has fallen. A life is lost.", name);
    play_say(play, COLOUR_DANGER, news);
    play_toast(play, COLOUR_DANGER, (Artwork){"icons", "skull"}, news);
    return SOUND_FALL;
}

static Sound tell_deduction(Play *play, const Event *deduction)
{
    const char *species = play->view.rules->species[deduction->species].name;
    Words types = words_for_types(deduction->types, "or");
    play_say(play, COLOUR_MOVE, words("%s is %s.", species, types.text));
    if (type_set_size(deduction->types) > 1) {
        play_toast(play, COLOUR_TEXT, (Artwork){"types", "unknown"}, words("%s is %s.", species, types.text));
        return SOUND_CLUE;
    }
    CombatType type = type_set_member(deduction->types, 0);
    Words answers = words_for_types(types_that_beat(type), "and");
    Artwork emblem = {"types", ""};
    SDL_strlcpy(emblem.name, TYPE_NAMES[type], sizeof emblem.name);
    play_toast(play, colour_of_type(type), emblem,
               words("%s is %s! %s beat it.", species, types.text, answers.text));
    for (int i = 0; i < play->scene.figure_count; i++) {
        const UnitView *unit = &play->scene.figures[i].unit;
        if (!unit->is_hero && unit->species == deduction->species && unit->health > 0)
            popups_flash(&play->popups, unit->at, 64, "types", TYPE_NAMES[type]);
    }
    return SOUND_DEDUCE;
}

static Sound tell_item(Play *play, const Event *event)
{
    const Item *item = &play->view.rules->items[event->what];
    Words effect = words_for_item(play->view.rules, item);
    bool ours = is_hero(play, event->unit);
    const char *verb = ours ? "uses" : "snatches";
    play_say(play, ours ? COLOUR_GOOD : COLOUR_DANGER,
             words("%s %s the %s%s%s.", name_of(play, event->unit, event->species),
                   event->kind == EVENT_BUY ? "buys" : verb, item->name, ours ? ": " : "",
                   ours ? effect.text : ""));
    popups_flash(&play->popups, event->at, 56, "icons", "spark");
    ItemEffects room;
    Effects effects = item_effects(item, &room);
    const Effect *heals = effects_find(effects, EFFECT_HEAL);
    if (!heals || heals->to != TO_SELF) /* whose own event shows a number */
        popups_say(&play->popups, event->at, POPUP_SMALL, COLOUR_GOOD, "%s",
                   effects_find(effects, EFFECT_INSIGHT) ? item->name : effect.text);
    return SOUND_ITEM;
}

static Sound tell_key(Play *play, const Event *event)
{
    const KeyView *key = &play->view.keys[event->what];
    Words name = words_for_key(key);
    Words news =
        words(key->is_bomb ? "The %s brings down its cracked walls." : "The %s opens its doors.", name.text);
    play_say(play, COLOUR_GOLD, news);
    play_toast(play, COLOUR_GOLD, artwork_of_key(key), news);
    popups_flash(&play->popups, event->at, 64, "icons", "spark");
    return SOUND_KEY;
}

static Sound tell_news(Play *play, const Event *event, Colour colour, Words news, Sound sound)
{
    play_say(play, colour, news);
    popups_flash(&play->popups, event->at, 64, "icons", "spark");
    return sound;
}

static Sound tell_ability(Play *play, const Event *event)
{
    const UnitView *hero = &play->view.units[event->unit];
    const Ability *ability = view_ability_of(&play->view, hero);
    const AbilityKind *kind = &play->view.rules->abilities[event->what - 1];
    play_say(play, COLOUR_MOVE, words("%s uses %s.", name_of(play, event->unit, 0), ability->name));
    popups_flash(&play->popups, event->at, 56, "abilities", kind->id);
    return effects_find(ability_effects(kind), EFFECT_PUSH) ? SOUND_HIT : SOUND_ABILITY;
}

static Sound tell_trait(Play *play, const Event *event)
{
    const Trait *trait = &play->view.rules->traits[event->what];
    popups_flash(&play->popups, event->at, 48, "traits", trait->passive.id);
    play_say(play, trait->alert[0] ? COLOUR_DANGER : COLOUR_MUTED,
             words("%s %s", name_of(play, event->unit, event->species), trait->news));
    if (!trait->alert[0])
        return SOUND_ITEM;
    popups_say(&play->popups, event->at, POPUP_SMALL, COLOUR_DANGER, "%s", trait->alert);
    return SOUND_ALERT;
}

/* The view may be turns ahead of the event, when animations are skipped. */
static Sound tell_turn(Play *play, const Event *event)
{
    const View *view = &play->view;
    int turn = view->has_bands ? view->fight.turn - (view->turn - event->amount) : event->amount;
    if (view_enemy_count(view) == 0 || turn < 1)
        return SOUND_COUNT;
    play_say(play, COLOUR_MUTED, words(EN_DASH " Turn %d " EN_DASH, turn));
    return SOUND_TICK;
}

/* Returns SOUND_COUNT for silence. */
static Sound tell(Play *play, const Event *event)
{
    const char *name = name_of(play, event->unit, event->species);
    switch (event->kind) {
    case EVENT_CHOICE:
    case EVENT_OFFER:
    case EVENT_RELIC:
    case EVENT_STOW:
    case EVENT_UPGRADE:
    case EVENT_HOLD_ON:
    case EVENT_USE: return play_tell_of_build(play, event, name);
    case EVENT_ACT:
    case EVENT_AIM_LOST:
    case EVENT_BURST:
    case EVENT_CALL:
    case EVENT_CLUE:
    case EVENT_FIGHT_BEGINS:
    case EVENT_FIGHT_ENDS:
    case EVENT_FLEE:
    case EVENT_FURY:
    case EVENT_INTENT:
    case EVENT_PHASE:
    case EVENT_RISE:
    case EVENT_TILE: return play_tell_of_fight(play, event, name);
    case EVENT_MOVE: return SOUND_STEP;
    case EVENT_STRIKE:
    case EVENT_COUNTER: return tell_blow(play, event);
    case EVENT_DEATH: return tell_death(play, event);
    case EVENT_DEDUCE: return tell_deduction(play, event);
    case EVENT_ITEM:
    case EVENT_BUY: return tell_item(play, event);
    case EVENT_ABILITY: return tell_ability(play, event);
    case EVENT_TRAIT: return tell_trait(play, event);
    case EVENT_PLACE: return SOUND_STEP;
    case EVENT_SPAWN: return tell_news(play, event, COLOUR_DANGER, words("%s appears.", name), SOUND_ALERT);
    case EVENT_SPORES:
        popups_say(&play->popups, event->at, POPUP_MEDIUM, COLOUR_DANGER, MINUS "%d", event->amount);
        return tell_news(play, event, COLOUR_DANGER, words("Spores choke %s: %d", name, event->amount),
                         SOUND_HIT);
    case EVENT_HURT:
        if (play->view.has_bands)
            return play_tell_of_fight(play, event, name);
        popups_say(&play->popups, event->at, POPUP_MEDIUM, COLOUR_DANGER, MINUS "%d", event->amount);
        return tell_news(play, event, COLOUR_DANGER, words("%s is hurt: %d", name, event->amount), SOUND_HIT);
    case EVENT_STATUS: return SOUND_COUNT;
    case EVENT_KEY: return tell_key(play, event);
    case EVENT_BLOCKED:
        play_say(play, COLOUR_TEXT, words("%s finds the doorway taken, and stops short.", name));
        return SOUND_HIT_WEAK;
    case EVENT_MOOD:
        if (event->mood == MOOD_RETREATING)
            play_say(play, COLOUR_MUTED, words("%s turns to flee.", name));
        return event->mood == MOOD_ATTACKING ? SOUND_ALERT : SOUND_COUNT;
    case EVENT_HEAL: {
        const Figure *patient = scene_figure(&play->scene, event->unit);
        popups_say(&play->popups, patient ? patient->unit.at : event->at, POPUP_SMALL + 2, COLOUR_GOOD, "+%d",
                   event->amount);
        return SOUND_COUNT;
    }
    case EVENT_GOLD:
        popups_say(&play->popups, event->at, POPUP_SMALL + 2, COLOUR_GOLD, "+%d gold", event->amount);
        return tell_news(play, event, COLOUR_GOLD, words("%s finds %d gold.", name, event->amount),
                         SOUND_COINS);
    case EVENT_TRAP:
        popups_say(&play->popups, event->at, POPUP_MEDIUM, COLOUR_DANGER, MINUS "%d", event->amount);
        return tell_news(play, event, COLOUR_DANGER, words("A trap hurts %s for %d.", name, event->amount),
                         SOUND_HIT);
    case EVENT_UNSEAL:
        if (view_enemy_count(&play->view) == 0)
            camera_bring_into_view(&play->camera, event->at);
        return tell_news(play, event, COLOUR_GOLD, words("The seal breaks."), SOUND_DEDUCE);
    case EVENT_SECRET: return tell_news(play, event, COLOUR_GOLD, words("A secret door!"), SOUND_DEDUCE);
    case EVENT_RECRUIT:
        return tell_news(play, event, COLOUR_TEXT,
                         words("%s arrives in the start room.", play->view.rules->names[event->what]),
                         SOUND_ITEM);
    case EVENT_ORB:
        play_toast(play, COLOUR_GOLD, (Artwork){"items", "orb"}, words("%s takes the orb!", name));
        return tell_news(play, event, COLOUR_GOLD, play->toast.words, SOUND_ORB);
    case EVENT_DEFEAT:
        play_say(play, COLOUR_DANGER,
                 words(play->view.campaign.lives > 0 ? "The whole party has fallen." : "No lives are left."));
        return SOUND_DEFEAT;
    case EVENT_REVEAL: return event->amount ? SOUND_REVEAL : SOUND_COUNT;
    case EVENT_UNDO: return SOUND_UNDO;
    case EVENT_TURN: return tell_turn(play, event);
    }
    return SOUND_COUNT;
}

void play_give_feedback(void *context, const Event *event, bool is_skipped)
{
    Play *play = context;
    Sound sound = tell(play, event);
    if (sound != SOUND_COUNT && !play->is_muted && (!is_skipped || sound == SOUND_FALL))
        app_sound(play->app, sound);
}
