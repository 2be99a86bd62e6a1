/* The one way into the rules, for mouse, keyboard, bots and replays alike. */
#pragma once

#include "base/grid.h"

typedef enum {
    COMMAND_MOVE, /* an attack is a move onto an enemy */
    COMMAND_END_TURN,
    COMMAND_UNDO,
    COMMAND_ABILITY
} CommandKind;

typedef struct {
    CommandKind kind;
    int hero; /* place in the party, from 0 */
    Point to;
    int item; /* of an ability: 0 for the hero's own, or the place of a carried thing, from 1 */
    /* Of a move: it goes round what it would use up if it can, buys only where it ends, and stops short of
     * a thing on an unseen tile. Logs of 0.1.0 hold moves without it. */
    bool careful;
} Command;

static inline Command command_move(int hero, Point to)
{
    return (Command){COMMAND_MOVE, hero, to, .careful = true};
}

static inline Command command_ability(int hero, Point to)
{
    return (Command){COMMAND_ABILITY, hero, .to = to};
}
