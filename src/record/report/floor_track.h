/* Follows one floor through a log's commands and events, and forgets what an undo or a Continue took back. */
#pragma once

#include "level/level.h"
#include "record/report/skim.h"

#include <stdint.h>

/* What harmed a hero, if not a species. */
enum {
    CAUSE_TRAP = -1,
    CAUSE_TERRAIN = -2,
    CAUSE_CRASH = -3,
    CAUSE_COLLAPSE = -4,
    CAUSE_STATUS = -5,
    CAUSE_UNKNOWN = -6
};

/* Of fights against warbands. Damage is that to heroes, whoever brought it about. */
typedef struct {
    int64_t begun, ended, turns; /* the turns are of those that ended */
    int64_t right_calls, wrong_calls;
    int64_t risen, fled;
    int64_t terrain_damage, crash_damage, parting_damage;
} FightFigures;

void fight_figures_add(FightFigures *total, const FightFigures *more);

typedef struct {
    Point from;
    Direction direction;
} Footstep;

typedef struct {
    int cause;
    int damage;    /* of a blow, in full even if the hero had less health */
    bool is_death; /* which follows its blow, and has no damage */
    Point at;
    int turn;
} Wound;

/* How things stand between two commands. */
typedef struct {
    int turn, kills, deaths;
    int step_count, harm_count;
    bool is_cleared, is_lost;
    FightFigures fights;
    Point heroes[LEVEL_LARGEST_PARTY]; /* the dead are at (-1, -1) */
} Standing;

/* Start from a zeroed one. Only the first `now.step_count` steps and `now.harm_count` harms count. */
typedef struct {
    Standing now;
    Standing opening; /* its kills and deaths came before this log */
    int hero_count;
    bool keeps_steps;
    int *species_of; /* for each unit */
    int unit_count, unit_capacity;
    Footstep *steps;
    Wound *harms;
    Standing *before; /* each command that still stands */
    int command_count;
    int step_capacity, harm_capacity, command_capacity;
} FloorTrack;

/* Both take the `state` of the line. */
void floor_track_begin(FloorTrack *track, const Members *state, int depth, int hero_count);
void floor_track_resume(FloorTrack *track, const Members *state, int depth);
/* These take the line, and ignore kinds that they do not know. */
void floor_track_command(FloorTrack *track, const Members *line);
void floor_track_event(FloorTrack *track, const Members *line);
void floor_track_free(FloorTrack *track);
