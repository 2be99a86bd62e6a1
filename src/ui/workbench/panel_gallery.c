/* Good levels that differ in two metrics, in a grid to pick from. */
#include "render/schematic.h"
#include "ui/workbench/screen.h"

enum { AXIS_ROOM = 46, LEFT_ROOM = 66 };

typedef enum { FILL, MORE_LIKE_THIS, STOP } ButtonAction;

static void run_button_action(void *owner, int button_action, int value)
{
    (void)value;
    WorkbenchScreen *screen = owner;
    if (button_action == STOP)
        workbench_cancel(screen->workbench);
    else
        workbench_fill_gallery(screen->workbench, screen->axes, button_action == MORE_LIKE_THIS);
}

static void pick_axis(WorkbenchScreen *screen, int axis, int row)
{
    if (screen->axes[1 - axis] == row)
        screen->axes[1 - axis] = screen->axes[axis];
    screen->axes[axis] = row;
}

static void choose_axis(void *owner, int axis, int step)
{
    WorkbenchScreen *screen = owner;
    picker_begin(screen, axis ? "Upwards" : "Across", pick_axis, axis);
    for (int i = 0; i < GALLERY_AXIS_COUNT; i++)
        picker_add(screen, GALLERY_AXES[i].name, GALLERY_AXES[i].about, i == screen->axes[axis]);
    picker_offer(screen, step);
}

static void take_piece(void *owner, int cell, int value)
{
    (void)value;
    WorkbenchScreen *screen = owner;
    const Level *level =
        screen->workbench->gallery_copy.pieces[cell / GALLERY_COLUMNS][cell % GALLERY_COLUMNS].level;
    if (level)
        workbench_adopt(screen->workbench, level_clone(level));
}

static void open_level(void *owner, int which, int value)
{
    (void)which;
    (void)value;
    workbench_screen_show_tab(owner, TAB_RECIPE);
}

static void draw(WorkbenchScreen *screen, Rect *column)
{
    Ui *ui = &screen->app->ui;
    Controls *controls = &screen->controls;
    const Workbench *workbench = screen->workbench;
    for (int axis = 0; axis < 2; axis++)
        control_choice(controls, column_take(column, CONTROL_HEIGHT),
                       (Offer){axis ? "Upwards" : "Across", GALLERY_AXES[screen->axes[axis]].about,
                               choose_axis, .which = axis},
                       GALLERY_AXES[screen->axes[axis]].name);
    Rect row = column_take(column, CONTROL_HEIGHT);
    control_button(controls, row_part(row, 0, 2),
                   (Offer){"Fill", "Search this recipe for the best level of each cell", run_button_action,
                           FILL, .picture = {"icons", "gallery"}});
    control_button(controls, row_part(row, 1, 2),
                   (Offer){"Stop", "Stop searching, and keep what there is", run_button_action, STOP, "Esc",
                           .is_idle = workbench->work != WORK_GALLERY});
    GalleryProgress progress = workbench->gallery_copy.progress;
    ui_text(ui, column_take(column, 18), style_plain(13, COLOUR_MUTED),
            progress.budget ? "%d of %s tried, %s filled" : " ", progress.steps,
            words_for_count(progress.budget, "level", "levels").text,
            words_for_count(progress.filled, "cell", "cells").text);
    if (!workbench->shown)
        return;
    column_heading(ui, column, "The current level");
    Rect picture = column_take(column, 176);
    ui_fill(ui, picture, UI_RADIUS, COLOUR_VOID);
    schematic_draw_thumbnail(ui->canvas, workbench->shown->level, workbench->shown->edition,
                             ui_pixels(ui, rect_inset(picture, 6)));
    row = column_take(column, CONTROL_HEIGHT);
    control_button(controls, row_part(row, 0, 2),
                   (Offer){"More like this", "Fill the gallery with variations of the current level",
                           run_button_action, .which = MORE_LIKE_THIS});
    control_button(controls, row_part(row, 1, 2),
                   (Offer){"Look closer", "Show the current level, with the settings that made it",
                           .handler = open_level});
}

