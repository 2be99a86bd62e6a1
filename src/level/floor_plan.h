/* A level's geometry, worked out once for those who ask about it: rooms and keys numbered from 0, the links
 * between rooms, and what lies on each edge of each tile. It is constant and keeps no pointer to the Level.
 */
#pragma once

#include "base/error.h"
#include "level/level.h"

enum { NO_ROOM = -1, NO_KEY = -1 };
/* What lies on an edge, if it is not the index of a link. */
enum { EDGE_WALL = -1, EDGE_INSIDE = -2 };

/* A door, or the whole of an open border. */
typedef struct {
    int rooms[2];
    DoorKind kind; /* DOOR_OPEN for a border */
    bool is_border;
    int key;        /* or NO_KEY */
    Point tiles[2]; /* of a door, one in each of `rooms` */
} Link;

typedef struct {
    int id;
    const Point *tiles; /* in reading order */
    int tile_count;
    const int *links;
    int link_count;
} Room;

typedef struct {
    char name[LEVEL_NAME_SIZE];
    bool is_bomb; /* it opens cracked walls and no lock */
} Key;

typedef struct {
    int width, height;
    int *room_of;                  /* for each tile, or NO_ROOM */
    int (*edges)[DIRECTION_COUNT]; /* for each tile */
    Room *rooms;                   /* in order of id */
    int room_count;
    int start_room, goal_room;
    Link *links;
    int link_count;
    Key *keys;
    int key_count;

    Point *room_tiles;
    int *room_links;
} FloorPlan;

/* Fails if a door, an open border, the start room or the goal room is malformed. */
FloorPlan *floor_plan_new(const Level *level, Error *error);
/* Accepts NULL. */
void floor_plan_free(FloorPlan *plan);
/* Key names match in any letter case. Returns NO_KEY for an unknown one. */
int floor_plan_key(const FloorPlan *plan, const char *name);

/* NO_ROOM also for a point off the map. */
static inline int floor_plan_room_at(const FloorPlan *plan, Point tile)
{
    return point_inside(tile, plan->width, plan->height) ? plan->room_of[point_index(tile, plan->width)]
                                                         : NO_ROOM;
}

static inline int link_other_room(const Link *link, int room)
{
    return link->rooms[link->rooms[0] == room];
}

/* How messages name a tile: rows and columns count from 1, as in the file. */
#define TILE_FORMAT "row %d, column %d"
#define TILE_PLACE(tile) (tile).y + 1, (tile).x + 1
