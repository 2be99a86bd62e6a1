#include "gen/placement/infill.h"

#include "base/memory.h"
#include "gen/geometry/disjoint_sets.h"
#include "gen/regenerate/pinned_rooms.h"
#include "gen/templates/placement.h"

#include <limits.h>

enum { POPULATION = 16, MOST_PULLED_DOWN = 4, TRIES_PER_ROOM = 12, FEWEST_NEW_ROOMS = 2 };
/* The map may grow by a room's side, and further until it has so many tiles for each room. */
enum { MARGIN = 10, TILES_PER_ROOM = 70 };
/* An evaluation takes longer with every room, so beyond so many the budget shrinks. */
enum { BUDGETED_ROOMS = 40 };
enum { PIECE_COST = 12, MISSING_COST = 3, TILES_PER_COST = 10 };
/* The structure stage wants a choice of doors: so many tenths of a pair of neighbours for each new room. */
enum { WISHED_PAIR_TENTHS = 15 };

/* Hallways pack best, so only one new room in so many is rewarded for being one. */
enum { ROOMS_PER_HALLWAY = 4 };

enum { OBJECTIVE_CHARACTER, OBJECTIVE_WAYS, OBJECTIVE_EXTENT };
static const double OBJECTIVE_WEIGHTS[MOST_OBJECTIVES] = {1, 1, 1};

/* The genome: the new rooms, in the map's coordinates. They never overlap. */
typedef struct {
    int count;
    Placement rooms[INFILL_MOST_ROOMS];
} Quarter;

typedef struct {
    const PlacementModel *model;
    const Draft *draft;
    Level *map;     /* the pinned rooms; a genome is stamped on it while it is worked on */
    int first_id;   /* of the new rooms */
    Doorway *gates; /* the middle of each pinned wall */
    int gate_count;
    int rooms, great_halls; /* to be added */
    Point pinned_end;
    int *groups;
    /* By id. */
    Bounds *bounds;
    int *pieces, *met_by, *gaps;
} Infill;

static void stamp(Level *map, const Placement *room, int id)
{
    const Footprint *footprint = placement_footprint(room);
    for (int y = 0; y < footprint->height; y++) {
        int32_t *row = &map->rooms[point_index((Point){room->corner.x, room->corner.y + y}, map->width)];
        for (unsigned floor = footprint->rows[y]; floor; floor &= floor - 1)
            row[__builtin_ctz(floor)] = id;
    }
}

static void stamp_all(const Infill *infill, Level *map, const Quarter *quarter, bool stands)
{
    for (int i = 0; i < quarter->count; i++)
        stamp(map, &quarter->rooms[i], stands ? infill->first_id + i : 0);
}

static bool fits(const Level *map, const Placement *room)
{
    Bounds bounds = placement_bounds(room);
    if (bounds.start.x < 0 || bounds.start.y < 0 || bounds.end.x > map->width || bounds.end.y > map->height)
        return false;
    const Footprint *footprint = placement_footprint(room);
    for (int y = 0; y < footprint->height; y++) {
        const int32_t *row =
            &map->rooms[point_index((Point){room->corner.x, room->corner.y + y}, map->width)];
        for (unsigned floor = footprint->rows[y]; floor; floor &= floor - 1)
            if (row[__builtin_ctz(floor)])
                return false;
    }
    return true;
}

static int count_great_halls(const Quarter *quarter)
{
    int count = 0;
    for (int i = 0; i < quarter->count; i++)
        count += template_is(quarter->rooms[i].template, TEMPLATE_EVENT);
    return count;
}

static Doorway pick_host(const Infill *infill, const Quarter *quarter, Random *random)
{
    if (random_below(random, quarter->count + infill->first_id - 1) >= quarter->count)
        return infill->gates[random_below(random, infill->gate_count)];
    const Placement *room = &quarter->rooms[random_below(random, quarter->count)];
    return placement_door(room, random_below(random, room->template->door_count));
}

