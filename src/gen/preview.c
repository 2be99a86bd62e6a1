#include "gen/preview.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "evolve/hypervolume.h"

#include <math.h>

enum { STEPS_SHOWN = 20, FIRST_STEPS_SHOWN = 8, GENERATIONS_SHOWN = 100 };
/* A baseline lies below the front by 1, and by this share of each objective. */
static const double BASELINE_MARGIN = 0.25;

bool preview_due_between(const Draft *draft, int before, int after, int total)
{
    if (!preview_wanted(draft) || total < 1)
        return false;
    return (int64_t)int_min(before, total) * STEPS_SHOWN / total <
           (int64_t)int_min(after, total) * STEPS_SHOWN / total;
}

bool preview_due(const Draft *draft, int step, int steps)
{
    return preview_due_between(draft, step, step + 1, steps);
}

bool preview_open_due(const Draft *draft, int step)
{
    while (step >= FIRST_STEPS_SHOWN && step % 2 == 0)
        step /= 2;
    return preview_wanted(draft) && step < FIRST_STEPS_SHOWN;
}

static int slice_of(int generation, int last)
{
    return (int)(GENERATIONS_SHOWN * sqrt((double)generation / last));
}

bool preview_generation_due(const Draft *draft, int generation, int last)
{
    return preview_wanted(draft) && (generation == 0 || generation >= last ||
                                     slice_of(generation - 1, last) < slice_of(generation, last));
}

static void show(Draft *draft, StagePreview preview)
{
    preview.stage = (int)draft->kind;
    if (preview_wanted(draft))
        draft->cancelled = !draft->observer->preview(draft->observer->context, &preview);
}

void preview_draft(Draft *draft, const char *caption)
{
    show(draft, (StagePreview){.caption = caption, .level = draft->level});
}

void preview_sketch(Draft *draft, const char *caption, Level *sketch)
{
    show(draft, (StagePreview){.caption = caption, .level = sketch});
    level_free(sketch);
}

void preview_fitness(Draft *draft, const char *caption, Level *sketch, int generation, double fitness)
{
    show(draft, (StagePreview){.caption = caption,
                               .level = sketch,
                               .measure = "Fitness",
                               .generation = generation,
                               .value = fitness});
    level_free(sketch);
}

/* Writes the different fitnesses of the first front, if it meets the constraints, and returns how many. */
static int gather_front(const Nsga2 *search, int population, Fitness *front)
{
    int count = 0;
    for (int i = 0; i < population; i++) {
        Member member = nsga2_member(search, i);
        bool is_new = member.front == 0 && member.fitness.violation == 0;
        for (int other = 0; is_new && other < count; other++) {
            is_new = false;
            for (int axis = 0; axis < MOST_OBJECTIVES; axis++)
                is_new |= front[other].objectives[axis] != member.fitness.objectives[axis];
        }
        if (is_new)
            front[count++] = member.fitness;
    }
    return count;
}

static Baseline baseline_below(const Fitness *front, int count)
{
    Baseline baseline = {.is_set = true};
    for (int axis = 0; axis < MOST_OBJECTIVES; axis++) {
        double worst = front[0].objectives[axis];
        for (int i = 1; i < count; i++)
            worst = fmin(worst, front[i].objectives[axis]);
        baseline.point[axis] = worst - 1 - BASELINE_MARGIN * fabs(worst);
    }
    return baseline;
}

void preview_front(Draft *draft, const Nsga2 *search, int population, int generation,
                   const FrontPreview *front_preview, void *context, Baseline *baseline)
{
    Fitness *front = memory_new(population, sizeof *front);
    double *points = memory_new((size_t)population * MOST_OBJECTIVES, sizeof *points);
    int count = gather_front(search, population, front);
    for (int i = 0; i < count * MOST_OBJECTIVES; i++)
        points[i] = front[i / MOST_OBJECTIVES].objectives[i % MOST_OBJECTIVES];
    if (count > 0 && !baseline->is_set)
        *baseline = baseline_below(front, count);
    Level *sketch = front_preview->sketch(context, nsga2_choose(search, front_preview->weights), draft);
    show(draft,
         (StagePreview){.caption = count > 0 ? front_preview->caption : "Evolving to meet the constraints",
                        .level = sketch,
                        .measure = "Hypervolume",
                        .generation = generation,
                        .value = count > 0 ? hypervolume(front, count, MOST_OBJECTIVES, baseline->point) : 0,
                        .front = points,
                        .front_count = count,
                        .objective_count = MOST_OBJECTIVES,
                        .objectives = front_preview->objectives});
    level_free(sketch);
    free(points);
    free(front);
}
