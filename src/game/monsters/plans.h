/* The move that a monster makes in each mood. Each fills in a route, empty if the monster stays; `heroes` has
 * bit h for hero h. Inside the game library only. */
#pragma once

#include "game/game.h"
#include "game/route.h"

/* Strikes the most promising of these heroes within reach, or else closes in on its lead. A guard strikes
 * only near its post, and otherwise goes back there. Returns the hero to shoot at after the move, or NOBODY.
 */
int plan_attack(const Game *game, int monster, unsigned heroes, Route *route);
/* Heads for a tile by A*. Returns whether the way goes on after this move. */
bool plan_approach(const Game *game, int monster, Point goal, Route *route);
/* Returns false if no tile within reach is farther from these heroes. */
bool plan_retreat(const Game *game, int monster, unsigned heroes, Route *route);
/* The same for a swift monster after its attack, which keeps to its room. */
bool plan_dart(const Game *game, int monster, unsigned heroes, Route *route);
/* A guard returns to its post. Others return to their room and, while the party is near, amble there or walk
 * from door to door. Returns whether a patrol has finished a leg of its round. */
bool plan_patrol(const Game *game, int monster, Route *route);
