/* The fitness model of relative placement. */
#pragma once

#include "gen/placement/compound.h"

enum { MOST_EVENTS = 6 };

typedef struct {
    int room;
    int behind; /* rooms of its region, and event rooms that open from it */
    int depth;  /* its distance from the origin, through any other event rooms */
} EventRoom;

/* Writes the event rooms by depth, so each after any that it lies behind. With more than MOST_EVENTS, it
 * only returns a number above that. */
int compound_events(const Compound *compound, EventRoom events[MOST_EVENTS]);
/* Whether the event room has rooms behind it, or none, as the charter asks of the one in that place. */
bool event_is_well_backed(const EventRoom *event, int place, const Charter *charter);
/* Whether a locked door there could spare a walk: it joins two regions, and no event room or the origin. */
bool postern_is_shortcut(const Compound *compound, const Postern *postern);

/* 0 with too many event rooms, and otherwise at least 1. */
int compound_fitness(const Compound *compound, const PlacementModel *model, const Charter *charter);
