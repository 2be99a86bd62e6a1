/* Shapes, SVG pictures and text on an SDL renderer, in pixels. Pictures and text are rasterised at the size
 * asked for and cached, so everything is sharp at any zoom. Main thread only. */
#pragma once

#include "base/file.h"
#include "render/fonts.h"
#include "render/palette.h"
#include "render/texture_cache.h"

typedef SDL_Rect Rect;

typedef struct {
    SDL_Renderer *renderer; /* borrowed */
    Path assets;
    TextureCache cache;
    Fonts fonts;
    bool is_rationed;           /* see canvas_ration */
    Sint64 ration;              /* what is left of it, in ticks of the performance counter */
    bool is_behind, was_behind; /* a picture was left out of this frame; of the last */
} Canvas;

/* Fails if the folder lacks the font. */
Canvas *canvas_new(SDL_Renderer *renderer, const char *assets, Error *error);
/* Accepts NULL. */
void canvas_free(Canvas *canvas);
/* Call after the renderer has lost its textures. */
void canvas_forget(Canvas *canvas);
void canvas_end_frame(Canvas *canvas);
/* For the rest of this frame, spends about this long on pictures that are not cached, and leaves the others
 * out. */
void canvas_ration(Canvas *canvas, int microseconds);

static inline Rect rect_inset(Rect rect, int margin)
{
    return (Rect){rect.x + margin, rect.y + margin, rect.w - 2 * margin, rect.h - 2 * margin};
}

static inline Rect rect_around(SDL_Point middle, int width, int height)
{
    return (Rect){middle.x - width / 2, middle.y - height / 2, width, height};
}

static inline SDL_Point rect_middle(Rect rect)
{
    return (SDL_Point){rect.x + rect.w / 2, rect.y + rect.h / 2};
}

/* Shapes */
void canvas_fill(Canvas *canvas, Rect rect, Colour colour);
void canvas_rounded(Canvas *canvas, Rect rect, int radius, Colour colour);
void canvas_outline(Canvas *canvas, Rect rect, int radius, int thickness, Colour colour);
void canvas_line(Canvas *canvas, SDL_Point from, SDL_Point to, int thickness, Colour colour);
/* Its tip is at `to`. */
void canvas_arrow(Canvas *canvas, SDL_Point from, SDL_Point to, int thickness, Colour colour);
/* SVG elements drawn in white on a 100 by 100 grid, stretched over the rectangle and tinted. */
void canvas_shape(Canvas *canvas, const char *elements, Rect rect, Colour colour);

/* Pictures are named by folder and file in the assets, without the ending. A missing one draws a question
 * mark. */
typedef struct {
    Colour tint; /* white leaves it as it is */
    bool mirrored;
    bool silhouette; /* all in the tint */
} PictureStyle;

void canvas_picture(Canvas *canvas, const char *folder, const char *name, Rect rect);
void canvas_picture_styled(Canvas *canvas, const char *folder, const char *name, Rect rect,
                           PictureStyle style);
/* An opaque 16:9 picture that covers the area, cropped at the left or at the top and bottom. */
void canvas_backdrop(Canvas *canvas, const char *folder, const char *name, Rect area);
/* Not cached. The caller frees the surface; NULL if the file is missing or broken. */
SDL_Surface *canvas_rasterise(const Canvas *canvas, const char *folder, const char *name, int width,
                              int height);

/* Text */
typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } Align;

typedef struct {
    int size;
    Colour colour;
    bool bold;
    Align align;
    bool outlined; /* to stand out over the map */
} TextStyle;

int canvas_text_width(Canvas *canvas, const char *text, TextStyle style);
/* How many of its bytes fit in a width. */
int canvas_text_fitting(Canvas *canvas, const char *text, int width, TextStyle style);
/* One line, centred in the box's height, and cut with an ellipsis if it is too wide. Returns its width. */
int canvas_text(Canvas *canvas, const char *text, Rect box, TextStyle style);
/* Lines wrapped to a width. Both return the height. */
int canvas_paragraph(Canvas *canvas, const char *text, SDL_Point corner, int width, TextStyle style);
int canvas_paragraph_height(Canvas *canvas, const char *text, int width, TextStyle style);
