#include "evolve/tournaments.h"

#include "base/memory.h"
#include "evolve/worker_pool.h"

#include <stdalign.h>
#include <stdlib.h>

struct Tournaments {
    TournamentProblem problem;
    int population;
    size_t stride;
    unsigned char *members;
    int *fitness;
    int *seats; /* members, four to a tournament */
    Random random;
    uint64_t round_seed;
    WorkerPool *worker_pool;
    int64_t evaluations;
};

static void *member_at(const Tournaments *search, int member)
{
    return search->members + search->stride * member;
}

static void rate(Tournaments *search, int member, int worker)
{
    search->fitness[member] =
        search->problem.evaluate(search->problem.context, member_at(search, member), worker);
}

static void hold_tournament(void *context, int task, int worker)
{
    Tournaments *search = context;
    int *seats = search->seats + (size_t)task * TOURNAMENT_SIZE;
    for (int i = 1; i < TOURNAMENT_SIZE; i++)
        for (int j = i; j > 0 && search->fitness[seats[j]] > search->fitness[seats[j - 1]]; j--) {
            int better = seats[j];
            seats[j] = seats[j - 1];
            seats[j - 1] = better;
        }
    Random random = {hash_add(search->round_seed, task)};
    const void *const parents[2] = {member_at(search, seats[0]), member_at(search, seats[1])};
    void *const children[2] = {member_at(search, seats[2]), member_at(search, seats[3])};
    search->problem.breed(search->problem.context, parents, children, &random);
    rate(search, seats[2], worker);
    rate(search, seats[3], worker);
}

Tournaments *tournaments_new(const TournamentProblem *problem, int population, int threads, Random random)
{
    size_t stride = (problem->genome_size + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    Tournaments *search = memory_new(1, sizeof *search);
    *search = (Tournaments){
        .problem = *problem,
        .population = population,
        .stride = stride,
        .members = memory_new(population, stride),
        .fitness = memory_new(population, sizeof(int)),
        .seats = memory_new(population, sizeof(int)),
        .random = random,
        .worker_pool = worker_pool_new(threads, hold_tournament, search),
        .evaluations = population,
    };
    for (int member = 0; member < population; member++) {
        search->seats[member] = member;
        problem->create(problem->context, member_at(search, member), &search->random);
        rate(search, member, 0);
    }
    return search;
}

void tournaments_free(Tournaments *search)
{
    worker_pool_free(search->worker_pool);
    free(search->seats);
    free(search->fitness);
    free(search->members);
    free(search);
}

void tournaments_step(Tournaments *search)
{
    int count = search->population / TOURNAMENT_SIZE;
    random_shuffle(&search->random, search->seats, search->population);
    search->round_seed = random_next(&search->random);
    worker_pool_offer(search->worker_pool, count);
    worker_pool_finish(search->worker_pool);
    search->evaluations += (int64_t)2 * count;
}

static int best_member(const Tournaments *search)
{
    int best = 0;
    for (int member = 1; member < search->population; member++)
        if (search->fitness[member] > search->fitness[best])
            best = member;
    return best;
}

const void *tournaments_best(const Tournaments *search)
{
    return member_at(search, best_member(search));
}

int tournaments_best_fitness(const Tournaments *search)
{
    return search->fitness[best_member(search)];
}

double tournaments_mean_fitness(const Tournaments *search)
{
    int64_t sum = 0;
    for (int member = 0; member < search->population; member++)
        sum += search->fitness[member];
    return (double)sum / search->population;
}

int64_t tournaments_evaluations(const Tournaments *search)
{
    return search->evaluations;
}
