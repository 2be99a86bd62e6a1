#include "render/tilemap/art.h"

#include "base/data_folders.h"
#include "base/hash.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "base/text.h"

#include <SDL_image.h>
#include <string.h>

void tilemap_art_clear(TilemapArt *art)
{
    for (int i = 0; i < art->count; i++)
        free(art->kept[i].sprite.pixels);
    free(art->kept);
    *art = (TilemapArt){.assets = art->assets, .drawn_in = art->drawn_in, .areas = art->areas};
}

void tilemap_art_choose(TilemapArt *art, const Theme *theme, int tile)
{
    if (art->theme != theme || art->tile != tile)
        tilemap_art_clear(art);
    art->theme = theme;
    art->tile = tile;
}

/* SDL2_image gives SVG as red, green, blue and alpha bytes. */
static const uint8_t *bytes_at(const SDL_Surface *surface, int x, int y)
{
    return (const uint8_t *)surface->pixels + y * surface->pitch + x * 4;
}

static Rect painted_part(const SDL_Surface *surface)
{
    SDL_Point first = {surface->w, surface->h};
    SDL_Point end = {0, 0};
    for (int y = 0; y < surface->h; y++)
        for (int x = 0; x < surface->w; x++)
            if (bytes_at(surface, x, y)[3]) {
                first = (SDL_Point){int_min(first.x, x), int_min(first.y, y)};
                end = (SDL_Point){int_max(end.x, x + 1), y + 1};
            }
    return end.y ? (Rect){first.x, first.y, end.x - first.x, end.y - first.y} : (Rect){0};
}

static Sprite trim(const SDL_Surface *surface, int side)
{
    Rect part = painted_part(surface);
    Sprite sprite = {memory_new((size_t)part.w * part.h + 1, sizeof *sprite.pixels),
                     {part.x - side / 2, part.y - side / 2, part.w, part.h}};
    SDL_ConvertPixels(part.w, part.h, SDL_PIXELFORMAT_RGBA32, bytes_at(surface, part.x, part.y),
                      surface->pitch, SDL_PIXELFORMAT_ARGB8888, sprite.pixels, part.w * 4);
    return sprite;
}

static Sprite rasterise(const TilemapArt *art, const char *path, int side)
{
    char *svg = file_read_text(path, NULL);
    if (!svg)
        return (Sprite){0};
    theme_recolour(art->theme, art->drawn_in, svg);
    SDL_RWops *source = SDL_RWFromConstMem(svg, (int)strlen(svg));
    SDL_Surface *surface = source ? IMG_LoadSizedSVG_RW(source, side, side) : NULL;
    Sprite sprite = surface ? trim(surface, side) : (Sprite){0};
    SDL_FreeSurface(surface);
    if (source)
        SDL_RWclose(source);
    free(svg);
    return sprite;
}

Sprite tilemap_art_sprite(TilemapArt *art, const char *folder, const char *name, const char *ending, int span)
{
    uint64_t key = hash_text(hash_text(hash_text((uint64_t)span, folder), name), ending);
    for (int i = 0; i < art->count; i++)
        if (art->kept[i].key == key)
            return art->kept[i].sprite;
    Path path;
    text_print(path.text, sizeof path.text, "%s/%s%s.svg", folder, name, ending);
    path = folder_find(art->assets, path.text);
    Sprite sprite = rasterise(art, path.text, int_max((art->tile * span + 32) / 64, 1));
    art->kept = memory_reserve(art->kept, &art->capacity, art->count + 1, sizeof *art->kept);
    art->kept[art->count++] = (KeptSprite){key, sprite};
    return sprite;
}
