#include "easel.h"

#include "base/memory.h"
#include "support/check.h"

Easel easel_new(int width, int height)
{
    Error error;
    Easel easel = {.surface = SDL_CreateRGBSurfaceWithFormat(0, width, height, 32, SDL_PIXELFORMAT_RGB888)};
    REQUIRE(easel.surface);
    easel.renderer = SDL_CreateSoftwareRenderer(easel.surface);
    REQUIRE(easel.renderer);
    easel.canvas = canvas_new(easel.renderer, SHIPPED_ASSETS, &error);
    REQUIRE_OK(easel.canvas, error);
    easel.terrain = terrain_new(easel.canvas, &error);
    REQUIRE_OK(easel.terrain, error);
    return easel;
}

void easel_free(Easel *easel)
{
    terrain_free(easel->terrain);
    canvas_free(easel->canvas);
    SDL_DestroyRenderer(easel->renderer);
    SDL_FreeSurface(easel->surface);
}

void easel_draw(Easel *easel, const View *view, Viewport port)
{
    terrain_draw(easel->terrain, view, port);
    SDL_RenderFlush(easel->renderer);
}

uint32_t easel_pixel(const Easel *easel, int x, int y)
{
    const uint32_t *pixels = easel->surface->pixels;
    return pixels[y * (easel->surface->pitch / 4) + x] & 0xffffff;
}

int easel_grey(const Easel *easel, int x, int y)
{
    uint32_t pixel = easel_pixel(easel, x, y);
    Colour colour = RGB(pixel);
    return (30 * colour.r + 59 * colour.g + 11 * colour.b) / 100;
}

int easel_differences(const Easel *easel, const Easel *other, Rect part, SDL_Point shift)
{
    int count = 0;
    for (int y = part.y; y < part.y + part.h; y++)
        for (int x = part.x; x < part.x + part.w; x++)
            count += easel_pixel(easel, x, y) != easel_pixel(other, x + shift.x, y + shift.y);
    return count;
}

View sketch_new(int width, int height)
{
    return (View){
        .width = width, .height = height, .tiles = memory_new((size_t)width * height, sizeof(TileView))};
}

TileView *sketch_tile(View *view, Point at)
{
    REQUIRE(point_inside(at, view->width, view->height));
    return &view->tiles[point_index(at, view->width)];
}

void sketch_room(View *view, Rect tiles, Sight sight, RoomRole role)
{
    int id = 1 + point_index((Point){tiles.x, tiles.y}, view->width);
    for (int i = 0; i < tiles.w * tiles.h; i++) {
        Point at = {tiles.x + i % tiles.w, tiles.y + i / tiles.w};
        TileView *tile = sketch_tile(view, at);
        *tile = (TileView){
            .sight = (uint8_t)sight, .role = (uint8_t)role, .look = (uint8_t)id, .room = (uint16_t)id};
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
            Point beyond = point_step(at, way);
            if (!SDL_PointInRect(&(SDL_Point){beyond.x, beyond.y}, &tiles))
                tile->sides[way] = SIDE_WALL;
        }
    }
}

void sketch_side(View *view, Point at, Direction way, Side side)
{
    sketch_tile(view, at)->sides[way] = (uint8_t)side;
    sketch_tile(view, point_step(at, way))->sides[direction_opposite(way)] = (uint8_t)side;
}
