/* What surrounds the level: the bar at the top, the rail and its panel, the overlays' switches and the
 * metrics. */
#include "base/memory.h"
#include "base/numbers.h"
#include "base/seed.h"
#include "ui/workbench/screen.h"

enum { BAR = 46, RAIL = 66, PANEL = 286, HELP = 62, FOOT = 88, MARGIN = 8 };

static const Panel *const PANELS[TAB_COUNT] = {&RECIPE_PANEL, &WATCH_PANEL,   &GALLERY_PANEL, &EDIT_PANEL,
                                               &TEST_PANEL,   &GRAMMAR_PANEL, &FILES_PANEL,   &EVOLVE_PANEL};

typedef enum { LEAVE, BACK, FORWARD, PLAY, ZOOM_IN, ZOOM_OUT } ButtonAction;

static void run_button_action(void *owner, int button_action, int value)
{
    (void)value;
    WorkbenchScreen *screen = owner;
    if (button_action == LEAVE)
        workbench_screen_leave(screen);
    else if (button_action == PLAY)
        workbench_screen_play(screen, NULL);
    else if (button_action == BACK || button_action == FORWARD)
        workbench_step_history(screen->workbench, button_action == BACK ? -1 : 1);
    else
        workbench_screen_zoom(screen, button_action == ZOOM_IN ? 1 : -1, rect_middle(screen->camera.clear));
}

static void regenerate(void *owner, int first, int value)
{
    (void)value;
    workbench_screen_regenerate(owner, (StageKind)first, 0);
}

static void set_seed(void *owner, int which, int value)
{
    (void)which;
    (void)value;
    WorkbenchScreen *screen = owner;
    screen->workbench->seed = seed_from_text(screen->controls.typed);
    workbench_screen_remake(screen, STAGE_LAYOUT, 0);
}

static void choose_tab(void *owner, int tab, int value)
{
    (void)value;
    workbench_screen_show_tab(owner, (Tab)tab);
}

static void toggle_overlay(void *owner, int overlay, int value)
{
    (void)value;
    ((WorkbenchScreen *)owner)->overlays ^= 1U << overlay;
}

static Rect next_box(Rect *row, int width, int gap)
{
    row->x += width + gap;
    return (Rect){row->x - width - gap, row->y, width, row->h};
}

static void draw_bar(WorkbenchScreen *screen)
{
    Ui *ui = &screen->app->ui;
    Controls *controls = &screen->controls;
    const LevelHistory *level_history = &screen->workbench->level_history;
    Rect row = {MARGIN, 7, 0, 32};
    control_button(controls, next_box(&row, RAIL - 2 * MARGIN, 2 * MARGIN),
                   (Offer){"Leave", screen->app->play ? "Back to the run" : "Back to the title",
                           run_button_action, LEAVE, "Esc", .picture = {"icons", "cross"}});
    SeedText seed = seed_to_text(screen->workbench->seed);
    control_field(controls, next_box(&row, 150, 8),
                  (Offer){"Seed", "Type a number or any words. The same seed and recipe make the same level.",
                          .handler = set_seed},
                  seed.digits);
    control_button(controls, next_box(&row, 32, 0),
                   (Offer){"Back",
                           "The level before this one",
                           run_button_action,
                           BACK,
                           "Left",
                           {"icons", "arrow-left"},
                           .is_idle = level_history->current == 0});
    ui_text(ui, next_box(&row, 64, 0), centred(style_plain(13, COLOUR_MUTED)), "%d of %d",
            level_history->count ? level_history->current + 1 : 0, level_history->count);
    control_button(controls, next_box(&row, 32, 16),
                   (Offer){"Forward",
                           "The level after this one",
                           run_button_action,
                           FORWARD,
                           "Right",
                           {"icons", "arrow-right"},
                           .is_idle = level_history->current + 1 >= level_history->count});
    KeyLabel key = ui_key_label(ui, ACTION_REGENERATE);
    control_button(controls, next_box(&row, 136, 5),
                   (Offer){"Regenerate", "A new level, around any rooms that are pinned", regenerate,
                           STAGE_LAYOUT, key.text, .picture = {"icons", "regenerate"}});
    control_button(controls, next_box(&row, 146, 5),
                   (Offer){"New structure",
                           "Keep the rooms; make doors, keys and monsters anew",
                           regenerate,
                           STAGE_STRUCTURE,
                           "S",
                           {"icons", "door"},
                           .is_idle = !level_history->count});
    control_button(controls, next_box(&row, 156, 5),
                   (Offer){"New contents",
                           "Keep rooms, doors and keys; place monsters and loot anew",
                           regenerate,
                           STAGE_POPULATE,
                           "M",
                           {"icons", "skull"},
                           .is_idle = !level_history->count});
    control_button(controls, (Rect){ui->width - MARGIN - 96, row.y, 96, row.h},
                   (Offer){"Play", "Play this level, and come back", run_button_action, PLAY, "P",
                           .picture = {"icons", "play"}});
}

