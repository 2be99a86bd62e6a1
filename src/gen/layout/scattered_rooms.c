#include "gen/layout/scattered_rooms.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "gen/digging/chambers.h"
#include "gen/digging/excavation.h"
#include "gen/geometry/box_index.h"
#include "gen/geometry/delaunay.h"
#include "gen/preview.h"

typedef enum { JOIN_DELAUNAY, JOIN_DISTANCE } Joining;

typedef struct {
    Excavation excavation;
    int chambers, radius;
    int minimum_room_size, maximum_room_size, room_gap;
    Joining joining;
    Decimal loop_share;
    int corridor_distance;
} Settings;

enum { MOST_CHAMBERS = 1500, MOST_PUSHES = 120 };

static const char *const JOINING_NAMES[] = {"delaunay", "distance", NULL};

static const Parameter PARAMETERS[] = {
    EXCAVATION_SIZE(Settings, 44, 34),
    {PARAMETER(Settings, chambers), PARAMETER_WHOLE, 0, MOST_CHAMBERS, 0,
     "Exactly this many; 0 follows the map's size"},
    {PARAMETER(Settings, radius), PARAMETER_WHOLE, 0, 128, 0,
     "Of the circle in which they start; 0 for an ellipse that follows the map's size"},
    {PARAMETER(Settings, minimum_room_size), PARAMETER_WHOLE, 2, 20, 3, "Shortest side of a chamber"},
    {PARAMETER(Settings, maximum_room_size), PARAMETER_WHOLE, 3, 40, 7, "Longest side of a chamber"},
    {PARAMETER(Settings, room_gap), PARAMETER_WHOLE, 0, 10, 2, "Tiles between two chambers, at least"},
    {PARAMETER(Settings, joining), PARAMETER_CHOICE, 0, JOIN_DISTANCE, JOIN_DELAUNAY,
     "By a spanning tree of the triangulation with some loops, or all chambers that are near", JOINING_NAMES},
    {PARAMETER(Settings, loop_share), PARAMETER_DECIMAL, 0, 1000, 300,
     "Chance that a near pair of the triangulation is joined besides the tree"},
    {PARAMETER(Settings, corridor_distance), PARAMETER_WHOLE, 1, 40, 9,
     "Between the middles of two chambers that count as near, at most"},
    EXCAVATION_FINISH(Settings, 40),
    {0},
};

/* Of the map, for the chambers with their gaps. */
enum { USUAL_COVER = 680 };

typedef struct {
    Box *boxes;
    int count, gap, longest_side;
} Heap;

static int usual_count(const Settings *settings, int longest_side, int gap)
{
    int twice_side = settings->minimum_room_size + longest_side + 2 * gap;
    const Excavation *excavation = &settings->excavation;
    return decimal_times(USUAL_COVER, (excavation->width + gap) * (excavation->height + gap)) * 4 /
           (twice_side * twice_side);
}

/* On a small map chambers shrink, so that there are enough of them. */
static Heap plan_heap(const Settings *settings)
{
    const Excavation *excavation = &settings->excavation;
    Heap heap = {.count = settings->chambers, .gap = settings->room_gap};
    heap.longest_side = int_min(settings->maximum_room_size, int_min(excavation->width, excavation->height));
    if (heap.count)
        return heap;
    while (heap.longest_side > settings->minimum_room_size + 1 &&
           usual_count(settings, heap.longest_side, heap.gap) <= excavation->least_rooms)
        heap.longest_side--;
    heap.count =
        int_clamp(usual_count(settings, heap.longest_side, heap.gap), excavation->least_rooms, MOST_CHAMBERS);
    return heap;
}

static void keep_on_map(Box *box, const Excavation *excavation)
{
    box->left = int_clamp(box->left, 0, excavation->width - box->width);
    box->top = int_clamp(box->top, 0, excavation->height - box->height);
}

static void scatter(Heap *heap, const Settings *settings, Random *random)
{
    const Excavation *excavation = &settings->excavation;
    int64_t across = settings->radius ? settings->radius : excavation->width * 9 / 20;
    int64_t down = settings->radius ? settings->radius : excavation->height * 9 / 20;
    for (int i = 0; i < heap->count; i++) {
        Point at;
        do {
            at.x = random_between(random, (int)-across, (int)across);
            at.y = random_between(random, (int)-down, (int)down);
        } while (down * down * at.x * at.x + across * across * at.y * at.y > across * across * down * down);
        Box *box = &heap->boxes[i];
        box->width = random_between(random, settings->minimum_room_size, heap->longest_side);
        box->height = random_between(random, settings->minimum_room_size, heap->longest_side);
        box->left = (excavation->width - box->width) / 2 + at.x;
        box->top = (excavation->height - box->height) / 2 + at.y;
        keep_on_map(box, excavation);
    }
}

