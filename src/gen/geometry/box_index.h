/* Finds the boxes that may lie near one, without trying every pair. The map is cut into bands across and
 * down, and each band has a bit for every box whose corner lies in it or in a band beside it. */
#pragma once

#include "gen/geometry/box.h"

#include <stdint.h>

typedef struct {
    uint64_t *columns, *rows; /* `words` for each band */
    int words, reach;
} BoxIndex;

/* For boxes numbered below `count`, whose top left corners lie on the map. */
BoxIndex box_index_new(int width, int height, int count, int reach);
void box_index_free(BoxIndex *index);
/* Enters a box, or takes out one that was entered at this place. */
void box_index_toggle(BoxIndex *index, int number, Box box);
/* The lowest number from `first` on and below `end` of a box that may be near, or else `end`. It misses none
 * whose corner is within `reach` of this one's, both across and down. */
int box_index_next(const BoxIndex *index, Box box, int first, int end);
