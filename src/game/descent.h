/* Between two floors: survivors heal and grow, the dead are replaced, the species breed, and the player picks
 * a perk for each survivor and one of three ways down. */
#pragma once

#include "game/breeding.h"

enum { PERKS_OFFERED = 3, NO_PERK = -1, MOST_NEWS = 4 };

/* A change in a species that the player may know of. It says nothing of types. */
typedef struct {
    int species, parent;
    Breed before, after;
} News;

/* All that the player may know before choosing. */
typedef struct {
    Unit party[MOST_HEROES];
    int hero_count;
    int offers[MOST_HEROES][PERKS_OFFERED]; /* in Rules.perks; NO_PERK for a recruit, or when few are left */
    News news[MOST_NEWS];                   /* the deepest species first */
    int news_count;
} Descent;

typedef struct {
    int path;               /* in Rules.paths */
    int perks[MOST_HEROES]; /* which of each hero's offers */
} DescentChoice;

/* Both are for a game whose orb has been taken. */
Descent descent_offer(const Game *game);
/* The campaign as it arrives on the next floor. */
Campaign descent_make(const Game *game, const DescentChoice *choice);

void hero_learn(Unit *hero, const Rules *rules, int perk);
/* Brings a new campaign down to a depth, with the party that usually gets there. */
void descent_skip_to(Campaign *campaign, const Rules *rules, int depth, int party_size);
/* The party that floors of this depth are tuned for, whatever the real one has become. */
Campaign descent_standard(const Rules *rules, Mode mode, uint64_t seed, int depth, int party_size, int trial);
