#include "workbench/edit.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "base/search.h"
#include "base/text.h"
#include "level/validate.h"
#include "level/walk.h"

static int highest(const Level *level, const int32_t *ids)
{
    int most = 0;
    for (int tile = 0; tile < level_tile_count(level); tile++)
        most = int_max(most, ids[tile]);
    return most;
}

int edit_free_room(const Level *level)
{
    int id = highest(level, level->rooms) + 1;
    return id <= UINT16_MAX ? id : 0;
}

static bool is_between_rooms(const Level *level, Point at, Direction side)
{
    int room = edit_room_at(level, at);
    int other = edit_room_at(level, point_step(at, side));
    return room && other && room != other;
}

static int border_at(const Level *level, Point at, Direction side)
{
    int room = edit_room_at(level, at);
    int other = edit_room_at(level, point_step(at, side));
    for (int i = 0; room != other && i < level->open_border_count; i++) {
        const int *pair = level->open_borders[i].rooms;
        if ((pair[0] == room && pair[1] == other) || (pair[0] == other && pair[1] == room))
            return i;
    }
    return -1;
}

static void close_border(Level *level, Point at, Direction side)
{
    for (int i = 0; (i = border_at(level, at, side)) >= 0;)
        level->open_borders[i] = level->open_borders[--level->open_border_count];
}

static bool is_among(const int *ids, int count, int id)
{
    for (int i = 0; i < count; i++)
        if (ids[i] == id)
            return true;
    return false;
}

static void tidy_doors(Level *level)
{
    int32_t *sound = memory_new(level_tile_count(level), sizeof *sound);
    int *ids = memory_new(level_tile_count(level), sizeof *ids);
    int count = 0;
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        Point at = point_at_index(tile, level->width);
        for (Direction side = EAST; level->doors[tile] && side <= SOUTH; side++) {
            int other = point_index(point_step(at, side), level->width);
            if (is_between_rooms(level, at, side) && level->doors[other] == level->doors[tile] &&
                !is_among(ids, count, level->doors[tile]))
                sound[tile] = sound[other] = ids[count++] = level->doors[tile];
        }
    }
    free(level->doors);
    level->doors = sound;
    int kept = 0;
    for (int i = 0; i < level->door_kind_count; i++) {
        if (is_among(ids, count, level->door_kinds[i].id))
            level->door_kinds[kept++] = level->door_kinds[i];
        else
            cJSON_Delete(level->door_kinds[i].extra);
    }
    level->door_kind_count = kept;
    free(ids);
}

static void tidy_borders(Level *level)
{
    bool *touches = memory_new(level->open_border_count, sizeof *touches);
    for (int edge = 0; level->open_border_count && edge < 2 * level_tile_count(level); edge++) {
        Point at = point_at_index(edge / 2, level->width);
        Direction side = edge % 2 ? SOUTH : EAST;
        int border = is_between_rooms(level, at, side) ? border_at(level, at, side) : -1;
        if (border >= 0)
            touches[border] = true;
    }
    int kept = 0;
    for (int i = 0; i < level->open_border_count; i++)
        if (touches[i])
            level->open_borders[kept++] = level->open_borders[i];
    level->open_border_count = kept;
    free(touches);
}

static void tidy_content(Level *level)
{
    bool *used = memory_new(level->entity_count, sizeof *used);
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        const Entity *entity = level->content[tile] ? level_entity(level, level->content[tile]) : NULL;
        if (!entity || !level->rooms[tile]) {
            level->content[tile] = 0;
            continue;
        }
        used[entity - level->entities] = true;
        if (entity->kind == ENTITY_ORB)
            level->goal_room = level->rooms[tile];
    }
    int kept = 0;
    for (int i = 0; i < level->entity_count; i++) {
        if (used[i])
            level->entities[kept++] = level->entities[i];
        else
            cJSON_Delete(level->entities[i].extra);
    }
    level->entity_count = kept;
    free(used);
}

static void tidy_terrain(Level *level)
{
    for (int tile = 0; tile < level_tile_count(level); tile++)
        if (!level->rooms[tile] || !level_terrain_kind(level, level->terrain[tile]))
            level->terrain[tile] = 0;
    level_prune_terrain_kinds(level);
}

/* The room itself if it is on the map, or else the last one. */
static int standing_room(const Level *level, int room)
{
    return room > 0 && is_among(level->rooms, level_tile_count(level), room)
               ? room
               : int_max(highest(level, level->rooms), 1);
}

void edit_tidy(Level *level)
{
    tidy_doors(level);
    tidy_borders(level);
    tidy_content(level);
    tidy_terrain(level);
    level->start_room = standing_room(level, level->start_room);
    level->goal_room = standing_room(level, level->goal_room);
}

void edit_paint(Level *level, Point corner, Point opposite, int room)
{
    for (int y = int_max(int_min(corner.y, opposite.y), 0);
         y <= int_min(int_max(corner.y, opposite.y), level->height - 1); y++)
        for (int x = int_max(int_min(corner.x, opposite.x), 0);
             x <= int_min(int_max(corner.x, opposite.x), level->width - 1); x++)
            level->rooms[point_index((Point){x, y}, level->width)] = room;
    edit_tidy(level);
}

