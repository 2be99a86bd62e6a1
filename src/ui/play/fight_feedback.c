/* Messages, sounds and effects for the events of a fight against a warband. */
#include "ui/band_words.h"
#include "ui/play/play.h"

static void announce(Play *play, Colour colour, Artwork picture, Words news)
{
    play_say(play, colour, news);
    play_toast(play, colour, picture, news);
}

static Sound tell_act(Play *play, const Event *act, const char *name)
{
    const Figure *actor = scene_figure(&play->scene, act->unit);
    for (int i = 0; actor && act->what != INTENT_CHARGE && i < actor->unit.marked_count; i++)
        popups_flash(&play->popups, actor->unit.marked[i], 44, "icons",
                     act->what == INTENT_SHOOT ? "spark" : "puff");
    switch ((IntentKind)act->what) {
    case INTENT_SHOOT: return SOUND_SHOT;
    case INTENT_SMASH:
    case INTENT_LOB: return SOUND_CRASH;
    case INTENT_CHARGE: play_say(play, COLOUR_MUTED, words("%s charges.", name)); return SOUND_ALERT;
    case INTENT_HEAL: play_say(play, COLOUR_MUTED, words("%s heals another.", name)); break;
    case INTENT_WARD: play_say(play, COLOUR_MUTED, words("%s shields another.", name)); break;
    case INTENT_CHANT: play_say(play, COLOUR_DANGER, words("%s chants.", name)); break;
    default: break;
    }
    return SOUND_ABILITY;
}

static Sound tell_call(Play *play, const Event *call, const char *name)
{
    Words type = words_for_types(call->types, "or");
    Colour colour = call->amount ? COLOUR_GOOD : COLOUR_DANGER;
    play_say(play, colour, words("%s calls %s: %s", name, type.text, call->amount ? "right!" : "wrong!"));
    popups_flash(&play->popups, call->at, 64, "icons", call->amount ? "call" : "call-wrong");
    popups_say(&play->popups, call->at, POPUP_MEDIUM, colour, call->amount ? "%s!" : "Not %s!", type.text);
    return call->amount ? SOUND_CALL_RIGHT : SOUND_CALL_WRONG;
}

/* One blow may narrow the whole band, which its panel shows; only what has become sure is said. */
static Sound tell_clue(Play *play, const Event *clue, const char *name)
{
    const Figure *figure = scene_figure(&play->scene, clue->unit);
    if (!figure || type_set_size(clue->types) > 1 || figure->unit.types == clue->types)
        return SOUND_COUNT;
    bool lives = figure->unit.health > 0;
    play_say(play, COLOUR_MOVE,
             words("%s %s %s.", name, lives ? "is" : "was", words_for_types(clue->types, "or").text));
    popups_flash(&play->popups, figure->unit.at, 52, "types", TYPE_NAMES[type_set_member(clue->types, 0)]);
    return lives ? SOUND_DEDUCE : SOUND_COUNT;
}

static Sound tell_harm(Play *play, const Event *hurt, const char *name)
{
    const char *terrain =
        rules_terrain(play->view.rules, view_tile(&play->scene.shown, hurt->at).terrain)->name;
    const struct {
        const char *verb, *icon;
        Sound sound;
    } harms[] = {[HARM_EFFECT] = {"is hurt", "spark", SOUND_HIT_WEAK},
                 [HARM_CRASH] = {"crashes", "crash", SOUND_CRASH},
                 [HARM_PARTING] = {"takes a parting blow", "parting", SOUND_HIT_WEAK},
                 [HARM_TERRAIN] = {"is hurt", "spark", SOUND_HIT},
                 [HARM_BLAST] = {"is caught in the blast", "spark", SOUND_COUNT},
                 [HARM_PLUNGE] = {"falls into the depths", "puff", SOUND_PLUMMET},
                 [HARM_COLLAPSE] = {"is hit by falling stone", "crash", SOUND_CRASH}};
    int harm = SDL_clamp(hurt->what, HARM_EFFECT, HARM_COLLAPSE);
    Colour colour = hurt->unit < play->view.hero_count ? COLOUR_DANGER : COLOUR_TEXT;
    if (harm == HARM_PLUNGE) {
        play_say(play, colour, words("%s %s.", name, harms[harm].verb));
        return harms[harm].sound;
    }
    play_say(play, colour,
             harm == HARM_TERRAIN ? words("%s is hurt (%s): %d", name, terrain, hurt->amount)
                                  : words("%s %s: %d", name, harms[harm].verb, hurt->amount));
    popups_flash(&play->popups, hurt->at, 48, "icons", harms[harm].icon);
    popups_say(&play->popups, hurt->at, POPUP_MEDIUM - 3, colour, MINUS "%d", hurt->amount);
    return harms[harm].sound;
}

static Sound tell_tile(const Play *play, const Event *change)
{
    const Terrain *terrain = rules_terrain(play->view.rules, change->what);
    if (terrain_does(terrain, TERRAIN_IGNITES))
        return SOUND_FIRE;
    return terrain_does(terrain, TERRAIN_DOUSES) ? SOUND_SPLASH : SOUND_COUNT;
}

