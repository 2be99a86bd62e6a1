/* Automaton rules as the genomes of evolve/ga.h: random bits, single-point crossover and point mutation. */
#pragma once

#include "evolve/ga.h"
#include "gen/automata/automaton.h"

/* Which states a rule must treat alike: none, mirror images, or turned images too. */
typedef enum { SYMMETRY_NONE, SYMMETRY_MIRROR, SYMMETRY_FULL } Symmetry;

/* As written in recipes; ends with NULL. */
extern const char *const SYMMETRY_NAMES[];

typedef double (*RuleJudge)(const void *context, const AutomatonRule *rule);

/* The states that must be treated alike share one gene, which is the bit of the lowest of them. */
typedef struct {
    uint16_t gene_of[RULE_BITS]; /* for each state */
    uint16_t genes[RULE_BITS];
    int gene_count;
    double flip_chance;
    /* Whether first rules go by the number of open neighbours, as those of caves do, or are random bits. */
    bool starts_by_counting;
    RuleJudge judge;
    const void *context;
} RuleBreeder;

/* `flips` is the mean number of genes that one mutation changes. */
RuleBreeder rule_breeder(Symmetry symmetry, double flips, RuleJudge judge, const void *context);
/* Borrows the breeder. Every genome is an AutomatonRule with its symmetry. */
GaProblem rule_problem(RuleBreeder *breeder);
/* A rule of the first generation. */
AutomatonRule rule_create(const RuleBreeder *breeder, Random *random);
/* Flips a state, and all that must be treated like it. */
void rule_flip_alike(const RuleBreeder *breeder, AutomatonRule *rule, int state);
