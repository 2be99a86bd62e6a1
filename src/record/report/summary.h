/* A report's figures. People and bots are never added up together. */
#pragma once

#include "record/report/report.h"

typedef enum { BY_HUMANS, BY_BOTS, PLAYER_KIND_COUNT } PlayerKind;

typedef struct {
    int floors, deaths;
} DepthFigures;

/* The runs with one player, mode, difficulty and rank, all ranked or all not, and with one name and depth of
 * their first level. */
typedef struct {
    const PlayedRun *sample; /* any of them */
    int runs;
    int endings[ENDING_COUNT];
    FightFigures fights;
    int cleared, cleared_fights; /* floors, and the fights on them */
    int64_t damage;
    DepthFigures *depths; /* from depth 1 to the summary's `deepest` */
} Cohort;

typedef struct {
    int floors, cleared, lost, deaths;
    int64_t depths, damage;
    int64_t cleared_turns;
} PlayFigures;

typedef struct {
    int floors;
    int fun[RATING_STEPS + 1], hardness[RATING_STEPS + 1]; /* by grade */
} RatingFigures;

typedef struct {
    const char *name; /* the `group` of its floors */
    PlayFigures play[PLAYER_KIND_COUNT];
    RatingFigures blind, sighted;
    const Metrics **levels; /* each different one, once */
    int level_count, level_capacity;
} RecipeFigures;

/* The runs that had a class or a relic. */
typedef struct {
    const char *name;
    int offered, runs;
    int won, lost;
    int64_t depths; /* the last of each, added up */
} ChoiceFigures;

typedef struct {
    ChoiceFigures *rows; /* the most often taken first */
    int count, capacity;
} ChoiceTable;

/* It borrows from the report. */
typedef struct {
    Cohort *cohorts; /* humans first */
    int cohort_count, cohort_capacity;
    int deepest;
    RecipeFigures *recipes; /* by name */
    int recipe_count, recipe_capacity;
    DamageSource *damage_sources[PLAYER_KIND_COUNT]; /* deadliest first */
    int damage_source_counts[PLAYER_KIND_COUNT], damage_source_capacities[PLAYER_KIND_COUNT];
    ChoiceTable classes[PLAYER_KIND_COUNT], relics[PLAYER_KIND_COUNT];
    int runs[PLAYER_KIND_COUNT], runs_with_builds[PLAYER_KIND_COUNT];
    int unfinished, unranked, remarks, ratings;
    bool has_fights;
} Summary;

Summary summary_of(const Report *report);
void summary_free(Summary *summary);

typedef struct {
    const ReportedLog *log;
    const PlayedFloor *floor;
} FloorPlay;

/* All `floor_count` floors, with those of one level together and in the order of the logs. The caller frees
 * it. */
FloorPlay *floor_plays_by_level(const Report *report);

static inline PlayerKind player_kind_of(const PlayedRun *run)
{
    return played_run_is_human(run) ? BY_HUMANS : BY_BOTS;
}
