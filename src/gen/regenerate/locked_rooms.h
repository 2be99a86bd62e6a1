/* What the layouts that build around locked rooms share. See `locked` in gen/stage.h. */
#pragma once

#include "gen/stage.h"

/* The least size of a map that holds the locked rooms, or `wished` if that is more. */
Point locked_rooms_size(const Draft *draft, Point wished);
/* A map of at least that size, with the locked rooms and their open borders, and no content. */
Level *locked_rooms_new(const Draft *draft, Point size);
/* The locked room on a tile, or 0; also off the map. */
int locked_rooms_room_at(const Draft *draft, Point tile);
/* Whether a door could stand on this tile of a locked room. */
bool locked_rooms_takes_door(const Draft *draft, Point tile);
/* The floor tiles of each locked room, by its id. The caller frees the array. */
int *locked_rooms_areas(const Draft *draft);
/* Disjoint sets of the locked ids: those that doors could join among themselves. The caller frees them. */
int *locked_rooms_groups(const Draft *draft);
/* Digs the shortest ways through rock until all rooms of the draft's level can be joined. A short way becomes
 * part of a room that is not locked, and any other a corridor. Fails if cancelled, or if there is no way. */
bool locked_rooms_join(Draft *draft, Error *error);
