#include "render/picture.h"

#include "base/numbers.h"
#include "base/seed.h"
#include "base/text.h"
#include "game/run.h"
#include "render/figures.h"
#include "render/tilemap/tilemap.h"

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

bool picture_capture(SDL_Renderer *renderer, Text *jpeg)
{
    enum { WIDEST = 1280, QUALITY = 80 };
    int width = 1;
    int height = 1;
    SDL_GetRendererOutputSize(renderer, &width, &height);
    int shown = int_min(width, WIDEST);
    SDL_Surface *whole = SDL_CreateRGBSurfaceWithFormat(0, width, height, 32, SDL_PIXELFORMAT_RGB888);
    SDL_Surface *small =
        SDL_CreateRGBSurfaceWithFormat(0, shown, height * shown / width, 32, SDL_PIXELFORMAT_RGB888);
    SDL_RWops stream = {.write = collect, .seek = tell, .hidden.unknown.data1 = jpeg};
    bool is_taken =
        whole && small &&
        SDL_RenderReadPixels(renderer, NULL, whole->format->format, whole->pixels, whole->pitch) == 0 &&
        SDL_SoftStretchLinear(whole, NULL, small, NULL) == 0 &&
        IMG_SaveJPG_RW(small, &stream, 0, QUALITY) == 0;
    SDL_FreeSurface(whole);
    SDL_FreeSurface(small);
    return is_taken;
}

bool picture_encode(SDL_Surface *surface, const char *path, Text *png, Error *error)
{
    SDL_RWops stream = {.write = collect, .seek = tell, .hidden.unknown.data1 = png};
    return IMG_SavePNG_RW(surface, &stream, 0) == 0 ||
           error_set(error, "%s: cannot make the picture: %s", path, IMG_GetError());
}

bool picture_save(Drawing drawing, const char *assets, const char *path, Error *error)
{
    SDL_Surface *surface =
        SDL_CreateRGBSurfaceWithFormat(0, drawing.width, drawing.height, 32, SDL_PIXELFORMAT_RGB888);
    SDL_Renderer *renderer = surface ? SDL_CreateSoftwareRenderer(surface) : NULL;
    if (!renderer) {
        SDL_FreeSurface(surface);
        return error_set(error, "%s: cannot make the picture: %s", path, SDL_GetError());
    }
    Canvas *canvas = canvas_new(renderer, assets, error);
    bool saved =
        canvas && drawing.draw(canvas, (Rect){0, 0, drawing.width, drawing.height}, drawing.subject, error);
    SDL_RenderFlush(renderer);
    Text png = {0};
    saved = saved && picture_encode(surface, path, &png, error) &&
            file_write(path, png.chars, (size_t)png.length, error);
    free(png.chars);
    canvas_free(canvas);
    SDL_DestroyRenderer(renderer);
    SDL_FreeSurface(surface);
    return saved;
}

static bool draw_view(Canvas *canvas, Rect area, const void *subject, Error *error)
{
    const View *view = subject;
    Tilemap *tilemap = tilemap_new(canvas, error);
    if (!tilemap)
        return false;
    int tile = area.w / (view->width + 2);
    Viewport port = {area, {tile, tile}, tile};
    tilemap_draw(tilemap, view, port);
    figures_draw_pickups(canvas, view, port);
    for (int i = 0; i < view->unit_count; i++)
        figure_draw(canvas, view->rules, &view->units[i], pose_at(view->units[i].at), port);
    tilemap_free(tilemap);
    return true;
}

bool picture_save_view(const View *view, const char *assets, const char *path, Error *error)
{
    int tile = int_min(LARGEST_TILE, LONGEST_SIDE / (int_max(view->width, view->height) + 2));
    return picture_save((Drawing){(view->width + 2) * tile, (view->height + 2) * tile, draw_view, view},
                        assets, path, error);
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
        saved = picture_save_view(&view, assets, path, error);
    }
    view_free(&view);
    run_free(run);
    return saved;
}
