/* Fills a new Game from its level, drawing what the level leaves open. Inside the game library only. */
#pragma once

#include "game/band_member.h"
#include "game/game.h"

/* Sets the counts that size the game's memory. */
void setup_count(Game *game);
bool setup_floor(Game *game, Error *error);
/* Where heroes appear: the free tiles of the start room nearest to this one come first. */
Point setup_arrival_point(const Game *game);
/* Whether the rules have the species or item that an entity names. */
bool setup_knows(const Rules *rules, const Entity *entity, Error *error);

/* The steps of setup_floor that a practice fight takes too. */
Unit setup_monster(const Game *game, const BandMember *member, int menace);
/* All that could ever be spawned waits, lifeless, after the monsters, so that a game never grows. */
void setup_hold_spawn_ready(Game *game, int monsters_end, int menace);
void setup_add_hardship(Game *game);
