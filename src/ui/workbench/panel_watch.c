/* A generator at work: pause and step, the curve of its search, and its Pareto front. */
#include "render/charts.h"
#include "ui/workbench/screen.h"

typedef enum { BEGIN, PAUSE, STEP, FINISH, CANCEL, OTHER_PAIR } ButtonAction;

static void run_button_action(void *owner, int button_action, int value)
{
    (void)value;
    WorkbenchScreen *screen = owner;
    Workbench *workbench = screen->workbench;
    switch ((ButtonAction)button_action) {
    case BEGIN: workbench_screen_remake(screen, STAGE_LAYOUT, 0); break;
    case PAUSE: workbench->live_preview.is_paused = !workbench->live_preview.is_paused; break;
    case STEP: workbench->live_preview.is_paused = workbench->live_preview.owes_step = true; break;
    case FINISH:
        if (workbench->is_evolving)
            workbench->live_preview.is_paused = false;
        else
            workbench_request(workbench, (PendingRequest){.first = workbench->granted.first});
        break;
    case CANCEL: workbench_cancel(workbench); break;
    case OTHER_PAIR: screen->front_pair++; break;
    }
}

static void show_stage(void *owner, int kind, int value)
{
    (void)value;
    ((WorkbenchScreen *)owner)->workbench->live_preview.stage = (StageKind)kind;
}

static void draw_buttons(WorkbenchScreen *screen, Rect *column)
{
    Controls *controls = &screen->controls;
    bool is_idle = screen->workbench->work != WORK_WATCHED_LEVEL;
    bool is_paused = screen->workbench->live_preview.is_paused;
    Rect row = column_take(column, 48);
    control_button(controls, row_part(row, 0, 5),
                   (Offer){"Start", "Watch this seed being made. Here, Regenerate watches a new one.",
                           run_button_action, BEGIN, .picture = {"icons", "eye"}});
    control_button(controls, row_part(row, 1, 5),
                   (Offer){"Pause",
                           "Pause, or go on",
                           run_button_action,
                           PAUSE,
                           "Space",
                           {"icons", "pause"},
                           .is_on = is_paused});
    control_button(
        controls, row_part(row, 2, 5),
        (Offer){
            "Step", "One step further", run_button_action, STEP, "N", {"icons", "step"}, .is_idle = is_idle});
    control_button(controls, row_part(row, 3, 5),
                   (Offer){"Finish",
                           "Skip to the finished level",
                           run_button_action,
                           FINISH,
                           NULL,
                           {"icons", "skip"},
                           .is_idle = is_idle});
    control_button(controls, row_part(row, 4, 5),
                   (Offer){"Cancel",
                           "Stop, and keep the level that you had",
                           run_button_action,
                           CANCEL,
                           "Esc",
                           {"icons", "cross"},
                           .is_idle = is_idle});
}

static void draw_front(WorkbenchScreen *screen, Rect *column, const OwnedPreview *preview, int height)
{
    Ui *ui = &screen->app->ui;
    int count = preview->objective_count;
    int across = screen->front_pair % count;
    int up = (across + 1 + screen->front_pair / count % (count - 1)) % count;
    Rect head = column_take(column, 24);
    ui_text(ui, head, style_plain(13, COLOUR_MUTED),
            screen->workbench->is_evolving ? "The %d bands that compete" : "Pareto front of %d",
            preview->front_count);
    if (count > 2)
        control_button(
            &screen->controls, row_part(head, 1, 2),
            (Offer){"Other axes", "Show another pair of objectives", run_button_action, .which = OTHER_PAIR});
    Series front = {preview->front,
                    preview->front_count,
                    count,
                    {across, up},
                    {preview->objectives[across], preview->objectives[up]},
                    false,
                    COLOUR_MOVE};
    chart_draw_series(ui->canvas, ui_pixels(ui, column_take(column, height)), &front, ui_length(ui, 12));
}

void watch_draw_trace(WorkbenchScreen *screen, Rect *column, const Trace *trace, int height)
{
    Ui *ui = &screen->app->ui;
    Words title = words("%s: %.7g", trace->measure, trace->last.value);
    Series curve = {trace->points, trace->count, 2, {0, 1}, {"Generation", title.text}, true, COLOUR_GOLD};
    chart_draw_series(ui->canvas, ui_pixels(ui, column_take(column, height)), &curve, ui_length(ui, 12));
    if (trace->last.objective_count > 1)
        draw_front(screen, column, &trace->last, height);
}

static void draw(WorkbenchScreen *screen, Rect *column)
{
    static const char *const kinds[STAGE_KIND_COUNT] = {"Layout", "Structure", "Contents", "Terrain"};
    Ui *ui = &screen->app->ui;
    const LivePreview *live_preview = &screen->workbench->live_preview;
    draw_buttons(screen, column);
    if (live_preview->steps == 0) {
        column_note(ui, column, COLOUR_MUTED,
                    "Press Start to see the generator at work. An evolving stage shows its best level so "
                    "far; the others play their steps.");
        return;
    }
    bool is_running = screen->workbench->work == WORK_WATCHED_LEVEL;
    Rect row = column_take(column, 26);
    for (StageKind kind = STAGE_LAYOUT; kind < STAGE_KIND_COUNT; kind++)
        control_button(&screen->controls, stage_button_box(row, kind),
                       (Offer){kinds[kind], "Show this stage's search", show_stage, (int)kind,
                               .is_on = kind == live_preview->stage,
                               .is_idle = kind != live_preview->stage && !live_preview->traces[kind].count});
    ui_text(ui, column_take(column, 20), style_bold(14, COLOUR_TEXT), "%s",
            is_running && live_preview->caption ? live_preview->caption : "Ended");
    const Trace *trace = &live_preview->traces[live_preview->stage];
    if (trace->count == 0) {
        ui_text(ui, column_take(column, 18), style_plain(13, COLOUR_MUTED), "Step %d", live_preview->steps);
        return;
    }
    int height = SDL_min((screen->controls.window.h - 152) / 2, 220);
    watch_draw_trace(screen, column, trace, height);
}

const Panel WATCH_PANEL = {"Watch", "eye", "Watch a level being made, step by step.", draw, NULL};
