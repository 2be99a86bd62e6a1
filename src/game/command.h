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
} Command;

static inline Command command_move(int hero, Point to)
{
    return (Command){COMMAND_MOVE, hero, to};
}
