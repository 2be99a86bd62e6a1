/* Previews of work that was done in one go: the draft's finished level is uncovered piece by piece.
 * None of them does anything unless previews are wanted. */
#pragma once

#include "gen/stage.h"

/* The bare rooms, in order of id. Those still to come are rock. */
void preview_rooms(Draft *draft, const char *caption);
/* The same, but those still to come are one undivided floor. The first `chambers` stand from the start. */
void preview_partition(Draft *draft, int chambers);
/* The doors, then the locks, then all that stands on the map. */
void preview_structure(Draft *draft);
/* The entities, in order of id, after the first `standing` of the legend. */
void preview_entities(Draft *draft, int standing);
