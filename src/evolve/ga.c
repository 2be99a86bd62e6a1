#include "evolve/ga.h"

#include "base/memory.h"
#include "evolve/order.h"
#include "evolve/worker_pool.h"

#include <stdalign.h>
#include <stdlib.h>
#include <string.h>

struct Ga {
    GaProblem problem;
    GaPlan plan;
    Random random;
    size_t stride;
    unsigned char *members, *children; /* each has a spare place, for the twin of an odd last child */
    double *fitness;                   /* of members, by rank */
    double *child_fitness;             /* by place */
    Keyed *ranks;                      /* the places of members, best first */
    int *unrated;                      /* the places of children that await evaluation */
    int unrated_count;
    WorkerPool *worker_pool;
    int generation, last_improvement;
    int64_t evaluations;
};

static void *child_at(const Ga *search, int place)
{
    return search->children + search->stride * place;
}

static void evaluate_child(void *context, int task, int worker)
{
    Ga *search = context;
    int place = search->unrated[task];
    search->child_fitness[place] =
        search->problem.evaluate(search->problem.context, child_at(search, place), worker);
}

/* Other threads begin on the child while its siblings are still being bred. */
static void submit_child(Ga *search, int place)
{
    search->unrated[search->unrated_count++] = place;
    worker_pool_offer(search->worker_pool, search->unrated_count);
}

/* The children become the members. */
static void promote_children(Ga *search)
{
    int population = search->plan.population;
    worker_pool_finish(search->worker_pool);
    search->evaluations += search->unrated_count;
    search->unrated_count = 0;
    for (int place = 0; place < population; place++)
        search->ranks[place] = (Keyed){-search->child_fitness[place], place};
    order_sort(search->ranks, population);
    for (int rank = 0; rank < population; rank++)
        search->fitness[rank] = search->child_fitness[search->ranks[rank].index];
    unsigned char *retired = search->members;
    search->members = search->children;
    search->children = retired;
}

Ga *ga_new(const GaProblem *problem, const GaPlan *plan, Random random)
{
    int population = plan->population;
    size_t stride = (problem->genome_size + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    Ga *search = memory_new(1, sizeof *search);
    *search = (Ga){
        .problem = *problem,
        .plan = *plan,
        .random = random,
        .stride = stride,
        .members = memory_new(population + 1, stride),
        .children = memory_new(population + 1, stride),
        .fitness = memory_new(population, sizeof(double)),
        .child_fitness = memory_new(population, sizeof(double)),
        .ranks = memory_new(population, sizeof(Keyed)),
        .unrated = memory_new(population, sizeof(int)),
        .worker_pool = worker_pool_new(plan->threads, evaluate_child, search),
    };
    for (int place = 0; place < population; place++) {
        problem->create(problem->context, child_at(search, place), &search->random);
        submit_child(search, place);
    }
    promote_children(search);
    return search;
}

void ga_free(Ga *search)
{
    if (!search)
        return;
    worker_pool_free(search->worker_pool);
    free(search->unrated);
    free(search->ranks);
    free(search->child_fitness);
    free(search->fitness);
    free(search->children);
    free(search->members);
    free(search);
}

/* The best rank among different entrants. They are drawn as in Floyd's sampling, where a repeat stands for a
 * rank above all drawn so far and so can never be the best. */
static int hold_tournament(Ga *search)
{
    int population = search->plan.population;
    int winner = population;
    for (int bound = population - search->plan.tournament + 1; bound <= population; bound++) {
        int entrant = random_below(&search->random, bound);
        if (entrant < winner)
            winner = entrant;
    }
    return winner;
}

static void copy_member(Ga *search, int rank, int place)
{
    memcpy(child_at(search, place), ga_genome(search, rank), search->problem.genome_size);
}

static void breed_pair(Ga *search, int place)
{
    const GaProblem *problem = &search->problem;
    int parents[2] = {0};
    if (problem->select) {
        problem->select(problem->context, search->fitness, search->plan.population, parents, &search->random);
    } else {
        parents[0] = hold_tournament(search);
        parents[1] = hold_tournament(search);
    }
    copy_member(search, parents[0], place);
    copy_member(search, parents[1], place + 1);
    if (problem->cross && random_chance(&search->random, search->plan.crossover))
        problem->cross(problem->context, child_at(search, place), child_at(search, place + 1),
                       &search->random);
    for (int twin = 0; twin < 2 && place + twin < search->plan.population; twin++) {
        void *child = child_at(search, place + twin);
        problem->mutate(problem->context, child, &search->random);
        if (memcmp(child, ga_genome(search, parents[twin]), problem->genome_size) == 0)
            search->child_fitness[place + twin] = search->fitness[parents[twin]];
        else
            submit_child(search, place + twin);
    }
}

bool ga_step(Ga *search)
{
    const GaPlan *plan = &search->plan;
    if (search->generation >= plan->generations ||
        (plan->patience > 0 && search->generation - search->last_improvement >= plan->patience))
        return false;
    double best = search->fitness[0];
    for (int rank = 0; rank < plan->elite; rank++) {
        copy_member(search, rank, rank);
        search->child_fitness[rank] = search->fitness[rank];
    }
    for (int place = plan->elite; place < plan->population; place += 2)
        breed_pair(search, place);
    promote_children(search);
    search->generation++;
    if (search->fitness[0] > best)
        search->last_improvement = search->generation;
    return true;
}

int ga_generation(const Ga *search)
{
    return search->generation;
}

int ga_last_improvement(const Ga *search)
{
    return search->last_improvement;
}

int64_t ga_evaluations(const Ga *search)
{
    return search->evaluations;
}

const void *ga_genome(const Ga *search, int rank)
{
    return search->members + search->stride * search->ranks[rank].index;
}

double ga_fitness(const Ga *search, int rank)
{
    return search->fitness[rank];
}

double ga_mean_fitness(const Ga *search)
{
    double sum = 0;
    for (int rank = 0; rank < search->plan.population; rank++)
        sum += search->fitness[rank];
    return sum / search->plan.population;
}
