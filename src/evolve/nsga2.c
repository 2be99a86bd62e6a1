#include "evolve/nsga2.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "evolve/ranking.h"

#include <stdalign.h>
#include <stdlib.h>
#include <string.h>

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
};

static void evaluate(Nsga2 *search, Slot *slot)
{
    slot->fitness = search->problem.evaluate(search->problem.context, slot->genome);
    search->evaluations++;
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
    ranking_sort(&search->ranking, search->fitnesses, count);
    for (int i = 0; i < count; i++) {
        int contender = search->ranking.best_first[i];
        search->slots[i] = search->contenders[contender];
        search->slots[i].front = search->ranking.front[contender];
        search->slots[i].crowding = search->ranking.crowding[contender];
    }
}

static const Slot *hold_tournament(Nsga2 *search)
{
    const Slot *first = &search->slots[random_below(&search->random, search->population)];
    const Slot *second = &search->slots[random_below(&search->random, search->population)];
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
    ranking_free(&search->ranking);
    free(search->slots);
    free(search->contenders);
    free(search->fitnesses);
    free(search->genomes);
    free(search);
}

bool nsga2_step(Nsga2 *search)
{
    int children = int_min(search->population, search->budget - search->evaluations);
    if (children <= 0)
        return false;
    for (int i = 0; i < children; i++) {
        Slot *child = &search->slots[search->population + i];
        memcpy(child->genome, hold_tournament(search)->genome, search->problem.genome_size);
        search->problem.mutate(search->problem.context, child->genome, &search->random);
        evaluate(search, child);
    }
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
