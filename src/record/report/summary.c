#include "record/report/summary.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "game/rules/rules.h"

#include <string.h>

static int compare_terms(const PlayedRun *a, const PlayedRun *b)
{
    const int orders[] = {
        int_order((int)player_kind_of(a), (int)player_kind_of(b)),
        strcmp(a->player, b->player),
        strcmp(a->mode, b->mode),
        int_order(names_find(DIFFICULTY_NAMES, a->difficulty), names_find(DIFFICULTY_NAMES, b->difficulty)),
        strcmp(a->difficulty, b->difficulty),
        int_order(a->party.rank, b->party.rank),
        int_order(a->began_midway, b->began_midway),
        int_order(a->is_unranked, b->is_unranked),
        strcmp(played_run_level_name(a), played_run_level_name(b)),
        int_order(played_run_first_depth(a), played_run_first_depth(b)),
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

static int compare_damage_sources(const void *left, const void *right)
{
    const DamageSource *a = left;
    const DamageSource *b = right;
    if (a->deaths != b->deaths)
        return int_order(b->deaths, a->deaths);
    if (a->damage != b->damage)
        return a->damage < b->damage ? 1 : -1;
    return strcmp(a->name, b->name);
}

static int compare_floor_plays(const void *left, const void *right)
{
    const FloorPlay *a = left;
    const FloorPlay *b = right;
    if (a->floor->level_hash != b->floor->level_hash)
        return a->floor->level_hash < b->floor->level_hash ? -1 : 1;
    return a->log != b->log ? int_order((int)(a->log - b->log), 0) : int_order((int)(a->floor - b->floor), 0);
}

FloorPlay *floor_plays_by_level(const Report *report)
{
    FloorPlay *floor_plays = memory_new((size_t)report->floor_count, sizeof *floor_plays);
    size_t count = 0;
    for (int i = 0; i < report->log_count; i++)
        for (int floor = 0; report->logs[i].run && floor < report->logs[i].run->floor_count; floor++)
            floor_plays[count++] = (FloorPlay){&report->logs[i], &report->logs[i].run->floors[floor]};
    qsort(floor_plays, count, sizeof *floor_plays, compare_floor_plays);
    return floor_plays;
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
static void add_damage_source(Summary *summary, PlayerKind player_kind, const DamageSource *damage_source)
{
    int *count = &summary->damage_source_counts[player_kind];
    int index = 0;
    while (index < *count &&
           strcmp(summary->damage_sources[player_kind][index].name, damage_source->name) != 0)
        index++;
    summary->damage_sources[player_kind] =
        memory_reserve(summary->damage_sources[player_kind], &summary->damage_source_capacities[player_kind],
                       index + 1, sizeof(DamageSource));
    *count = int_max(*count, index + 1);
    DamageSource *total = &summary->damage_sources[player_kind][index];
    memcpy(total->name, damage_source->name, sizeof total->name);
    total->floors += damage_source->floors;
    total->deaths += damage_source->deaths;
    total->damage += damage_source->damage;
}

static int compare_choices(const void *left, const void *right)
{
    const ChoiceFigures *a = left;
    const ChoiceFigures *b = right;
    return a->runs != b->runs ? int_order(b->runs, a->runs) : strcmp(a->name, b->name);
}

/* These are matched by name too. */
static void add_choice(ChoiceTable *table, const char *name, const PlayedRun *run, bool is_offered,
                       bool is_taken)
{
    int index = 0;
    while (index < table->count && strcmp(table->rows[index].name, name) != 0)
        index++;
    table->rows = memory_reserve(table->rows, &table->capacity, index + 1, sizeof *table->rows);
    table->count = int_max(table->count, index + 1);
    ChoiceFigures *row = &table->rows[index];
    row->name = name;
    row->offered += is_offered;
    row->runs += is_taken;
    row->won += is_taken && run->ending == ENDING_WON;
    row->lost += is_taken && run->ending == ENDING_LOST;
    row->depths += is_taken && run->floor_count ? run->floors[run->floor_count - 1].depth : 0;
}

static void add_build(Summary *summary, const PlayedRun *run)
{
    const PlayedBuild *party = &run->party;
    PlayerKind player_kind = player_kind_of(run);
    summary->runs_with_builds[player_kind] += party->class_count > 0 || party->held || party->offered;
    for (int i = 0; i < party->class_count; i++)
        add_choice(&summary->classes[player_kind], party->classes[i], run, false, true);
    for (int i = 0; i < MOST_RELICS; i++)
        if ((party->held | party->offered) >> i & 1U)
            add_choice(&summary->relics[player_kind], party->relics[i], run, party->offered >> i & 1U,
                       party->held >> i & 1U);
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
        fight_figures_add(&cohort->fights, &run->floors[i].fights);
        cohort->cleared += run->floors[i].ending == ENDING_WON;
        cohort->cleared_fights += run->floors[i].ending == ENDING_WON ? (int)run->floors[i].fights.begun : 0;
        cohort->damage += run->floors[i].damage;
        summary->has_fights |= run->floors[i].fights.begun > 0;
    }
    for (int i = 0; i < run->damage_source_count; i++)
        if (run->damage_sources[i].floors || run->damage_sources[i].deaths || run->damage_sources[i].damage)
            add_damage_source(summary, player_kind_of(run), &run->damage_sources[i]);
    add_build(summary, run);
    summary->runs[player_kind_of(run)]++;
    summary->unfinished += run->ending == ENDING_UNFINISHED;
    summary->unranked += run->is_unranked;
    summary->remarks += run->remark_count;
}

static void add_floor_play(Summary *summary, FloorPlay floor_play, bool is_new_level)
{
    const PlayedFloor *floor = floor_play.floor;
    RecipeFigures *recipe = recipe_of(summary, floor->group);
    PlayFigures *play = &recipe->play[player_kind_of(floor_play.log->run)];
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
    FloorPlay *floor_plays = floor_plays_by_level(report);
    for (int i = 0; i < report->floor_count; i++)
        add_floor_play(&summary, floor_plays[i],
                       i == 0 || floor_plays[i].floor->level_hash != floor_plays[i - 1].floor->level_hash);
    free(floor_plays);
    for (int i = 0; i < report->log_count; i++)
        if (report->logs[i].run)
            add_run(&summary, report->logs[i].run);
    sort(summary.cohorts, summary.cohort_count, sizeof(Cohort), compare_cohorts);
    sort(summary.recipes, summary.recipe_count, sizeof(RecipeFigures), compare_recipes);
    for (PlayerKind player_kind = BY_HUMANS; player_kind < PLAYER_KIND_COUNT; player_kind++) {
        sort(summary.damage_sources[player_kind], summary.damage_source_counts[player_kind],
             sizeof(DamageSource), compare_damage_sources);
        sort(summary.classes[player_kind].rows, summary.classes[player_kind].count, sizeof(ChoiceFigures),
             compare_choices);
        sort(summary.relics[player_kind].rows, summary.relics[player_kind].count, sizeof(ChoiceFigures),
             compare_choices);
    }
    return summary;
}

void summary_free(Summary *summary)
{
    for (int i = 0; i < summary->cohort_count; i++)
        free(summary->cohorts[i].depths);
    for (int i = 0; i < summary->recipe_count; i++)
        free(summary->recipes[i].levels);
    for (PlayerKind player_kind = BY_HUMANS; player_kind < PLAYER_KIND_COUNT; player_kind++) {
        free(summary->damage_sources[player_kind]);
        free(summary->classes[player_kind].rows);
        free(summary->relics[player_kind].rows);
    }
    free(summary->cohorts);
    free(summary->recipes);
}
