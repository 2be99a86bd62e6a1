#include "level/validate.h"

#include "base/memory.h"
#include "level/floor_plan.h"
#include "level/walk.h"

static const Point NOWHERE = {-1, -1};

typedef struct {
    const Level *level;
    const FloorPlan *plan;
    Fault *faults;
    int count, most;
} Inspection;

/* Where the next fault's message goes; NULL once the list is full. */
static Error *fault_at(Inspection *inspection, Point at)
{
    if (inspection->count == inspection->most)
        return NULL;
    Fault *fault = &inspection->faults[inspection->count++];
    fault->at = at;
    return &fault->why;
}

/* Marks the tiles that can be walked to from the room's first without leaving it. A Search would do, but on a
 * large map its memory costs more than all the checks together. */
static void mark_piece(const FloorPlan *plan, const Room *room, bool *is_marked)
{
    const int strides[DIRECTION_COUNT] = {-plan->width, 1, plan->width, -1};
    int *queue = memory_new(room->tile_count, sizeof *queue);
    queue[0] = point_index(room->tiles[0], plan->width);
    is_marked[queue[0]] = true;
    for (int head = 0, count = 1; head < count; head++) {
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
            int next = queue[head] + strides[way];
            if (plan->edges[queue[head]][way] == EDGE_INSIDE && !is_marked[next]) {
                is_marked[next] = true;
                queue[count++] = next;
            }
        }
    }
    free(queue);
}

static void check_rooms_are_whole(Inspection *inspection)
{
    const FloorPlan *plan = inspection->plan;
    bool *is_marked = memory_new(plan->width * plan->height, sizeof *is_marked);
    for (int i = 0; i < plan->room_count; i++) {
        const Room *room = &plan->rooms[i];
        mark_piece(plan, room, is_marked);
        int joined = 1;
        while (joined < room->tile_count && is_marked[point_index(room->tiles[joined], plan->width)])
            joined++;
        if (joined < room->tile_count)
            error_set(fault_at(inspection, room->tiles[joined]),
                      "room %d is split: " TILE_FORMAT " is not connected to " TILE_FORMAT
                      "; a room must be one piece",
                      room->id, TILE_PLACE(room->tiles[0]), TILE_PLACE(room->tiles[joined]));
    }
    free(is_marked);
}

static void check_content(Inspection *inspection)
{
    const Level *level = inspection->level;
    bool has_orb = false;
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        int id = level->content[tile];
        if (!id)
            continue;
        Point at = point_at_index(tile, level->width);
        const Entity *entity = level_entity(level, id);
        bool is_orb = entity && entity->kind == ENTITY_ORB;
        if (!level->rooms[tile])
            error_set(fault_at(inspection, at), "content %d at " TILE_FORMAT " stands on rock", id,
                      TILE_PLACE(at));
        else if (!entity)
            error_set(fault_at(inspection, at), "content %d at " TILE_FORMAT " has no entry in entities", id,
                      TILE_PLACE(at));
        else if (is_orb && has_orb)
            error_set(fault_at(inspection, at),
                      "a second orb stands at " TILE_FORMAT "; a level has exactly one", TILE_PLACE(at));
        else if (is_orb && level->rooms[tile] != level->goal_room)
            error_set(fault_at(inspection, at),
                      "the orb at " TILE_FORMAT " is in room %d, but the goal room is %d", TILE_PLACE(at),
                      level->rooms[tile], level->goal_room);
        has_orb |= is_orb;
    }
    if (!has_orb)
        error_set(fault_at(inspection, NOWHERE), "no orb stands on the map; put one in the goal room, %d",
                  level->goal_room);
}

static void check_population(Inspection *inspection)
{
    int count = 0;
    for (int tile = 0; tile < level_tile_count(inspection->level); tile++)
        count += inspection->level->content[tile] != 0;
    if (count > LEVEL_MOST_CONTENT)
        error_set(fault_at(inspection, NOWHERE),
                  "content: %d monsters and things stand on the map, over the limit of %d; remove some",
                  count, LEVEL_MOST_CONTENT);
}

static void check_start(Inspection *inspection)
{
    const Level *level = inspection->level;
    const Room *start = &inspection->plan->rooms[inspection->plan->start_room];
    int free_tiles = 0;
    for (int i = 0; i < start->tile_count; i++) {
        const Entity *entity =
            level_entity(level, level->content[point_index(start->tiles[i], level->width)]);
        free_tiles += !entity;
        if (entity && entity_is_hostile(entity->kind))
            error_set(fault_at(inspection, start->tiles[i]),
                      "a %s stands in the start room, at " TILE_FORMAT "; move it to another room",
                      ENTITY_KIND_NAMES[entity->kind], TILE_PLACE(start->tiles[i]));
    }
    if (free_tiles < level->party_size)
        error_set(fault_at(inspection, start->tiles[0]),
                  "the start room, %d, has room for %d heroes, but party_size is %d", start->id, free_tiles,
                  level->party_size);
}

