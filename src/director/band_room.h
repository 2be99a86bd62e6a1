/* Puts one warband into its room, with a cage or a boss's arena; or a shop or a shrine into a quiet one. */
#pragma once

#include "director/band_roster.h"
#include "level/floor_plan.h"

/* In steps from the entrance: a hero reaches a hunter in the first turn only at a run, and a shooter not. */
enum { FRONT_ROW = 6, BACK_ROW = 8 };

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
/* Lays terrain on one tile, if that cuts no way. */
bool band_room_lay(const BandRoom *site, Point at, int kind);
/* How much a monster would be in the way there, or too near a door; or -1 if nothing can stand there. */
int band_room_drawback(const BandRoom *site, Point at);
/* These return whether there was room. */
bool band_room_add_shop(const BandRoom *site, Random *random);
bool band_room_add_shrine(const BandRoom *site, Random *random);
/* The room still meets rule 7 afterwards. */
void band_room_fill(const BandRoom *site, BandKind kind, const Roster *roster, Random *random);
