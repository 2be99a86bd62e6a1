#include "evolve/elites.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "evolve/order.h"

#include <limits.h>
#include <stdlib.h>

/* A holder one bin further from the target is still sometimes the parent. */
enum { BIN_COST = 4, PARENT_NOISE = 6 };

struct Elites {
    int bins[ELITES_AXES];
    int edges[ELITES_AXES][ELITES_MOST_BINS + 1];
    Niche niches[ELITES_MOST_BINS * ELITES_MOST_BINS]; /* row by row */
    Elite *candidates;
    int count, capacity;
};

static int niche_count(const Elites *elites)
{
    return elites->bins[0] * elites->bins[1];
}

Elites *elites_new(int columns, int rows)
{
    Elites *elites = memory_new(1, sizeof *elites);
    elites->bins[0] = int_clamp(columns, 1, ELITES_MOST_BINS);
    elites->bins[1] = int_clamp(rows, 1, ELITES_MOST_BINS);
    for (int niche = 0; niche < niche_count(elites); niche++)
        elites->niches[niche].holder = NO_ELITE;
    for (int axis = 0; axis < ELITES_AXES; axis++)
        for (int bin = 0; bin <= elites->bins[axis]; bin++)
            elites->edges[axis][bin] = bin;
    return elites;
}

void elites_free(Elites *elites)
{
    if (elites)
        free(elites->candidates);
    free(elites);
}

static int bin_of(const Elites *elites, int axis, const Elite *candidate)
{
    int bin = 0;
    while (bin + 1 < elites->bins[axis] && candidate->values[axis] >= elites->edges[axis][bin + 1])
        bin++;
    return bin;
}

static void deal_all(Elites *elites)
{
    int holders[COUNT_OF(elites->niches)];
    for (int niche = 0; niche < COUNT_OF(holders); niche++)
        holders[niche] = NO_ELITE;
    for (int i = 0; i < elites->count; i++) {
        const Elite *candidate = &elites->candidates[i];
        int *holder = &holders[bin_of(elites, 1, candidate) * elites->bins[0] + bin_of(elites, 0, candidate)];
        if (*holder == NO_ELITE || candidate->quality > elites->candidates[*holder].quality)
            *holder = i;
    }
    for (int niche = 0; niche < niche_count(elites); niche++) {
        elites->niches[niche].changes += elites->niches[niche].holder != holders[niche];
        elites->niches[niche].holder = holders[niche];
    }
}

static void lay_bins(Elites *elites, int axis)
{
    int count = elites->count;
    int bins = elites->bins[axis];
    int *edges = elites->edges[axis];
    Keyed *sorted = memory_new(count, sizeof *sorted);
    for (int i = 0; i < count; i++)
        sorted[i] = (Keyed){elites->candidates[i].values[axis], i};
    order_sort(sorted, count);
    edges[0] = (int)sorted[0].key;
    edges[bins] = int_max((int)sorted[count - 1].key + 1, edges[0] + bins);
    for (int bin = 1; bin < bins; bin++) {
        int by_width = (int)((int64_t)(edges[bins] - edges[0]) * bin / bins);
        int by_share = (int)sorted[count * bin / bins].key - edges[0];
        edges[bin] =
            int_clamp(edges[0] + (by_width + by_share + 1) / 2, edges[bin - 1] + 1, edges[bins] - bins + bin);
    }
    free(sorted);
}

int elites_add(Elites *elites, Elite candidate, Binning binning)
{
    elites->candidates =
        memory_reserve(elites->candidates, &elites->capacity, elites->count + 1, sizeof candidate);
    elites->candidates[elites->count++] = candidate;
    for (int axis = 0; axis < ELITES_AXES; axis++) {
        int *edges = elites->edges[axis];
        if (elites->count == 1 || binning == BINS_SLIDE)
            lay_bins(elites, axis);
        edges[0] = int_min(edges[0], candidate.values[axis]);
        edges[elites->bins[axis]] = int_max(edges[elites->bins[axis]], candidate.values[axis] + 1);
    }
    deal_all(elites);
    return elites->count - 1;
}

static int pick_target(const Elites *elites, Random *random)
{
    int target = -1;
    for (int niche = 0, empty = 0; niche < niche_count(elites); niche++)
        if (elites->niches[niche].holder == NO_ELITE && random_below(random, ++empty) == 0)
            target = niche;
    if (target >= 0)
        return target;
    int first = random_below(random, niche_count(elites));
    int second = random_below(random, niche_count(elites));
    return elites->candidates[elites->niches[first].holder].quality <
                   elites->candidates[elites->niches[second].holder].quality
               ? first
               : second;
}

NicheChoice elites_niche_choice(const Elites *elites, Random *random)
{
    int columns = elites->bins[0];
    int target = pick_target(elites, random);
    NicheChoice best = {.parent = NO_ELITE};
    int least = INT_MAX;
    for (int niche = 0; niche < niche_count(elites); niche++) {
        NicheChoice niche_choice = {elites->niches[niche].holder,
                                    {target % columns - niche % columns, target / columns - niche / columns}};
        int cost = BIN_COST * (abs(niche_choice.moves[0]) + abs(niche_choice.moves[1])) +
                   random_below(random, PARENT_NOISE);
        if (niche_choice.parent != NO_ELITE && cost < least) {
            least = cost;
            best = niche_choice;
        }
    }
    return best;
}

Elite elites_candidate(const Elites *elites, int number)
{
    return elites->candidates[number];
}

Niche elites_niche(const Elites *elites, int column, int row)
{
    return elites->niches[row * elites->bins[0] + column];
}

int elites_edge(const Elites *elites, int axis, int bin)
{
    return elites->edges[axis][bin];
}

int elites_filled(const Elites *elites)
{
    int filled = 0;
    for (int niche = 0; niche < niche_count(elites); niche++)
        filled += elites->niches[niche].holder != NO_ELITE;
    return filled;
}