static bool is_free(const Level *level, Point at)
{
    return level_walk_at(level, point_index(at, level->width)) == WALK_FREE;
}

static void check_things_stand_free(Inspection *inspection, const Room *room)
{
    const Level *level = inspection->level;
    for (int i = 0; i < room->tile_count; i++) {
        Point at = room->tiles[i];
        int tile = point_index(at, level->width);
        if ((!level->doors[tile] && !level->content[tile]) || is_free(level, at))
            continue;
        const TerrainEntry *terrain = level_terrain_kind(level, level->terrain[tile]);
        const Entity *entity = level_entity(level, level->content[tile]);
        error_set(fault_at(inspection, at),
                  "the %s at " TILE_FORMAT " stands on the terrain \"%s\", which %s; move one of them",
                  level->doors[tile] ? "door"
                  : entity           ? ENTITY_KIND_NAMES[entity->kind]
                                     : "content",
                  TILE_PLACE(at), terrain->kind, terrain->walk == WALK_HURTS ? "hurts" : "blocks the way");
    }
}

/* A room's tiles are in reading order, so a tile's place among them can be looked up. */
static int compare_tiles(const void *a, const void *b)
{
    const Point *first = a;
    const Point *second = b;
    return first->y != second->y ? first->y - second->y : first->x - second->x;
}

static void check_free_tiles_are_joined(Inspection *inspection, const Room *room)
{
    const Level *level = inspection->level;
    bool *is_reached = memory_new(room->tile_count, sizeof *is_reached);
    int *queue = memory_new(room->tile_count, sizeof *queue);
    int count = 0;
    for (int i = 0; i < room->tile_count; i++) {
        if (is_reached[i] || !is_free(level, room->tiles[i]))
            continue;
        if (count > 0) {
            error_set(fault_at(inspection, room->tiles[i]),
                      "terrain cuts room %d in two: there is no harmless way from " TILE_FORMAT
                      " to " TILE_FORMAT "; leave a path of free tiles",
                      room->id, TILE_PLACE(room->tiles[queue[0]]), TILE_PLACE(room->tiles[i]));
            break;
        }
        is_reached[i] = true;
        queue[count++] = i;
        for (int head = 0; head < count; head++) {
            for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
                Point next = point_step(room->tiles[queue[head]], way);
                const Point *found =
                    bsearch(&next, room->tiles, room->tile_count, sizeof next, compare_tiles);
                if (found && !is_reached[found - room->tiles] && is_free(level, next)) {
                    is_reached[found - room->tiles] = true;
                    queue[count++] = (int)(found - room->tiles);
                }
            }
        }
    }
    free(queue);
    free(is_reached);
}

static void check_border_is_free(Inspection *inspection, const Room *room, int link)
{
    const FloorPlan *plan = inspection->plan;
    Point last = NOWHERE;
    for (int i = 0; i < room->tile_count; i++) {
        Point at = room->tiles[i];
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
            if (plan->edges[point_index(at, plan->width)][way] != link)
                continue;
            if (is_free(inspection->level, at) && is_free(inspection->level, point_step(at, way)))
                return;
            last = at;
        }
    }
    const int *rooms = plan->links[link].rooms;
    error_set(fault_at(inspection, last),
              "terrain closes the open border between rooms %d and %d, at " TILE_FORMAT
              "; leave two free tiles that face each other across it",
              plan->rooms[rooms[0]].id, plan->rooms[rooms[1]].id, TILE_PLACE(last));
}

static void check_party_stands_free(Inspection *inspection, const Room *start)
{
    const Level *level = inspection->level;
    int empty = 0;
    int free_tiles = 0;
    for (int i = 0; i < start->tile_count; i++) {
        int tile = point_index(start->tiles[i], level->width);
        empty += !level->content[tile];
        free_tiles += !level_tile_is_taken(level, tile);
    }
    if (free_tiles < level->party_size && free_tiles < empty)
        error_set(fault_at(inspection, start->tiles[0]),
                  "terrain leaves the start room, %d, free tiles for %d heroes, but party_size is %d",
                  start->id, free_tiles, level->party_size);
}

/* When all rooms are checked, each border is left to the first of its two. */
static void check_room_terrain(Inspection *inspection, int index, bool is_alone)
{
    const FloorPlan *plan = inspection->plan;
    const Room *room = &plan->rooms[index];
    check_things_stand_free(inspection, room);
    check_free_tiles_are_joined(inspection, room);
    for (int i = 0; i < room->link_count; i++) {
        const Link *link = &plan->links[room->links[i]];
        if (link->is_border && (is_alone || link->rooms[0] == index))
            check_border_is_free(inspection, room, room->links[i]);
    }
    if (index == plan->start_room)
        check_party_stands_free(inspection, room);
}

