/* The map that a RoomTree stands for: rooms placed breadth first, joined wherever two doors meet. */
#pragma once

#include "gen/placement/room_tree.h"
#include "gen/templates/placement.h"

typedef enum {
    SPREAD_CENTRAL,   /* nothing grows from an event room, and distance counts from the origin */
    SPREAD_DISPERSED, /* the same, but from the origin or the nearest event room */
    SPREAD_REGIONS /* what grows from an event room is a region, joined to no other, where distance restarts
                    */
} Spread;

typedef struct {
    int rooms, events;  /* the most of each */
    int distance_limit; /* distances add up the floor tiles of the rooms entered */
    int event_distance; /* the least at which an event room is rewarded */
    Spread spread;
    bool ends_in_lair; /* of regions: the farthest event room is to have nothing behind it */
} PlacementLimits;

/* What a door leads to, if not to a room. */
enum { DOORWAY_FREE = -1, DOORWAY_WALLED = -2 };

typedef struct {
    Placement place;
    TemplateKind role; /* normal, hallway, event, or entrance for room 0 */
    int node, parent;  /* the parent is a room that comes earlier, or -1 */
    int region;        /* the room that heads it: 0 or an event room, which is part of its own */
    int distance;      /* from the origin, or with regions from the head of the parent's region */
    int area;          /* of its template */
    int link_count, hallway_links;
    int16_t links[TEMPLATE_MOST_DOORS]; /* the rooms joined to it, each once */
    int16_t doors[TEMPLATE_MOST_DOORS]; /* what each leads to */
} PlacedRoom;

/* Doors of two regions that meet. The door is of rooms[0]. */
typedef struct {
    int rooms[2];
    int door;
} RegionDoor;

/* Rows a power of two apart would crowd each other out of the cache. */
enum { MOST_REGION_DOORS = 32, DOOR_STRIDE = OCCUPANCY_SIDE + 16 };

/* Large; allocate it zeroed, and reuse it. */
typedef struct {
    int count, link_count, region_door_count;
    PlacedRoom rooms[TREE_MOST_ROOMS];
    RegionDoor region_doors[MOST_REGION_DOORS];
    Bounds bounds; /* of the rooms; a build clears only this much of the occupancy */
    Occupancy occupancy;
    /* For each edge between two tiles, the last door that lies on it; all 0 between builds. */
    uint16_t door_on[2 * OCCUPANCY_SIDE * DOOR_STRIDE];
} PlacedMap;

/* Prunes from the tree whatever collides, has no door, or lies past the placement limits's limits, so that
 * building it again gives the same map. */
void placed_map_build(PlacedMap *placed_map, RoomTree *tree, const Templates *library,
                      const PlacementLimits *placement_limits);
