#include "level/metrics/metrics.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "base/schema.h"
#include "base/search.h"
#include "level/walk.h"

#include <math.h>

static const Field METRIC_FIELDS[] = {
    {FIELD(Metrics, width), .kind = FIELD_INT},
    {FIELD(Metrics, height), .kind = FIELD_INT},
    {FIELD(Metrics, rooms), .kind = FIELD_INT},
    {FIELD(Metrics, floor_tiles), .kind = FIELD_INT},
    {FIELD(Metrics, smallest_room), .kind = FIELD_INT},
    {FIELD(Metrics, largest_room), .kind = FIELD_INT},
    {FIELD(Metrics, doors), .kind = FIELD_INT},
    {FIELD(Metrics, locks), .kind = FIELD_INT},
    {FIELD(Metrics, keys), .kind = FIELD_INT},
    {FIELD(Metrics, secret_doors), .kind = FIELD_INT},
    {FIELD(Metrics, loops), .kind = FIELD_INT},
    {FIELD(Metrics, dead_end_rooms), .kind = FIELD_INT},
    {FIELD(Metrics, monsters), .kind = FIELD_INT},
    {FIELD(Metrics, bosses), .kind = FIELD_INT},
    {FIELD(Metrics, items), .kind = FIELD_INT},
    {FIELD(Metrics, key_rounds), .kind = FIELD_INT},
    {FIELD(Metrics, solution_path), .kind = FIELD_INT},
    {FIELD(Metrics, solution_rooms), .kind = FIELD_INT},
    {FIELD(Metrics, dead_ends), .kind = FIELD_INT},
    {FIELD(Metrics, unreachable), .kind = FIELD_INT},
    {0},
};

static void measure_rooms(const FloorPlan *plan, Metrics *metrics)
{
    metrics->rooms = plan->room_count;
    metrics->smallest_room = plan->rooms[0].tile_count;
    for (int i = 0; i < plan->room_count; i++) {
        const Room *room = &plan->rooms[i];
        metrics->floor_tiles += room->tile_count;
        metrics->smallest_room = int_min(metrics->smallest_room, room->tile_count);
        metrics->largest_room = int_max(metrics->largest_room, room->tile_count);
        metrics->dead_end_rooms += room->link_count == 1;
    }
    for (int i = 0; i < plan->link_count; i++) {
        metrics->doors += !plan->links[i].is_border;
        metrics->locks += plan->links[i].key != NO_KEY;
        metrics->secret_doors += plan->links[i].kind == DOOR_SECRET;
    }
    metrics->loops = plan->link_count - plan->room_count + 1;
}

static void count_content(const Level *level, Metrics *metrics)
{
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        const Entity *entity = level_entity(level, level->content[tile]);
        if (!entity)
            continue;
        metrics->monsters += entity->kind == ENTITY_MONSTER;
        metrics->bosses += entity->kind == ENTITY_BOSS;
        metrics->keys += entity->kind == ENTITY_KEY;
        metrics->items += entity->kind == ENTITY_ITEM;
    }
}

static void open_exits(const FloorPlan *plan, const bool *held, MazeCell *cells)
{
    for (int tile = 0; tile < plan->width * plan->height; tile++) {
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
            int edge = plan->edges[tile][way];
            const Link *link = edge >= 0 ? &plan->links[edge] : NULL;
            if (edge == EDGE_INSIDE ||
                (link && link->kind != DOOR_SECRET && (link->key == NO_KEY || held[link->key])))
                cells[tile] |= (MazeCell)(1U << way);
        }
    }
}

/* The orb if the flood reached it, else the nearest key not yet held, which `key` then names. */
static Point next_button_action(const Level *level, const FloorPlan *plan, const Search *flood,
                                const bool *held, int *key)
{
    Point button_action = flood->reached[0];
    *key = NO_KEY;
    for (int i = flood->reached_count - 1; i >= 0; i--) {
        const Entity *entity =
            level_entity(level, level->content[point_index(flood->reached[i], level->width)]);
        if (entity && entity->kind == ENTITY_ORB) {
            *key = NO_KEY;
            return flood->reached[i];
        }
        if (entity && entity->kind == ENTITY_KEY && !held[floor_plan_key(plan, entity->key)]) {
            *key = floor_plan_key(plan, entity->key);
            button_action = flood->reached[i];
        }
    }
    return button_action;
}

