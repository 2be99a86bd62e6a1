/* Walls, and what hangs on them. A wall is a few rectangles on whole pixels, so it is crisp at any zoom. Each
 * coat goes on every wall before the next coat does, and corners and junctions then need no special case. */
#include "render/tilemap/chunk_painter.h"

#include "base/memory.h"
#include "base/numbers.h"

/* In 64ths of a tile, without the outline. */
enum {
    THICKNESS = 11,
    TOP_RISE = 8,
    FRONT_HEIGHT = 12,
    MASONRY_SPAN = 128,
    HANGING_SPAN = 64,
    PILLAR_SPAN = 80
};

typedef enum {
    COAT_OUTLINE,
    COAT_FRONT,
    COAT_TOP_OUTLINE,
    COAT_BEVEL,
    COAT_TOP,
    COAT_MASONRY,
    COAT_COUNT
} Coat;

static Rect top_of(const ChunkPainter *painter, Edge edge)
{
    SDL_Point corner = chunk_painter_corner(painter, edge.at);
    int thickness = int_max(chunk_painter_length(painter, THICKNESS), 2);
    return (Rect){corner.x - thickness / 2, corner.y - chunk_painter_length(painter, TOP_RISE),
                  thickness + (edge.across ? painter->tile : 0),
                  thickness + (edge.across ? 0 : painter->tile)};
}

/* The picture runs along two tiles, so an edge shows one half of it. */
static void paint_masonry(const ChunkPainter *painter, Sheet sheet, Edge edge, const char *ending)
{
    if (!chunk_painter_is_detailed(painter))
        return;
    Point middle = edge.at;
    if ((edge.at.x + edge.at.y) % 2)
        middle = point_step(middle, edge.across ? EAST : SOUTH);
    sheet_stamp(
        sheet,
        tilemap_art_sprite(painter->art, "terrain/walls", painter->theme->masonry, ending, MASONRY_SPAN),
        chunk_painter_corner(painter, middle));
}

/* Only the edge's own length, since the ends of its rectangles lie under its neighbours' too. */
static Rect along_edge(const ChunkPainter *painter, Edge edge, Rect rect)
{
    SDL_Point corner = chunk_painter_corner(painter, edge.at);
    return edge.across ? (Rect){corner.x, rect.y, painter->tile, rect.h}
                       : (Rect){rect.x, corner.y, rect.w, painter->tile};
}

static void paint_coat(const ChunkPainter *painter, Edge edge, Coat coat)
{
    Sheet sheet = chunk_painter_sheet(painter, edge.sight);
    const Theme *theme = painter->theme;
    int outline = chunk_painter_is_detailed(painter) ? int_max(chunk_painter_length(painter, 2), 1) : 0;
    int bevel = painter->tile * 3 / 128;
    Rect top = top_of(painter, edge);
    Rect front = {top.x, top.y + top.h, top.w, chunk_painter_length(painter, FRONT_HEIGHT)};
    switch (coat) {
    case COAT_OUTLINE:
        sheet_fill(sheet, rect_inset((Rect){top.x, top.y, top.w, top.h + front.h}, -outline), COLOUR_INK);
        break;
    case COAT_FRONT: sheet_fill(sheet, front, theme_colour(theme, PAINT_FRONT)); break;
    case COAT_TOP_OUTLINE:
        if (!edge.across)
            sheet_fill(sheet, (Rect){top.x - outline, top.y, top.w + 2 * outline, top.h}, COLOUR_INK);
        break;
    case COAT_BEVEL: sheet_fill(sheet, top, theme_colour(theme, PAINT_WALL_LIGHT)); break;
    case COAT_TOP:
        sheet_fill(sheet, (Rect){top.x + bevel, top.y + bevel, top.w - bevel, top.h - bevel},
                   theme_colour(theme, PAINT_WALL));
        break;
    case COAT_MASONRY:
        paint_masonry(painter, sheet_within(sheet, along_edge(painter, edge, top)), edge,
                      edge.across ? "-across" : "-down");
        break;
    case COAT_COUNT: break;
    }
    if (coat == COAT_FRONT && edge.across)
        paint_masonry(painter, sheet_within(sheet, front), edge, "-front");
}

/* A tile walled in on every side would look like a pit, so it is capped. */
static void paint_pillar(const ChunkPainter *painter, Point at)
{
    if (view_tile(painter->view, at).sight != SIGHT_UNKNOWN)
        return;
    Sight sight = SIGHT_REMEMBERED;
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
        Edge edge = chunk_painter_edge(painter, at, way);
        if (edge.side != SIDE_WALL)
            return;
        sight = SDL_max(sight, edge.sight);
    }
    sheet_stamp(chunk_painter_sheet(painter, sight),
                tilemap_art_sprite(painter->art, "terrain/walls", "pillar", "", PILLAR_SPAN),
                rect_middle(chunk_painter_square(painter, at)));
}

static void paint_fixture(const ChunkPainter *painter, Point at)
{
    TileView tile = view_tile(painter->view, at);
    Random random = random_at(at, "hanging");
    const char *name = painter->theme->lamp;
    Fixture fixture = chunk_painter_fixture(painter, at);
    switch (fixture) {
    case FIXTURE_NONE: return;
    case FIXTURE_LAMP: break;
    case FIXTURE_BANNER: name = tile.role == ROOM_START ? "banner-start" : "banner-lair"; break;
    case FIXTURE_HANGING: name = picture_pick(&painter->theme->hangings, &random); break;
    }
    /* A lamp burns only in a lit room; the rest are as bright as their wall. */
    Edge wall = chunk_painter_edge(painter, at, NORTH);
    chunk_paint_ornament(painter,
                         chunk_painter_sheet(painter, fixture == FIXTURE_LAMP ? tile.sight : wall.sight),
                         "terrain/hangings", name, HANGING_SPAN, chunk_painter_edge_middle(painter, wall));
}

static Point tile_in(Rect tiles, int index)
{
    return (Point){tiles.x + index % tiles.w, tiles.y + index / tiles.w};
}

void chunk_paint_walls(const ChunkPainter *painter)
{
    Rect near = rect_inset(painter->tiles, -1);
    Edge *walls = memory_new((size_t)near.w * near.h * 2, sizeof *walls);
    int count = 0;
    for (int i = 0; i < near.w * near.h * 2; i++) {
        Edge edge = chunk_painter_edge(painter, tile_in(near, i / 2), i % 2 ? WEST : NORTH);
        if (side_is_wall(edge.side))
            walls[count++] = edge;
    }
    /* Where a lit wall meets a remembered one, the corner is lit. */
    for (Coat coat = COAT_OUTLINE; coat < COAT_COUNT; coat++)
        for (Sight sight = SIGHT_REMEMBERED; sight <= SIGHT_LIT; sight++)
            for (int i = 0; i < count; i++)
                if (walls[i].sight == sight)
                    paint_coat(painter, walls[i], coat);
    free(walls);
    for (int i = 0; i < near.w * near.h; i++) {
        paint_pillar(painter, tile_in(near, i));
        paint_fixture(painter, tile_in(near, i));
    }
}
