#include "gen/room_map/room_fitness.h"

#include "base/numbers.h"

/* Costs of shape. */
enum { NOTCH_COST = 3, NARROW_COST = 2, THIN_ROOM_COST = 4, STRETCH_COST = 1, SAMENESS_COST = 2 };
/* How much of its bounding box a room should fill. */
enum { FILL_PERCENT = 64, GREAT_FILL_PERCENT = 80 };
/* A room should touch this many tenths of a room, to leave the structure stage a choice of doors. */
enum { WISHED_NEIGHBOUR_TENTHS = 34 };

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

/* Whether its centre of mass lies on a middle line of its bounding box, as that of a T or a cross does. */
static bool is_balanced(const RoomShape *shape, int cells)
{
    return 2 * shape->sum_x == cells * (shape->left + shape->right) ||
           2 * shape->sum_y == cells * (shape->top + shape->bottom);
}

/* Rectangles, an L and balanced figures look built; other notches look like noise. A great hall may become
 * the lair, so it must be one open space: no L, no deep bays, and not much longer than broad. */
static int shape_cost(const RoomShape *shape, bool balanced, bool is_great, const CellGrid *cell_grid)
{
    int width = cell_grid->lefts[shape->right + 1] - cell_grid->lefts[shape->left];
    int height = cell_grid->tops[shape->bottom + 1] - cell_grid->tops[shape->top];
    int free_notches = balanced ? 4 : !is_great;
    int free_alcoves = balanced ? shape->notches / 2 : 0;
    int stretch = 4 * int_max(width, height) / int_min(width, height) - (is_great ? 6 : 9);
    bool thin = 100 * shape->area < (is_great ? GREAT_FILL_PERCENT : FILL_PERCENT) * width * height;
    return NOTCH_COST * int_max(0, shape->notches - free_notches) + THIN_ROOM_COST * thin +
           NARROW_COST * int_max(0, shape->narrow_cells - free_alcoves) + STRETCH_COST * int_max(0, stretch);
}

static int shapes_cost(const RoomSurvey *survey, const RoomMap *map, const CellGrid *cell_grid,
                       const RoomWishes *wishes)
{
    int great_area =
        (wishes->areas[wishes->rooms - 1] + wishes->areas[int_max(0, wishes->rooms - 2)]) * 9 / 20;
    int cost = 0;
    int shaped = 0;
    int figures = 0;
    for (int room = 1; room <= map->room_count; room++) {
        const RoomShape *shape = &survey->shapes[room];
        bool balanced = is_balanced(shape, map->sizes[room]);
        cost += shape_cost(shape, balanced, shape->area >= great_area, cell_grid);
        shaped += shape->notches > 0;
        figures += shape->notches > 0 && balanced;
    }
    /* An L is much the easiest shape to come by, so half are asked to be something else. */
    int sameness = abs(shaped - wishes->shaped_rooms) + int_max(0, wishes->shaped_rooms / 2 - figures);
    return cost + SAMENESS_COST * sameness;
}

/* In tiles. A room may miss its wished size by an eighth, since cells are coarse. */
static int sizes_cost(const RoomSurvey *survey, int rooms, const RoomWishes *wishes)
{
    int cost = 0;
    for (int i = 0; i < rooms; i++) {
        int area = survey->shapes[survey->by_area[i]].area;
        cost += int_max(0, abs(area - wishes->areas[i]) - wishes->areas[i] / 8);
    }
    return cost;
}

/* In tiles, roughly: how much would have to change. */
static int violation_of(const RoomSurvey *survey, int rooms, int floor, const RoomWishes *wishes)
{
    int largest = wishes->largest_room_share * floor / DECIMAL_ONE;
    int violation = int_max(0, wishes->least_floor - floor) + int_max(0, floor - wishes->most_floor);
    for (int room = 1; room <= rooms; room++) {
        int area = survey->shapes[room].area;
        violation += int_max(0, wishes->smallest_room - area) + int_max(0, area - largest) +
                     survey->shapes[room].tendril_cells;
    }
    int usual_room = wishes->areas[wishes->rooms / 2];
    return violation + usual_room * (abs(rooms - wishes->rooms) + abs(survey->clusters - 1));
}

Fitness room_fitness(const RoomMap *map, const RoomSurvey *survey, const CellGrid *cell_grid,
                     const RoomWishes *wishes)
{
    int floor = 0;
    int dug_bedrock = 0;
    for (int room = 1; room <= map->room_count; room++) {
        floor += survey->shapes[room].area;
        dug_bedrock += survey->shapes[room].dug_bedrock;
    }
    Fitness fitness = {.violation = violation_of(survey, map->room_count, floor, wishes)};
    if (fitness.violation > 0)
        return fitness;
    int missing_pairs =
        int_max(0, (wishes->rooms + cell_grid->island_count) * WISHED_NEIGHBOUR_TENTHS / 20 - survey->pairs);
    int missed_cells = sizes_cost(survey, map->room_count, wishes) *
                       (cell_grid->columns * cell_grid->rows - map->sizes[CELL_ROCK]) / int_max(floor, 1);
    fitness.objectives[OBJECTIVE_SHAPES] = -shapes_cost(survey, map, cell_grid, wishes);
    fitness.objectives[OBJECTIVE_SIZES] = -missed_cells;
    fitness.objectives[OBJECTIVE_OUTLINE] = -(dug_bedrock + missing_pairs);
    return fitness;
}
