/* What the layouts that build around pinned rooms share. See `pinned` in gen/stage.h. */
#pragma once

#include "gen/stage.h"

/* The least size of a map that holds the pinned rooms, or `wished` if that is more. */
Point pinned_rooms_size(const Draft *draft, Point wished);
/* A map of at least that size, with the pinned rooms and their open borders, and no content. */
Level *pinned_rooms_new(const Draft *draft, Point size);
/* The pinned room on a tile, or 0; also off the map. */
int pinned_rooms_room_at(const Draft *draft, Point tile);
/* Whether a door could stand on this tile of a pinned room. */
bool pinned_rooms_takes_door(const Draft *draft, Point tile);
/* The floor tiles of each pinned room, by its id. The caller frees the array. */
int *pinned_rooms_areas(const Draft *draft);
/* Disjoint sets of the pinned ids: those that doors could join among themselves. The caller frees them. */
int *pinned_rooms_groups(const Draft *draft);
/* Digs the shortest ways through rock until all rooms of the draft's level can be joined. A short way becomes
 * part of a room that is not pinned, and any other a corridor. Fails if cancelled, or if there is no way. */
bool pinned_rooms_join(Draft *draft, Error *error);
