#include "base/search.h"

#include "base/memory.h"
#include "base/numbers.h"

void search_free(Search *search)
{
    free(search->reached);
    free(search->marks);
    free(search->deferred);
    free(search->heap);
    *search = (Search){0};
}

static SearchMark *mark_at(const Search *search, Point tile)
{
    return &search->marks[point_index(tile, search->width)];
}

static void begin(Search *search, Maze maze, Point start)
{
    int tiles = maze.width * maze.height;
    if (!search->marks || tiles > search->capacity || search->round == UINT32_MAX) {
        search_free(search);
        search->heap = NULL; /* as it is already, but the analyser cannot see that */
        search->capacity = tiles;
        search->marks = memory_new(tiles, sizeof *search->marks);
        search->reached = memory_new(tiles, sizeof *search->reached);
        search->deferred = memory_new(tiles, sizeof *search->deferred);
    }
    search->width = maze.width;
    search->height = maze.height;
    *mark_at(search, start) = (SearchMark){.round = ++search->round};
    search->reached[0] = start;
    search->reached_count = 1;
}

static SearchEntry entry_of(int estimate, Point tile)
{
    return (uint64_t)estimate << 32 | (uint64_t)tile.y << 16 | (uint64_t)tile.x;
}

static void heap_push(Search *search, SearchEntry entry)
{
    if (!search->heap || search->heap_count == search->heap_capacity)
        search->heap =
            memory_reserve(search->heap, &search->heap_capacity, search->heap_count + 1, sizeof entry);
    int place = search->heap_count++;
    for (; place > 0 && entry < search->heap[(place - 1) / 2]; place = (place - 1) / 2)
        search->heap[place] = search->heap[(place - 1) / 2];
    search->heap[place] = entry;
}

static SearchEntry heap_pop(Search *search)
{
    SearchEntry *heap = search->heap;
    SearchEntry first = heap[0];
    SearchEntry last = heap[--search->heap_count];
    int place = 0;
    for (int child = 1; child < search->heap_count; place = child, child = 2 * child + 1) {
        child += child + 1 < search->heap_count && heap[child + 1] < heap[child];
        if (heap[child] >= last)
            break;
        heap[place] = heap[child];
    }
    heap[place] = last;
    return first;
}

static void astar_by_cost(Search *search, Maze maze, Point goal, int most_steps)
{
    Point start = search->reached[0];
    search->reached_count = search->heap_count = 0;
    heap_push(search, entry_of(point_distance(start, goal), start));
    while (search->heap_count > 0) {
        SearchEntry entry = heap_pop(search);
        Point tile = {(uint16_t)entry, (uint16_t)(entry >> 16)};
        SearchMark here = *mark_at(search, tile);
        if ((int)(entry >> 32) != here.steps + point_distance(tile, goal))
            continue; /* a cheaper way came after this entry */
        if (point_equal(tile, goal))
            return;
        for (unsigned exits = maze.cells[point_index(tile, maze.width)] & MAZE_EXITS; exits;
             exits &= exits - 1) {
            Direction way = (Direction)__builtin_ctz(exits);
            Point next = point_step(tile, way);
            SearchMark *mark = mark_at(search, next);
            int steps = here.steps + maze_cost(maze.cells[point_index(next, maze.width)]);
            int estimate = steps + point_distance(next, goal);
            if (estimate > most_steps || (mark->round == here.round && mark->steps <= steps))
                continue;
            heap_push(search, entry_of(estimate, next));
            *mark = (SearchMark){here.round, steps, 0, (uint8_t)way};
        }
    }
}

/* A step costs the same from every side, so the first way found to a tile is a cheapest one. The tile then
 * goes round the queue until the flood has come as far. */
static void flood_by_cost(Search *search, Maze maze, int most_steps, SearchFilter goes_on,
                          const void *context)
{
    const int strides[DIRECTION_COUNT] = {-maze.width, 1, maze.width, -1};
    SearchMark *marks = search->marks;
    Point *waiting = search->deferred;
    Point *reached = search->reached;
    int count = 1;
    int waiting_count = 0;
    for (int head = 0, level = 1; level <= most_steps && (head < count || waiting_count > 0); level++) {
        for (; head < count; head++) {
            int index = point_index(reached[head], maze.width);
            SearchMark here = marks[index];
            if (head > 0 && goes_on && !goes_on(context, reached[head]))
                continue;
            for (unsigned exits = maze.cells[index] & MAZE_EXITS; exits; exits &= exits - 1) {
                Direction way = (Direction)__builtin_ctz(exits);
                SearchMark *mark = &marks[index + strides[way]];
                MazeCell cell = maze.cells[index + strides[way]];
                SearchMark offer = {here.round, here.steps + maze_cost(cell),
                                    (uint16_t)(here.avoided + !!(cell & MAZE_AVOID)), (uint8_t)way};
                bool is_new = mark->round != here.round;
                if (is_new ? offer.steps > most_steps
                           : offer.steps != mark->steps || offer.avoided >= mark->avoided)
                    continue;
                if (is_new)
                    waiting[waiting_count++] = point_step(reached[head], way);
                *mark = offer;
            }
        }
        int kept = 0;
        for (int i = 0; i < waiting_count; i++)
            *(marks[point_index(waiting[i], maze.width)].steps == level ? &reached[count++]
                                                                        : &waiting[kept++]) = waiting[i];
        waiting_count = kept;
    }
    search->reached_count = count;
}

