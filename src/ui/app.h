/* The game's window as a whole: a stack of screens, and what they share. */
#pragma once

#include "record/history.h"
#include "record/live_run.h"
#include "render/terrain.h"
#include "ui/menu.h"
#include "ui/settings.h"
#include "ui/speaker.h"
#include "ui/window.h"

enum { MOST_SCREENS = 8, SEED_FIELD_SIZE = 64, REMARK_SIZE = 1000 };

typedef struct App App;
typedef struct Play Play;
typedef struct Bench Bench;
typedef struct Theatre Theatre;

/* Each function may be NULL. A screen with `fill` has a menu, which gets the input that `input` leaves. */
typedef struct {
    void (*draw)(App *app, const Menu *menu, MenuCursor *cursor);
    bool (*input)(App *app, const Input *input); /* returns whether it used the input */
    void (*fill)(const App *app, Menu *menu);
    void (*choose)(App *app, int id, int step);
    bool drags; /* it is told when the left button is released */
} Screen;

extern const Screen TITLE_SCREEN, NEW_GAME_SCREEN, PLAY_SCREEN, PAUSE_SCREEN, REGENERATE_SCREEN,
    ABANDON_SCREEN, SETTINGS_SCREEN, KEYS_SCREEN, HELP_SCREEN, END_SCREEN, NOTICE_SCREEN, DESCENT_SCREEN,
    BESTIARY_SCREEN, HISTORY_SCREEN, BENCH_SCREEN, PICK_SCREEN, REMARK_SCREEN, RATING_SCREEN, PAST_RUN_SCREEN,
    THEATRE_SCREEN, REMARK_PICTURE_SCREEN;

/* The strings are borrowed. */
typedef struct {
    DataFolders data;
    const char *assets, *user_folder;
} AppFolders;

typedef struct {
    Rules rules;
    Bestiary met;
    int chosen;
} BestiaryPage;

typedef struct {
    char text[REMARK_SIZE];
    char composing[SDL_TEXTEDITINGEVENT_TEXT_SIZE]; /* by an input method */
    Text picture;
} RemarkPage;

struct App {
    AppFolders folders;
    Window window;
    Terrain *terrain;
    Speaker *speaker;
    Settings settings;
    bool settings_changed, settings_unwritable;
    Ui ui;
    InputReader reader;

    /* The first fills the window; the top one lies over it, and alone gets input. */
    const Screen *screens[MOST_SCREENS];
    MenuCursor cursors[MOST_SCREENS];
    int screen_count;
    bool needs_drawing, was_moving, quitting;

    Play *play;       /* or NULL */
    Bench *bench;     /* or NULL; once opened, it lasts until the window closes */
    Theatre *theatre; /* or NULL */
    RemarkPage remark;
    SaveList saves;
    int chosen_save;
    char seed_field[SEED_FIELD_SIZE];
    Action rebinding; /* waiting for its new key */
    int help_page;
    BestiaryPage bestiary;
    History history;
    int chosen_past_run;
    bool seed_copied;
    const char *notice_title;
    Error notice;
};

/* With terms it starts that run, else at the title. Bad terms fail before any window opens. */
App *app_new(AppFolders folders, const RunTerms *terms, Error *error);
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
void app_start_run(App *app, const RunTerms *terms);
void app_resume_run(App *app, const char *save_name);
/* Takes the run. */
bool app_take_over(App *app, Run *run, Error *error);
bool app_start_tryout(App *app, const Tryout *tryout, Error *error);
/* Closes the run being played, and shows nothing in its place. */
void app_close_run(App *app);
/* Makes this the only screen. */
void app_show(App *app, const Screen *screen);
void app_notify(App *app, const char *title, const Error *error);
void app_sound(App *app, Sound sound);
/* Puts the seed of the run being played on the clipboard. */
void app_copy_seed(App *app);
void bestiary_screen_open(App *app);
