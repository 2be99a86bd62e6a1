/* A whole run log in memory, as steps to be watched. */
#pragma once

#include "base/json.h"
#include "game/run.h"

enum { RECORDING_MOST_STEPS = 2000000, RECORDING_MOST_SEGMENTS = 2000 };

/* A command and its events; or the beginning of a segment. */
typedef struct {
    Command command;
    int first_event, event_count;
    int segment, turn; /* the turn as the step ends */
    int undone_at;     /* the step that takes it back; 0 if none does */
    bool opens_segment, has_death;
} Step;

/* A floor, or the part of one that follows a Continue. */
typedef struct {
    char *line; /* of the log; kept as text, which is much the smaller */
    int depth, first_step;
    bool is_resumed;
} Segment;

typedef struct {
    int step;
    char *text;
    char *picture; /* base64 of a JPEG; or NULL */
} Remark;

typedef struct {
    Rules rules;
    char player[RULES_ID_SIZE], outcome[RULES_ID_SIZE]; /* the outcome is empty if the run is unfinished */
    Step *steps;                                        /* at least one */
    int step_count, step_capacity;
    Segment *segments;
    int segment_count, segment_capacity;
    Remark *remarks;
    int remark_count, remark_capacity;
    Events events;
    bool has_warning; /* the log is cut or damaged, and was read up to there */
    Error warning;
} Recording;

Recording *recording_load(const char *path, Error *error);
/* Accepts NULL. */
void recording_free(Recording *recording);
/* The run as a segment begins. The caller frees it. */
Run *recording_open_segment(const Recording *recording, int segment);
