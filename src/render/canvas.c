#include "render/canvas.h"

#include "base/data_folders.h"
#include "base/hash.h"
#include "base/memory.h"
#include "base/text.h"

#include <SDL_image.h>
#include <stdlib.h>

enum { CACHE_BUDGET = 12 * 1024 * 1024 };

Canvas *canvas_new(SDL_Renderer *renderer, const char *assets, Error *error)
{
    if (TTF_Init() != 0) {
        error_set(error, "cannot start SDL2_ttf: %s", TTF_GetError());
        return NULL;
    }
    Canvas *canvas = memory_new(1, sizeof *canvas);
    canvas->renderer = renderer;
    text_print(canvas->assets.text, sizeof canvas->assets.text, "%s", assets);
    if (canvas_text_width(canvas, "M", (TextStyle){.size = 16}) > 0)
        return canvas;
    error_set(error, "%s: cannot load the font in fonts/; build or install Evodelve again", assets);
    canvas_free(canvas);
    return NULL;
}

void canvas_free(Canvas *canvas)
{
    if (!canvas)
        return;
    canvas_forget(canvas);
    fonts_close(&canvas->fonts);
    TTF_Quit();
    free(canvas);
}

void canvas_forget(Canvas *canvas)
{
    texture_cache_clear(&canvas->cache);
}

void canvas_end_frame(Canvas *canvas)
{
    texture_cache_end_frame(&canvas->cache, CACHE_BUDGET);
    canvas->was_behind = canvas->is_behind;
    canvas->is_behind = canvas->is_rationed = false;
}

void canvas_ration(Canvas *canvas, int microseconds)
{
    canvas->is_rationed = true;
    canvas->ration = (Sint64)SDL_GetPerformanceFrequency() * microseconds / 1000000;
}

void canvas_fill(Canvas *canvas, Rect rect, Colour colour)
{
    if (rect.w <= 0 || rect.h <= 0)
        return;
    SDL_SetRenderDrawBlendMode(canvas->renderer, colour.a == 0xff ? SDL_BLENDMODE_NONE : SDL_BLENDMODE_BLEND);
    SDL_SetRenderDrawColor(canvas->renderer, colour.r, colour.g, colour.b, colour.a);
    SDL_RenderFillRect(canvas->renderer, &rect);
}

static void copy_tinted(Canvas *canvas, SDL_Texture *texture, const Rect *part, Rect rect, Colour tint)
{
    if (!texture || tint.a == 0)
        return;
    SDL_SetTextureColorMod(texture, tint.r, tint.g, tint.b);
    SDL_SetTextureAlphaMod(texture, tint.a);
    SDL_RenderCopy(canvas->renderer, texture, part, &rect);
}

static uint64_t sized_key(const char *kind, const char *name, int width, int height)
{
    return hash_add(hash_add(hash_text(hash_text(0, kind), name), (uint64_t)width), (uint64_t)height);
}

static SDL_Texture *shape_texture(Canvas *canvas, const char *elements, int width, int height)
{
    uint64_t key = sized_key("shape", elements, width, height);
    const CachedTexture *cached = texture_cache_find(&canvas->cache, key);
    if (cached)
        return cached->texture;
    Text svg = {0};
    text_append(&svg,
                "<svg width='%d' height='%d' viewBox='0 0 100 100' preserveAspectRatio='none'><g "
                "fill='#fff'>%s</g></svg>",
                width, height, elements);
    SDL_RWops *source = SDL_RWFromConstMem(svg.chars, svg.length);
    SDL_Surface *surface = IMG_LoadSVG_RW(source);
    SDL_RWclose(source);
    free(svg.chars);
    return texture_cache_add(&canvas->cache, key, canvas->renderer, surface)->texture;
}

void canvas_shape(Canvas *canvas, const char *elements, Rect rect, Colour colour)
{
    if (rect.w > 0 && rect.h > 0)
        copy_tinted(canvas, shape_texture(canvas, elements, rect.w, rect.h), NULL, rect, colour);
}

/* Puts the quarters of a round shape in the corners of a rectangle. */
static void draw_corners(Canvas *canvas, const char *elements, Rect rect, int radius, Colour colour)
{
    SDL_Texture *texture = radius > 0 ? shape_texture(canvas, elements, 2 * radius, 2 * radius) : NULL;
    for (int corner = 0; corner < 4; corner++) {
        int right = corner % 2;
        int lower = corner / 2;
        Rect quarter = {right * radius, lower * radius, radius, radius};
        Rect place = {rect.x + right * (rect.w - radius), rect.y + lower * (rect.h - radius), radius, radius};
        copy_tinted(canvas, texture, &quarter, place, colour);
    }
}

void canvas_rounded(Canvas *canvas, Rect rect, int radius, Colour colour)
{
    radius = SDL_max(SDL_min(radius, SDL_min(rect.w, rect.h) / 2), 0);
    draw_corners(canvas, "<circle cx='50' cy='50' r='50'/>", rect, radius, colour);
    canvas_fill(canvas, (Rect){rect.x + radius, rect.y, rect.w - 2 * radius, radius}, colour);
    canvas_fill(canvas, (Rect){rect.x, rect.y + radius, rect.w, rect.h - 2 * radius}, colour);
    canvas_fill(canvas, (Rect){rect.x + radius, rect.y + rect.h - radius, rect.w - 2 * radius, radius},
                colour);
}

