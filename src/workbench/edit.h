/* Changes to a level by hand. The level need not be valid before or after, but each change leaves it tidy:
 * doors join two rooms, content and terrain lie on floor, and the legends hold only what is used. */
#pragma once

#include "base/error.h"
#include "level/level.h"

/* An id for a new room; or 0 if none is left. */
int edit_free_room(const Level *level);
/* Gives the tiles between two corners to a room, or to the rock if that is 0. Whatever part of a room is cut
 * off becomes a room of its own when the stroke is finished. */
void edit_paint(Level *level, Point corner, Point opposite, int room);
void edit_finish_stroke(Level *level);

/* Each of these two fails unless that side of the tile lies between two rooms. */
bool edit_put_door(Level *level, Point at, Direction side, DoorKind kind, const char *key, Error *error);
bool edit_open_border(Level *level, Point at, Direction side, Error *error);
/* The entity's id is ignored. An orb moves the orb, and the goal with it. */
bool edit_put_entity(Level *level, Point at, const Entity *entity, Error *error);
bool edit_put_start(Level *level, Point at, Error *error);
/* Paints one tile by hand; a NULL kind bares it. Does nothing off the floor. */
void edit_put_terrain(Level *level, Point at, const char *kind, TerrainWalk walk);
/* Removes what stands on the tile; or else its terrain, its door, or the open border on that side. */
bool edit_erase(Level *level, Point at, Direction side, Error *error);

void edit_tidy(Level *level);
/* Makes a valid level begin in the room of this tile: its monsters go, and so do the locks on the way there.
 */
bool edit_begin_at(Level *level, Point at, Error *error);

/* The room id at a point; 0 also off the map. */
static inline int edit_room_at(const Level *level, Point at)
{
    return point_inside(at, level->width, level->height) ? level->rooms[point_index(at, level->width)] : 0;
}
