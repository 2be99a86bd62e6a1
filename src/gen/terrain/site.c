#include "gen/terrain/site.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <limits.h>

const char *const MATERIAL_NAMES[MATERIAL_COUNT] = {
    "",       "grass",  "oil",     "water",    "ice",  "web",    "rubble", "chasm",
    "pillar", "barrel", "brazier", "rockfall", "rune", "blades", "venom",  "beam"};

enum { STAYS_BARE = 1, STAYS_FREE = 2, IS_OPEN = 4, IS_SHUT = 8 /* it hurts or blocks */ };
enum { MOST_SHUT_PERCENT = 22, LEAST_OPEN_PERCENT = 55, FIGHT_RADIUS = 3, LARGEST_POOL = 96 };

Site *site_new(Level *level, const FloorPlan *plan, const Materials *materials)
{
    int tiles = level_tile_count(level);
    int largest = 0;
    for (int room = 0; room < plan->room_count; room++)
        largest = int_max(largest, plan->rooms[room].tile_count);
    Site *site = memory_new(1, sizeof *site);
    *site = (Site){.level = level,
                   .plan = plan,
                   .materials = materials,
                   .entrances = memory_new(plan->link_count, sizeof(Entrance)),
                   .laid = memory_new(largest, sizeof(int)),
                   .material = memory_new(tiles, 1),
                   .flags = memory_new(tiles, 1),
                   .visits = memory_new(tiles, sizeof(int)),
                   .queue = memory_new(largest, sizeof(int))};
    return site;
}

void site_free(Site *site)
{
    free(site->entrances);
    free(site->laid);
    free(site->material);
    free(site->flags);
    free(site->visits);
    free(site->queue);
    free(site);
}

static int index_of(const Site *site, Point tile)
{
    return point_index(tile, site->plan->width);
}

/* The next tile of the same room, or -1. */
static int beside(const Site *site, int tile, Direction way)
{
    const int strides[DIRECTION_COUNT] = {-site->plan->width, 1, site->plan->width, -1};
    return tile >= 0 && site->plan->edges[tile][way] == EDGE_INSIDE ? tile + strides[way] : -1;
}

static bool is_free(const Site *site, int tile)
{
    return tile >= 0 && !(site->flags[tile] & IS_SHUT);
}

/* Whether the tile is in a free square of two by two. */
static bool is_open(const Site *site, int tile)
{
    for (Direction way = NORTH; is_free(site, tile) && way < DIRECTION_COUNT; way++) {
        Direction turned = (Direction)((way + 1) % DIRECTION_COUNT);
        int ahead = beside(site, tile, way);
        if (is_free(site, ahead) && is_free(site, beside(site, tile, turned)) &&
            is_free(site, beside(site, ahead, turned)))
            return true;
    }
    return false;
}

/* The free tiles within so many steps. */
static int count_within(Site *site, int from, int steps)
{
    site->visits[from] = ++site->visit;
    site->queue[0] = from;
    int count = 1;
    for (int head = 0; head < count && steps > 0; steps--) {
        for (int end = count; head < end; head++) {
            for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
                int next = beside(site, site->queue[head], way);
                if (is_free(site, next) && site->visits[next] != site->visit) {
                    site->visits[next] = site->visit;
                    site->queue[count++] = next;
                }
            }
        }
    }
    return count;
}

/* A door's tile, or the middle one of an open border. */
static int mark_threshold(Site *site, int link)
{
    int count = 0;
    for (int i = 0; i < site->room->tile_count; i++) {
        int tile = index_of(site, site->room->tiles[i]);
        const int *edges = site->plan->edges[tile];
        if (edges[NORTH] == link || edges[EAST] == link || edges[SOUTH] == link || edges[WEST] == link) {
            site->flags[tile] |= STAYS_FREE;
            site->queue[count++] = tile;
        }
    }
    return site->queue[count / 2];
}

static void add_entrance(Site *site, int link)
{
    Entrance entrance = {mark_threshold(site, link), .steps = 2};
    while (entrance.steps < LANDING_TILES &&
           count_within(site, entrance.tile, entrance.steps) < LANDING_TILES)
        entrance.steps++;
    entrance.wanted = int_min(LANDING_TILES, count_within(site, entrance.tile, entrance.steps));
    site->entrances[site->entrance_count++] = entrance;
}

