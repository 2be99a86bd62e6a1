/* Learns of the player from a run log, as the game did while it was played. */
#pragma once

#include "director/evolution/evidence.h"
#include "record/recording.h"

/* As it stood when floor `depth` was left, closed. `is_whole` tells whether the log goes as far as that. For
 * a run without evolution it is empty. Fails if the log lacks the floor. */
bool log_evidence(const Recording *recording, int depth, Evidence *evidence, bool *is_whole, Error *error);
