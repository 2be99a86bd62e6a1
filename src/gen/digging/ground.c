#include "gen/digging/ground.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "evolve/order.h"
#include "gen/geometry/disjoint_sets.h"

enum { PLACES_COMPARED = 16 };

Ground ground_new(int width, int height)
{
    return (Ground){width, height, memory_new((size_t)width * height, sizeof(int)), 0};
}

void ground_free(Ground *ground)
{
    free(ground->tiles);
    *ground = (Ground){0};
}

Level *ground_sketch(const Ground *ground)
{
    Level *sketch = level_new(ground->width, ground->height);
    for (int tile = 0; tile < level_tile_count(sketch); tile++)
        if (ground->tiles[tile] != GROUND_ROCK)
            sketch->rooms[tile] = 1 + int_max(ground->tiles[tile], 0);
    return sketch;
}

int ground_floor(const Ground *ground)
{
    int floor = 0;
    for (int tile = 0; tile < ground->width * ground->height; tile++)
        floor += ground->tiles[tile] != GROUND_ROCK;
    return floor;
}

bool ground_dig(Ground *ground, Point tile)
{
    if (!point_inside(tile, ground->width, ground->height) || ground_at(ground, tile) != GROUND_ROCK)
        return false;
    ground->tiles[point_index(tile, ground->width)] = GROUND_OPEN;
    return true;
}

bool ground_has_space(const Ground *ground, Box box, int gap)
{
    if (box.left < 0 || box.top < 0 || box.left + box.width > ground->width ||
        box.top + box.height > ground->height)
        return false;
    for (int y = box.top - gap; y < box.top + box.height + gap; y++)
        for (int x = box.left - gap; x < box.left + box.width + gap; x++)
            if (ground_at(ground, (Point){x, y}) > 0)
                return false;
    return true;
}

void ground_add_chamber(Ground *ground, Box box)
{
    ground->chamber_count++;
    for (int y = box.top; y < box.top + box.height; y++)
        for (int x = box.left; x < box.left + box.width; x++)
            ground->tiles[y * ground->width + x] = ground->chamber_count;
}

static Box random_box(const Ground *ground, int shortest_side, int longest_side, Random *random)
{
    Box box;
    box.width = int_min(random_between(random, shortest_side, longest_side), ground->width);
    box.height = int_min(random_between(random, shortest_side, longest_side), ground->height);
    box.left = random_between(random, 0, ground->width - box.width);
    box.top = random_between(random, 0, ground->height - box.height);
    return box;
}

int ground_carve_chambers(Ground *ground, int count, int shortest_side, int longest_side, Random *random)
{
    Point *middles = memory_new(count, sizeof *middles);
    int carved = 0;
    for (int turn = 0; turn < count; turn++) {
        Box best = {0};
        int farthest = 0;
        for (int place = 0; place < PLACES_COMPARED; place++) {
            Box box = random_box(ground, shortest_side, longest_side, random);
            int nearest = ground->width + ground->height;
            for (int i = 0; i < carved && nearest > farthest; i++)
                nearest = int_min(nearest, point_distance(middles[i], box_middle(box)));
            if (nearest > farthest && ground_has_space(ground, box, 1)) {
                farthest = nearest;
                best = box;
            }
        }
        if (farthest > 0) {
            ground_add_chamber(ground, best);
            middles[carved++] = box_middle(best);
        }
    }
    free(middles);
    return carved;
}

/* -1 off the map. */
static int tile_after(const Ground *ground, int tile, Direction way)
{
    Point next = point_step(point_at_index(tile, ground->width), way);
    return point_inside(next, ground->width, ground->height) ? point_index(next, ground->width) : -1;
}

/* Sets of tiles; each tile of rock is alone in its own. */
static int *find_pockets(const Ground *ground)
{
    int *pockets = sets_new(ground->width * ground->height);
    for (int tile = 0; tile < ground->width * ground->height; tile++) {
        for (Direction way = EAST; way <= SOUTH && ground->tiles[tile] != GROUND_ROCK; way++) {
            int next = tile_after(ground, tile, way);
            if (next >= 0 && ground->tiles[next] != GROUND_ROCK)
                sets_join(pockets, next, tile);
        }
    }
    return pockets;
}

