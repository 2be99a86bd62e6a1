/* The layout stage that evolves an automaton rule to resemble a given level. */
#pragma once

#include "gen/stage.h"

extern const Stage EVOLVED_LIKENESS;
