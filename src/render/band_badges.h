/* What a unit wears in a fight against a warband. All of it stays inside the unit's own tile. */
#pragma once

#include "render/figures.h"

/* Of what it will do, which is nothing while it is dazed. */
Artwork artwork_of_intent(const UnitView *monster);
/* Health, the possible types and the crown; and a monster's intent, ringed in this colour. */
void band_badges_draw(Canvas *canvas, const UnitView *unit, Pose pose, Colour ring, Viewport port);
/* A number in the top right corner of a tile, with a skull beside it if `is_deadly`. */
void band_badge_draw_number(Canvas *canvas, Rect tile, const char *text, bool is_deadly, Colour colour,
                            Viewport port);
