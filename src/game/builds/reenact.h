/* The part of game/reenact.h that is about relics, the satchel and offers. Inside the game library only. */
#pragma once

#include "game/game.h"

/* What has to be remembered between the events of one command. */
typedef struct {
    bool has_chosen; /* so a thing that is stowed comes from the offer, and not from the floor */
    Point aim;       /* of the last ability */
    Condition edge;  /* of a hero's last blow */
} ReenactedBuild;

/* Before the first of a command's events. */
ReenactedBuild build_reenact_begin(Game *game, const Event *events, int count);
/* Of a hero's offer, choice, stow, use, relic or upgrade: whether it names only what the game has. */
bool build_event_fits(const Game *game, const Event *event);
/* After game/reenact.c has applied the event. The cards of an offer are drawn by today's rules. */
void build_reenact(Game *game, const Event *event, ReenactedBuild *command, Events *out);
