/* The rank, classes and relics of a run, as its log tells them. */
#pragma once

#include "game/rules/build_rules.h"
#include "record/report/skim.h"

/* Start from a zeroed one. */
typedef struct {
    int rank;
    char classes[TYPE_COUNT][RULES_ID_SIZE]; /* the titles of the party's */
    int class_count;
    char relics[MOST_RELICS][RULES_ID_SIZE]; /* the names of all in the log's rules */
    uint64_t held, offered;                  /* bit r for relic r */
} PlayedBuild;

void played_build_begin(PlayedBuild *build, const cJSON *head);
/* Of a `floor` or `resume` line and the campaign of its state, which says anew what is held. */
void played_build_floor(PlayedBuild *build, const Members *line, const Members *campaign);
void played_build_event(PlayedBuild *build, const Members *line);
