/* The room phase of Vegricht, on tiles and at the settings of its table 6: evolved (5.1), and by algorithm 4.
 *
 * The results hold `hypervolume`, measured from the origin; `means`, of f1 to f3; and a list of maps, which
 * is `front` for ROOMS and `layouts` for ROOMS_RECTANGLES. A map is {fitness, joined, rooms}. The list has no
 * map twice, and runs from the best: all rooms joined, then by f2, f1 and f3. */
#pragma once

#include "gen/experiment/experiment.h"

/* The settings of both. Each reads only the members that its parameters name. */
typedef struct {
    int width, height, rooms;
    int population, generations;
    Decimal wall_chance;
    Decimal flip_chance, join_chance, split_chance, remove_chance, fill_chance, extend_chance;
    int party_size, shortest_side, longest_side, tries;
} RoomPhase;

extern const Experiment ROOMS, ROOMS_RECTANGLES;
