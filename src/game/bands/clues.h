/* All that is known of the types of one band, and what follows from it. Each monster's type is a slot; a boss
 * that changes type takes a new one. It holds nothing hidden, so the view has a copy. A plain value. */
#pragma once

#include "base/random.h"
#include "game/rules/combat.h"

enum { MOST_SLOTS = 20, MOST_PAIR_CLUES = 40, NO_SLOT = -1 };

/* Bit 5a + b is set if one slot may have type a while the other has type b. */
typedef unsigned TypePairs;
enum { ANY_PAIR = (1 << TYPE_COUNT * TYPE_COUNT) - 1 };

typedef struct {
    int one, other;
    TypePairs pairs;
    bool is_tell;
} PairClue;

typedef struct {
    TypeSet by_blows, by_tells;
} SlotClues;

typedef struct {
    int banner[TYPE_COUNT]; /* how many of the first `banner_size` slots have each type */
    int banner_size;
    SlotClues slots[MOST_SLOTS];
    int slot_count;
    PairClue pairs[MOST_PAIR_CLUES];
    int pair_count;
} Clues;

/* The game keeps the books on the banner and the blows; the tells are left to the player. */
typedef enum { REASON_FROM_BOOKS, REASON_FROM_TELLS_TOO } Reasoning;

static inline TypePairs type_pair(CombatType one, CombatType other)
{
    return 1U << (TYPE_COUNT * one + other);
}

/* Returns the new slot, or NO_SLOT if there is no room. */
int clues_add_slot(Clues *clues);
/* One that there is no room for is forgotten, which leaves the rest true. */
void clues_add_pair(Clues *clues, PairClue clue);

/* For each slot, exactly the types that it has in some assignment that fits. */
void clues_solve(const Clues *clues, Reasoning reasoning, TypeSet possible[MOST_SLOTS]);
/* An assignment that fits and keeps each slot `within` its set; chosen at random unless `random` is NULL. */
bool clues_assign(const Clues *clues, Reasoning reasoning, const TypeSet within[MOST_SLOTS], Random *random,
                  CombatType types[MOST_SLOTS]);
