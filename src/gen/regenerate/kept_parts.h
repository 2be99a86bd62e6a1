/* What a new level keeps of an earlier one, which may be imported, painted by hand, or invalid. */
#pragma once

#include "gen/stage.h"

enum { KEPT_PARTS_MOST_ROOMS = 4000 };

/* By `first`:
 *   STAGE_LAYOUT     the pinned rooms stay, tile for tile, with all in them but keys and the orb, and gain
 *                    nothing but those, or a boss if one becomes the lair and has none;
 *   STAGE_STRUCTURE  all rooms stay, their open borders, what stands in pinned rooms, which gain as little,
 *                    and what was placed by hand; but no key or orb;
 *   STAGE_POPULATE   so do the room ids, doors, keys and orb, and what an `as-built` layout placed;
 *   STAGE_TERRAIN    so does all content.
 * Terrain stays in pinned rooms and, where all rooms stay, in those in which any was painted by hand. */
typedef struct {
    const Level *level;
    StageKind first;   /* stages before this are kept from `level` */
    const int *pinned; /* room ids */
    int pinned_count;
} KeptParts;

/* A new level of just what is kept. Before STAGE_POPULATE its rooms are numbered from 1 without a gap.
 * NULL if no stage could build on it; the error then says what to mend. */
Level *kept_parts_extract(const KeptParts *kept_parts, bool is_as_built, Error *error);
/* For each tile of the earlier level, whether it is in a pinned room. The caller frees the array. */
bool *kept_parts_pinned_tiles(const KeptParts *kept_parts);
/* The highest room id. */
int kept_parts_count_rooms(const Level *level);
/* Copies what stands in `kept` to the same tiles of a level that has its floor, and no content. */
void kept_parts_copy_contents(Level *level, const Level *kept);
