#include "evolve/nsga2.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "evolve/ranking.h"
#include "evolve/worker_pool.h"

#include <stdalign.h>
#include <stdlib.h>
#include <string.h>

enum { CHILDREN_PER_OFFER = 4 };

typedef struct {
    void *genome;
    Fitness fitness;
    int front;
    double crowding;
} Slot;

struct Nsga2 {
    Problem problem;
    Random random;
    int population, budget, evaluations;
    Slot *slots; /* the members, then as many spare ones for their children */
    Slot *contenders;
    Fitness *fitnesses;
    Ranking ranking;
    char *genomes;
    WorkerPool *worker_pool; /* or NULL */
};

static void evaluate(const Nsga2 *search, Slot *slot)
{
    slot->fitness = search->problem.evaluate(search->problem.context, slot->genome);
}

static void evaluate_child(void *context, int child, int worker)
{
    (void)worker;
    const Nsga2 *search = context;
    evaluate(search, &search->slots[search->population + child]);
}

/* Ranks members and children together, and moves the best to the members' slots. The youngest are listed
 * first and so win ties, which lets the search drift across a plateau. */
static void keep_the_best(Nsga2 *search, int children)
{
    int count = search->population + children;
    for (int i = 0; i < count; i++) {
        search->contenders[i] = search->slots[count - 1 - i];
        search->fitnesses[i] = search->contenders[i].fitness;
    }
    ranking_sort(&search->ranking, search->fitnesses, count, search->population);
    for (int i = 0; i < count; i++) {
        int contender = search->ranking.best_first[i];
        search->slots[i] = search->contenders[contender];
        search->slots[i].front = search->ranking.front[contender];
        search->slots[i].crowding = search->ranking.crowding[contender];
    }
}

static const Slot *hold_tournament(const Nsga2 *search, Random *random)
{
    const Slot *first = &search->slots[random_below(random, search->population)];
    const Slot *second = &search->slots[random_below(random, search->population)];
    if (first->front != second->front)
        return first->front < second->front ? first : second;
    return first->crowding >= second->crowding ? first : second;
}

Nsga2 *nsga2_new(const Problem *problem, int population, int budget, Random random)
{
    int slots = 2 * population;
    size_t stride = (problem->genome_size / alignof(max_align_t) + 1) * alignof(max_align_t);
    Nsga2 *search = memory_new(1, sizeof *search);
    *search = (Nsga2){
        .problem = *problem,
        .random = random,
        .population = population,
        .budget = budget,
        .evaluations = population,
        .slots = memory_new(slots, sizeof(Slot)),
        .contenders = memory_new(slots, sizeof(Slot)),
        .fitnesses = memory_new(slots, sizeof(Fitness)),
        .ranking = ranking_new(slots),
        .genomes = memory_new(slots, stride),
    };
    for (int i = 0; i < slots; i++)
        search->slots[i].genome = search->genomes + i * stride;
    for (int i = 0; i < population; i++) {
        problem->create(problem->context, search->slots[i].genome, &search->random);
        evaluate(search, &search->slots[i]);
    }
    keep_the_best(search, 0);
    return search;
}

void nsga2_free(Nsga2 *search)
{
    if (!search)
        return;
    worker_pool_free(search->worker_pool);
    ranking_free(&search->ranking);
    free(search->slots);
    free(search->contenders);
    free(search->fitnesses);
    free(search->genomes);
    free(search);
}

void nsga2_add_thread(Nsga2 *search)
{
    if (!search->worker_pool)
        search->worker_pool = worker_pool_new(2, evaluate_child, search);
}

bool nsga2_step(Nsga2 *search)
{
    int children = int_min(search->population, search->budget - search->evaluations);
    if (children <= 0)
        return false;
    /* A copy, since every draw would otherwise take a cache line from the other thread. */
    Random random = search->random;
    for (int i = 0; i < children; i++) {
        Slot *child = &search->slots[search->population + i];
        memcpy(child->genome, hold_tournament(search, &random)->genome, search->problem.genome_size);
        search->problem.mutate(search->problem.context, child->genome, &random);
        if (!search->worker_pool)
            evaluate(search, child);
        else if ((children - 1 - i) % CHILDREN_PER_OFFER == 0)
            worker_pool_offer(search->worker_pool, i + 1);
    }
    if (search->worker_pool)
        worker_pool_finish(search->worker_pool);
    search->random = random;
    search->evaluations += children;
    keep_the_best(search, children);
    return true;
}

int nsga2_evaluations(const Nsga2 *search)
{
    return search->evaluations;
}

Member nsga2_member(const Nsga2 *search, int index)
{
    const Slot *slot = &search->slots[index];
    return (Member){slot->genome, slot->fitness, slot->front};
}

static double weighted_sum(const Fitness *fitness, const double *weights)
{
    double sum = 0;
    for (int i = 0; i < MOST_OBJECTIVES; i++)
        sum += weights[i] * fitness->objectives[i];
    return sum;
}

Member nsga2_choose(const Nsga2 *search, const double weights[MOST_OBJECTIVES])
{
    const Slot *slots = search->slots;
    int best = 0;
    for (int i = 1; i < search->population && slots[i].front == 0; i++)
        if (weighted_sum(&slots[i].fitness, weights) > weighted_sum(&slots[best].fitness, weights))
            best = i;
    return nsga2_member(search, best);
}
