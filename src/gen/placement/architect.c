#include "gen/placement/architect.h"

#include "base/memory.h"
#include "base/numbers.h"

static const double CROSSOVER_CHANCE = 0.7;
static const double MUTATION_CHANCE = 0.5; /* of each of the three */

static void create(void *context, void *genome, Random *random)
{
    const Architect *architect = context;
    room_tree_copy(genome, architect->founder);
    room_tree_grow(genome, architect->model, random);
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
    const Architect *architect = context;
    const RoomTree *const elders[2] = {parents[0], parents[1]};
    RoomTree *const young[2] = {children[0], children[1]};
    for (int i = 0; i < 2; i++)
        room_tree_copy(young[i], elders[i]);
    bool crosses = random_chance(random, CROSSOVER_CHANCE);
    if (crosses)
        room_tree_cross(elders, young, random);
    for (int i = 0; i < 2; i++)
        mutate(young[i], crosses, architect->model, random);
}

static int evaluate(void *context, void *genome, int worker)
{
    Architect *architect = context;
    Compound *compound = &architect->compounds[worker];
    compound_build(compound, genome, architect->model->library, &architect->charter);
    return compound_fitness(compound, architect->model, &architect->charter);
}

Architect *architect_new(const PlacementModel *model, const Charter *charter, const RoomTree *core,
                         int population, int threads, Random random)
{
    size_t bytes = room_tree_bytes(charter->rooms);
    Architect *architect = memory_new(1, sizeof *architect);
    *architect = (Architect){
        .model = model,
        .charter = *charter,
        .founder = memory_new(1, bytes),
        .best = memory_new(1, bytes),
        .compounds = memory_new(int_max(1, threads), sizeof(Compound)),
    };
    RoomTree *founder = architect->founder;
    room_tree_plant(founder, charter->rooms, model, &random);
    if (core) {
        int capacity = founder->capacity;
        room_tree_copy(founder, core);
        founder->capacity = capacity;
        founder->frozen = core->count;
    }
    TournamentProblem problem = {bytes, create, breed, evaluate, architect};
    architect->search = tournaments_new(&problem, population, threads, random);
    return architect;
}

void architect_free(Architect *architect)
{
    tournaments_free(architect->search);
    free(architect->compounds);
    free(architect->best);
    free(architect->founder);
    free(architect);
}

Compound *architect_build_best(Architect *architect)
{
    room_tree_copy(architect->best, tournaments_best(architect->search));
    compound_build(architect->compounds, architect->best, architect->model->library, &architect->charter);
    return architect->compounds;
}

Level *architect_sketch_best(Architect *architect)
{
    const Compound *compound = architect_build_best(architect);
    Placement *places = memory_new(compound->count, sizeof *places);
    for (int i = 0; i < compound->count; i++)
        places[i] = compound->rooms[i].place;
    Level *sketch = placements_stamp(places, compound->count);
    sketch->start_room = 1;
    free(places);
    return sketch;
}
