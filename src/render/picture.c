#include "render/picture.h"

#include "base/numbers.h"
#include "base/seed.h"
#include "base/text.h"
#include "game/run.h"
#include "render/figures.h"
#include "render/terrain.h"

#include <SDL_image.h>

enum { LARGEST_TILE = 48, LONGEST_SIDE = 4200 };

static size_t collect(SDL_RWops *stream, const void *bytes, size_t size, size_t count)
{
    text_append_bytes(stream->hidden.unknown.data1, bytes, size * count);
    return count;
}

static Sint64 tell(SDL_RWops *stream, Sint64 offset, int whence)
{
    const Text *bytes = stream->hidden.unknown.data1;
    return offset == 0 && whence != RW_SEEK_SET ? bytes->length : -1;
}

bool picture_save_surface(SDL_Surface *surface, const char *path, Error *error)
{
    Text png = {0};
    SDL_RWops stream = {.write = collect, .seek = tell, .hidden.unknown.data1 = &png};
    bool saved = IMG_SavePNG_RW(surface, &stream, 0) == 0
                     ? file_write(path, png.chars, (size_t)png.length, error)
                     : error_set(error, "%s: cannot make the picture: %s", path, IMG_GetError());
    free(png.chars);
    return saved;
}

static bool draw_view(SDL_Renderer *renderer, const char *assets, const View *view, Viewport port,
                      Error *error)
{
    Canvas *canvas = canvas_new(renderer, assets, error);
    Terrain *terrain = canvas ? terrain_new(canvas, error) : NULL;
    bool drawn = terrain != NULL;
    if (drawn) {
        terrain_draw(terrain, view, port);
        figures_draw_pickups(canvas, view, port);
        for (int i = 0; i < view->unit_count; i++)
            figure_draw(canvas, view->rules, &view->units[i], pose_at(view->units[i].at), port);
        SDL_RenderFlush(renderer);
    }
    terrain_free(terrain);
    canvas_free(canvas);
    return drawn;
}

static bool save_view(const View *view, const char *assets, const char *path, Error *error)
{
    int tile = int_min(LARGEST_TILE, LONGEST_SIDE / (int_max(view->width, view->height) + 2));
    Viewport port = {{0, 0, (view->width + 2) * tile, (view->height + 2) * tile}, {tile, tile}, tile};
    SDL_Surface *surface =
        SDL_CreateRGBSurfaceWithFormat(0, port.area.w, port.area.h, 32, SDL_PIXELFORMAT_RGB888);
    SDL_Renderer *renderer = surface ? SDL_CreateSoftwareRenderer(surface) : NULL;
    bool saved = renderer ? draw_view(renderer, assets, view, port, error) &&
                                picture_save_surface(surface, path, error)
                          : error_set(error, "%s: cannot make the picture: %s", path, SDL_GetError());
    if (renderer)
        SDL_DestroyRenderer(renderer);
    SDL_FreeSurface(surface);
    return saved;
}

bool picture_save_level(const Level *level, const Rules *rules, const char *assets, const char *path,
                        Error *error)
{
    /* With the level's own seed, the picture shows the species and items that `play --seed` would. */
    const char *seed = cJSON_GetStringValue(cJSON_GetObjectItem(level->origin, "seed"));
    Campaign campaign = campaign_new(rules, seed ? seed_from_text(seed) : 0, MODE_CLASSIC, DIFFICULTY_NORMAL);
    Run *run = run_new(rules, &campaign);
    View view = {0};
    bool saved = run_begin_floor(run, level_clone(level), error);
    if (saved) {
        view_update_unfogged(&view, run->game);
        saved = save_view(&view, assets, path, error);
    }
    view_free(&view);
    run_free(run);
    return saved;
}
