/* Brings a game to where recorded events left it, without asking the rules. This is how a log is still
 * watched after the monsters have learnt other ways. What events do not tell, such as the reactions of
 * traits, is only approximate. */
#pragma once

#include "game/game.h"

/* Appends those events that make sense in this game to `out`, with the members that a log leaves out. Fails
 * if they leave no possible state; the game must then be copied over. */
bool game_reenact(Game *game, const Event *events, int count, Events *out);
