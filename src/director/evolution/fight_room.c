#include "director/evolution/fight_room.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "director/band_room.h"

enum {
    SMALL_ROOM = 30, /* free tiles; a fight in a smaller one spills into the next */
    LARGEST_READABLE_BAND = 6,
    TILES_FOR_A_MONSTER = 4,
    TILES_FOR_A_HARD_TILE = 8 /* one that hurts or blocks */
};

static const Entity *monster_at(const Level *level, Point at)
{
    int id = level->content[point_index(at, level->width)];
    return id && entity_is_hostile(level_entity(level, id)->kind) ? level_entity(level, id) : NULL;
}

bool fight_room_read_band(const Rules *rules, const Level *level, const Room *room, BandLayout *band)
{
    *band = (BandLayout){.menace = level->menace};
    bool has_head = false;
    for (int i = 0; i < room->tile_count && band->count < LARGEST_BANNER; i++) {
        const Entity *entity = monster_at(level, room->tiles[i]);
        BandMember member = {.at = room->tiles[i]};
        if (!entity || !rules_find_species(rules, entity->species, &member.species, NULL) ||
            !band_member_read(rules, entity, &member, NULL))
            continue;
        bool is_head = rules->species[member.species].boss ||
                       (!has_head && !species_is_common(rules, MODE_CAMPAIGN, member.species));
        band->members[band->count] = band->members[0];
        band->members[is_head ? 0 : band->count] = member;
        band->count++;
        has_head |= is_head;
    }
    return has_head;
}

static bool has_monsters(const Level *level, const Room *room)
{
    for (int i = 0; i < room->tile_count; i++)
        if (monster_at(level, room->tiles[i]))
            return true;
    return false;
}

static void choose_rooms(const Level *level, const FloorPlan *plan, int index, bool *is_kept)
{
    const Room *room = &plan->rooms[index];
    is_kept[index] = true;
    for (int i = 0, space = band_room_space(level, plan, index); i < room->link_count && space < SMALL_ROOM;
         i++) {
        const Link *link = &plan->links[room->links[i]];
        int beyond = link_other_room(link, index);
        if (link->kind > DOOR_OPEN || is_kept[beyond] || has_monsters(level, &plan->rooms[beyond]))
            continue;
        is_kept[beyond] = true;
        space += band_room_space(level, plan, beyond);
    }
}

static Point minus(Point at, Point corner)
{
    return (Point){at.x - corner.x, at.y - corner.y};
}

static int tile_in_cut(const FightRoom *room, Point at)
{
    return point_index(minus(at, room->corner), room->level->width);
}

static void copy_links(FightRoom *room, const FloorPlan *plan, const bool *is_kept)
{
    Level *cut = room->level;
    for (const Link *link = plan->links; link < plan->links + plan->link_count; link++) {
        if (!is_kept[link->rooms[0]] || !is_kept[link->rooms[1]] || link->kind > DOOR_OPEN)
            continue;
        if (link->is_border)
            level_add_open_border(cut, plan->rooms[link->rooms[0]].id, plan->rooms[link->rooms[1]].id);
        else
            cut->doors[tile_in_cut(room, link->tiles[0])] = cut->doors[tile_in_cut(room, link->tiles[1])] =
                level_add_door_kind(cut, cut->door_kind_count + 1, link->kind)->id;
    }
}

static void cut_level(FightRoom *room, const Level *level, const FloorPlan *plan, const bool *is_kept)
{
    Point least = {level->width, level->height};
    Point most = {0, 0};
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        Point at = point_at_index(tile, level->width);
        if (plan->room_of[tile] == NO_ROOM || !is_kept[plan->room_of[tile]])
            continue;
        least = (Point){int_min(least.x, at.x), int_min(least.y, at.y)};
        most = (Point){int_max(most.x, at.x), int_max(most.y, at.y)};
    }
    room->corner = least;
    Level *cut = room->level = level_new(most.x - least.x + 1, most.y - least.y + 1);
    cut->party_size = level->party_size;
    cut->start_room = cut->goal_room = plan->rooms[room->site.room].id;
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        if (plan->room_of[tile] == NO_ROOM || !is_kept[plan->room_of[tile]])
            continue;
        int own = tile_in_cut(room, point_at_index(tile, level->width));
        const TerrainEntry *terrain = level_terrain_kind(level, level->terrain[tile]);
        cut->rooms[own] = level->rooms[tile];
        cut->terrain[own] = terrain ? level_terrain_id(cut, terrain->kind, terrain->walk) : 0;
    }
    copy_links(room, plan, is_kept);
}

