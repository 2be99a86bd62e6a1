#include "gen/populate/loot.h"

#include "base/memory.h"
#include "base/numbers.h"

enum { NONE = -1, WIDEST_GAP = 4 };

/* For each place of the tour. */
typedef struct {
    int loot;
    bool has_monsters, is_full;
} Stock;

static bool holds_monsters(const Spots *spots, const Room *room)
{
    for (int i = 0; i < room->tile_count; i++) {
        int id = spots->level->content[point_index(room->tiles[i], spots->level->width)];
        if (id && entity_is_hostile(level_entity(spots->level, id)->kind))
            return true;
    }
    return false;
}

/* Treasure is for those who search and fight. Items keep away from monsters, who would use them up. */
static int appeal_of(const TourRoom *tour, const Stock *stocks, int count, int place, EntityKind kind)
{
    int gap = WIDEST_GAP;
    for (int other = int_max(0, place - WIDEST_GAP); other < int_min(count, place + WIDEST_GAP); other++)
        if (stocks[other].loot > 0)
            gap = int_min(gap, abs(other - place));
    int appeal = 4 * gap - 200 * stocks[place].loot + 100 * (tour[place].role == ROLE_DEAD_END);
    if (kind == ENTITY_TREASURE)
        return appeal + 20 * stocks[place].has_monsters + 20 * place / count;
    return appeal - 30 * stocks[place].has_monsters + 60 * (tour[place].role == ROLE_ANTECHAMBER);
}

static int best_place(const Spots *spots, const TourRoom *tour, const Stock *stocks, EntityKind kind)
{
    int count = spots->plan->room_count;
    int best = NONE;
    int best_appeal = 0;
    for (int place = 0; place < count; place++) {
        if (stocks[place].is_full)
            continue;
        int appeal = appeal_of(tour, stocks, count, place, kind) + random_below(spots->random, 4);
        if (best == NONE || appeal > best_appeal) {
            best = place;
            best_appeal = appeal;
        }
    }
    return best;
}

/* Each piece has an id of its own, so that the game can make each a different thing. */
static void scatter(const Spots *spots, const TourRoom *tour, Stock *stocks, EntityKind kind, int pieces)
{
    while (pieces > 0) {
        int place = best_place(spots, tour, stocks, kind);
        if (place == NONE)
            return;
        int id = spots->level->entity_count + 1;
        stocks[place].is_full = !spots_put_loot(spots, tour[place].room, id);
        if (!stocks[place].is_full) {
            level_add_entity(spots->level, id, kind);
            stocks[place].loot++;
            pieces--;
        }
    }
}

void loot_place(const Spots *spots, const TourRoom *tour, int treasures, int items)
{
    Stock *stocks = memory_new(spots->plan->room_count, sizeof *stocks);
    for (int place = 0; place < spots->plan->room_count; place++) {
        stocks[place].has_monsters = holds_monsters(spots, &spots->plan->rooms[tour[place].room]);
        stocks[place].loot = spots_count(spots, tour[place].room, ENTITY_TREASURE) +
                             spots_count(spots, tour[place].room, ENTITY_ITEM);
        stocks[place].is_full = tour[place].role == ROLE_START || tour[place].role == ROLE_LAIR ||
                                tour[place].is_corridor || tour[place].is_pinned ||
                                spots_count(spots, tour[place].room, ENTITY_SHOP) > 0;
    }
    scatter(spots, tour, stocks, ENTITY_TREASURE, treasures - spots_count_all(spots, ENTITY_TREASURE));
    scatter(spots, tour, stocks, ENTITY_ITEM, items - spots_count_all(spots, ENTITY_ITEM));
    free(stocks);
}
