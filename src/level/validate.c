#include "level/validate.h"

#include "base/memory.h"
#include "base/search.h"
#include "level/floor_plan.h"
#include "level/walk.h"

static bool rooms_are_whole(const FloorPlan *plan, Error *error)
{
    uint8_t *cells = memory_new(plan->width * plan->height, sizeof *cells);
    for (int tile = 0; tile < plan->width * plan->height; tile++)
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
            cells[tile] |= (uint8_t)((plan->edges[tile][way] == EDGE_INSIDE) << way);
    Search search = {0};
    bool whole = true;
    for (int i = 0; whole && i < plan->room_count; i++) {
        const Room *room = &plan->rooms[i];
        search_flood(&search, (Maze){plan->width, plan->height, cells}, room->tiles[0], SEARCH_ANY_DISTANCE,
                     NULL, NULL);
        for (int j = 0; whole && j < room->tile_count; j++)
            if (search_steps(&search, room->tiles[j]) == SEARCH_UNREACHED)
                whole = error_set(error,
                                  "room %d is split: " TILE_FORMAT " is not connected to " TILE_FORMAT
                                  "; a room must be one piece",
                                  room->id, TILE_PLACE(room->tiles[0]), TILE_PLACE(room->tiles[j]));
    }
    search_free(&search);
    free(cells);
    return whole;
}

static bool content_is_sound(const Level *level, Error *error)
{
    bool has_orb = false;
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        int id = level->content[tile];
        if (!id)
            continue;
        Point at = point_at_index(tile, level->width);
        const Entity *entity = level_entity(level, id);
        if (!level->rooms[tile])
            return error_set(error, "content %d at " TILE_FORMAT " stands on rock", id, TILE_PLACE(at));
        if (!entity)
            return error_set(error, "content %d at " TILE_FORMAT " has no entry in entities", id,
                             TILE_PLACE(at));
        if (entity->kind != ENTITY_ORB)
            continue;
        if (has_orb)
            return error_set(error, "a second orb stands at " TILE_FORMAT "; a level has exactly one",
                             TILE_PLACE(at));
        if (level->rooms[tile] != level->goal_room)
            return error_set(error, "the orb at " TILE_FORMAT " is in room %d, but the goal room is %d",
                             TILE_PLACE(at), level->rooms[tile], level->goal_room);
        has_orb = true;
    }
    return has_orb ||
           error_set(error, "no orb stands on the map; put one in the goal room, %d", level->goal_room);
}

static bool start_is_safe(const Level *level, const FloorPlan *plan, Error *error)
{
    const Room *start = &plan->rooms[plan->start_room];
    int free_tiles = 0;
    for (int i = 0; i < start->tile_count; i++) {
        const Entity *entity =
            level_entity(level, level->content[point_index(start->tiles[i], level->width)]);
        free_tiles += !entity;
        if (entity && entity_is_hostile(entity->kind))
            return error_set(error,
                             "a %s stands in the start room, at " TILE_FORMAT "; move it to another room",
                             ENTITY_KIND_NAMES[entity->kind], TILE_PLACE(start->tiles[i]));
    }
    return free_tiles >= level->party_size ||
           error_set(error, "the start room, %d, has room for %d heroes, but party_size is %d", start->id,
                     free_tiles, level->party_size);
}

static bool explain_lock(const Level *level, const FloorPlan *plan, const Link *link, int room, Error *error)
{
    const char *name = plan->keys[link->key].name;
    error_set(error, "its door at " TILE_FORMAT " needs the key \"%s\", which is not on the map",
              TILE_PLACE(link->tiles[0]), name);
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        const Entity *entity = level_entity(level, level->content[tile]);
        if (entity && entity->kind == ENTITY_KEY && floor_plan_key(plan, entity->key) == link->key)
            error_set(error,
                      "its door at " TILE_FORMAT
                      " needs the key \"%s\", which is itself out of reach behind a "
                      "lock or wall, at " TILE_FORMAT,
                      TILE_PLACE(link->tiles[0]), name, TILE_PLACE(point_at_index(tile, level->width)));
    }
    return error_locate(error, "room %d cannot be reached", plan->rooms[room].id);
}

static bool all_rooms_reached(const Level *level, const FloorPlan *plan, const int *rounds, Error *error)
{
    for (int i = 0; i < plan->link_count; i++) {
        const Link *link = &plan->links[i];
        for (int side = 0; side < 2; side++)
            if (rounds[link->rooms[side]] == NEVER_REACHED && rounds[link->rooms[1 - side]] != NEVER_REACHED)
                return explain_lock(level, plan, link, link->rooms[side], error);
    }
    for (int i = 0; i < plan->room_count; i++)
        if (rounds[i] == NEVER_REACHED)
            return error_set(
                error, "room %d at " TILE_FORMAT " cannot be reached: no door leads there from the start",
                plan->rooms[i].id, TILE_PLACE(plan->rooms[i].tiles[0]));
    return true;
}

static bool can_be_finished(const Level *level, const FloorPlan *plan, Error *error)
{
    int *rounds = walk_rounds(level, plan, WITH_SECRET_DOORS);
    bool reached = all_rooms_reached(level, plan, rounds, error);
    free(rounds);
    if (!reached)
        return false;
    rounds = walk_rounds(level, plan, WITHOUT_SECRET_DOORS);
    reached = rounds[plan->goal_room] != NEVER_REACHED;
    free(rounds);
    return reached ||
           error_set(error,
                     "the orb in room %d cannot be reached without a secret door; one hides the way "
                     "there, or a key that it needs",
                     level->goal_room);
}

bool level_validate(const Level *level, Error *error)
{
    FloorPlan *plan = floor_plan_new(level, error);
    bool valid = plan && rooms_are_whole(plan, error) && content_is_sound(level, error) &&
                 start_is_safe(level, plan, error) && can_be_finished(level, plan, error);
    floor_plan_free(plan);
    return valid;
}