static Words words_for_bin(GalleryBin bin)
{
    return bin.low >= bin.high ? words("%d", bin.low) : words("%d" EN_DASH "%d", bin.low, bin.high);
}

static void draw_piece(WorkbenchScreen *screen, Rect box, int cell)
{
    Ui *ui = &screen->app->ui;
    const GalleryCopy *gallery_copy = &screen->workbench->gallery_copy;
    const GalleryCopyCell *piece = &gallery_copy->pieces[cell / GALLERY_COLUMNS][cell % GALLERY_COLUMNS];
    if (!piece->level) {
        ui_fill(ui, box, 6, COLOUR_INK);
        return;
    }
    const GalleryAxis *across = &GALLERY_AXES[gallery_copy->axes[0]];
    const GalleryAxis *up = &GALLERY_AXES[gallery_copy->axes[1]];
    const ShownLevel *current = screen->workbench->shown;
    Words help = words("%s: %d%s. %s: %d%s. Quality: %d of 100. Click to make it the current level.",
                       across->name, piece->x, across->unit, up->name, piece->y, up->unit, piece->quality);
    control_button(
        &screen->controls, box,
        (Offer){"", help.text, take_piece, cell, .is_on = current && current->edition == piece->edition});
    schematic_draw_thumbnail(ui->canvas, piece->level, piece->edition, ui_pixels(ui, rect_inset(box, 5)));
}

static bool draw_grid(WorkbenchScreen *screen)
{
    Ui *ui = &screen->app->ui;
    const GalleryCopy *gallery_copy = &screen->workbench->gallery_copy;
    bool has_bins = gallery_copy->progress.filled > 0;
    const int *axes = has_bins ? gallery_copy->axes : screen->axes;
    Rect stage = screen->stage;
    Rect grid = {stage.x + LEFT_ROOM, stage.y + 32, stage.w - LEFT_ROOM - 12, stage.h - 32 - AXIS_ROOM};
    ui_fill(ui, stage, 0, COLOUR_VOID);
    ui_text(ui, (Rect){stage.x + 12, stage.y + 6, grid.w, 20}, style_bold(14, COLOUR_GOLD), "%s",
            GALLERY_AXES[axes[1]].name);
    ui_text(ui, (Rect){grid.x, grid.y + grid.h + 20, grid.w, 20}, centred(style_bold(14, COLOUR_GOLD)), "%s",
            GALLERY_AXES[axes[0]].name);
    int height = grid.h / GALLERY_ROWS;
    for (int row = GALLERY_ROWS - 1; row >= 0; row--) {
        Rect line = {grid.x, grid.y + (GALLERY_ROWS - 1 - row) * height, grid.w, height - 5};
        Words bin = words_for_bin(gallery_copy->rows[row]);
        ui_text(ui, (Rect){stage.x, line.y, LEFT_ROOM - 6, line.h},
                flush_right(style_plain(13, COLOUR_MUTED)), "%s", has_bins ? bin.text : "");
        for (int column = 0; column < GALLERY_COLUMNS; column++)
            draw_piece(screen, row_part(line, column, GALLERY_COLUMNS), row * GALLERY_COLUMNS + column);
    }
    for (int column = 0; has_bins && column < GALLERY_COLUMNS; column++) {
        Words bin = words_for_bin(gallery_copy->columns[column]);
        ui_text(ui, row_part((Rect){grid.x, grid.y + grid.h - 2, grid.w, 20}, column, GALLERY_COLUMNS),
                centred(style_plain(13, COLOUR_MUTED)), "%s", bin.text);
    }
    return true;
}

const Panel GALLERY_PANEL = {
    "Gallery", "gallery", "Choose two metrics and press Fill, for good levels across both.", draw, draw_grid};
