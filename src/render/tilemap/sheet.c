#include "render/tilemap/sheet.h"

#include "base/numbers.h"

enum { RED_AND_BLUE = 0xff00ff, GREEN = 0x00ff00, OPAQUE = 0xff };

static uint32_t *pixel_at(Sheet sheet, int x, int y)
{
    return (uint32_t *)sheet.surface->pixels + (y - sheet.corner.y) * (sheet.surface->pitch / 4) +
           (x - sheet.corner.x);
}

static uint32_t pack(uint32_t red, uint32_t green, uint32_t blue)
{
    return red << 16 | green << 8 | blue;
}

/* The share is in 256ths. Red and blue lie far enough apart to share one multiplication. */
static uint32_t mix(uint32_t from, uint32_t to, uint32_t share)
{
    uint32_t rest = 256 - share;
    return (((from & RED_AND_BLUE) * rest + (to & RED_AND_BLUE) * share) >> 8 & RED_AND_BLUE) |
           (((from & GREEN) * rest + (to & GREEN) * share) >> 8 & GREEN);
}

static uint32_t cover(uint32_t below, uint32_t above, uint32_t alpha)
{
    return mix(below, above, alpha + (alpha >> 7));
}

/* Towards a cold, dark grey that keeps a trace of the hue. */
static uint32_t dim(uint32_t pixel, int dimness)
{
    uint32_t grey = ((pixel >> 16 & 0xff) * 77 + (pixel >> 8 & 0xff) * 150 + (pixel & 0xff) * 29) >> 8;
    uint32_t cold = pack(3 + (grey * 108 >> 8), 3 + (grey * 112 >> 8), 8 + (grey * 130 >> 8));
    return mix(pixel, cold, (uint32_t)dimness * 7 / 8);
}

Sheet sheet_within(Sheet sheet, Rect part)
{
    int left = int_max(part.x, sheet.clip.x);
    int top = int_max(part.y, sheet.clip.y);
    int width = int_min(part.x + part.w, sheet.clip.x + sheet.clip.w) - left;
    int height = int_min(part.y + part.h, sheet.clip.y + sheet.clip.h) - top;
    sheet.clip = width > 0 && height > 0 ? (Rect){left, top, width, height} : (Rect){0};
    return sheet;
}

void sheet_fill(Sheet sheet, Rect rect, Colour colour)
{
    Rect part = sheet_within(sheet, rect).clip;
    uint32_t paint = dim(pack(colour.r, colour.g, colour.b), sheet.dimness);
    for (int y = part.y; y < part.y + part.h; y++) {
        uint32_t *row = pixel_at(sheet, part.x, y);
        for (int x = 0; x < part.w; x++)
            row[x] = colour.a == OPAQUE ? paint : cover(row[x], paint, colour.a);
    }
}

static Rect place_of(Sprite sprite, SDL_Point middle)
{
    return (Rect){middle.x + sprite.box.x, middle.y + sprite.box.y, sprite.box.w, sprite.box.h};
}

void sheet_stamp(Sheet sheet, Sprite sprite, SDL_Point middle)
{
    Rect place = place_of(sprite, middle);
    Rect part = sheet_within(sheet, place).clip;
    for (int y = part.y; y < part.y + part.h; y++) {
        uint32_t *row = pixel_at(sheet, part.x, y);
        const uint32_t *source = sprite.pixels + (y - place.y) * place.w + (part.x - place.x);
        if (sheet.dimness == 0)
            for (int x = 0; x < part.w; x++)
                row[x] = cover(row[x], source[x], source[x] >> 24);
        else
            for (int x = 0; x < part.w; x++)
                row[x] = cover(row[x], dim(source[x], sheet.dimness), source[x] >> 24);
    }
}

static uint32_t cover_partly(uint32_t below, uint32_t above, uint32_t opacity, int dimness)
{
    uint32_t alpha = (above >> 24) * opacity / OPAQUE;
    return alpha ? cover(below, dimness ? dim(above, dimness) : above, alpha) : below;
}

