/* Small levels drawn as text, and rules that stay the same when data/ is tuned.
 *
 * A drawing has its tiles two characters apart, with the edge between them. A line without tiles holds the
 * edges between the rows above and below it; where there is none, those edges are clear.
 *
 *     ". . .+1 . r\n"       tiles: . floor   # rock   O orb   k red key   b bomb   ^ trap   $ treasure
 *     "- = - - - -\n"              r rat   g goblin   B boss   S shop (a whetstone)   1 to 8 heroes
 *     "O . . . . .\n"              p potion   w whetstone   h heartstone   f boots   l lens   v feather
 *                           edges: | and - wall   + door   ' archway   : open border   * secret door
 *                                  = red lock   % cracked wall
 *
 * Rooms get their ids in reading order, and room 1 is the start room. The party has as many heroes as the
 * highest digit says, and at least three: rock, paper, scissors, lizard, Spock, and round again. */
#pragma once

#include "game/game.h"
#include "game/rules/rules_file.h"
#include "game/run.h"
#include "game/view/view.h"

/* The rows of the first release, which the fixed rules use. */
enum { ABILITY_SHOVE = 1, ABILITY_SCRY, ABILITY_LEAP, ABILITY_SWAP, ABILITY_SHIELD };
typedef enum {
    TRAIT_ARMOURED,
    TRAIT_LEECH,
    TRAIT_EDGE,
    TRAIT_RIPOSTE,
    TRAIT_FOCUS,
    TRAIT_RANGED,
    TRAIT_SWIFT,
    TRAIT_HEALER,
    TRAIT_SPLITTER,
    TRAIT_PACK,
    TRAIT_SPORES,
    TRAIT_SUMMONER,
    TRAIT_SNARES,
    TRAIT_REGROWS,
    TRAIT_CLEAVES,
    TRAIT_SHIFTS,
    TRAIT_RAGE,
    TRAIT_COUNT
} FixedTrait;
enum { SPECIES_RAT, SPECIES_GOBLIN, SPECIES_BOSS };
enum { ITEM_POTION, ITEM_WHETSTONE, ITEM_HEARTSTONE, ITEM_BOOTS, ITEM_LENS, ITEM_FEATHER };

/* Heroes have health 20, strength 4 and speed 4. For the rest see fixture.c. */
Rules fixture_rules(void);
/* A valid level; the digits count as floor. */
Level *fixture_level(const char *drawing);
/* A run on normal difficulty that has begun on this level, which it takes. */
Run *fixture_run(Level *level, uint64_t seed, Mode mode);

/* A drawing in play. Heroes stand on their digits, or else in the start room. All monsters are rock. */
typedef struct {
    Run *run;
    Game *game;
    View view;     /* up to date after each of the functions below */
    Events events; /* of the last command */
    Error error;   /* of the last refusal */
} Trial;

Trial *trial_new(const char *drawing);
/* With other rules than the usual fixed ones. */
Trial *trial_with_rules(const char *drawing, const Rules *rules);
/* Takes the run, as it is. */
Trial *trial_of_run(Run *run);
void trial_free(Trial *trial);
/* After the test has changed the game by hand. */
void trial_refresh(Trial *trial);
void trial_set_type(Trial *trial, int species, CombatType type);

bool trial_submit(Trial *trial, Command command);
/* These two fail the test if the rules refuse. Heroes count from 0. */
void trial_move(Trial *trial, int hero, int x, int y);
void trial_end_turn(Trial *trial);

/* Monsters count from 0, in reading order. */
Unit *trial_monster(const Trial *trial, int monster);
int trial_count(const Trial *trial, EventKind kind);
/* The first event of this kind, which must be there. */
Event trial_event(const Trial *trial, EventKind kind);

#define assert_at(point, column, row) (assert_int_equal((point).x, column), assert_int_equal((point).y, row))
