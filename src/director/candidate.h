/* Makes the floors of a run. After the first, each depth has three candidates from different recipes, and
 * bots tune the menace of each toward the danger that its path asks for. A floor with warbands is not tuned:
 * director/warbands.h gives it the bands and the menace of its depth and path.
 *
 * Danger is the health that the standard party of that depth loses on the floor, played by the tactician, as
 * a percentage of the health that it came with. The real party plays no part, so a stronger one has an easier
 * time, and a candidate depends on its order and the rules alone. */
#pragma once

#include "game/campaign.h"
#include "gen/generate.h"

enum { NO_PATH = -1 };

typedef struct {
    uint64_t seed; /* of the run */
    int depth, regenerations;
    int path; /* NO_PATH for a floor of the first recipe, untuned */
    Mode mode;
    bool is_evolved; /* against the player, by director/evolution/evolution.h; otherwise the functions here
                        make it */
} FloorOrder;

/* The floor that a campaign arrives on. */
static inline FloorOrder floor_order_of(const Campaign *campaign)
{
    return (FloorOrder){campaign->seed,
                        campaign->depth,
                        campaign->regenerations,
                        campaign->depth > 1 && campaign->mode == MODE_CAMPAIGN ? campaign->path : NO_PATH,
                        campaign->mode,
                        .is_evolved = false};
}

/* Constant once made, so threads may share it. */
typedef struct {
    Rules rules;
    Recipe *first;
    Recipe *later[MOST_RECIPES];
    int later_count;
    Recipe *first_for_bands, *later_for_bands[MOST_RECIPES]; /* with their settings for the campaign */
} FloorSource;

/* Later floors come from the recipes of the rules, or from `first` too if `alone`. Copies its arguments. */
FloorSource *floor_source_new(const Rules *rules, const Recipe *first, bool alone, DataFolders data,
                              Error *error);
/* Accepts NULL. */
void floor_source_free(FloorSource *floor_source);

const Recipe *candidate_recipe(const FloorSource *floor_source, FloorOrder order);
/* The two steps of candidate_make. Each fails if it is cancelled; the observer may be NULL. */
Level *candidate_draft(const FloorSource *floor_source, FloorOrder order, const Observer *observer,
                       Error *error);
bool candidate_tune(const FloorSource *floor_source, FloorOrder order, Level *level, const Observer *observer,
                    Error *error);
Level *candidate_make(const FloorSource *floor_source, FloorOrder order, const Observer *observer,
                      Error *error);

/* As warbands_place, and says so in the level's origin. */
void candidate_place_bands(Level *level, const Rules *rules, uint64_t seed, int depth, int danger);

int candidate_wanted_danger(const Rules *rules, FloorOrder order);
/* As the last round of tuning found it; 0 for a level that was not tuned. */
int candidate_danger(const Level *level);
/* Whether its monsters were placed as warbands. */
bool candidate_has_bands(const Level *level);
/* By runs that tuning has not seen. */
int candidate_audit(const FloorSource *floor_source, FloorOrder order, const Level *level, int runs);
