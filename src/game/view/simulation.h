/* Runs the rules on a game that is made from a View alone, to learn what commands would do. It holds nothing
 * that the player does not know, so it cannot give anything away. Units have their places in the view as ids.
 * Inside the game library only; bots use game/view/position.h. */
#pragma once

#include "game/view/view.h"

/* What the view leaves open. */
typedef struct {
    int monster;     /* its place in the view; or NOBODY. The others get the first types that fit */
    CombatType type; /* of that monster */
    bool discovers;  /* each threshold leads to a room of its own; otherwise none to a new one */
} Guess;

Simulation *simulation_new(void);
/* Accepts NULL. */
void simulation_free(Simulation *simulation);
/* The game lasts until the next call. NULL if the view allows none. */
Game *simulation_game(const View *view, Guess guess);
/* The events last until the next call; there are none if the rules refuse. */
const Events *simulation_submit(const View *view, Game *game, Command command);
const Events *simulation_run(const View *view, Guess guess, Command command);

/* Of an event of a simulation: bit u if it is a blow on the unit at place u, whose type sets its size. */
uint32_t simulation_struck_place(const Event *event);
/* How many of the units at these places are monsters of a warband whose type is unsure. */
int simulation_count_unsure(const View *view, uint32_t places);