static void remove_monsters(Level *level, const Room *room, const Point *kept)
{
    for (int i = 0; i < room->tile_count; i++)
        if (monster_at(level, room->tiles[i]) && !(kept && point_equal(*kept, room->tiles[i])))
            level->content[point_index(room->tiles[i], level->width)] = 0;
}

static void find_spots(FightRoom *room, const BandRoom *whole)
{
    const Room *tiles = &whole->plan->rooms[whole->room];
    for (int i = 0; i < tiles->tile_count && room->spot_count < MOST_SPOTS; i++) {
        Spot spot = {minus(tiles->tiles[i], room->corner), point_distance(tiles->tiles[i], whole->entrance),
                     .drawback = band_room_drawback(whole, tiles->tiles[i])};
        if (spot.drawback >= 0 && spot.distance > 0 && spot.distance <= FARTHEST_ROW + 2)
            room->spots[room->spot_count++] = spot;
    }
}

static bool is_by_a_wall(const FightRoom *room, Point at)
{
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
        if (room->plan->edges[point_index(at, room->plan->width)][way] == EDGE_WALL)
            return true;
    return false;
}

/* Terrain that hurts or blocks leaves gaps. */
static bool is_in_place(const FightRoom *room, const Spot *spot, GroundPlace place, bool is_hard)
{
    if (is_hard && (spot->distance < 2 || (place != GROUND_SCATTERED && (spot->at.x + spot->at.y) % 2)))
        return false;
    switch (place) {
    case GROUND_AT_ENTRANCE: return spot->distance <= 3;
    case GROUND_BY_WALLS: return spot->distance <= FRONT_ROW && is_by_a_wall(room, spot->at);
    case GROUND_BETWEEN: return spot->distance == FRONT_ROW - 2 || spot->distance == FRONT_ROW - 1;
    case GROUND_SCATTERED: break;
    }
    return spot->at.x % 3 == 1 && spot->at.y % 3 == 1;
}

static void find_ground(FightRoom *room, const BandRoom *whole, int index)
{
    const Ground *ground = &whole->rules->evolution.grounds[index];
    bool is_hard = rules_terrain(whole->rules, ground->terrain - 1)->walk != WALK_FREE;
    int most = int_min(room->spot_count / (is_hard ? TILES_FOR_A_HARD_TILE : 3), MOST_GROUND_TILES);
    int *count = &room->grounds[index].count;
    for (Spot *spot = room->spots; spot < room->spots + room->spot_count && *count < most; spot++) {
        Point at = {spot->at.x + room->corner.x, spot->at.y + room->corner.y};
        if (whole->level->terrain[point_index(at, whole->level->width)] ||
            !is_in_place(room, spot, ground->place, is_hard) ||
            !band_room_lay(whole, at, ground->terrain - 1))
            continue;
        room->grounds[index].tiles[(*count)++] = spot->at;
        spot->grounds |= (unsigned)is_hard << index;
    }
    for (int i = 0; i < *count; i++) {
        Point at = room->grounds[index].tiles[i];
        whole->level->terrain[point_index((Point){at.x + room->corner.x, at.y + room->corner.y},
                                          whole->level->width)] = 0;
    }
}

bool fight_room_cut(FightRoom *room, const Rules *rules, const Level *level, const FloorPlan *plan,
                    BandSite site)
{
    *room = (FightRoom){.site = site};
    room->has_head = fight_room_read_band(rules, level, &plan->rooms[site.room], &room->plain);
    room->has_boss = room->has_head && rules->species[room->plain.members[0].species].boss;
    bool *is_kept = memory_new(plan->room_count, sizeof *is_kept);
    choose_rooms(level, plan, site.room, is_kept);
    cut_level(room, level, plan, is_kept);
    free(is_kept);
    room->plan = floor_plan_new(room->level, NULL);
    room->entrance = minus(site.entrance, room->corner);
    BandRoom whole = {level_clone(level), plan, rules, site.room, site.entrance};
    remove_monsters(whole.level, &plan->rooms[site.room], room->has_head ? &room->plain.members[0].at : NULL);
    find_spots(room, &whole);
    for (int i = 0; room->plan && !room->has_boss && i < rules->evolution.ground_count; i++)
        find_ground(room, &whole, i);
    level_free(whole.level);
    for (int i = 0; i < room->plain.count; i++)
        room->plain.members[i].at = minus(room->plain.members[i].at, room->corner);
    room->fewest = int_min(room->plain.count, 3 - room->has_boss);
    room->most = int_max(room->plain.count, int_min(LARGEST_READABLE_BAND - room->has_boss,
                                                    room->spot_count / TILES_FOR_A_MONSTER));
    if (room->plan && room->plain.count > 0 && room->spot_count >= room->most)
        return true;
    fight_room_free(room);
    return false;
}

