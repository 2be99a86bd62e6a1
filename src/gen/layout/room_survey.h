/* The measures of a RoomMap from which its fitness follows. room_survey_whole reads every cell. A Ledger
 * gives the same answers for a map that changes little by little, and reads only the rooms that changed. */
#pragma once

#include "gen/layout/room_map.h"
#include "gen/layout/site.h"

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
    int pairs, clusters;     /* as in Contacts, but with the site's locked rooms */
} RoomSurvey;

typedef struct {
    RoomShape shapes[ROOM_MAP_MOST_ROOMS + 1];
    uint8_t by_area[ROOM_MAP_MOST_ROOMS];
} SurveyPad;

/* The map has the site's columns and rows. */
RoomSurvey room_survey_whole(const RoomMap *map, const Site *site, SurveyPad *pad);

/* Plain bytes, so it can be copied along with its map. */
typedef struct Ledger Ledger;

/* For maps that mostly have about this many rooms. */
size_t ledger_bytes(const Site *site, int rooms);
/* Makes ledger_bytes of memory, aligned as malloc does, the ledger of solid rock. */
void ledger_open(Ledger *ledger, const Site *site, int rooms);
void ledger_update(Ledger *ledger, const RoomMap *map, const Site *site);
/* For the map of the last update. Falls back on room_survey_whole for far more rooms, or locked ones. */
RoomSurvey ledger_survey(const Ledger *ledger, const RoomMap *map, const Site *site, SurveyPad *pad);
