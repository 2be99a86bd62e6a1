/* The player's finished runs, read from their logs. */
#pragma once

#include "game/campaign.h"

enum { MOST_PAST_RUNS = 36 };

typedef enum { ENDING_WON, ENDING_LOST, ENDING_ABANDONED, ENDING_UNRELIABLE } Ending;

typedef struct {
    char log[128]; /* its file in runs/ */
    char date[sizeof "2000-01-01"];
    uint64_t seed;
    Mode mode;
    Difficulty difficulty;
    Ending outcome;
    int depth, turns;
    bool ranked;
    int rank;
    char classes[TYPE_COUNT][RULES_ID_SIZE]; /* the id of that of each type, or empty */
    int class_count;                         /* 0 in a run without builds */
    char warning[160]; /* why it is unreliable: where its log is damaged or contradicts itself */
} PastRun;

typedef struct {
    PastRun runs[MOST_PAST_RUNS]; /* the last begun first */
    int count;
} History;

/* Logs that are unfinished or cannot be read are left out. */
void history_load(const char *user_folder, History *history);
