/* The map is cut into opaque square chunks. Each is baked once and kept under a hash of all that it shows, so
 * a frame is a few copies, and a change bakes only the chunks around it. */
#include "render/tilemap/tilemap.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "render/tilemap/chunk_painter.h"

enum { CHUNK_PIXELS = 192, CACHE_BUDGET = 16 * 1024 * 1024, REMEMBERED_PLACES = 2048 };

/* What was last drawn at a place on the map. */
typedef struct {
    uint64_t place, content;
} Drawn;

struct Tilemap {
    Canvas *canvas;
    Themes themes;
    Areas areas;
    TilemapArt art;
    TextureCache chunks;
    Drawn drawn[REMEMBERED_PLACES]; /* by hash; a place that is pushed out is just baked at once */
    Uint64 deadline;                /* for baking in this frame */
    bool has_baked, is_behind;
    bool may_be_blank; /* a place that has never been drawn can wait too */
};

Tilemap *tilemap_new(Canvas *canvas, Error *error)
{
    Tilemap *tilemap = memory_new(1, sizeof *tilemap);
    tilemap->canvas = canvas;
    tilemap->art = (TilemapArt){
        .assets = canvas->assets.text, .drawn_in = &tilemap->themes.drawn_in, .areas = &tilemap->areas};
    if (themes_load(canvas->assets.text, &tilemap->themes, error) &&
        areas_load(canvas->assets.text, &tilemap->areas, error))
        return tilemap;
    free(tilemap);
    return NULL;
}

void tilemap_free(Tilemap *tilemap)
{
    if (!tilemap)
        return;
    tilemap_forget(tilemap);
    tilemap_art_clear(&tilemap->art);
    free(tilemap);
}

void tilemap_forget(Tilemap *tilemap)
{
    texture_cache_clear(&tilemap->chunks);
}

static uint64_t appearance(const TileView *tile)
{
    uint64_t bits = tile->room;
    bits = bits << 8 | tile->look;
    bits = bits << 8 | tile->key_style;
    bits = bits << 4 | tile->role;
    bits = bits << 4 | tile->sight;
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
        bits = bits << 4 | tile->sides[way];
    return bits;
}

/* Of the tiles that can affect a chunk; 0 if all are unknown. */
static uint64_t hash_surroundings(const View *view, Rect tiles)
{
    Rect near = rect_inset(tiles, -CHUNK_PAINTER_REACH);
    Rect beside = rect_inset(tiles, -CHUNK_TERRAIN_REACH);
    uint64_t hash = 0;
    for (int y = int_max(near.y, 0); y < int_min(near.y + near.h, view->height); y++)
        for (int x = int_max(near.x, 0); x < int_min(near.x + near.w, view->width); x++) {
            const TileView *tile = &view->tiles[point_index((Point){x, y}, view->width)];
            if (tile->sight == SIGHT_UNKNOWN)
                continue;
            uint64_t look = appearance(tile) << 1 | view->has_terrain;
            /* By id, since other rules may number the kinds otherwise. */
            if (tile->terrain != BARE_FLOOR && SDL_PointInRect(&(SDL_Point){x, y}, &beside))
                look = hash_text(look, rules_terrain(view->rules, tile->terrain)->id);
            hash += hash_add((uint64_t)y << 32 | (uint64_t)x, look);
        }
    return hash;
}

static SDL_Surface *bake(TilemapArt *art, const View *view, Rect tiles)
{
    Rect pixels = {tiles.x * art->tile, tiles.y * art->tile, tiles.w * art->tile, tiles.h * art->tile};
    SDL_Surface *surface = SDL_CreateRGBSurfaceWithFormat(0, pixels.w, pixels.h, 32, SDL_PIXELFORMAT_RGB888);
    if (!surface)
        return NULL;
    Sheet sheet = {.surface = surface, .corner = {pixels.x, pixels.y}, .clip = pixels};
    chunk_paint(&(ChunkPainter){view, art->theme, art, sheet, tiles, art->tile});
    return surface;
}

