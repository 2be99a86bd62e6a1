#include "gen/experiment/rooms.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "evolve/hypervolume.h"
#include "evolve/nsga2.h"
#include "gen/geometry/rectangles.h"
#include "gen/room_map/room_operators.h"

#include <string.h>

enum { PACKING, ROOM_COUNT, FLOOR }; /* f1 to f3 */
enum { MAPS_PICTURED = 4, SHADES = 7 };

static const double ORIGIN[MOST_OBJECTIVES] = {0};

typedef struct {
    const RoomMap *map;
    Fitness fitness;
    bool joined;
    int index;
} Entry;

/* exp(-steps) by multiplication, which rounds the same way everywhere. */
static double decay(int steps)
{
    double value = 1;
    for (int i = 0; i < steps; i++)
        value *= 0.36787944117144233;
    return value;
}

static Fitness score(const RoomMap *map, int wished_rooms)
{
    return (Fitness){.objectives = {
                         [PACKING] = 2.0 * room_map_count_contacts(map) / int_max(map->room_count, 1),
                         [ROOM_COUNT] = decay(abs(map->room_count - wished_rooms)),
                         [FLOOR] = map->width * map->height - map->sizes[CELL_ROCK],
                     }};
}

static int compare_entries(const void *first, const void *second)
{
    static const int PRIORITIES[MOST_OBJECTIVES] = {ROOM_COUNT, PACKING, FLOOR};
    const Entry *a = first;
    const Entry *b = second;
    if (a->joined != b->joined)
        return a->joined ? -1 : 1;
    for (int i = 0; i < MOST_OBJECTIVES; i++) {
        double lead = a->fitness.objectives[PRIORITIES[i]] - b->fitness.objectives[PRIORITIES[i]];
        if (lead != 0)
            return lead > 0 ? -1 : 1;
    }
    return int_order(a->index, b->index);
}

static cJSON *entry_to_json(const Entry *entry)
{
    cJSON *object = cJSON_CreateObject();
    cJSON_AddItemToObject(object, "fitness",
                          cJSON_CreateDoubleArray(entry->fitness.objectives, MOST_OBJECTIVES));
    cJSON_AddBoolToObject(object, "joined", entry->joined);
    cJSON *rows = cJSON_AddArrayToObject(object, "rooms");
    for (int y = 0; y < entry->map->height; y++) {
        cJSON *row = cJSON_CreateArray();
        for (int x = 0; x < entry->map->width; x++)
            cJSON_AddItemToArray(row, cJSON_CreateNumber(entry->map->cells[room_map_cell(entry->map, x, y)]));
        cJSON_AddItemToArray(rows, row);
    }
    return object;
}

static void draw(const RoomMap *map, int number, Findings *findings)
{
    char name[FINDINGS_NAME_SIZE];
    text_print(name, sizeof name, "layout-%d", number);
    DiagramCell *cells = findings_add_diagram(findings, name, map->width, map->height);
    for (int tile = 0; tile < map->width * map->height; tile++) {
        int room = map->cells[room_map_cell(map, tile % map->width, tile / map->width)];
        cells[tile] = (DiagramCell){.region = room, .shade = (uint8_t)(room ? 1 + room % SHADES : 0)};
    }
}

static bool is_repeat(const Entry *entries, int index)
{
    const RoomMap *map = entries[index].map;
    for (int i = 0; i < index; i++)
        if (memcmp(entries[i].map->cells, map->cells, room_map_span(map)) == 0)
            return true;
    return false;
}

/* The entries arrive with their maps and fitnesses. */
static void publish(Entry *entries, int count, const char *list_name, double volume, Findings *findings)
{
    for (int i = 0; i < count; i++) {
        Contacts contacts;
        room_map_find_contacts(entries[i].map, &contacts);
        entries[i].joined = contacts.clusters == 1;
        entries[i].index = i;
    }
    qsort(entries, count, sizeof *entries, compare_entries);
    cJSON *list = cJSON_CreateArray();
    double means[MOST_OBJECTIVES] = {0};
    int listed = 0;
    for (int i = 0; i < count; i++) {
        if (is_repeat(entries, i))
            continue;
        cJSON_AddItemToArray(list, entry_to_json(&entries[i]));
        for (int objective = 0; objective < MOST_OBJECTIVES; objective++)
            means[objective] += entries[i].fitness.objectives[objective];
        if (++listed <= MAPS_PICTURED)
            draw(entries[i].map, listed, findings);
    }
    for (int objective = 0; objective < MOST_OBJECTIVES; objective++)
        means[objective] /= int_max(listed, 1);
    cJSON_AddNumberToObject(findings->results, "hypervolume", volume);
    cJSON_AddItemToObject(findings->results, "means", cJSON_CreateDoubleArray(means, MOST_OBJECTIVES));
    cJSON_AddItemToObject(findings->results, list_name, list);
}

static bool check_room_count(const RoomPhase *phase, Error *error)
{
    return phase->rooms <= phase->width * phase->height ||
           error_set(error, "rooms: %d do not fit in %dx%d tiles", phase->rooms, phase->width, phase->height);
}

