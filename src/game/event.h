/* What the rules answer with. Events tell everything that happened; the screen gets only the `seen` ones. */
#pragma once

#include "game/unit.h"

typedef enum {
    EVENT_MOVE,    /* `unit` walks `steps` from `at` */
    EVENT_BLOCKED, /* `unit` stops short of `at`, which was taken */
    EVENT_STRIKE,  /* `unit` attacks `other`, who stands `at`, for `amount`; `what` is the size of a blow that
                      a shield took. Against a warband a hero's has the `types` suspected before it */
    EVENT_COUNTER, /* the same, striking back */
    EVENT_DEATH,   /* `unit` is killed `at` by `other`, or by a trap if that is NOBODY */
    EVENT_DEDUCE,  /* the party narrows `species` to `types` */
    EVENT_MOOD,    /* `unit` is now in `mood` */
    EVENT_HEAL,    /* `unit` gains `amount` */
    EVENT_ITEM,    /* `unit` consumes item `what` */
    EVENT_BUY,     /* `unit` pays `amount` for item `what` */
    EVENT_GOLD,    /* `unit` finds `amount` */
    EVENT_TRAP,    /* `unit` is hurt for `amount` */
    EVENT_KEY,     /* `unit` takes key `what` */
    EVENT_UNSEAL,  /* the key or orb `at` is free */
    EVENT_REVEAL,  /* room `what` comes into sight; `amount` is 1 the first time */
    EVENT_SECRET,  /* a secret door shows `at` */
    EVENT_RECRUIT, /* `unit` is replaced `at` by a hero with name `what` */
    EVENT_TURN,    /* the player's turn `amount` begins */
    EVENT_UNDO,    /* `unit` is back `at` */
    EVENT_ORB,     /* `unit` takes the orb */
    EVENT_DEFEAT,
    EVENT_ABILITY, /* `unit` uses an ability of kind `what` on the tile `at`, where `other` stands or NOBODY
                    */
    EVENT_PLACE,   /* `unit` is put `at` without walking; `what` is 1 if it was pushed */
    EVENT_TRAIT,   /* trait `what` of `unit` takes effect */
    EVENT_SPORES,  /* `unit` is hurt for `amount` by the dying `other` */
    EVENT_SPAWN,   /* `unit` is born `at` of `other` */
    EVENT_HURT,    /* `unit` is hurt `at` for `amount` by `other` or NOBODY; `what` is a Harm */
    EVENT_FIGHT_BEGINS, /* the party comes in `at`, against `amount` monsters; `what` is a FightAim */
    EVENT_FIGHT_ENDS,   /* `what` is the aim that was met, and `amount` the turns that it took */
    EVENT_AIM_LOST,     /* the time for aim `what` has run out */
    EVENT_INTENT,       /* `unit` has a new `intent`, of IntentKind `what` */
    EVENT_ACT,          /* `unit` does IntentKind `what`, as far as the tile `at` */
    EVENT_CLUE,         /* the books narrow `unit` to `types` */
    EVENT_CALL,         /* `unit` says that `other`, `at`, is `types`; `amount` is 1 if it is */
    EVENT_TILE,         /* the tile `at` becomes terrain `what` */
    EVENT_BURST,        /* a blast `at` */
    EVENT_FLEE,         /* `unit` leaves the floor from `at` */
    EVENT_RISE,         /* the fallen `unit` gets up `at` with health `amount` */
    EVENT_PHASE,        /* the boss `unit` enters phase `amount`; or with 0 only changes its type */
    EVENT_FURY,         /* the band gains strength; `amount` is 1 once the room collapses too */
    EVENT_OFFER,        /* of OfferKind `what` opens; at a shrine, `amount` is which */
    EVENT_CHOICE,  /* card `other` of CardKind `what` is taken for `unit`, for `amount` gold; `species` is the
                      shrine */
    EVENT_STOW,    /* `unit` puts item `what` in the satchel */
    EVENT_USE,     /* `unit` uses item `what`, from place `amount` of the satchel counted from 1, on the tile
                      `at`, where `other` stands or NOBODY */
    EVENT_RELIC,   /* relic `what` takes effect for `unit`, on Trigger `amount`, whose target is `other` or
                      NOBODY */
    EVENT_UPGRADE, /* the same, for upgrade `what` of `unit` */
    EVENT_HOLD_ON, /* `unit` is left with 1 health by what would have killed it */
    EVENT_STATUS,  /* status `what` of `unit` is now `amount`. It is for the screen, and logs leave it out */
} EventKind;
enum { EVENT_KIND_COUNT = EVENT_STATUS + 1 };

typedef enum {
    HARM_EFFECT,
    HARM_CRASH,
    HARM_PARTING,
    HARM_TERRAIN,
    HARM_BLAST,
    HARM_PLUNGE,
    HARM_COLLAPSE
} Harm;

typedef struct {
    EventKind kind;
    bool seen;
    int unit, other; /* heroes by their place in the party; monsters follow */
    int species;     /* of the monster concerned, if any */
    Point at;
    int amount, what;
    TypeSet types;
    Mood mood;
    int edge; /* of a blow: 1 with the advantage, -1 against it, where its size shows that */
    Direction steps[TOP_SPEED];
    int step_count;
    Intent intent;
} Event;

/* Start from a zeroed one, and set `count` to 0 to use it again. */
typedef struct {
    Event *items;
    int count, capacity;
} Events;

void events_free(Events *events);
void events_add(Events *events, Event event);
/* Adds a move of one step, as part of the last event if it carries that on. */
void events_add_step(Events *events, Event move);
/* Drops what the party did not see. */
void events_keep_seen(Events *events);
/* Where a move ends. */
Point event_destination(const Event *move);
