/* What evolution against the player has to work with, and how hard it works. */
#pragma once

#include "game/rules/passives.h"

enum {
    MOST_MUTATIONS = 24,
    MOST_GROUNDS = 16,
    MOST_MUTANTS = 4,
    MOST_SURVIVOR_NAMES = 32,
    LARGEST_BROOD = 64
};

typedef struct {
    char id[RULES_ID_SIZE];
    char name[RULES_ID_SIZE];        /* stands before that of the species */
    char about[RULES_SENTENCE_SIZE]; /* follows "It" */
    int trait;                       /* counted from 1 */
    int share; /* the trait's amount, in percent of the monster's strength; at least 1 */
    int price; /* percent of its health */
} Mutation;

typedef enum { GROUND_AT_ENTRANCE, GROUND_BY_WALLS, GROUND_BETWEEN, GROUND_SCATTERED } GroundPlace;

/* Terrain that a band brings to its room. */
typedef struct {
    char id[RULES_ID_SIZE];
    char name[RULES_ID_SIZE];
    int terrain; /* a tile's terrain plus 1 */
    GroundPlace place;
} Ground;

typedef struct {
    int population;
    int generations;                  /* that the end of a fight starts; 0 if nothing evolves */
    int trials;                       /* rooms in which each band is tried, in each generation */
    int tuning_trials;                /* of each fight of a way down, each time that its danger is measured */
    int mutants;                      /* in a band, at most */
    int trim;                         /* the percent by which menace may be changed at the end */
    int giant_health, giant_strength; /* percent */
    Mutation mutations[MOST_MUTATIONS];
    int mutation_count;
    Ground grounds[MOST_GROUNDS];
    int ground_count;
    char names[MOST_SURVIVOR_NAMES][RULES_ID_SIZE];
    int name_count;
} EvolutionRules;

extern const Field MUTATION_FIELDS[], GROUND_FIELDS[];
