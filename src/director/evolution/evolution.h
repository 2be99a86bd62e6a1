/* Evolves the floors below against the player. One population of bands is tried in the rooms of all three
 * ways down. Each sample of the evidence starts a fixed number of generations, so the result depends on the
 * evidence and the rules alone, however the work is spread over time:
 *
 *     Evolution *evolution = evolution_for_ways(floor_source, NULL, evidence, observer);
 *     while (evolution_has_work(evolution, evidence))
 *         evolution_step(evolution, evidence, observer);
 *     Level *level = evolution_finish(evolution, evidence, path, observer);
 *
 * Observers may be NULL. Once one has cancelled, all that is left is to free the evolution. */
#pragma once

#include "director/candidate.h"
#include "director/evolution/evidence.h"

/* The last two are there to be compared with. */
typedef enum { SEARCH_BY_EVOLUTION, SEARCH_AT_RANDOM, SEARCH_NOT_AT_ALL } SearchMethod;
extern const char *const SEARCH_METHOD_NAMES[];

typedef struct {
    int generation, planned; /* the plan grows if the floor has many fights */
    int fights;
    Genome best;
} EvolutionStatus;

typedef struct Evolution Evolution;

/* Drafts the three ways, or takes them from the cache, which may be NULL. It borrows the floor source.
 * Returns NULL if it is cancelled. */
Evolution *evolution_for_ways(const FloorSource *floor_source, const char *cache, const Evidence *evidence,
                              const Observer *observer);
/* For one valid level, which counts as the even way. Unless it was made for warbands, they replace its
 * monsters. It borrows the rules. */
Evolution *evolution_for_level(const Rules *rules, const Level *level, const Evidence *evidence);
/* Accepts NULL. */
void evolution_free(Evolution *evolution);
void evolution_set_method(Evolution *evolution, SearchMethod method);

/* Whether it was begun for the same floor. */
bool evolution_is_for(const Evolution *evolution, const Evidence *evidence);
/* A way whose recipe has failed cannot be finished; the others can. */
bool evolution_has_way(const Evolution *evolution, int path, Error *error);
bool evolution_has_work(const Evolution *evolution, const Evidence *evidence);
/* One generation. Returns false if it was cancelled. */
bool evolution_step(Evolution *evolution, const Evidence *evidence, const Observer *observer);
EvolutionStatus evolution_status(const Evolution *evolution, const Evidence *evidence);
/* The floor as the bands stand now, with all work that is left done first; NULL if it was cancelled. The
 * evidence must be closed. No way depends on whether another was finished. */
Level *evolution_finish(Evolution *evolution, const Evidence *evidence, int path, const Observer *observer);
/* The best bands so far in one way's rooms, at no particular danger. */
Level *evolution_sketch(const Evolution *evolution, int path);
/* Two numbers for each band: its regret, and the sound bot's wounds. Returns the number of bands. */
int evolution_list_bands(const Evolution *evolution, double points[2 * LARGEST_BROOD]);
/* The regret of the best band, in health, on a few trials that are always the same and that no choice depends
 * on. */
double evolution_test_best(Evolution *evolution);
