/* What makes a layout good to play, as objectives and constraints. docs/generators.md gives the reasons. */
#pragma once

#include "evolve/fitness.h"
#include "gen/parameter.h"
#include "gen/room_map/room_survey.h"

/* Each is a cost with a minus sign, so 0 is perfect. */
typedef enum { OBJECTIVE_SHAPES, OBJECTIVE_SIZES, OBJECTIVE_OUTLINE } RoomObjective;

/* Areas are in tiles. */
typedef struct {
    int rooms;
    int smallest_room;
    Decimal largest_room_share; /* of the floor */
    int least_floor, most_floor;
    int shaped_rooms;               /* how many should be other than rectangles */
    int areas[ROOM_MAP_MOST_ROOMS]; /* the wished sizes, smallest first */
} RoomWishes;

/* Fills in `areas`, from closets to one great hall, so that they add up to about `floor`. */
void room_wishes_spread_areas(RoomWishes *wishes, int floor);
/* The map has the cell grid's columns and rows. */
Fitness room_fitness(const RoomMap *map, const RoomSurvey *survey, const CellGrid *cell_grid,
                     const RoomWishes *wishes);
