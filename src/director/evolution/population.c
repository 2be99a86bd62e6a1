#include "director/evolution/population.h"

#include "base/numbers.h"

enum {
    LONGEST_MEMORY = 8, /* generations, since the model changes */
    FIRST_CHANGES = 4,
    COMPARED_SPECIES = 4,
    MOST_PROPORTION = 180, /* percent; more would let the noise in the sound bot's wounds decide */
    WIDEST_DANGER = 50     /* percent above the mean */
};

void population_open(Population *population, GenePool pool, const Genome *parents, int parent_count,
                     Random random)
{
    int count = pool.rules->evolution.population;
    *population = (Population){pool, .count = count, .ranking = ranking_new(2 * count), .random = random};
    for (int i = 0; i < count; i++) {
        Genome *genome = &population->members[i].genome;
        Genome stranger = genome_random(pool, &population->random);
        *genome = parent_count ? parents[i % parent_count] : stranger;
        genome->ancestor = parent_count ? i % parent_count + 1 : 0;
        genome_complete(genome, pool, &population->random);
        if (i >= parent_count)
            memcpy(genome->mutations, stranger.mutations, sizeof stranger.mutations);
        for (int change = 0; change < FIRST_CHANGES; change++)
            genome_mutate(genome, genome, pool, &population->random);
    }
}

void population_close(Population *population)
{
    ranking_free(&population->ranking);
}

/* The better of two. */
static const Contender *pick(Population *population)
{
    int one = random_below(&population->random, population->count);
    int other = random_below(&population->random, population->count);
    return &population->members[int_min(one, other)];
}

/* Until it has been tried, a child is taken to be half as unusual as its parent. */
static Contender breed(Population *population)
{
    const Contender *parent = pick(population);
    const Contender *mate = pick(population);
    Contender child = {parent->genome, parent->regret / 2, parent->danger / 2, 1};
    for (int changes = 1 + random_below(&population->random, 3); changes > 0; changes--)
        genome_mutate(&child.genome, &mate->genome, population->pool, &population->random);
    return child;
}

static int blend(int mean, int weight, int value)
{
    return (mean * weight + value) / (weight + 1);
}

static void try_all(Population *population, Trials *trials)
{
    int count = 2 * population->count;
    int rounds = trials->rules->evolution.trials;
    int by_model[2 * LARGEST_BROOD] = {0};
    int by_sound[2 * LARGEST_BROOD] = {0};
    for (int round = 0; round < rounds; round++) {
        const TrialRoom *room = &trials->rooms[random_below(&population->random, trials->room_count)];
        uint64_t trial = random_next(&population->random);
        for (int i = 0; i < count; i++) {
            BandLayout band;
            fight_room_lay_out(&room->cut, trials->rules, &population->members[i].genome, 0, &band);
            by_model[i] += ONE_WOUND * trials_fight_model(trials, room, &band, trial) / rounds;
            by_sound[i] += ONE_WOUND * trials_fight_sound(trials, room, &band, trial) / rounds;
        }
    }
    /* The room and the draw of types sway all alike, so each is measured against the members' mean. */
    int model = 0;
    int sound = 0;
    for (int i = 0; i < population->count; i++) {
        model += by_model[i];
        sound += by_sound[i];
    }
    model /= population->count;
    sound /= population->count;
    int age = int_min(population->generation, LONGEST_MEMORY);
    population->model_wounds = blend(population->model_wounds, age, model);
    population->sound_wounds = blend(population->sound_wounds, age, sound);
    /* A band that is merely stronger hurts both in proportion, and must gain nothing by that. */
    int percent = int_clamp(100 * population->model_wounds / int_max(population->sound_wounds, 1), 100,
                            MOST_PROPORTION);
    for (int i = 0; i < count; i++) {
        Contender *member = &population->members[i];
        member->regret = blend(member->regret, member->weight,
                               by_model[i] - model - (by_sound[i] - sound) * percent / 100);
        member->danger = blend(member->danger, member->weight, by_sound[i] - sound);
        member->weight = int_min(member->weight + 1, LONGEST_MEMORY);
    }
}

/* What a band has shown counts for more the longer it has shown it. */
static int proven_regret(const Contender *member)
{
    return member->regret * member->weight / (member->weight + 2);
}

/* How far it is from the nearest band with more regret. The best of each kind is thus unlike all. */
static int novelty_of(const Population *population, int index)
{
    const Contender *member = &population->members[index];
    int least = COMPARED_SPECIES;
    for (int i = 0; i < 2 * population->count; i++)
        if (proven_regret(&population->members[i]) > proven_regret(member))
            least = int_min(
                least, genome_distance(&member->genome, &population->members[i].genome, COMPARED_SPECIES));
    return least;
}

static void select_survivors(Population *population)
{
    int count = population->count;
    Fitness fitnesses[2 * LARGEST_BROOD] = {0};
    for (int i = 0; i < 2 * count; i++) {
        const Contender *member = &population->members[i];
        fitnesses[i] = (Fitness){{proven_regret(member), novelty_of(population, i)},
                                 int_max(member->danger - population->sound_wounds * WIDEST_DANGER / 100, 0)};
    }
    ranking_sort(&population->ranking, fitnesses, 2 * count, count);
    Contender survivors[LARGEST_BROOD] = {0};
    for (int i = 0; i < count; i++) {
        const Contender *next = &population->members[population->ranking.best_first[i]];
        int place = i;
        for (; place > 0 && proven_regret(&survivors[place - 1]) < proven_regret(next); place--)
            survivors[place] = survivors[place - 1];
        survivors[place] = *next;
    }
    memcpy(population->members, survivors, count * sizeof *survivors);
}

void population_step(Population *population, Trials *trials, bool at_random)
{
    for (int i = population->count; i < 2 * population->count; i++)
        population->members[i] =
            at_random ? (Contender){genome_random(population->pool, &population->random), .weight = 1}
                      : breed(population);
    try_all(population, trials);
    select_survivors(population);
    population->generation++;
}