/* The quarter is stamped, and stays so. */
static void grow(const Infill *infill, Quarter *quarter, Random *random)
{
    const PlacementModel *model = infill->model;
    const int odds[] = {
        [TEMPLATE_NORMAL] = model->weights.odds.normal, [TEMPLATE_HALLWAY] = model->weights.odds.hallway};
    for (int tries = TRIES_PER_ROOM * (infill->rooms - quarter->count + 1);
         tries > 0 && quarter->count < infill->rooms; tries--) {
        int kind = int_max(TEMPLATE_NORMAL, random_weighted(random, odds, COUNT_OF(odds)));
        if (count_great_halls(quarter) < infill->great_halls && tries > TRIES_PER_ROOM)
            kind = TEMPLATE_EVENT;
        const Template *template =
            &model->library->items[model->members[kind][random_below(random, model->member_counts[kind])]];
        Doorway host = pick_host(infill, quarter, random);
        Placement room = placement_against(host, template, random_below(random, template->door_count));
        if (fits(infill->map, &room)) {
            stamp(infill->map, &room, infill->first_id);
            quarter->rooms[quarter->count++] = room;
        }
    }
}

static void create(void *context, void *genome, Random *random)
{
    const Infill *infill = context;
    Quarter *quarter = genome;
    quarter->count = 0;
    grow(infill, quarter, random);
    stamp_all(infill, infill->map, quarter, false);
}

static void mutate(void *context, void *genome, Random *random)
{
    const Infill *infill = context;
    Quarter *quarter = genome;
    int pulled = random_below(random, 2) ? 1 : random_between(random, 1, MOST_PULLED_DOWN);
    pulled = int_min(pulled, quarter->count);
    Point centre =
        pulled ? placement_spot(&quarter->rooms[random_below(random, quarter->count)]) : (Point){0};
    for (; pulled > 0; pulled--) {
        Placement *nearest = quarter->rooms;
        for (Placement *room = nearest; room < quarter->rooms + quarter->count; room++)
            if (point_distance(placement_spot(room), centre) <
                point_distance(placement_spot(nearest), centre))
                nearest = room;
        *nearest = quarter->rooms[--quarter->count];
    }
    stamp_all(infill, infill->map, quarter, true);
    grow(infill, quarter, random);
    stamp_all(infill, infill->map, quarter, false);
}

typedef struct {
    int neighbours, pairs;
} Meetings;

/* Joins the pieces of a new room and of the rooms that its template's doors open on. */
static Meetings meet(const Infill *infill, const Placement *room, int id)
{
    const Level *map = infill->map;
    Meetings meetings = {0};
    for (int door = 0; door < room->template->door_count; door++) {
        Doorway doorway = placement_door(room, door);
        Point beyond = point_step(doorway.tile, doorway.facing);
        int other =
            point_inside(beyond, map->width, map->height) ? map->rooms[point_index(beyond, map->width)] : 0;
        bool is_pinned = other < infill->first_id;
        if (!other || infill->met_by[other] == id ||
            (is_pinned && !pinned_rooms_takes_door(infill->draft, beyond)))
            continue;
        infill->met_by[other] = id;
        meetings.neighbours++;
        meetings.pairs += is_pinned ? 2 : 1; /* in halves, since a new room will count this pair too */
        sets_join(infill->pieces, id, other);
    }
    return meetings;
}

static int gap_between(Bounds a, Bounds b)
{
    return int_max(0, int_max(a.start.x - b.end.x, b.start.x - a.end.x)) +
           int_max(0, int_max(a.start.y - b.end.y, b.start.y - a.end.y));
}

/* For each piece beyond the first, and for how far each is from being joined by a new room. */
static int cost_of_pieces(const Infill *infill, int end_id)
{
    int pieces = 0;
    for (int id = 1; id < end_id; id++) {
        infill->pieces[id] = sets_find(infill->pieces, id);
        infill->gaps[id] = infill->map->width + infill->map->height;
        pieces += infill->pieces[id] == id;
    }
    if (pieces == 1)
        return 0;
    for (int id = infill->first_id; id < end_id; id++) {
        for (int other = 1; other < id; other++) {
            if (infill->pieces[id] == infill->pieces[other])
                continue;
            int gap = gap_between(infill->bounds[id], infill->bounds[other]);
            infill->gaps[infill->pieces[id]] = int_min(infill->gaps[infill->pieces[id]], gap);
            infill->gaps[infill->pieces[other]] = int_min(infill->gaps[infill->pieces[other]], gap);
        }
    }
    int cost = PIECE_COST * (pieces - 1);
    for (int id = 1; id < end_id; id++)
        cost += infill->pieces[id] == id ? infill->gaps[id] : 0;
    return cost;
}

