/* The layers of the board that belong to warbands. */
#pragma once

#include "ui/play/play.h"

/* door_marks.c: the banners over doors; or, in a fight, the bars across its exits. */
void door_marks_draw(Canvas *canvas, const View *view, Viewport port);

/* intent_marks.c. These go under the figures. */
void intent_marks_draw(const Play *play, Viewport port);
/* That of the hero that it goes for, if any. */
Colour intent_colour(const View *view, const UnitView *monster);
/* Whether it hunts, and outlook_victims says whom it will strike. Not so in a replay or an animation. */
bool hunt_is_foreseen(const Play *play, const UnitView *monster);
/* From 'A', among the monsters of its species in this fight; 0 if it is the only one. */
char letter_of_monster(const Play *play, const UnitView *monster);

/* preview_marks.c: what the aimed command and the monsters' reply would do. */
void preview_marks_draw_floor(const Play *play, Viewport port);
void preview_marks_draw(const Play *play, Viewport port);

/* missiles.c */
void missiles_draw(Canvas *canvas, const Scene *scene, Viewport port);
