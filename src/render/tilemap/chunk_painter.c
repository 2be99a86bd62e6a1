#include "render/tilemap/chunk_painter.h"

enum { LAMP_SPACING = 4, FAINT_OPACITY = 96 };

Edge chunk_painter_edge(const ChunkPainter *painter, Point at, Direction way)
{
    if (way == SOUTH || way == EAST) {
        at = point_step(at, way);
        way = direction_opposite(way);
    }
    TileView here = view_tile(painter->view, at);
    TileView beyond = view_tile(painter->view, point_step(at, way));
    Edge edge = {.at = at, .across = way == NORTH};
    const TileView *witness = here.sight >= beyond.sight ? &here : &beyond;
    if (sight_is_known(witness->sight)) {
        edge.side = witness->sides[witness == &here ? way : direction_opposite(way)];
        edge.sight = witness->sight;
        edge.key_style = witness->key_style;
    }
    return edge;
}

Fixture chunk_painter_fixture(const ChunkPainter *painter, Point at)
{
    TileView tile = view_tile(painter->view, at);
    if (!sight_is_known(tile.sight) || tile.sides[NORTH] != SIDE_WALL || !chunk_painter_is_detailed(painter))
        return FIXTURE_NONE;
    /* Evenly spaced, as a builder would set them. */
    int place = (at.x + at.y + tile.look) % LAMP_SPACING;
    if (place == 0)
        return FIXTURE_LAMP;
    if (tile.role != ROOM_ORDINARY)
        return place % 2 ? FIXTURE_BANNER : FIXTURE_NONE;
    Random random = random_at(at, "fixture");
    return painter->theme->hangings.count && random_chance(&random, 0.45) ? FIXTURE_HANGING : FIXTURE_NONE;
}

void chunk_paint_ornament(const ChunkPainter *painter, Sheet sheet, const char *folder, const char *name,
                          int span, SDL_Point middle)
{
    const Areas *areas = painter->art->areas;
    bool has_terrain = painter->view->has_terrain;
    if (has_terrain && picture_is_listed(&areas->hidden_ornaments, name))
        return;
    Sprite sprite = tilemap_art_sprite(painter->art, folder, name, "", span);
    if (has_terrain && picture_is_listed(&areas->faint_ornaments, name))
        sheet_stamp_faintly(sheet, sprite, middle, FAINT_OPACITY);
    else
        sheet_stamp(sheet, sprite, middle);
}
