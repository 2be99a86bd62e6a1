/* Where a hero's ability may be aimed. Like game/route.h, it serves the rules and the preview alike. */
#pragma once

#include "game/route.h"

#define ALREADY_KNOWN "Its type is already known."

/* `cooldown` is the hero's. The reason is fit to show the player. */
bool ability_check(const Ability *ability, int cooldown, Maze chart, Point from, Point to, Error *error);