static void check_terrain(Inspection *inspection, bool rooms_are_whole)
{
    const Level *level = inspection->level;
    if (!level_has_terrain(level))
        return;
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        int id = level->terrain[tile];
        if (!id || (level->rooms[tile] && level_terrain_kind(level, id)))
            continue;
        Point at = point_at_index(tile, level->width);
        error_set(fault_at(inspection, at), "terrain %d at " TILE_FORMAT " %s", id, TILE_PLACE(at),
                  level->rooms[tile] ? "has no entry in terrain_kinds" : "lies on rock");
    }
    for (int room = 0; rooms_are_whole && room < inspection->plan->room_count; room++)
        check_room_terrain(inspection, room, false);
}

bool level_validate_room_terrain(const Level *level, const FloorPlan *plan, int room, Error *error)
{
    Fault first;
    Inspection inspection = {level, plan, &first, .most = 1};
    check_room_terrain(&inspection, room, true);
    return inspection.count == 0 || error_set(error, "%s", first.why.message);
}

static void explain_lock(Inspection *inspection, const Link *link, int room)
{
    const Level *level = inspection->level;
    const FloorPlan *plan = inspection->plan;
    const char *name = plan->keys[link->key].name;
    Error *error = fault_at(inspection, link->tiles[0]);
    error_set(error, "its door at " TILE_FORMAT " needs the key \"%s\", which is not on the map",
              TILE_PLACE(link->tiles[0]), name);
    for (int tile = 0; error && tile < level_tile_count(level); tile++) {
        const Entity *entity = level_entity(level, level->content[tile]);
        if (entity && entity->kind == ENTITY_KEY && floor_plan_key(plan, entity->key) == link->key)
            error_set(error,
                      "its door at " TILE_FORMAT
                      " needs the key \"%s\", which is itself out of reach behind a "
                      "lock or wall, at " TILE_FORMAT,
                      TILE_PLACE(link->tiles[0]), name, TILE_PLACE(point_at_index(tile, level->width)));
    }
    error_locate(error, "room %d cannot be reached", plan->rooms[room].id);
}

/* A lock that stays shut is the cause of all that lies behind it, so those rooms are not listed too. */
static bool check_all_rooms_reached(Inspection *inspection, const int *rounds)
{
    const FloorPlan *plan = inspection->plan;
    bool is_locked_out = false;
    for (int end = 0; end < 2 * plan->link_count; end++) {
        const Link *link = &plan->links[end / 2];
        if (rounds[link->rooms[end % 2]] == NEVER_REACHED &&
            rounds[link->rooms[1 - end % 2]] != NEVER_REACHED) {
            explain_lock(inspection, link, link->rooms[end % 2]);
            is_locked_out = true;
        }
    }
    bool all_reached = !is_locked_out;
    for (int i = 0; i < plan->room_count; i++) {
        const Room *room = &plan->rooms[i];
        if (rounds[i] != NEVER_REACHED || (is_locked_out && room->link_count > 0))
            continue;
        all_reached =
            error_set(fault_at(inspection, room->tiles[0]),
                      "room %d at " TILE_FORMAT " cannot be reached: no door leads there from the start",
                      room->id, TILE_PLACE(room->tiles[0]));
    }
    return all_reached;
}

static void check_can_be_finished(Inspection *inspection)
{
    const FloorPlan *plan = inspection->plan;
    int *rounds = walk_rounds(inspection->level, plan, WITH_SECRET_DOORS);
    bool reached = check_all_rooms_reached(inspection, rounds);
    free(rounds);
    if (!reached)
        return;
    rounds = walk_rounds(inspection->level, plan, WITHOUT_SECRET_DOORS);
    if (rounds[plan->goal_room] == NEVER_REACHED)
        error_set(fault_at(inspection, plan->rooms[plan->goal_room].tiles[0]),
                  "the orb in room %d cannot be reached without a secret door; one hides the way "
                  "there, or a key that it needs",
                  inspection->level->goal_room);
    free(rounds);
}

int level_find_faults(const Level *level, Fault *faults, int most)
{
    FloorPlan *plan = floor_plan_new(level, &faults[0].why);
    if (!plan) {
        faults[0].at = NOWHERE;
        return 1;
    }
    Inspection inspection = {level, plan, faults, .most = most};
    check_rooms_are_whole(&inspection);
    bool rooms_are_whole = inspection.count == 0;
    check_population(&inspection);
    check_content(&inspection);
    check_start(&inspection);
    check_can_be_finished(&inspection);
    check_terrain(&inspection, rooms_are_whole);
    floor_plan_free(plan);
    return inspection.count;
}

bool level_validate(const Level *level, Error *error)
{
    Fault first;
    return level_find_faults(level, &first, 1) == 0 || error_set(error, "%s", first.why.message);
}