static Point end_of(const Infill *infill, const Quarter *quarter)
{
    Bounds bounds = {.end = infill->pinned_end};
    for (int i = 0; i < quarter->count; i++)
        bounds = bounds_join(bounds, placement_bounds(&quarter->rooms[i]));
    return bounds.end;
}

/* As in gen/placement/fitness.c, but the frame begins at the map's corner, which cannot move. */
static double cost_of_extent(const Infill *infill, const Quarter *quarter)
{
    const PlacementWeights *weights = &infill->model->weights;
    int floor = 0;
    for (int i = 0; i < quarter->count; i++)
        floor += quarter->rooms[i].template->area;
    Point end = end_of(infill, quarter);
    int width = int_max(end.x, 3 * end.y / 2);
    int frame = (2 * width * width / 3 + end.x * end.y) / 2;
    return ((double)weights->area_cost * abs(floor - quarter->count * weights->room_area) +
            (double)weights->sprawl_cost * (frame - floor)) /
           TILES_PER_COST;
}

static Fitness evaluate(void *context, const void *genome)
{
    const Infill *infill = context;
    const Quarter *quarter = genome;
    const PlacementWeights *weights = &infill->model->weights;
    int end_id = infill->first_id + quarter->count;
    for (int id = 0; id < end_id; id++) {
        infill->pieces[id] = id < infill->first_id ? infill->groups[id] : id;
        infill->met_by[id] = 0;
    }
    Fitness fitness = {0};
    uint8_t uses[MOST_TEMPLATES] = {0};
    int half_pairs = 0;
    int hallways = 0;
    stamp_all(infill, infill->map, quarter, true);
    for (int i = 0; i < quarter->count; i++) {
        const Template *template = quarter->rooms[i].template;
        infill->bounds[infill->first_id + i] = placement_bounds(&quarter->rooms[i]);
        Meetings meetings = meet(infill, &quarter->rooms[i], infill->first_id + i);
        half_pairs += meetings.pairs;
        bool is_hallway = template_is(template, TEMPLATE_HALLWAY);
        if (is_hallway && ROOMS_PER_HALLWAY * hallways++ >= quarter->count)
            fitness.objectives[OBJECTIVE_CHARACTER] -= weights->loop_reward + weights->hallway_room_cost;
        else if (is_hallway)
            fitness.objectives[OBJECTIVE_CHARACTER] +=
                weights->hallway_rewards[int_min(meetings.neighbours, weights->hallway_reward_count - 1)] -
                weights->hallway_room_cost;
        else if (uses[template - infill->model->library->items]++ < weights->variety_uses)
            fitness.objectives[OBJECTIVE_CHARACTER] += weights->variety_reward;
    }
    stamp_all(infill, infill->map, quarter, false);
    int wished_pairs = quarter->count * WISHED_PAIR_TENTHS / 10;
    int pairs = int_min(half_pairs / 2, wished_pairs);
    fitness.objectives[OBJECTIVE_WAYS] = (double)weights->loop_reward * pairs;
    fitness.objectives[OBJECTIVE_EXTENT] = -cost_of_extent(infill, quarter);
    fitness.violation = cost_of_pieces(infill, end_id) +
                        MISSING_COST * (infill->rooms - quarter->count +
                                        abs(infill->great_halls - count_great_halls(quarter)));
    return fitness;
}

static bool is_pinned_wall(const Draft *draft, int room, Point tile, Direction facing)
{
    return pinned_rooms_room_at(draft, tile) == room && pinned_rooms_takes_door(draft, tile) &&
           !pinned_rooms_room_at(draft, point_step(tile, facing));
}

static void survey_pinned_rooms(Infill *infill)
{
    const Draft *draft = infill->draft;
    int capacity = 0;
    for (int tile = 0; tile < level_tile_count(infill->map); tile++) {
        Point at = point_at_index(tile, infill->map->width);
        int room = infill->map->rooms[tile];
        if (!room)
            continue;
        Bounds own = {at, {at.x + 1, at.y + 1}};
        infill->bounds[room] = infill->bounds[room].end.x ? bounds_join(infill->bounds[room], own) : own;
        for (Direction facing = NORTH; facing < DIRECTION_COUNT; facing++) {
            Direction along = facing == NORTH || facing == SOUTH ? EAST : SOUTH;
            if (!is_pinned_wall(draft, room, at, facing) ||
                is_pinned_wall(draft, room, point_step(at, direction_opposite(along)), facing))
                continue;
            Point last = at;
            while (is_pinned_wall(draft, room, point_step(last, along), facing))
                last = point_step(last, along);
            infill->gates = memory_reserve(infill->gates, &capacity, infill->gate_count + 1, sizeof(Doorway));
            infill->gates[infill->gate_count++] =
                (Doorway){{(at.x + last.x) / 2, (at.y + last.y) / 2}, facing};
        }
    }
}

