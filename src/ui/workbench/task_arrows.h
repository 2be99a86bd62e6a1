/* Arrows between things on a map or in a graph. Each stops `margin` pixels short of both its ends. */
#pragma once

#include "gen/mission/task_graph.h"
#include "ui/widgets/widgets.h"

void arrow_draw(Canvas *canvas, SDL_Point from, SDL_Point to, int margin, int thickness, Colour colour);
/* A strong requirement is solid, a weak one dashed, and an inhibition red with a cross. */
void task_arrow_draw(Ui *ui, SDL_Point from, SDL_Point to, int margin, Relation relation);
