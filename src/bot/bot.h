/* Computer players. They submit ordinary commands, and know only what a View shows. */
#pragma once

#include "bot/bands/habits.h"
#include "game/descent.h"
#include "game/view/view.h"

typedef enum {
    PERSONA_RANDOM,    /* finds its way like the others, and fights at random */
    PERSONA_BRAWLER,   /* a tactician that takes every enemy to be of any type */
    PERSONA_TACTICIAN, /* probes, deduces, uses abilities and pulls back the wounded */
    PERSONA_EXPLORER,  /* a tactician that clears everything */
    PERSONA_ZEALOT,    /* a tactician that leaves the fighting to its rock hero */
    /* These four differ from the tactician only against warbands. */
    PERSONA_PLANNER, /* searches the whole party's turn, reasons from tells, and calls */
    PERSONA_CAMPER,  /* keeps to cover, and waits whenever that could pay */
    PERSONA_HUDDLER, /* keeps the party packed */
    PERSONA_RUSHER   /* charges, and never probes */
} Persona;
enum { PERSONA_COUNT = PERSONA_RUSHER + 1 };

/* What a bot is made blind to in a fight against a warband. Clues are the banner and the tells. */
typedef enum { IGNORES_NOTHING, IGNORES_TERRAIN, IGNORES_INTENTS, IGNORES_CLUES } Ignored;
extern const char *const PERSONA_NAMES[], *const IGNORED_NAMES[];

enum { ANY_PATH = -1 };

/* The rest is for finding out what an ability or a perk is worth. */
typedef struct {
    Persona persona;
    int path;           /* always taken; or ANY_PATH to go by the lives left */
    int without;        /* a kind of ability that is never used; or NO_ABILITY */
    int preferred_perk; /* taken whenever it is offered; or NO_PERK */
    Ignored ignores;
    const Habits *habits; /* against warbands, in place of the persona's; borrowed, or NULL */
} BotStyle;

typedef struct Bot Bot;

static inline BotStyle bot_style(Persona persona)
{
    return (BotStyle){persona, ANY_PATH, NO_ABILITY, NO_PERK, IGNORES_NOTHING, NULL};
}

Habits habits_of(Persona persona);

/* Fills in the classes that are not given, leaning to those that go together. */
PartyDraft bot_draft(const Rules *rules, PartyDraft given, uint64_t seed);

Bot *bot_new(BotStyle style, uint64_t seed);
/* Accepts NULL. */
void bot_free(Bot *bot);
/* A legal command, while a floor is being played. A bot copes with commands that were not its own. */
Command bot_choose(Bot *bot, const View *view);
/* The view is that of the floor just won. */
DescentChoice bot_descend(Bot *bot, const View *view, const Descent *descent);
