/* Measurements of a valid level. docs/formats.md defines each. */
#pragma once

#include "level/floor_plan.h"
#include "level/metrics/attributes.h"
#include "level/metrics/room_scores.h"

typedef struct {
    int width, height;
    int rooms, floor_tiles, smallest_room, largest_room;
    int doors, locks, keys, secret_doors;
    int loops;
    int dead_end_rooms;
    int monsters, bosses, items;
    int key_rounds;     /* how many times keys must be fetched on the way to the orb */
    int solution_path;  /* steps to the orb, fetching the nearest key whenever it is out of reach */
    int solution_rooms; /* different rooms on that path */
    int dead_ends,
        unreachable; /* tiles, as in level/metrics/maze_measures.h, from the start with all doors open */
    RoomScores scores;
    Attributes attributes;
} Metrics;

Metrics level_measure(const Level *level);
/* The tiles of the solution path, the first one too. The caller frees them. */
Point *level_solution(const Level *level, const FloorPlan *plan, int *tile_count);
/* Adds the measurements, and the shares that follow from them, to an object. */
void metrics_write(const Metrics *metrics, cJSON *object);
