/* What one run log tells, floor by floor. Everything comes from the log itself; nothing is simulated. */
#pragma once

#include "base/error.h"
#include "level/metrics/metrics.h"
#include "record/report/floor_track.h"
#include "record/report/played_build.h"
#include "record/run_log.h"

enum { LABEL_SIZE = 128, PICTURES_MOST_BYTES = 12 * 1024 * 1024 };

/* A run is never REGENERATED, and a floor that is WON was cleared. */
typedef enum {
    ENDING_WON,
    ENDING_LOST,
    ENDING_ABANDONED,
    ENDING_STALLED,
    ENDING_UNFINISHED,
    ENDING_REGENERATED,
    ENDING_COUNT
} Ending;

/* Each ends with NULL. Ratings count from 1, and their name 0 is "". */
extern const char *const ENDING_NAMES[];
extern const char *const FUN_NAMES[];
extern const char *const HARDNESS_NAMES[];

typedef struct {
    int depth, regenerations;
    char recipe[LABEL_SIZE];     /* "" if the level names none */
    char seed[LABEL_SIZE];       /* of the level, or "" */
    char name[LABEL_SIZE];       /* likewise */
    char group[LABEL_SIZE + 16]; /* what it is counted under: its name and depth, or else its recipe */
    uint64_t level_hash;
    bool is_measured; /* its level is valid */
    Metrics metrics;

    Ending ending;
    int first_turn, turns; /* the first is above 1 on a floor that was taken over */
    int lives;             /* on arrival */
    Point start;           /* of the first hero */
    int kills, step_count;
    int64_t damage;
    FightFigures fights;
    uint64_t relics; /* bit r if the party held relic r as the floor ended */
    Wound *deaths;
    int death_count;

    int fun, hardness; /* 0 if not rated */
    bool is_blind;

    Level *level; /* these two only if the level was wanted */
    Footstep *steps;
} PlayedFloor;

typedef struct {
    int floor; /* an index, or -1 if the log has none */
    int depth, turn;
    Point at; /* or (-1, -1) */
    char *text;
    char *picture; /* pure base64, or NULL */
    bool had_picture;
} FloorNote;

/* A species, or another cause of harm. */
typedef struct {
    char name[LABEL_SIZE];
    int floors; /* on which it stood */
    int deaths;
    int64_t damage;
} DamageSource;

typedef struct {
    char seed[LABEL_SIZE], build[LABEL_SIZE], player[LABEL_SIZE], mode[LABEL_SIZE], difficulty[LABEL_SIZE];
    PlayedBuild party;
    Ending ending;
    bool is_unranked;
    bool began_midway; /* taken over, or begun below the first floor */
    PlayedFloor *floors;
    int floor_count, floor_capacity;
    FloorNote *remarks;
    int remark_count, remark_capacity;
    DamageSource *damage_sources;
    int damage_source_count;
    char *warning; /* what could not be read, without the path; or NULL */
} PlayedRun;

/* The levels whose footsteps to keep. */
typedef struct {
    const uint64_t *hashes;
    int count;
    bool with_blueprints;
} WantedLevels;

/* Reads up to the first line that is cut, damaged or at odds with those before. With `wanted`, leaves out
 * metrics and remarks. Fails only if the file is no run log; the error is without the path. */
PlayedRun *played_run_read(const char *path, const WantedLevels *wanted, Error *error);
/* Accepts NULL. */
void played_run_free(PlayedRun *run);

bool played_run_is_human(const PlayedRun *run);
/* Of its first floor; "" and 1 if it has none. */
const char *played_run_level_name(const PlayedRun *run);
int played_run_first_depth(const PlayedRun *run);
DamageSource *played_run_damage_source(const PlayedRun *run, int cause);
