/* Numbers, words and sparks that show briefly over the map. Start from a zeroed Effects. */
#pragma once

#include "render/figures.h"

enum { MOST_EFFECTS = 48 };

typedef struct {
    Point at;
    Point from;    /* of a missile; otherwise the same */
    float age;     /* seconds; below 0 it waits its turn */
    char text[48]; /* floats up; if empty, the picture flashes on the tile instead */
    Colour colour;
    int size;        /* of the text or picture, in 64ths of a tile */
    Artwork picture; /* its folder is NULL for none */
} Effect;

typedef struct {
    Effect items[MOST_EFFECTS];
    int count;
} Effects;

/* Words for one tile come one after another. */
void effects_say(Effects *effects, Point at, int size, Colour colour, const char *format, ...) PRINTF_LIKE(5);
void effects_flash(Effects *effects, Point at, int size, const char *folder, const char *name);
void effects_shoot(Effects *effects, Point from, Point to);
/* Returns whether any was showing. */
bool effects_advance(Effects *effects, float seconds);
void effects_draw(const Effects *effects, Canvas *canvas, Viewport port, bool reduces_motion);
