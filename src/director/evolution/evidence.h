/* All that the floor below depends on, besides the seed and the rules: what has been learnt of the player, as
 * it stood at the end of each fight. A plain value, which saves hold. It closes when the floor's boss falls,
 * or else at the orb; later commands count for the floor after. */
#pragma once

#include "bot/player_model.h"
#include "director/evolution/fight_room.h"

enum { MOST_SAMPLES = 6 };

/* Over the fights of one floor. */
typedef struct {
    int hero_turns; /* one for each hero on its feet, each time that the turn was ended */
    int stances[STANCE_COUNT];
    int attacks[TYPE_COUNT]; /* commands, by the type of the hero */
} HabitTally;

typedef struct {
    Habits habits;
    Campaign party; /* as it would arrive below */
} PlayerSample;

typedef struct {
    PlayerModel model;                /* lasts from floor to floor */
    uint64_t seed;                    /* of the run */
    int depth;                        /* of the floor below; 0 if none is evolved */
    int regenerations;                /* of the floor being played */
    Genome parents[MOST_FIGHT_ROOMS]; /* the bands of that floor */
    int parent_count;
    PlayerSample samples[MOST_SAMPLES];
    int sample_count;
    HabitTally tally;
    bool is_closed;
} Evidence;

/* Holds the game as it was before the next command. */
typedef struct Watcher Watcher;

Watcher *watcher_new(void);
/* Accepts NULL. */
void watcher_free(Watcher *watcher);
/* For a game that is taken up in mid-floor. */
void watcher_look(Watcher *watcher, const Game *game);

void evidence_begin_floor(Evidence *evidence, Watcher *watcher, const Game *game);
/* After every legal command, with all its events. */
void evidence_note(Evidence *evidence, Watcher *watcher, const Game *game, Command command,
                   const Events *events);
/* For a floor that was not played to its end. */
void evidence_close(Evidence *evidence, const Game *game);
/* The bands of a level, in the order in which a genome counts its ancestor. Returns their number. */
int evidence_read_parents(const Rules *rules, const Level *level, const FloorPlan *plan,
                          Genome parents[MOST_FIGHT_ROOMS]);
