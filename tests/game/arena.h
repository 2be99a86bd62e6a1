/* A fight against a warband, drawn as in fixture.h, with numbers that stay the same when data/ is tuned. Only
 * the rows of terrain, statuses, traits and abilities are the shipped ones.
 *
 * The drawing is one room, up to ten tiles wide, with heroes 1 to 3 (rock, paper, scissors). The start room
 * is put above it, so its rows count from 1. Terrain: G grass   o oil   F fire   W water   i ice   x web C
 * chasm   I pillar   0 barrel   Z brazier   H cage */
#pragma once

#include "game/fixture.h"

enum { HERO_HEALTH = 40, MONSTER_HEALTH = 30, STRENGTH = 4, CRASH = 2, PARTING = 1, WOUND = 3, BOUNTY = 25 };
enum { SHOVE_TILES = 3, SHOVE_BLOWS = 3, FURY_TURN = 6, COLLAPSE_TURN = 8, AIM_TURNS = 3, ARENA_LIVES = 5 };

/* Everybody has speed 4, and a monster strikes back at half strength. Every species only waits. */
Rules arena_rules(void);
/* The fight has begun. `types` has a letter for each monster: Rock, Paper, Scissors, Lizard, or K for Spock.
 */
Trial *arena_with_rules(const char *drawing, const char *types, const Rules *rules);
Trial *arena_new(const char *drawing, const char *types);

int arena_kind(const Rules *rules, const char *terrain);
const Terrain *arena_row(const Trial *trial, const char *terrain);
void arena_lay(Trial *trial, int x, int y, const char *terrain);
const char *arena_terrain(const Trial *trial, int x, int y);
/* The first hero's ability, made ready. */
void arena_shove(Trial *trial, int x, int y);

#define assert_terrain(trial, x, y, id) assert_string_equal(arena_terrain(trial, x, y), id)
#define assert_hero_lost(trial, hero, damage)                                                                \
    assert_int_equal(HERO_HEALTH - (trial)->game->units[hero].health, damage)
#define assert_monster_lost(trial, monster, damage)                                                          \
    assert_int_equal(MONSTER_HEALTH - trial_monster(trial, monster)->health, damage)
