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
    BranchScratch scratch;
    Branches *founder;
    int *steps, *queue;
    int merged_rooms;
} PhaseState;

/* f5, by a series, which rounds the same way everywhere. */
static double share_score(const PhaseState *state, int branch_rooms)
{
    int rooms = state->graph.room_count;
    double miss =
        (double)abs(branch_rooms * DECIMAL_ONE - state->phase->branch_share * rooms) / (DECIMAL_ONE * rooms);
    double growth = 1;
    for (int term = SERIES_TERMS; term > 0; term--)
        growth = 1 + growth * miss / term;
    return 1 / growth;
}

static void measure_from(PhaseState *state, int start)
{
    for (int room = 0; room < state->graph.room_count; room++)
        state->steps[room] = room == start ? 0 : NONE;
    state->queue[0] = start;
    for (int i = 0, queued = 1; i < queued; i++) {
        const Node *room = &state->graph.rooms[state->queue[i]];
        for (int j = 0; j < room->exit_count; j++) {
            if (state->steps[room->exits[j].room] == NONE) {
                state->steps[room->exits[j].room] = state->steps[state->queue[i]] + 1;
                state->queue[queued++] = room->exits[j].room;
            }
        }
    }
}

static Fitness evaluate(void *context, const void *genome)
{
    PhaseState *state = context;
    const Branches *branches = genome;
    measure_from(state, branches->start);
    int steps = 0;
    int rooms = 0;
    for (int i = 0; i < branches->count; i++) {
        steps += state->steps[branches->list[i].head];
        rooms += branches->list[i].length;
    }
    return (Fitness){
        .objectives = {
            [NEARNESS] = (double)branches->count / int_max(steps, 1), [SHARE] = share_score(state, rooms)}};
}

static void create(void *context, void *genome, Random *random)
{
    PhaseState *state = context;
    if (!branches_scatter(genome, state->phase->branches, &state->scratch, random))
        memcpy(genome, state->founder, branches_bytes(&state->graph));
}

/* An operator whose change had to be undone tries another. */
static bool apply(BranchOperator change, Branches *branches, BranchScratch *scratch, Random *random)
{
    for (int tries = 0; tries < MOST_TRIES; tries++)
        if (change(branches, scratch, random))
            return true;
    return false;
}

/* A child passes every operator in turn, and each acts with its own chance. A mere copy passes them again. */
static void mutate(void *context, void *genome, Random *random)
{
    PhaseState *state = context;
    const BranchPhase *phase = state->phase;
    static const BranchOperator OPERATORS[] = {branches_extend, branches_compress, branches_replace,
                                               branches_reverse, branches_shift_start};
    const Decimal chances[COUNT_OF(OPERATORS)] = {phase->extend_chance, phase->compress_chance,
                                                  phase->replace_chance, phase->reverse_chance,
                                                  phase->shift_chance};
    bool changed = false;
    for (int pass = 0; pass < MOST_TRIES && !changed; pass++)
        for (int i = 0; i < COUNT_OF(OPERATORS); i++)
            if (random_below(random, DECIMAL_ONE) < chances[i])
                changed |= apply(OPERATORS[i], genome, &state->scratch, random);
}

static void describe_layout(const PhaseState *state, cJSON *results)
{
    const Level *layout = state->layout;
    int rooms = state->graph.room_count;
    cJSON_AddNumberToObject(results, "room_count", rooms);
    cJSON_AddNumberToObject(results, "merged_rooms", state->merged_rooms);
    cJSON_AddNumberToObject(results, "branch_share", (double)state->phase->branch_share / DECIMAL_ONE);
    int nearest = decimal_times(state->phase->branch_share, rooms);
    cJSON_AddNumberToObject(results, "best_f5",
                            share_score(state, int_clamp(nearest, state->phase->branches, rooms - 1)));
    cJSON *rows = cJSON_AddArrayToObject(results, "rooms");
    for (int y = 0; y < layout->height; y++)
        cJSON_AddItemToArray(
            rows,
            cJSON_CreateIntArray(&layout->rooms[point_index((Point){0, y}, layout->width)], layout->width));
    cJSON *edges = cJSON_AddArrayToObject(results, "edges");
    for (int i = 0; i < state->graph.passage_count; i++) {
        const int *ends = state->graph.passages[i].rooms;
        cJSON_AddItemToArray(edges, cJSON_CreateIntArray((int[]){ends[0] + 1, ends[1] + 1}, 2));
    }
}

