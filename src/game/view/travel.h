/* Turns one wish, such as "everyone go there", into ordinary commands, one at a time. It works from the View.
 * Turns pass by themselves only while no enemy is in sight, and every journey stops when something appears.
 * Exploring stops at a banner, and goes in when it is begun again there.
 * None springs a trap, buys, or takes an item or the orb that is not its goal. */
#pragma once

#include "game/view/goal.h"

typedef enum {
    TRAVEL_PARTY,   /* everyone to a tile */
    TRAVEL_EXPLORE, /* everyone from one goal_explore to the next */
    TRAVEL_RALLY,   /* the stragglers to the leader; or, if all enemies are far off, everyone towards them */
    TRAVEL_SOLO     /* the leader alone towards a tile, as far as this turn allows */
} TravelKind;

typedef enum {
    TRAVEL_GOING,
    TRAVEL_ARRIVED,
    TRAVEL_INTERRUPTED,
    TRAVEL_NO_WAY,
    TRAVEL_OBSTRUCTED, /* every way crosses a trap, an item, harmful terrain or the orb */
    TRAVEL_AT_BANNER   /* exploring has brought the party to the door of a fight, which is `goal.at` */
} TravelStatus;

/* Start from a zeroed one. It can be begun again and again, and freed once. */
typedef struct {
    TravelKind kind;
    int leader;
    Goal goal;
    Point obstacle; /* after TRAVEL_OBSTRUCTED */
    int stand_off;  /* of a rally on an enemy: the fewest steps that are out of its reach. Otherwise 0 */
    bool stops_at_banners; /* as exploring does; it may be set after travel_begin */
    bool has_walked;
    bool has_announced; /* that the party stands at the banner at `announced`; it outlasts travel_begin */
    Point announced;
    bool ignores_stragglers; /* a hero is stuck, and the others no longer wait for it */

    int *sights; /* a number for each enemy and pickup, and for the count of secret doors, at the last look */
    int sight_count, sight_capacity;
    Search field, reach;
    uint64_t field_edition; /* of the view that the field was flooded on */
    int field_pickups;      /* and how many it had */
} Travel;

void travel_free(Travel *travel);
/* `leader` is a living hero. The goal matters to TRAVEL_PARTY and TRAVEL_SOLO. */
void travel_begin(Travel *travel, const View *view, TravelKind kind, int leader, Goal goal);
/* While TRAVEL_GOING, gives a legal command. Submit it, update the view, and ask again. */
TravelStatus travel_next(Travel *travel, const View *view, Command *command);