typedef struct {
    const RoomPhase *phase;
    RoomScratch scratch;
} Breeder;

static void create(void *context, void *genome, Random *random)
{
    const RoomPhase *phase = ((const Breeder *)context)->phase;
    room_map_clear(genome, phase->width, phase->height);
    rooms_scatter(genome, (double)phase->wall_chance / DECIMAL_ONE, random);
}

/* A child passes every operator in turn, and each acts with its own chance. */
static void mutate(void *context, void *genome, Random *random)
{
    Breeder *breeder = context;
    const RoomPhase *phase = breeder->phase;
    static const RoomOperator OPERATORS[] = {rooms_flip_cell, rooms_join,      rooms_split,
                                             rooms_remove,    rooms_fill_hole, rooms_extend_edge};
    const Decimal chances[COUNT_OF(OPERATORS)] = {phase->flip_chance,  phase->join_chance,
                                                  phase->split_chance, phase->remove_chance,
                                                  phase->fill_chance,  phase->extend_chance};
    for (int i = 0; i < COUNT_OF(OPERATORS); i++)
        if (random_below(random, DECIMAL_ONE) < chances[i])
            OPERATORS[i](genome, &breeder->scratch, random);
}

static Fitness evaluate(void *context, const void *genome)
{
    return score(genome, ((const Breeder *)context)->phase->rooms);
}

/* Returns the size of the first front. */
static int read_front(const Nsga2 *search, int population, Entry *entries, Fitness *fitnesses)
{
    int count = 0;
    for (; count < population && nsga2_member(search, count).front == 0; count++) {
        Member member = nsga2_member(search, count);
        entries[count] = (Entry){.map = member.genome, .fitness = member.fitness};
        fitnesses[count] = member.fitness;
    }
    return count;
}

static bool evolve_rooms(const void *settings, ExperimentRun *experiment_run, Error *error)
{
    const RoomPhase *phase = settings;
    if (!check_room_count(phase, error))
        return false;
    Breeder breeder = {phase, room_scratch_new(phase->width, phase->height)};
    Problem problem = {room_map_bytes(phase->width, phase->height), create, mutate, evaluate, &breeder};
    Nsga2 *search = nsga2_new(&problem, phase->population, phase->population * phase->generations,
                              random_split(experiment_run->seed, "rooms", 0));
    if (experiment_run->threads > 1)
        nsga2_add_thread(search);
    Entry *entries = memory_new(phase->population, sizeof *entries);
    Fitness *fitnesses = memory_new(phase->population, sizeof *fitnesses);
    int count = 0;
    double volume = 0;
    do {
        count = read_front(search, phase->population, entries, fitnesses);
        volume = hypervolume(fitnesses, count, MOST_OBJECTIVES, ORIGIN);
        findings_plot(experiment_run->findings, "hypervolume", volume);
        experiment_report(experiment_run, ++experiment_run->findings->generations, phase->generations);
    } while (nsga2_step(search));
    experiment_run->findings->evaluations = nsga2_evaluations(search);
    publish(entries, count, "front", volume, experiment_run->findings);
    free(fitnesses);
    free(entries);
    nsga2_free(search);
    room_scratch_free(&breeder.scratch);
    return true;
}

/* Algorithm 4, which gives up on the remaining rooms once one finds no place. */
static void extrude_rooms(const RoomPhase *phase, RoomMap *map, Random random)
{
    Rectangles plan = {.width = phase->width, .height = phase->height};
    Sides sides = {phase->shortest_side, phase->longest_side};
    /* The first room always finds a place, and the caller has checked that one of its size can be drawn. */
    while (plan.count == 0)
        rectangles_drop(&plan, sides, phase->party_size, phase->tries, &random);
    for (bool placed = true; placed && plan.count < phase->rooms;)
        placed = rectangles_drop(&plan, sides, 1, phase->tries, &random);
    room_map_clear(map, phase->width, phase->height);
    for (int i = 0; i < plan.count; i++) {
        rectangles_extrude(&plan, i, EAST, NULL);
        rectangles_extrude(&plan, i, SOUTH, NULL);
        int room = room_map_add_room(map);
        for (int y = plan.rooms[i].top; y < plan.rooms[i].bottom; y++)
            for (int x = plan.rooms[i].left; x < plan.rooms[i].right; x++)
                room_map_set(map, room_map_cell(map, x, y), room);
    }
}

static bool check_sides(const RoomPhase *phase, Error *error)
{
    if (phase->shortest_side > phase->longest_side)
        return error_set(error, "shortest_side: %d is more than longest_side, %d", phase->shortest_side,
                         phase->longest_side);
    int area = int_min(phase->longest_side, phase->width) * int_min(phase->longest_side, phase->height);
    return area >= phase->party_size ||
           error_set(error, "party_size: no room holds %d heroes; raise longest_side", phase->party_size);
}

