/* What a fight against a warband holds in store. Each part takes many trial games, so it is worked out once
 * for a state and an aim, and the frames only read it. Start from a zeroed one. */
#pragma once

#include "game/view/preview.h"
#include "ui/play/aim.h"

/* How one hero would fare against the monster pointed at. */
typedef struct {
    Forecast forecast;
    bool is_in_reach;
} Match;

typedef struct {
    Preview reply;                  /* of the monsters, if the turn ends now */
    TypeSet slot_types[MOST_SLOTS]; /* by the books, for the slain too */

    bool has_command;
    Command command;
    Preview effect;               /* of that command; of a call, if it is right */
    Preview reply_after;          /* of the monsters, if the turn ends after it */
    Forecast by_type[TYPE_COUNT]; /* of an attack, for each type that the monster may have */
    uint64_t relics;              /* bit r if relic r changes that attack */
    Likelihood fells_hero;        /* who gives that command, counting a wrong call */
    bool was_warned;              /* of that */

    int matched; /* the id of the monster of `matches`, or 0 */
    Match matches[MOST_HEROES];
} Outlook;

/* After the view has changed. The reply is left empty unless it `plans`. */
void outlook_refresh(Outlook *outlook, const View *view, bool plans);
void outlook_follow_aim(Outlook *outlook, const View *view, const Aim *aim);
/* For any monster, of a warband or not. */
Match outlook_match(Outlook *outlook, const View *view, Search *search, int hero, const UnitView *monster);

/* Bit h if the monster may strike hero h in the reply that the screen shows. */
unsigned outlook_victims(const Outlook *outlook, const View *view, int monster);
/* Whether a monster that strikes nobody in that reply is kept from it by something other than distance. */
bool outlook_is_stopped(const Outlook *outlook, const View *view, int monster);

/* Whether the blow would kill the monster if it were not braced. */
static inline bool outlook_holds_on(const UnitView *monster, Forecast forecast)
{
    return monster->modifiers.of[MODIFIER_HOLDS_ON] && forecast.kills == NEVER &&
           forecast.dealt.least >= monster->health;
}

/* The reply that the screen shows. */
static inline const Preview *outlook_reply(const Outlook *outlook)
{
    return outlook->has_command ? &outlook->reply_after : &outlook->reply;
}
