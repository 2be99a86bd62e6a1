/* The changing state of a run as JSON and as a hash. Whatever is derived is left out. */
#pragma once

#include "base/json.h"
#include "game/game.h"

cJSON *campaign_to_json(const Campaign *campaign, const Rules *rules);
bool campaign_from_json(const cJSON *object, const Rules *rules, Campaign *campaign, Error *error);

cJSON *snapshot_take(const Game *game);
/* Onto a new game of the same level and rules. After a failure the game is fit only to be freed. */
bool snapshot_restore(Game *game, const cJSON *snapshot, Error *error);
/* Of all that a snapshot holds. */
uint64_t snapshot_hash(const Game *game);
