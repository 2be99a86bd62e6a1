/* The player's orders, as commands. */
#include "ui/play/play.h"

enum { MOST_COMMANDS_A_TURN = 4 * MOST_HEROES * TOP_SPEED };

void play_aim(Play *play)
{
    play->aim.kind = AIM_NOTHING;
    Selection selection = play->selection;
    if (play->pointed_call && play->app->ui.device == DEVICE_MOUSE) {
        selection.call = play->pointed_call;
        selection.called = 0;
    }
    if (play->has_cursor && play_is_on(play) && play->view.offer.kind == OFFER_NONE)
        aim_at(&play->aim, &play->view, &play->search, selection, play->cursor);
    outlook_follow_aim(&play->outlook, &play->view, &play->aim);
}

/* The moves that have become undoable since the last look make one order. */
static void note_order(Play *play)
{
    int moves = play->live->run->undoable_count;
    int known = 0;
    int kept = 0;
    while (!play->history_ended && kept < play->order_count && known + play->orders[kept] <= moves)
        known += play->orders[kept++];
    play->order_count = kept;
    play->history_ended = false;
    if (moves > known)
        play->orders[play->order_count++] = moves - known;
}

static Danger danger_to(Play *play, int hero)
{
    const UnitView *unit = &play->view.units[hero];
    const UnitPreview *fate = &play->outlook.reply.units[hero];
    if (unit->health == 0)
        return (Danger){0};
    return play->view.has_bands ? (Danger){0, fate->damage.most, fate->dies != NEVER}
                                : view_danger(&play->view, &play->search, hero, unit->at);
}

void play_present(Play *play)
{
    bool was_in_fight = view_enemy_count(&play->scene.final) > 0;
    play->selection = selection_after(play->selection, &play->scene.final, &play->view, &play->search);
    play_show_batch(play);
    note_order(play);
    for (int hero = 0; hero < play->view.hero_count; hero++)
        play->dangers[hero] = danger_to(play, hero);
    play->pointed_call = 0;
    if (play->app->ui.device != DEVICE_MOUSE && !(view_unit_at(&play->view, play->cursor) && was_in_fight))
        play->cursor = play->view.units[play->selection.hero].at;
    play_aim(play);
}

static bool submit(Play *play, Command command)
{
    Error refusal;
    if (!live_run_submit(play->live, command, &play->answer, &refusal)) {
        play_refuse(play, refusal.message);
        return false;
    }
    for (int i = 0; i < play->answer.count; i++)
        events_add(&play->batch, play->answer.items[i]);
    play_refresh_view(play);
    play->history_ended |= play->live->run->undoable_count == 0;
    return true;
}

void play_command(Play *play, Command command)
{
    play->is_travelling = false;
    if (!submit(play, command))
        return;
    play->hint_age += command.kind != COMMAND_CHOOSE;
    play_present(play);
}

void play_undo(Play *play)
{
    int moves = play->order_count ? play->orders[play->order_count - 1] : 1;
    for (; moves > 0; moves--)
        if (!submit(play, (Command){.kind = COMMAND_UNDO}))
            return;
    play->selection.hero = play->answer.items[0].unit;
    play_present(play);
}

void play_end_turn(Play *play)
{
    for (int hero = 0; play->warned_turn != play->view.turn && hero < play->view.hero_count; hero++) {
        const UnitView *unit = &play->view.units[hero];
        if (!play->dangers[hero].is_lethal || unit->moves == 0)
            continue;
        play->warned_turn = play->view.turn;
        play->selection = (Selection){hero, .is_solo = true};
        play_toast(play, COLOUR_DANGER, (Artwork){"icons", "skull"},
                   words("%s could %s there. End the turn again to risk it.",
                         name_of_unit(play->view.rules, unit), play->view.has_bands ? "fall" : "die"));
        app_sound(play->app, SOUND_ALERT);
        return;
    }
    play_command(play, (Command){.kind = COMMAND_END_TURN});
}

