#include "gen/experiment/branch_phase.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "evolve/hypervolume.h"
#include "evolve/order.h"
#include "gen/populate/paced.h"
#include "gen/structure/doors.h"
#include "gen/structure/leaf_branches.h"
#include "level/validate.h"

#include <limits.h>
#include <string.h>
#include <time.h>

enum { NEARNESS, SHARE, OBJECTIVES }; /* f4 and f5 */
enum { NONE = -1, SHADES = 6, START_SHADE = 7, SERIES_TERMS = 20, MOST_SCATTERS = 100, MOST_TRIES = 8 };

static const double ORIGIN[MOST_OBJECTIVES] = {0};
static const DoorWishes DOORS = {.loops = 1000, .archway_share = 0};

typedef struct {
    const BranchPhase *phase;
    Level *layout;
    RoomGraph graph;
    Grove grove;
    Branches *founder;
    int *steps, *queue;
    int merged_rooms;
} Bench;

/* f5, by a series, which rounds the same way everywhere. */
static double share_score(const Bench *bench, int branch_rooms)
{
    int rooms = bench->graph.room_count;
    double miss =
        (double)abs(branch_rooms * DECIMAL_ONE - bench->phase->branch_share * rooms) / (DECIMAL_ONE * rooms);
    double growth = 1;
    for (int term = SERIES_TERMS; term > 0; term--)
        growth = 1 + growth * miss / term;
    return 1 / growth;
}

static void measure_from(Bench *bench, int start)
{
    for (int room = 0; room < bench->graph.room_count; room++)
        bench->steps[room] = room == start ? 0 : NONE;
    bench->queue[0] = start;
    for (int i = 0, queued = 1; i < queued; i++) {
        const Node *room = &bench->graph.rooms[bench->queue[i]];
        for (int j = 0; j < room->exit_count; j++) {
            if (bench->steps[room->exits[j].room] == NONE) {
                bench->steps[room->exits[j].room] = bench->steps[bench->queue[i]] + 1;
                bench->queue[queued++] = room->exits[j].room;
            }
        }
    }
}

static Fitness evaluate(void *context, const void *genome)
{
    Bench *bench = context;
    const Branches *branches = genome;
    measure_from(bench, branches->start);
    int steps = 0;
    int rooms = 0;
    for (int i = 0; i < branches->count; i++) {
        steps += bench->steps[branches->list[i].head];
        rooms += branches->list[i].length;
    }
    return (Fitness){
        .objectives = {
            [NEARNESS] = (double)branches->count / int_max(steps, 1), [SHARE] = share_score(bench, rooms)}};
}

static void create(void *context, void *genome, Random *random)
{
    Bench *bench = context;
    if (!branches_scatter(genome, bench->phase->branches, &bench->grove, random))
        memcpy(genome, bench->founder, branches_bytes(&bench->graph));
}

/* An operator whose change had to be undone tries another. */
static bool apply(BranchOperator change, Branches *branches, Grove *grove, Random *random)
{
    for (int tries = 0; tries < MOST_TRIES; tries++)
        if (change(branches, grove, random))
            return true;
    return false;
}

/* A child passes every operator in turn, and each acts with its own chance. A mere copy passes them again. */
static void mutate(void *context, void *genome, Random *random)
{
    Bench *bench = context;
    const BranchPhase *phase = bench->phase;
    static const BranchOperator OPERATORS[] = {branches_extend, branches_compress, branches_replace,
                                               branches_reverse, branches_shift_start};
    const Decimal chances[COUNT_OF(OPERATORS)] = {phase->extend_chance, phase->compress_chance,
                                                  phase->replace_chance, phase->reverse_chance,
                                                  phase->shift_chance};
    bool changed = false;
    for (int pass = 0; pass < MOST_TRIES && !changed; pass++)
        for (int i = 0; i < COUNT_OF(OPERATORS); i++)
            if (random_below(random, DECIMAL_ONE) < chances[i])
                changed |= apply(OPERATORS[i], genome, &bench->grove, random);
}

static void describe_layout(const Bench *bench, cJSON *results)
{
    const Level *layout = bench->layout;
    int rooms = bench->graph.room_count;
    cJSON_AddNumberToObject(results, "room_count", rooms);
    cJSON_AddNumberToObject(results, "merged_rooms", bench->merged_rooms);
    cJSON_AddNumberToObject(results, "branch_share", (double)bench->phase->branch_share / DECIMAL_ONE);
    int nearest = decimal_times(bench->phase->branch_share, rooms);
    cJSON_AddNumberToObject(results, "best_f5",
                            share_score(bench, int_clamp(nearest, bench->phase->branches, rooms - 1)));
    cJSON *rows = cJSON_AddArrayToObject(results, "rooms");
    for (int y = 0; y < layout->height; y++)
        cJSON_AddItemToArray(
            rows,
            cJSON_CreateIntArray(&layout->rooms[point_index((Point){0, y}, layout->width)], layout->width));
    cJSON *edges = cJSON_AddArrayToObject(results, "edges");
    for (int i = 0; i < bench->graph.passage_count; i++) {
        const int *ends = bench->graph.passages[i].rooms;
        cJSON_AddItemToArray(edges, cJSON_CreateIntArray((int[]){ends[0] + 1, ends[1] + 1}, 2));
    }
}

