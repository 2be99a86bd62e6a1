/* Keeps drafted and tuned floors in a folder, so that sweeps over the same seeds make each once. A floor is
 * filed under a hash of all that it depends on, the program's version included. Safe on several threads. */
#pragma once

#include "director/candidate.h"

/* As candidate_make. With no folder, it keeps nothing. */
Level *floor_cache_get(const char *folder, const FloorSource *floor_source, FloorOrder order, Error *error);
/* As candidate_draft. */
Level *floor_cache_draft(const char *folder, const FloorSource *floor_source, FloorOrder order,
                         const Observer *observer, Error *error);
