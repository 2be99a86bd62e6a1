#include "record/report/summary.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "game/rules.h"

#include <string.h>

static int compare_terms(const PlayedRun *a, const PlayedRun *b)
{
    const int orders[] = {
        int_order((int)audience_of(a), (int)audience_of(b)),
        strcmp(a->player, b->player),
        strcmp(a->mode, b->mode),
        int_order(names_find(DIFFICULTY_NAMES, a->difficulty), names_find(DIFFICULTY_NAMES, b->difficulty)),
        strcmp(a->difficulty, b->difficulty),
        int_order(a->began_midway, b->began_midway),
        int_order(a->is_unranked, b->is_unranked),
    };
    for (int i = 0; i < COUNT_OF(orders); i++)
        if (orders[i])
            return orders[i];
    return 0;
}

static int compare_cohorts(const void *a, const void *b)
{
    return compare_terms(((const Cohort *)a)->sample, ((const Cohort *)b)->sample);
}

static int compare_recipes(const void *a, const void *b)
{
    return strcmp(((const RecipeFigures *)a)->name, ((const RecipeFigures *)b)->name);
}

static int compare_culprits(const void *left, const void *right)
{
    const Culprit *a = left;
    const Culprit *b = right;
    if (a->deaths != b->deaths)
        return int_order(b->deaths, a->deaths);
    if (a->damage != b->damage)
        return a->damage < b->damage ? 1 : -1;
    return strcmp(a->name, b->name);
}

static int compare_visits(const void *left, const void *right)
{
    const Visit *a = left;
    const Visit *b = right;
    if (a->floor->level_hash != b->floor->level_hash)
        return a->floor->level_hash < b->floor->level_hash ? -1 : 1;
    return a->log != b->log ? int_order((int)(a->log - b->log), 0) : int_order((int)(a->floor - b->floor), 0);
}

Visit *visits_by_level(const Report *report)
{
    Visit *visits = memory_new((size_t)report->floor_count, sizeof *visits);
    size_t count = 0;
    for (int i = 0; i < report->log_count; i++)
        for (int floor = 0; report->logs[i].run && floor < report->logs[i].run->floor_count; floor++)
            visits[count++] = (Visit){&report->logs[i], &report->logs[i].run->floors[floor]};
    qsort(visits, count, sizeof *visits, compare_visits);
    return visits;
}

static Cohort *cohort_of(Summary *summary, const PlayedRun *run)
{
    for (int i = 0; i < summary->cohort_count; i++)
        if (compare_terms(summary->cohorts[i].sample, run) == 0)
            return &summary->cohorts[i];
    summary->cohorts = memory_reserve(summary->cohorts, &summary->cohort_capacity, summary->cohort_count + 1,
                                      sizeof(Cohort));
    Cohort *cohort = &summary->cohorts[summary->cohort_count++];
    *cohort = (Cohort){run, .depths = memory_new((size_t)summary->deepest, sizeof(DepthFigures))};
    return cohort;
}

static RecipeFigures *recipe_of(Summary *summary, const char *name)
{
    for (int i = 0; i < summary->recipe_count; i++)
        if (strcmp(summary->recipes[i].name, name) == 0)
            return &summary->recipes[i];
    summary->recipes = memory_reserve(summary->recipes, &summary->recipe_capacity, summary->recipe_count + 1,
                                      sizeof(RecipeFigures));
    summary->recipes[summary->recipe_count].name = name;
    return &summary->recipes[summary->recipe_count++];
}

/* Species are matched by name, since their places differ between logs. */
static void add_culprit(Summary *summary, Audience audience, const Culprit *culprit)
{
    int *count = &summary->culprit_counts[audience];
    int index = 0;
    while (index < *count && strcmp(summary->culprits[audience][index].name, culprit->name) != 0)
        index++;
    summary->culprits[audience] = memory_reserve(
        summary->culprits[audience], &summary->culprit_capacities[audience], index + 1, sizeof(Culprit));
    *count = int_max(*count, index + 1);
    Culprit *total = &summary->culprits[audience][index];
    memcpy(total->name, culprit->name, sizeof total->name);
    total->floors += culprit->floors;
    total->deaths += culprit->deaths;
    total->damage += culprit->damage;
}

