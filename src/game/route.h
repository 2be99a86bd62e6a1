/* Where a unit can go this turn, and by which way. The rules, the path preview and the monsters all ask here,
 * so what the screen promises is what happens. */
#pragma once

#include "base/error.h"
#include "base/search.h"
#include "game/command.h"
#include "game/rules/rules.h"

/* The party's chart is a maze of what it knows, with these further bits. Units show on lit tiles only. */
enum {
    CHART_LIT = MAZE_OWNERS,
    CHART_HERO = MAZE_OWNERS << 1,
    CHART_ENEMY = MAZE_OWNERS << 2,
    CHART_OBSTACLE =
        MAZE_OWNERS << 3 /* to cross it would spring a trap, use an item or take the orb; or hurt */,
    CHART_SOLID = MAZE_OWNERS << 4, /* no hero can pass: blocked terrain, or a monster of a warband */
    CHART_COVER = MAZE_OWNERS << 6, /* it stops shots */
    CHART_TARGET = MAZE_OWNERS << 5 /* terrain that can be attacked */
};

typedef struct {
    Point steps[TOP_SPEED]; /* the start left out; an attack ends on the enemy, however far off it is struck
                               from */
    int length;
    bool is_attack;
    bool is_careful; /* see Command */
    TypeSet call;
} Route;

typedef struct {
    Maze maze;
    Point at;
    int moves;
    SearchFilter sees;    /* a move ends on the first tile that the unit does not see */
    SearchFilter is_free; /* as far as the unit knows */
    const void *context;
    int shot, lob; /* how far a hero strikes in a line, and over anything; 0 for no farther than beside it */
} Mover;

/* The mover borrows the chart. */
Mover route_hero(const Maze *chart, Point at, int moves);

/* The same, but it crosses no obstacle and ends on nothing that is best avoided. */
Mover route_careful_hero(const Maze *chart, Point at, int moves);

/* Gives it the reach of a hero with these modifiers. */
void route_arm(Mover *mover, const Modifiers *modifiers);
/* The moves that an attack on this tile takes: one in classic, where the winner steps onto it, and otherwise
 * none. */
int route_attack_cost(const Maze *chart, Point target);
/* Whether it could strike one tile from the other. Heroes stop no shot of their own side. */
bool route_can_strike(const Mover *mover, Point from, Point target);

/* Floods the mover's reach. The other functions read that flood. */
void route_reach(Search *search, const Mover *mover);
bool route_to_free_tile(const Search *search, const Mover *mover, Point tile, Route *route);
/* The shortest way whose last tile but one is free, or the mover's own, to fall back on. */
bool route_to_enemy(const Search *search, const Mover *mover, Point enemy, Route *route);
/* Whether this type may be called of a monster with these suspects, which are none for anything else. */
bool call_check(TypeSet call, TypeSet suspects, Error *error);
/* Either of the two for a hero's move, or the reason why there is none. It floods for itself. */
bool route_for_hero(Search *search, const Mover *hero, bool may_attack, Command move, Route *route,
                    Error *error);
