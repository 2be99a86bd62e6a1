/* What a gallery measures: the metrics that it can be spread over, and how good a level is to play. */
#pragma once

#include "level/metrics/metrics.h"

typedef enum {
    AXIS_ROOMS,
    AXIS_LOOPS,
    AXIS_DEAD_ENDS,
    AXIS_SOLUTION,
    AXIS_ROOM_SIZE,
    AXIS_OPEN_SHARE,
    AXIS_LOCKS,
    AXIS_MONSTERS,
    AXIS_LINEARITY,
    AXIS_SYMMETRY,
    GALLERY_AXIS_COUNT
} GalleryAxisId;

typedef struct {
    const char *name;
    const char *unit; /* follows a value: "", "%", " steps" */
    const char *about;
} GalleryAxis;

extern const GalleryAxis GALLERY_AXES[GALLERY_AXIS_COUNT];

/* Both take a valid level and its metrics. */
int gallery_axis_value(GalleryAxisId axis, const Level *level, const Metrics *metrics);
/* From 0 to 100: five parts of up to 20, each in proportion until its mark is met.
 *   journey  the way to the orb crosses 80% of the rooms
 *   pace     it takes no more than 6 steps for each of those rooms, so little of it is walking back
 *   choice   there is a loop for every 6 rooms
 *   reward   every dead end holds a key, the orb, loot or a shop
 *   climax   the orb's room has twice the mean size, and lies half the map's span from the start */
int gallery_quality(const Level *level, const Metrics *metrics);
