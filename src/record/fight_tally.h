/* Counts how the fights of one floor go, for the lines that bots print. Start from a zeroed one. */
#pragma once

#include "game/event.h"

#include <cJSON.h>

enum { MOST_TALLIED_FIGHTS = 32, MOST_TALLIED_UNITS = 512 };

typedef struct {
    int turns[MOST_TALLIED_FIGHTS], fight_count;
    int blows, unsure_blows; /* by heroes */
    int slain_idle;          /* monsters that never landed a blow; striking back does not count */
    int right_calls, wrong_calls;
    bool has_attacked[MOST_TALLIED_UNITS];
} FightTally;

void fight_tally_add(FightTally *tally, const Events *events, int hero_count);
void fight_tally_write(const FightTally *tally, cJSON *floor);
