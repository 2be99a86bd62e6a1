/* What surrounds the level: the bar at the top, the rail and its panel, the overlays' switches and the
 * metrics. */
#include "base/memory.h"
#include "base/numbers.h"
#include "base/seed.h"
#include "ui/bench/bench.h"

enum { BAR = 46, RAIL = 66, PANEL = 286, HELP = 62, FOOT = 88, MARGIN = 8 };

static const Panel *const PANELS[TAB_COUNT] = {&RECIPE_PANEL, &WATCH_PANEL,   &GALLERY_PANEL, &EDIT_PANEL,
                                               &TEST_PANEL,   &GRAMMAR_PANEL, &FILES_PANEL};

typedef enum { LEAVE, BACK, FORWARD, PLAY, ZOOM_IN, ZOOM_OUT } Errand;

static void run_errand(void *owner, int errand, int value)
{
    (void)value;
    Bench *bench = owner;
    if (errand == LEAVE)
        bench_leave(bench);
    else if (errand == PLAY)
        bench_play(bench, NULL);
    else if (errand == BACK || errand == FORWARD)
        studio_turn_page(bench->studio, errand == BACK ? -1 : 1);
    else
        bench_zoom(bench, errand == ZOOM_IN ? 1 : -1, rect_middle(bench->camera.clear));
}

static void regenerate(void *owner, int first, int value)
{
    (void)value;
    bench_regenerate(owner, (StageKind)first, 0);
}

static void set_seed(void *owner, int which, int value)
{
    (void)which;
    (void)value;
    Bench *bench = owner;
    bench->studio->seed = seed_from_text(bench->controls.typed);
    bench_remake(bench, STAGE_LAYOUT, 0);
}

static void choose_tab(void *owner, int tab, int value)
{
    (void)value;
    bench_show_tab(owner, (Tab)tab);
}

static void toggle_overlay(void *owner, int overlay, int value)
{
    (void)value;
    ((Bench *)owner)->overlays ^= 1U << overlay;
}

static Rect next_box(Rect *row, int width, int gap)
{
    row->x += width + gap;
    return (Rect){row->x - width - gap, row->y, width, row->h};
}

static void draw_bar(Bench *bench)
{
    Ui *ui = &bench->app->ui;
    Controls *controls = &bench->controls;
    const Album *album = &bench->studio->album;
    Rect row = {MARGIN, 7, 0, 32};
    control_button(controls, next_box(&row, RAIL - 2 * MARGIN, 2 * MARGIN),
                   (Offer){"Leave", bench->app->play ? "Back to the run" : "Back to the title", run_errand,
                           LEAVE, "Esc", .picture = {"icons", "cross"}});
    SeedText seed = seed_to_text(bench->studio->seed);
    control_field(controls, next_box(&row, 150, 8),
                  (Offer){"Seed", "Type a number or any words. The same seed and recipe make the same level.",
                          .handler = set_seed},
                  seed.digits);
    control_button(controls, next_box(&row, 32, 0),
                   (Offer){"Back",
                           "The level before this one",
                           run_errand,
                           BACK,
                           "Left",
                           {"icons", "arrow-left"},
                           .is_idle = album->current == 0});
    ui_text(ui, next_box(&row, 64, 0), centred(style_plain(13, COLOUR_MUTED)), "%d of %d",
            album->count ? album->current + 1 : 0, album->count);
    control_button(controls, next_box(&row, 32, 16),
                   (Offer){"Forward",
                           "The level after this one",
                           run_errand,
                           FORWARD,
                           "Right",
                           {"icons", "arrow-right"},
                           .is_idle = album->current + 1 >= album->count});
    KeyLabel key = ui_key_label(ui, ACTION_REGENERATE);
    control_button(controls, next_box(&row, 136, 5),
                   (Offer){"Regenerate", "A new level, around any rooms that are locked", regenerate,
                           STAGE_LAYOUT, key.text, .picture = {"icons", "regenerate"}});
    control_button(controls, next_box(&row, 146, 5),
                   (Offer){"New structure",
                           "Keep the rooms; make doors, keys and monsters anew",
                           regenerate,
                           STAGE_STRUCTURE,
                           "S",
                           {"icons", "door"},
                           .is_idle = !album->count});
    control_button(controls, next_box(&row, 156, 5),
                   (Offer){"New population",
                           "Keep rooms, doors and keys; place monsters and loot anew",
                           regenerate,
                           STAGE_POPULATE,
                           "M",
                           {"icons", "skull"},
                           .is_idle = !album->count});
    control_button(controls, (Rect){ui->width - MARGIN - 96, row.y, 96, row.h},
                   (Offer){"Play", "Play this level, and come back", run_errand, PLAY, "P",
                           .picture = {"icons", "play"}});
}

static void draw_rail(Bench *bench)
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
                       .is_on = bench->tab == tab};
        text_print(offer.picture.name, sizeof offer.picture.name, "%s", panel->icon);
        control_button(&bench->controls, (Rect){6, BAR + 6 + 58 * (int)tab, RAIL - 12, 52}, offer);
    }
}

