#include "evolve/ranking.h"

#include "base/hash.h"
#include "base/memory.h"
#include "base/numbers.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { NONE = -1, TABLE_PLACES_PER_CANDIDATE = 4 };

Ranking ranking_new(int capacity)
{
    return (Ranking){
        .front = memory_new(capacity, sizeof(int)),
        .crowding = memory_new(capacity, sizeof(double)),
        .best_first = memory_new(capacity, sizeof(int)),
        .capacity = capacity,
        .first_twin = memory_new(capacity, sizeof(int)),
        .last_twin = memory_new(capacity, sizeof(int)),
        .table = memory_new(capacity, TABLE_PLACES_PER_CANDIDATE * sizeof(int)),
        .lined_up = memory_new(capacity, sizeof(int)),
        .spare = memory_new(capacity, sizeof(int)),
        .newest = memory_new(capacity, sizeof(int)),
        .older = memory_new(capacity, sizeof(int)),
        .next_guard = memory_new(capacity, sizeof(int)),
        .keyed = memory_new(capacity, sizeof(Keyed)),
    };
}

void ranking_free(Ranking *ranking)
{
    free(ranking->front);
    free(ranking->crowding);
    free(ranking->best_first);
    free(ranking->first_twin);
    free(ranking->last_twin);
    free(ranking->table);
    free(ranking->lined_up);
    free(ranking->spare);
    free(ranking->newest);
    free(ranking->older);
    free(ranking->next_guard);
    free(ranking->keyed);
    *ranking = (Ranking){0};
}

static int table_place(const Fitness *fitness, int places)
{
    uint64_t hash = (uint64_t)fitness->violation;
    for (int i = 0; i < MOST_OBJECTIVES; i++) {
        double value = fitness->objectives[i] + 0.0; /* makes -0 into 0 */
        uint64_t bits = 0;
        memcpy(&bits, &value, sizeof bits);
        hash = (hash << 21 | hash >> 43) + bits;
    }
    return (int)((hash_scramble(hash) >> 32) * (uint64_t)places >> 32);
}

static bool are_twins(const Fitness *first, const Fitness *second)
{
    bool equal = first->violation == second->violation;
    for (int i = 0; i < MOST_OBJECTIVES; i++)
        equal &= first->objectives[i] == second->objectives[i];
    return equal;
}

/* Lists the first twins in `lined_up`, and returns their number. */
static int find_twins(Ranking *ranking, const Fitness *candidates, int count)
{
    int *table = ranking->table;
    int places = count * TABLE_PLACES_PER_CANDIDATE;
    memset(table, NONE, places * sizeof *table);
    int different = 0;
    for (int i = 0; i < count; i++) {
        int place = table_place(&candidates[i], places);
        while (table[place] != NONE && !are_twins(&candidates[table[place]], &candidates[i]))
            place = place + 1 < places ? place + 1 : 0;
        if (table[place] == NONE)
            table[place] = ranking->lined_up[different++] = i;
        ranking->first_twin[i] = table[place];
        ranking->last_twin[table[place]] = i;
    }
    return different;
}

/* By rising violation, then by falling objectives, so that nothing precedes what dominates it. */
static inline bool precedes(const Fitness *first, const Fitness *second)
{
    bool ahead = false;
    for (int i = MOST_OBJECTIVES - 1; i >= 0; i--)
        ahead = (first->objectives[i] > second->objectives[i]) |
                ((first->objectives[i] >= second->objectives[i]) & ahead);
    return (first->violation < second->violation) | ((first->violation == second->violation) & ahead);
}

/* A merge sort. */
static void line_up(Ranking *ranking, const Fitness *candidates, int count)
{
    for (int run = 1; run < count; run *= 2) {
        int *from = ranking->lined_up;
        for (int begin = 0; begin < count; begin += 2 * run) {
            int middle = int_min(begin + run, count);
            int end = int_min(middle + run, count);
            int *to = &ranking->spare[begin];
            int left = begin;
            int right = middle;
            while (left < middle && right < end) {
                int from_right = precedes(&candidates[from[right]], &candidates[from[left]]);
                *to++ = from[left + from_right * (right - left)];
                right += from_right;
                left += 1 - from_right;
            }
            for (int rest = left < middle ? left : right; to < &ranking->spare[end]; rest++)
                *to++ = from[rest];
        }
        ranking->lined_up = ranking->spare;
        ranking->spare = from;
    }
}

/* Of feasible candidates, one that is lined up earlier dominates those that it covers. */
static bool covers(const Fitness *first, const Fitness *second)
{
    bool covered = true;
    for (int i = 1; i < MOST_OBJECTIVES; i++)
        covered &= first->objectives[i] >= second->objectives[i];
    return covered;
}

