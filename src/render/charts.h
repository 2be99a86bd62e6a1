/* Plain pictures of a generator's work: grids, and curves over the generations. */
#pragma once

#include "gen/findings.h"
#include "render/picture.h"

/* Each Drawing borrows its subject. */
Drawing chart_of_diagram(const Diagram *diagram);
Drawing chart_of_curves(const Findings *findings);
