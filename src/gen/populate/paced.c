#include "gen/populate/paced.h"

#include "base/numbers.h"
#include "gen/populate/encounters.h"
#include "gen/populate/loot.h"

/* Counts are for a floor of USUAL_ROOMS, and grow in step with the rooms. */
enum { USUAL_ROOMS = 20, HIGHEST_TIER = 6 };
/* However deep the floor, so many of those rooms stay free of monsters. */
enum { QUIET_ROOMS = 8 };

typedef struct {
    int monsters, fights, largest_group;
    int easiest_tier, hardest_tier, boss_tier;
    Decimal monsters_per_depth, fights_per_depth;
    Decimal easiest_tier_per_depth, hardest_tier_per_depth, boss_tier_per_depth, boss_escort_per_depth;
    int lesser_boss_depth, lesser_boss_gap;
    int items, treasures;
} Settings;

static const Parameter PARAMETERS[] = {
    {PARAMETER(Settings, monsters), PARAMETER_WHOLE, 0, 96, 14,
     "On depth 1, for every 20 rooms; bosses come on top"},
    {PARAMETER(Settings, monsters_per_depth), PARAMETER_DECIMAL, 0, 20000, 2400, "Added with each depth"},
    {PARAMETER(Settings, fights), PARAMETER_WHOLE, 0, USUAL_ROOMS - QUIET_ROOMS, 6,
     "Rooms with monsters besides the lair, on depth 1, of every 20"},
    {PARAMETER(Settings, fights_per_depth), PARAMETER_DECIMAL, 0, 5000, 600, "Added with each depth"},
    {PARAMETER(Settings, largest_group), PARAMETER_WHOLE, 1, 8, 4, "Most monsters in a room"},
    {PARAMETER(Settings, easiest_tier), PARAMETER_WHOLE, 1, HIGHEST_TIER, 1,
     "Of the first monsters on depth 1"},
    {PARAMETER(Settings, easiest_tier_per_depth), PARAMETER_DECIMAL, 0, 5000, 600, "Added with each depth"},
    {PARAMETER(Settings, hardest_tier), PARAMETER_WHOLE, 1, HIGHEST_TIER, 2,
     "Of the last monsters on depth 1"},
    {PARAMETER(Settings, hardest_tier_per_depth), PARAMETER_DECIMAL, 0, 5000, 800, "Added with each depth"},
    {PARAMETER(Settings, boss_tier), PARAMETER_WHOLE, 1, HIGHEST_TIER, 1, "Of the orb's boss on depth 1"},
    {PARAMETER(Settings, boss_tier_per_depth), PARAMETER_DECIMAL, 0, 5000, 1000, "Added with each depth"},
    {PARAMETER(Settings, boss_escort_per_depth), PARAMETER_DECIMAL, 0, 5000, 400,
     "Monsters that join the orb's boss with each depth"},
    {PARAMETER(Settings, lesser_boss_depth), PARAMETER_WHOLE, 0, 1000, 2,
     "From this depth a boss guards the last key; 0 for never"},
    {PARAMETER(Settings, lesser_boss_gap), PARAMETER_WHOLE, 0, HIGHEST_TIER - 1, 1,
     "Its tiers below the orb's boss"},
    {PARAMETER(Settings, items), PARAMETER_WHOLE, 0, 40, 6, "For every 20 rooms"},
    {PARAMETER(Settings, treasures), PARAMETER_WHOLE, 0, 20, 2, "For every 20 rooms"},
    {0},
};

static int at_depth(int first, Decimal growth, int depth)
{
    return first + decimal_times(growth, depth - 1);
}

static int tier_at_depth(int first, Decimal growth, int depth)
{
    return int_min(HIGHEST_TIER, at_depth(first, growth, depth));
}

static int for_rooms(int count, int rooms)
{
    return (count * rooms + USUAL_ROOMS / 2) / USUAL_ROOMS;
}

static int most_monsters(const Settings *settings)
{
    return settings->largest_group * (USUAL_ROOMS - QUIET_ROOMS);
}

static Garrison garrison_for(const Settings *settings, int depth, int rooms)
{
    int monsters = at_depth(settings->monsters, settings->monsters_per_depth, depth);
    int fights = at_depth(settings->fights, settings->fights_per_depth, depth);
    Garrison garrison = {
        .monsters = for_rooms(int_min(monsters, most_monsters(settings)), rooms),
        .fights = for_rooms(int_min(fights, USUAL_ROOMS - QUIET_ROOMS), rooms),
        .largest_group = settings->largest_group,
        .easiest_tier = tier_at_depth(settings->easiest_tier, settings->easiest_tier_per_depth, depth),
        .hardest_tier = tier_at_depth(settings->hardest_tier, settings->hardest_tier_per_depth, depth),
        .boss_tier = tier_at_depth(settings->boss_tier, settings->boss_tier_per_depth, depth),
        .boss_escort = at_depth(0, settings->boss_escort_per_depth, depth),
    };
    garrison.hardest_tier = int_max(garrison.hardest_tier, garrison.easiest_tier);
    if (settings->lesser_boss_depth > 0 && depth >= settings->lesser_boss_depth)
        garrison.lesser_boss_tier = int_max(1, garrison.boss_tier - settings->lesser_boss_gap);
    return garrison;
}

static bool run(const void *stage_settings, Draft *draft, Error *error)
{
    const Settings *settings = stage_settings;
    FloorPlan *plan = floor_plan_new(draft->level, error);
    if (!plan)
        return false;
    int rooms = plan->room_count;
    Spots spots = {draft->level, plan, &draft->random};
    Visit *tour = tour_new(draft->level, plan);
    Garrison garrison = garrison_for(settings, draft->depth, rooms);
    bool placed = encounters_place(&spots, tour, &garrison, error) && draft_report(draft, 1, 2);
    if (placed)
        loot_place(&spots, tour, for_rooms(settings->treasures, rooms), for_rooms(settings->items, rooms));
    free(tour);
    floor_plan_free(plan);
    return placed;
}

static bool check(const void *stage_settings, Promise *promise, Error *error)
{
    (void)promise;
    const Settings *settings = stage_settings;
    if (settings->easiest_tier > settings->hardest_tier)
        return error_set(error, "easiest_tier: %d is above hardest_tier, which is %d", settings->easiest_tier,
                         settings->hardest_tier);
    return settings->monsters <= most_monsters(settings) ||
           error_set(error,
                     "monsters: %d do not fit in groups of %d; lower monsters to %d, or raise largest_group",
                     settings->monsters, settings->largest_group, most_monsters(settings));
}

const Stage PACED = {
    .kind = STAGE_POPULATE,
    .name = "paced",
    .about = "Danger rises as rooms open, with lulls and rewards between.",
    .activity = "Waking the monsters",
    .parameters = PARAMETERS,
    .settings_size = sizeof(Settings),
    .check = check,
    .run = run,
};
