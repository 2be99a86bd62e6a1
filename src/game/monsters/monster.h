/* The monsters' four-state mind. Inside the game library only. */
#pragma once

#include "game/game.h"

/* A monster decides once, from what it sees as its turn begins; so every attack comes from a monster that the
 * player could see, over the tiles shown as threatened. */
void monster_take_turn(Game *game, int monster, Events *out);
/* Monsters with a hero in sight show at once the mood in which they will act. */
void monsters_notice(Game *game, Events *out);
/* A hero steps from one room to another: monsters who watch it go remember where. */
void monsters_track(Game *game, Point from, Point to);

/* passives.c */
/* changes.c */
/* Brings out up to this many of the spawn that it has left. */
void monster_spawn(Game *game, int master, int count, Events *out);
/* Pack, rage and changes of type take effect between commands, so that forecasts hold. */
void monsters_transform(Game *game, Events *out);
