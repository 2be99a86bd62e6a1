/* The populate stage `paced`: bosses, monsters and loot by the order in which rooms open, and by depth. */
#pragma once

#include "gen/stage.h"

/* Counts are for a floor of USUAL_ROOMS, and grow in step with the rooms. */
enum { USUAL_ROOMS = 20, HIGHEST_TIER = 6 };
/* However deep the floor, so many of those rooms stay free of monsters. */
enum { QUIET_ROOMS = 8 };

/* The settings of the stage. */
typedef struct {
    int monsters, fights, largest_group;
    int easiest_tier, hardest_tier, boss_tier;
    Decimal monsters_per_depth, fights_per_depth;
    Decimal easiest_tier_per_depth, hardest_tier_per_depth, boss_tier_per_depth, boss_escort_per_depth;
    int lesser_boss_depth, lesser_boss_gap;
    int items, treasures;
} Pacing;

/* Their rows, also for a stage whose settings begin with a Pacing. */
/* clang-format off */
#define PACING_PARAMETERS                                                                                    \
    {PARAMETER(Pacing, monsters), PARAMETER_WHOLE, 0, 96, 14,                                                \
     "On depth 1, for every 20 rooms; bosses come on top"},                                                  \
    {PARAMETER(Pacing, monsters_per_depth), PARAMETER_DECIMAL, 0, 20000, 2400, "Added with each depth"},     \
    {PARAMETER(Pacing, fights), PARAMETER_WHOLE, 0, USUAL_ROOMS - QUIET_ROOMS, 6,                            \
     "Rooms with monsters besides the lair, on depth 1, of every 20"},                                       \
    {PARAMETER(Pacing, fights_per_depth), PARAMETER_DECIMAL, 0, 5000, 600, "Added with each depth"},         \
    {PARAMETER(Pacing, largest_group), PARAMETER_WHOLE, 1, 8, 4, "Most monsters in a room"},                 \
    {PARAMETER(Pacing, easiest_tier), PARAMETER_WHOLE, 1, HIGHEST_TIER, 1,                                   \
     "Of the first monsters on depth 1"},                                                                    \
    {PARAMETER(Pacing, easiest_tier_per_depth), PARAMETER_DECIMAL, 0, 5000, 600, "Added with each depth"},   \
    {PARAMETER(Pacing, hardest_tier), PARAMETER_WHOLE, 1, HIGHEST_TIER, 2,                                   \
     "Of the last monsters on depth 1"},                                                                     \
    {PARAMETER(Pacing, hardest_tier_per_depth), PARAMETER_DECIMAL, 0, 5000, 800, "Added with each depth"},   \
    {PARAMETER(Pacing, boss_tier), PARAMETER_WHOLE, 1, HIGHEST_TIER, 1, "Of the orb's boss on depth 1"},     \
    {PARAMETER(Pacing, boss_tier_per_depth), PARAMETER_DECIMAL, 0, 5000, 1000, "Added with each depth"},     \
    {PARAMETER(Pacing, boss_escort_per_depth), PARAMETER_DECIMAL, 0, 5000, 400,                              \
     "Monsters that join the orb's boss with each depth"},                                                   \
    {PARAMETER(Pacing, lesser_boss_depth), PARAMETER_WHOLE, 0, 1000, 2,                                      \
     "From this depth a boss guards the last key; 0 for never"},                                             \
    {PARAMETER(Pacing, lesser_boss_gap), PARAMETER_WHOLE, 0, HIGHEST_TIER - 1, 1,                            \
     "Its tiers below the orb's boss"},                                                                      \
    {PARAMETER(Pacing, items), PARAMETER_WHOLE, 0, 40, 6, "For every 20 rooms"},                             \
    {PARAMETER(Pacing, treasures), PARAMETER_WHOLE, 0, 20, 2, "For every 20 rooms"}
/* clang-format on */

static inline int pacing_for_rooms(int count, int rooms)
{
    return (count * rooms + USUAL_ROOMS / 2) / USUAL_ROOMS;
}

extern const Stage PACED;
