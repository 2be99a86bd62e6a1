/* Teaches the fights against warbands one thing at a time, by the monsters on screen. */
#include "render/band_badges.h"
#include "ui/band_words.h"
#include "ui/hud/hints.h"

typedef bool (*MonsterTest)(const UnitView *monster);

static const UnitView *find_monster(const View *view, MonsterTest test)
{
    for (int i = view->hero_count; i < view->unit_count; i++)
        if (test(&view->units[i]))
            return &view->units[i];
    return NULL;
}

static bool hunts(const UnitView *monster)
{
    return monster->intent.move.kind == INTENT_HUNT && !view_skips_turn(monster);
}

static bool marks_tiles(const UnitView *monster)
{
    return monster->marked_count > 0 && !view_skips_turn(monster);
}

static bool is_struck(const UnitView *monster)
{
    return monster->health < monster->stats.health && type_set_size(monster->types) <= 2;
}

static bool has_open_tell(const UnitView *monster)
{
    return monster->callable && monster->tell != TELL_NONE;
}

static bool tells_by_hunting(const UnitView *monster)
{
    return has_open_tell(monster) && monster->tell < TELL_SHUNS_THREAT && hunts(monster);
}

static bool is_sure_and_light(const UnitView *monster)
{
    return type_set_size(monster->types) == 1 && !monster->modifiers.of[MODIFIER_HEAVY];
}

unsigned band_hints_relevant(const View *view, bool can_attack)
{
    if (!view_in_fight(view))
        return (unsigned)(view->hint_count > 0) << HINT_BANNER;
    bool has_fallen = false;
    for (int hero = 0; hero < view->hero_count; hero++)
        has_fallen |= view->units[hero].health == 0;
    bool has_tell = can_attack && find_monster(view, has_open_tell);
    const bool holds[] = {[HINT_FALL] = has_fallen,
                          [HINT_FURY] = view->fight.turn + 1 >= view->rules->warbands.fury_turn,
                          [HINT_INTENT] = true,
                          [HINT_BLOW] = can_attack,
                          [HINT_CLUE] = find_monster(view, is_struck),
                          [HINT_TELL] = has_tell,
                          [HINT_CALL] = has_tell,
                          [HINT_MARKS] = find_monster(view, marks_tiles),
                          [HINT_PUSH] = can_attack && find_monster(view, is_sure_and_light),
                          [HINT_RECHARGE] = view->fight.turn > 1};
    unsigned hints = 0;
    for (unsigned hint = 0; hint < SDL_arraysize(holds); hint++)
        hints |= (unsigned)holds[hint] << hint;
    return hints;
}

/* One tell is worked out aloud, from what the screen shows. */
static HintCard card_of_tell(const View *view)
{
    const char *title = "Tells never lie";
    const UnitView *monster = find_monster(view, tells_by_hunting);
    const UnitView *prey = monster ? view_unit(view, monster->intent.target) : NULL;
    bool all_stand = view->hero_count >= TYPE_COUNT;
    for (int hero = 0; hero < view->hero_count; hero++)
        all_stand &= view->units[hero].health > 0;
    monster = monster ? monster : find_monster(view, has_open_tell);
    if (!monster)
        return (HintCard){
            {"icons", "tell"}, title, words("Each monster's tell is under its name, on the right.")};
    const char *name = name_of_unit(view->rules, monster);
    Words tell = words_for_tell(view, monster);
    if (!prey || !all_stand)
        return (HintCard){artwork_of_unit(view->rules, monster), title,
                          words("The %s's tell, on the right, is: \"%s\" The game does not work tells out. "
                                "You can, with the banner and the wheel.",
                                name, tell.text)};
    CombatType type = type_set_member(prey->types, 0);
    TypeSet left = monster->tell == TELL_HUNTS_PREY    ? types_that_beat(type)
                   : monster->tell == TELL_HUNTS_EQUAL ? prey->types
                                                       : types_beaten_by(type);
    return (HintCard){artwork_of_unit(view->rules, monster), title,
                      words("The %s's tell is: \"%s\" It hunts your %s, so it is %s. From now on, working "
                            "out the tells on the right is up to you.",
                            name, tell.text, words_for_types(prey->types, "or").text,
                            words_for_types(left, "or").text)};
}