static cJSON *member_to_json(const Bench *bench, Member member)
{
    const Branches *branches = member.genome;
    cJSON *object = cJSON_CreateObject();
    cJSON_AddItemToObject(object, "fitness", cJSON_CreateDoubleArray(member.fitness.objectives, OBJECTIVES));
    cJSON_AddNumberToObject(object, "start", branches->start + 1);
    cJSON *list = cJSON_AddArrayToObject(object, "branches");
    for (int i = 0; i < branches->count; i++) {
        cJSON *rooms = cJSON_CreateIntArray((int[]){branches->list[i].head + 1}, 1);
        for (int room = 0; room < bench->graph.room_count; room++)
            if (branches->rooms[room].branch == i && room != branches->list[i].head)
                cJSON_AddItemToArray(rooms, cJSON_CreateNumber(room + 1));
        cJSON_AddItemToArray(list, rooms);
    }
    return object;
}

/* S marks the start, and A, B and so on the rooms with the locks. */
static void draw(const Bench *bench, const Branches *branches, Findings *findings)
{
    const Level *layout = bench->layout;
    DiagramCell *cells = findings_add_diagram(findings, "branches", layout->width, layout->height);
    bool *marked = memory_new(bench->graph.room_count, sizeof *marked);
    for (int tile = 0; tile < level_tile_count(layout); tile++) {
        int room = layout->rooms[tile] - 1;
        if (room < 0)
            continue;
        int index = branches->rooms[room].branch;
        DiagramCell cell = {.region = room + 1};
        if (room == branches->start)
            cell = (DiagramCell){room + 1, START_SHADE, 'S'};
        else if (index != COMMONS)
            cell = (DiagramCell){room + 1, (uint8_t)(1 + index % SHADES),
                                 (char)(room == branches->list[index].head ? 'A' + index : 0)};
        if (marked[room])
            cell.mark = 0;
        marked[room] = true;
        cells[tile] = cell;
    }
    free(marked);
}

/* Rooms of a few tiles may have no place for a guard; such a level stays without monsters. */
static Level *populated(Level *bare, Random random)
{
    void *pacing = stage_new_settings(&PACED);
    Draft draft = {.level = level_clone(bare), .depth = 1, .random = random};
    Error ignored;
    bool fits = PACED.run(pacing, &draft, &ignored);
    free(pacing);
    level_free(fits ? bare : draft.level);
    return fits ? draft.level : bare;
}

static bool build_level(const Bench *bench, const Branches *branches, Study *study, Error *error)
{
    Level *level = level_clone(bench->layout);
    Random random = random_split(study->seed, "doors", 0);
    Route route = route_new(&bench->graph, false, 2 * bench->phase->party_size);
    route_trace(&route, branches);
    bool built = doors_build(level, branches, &route, &DOORS, &random, error) && level_validate(level, error);
    route_free(&route);
    if (built)
        findings_add_level(study->findings, "level", populated(level, random));
    else
        level_free(level);
    return built || error_locate(error, "branches");
}

static double volume_of(const Member *front, int count)
{
    Fitness *fitnesses = memory_new(count, sizeof *fitnesses);
    for (int i = 0; i < count; i++)
        fitnesses[i] = front[i].fitness;
    double volume = hypervolume(fitnesses, count, OBJECTIVES, ORIGIN);
    free(fitnesses);
    return volume;
}

static void plot(const Member *front, int count, Findings *findings)
{
    static const char *const NAMES[OBJECTIVES] = {"best f4", "best f5"};
    findings->generations++;
    findings_plot(findings, "hypervolume", volume_of(front, count));
    for (int objective = 0; objective < OBJECTIVES; objective++) {
        double best = 0;
        for (int i = 0; i < count; i++)
            if (front[i].fitness.objectives[objective] > best)
                best = front[i].fitness.objectives[objective];
        findings_plot(findings, NAMES[objective], best);
    }
}

/* Lists one member for each point of the front. */
static bool publish(const Bench *bench, const Member *front, int count, Study *study, Error *error)
{
    cJSON *results = study->findings->results;
    Keyed *order = memory_new(count, sizeof *order);
    for (int i = 0; i < count; i++)
        order[i] = (Keyed){-front[i].fitness.objectives[NEARNESS] * front[i].fitness.objectives[SHARE], i};
    order_sort(order, count);
    cJSON_AddNumberToObject(results, "hypervolume", volume_of(front, count));
    cJSON *list = cJSON_AddArrayToObject(results, "front");
    for (int i = 0; i < count; i++)
        if (i == 0 || order[i].key != order[i - 1].key)
            cJSON_AddItemToArray(list, member_to_json(bench, front[order[i].index]));
    const Branches *best = front[order[0].index].genome;
    free(order);
    describe_layout(bench, results);
    draw(bench, best, study->findings);
    return build_level(bench, best, study, error);
}