static void draw_rail(WorkbenchScreen *screen)
{
    for (Tab tab = TAB_RECIPE; tab < TAB_COUNT; tab++) {
        const Panel *panel = PANELS[tab];
        Words key = words("%d", tab + 1);
        Offer offer = {panel->name,
                       panel->help,
                       choose_tab,
                       (int)tab,
                       key.text,
                       {"icons", ""},
                       .is_on = screen->tab == tab};
        text_print(offer.picture.name, sizeof offer.picture.name, "%s", panel->icon);
        control_button(&screen->controls, (Rect){6, BAR + 6 + 58 * (int)tab, RAIL - 12, 52}, offer);
    }
}

static void draw_switches(WorkbenchScreen *screen, Rect row)
{
    static const char *const overlays[OVERLAY_COUNT][2] = {
        {"Rooms", "Each room's id and extent"},
        {"Graph", "Which rooms lead to which. Gold is locked, and violet secret."},
        {"Keys", "The order in which keys open the level, and what each opens"},
        {"Path", "The critical path: to each key that is needed, then to the orb"},
        {"Danger", "Health times strength of the monsters in each room"},
        {"Mission", "The tasks of a quest level, and which must come before which"}};
    Rect zoom = {row.x + row.w - 2 * row.h - 5, row.y, 2 * row.h + 5, row.h};
    row.w = int_min(row.w - zoom.w - 16, OVERLAY_COUNT * 96);
    for (Overlay overlay = OVERLAY_ROOMS; overlay < OVERLAY_COUNT; overlay++) {
        Words key = words("Ctrl+%d", overlay + 1);
        control_button(&screen->controls, row_part(row, (int)overlay, OVERLAY_COUNT),
                       (Offer){overlays[overlay][0], overlays[overlay][1], toggle_overlay, (int)overlay,
                               key.text, .is_on = screen->overlays >> overlay & 1U});
    }
    control_button(&screen->controls, row_part(zoom, 0, 2),
                   (Offer){"Zoom out",
                           NULL,
                           run_button_action,
                           ZOOM_OUT,
                           "Wheel",
                           {"icons", "zoom-out"},
                           .is_idle = screen->zoom == 0});
    control_button(&screen->controls, row_part(zoom, 1, 2),
                   (Offer){"Zoom in", "Zoom in. Drag with the right button to pan.", run_button_action,
                           ZOOM_IN, "Wheel", .picture = {"icons", "zoom-in"}});
}

static void draw_metrics(Ui *ui, const ShownLevel *shown, Rect row)
{
    if (shown->fault_count > 0) {
        ui_picture(ui, "icons", "warning", (Rect){row.x, row.y + 8, 24, 24}, 1);
        Words faults = words_for_count(shown->fault_count, "fault", "faults");
        ui_text(ui, (Rect){row.x + 32, row.y + 2, row.w - 32, 18}, style_bold(14, COLOUR_DANGER),
                "%s to mend before it can be played", faults.text);
        ui_text(ui, (Rect){row.x + 32, row.y + 20, row.w - 32, 18}, style_plain(13, COLOUR_TEXT), "%s",
                shown->faults[0].why.message);
        return;
    }
    const Metrics *metrics = &shown->metrics;
    const struct {
        const char *name;
        Words value;
    } figures[] = {
        {"size", words("%dx%d", metrics->width, metrics->height)},
        {"dug out", words("%d%%", 100 * metrics->floor_tiles / (metrics->width * metrics->height))},
        {"rooms", words("%d", metrics->rooms)},
        {"loops", words("%d", metrics->loops)},
        {"dead ends", words("%d", metrics->dead_end_rooms)},
        {"keys", words("%d", metrics->keys)},
        {"path steps", words("%d", metrics->solution_path)},
        {"path rooms", words("%d", metrics->solution_rooms)},
        {"monsters", words("%d", metrics->monsters + metrics->bosses)},
        {"items", words("%d", metrics->items)}};
    for (int i = 0; i < COUNT_OF(figures); i++) {
        Rect cell = {row.x + i * row.w / COUNT_OF(figures), row.y + 2, row.w / COUNT_OF(figures), 20};
        ui_text(ui, cell, centred(style_bold(15, COLOUR_TEXT)), "%s", figures[i].value.text);
        ui_text(ui, (Rect){cell.x, cell.y + 20, cell.w, 15}, centred(style_plain(11, COLOUR_MUTED)), "%s",
                figures[i].name);
    }
}

