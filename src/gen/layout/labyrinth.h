/* The layout stage that evolves an automaton rule for a maze, after Sabanovic and Khodabakhshi. */
#pragma once

#include "gen/stage.h"

extern const Stage EVOLVED_MAZE;