static Words words_for_first_victim(const View *view, const Outlook *outlook)
{
    for (int i = view->hero_count; i < view->unit_count; i++) {
        const UnitView *monster = &view->units[i];
        unsigned victims = hunts(monster) ? outlook_victims(outlook, view, monster->id) : 0;
        if (victims)
            return words("The %s %s hit %s, along the dots.", name_of_unit(view->rules, monster),
                         victims & (victims - 1) ? "may" : "will",
                         name_of_unit(view->rules, &view->units[__builtin_ctz(victims)]));
    }
    return words("Each badge shows a monster's next deed.");
}

static HintCard card_of_intent(const View *view, const Outlook *outlook)
{
    Words example = words_for_first_victim(view, outlook);
    return (HintCard){{"intents", "hunt"},
                      "Monsters show what they will do",
                      words("%s A red number on a hero is what it takes if you end the turn now. Pick a "
                            "hero, and move or attack.",
                            example.text)};
}

static const char *name_of_first(const View *view, MonsterTest test)
{
    const UnitView *monster = find_monster(view, test);
    return monster ? name_of_unit(view->rules, monster) : "monster";
}

HintCard band_hint_card(const Ui *ui, const View *view, const Outlook *outlook, Hint hint)
{
    const BandRules *rules = &view->rules->warbands;
    KeyLabel target = ui_key_label(ui, ACTION_NEXT_TARGET);
    KeyLabel confirm = ui_key_label(ui, ACTION_CONFIRM);
    KeyLabel call = ui_key_label(ui, ACTION_CALL);
    bool by_mouse = ui->device == DEVICE_MOUSE;
    Words how;
    switch (hint) {
    case HINT_FALL:
        return (HintCard){{"icons", "life"},
                          "A life is lost",
                          words("The hero gets up after the fight, with %d less health for good. With no "
                                "lives left, the run ends.",
                                rules->wound)};
    case HINT_FURY:
        return (HintCard){{"icons", "fury"},
                          "Do not linger",
                          words("From turn %d the band grows stronger every turn, and from turn %d the room "
                                "collapses on everybody.",
                                rules->fury_turn, rules->collapse_turn)};
    case HINT_INTENT: return card_of_intent(view, outlook);
    case HINT_BLOW:
        how = by_mouse ? words("Point at a monster, and click to attack.")
                       : words("%s picks a monster, and %s attacks.", target.text, confirm.text);
        return (HintCard){{"icons", "sword"},
                          "Each hero attacks once a turn",
                          words("%s The card on the left shows the result for each type that it may have. If "
                                "it is still beside you, it strikes back.",
                                how.text)};
    case HINT_CLUE:
        return (HintCard){{"icons", "banner"},
                          "Every blow is a clue",
                          words("The damage to the %s ruled out some of its types. The banner holds only so "
                                "many of each, so that can narrow the others too: see the right.",
                                name_of_first(view, is_struck))};
    case HINT_TELL: return card_of_tell(view);
    case HINT_CALL:
        how = by_mouse ? words("Click that type in its row to attack with a call.")
                       : words("Point at it, choose the type with %s, and attack.", call.text);
        return (HintCard){
            {"icons", "call"},
            "Worked out a type? Call it",
            words("%s Right: it cannot strike back and your ability recharges%s. Wrong: it hurts you for "
                  "twice its strength. A type that is already sure cannot be called.",
                  how.text,
                  rules->hardship.called ? "" : "; if your hero beats that type, it also loses its turn")};
    case HINT_MARKS:
        return (HintCard){{"intents", "smash"},
                          "Red tiles will be hit",
                          words("The %s hits whoever stands there, even a monster. Step off, or push one on. "
                                "Leaving a monster's side costs %d health.",
                                name_of_first(view, marks_tiles), rules->parting)};
    case HINT_PUSH:
        return (HintCard){{"icons", "crash"},
                          "The advantage pushes",
                          words("A hero who beats the %s knocks it back, into fire or for %d more into a "
                                "wall. To choose the way, first step on a gold tile beside it.",
                                name_of_first(view, is_sure_and_light), rules->crash)};
    case HINT_RECHARGE:
        return (HintCard){{"abilities", "leap"},
                          "Every hero has an ability",
                          words("Press %s to aim it. It costs no move and no attack. The hero's blows "
                                "recharge it, and a right call does so at once.",
                                ui_key_label(ui, ACTION_ABILITY).text)};
    default:
        return (HintCard){{"icons", "banner"},
                          "A banner over a door",
                          words("A warband sleeps behind it. The banner shows which types are in the band, "
                                "but not who has which. Step in, and the whole party is sealed in with it.")};
    }
}
