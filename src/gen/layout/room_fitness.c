#include "gen/layout/room_fitness.h"

#include "base/numbers.h"
#include "gen/layout/disjoint_sets.h"

#include <limits.h>

/* Costs of shape. */
enum { NOTCH_COST = 3, NARROW_COST = 2, GAUNT_COST = 4, STRETCH_COST = 1, SAMENESS_COST = 2 };
/* How much of its bounding box a room should fill. */
enum { FILL_PERCENT = 64, GREAT_FILL_PERCENT = 80 };
/* A room should touch this many tenths of a room, to leave the structure stage a choice of doors. */
enum { WISHED_NEIGHBOUR_TENTHS = 34 };

typedef struct {
    int area;
    int left, right, top, bottom; /* cells, ends included */
    int sum_x, sum_y;
    int notches;      /* corners that point inwards */
    int narrow_cells; /* where it is two tiles across */
} Shape;

typedef struct {
    Shape shapes[ROOM_MAP_MOST_ROOMS + 1];
    int floor, dug_bedrock;
    int tendril_cells; /* where a room is one tile across */
} Survey;

void room_wishes_spread_areas(RoomWishes *wishes, int floor)
{
    int count = wishes->rooms;
    int total = 0;
    for (int i = 0; i < count; i++) {
        int from_top = count - 1 - i;
        wishes->areas[i] = 45 + 90 * i / count + (from_top == 0 ? 100 : from_top <= count / 10 ? 35 : 0);
        total += wishes->areas[i];
    }
    /* Largest first, so that what the cap takes from one room goes to the others. */
    int cap = decimal_times(wishes->largest_room_share, floor) * 19 / 20;
    for (int i = count - 1; i >= 0; i--) {
        int weight = wishes->areas[i];
        wishes->areas[i] = int_max(wishes->smallest_room, int_min(cap, floor * weight / int_max(total, 1)));
        floor -= wishes->areas[i];
        total -= weight;
    }
}

static inline void survey_cell(Survey *survey, const uint8_t *cell, int stride, Point at, Point tiles)
{
    int room = *cell;
    bool north = cell[-stride] == room;
    bool south = cell[stride] == room;
    bool west = cell[-1] == room;
    bool east = cell[1] == room;
    Shape *shape = &survey->shapes[room];
    shape->area += tiles.x * tiles.y;
    shape->left = int_min(shape->left, at.x);
    shape->right = int_max(shape->right, at.x);
    shape->top = int_min(shape->top, at.y);
    shape->bottom = at.y;
    shape->sum_x += at.x;
    shape->sum_y += at.y;
    /* Plain & keeps this, the hottest loop, free of branches that cannot be predicted. */
    shape->notches +=
        (north & west & (cell[-stride - 1] != room)) + (north & east & (cell[-stride + 1] != room)) +
        (south & west & (cell[stride - 1] != room)) + (south & east & (cell[stride + 1] != room));
    int across = int_min(tiles.x + 2 * (west | east), tiles.y + 2 * (north | south));
    shape->narrow_cells += across == 2;
    survey->tendril_cells += across == 1;
}

static void survey_map(Survey *survey, const RoomMap *map, const Site *site)
{
    for (int room = 1; room <= map->room_count; room++)
        survey->shapes[room] = (Shape){.left = INT_MAX, .top = INT_MAX};
    survey->floor = survey->dug_bedrock = survey->tendril_cells = 0;
    int stride = room_map_stride(map);
    for (int y = 0; y < site->rows; y++) {
        const uint8_t *row = &map->cells[room_map_cell(map, 0, y)];
        for (int x = 0; x < site->columns; x++) {
            if (!cell_is_room(row[x]))
                continue;
            Point tiles = {site_column_width(site, x), site_row_height(site, y)};
            survey_cell(survey, &row[x], stride, (Point){x, y}, tiles);
            survey->floor += tiles.x * tiles.y;
            survey->dug_bedrock += site->bedrock[y * site->columns + x];
        }
    }
}

/* Whether its centre of mass lies on a middle line of its bounding box, as that of a T or a cross does. */
static bool is_balanced(const Shape *shape, int cells)
{
    return 2 * shape->sum_x == cells * (shape->left + shape->right) ||
           2 * shape->sum_y == cells * (shape->top + shape->bottom);
}

/* Rectangles, an L and balanced figures look built; other notches look like noise. A great hall may become
 * the lair, so it must be one open space: no L, no deep bays, and not much longer than broad. */
static int shape_cost(const Shape *shape, bool balanced, bool is_great, const Site *site)
{
    int width = site->lefts[shape->right + 1] - site->lefts[shape->left];
    int height = site->tops[shape->bottom + 1] - site->tops[shape->top];
    int free_notches = balanced ? 4 : !is_great;
    int free_alcoves = balanced ? shape->notches / 2 : 0;
    int stretch = 4 * int_max(width, height) / int_min(width, height) - (is_great ? 6 : 9);
    bool gaunt = 100 * shape->area < (is_great ? GREAT_FILL_PERCENT : FILL_PERCENT) * width * height;
    return NOTCH_COST * int_max(0, shape->notches - free_notches) + GAUNT_COST * gaunt +
           NARROW_COST * int_max(0, shape->narrow_cells - free_alcoves) + STRETCH_COST * int_max(0, stretch);
}

