/* A plain, sensible player for tests. It knows only what the View shows, and draws no random numbers. */
#pragma once

#include "game/view/view.h"

typedef struct Autoplayer Autoplayer;

Autoplayer *autoplayer_new(void);
/* Accepts NULL. */
void autoplayer_free(Autoplayer *player);
/* A legal command, while the floor is being played. One player can go from floor to floor, and copes with
 * commands that were not its own. */
Command autoplayer_choose(Autoplayer *player, const View *view);
