/* Turns a generated level into a floor of the campaign. Its own monsters and traps make way for four to six
 * warbands: most on the way to the orb, one with an aim, an elite that can be passed by, and a boss. A shop
 * and a shrine stand in quiet rooms. */
#pragma once

#include "game/rules/rules.h"

/* The level is valid, and stays so. `seed` is the run's, which decides the order of the bosses. `danger` is
 * that of the way down, in percent. */
void warbands_place(Level *level, const Rules *rules, uint64_t seed, int depth, int danger);
