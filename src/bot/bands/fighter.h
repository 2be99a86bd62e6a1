/* How a bot fights a warband. Inside the bot library only. */
#pragma once

#include "base/random.h"
#include "bot/bands/options.h"

enum { MOST_WORLDS = 4 };

/* Start from a zeroed one. */
typedef struct {
    Habits habits;
    Rules *understood; /* the rules as it takes them to be, if it ignores terrain */
    Position *worlds[MOST_WORLDS], *scratch, *rollout;
    Search search;
    Option under_way; /* it has walked to the stand of this one, and has yet to do the rest */
    bool is_under_way;
    int turn, options_played; /* in that turn */
} BandFighter;

void band_fighter_free(BandFighter *fighter);
/* Returns false if the fight has more bodies than it can weigh. */
bool band_fighter_choose(BandFighter *fighter, const View *view, BotStyle style, Random *random,
                         Command *command);

/* greedy.c */
/* The one thing that seems best now, which may be to end the turn. */
Option greedy_choose(const Position *position, const Habits *habits, Means means);
/* Plays attacks and then places, up to the end of the turn. It is quick, and uses no ability. */
void greedy_finish_turn(Position *position, const Habits *habits, Means means);

/* planner.c. Each world is one guess at the types. */
Option planner_choose(BandFighter *fighter, int world_count, Means means);
