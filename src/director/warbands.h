/* Turns a generated level into a floor of the campaign. Its own monsters and traps make way for four to six
 * warbands: most on the way to the orb, one with an aim, an elite that can be passed by, and a boss. A shop
 * and a shrine stand in quiet rooms. */
#pragma once

#include "game/rules/rules.h"
#include "level/floor_plan.h"

/* The level is valid, and stays so. `seed` is the run's, which decides the order of the bosses. `danger` is
 * that of the way down, in percent. */
void warbands_place(Level *level, const Rules *rules, uint64_t seed, int depth, int danger);

/* A room with monsters in it. */
typedef struct {
    int room;
    Point entrance; /* where the party will most likely come in */
    bool is_on_the_way;
} BandSite;

/* Of a valid level, the nearest to the start first. Returns how many it has listed. */
int warbands_find(const Level *level, const FloorPlan *plan, BandSite *sites, int most);
