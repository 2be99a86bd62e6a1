/* One run from first floor to last: it owns the rules, the current level and its game, and the undo history.
 */
#pragma once

#include "game/command.h"
#include "game/descent.h"
#include "game/event.h"
#include "level/floor_plan.h"

typedef struct {
    Rules rules;
    Campaign arrival; /* as the current floor began, or as the awaited one will */
    Level *level;
    FloorPlan *plan;
    Game *game; /* NULL while a floor is awaited */

    /* Undo restores the checkpoint, and repeats all the moves since but the last. */
    Game *checkpoint;
    Command undoable[MOST_HEROES * TOP_SPEED];
    int undoable_count;
} Run;

/* The run then awaits its first floor. */
Run *run_new(const Rules *rules, const Campaign *campaign);
/* One that shares nothing with it, and has nothing to undo. */
Run *run_clone(const Run *run);
/* Accepts NULL. */
void run_free(Run *run);

/* Whether the rules have every species, mutation and item that a valid level names. */
bool run_can_play(const Rules *rules, const Level *level, Error *error);
/* Takes the level, which must be valid, even on failure. */
bool run_begin_floor(Run *run, Level *level, Error *error);
/* Whether its game is being played, or has been won with a floor below it. */
bool run_can_go_on(const Run *run);
/* After the orb: the run awaits the next floor. */
void run_descend(Run *run, const DescentChoice *choice);
/* The run awaits another level for this depth, with the party as it arrived, and is no longer ranked. */
void run_regenerate(Run *run);

/* As game_submit, with undo. A move can be undone until one has revealed something or started a fight. */
bool run_submit(Run *run, Command command, Events *out, Error *error);
