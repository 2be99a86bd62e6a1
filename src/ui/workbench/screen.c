#include "ui/workbench/screen.h"

#include "base/memory.h"
#include "base/seed.h"
#include "ui/replay/viewer.h"
#include "workbench/design_files.h"
#include "workbench/edit.h"

#include <stdarg.h>
#include <stdio.h>

static const float NEWS_TIME = 4;
static const float ERROR_TIME = 12;

const Screen WORKBENCH_SCREEN = {
    .draw = workbench_screen_draw, .input = workbench_screen_input, .drags = true};

void workbench_screen_say(WorkbenchScreen *screen, const char *format, ...)
{
    char text[2 * sizeof screen->message.message];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    error_set(&screen->message, "%s", text);
    screen->message_colour = COLOUR_GOOD;
    screen->message_left = NEWS_TIME;
}

bool workbench_screen_expect(WorkbenchScreen *screen, bool succeeded, const Error *error)
{
    if (succeeded)
        return true;
    screen->message = *error;
    screen->message_colour = COLOUR_DANGER;
    screen->message_left = ERROR_TIME;
    app_sound(screen->app, SOUND_ALERT);
    return false;
}

bool workbench_screen_typed_number(WorkbenchScreen *screen, const char *label, int low, int high, int *number)
{
    Error error;
    const Parameter whole = {.name = label, .type = PARAMETER_WHOLE, .low = low, .high = high};
    return workbench_screen_expect(
        screen,
        parameter_parse(&whole, text_trim(screen->controls.typed), number, &error) ||
            error_locate(&error, "%s", label),
        &error);
}

static bool set_up(App *app)
{
    Error error;
    Workbench *workbench = workbench_new(app->folders.data, DEFAULT_RECIPE, seed_fresh(), &error);
    if (!workbench) {
        app_notify(app, "The workbench could not be opened", &error);
        return false;
    }
    WorkbenchScreen *screen = app->workbench_screen = memory_new(1, sizeof *screen);
    screen->app = app;
    screen->workbench = workbench;
    screen->persona = PERSONA_TACTICIAN;
    screen->opponent.persona = PERSONA_CAMPER;
    screen->axes[0] = AXIS_ROOMS;
    screen->axes[1] = AXIS_LOOPS;

    text_print(screen->name, sizeof screen->name, "untitled");
    return true;
}

static void end_test_run(WorkbenchScreen *screen)
{
    const View *view = &screen->app->play->view;
    FloorTally story = floor_tallies_sum(view->campaign.floors, view->campaign.floor_count);
    Words deaths = words_for_count(story.deaths, "hero", "heroes");
    if (view->tiles && view->outcome != OUTCOME_PLAYING)
        workbench_screen_say(screen, "%s on turn %d, with %s lost.",
                             view->outcome == OUTCOME_LOST ? "Defeated" : "You took the orb", view->turn,
                             deaths.text);
    app_close_run(screen->app);
}

static void bring_floor(WorkbenchScreen *screen, const LiveRun *live)
{
    const HistoryEntry *entry = level_history_entry(&screen->workbench->level_history);
    const Level *level = live->run->level;
    if (!level || (entry && cJSON_Compare(history_entry_level(entry)->origin, level->origin, true)))
        return;
    if (live->label.recipe[0])
        workbench_load_recipe(screen->workbench, live->label.recipe, NULL);
    workbench_adopt(screen->workbench, level_clone(level));
}

void workbench_screen_open(App *app)
{
    if (!app->workbench_screen && !set_up(app))
        return;
    WorkbenchScreen *screen = app->workbench_screen;
    replay_viewer_close(app);
    if (app->play && app->play->live->is_test_run)
        end_test_run(screen);
    else if (app->play && app->play->live->design)
        bring_floor(screen, app->play->live);
    if (!screen->workbench->shown && screen->workbench->work == WORK_NONE)
        workbench_screen_remake(screen, STAGE_LAYOUT, 0);
    app_show(app, &WORKBENCH_SCREEN);
}

