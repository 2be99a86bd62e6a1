/* Walls, and what hangs on them. A wall is a few rectangles on whole pixels, so it is crisp at any zoom. Each
 * coat goes on every wall before the next coat does, and corners and junctions then need no special case. */
#include "render/terrain_plot.h"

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

static Rect top_of(const Plot *plot, Edge edge)
{
    SDL_Point corner = plot_corner(plot, edge.at);
    int thickness = int_max(plot_length(plot, THICKNESS), 2);
    return (Rect){corner.x - thickness / 2, corner.y - plot_length(plot, TOP_RISE),
                  thickness + (edge.across ? plot->tile : 0), thickness + (edge.across ? 0 : plot->tile)};
}

/* The picture runs along two tiles, so an edge shows one half of it. */
static void paint_masonry(const Plot *plot, Sheet sheet, Edge edge, const char *ending)
{
    if (!plot_is_detailed(plot))
        return;
    Point middle = edge.at;
    if ((edge.at.x + edge.at.y) % 2)
        middle = point_step(middle, edge.across ? EAST : SOUTH);
    sheet_stamp(sheet,
                terrain_art_sprite(plot->art, "terrain/walls", plot->theme->masonry, ending, MASONRY_SPAN),
                plot_corner(plot, middle));
}

/* Only the edge's own length, since the ends of its rectangles lie under its neighbours' too. */
static Rect along_edge(const Plot *plot, Edge edge, Rect rect)
{
    SDL_Point corner = plot_corner(plot, edge.at);
    return edge.across ? (Rect){corner.x, rect.y, plot->tile, rect.h}
                       : (Rect){rect.x, corner.y, rect.w, plot->tile};
}

static void paint_coat(const Plot *plot, Edge edge, Coat coat)
{
    Sheet sheet = plot_sheet(plot, edge.sight);
    const Theme *theme = plot->theme;
    int outline = plot_is_detailed(plot) ? int_max(plot_length(plot, 2), 1) : 0;
    int bevel = plot->tile * 3 / 128;
    Rect top = top_of(plot, edge);
    Rect front = {top.x, top.y + top.h, top.w, plot_length(plot, FRONT_HEIGHT)};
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
        paint_masonry(plot, sheet_within(sheet, along_edge(plot, edge, top)), edge,
                      edge.across ? "-across" : "-down");
        break;
    case COAT_COUNT: break;
    }
    if (coat == COAT_FRONT && edge.across)
        paint_masonry(plot, sheet_within(sheet, front), edge, "-front");
}

/* A tile walled in on every side would look like a pit, so it is capped. */
static void paint_pillar(const Plot *plot, Point at)
{
    if (view_tile(plot->view, at).sight != SIGHT_UNKNOWN)
        return;
    Sight sight = SIGHT_REMEMBERED;
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
        Edge edge = plot_edge(plot, at, way);
        if (edge.side != SIDE_WALL)
            return;
        sight = SDL_max(sight, edge.sight);
    }
    sheet_stamp(plot_sheet(plot, sight),
                terrain_art_sprite(plot->art, "terrain/walls", "pillar", "", PILLAR_SPAN),
                rect_middle(plot_square(plot, at)));
}

static void paint_fixture(const Plot *plot, Point at)
{
    TileView tile = view_tile(plot->view, at);
    Random random = random_at(at, "hanging");
    const char *name = plot->theme->lamp;
    Fixture fixture = plot_fixture(plot, at);
    switch (fixture) {
    case FIXTURE_NONE: return;
    case FIXTURE_LAMP: break;
    case FIXTURE_BANNER: name = tile.role == ROOM_START ? "banner-start" : "banner-lair"; break;
    case FIXTURE_HANGING: name = picture_pick(&plot->theme->hangings, &random); break;
    }
    /* A lamp burns only in a lit room; the rest are as bright as their wall. */
    Edge wall = plot_edge(plot, at, NORTH);
    sheet_stamp(plot_sheet(plot, fixture == FIXTURE_LAMP ? tile.sight : wall.sight),
                terrain_art_sprite(plot->art, "terrain/hangings", name, "", HANGING_SPAN),
                plot_edge_middle(plot, wall));
}

static Point tile_in(Rect tiles, int index)
{
    return (Point){tiles.x + index % tiles.w, tiles.y + index / tiles.w};
}

void plot_paint_walls(const Plot *plot)
{
    Rect near = rect_inset(plot->tiles, -1);
    Edge *walls = memory_new((size_t)near.w * near.h * 2, sizeof *walls);
    int count = 0;
    for (int i = 0; i < near.w * near.h * 2; i++) {
        Edge edge = plot_edge(plot, tile_in(near, i / 2), i % 2 ? WEST : NORTH);
        if (side_is_wall(edge.side))
            walls[count++] = edge;
    }
    /* Where a lit wall meets a remembered one, the corner is lit. */
    for (Coat coat = COAT_OUTLINE; coat < COAT_COUNT; coat++)
        for (Sight sight = SIGHT_REMEMBERED; sight <= SIGHT_LIT; sight++)
            for (int i = 0; i < count; i++)
                if (walls[i].sight == sight)
                    paint_coat(plot, walls[i], coat);
    free(walls);
    for (int i = 0; i < near.w * near.h; i++) {
        paint_pillar(plot, tile_in(near, i));
        paint_fixture(plot, tile_in(near, i));
    }
}
