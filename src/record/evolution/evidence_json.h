/* What evolution has learnt of the player, as a save holds it. */
#pragma once

#include "director/evolution/evidence.h"

cJSON *evidence_to_json(const Evidence *evidence, const Rules *rules);
/* With no object, the evidence is empty. */
bool evidence_from_json(const cJSON *object, const Rules *rules, Evidence *evidence, Error *error);