/* One of the two gives way by a tile, more likely along the axis on which they overlap less. */
static bool push_pair(Box *a, Box *b, int gap, const Excavation *excavation, Random *random)
{
    int across = int_min(a->left + a->width - b->left, b->left + b->width - a->left) + gap;
    int down = int_min(a->top + a->height - b->top, b->top + b->height - a->top) + gap;
    if (across <= 0 || down <= 0)
        return false;
    Box *moved = random_below(random, 2) ? a : b;
    const Box *fixed = moved == a ? b : a;
    bool sideways = random_below(random, across * across + down * down) < down * down;
    int away = sideways ? int_order(2 * moved->left + moved->width, 2 * fixed->left + fixed->width)
                        : int_order(2 * moved->top + moved->height, 2 * fixed->top + fixed->height);
    *(sideways ? &moved->left : &moved->top) += away ? away : 2 * random_below(random, 2) - 1;
    keep_on_map(moved, excavation);
    return true;
}

/* Later chambers cover earlier ones. Their numbers are those of ground_sketch. */
static Level *sketch_heap(const Heap *heap, const Excavation *excavation)
{
    Level *sketch = level_new(excavation->width, excavation->height);
    for (int i = 0; i < heap->count; i++) {
        Box box = heap->boxes[i];
        for (int y = box.top; y < box.top + box.height; y++)
            for (int x = box.left; x < box.left + box.width; x++)
                sketch->rooms[y * sketch->width + x] = i + 2;
    }
    return sketch;
}

static void refile(BoxIndex *index, int number, Box before, Box after)
{
    if (before.left == after.left && before.top == after.top)
        return;
    box_index_toggle(index, number, before);
    box_index_toggle(index, number, after);
}

static bool push_from_earlier(Heap *heap, BoxIndex *index, int a, const Excavation *excavation,
                              Random *random)
{
    Box *boxes = heap->boxes;
    Box filed = boxes[a];
    bool pushed = false;
    for (int b = 0; (b = box_index_next(index, boxes[a], b, a)) < a; b++) {
        Box before = boxes[b];
        pushed |= push_pair(&boxes[a], &boxes[b], heap->gap, excavation, random);
        refile(index, b, before, boxes[b]);
    }
    refile(index, a, filed, boxes[a]);
    return pushed;
}

static void push_apart(Heap *heap, const Excavation *excavation, Draft *draft)
{
    BoxIndex index =
        box_index_new(excavation->width, excavation->height, heap->count, heap->longest_side + heap->gap);
    for (int i = 0; i < heap->count; i++)
        box_index_toggle(&index, i, heap->boxes[i]);
    bool pushed = true;
    for (int round = 0; round < MOST_PUSHES && pushed && draft_report(draft, round, 2 * MOST_PUSHES);
         round++) {
        if (preview_open_due(draft, round))
            preview_sketch(draft, round ? "Pushing the chambers apart" : "Heaping up chambers",
                           sketch_heap(heap, excavation));
        pushed = false;
        for (int a = 0; a < heap->count; a++)
            pushed |= push_from_earlier(heap, &index, a, excavation, &draft->random);
    }
    box_index_free(&index);
}

/* A chamber that is still jammed is built with a narrower gap, or else left out. */
static void build_chambers(Heap *heap, Ground *ground)
{
    for (int i = 0; i < heap->count; i++) {
        if (ground_has_space(ground, heap->boxes[i], int_min(heap->gap, 1))) {
            heap->boxes[ground->chamber_count] = heap->boxes[i];
            ground_add_chamber(ground, heap->boxes[i]);
        }
    }
    heap->count = ground->chamber_count;
}

/* There are seldom more than three corridors for two chambers. */
static void dig_corridor(Ground *ground, Box a, Box b, int dug, int chambers, Draft *draft)
{
    chambers_join(ground, a, b, &draft->random);
    if (preview_due(draft, dug, chambers + chambers / 2))
        excavation_show(ground, "Digging a corridor", draft);
}

