/* Textures by key, dropped when they have gone unused and the cache is over its budget. */
#pragma once

#include <SDL.h>
#include <stdint.h>

typedef struct {
    uint64_t key;
    SDL_Texture *texture; /* NULL records a failure, so that it is not tried every frame */
    int width, height;
    uint32_t used; /* the last frame that asked for it */
} CachedTexture;

/* Start from a zeroed one. */
typedef struct {
    CachedTexture *entries; /* in order of key */
    int count, capacity;
    size_t bytes;
    uint32_t frame;
} TextureCache;

/* Results are valid until the next call that changes the cache. */
const CachedTexture *texture_cache_find(TextureCache *cache, uint64_t key);
/* Takes the surface, which may be NULL. The key must be new. */
const CachedTexture *texture_cache_add(TextureCache *cache, uint64_t key, SDL_Renderer *renderer,
                                       SDL_Surface *surface);
/* Drops the longest unused until within the budget, but none that this frame used. */
void texture_cache_end_frame(TextureCache *cache, size_t budget);
void texture_cache_clear(TextureCache *cache);
