/* The part of game/reenact.h that is about fights against warbands. Inside the game library only. */
#pragma once

#include "game/game.h"

/* What has to be remembered between the events of one command. */
typedef struct {
    bool declares;   /* a turn has begun, so intents are the next of their monsters' moves */
    uint32_t warded; /* bit s for the monster in slot s, whose ward outlasts the turn's end */
} ReenactedCommand;

/* Before the first of a command's events. */
ReenactedCommand band_reenact_begin(Game *game, const Event *events, int count);
/* After game/reenact.c has applied the event. */
void band_reenact(Game *game, const Event *event, ReenactedCommand *command, Events *out);
/* After the last, on a game that has been rebuilt: what no event tells of. */
void band_reenact_rest(Game *game, const ReenactedCommand *command, Events *out);