static bool drop_rooms(const void *settings, ExperimentRun *experiment_run, Error *error)
{
    const RoomPhase *phase = settings;
    if (!check_room_count(phase, error) || !check_sides(phase, error))
        return false;
    RoomMap **maps = memory_new(phase->population, sizeof(RoomMap *));
    Entry *entries = memory_new(phase->population, sizeof *entries);
    Fitness *fitnesses = memory_new(phase->population, sizeof *fitnesses);
    for (int i = 0; i < phase->population; i++) {
        maps[i] = memory_new(1, room_map_bytes(phase->width, phase->height));
        extrude_rooms(phase, maps[i], random_split(experiment_run->seed, "rectangles", (uint64_t)i));
        fitnesses[i] = score(maps[i], phase->rooms);
        entries[i] = (Entry){.map = maps[i], .fitness = fitnesses[i]};
        experiment_report(experiment_run, i + 1, phase->population);
    }
    double volume = hypervolume(fitnesses, phase->population, MOST_OBJECTIVES, ORIGIN);
    findings_plot(experiment_run->findings, "hypervolume", volume);
    experiment_run->findings->generations = 1;
    experiment_run->findings->evaluations = phase->population;
    publish(entries, phase->population, "layouts", volume, experiment_run->findings);
    for (int i = 0; i < phase->population; i++)
        free(maps[i]);
    free(maps);
    free(entries);
    free(fitnesses);
    return true;
}

static const Parameter EVOLVED_PARAMETERS[] = {
    {PARAMETER(RoomPhase, width), PARAMETER_WHOLE, 4, 128, 30, "Of the map, in tiles"},
    {PARAMETER(RoomPhase, height), PARAMETER_WHOLE, 4, 128, 20, "Of the map, in tiles"},
    {PARAMETER(RoomPhase, rooms), PARAMETER_WHOLE, 1, ROOM_MAP_MOST_ROOMS, 20, "That f2 asks for"},
    {PARAMETER(RoomPhase, population), PARAMETER_WHOLE, NSGA2_SMALLEST_POPULATION, NSGA2_LARGEST_POPULATION,
     100, "Maps in each generation"},
    {PARAMETER(RoomPhase, generations), PARAMETER_WHOLE, 1, 1000000, 1500, "The first included"},
    {PARAMETER(RoomPhase, wall_chance), PARAMETER_DECIMAL, 0, 1000, 500, "That a tile starts as rock"},
    {PARAMETER(RoomPhase, flip_chance), PARAMETER_DECIMAL, 0, 1000, 500, "Of flipping a tile of a child"},
    {PARAMETER(RoomPhase, join_chance), PARAMETER_DECIMAL, 0, 1000, 800, "Of joining two rooms"},
    {PARAMETER(RoomPhase, split_chance), PARAMETER_DECIMAL, 0, 1000, 500, "Of splitting a room"},
    {PARAMETER(RoomPhase, remove_chance), PARAMETER_DECIMAL, 0, 1000, 800, "Of removing a room"},
    {PARAMETER(RoomPhase, fill_chance), PARAMETER_DECIMAL, 0, 1000, 400, "Of filling a hole"},
    {PARAMETER(RoomPhase, extend_chance), PARAMETER_DECIMAL, 0, 1000, 1000, "Of extending an edge"},
    {0},
};

static const Parameter RECTANGLE_PARAMETERS[] = {
    {PARAMETER(RoomPhase, width), PARAMETER_WHOLE, 4, 128, 30, "Of the map, in tiles"},
    {PARAMETER(RoomPhase, height), PARAMETER_WHOLE, 4, 128, 20, "Of the map, in tiles"},
    {PARAMETER(RoomPhase, rooms), PARAMETER_WHOLE, 1, MOST_RECTANGLES, 20, "To drop"},
    {PARAMETER(RoomPhase, population), PARAMETER_WHOLE, 1, 1000, 100, "Maps to make"},
    {PARAMETER(RoomPhase, party_size), PARAMETER_WHOLE, LEVEL_SMALLEST_PARTY, LEVEL_LARGEST_PARTY,
     LEVEL_USUAL_PARTY, "Fewest tiles in the first room"},
    {PARAMETER(RoomPhase, shortest_side), PARAMETER_WHOLE, 1, 128, 2, "Of a room as it is dropped"},
    {PARAMETER(RoomPhase, longest_side), PARAMETER_WHOLE, 1, 128, 4, "Of a room as it is dropped"},
    {PARAMETER(RoomPhase, tries), PARAMETER_WHOLE, 1, 10000, 100, "To place a room, before giving up"},
    {0},
};

const Experiment ROOMS = {
    .name = "rooms",
    .about = "Vegricht 5.1: NSGA-II packs rooms tile by tile.",
    .parameters = EVOLVED_PARAMETERS,
    .settings_size = sizeof(RoomPhase),
    .run = evolve_rooms,
};

const Experiment ROOMS_RECTANGLES = {
    .name = "rooms-rectangles",
    .about = "Vegricht 6.1: rectangles are dropped and extruded.",
    .parameters = RECTANGLE_PARAMETERS,
    .settings_size = sizeof(RoomPhase),
    .run = drop_rooms,
};
