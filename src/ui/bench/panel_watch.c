/* A generator at work: pause and step, the curve of its search, and its Pareto front. */
#include "render/charts.h"
#include "ui/bench/bench.h"

typedef enum { BEGIN, PAUSE, STEP, FINISH, CANCEL, OTHER_PAIR } Errand;

static void run_errand(void *owner, int errand, int value)
{
    (void)value;
    Bench *bench = owner;
    Studio *studio = bench->studio;
    switch ((Errand)errand) {
    case BEGIN: bench_remake(bench, STAGE_LAYOUT, 0); break;
    case PAUSE: studio->viewing.is_paused = !studio->viewing.is_paused; break;
    case STEP: studio->viewing.is_paused = studio->viewing.owes_step = true; break;
    case FINISH: studio_wish(studio, (Wish){.first = studio->granted.first}); break;
    case CANCEL: studio_cancel(studio); break;
    case OTHER_PAIR: bench->front_pair++; break;
    }
}

static void show_stage(void *owner, int kind, int value)
{
    (void)value;
    ((Bench *)owner)->studio->viewing.stage = (StageKind)kind;
}

static void draw_buttons(Bench *bench, Rect *column)
{
    Controls *controls = &bench->controls;
    bool is_idle = bench->studio->work != WORK_WATCHED_LEVEL;
    bool is_paused = bench->studio->viewing.is_paused;
    Rect row = column_take(column, 48);
    control_button(controls, row_part(row, 0, 5),
                   (Offer){"Start", "Watch this seed being made. Here, Regenerate watches a new one.",
                           run_errand, BEGIN, .picture = {"icons", "eye"}});
    control_button(
        controls, row_part(row, 1, 5),
        (Offer){
            "Pause", "Pause, or go on", run_errand, PAUSE, "Space", {"icons", "pause"}, .is_on = is_paused});
    control_button(
        controls, row_part(row, 2, 5),
        (Offer){"Step", "One step further", run_errand, STEP, "N", {"icons", "step"}, .is_idle = is_idle});
    control_button(controls, row_part(row, 3, 5),
                   (Offer){"Finish",
                           "Skip to the finished level",
                           run_errand,
                           FINISH,
                           NULL,
                           {"icons", "skip"},
                           .is_idle = is_idle});
    control_button(controls, row_part(row, 4, 5),
                   (Offer){"Cancel",
                           "Stop, and keep the level that you had",
                           run_errand,
                           CANCEL,
                           "Esc",
                           {"icons", "cross"},
                           .is_idle = is_idle});
}

static void draw_front(Bench *bench, Rect *column, const Still *still, int height)
{
    Ui *ui = &bench->app->ui;
    int count = still->objective_count;
    int across = bench->front_pair % count;
    int up = (across + 1 + bench->front_pair / count % (count - 1)) % count;
    Rect head = column_take(column, 24);
    ui_text(ui, head, style_plain(13, COLOUR_MUTED), "Pareto front of %d", still->front_count);
    if (count > 2)
        control_button(
            &bench->controls, row_part(head, 1, 2),
            (Offer){"Other axes", "Show another pair of objectives", run_errand, .which = OTHER_PAIR});
    Series front = {still->front,
                    still->front_count,
                    count,
                    {across, up},
                    {still->objectives[across], still->objectives[up]},
                    false,
                    COLOUR_MOVE};
    chart_draw_series(ui->canvas, ui_pixels(ui, column_take(column, height)), &front, ui_length(ui, 12));
}

static void draw(Bench *bench, Rect *column)
{
    static const char *const kinds[STAGE_KIND_COUNT] = {"Layout", "Structure", "Population"};
    Ui *ui = &bench->app->ui;
    const Viewing *viewing = &bench->studio->viewing;
    draw_buttons(bench, column);
    if (viewing->steps == 0) {
        column_note(ui, column, COLOUR_MUTED,
                    "Press Start to see the generator at work. An evolving stage shows its best level so "
                    "far; the others play their steps.");
        return;
    }
    bool is_running = bench->studio->work == WORK_WATCHED_LEVEL;
    Rect row = column_take(column, 26);
    for (StageKind kind = STAGE_LAYOUT; kind < STAGE_KIND_COUNT; kind++)
        control_button(&bench->controls, row_part(row, (int)kind, STAGE_KIND_COUNT),
                       (Offer){kinds[kind], "Show this stage's search", show_stage, (int)kind,
                               .is_on = kind == viewing->stage,
                               .is_idle = kind != viewing->stage && !viewing->traces[kind].count});
    ui_text(ui, column_take(column, 20), style_bold(14, COLOUR_TEXT), "%s",
            is_running && viewing->caption ? viewing->caption : "Ended");
    const Trace *trace = &viewing->traces[viewing->stage];
    if (trace->count == 0) {
        ui_text(ui, column_take(column, 18), style_plain(13, COLOUR_MUTED), "Step %d", viewing->steps);
        return;
    }
    int height = SDL_min((bench->controls.window.h - 152) / 2, 220);
    Words title = words("%s: %.7g", trace->measure, trace->last.value);
    Series curve = {trace->points, trace->count, 2, {0, 1}, {"Generation", title.text}, true, COLOUR_GOLD};
    chart_draw_series(ui->canvas, ui_pixels(ui, column_take(column, height)), &curve, ui_length(ui, 12));
    if (trace->last.objective_count > 1)
        draw_front(bench, column, &trace->last, height);
}

const Panel WATCH_PANEL = {"Watch", "eye", "Watch a level being made, step by step.", draw, NULL};