static Sound tell_phase(Play *play, const Event *event, const char *name)
{
    const BandForm *form = &play->view.rules->species[event->species].campaign;
    popups_flash(&play->popups, event->at, 64, "traits", "shifts");
    if (event->amount > 0 && event->amount <= form->phase_count) {
        announce(play, COLOUR_DANGER, (Artwork){"icons", "boss"},
                 words("%s %s", name, form->phases[event->amount - 1].news));
        return SOUND_FURY;
    }
    play_say(play, COLOUR_DANGER, words("%s changes its type.", name));
    return SOUND_ALERT;
}

static Sound tell_end(Play *play, const Event *end)
{
    static const char *const wins[] = {"The band is slain", "The boss is slain", "The ritual is stopped",
                                       "The thief is caught", "The captive is free"};
    FightAim aim = (FightAim)SDL_clamp(end->what, AIM_SLAY_ALL, AIM_FREE_CAPTIVE);
    Words turns = words_for_count(end->amount, "turn", "turns");
    announce(play, COLOUR_GOOD, artwork_of_aim(aim),
             aim > AIM_SLAY_BOSS ? words("%s: +%d gold.", wins[aim], play->view.rules->warbands.bounty)
                                 : words("%s in %s.", wins[aim], turns.text));
    const CampaignView *campaign = &play->view.campaign;
    if (campaign->build.fights_won == 1 && campaign->depth < campaign->last_depth &&
        rules_have_evolution(play->view.rules, campaign->mode))
        play_say(play, COLOUR_ABILITY,
                 words("The dungeon was watching. Point at the gauge above to see what it breeds."));
    return SOUND_VICTORY;
}

static Sound tell_flight(Play *play, const Event *flight, const char *name)
{
    const Figure *figure = scene_figure(&play->scene, flight->unit);
    if (figure && figure->unit.name)
        announce(play, COLOUR_DANGER, artwork_of_unit(play->view.rules, &figure->unit),
                 words("%s gets away, and will be back.", name));
    else
        play_say(play, COLOUR_MUTED, words("%s flees.", name));
    popups_flash(&play->popups, flight->at, 52, "icons", "puff");
    return SOUND_COUNT;
}

static Sound tell_intent(Play *play, const Event *event)
{
    const UnitView *monster = view_unit(&play->view, event->unit);
    if (event->what != INTENT_FLEE || !monster || !monster->name)
        return SOUND_COUNT;
    announce(play, COLOUR_DANGER, artwork_of_unit(play->view.rules, monster),
             words("%s has felled a hero. Slay it now, or it returns.",
                   words_for_monster(play->view.rules, monster).text));
    return SOUND_ALERT;
}

Sound play_tell_of_fight(Play *play, const Event *event, const char *name)
{
    FightAim aim = (FightAim)SDL_clamp(event->what, AIM_SLAY_ALL, AIM_FREE_CAPTIVE);
    switch (event->kind) {
    case EVENT_ACT: return tell_act(play, event, name);
    case EVENT_CALL: return tell_call(play, event, name);
    case EVENT_CLUE: return tell_clue(play, event, name);
    case EVENT_HURT: return tell_harm(play, event, name);
    case EVENT_TILE: return tell_tile(play, event);
    case EVENT_PHASE: return tell_phase(play, event, name);
    case EVENT_FIGHT_ENDS: return tell_end(play, event);
    case EVENT_BURST: return SOUND_BURST;
    case EVENT_FIGHT_BEGINS:
        play->slain_count = 0;
        play->toast.seconds_left = 0;
        play_say(play, COLOUR_GOLD, words("A band of %d wakes. %s!", event->amount, name_of_aim(aim)));
        if (aim > AIM_SLAY_BOSS)
            play_toast(play, COLOUR_GOLD, artwork_of_aim(aim), words_for_aim(play->view.rules, aim));
        for (int i = play->view.hero_count; i < play->view.unit_count; i++)
            if (play->view.units[i].name)
                announce(
                    play, COLOUR_DANGER, artwork_of_unit(play->view.rules, &play->view.units[i]),
                    words("%s is back.", words_for_monster(play->view.rules, &play->view.units[i]).text));
        return SOUND_FIGHT;
    case EVENT_AIM_LOST:
        announce(play, COLOUR_DANGER, artwork_of_aim(aim),
                 words(aim == AIM_STOP_RITUAL   ? "The ritual is complete!"
                       : aim == AIM_CATCH_THIEF ? "The thief gets away!"
                                                : "The captive is lost."));
        return SOUND_CALL_WRONG;
    case EVENT_FLEE: return tell_flight(play, event, name);
    case EVENT_INTENT: return tell_intent(play, event);
    case EVENT_RISE:
        play_say(play, COLOUR_TEXT,
                 words("%s gets up, with %d less health for good.", name, play->view.rules->warbands.wound));
        popups_flash(&play->popups, event->at, 56, "icons", "wound");
        return SOUND_ITEM;
    case EVENT_FURY:
        announce(play, COLOUR_DANGER, (Artwork){"icons", "fury"},
                 words(event->amount ? "The room is collapsing!" : "Fury: the band grows stronger."));
        return SOUND_FURY;
    default: return SOUND_COUNT;
    }
}
