#include "director/evolution/genome.h"

#include "base/numbers.h"
#include "director/band_room.h"

/* A band has a hunter among its first two, so that dodging alone does not win. */
enum { LEADING_PLACES = 2, USUAL_BAND = 6 };

const Field GENOME_FIELDS[] = {
    {FIELD_LIST(Genome, species, species_count), INT_FROM(0, MOST_SPECIES - 1)},
    {FIELD_LIST(Genome, mutations, mutation_count), INT_FROM(0, MOST_MUTATIONS)},
    {FIELD(Genome, feared), INT_FROM(0, TYPE_COUNT), SPARSE},
    {FIELD(Genome, front), INT_FROM(NEAREST_ROW, FARTHEST_ROW)},
    {FIELD(Genome, back), INT_FROM(NEAREST_ROW, FARTHEST_ROW)},
    {FIELD(Genome, scatter), INT_FROM(0, SCATTERS - 1), SPARSE},
    {FIELD(Genome, ground), INT_FROM(0, MOST_GROUNDS), SPARSE},
    {FIELD(Genome, ancestor), INT_FROM(0, HIGHEST_AMOUNT), SPARSE},
    {0},
};

bool genome_fits(const Genome *genome, const Rules *rules)
{
    bool fits = genome->ground <= rules->evolution.ground_count;
    for (int i = 0; i < genome->species_count; i++)
        fits = fits && genome->species[i] < rules->species_count && !rules->species[genome->species[i]].boss;
    for (int i = 0; i < genome->mutation_count; i++)
        fits = fits && genome->mutations[i] <= rules->evolution.mutation_count;
    return fits;
}

static bool can_follow(GenePool pool, int species)
{
    int tier = species_form(pool.rules, MODE_CAMPAIGN, species).tier;
    return !pool.rules->species[species].boss && species_is_common(pool.rules, MODE_CAMPAIGN, species) &&
           tier >= 1 && tier <= pool.depth;
}

bool gene_pool_has_species(GenePool pool)
{
    for (int species = 0; species < pool.rules->species_count; species++)
        if (can_follow(pool, species))
            return true;
    return false;
}

/* As in a band that is not bred: new species are likelier, and a tell that gives its type away is rare. Only
 * species whose tell is about their kin come twice. */
static int weight_of(const Genome *genome, int place, GenePool pool, int species)
{
    const BandForm *form = &pool.rules->species[species].campaign;
    int kin = 0;
    bool has_hunter = false;
    for (int i = 0; i < genome->species_count; i++) {
        kin += i != place && genome->species[i] == species;
        has_hunter |= i != place && i < LEADING_PLACES &&
                      pool.rules->species[genome->species[i]].campaign.role == ROLE_HUNTER;
    }
    bool has_kin_tell = form->tell == TELL_LIKE_KIN || form->tell == TELL_UNLIKE_KIN;
    if (kin > has_kin_tell || (place < LEADING_PLACES && !has_hunter && form->role != ROLE_HUNTER))
        return 1;
    return (form->tier + 1 >= pool.depth ? 40000 : 20000) * (1 + 3 * kin) /
           (form->tell == TELL_HUNTS_EQUAL ? 4 : 1);
}

void genome_replace_species(Genome *genome, int place, const bool *barred, GenePool pool, Random *random)
{
    int weights[MOST_SPECIES] = {0};
    for (int species = 0; species < pool.rules->species_count; species++)
        if (can_follow(pool, species))
            weights[species] = barred && barred[species] ? 1 : 100 * weight_of(genome, place, pool, species);
    genome->species[place] = int_max(random_weighted(random, weights, pool.rules->species_count), 0);
}

void genome_complete(Genome *genome, GenePool pool, Random *random)
{
    for (; genome->species_count < LARGEST_BANNER; genome->species_count++)
        genome_replace_species(genome, genome->species_count, NULL, pool, random);
    for (int i = genome->mutation_count; i < MOST_MUTANTS; i++)
        genome->mutations[i] = 0;
    genome->mutation_count = pool.rules->evolution.mutants;
}

static int draw_mutation(GenePool pool, Random *random)
{
    return random_below(random, pool.rules->evolution.mutation_count + 1);
}

static void set_all_mutations(Genome *genome, int mutation)
{
    for (int i = 0; i < genome->mutation_count; i++)
        genome->mutations[i] = mutation;
}

static void draw_places(Genome *genome, Random *random)
{
    genome->front = random_between(random, FRONT_ROW - 1, FRONT_ROW + 1);
    genome->back = random_between(random, BACK_ROW - 2, FARTHEST_ROW);
    genome->scatter = random_below(random, SCATTERS);
}

/* Half of all bands bring none, so that a recipe's own terrain still shows. */
static int draw_ground(GenePool pool, Random *random)
{
    int count = pool.rules->evolution.ground_count;
    return int_max(random_between(random, 1 - int_max(count, 1), count), 0);
}

Genome genome_random(GenePool pool, Random *random)
{
    Genome genome = {.species_count = 0};
    genome_complete(&genome, pool, random);
    set_all_mutations(&genome, draw_mutation(pool, random));
    draw_places(&genome, random);
    genome.ground = draw_ground(pool, random);
    genome.feared = int_max(random_between(random, 1 - TYPE_COUNT, TYPE_COUNT), 0);
    return genome;
}

typedef enum {
    CHANGE_SPECIES,
    CHANGE_ONE_MUTATION,
    CHANGE_ALL_MUTATIONS,
    TAKE_MUTATIONS,
    CHANGE_TYPES,
    CHANGE_PLACES,
    CHANGE_GROUND,
    CHANGE_COUNT
} Change;

void genome_mutate(Genome *genome, const Genome *mate, GenePool pool, Random *random)
{
    static const int weights[CHANGE_COUNT] = {8, 2, 4, 3, 2, 1, 2};
    int place = random_below(random, USUAL_BAND);
    switch ((Change)random_weighted(random, weights, CHANGE_COUNT)) {
    case CHANGE_SPECIES: genome_replace_species(genome, place, NULL, pool, random); break;
    case CHANGE_ONE_MUTATION:
        if (genome->mutation_count)
            genome->mutations[place % genome->mutation_count] = draw_mutation(pool, random);
        break;
    case CHANGE_ALL_MUTATIONS: set_all_mutations(genome, draw_mutation(pool, random)); break;
    case TAKE_MUTATIONS: memcpy(genome->mutations, mate->mutations, sizeof genome->mutations); break;
    case CHANGE_TYPES: genome->feared = random_below(random, TYPE_COUNT + 1); break;
    case CHANGE_PLACES: draw_places(genome, random); break;
    case CHANGE_GROUND: genome->ground = draw_ground(pool, random); break;
    case CHANGE_COUNT: break;
    }
}

int genome_distance(const Genome *one, const Genome *other, int count)
{
    unsigned matched = 0;
    for (int i = 0; i < count; i++) {
        int j = 0;
        while (j < count && (one->species[i] != other->species[j] || (matched >> j & 1U)))
            j++;
        matched |= (unsigned)(j < count) << j;
    }
    return count - __builtin_popcount(matched);
}
