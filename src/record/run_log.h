/* Writes the run log of docs/formats.md. Each call reaches the file in one write, so a killed game leaves
 * whole lines. After a failure the log keeps quiet and `error` says why. */
#pragma once

#include "base/text.h"
#include "game/run.h"

#define RUN_LOG_FORMAT "evodelve-run"
enum { RUN_LOG_VERSION = 1 };

typedef struct {
    int file; /* -1 when closed */
    Text pending;
    Text ending; /* the `end` line, once it is written */
    bool failed;
    Error error;
} RunLog;

enum { RATING_STEPS = 3 };

/* From 1: dull, fine or fun; too easy, about right or too hard. */
typedef struct {
    int fun, difficulty;
    bool is_blind;
} Rating;

/* Opens the file to add to it, dropping a last line that was cut short. A new one begins with the `run` line.
 * The player is "human" or a persona.
 */
void run_log_open(RunLog *log, const char *path, const Run *run, const char *recipe, const char *player);
void run_log_close(RunLog *log);
/* In bytes; 0 after a failure. */
int64_t run_log_size(const RunLog *log);

/* The level and the state in which it begins; or, with `resumed`, in which a save takes it up again. */
void run_log_floor(RunLog *log, const Run *run, bool resumed);
/* The command, all its events, and the hash of the state if it ended the turn or the floor. */
void run_log_command(RunLog *log, const Game *game, Command command, const Events *events);
void run_log_descend(RunLog *log, const DescentChoice *choice, int hero_count);
void run_log_regenerate(RunLog *log);
/* These two go before the `end` line, if there is one. The picture is a JPEG file, and may be empty. */
void run_log_note(RunLog *log, const Game *game, Point at, const char *text, const Text *picture);
void run_log_rating(RunLog *log, int depth, Rating rating);
/* "won", "lost", "abandoned" or, for a bot, "stalled". */
void run_log_end(RunLog *log, const Campaign *campaign, const char *outcome);
