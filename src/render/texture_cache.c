#include "render/texture_cache.h"

#include "base/memory.h"

#include <stdlib.h>
#include <string.h>

enum { BYTES_PER_PIXEL = 4, BYTES_PER_ENTRY = 1024 };

static size_t size_of(const CachedTexture *entry)
{
    return (size_t)entry->width * entry->height * BYTES_PER_PIXEL + BYTES_PER_ENTRY;
}

static int place_of(const TextureCache *cache, uint64_t key)
{
    int low = 0;
    int high = cache->count;
    while (low < high) {
        int middle = (low + high) / 2;
        if (cache->entries[middle].key < key)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

const CachedTexture *texture_cache_find(TextureCache *cache, uint64_t key)
{
    int place = place_of(cache, key);
    if (place == cache->count || cache->entries[place].key != key)
        return NULL;
    cache->entries[place].used = cache->frame;
    return &cache->entries[place];
}

const CachedTexture *texture_cache_add(TextureCache *cache, uint64_t key, SDL_Renderer *renderer,
                                       SDL_Surface *surface)
{
    CachedTexture entry = {.key = key, .used = cache->frame};
    if (surface) {
        /* The software renderer blends quickly only from ARGB. */
        Uint32 format = surface->format->Amask ? SDL_PIXELFORMAT_ARGB8888 : SDL_PIXELFORMAT_RGB888;
        SDL_Surface *converted = SDL_ConvertSurfaceFormat(surface, format, 0);
        entry.texture = converted ? SDL_CreateTextureFromSurface(renderer, converted) : NULL;
        entry.width = surface->w;
        entry.height = surface->h;
        SDL_FreeSurface(converted);
        SDL_FreeSurface(surface);
    }
    int place = place_of(cache, key);
    cache->entries = memory_reserve(cache->entries, &cache->capacity, cache->count + 1, sizeof entry);
    memmove(&cache->entries[place + 1], &cache->entries[place], (cache->count - place) * sizeof entry);
    cache->entries[place] = entry;
    cache->count++;
    cache->bytes += size_of(&entry);
    return &cache->entries[place];
}

static void drop_used_until(TextureCache *cache, uint32_t frame)
{
    int kept = 0;
    for (int i = 0; i < cache->count; i++) {
        const CachedTexture *entry = &cache->entries[i];
        if (entry->used > frame) {
            cache->entries[kept++] = *entry;
            continue;
        }
        cache->bytes -= size_of(entry);
        if (entry->texture)
            SDL_DestroyTexture(entry->texture);
    }
    cache->count = kept;
}

void texture_cache_end_frame(TextureCache *cache, size_t budget)
{
    while (cache->bytes > budget) {
        uint32_t oldest = cache->frame;
        for (int i = 0; i < cache->count; i++)
            oldest = SDL_min(oldest, cache->entries[i].used);
        if (oldest == cache->frame)
            break;
        drop_used_until(cache, oldest);
    }
    cache->frame++;
}

void texture_cache_clear(TextureCache *cache)
{
    drop_used_until(cache, UINT32_MAX);
    free(cache->entries);
    *cache = (TextureCache){0};
}
