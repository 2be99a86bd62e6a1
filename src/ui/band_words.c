#include "ui/band_words.h"

bool band_is_spawn(const View *view, const UnitView *monster)
{
    return !monster->is_boss && (!monster->slot || monster->slot > view->fight.clues.banner_size);
}

Words words_for_species_tell(const Species *species, Tell tell, const char *leader)
{
    switch (tell) {
    case TELL_HUNTS_PREY: return words("Hunts only heroes that it beats.");
    case TELL_HUNTS_EQUAL: return words("Hunts only the hero of its own type.");
    case TELL_HUNTS_THREAT: return words("Hunts only heroes that beat it.");
    case TELL_SHUNS_THREAT: return words("Never hunts a hero that beats it.");
    case TELL_SHARES_LEADER: return words("Has %s type.", leader);
    case TELL_BEATS_LEADER: return words("Beats %s type.", leader);
    case TELL_FEARS_LEADER: return words("Loses to %s type.", leader);
    case TELL_LIKE_KIN: return words("Each %s in its band has this type.", species->name);
    case TELL_UNLIKE_KIN: return words("No other %s on the banner has its type.", species->name);
    case TELL_UNIQUE: return words("Its type is on the banner just once.");
    case TELL_HAS_TWIN: return words("Its type is on the banner more than once.");
    case TELL_ONE_OF:
        return words(species->campaign.shift == SHIFT_NEVER ? "Is always %s." : "Starts as %s.",
                     words_for_types(species->campaign.among, "or").text);
    case TELL_NONE: break;
    }
    return words("Gives nothing away.");
}

Words words_for_tell(const View *view, const UnitView *monster)
{
    const char *leader = "its leader's";
    for (int i = view->hero_count; i < view->unit_count; i++)
        if (view->units[i].is_leader && view->units[i].slot > view->fight.clues.banner_size)
            leader = "its leader's first"; /* the boss has changed since */
    return words_for_species_tell(&view->rules->species[monster->species], monster->tell,
                                  band_is_spawn(view, monster) ? "its maker's" : leader);
}

Words words_for_shift(const BandForm *form)
{
    static const char *const rules[] = {[SHIFT_ANY_OTHER] = "any other type",
                                        [SHIFT_BEATS_FORMER] = "a type that beats its last",
                                        [SHIFT_LOSES_TO_FORMER] = "a type that loses to its last",
                                        [SHIFT_BEATS_STRIKER] =
                                            "a type that beats the last hero to strike it",
                                        [SHIFT_COPIES_STRIKER] = "the type of the last hero to strike it",
                                        [SHIFT_COPIES_FALLEN] = "the type of the last of its band to die",
                                        [SHIFT_TO_NEXT] = "the next of Rock, Paper, Scissors, Lizard, Spock"};
    if (form->shift == SHIFT_NEVER || (!form->shifts_each_turn && form->phase_count == 0))
        return words("%s", "");
    if (form->shifts_each_turn)
        return words("Each turn it takes %s.", rules[form->shift]);
    Words later = form->phase_count > 1 ? words(" and %d%%", form->phases[1].below) : words("%s", "");
    return words("At %d%%%s health it takes %s.", form->phases[0].below, later.text, rules[form->shift]);
}

Words words_for_monster(const Rules *rules, const UnitView *monster)
{
    if (monster->name)
        return words("%s the %s", name_of_unit(rules, monster), rules->species[monster->species].name);
    return words("%s%s%s%s", monster->is_giant ? "Giant " : "",
                 monster->mutation ? rules->evolution.mutations[monster->mutation - 1].name : "",
                 monster->mutation ? " " : "", name_of_unit(rules, monster));
}

static const char *name_of_target(const View *view, const UnitView *monster)
{
    const UnitView *target = view_unit(view, monster->intent.target);
    return target ? name_of_unit(view->rules, target) : "nobody";
}

Words words_for_intent(const View *view, const UnitView *monster)
{
    const char *target = name_of_target(view, monster);
    if (view_skips_turn(monster))
        return words("Loses its turn");
    switch (monster->intent.move.kind) {
    case INTENT_HUNT: return words("Hunts %s", target);
    case INTENT_SHOOT: return words("Shoots");
    case INTENT_SMASH: return words("Smashes");
    case INTENT_LOB: return words("Throws");
    case INTENT_CHARGE: return words("Charges");
    case INTENT_HEAL: return words("Heals %s", target);
    case INTENT_WARD: return words("Shields %s", target);
    case INTENT_SUMMON: return words("Summons");
    case INTENT_CHANT: return words("Chants at %s", target);
    case INTENT_FLEE: return words("Escapes");
    case INTENT_NONE: break;
    }
    return words("Waits");
}

