/* Puts one warband into its room, with a cage or a boss's arena; or a shop or a shrine into a quiet one. */
#pragma once

#include "director/band_roster.h"
#include "level/floor_plan.h"

typedef struct {
    Level *level;
    const FloorPlan *plan;
    const Rules *rules;
    int room;
    Point entrance; /* where the party will most likely come in */
} BandRoom;

/* The tiles on which somebody can stand unharmed. */
int band_room_space(const Level *level, const FloorPlan *plan, int room);
/* The kind of terrain that holds a captive, as a tile holds it; or BARE_FLOOR. */
int band_room_cage(const Rules *rules);
/* These return whether there was room. */
bool band_room_add_shop(const BandRoom *site, Random *random);
bool band_room_add_shrine(const BandRoom *site, Random *random);
/* The room still meets rule 7 afterwards. */
void band_room_fill(const BandRoom *site, BandKind kind, const Roster *roster, Random *random);
