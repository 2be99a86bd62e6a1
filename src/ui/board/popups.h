/* Numbers, words and sparks that show briefly over the map. Start from a zeroed Popups. */
#pragma once

#include "render/figures.h"

enum { MOST_POPUPS = 48 };

typedef struct {
    Point at;
    Point from;    /* of a missile; otherwise the same */
    float age;     /* seconds; below 0 it waits its turn */
    char text[48]; /* floats up; if empty, the picture flashes on the tile instead */
    Colour colour;
    int size;        /* of the text or picture, in 64ths of a tile */
    Artwork picture; /* its folder is NULL for none */
    int badge;       /* its place among the badges over its tile, from 1; or 0 */
} Popup;

typedef struct {
    Popup items[MOST_POPUPS];
    int count;
} Popups;

/* Words for one tile come one after another. */
void popups_say(Popups *popups, Point at, int size, Colour colour, const char *format, ...) PRINTF_LIKE(5);
void popups_flash(Popups *popups, Point at, int size, const char *folder, const char *name);
/* A small picture over a unit's head. Returns false, and adds none, if the same one is showing. */
bool popups_badge(Popups *popups, Point at, Artwork picture);
void popups_shoot(Popups *popups, Point from, Point to);
/* Returns whether any was showing. */
bool popups_advance(Popups *popups, float seconds);
void popups_draw(const Popups *popups, Canvas *canvas, Viewport port, bool reduces_motion);
