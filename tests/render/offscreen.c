#include "offscreen.h"

#include "base/memory.h"
#include "game/rules/rules_file.h"
#include "support/check.h"

Offscreen offscreen_new(int width, int height)
{
    Error error;
    Offscreen offscreen = {.surface =
                               SDL_CreateRGBSurfaceWithFormat(0, width, height, 32, SDL_PIXELFORMAT_RGB888)};
    REQUIRE(offscreen.surface);
    offscreen.renderer = SDL_CreateSoftwareRenderer(offscreen.surface);
    REQUIRE(offscreen.renderer);
    offscreen.canvas = canvas_new(offscreen.renderer, SHIPPED_ASSETS, &error);
    REQUIRE_OK(offscreen.canvas, error);
    offscreen.tilemap = tilemap_new(offscreen.canvas, &error);
    REQUIRE_OK(offscreen.tilemap, error);
    return offscreen;
}

void offscreen_free(Offscreen *offscreen)
{
    tilemap_free(offscreen->tilemap);
    canvas_free(offscreen->canvas);
    SDL_DestroyRenderer(offscreen->renderer);
    SDL_FreeSurface(offscreen->surface);
}

void offscreen_draw(Offscreen *offscreen, const View *view, Viewport port)
{
    tilemap_draw(offscreen->tilemap, view, port);
    SDL_RenderFlush(offscreen->renderer);
}

uint32_t offscreen_pixel(const Offscreen *offscreen, int x, int y)
{
    const uint32_t *pixels = offscreen->surface->pixels;
    return pixels[y * (offscreen->surface->pitch / 4) + x] & 0xffffff;
}

int offscreen_grey(const Offscreen *offscreen, int x, int y)
{
    uint32_t pixel = offscreen_pixel(offscreen, x, y);
    Colour colour = RGB(pixel);
    return (30 * colour.r + 59 * colour.g + 11 * colour.b) / 100;
}

int offscreen_differences(const Offscreen *offscreen, const Offscreen *other, Rect part, SDL_Point shift)
{
    int count = 0;
    for (int y = part.y; y < part.y + part.h; y++)
        for (int x = part.x; x < part.x + part.w; x++)
            count += offscreen_pixel(offscreen, x, y) != offscreen_pixel(other, x + shift.x, y + shift.y);
    return count;
}

const Rules *offscreen_rules(void)
{
    static Rules rules;
    Error error;
    if (!rules.terrain_count)
        REQUIRE_OK(rules_load(shipped_data(), &rules, &error), error);
    return &rules;
}

View shown_level_new(int width, int height)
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

void sketch_terrain(View *view, Rect tiles, const char *id)
{
    Error error;
    int terrain = BARE_FLOOR;
    view->rules = offscreen_rules();
    view->has_terrain = true;
    REQUIRE_OK(rules_find_terrain(view->rules, id, &terrain, &error), error);
    for (int i = 0; i < tiles.w * tiles.h; i++)
        sketch_tile(view, (Point){tiles.x + i % tiles.w, tiles.y + i / tiles.w})->terrain = (uint8_t)terrain;
}

void sketch_side(View *view, Point at, Direction way, Side side)
{
    sketch_tile(view, at)->sides[way] = (uint8_t)side;
    sketch_tile(view, point_step(at, way))->sides[direction_opposite(way)] = (uint8_t)side;
}
