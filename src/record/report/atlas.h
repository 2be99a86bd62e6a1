/* Chooses the levels that a page shows, and gathers on each the footsteps of every run that played it. Those
 * logs are read again, so that the first reading need keep no level and no path. */
#pragma once

#include "record/report/summary.h"

enum { ATLAS_MOST_NOTED = 60, ATLAS_MOST_OTHERS = 12, ATLAS_MOST_TILES = 300000 };

/* How often heroes crossed a tile's east and south edges, either way. */
typedef struct {
    int east, south;
} Crossings;

typedef struct {
    const Visit *visits;
    int visit_count;
    int remarks, deaths;
    int64_t damage;
    Level *level;
    Crossings *crossings; /* for each tile */
} PlayedMap;

typedef struct {
    PlayedMap *maps; /* those with remarks, in the order of the logs; then the deadliest */
    int map_count;
    int level_count; /* shown or not */
    Visit *visits;
} Atlas;

/* It borrows from the report. */
Atlas atlas_of(const Report *report, int threads);
void atlas_free(Atlas *atlas);
/* Whether the remark of this run stands on one of the maps. */
bool atlas_shows(const Atlas *atlas, const PlayedRun *run, const FloorNote *remark);

static inline bool visit_has_remark(Visit visit, const FloorNote *remark)
{
    return remark->floor == visit.floor - visit.log->run->floors;
}
