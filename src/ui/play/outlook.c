#include "ui/play/outlook.h"

#include "base/memory.h"

void outlook_refresh(Outlook *outlook, const View *view, bool plans)
{
    *outlook = (Outlook){.has_command = false};
    if (!view_in_fight(view))
        return;
    clues_solve(&view->fight.clues, REASON_FROM_BOOKS, outlook->slot_types);
    if (plans && view->outcome == OUTCOME_PLAYING)
        view_preview_reply(view, NULL, &outlook->reply);
}

static bool is_same(Command one, Command other)
{
    return one.kind == other.kind && one.hero == other.hero && point_equal(one.to, other.to) &&
           one.call == other.call && one.item == other.item;
}

void outlook_follow_aim(Outlook *outlook, const View *view, const Aim *aim)
{
    Command command = aim->command;
    bool was_known = outlook->has_command && is_same(outlook->command, command);
    outlook->has_command = view_in_fight(view) && aim_has_command(aim);
    if (!outlook->has_command || was_known)
        return;
    outlook->command = command;

    /* The same view, but for what it supposes of the monster's type. */
    View supposed = *view;
    supposed.units = memory_clone(view->units, view->unit_count, sizeof *view->units);
    const UnitView *monster = aim->kind == AIM_ATTACK ? view_unit_at(view, command.to) : NULL;
    for (CombatType type = TYPE_ROCK; monster && type < TYPE_COUNT; type++) {
        supposed.units[monster - view->units].types = type_set_of(type);
        if (type_set_has(monster->types, type))
            outlook->by_type[type] = view_forecast_command(&supposed, command);
    }
    if (monster)
        supposed.units[monster - view->units].types = command.call ? command.call : monster->types;
    outlook->relics = monster ? view_relics_in_attack(&supposed, command) : 0;
    view_preview(&supposed, command, &outlook->effect);
    view_preview_reply(&supposed, &command, &outlook->reply_after);
    free(supposed.units);
    outlook->was_warned = false;
    outlook->fells_hero = outlook->effect.units[command.hero].dies;
    for (CombatType type = TYPE_ROCK; monster && type < TYPE_COUNT; type++)
        if (type_set_has(monster->types, type) && outlook->by_type[type].dies != outlook->fells_hero)
            outlook->fells_hero = MAYBE;
}

Match outlook_match(Outlook *outlook, const View *view, Search *search, int hero, const UnitView *monster)
{
    for (int i = 0; outlook->matched != monster->id && i < view->hero_count; i++)
        outlook->matches[i].is_in_reach =
            aim_forecast(view, search, i, monster, &outlook->matches[i].forecast);
    outlook->matched = monster->id;
    return outlook->matches[hero];
}

static int place_in_preview(const View *view, int id)
{
    const UnitView *unit = view_unit(view, id);
    return unit && unit - view->units < MOST_PREVIEWED_UNITS ? (int)(unit - view->units) : NOBODY;
}

static unsigned victims_in(const Preview *reply, const View *view, int place)
{
    unsigned victims = 0;
    for (int hero = 0; place != NOBODY && hero < view->hero_count; hero++)
        victims |= (reply->units[hero].struck_by >> place & 1U) << hero;
    return victims;
}

unsigned outlook_victims(const Outlook *outlook, const View *view, int monster)
{
    return victims_in(outlook_reply(outlook), view, place_in_preview(view, monster));
}

bool outlook_is_stopped(const Outlook *outlook, const View *view, int monster)
{
    int place = place_in_preview(view, monster);
    if (place == NOBODY)
        return false;
    bool is_plain_move = outlook->command.kind == COMMAND_MOVE && !view_unit_at(view, outlook->command.to);
    return outlook_reply(outlook)->units[place].dies == SURELY ||
           (outlook->has_command && !is_plain_move && victims_in(&outlook->reply, view, place));
}
