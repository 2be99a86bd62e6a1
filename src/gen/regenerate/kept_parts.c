#include "gen/regenerate/kept_parts.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "gen/geometry/disjoint_sets.h"
#include "gen/geometry/room_space.h"
#include "gen/populate/encounters.h"
#include "gen/regenerate/kept_terrain.h"
#include "gen/structure/as_built.h"
#include "level/validate.h"

#include <string.h>

enum { HIGHEST_ID = UINT16_MAX };

int kept_parts_count_rooms(const Level *level)
{
    int highest = 0;
    for (int tile = 0; tile < level_tile_count(level); tile++)
        highest = int_max(highest, level->rooms[tile]);
    return highest;
}

static int id_at(const Level *level, Point tile)
{
    bool inside = point_inside(tile, level->width, level->height);
    return inside ? level->rooms[point_index(tile, level->width)] : 0;
}

static bool is_room_id(int id)
{
    return id >= 1 && id <= HIGHEST_ID;
}

/* Sets `numbers`, for each id, to that of the room in the new level, or leaves it 0. */
static bool number_rooms(const KeptParts *kept_parts, int *numbers, Error *error)
{
    const Level *level = kept_parts->level;
    enum { PRESENT = -1, KEPT = 1 };
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        int id = level->rooms[tile];
        if (id && !is_room_id(id))
            return error_set(error, "room %d at " TILE_FORMAT ": ids run from 1 to %d", id,
                             TILE_PLACE(point_at_index(tile, level->width)), HIGHEST_ID);
        if (id)
            numbers[id] = kept_parts->first == STAGE_LAYOUT ? PRESENT : KEPT;
    }
    for (int i = 0; kept_parts->first == STAGE_LAYOUT && i < kept_parts->pinned_count; i++) {
        int id = kept_parts->pinned[i];
        if (!is_room_id(id) || !numbers[id])
            return error_set(error, "room %d is pinned, but no tile belongs to it; unpin it", id);
        numbers[id] = KEPT;
    }
    int count = 0;
    for (int id = 1; id <= HIGHEST_ID; id++)
        numbers[id] = numbers[id] == KEPT ? ++count : 0;
    if (count == 0)
        return error_set(error, "the level has no rooms; paint some, or make a new layout");
    return count <= KEPT_PARTS_MOST_ROOMS ||
           error_set(error, "the level has %d rooms, but at most %d can be kept; merge some", count,
                     KEPT_PARTS_MOST_ROOMS);
}

/* The first tile that is not connected to the first of its own room, or with `across_rooms` to the first of
 * the whole floor; -1 if there is none. `anchor` is then that first tile. */
static int find_stray(const Level *level, const int *numbers, bool across_rooms, int *anchor)
{
    int tiles = level_tile_count(level);
    int *pieces = sets_new(tiles);
    for (int tile = 0; tile < tiles; tile++) {
        for (Direction way = EAST; level->rooms[tile] && way <= SOUTH; way++) {
            Point next = point_step(point_at_index(tile, level->width), way);
            if (across_rooms ? id_at(level, next) != 0 : id_at(level, next) == level->rooms[tile])
                sets_join(pieces, tile, point_index(next, level->width));
        }
    }
    int *firsts = memory_new(KEPT_PARTS_MOST_ROOMS + 1, sizeof *firsts); /* counted from 1 */
    int stray = -1;
    for (int tile = 0; tile < tiles && stray < 0; tile++) {
        int number = numbers[level->rooms[tile]];
        if (!number)
            continue;
        int *first = &firsts[across_rooms ? 0 : number];
        *first = *first ? *first : tile + 1;
        *anchor = *first - 1;
        if (sets_find(pieces, tile) != sets_find(pieces, *anchor))
            stray = tile;
    }
    free(firsts);
    free(pieces);
    return stray;
}

static bool check_rooms(const Level *level, const int *numbers, bool must_touch, Error *error)
{
    int anchor = 0;
    int stray = find_stray(level, numbers, false, &anchor);
    if (stray >= 0)
        return error_set(error,
                         "room %d is split: " TILE_FORMAT " is not connected to " TILE_FORMAT
                         "; join the pieces, or make one a room of its own",
                         level->rooms[stray], TILE_PLACE(point_at_index(anchor, level->width)),
                         TILE_PLACE(point_at_index(stray, level->width)));
    stray = must_touch ? find_stray(level, numbers, true, &anchor) : -1;
    return stray < 0 || error_set(error,
                                  "room %d at " TILE_FORMAT " is cut off from room %d at " TILE_FORMAT
                                  "; paint floor until they touch, or erase one",
                                  level->rooms[stray], TILE_PLACE(point_at_index(stray, level->width)),
                                  level->rooms[anchor], TILE_PLACE(point_at_index(anchor, level->width)));
}

