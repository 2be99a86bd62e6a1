/* How a hero can stand as its turn ends. A mutation punishes one stance, a bot may like one, and the dungeon
 * counts them to say what it has noticed. All of them can be seen. */
#pragma once

#include <stdbool.h>

typedef enum {
    STANCE_PACKED,  /* with three other heroes on the eight tiles around it */
    STANCE_ALONE,   /* with no other hero within two steps */
    STANCE_WALLED,  /* beside a wall, or terrain that blocks */
    STANCE_ENGAGED, /* beside a monster */
    STANCE_IDLE,    /* it has not attacked this turn, and nor have most of the party */
    STANCE_COUNT
} Stance;
extern const char *const STANCE_NAMES[];

/* Bit s for Stance s. */
typedef unsigned Stances;

static inline bool stances_have(Stances stances, Stance stance)
{
    return stances >> stance & 1U;
}
