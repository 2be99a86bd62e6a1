/* Each recipe's expressive range, as 2-D histograms on axes that all recipes share. */
#include "base/memory.h"
#include "base/numbers.h"
#include "record/report/page.h"

#include <limits.h>
#include <math.h>
#include <stddef.h>

enum {
    BINS = 10,
    CELL = 13,
    SIDE = BINS * CELL,
    LEFT = 46,
    TOP = 8,
    BOTTOM = 34,
    PLOT_WIDTH = LEFT + SIDE + 14
};

typedef struct {
    const char *name;
    size_t offset; /* in Metrics */
} Measure;

/* Across and up, for each plot. */
static const Measure PLOTS[][2] = {
    {{"floor tiles", offsetof(Metrics, floor_tiles)}, {"steps to the orb", offsetof(Metrics, solution_path)}},
    {{"dead-end rooms", offsetof(Metrics, dead_end_rooms)}, {"loops", offsetof(Metrics, loops)}},
    {{"rooms", offsetof(Metrics, rooms)}, {"monsters", offsetof(Metrics, monsters)}},
};

typedef struct {
    const Measure *measure;
    int low, step;
} Axis;

static int value_of(const Measure *measure, const Metrics *metrics)
{
    return *(const int *)(const void *)((const char *)metrics + measure->offset);
}

/* Bins are a whole number wide, so that no bin holds more possible values than another. */
static Axis axis_of(const Summary *summary, const Measure *measure)
{
    int low = INT_MAX;
    int high = 0;
    for (int i = 0; i < summary->recipe_count; i++) {
        for (int level = 0; level < summary->recipes[i].level_count; level++) {
            low = int_min(low, value_of(measure, summary->recipes[i].levels[level]));
            high = int_max(high, value_of(measure, summary->recipes[i].levels[level]));
        }
    }
    int step = 1;
    while (high / step - low / step >= BINS)
        step += step < 10 ? 1 : step < 100 ? 5 : 50;
    return (Axis){measure, low / step * step, step};
}

static int bin_of(Axis axis, const Metrics *metrics)
{
    return (value_of(axis.measure, metrics) - axis.low) / axis.step;
}

static void add_axes(Text *page, Axis across, Axis up)
{
    text_append(page, "<rect class=plot width=%d height=%d />", SIDE, SIDE);
    for (int bin = 0; bin <= BINS; bin += BINS / 2)
        text_append(page,
                    "<text x=%d y=%d text-anchor=middle>%d</text><text x=-5 y=%d text-anchor=end>%d</text>",
                    bin * CELL, SIDE + 14, across.low + bin * across.step, SIDE - bin * CELL + 3,
                    up.low + bin * up.step);
    text_append(page,
                "<text x=%d y=%d text-anchor=middle>%s</text>"
                "<text transform=\"rotate(-90)\" x=%d y=-32 text-anchor=middle>%s</text>",
                SIDE / 2, SIDE + 29, across.measure->name, -SIDE / 2, up.measure->name);
}

static void add_histogram(Text *page, const RecipeFigures *recipe, Axis across, Axis up)
{
    int counts[BINS * BINS] = {0};
    int most = 1;
    for (int i = 0; i < recipe->level_count; i++) {
        int count = ++counts[bin_of(up, recipe->levels[i]) * BINS + bin_of(across, recipe->levels[i])];
        most = int_max(most, count);
    }
    text_append(page, "<g>");
    for (int i = 0; i < BINS * BINS; i++) {
        if (counts[i] == 0)
            continue;
        Point bin = point_at_index(i, BINS);
        double size = fmax((CELL - 1) * sqrt((double)counts[i] / most), 2);
        text_append(page, "<rect x=%.1f y=%.1f width=%.1f height=%.1f><title>",
                    (bin.x + 0.5) * CELL - size / 2, SIDE - (bin.y + 0.5) * CELL - size / 2, size, size);
        page_count(page, counts[i], "level", "levels");
        text_append(page, "</title></rect>");
    }
    text_append(page, "</g>");
}

void page_ranges(Text *page, const Summary *summary)
{
    text_append(page,
                "<h2 id=ranges>Recipes: expressive range</h2>\n<p>Where each recipe's levels fall, on the "
                "same axes for all. A larger square holds more of them; a level counts once, however often "
                "it was played.</p>\n<div class=pair>\n");
    Axis axes[COUNT_OF(PLOTS)][2];
    for (int plot = 0; plot < COUNT_OF(PLOTS); plot++)
        for (int i = 0; i < 2; i++)
            axes[plot][i] = axis_of(summary, &PLOTS[plot][i]);
    for (int i = 0; i < summary->recipe_count; i++) {
        const RecipeFigures *recipe = &summary->recipes[i];
        if (recipe->level_count == 0)
            continue;
        text_append(page, "<div class=card><h3>");
        page_recipe_name(page, recipe->name);
        text_append(page, " <small>");
        page_count(page, recipe->level_count, "level", "levels");
        text_append(page, "</small></h3><svg class=range viewBox=\"0 0 %d %d\">",
                    PLOT_WIDTH * COUNT_OF(PLOTS), TOP + SIDE + BOTTOM);
        for (int plot = 0; plot < COUNT_OF(PLOTS); plot++) {
            text_append(page, "<svg x=%d y=%d overflow=visible>", plot * PLOT_WIDTH + LEFT, TOP);
            add_axes(page, axes[plot][0], axes[plot][1]);
            add_histogram(page, recipe, axes[plot][0], axes[plot][1]);
            text_append(page, "</svg>");
        }
        text_append(page, "</svg></div>\n");
    }
    text_append(page, "</div>\n");
}
