/* The designer's workbench: a rail of panels beside the level. studio/studio.h does the work. */
#pragma once

#include "gen/mission/rule_book.h"
#include "studio/studio.h"
#include "ui/app.h"
#include "ui/camera.h"
#include "ui/controls.h"

typedef enum {
    TAB_RECIPE,
    TAB_WATCH,
    TAB_GALLERY,
    TAB_EDIT,
    TAB_TEST,
    TAB_GRAMMAR,
    TAB_FILES,
    TAB_COUNT
} Tab;

typedef enum {
    OVERLAY_ROOMS,
    OVERLAY_GRAPH,
    OVERLAY_KEYS,
    OVERLAY_PATH,
    OVERLAY_DANGER,
    OVERLAY_MISSION,
    OVERLAY_COUNT
} Overlay;

typedef enum {
    TOOL_PIN,
    TOOL_ROOM,
    TOOL_BRUSH,
    TOOL_ROCK,
    TOOL_ERASE,
    TOOL_DOOR, /* these five in the order of DoorKind */
    TOOL_ARCHWAY,
    TOOL_SECRET,
    TOOL_LOCK,
    TOOL_CRACK,
    TOOL_OPENING,
    TOOL_MONSTER,
    TOOL_KEY,
    TOOL_BOMB,
    TOOL_ITEM,
    TOOL_TRAP,
    TOOL_TREASURE,
    TOOL_SHOP,
    TOOL_ORB,
    TOOL_START,
    TOOL_COUNT
} Tool;

typedef struct {
    Tool tool;
    int key_style, species, item;
    Duty duty;
    /* The stroke under way: */
    Level *base; /* as it began, or as it has got so far for a brush; NULL between strokes */
    Point from, last;
    int room;
    bool has_changed;
} Toolbox;

/* A list to pick from, in a dialog. */
typedef struct {
    const char *title;
    char names[MENU_MOST_ROWS][CONTROL_TEXT_SIZE];
    Words notes[MENU_MOST_ROWS];
    int count, current;
    void (*pick)(Bench *bench, int which, int row);
    int which;
} Picker;

struct Bench {
    App *app;
    Studio *studio;
    Controls controls;
    Picker picker;
    RuleBook *book; /* or NULL */
    Error book_fault;
    char grammar[CONTROL_TEXT_SIZE]; /* the file chosen to be shown; empty for the recipe's own */
    Toolbox toolbox;
    Camera camera;
    Rect stage; /* the units that the map or a panel's own picture takes */
    int zoom;   /* steps from showing all */
    Tab tab;
    StageKind shown_stage;
    unsigned overlays;
    int axes[2], front_pair;
    Persona persona;
    int shown_rule, reloads_seen, book_age;
    char name[CONTROL_TEXT_SIZE];
    Path replaceable; /* the file that a save may overwrite */
    Error message;
    Colour message_colour;
    float message_left; /* seconds */
    bool picks_start, terrain_is_behind;
};

typedef struct {
    const char *name, *icon, *help;
    void (*draw)(Bench *bench, Rect *column);
    /* Optional. Draws in place of the level, and returns whether it did. */
    bool (*draw_stage)(Bench *bench);
} Panel;

extern const Panel RECIPE_PANEL, WATCH_PANEL, GALLERY_PANEL, EDIT_PANEL, TEST_PANEL, GRAMMAR_PANEL,
    FILES_PANEL;

/* bench.c. A designer's run brings its floor along; a player's stays unseen. */
void bench_open(App *app);
void bench_open_dropped(App *app, const char *path);
void bench_leave(Bench *bench);
/* Accepts NULL. */
void bench_free(Bench *bench);
bool bench_advance(Bench *bench, float seconds);
/* A new seed, from this stage on. See Wish for the gesture. Accepts NULL. */
void bench_regenerate(Bench *bench, StageKind first, int gesture);
/* The same seed, after the recipe has changed. */
void bench_remake(Bench *bench, StageKind first, int gesture);
void bench_show_tab(Bench *bench, Tab tab);
void bench_say(Bench *bench, const char *format, ...) PRINTF_LIKE(2);
/* Shows the error unless `succeeded`, which it returns. */
bool bench_expect(Bench *bench, bool succeeded, const Error *error);
/* From the start, or from the room of a tile. */
void bench_play(Bench *bench, const Point *from);

/* frame.c */
void bench_draw(App *app, const Menu *menu, MenuCursor *cursor);
/* keys.c */
bool bench_input(App *app, const Input *input);

/* map.c */
void bench_draw_map(Bench *bench);
Viewport bench_viewport(Bench *bench);
void bench_zoom(Bench *bench, int steps, SDL_Point anchor);
/* Whether the pointer is on the level; and if so its tile, and that tile's nearest side. */
bool bench_pointed_tile(Bench *bench, Point *at, Direction *side);
Words bench_describe_pointed(Bench *bench);
/* overlays.c */
void overlays_draw(Bench *bench, Viewport port);

/* tools.c */
void tools_press(Bench *bench, Point at, Direction side);
void tools_drag(Bench *bench, Point at);
void tools_release(Bench *bench);
void tools_toggle_pin(Bench *bench, Point at);

/* picker.c. Add the rows, then offer them: a step of 0 opens the dialog, and another picks a neighbour at
 * once. */
void picker_begin(Bench *bench, const char *title, void (*pick)(Bench *bench, int which, int row), int which);
void picker_add(Bench *bench, const char *name, const char *note, bool is_current);
void picker_offer(Bench *bench, int step);

/* panel_files.c */
void files_open(Bench *bench, const char *path);
void files_save_level(Bench *bench);
void files_copy_code(Bench *bench);
void files_paste_code(Bench *bench);
