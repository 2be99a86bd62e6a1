#include "gen/geometry/spots.h"

#include "base/numbers.h"
#include "gen/geometry/room_space.h"

#include <limits.h>

/* What a thing asks of its tile; each asks what those before it do. */
typedef enum { NEED_FLOOR, NEED_CLEAR_WAYS, NEED_SPACE, NEED_DISTANCE_FROM_DOORS } Need;

/* What a tile is worth, for each step or each neighbour. */
typedef struct {
    int from_doors, from_anchor, openness;
    int noise; /* a random part, below this */
    Point anchor;
    Need need;
} SpotWeights;

static bool is_doorway(const FloorPlan *plan, Point tile, bool counts_borders)
{
    if (floor_plan_room_at(plan, tile) == NO_ROOM)
        return false;
    const int *edges = plan->edges[point_index(tile, plan->width)];
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
        if (edges[way] >= 0 && (counts_borders || !plan->links[edges[way]].is_border))
            return true;
    return false;
}

static bool is_free(const Spots *spots, Point tile, Need need)
{
    if (level_tile_is_taken(spots->level, point_index(tile, spots->level->width)) ||
        (need >= NEED_CLEAR_WAYS && is_doorway(spots->plan, tile, true)) ||
        (need >= NEED_SPACE && !tile_has_space(spots->level, tile)))
        return false;
    for (Direction way = NORTH; need == NEED_DISTANCE_FROM_DOORS && way < DIRECTION_COUNT; way++)
        if (is_doorway(spots->plan, point_step(tile, way), false))
            return false;
    return true;
}

static int steps_from_doors(const FloorPlan *plan, int room, Point tile)
{
    int least = plan->width + plan->height;
    for (int i = 0; i < plan->rooms[room].link_count; i++) {
        const Link *link = &plan->links[plan->rooms[room].links[i]];
        if (!link->is_border)
            least = int_min(least, point_distance(tile, link->tiles[link->rooms[1] == room]));
    }
    return least;
}

/* How many of the nine tiles at and around this one are empty floor of the room. */
static int openness(const Spots *spots, int room, Point tile)
{
    int count = 0;
    for (Point near = {.y = tile.y - 1}; near.y <= tile.y + 1; near.y++)
        for (near.x = tile.x - 1; near.x <= tile.x + 1; near.x++)
            count += floor_plan_room_at(spots->plan, near) == room &&
                     !spots->level->content[point_index(near, spots->level->width)];
    return count;
}

static bool put(const Spots *spots, int room, int entity, const SpotWeights *spot_weights)
{
    const Room *place = &spots->plan->rooms[room];
    int best = -1;
    int best_worth = INT_MIN;
    for (int i = 0; i < place->tile_count; i++) {
        Point tile = place->tiles[i];
        if (!is_free(spots, tile, spot_weights->need))
            continue;
        int worth = spot_weights->from_doors * steps_from_doors(spots->plan, room, tile) +
                    spot_weights->from_anchor * point_distance(tile, spot_weights->anchor) +
                    spot_weights->openness * openness(spots, room, tile) +
                    random_below(spots->random, spot_weights->noise);
        if (worth > best_worth) {
            best_worth = worth;
            best = point_index(tile, spots->level->width);
        }
    }
    if (best >= 0)
        spots->level->content[best] = entity;
    return best >= 0;
}

static Point middle_of(const Room *room)
{
    Point sum = {0, 0};
    for (int i = 0; i < room->tile_count; i++)
        sum = (Point){sum.x + room->tiles[i].x, sum.y + room->tiles[i].y};
    int count = int_max(room->tile_count, 1);
    return (Point){(sum.x + count / 2) / count, (sum.y + count / 2) / count};
}

int spots_count(const Spots *spots, int room, EntityKind kind)
{
    const Room *place = &spots->plan->rooms[room];
    int count = 0;
    for (int i = 0; i < place->tile_count; i++) {
        int id = spots->level->content[point_index(place->tiles[i], spots->level->width)];
        const Entity *held = id ? level_entity(spots->level, id) : NULL;
        count += held && held->kind == kind;
    }
    return count;
}

int spots_count_all(const Spots *spots, EntityKind kind)
{
    int count = 0;
    for (int room = 0; room < spots->plan->room_count; room++)
        count += spots_count(spots, room, kind);
    return count;
}

bool spots_suits_monster(const Spots *spots, Point tile)
{
    return is_free(spots, tile, NEED_DISTANCE_FROM_DOORS);
}

int spots_for_monsters(const Spots *spots, int room)
{
    const Room *place = &spots->plan->rooms[room];
    int count = 0;
    for (int i = 0; i < place->tile_count; i++)
        count += is_free(spots, place->tiles[i], NEED_DISTANCE_FROM_DOORS);
    return count;
}

bool spots_put_prize(const Spots *spots, int room, int entity)
{
    SpotWeights spot_weights = {.from_doors = 6, .from_anchor = -5, .openness = 4, .noise = 2};
    spot_weights.anchor = middle_of(&spots->plan->rooms[room]);
    for (int need = NEED_SPACE; need >= NEED_FLOOR; need--) {
        spot_weights.need = (Need)need;
        if (put(spots, room, entity, &spot_weights))
            return true;
    }
    return false;
}

bool spots_put_loot(const Spots *spots, int room, int entity)
{
    SpotWeights spot_weights = {.from_doors = 4, .openness = -1, .noise = 6, .need = NEED_SPACE};
    return put(spots, room, entity, &spot_weights);
}

bool spots_put_monster(const Spots *spots, int room, int entity)
{
    const Room *place = &spots->plan->rooms[room];
    SpotWeights spot_weights = {
        .from_doors = 2, .from_anchor = -2, .openness = 4, .noise = 6, .need = NEED_DISTANCE_FROM_DOORS};
    spot_weights.anchor = middle_of(place);
    for (int i = 0; i < place->tile_count; i++) {
        int id = spots->level->content[point_index(place->tiles[i], spots->level->width)];
        const Entity *held = id ? level_entity(spots->level, id) : NULL;
        if (held && (held->kind == ENTITY_KEY || held->kind == ENTITY_ORB)) {
            spot_weights.anchor = place->tiles[i];
            spot_weights.from_doors = -2;
            spot_weights.from_anchor = -7;
        }
    }
    return put(spots, room, entity, &spot_weights);
}
