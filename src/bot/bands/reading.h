/* What a bot makes of a position at a glance, without playing anything out. Worth is counted in ONE_POINT of
 * a hero's health. Inside the bot library only. */
#pragma once

#include "bot/bot.h"
#include "game/view/position.h"

enum {
    ONE_POINT = 60, /* so that averages over up to five types stay whole */
    MOST_READ_UNITS = 32,
    MOST_READ_MARKS = 64
};

typedef struct {
    const Position *position;
    const Habits *habits;
    Cast cast;
    Modifiers modifiers[MOST_READ_UNITS];
    Fighter fighters[MOST_READ_UNITS]; /* with the types that the bot allows each */
    int point_worth[MOST_READ_UNITS];  /* of a point of damage to a monster */
    int life_worth[MOST_READ_UNITS];   /* of its death, on top of that */
    int stance_harms[STANCE_COUNT];    /* what mutants may do to a hero who stands so */
    bool minds_stances;
} Reading;

/* The harm that is coming to one hero, wherever it may stand. */
typedef struct {
    struct {
        Point at;
        int reach; /* 0 for this tile alone */
        int mean, most;
    } threats[MOST_READ_MARKS];
    int count;
} Threats;

void reading_make(Reading *reading, const Position *position, const Habits *habits);
bool reading_will_act(const Reading *reading, int monster);
/* Health is dearer to a hero who has little left. The damage is in ONE_POINT. */
int reading_cost_of_wound(const Reading *reading, int hero, int damage);
int reading_worth_of_damage(const Reading *reading, int monster, int damage);
/* Of entering a tile, in ONE_POINT. */
int reading_hazard(const Reading *reading, int unit, Point at);
void reading_find_threats(const Reading *reading, int hero, Threats *threats);
/* What it costs a hero to end the turn on a tile, with so much less health by then. */
int reading_risk(const Reading *reading, const Threats *threats, int hero, Point at, int spent);
/* What the bot likes about the way that a hero would stand there. */
int reading_liking(const Reading *reading, int hero, Point at);
/* Of the position as the monsters' turn has left it. */
int reading_worth_after_turn(const Reading *reading);
/* In the middle of a turn: with the attacks still to be made, and the intents still to be suffered. */
int reading_worth_in_turn(const Reading *reading);

/* How much farther than beside it a hero strikes. */
static inline int reading_extra_reach(const Reading *reading, int hero)
{
    const Modifiers *modifiers = &reading->modifiers[hero];
    return int_max(int_max(modifiers->of[MODIFIER_THROWS] - 1, modifiers->of[MODIFIER_RANGE] / 2), 0);
}
