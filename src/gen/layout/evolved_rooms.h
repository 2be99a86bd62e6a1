/* The layout stage `evolved-rooms`: NSGA-II over room maps, after Vegricht 5.1. */
#pragma once

#include "gen/stage.h"

extern const Stage EVOLVED_ROOMS;
