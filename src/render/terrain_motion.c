#include "render/terrain_motion.h"

#include "base/hash.h"

/* NULL for a kind that does not move. */
static SDL_Texture *frames_of(Canvas *canvas, const char *id, int tile)
{
    const char *folder = "terrain/motion";
    uint64_t key = hash_text(hash_text((uint64_t)tile, folder), id);
    const CachedTexture *cached = texture_cache_find(&canvas->cache, key);
    if (!cached)
        cached = texture_cache_add(&canvas->cache, key, canvas->renderer,
                                   canvas_rasterise(canvas, folder, id, tile * TERRAIN_MOTION_FRAMES, tile));
    return cached->texture;
}

/* Each tile starts somewhere else in the loop, or a fire would pulse as one. */
static int frame_at(Point at, float seconds)
{
    uint64_t frames_past = (uint64_t)(int64_t)(seconds * TERRAIN_MOTION_FRAMES_A_SECOND);
    return (int)((hash_add((uint64_t)at.x, (uint64_t)at.y) + frames_past) % TERRAIN_MOTION_FRAMES);
}

bool terrain_motion_draw(Canvas *canvas, const View *view, Viewport port, float seconds)
{
    Point first = viewport_tile_at(port, (SDL_Point){port.area.x, port.area.y});
    Point last = viewport_tile_at(port, (SDL_Point){port.area.x + port.area.w, port.area.y + port.area.h});
    bool shows_fire = false;
    for (int y = first.y; y <= last.y; y++)
        for (int x = first.x; x <= last.x; x++) {
            Point at = {x, y};
            TileView tile = view_tile(view, at);
            Rect place = viewport_tile(port, at);
            Rect shown;
            if (tile.sight != SIGHT_LIT || tile.terrain == BARE_FLOOR ||
                !SDL_IntersectRect(&place, &port.area, &shown))
                continue;
            const Terrain *terrain = rules_terrain(view->rules, tile.terrain);
            shows_fire |= terrain_does(terrain, TERRAIN_IGNITES);
            SDL_Texture *frames = frames_of(canvas, terrain->id, port.tile);
            Rect part = {frame_at(at, seconds) * port.tile + shown.x - place.x, shown.y - place.y, shown.w,
                         shown.h};
            if (frames)
                SDL_RenderCopy(canvas->renderer, frames, &part, &shown);
        }
    return shows_fire;
}