Words words_for_victims(const View *view, const UnitView *monster, unsigned victims)
{
    if (!victims)
        return words("too far");
    TypeSet others = 0;
    for (int hero = 0; hero < view->hero_count; hero++)
        if (hero != monster->intent.target && (victims >> hero & 1U))
            others |= view->units[hero].types;
    if (!others)
        return words("%s", "");
    return words("%s hit %s", victims & (victims - 1) ? "may" : "will",
                 type_set_size(others) > 1 ? "others" : words_for_types(others, "or").text);
}

static Words words_for_deed(const View *view, const UnitView *monster)
{
    const Move *move = &monster->intent.move;
    const char *target = name_of_target(view, monster);
    switch (move->kind) {
    case INTENT_HUNT:
        return move->range > 1 ? words("Follows %s and strikes from %d tiles, or else the weakest in reach",
                                       target, move->range)
                               : words("Follows and strikes %s, or else the weakest in reach", target);
    case INTENT_SHOOT:
        return words("Shoots %s on the marked line", move->wide ? "everybody" : "the first body");
    case INTENT_SMASH: return words("Smashes the marked tiles, which move with it");
    case INTENT_LOB: return words("Throws at the marked tiles, even if it is pushed");
    case INTENT_CHARGE: return words("Charges down the marked line, into whatever is there");
    case INTENT_HEAL: return words("Heals the %s, and jabs a hero nearby", target);
    case INTENT_WARD: return words("Shields the %s, and jabs a hero nearby", target);
    case INTENT_SUMMON: return words("Brings out more monsters, and jabs a hero nearby");
    case INTENT_CHANT: return words("Brings the ritual nearer, and strikes %s anywhere", target);
    case INTENT_FLEE:
        return words(monster->name ? "Escapes as the turn ends, to come back as a giant"
                                   : "Escapes as the turn ends");
    case INTENT_NONE: break;
    }
    return words("Waits");
}

Words words_for_whole_intent(const View *view, const UnitView *monster)
{
    const Move *move = &monster->intent.move;
    if (view_skips_turn(monster))
        return words("Loses its turn.");
    Words text = words("%s.", words_for_deed(view, monster).text);
    if (move->push)
        text = words("%s Pushes %s.", text.text, words_for_count(move->push, "tile", "tiles").text);
    if (move->lays)
        text = words("%s Leaves: %s.", text.text, rules_terrain(view->rules, move->lays - 1)->name);
    if (move->jabs)
        text = words("%s If all dodge, it jabs a hero nearby.", text.text);
    return text;
}

Words words_for_banner(const int banner[TYPE_COUNT])
{
    Words list = {""};
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++)
        if (banner[type])
            list = words("%s%s%d %s", list.text, list.text[0] ? ", " : "", banner[type],
                         words_capitalised(TYPE_NAMES[type]).text);
    return list;
}

const char *name_of_aim(FightAim aim)
{
    static const char *const names[] = {"Slay the band", "Slay the boss", "Stop the ritual",
                                        "Catch the thief", "Free the captive"};
    return names[aim];
}

Words words_for_aim(const Rules *rules, FightAim aim)
{
    Words turns = words_for_count(rules->warbands.aim_turns, "turn", "turns");
    int bounty = rules->warbands.bounty;
    switch (aim) {
    case AIM_SLAY_BOSS: return words("When the boss dies, its band flees.");
    case AIM_STOP_RITUAL:
        return words("Slay the ritualist within %s for %d gold, or meet its master.", turns.text, bounty);
    case AIM_CATCH_THIEF:
        return words("Slay the thief within %s to win %d gold, or lose as much.", turns.text, bounty);
    case AIM_FREE_CAPTIVE:
        return words("Break the cage within %s for %d gold and full health.", turns.text, bounty);
    case AIM_SLAY_ALL: break;
    }
    return words("The room stays sealed until all are slain.");
}

Artwork artwork_of_aim(FightAim aim)
{
    static const Artwork pictures[] = {
        {"icons", "sword"}, {"icons", "boss"}, {"icons", "ritual"}, {"icons", "thief"}, {"icons", "captive"}};
    return pictures[aim];
}