static int count_pinned_halls(const PlacementModel *model, const Draft *draft)
{
    int least = INT_MAX;
    for (int i = 0; i < model->member_counts[TEMPLATE_EVENT]; i++)
        least = int_min(least, model->library->items[model->members[TEMPLATE_EVENT][i]].area);
    int *areas = pinned_rooms_areas(draft);
    int count = 0;
    for (int room = 1; room <= draft->pinned_count; room++)
        count += areas[room] >= least;
    free(areas);
    return count;
}

static Infill infill_new(const PlacementModel *model, InfillWishes wishes, const Draft *draft)
{
    Point size = {draft->pinned->width + MARGIN, draft->pinned->height + MARGIN};
    while (size.x * size.y < wishes.rooms * TILES_PER_ROOM)
        size = (Point){size.x + 3, size.y + 2};
    size = (Point){int_min(size.x, LEVEL_LARGEST_SIDE), int_min(size.y, LEVEL_LARGEST_SIDE)};
    int rooms = int_clamp(wishes.rooms - draft->pinned_count, FEWEST_NEW_ROOMS, INFILL_MOST_ROOMS);
    int ids = draft->pinned_count + 1 + rooms;
    Infill infill = {
        .model = model,
        .draft = draft,
        .map = pinned_rooms_new(draft, size),
        .first_id = draft->pinned_count + 1,
        .rooms = rooms,
        .great_halls = int_clamp(wishes.great_halls - count_pinned_halls(model, draft), 0, rooms / 2),
        .pinned_end = pinned_rooms_size(draft, (Point){0}),
        .groups = pinned_rooms_groups(draft),
        .bounds = memory_new(ids, sizeof(Bounds)),
        .pieces = memory_new(ids, sizeof(int)),
        .met_by = memory_new(ids, sizeof(int)),
        .gaps = memory_new(ids, sizeof(int)),
    };
    survey_pinned_rooms(&infill);
    return infill;
}

static void infill_free(Infill *infill)
{
    level_free(infill->map);
    free(infill->gates);
    free(infill->groups);
    free(infill->bounds);
    free(infill->pieces);
    free(infill->met_by);
    free(infill->gaps);
}

static Level *lay_tiles(void *context, Member member, const Draft *draft)
{
    const Infill *infill = context;
    Level *level = pinned_rooms_new(draft, end_of(infill, member.genome));
    stamp_all(infill, level, member.genome, true);
    return level;
}

static const FrontPreview FRONT_PREVIEW = {
    "Building around the pinned rooms",
    {[OBJECTIVE_CHARACTER] = "Character", [OBJECTIVE_WAYS] = "Ways", [OBJECTIVE_EXTENT] = "Extent"},
    OBJECTIVE_WEIGHTS,
    lay_tiles,
};

bool infill_build(const PlacementModel *model, InfillWishes wishes, Draft *draft, Error *error)
{
    Infill infill = infill_new(model, wishes, draft);
    if (infill.gate_count == 0)
        infill.rooms = infill.great_halls = 0;
    int budget = (int)((int64_t)wishes.evaluations * BUDGETED_ROOMS /
                       int_max(BUDGETED_ROOMS, infill.rooms + draft->pinned_count));
    Problem problem = {sizeof(Quarter), create, mutate, evaluate, &infill};
    Nsga2 *search = draft_evolve(draft, &problem, POPULATION, int_max(budget, POPULATION), &FRONT_PREVIEW);
    if (search)
        draft->level = lay_tiles(&infill, nsga2_choose(search, OBJECTIVE_WEIGHTS), draft);
    nsga2_free(search);
    infill_free(&infill);
    /* What the search left apart gets a corridor. */
    return draft->level && pinned_rooms_join(draft, error);
}
