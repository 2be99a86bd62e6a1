/* The fitness model of relative placement. */
#pragma once

#include "gen/placement/placed_map.h"

enum { MOST_EVENTS = 6 };

typedef struct {
    int room;
    int behind; /* rooms of its region, and event rooms that open from it */
    int depth;  /* its distance from the origin, through any other event rooms */
} EventRoom;

/* Writes the event rooms by depth, so each after any that it lies behind. With more than MOST_EVENTS, it
 * only returns a number above that. */
int placed_map_events(const PlacedMap *placed_map, EventRoom events[MOST_EVENTS]);
/* Whether the event room has rooms behind it, or none, as the placement limits asks of the one in that place.
 */
bool event_is_well_backed(const EventRoom *event, int place, const PlacementLimits *placement_limits);
/* Whether a locked door there could spare a walk: it joins two regions, and no event room or the origin. */
bool region_door_is_shortcut(const PlacedMap *placed_map, const RegionDoor *region_door);

/* 0 with too many event rooms, and otherwise at least 1. */
int placed_map_fitness(const PlacedMap *placed_map, const PlacementModel *model,
                       const PlacementLimits *placement_limits);
