/* The report as CSV: one row for each floor played. */
#include "base/memory.h"
#include "record/report/plain_text.h"
#include "record/report/report.h"

#include <inttypes.h>

/* Without it, Excel does not take the file for UTF-8. */
#define BYTE_ORDER_MARK "\xef\xbb\xbf"

static const char HEADER[] =
    "run,log,seed,build,player,mode,difficulty,ranked,began_midway,run_outcome,"
    "depth,regenerations,recipe,level_seed,outcome,first_turn,turns,steps,lives,deaths,kills,damage,killers,"
    "rooms,floor_tiles,solution_path,loops,dead_end_rooms,locks,monsters,"
    "fun_rating,difficulty_rating,blind,note_count,notes,level_name,"
    "fights,fights_ended,fight_turns,right_calls,wrong_calls,risen,fled,terrain_damage,crash_damage,parting_"
    "damage,rank,classes,relics\r\n";

static void add_text(Text *sheet, const char *text)
{
    text_append(sheet, ",");
    if (text && text[0])
        plain_csv(sheet, text);
}

static const char *yes_or_no(bool answer)
{
    return answer ? "yes" : "no";
}

static void add_run(Text *sheet, int number, const ReportedLog *log)
{
    const PlayedRun *run = log->run;
    char build[LABEL_SIZE + 1]; /* 1.2.3 alone is a date in some countries */
    text_print(build, sizeof build, "%s%s", run->build[0] ? "v" : "", run->build);
    text_append(sheet, "%d", number);
    const char *const texts[] = {log->name, run->seed, build, run->player, run->mode, run->difficulty, NULL};
    for (int i = 0; texts[i]; i++)
        add_text(sheet, texts[i]);
    text_append(sheet, ",%s,%s,%s", yes_or_no(!run->is_unranked), yes_or_no(run->began_midway),
                ENDING_NAMES[run->ending]);
}

static void add_play(Text *sheet, const PlayedRun *run, const PlayedFloor *floor)
{
    text_append(sheet, ",%d,%d", floor->depth, floor->regenerations);
    add_text(sheet, floor->recipe);
    add_text(sheet, floor->seed);
    text_append(sheet, ",%s,%d,%d,%d,%d,%d,%d,%" PRId64,
                floor->ending == ENDING_WON ? "cleared" : ENDING_NAMES[floor->ending], floor->first_turn,
                floor->turns, floor->step_count, floor->lives, floor->death_count, floor->kills,
                floor->damage);
    Text killers = {0};
    for (int i = 0; i < floor->death_count; i++)
        text_append(&killers, "%s%s", i ? " | " : "",
                    played_run_damage_source(run, floor->deaths[i].cause)->name);
    add_text(sheet, killers.chars);
    free(killers.chars);
}

static void add_metrics(Text *sheet, const PlayedFloor *floor)
{
    const Metrics *metrics = &floor->metrics;
    if (floor->is_measured)
        text_append(sheet, ",%d,%d,%d,%d,%d,%d,%d", metrics->rooms, metrics->floor_tiles,
                    metrics->solution_path, metrics->loops, metrics->dead_end_rooms, metrics->locks,
                    metrics->monsters);
    else
        text_append(sheet, ",,,,,,,");
}

static void add_ratings(Text *sheet, const PlayedRun *run, int index)
{
    const PlayedFloor *floor = &run->floors[index];
    /* A precision of 0 prints nothing for 0. */
    text_append(sheet, ",%.0d,%.0d,%s", floor->fun, floor->hardness,
                floor->fun || floor->hardness ? yes_or_no(floor->is_blind) : "");
    Text notes = {0};
    int count = 0;
    for (int i = 0; i < run->remark_count; i++)
        if (run->remarks[i].floor == index)
            text_append(&notes, "%sTurn %d: %s", count++ ? "\n" : "", run->remarks[i].turn,
                        run->remarks[i].text);
    text_append(sheet, ",%d", count);
    add_text(sheet, notes.chars);
    free(notes.chars);
}

static void add_fights(Text *sheet, const FightFigures *fights)
{
    const int64_t figures[] = {
        fights->begun, fights->ended, fights->turns,          fights->right_calls,  fights->wrong_calls,
        fights->risen, fights->fled,  fights->terrain_damage, fights->crash_damage, fights->parting_damage};
    for (int i = 0; i < COUNT_OF(figures); i++)
        text_append(sheet, ",%" PRId64, figures[i]);
}

static void add_build(Text *sheet, const PlayedBuild *party, uint64_t held)
{
    Text classes = {0};
    Text relics = {0};
    for (int i = 0; i < party->class_count; i++)
        text_append(&classes, "%s%s", i ? " | " : "", party->classes[i]);
    for (int i = 0; i < MOST_RELICS; i++)
        if (held >> i & 1U)
            text_append(&relics, "%s%s", relics.length ? " | " : "", party->relics[i]);
    text_append(sheet, ",%d", party->rank);
    add_text(sheet, classes.chars);
    add_text(sheet, relics.chars);
    free(classes.chars);
    free(relics.chars);
}

Text report_sheet(const Report *report)
{
    Text sheet = {0};
    text_append(&sheet, BYTE_ORDER_MARK "%s", HEADER);
    for (int i = 0, number = 0; i < report->log_count; i++) {
        const PlayedRun *run = report->logs[i].run;
        number += run != NULL;
        for (int floor = 0; run && floor < run->floor_count; floor++) {
            add_run(&sheet, number, &report->logs[i]);
            add_play(&sheet, run, &run->floors[floor]);
            add_metrics(&sheet, &run->floors[floor]);
            add_ratings(&sheet, run, floor);
            add_text(&sheet, run->floors[floor].name);
            add_fights(&sheet, &run->floors[floor].fights);
            add_build(&sheet, &run->party, run->floors[floor].relics);
            text_append(&sheet, "\r\n");
        }
    }
    return sheet;
}
