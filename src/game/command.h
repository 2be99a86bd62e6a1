/* The one way into the rules, for mouse, keyboard, bots and replays alike. */
#pragma once

#include "base/grid.h"
#include "game/rules/combat.h"

typedef enum {
    COMMAND_MOVE, /* an attack is a move onto an enemy */
    COMMAND_END_TURN,
    COMMAND_UNDO,
    COMMAND_ABILITY,
    COMMAND_CHOOSE /* `item` is a card of the offer, from 1; or 0 to leave it */
} CommandKind;

typedef struct {
    CommandKind kind;
    int hero; /* place in the party, from 0 */
    Point to;
    int item; /* of an ability: 0 for the hero's own, or the place of a carried thing, from 1 */
    /* Of a move: it goes round what it would use up if it can, buys only where it ends, and stops short of
     * a thing on an unseen tile. Logs of 0.1.0 hold moves without it. */
    bool careful;
    TypeSet call; /* of an attack on a monster whose type is unsure: the type that it is said to have; or 0 */
} Command;

static inline Command command_move(int hero, Point to)
{
    return (Command){COMMAND_MOVE, hero, to, .careful = true};
}

static inline Command command_ability(int hero, Point to)
{
    return (Command){COMMAND_ABILITY, hero, .to = to};
}

/* `place` is in the satchel, from 0. */
static inline Command command_use(int hero, int place, Point to)
{
    return (Command){COMMAND_ABILITY, hero, to, .item = place + 1};
}

static inline Command command_choose(int choice)
{
    return (Command){COMMAND_CHOOSE, .item = choice};
}