static int squared_distance(Point a, Point b)
{
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

static void find_middle(Site *site)
{
    const Room *room = site->room;
    Point sum = {0, 0};
    site->open_tiles = 0;
    for (int i = 0; i < room->tile_count; i++) {
        if (!is_open(site, index_of(site, room->tiles[i])))
            continue;
        site->flags[index_of(site, room->tiles[i])] |= IS_OPEN;
        site->open_tiles++;
        sum = (Point){sum.x + room->tiles[i].x, sum.y + room->tiles[i].y};
    }
    int count = int_max(site->open_tiles, 1);
    Point mean = {(sum.x + count / 2) / count, (sum.y + count / 2) / count};
    site->middle = room->tiles[0];
    for (int i = 0, nearest = INT_MAX; i < room->tile_count; i++) {
        int distance = squared_distance(room->tiles[i], mean);
        if (site->flags[index_of(site, room->tiles[i])] & IS_OPEN && distance < nearest) {
            nearest = distance;
            site->middle = room->tiles[i];
        }
    }
}

void site_enter(Site *site, int room)
{
    site->room = &site->plan->rooms[room];
    site->entrance_count = site->laid_count = site->skipped = 0;
    for (int i = 0; i < site->room->tile_count; i++) {
        int tile = index_of(site, site->room->tiles[i]);
        site->flags[tile] = site->level->doors[tile]     ? STAYS_BARE
                            : site->level->content[tile] ? STAYS_FREE
                                                         : 0;
    }
    for (int i = 0; i < site->room->link_count; i++)
        add_entrance(site, site->room->links[i]);
    find_middle(site);
}

void site_finish(Site *site)
{
    int ids[MATERIAL_COUNT] = {0};
    for (int i = 0; i < site->laid_count; i++) {
        int material = site->material[site->laid[i]];
        if (!ids[material])
            ids[material] =
                level_terrain_id(site->level, MATERIAL_NAMES[material], site->materials->walks[material]);
        site->level->terrain[site->laid[i]] = ids[material];
    }
}

bool site_has(const Site *site, Point tile)
{
    return floor_plan_room_at(site->plan, tile) == site->room - site->plan->rooms;
}

int site_reach(const Site *site, Point from, Direction way)
{
    int count = 0;
    for (from = point_step(from, way); site_has(site, from); from = point_step(from, way))
        count++;
    return count;
}

Frame site_frame(Site *site, int spread)
{
    Frame frame = {site->middle, .along = (Direction)random_below(site->random, DIRECTION_COUNT)};
    frame.across = (Direction)((frame.along + 1 + 2 * random_below(site->random, 2)) % DIRECTION_COUNT);
    spread += site->laid_count > 0 ? 2 : 0;
    int along = random_between(site->random, -spread, spread);
    Point moved = frame_point(frame, along, random_between(site->random, -spread, spread));
    if (site_has(site, moved))
        frame.origin = moved;
    return frame;
}

static bool takes(const Site *site, int tile, Material material)
{
    int forbidding = STAYS_BARE | (site->materials->walks[material] == WALK_FREE ? 0 : STAYS_FREE);
    return site->materials->exists[material] && !site->material[tile] && !(site->flags[tile] & forbidding);
}

static void lay(Site *site, int tile, Material material)
{
    site->material[tile] = (uint8_t)material;
    if (site->materials->walks[material] != WALK_FREE)
        site->flags[tile] |= IS_SHUT;
    site->laid[site->laid_count++] = tile;
}

bool site_put(Site *site, Point tile, Material material)
{
    bool fits = site_has(site, tile) && takes(site, index_of(site, tile), material);
    if (fits)
        lay(site, index_of(site, tile), material);
    else
        site->skipped++;
    return fits;
}

void site_fill(Site *site, Frame frame, Point from, Point to, Material material)
{
    for (int along = from.x; along <= to.x; along++)
        for (int across = from.y; across <= to.y; across++)
            if (site_has(site, frame_point(frame, along, across)))
                site_put(site, frame_point(frame, along, across), material);
}

void site_pool(Site *site, Point centre, int tiles, Material material)
{
    if (!site_has(site, centre)) {
        site->skipped += tiles;
        return;
    }
    tiles = int_min(tiles, LARGEST_POOL);
    /* Distances are in quarter tiles, from a point off the centre and stretched, so that pools differ. */
    Point focus = {4 * centre.x + random_between(site->random, -2, 2), 4 * centre.y};
    focus.y += random_between(site->random, -2, 2);
    int stretch = random_between(site->random, 2, 6);
    int count = 1;
    site->queue[0] = index_of(site, centre);
    site->visits[site->queue[0]] = ++site->visit;
    for (bool is_first = true; tiles > 0 && count > 0; is_first = false) {
        int best = 0;
        for (int i = 0, nearest = INT_MAX; i < count; i++) {
            Point at = point_at_index(site->queue[i], site->plan->width);
            Point off = {4 * at.x - focus.x, 4 * at.y - focus.y};
            int distance = stretch * off.x * off.x + (8 - stretch) * off.y * off.y;
            best = distance < nearest ? i : best;
            nearest = int_min(nearest, distance);
        }
        int tile = site->queue[best];
        site->queue[best] = site->queue[--count];
        if (takes(site, tile, material)) {
            lay(site, tile, material);
            tiles--;
        } else if (!is_first) {
            continue;
        }
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
            int next = beside(site, tile, way);
            if (next >= 0 && site->visits[next] != site->visit) {
                site->visits[next] = site->visit;
                site->queue[count++] = next;
            }
        }
    }
    site->skipped += tiles;
}

