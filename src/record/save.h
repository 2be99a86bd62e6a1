/* Saved runs: one snapshot for each unfinished run, in saves/ of the user folder, so that starting a run
 * never costs another. A save holds its own rules and level, and opens whatever has become of the data. */
#pragma once

#include "base/file.h"
#include "director/evolution/evidence.h"
#include "game/run.h"
#include "record/deeds.h"

#define SAVE_FORMAT "evodelve-save"
enum { SAVE_VERSION = 1, RUN_NAME_SIZE = 64, MOST_LISTED_SAVES = 16 };

/* What is kept of a run, beside its campaign. */
typedef struct {
    char name[RUN_NAME_SIZE]; /* of its save and its log, without the ending */
    char recipe[PATH_SIZE];   /* a name or a file, for every floor; empty for the usual ones */
    int64_t log_size;         /* in bytes, when the save was made; 0 if that is not known */
    DeedTally deeds;
    Evidence evidence;
} RunLabel;

cJSON *save_to_json(const Run *run, const RunLabel *label);
/* Sets the label, but for its name. */
Run *save_from_json(const cJSON *document, RunLabel *label, Error *error);

/* A log's `floor` line holds what a save does. The run has a game. */
Run *save_read_logged_floor(const Rules *rules, const cJSON *line, Error *error);

/* The caller frees the text. */
char *save_to_text(const Run *run, const RunLabel *label);
bool save_write_text(const char *user_folder, const RunLabel *label, const char *text, Error *error);
bool save_write(const char *user_folder, const Run *run, const RunLabel *label, Error *error);
/* Reads the save that the label names. One that cannot be read is set aside, and the error says where. */
Run *save_read(const char *user_folder, RunLabel *label, Error *error);
void save_delete(const char *user_folder, const RunLabel *label);

typedef struct {
    char name[RUN_NAME_SIZE];
    Campaign campaign;
} SaveSummary;

typedef struct {
    SaveSummary saves[MOST_LISTED_SAVES]; /* the last played first */
    int count;
} SaveList;

/* Returns false if it had to set a save aside; the list then holds the others. */
bool save_list(const char *user_folder, SaveList *list, Error *error);
