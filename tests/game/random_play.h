/* Plays random levels, partly at random and partly by autoplayer, for property tests. */
#pragma once

#include "base/random.h"
#include "game/fixture.h"

/* One command, legal or not, with what came before it. The trial holds the result. */
typedef struct {
    const Game *game;
    const View *view;
    Command command;
    bool was_legal;
    bool is_first; /* of its game */
} Moment;

typedef void (*Property)(const Moment *before, Trial *after, Random *random);

void random_play(int levels, Property property);
/* Mostly a move to a tile nearby or onto an enemy, which may well be illegal. Never an undo. */
Command random_command(const View *view, Random *random);
