/* The game's window as a whole: a stack of screens, and what they share. */
#pragma once

#include "record/live_run.h"
#include "render/tilemap/tilemap.h"
#include "ui/audio/audio.h"
#include "ui/screens/screens.h"
#include "ui/settings.h"
#include "ui/window.h"

enum { MOST_SCREENS = 8 };

typedef struct Play Play;
typedef struct WorkbenchScreen WorkbenchScreen;
typedef struct ReplayViewer ReplayViewer;

/* The strings are borrowed. */
typedef struct {
    DataFolders data;
    const char *assets, *user_folder;
} AppFolders;

struct App {
    AppFolders folders;
    Window window;
    Tilemap *tilemap;
    Audio *audio;
    Settings settings, kept_settings; /* the second as this window last read or wrote them */
    bool settings_changed, settings_unwritable;
    Ui ui;
    InputReader reader;

    /* The first fills the window; the top one lies over it, and alone gets input. */
    const Screen *screens[MOST_SCREENS];
    MenuCursor cursors[MOST_SCREENS];
    int screen_count;
    ScreenStates *states;
    bool needs_drawing, was_moving, quitting;

    Play *play;                        /* or NULL */
    WorkbenchScreen *workbench_screen; /* or NULL; once opened, it lasts until the window closes */
    ReplayViewer *replay;              /* or NULL */
};

/* With terms it starts that run, else at the title. Bad terms fail before any window opens. */
App *app_new(AppFolders folders, const RunOptions *options, Error *error);
/* Saves the run and the settings. */
void app_free(App *app);

/* Until the player quits. It sleeps whenever nothing moves. */
void app_run(App *app);
/* The three parts of that loop. `app_advance` returns whether anything still needs time to pass. */
void app_handle(App *app, const SDL_Event *event);
bool app_advance(App *app, float seconds);
void app_draw(App *app);
/* Draws a frame without showing it. */
void app_compose(App *app);

/* Brings the window and the scale of the interface into line with the settings. */
void app_fit(App *app);
/* Writes the settings if they have changed. */
void app_keep_settings(App *app);

void app_open(App *app, const Screen *screen);
void app_back(App *app);
/* Each of these three closes the run being played, which saves it. */
void app_show_title(App *app);
void app_start_run(App *app, const RunOptions *options);
void app_resume_run(App *app, const char *save_name);
/* Takes the run. */
bool app_take_over(App *app, Run *run, Error *error);
bool app_start_test_run(App *app, const TestRun *test_run, Error *error);
/* Closes the run being played, and shows nothing in its place. */
void app_close_run(App *app);
/* Makes this the only screen. */
void app_show(App *app, const Screen *screen);
void app_notify(App *app, const char *title, const Error *error);
void app_sound(App *app, Sound sound);
/* Puts the seed of the run being played on the clipboard, and returns whether that worked. */
bool app_copy_seed(App *app);

static inline void *app_screen_state(const App *app, const Screen *screen)
{
    return screen_state(app->states, screen);
}