void sheet_stamp_faintly(Sheet sheet, Sprite sprite, SDL_Point middle, int opacity)
{
    Rect place = place_of(sprite, middle);
    Rect part = sheet_within(sheet, place).clip;
    for (int y = part.y; y < part.y + part.h; y++) {
        uint32_t *row = pixel_at(sheet, part.x, y);
        const uint32_t *source = sprite.pixels + (y - place.y) * place.w + (part.x - place.x);
        for (int x = 0; x < part.w; x++)
            row[x] = cover_partly(row[x], source[x], (uint32_t)opacity, sheet.dimness);
    }
}

static const uint8_t *alpha_at(Mask mask, int x, int y)
{
    return mask.alphas + (y - mask.rect.y) * mask.rect.w + (x - mask.rect.x);
}

void sheet_fill_masked(Sheet sheet, Mask mask, Colour colour)
{
    Rect part = sheet_within(sheet, mask.rect).clip;
    uint32_t paint = dim(pack(colour.r, colour.g, colour.b), sheet.dimness);
    for (int y = part.y; y < part.y + part.h; y++) {
        uint32_t *row = pixel_at(sheet, part.x, y);
        const uint8_t *alphas = alpha_at(mask, part.x, y);
        for (int x = 0; x < part.w; x++)
            if (alphas[x])
                row[x] = alphas[x] == OPAQUE ? paint : cover(row[x], paint, alphas[x]);
    }
}

void sheet_stamp_masked(Sheet sheet, Mask mask, Sprite sprite, SDL_Point middle)
{
    Rect place = place_of(sprite, middle);
    Rect part = sheet_within(sheet_within(sheet, mask.rect), place).clip;
    for (int y = part.y; y < part.y + part.h; y++) {
        uint32_t *row = pixel_at(sheet, part.x, y);
        const uint32_t *source = sprite.pixels + (y - place.y) * place.w + (part.x - place.x);
        const uint8_t *alphas = alpha_at(mask, part.x, y);
        for (int x = 0; x < part.w; x++)
            row[x] = cover_partly(row[x], source[x], alphas[x], sheet.dimness);
    }
}

static Light light_between(Light from, Light to, float share)
{
    return (Light){from.red + (to.red - from.red) * share, from.green + (to.green - from.green) * share,
                   from.blue + (to.blue - from.blue) * share};
}

static uint32_t lit_channel(uint32_t value, int darkest, float light)
{
    float lit = (float)darkest + (float)((int)(value & 0xff) - darkest) * light + 0.5F;
    return (uint32_t)int_clamp((int)lit, 0, 0xff);
}

static void light_run(uint32_t *pixels, int count, Light from, Light to)
{
    const Colour dark = COLOUR_VOID;
    float step = 1 / (float)int_max(count, 1);
    for (int x = 0; x < count; x++) {
        Light light = light_between(from, to, ((float)x + 0.5F) * step);
        pixels[x] = pack(lit_channel(pixels[x] >> 16, dark.r, light.red),
                         lit_channel(pixels[x] >> 8, dark.g, light.green),
                         lit_channel(pixels[x], dark.b, light.blue));
    }
}

void sheet_light(Sheet sheet, Rect square, const Lighting *lighting)
{
    for (int y = 0; y < square.h; y++) {
        uint32_t *row = pixel_at(sheet, square.x, square.y + y);
        float down = ((float)y + 0.5F) * LIGHT_STEPS / (float)square.h;
        int band = (int)down;
        const Light *above = lighting->at[band];
        const Light *below = lighting->at[band + 1];
        float share = down - (float)band;
        for (int i = 0; i < LIGHT_STEPS; i++) {
            int first = square.w * i / LIGHT_STEPS;
            int end = square.w * (i + 1) / LIGHT_STEPS;
            light_run(row + first, end - first, light_between(above[i], below[i], share),
                      light_between(above[i + 1], below[i + 1], share));
        }
    }
}
