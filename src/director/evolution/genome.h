/* What is bred: a band, in terms that fit any room. A room takes as many of its species as it has places for,
 * from the first on, and they follow the boss, elite, thief or ritualist that the room may have. */
#pragma once

#include "base/random.h"
#include "game/rules/rules.h"

enum { NEAREST_ROW = 4, FARTHEST_ROW = 10, SCATTERS = 256 };

typedef struct {
    int species[LARGEST_BANNER], species_count;
    int mutations[MOST_MUTANTS], mutation_count; /* of the first species; counted from 1, or 0 */
    int feared;      /* a hero's type plus 1: the band leans to the two types that beat it; or 0 */
    int front, back; /* how far from the entrance those who strike and those who shoot stand */
    int scatter;     /* picks among tiles that are as good */
    int ground;      /* counted from 1; or 0 */
    int ancestor;    /* the band of the floor above from which it descends, counted from 1; or 0 */
} Genome;

/* The species and mutations that a floor may have. */
typedef struct {
    const Rules *rules;
    int depth;
} GenePool;

extern const Field GENOME_FIELDS[];

bool genome_fits(const Genome *genome, const Rules *rules);
/* Whether any species can follow in a band of that depth. */
bool gene_pool_has_species(GenePool pool);
/* Fills it up to the largest band. */
void genome_complete(Genome *genome, GenePool pool, Random *random);
Genome genome_random(GenePool pool, Random *random);
/* One change, which may be taken from the mate. */
void genome_mutate(Genome *genome, const Genome *mate, GenePool pool, Random *random);
/* Another species at this place: none that is `barred`, if it can be helped. `barred` may be NULL. */
void genome_replace_species(Genome *genome, int place, const bool *barred, GenePool pool, Random *random);
/* How many of the first `count` species of one the other lacks among its own first `count`. */
int genome_distance(const Genome *one, const Genome *other, int count);
