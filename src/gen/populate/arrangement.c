#include "gen/populate/arrangement.h"

#include "base/numbers.h"
#include "evolve/order.h"

#include <math.h>
#include <string.h>

enum { ELITE = 1, TOURNAMENT = 2, LEAST_MUTATED_PERCENT = 5, MOST_MUTATED_PERCENT = 20, UNIT = 100000 };
static const double CROSSOVER = 0.8;

/* The slots that hold each kind of object. The row of GENE_EMPTY is not used. */
typedef struct {
    uint8_t slots[GENE_KIND_COUNT][VOLUME_MOST_SLOTS];
    int counts[GENE_KIND_COUNT];
    int total;
} Roll;

static int slot_count(const Wishes *wishes)
{
    return wishes->volume->outline.slot_count;
}

static void enrol(Roll *roll, Gene kind, int slot)
{
    roll->slots[kind][roll->counts[kind]++] = (uint8_t)slot;
    roll->total++;
}

static void call_roll(const Wishes *wishes, const Arrangement *arrangement, Roll *roll)
{
    for (int slot = 0, count = slot_count(wishes); slot < count; slot++)
        if (arrangement->genes[slot] != GENE_EMPTY)
            enrol(roll, (Gene)arrangement->genes[slot], slot);
}

static void strike(Arrangement *arrangement, Roll *roll, Gene kind, int index)
{
    arrangement->genes[roll->slots[kind][index]] = GENE_EMPTY;
    roll->slots[kind][index] = roll->slots[kind][--roll->counts[kind]];
    roll->total--;
}

static bool trap_is_fair(const Outline *outline, const Roll *roll, int index)
{
    const uint8_t *traps = roll->slots[GENE_TRAP];
    Point at = outline->slots[traps[index]];
    for (int i = 0; i < index; i++)
        if (abs(outline->slots[traps[i]].x - at.x) <= 1 && abs(outline->slots[traps[i]].y - at.y) <= 1)
            return false;
    return outline->takes_trap[traps[index]];
}

static void strike_any_spare(const Wishes *wishes, Arrangement *arrangement, Roll *roll, Random *random)
{
    int spare[GENE_KIND_COUNT] = {0, int_max(0, roll->counts[GENE_ENEMY] - wishes->least_enemies),
                                  roll->counts[GENE_TREASURE], roll->counts[GENE_TRAP]};
    Gene kind = (Gene)random_weighted(random, spare, GENE_KIND_COUNT);
    strike(arrangement, roll, kind, random_below(random, roll->counts[kind]));
}

static void mend(const Wishes *wishes, Arrangement *arrangement, Random *random)
{
    Roll roll = {0};
    call_roll(wishes, arrangement, &roll);
    for (int i = roll.counts[GENE_TRAP] - 1; i >= 0; i--)
        if (!trap_is_fair(&wishes->volume->outline, &roll, i))
            strike(arrangement, &roll, GENE_TRAP, i);
    for (Gene kind = GENE_ENEMY; kind < GENE_KIND_COUNT; kind++)
        while (roll.counts[kind] > wishes->most[kind])
            strike(arrangement, &roll, kind, random_below(random, roll.counts[kind]));
    int most = int_min(wishes->weights.most, slot_count(wishes));
    while (roll.total + int_max(0, wishes->least_enemies - roll.counts[GENE_ENEMY]) > most)
        strike_any_spare(wishes, arrangement, &roll, random);
    while (roll.counts[GENE_ENEMY] < wishes->least_enemies || roll.total < wishes->weights.least) {
        int slot = random_below(random, slot_count(wishes));
        if (arrangement->genes[slot] == GENE_EMPTY) {
            arrangement->genes[slot] = GENE_ENEMY;
            enrol(&roll, GENE_ENEMY, slot);
        }
    }
}

static void redraw(const Wishes *wishes, Arrangement *arrangement, int genes, Random *random)
{
    for (int i = 0; i < genes; i++) {
        int slot = random_below(random, slot_count(wishes));
        arrangement->genes[slot] = (uint8_t)random_below(random, GENE_KIND_COUNT);
    }
    mend(wishes, arrangement, random);
}

static void create(void *context, void *genome, Random *random)
{
    const Wishes *wishes = context;
    memset(genome, GENE_EMPTY, sizeof(Arrangement));
    redraw(wishes, genome, 2 * wishes->weights.most, random);
}

