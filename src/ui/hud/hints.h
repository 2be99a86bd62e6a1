/* One short explanation for each thing, shown the first time that the player meets it. */
#pragma once

#include "game/view/view.h"
#include "ui/widgets/widgets.h"

/* The most urgent first. */
typedef enum {
    HINT_DEATH,
    HINT_FIGHT,
    HINT_END_TURN,
    HINT_DEDUCTION,
    HINT_BOSS,
    HINT_RETREAT,
    HINT_ABILITY,
    HINT_PASSING,
    HINT_ITEM,
    HINT_ORB,
    HINT_KEY,
    HINT_LOCK,
    HINT_TRAP,
    HINT_TREASURE,
    HINT_SHOP,
    HINT_CRACK,
    HINT_SECRET,
    HINT_TRAVEL,
    HINT_COUNT,
    NO_HINT = HINT_COUNT
} Hint;
extern const char *const HINT_NAMES[];

/* Bit h is set if Hint h bears on what is in view. */
unsigned hints_relevant(const View *view, Search *search);
/* A card of this width, centred on `top.x`; a click dismisses it. */
void hint_draw(Ui *ui, Hint hint, SDL_Point top, int width);