static bool refuse(const Bench *bench, Error *error)
{
    return error_set(error, "branches: found no place for %d among these %d rooms; lower branches",
                     bench->phase->branches, bench->graph.room_count);
}

static double now_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static bool evolve(Bench *bench, Study *study, Error *error)
{
    const BranchPhase *phase = bench->phase;
    double start = now_ms();
    Random random = random_split(study->seed, "branches", 0);
    for (int tries = 1; !branches_scatter(bench->founder, phase->branches, &bench->grove, &random); tries++)
        if (tries == MOST_SCATTERS)
            return refuse(bench, error);
    Problem problem = {branches_bytes(&bench->graph), create, mutate, evaluate, bench};
    Nsga2 *search = nsga2_new(&problem, phase->population, phase->population * phase->generations, random);
    Member *front = memory_new(phase->population, sizeof *front);
    int count = 0;
    do {
        for (count = 0; count < phase->population && nsga2_member(search, count).front == 0; count++)
            front[count] = nsga2_member(search, count);
        plot(front, count, study->findings);
        study_report(study, study->findings->generations, phase->generations);
    } while (nsga2_step(search));
    study->findings->evaluations = nsga2_evaluations(search);
    study->findings->search_ms = now_ms() - start;
    bool published = publish(bench, front, count, study, error);
    free(front);
    nsga2_free(search);
    return published;
}

static bool cut_tree(Bench *bench, Study *study, Error *error)
{
    const BranchPhase *phase = bench->phase;
    if (!leaf_branches_make(bench->founder, &bench->graph, phase->branches,
                            decimal_times(phase->branch_share, bench->graph.room_count), phase->party_size))
        return refuse(bench, error);
    Member only = {.genome = bench->founder, .fitness = evaluate(bench, bench->founder)};
    study->findings->evaluations = 1;
    plot(&only, 1, study->findings);
    return publish(bench, &only, 1, study, error);
}

/* Where tiny rooms have no tiles left for the doors that would join the map, the smallest two become one. */
static bool merge_across_gap(Bench *bench)
{
    Level *layout = bench->layout;
    int pair[2] = {0, 0};
    int least = INT_MAX;
    measure_from(bench, 0);
    for (int i = 0; i < 2 * level_tile_count(layout); i++) {
        Point next = point_step(point_at_index(i / 2, layout->width), i % 2 ? SOUTH : EAST);
        int id = layout->rooms[i / 2];
        int other = point_inside(next, layout->width, layout->height)
                        ? layout->rooms[point_index(next, layout->width)]
                        : 0;
        if (!id || !other || (bench->steps[id - 1] == NONE) == (bench->steps[other - 1] == NONE))
            continue;
        int area = bench->graph.rooms[id - 1].area + bench->graph.rooms[other - 1].area;
        if (area < least) {
            least = area;
            pair[0] = int_min(id, other);
            pair[1] = int_max(id, other);
        }
    }
    if (!pair[0])
        return false;
    for (int tile = 0; tile < level_tile_count(layout); tile++) {
        int id = layout->rooms[tile];
        layout->rooms[tile] = id == pair[1] ? pair[0] : id - (id > pair[1]);
    }
    room_graph_free(&bench->graph);
    bench->graph = room_graph_new_dense(layout);
    return true;
}

static bool layout_will_do(const Bench *bench, Error *error)
{
    int largest = 0;
    for (int room = 0; room < bench->graph.room_count; room++)
        largest = int_max(largest, bench->graph.rooms[room].area);
    if (largest < bench->phase->party_size)
        return error_set(error, "party_size: no room of the layout holds %d heroes",
                         bench->phase->party_size);
    return bench->graph.is_connected ||
           error_set(error, "the layout has rooms that touch none of the others");
}

static bool run(const BranchPhase *phase, const Level *layout, bool (*method)(Bench *, Study *, Error *),
                Study *study, Error *error)
{
    Bench bench = {.phase = phase, .layout = level_new(layout->width, layout->height)};
    bench.layout->party_size = phase->party_size;
    memcpy(bench.layout->rooms, layout->rooms, level_tile_count(layout) * sizeof *layout->rooms);
    bench.graph = room_graph_new_dense(bench.layout);
    bench.grove = grove_new(&bench.graph, phase->party_size);
    bench.founder = memory_new(1, branches_bytes(&bench.graph));
    bench.steps = memory_new(bench.graph.room_count, sizeof(int));
    bench.queue = memory_new(bench.graph.room_count, sizeof(int));
    while (bench.graph.room_count > 0 && !bench.graph.is_connected && merge_across_gap(&bench))
        bench.merged_rooms++;
    bool done = layout_will_do(&bench, error) && method(&bench, study, error);
    free(bench.queue);
    free(bench.steps);
    free(bench.founder);
    grove_free(&bench.grove);
    room_graph_free(&bench.graph);
    level_free(bench.layout);
    return done;
}

bool branch_phase_evolve(const BranchPhase *phase, const Level *layout, Study *study, Error *error)
{
    return run(phase, layout, evolve, study, error);
}

bool branch_phase_tree(const BranchPhase *phase, const Level *layout, Study *study, Error *error)
{
    return run(phase, layout, cut_tree, study, error);
}