void workbench_screen_open_dropped(App *app, const char *path)
{
    workbench_screen_open(app);
    if (app->workbench_screen)
        files_open(app->workbench_screen, path);
}

void workbench_screen_leave(WorkbenchScreen *screen)
{
    tools_release(screen);
    workbench_cancel(screen->workbench);
    if (screen->app->play)
        app_show(screen->app, &PLAY_SCREEN);
    else
        app_show_title(screen->app);
}

void workbench_screen_free(WorkbenchScreen *screen)
{
    if (!screen)
        return;
    Error error;
    if (!design_file_rescue(screen->app->folders.user_folder, &screen->workbench->level_history, &error))
        fprintf(stderr, "evodelve: %s\n", error.message);
    workbench_free(screen->workbench);
    level_free(screen->toolbox.base);
    rule_book_free(screen->book);
    free(screen);
}

bool workbench_screen_advance(WorkbenchScreen *screen, float seconds)
{
    Workbench *workbench = screen->workbench;
    bool moving = workbench_advance(workbench, seconds) || screen->tilemap_is_behind;
    if (screen->reloads_seen != workbench->reloads && workbench_data_fault(workbench))
        fprintf(stderr, "evodelve: %s\n", workbench_data_fault(workbench));
    else if (screen->reloads_seen != workbench->reloads)
        workbench_screen_say(screen, "The data files were read again.");
    screen->reloads_seen = workbench->reloads;
    bool was_shown = screen->message_left > 0;
    screen->message_left -= was_shown ? seconds : 0;
    return moving || (was_shown && screen->message_left <= 0);
}

static PendingRequest wish_for(WorkbenchScreen *screen, StageKind first, int gesture)
{
    tools_release(screen);
    if (screen->tab == TAB_GALLERY || screen->tab == TAB_GRAMMAR) /* they would hide the level */
        workbench_screen_show_tab(screen, TAB_RECIPE);
    return (PendingRequest){first, screen->tab == TAB_WATCH, gesture};
}

void workbench_screen_regenerate(WorkbenchScreen *screen, StageKind first, int gesture)
{
    if (screen)
        workbench_regenerate(screen->workbench, wish_for(screen, first, gesture));
}

void workbench_screen_remake(WorkbenchScreen *screen, StageKind first, int gesture)
{
    workbench_request(screen->workbench, wish_for(screen, first, gesture));
}

void workbench_screen_show_tab(WorkbenchScreen *screen, Tab tab)
{
    Workbench *workbench = screen->workbench;
    tools_release(screen);
    if (tab != TAB_WATCH && tab != TAB_EVOLVE && workbench->work == WORK_WATCHED_LEVEL &&
        workbench->is_evolving)
        workbench_cancel(workbench);
    else if (tab != TAB_WATCH && workbench->work == WORK_WATCHED_LEVEL && !workbench->is_evolving)
        workbench_request(workbench, (PendingRequest){.first = workbench->granted.first});
    screen->tab = tab;
    screen->picks_start = false;
    screen->controls.scroll = 0;
    screen->book_age = -1;
}

void workbench_screen_play(WorkbenchScreen *screen, const Point *from)
{
    Workbench *workbench = screen->workbench;
    Error error;
    if (!workbench_screen_expect(screen, workbench_can_play(workbench, &error), &error))
        return;
    const HistoryEntry *entry = level_history_entry(&workbench->level_history);
    Level *level = level_clone(history_entry_level(entry));
    TestRun test_run = {
        &workbench->rules, workbench->recipe, level,
        shown_level_party(&workbench->rules, level, entry->origin.seed, entry->origin.depth, 0)};
    if (workbench_screen_expect(screen,
                                (!from || edit_begin_at(level, *from, &error)) &&
                                    app_start_test_run(screen->app, &test_run, &error),
                                &error)) {
        workbench_cancel(workbench);
        screen->picks_start = false;
        KeyLabel key = ui_key_label(&screen->app->ui, ACTION_DESIGNER);
        play_toast(screen->app->play, COLOUR_GOLD, (Artwork){"icons", "sliders"},
                   words("%s returns to the workbench.", key.text));
    }
    level_free(level);
}