/* A bit for each pair of rooms, by their new numbers. */
static int pair_bit(int room, int other)
{
    return int_min(room, other) * (KEPT_PARTS_MOST_ROOMS + 1) + int_max(room, other);
}

static uint8_t *find_contacts(const Level *level)
{
    uint8_t *contacts = memory_new(pair_bit(KEPT_PARTS_MOST_ROOMS, KEPT_PARTS_MOST_ROOMS) / 8 + 1, 1);
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        for (Direction way = EAST; level->rooms[tile] && way <= SOUTH; way++) {
            int other = id_at(level, point_step(point_at_index(tile, level->width), way));
            int bit = pair_bit(level->rooms[tile], other);
            if (other && other != level->rooms[tile])
                contacts[bit / 8] |= (uint8_t)(1U << bit % 8);
        }
    }
    return contacts;
}

/* Only between rooms that touch, and once. */
static void open_border(Level *level, uint8_t *contacts, int room, int other)
{
    int bit = pair_bit(room, other);
    if (contacts[bit / 8] >> bit % 8 & 1U)
        level_add_open_border(level, room, other);
    contacts[bit / 8] &= (uint8_t) ~(1U << bit % 8);
}

static bool is_locked_door(const Level *level, int tile)
{
    const Door *door = level_door_kind(level, level->doors[tile]);
    return door && door->kind == DOOR_LOCKED;
}

/* A structure walls up the open borders that it locks. Unless those open again, each new structure would
 * leave more walls across a cave or a corridor. */
static void reopen_locks(Level *kept, const Level *old, uint8_t *contacts)
{
    Roominess *rooms = memory_new(KEPT_PARTS_MOST_ROOMS + 1, sizeof *rooms);
    bool has_plain_doors = false;
    for (int tile = 0; tile < level_tile_count(old); tile++) {
        roominess_add(&rooms[kept->rooms[tile]], kept, point_at_index(tile, old->width));
        has_plain_doors |= old->doors[tile] && !is_locked_door(old, tile);
    }
    for (int tile = 0; tile < level_tile_count(old); tile++) {
        for (Direction way = EAST; is_locked_door(old, tile) && way <= SOUTH; way++) {
            Point next = point_step(point_at_index(tile, old->width), way);
            int room = kept->rooms[tile];
            int other = id_at(kept, next);
            if (!other || old->doors[point_index(next, old->width)] != old->doors[tile])
                continue;
            if (!has_plain_doors ||
                (roominess_is_corridor(rooms[room], old) && roominess_is_corridor(rooms[other], old)))
                open_border(kept, contacts, room, other);
        }
    }
    free(rooms);
}

static void renumber(Level *kept, const Level *old, const int *numbers)
{
    for (int tile = 0; tile < level_tile_count(old); tile++)
        kept->rooms[tile] = numbers[old->rooms[tile]];
    kept->start_room = is_room_id(old->start_room) ? numbers[old->start_room] : 0;
    kept->goal_room = kept->open_border_count = 0;
    uint8_t *contacts = find_contacts(kept);
    for (int i = 0; i < old->open_border_count; i++) {
        const int *ids = old->open_borders[i].rooms;
        if (is_room_id(ids[0]) && is_room_id(ids[1]))
            open_border(kept, contacts, numbers[ids[0]], numbers[ids[1]]);
    }
    if (old->open_border_count > 0)
        reopen_locks(kept, old, contacts);
    free(contacts);
}

static bool is_prize(const Entity *entity)
{
    return entity->kind == ENTITY_KEY || entity->kind == ENTITY_ORB;
}

/* A layout's entities lead the legend. A populate stage begins with monsters, or with a boss that has no
 * duty, and no layout places either. */
static int count_layout_entities(const Level *level)
{
    int count = 0;
    for (; count < level->entity_count; count++) {
        const Entity *entity = &level->entities[count];
        if (entity->kind == ENTITY_MONSTER || (entity->kind == ENTITY_BOSS && entity->duty != DUTY_GUARD))
            break;
    }
    return count;
}

/* Copies what stands on the chosen tiles, if they are floor in `level`. Stages expect ids from 1 without a
 * gap. */
