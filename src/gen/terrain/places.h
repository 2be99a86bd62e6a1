/* The places that terrain is laid as. Each draws itself on a site, in about as many tiles as it is given. */
#pragma once

#include "gen/terrain/site.h"

/* Those with a fixed shape come first, and are laid first, since the others can flow round them. */
typedef enum {
    PLACE_BRIDGE,
    PLACE_COLONNADE,
    PLACE_CISTERN,
    PLACE_OIL_CHANNEL,
    PLACE_SINKHOLE,
    PLACE_RUNE_CIRCLE,
    PLACE_CROSSING_BEAMS,
    PLACE_BLADE_LINE,
    PLACE_ROCKFALL,
    PLACE_POWDER_STORE,
    PLACE_RUIN,
    PLACE_VENOM_POOLS,
    PLACE_STREAM,
    PLACE_FLOODED_HALL,
    PLACE_FROZEN_POND,
    PLACE_MEADOW,
    PLACE_OIL_SLICK,
    PLACE_WEB_NEST,
    PLACE_COUNT
} PlaceKind;

typedef struct {
    void (*draw)(Site *site, int tiles);
    Material target; /* what it offers to push a monster into */
} Place;

extern const Place PLACES[PLACE_COUNT];

/* Whether it strikes as one of the five types. */
static inline bool place_is_hazard(PlaceKind kind)
{
    return PLACES[kind].target >= ROCKFALL;
}
