/* Whom the player's next order goes to. */
#pragma once

#include "game/view/view.h"

/* With nobody singled out, the party travels together behind `hero`. In a fight somebody always is. */
typedef struct {
    int hero;
    bool is_solo;
    bool aims_ability; /* or a thing */
    TypeSet call;      /* that the next attack will make; or 0 */
    int called;        /* the id of the monster that it is meant for; 0 for any */
    int thing;         /* read it through selection_thing */
} Selection;

/* The place in the satchel of the thing being aimed, from 1; or 0. */
static inline int selection_thing(Selection selection)
{
    return selection.aims_ability ? selection.thing : 0;
}

/* After a command. A fight, and each of its turns, begins with the hero who has the best attack; the
 * selection passes on from one who has attacked or can do no more, and goes back to the party when the fight
 * ends. */
Selection selection_after(Selection selection, const View *before, const View *view, Search *search);
