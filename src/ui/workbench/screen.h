/* The designer's workbench: a rail of panels beside the level. workbench/workbench.h does the work. */
#pragma once

#include "gen/mission/rule_book.h"
#include "ui/app.h"
#include "ui/board/camera.h"
#include "ui/widgets/controls.h"
#include "workbench/workbench.h"

typedef enum {
    TAB_RECIPE,
    TAB_WATCH,
    TAB_GALLERY,
    TAB_EDIT,
    TAB_TEST,
    TAB_GRAMMAR,
    TAB_FILES,
    TAB_EVOLVE,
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
    TOOL_TERRAIN,
    TOOL_COUNT
} Tool;

typedef struct {
    Tool tool;
    int key_style, species, item;
    int terrain; /* a row of the rules' terrain; the one after the last bares the floor */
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
    void (*pick)(WorkbenchScreen *screen, int which, int row);
    int which;
} Picker;

struct WorkbenchScreen {
    App *app;
    Workbench *workbench;
    Controls controls;
    Picker picker;
    RuleBook *book; /* or NULL */
    Error book_fault;
    char
        grammar[CONTROL_TEXT_SIZE]; /* a chosen file that could not be used; empty to show the recipe's own */
    char book_file[CONTROL_TEXT_SIZE];
    Toolbox toolbox;
    Camera camera;
    Rect stage; /* the units that the map or a panel's own picture takes */
    int zoom;   /* steps from showing all */
    Tab tab;
    StageKind shown_stage;
    unsigned overlays;
    int axes[2], front_pair;
    Persona persona;
    Opponent opponent;
    int shown_rule, reloads_seen, book_age;
    char name[CONTROL_TEXT_SIZE];
    char about[CONTROL_TEXT_SIZE]; /* as typed for the next recipe to be saved; or empty */
    bool is_name_typed;            /* so it replaces the name that a level came with */
    int menace_drag;               /* that made the last edit; or 0 */
    Path replaceable;              /* the file that a save may overwrite */
    Error message;
    Colour message_colour;
    float message_left; /* seconds */
    bool picks_start, tilemap_is_behind;
};

typedef struct {
    const char *name, *icon, *help;
    void (*draw)(WorkbenchScreen *screen, Rect *column);
    /* Optional. Draws in place of the level, and returns whether it did. */
    bool (*draw_stage)(WorkbenchScreen *screen);
} Panel;

/* One of a row of buttons for the stages. "Structure" needs more than its share, and "Layout" less. */
static inline Rect stage_button_box(Rect row, StageKind kind)
{
    enum { LENT = 8 };
    Rect box = row_part(row, (int)kind, STAGE_KIND_COUNT);
    box.x -= kind == STAGE_STRUCTURE ? LENT : 0;
    box.w += kind == STAGE_STRUCTURE ? LENT : kind == STAGE_LAYOUT ? -LENT : 0;
    return box;
}

extern const Panel RECIPE_PANEL, WATCH_PANEL, GALLERY_PANEL, EDIT_PANEL, TEST_PANEL, GRAMMAR_PANEL,
    FILES_PANEL, EVOLVE_PANEL;

/* screen.c. A designer's run brings its floor along; a player's stays unseen. */
void workbench_screen_open(App *app);
void workbench_screen_open_dropped(App *app, const char *path);
void workbench_screen_leave(WorkbenchScreen *screen);
/* Accepts NULL. */
void workbench_screen_free(WorkbenchScreen *screen);
bool workbench_screen_advance(WorkbenchScreen *screen, float seconds);
/* A new seed, from this stage on. See PendingRequest for the gesture. Accepts NULL. */
void workbench_screen_regenerate(WorkbenchScreen *screen, StageKind first, int gesture);
/* The same seed, after the recipe has changed. */
void workbench_screen_remake(WorkbenchScreen *screen, StageKind first, int gesture);
void workbench_screen_show_tab(WorkbenchScreen *screen, Tab tab);
void workbench_screen_say(WorkbenchScreen *screen, const char *format, ...) PRINTF_LIKE(2);
/* Shows the error unless `succeeded`, which it returns. */
bool workbench_screen_expect(WorkbenchScreen *screen, bool succeeded, const Error *error);
/* Reads what was typed into a control as a whole number, or shows why it is none. */
bool workbench_screen_typed_number(WorkbenchScreen *screen, const char *label, int low, int high,
                                   int *number);
/* From the start, or from the room of a tile. */
void workbench_screen_play(WorkbenchScreen *screen, const Point *from);

/* frame.c */
void workbench_screen_draw(App *app, const Menu *menu, MenuCursor *cursor);
/* keys.c */
bool workbench_screen_input(App *app, const Input *input);

/* map.c */
void workbench_screen_draw_map(WorkbenchScreen *screen);
Viewport workbench_screen_viewport(WorkbenchScreen *screen);
void workbench_screen_zoom(WorkbenchScreen *screen, int steps, SDL_Point anchor);
/* Whether the pointer is on the level; and if so its tile, and that tile's nearest side. */
bool workbench_screen_pointed_tile(WorkbenchScreen *screen, Point *at, Direction *side);
Words workbench_screen_describe_pointed(WorkbenchScreen *screen);
/* overlays.c */
void overlays_draw(WorkbenchScreen *screen, Viewport port);

/* tools.c */
void tools_press(WorkbenchScreen *screen, Point at, Direction side);
void tools_drag(WorkbenchScreen *screen, Point at);
void tools_release(WorkbenchScreen *screen);
void tools_toggle_pin(WorkbenchScreen *screen, Point at);

/* picker.c. Add the rows, then offer them: a step of 0 opens the dialog, and another picks a neighbour at
 * once. */
void picker_begin(WorkbenchScreen *screen, const char *title,
                  void (*pick)(WorkbenchScreen *screen, int which, int row), int which);
void picker_add(WorkbenchScreen *screen, const char *name, const char *note, bool is_current);
void picker_offer(WorkbenchScreen *screen, int step);

/* panel_test.c */
const char *persona_description(Persona persona);
/* panel_watch.c. The charts take at most this height each. */
void watch_draw_trace(WorkbenchScreen *screen, Rect *column, const Trace *trace, int height);
/* panel_evolve.c. Returns whether that panel is open, and so has taken the log. */
bool evolve_panel_take_log(App *app, const char *path);

/* panel_files.c */
void files_open(WorkbenchScreen *screen, const char *path);
void files_save_level(WorkbenchScreen *screen);
void files_copy_code(WorkbenchScreen *screen);
void files_paste_code(WorkbenchScreen *screen);
