/* PNG files, drawn as the window draws them, with no need of a display. */
#pragma once

#include "base/text.h"
#include "game/view/view.h"
#include "level/level.h"
#include "render/canvas.h"

typedef struct {
    int width, height;
    bool (*draw)(Canvas *canvas, Rect area, const void *subject, Error *error);
    const void *subject;
} Drawing;

bool picture_save(Drawing drawing, const char *assets, const char *path, Error *error);
/* The whole of a valid level, without fog. */
bool picture_save_level(const Level *level, const Rules *rules, const char *assets, const char *path,
                        Error *error);
bool picture_save_view(const View *view, const char *assets, const char *path, Error *error);
/* Appends what the renderer has drawn as a JPEG file, at most 1280 pixels wide. False if that cannot be done.
 */
bool picture_capture(SDL_Renderer *renderer, Text *jpeg);
/* Appends the surface as a PNG file. The path is for the error. */
bool picture_encode(SDL_Surface *surface, const char *path, Text *png, Error *error);