static int shapes_cost(const Survey *survey, const RoomMap *map, const Site *site, const RoomWishes *wishes)
{
    int great_area =
        (wishes->areas[wishes->rooms - 1] + wishes->areas[int_max(0, wishes->rooms - 2)]) * 9 / 20;
    int cost = 0;
    int shaped = 0;
    int figures = 0;
    for (int room = 1; room <= map->room_count; room++) {
        const Shape *shape = &survey->shapes[room];
        bool balanced = is_balanced(shape, map->sizes[room]);
        cost += shape_cost(shape, balanced, shape->area >= great_area, site);
        shaped += shape->notches > 0;
        figures += shape->notches > 0 && balanced;
    }
    /* An L is much the easiest shape to come by, so half are asked to be something else. */
    int sameness = abs(shaped - wishes->shaped_rooms) + int_max(0, wishes->shaped_rooms / 2 - figures);
    return cost + SAMENESS_COST * sameness;
}

/* In tiles. A room may miss its wished size by an eighth, since cells are coarse. */
static int sizes_cost(const Survey *survey, int rooms, const RoomWishes *wishes)
{
    int areas[ROOM_MAP_MOST_ROOMS];
    for (int i = 0; i < rooms; i++) {
        int area = survey->shapes[i + 1].area;
        int place = i;
        for (; place > 0 && areas[place - 1] > area; place--)
            areas[place] = areas[place - 1];
        areas[place] = area;
    }
    int cost = 0;
    for (int i = 0; i < rooms; i++)
        cost += int_max(0, abs(areas[i] - wishes->areas[i]) - wishes->areas[i] / 8);
    return cost;
}

/* In tiles, roughly: how much would have to change. */
static int violation_of(const Survey *survey, int rooms, int clusters, const RoomWishes *wishes)
{
    int largest = wishes->largest_room_share * survey->floor / DECIMAL_ONE;
    int violation =
        int_max(0, wishes->least_floor - survey->floor) + int_max(0, survey->floor - wishes->most_floor);
    for (int room = 1; room <= rooms; room++) {
        int area = survey->shapes[room].area;
        violation += int_max(0, wishes->smallest_room - area) + int_max(0, area - largest);
    }
    int usual_room = wishes->areas[wishes->rooms / 2];
    return violation + survey->tendril_cells + usual_room * (abs(rooms - wishes->rooms) + abs(clusters - 1));
}

/* Counts the locked rooms in: each island is one more piece to be joined. */
static void add_shores(const RoomMap *map, const Site *site, Contacts *contacts)
{
    int pieces[ROOM_MAP_MOST_ROOMS + 1 + SITE_MOST_ISLANDS];
    uint64_t met[ROOM_MAP_MOST_ROOMS + 1] = {0}; /* ids that share a bit only cost a pair */
    int first_island = map->room_count + 1;
    for (int piece = 0; piece < first_island + site->island_count; piece++)
        pieces[piece] = piece;
    for (int room = 1; room <= map->room_count; room++)
        for (int word = 0; word <= room / 64; word++)
            for (uint64_t others = contacts->rows[room][word]; others; others &= others - 1)
                sets_join(pieces, room, 64 * word + __builtin_ctzll(others));
    contacts->clusters += site->island_count;
    for (const Shore *shore = site->shores; shore < site->shores + site->shore_count; shore++) {
        int room = map->cells[room_map_cell(map, shore->cell.x, shore->cell.y)];
        if (room == CELL_ROCK)
            continue;
        contacts->clusters -= sets_join(pieces, room, first_island + shore->island);
        contacts->pairs += !(met[room] >> shore->room % 64 & 1U);
        met[room] |= UINT64_C(1) << shore->room % 64;
    }
}

Fitness room_fitness(const RoomMap *map, const Site *site, const RoomWishes *wishes)
{
    Survey survey;
    Contacts contacts;
    survey_map(&survey, map, site);
    room_map_find_contacts(map, &contacts);
    if (site->shores)
        add_shores(map, site, &contacts);
    Fitness fitness = {.violation = violation_of(&survey, map->room_count, contacts.clusters, wishes)};
    if (fitness.violation > 0)
        return fitness;
    int missing_pairs =
        int_max(0, (wishes->rooms + site->island_count) * WISHED_NEIGHBOUR_TENTHS / 20 - contacts.pairs);
    int missed_cells = sizes_cost(&survey, map->room_count, wishes) *
                       (site->columns * site->rows - map->sizes[CELL_ROCK]) / int_max(survey.floor, 1);
    fitness.objectives[OBJECTIVE_SHAPES] = -shapes_cost(&survey, map, site, wishes);
    fitness.objectives[OBJECTIVE_SIZES] = -missed_cells;
    fitness.objectives[OBJECTIVE_OUTLINE] = -(survey.dug_bedrock + missing_pairs);
    return fitness;
}
