/* What the heroes could do next in a position, and what each of those seems worth by itself. Inside the bot
 * library only. */
#pragma once

#include "bot/bands/reading.h"

enum { MOST_OPTIONS = 24 };

/* A walk to `stand`, unless the hero is there, and then the command, unless that is the walk itself. */
typedef struct {
    Point stand;
    Command command;
    int worth;
} Option;

/* The best so many, best first. */
typedef struct {
    Option list[MOST_OPTIONS];
    int count, most;
} Options;

/* Working memory, and what is never used. */
typedef struct {
    Search *search;
    Position *scratch;
    unsigned barred; /* bit h if hero h does not use its ability */
} Means;

/* Returns false if the rules refuse. */
bool option_play(Position *position, const Option *option);
void options_offer(Options *options, Option option);
/* What an attack or an ability must be worth, or the bot would rather wait. */
int options_least_worth(const Reading *reading);

/* attacks.c */
void options_add_attacks(Options *options, const Reading *reading, Means means);
void options_add_attacks_by(Options *options, const Reading *reading, int hero, Means means);
/* The damage for leaving the tile on which the hero stands, in ONE_POINT. */
int parting_damage(const Reading *reading, int hero);
/* Floods the tiles that the hero can reach unharmed, and the harmful ones next to those. */
Mover flood_reach(const Reading *reading, int hero, const Maze *chart, Search *search);

/* places.c. Only a tile that is better than its own. */
void options_add_places(Options *options, const Reading *reading, int hero, Means means);

/* trials.c: abilities, and blows at terrain, which are tried out on a copy. */
void options_add_trials(Options *options, const Reading *reading, Means means);
/* The ability of one hero alone. */
void options_add_ability(Options *options, const Reading *reading, int hero, int most_tries, Means means);