static bool are_near(const Settings *settings, Box a, Box b)
{
    int most = settings->corridor_distance;
    return squared_distance(box_middle(a), box_middle(b)) <= most * most;
}

static void join_by_delaunay(const Heap *heap, const Settings *settings, Ground *ground, Draft *draft)
{
    Random *random = &draft->random;
    int dug = 0;
    Point *middles = memory_new(heap->count, sizeof *middles);
    for (int i = 0; i < heap->count; i++)
        middles[i] = box_middle(heap->boxes[i]);
    GraphEdges edges = delaunay_edges(middles, heap->count);
    for (GraphEdge *edge = edges.items; edge < edges.items + edges.count; edge++)
        edge->weight = chambers_gap(heap->boxes[edge->ends[0]], heap->boxes[edge->ends[1]]);
    spanning_tree_mark(edges, heap->count);
    for (const GraphEdge *edge = edges.items; edge < edges.items + edges.count; edge++) {
        Box a = heap->boxes[edge->ends[0]];
        Box b = heap->boxes[edge->ends[1]];
        if (edge->in_tree ||
            (are_near(settings, a, b) && random_below(random, DECIMAL_ONE) < settings->loop_share))
            dig_corridor(ground, a, b, dug++, heap->count, draft);
    }
    free(edges.items);
    free(middles);
}

static void join_by_distance(const Heap *heap, const Settings *settings, Ground *ground, Draft *draft)
{
    int dug = 0;
    for (int a = 0; a < heap->count; a++)
        for (int b = 0; b < a; b++)
            if (are_near(settings, heap->boxes[a], heap->boxes[b]))
                dig_corridor(ground, heap->boxes[a], heap->boxes[b], dug++, heap->count, draft);
}

static bool run(const void *stage_settings, Draft *draft, Error *error)
{
    const Settings *settings = stage_settings;
    const Excavation *excavation = &settings->excavation;
    Ground ground = ground_new(excavation->width, excavation->height);
    Heap heap = plan_heap(settings);
    heap.boxes = memory_new(heap.count, sizeof *heap.boxes);
    scatter(&heap, settings, &draft->random);
    push_apart(&heap, excavation, draft);
    build_chambers(&heap, &ground);
    excavation_show(&ground, "Building the chambers that came apart", draft);
    if (heap.count < settings->chambers) {
        free(heap.boxes);
        ground_free(&ground);
        return error_set(error,
                         "chambers: only %d of %d came apart; lower chambers, maximum_room_size or room_gap, "
                         "or raise radius, width or height",
                         heap.count, settings->chambers);
    }
    if (settings->joining == JOIN_DELAUNAY)
        join_by_delaunay(&heap, settings, &ground, draft);
    else
        join_by_distance(&heap, settings, &ground, draft);
    excavation_connect(excavation, &ground, draft);
    for (int i = 0; i < heap.count; i++)
        chamber_cut_corners(&ground, heap.boxes[i]);
    excavation_show(&ground, "Cutting corners", draft);
    free(heap.boxes);
    return excavation_finish(excavation, &ground, "raise chambers or lower the room sizes", draft, error);
}

static bool check(const void *stage_settings, LayoutSize *layout_size, Error *error)
{
    const Settings *settings = stage_settings;
    const Excavation *excavation = &settings->excavation;
    if (!excavation_check_sides(excavation, settings->minimum_room_size, settings->maximum_room_size, error))
        return false;
    int pitch = settings->minimum_room_size + int_min(settings->room_gap, 1);
    int most = ((excavation->width + 1) / pitch) * ((excavation->height + 1) / pitch);
    if (settings->chambers > most)
        return error_set(error, "chambers: %d do not fit in %dx%d, which holds %d at most",
                         settings->chambers, excavation->width, excavation->height, most);
    Heap heap = plan_heap(settings);
    int twice_side = settings->minimum_room_size + heap.longest_side;
    return excavation_check(excavation,
                            int_min(heap.count * twice_side * twice_side / 4, excavation_tiles(excavation)),
                            layout_size, error);
}

const Stage SCATTERED_ROOMS = {
    .kind = STAGE_LAYOUT,
    .name = "scatter",
    .about = "Chambers are heaped up, pushed apart and joined by corridors.",
    .activity = "Pushing tombs apart",
    .parameters = PARAMETERS,
    .settings_size = sizeof(Settings),
    .check = check,
    .run = run,
};
