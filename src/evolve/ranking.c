#include "evolve/ranking.h"

#include "base/memory.h"

#include <math.h>
#include <stdlib.h>

Ranking ranking_new(int capacity)
{
    return (Ranking){
        .front = memory_new(capacity, sizeof(int)),
        .crowding = memory_new(capacity, sizeof(double)),
        .best_first = memory_new(capacity, sizeof(int)),
        .capacity = capacity,
        .dominators = memory_new(capacity, sizeof(int)),
        .dominated_counts = memory_new(capacity, sizeof(int)),
        .dominated = memory_new((size_t)capacity * capacity, sizeof(int)),
        .keyed = memory_new(capacity, sizeof(Keyed)),
    };
}

void ranking_free(Ranking *ranking)
{
    free(ranking->front);
    free(ranking->crowding);
    free(ranking->best_first);
    free(ranking->dominators);
    free(ranking->dominated_counts);
    free(ranking->dominated);
    free(ranking->keyed);
    *ranking = (Ranking){0};
}

static void note_domination(Ranking *ranking, int winner, int loser)
{
    ranking->dominated[winner * ranking->capacity + ranking->dominated_counts[winner]++] = loser;
    ranking->dominators[loser]++;
}

static void compare_all_pairs(Ranking *ranking, const Fitness *candidates, int count)
{
    for (int i = 0; i < count; i++) {
        ranking->dominators[i] = ranking->dominated_counts[i] = 0;
        for (int j = 0; j < i; j++) {
            Dominance dominance = fitness_compare(&candidates[i], &candidates[j]);
            if (dominance == FIRST_DOMINATES)
                note_domination(ranking, i, j);
            else if (dominance == SECOND_DOMINATES)
                note_domination(ranking, j, i);
        }
    }
}

static void add_crowding(Ranking *ranking, const Fitness *candidates, const int *members, int count,
                         int objective)
{
    Keyed *line = ranking->keyed;
    for (int i = 0; i < count; i++)
        line[i] = (Keyed){candidates[members[i]].objectives[objective], members[i]};
    order_sort(line, count);
    double span = line[count - 1].key - line[0].key;
    if (span == 0)
        return;
    ranking->crowding[line[0].index] = ranking->crowding[line[count - 1].index] = INFINITY;
    for (int i = 1; i < count - 1; i++)
        ranking->crowding[line[i].index] += (line[i + 1].key - line[i - 1].key) / span;
}

static void order_front(Ranking *ranking, const Fitness *candidates, int *members, int count)
{
    for (int i = 0; i < count; i++)
        ranking->crowding[members[i]] = 0;
    for (int objective = 0; objective < MOST_OBJECTIVES; objective++)
        add_crowding(ranking, candidates, members, count, objective);
    for (int i = 0; i < count; i++)
        ranking->keyed[i] = (Keyed){-ranking->crowding[members[i]], members[i]};
    order_sort(ranking->keyed, count);
    for (int i = 0; i < count; i++)
        members[i] = ranking->keyed[i].index;
}

void ranking_sort(Ranking *ranking, const Fitness *candidates, int count)
{
    compare_all_pairs(ranking, candidates, count);
    int *queue = ranking->best_first;
    int queued = 0;
    for (int i = 0; i < count; i++)
        if (ranking->dominators[i] == 0)
            queue[queued++] = i;

    for (int front = 0, begin = 0; begin < queued; front++) {
        int end = queued;
        for (int i = begin; i < end; i++) {
            const int *losers = &ranking->dominated[queue[i] * ranking->capacity];
            ranking->front[queue[i]] = front;
            for (int j = 0; j < ranking->dominated_counts[queue[i]]; j++)
                if (--ranking->dominators[losers[j]] == 0)
                    queue[queued++] = losers[j];
        }
        order_front(ranking, candidates, &queue[begin], end - begin);
        begin = end;
    }
}
