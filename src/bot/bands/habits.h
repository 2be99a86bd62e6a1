/* The few weights that tell one way of fighting warbands from another. */
#pragma once

#include "bot/bot.h"

/* In percent. The costs are of a point of health. */
typedef struct {
    int caution;   /* the weight of the harm that it expects */
    int eagerness; /* to end a turn within reach of an enemy */
    int curiosity; /* the worth of a blow that tells a type */
    int huddling;  /* the cost of each step from the middle of the party */
    int cover;     /* the cost of each open side of its tile */
    int patience;  /* the least that an attack must be worth */
    int zeal;      /* for the rock hero's attacks, and against the others' */
    bool heeds_types;
    bool plans; /* it searches the whole turn, reasons from tells, and calls */
} Habits;

Habits habits_of(Persona persona);
