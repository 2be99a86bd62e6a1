/* How a stage shows its work to an observer that asks for previews.
 *
 *     if (preview_due(draft, i, count))
 *         preview_sketch(draft, "Digging a corridor", ground_sketch(&ground));
 *
 * A sketch is a level made only to be looked at. Make one only when a preview is wanted or due, and draw
 * nothing from the draft's random stream for it. Any preview may cancel the draft. */
#pragma once

#include "gen/stage.h"

static inline bool preview_wanted(const Draft *draft)
{
    return draft->observer && draft->observer->preview && !draft->cancelled;
}

/* These thin out long work. Each is false if no preview is wanted.
 * Whether to show the step from `before` to `after`, of work that ends at `total`: some twenty in all. */
bool preview_due_between(const Draft *draft, int before, int after, int total);
/* The same for steps that are numbered from 0. The last is due. */
bool preview_due(const Draft *draft, int step, int steps);
/* The same where their number is not known: the first eight, and then ever fewer. */
bool preview_open_due(const Draft *draft, int step);
/* Of generations 0 to `last`, about a hundred: both ends, and more of the early ones, which change most. */
bool preview_generation_due(const Draft *draft, int generation, int last);

/* Shows the draft's level as it is, if a preview is wanted. */
void preview_draft(Draft *draft, const char *caption);
/* These two free the sketch. */
void preview_sketch(Draft *draft, const char *caption, Level *sketch);
void preview_fitness(Draft *draft, const char *caption, Level *sketch, int generation, double fitness);

/* The point from which the hypervolumes of one search are measured: a little below its first front that meets
 * the constraints. Start from a zeroed one. */
typedef struct {
    bool is_set;
    double point[MOST_OBJECTIVES];
} Baseline;

/* Shows the first front, its hypervolume and its chosen member. `context` is the problem's. */
void preview_front(Draft *draft, const Nsga2 *search, int population, int generation,
                   const FrontPreview *front_preview, void *context, Baseline *baseline);
