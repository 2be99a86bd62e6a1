/* What a click on a tile would do. The preview draws an Aim and the click carries out the same one. */
#pragma once

#include "ui/play/selection.h"

enum { LONGEST_SHOWN_PATH = 256 };

typedef enum {
    AIM_NOTHING,
    AIM_SELECT,
    AIM_MOVE,
    AIM_ATTACK,
    AIM_APPROACH, /* one hero, as far as this turn allows */
    AIM_TRAVEL,   /* the whole party */
    AIM_ABILITY,
    AIM_REFUSED
} AimKind;

typedef struct {
    AimKind kind;
    int hero; /* who would act; for an attack, the best placed one if the selected hero has made theirs */
    Point at;
    Command command;     /* if aim_has_command */
    bool is_single_move; /* of an approach against a warband, so that it can be foreseen */
    Point path[LONGEST_SHOWN_PATH];
    int length;
    Forecast forecast; /* if an enemy stands there */
    Danger danger;     /* where a move ends */
    Error refusal;
} Aim;

/* How this hero would fare against an enemy. Returns whether the hero can attack it now. */
bool aim_forecast(const View *view, Search *search, int hero, const UnitView *enemy, Forecast *forecast);
/* Higher for a better fight. */
int aim_worth(Forecast forecast);
/* The command that uses the selection's ability or thing there, if the rules allow it. A thing that is not
 * thrown is used by the hero who stands there. */
bool aim_use(const View *view, Selection selection, Point at, Command *command, Error *error);
/* What the selection's ability or thing is aimed at. */
AbilityAim aim_of_use(const View *view, Selection selection);
void aim_at(Aim *aim, const View *view, Search *search, Selection selection, Point at);

static inline bool aim_has_command(const Aim *aim)
{
    return aim->kind == AIM_MOVE || aim->kind == AIM_ATTACK || aim->kind == AIM_ABILITY ||
           (aim->kind == AIM_APPROACH && aim->is_single_move);
}
