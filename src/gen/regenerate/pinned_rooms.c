#include "gen/regenerate/pinned_rooms.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "gen/geometry/disjoint_sets.h"
#include "gen/regenerate/kept_parts.h"
#include "level/floor_plan.h"

enum { UNSEEN = -1, LONGEST_ALCOVE = 2 };

int pinned_rooms_room_at(const Draft *draft, Point tile)
{
    const Level *pinned = draft->pinned;
    bool inside = point_inside(tile, pinned->width, pinned->height);
    return inside ? pinned->rooms[point_index(tile, pinned->width)] : 0;
}

bool pinned_rooms_takes_door(const Draft *draft, Point tile)
{
    return pinned_rooms_room_at(draft, tile) &&
           !level_tile_is_taken(draft->pinned, point_index(tile, draft->pinned->width));
}

Point pinned_rooms_size(const Draft *draft, Point wished)
{
    for (int tile = 0; tile < level_tile_count(draft->pinned); tile++) {
        Point at = point_at_index(tile, draft->pinned->width);
        if (draft->pinned->rooms[tile])
            wished = (Point){int_max(wished.x, at.x + 1), int_max(wished.y, at.y + 1)};
    }
    return wished;
}

Level *pinned_rooms_new(const Draft *draft, Point size)
{
    size = pinned_rooms_size(draft, size);
    Level *level = level_new(size.x, size.y);
    for (int tile = 0; tile < level_tile_count(level); tile++)
        level->rooms[tile] = pinned_rooms_room_at(draft, point_at_index(tile, size.x));
    const OpenBorder *borders = draft->pinned->open_borders;
    for (int i = 0; i < draft->pinned->open_border_count; i++)
        level_add_open_border(level, borders[i].rooms[0], borders[i].rooms[1]);
    return level;
}

int *pinned_rooms_areas(const Draft *draft)
{
    int *areas = memory_new(draft->pinned_count + 1, sizeof *areas);
    for (int tile = 0; tile < level_tile_count(draft->pinned); tile++)
        areas[draft->pinned->rooms[tile]]++;
    return areas;
}

int *pinned_rooms_groups(const Draft *draft)
{
    int *groups = sets_new(draft->pinned_count + 1);
    for (int tile = 0; tile < level_tile_count(draft->pinned); tile++) {
        Point at = point_at_index(tile, draft->pinned->width);
        for (Direction way = EAST; pinned_rooms_takes_door(draft, at) && way <= SOUTH; way++)
            if (pinned_rooms_takes_door(draft, point_step(at, way)))
                sets_join(groups, draft->pinned->rooms[tile],
                          pinned_rooms_room_at(draft, point_step(at, way)));
    }
    return groups;
}

typedef struct {
    const Draft *draft;
    Level *level;
    int room_count;
    int *clusters; /* of rooms, by id */
    int *came_from, *queue;
} Digger;

/* The room on a tile, unless something stands in the way of a door. */
static int reachable_room(const Digger *digger, Point tile)
{
    const Level *level = digger->level;
    int room =
        point_inside(tile, level->width, level->height) ? level->rooms[point_index(tile, level->width)] : 0;
    return room > digger->draft->pinned_count || pinned_rooms_takes_door(digger->draft, tile) ? room : 0;
}

static bool is_joined(const Digger *digger, int room)
{
    return sets_find(digger->clusters, room) == sets_find(digger->clusters, 1);
}

/* Returns a room that is not yet joined to the first, or 0. */
static int survey(const Digger *digger)
{
    const Level *level = digger->level;
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        Point at = point_at_index(tile, level->width);
        int room = reachable_room(digger, at);
        for (Direction way = EAST; room && way <= SOUTH; way++) {
            int other = reachable_room(digger, point_step(at, way));
            if (other)
                sets_join(digger->clusters, room, other);
        }
    }
    for (int room = digger->room_count; room > 1; room--)
        if (!is_joined(digger, room))
            return room;
    return 0;
}

/* `last` is the way's tile of rock beside the room `reached`. */
static void dig_back(Digger *digger, int last, int reached)
{
    Level *level = digger->level;
    int length = 0;
    int tile = last;
    for (; !level->rooms[tile]; tile = digger->came_from[tile])
        length++;
    int owner = int_max(reached, level->rooms[tile]);
    /* A lone tile between two pinned rooms could not hold both doors. */
    if (owner <= digger->draft->pinned_count || length > LONGEST_ALCOVE) {
        owner = ++digger->room_count;
        if (length == 1) {
            level_add_open_border(level, owner, reached);
            level_add_open_border(level, owner, level->rooms[tile]);
        }
    }
    for (tile = last; !level->rooms[tile]; tile = digger->came_from[tile])
        level->rooms[tile] = owner;
}

static bool dig_a_way(Digger *digger)
{
    const Level *level = digger->level;
    int queued = 0;
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        int room = reachable_room(digger, point_at_index(tile, level->width));
        digger->came_from[tile] = UNSEEN;
        if (room && is_joined(digger, room))
            digger->queue[queued++] = tile;
    }
    for (int i = 0; i < queued; i++) {
        int tile = digger->queue[i];
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
            Point next = point_step(point_at_index(tile, level->width), way);
            if (!point_inside(next, level->width, level->height))
                continue;
            int room = reachable_room(digger, next);
            if (room && !is_joined(digger, room)) {
                dig_back(digger, tile, room);
                return true;
            }
            int index = point_index(next, level->width);
            if (!level->rooms[index] && digger->came_from[index] == UNSEEN) {
                digger->came_from[index] = tile;
                digger->queue[queued++] = index;
            }
        }
    }
    return false;
}

bool pinned_rooms_join(Draft *draft, Error *error)
{
    Level *level = draft->level;
    int rooms = kept_parts_count_rooms(level);
    Digger digger = {
        .draft = draft,
        .level = level,
        .room_count = rooms,
        .clusters = sets_new(2 * rooms + 1), /* each corridor joins at least one more room */
        .came_from = memory_new(level_tile_count(level), sizeof(int)),
        .queue = memory_new(level_tile_count(level), sizeof(int)),
    };
    int stray = survey(&digger);
    while (stray && draft_report(draft, 1, 1) && dig_a_way(&digger))
        stray = survey(&digger);
    free(digger.queue);
    free(digger.came_from);
    free(digger.clusters);
    return !stray || error_set(error, "a pinned room has no free tile for a door; clear one along its wall");
}
