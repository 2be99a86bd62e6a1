#include "director/warbands.h"

#include "base/hash.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "director/band_room.h"

#include <math.h>

enum {
    ORDINARY_FIGHTS = 4, /* besides the boss and the elite */
    FIGHTS_ON_THE_WAY = 3,
    ROOMY = 26, /* free tiles */
    CRAMPED = 12,
    WIDEST = 12, /* in tiles, for the screen to show a fight large */
    TALLEST = 8,
    LOOSE_THINGS = 2 /* that lie about on a floor */
};

typedef struct {
    int by;    /* the link by which a walk from the start first reaches it; or -1 */
    int depth; /* in rooms from the start */
    int space;
    bool is_reached, is_needed;
    bool is_furnished; /* with a shop or a shrine */
    bool has_band;
    BandKind kind;
} Site;

typedef struct {
    Level *level;
    const FloorPlan *plan;
    Site *sites;
    int *key_rooms;
    Random random;
} Floor;

static bool makes_way(EntityKind kind)
{
    return entity_is_hostile(kind) || kind == ENTITY_TRAP || kind == ENTITY_SHOP;
}

static void clear_floor(Level *level)
{
    int things = 0;
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        const Entity *entity = level->content[tile] ? level_entity(level, level->content[tile]) : NULL;
        if (!entity)
            continue;
        if (makes_way(entity->kind) || (entity->kind == ENTITY_ITEM && ++things > LOOSE_THINGS))
            level->content[tile] = 0;
    }
    int kept = 0;
    for (int i = 0; i < level->entity_count; i++) {
        if (makes_way(level->entities[i].kind))
            cJSON_Delete(level->entities[i].extra);
        else
            level->entities[kept++] = level->entities[i];
    }
    level->entity_count = kept;
}

static bool can_cross(const Floor *floor, const Link *link)
{
    int key_room = link->key == NO_KEY ? 0 : floor->key_rooms[link->key];
    return link->kind != DOOR_SECRET &&
           (link->key == NO_KEY || (key_room && floor->sites[key_room - 1].is_reached));
}

/* Outward from the start, through a lock only once its key has been passed. */
static void walk_rooms(Floor *floor)
{
    const FloorPlan *plan = floor->plan;
    int *queue = memory_new(plan->room_count, sizeof *queue);
    int count = 0;
    queue[count++] = plan->start_room;
    floor->sites[plan->start_room].is_reached = true;
    for (int before = 0; before < count;) {
        before = count;
        for (int i = 0; i < count; i++) {
            const Room *room = &plan->rooms[queue[i]];
            for (int j = 0; j < room->link_count; j++) {
                int beyond = link_other_room(&plan->links[room->links[j]], queue[i]);
                Site *site = &floor->sites[beyond];
                if (site->is_reached || !can_cross(floor, &plan->links[room->links[j]]))
                    continue;
                site->is_reached = true;
                site->by = room->links[j];
                site->depth = floor->sites[queue[i]].depth + 1;
                queue[count++] = beyond;
            }
        }
    }
    free(queue);
}

static void mark_needed(Floor *floor, int room)
{
    while (!floor->sites[room].is_needed && floor->sites[room].by >= 0) {
        floor->sites[room].is_needed = true;
        const Link *link = &floor->plan->links[floor->sites[room].by];
        if (link->key != NO_KEY)
            mark_needed(floor, floor->key_rooms[link->key] - 1);
        room = link_other_room(link, room);
    }
}

static Floor survey(const Level *level, const FloorPlan *plan)
{
    Floor floor = {.plan = plan,
                   .sites = memory_new(plan->room_count, sizeof(Site)),
                   .key_rooms = memory_new(plan->key_count + 1, sizeof(int))};
    for (int room = 0; room < plan->room_count; room++)
        floor.sites[room] = (Site){-1, .space = band_room_space(level, plan, room)};
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        const Entity *entity = level->content[tile] ? level_entity(level, level->content[tile]) : NULL;
        if (entity && entity->kind == ENTITY_KEY)
            floor.key_rooms[floor_plan_key(plan, entity->key)] = plan->room_of[tile] + 1;
    }
    walk_rooms(&floor);
    mark_needed(&floor, plan->goal_room);
    return floor;
}

