/* The map is cut into opaque square chunks. Each is baked once and kept under a hash of all that it shows, so
 * a frame is a few copies, and a change bakes only the chunks around it. */
#include "render/terrain.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "render/terrain_plot.h"

enum { CHUNK_PIXELS = 192, CACHE_BUDGET = 16 * 1024 * 1024, REMEMBERED_PLACES = 2048 };

/* What was last drawn at a place on the map. */
typedef struct {
    uint64_t place, content;
} Drawn;

struct Terrain {
    Canvas *canvas;
    Themes themes;
    TerrainArt art;
    TextureCache chunks;
    Drawn drawn[REMEMBERED_PLACES]; /* by hash; a place that is pushed out is just baked at once */
    Uint64 deadline;                /* for baking in this frame */
    bool has_baked, is_behind;
    bool may_be_blank; /* a place that has never been drawn can wait too */
};

Terrain *terrain_new(Canvas *canvas, Error *error)
{
    Terrain *terrain = memory_new(1, sizeof *terrain);
    terrain->canvas = canvas;
    terrain->art = (TerrainArt){.assets = canvas->assets.text, .drawn_in = &terrain->themes.drawn_in};
    if (themes_load(canvas->assets.text, &terrain->themes, error))
        return terrain;
    free(terrain);
    return NULL;
}

void terrain_free(Terrain *terrain)
{
    if (!terrain)
        return;
    terrain_forget(terrain);
    terrain_art_clear(&terrain->art);
    free(terrain);
}

void terrain_forget(Terrain *terrain)
{
    texture_cache_clear(&terrain->chunks);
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
    Rect near = rect_inset(tiles, -PLOT_REACH);
    uint64_t hash = 0;
    for (int y = int_max(near.y, 0); y < int_min(near.y + near.h, view->height); y++)
        for (int x = int_max(near.x, 0); x < int_min(near.x + near.w, view->width); x++) {
            const TileView *tile = &view->tiles[point_index((Point){x, y}, view->width)];
            if (tile->sight != SIGHT_UNKNOWN)
                hash += hash_add((uint64_t)y << 32 | (uint64_t)x, appearance(tile));
        }
    return hash;
}

static SDL_Surface *bake(TerrainArt *art, const View *view, Rect tiles)
{
    Rect pixels = {tiles.x * art->tile, tiles.y * art->tile, tiles.w * art->tile, tiles.h * art->tile};
    SDL_Surface *surface = SDL_CreateRGBSurfaceWithFormat(0, pixels.w, pixels.h, 32, SDL_PIXELFORMAT_RGB888);
    if (!surface)
        return NULL;
    Sheet sheet = {.surface = surface, .corner = {pixels.x, pixels.y}, .clip = pixels};
    plot_paint(&(Plot){view, art->theme, art, sheet, tiles, art->tile});
    return surface;
}

/* NULL for a chunk of nothing but void. Past the deadline, a chunk that has changed keeps its old look. */
static SDL_Texture *chunk_texture(Terrain *terrain, const View *view, Rect tiles)
{
    uint64_t place = hash_add(hash_add((uint64_t)terrain->art.tile, (uint64_t)tiles.x), (uint64_t)tiles.y);
    place = hash_text(place, terrain->art.theme->name);
    uint64_t content = hash_surroundings(view, tiles);
    Drawn *last = &terrain->drawn[place % REMEMBERED_PLACES];
    const CachedTexture *chunk = texture_cache_find(&terrain->chunks, hash_add(place, content));
    if (!chunk && content && terrain->has_baked && SDL_GetPerformanceCounter() > terrain->deadline) {
        bool was_drawn = last->place == place;
        const CachedTexture *old =
            was_drawn ? texture_cache_find(&terrain->chunks, hash_add(place, last->content)) : NULL;
        if (old || (was_drawn && !last->content) || terrain->may_be_blank) {
            terrain->is_behind = true;
            return old ? old->texture : NULL;
        }
    }
    terrain->has_baked |= !chunk && content;
    if (!chunk && content)
        chunk = texture_cache_add(&terrain->chunks, hash_add(place, content), terrain->canvas->renderer,
                                  bake(&terrain->art, view, tiles));
    *last = (Drawn){place, content};
    return chunk ? chunk->texture : NULL;
}

static void draw_chunk(Terrain *terrain, const View *view, Viewport port, Rect tiles)
{
    Rect place = viewport_tile(port, (Point){tiles.x, tiles.y});
    place.w *= tiles.w;
    place.h *= tiles.h;
    Rect shown;
    if (!SDL_IntersectRect(&place, &port.area, &shown))
        return;
    SDL_Texture *texture = chunk_texture(terrain, view, tiles);
    Rect part = {shown.x - place.x, shown.y - place.y, shown.w, shown.h};
    if (texture)
        SDL_RenderCopy(terrain->canvas->renderer, texture, &part, &shown);
    else
        canvas_fill(terrain->canvas, shown, COLOUR_VOID);
}

static int round_down(int value, int step)
{
    return value - (value % step + step) % step;
}

static void draw_until(Terrain *terrain, const View *view, Viewport port, Uint64 deadline)
{
    terrain->deadline = deadline;
    terrain->is_behind = false;
    terrain_art_choose(&terrain->art, themes_find(&terrain->themes, view->theme), port.tile);
    int side = int_max(CHUNK_PIXELS / port.tile, 1);
    Point first = viewport_tile_at(port, (SDL_Point){port.area.x, port.area.y});
    Point last = viewport_tile_at(port, (SDL_Point){port.area.x + port.area.w, port.area.y + port.area.h});
    for (int y = round_down(first.y, side); y <= last.y; y += side)
        for (int x = round_down(first.x, side); x <= last.x; x += side)
            draw_chunk(terrain, view, port, (Rect){x, y, side, side});
    texture_cache_end_frame(&terrain->chunks, CACHE_BUDGET);
}

void terrain_draw(Terrain *terrain, const View *view, Viewport port)
{
    draw_until(terrain, view, port, UINT64_MAX);
}

bool terrain_draw_promptly(Terrain *terrain, const View *view, Viewport port, int microseconds)
{
    /* One chunk more is always baked, so even the slowest machine catches up. */
    terrain->has_baked = false;
    draw_until(terrain, view, port,
               SDL_GetPerformanceCounter() + SDL_GetPerformanceFrequency() * (Uint64)microseconds / 1000000);
    return !terrain->is_behind;
}

bool terrain_draw_gradually(Terrain *terrain, const View *view, Viewport port, int microseconds)
{
    terrain->may_be_blank = true;
    bool is_done = terrain_draw_promptly(terrain, view, port, microseconds);
    terrain->may_be_blank = false;
    return is_done;
}
