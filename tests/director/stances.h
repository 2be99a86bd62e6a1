/* The stances, worked out again from their definitions, for tests to compare the game with. */
#pragma once

#include "game/game.h"

bool hero_has_stance(const Game *game, int hero, Stance stance);
