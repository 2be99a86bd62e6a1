/* What a bot keeps in mind. Inside the bot library only. */
#pragma once

#include "base/random.h"
#include "bot/bands/fighter.h"
#include "game/view/travel.h"

enum { WATCHED_ENEMIES = 32 };

struct Bot {
    BotStyle style;
    Random random;
    Travel travel;
    bool is_travelling;
    Search reach, field;
    BandFighter band_fighter;

    uint32_t *threats; /* for each tile, bit e if the view's enemy e could strike there */
    bool *marks;
    int threat_capacity, mark_capacity;
    uint64_t threats_of; /* a hash of the enemies that they were worked out for */

    int depth, turn, kills;
    int last_progress; /* the turn of the last kill, or in which the fight began */
    unsigned placed;   /* heroes who have taken their position this turn */
};

/* evaluation.c */
/* A fight that drags on is pressed at any cost, so that no run stalls. */
bool bot_is_impatient(const Bot *bot);
/* The types that this bot allows an enemy. */
TypeSet bot_suspects(const Bot *bot, const UnitView *enemy);
/* What an attack gains less what it costs, on average, in sixtieths of a point of damage. */
int bot_worth_of_attack(const Bot *bot, const UnitView *hero, const UnitView *enemy);
/* Call before bot_risk. */
void bot_mark_threats(Bot *bot, const View *view);
/* What it may cost a hero to end the turn on a tile, in the same measure. */
int bot_risk(const Bot *bot, const View *view, const UnitView *hero, Point at);

/* tactics.c */
Command bot_fight(Bot *bot, const View *view);
/* Returns the worth of the hero's best attack from this tile, or INT32_MIN; and sets the enemy. */
int bot_best_attack(Bot *bot, const View *view, const UnitView *hero, Point from, const UnitView **enemy);

/* ability_tactics.c: before the attacks of a turn, when none is left, and after all have moved. */
bool bot_prepare(Bot *bot, const View *view, const UnitView *attacker, const UnitView *target,
                 Command *command);
bool bot_close_in(Bot *bot, const View *view, Command *command);
bool bot_take_cover(Bot *bot, const View *view, Command *command);
