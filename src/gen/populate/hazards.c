#include "gen/populate/hazards.h"

#include "base/numbers.h"

enum { RING = 8, WARES = 2, WARE_GAP = 2, ROOMY = 30 };

/* Clockwise from the north, so that the even ones share an edge with the middle. */
static const Point AROUND[RING] = {{0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}};

static Point around(Point tile, int i)
{
    return (Point){tile.x + AROUND[i].x, tile.y + AROUND[i].y};
}

bool hazard_can_be_skirted(const Spots *spots, Point tile)
{
    const Level *level = spots->level;
    bool is_open[RING];
    for (int i = 0; i < RING; i++) {
        Point near = around(tile, i);
        is_open[i] = floor_plan_room_at(spots->plan, near) == floor_plan_room_at(spots->plan, tile);
        const Entity *held =
            is_open[i] ? level_entity(level, level->content[point_index(near, level->width)]) : NULL;
        if (held && (held->kind == ENTITY_TRAP || held->kind == ENTITY_SHOP))
            return false;
    }
    int arcs = 0;
    for (int i = 0; i < RING; i += 2)
        arcs += is_open[i] && !(is_open[i + 1] && is_open[(i + 2) % RING]);
    return arcs <= 1;
}

/* Negative if a ware cannot lie there; else more for a tile with a wall at its back. */
static int stall_appeal(const Spots *spots, int room, Point tile)
{
    if (floor_plan_room_at(spots->plan, tile) != room || !spots_suits_monster(spots, tile) ||
        !hazard_can_be_skirted(spots, tile))
        return -1;
    int walls = 0;
    for (int i = 0; i < RING; i++)
        walls += floor_plan_room_at(spots->plan, around(tile, i)) != room;
    return RING - abs(walls - 3);
}

/* The best two tiles in a line with one between them. Returns their appeal, or 0 if there are none. */
static int find_stalls(const Spots *spots, int room, Point stalls[WARES])
{
    const Room *place = &spots->plan->rooms[room];
    int best = 0;
    for (int i = 0; i < 2 * place->tile_count; i++) {
        Point first = place->tiles[i / 2];
        Point second = {first.x + (i % 2 ? 0 : WARE_GAP), first.y + (i % 2 ? WARE_GAP : 0)};
        int appeal = int_min(stall_appeal(spots, room, first), stall_appeal(spots, room, second));
        if (appeal > best) {
            best = appeal;
            stalls[0] = first;
            stalls[1] = second;
        }
    }
    return best;
}

void hazards_open_shop(const Spots *spots, const TourRoom *tour)
{
    Point best[WARES] = {{0}};
    int best_appeal = 0;
    for (int place = 0; place < spots->plan->room_count; place++) {
        int room = tour[place].room;
        Point stalls[WARES] = {{0}};
        if (tour[place].role == ROLE_START || tour[place].role == ROLE_LAIR || tour[place].is_pinned ||
            spots_count(spots, room, ENTITY_MONSTER) + spots_count(spots, room, ENTITY_BOSS) > 0 ||
            find_stalls(spots, room, stalls) == 0)
            continue;
        /* The later the shop, the more gold the party brings. */
        int appeal = int_min(spots->plan->rooms[room].tile_count, ROOMY) +
                     ROOMY * place / spots->plan->room_count +
                     ROOMY / 2 * (spots_count(spots, room, ENTITY_ITEM) == 0);
        if (appeal > best_appeal) {
            best_appeal = appeal;
            best[0] = stalls[0];
            best[1] = stalls[1];
        }
    }
    Level *level = spots->level;
    for (int ware = 0; best_appeal > 0 && ware < WARES; ware++)
        level->content[point_index(best[ware], level->width)] =
            level_add_entity(level, level->entity_count + 1, ENTITY_SHOP)->id;
}