void edit_finish_stroke(Level *level)
{
    int tiles = level_tile_count(level);
    MazeCell *exits = memory_new(tiles, sizeof *exits);
    for (int tile = 0; tile < tiles; tile++)
        for (Direction way = NORTH; level->rooms[tile] && way < DIRECTION_COUNT; way++)
            if (edit_room_at(level, point_step(point_at_index(tile, level->width), way)) ==
                level->rooms[tile])
                exits[tile] |= (MazeCell)(1U << way);
    int last = highest(level, level->rooms);
    bool *is_taken = memory_new(last + 1, sizeof *is_taken);
    bool *is_done = memory_new(tiles, sizeof *is_done);
    Search piece = {0};
    for (int tile = 0; tile < tiles; tile++) {
        int room = level->rooms[tile];
        if (!room || is_done[tile])
            continue;
        search_flood(&piece, (Maze){level->width, level->height, .cells = exits},
                     point_at_index(tile, level->width), SEARCH_ANY_DISTANCE, NULL, NULL);
        int id = is_taken[room] && last < UINT16_MAX ? ++last : room;
        is_taken[room] = true;
        for (int i = 0; i < piece.reached_count; i++) {
            is_done[point_index(piece.reached[i], level->width)] = true;
            level->rooms[point_index(piece.reached[i], level->width)] = id;
        }
    }
    search_free(&piece);
    free(is_done);
    free(is_taken);
    free(exits);
    edit_tidy(level);
}

static bool need_wall(const Level *level, Point at, Direction side, Error *error)
{
    return is_between_rooms(level, at, side) ||
           error_set(error, "Point at a wall between two rooms that touch.");
}

static bool need_floor(const Level *level, Point at, Error *error)
{
    return edit_room_at(level, at) || error_set(error, "Point at the floor of a room.");
}

static bool need_free_id(int last, Error *error)
{
    return last < INT32_MAX || error_set(error, "The level's ids have reached their limit.");
}

bool edit_put_door(Level *level, Point at, Direction side, DoorKind kind, const char *key, Error *error)
{
    int last = int_max(highest(level, level->doors),
                       level->door_kind_count ? level->door_kinds[level->door_kind_count - 1].id : 0);
    if (!need_wall(level, at, side, error) || !need_free_id(last, error))
        return false;
    close_border(level, at, side);
    level->doors[point_index(at, level->width)] = last + 1;
    level->doors[point_index(point_step(at, side), level->width)] = last + 1;
    if (kind != DOOR_PLAIN)
        text_print(level_add_door_kind(level, last + 1, kind)->key, LEVEL_NAME_SIZE, "%s",
                   door_needs_key(kind) ? key : "");
    edit_tidy(level);
    return true;
}

bool edit_open_border(Level *level, Point at, Direction side, Error *error)
{
    if (!need_wall(level, at, side, error))
        return false;
    if (border_at(level, at, side) < 0)
        level_add_open_border(level, edit_room_at(level, at), edit_room_at(level, point_step(at, side)));
    return true;
}

bool edit_put_entity(Level *level, Point at, const Entity *entity, Error *error)
{
    int last = level->entity_count ? level->entities[level->entity_count - 1].id : 0;
    if (!need_floor(level, at, error) || !need_free_id(last, error))
        return false;
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        const Entity *other = level_entity(level, level->content[tile]);
        if (!other || (entity->kind == ENTITY_ORB && other->kind == ENTITY_ORB))
            level->content[tile] = 0;
    }
    Entity *added = level_add_entity(level, last + 1, entity->kind);
    *added = *entity;
    added->id = level->content[point_index(at, level->width)] = last + 1;
    added->extra = NULL;
    if (entity->kind != ENTITY_KEY && entity->kind != ENTITY_ORB)
        entity_set_by_hand(added, true);
    edit_tidy(level);
    return true;
}

bool edit_put_start(Level *level, Point at, Error *error)
{
    if (!need_floor(level, at, error))
        return false;
    level->start_room = edit_room_at(level, at);
    return true;
}

void edit_put_terrain(Level *level, Point at, const char *kind, TerrainWalk walk)
{
    if (!edit_room_at(level, at))
        return;
    level->terrain[point_index(at, level->width)] = kind ? level_terrain_id_by_hand(level, kind, walk) : 0;
    level_prune_terrain_kinds(level);
}

bool edit_erase(Level *level, Point at, Direction side, Error *error)
{
    int tile = point_index(at, level->width);
    bool is_inside = point_inside(at, level->width, level->height);
    if (is_inside && level->content[tile])
        level->content[tile] = 0;
    else if (is_inside && level->terrain[tile])
        level->terrain[tile] = 0;
    else if (is_inside && level->doors[tile])
        level->doors[tile] = 0;
    else if (border_at(level, at, side) >= 0)
        close_border(level, at, side);
    else
        return error_set(error, "Point at a door, a monster, a thing or terrain.");
    edit_tidy(level);
    return true;
}

static void unlock_way_to(Level *level, Point at)
{
    FloorPlan *plan = floor_plan_new(level, NULL);
    int *rounds = walk_rounds(level, plan, WITH_SECRET_DOORS);
    int round = rounds[floor_plan_room_at(plan, at)];
    for (int i = 0; i < plan->link_count; i++) {
        const Link *link = &plan->links[i];
        bool is_passed = int_max(rounds[link->rooms[0]], rounds[link->rooms[1]]) <= round;
        if (is_passed && (link->key != NO_KEY || link->kind == DOOR_SECRET))
            edit_put_door(level, link->tiles[0], point_direction(link->tiles[0], link->tiles[1]), DOOR_PLAIN,
                          "", NULL);
    }
    free(rounds);
    floor_plan_free(plan);
}

bool edit_begin_at(Level *level, Point at, Error *error)
{
    if (!need_floor(level, at, error))
        return false;
    unlock_way_to(level, at);
    level->start_room = edit_room_at(level, at);
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        const Entity *entity = level_entity(level, level->content[tile]);
        if (entity && entity_is_hostile(entity->kind) && level->rooms[tile] == level->start_room)
            level->content[tile] = 0;
    }
    edit_tidy(level);
    return level_validate(level, error);
}
