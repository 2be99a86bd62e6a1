/* What the party should do next, and where, from what it knows. */
#pragma once

#include "game/view/view.h"

typedef enum {
    GOAL_NONE,
    GOAL_EXPLORE,   /* a threshold */
    GOAL_OPEN_LOCK, /* the threshold behind a lock whose key is held */
    GOAL_LOOT,
    GOAL_TAKE_KEY,
    GOAL_SLAY_BOSS, /* the tile is that of the key or orb that it seals */
    GOAL_TAKE_ORB
} GoalKind;

typedef struct {
    GoalKind kind;
    Point at;
    int hero;           /* who should step there, or NOBODY for whoever is nearest */
    bool is_obstructed; /* set by goal_explore */
} Goal;

/* The next step on the way to the orb. `hero` is where distances count from. */
Goal goal_next(const View *view, Search *search, int hero);
/* The nearest loot worth having or unknown room; one behind an obstacle only if there is no other. Never the
 * orb, which would end the floor. */
Goal goal_explore(const View *view, Search *search, int hero);

/* Floods the known map from a tile. Paths end at thresholds, and at an orb that is free to take. */
void goal_flood(const View *view, Search *search, Point from);
/* The same, but they end at every obstacle. */
void goal_flood_clear(const View *view, Search *search, Point from);
/* Whether every known way between two tiles crosses an obstacle; and if so, the first on the shortest. */
bool goal_find_obstacle(const View *view, Search *search, Point from, Point to, Point *obstacle);
