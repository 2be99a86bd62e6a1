#include "render/canvas.h"

typedef struct {
    SDL_FPoint start, along; /* `along` is one pixel long */
    float length;
    Colour colour;
} Stroke;

static Stroke stroke_between(SDL_Point from, SDL_Point to, Colour colour)
{
    SDL_FPoint span = {(float)(to.x - from.x), (float)(to.y - from.y)};
    float length = SDL_max(SDL_sqrtf(span.x * span.x + span.y * span.y), 0.001F);
    return (Stroke){{(float)from.x, (float)from.y}, {span.x / length, span.y / length}, length, colour};
}

static SDL_Vertex corner(Stroke stroke, float ahead, float aside)
{
    return (SDL_Vertex){.position = {stroke.start.x + stroke.along.x * ahead - stroke.along.y * aside,
                                     stroke.start.y + stroke.along.y * ahead + stroke.along.x * aside},
                        .color = stroke.colour};
}

/* A band that may taper, from one distance along the stroke to another. */
static void draw_band(Canvas *canvas, Stroke stroke, float from, float to, float first_width,
                      float last_width)
{
    const SDL_Vertex corners[] = {corner(stroke, from, -first_width / 2),
                                  corner(stroke, from, first_width / 2), corner(stroke, to, last_width / 2),
                                  corner(stroke, to, -last_width / 2)};
    const int triangles[] = {0, 1, 2, 0, 2, 3};
    SDL_SetRenderDrawBlendMode(canvas->renderer,
                               stroke.colour.a == 0xff ? SDL_BLENDMODE_NONE : SDL_BLENDMODE_BLEND);
    SDL_RenderGeometry(canvas->renderer, NULL, corners, 4, triangles, 6);
}

void canvas_line(Canvas *canvas, SDL_Point from, SDL_Point to, int thickness, Colour colour)
{
    Stroke stroke = stroke_between(from, to, colour);
    float width = (float)thickness;
    draw_band(canvas, stroke, -width / 2, stroke.length + width / 2, width, width);
}

void canvas_arrow(Canvas *canvas, SDL_Point from, SDL_Point to, int thickness, Colour colour)
{
    Stroke stroke = stroke_between(from, to, colour);
    float width = (float)thickness;
    float head = SDL_min(2.5F * width + 6, stroke.length);
    draw_band(canvas, stroke, 0, stroke.length - head, width, width);
    draw_band(canvas, stroke, stroke.length - head, stroke.length, head, 0);
}
