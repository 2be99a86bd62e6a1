#include "game/rules/terrain.h"

#include "base/memory.h"
#include "game/rules/passives.h"

static const char *const FLAG_NAMES[] = {"stops_shots", "slides", "holds",  "swallows", "ignites", "flares",
                                         "douses",      "rolls",  "spills", "captive",  "shrine",  NULL};
_Static_assert(COUNT_OF(FLAG_NAMES) == TERRAIN_FLAG_COUNT + 1, "each flag needs a name");

const Field TERRAIN_FIELDS[] = {
    {FIELD(Terrain, id), .kind = FIELD_TEXT},
    {FIELD(Terrain, name), .kind = FIELD_TEXT},
    {FIELD(Terrain, about), .kind = FIELD_TEXT, SPARSE},
    {FIELD(Terrain, walk), CHOICE_OF(WALK_NAMES)},
    {FIELD(Terrain, cost), INT_FROM(1, HIGHEST_STEP_COST), SPARSE},
    {FIELD(Terrain, does), SET_OF(FLAG_NAMES), SPARSE},
    {FIELD(Terrain, hurts), INT_FROM(0, TOP_DATA_STAT), SPARSE},
    {FIELD(Terrain, type), SET_OF(TYPE_NAMES), SPARSE},
    {FIELD(Terrain, status), OPTIONAL_CHOICE_IN(STATUS_IDS)},
    {FIELD(Terrain, amount), INT_FROM(0, HIGHEST_AMOUNT), SPARSE},
    {FIELD(Terrain, bursts), INT_FROM(0, TOP_DATA_STAT), SPARSE},
    {FIELD(Terrain, lasts), INT_FROM(0, HIGHEST_AMOUNT), SPARSE},
    {FIELD(Terrain, burns_into), OPTIONAL_CHOICE_IN(TERRAIN_IDS)},
    {FIELD(Terrain, freezes_into), OPTIONAL_CHOICE_IN(TERRAIN_IDS)},
    {FIELD(Terrain, smashed_into), OPTIONAL_CHOICE_IN(TERRAIN_IDS)},
    {FIELD(Terrain, struck_into), OPTIONAL_CHOICE_IN(TERRAIN_IDS)},
    {FIELD(Terrain, fades_into), OPTIONAL_CHOICE_IN(TERRAIN_IDS)},
    {0},
};
