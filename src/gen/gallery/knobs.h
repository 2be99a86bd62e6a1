/* The parameters that shape a level, known by their names, and which way each tends to move a gallery's axes.
 * Each turns a few notches either side of the designer's value. No budget of a search is among them. */
#pragma once

#include "gen/gallery/axes.h"
#include "gen/recipe.h"

enum { MOST_KNOBS = 32 };

/* In notches. A zeroed one leaves the recipe as it is. */
typedef struct {
    int8_t notches[MOST_KNOBS];
} Knobs;

/* Turns knobs of the stages from `first` on, to move the axis by about `bins`, up or down. Returns the
 * earliest stage that it changed, or STAGE_KIND_COUNT if no knob can help. */
StageKind knobs_push(Knobs *knobs, const Recipe *recipe, StageKind first, GalleryAxisId axis, int bins,
                     Random *random);
/* A new recipe, which recipe_check may refuse. */
Recipe *knobs_apply(const Knobs *knobs, const Recipe *recipe);
