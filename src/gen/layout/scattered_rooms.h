/* Chambers that are scattered, pushed apart and joined by corridors (Thomasson 3.4). */
#pragma once

#include "gen/stage.h"

extern const Stage SCATTERED_ROOMS;
