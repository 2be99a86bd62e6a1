#include "director/band_room.h"

#include "base/numbers.h"
#include "base/text.h"
#include "level/validate.h"

enum { NEAREST_TO_A_DOOR = 3 };

static int tile_of(const BandRoom *site, Point at)
{
    return point_index(at, site->level->width);
}

int band_room_space(const Level *level, const FloorPlan *plan, int room)
{
    int count = 0;
    for (int i = 0; i < plan->rooms[room].tile_count; i++)
        count += level_walk_at(level, point_index(plan->rooms[room].tiles[i], level->width)) == WALK_FREE;
    return count;
}

static int first_terrain_that(const Rules *rules, TerrainFlag flag)
{
    for (int i = 0; i < rules->terrain_count; i++)
        if (terrain_does(&rules->terrain[i], flag))
            return i + 1;
    return BARE_FLOOR;
}

int band_room_cage(const Rules *rules)
{
    return first_terrain_that(rules, TERRAIN_CAPTIVE);
}

bool band_room_lay(const BandRoom *site, Point at, int kind)
{
    if (floor_plan_room_at(site->plan, at) != site->room)
        return false;
    Level *level = site->level;
    const Terrain *terrain = rules_terrain(site->rules, kind);
    int before = level->terrain[tile_of(site, at)];
    level->terrain[tile_of(site, at)] = level_terrain_id(level, terrain->id, terrain->walk);
    if (level->terrain[tile_of(site, at)] && level_validate_room_terrain(level, site->plan, site->room, NULL))
        return true;
    level->terrain[tile_of(site, at)] = before;
    return false;
}

/* The offset is from the middle, in half tiles, so that a room of even size is as symmetric as an odd one. */
static bool is_in_pattern(ArenaPattern pattern, Point offset, Point size)
{
    int x = abs(offset.x);
    int y = abs(offset.y);
    bool is_on_column = x / 2 == size.x / 4;
    bool is_on_row = y / 2 == size.y / 4;
    switch (pattern) {
    case ARENA_CORNERS: return is_on_column && is_on_row;
    case ARENA_RING:
        return (is_on_column && y < 2) || (is_on_row && x < 2) ||
               (x / 2 + 1 == size.x / 2 && y / 2 + 1 == size.y / 2);
    case ARENA_ROWS: return is_on_row && x / 2 % 2 == 0;
    case ARENA_POOLS: break;
    }
    return abs(x - size.x / 2) + abs(y - size.y / 2) <= 4 && offset.x * offset.y >= 0;
}

static void lay_arena(const BandRoom *site, const BandForm *boss)
{
    const Room *room = &site->plan->rooms[site->room];
    Point least = room->tiles[0];
    Point most = least;
    for (int i = 0; boss->arena_count && i < room->tile_count; i++) {
        Point at = room->tiles[i];
        site->level->terrain[tile_of(site, at)] = 0;
        least = (Point){int_min(least.x, at.x), int_min(least.y, at.y)};
        most = (Point){int_max(most.x, at.x), int_max(most.y, at.y)};
    }
    Point size = {most.x - least.x + 1, most.y - least.y + 1};
    for (const ArenaLayer *layer = boss->arena; layer < boss->arena + boss->arena_count; layer++) {
        for (int i = 0; i < room->tile_count; i++) {
            Point at = room->tiles[i];
            if (is_in_pattern(layer->pattern,
                              (Point){2 * at.x - least.x - most.x, 2 * at.y - least.y - most.y}, size))
                band_room_lay(site, at, layer->terrain - 1);
        }
    }
}

static int distance_to_a_way_in(const BandRoom *site, Point at)
{
    const Room *room = &site->plan->rooms[site->room];
    int least = point_distance(at, site->entrance);
    for (int i = 0; i < room->link_count; i++) {
        const Link *link = &site->plan->links[room->links[i]];
        if (!link->is_border)
            least = int_min(least, point_distance(at, link->tiles[link->rooms[1] == site->room]));
    }
    return least;
}

static bool has_shrine(const BandRoom *site, Point at)
{
    const TerrainEntry *entry = level_terrain_kind(site->level, site->level->terrain[tile_of(site, at)]);
    return entry &&
           text_same_name(entry->kind,
                          rules_terrain(site->rules, first_terrain_that(site->rules, TERRAIN_SHRINE))->id);
}

int band_room_drawback(const BandRoom *site, Point at)
{
    const Level *level = site->level;
    if (level_tile_is_taken(level, tile_of(site, at)) || level->doors[tile_of(site, at)] ||
        has_shrine(site, at))
        return -1;
    int cost = 8 * int_max(NEAREST_TO_A_DOOR - distance_to_a_way_in(site, at), 0);
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
        int edge = site->plan->edges[tile_of(site, at)][way];
        cost += edge == EDGE_INSIDE ? 6 * (level->content[tile_of(site, point_step(at, way))] != 0)
                : edge == EDGE_WALL ? 2
                                    : 20;
    }
    return cost;
}

/* About so far from the entrance, away from doors, and with room around it. */
static bool find_place(const BandRoom *site, int distance, Random *random, Point *place)
{
    const Room *room = &site->plan->rooms[site->room];
    int least = INT32_MAX;
    for (int i = 0; i < room->tile_count; i++) {
        Point at = room->tiles[i];
        int cost = band_room_drawback(site, at);
        if (cost < 0)
            continue;
        cost += 3 * abs(point_distance(at, site->entrance) - distance) + random_below(random, 6);
        if (cost < least) {
            least = cost;
            *place = at;
        }
    }
    return least != INT32_MAX;
}

/* NULL if the room is full. */
static Entity *add(const BandRoom *site, EntityKind kind, int distance, Random *random)
{
    Level *level = site->level;
    Point at;
    if (!find_place(site, distance, random, &at))
        return NULL;
    Entity *entity = level_add_entity(level, level->entities[level->entity_count - 1].id + 1, kind);
    level->content[tile_of(site, at)] = entity->id;
    return entity;
}

static void add_monster(const BandRoom *site, int index, Random *random)
{
    const Species *species = &site->rules->species[index];
    Entity *monster = add(site, species->boss ? ENTITY_BOSS : ENTITY_MONSTER,
                          roster_stands_in_front(site->rules, index) ? FRONT_ROW : BACK_ROW, random);
    if (!monster)
        return;
    monster->difficulty = int_max(species_form(site->rules, MODE_CAMPAIGN, index).tier, 1);
    text_print(monster->species, sizeof monster->species, "%s", species->id);
    entity_set_by_hand(monster, false);
}

bool band_room_add_shop(const BandRoom *site, Random *random)
{
    return add(site, ENTITY_SHOP, NEAREST_TO_A_DOOR, random) != NULL;
}

bool band_room_add_shrine(const BandRoom *site, Random *random)
{
    int shrine = first_terrain_that(site->rules, TERRAIN_SHRINE);
    Point at;
    return shrine != BARE_FLOOR && site->rules->shrine_count &&
           find_place(site, NEAREST_TO_A_DOOR, random, &at) && band_room_lay(site, at, shrine);
}

void band_room_fill(const BandRoom *site, BandKind kind, const Roster *roster, Random *random)
{
    if (kind == BAND_BOSS)
        lay_arena(site, &site->rules->species[roster->species[0]].campaign);
    Point at;
    for (int tries = 0; kind == BAND_CAPTIVE && tries < TOP_SPEED; tries++)
        if (find_place(site, FRONT_ROW, random, &at) && band_room_lay(site, at, band_room_cage(site->rules)))
            break;
    for (int i = 0; i < roster->count; i++)
        add_monster(site, roster->species[i], random);
}
