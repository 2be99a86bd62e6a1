#include "evolve/ranking.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

Ranking ranking_new(int capacity)
{
    return (Ranking){
        .front = memory_new(capacity, sizeof(int)),
        .crowding = memory_new(capacity, sizeof(double)),
        .best_first = memory_new(capacity, sizeof(int)),
        .capacity = capacity,
        .lined_up = memory_new(capacity, sizeof(int)),
        .spare = memory_new(capacity, sizeof(int)),
        .newest = memory_new(capacity, sizeof(int)),
        .older = memory_new(capacity, sizeof(int)),
        .keyed = memory_new(capacity, sizeof(Keyed)),
    };
}

void ranking_free(Ranking *ranking)
{
    free(ranking->front);
    free(ranking->crowding);
    free(ranking->best_first);
    free(ranking->lined_up);
    free(ranking->spare);
    free(ranking->newest);
    free(ranking->older);
    free(ranking->keyed);
    *ranking = (Ranking){0};
}

/* By rising violation, then by falling objectives, so that nothing precedes what dominates it. */
static inline bool precedes(const Fitness *first, const Fitness *second)
{
    if (first->violation != second->violation)
        return first->violation < second->violation;
    for (int i = 0; i < MOST_OBJECTIVES; i++)
        if (first->objectives[i] != second->objectives[i])
            return first->objectives[i] > second->objectives[i];
    return false;
}

/* A merge sort. */
static void line_up(Ranking *ranking, const Fitness *candidates, int count)
{
    for (int i = 0; i < count; i++)
        ranking->lined_up[i] = i;
    for (int run = 1; run < count; run *= 2) {
        int *from = ranking->lined_up;
        for (int begin = 0; begin < count; begin += 2 * run) {
            int middle = int_min(begin + run, count);
            int end = int_min(middle + run, count);
            for (int i = begin, left = begin, right = middle; i < end; i++) {
                bool from_right = left == middle || (right < end && precedes(&candidates[from[right]],
                                                                             &candidates[from[left]]));
                ranking->spare[i] = from[from_right ? right++ : left++];
            }
        }
        ranking->lined_up = ranking->spare;
        ranking->spare = from;
    }
}

static bool front_dominates(const Ranking *ranking, const Fitness *candidates, int front, int candidate)
{
    for (int member = ranking->newest[front]; member >= 0; member = ranking->older[member])
        if (fitness_compare(&candidates[member], &candidates[candidate]) == FIRST_DOMINATES)
            return true;
    return false;
}

/* Each candidate joins the first front that does not dominate it. Returns the number of fronts. */
static int assign_fronts(Ranking *ranking, const Fitness *candidates, int count)
{
    int fronts = 0;
    for (int i = 0; i < count; i++) {
        int candidate = ranking->lined_up[i];
        if (i > 0 && !precedes(&candidates[ranking->lined_up[i - 1]], &candidates[candidate])) {
            ranking->front[candidate] = ranking->front[ranking->lined_up[i - 1]];
            continue;
        }
        int low = 0;
        for (int high = fronts; low < high;) {
            int middle = (low + high) / 2;
            if (front_dominates(ranking, candidates, middle, candidate))
                low = middle + 1;
            else
                high = middle;
        }
        if (low == fronts)
            ranking->newest[fronts++] = -1;
        ranking->front[candidate] = low;
        ranking->older[candidate] = ranking->newest[low];
        ranking->newest[low] = candidate;
    }
    return fronts;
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
    line_up(ranking, candidates, count);
    int fronts = assign_fronts(ranking, candidates, count);
    /* A counting sort by front. Each cursor starts at its front's end, and finishes at its beginning. */
    int *cursors = ranking->spare;
    memset(cursors, 0, fronts * sizeof *cursors);
    for (int i = 0; i < count; i++)
        cursors[ranking->front[i]]++;
    for (int front = 1; front < fronts; front++)
        cursors[front] += cursors[front - 1];
    for (int i = count - 1; i >= 0; i--)
        ranking->best_first[--cursors[ranking->front[i]]] = i;
    for (int front = 0; front < fronts; front++) {
        int end = front + 1 < fronts ? cursors[front + 1] : count;
        order_front(ranking, candidates, &ranking->best_first[cursors[front]], end - cursors[front]);
    }
}