void search_flood(Search *search, Maze maze, Point start, int most_steps, SearchFilter goes_on,
                  const void *context)
{
    begin(search, maze, start);
    if (maze.has_costs) {
        flood_by_cost(search, maze, most_steps, goes_on, context);
        return;
    }
    /* Held apart from the Search, which the compiler must otherwise assume that each mark could change. */
    const int strides[DIRECTION_COUNT] = {-maze.width, 1, maze.width, -1};
    SearchMark *marks = search->marks;
    Point *reached = search->reached;
    int count = 1;
    for (int head = 0; head < count; head++) {
        Point tile = reached[head];
        int index = point_index(tile, maze.width);
        SearchMark here = marks[index];
        if (here.steps >= most_steps)
            break;
        if (head > 0 && goes_on && !goes_on(context, tile))
            continue;
        for (unsigned exits = maze.cells[index] & MAZE_EXITS; exits; exits &= exits - 1) {
            Direction way = (Direction)__builtin_ctz(exits);
            SearchMark *mark = &marks[index + strides[way]];
            bool is_new = mark->round != here.round;
            if (!is_new && mark->steps <= here.steps)
                continue;
            uint16_t avoided = (uint16_t)(here.avoided + !!(maze.cells[index + strides[way]] & MAZE_AVOID));
            if (is_new)
                reached[count++] = point_step(tile, way);
            if (is_new || avoided < mark->avoided)
                *mark = (SearchMark){here.round, here.steps + 1, avoided, (uint8_t)way};
        }
    }
    search->reached_count = count;
}

/* A step changes the estimate (steps so far plus distance left) by 0 or 2, so two stacks do the work of a
 * priority queue: one for the current estimate and one for the next. A tile enters each at most once. */
int search_astar_within(Search *search, Maze maze, Point start, Point goal, int most_steps)
{
    begin(search, maze, start);
    if (maze.has_costs) {
        astar_by_cost(search, maze, goal, most_steps);
        return search_steps(search, goal);
    }
    search->reached_count = 0;
    Point *now = search->reached;
    Point *later = search->deferred;
    int now_count = 1;
    for (int estimate = point_distance(start, goal); now_count > 0 && estimate <= most_steps; estimate += 2) {
        int later_count = 0;
        while (now_count > 0) {
            Point tile = now[--now_count];
            int steps = mark_at(search, tile)->steps;
            int left = point_distance(tile, goal);
            if (steps + left != estimate)
                continue; /* a shorter way came after this entry */
            if (left == 0)
                return steps;
            unsigned exits = maze.cells[point_index(tile, maze.width)];
            for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
                if (!(exits >> way & 1U))
                    continue;
                Point next = point_step(tile, way);
                SearchMark *mark = mark_at(search, next);
                if (mark->round == search->round && mark->steps <= steps + 1)
                    continue;
                *mark = (SearchMark){search->round, steps + 1, 0, (uint8_t)way};
                if (point_distance(next, goal) < left)
                    now[now_count++] = next;
                else
                    later[later_count++] = next;
            }
        }
        Point *emptied = now;
        now = later;
        later = emptied;
        now_count = later_count;
    }
    return SEARCH_UNREACHED;
}

int search_astar(Search *search, Maze maze, Point start, Point goal)
{
    return search_astar_within(search, maze, start, goal, SEARCH_ANY_DISTANCE);
}

int search_avoided(const Search *search, Point tile)
{
    return mark_at(search, tile)->avoided;
}

Point search_came_from(const Search *search, Point tile)
{
    return point_step(tile, direction_opposite((Direction)mark_at(search, tile)->entered_by));
}

int search_path(const Search *search, Point goal, Point *path, int capacity)
{
    int length = 0;
    for (Point tile = goal; search_steps(search, tile) > 0; length++)
        tile = search_came_from(search, tile);
    Point tile = goal;
    for (int step = length; step > 0; step--) {
        if (step <= capacity)
            path[step - 1] = tile;
        tile = search_came_from(search, tile);
    }
    return int_clamp(length, 0, capacity);
}
