#include "ui/app.h"

#include "base/memory.h"
#include "base/seed.h"
#include "ui/play/play.h"
#include "ui/replay/viewer.h"
#include "ui/workbench/screen.h"

#include <stdio.h>

/* Runs on the generator thread. */
static void wake_window(void *context)
{
    (void)context;
    SDL_PushEvent(&(SDL_Event){.type = SDL_USEREVENT});
}

static RunEnvironment environment_of(const App *app)
{
    return (RunEnvironment){app->folders.data, app->folders.user_folder, {wake_window, NULL}};
}

void app_open(App *app, const Screen *screen)
{
    if (app->screen_count == MOST_SCREENS)
        app->screen_count--;
    app->cursors[app->screen_count] = (MenuCursor){0};
    app->screens[app->screen_count++] = screen;
    app->ui.hotspot_count = 0;
    app->needs_drawing = true;
    if (screen->open)
        screen->open(app);
}

void app_back(App *app)
{
    if (app->screen_count == 1)
        return;
    app->screen_count--;
    app->ui.hotspot_count = 0;
    app->needs_drawing = true;
}

void app_notify(App *app, const char *title, const Error *error)
{
    fprintf(stderr, "evodelve: %s\n", error->message);
    notice_screen_open(app, title, error);
}

void app_sound(App *app, Sound sound)
{
    audio_play(app->audio, sound, app->settings.volume);
}

void app_show(App *app, const Screen *screen)
{
    app->screen_count = 0;
    app_open(app, screen);
}

void app_close_run(App *app)
{
    play_free(app->play);
    app->play = NULL;
}

static void replace_play(App *app, LiveRun *live)
{
    app_close_run(app);
    replay_viewer_close(app);
    app->play = live ? play_new(app, live) : NULL;
    app_show(app, live ? &PLAY_SCREEN : &TITLE_SCREEN);
}

void app_show_title(App *app)
{
    replace_play(app, NULL);
}

static void play_or_explain(App *app, LiveRun *live, const Error *error)
{
    if (live) {
        replace_play(app, live);
        return;
    }
    app_show_title(app);
    app_notify(app, "The run could not be started", error);
}

void app_start_run(App *app, const RunOptions *options)
{
    Error error;
    RunOptions as_set = *options;
    as_set.without_evolution = !app->settings.evolution;
    play_or_explain(app, live_run_start(&as_set, environment_of(app), &error), &error);
}

void app_resume_run(App *app, const char *save_name)
{
    Error error;
    play_or_explain(app, live_run_resume(save_name, environment_of(app), &error), &error);
}

bool app_start_test_run(App *app, const TestRun *test_run, Error *error)
{
    LiveRun *live = live_run_try(test_run, environment_of(app), error);
    if (live)
        replace_play(app, live);
    return live != NULL;
}

bool app_take_over(App *app, Run *run, Error *error)
{
    LiveRun *live = live_run_take_over(run, environment_of(app), error);
    if (live)
        replace_play(app, live);
    return live != NULL;
}

App *app_new(AppFolders folders, const RunOptions *options, Error *error)
{
    if (options && !live_run_check(options, folders.data, error))
        return NULL;
    App *app = memory_new(1, sizeof *app);
    app->folders = folders;
    app->states = screen_states_new();
    if (window_open(&app->window, folders.assets, error))
        app->tilemap = tilemap_new(app->window.canvas, error);
    if (!app->tilemap) {
        app_free(app);
        return NULL;
    }
    Error damage;
    bool settings_sound = settings_load(folders.user_folder, &app->settings, &damage);
    app->kept_settings = app->settings;
    app->audio = audio_new();
    app->ui = (Ui){.canvas = app->window.canvas, .keys = &app->settings.keys, .pointer = {-1, -1}};
    app_fit(app);
    if (options)
        app_start_run(app, options);
    else
        app_show_title(app);
    if (!settings_sound)
        app_notify(app, "Some of your settings could not be read", &damage);
    return app;
}

void app_keep_settings(App *app)
{
    if (!app->settings_changed)
        return;
    Error error;
    if (settings_save(app->folders.user_folder, &app->kept_settings, &app->settings, &error)) {
        app->kept_settings = app->settings;
    } else if (!app->settings_unwritable) {
        app->settings_unwritable = true;
        fprintf(stderr, "evodelve: %s\n", error.message);
    }
    app->settings_changed = false;
}

void app_free(App *app)
{
    play_free(app->play);
    workbench_screen_free(app->workbench_screen);
    replay_viewer_close(app);
    screen_states_free(app->states);
    app_keep_settings(app);
    audio_free(app->audio);
    tilemap_free(app->tilemap);
    window_close(&app->window);
    free(app);
}

bool app_copy_seed(App *app)
{
    SeedText seed = seed_to_text(app->play->live->run->arrival.seed);
    return SDL_SetClipboardText(seed.digits) == 0;
}