static Point entrance_of(const FloorPlan *plan)
{
    const Room *start = &plan->rooms[plan->start_room];
    return start->tiles[start->tile_count / 2];
}

static void measure_tiles(const FloorPlan *plan, Metrics *metrics)
{
    int tiles = plan->width * plan->height;
    MazeCell *cells = memory_new(tiles, sizeof *cells);
    Maze maze = maze_of_plan(plan, cells);
    Search search = {0};
    MazeMeasures measures = maze_measure(&search, maze, entrance_of(plan), entrance_of(plan));
    metrics->dead_ends = measures.dead_ends;
    metrics->unreachable = measures.unreachable;
    Surveyor *surveyor = surveyor_new(tiles);
    metrics->attributes = attributes_of_maze(surveyor, maze);
    surveyor_free(surveyor);
    search_free(&search);
    free(cells);
}

Point *level_solution(const Level *level, const FloorPlan *plan, int *tile_count)
{
    int tiles = level_tile_count(level);
    MazeCell *cells = memory_new(tiles, sizeof *cells);
    bool *held = memory_new(plan->key_count, sizeof *held);
    Search search = {0};
    int capacity = 0;
    Point *path = memory_reserve(NULL, &capacity, 1, sizeof *path);
    path[0] = entrance_of(plan);
    *tile_count = 1;
    for (;;) {
        open_exits(plan, held, cells);
        search_flood(&search, (Maze){plan->width, plan->height, .cells = cells}, path[*tile_count - 1],
                     SEARCH_ANY_DISTANCE, NULL, NULL);
        int key = NO_KEY;
        Point button_action = next_button_action(level, plan, &search, held, &key);
        int steps = search_steps(&search, button_action);
        path = memory_reserve(path, &capacity, *tile_count + steps, sizeof *path);
        *tile_count += search_path(&search, button_action, path + *tile_count, steps);
        if (key == NO_KEY)
            break;
        held[key] = true;
    }
    search_free(&search);
    free(held);
    free(cells);
    return path;
}

static void measure_solution(const Level *level, const FloorPlan *plan, Metrics *metrics)
{
    int count = 0;
    Point *path = level_solution(level, plan, &count);
    bool *crossed = memory_new(plan->room_count, sizeof *crossed);
    metrics->solution_path = count - 1;
    for (int i = 0; i < count; i++) {
        bool *room = &crossed[floor_plan_room_at(plan, path[i])];
        metrics->solution_rooms += !*room;
        *room = true;
    }
    free(crossed);
    free(path);
}

Metrics level_measure(const Level *level)
{
    Metrics metrics = {.width = level->width, .height = level->height};
    FloorPlan *plan = floor_plan_new(level, NULL);
    measure_rooms(plan, &metrics);
    count_content(level, &metrics);
    measure_solution(level, plan, &metrics);
    measure_tiles(plan, &metrics);
    metrics.scores = room_scores_of(level, plan);
    int *rounds = walk_rounds(level, plan, WITHOUT_SECRET_DOORS);
    metrics.key_rounds = rounds[plan->goal_room];
    free(rounds);
    floor_plan_free(plan);
    return metrics;
}

static void write_rounded(cJSON *object, const char *name, double value)
{
    cJSON_AddItemToObject(object, name,
                          isnan(value) ? cJSON_CreateNull() : cJSON_CreateNumber(round(1e6 * value) / 1e6));
}

void metrics_write(const Metrics *metrics, cJSON *object)
{
    schema_write(METRIC_FIELDS, metrics, object);
    double floor_share = (double)metrics->floor_tiles / (metrics->width * metrics->height);
    write_rounded(object, "floor_share", floor_share);
    write_rounded(object, "open_share", floor_share); /* its name among the maze measures */
    write_rounded(object, "largest_room_share", (double)metrics->largest_room / metrics->floor_tiles);
    write_rounded(object, "f1", metrics->scores.packing);
    write_rounded(object, "f2", metrics->scores.room_count);
    write_rounded(object, "f3", metrics->scores.floor);
    write_rounded(object, "f4", metrics->scores.nearness);
    write_rounded(object, "f5", metrics->scores.branch_size);
    cJSON_AddItemToObject(object, "attributes", attributes_to_json(&metrics->attributes));
}
