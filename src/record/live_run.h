/* A run as a person plays it: the rules, with the generator thread feeding them floors, and the log and the
 * save written as it goes. Trouble with those two files never stops play. */
#pragma once

#include "director/director.h"
#include "record/progress.h"
#include "record/recording.h"
#include "record/run_log.h"
#include "record/saves/save_writer.h"

/* The strings are borrowed. */
typedef struct {
    DataFolders data;
    const char *user_folder;
    WakeCallback wake_callback;
} RunEnvironment;

/* One valid level from the workbench, and nothing after it. */
typedef struct {
    const Rules *rules;
    const Recipe *recipe;
    const Level *level;
    Campaign party;
} TestRun;

typedef struct {
    uint64_t seed;
    Mode mode;
    Difficulty difficulty;
    const char *recipe;       /* a name or a file, for every floor; or NULL for the usual ones */
    const char *level;        /* a file to play as the first floor, or NULL */
    bool design;              /* a designer's trial: unranked, and not saved */
    int depth, floors;        /* as in RunStart */
    const Level *first_floor; /* to play if no file is given, or NULL */
    PartyDraft draft;
    bool without_evolution;
} RunOptions;

typedef struct {
    Run *run;
    RunLabel label;
    const char *level;  /* as in its terms; not saved */
    Level *first_floor; /* likewise */
    bool design, is_test_run;
    bool is_resumed; /* on this floor */
    bool is_over;

    RunEnvironment environment;
    Director *director;
    Watcher *watcher;
    FloorResult ways[PATH_COUNT]; /* the floors below, as far as they have come */
    Level *chosen;                /* the awaited floor, if it was ready when it was chosen */
    Deeds deeds;
    PlayerProgress filed, news; /* what progress.json held when it was last seen; and what this run adds */
    uint32_t untold_deeds;      /* bit d for deed d */
    bool cannot_file;           /* so it is tried again only when a floor ends */
    RunLog log;
    int lock; /* on the log, against a second window */
    SaveWriter *saves;
    bool trouble_met, trouble_told;
    Error trouble;
} LiveRun;

/* Whether a run could be started, without starting it. */
bool live_run_check(const RunOptions *options, DataFolders data, Error *error);
LiveRun *live_run_start(const RunOptions *options, RunEnvironment environment, Error *error);
LiveRun *live_run_try(const TestRun *test_run, RunEnvironment environment, Error *error);
/* Fails if another window has the run open. */
LiveRun *live_run_resume(const char *save_name, RunEnvironment environment, Error *error);
/* Takes a run that is under way, as from a replay, and gives it a log and a save of its own. */
LiveRun *live_run_take_over(Run *run, RunEnvironment environment, Error *error);
/* The terms that would start this run again. They borrow from it. */
RunOptions live_run_options(const LiveRun *live);
/* Saves, unless the run is over. Accepts NULL. */
void live_run_close(LiveRun *live);

/* Begins the awaited floor if it is ready. The result carries no level. Ask again when woken.
 */
FloorResult live_run_poll(LiveRun *live);
/* Replaces `seen` with the events that the party saw. */
bool live_run_submit(LiveRun *live, Command command, Events *seen, Error *error);
/* Brings `ways` up to date, after the orb. Returns whether any is still coming. */
bool live_run_poll_ways(LiveRun *live);
/* Whether a floor below is being evolved, and how far that has come. */
bool live_run_evolution(LiveRun *live, EvolutionStatus *status);
/* After each of these two the run awaits a floor. */
void live_run_descend(LiveRun *live, const DescentChoice *choice);
void live_run_regenerate(LiveRun *live);
void live_run_abandon(LiveRun *live);
/* Both are about the floor being played, or just ended. */
void live_run_note(LiveRun *live, Point at, const char *text, const Text *picture);
void live_run_rate(LiveRun *live, Rating rating);

/* The run so far, from its log. The caller frees it. */
Recording *live_run_recording(const LiveRun *live, Error *error);
/* Brings progress.json up to date. All but the numbers of the bestiary is there already. */
void live_run_save_bestiary(LiveRun *live);
/* A deed that the player has just done for the first time ever, once each; or NULL. */
const Deed *live_run_take_new_deed(LiveRun *live);
/* Those that this run has done, for the first time or not. Returns their number. */
int live_run_deeds(const LiveRun *live, const Deed *done[MOST_DEEDS]);
/* True once, when the log or the save first could not be written. */
bool live_run_has_trouble(LiveRun *live, Error *trouble);