static cJSON *member_to_json(const PhaseState *state, Member member)
{
    const Branches *branches = member.genome;
    cJSON *object = cJSON_CreateObject();
    cJSON_AddItemToObject(object, "fitness", cJSON_CreateDoubleArray(member.fitness.objectives, OBJECTIVES));
    cJSON_AddNumberToObject(object, "start", branches->start + 1);
    cJSON *list = cJSON_AddArrayToObject(object, "branches");
    for (int i = 0; i < branches->count; i++) {
        cJSON *rooms = cJSON_CreateIntArray((int[]){branches->list[i].head + 1}, 1);
        for (int room = 0; room < state->graph.room_count; room++)
            if (branches->rooms[room].branch == i && room != branches->list[i].head)
                cJSON_AddItemToArray(rooms, cJSON_CreateNumber(room + 1));
        cJSON_AddItemToArray(list, rooms);
    }
    return object;
}

/* S marks the start, and A, B and so on the rooms with the locks. */
static void draw(const PhaseState *state, const Branches *branches, Findings *findings)
{
    const Level *layout = state->layout;
    DiagramCell *cells = findings_add_diagram(findings, "branches", layout->width, layout->height);
    bool *marked = memory_new(state->graph.room_count, sizeof *marked);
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

static bool build_level(const PhaseState *state, const Branches *branches, ExperimentRun *experiment_run,
                        Error *error)
{
    Level *level = level_clone(state->layout);
    Random random = random_split(experiment_run->seed, "doors", 0);
    SolutionPath route = solution_path_new(&state->graph, false, 2 * state->phase->party_size);
    solution_path_trace(&route, branches);
    bool built = doors_build(level, branches, &route, &DOORS, &random, error) && level_validate(level, error);
    solution_path_free(&route);
    if (built)
        findings_add_level(experiment_run->findings, "level", populated(level, random));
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
static bool publish(const PhaseState *state, const Member *front, int count, ExperimentRun *experiment_run,
                    Error *error)
{
    cJSON *results = experiment_run->findings->results;
    Keyed *order = memory_new(count, sizeof *order);
    for (int i = 0; i < count; i++)
        order[i] = (Keyed){-front[i].fitness.objectives[NEARNESS] * front[i].fitness.objectives[SHARE], i};
    order_sort(order, count);
    cJSON_AddNumberToObject(results, "hypervolume", volume_of(front, count));
    cJSON *list = cJSON_AddArrayToObject(results, "front");
    for (int i = 0; i < count; i++)
        if (i == 0 || order[i].key != order[i - 1].key)
            cJSON_AddItemToArray(list, member_to_json(state, front[order[i].index]));
    const Branches *best = front[order[0].index].genome;
    free(order);
    describe_layout(state, results);
    draw(state, best, experiment_run->findings);
    return build_level(state, best, experiment_run, error);
}

static bool refuse(const PhaseState *state, Error *error)
{
    return error_set(error, "branches: found no place for %d among these %d rooms; lower branches",
                     state->phase->branches, state->graph.room_count);
}

static double now_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static bool evolve(PhaseState *state, ExperimentRun *experiment_run, Error *error)
{
    const BranchPhase *phase = state->phase;
    double start = now_ms();
    Random random = random_split(experiment_run->seed, "branches", 0);
    for (int tries = 1; !branches_scatter(state->founder, phase->branches, &state->scratch, &random); tries++)
        if (tries == MOST_SCATTERS)
            return refuse(state, error);
    Problem problem = {branches_bytes(&state->graph), create, mutate, evaluate, state};
    Nsga2 *search = nsga2_new(&problem, phase->population, phase->population * phase->generations, random);
    Member *front = memory_new(phase->population, sizeof *front);
    int count = 0;
    do {
        for (count = 0; count < phase->population && nsga2_member(search, count).front == 0; count++)
            front[count] = nsga2_member(search, count);
        plot(front, count, experiment_run->findings);
        experiment_report(experiment_run, experiment_run->findings->generations, phase->generations);
    } while (nsga2_step(search));
    experiment_run->findings->evaluations = nsga2_evaluations(search);
    experiment_run->findings->search_ms = now_ms() - start;
    bool published = publish(state, front, count, experiment_run, error);
    free(front);
    nsga2_free(search);
    return published;
}

static bool cut_tree(PhaseState *state, ExperimentRun *experiment_run, Error *error)
{
    const BranchPhase *phase = state->phase;
    if (!leaf_branches_make(state->founder, &state->graph, phase->branches,
                            decimal_times(phase->branch_share, state->graph.room_count), phase->party_size))
        return refuse(state, error);
    Member only = {.genome = state->founder, .fitness = evaluate(state, state->founder)};
    experiment_run->findings->evaluations = 1;
    plot(&only, 1, experiment_run->findings);
    return publish(state, &only, 1, experiment_run, error);
}

/* Where tiny rooms have no tiles left for the doors that would join the map, the smallest two become one. */
static bool merge_across_gap(PhaseState *state)
{
    Level *layout = state->layout;
    int pair[2] = {0, 0};
    int least = INT_MAX;
    measure_from(state, 0);
    for (int i = 0; i < 2 * level_tile_count(layout); i++) {
        Point next = point_step(point_at_index(i / 2, layout->width), i % 2 ? SOUTH : EAST);
        int id = layout->rooms[i / 2];
        int other = point_inside(next, layout->width, layout->height)
                        ? layout->rooms[point_index(next, layout->width)]
                        : 0;
        if (!id || !other || (state->steps[id - 1] == NONE) == (state->steps[other - 1] == NONE))
            continue;
        int area = state->graph.rooms[id - 1].area + state->graph.rooms[other - 1].area;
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
    room_graph_free(&state->graph);
    state->graph = room_graph_new_dense(layout);
    return true;
}

static bool layout_will_do(const PhaseState *state, Error *error)
{
    int largest = 0;
    for (int room = 0; room < state->graph.room_count; room++)
        largest = int_max(largest, state->graph.rooms[room].area);
    if (largest < state->phase->party_size)
        return error_set(error, "party_size: no room of the layout holds %d heroes",
                         state->phase->party_size);
    return state->graph.is_connected ||
           error_set(error, "the layout has rooms that touch none of the others");
}

static bool run(const BranchPhase *phase, const Level *layout,
                bool (*method)(PhaseState *, ExperimentRun *, Error *), ExperimentRun *experiment_run,
                Error *error)
{
    PhaseState state = {.phase = phase, .layout = level_new(layout->width, layout->height)};
    state.layout->party_size = phase->party_size;
    memcpy(state.layout->rooms, layout->rooms, level_tile_count(layout) * sizeof *layout->rooms);
    state.graph = room_graph_new_dense(state.layout);
    state.scratch = branch_scratch_new(&state.graph, phase->party_size);
    state.founder = memory_new(1, branches_bytes(&state.graph));
    state.steps = memory_new(state.graph.room_count, sizeof(int));
    state.queue = memory_new(state.graph.room_count, sizeof(int));
    while (state.graph.room_count > 0 && !state.graph.is_connected && merge_across_gap(&state))
        state.merged_rooms++;
    bool done = layout_will_do(&state, error) && method(&state, experiment_run, error);
    free(state.queue);
    free(state.steps);
    free(state.founder);
    branch_scratch_free(&state.scratch);
    room_graph_free(&state.graph);
    level_free(state.layout);
    return done;
}

bool branch_phase_evolve(const BranchPhase *phase, const Level *layout, ExperimentRun *experiment_run,
                         Error *error)
{
    return run(phase, layout, evolve, experiment_run, error);
}

bool branch_phase_tree(const BranchPhase *phase, const Level *layout, ExperimentRun *experiment_run,
                       Error *error)
{
    return run(phase, layout, cut_tree, experiment_run, error);
}
