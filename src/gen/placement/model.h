/* What relative placement builds with and what it rewards: the templates, and a file of weights such as
 * data/placement/citadel.json. docs/generators.md explains each weight. */
#pragma once

#include "gen/templates/templates.h"

#define PLACEMENT_FORMAT "evodelve-placement"

enum { MOST_HALLWAY_REWARDS = 16 };

typedef struct {
    int normal, hallway, event, nothing;
} TileOdds;

typedef struct {
    TileOdds odds; /* of drawing each kind of tile */

    /* The paper's terms. */
    int hallway_rewards[MOST_HALLWAY_REWARDS], hallway_reward_count; /* by the rooms joined, from 0 */
    int hallway_room_cost, cluster_reward, event_reward;
    int variety_reward, variety_uses;

    /* For regions. */
    int behind_reward, behind_rooms, idle_event_cost;

    /* For play; 0 if left out. */
    int room_reward, loop_reward, rooms_per_loop, shortcut_reward, detour_reward, inner_lair_reward;
    int event_variety_reward, route_reward;
    int room_area, area_cost, sprawl_cost;
} PlacementWeights;

typedef struct {
    PlacementWeights weights;
    Templates *library;
    /* For each kind, the indices of its templates. */
    uint8_t members[TEMPLATE_KIND_COUNT][MOST_TEMPLATES];
    int member_counts[TEMPLATE_KIND_COUNT];
} PlacementModel;

bool placement_weights_from_json(const cJSON *document, PlacementWeights *weights, Error *error);

/* Both files are names in the data, or paths. Errors name the file. */
PlacementModel *placement_model_load(DataFolders data, const char *templates, const char *weights,
                                     Error *error);
/* Accepts NULL. */
void placement_model_free(PlacementModel *model);
