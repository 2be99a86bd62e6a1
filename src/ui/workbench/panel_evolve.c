/* Evolving the level's bands against a bot, or against the player of a log. */
#include "director/evolution/notices.h"
#include "ui/workbench/screen.h"

typedef enum { EVOLVE, PAUSE, STEP, CANCEL } ButtonAction;

static void run_button_action(void *owner, int button_action, int value)
{
    (void)value;
    WorkbenchScreen *screen = owner;
    LivePreview *live_preview = &screen->workbench->live_preview;
    switch ((ButtonAction)button_action) {
    case EVOLVE: workbench_evolve(screen->workbench, &screen->opponent); break;
    case PAUSE: live_preview->is_paused = !live_preview->is_paused; break;
    case STEP: live_preview->is_paused = live_preview->owes_step = true; break;
    case CANCEL: workbench_cancel(screen->workbench); break;
    }
}

static void pick_opponent(WorkbenchScreen *screen, int which, int row)
{
    (void)which;
    screen->opponent = (Opponent){.persona = (Persona)row};
}

static void choose_opponent(void *owner, int which, int step)
{
    WorkbenchScreen *screen = owner;
    picker_begin(screen, "Evolve against", pick_opponent, which);
    for (Persona persona = PERSONA_RANDOM; PERSONA_NAMES[persona]; persona++)
        picker_add(screen, PERSONA_NAMES[persona], persona_description(persona),
                   persona == screen->opponent.persona);
    picker_offer(screen, step);
}

bool evolve_panel_take_log(App *app, const char *path)
{
    WorkbenchScreen *screen = app->workbench_screen;
    if (!screen || app->screens[app->screen_count - 1] != &WORKBENCH_SCREEN || screen->tab != TAB_EVOLVE)
        return false;
    text_print(screen->opponent.log.text, sizeof screen->opponent.log.text, "%s", path);
    workbench_evolve(screen->workbench, &screen->opponent);
    return true;
}

static void draw_buttons(WorkbenchScreen *screen, Rect *column)
{
    Controls *controls = &screen->controls;
    const Workbench *workbench = screen->workbench;
    bool is_idle = workbench->work != WORK_WATCHED_LEVEL;
    Rect row = column_take(column, 48);
    control_button(controls, row_part(row, 0, 4),
                   (Offer){"Evolve",
                           "Breed warbands for this level. Its monsters and traps make way, on a new page.",
                           run_button_action, EVOLVE, .picture = {"icons", "mutation"}});
    control_button(controls, row_part(row, 1, 4),
                   (Offer){"Pause", "Pause, or go on", run_button_action, PAUSE, "Space",
                           .picture = {"icons", "pause"}, .is_on = workbench->live_preview.is_paused});
    control_button(controls, row_part(row, 2, 4),
                   (Offer){"Step", "One generation further", run_button_action, STEP, "N",
                           .picture = {"icons", "step"}, .is_idle = is_idle});
    control_button(controls, row_part(row, 3, 4),
                   (Offer){"Cancel",
                           "Stop, and keep the level that you had",
                           run_button_action,
                           CANCEL,
                           "Esc",
                           {"icons", "cross"},
                           .is_idle = is_idle});
}

static void draw_news(Ui *ui, Rect *column, const Rules *rules, const FloorNews *news)
{
    column_note(ui, column, COLOUR_TEXT,
                words("Bot results: the opponent loses %d health a fight here, and a sound bot %d.",
                      (news->model_danger + 5) / 10, (news->danger + 5) / 10)
                    .text);
    for (const Notice *notice = news->notices; notice < news->notices + news->notice_count; notice++)
        column_note(ui, column, notice->mutation ? colour_of_mutation(rules, notice->mutation) : COLOUR_GOLD,
                    notice->answer);
}

static void draw(WorkbenchScreen *screen, Rect *column)
{
    Ui *ui = &screen->app->ui;
    const Workbench *workbench = screen->workbench;
    const char *log = screen->opponent.log.text;
    control_choice(&screen->controls, column_take(column, CONTROL_HEIGHT),
                   (Offer){"Against", log[0] ? log : persona_description(screen->opponent.persona),
                           .handler = choose_opponent},
                   log[0] ? "the dropped log" : PERSONA_NAMES[screen->opponent.persona]);
    draw_buttons(screen, column);
    FloorNews news;
    const Trace *trace = &workbench->live_preview.traces[STAGE_POPULATE];
    if (workbench->work != WORK_WATCHED_LEVEL && workbench->shown &&
        floor_news_read(&workbench->shown->rules, workbench->shown->level, NULL, &(Survivor){.name = 0},
                        &news))
        draw_news(ui, column, &workbench->shown->rules, &news);
    if (workbench->is_evolving && trace->count > 0)
        watch_draw_trace(screen, column, trace, SDL_min((screen->controls.window.h - 152) / 2, 170));
    else
        column_note(ui, column, COLOUR_MUTED,
                    "Bands are bred for regret: the health that the opponent loses, less what a sound bot "
                    "loses. Drop a run log here to evolve against its player.");
}

const Panel EVOLVE_PANEL = {"Evolve", "mutation",
                            "Breed the level's bands against a bot, or the player of a log.", draw, NULL};
