#include "gen/populate/paced.h"

#include "base/numbers.h"
#include "gen/populate/encounters.h"
#include "gen/populate/loot.h"
#include "gen/preview_steps.h"

static const Parameter PARAMETERS[] = {PACING_PARAMETERS, {0}};

static int at_depth(int first, Decimal growth, int depth)
{
    return first + decimal_times(growth, depth - 1);
}

static int tier_at_depth(int first, Decimal growth, int depth)
{
    return int_min(HIGHEST_TIER, at_depth(first, growth, depth));
}

static int most_monsters(const Pacing *settings)
{
    return settings->largest_group * (USUAL_ROOMS - QUIET_ROOMS);
}

static EncounterPlan encounter_plan_for(const Pacing *settings, int depth, int rooms)
{
    int monsters = at_depth(settings->monsters, settings->monsters_per_depth, depth);
    int fights = at_depth(settings->fights, settings->fights_per_depth, depth);
    EncounterPlan encounter_plan = {
        .monsters = pacing_for_rooms(int_min(monsters, most_monsters(settings)), rooms),
        .fights = pacing_for_rooms(int_min(fights, USUAL_ROOMS - QUIET_ROOMS), rooms),
        .largest_group = settings->largest_group,
        .easiest_tier = tier_at_depth(settings->easiest_tier, settings->easiest_tier_per_depth, depth),
        .hardest_tier = tier_at_depth(settings->hardest_tier, settings->hardest_tier_per_depth, depth),
        .boss_tier = tier_at_depth(settings->boss_tier, settings->boss_tier_per_depth, depth),
        .boss_escort = at_depth(0, settings->boss_escort_per_depth, depth),
    };
    encounter_plan.hardest_tier = int_max(encounter_plan.hardest_tier, encounter_plan.easiest_tier);
    if (settings->lesser_boss_depth > 0 && depth >= settings->lesser_boss_depth)
        encounter_plan.lesser_boss_tier = int_max(1, encounter_plan.boss_tier - settings->lesser_boss_gap);
    return encounter_plan;
}

static bool run(const void *stage_settings, Draft *draft, Error *error)
{
    const Pacing *settings = stage_settings;
    FloorPlan *plan = floor_plan_new(draft->level, error);
    if (!plan)
        return false;
    Spots spots = {draft->level, plan, &draft->random};
    TourRoom *tour = tour_new(draft->level, plan);
    tour_mark_pinned(tour, plan, draft);
    int rooms = tour_estimate_rooms(tour, plan->room_count);
    EncounterPlan encounter_plan = encounter_plan_for(settings, draft->depth, rooms);
    int standing = draft->level->entity_count;
    bool placed = encounters_place(&spots, tour, &encounter_plan, error) && draft_report(draft, 1, 2);
    if (placed)
        loot_place(&spots, tour, pacing_for_rooms(settings->treasures, rooms),
                   pacing_for_rooms(settings->items, rooms));
    preview_entities(draft, standing);
    free(tour);
    floor_plan_free(plan);
    return placed;
}

static bool check(const void *stage_settings, LayoutSize *layout_size, Error *error)
{
    (void)layout_size;
    const Pacing *settings = stage_settings;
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
    .settings_size = sizeof(Pacing),
    .check = check,
    .run = run,
};