static int bands_beside(const Floor *floor, int index)
{
    const Room *room = &floor->plan->rooms[index];
    int count = 0;
    for (int i = 0; i < room->link_count; i++)
        count += floor->sites[link_other_room(&floor->plan->links[room->links[i]], index)].has_band;
    return count;
}

static int sprawl_of(const Room *room)
{
    int left = room->tiles[0].x;
    int right = left;
    for (int i = 1; i < room->tile_count; i++) {
        left = int_min(left, room->tiles[i].x);
        right = int_max(right, room->tiles[i].x);
    }
    int height = room->tiles[room->tile_count - 1].y - room->tiles[0].y + 1;
    return int_max(right - left + 1 - WIDEST, 0) + int_max(height - TALLEST, 0);
}

/* Large rooms are best, and those with a quiet room on each side. Returns whether one was left. */
static bool choose_site(Floor *floor, BandKind kind, bool on_the_way)
{
    Site *chosen = NULL;
    int best = INT32_MIN;
    for (int room = 0; room < floor->plan->room_count; room++) {
        Site *site = &floor->sites[room];
        if (site->has_band || site->by < 0 || site->space < CRAMPED ||
            (kind == BAND_ELITE && (site->is_needed || site->space < ROOMY)))
            continue;
        int score = int_min(site->space, 2 * ROOMY) + 100 * (site->space >= ROOMY) +
                    50 * (site->is_needed == on_the_way) - 8 * bands_beside(floor, room) -
                    10 * sprawl_of(&floor->plan->rooms[room]) + random_below(&floor->random, 12);
        if (score > best) {
            best = score;
            chosen = site;
        }
    }
    if (chosen) {
        chosen->has_band = true;
        chosen->kind = kind;
    }
    return chosen != NULL;
}

static BandKind draw_aim(Floor *floor, const Rules *rules, int depth)
{
    int weights[BAND_ELITE] = {[BAND_CAPTIVE] = band_room_cage(rules) != BARE_FLOOR,
                               [BAND_THIEF] = roster_is_possible(rules, BAND_THIEF, depth),
                               [BAND_RITUAL] = roster_is_possible(rules, BAND_RITUAL, depth)};
    return (BandKind)int_max(random_weighted(&floor->random, weights, BAND_ELITE), BAND_PLAIN);
}

/* The aim goes to the farthest, so that the first fight of a run is a plain one. */
static void choose_sites(Floor *floor, const Rules *rules, int depth)
{
    Site *goal = &floor->sites[floor->plan->goal_room];
    goal->has_band = floor->plan->goal_room != floor->plan->start_room;
    goal->kind = BAND_BOSS;
    for (int i = 0; i < ORDINARY_FIGHTS; i++) {
        if (i == FIGHTS_ON_THE_WAY && roster_is_possible(rules, BAND_ELITE, depth))
            choose_site(floor, BAND_ELITE, false);
        choose_site(floor, BAND_PLAIN, i < FIGHTS_ON_THE_WAY);
    }
    Site *nearest = NULL;
    Site *farthest = NULL;
    for (Site *site = floor->sites; site < floor->sites + floor->plan->room_count; site++) {
        if (!site->has_band || site->kind != BAND_PLAIN)
            continue;
        nearest = !nearest || site->depth < nearest->depth ? site : nearest;
        farthest = !farthest || site->depth >= farthest->depth ? site : farthest;
    }
    if (nearest && depth == 1)
        nearest->kind = BAND_FIRST;
    if (farthest)
        farthest->kind = draw_aim(floor, rules, depth);
}

static Point entrance_of(const Floor *floor, int index)
{
    const Room *room = &floor->plan->rooms[index];
    Point tiles[LONGEST_LINE] = {room->tiles[0]};
    int count = 0;
    for (int i = 0; i < room->tile_count; i++)
        for (Direction way = NORTH; way < DIRECTION_COUNT && count < LONGEST_LINE; way++)
            if (floor->plan->edges[point_index(room->tiles[i], floor->plan->width)][way] ==
                floor->sites[index].by)
                tiles[count++] = room->tiles[i];
    return tiles[count / 2];
}

