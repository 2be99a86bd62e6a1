/* The measures of a RoomMap from which its fitness follows. room_survey_whole reads every cell. A SurveyCache
 * gives the same answers for a map that changes little by little, and reads only the rooms that changed. */
#pragma once

#include "gen/room_map/cell_grid.h"
#include "gen/room_map/room_map.h"

typedef struct {
    int area;                     /* in tiles */
    int left, right, top, bottom; /* cells, ends included */
    int sum_x, sum_y;
    int notches;       /* corners that point inwards */
    int narrow_cells;  /* where it is two tiles across */
    int tendril_cells; /* where it is one */
    int dug_bedrock;
} RoomShape;

/* Points into the memory that it was made with. */
typedef struct {
    const RoomShape *shapes; /* by room, from 1 */
    const uint8_t *by_area;  /* the rooms, smallest first */
    int pairs, clusters;     /* as in Contacts, but with the cell grid's pinned rooms */
} RoomSurvey;

typedef struct {
    RoomShape shapes[ROOM_MAP_MOST_ROOMS + 1];
    uint8_t by_area[ROOM_MAP_MOST_ROOMS];
} SurveyPad;

/* The map has the cell grid's columns and rows. */
RoomSurvey room_survey_whole(const RoomMap *map, const CellGrid *cell_grid, SurveyPad *pad);

/* Plain bytes, so it can be copied along with its map. */
typedef struct SurveyCache SurveyCache;

/* For maps that mostly have about this many rooms. */
size_t survey_cache_bytes(const CellGrid *cell_grid, int rooms);
/* Makes survey_cache_bytes of memory, aligned as malloc does, the survey cache of solid rock. */
void survey_cache_open(SurveyCache *survey_cache, const CellGrid *cell_grid, int rooms);
void survey_cache_update(SurveyCache *survey_cache, const RoomMap *map, const CellGrid *cell_grid);
/* For the map of the last update. Falls back on room_survey_whole for far more rooms, or pinned ones. */
RoomSurvey survey_cache_survey(const SurveyCache *survey_cache, const RoomMap *map, const CellGrid *cell_grid,
                               SurveyPad *pad);