void fight_room_free(FightRoom *room)
{
    floor_plan_free(room->plan);
    level_free(room->level);
    room->plan = NULL;
    room->level = NULL;
}

/* About so far from the entrance, and not beside another. */
static bool find_spot(const FightRoom *room, const Genome *genome, const BandLayout *band, int distance,
                      Point *at)
{
    unsigned ground = genome->ground ? 1U << (genome->ground - 1) : 0;
    int least = INT32_MAX;
    for (int i = 0; i < room->spot_count; i++) {
        const Spot *spot = &room->spots[i];
        int cost = spot->drawback + 3 * abs(spot->distance - distance);
        if (cost >= least || (spot->grounds & ground))
            continue;
        cost += (int)(hash_scramble((uint64_t)genome->scatter << 16 | (uint64_t)i) % 6);
        for (int other = 0; other < band->count && cost != INT32_MAX; other++) {
            int gap = point_distance(spot->at, band->members[other].at);
            cost = gap == 0 ? INT32_MAX : cost + 6 * (gap == 1);
        }
        if (cost < least) {
            least = cost;
            *at = spot->at;
        }
    }
    return least != INT32_MAX;
}

void fight_room_lay_out(const FightRoom *room, const Rules *rules, const Genome *genome, int growth,
                        BandLayout *band)
{
    int count = int_clamp(room->plain.count + growth, room->fewest, room->most);
    int giants = room->plain.count + growth - count;
    band->menace = room->plain.menace;
    band->members[0] = room->plain.members[0];
    band->count = room->has_head;
    for (int place = 0; place < count - room->has_head; place++) {
        BandMember member = {genome->species[place],
                             place < genome->mutation_count ? genome->mutations[place] : 0,
                             .is_giant = place >= count - room->has_head - giants,
                             .leans = genome->feared ? types_that_beat((CombatType)(genome->feared - 1)) : 0};
        if (find_spot(room, genome, band,
                      roster_stands_in_front(rules, member.species) ? genome->front : genome->back,
                      &member.at))
            band->members[band->count++] = member;
    }
    band->tile_count = genome->ground ? room->grounds[genome->ground - 1].count : 0;
    band->terrain = genome->ground ? rules->evolution.grounds[genome->ground - 1].terrain - 1 : BARE_FLOOR;
    for (int i = 0; i < band->tile_count; i++)
        band->tiles[i] = room->grounds[genome->ground - 1].tiles[i];
}

static void drop_unused_entities(Level *level)
{
    bool *is_used = memory_new(level->entity_count, sizeof *is_used);
    for (int tile = 0; tile < level_tile_count(level); tile++)
        if (level->content[tile])
            is_used[level_entity(level, level->content[tile]) - level->entities] = true;
    int kept = 0;
    for (int i = 0; i < level->entity_count; i++) {
        if (is_used[i] || !entity_is_hostile(level->entities[i].kind))
            level->entities[kept++] = level->entities[i];
        else
            cJSON_Delete(level->entities[i].extra);
    }
    level->entity_count = kept;
    free(is_used);
}

void fight_room_write(const FightRoom *room, const Rules *rules, const BandLayout *band,
                      const FloorPlan *plan, Level *level)
{
    Point corner = room->corner;
    remove_monsters(level, &plan->rooms[room->site.room], NULL);
    drop_unused_entities(level);
    for (const BandMember *member = band->members; member < band->members + band->count; member++) {
        Entity *entity =
            level_add_entity(level, level->entities[level->entity_count - 1].id + 1,
                             rules->species[member->species].boss ? ENTITY_BOSS : ENTITY_MONSTER);
        band_member_write(rules, member, entity);
        level->content[point_index((Point){member->at.x + corner.x, member->at.y + corner.y}, level->width)] =
            entity->id;
    }
    BandRoom whole = {level, plan, rules, room->site.room, room->site.entrance};
    for (int i = 0; i < band->tile_count; i++)
        band_room_lay(&whole, (Point){band->tiles[i].x + corner.x, band->tiles[i].y + corner.y},
                      band->terrain);
}
