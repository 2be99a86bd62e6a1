/* Runs the rules on a game that is made from a View alone, to learn what commands would do. It holds nothing
 * that the player does not know, so it cannot give anything away. Units have their places in the view as ids.
 */
#pragma once

#include "game/view/view.h"

/* What the view leaves open. */
typedef struct {
    int monster;     /* its place in the view; or NOBODY. Other species get the first of their suspects */
    CombatType type; /* of that monster */
    bool discovers;  /* each threshold leads to a room of its own; otherwise none to a new one */
} Guess;

Simulation *simulation_new(void);
/* Accepts NULL. */
void simulation_free(Simulation *simulation);
/* The events last until the next call; there are none if the rules refuse. */
const Events *simulation_run(const View *view, Guess guess, Command command);