static void draw_switches(Bench *bench, Rect row)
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
        control_button(&bench->controls, row_part(row, (int)overlay, OVERLAY_COUNT),
                       (Offer){overlays[overlay][0], overlays[overlay][1], toggle_overlay, (int)overlay,
                               key.text, .is_on = bench->overlays >> overlay & 1U});
    }
    control_button(&bench->controls, row_part(zoom, 0, 2),
                   (Offer){"Zoom out",
                           NULL,
                           run_errand,
                           ZOOM_OUT,
                           "Wheel",
                           {"icons", "zoom-out"},
                           .is_idle = bench->zoom == 0});
    control_button(&bench->controls, row_part(zoom, 1, 2),
                   (Offer){"Zoom in", "Zoom in. Drag with the right button to pan.", run_errand, ZOOM_IN,
                           "Wheel", .picture = {"icons", "zoom-in"}});
}

static void draw_metrics(Ui *ui, const Sketch *sketch, Rect row)
{
    if (sketch->fault_count > 0) {
        ui_picture(ui, "icons", "warning", (Rect){row.x, row.y + 8, 24, 24}, 1);
        Words faults = words_for_count(sketch->fault_count, "fault", "faults");
        ui_text(ui, (Rect){row.x + 32, row.y + 2, row.w - 32, 18}, style_bold(14, COLOUR_DANGER),
                "%s to mend before it can be played", faults.text);
        ui_text(ui, (Rect){row.x + 32, row.y + 20, row.w - 32, 18}, style_plain(13, COLOUR_TEXT), "%s",
                sketch->faults[0].why.message);
        return;
    }
    const Metrics *metrics = &sketch->metrics;
    const struct {
        const char *name;
        Words value;
    } figures[] = {{"size", words("%dx%d", metrics->width, metrics->height)},
                   {"floor", words("%d%%", 100 * metrics->floor_tiles / (metrics->width * metrics->height))},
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

static void draw_notices(Bench *bench)
{
    Ui *ui = &bench->app->ui;
    Studio *studio = bench->studio;
    Rect column = rect_around(rect_middle(bench->stage), int_min(bench->stage.w - 32, 680), 0);
    column.y = bench->stage.y + 10;
    bool is_explained = bench->tab == TAB_GRAMMAR && bench->book &&
                        bench->shown_rule < bench->book->rule_count &&
                        !bench->book->rules[bench->shown_rule].is_legal;
    if (studio_data_fault(studio) && !is_explained)
        draw_notice(ui, &column, COLOUR_DANGER, "A data file is broken. Its last good version stays in use.",
                    studio_data_fault(studio));
    if (studio->trouble.message[0])
        draw_notice(ui, &column, COLOUR_DANGER, "That could not be done", studio->trouble.message);
    if (bench->message_left > 0)
        draw_notice(ui, &column, bench->message_colour, NULL, bench->message.message);
    Progress progress;
    if (studio->work != WORK_LEVEL && studio->work != WORK_WATCHED_LEVEL)
        return;
    worker_is_busy(studio->worker, &progress);
    ui_fill(ui, (Rect){bench->stage.x, bench->stage.y, bench->stage.w * progress.permille / 1000, 3}, 0,
            COLOUR_GOLD);
    if (studio->work == WORK_LEVEL && studio->seconds_worked > 1 && progress.activity) {
        Words doing = words("%s: %d%%. Esc cancels.", progress.activity, progress.permille / 10);
        draw_notice(ui, &column, COLOUR_GOLD, NULL, doing.text);
    }
}

void bench_draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    (void)menu;
    (void)cursor;
    Bench *bench = app->bench;
    Ui *ui = &app->ui;
    const Panel *panel = PANELS[bench->tab];
    int left = RAIL + PANEL;
    controls_begin(&bench->controls, ui, bench);
    canvas_fill(ui->canvas, ui->window, COLOUR_PANEL);
    ui_fill(ui, (Rect){0, BAR, RAIL, ui->height - BAR}, 0, COLOUR_INK);
    ui_fill(ui, (Rect){0, BAR - 1, ui->width, 1}, 0, COLOUR_EDGE);
    draw_rail(bench);
    Rect column = controls_begin_column(&bench->controls,
                                        (Rect){RAIL + 12, BAR + 8, PANEL - 16, ui->height - BAR - HELP - 12});
    panel->draw(bench, &column);
    controls_end_column(&bench->controls, column);

    bench->stage = (Rect){left, BAR, ui->width - left, ui->height - BAR};
    bench->terrain_is_behind = false;
    if (!panel->draw_stage || !panel->draw_stage(bench)) {
        bench->stage.h -= FOOT;
        bench_draw_map(bench);
        Rect foot = {left + MARGIN, ui->height - FOOT + MARGIN, bench->stage.w - 2 * MARGIN, CONTROL_HEIGHT};
        draw_switches(bench, foot);
        if (bench->studio->sketch && bench->studio->work != WORK_WATCHED_LEVEL)
            draw_metrics(ui, bench->studio->sketch, (Rect){foot.x, foot.y + 36, foot.w, 40});
    }
    draw_bar(bench);
    draw_notices(bench);

    Words pointed = bench_describe_pointed(bench);
    const char *help = controls_help(&bench->controls);
    ui_fill(ui, (Rect){RAIL, ui->height - HELP, PANEL, HELP}, 0, COLOUR_INK);
    ui_paragraph(ui, RAIL + 12, ui->height - HELP + 7, PANEL - 20, style_plain(13, COLOUR_MUTED),
                 help[0]           ? help
                 : pointed.text[0] ? pointed.text
                                   : panel->help);
}