static void copy_content(Level *level, const Level *old, const bool *chosen)
{
    int *ids = memory_new(old->entity_count, sizeof *ids);
    for (int pass = 0; pass < 2; pass++) {
        for (int tile = 0; tile < level_tile_count(old); tile++) {
            const Entity *entity = old->content[tile] ? level_entity(old, old->content[tile]) : NULL;
            int place = point_index(point_at_index(tile, old->width), level->width);
            if (!entity || !level->rooms[place] || (chosen && !chosen[tile]))
                continue;
            if (pass == 0)
                ids[entity - old->entities] = 1;
            else
                level->content[place] = ids[entity - old->entities];
        }
        for (int i = 0; pass == 0 && i < old->entity_count; i++) {
            if (!ids[i])
                continue;
            ids[i] = level->entity_count + 1;
            Entity *copy = level_add_entity(level, ids[i], old->entities[i].kind);
            *copy = old->entities[i];
            copy->id = ids[i];
            copy->extra = cJSON_Duplicate(copy->extra, true);
        }
    }
    free(ids);
}

void kept_parts_copy_contents(Level *level, const Level *kept)
{
    copy_content(level, kept, NULL);
}

bool *kept_parts_pinned_tiles(const KeptParts *kept_parts)
{
    const Level *level = kept_parts->level;
    bool *is_pinned = memory_new(level_tile_count(level), sizeof *is_pinned);
    for (int i = 0; i < kept_parts->pinned_count; i++)
        for (int tile = 0; tile < level_tile_count(level); tile++)
            is_pinned[tile] |= level->rooms[tile] == kept_parts->pinned[i];
    return is_pinned;
}

static void keep_content(Level *kept, const KeptParts *kept_parts, bool is_as_built)
{
    const Level *old = kept_parts->level;
    bool keeps_structure = kept_parts->first == STAGE_POPULATE;
    int from_layout = is_as_built && keeps_structure ? count_layout_entities(old) : 0;
    bool *chosen = kept_parts_pinned_tiles(kept_parts);
    for (int tile = 0; tile < level_tile_count(old); tile++) {
        const Entity *entity = level_entity(old, old->content[tile]);
        if (entity && is_prize(entity))
            chosen[tile] = keeps_structure;
        else if (entity)
            chosen[tile] |= entity_is_by_hand(entity) || entity - old->entities < from_layout;
    }
    memset(kept->content, 0, level_tile_count(kept) * sizeof *kept->content);
    while (kept->entity_count > 0)
        cJSON_Delete(kept->entities[--kept->entity_count].extra);
    copy_content(kept, old, chosen);
    free(chosen);
}

static bool check_structure(Level *kept, StageKind first, Error *error)
{
    if (!level_validate(kept, error))
        return error_locate(error, "mend the level or make a new structure first");
    if (first > STAGE_POPULATE)
        return true;
    FloorPlan *plan = floor_plan_new(kept, NULL);
    TourRoom *tour = tour_new(kept, plan);
    const Room *cramped = encounters_find_cramped_room(&(Spots){kept, plan, NULL}, tour);
    bool fits =
        !cramped || error_set(error,
                              "room %d at " TILE_FORMAT " has no space for the guard of its key or orb; "
                              "give it two by two tiles away from its doors",
                              cramped->id, TILE_PLACE(cramped->tiles[0]));
    free(tour);
    floor_plan_free(plan);
    return fits;
}

static Level *strip(const KeptParts *kept_parts, const int *numbers, bool is_as_built)
{
    Level *kept = level_clone(kept_parts->level);
    cJSON_Delete(kept->origin);
    kept->origin = NULL;
    kept_terrain_select(kept, kept_parts);
    if (kept_parts->first < STAGE_POPULATE) {
        as_built_discard(kept);
        renumber(kept, kept_parts->level, numbers);
        cJSON_DeleteItemFromObject(kept->extra, "mission"); /* it tells of the old locks */
    }
    if (kept_parts->first < STAGE_TERRAIN)
        keep_content(kept, kept_parts, is_as_built);
    if (kept_parts->first >= STAGE_POPULATE)
        kept_terrain_give_way(kept);
    return kept;
}

Level *kept_parts_extract(const KeptParts *kept_parts, bool is_as_built, Error *error)
{
    int *numbers = memory_new(HIGHEST_ID + 1, sizeof *numbers);
    bool sound = number_rooms(kept_parts, numbers, error) &&
                 check_rooms(kept_parts->level, numbers, kept_parts->first != STAGE_LAYOUT, error);
    Level *kept = sound ? strip(kept_parts, numbers, is_as_built) : NULL;
    free(numbers);
    if (kept && kept_parts->first >= STAGE_POPULATE && !check_structure(kept, kept_parts->first, error)) {
        level_free(kept);
        return NULL;
    }
    return kept;
}
