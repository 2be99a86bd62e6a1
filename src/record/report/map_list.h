/* Chooses the levels that a page shows, and gathers on each the footsteps of every run that played it. Those
 * logs are read again, so that the first reading need keep no level and no path. */
#pragma once

#include "record/report/summary.h"

enum { MAP_LIST_MOST_NOTED = 60, MAP_LIST_MOST_OTHERS = 12, MAP_LIST_MOST_TILES = 300000 };

/* How often heroes crossed a tile's east and south edges, either way. */
typedef struct {
    int east, south;
} Crossings;

typedef struct {
    const FloorPlay *floor_plays;
    int floor_play_count;
    int remarks, deaths;
    int64_t damage;
    Level *level;
    Crossings *crossings; /* for each tile */
} PlayedMap;

typedef struct {
    PlayedMap *maps; /* those with remarks, in the order of the logs; then the deadliest */
    int map_count;
    int level_count; /* shown or not */
    FloorPlay *floor_plays;
} MapList;

/* It borrows from the report. */
MapList map_list_of(const Report *report, int threads);
void map_list_free(MapList *map_list);
/* Whether the remark of this run stands on one of the maps. */
bool map_list_shows(const MapList *map_list, const PlayedRun *run, const FloorNote *remark);

static inline bool floor_play_has_remark(FloorPlay floor_play, const FloorNote *remark)
{
    return remark->floor == floor_play.floor - floor_play.log->run->floors;
}