static void cross(void *context, void *genome, void *other, Random *random)
{
    const Wishes *wishes = context;
    Arrangement *first = genome;
    Arrangement *second = other;
    int cut = random_below(random, slot_count(wishes) + 1);
    int other_cut = random_below(random, slot_count(wishes) + 1);
    int start = int_min(cut, other_cut);
    size_t length = (size_t)abs(cut - other_cut);
    if (memcmp(&first->genes[start], &second->genes[start], length) == 0)
        return;
    Arrangement kept = *first;
    memcpy(&first->genes[start], &second->genes[start], length);
    memcpy(&second->genes[start], &kept.genes[start], length);
    mend(wishes, first, random);
    mend(wishes, second, random);
}

static void mutate(void *context, void *genome, Random *random)
{
    const Wishes *wishes = context;
    if (!random_chance(random, wishes->mutation))
        return;
    int percent = random_between(random, LEAST_MUTATED_PERCENT, MOST_MUTATED_PERCENT);
    redraw(wishes, genome, int_max(1, (slot_count(wishes) * percent + 50) / 100), random);
}

/* The slides' c = 2. A square root rounds alike everywhere, and the sum is then one of integers. */
static int64_t normalised(int measure, int ceiling)
{
    return ceiling > 0 ? (int64_t)(UNIT * sqrt((double)measure / ceiling)) : 0;
}

ArrangementScore arrangement_score(const Wishes *wishes, const Arrangement *arrangement)
{
    const Volume *volume = wishes->volume;
    const VolumeWeights *weights = &wishes->weights;
    Roll roll = {0};
    call_roll(wishes, arrangement, &roll);
    ArrangementScore found = {.objects = roll.total};
    for (int i = 0; i < roll.counts[GENE_ENEMY]; i++) {
        int slot = roll.slots[GENE_ENEMY][i];
        for (Measure measure = MEASURE_GUARD; measure < MEASURE_TRAP; measure++)
            found.measures[measure] += volume->worth[measure][slot];
        for (int j = 0; j < roll.counts[GENE_TREASURE]; j++)
            found.measures[MEASURE_GUARD] += volume->nearness[slot][roll.slots[GENE_TREASURE][j]];
    }
    for (int i = 0; i < roll.counts[GENE_TRAP]; i++)
        found.measures[MEASURE_TRAP] += volume->worth[MEASURE_TRAP][roll.slots[GENE_TRAP][i]];
    const int factors[MEASURE_COUNT] = {weights->guard, weights->block, weights->patrol, weights->trap};
    bool is_in_range = roll.total >= weights->least && roll.total <= weights->most;
    int64_t sum = is_in_range ? (int64_t)weights->density * UNIT : 0;
    for (Measure measure = MEASURE_GUARD; measure < MEASURE_COUNT; measure++)
        sum += factors[measure] * normalised(found.measures[measure], wishes->ceilings[measure]);
    found.fitness = (double)sum / (UNIT * VOLUME_FULL_WEIGHT);
    return found;
}

static double evaluate(void *context, const void *genome, int worker)
{
    (void)worker;
    return arrangement_score(context, genome).fitness;
}

/* The best slots filled, and for the guard measure every treasure beside every enemy. */
static int ceiling_of(const Wishes *wishes, Measure measure)
{
    const int *worth = wishes->volume->worth[measure];
    Keyed order[VOLUME_MOST_SLOTS];
    for (int slot = 0; slot < slot_count(wishes); slot++)
        order[slot] = (Keyed){-worth[slot], slot};
    order_sort(order, slot_count(wishes));
    int objects = int_min(wishes->weights.most, slot_count(wishes));
    int most = int_min(objects, wishes->most[measure == MEASURE_TRAP ? GENE_TRAP : GENE_ENEMY]);
    int ceiling = 0;
    for (int count = 1, sum = 0; count <= most; count++) {
        sum += worth[order[count - 1].index];
        int treasures = measure == MEASURE_GUARD ? int_min(wishes->most[GENE_TREASURE], objects - count) : 0;
        ceiling = int_max(ceiling, sum + count * treasures * VOLUME_NEARNESS);
    }
    return ceiling;
}

Ga *arrangement_search(Wishes *wishes, Random random)
{
    for (Measure measure = MEASURE_GUARD; measure < MEASURE_COUNT; measure++)
        wishes->ceilings[measure] = ceiling_of(wishes, measure);
    GaProblem problem = {sizeof(Arrangement), create, NULL, cross, mutate, evaluate, wishes};
    GaPlan plan = {.population = wishes->population,
                   .elite = ELITE,
                   .tournament = TOURNAMENT,
                   .crossover = CROSSOVER,
                   .generations = wishes->generations};
    return ga_new(&problem, &plan, random);
}