void canvas_outline(Canvas *canvas, Rect rect, int radius, int thickness, Colour colour)
{
    radius = SDL_min(SDL_max(radius, thickness), SDL_min(rect.w, rect.h) / 2);
    if (radius <= 0)
        return;
    int stroke = SDL_min(50000 * thickness / radius, 50000); /* in thousandths, to print in any locale */
    int middle = 50000 - stroke / 2;
    char ring[128];
    text_print(ring, sizeof ring,
               "<circle cx='50' cy='50' r='%d.%03d' fill='none' stroke='#fff' stroke-width='%d.%03d'/>",
               middle / 1000, middle % 1000, stroke / 1000, stroke % 1000);
    draw_corners(canvas, ring, rect, radius, colour);
    int across = rect.w - 2 * radius;
    int down = rect.h - 2 * radius;
    canvas_fill(canvas, (Rect){rect.x + radius, rect.y, across, thickness}, colour);
    canvas_fill(canvas, (Rect){rect.x + radius, rect.y + rect.h - thickness, across, thickness}, colour);
    canvas_fill(canvas, (Rect){rect.x, rect.y + radius, thickness, down}, colour);
    canvas_fill(canvas, (Rect){rect.x + rect.w - thickness, rect.y + radius, thickness, down}, colour);
}

SDL_Surface *canvas_rasterise(const Canvas *canvas, const char *folder, const char *name, int width,
                              int height)
{
    Path path;
    text_print(path.text, sizeof path.text, "%s/%s.svg", folder, name);
    path = folder_find(canvas->assets.text, path.text);
    SDL_RWops *file = SDL_RWFromFile(path.text, "rb");
    if (!file)
        return NULL;
    SDL_Surface *surface = IMG_LoadSizedSVG_RW(file, width, height);
    SDL_RWclose(file);
    return surface;
}

/* The surface is RGBA32, as SDL2_image gives SVG. */
static void restyle(SDL_Surface *surface, PictureStyle style)
{
    const Uint32 white = SDL_MapRGBA(surface->format, 0xff, 0xff, 0xff, 0);
    for (int y = 0; y < surface->h; y++) {
        Uint32 *row = (Uint32 *)((char *)surface->pixels + y * surface->pitch);
        for (int x = 0; style.silhouette && x < surface->w; x++)
            row[x] |= white;
        for (int x = 0; style.mirrored && x < surface->w / 2; x++) {
            Uint32 held = row[x];
            row[x] = row[surface->w - 1 - x];
            row[surface->w - 1 - x] = held;
        }
    }
}

void canvas_picture_styled(Canvas *canvas, const char *folder, const char *name, Rect rect,
                           PictureStyle style)
{
    if (rect.w <= 0 || rect.h <= 0)
        return;
    uint64_t key = hash_add(sized_key(folder, name, rect.w, rect.h), style.mirrored + 2U * style.silhouette);
    const CachedTexture *cached = texture_cache_find(&canvas->cache, key);
    if (!cached && canvas->is_rationed && canvas->ration < 0) {
        canvas->is_behind = true;
        return;
    }
    if (!cached) {
        Uint64 start = SDL_GetPerformanceCounter();
        SDL_Surface *surface = canvas_rasterise(canvas, folder, name, rect.w, rect.h);
        if (!surface)
            surface = canvas_rasterise(canvas, "types", "unknown", rect.w, rect.h);
        if (surface)
            restyle(surface, style);
        cached = texture_cache_add(&canvas->cache, key, canvas->renderer, surface);
        canvas->ration -= (Sint64)(SDL_GetPerformanceCounter() - start);
    }
    /* Pixel for pixel: the rasteriser keeps proportions, so it may be a little smaller than asked. */
    copy_tinted(canvas, cached->texture, NULL, rect_around(rect_middle(rect), cached->width, cached->height),
                style.tint);
}

void canvas_picture(Canvas *canvas, const char *folder, const char *name, Rect rect)
{
    canvas_picture_styled(canvas, folder, name, rect, (PictureStyle){.tint = COLOUR_WHITE});
}

void canvas_backdrop(Canvas *canvas, const char *folder, const char *name, Rect area)
{
    /* A few sizes, stretched, since rasterising at every step of a resize would be slow. */
    enum { SIZE_STEP = 640, WIDEST = 2560 };
    int width = SDL_max(area.w, (area.h * 16 + 8) / 9);
    int height = (width * 9 + 15) / 16;
    int drawn = SDL_clamp((width + SIZE_STEP - 1) / SIZE_STEP * SIZE_STEP, 2 * SIZE_STEP, WIDEST);
    uint64_t key = sized_key(folder, name, drawn, 0);
    const CachedTexture *cached = texture_cache_find(&canvas->cache, key);
    if (!cached) {
        SDL_Surface *picture = canvas_rasterise(canvas, folder, name, drawn, drawn * 9 / 16);
        SDL_Surface *opaque = picture ? SDL_ConvertSurfaceFormat(picture, SDL_PIXELFORMAT_RGB888, 0) : NULL;
        SDL_FreeSurface(picture);
        cached = texture_cache_add(&canvas->cache, key, canvas->renderer, opaque);
    }
    if (!cached->texture) {
        canvas_fill(canvas, area, COLOUR_VOID);
        return;
    }
    Rect part = {0, 0, cached->width * area.w / width, cached->height * area.h / height};
    part.x = cached->width - part.w;
    part.y = (cached->height - part.h) / 2;
    SDL_SetTextureScaleMode(cached->texture, SDL_ScaleModeLinear);
    SDL_RenderCopy(canvas->renderer, cached->texture, &part, &area);
}
