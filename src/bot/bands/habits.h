/* The few weights that tell one way of fighting warbands from another. */
#pragma once

#include "game/rules/combat.h"
#include "game/rules/stance.h"

/* In percent. The costs are of a point of health. */
typedef struct {
    int caution;   /* the weight of the harm that it expects */
    int eagerness; /* to end a turn within reach of an enemy */
    int curiosity; /* the worth of a blow that tells a type */
    int huddling;  /* the cost of each step from the middle of the party */
    int cover;     /* the cost of each open side of its tile */
    int patience;  /* the least that an attack must be worth */
    int zeal;      /* for the attacks of the favourite, and against the others' */
    CombatType favourite;
    int likes[STANCE_IDLE]; /* the worth of standing so */
    bool heeds_types;
    bool reasons; /* from tells, and calls */
    bool plans;   /* it searches the whole turn */
} Habits;
