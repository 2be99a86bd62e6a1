/* What a fight against a warband adds to the state. All of it is public, so the view has it too. */
#pragma once

#include "base/grid.h"
#include "game/bands/clues.h"
#include "game/rules/band_rules.h"

enum { MOST_MARKED_TILES = LONGEST_LINE };

/* What a monster will do next, as it showed when the turn began. */
typedef struct {
    Move move;
    int target;    /* the unit that it goes for or helps */
    Direction way; /* of a line or an arc, which moves with the monster if that is pushed */
    Point at;      /* of a lob, which does not */
} Intent;

typedef enum { AIM_SLAY_ALL, AIM_SLAY_BOSS, AIM_STOP_RITUAL, AIM_CATCH_THIEF, AIM_FREE_CAPTIVE } FightAim;
extern const char *const FIGHT_AIM_NAMES[];

typedef struct {
    int turn; /* from 1; 0 between fights */
    FightAim aim;
    int turns_left;      /* for the aim; 0 if it has no limit */
    bool is_cage_struck; /* this turn; it gives to one blow a turn */
    bool is_won;         /* the aim is met, and the rest of the band will flee */
    int last_fallen;     /* the type of the last of the band to die, plus 1; or 0 */
    Clues clues;
} Fight;
