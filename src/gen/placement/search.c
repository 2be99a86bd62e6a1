#include "gen/placement/search.h"

#include "base/memory.h"
#include "base/numbers.h"

static const double CROSSOVER_CHANCE = 0.7;
static const double MUTATION_CHANCE = 0.5; /* of each of the three */

static void create(void *context, void *genome, Random *random)
{
    const PlacementSearch *placement_search = context;
    room_tree_copy(genome, placement_search->founder);
    room_tree_grow(genome, placement_search->model, random);
}

static void mutate(RoomTree *tree, bool was_crossed, const PlacementModel *model, Random *random)
{
    bool grows = random_chance(random, MUTATION_CHANCE);
    bool trims = random_chance(random, MUTATION_CHANCE);
    bool changes = random_chance(random, MUTATION_CHANCE);
    if (grows)
        room_tree_grow(tree, model, random);
    if (trims)
        room_tree_trim(tree, random);
    if (changes || !(was_crossed || grows || trims))
        room_tree_change(tree, model, random);
}

static void breed(void *context, const void *const parents[2], void *const children[2], Random *random)
{
    const PlacementSearch *placement_search = context;
    const RoomTree *const older[2] = {parents[0], parents[1]};
    RoomTree *const newer[2] = {children[0], children[1]};
    for (int i = 0; i < 2; i++)
        room_tree_copy(newer[i], older[i]);
    bool crosses = random_chance(random, CROSSOVER_CHANCE);
    if (crosses)
        room_tree_cross(older, newer, random);
    for (int i = 0; i < 2; i++)
        mutate(newer[i], crosses, placement_search->model, random);
}

static int evaluate(void *context, void *genome, int worker)
{
    PlacementSearch *placement_search = context;
    PlacedMap *placed_map = &placement_search->placed_maps[worker];
    placed_map_build(placed_map, genome, placement_search->model->library,
                     &placement_search->placement_limits);
    return placed_map_fitness(placed_map, placement_search->model, &placement_search->placement_limits);
}

PlacementSearch *placement_search_new(const PlacementModel *model, const PlacementLimits *placement_limits,
                                      const RoomTree *core, int population, int threads, Random random)
{
    size_t bytes = room_tree_bytes(placement_limits->rooms);
    PlacementSearch *placement_search = memory_new(1, sizeof *placement_search);
    *placement_search = (PlacementSearch){
        .model = model,
        .placement_limits = *placement_limits,
        .founder = memory_new(1, bytes),
        .best = memory_new(1, bytes),
        .placed_maps = memory_new(int_max(1, threads), sizeof(PlacedMap)),
    };
    RoomTree *founder = placement_search->founder;
    room_tree_plant(founder, placement_limits->rooms, model, &random);
    if (core) {
        int capacity = founder->capacity;
        room_tree_copy(founder, core);
        founder->capacity = capacity;
        founder->frozen = core->count;
    }
    TournamentProblem problem = {bytes, create, breed, evaluate, placement_search};
    placement_search->search = tournaments_new(&problem, population, threads, random);
    return placement_search;
}

void placement_search_free(PlacementSearch *placement_search)
{
    tournaments_free(placement_search->search);
    free(placement_search->placed_maps);
    free(placement_search->best);
    free(placement_search->founder);
    free(placement_search);
}

PlacedMap *placement_search_build_best(PlacementSearch *placement_search)
{
    room_tree_copy(placement_search->best, tournaments_best(placement_search->search));
    placed_map_build(placement_search->placed_maps, placement_search->best, placement_search->model->library,
                     &placement_search->placement_limits);
    return placement_search->placed_maps;
}

Level *placement_search_sketch_best(PlacementSearch *placement_search)
{
    const PlacedMap *placed_map = placement_search_build_best(placement_search);
    Placement *places = memory_new(placed_map->count, sizeof *places);
    for (int i = 0; i < placed_map->count; i++)
        places[i] = placed_map->rooms[i].place;
    Level *sketch = placements_stamp(places, placed_map->count);
    sketch->start_room = 1;
    free(places);
    return sketch;
}