void play_carry_out_aim(Play *play)
{
    Outlook *outlook = &play->outlook;
    Command command = play->aim.command;
    if (!outlook->has_command || outlook->fells_hero == NEVER || outlook->was_warned) {
        play_command(play, command);
        return;
    }
    outlook->was_warned = true;
    play_toast(play, COLOUR_DANGER, (Artwork){"icons", "skull"},
               words("%s %s fall. Repeat the order to risk it.",
                     name_of_unit(play->view.rules, &play->view.units[command.hero]),
                     outlook->fells_hero == SURELY ? "would" : "could"));
    app_sound(play->app, SOUND_ALERT);
}

static void explain_standstill(Play *play, TravelStatus status)
{
    if (play->travel.kind == TRAVEL_EXPLORE && play->goal.kind == GOAL_TAKE_ORB) {
        KeyLabel key = ui_key_label(&play->app->ui, ACTION_GO_TO_GOAL);
        play_toast(play, COLOUR_GOLD, (Artwork){"items", "orb"},
                   words("Only the orb is left. Press %s to take it.", key.text));
    } else if (play->travel.kind == TRAVEL_EXPLORE) {
        play_refuse(play, "Nothing is left to explore from here.");
    } else if (play->travel.kind == TRAVEL_RALLY) {
        play_refuse(play, "Nobody can come any closer now.");
    } else {
        play_refuse(play, status == TRAVEL_NO_WAY ? "No known way leads there."
                                                  : "There is no getting closer now.");
    }
}

/* The cursor goes there, so that one click or key answers the question. */
static void point_out_obstacle(Play *play)
{
    Point at = play->travel.obstacle;
    Words reason = words_for_obstacle(&play->view, at);
    play_toast(play, COLOUR_GOLD, (Artwork){"icons", "warning"}, reason);
    play_say(play, COLOUR_GOLD, reason);
    app_sound(play->app, SOUND_REFUSE);
    camera_include(&play->camera, (Rect){at.x, at.y, 1, 1});
    play->cursor = at;
    play->has_cursor = true;
    play_aim(play);
}

static void point_out_banner(Play *play)
{
    Point at = play->travel.goal.at;
    KeyLabel key = ui_key_label(&play->app->ui, ACTION_EXPLORE);
    play_toast(play, COLOUR_GOLD, (Artwork){"icons", "banner"},
               words("A warband waits in there. Press %s again to go in.", key.text));
    camera_include(&play->camera, (Rect){at.x - 1, at.y - 1, 3, 3});
    play->cursor = at;
    play->has_cursor = true;
    play_aim(play);
}

int play_travel_on(Play *play, TravelStatus *status)
{
    int given = 0;
    Command command = {0};
    do {
        *status = travel_next(&play->travel, &play->view, &command);
        play->is_travelling = *status == TRAVEL_GOING && submit(play, command);
        given += play->is_travelling;
    } while (play->is_travelling && command.kind != COMMAND_END_TURN && given < MOST_COMMANDS_A_TURN);
    play->is_travelling &= play->view.offer.kind == OFFER_NONE;
    play_present(play);
    if (*status == TRAVEL_OBSTRUCTED)
        point_out_obstacle(play);
    if (*status == TRAVEL_AT_BANNER)
        point_out_banner(play);
    return given;
}

void play_travel(Play *play, TravelKind kind, int leader, Goal goal)
{
    if (kind == TRAVEL_PARTY || kind == TRAVEL_EXPLORE)
        play->selection.is_solo = false;
    travel_begin(&play->travel, &play->view, kind, leader, goal);
    /* A click on a door means to go in; "to the goal" does not know what it will come to. */
    play->travel.stops_at_banners |= kind == TRAVEL_PARTY && goal.kind != GOAL_NONE;
    play->hint_age += play->hint != HINT_SATCHEL; /* it stays until the next fight */
    TravelStatus status = TRAVEL_GOING;
    if (play_travel_on(play, &status) == 0 && status != TRAVEL_OBSTRUCTED && status != TRAVEL_AT_BANNER)
        explain_standstill(play, status);
}
