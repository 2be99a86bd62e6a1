#include "ui/app.h"

#include "base/memory.h"
#include "base/seed.h"
#include "ui/bench/bench.h"
#include "ui/play.h"
#include "ui/theatre.h"

#include <stdio.h>

/* Runs on the generator thread. */
static void wake_window(void *context)
{
    (void)context;
    SDL_PushEvent(&(SDL_Event){.type = SDL_USEREVENT});
}

static Surroundings surroundings_of(const App *app)
{
    return (Surroundings){app->folders.data, app->folders.user_folder, {wake_window, NULL}};
}

void app_open(App *app, const Screen *screen)
{
    if (app->screen_count == MOST_SCREENS)
        app->screen_count--;
    app->cursors[app->screen_count] = (MenuCursor){0};
    app->seed_copied = false;
    app->screens[app->screen_count++] = screen;
    app->ui.hotspot_count = 0;
    app->needs_drawing = true;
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
    if (app->screens[app->screen_count - 1] == &NOTICE_SCREEN) {
        Error earlier = app->notice;
        error_set(&app->notice, "%s\n\n%s", earlier.message, error->message);
        return;
    }
    app->notice_title = title;
    app->notice = *error;
    app_open(app, &NOTICE_SCREEN);
}

void app_sound(App *app, Sound sound)
{
    speaker_play(app->speaker, sound, app->settings.volume);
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
    theatre_close(app);
    app->play = live ? play_new(app, live) : NULL;
    app_show(app, live ? &PLAY_SCREEN : &TITLE_SCREEN);
}

void app_show_title(App *app)
{
    replace_play(app, NULL);
    app->chosen_save = 0;
    Error error;
    if (!save_list(app->folders.user_folder, &app->saves, &error))
        app_notify(app, "A saved run could not be opened", &error);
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

void app_start_run(App *app, const RunTerms *terms)
{
    Error error;
    play_or_explain(app, live_run_start(terms, surroundings_of(app), &error), &error);
}

void app_resume_run(App *app, const char *save_name)
{
    Error error;
    play_or_explain(app, live_run_resume(save_name, surroundings_of(app), &error), &error);
}

bool app_start_tryout(App *app, const Tryout *tryout, Error *error)
{
    LiveRun *live = live_run_try(tryout, surroundings_of(app), error);
    if (live)
        replace_play(app, live);
    return live != NULL;
}

bool app_take_over(App *app, Run *run, Error *error)
{
    LiveRun *live = live_run_take_over(run, surroundings_of(app), error);
    if (live)
        replace_play(app, live);
    return live != NULL;
}

App *app_new(AppFolders folders, const RunTerms *terms, Error *error)
{
    if (terms && !live_run_check(terms, folders.data, error))
        return NULL;
    App *app = memory_new(1, sizeof *app);
    app->folders = folders;
    if (window_open(&app->window, folders.assets, error))
        app->terrain = terrain_new(app->window.canvas, error);
    if (!app->terrain) {
        app_free(app);
        return NULL;
    }
    Error damage;
    bool settings_sound = settings_load(folders.user_folder, &app->settings, &damage);
    app->speaker = speaker_new();
    app->ui = (Ui){.canvas = app->window.canvas, .keys = &app->settings.keys, .pointer = {-1, -1}};
    app_fit(app);
    if (terms)
        app_start_run(app, terms);
    else
        app_show_title(app);
    if (!settings_sound)
        app_notify(app, "Your settings could not be read", &damage);
    return app;
}

void app_keep_settings(App *app)
{
    Error error;
    if (app->settings_changed && !settings_save(app->folders.user_folder, &app->settings, &error) &&
        !app->settings_unwritable) {
        app->settings_unwritable = true;
        fprintf(stderr, "evodelve: %s\n", error.message);
    }
    app->settings_changed = false;
}

void app_free(App *app)
{
    play_free(app->play);
    bench_free(app->bench);
    theatre_close(app);
    free(app->remark.picture.chars);
    app_keep_settings(app);
    speaker_free(app->speaker);
    terrain_free(app->terrain);
    window_close(&app->window);
    free(app);
}

void app_copy_seed(App *app)
{
    SeedText seed = seed_to_text(app->play->live->run->arrival.seed);
    app->seed_copied = SDL_SetClipboardText(seed.digits) == 0;
}
