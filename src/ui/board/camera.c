#include "ui/board/camera.h"

#include "ui/settings.h"

static const float GLIDE_RATE = 7.0F; /* of the distance left, each second */
static const float MARGIN = 0.45F;    /* tiles, around whatever is to be shown */

int camera_tile_size(int zoom)
{
    static const int sizes[ZOOM_LEVELS] = {22, 30, 38, 46, 56, 68, 84, 104};
    return sizes[zoom];
}

Viewport camera_viewport(const Camera *camera)
{
    SDL_Point middle = rect_middle(camera->clear);
    float tile = (float)camera->tile;
    return (Viewport){camera->window,
                      {middle.x - (int)SDL_lroundf(camera->centre.x * tile),
                       middle.y - (int)SDL_lroundf(camera->centre.y * tile)},
                      camera->tile};
}

bool camera_advance(Camera *camera, float seconds, bool glides)
{
    SDL_FPoint gap = {camera->target.x - camera->centre.x, camera->target.y - camera->centre.y};
    if (gap.x == 0 && gap.y == 0)
        return false;
    float share = 1 - SDL_expf(-GLIDE_RATE * seconds);
    camera->centre = (SDL_FPoint){camera->centre.x + gap.x * share, camera->centre.y + gap.y * share};
    if (!glides || (SDL_fabsf(gap.x) + SDL_fabsf(gap.y)) * (float)camera->tile < 2)
        camera->centre = camera->target;
    return true;
}

void camera_centre_on(Camera *camera, Rect tiles)
{
    camera->target = (SDL_FPoint){(float)tiles.x + (float)tiles.w / 2, (float)tiles.y + (float)tiles.h / 2};
}

static float nearest_centre(float centre, int first, int count, float shown)
{
    float showing_last = (float)(first + count) + MARGIN - shown / 2;
    float showing_first = (float)first - MARGIN + shown / 2;
    return SDL_clamp(centre, SDL_min(showing_last, showing_first), SDL_max(showing_last, showing_first));
}

void camera_include(Camera *camera, Rect tiles)
{
    camera->target.x =
        nearest_centre(camera->target.x, tiles.x, tiles.w, (float)camera->clear.w / (float)camera->tile);
    float covered = (float)camera->covered_top / (float)camera->tile;
    camera->target.y = nearest_centre(camera->target.y + covered / 2, tiles.y, tiles.h,
                                      (float)camera->clear.h / (float)camera->tile - covered) -
                       covered / 2;
}

void camera_bring_into_view(Camera *camera, Point tile)
{
    Camera arrived = *camera;
    arrived.centre = arrived.target;
    Rect place = viewport_tile(camera_viewport(&arrived), tile);
    Rect shown;
    if (!SDL_IntersectRect(&place, &camera->clear, &shown) || !SDL_RectEquals(&shown, &place))
        camera_include(camera, (Rect){tile.x - 1, tile.y - 1, 3, 3});
}

void camera_drag(Camera *camera, SDL_Point pixels)
{
    camera->centre.x -= (float)pixels.x / (float)camera->tile;
    camera->centre.y -= (float)pixels.y / (float)camera->tile;
    camera->target = camera->centre;
}

void camera_zoom(Camera *camera, int tile, SDL_Point anchor)
{
    SDL_Point middle = rect_middle(camera->clear);
    camera_drag(camera, (SDL_Point){middle.x - anchor.x, middle.y - anchor.y});
    camera->tile = tile;
    camera_drag(camera, (SDL_Point){anchor.x - middle.x, anchor.y - middle.y});
}

void camera_confine(Camera *camera, Rect tiles)
{
    camera->centre.x = SDL_clamp(camera->centre.x, (float)(tiles.x - 2), (float)(tiles.x + tiles.w + 2));
    camera->centre.y = SDL_clamp(camera->centre.y, (float)(tiles.y - 2), (float)(tiles.y + tiles.h + 2));
    camera->target = camera->centre;
}