/* Returns how many are left. */
static int fill_small_pockets(Ground *ground, int *pockets, int smallest_pocket)
{
    int count = ground->width * ground->height;
    int *worth = memory_new(count, sizeof *worth);
    int largest = 0;
    for (int tile = 0; tile < count; tile++) {
        if (ground->tiles[tile] == GROUND_ROCK)
            continue;
        int pocket = sets_find(pockets, tile);
        worth[pocket] = int_max(worth[pocket] + 1, ground->tiles[tile] > 0 ? smallest_pocket : 0);
        largest = worth[pocket] > worth[largest] ? pocket : largest;
    }
    int left = 0;
    for (int tile = 0; tile < count; tile++) {
        int pocket = sets_find(pockets, tile);
        if (worth[pocket] < smallest_pocket && pocket != largest)
            ground->tiles[tile] = GROUND_ROCK;
        left += pocket == tile && ground->tiles[tile] != GROUND_ROCK;
    }
    free(worth);
    return left;
}

/* The shortest way from a tile through rock to the floor. */
typedef struct {
    int pocket, length, next;
} Lead;

static Lead *find_leads(const Ground *ground, int *pockets)
{
    int count = ground->width * ground->height;
    Lead *leads = memory_new(count, sizeof *leads);
    int *queue = memory_new(count, sizeof *queue);
    int queued = 0;
    for (int tile = 0; tile < count; tile++) {
        bool is_floor = ground->tiles[tile] != GROUND_ROCK;
        leads[tile] = (Lead){is_floor ? sets_find(pockets, tile) : -1, 0, tile};
        if (is_floor)
            queue[queued++] = tile;
    }
    for (int i = 0; i < queued; i++) {
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
            int next = tile_after(ground, queue[i], way);
            if (next < 0 || leads[next].pocket >= 0)
                continue;
            leads[next] = (Lead){leads[queue[i]].pocket, leads[queue[i]].length + 1, queue[i]};
            queue[queued++] = next;
        }
    }
    free(queue);
    return leads;
}

static void dig_lead(Ground *ground, const Lead *leads, int tile)
{
    for (; leads[tile].length > 0; tile = leads[tile].next)
        ground->tiles[tile] = GROUND_OPEN;
}

/* Where the leads of two pockets meet lies a tunnel; Kruskal's algorithm picks among those. */
static void dig_tunnels(Ground *ground, int *pockets)
{
    int count = ground->width * ground->height;
    Lead *leads = find_leads(ground, pockets);
    Keyed *tunnels = memory_new((size_t)count * 2, sizeof *tunnels);
    int tunnel_count = 0;
    for (int edge = 0; edge < 2 * count; edge++) {
        int tile = edge / 2;
        int next = tile_after(ground, tile, edge % 2 ? SOUTH : EAST);
        if (next >= 0 && leads[next].pocket != leads[tile].pocket)
            tunnels[tunnel_count++] = (Keyed){leads[tile].length + leads[next].length, edge};
    }
    order_sort(tunnels, tunnel_count);
    for (int i = 0; i < tunnel_count; i++) {
        int tile = tunnels[i].index / 2;
        int next = tile_after(ground, tile, tunnels[i].index % 2 ? SOUTH : EAST);
        if (sets_join(pockets, leads[tile].pocket, leads[next].pocket)) {
            dig_lead(ground, leads, tile);
            dig_lead(ground, leads, next);
        }
    }
    free(tunnels);
    free(leads);
}

void ground_join_pockets(Ground *ground, int smallest_pocket)
{
    int *pockets = find_pockets(ground);
    if (fill_small_pockets(ground, pockets, smallest_pocket) > 1)
        dig_tunnels(ground, pockets);
    free(pockets);
}