/* A boss or an elite counts for more than one. */
static int band_size(const Rules *rules, const Site *site, int depth)
{
    int size = rules->warbands.sizes[int_min(depth, rules->warbands.size_count) - 1];
    size -= site->kind == BAND_BOSS ? 1 + (size > 4)
                                    : site->kind == BAND_FIRST || (site->kind == BAND_ELITE && size > 4);
    return int_clamp(int_min(size, site->space / 4), 2, LARGEST_BANNER);
}

/* In a quiet room on the way, as far along as there is one; failing that, wherever there is space. */
static void furnish(Floor *floor, const Rules *rules, bool (*add)(const BandRoom *site, Random *random))
{
    int chosen = NO_ROOM;
    int best = INT32_MIN;
    for (int room = 0; room < floor->plan->room_count; room++) {
        const Site *site = &floor->sites[room];
        int score = site->depth + 6 * site->is_needed - 10 * site->is_furnished - 100 * site->has_band -
                    200 * (site->space < CRAMPED);
        if (site->by >= 0 && room != floor->plan->goal_room && score > best) {
            best = score;
            chosen = room;
        }
    }
    if (chosen != NO_ROOM)
        floor->sites[chosen].is_furnished =
            add(&(BandRoom){floor->level, floor->plan, rules, chosen, entrance_of(floor, chosen)},
                &floor->random);
}

void warbands_place(Level *level, const Rules *rules, uint64_t seed, int depth, int danger)
{
    FloorPlan *plan = floor_plan_new(level, NULL);
    uint64_t shape =
        hash_add((uint64_t)plan->link_count << 32 | (uint64_t)plan->rooms[plan->goal_room].tile_count,
                 (uint64_t)danger);
    Floor floor = survey(level, plan);
    floor.level = level;
    floor.random = random_split(hash_add(seed, shape), "warbands", (uint64_t)depth);
    clear_floor(level);
    choose_sites(&floor, rules, depth);
    int uses[MOST_SPECIES] = {0};
    for (int room = 0; room < plan->room_count; room++) {
        const Site *site = &floor.sites[room];
        if (!site->has_band)
            continue;
        BandOrder order = {site->kind, depth, band_size(rules, site, depth), roster_boss(rules, seed, depth),
                           uses};
        Roster roster = roster_draw(rules, order, &floor.random);
        band_room_fill(&(BandRoom){level, plan, rules, room, entrance_of(&floor, room)}, site->kind, &roster,
                       &floor.random);
    }
    furnish(&floor, rules, band_room_add_shop);
    furnish(&floor, rules, band_room_add_shrine);
    level_prune_terrain_kinds(level);
    /* Wounds grow faster than menace, since a tougher monster also lives longer. */
    int menace = rules->warbands.menaces[int_min(depth, rules->warbands.menace_count) - 1];
    double root = sqrt(danger / 100.0);
    level->menace = int_clamp((int)(menace * root * sqrt(root)), LEVEL_LEAST_MENACE, LEVEL_MOST_MENACE);
    free(floor.sites);
    free(floor.key_rooms);
    floor_plan_free(plan);
}

int warbands_find(const Level *level, const FloorPlan *plan, BandSite *sites, int most)
{
    Floor floor = survey(level, plan);
    for (int tile = 0; tile < level_tile_count(level); tile++)
        if (level->content[tile] && entity_is_hostile(level_entity(level, level->content[tile])->kind))
            floor.sites[plan->room_of[tile]].has_band = true;
    int count = 0;
    for (int depth = 1; depth < plan->room_count; depth++)
        for (int room = 0; room < plan->room_count && count < most; room++)
            if (floor.sites[room].has_band && floor.sites[room].depth == depth)
                sites[count++] = (BandSite){room, entrance_of(&floor, room), floor.sites[room].is_needed};
    free(floor.sites);
    free(floor.key_rooms);
    return count;
}
