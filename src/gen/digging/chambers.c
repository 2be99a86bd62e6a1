#include "gen/digging/chambers.h"

#include "base/numbers.h"

/* The columns or rows that two boxes share; `last` is below `first` if there are none. */
typedef struct {
    int first, last;
} Span;

static Span shared_columns(Box a, Box b)
{
    return (Span){int_max(a.left, b.left), int_min(a.left + a.width, b.left + b.width) - 1};
}

static Span shared_rows(Box a, Box b)
{
    return (Span){int_max(a.top, b.top), int_min(a.top + a.height, b.top + b.height) - 1};
}

int chambers_gap(Box a, Box b)
{
    Span columns = shared_columns(a, b);
    Span rows = shared_rows(a, b);
    int across = int_max(columns.first - columns.last, 0);
    int down = int_max(rows.first - rows.last, 0);
    /* A bend starts from the middles of two walls. */
    return across && down ? across + down + int_min(a.width + b.height, a.height + b.width) / 2
                          : int_max(across + down - 1, 0);
}

static void dig_straight(Ground *ground, Point from, Point to)
{
    while (!point_equal(from, to)) {
        from = point_step(from, point_direction(from, to));
        ground_dig(ground, from);
    }
}

void chambers_join(Ground *ground, Box a, Box b, Random *random)
{
    Point from = box_middle(a);
    Point to = box_middle(b);
    Span columns = shared_columns(a, b);
    Span rows = shared_rows(a, b);
    if (columns.first <= columns.last)
        from.x = to.x = (columns.first + columns.last) / 2;
    else if (rows.first <= rows.last)
        from.y = to.y = (rows.first + rows.last) / 2;
    Point bend = random_below(random, 2) ? (Point){from.x, to.y} : (Point){to.x, from.y};
    dig_straight(ground, from, bend);
    dig_straight(ground, bend, to);
}

/* Every third tile from both ends inwards, so that a row is symmetric and no two pillars touch. */
static bool holds_pillar(int place, int length)
{
    int from_end = int_min(place, length - 1 - place);
    return from_end % 3 == 1 && 2 * from_end + 2 != length;
}

void chamber_raise_pillars(Ground *ground, Box box)
{
    if (int_min(box.width, box.height) < 5 || int_max(box.width, box.height) < 6)
        return;
    for (int y = 1; y < box.height - 1; y++) {
        for (int x = 1; x < box.width - 1; x++) {
            bool by_long_wall =
                box.width >= box.height ? y == 1 || y == box.height - 2 : x == 1 || x == box.width - 2;
            if (by_long_wall && holds_pillar(x, box.width) && holds_pillar(y, box.height))
                ground->tiles[(box.top + y) * ground->width + box.left + x] = GROUND_ROCK;
        }
    }
}

void chamber_cut_corners(Ground *ground, Box box)
{
    if (int_min(box.width, box.height) < 4 || int_max(box.width, box.height) < 5)
        return;
    for (int corner = 0; corner < 4; corner++) {
        bool east = corner % 2;
        bool south = corner / 2;
        Point tile = {box.left + (east ? box.width - 1 : 0), box.top + (south ? box.height - 1 : 0)};
        if (ground_at(ground, point_step(tile, east ? EAST : WEST)) == GROUND_ROCK &&
            ground_at(ground, point_step(tile, south ? SOUTH : NORTH)) == GROUND_ROCK)
            ground->tiles[point_index(tile, ground->width)] = GROUND_ROCK;
    }
}
