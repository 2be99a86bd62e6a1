/* One short explanation for each thing, shown the first time that the player meets it. */
#pragma once

#include "game/view/view.h"
#include "ui/play/outlook.h"
#include "ui/widgets/widgets.h"
#include "ui/words.h"

/* The most urgent first. */
typedef enum {
    /* Against warbands, in the order of teaching: */
    HINT_FALL,
    HINT_FURY,
    HINT_INTENT,
    HINT_BLOW,
    HINT_CLUE,
    HINT_TELL,
    HINT_CALL,
    HINT_MARKS,
    HINT_PUSH,
    HINT_RECHARGE,
    HINT_BANNER,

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
    HINT_SATCHEL,
    HINT_OFFER, /* the screen of offers shows these two */
    HINT_SHRINE,
    HINT_COUNT,
    NO_HINT = HINT_COUNT
} Hint;
_Static_assert(HINT_COUNT <= 32, "a set of hints is an unsigned");
extern const char *const HINT_NAMES[];
enum { HINTS_OF_FIRST_FIGHTS = (1 << HINT_BANNER) - (1 << HINT_INTENT) };

typedef struct {
    Artwork picture;
    const char *title;
    Words text;
} HintCard;

/* Bit h is set if Hint h bears on what is in view. */
unsigned hints_relevant(const View *view, Search *search);
/* A card of this width, centred on `top.x`; a click dismisses it. */
void hint_draw(Ui *ui, const View *view, const Outlook *outlook, Hint hint, SDL_Point top, int width);

/* band_hints.c: those up to HINT_BANNER. */
unsigned band_hints_relevant(const View *view, bool can_attack);
HintCard band_hint_card(const Ui *ui, const View *view, const Outlook *outlook, Hint hint);