static void add_run(Summary *summary, const PlayedRun *run)
{
    Cohort *cohort = cohort_of(summary, run);
    cohort->runs++;
    cohort->endings[run->ending]++;
    for (int i = 0; i < run->floor_count; i++) {
        DepthFigures *depth = &cohort->depths[run->floors[i].depth - 1];
        depth->floors++;
        depth->deaths += run->floors[i].death_count;
    }
    for (int i = 0; i < run->culprit_count; i++)
        if (run->culprits[i].floors || run->culprits[i].deaths || run->culprits[i].damage)
            add_culprit(summary, audience_of(run), &run->culprits[i]);
    summary->runs[audience_of(run)]++;
    summary->unfinished += run->ending == ENDING_UNFINISHED;
    summary->unranked += run->is_unranked;
    summary->remarks += run->remark_count;
}

static void add_visit(Summary *summary, Visit visit, bool is_new_level)
{
    const PlayedFloor *floor = visit.floor;
    RecipeFigures *recipe = recipe_of(summary, floor->recipe);
    PlayFigures *play = &recipe->play[audience_of(visit.log->run)];
    play->floors++;
    play->cleared += floor->ending == ENDING_WON;
    play->cleared_turns += floor->ending == ENDING_WON ? floor->turns : 0;
    play->lost += floor->ending == ENDING_LOST;
    play->deaths += floor->death_count;
    play->depths += floor->depth;
    play->damage += floor->damage;
    if (floor->fun || floor->hardness) {
        RatingFigures *ratings = floor->is_blind ? &recipe->blind : &recipe->sighted;
        ratings->floors++;
        ratings->fun[floor->fun]++;
        ratings->hardness[floor->hardness]++;
        summary->ratings++;
    }
    if (is_new_level && floor->is_measured) {
        recipe->levels = memory_reserve(recipe->levels, &recipe->level_capacity, recipe->level_count + 1,
                                        sizeof(const Metrics *));
        recipe->levels[recipe->level_count++] = &floor->metrics;
    }
    summary->deepest = int_max(summary->deepest, floor->depth);
}

static void sort(void *items, int count, size_t size, int (*compare)(const void *, const void *))
{
    if (count > 0)
        qsort(items, (size_t)count, size, compare);
}

Summary summary_of(const Report *report)
{
    Summary summary = {0};
    Visit *visits = visits_by_level(report);
    for (int i = 0; i < report->floor_count; i++)
        add_visit(&summary, visits[i],
                  i == 0 || visits[i].floor->level_hash != visits[i - 1].floor->level_hash);
    free(visits);
    for (int i = 0; i < report->log_count; i++)
        if (report->logs[i].run)
            add_run(&summary, report->logs[i].run);
    sort(summary.cohorts, summary.cohort_count, sizeof(Cohort), compare_cohorts);
    sort(summary.recipes, summary.recipe_count, sizeof(RecipeFigures), compare_recipes);
    for (Audience audience = BY_HUMANS; audience < AUDIENCE_COUNT; audience++)
        sort(summary.culprits[audience], summary.culprit_counts[audience], sizeof(Culprit), compare_culprits);
    return summary;
}

void summary_free(Summary *summary)
{
    for (int i = 0; i < summary->cohort_count; i++)
        free(summary->cohorts[i].depths);
    for (int i = 0; i < summary->recipe_count; i++)
        free(summary->recipes[i].levels);
    for (Audience audience = BY_HUMANS; audience < AUDIENCE_COUNT; audience++)
        free(summary->culprits[audience]);
    free(summary->cohorts);
    free(summary->recipes);
}
