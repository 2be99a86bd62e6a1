/* Plain pictures of a generator's work: grids, and curves over the generations. */
#pragma once

#include "gen/experiment/findings.h"
#include "render/picture.h"

/* Two columns of a table of numbers: the first goes across, and the second up. */
typedef struct {
    const double *values;
    int count, stride;
    int columns[2];
    const char *titles[2];
    bool is_joined; /* a curve rather than dots */
    Colour colour;
} Series;

void chart_draw_series(Canvas *canvas, Rect area, const Series *series, int text_size);

/* Each Drawing borrows its subject. */
Drawing chart_of_diagram(const Diagram *diagram);
Drawing chart_of_curves(const Findings *findings);
