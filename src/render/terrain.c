#include "render/terrain.h"

#include "base/memory.h"

struct Terrain {
    Canvas *canvas;
};

Terrain *terrain_new(Canvas *canvas, Error *error)
{
    (void)error;
    Terrain *terrain = memory_new(1, sizeof *terrain);
    terrain->canvas = canvas;
    return terrain;
}

void terrain_free(Terrain *terrain)
{
    free(terrain);
}

void terrain_forget(Terrain *terrain)
{
    canvas_forget(terrain->canvas);
}

void terrain_draw(Terrain *terrain, const View *view, Viewport port)
{
    canvas_fill(terrain->canvas, port.area, COLOUR_VOID);
    for (int i = 0; i < view->width * view->height; i++) {
        TileView tile = view->tiles[i];
        Rect place = viewport_tile(port, point_at_index(i, view->width));
        if (tile.sight == SIGHT_UNKNOWN || !viewport_shows(port, place))
            continue;
        canvas_fill(terrain->canvas, rect_inset(place, 1),
                    tile.sight == SIGHT_LIT ? RGB(0x4a4f5e) : COLOUR_RAISED);
        int wall = viewport_length(port, 6);
        const Rect edges[] = {{place.x, place.y, place.w, wall},
                              {place.x + place.w - wall, place.y, wall, place.h},
                              {place.x, place.y + place.h - wall, place.w, wall},
                              {place.x, place.y, wall, place.h}};
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
            if (tile.sides[way] != SIDE_CLEAR)
                canvas_fill(terrain->canvas, edges[way],
                            tile.sides[way] == SIDE_WALL     ? COLOUR_MUTED
                            : tile.sides[way] == SIDE_LOCKED ? COLOUR_DANGER
                                                             : COLOUR_GOOD);
    }
}