static bool front_dominates(const Ranking *ranking, const Fitness *candidates, int front, int candidate)
{
    const Fitness *own = &candidates[candidate];
    int guard = ranking->newest[front];
    if (own->violation > 0)
        return candidates[guard].violation < own->violation;
    for (; guard != NONE; guard = ranking->next_guard[guard])
        if (covers(&candidates[guard], own))
            return true;
    return false;
}

/* The newcomer dominates every later candidate that a member it covers would, so that member stops being a
 * guard. This keeps a large front from costing the square of its size. */
static void join_front(Ranking *ranking, const Fitness *candidates, int front, int candidate)
{
    int guard = ranking->newest[front];
    ranking->front[candidate] = front;
    ranking->older[candidate] = guard;
    ranking->newest[front] = candidate;
    int *link = &ranking->next_guard[candidate];
    for (; guard != NONE && candidates[candidate].violation == 0; guard = ranking->next_guard[guard]) {
        if (!covers(&candidates[candidate], &candidates[guard])) {
            *link = guard;
            link = &ranking->next_guard[guard];
        }
    }
    *link = NONE;
}

/* Each candidate joins the first front that does not dominate it. Returns the number of fronts. */
static int assign_fronts(Ranking *ranking, const Fitness *candidates, int count)
{
    int fronts = 0;
    for (int i = 0; i < count; i++) {
        int candidate = ranking->lined_up[i];
        int low = 0;
        for (int high = fronts; low < high;) {
            int middle = (low + high) / 2;
            if (front_dominates(ranking, candidates, middle, candidate))
                low = middle + 1;
            else
                high = middle;
        }
        if (low == fronts)
            ranking->newest[fronts++] = NONE;
        join_front(ranking, candidates, low, candidate);
    }
    return fronts;
}

/* Members that agree on the objective stand in a run by index, so only the run's ends have a gap beside them.
 */
static void add_crowding(Ranking *ranking, const Fitness *candidates, int front, int objective)
{
    Keyed *line = ranking->keyed;
    int count = 0;
    for (int member = ranking->newest[front]; member != NONE; member = ranking->older[member])
        line[count++] = (Keyed){candidates[member].objectives[objective], member};
    order_sort(line, count);
    double span = line[count - 1].key - line[0].key;
    if (span == 0)
        return;
    for (int begin = 0, end = 0; begin < count; begin = end) {
        double own = line[begin].key;
        int first = line[begin].index;
        int last = first;
        for (; end < count && line[end].key == own; end++)
            last = int_max(last, ranking->last_twin[line[end].index]);
        double below = begin > 0 ? line[begin - 1].key : -INFINITY;
        double above = end < count ? line[end].key : INFINITY;
        if (first == last) {
            ranking->crowding[first] += (above - below) / span;
        } else {
            ranking->crowding[first] += (own - below) / span;
            ranking->crowding[last] += (above - own) / span;
        }
    }
}

/* The members arrive by index, which is already the order of those with no distance. */
static void order_front(Ranking *ranking, const Fitness *candidates, int front, int *members, int count)
{
    if (ranking->older[ranking->newest[front]] == NONE)
        return;
    for (int objective = 0; objective < MOST_OBJECTIVES; objective++)
        add_crowding(ranking, candidates, front, objective);
    int spaced = 0;
    for (int i = count - 1; i >= 0; i--) {
        int member = members[i];
        members[i + spaced] = member;
        ranking->keyed[spaced] = (Keyed){-ranking->crowding[member], member};
        spaced += ranking->crowding[member] > 0;
    }
    order_sort(ranking->keyed, spaced);
    for (int i = 0; i < spaced; i++)
        members[i] = ranking->keyed[i].index;
}

void ranking_sort(Ranking *ranking, const Fitness *candidates, int count, int wanted)
{
    int different = find_twins(ranking, candidates, count);
    line_up(ranking, candidates, different);
    int fronts = assign_fronts(ranking, candidates, different);
    for (int i = 0; i < count; i++) {
        ranking->front[i] = ranking->front[ranking->first_twin[i]];
        ranking->crowding[i] = 0;
    }
    /* A counting sort by front. Each cursor starts at its front's end, and finishes at its beginning. */
    int *cursors = ranking->spare;
    memset(cursors, 0, fronts * sizeof *cursors);
    for (int i = 0; i < count; i++)
        cursors[ranking->front[i]]++;
    for (int front = 1; front < fronts; front++)
        cursors[front] += cursors[front - 1];
    for (int i = count - 1; i >= 0; i--)
        ranking->best_first[--cursors[ranking->front[i]]] = i;
    for (int front = 0; front < fronts && cursors[front] < wanted; front++) {
        int end = front + 1 < fronts ? cursors[front + 1] : count;
        order_front(ranking, candidates, front, &ranking->best_first[cursors[front]], end - cursors[front]);
    }
}
