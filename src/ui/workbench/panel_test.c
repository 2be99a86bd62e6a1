/* Trying the level: by hand, or with bots. */
#include "base/statistics.h"
#include "ui/workbench/screen.h"

enum { KILLERS_SHOWN = 5 };

typedef enum { PLAY, PICK_START, SEND_BOTS } ButtonAction;

static const char *const PERSONAS[] = {"Finds its way, and fights at random",
                                       "Plays sensibly, but ignores types",
                                       "Probes, deduces, uses abilities and pulls back the wounded",
                                       "A tactician that clears every room",
                                       "Leaves the fighting to one hero",
                                       [PERSONA_PLANNER] = "Plans the whole turn, and reasons from tells",
                                       [PERSONA_CAMPER] = "Keeps to cover, and lets a warband come",
                                       [PERSONA_HUDDLER] = "Keeps the party packed against a warband",
                                       [PERSONA_RUSHER] = "Charges a warband, and never probes"};
_Static_assert(SDL_arraysize(PERSONAS) == PERSONA_COUNT, "each persona needs a description");

const char *persona_description(Persona persona)
{
    return PERSONAS[persona];
}

static void run_button_action(void *owner, int button_action, int value)
{
    (void)value;
    WorkbenchScreen *screen = owner;
    if (button_action == PLAY)
        workbench_screen_play(screen, NULL);
    else if (button_action == SEND_BOTS)
        workbench_send_bots(screen->workbench, screen->persona);
    else
        screen->picks_start = !screen->picks_start;
}

static void pick_persona(WorkbenchScreen *screen, int which, int row)
{
    (void)which;
    screen->persona = (Persona)row;
    workbench_send_bots(screen->workbench, screen->persona);
}

static void choose_persona(void *owner, int which, int step)
{
    WorkbenchScreen *screen = owner;
    picker_begin(screen, "Bot", pick_persona, which);
    for (Persona persona = PERSONA_RANDOM; PERSONA_NAMES[persona]; persona++)
        picker_add(screen, PERSONA_NAMES[persona], PERSONAS[persona], persona == screen->persona);
    picker_offer(screen, step);
}

/* One drag is one step of undo. */
static void put_menace(WorkbenchScreen *screen, int menace, int drag)
{
    const HistoryEntry *entry = level_history_entry(&screen->workbench->level_history);
    if (history_entry_level(entry)->menace == menace)
        return;
    Level *level = level_clone(history_entry_level(entry));
    level->menace = menace;
    workbench_revise(screen->workbench, level, drag && drag == screen->menace_drag && entry->version > 0);
    screen->menace_drag = drag;
}

static void drag_menace(void *owner, int which, int menace)
{
    (void)which;
    WorkbenchScreen *screen = owner;
    put_menace(screen, menace, screen->controls.held.handler ? screen->controls.drags : 0);
}

static void type_menace(void *owner, int which, int menace)
{
    (void)which;
    if (workbench_screen_typed_number(owner, "Menace", LEVEL_LEAST_MENACE, LEVEL_MOST_MENACE, &menace))
        put_menace(owner, menace, 0);
}

static void draw_menace(WorkbenchScreen *screen, Rect *column, int menace)
{
    Words text = words("%d", menace);
    control_slider(&screen->controls, column_take(column, SLIDER_HEIGHT),
                   (Offer){"Menace", "The power of this level's monsters, in percent: health times strength.",
                           .handler = drag_menace},
                   (Span){LEVEL_LEAST_MENACE, LEVEL_MOST_MENACE, LEVEL_USUAL_MENACE, menace, false},
                   text.text, type_menace);
}

static void draw_killer(Ui *ui, Rect row, Artwork picture, const char *name, int kills)
{
    ui_artwork(ui, picture, (Rect){row.x, row.y, row.h, row.h}, 1);
    ui_text(ui, (Rect){row.x + row.h + 6, row.y, row.w - row.h - 50, row.h}, style_plain(14, COLOUR_TEXT),
            "%s", name);
    ui_text(ui, row, flush_right(style_bold(14, COLOUR_TEXT)), "%d", kills);
}

static void draw_killers(Ui *ui, Rect *column, const Rules *rules, Tally tally)
{
    column_heading(ui, column, "What killed them");
    for (int place = 0; place < KILLERS_SHOWN; place++) {
        int worst = 0;
        for (int i = 0; i < rules->species_count; i++)
            worst = tally.kills_by[i] > tally.kills_by[worst] ? i : worst;
        if (tally.kills_by[worst])
            draw_killer(ui, column_take(column, 24), artwork_of_unit(rules, &(UnitView){.species = worst}),
                        rules->species[worst].name, tally.kills_by[worst]);
        tally.kills_by[worst] = 0;
    }
    if (tally.kills_by_traps)
        draw_killer(ui, column_take(column, 24), (Artwork){"items", "trap"}, "Traps and terrain",
                    tally.kills_by_traps);
}

static void draw_tally(Ui *ui, Rect *column, const Workbench *workbench)
{
    const Tally *tally = &workbench->tally;
    Interval likely = statistics_wilson(tally->wins, tally->runs);
    ui_text(ui, column_take(column, 32), style_bold(26, COLOUR_TEXT), "%d%% won",
            100 * tally->wins / tally->runs);
    ui_text(ui, column_take(column, 20), style_bold(15, COLOUR_TEXT), "%d%% without a death",
            100 * tally->clean_wins / tally->runs);
    Words text = words("Bot results, from %s; with 95%% confidence, %.0f to %.0f%%. A run took %s "
                       "and cost %d health and %.2f heroes.",
                       words_for_count(tally->runs, "run", "runs").text, 100 * likely.low, 100 * likely.high,
                       words_for_count(tally->turns / tally->runs, "turn", "turns").text,
                       tally->wounds / tally->runs, (double)tally->deaths / tally->runs);
    column_note(ui, column, COLOUR_MUTED, text.text);
    text = words("%d stalled.", tally->stalls);
    if (tally->stalls)
        column_note(ui, column, COLOUR_DANGER, text.text);
    if (tally->deaths)
        draw_killers(ui, column, &workbench->rules, *tally);
}

static void draw(WorkbenchScreen *screen, Rect *column)
{
    Ui *ui = &screen->app->ui;
    Controls *controls = &screen->controls;
    Rect row = column_take(column, CONTROL_HEIGHT);
    control_button(controls, row_part(row, 0, 2),
                   (Offer){"From the start", "Play this level with the usual party of its floor",
                           run_button_action, PLAY, .key = "P"});
    control_button(controls, row_part(row, 1, 2),
                   (Offer){"From a room", "Start in any room, with the locks on the way there open",
                           run_button_action, PICK_START, .is_on = screen->picks_start});
    if (screen->picks_start)
        column_note(ui, column, COLOUR_GOLD, "Click the room to start in.");
    if (screen->workbench->shown)
        draw_menace(screen, column, screen->workbench->shown->level->menace);
    column_heading(ui, column, "Bots");
    control_choice(controls, column_take(column, CONTROL_HEIGHT),
                   (Offer){"Bot", PERSONAS[screen->persona], .handler = choose_persona},
                   PERSONA_NAMES[screen->persona]);
    control_button(controls, column_take(column, CONTROL_HEIGHT),
                   (Offer){"Send bots",
                           "Each run meets other types and items. Skulls mark where heroes died.",
                           run_button_action, SEND_BOTS, "B", .picture = {"icons", "sword"}});
    if (screen->workbench->tally.runs > 0)
        draw_tally(ui, column, screen->workbench);
}

const Panel TEST_PANEL = {"Try", "sword", "Play the level, or have bots play it.", draw, NULL};
