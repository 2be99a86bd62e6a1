/* Galleries and chambers from a digging agent (Thomasson 3.3). */
#pragma once

#include "gen/stage.h"

extern const Stage DUG_MINES;