static bool stands_clear(const Site *site, int tile)
{
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
        if (!is_free(site, beside(site, tile, way)))
            return false;
    return true;
}

void site_put_beside(Site *site, int first, Material material)
{
    int choices = (site->laid_count - first) * DIRECTION_COUNT;
    int start = choices ? random_below(site->random, choices) : 0;
    for (int i = 0; i < choices; i++) {
        int choice = (start + i) % choices;
        int tile =
            beside(site, site->laid[first + choice / DIRECTION_COUNT], (Direction)(choice % DIRECTION_COUNT));
        if (tile >= 0 && takes(site, tile, material) && stands_clear(site, tile)) {
            lay(site, tile, material);
            return;
        }
    }
    site->skipped += 2;
}

void site_take_back(Site *site, int count)
{
    while (site->laid_count > count) {
        int tile = site->laid[--site->laid_count];
        site->material[tile] = NO_MATERIAL;
        site->flags[tile] &= (uint8_t)~IS_SHUT;
    }
    site->skipped = 0;
}

bool site_is_sound(Site *site, int leeway)
{
    const Room *room = site->room;
    int shut = 0;
    for (int i = 0; i < site->laid_count; i++)
        shut += !is_free(site, site->laid[i]);
    if (site->laid_count > site->most_cover || 100 * shut > MOST_SHUT_PERCENT * room->tile_count)
        return false;
    for (int i = 0; i < site->entrance_count; i++) {
        const Entrance *entrance = &site->entrances[i];
        if (count_within(site, entrance->tile, entrance->steps + leeway) < entrance->wanted)
            return false;
    }
    int open = 0;
    int any_free = 0;
    for (int i = 0; i < room->tile_count; i++) {
        int tile = index_of(site, room->tiles[i]);
        open += is_open(site, tile);
        any_free = is_free(site, tile) ? tile : any_free;
    }
    return 100 * open >= LEAST_OPEN_PERCENT * site->open_tiles &&
           count_within(site, any_free, INT_MAX) == room->tile_count - shut;
}

int site_count_contacts(const Site *site, int first)
{
    int count = 0;
    for (int i = first; i < site->laid_count; i++) {
        Point at = point_at_index(site->laid[i], site->plan->width);
        bool touches = false;
        for (int earlier = 0; earlier < first && !is_free(site, site->laid[i]); earlier++)
            touches |= !is_free(site, site->laid[earlier]) &&
                       squared_distance(at, point_at_index(site->laid[earlier], site->plan->width)) <= 2;
        count += touches;
    }
    return count;
}

int site_count_pushes(const Site *site)
{
    int count = 0;
    for (int i = 0; i < site->laid_count; i++) {
        for (Direction way = NORTH; !is_free(site, site->laid[i]) && way < DIRECTION_COUNT; way++) {
            int pushed = beside(site, site->laid[i], way);
            if (!is_free(site, pushed) || !is_free(site, beside(site, pushed, way)))
                continue;
            Point at = point_at_index(pushed, site->plan->width);
            count += abs(at.x - site->middle.x) <= FIGHT_RADIUS && abs(at.y - site->middle.y) <= FIGHT_RADIUS;
        }
    }
    return count;
}
