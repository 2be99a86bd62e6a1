/* Good levels that differ in two metrics, in a grid to pick from. */
#include "render/schematic.h"
#include "ui/bench/bench.h"

enum { AXIS_ROOM = 46, LEFT_ROOM = 66 };

typedef enum { FILL, MORE_LIKE_THIS, STOP } Errand;

static void run_errand(void *owner, int errand, int value)
{
    (void)value;
    Bench *bench = owner;
    if (errand == STOP)
        studio_cancel(bench->studio);
    else
        studio_fill_gallery(bench->studio, bench->axes, errand == MORE_LIKE_THIS);
}

static void pick_axis(Bench *bench, int axis, int row)
{
    if (bench->axes[1 - axis] == row)
        bench->axes[1 - axis] = bench->axes[axis];
    bench->axes[axis] = row;
}

static void choose_axis(void *owner, int axis, int step)
{
    Bench *bench = owner;
    picker_begin(bench, axis ? "Upwards" : "Across", pick_axis, axis);
    for (int i = 0; i < GALLERY_AXIS_COUNT; i++)
        picker_add(bench, GALLERY_AXES[i].name, GALLERY_AXES[i].about, i == bench->axes[axis]);
    picker_offer(bench, step);
}

static void take_piece(void *owner, int cell, int value)
{
    (void)value;
    Bench *bench = owner;
    const Level *level = bench->studio->showcase.pieces[cell / GALLERY_COLUMNS][cell % GALLERY_COLUMNS].level;
    if (level)
        studio_adopt(bench->studio, level_clone(level));
}

static void open_level(void *owner, int which, int value)
{
    (void)which;
    (void)value;
    bench_show_tab(owner, TAB_RECIPE);
}

static void draw(Bench *bench, Rect *column)
{
    Ui *ui = &bench->app->ui;
    Controls *controls = &bench->controls;
    const Studio *studio = bench->studio;
    for (int axis = 0; axis < 2; axis++)
        control_choice(controls, column_take(column, CONTROL_HEIGHT),
                       (Offer){axis ? "Upwards" : "Across", GALLERY_AXES[bench->axes[axis]].about,
                               choose_axis, .which = axis},
                       GALLERY_AXES[bench->axes[axis]].name);
    Rect row = column_take(column, CONTROL_HEIGHT);
    control_button(controls, row_part(row, 0, 2),
                   (Offer){"Fill", "Search this recipe for the best level of each cell", run_errand, FILL,
                           .picture = {"icons", "gallery"}});
    control_button(controls, row_part(row, 1, 2),
                   (Offer){"Stop", "Stop searching, and keep what there is", run_errand, STOP, "Esc",
                           .is_idle = studio->work != WORK_GALLERY});
    GalleryProgress progress = studio->showcase.progress;
    ui_text(ui, column_take(column, 18), style_plain(13, COLOUR_MUTED),
            progress.budget ? "%d of %d levels tried, %d cells filled" : " ", progress.steps, progress.budget,
            progress.filled);
    if (!studio->sketch)
        return;
    column_heading(ui, column, "The current level");
    Rect picture = column_take(column, 176);
    ui_fill(ui, picture, UI_RADIUS, COLOUR_VOID);
    schematic_draw_thumbnail(ui->canvas, studio->sketch->level, studio->sketch->edition,
                             ui_pixels(ui, rect_inset(picture, 6)));
    row = column_take(column, CONTROL_HEIGHT);
    control_button(controls, row_part(row, 0, 2),
                   (Offer){"More like this", "Fill the gallery with variations of the current level",
                           run_errand, .which = MORE_LIKE_THIS});
    control_button(controls, row_part(row, 1, 2),
                   (Offer){"Look closer", "Show the current level, with the settings that made it",
                           .handler = open_level});
}

static Words words_for_bin(GalleryBin bin)
{
    return bin.low >= bin.high ? words("%d", bin.low) : words("%d" EN_DASH "%d", bin.low, bin.high);
}

static void draw_piece(Bench *bench, Rect box, int cell)
{
    Ui *ui = &bench->app->ui;
    const Showcase *showcase = &bench->studio->showcase;
    const Showpiece *piece = &showcase->pieces[cell / GALLERY_COLUMNS][cell % GALLERY_COLUMNS];
    if (!piece->level) {
        ui_fill(ui, box, 6, COLOUR_INK);
        return;
    }
    const GalleryAxis *across = &GALLERY_AXES[showcase->axes[0]];
    const GalleryAxis *up = &GALLERY_AXES[showcase->axes[1]];
    const Sketch *current = bench->studio->sketch;
    Words help = words("%s: %d%s. %s: %d%s. Quality: %d of 100. Click to make it the current level.",
                       across->name, piece->x, across->unit, up->name, piece->y, up->unit, piece->quality);
    control_button(
        &bench->controls, box,
        (Offer){"", help.text, take_piece, cell, .is_on = current && current->edition == piece->edition});
    schematic_draw_thumbnail(ui->canvas, piece->level, piece->edition, ui_pixels(ui, rect_inset(box, 5)));
}

static bool draw_grid(Bench *bench)
{
    Ui *ui = &bench->app->ui;
    const Showcase *showcase = &bench->studio->showcase;
    bool has_bins = showcase->progress.filled > 0;
    const int *axes = has_bins ? showcase->axes : bench->axes;
    Rect stage = bench->stage;
    Rect grid = {stage.x + LEFT_ROOM, stage.y + 32, stage.w - LEFT_ROOM - 12, stage.h - 32 - AXIS_ROOM};
    ui_fill(ui, stage, 0, COLOUR_VOID);
    ui_text(ui, (Rect){stage.x + 12, stage.y + 6, grid.w, 20}, style_bold(14, COLOUR_GOLD), "%s",
            GALLERY_AXES[axes[1]].name);
    ui_text(ui, (Rect){grid.x, grid.y + grid.h + 20, grid.w, 20}, centred(style_bold(14, COLOUR_GOLD)), "%s",
            GALLERY_AXES[axes[0]].name);
    int height = grid.h / GALLERY_ROWS;
    for (int row = GALLERY_ROWS - 1; row >= 0; row--) {
        Rect line = {grid.x, grid.y + (GALLERY_ROWS - 1 - row) * height, grid.w, height - 5};
        Words bin = words_for_bin(showcase->rows[row]);
        ui_text(ui, (Rect){stage.x, line.y, LEFT_ROOM - 6, line.h},
                flush_right(style_plain(13, COLOUR_MUTED)), "%s", has_bins ? bin.text : "");
        for (int column = 0; column < GALLERY_COLUMNS; column++)
            draw_piece(bench, row_part(line, column, GALLERY_COLUMNS), row * GALLERY_COLUMNS + column);
    }
    for (int column = 0; has_bins && column < GALLERY_COLUMNS; column++) {
        Words bin = words_for_bin(showcase->columns[column]);
        ui_text(ui, row_part((Rect){grid.x, grid.y + grid.h - 2, grid.w, 20}, column, GALLERY_COLUMNS),
                centred(style_plain(13, COLOUR_MUTED)), "%s", bin.text);
    }
    return true;
}

const Panel GALLERY_PANEL = {
    "Gallery", "gallery", "Choose two metrics and press Fill, for good levels across both.", draw, draw_grid};
