/* Trying the level: by hand, or with bots. */
#include "base/statistics.h"
#include "ui/bench/bench.h"

enum { KILLERS_SHOWN = 5 };

typedef enum { PLAY, PICK_START, SEND_BOTS } Errand;

static const char *const PERSONAS[] = {
    "Finds its way, and fights at random", "Plays sensibly, but ignores types",
    "Probes, deduces, uses abilities and pulls back the wounded", "A tactician that clears every room",
    "Leaves the fighting to one hero"};

static void run_errand(void *owner, int errand, int value)
{
    (void)value;
    Bench *bench = owner;
    if (errand == PLAY)
        bench_play(bench, NULL);
    else if (errand == SEND_BOTS)
        studio_send_bots(bench->studio, bench->persona);
    else
        bench->picks_start = !bench->picks_start;
}

static void pick_persona(Bench *bench, int which, int row)
{
    (void)which;
    bench->persona = (Persona)row;
    studio_send_bots(bench->studio, bench->persona);
}

static void choose_persona(void *owner, int which, int step)
{
    Bench *bench = owner;
    picker_begin(bench, "Bot", pick_persona, which);
    for (Persona persona = PERSONA_RANDOM; PERSONA_NAMES[persona]; persona++)
        picker_add(bench, PERSONA_NAMES[persona], PERSONAS[persona], persona == bench->persona);
    picker_offer(bench, step);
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
        draw_killer(ui, column_take(column, 24), (Artwork){"items", "trap"}, "Traps", tally.kills_by_traps);
}

static void draw_tally(Ui *ui, Rect *column, const Studio *studio)
{
    const Tally *tally = &studio->tally;
    Interval likely = statistics_wilson(tally->wins, tally->runs);
    ui_text(ui, column_take(column, 32), style_bold(26, COLOUR_TEXT), "%d%% won",
            100 * tally->wins / tally->runs);
    ui_text(ui, column_take(column, 20), style_bold(15, COLOUR_TEXT), "%d%% without a death",
            100 * tally->clean_wins / tally->runs);
    Words text = words("Bot results, from %d runs; with 95%% confidence, %.0f to %.0f%%. A run took %d turns "
                       "and cost %d health and %.2f heroes.",
                       tally->runs, 100 * likely.low, 100 * likely.high, tally->turns / tally->runs,
                       tally->wounds / tally->runs, (double)tally->deaths / tally->runs);
    column_note(ui, column, COLOUR_MUTED, text.text);
    text = words("%d stalled.", tally->stalls);
    if (tally->stalls)
        column_note(ui, column, COLOUR_DANGER, text.text);
    if (tally->deaths)
        draw_killers(ui, column, &studio->rules, *tally);
}

static void draw(Bench *bench, Rect *column)
{
    Ui *ui = &bench->app->ui;
    Controls *controls = &bench->controls;
    Rect row = column_take(column, CONTROL_HEIGHT);
    control_button(controls, row_part(row, 0, 2),
                   (Offer){"From the start", "Play this level with the usual party of its floor", run_errand,
                           PLAY, .key = "P"});
    control_button(controls, row_part(row, 1, 2),
                   (Offer){"From a room", "Start in any room, with the locks on the way there open",
                           run_errand, PICK_START, .is_on = bench->picks_start});
    if (bench->picks_start)
        column_note(ui, column, COLOUR_GOLD, "Click the room to start in.");
    column_heading(ui, column, "Bots");
    control_choice(controls, column_take(column, CONTROL_HEIGHT),
                   (Offer){"Bot", PERSONAS[bench->persona], .handler = choose_persona},
                   PERSONA_NAMES[bench->persona]);
    control_button(controls, column_take(column, CONTROL_HEIGHT),
                   (Offer){"Send bots",
                           "Each run meets other types and items. Skulls mark where heroes died.", run_errand,
                           SEND_BOTS, "B", .picture = {"icons", "sword"}});
    if (bench->studio->tally.runs > 0)
        draw_tally(ui, column, bench->studio);
}

const Panel TEST_PANEL = {"Try", "sword", "Play the level, or have bots play it.", draw, NULL};