static void draw_notice(Ui *ui, Rect *column, Colour colour, const char *title, const char *text)
{
    TextStyle style = style_plain(14, COLOUR_TEXT);
    int head = title ? 20 : 0;
    Rect box = column_take(column, ui_paragraph_height(ui, column->w - 24, style, text) + head + 14);
    ui_fill(ui, box, UI_RADIUS, COLOUR_PANEL);
    ui_outline(ui, box, UI_RADIUS, 2, colour);
    if (title)
        ui_text(ui, (Rect){box.x + 12, box.y + 6, box.w - 24, 20}, style_bold(14, colour), "%s", title);
    ui_paragraph(ui, box.x + 12, box.y + 7 + head, box.w - 24, style, text);
}

static void draw_notices(WorkbenchScreen *screen)
{
    Ui *ui = &screen->app->ui;
    Workbench *workbench = screen->workbench;
    Rect column = rect_around(rect_middle(screen->stage), int_min(screen->stage.w - 32, 680), 0);
    column.y = screen->stage.y + 10;
    bool is_explained = screen->tab == TAB_GRAMMAR && screen->book &&
                        screen->shown_rule < screen->book->rule_count &&
                        !screen->book->rules[screen->shown_rule].is_legal;
    if (workbench_data_fault(workbench) && !is_explained)
        draw_notice(ui, &column, COLOUR_DANGER, "A data file is broken. Its last good version stays in use.",
                    workbench_data_fault(workbench));
    if (workbench->trouble.message[0])
        draw_notice(ui, &column, COLOUR_DANGER, "That could not be done", workbench->trouble.message);
    if (screen->message_left > 0)
        draw_notice(ui, &column, screen->message_colour, NULL, screen->message.message);
    Progress progress;
    if (workbench->work != WORK_LEVEL && workbench->work != WORK_WATCHED_LEVEL)
        return;
    worker_is_busy(workbench->worker, &progress);
    ui_fill(ui, (Rect){screen->stage.x, screen->stage.y, screen->stage.w * progress.permille / 1000, 3}, 0,
            COLOUR_GOLD);
    if (workbench->work == WORK_LEVEL && workbench->seconds_worked > 1 && progress.activity) {
        Words doing = words("%s: %d%%. Esc cancels.", progress.activity, progress.permille / 10);
        draw_notice(ui, &column, COLOUR_GOLD, NULL, doing.text);
    }
}

void workbench_screen_draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    (void)menu;
    (void)cursor;
    WorkbenchScreen *screen = app->workbench_screen;
    Ui *ui = &app->ui;
    const Panel *panel = PANELS[screen->tab];
    int left = RAIL + PANEL;
    controls_begin(&screen->controls, ui, screen);
    canvas_fill(ui->canvas, ui->window, COLOUR_PANEL);
    ui_fill(ui, (Rect){0, BAR, RAIL, ui->height - BAR}, 0, COLOUR_INK);
    ui_fill(ui, (Rect){0, BAR - 1, ui->width, 1}, 0, COLOUR_EDGE);
    draw_rail(screen);
    Rect column = controls_begin_column(&screen->controls,
                                        (Rect){RAIL + 12, BAR + 8, PANEL - 16, ui->height - BAR - HELP - 12});
    panel->draw(screen, &column);
    controls_end_column(&screen->controls, column);

    screen->stage = (Rect){left, BAR, ui->width - left, ui->height - BAR};
    screen->tilemap_is_behind = false;
    if (!panel->draw_stage || !panel->draw_stage(screen)) {
        screen->stage.h -= FOOT;
        workbench_screen_draw_map(screen);
        Rect foot = {left + MARGIN, ui->height - FOOT + MARGIN, screen->stage.w - 2 * MARGIN, CONTROL_HEIGHT};
        draw_switches(screen, foot);
        if (screen->workbench->shown && screen->workbench->work != WORK_WATCHED_LEVEL)
            draw_metrics(ui, screen->workbench->shown, (Rect){foot.x, foot.y + 36, foot.w, 40});
    }
    draw_bar(screen);
    draw_notices(screen);

    Words pointed = workbench_screen_describe_pointed(screen);
    const char *help = controls_help(&screen->controls);
    ui_fill(ui, (Rect){RAIL, ui->height - HELP, PANEL, HELP}, 0, COLOUR_INK);
    ui_paragraph(ui, RAIL + 12, ui->height - HELP + 7, PANEL - 20, style_plain(13, COLOUR_MUTED),
                 help[0]           ? help
                 : pointed.text[0] ? pointed.text
                                   : panel->help);
}
