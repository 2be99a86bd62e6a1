/* Plays generated campaign floors under the shipped rules, partly at random and partly by a bot, for property
 * tests of fights against warbands. */
#pragma once

#include "game/random_play.h"

/* The first floors, which have every recipe and every depth between them. */
enum { QUICK_BAND_FLOORS = 11 };

/* Like REQUIRE, but it says which floor, play and command failed. */
#define EXPECT(condition) REQUIRE_OK(condition, band_play_place())
Error band_play_place(void);

const Rules *band_rules(void);
/* Floors count from 0, every second has mutants, and all are kept until band_floors_free. */
const Level *band_floor(int floor);
void band_floors_free(void);
/* Mostly a random party, with random upgrades, relics, things and rank. `play` varies those, the types, the
 * difficulty and how long the party lasts. */
Trial *band_trial(int floor, int play);

/* Plays the start of each of the first floors, and then each of its fights, shops and shrines by itself. */
void band_play(int count, Property property);
/* A move, an attack, a call, a blow at terrain, an ability, a thing, a choice or the end of the turn, which
 * may be illegal. */
Command band_random_command(const View *view, Random *random);