/* NULL for a chunk of nothing but void. Past the deadline, a chunk that has changed keeps its old look. */
static SDL_Texture *chunk_texture(Tilemap *tilemap, const View *view, Rect tiles)
{
    uint64_t place = hash_add(hash_add((uint64_t)tilemap->art.tile, (uint64_t)tiles.x), (uint64_t)tiles.y);
    place = hash_text(place, tilemap->art.theme->name);
    uint64_t content = hash_surroundings(view, tiles);
    Drawn *last = &tilemap->drawn[place % REMEMBERED_PLACES];
    const CachedTexture *chunk = texture_cache_find(&tilemap->chunks, hash_add(place, content));
    if (!chunk && content && tilemap->has_baked && SDL_GetPerformanceCounter() > tilemap->deadline) {
        bool was_drawn = last->place == place;
        const CachedTexture *old =
            was_drawn ? texture_cache_find(&tilemap->chunks, hash_add(place, last->content)) : NULL;
        if (old || (was_drawn && !last->content) || tilemap->may_be_blank) {
            tilemap->is_behind = true;
            return old ? old->texture : NULL;
        }
    }
    tilemap->has_baked |= !chunk && content;
    if (!chunk && content)
        chunk = texture_cache_add(&tilemap->chunks, hash_add(place, content), tilemap->canvas->renderer,
                                  bake(&tilemap->art, view, tiles));
    *last = (Drawn){place, content};
    return chunk ? chunk->texture : NULL;
}

static void draw_chunk(Tilemap *tilemap, const View *view, Viewport port, Rect tiles)
{
    Rect place = viewport_tile(port, (Point){tiles.x, tiles.y});
    place.w *= tiles.w;
    place.h *= tiles.h;
    Rect shown;
    if (!SDL_IntersectRect(&place, &port.area, &shown))
        return;
    SDL_Texture *texture = chunk_texture(tilemap, view, tiles);
    Rect part = {shown.x - place.x, shown.y - place.y, shown.w, shown.h};
    if (texture)
        SDL_RenderCopy(tilemap->canvas->renderer, texture, &part, &shown);
    else
        canvas_fill(tilemap->canvas, shown, COLOUR_VOID);
}

static int round_down(int value, int step)
{
    return value - (value % step + step) % step;
}

static void draw_until(Tilemap *tilemap, const View *view, Viewport port, Uint64 deadline)
{
    tilemap->deadline = deadline;
    tilemap->is_behind = false;
    tilemap_art_choose(&tilemap->art, themes_find(&tilemap->themes, view->theme), port.tile);
    int side = int_max(CHUNK_PIXELS / port.tile, 1);
    Point first = viewport_tile_at(port, (SDL_Point){port.area.x, port.area.y});
    Point last = viewport_tile_at(port, (SDL_Point){port.area.x + port.area.w, port.area.y + port.area.h});
    for (int y = round_down(first.y, side); y <= last.y; y += side)
        for (int x = round_down(first.x, side); x <= last.x; x += side)
            draw_chunk(tilemap, view, port, (Rect){x, y, side, side});
    texture_cache_end_frame(&tilemap->chunks, CACHE_BUDGET);
}

void tilemap_draw(Tilemap *tilemap, const View *view, Viewport port)
{
    draw_until(tilemap, view, port, UINT64_MAX);
}

bool tilemap_draw_promptly(Tilemap *tilemap, const View *view, Viewport port, int microseconds)
{
    /* One chunk more is always baked, so even the slowest machine catches up. */
    tilemap->has_baked = false;
    draw_until(tilemap, view, port,
               SDL_GetPerformanceCounter() + SDL_GetPerformanceFrequency() * (Uint64)microseconds / 1000000);
    return !tilemap->is_behind;
}

bool tilemap_draw_gradually(Tilemap *tilemap, const View *view, Viewport port, int microseconds)
{
    tilemap->may_be_blank = true;
    bool is_done = tilemap_draw_promptly(tilemap, view, port, microseconds);
    tilemap->may_be_blank = false;
    return is_done;
}
