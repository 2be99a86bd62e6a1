/* What the painters of one chunk of terrain share: where things are, and what stands on each edge. */
#pragma once

#include "base/random.h"
#include "game/view.h"
#include "render/terrain_art.h"

enum {
    /* No painter may look at a tile further than this from the chunk, since the cache would miss its change.
     */
    PLOT_REACH = 2,
    /* Below this many pixels a tile has no room for ornament. */
    SMALLEST_DETAILED_TILE = 16
};

typedef struct {
    const View *view;
    const Theme *theme;
    TerrainArt *art;
    Sheet sheet;
    Rect tiles; /* of the chunk */
    int tile;   /* in pixels */
} Plot;

/* The north or the west edge of a tile, as the known tiles beside it show it. */
typedef struct {
    Point at;
    bool across; /* the north edge, which runs across the screen */
    Side side;
    Sight sight; /* the better of its two tiles */
    int key_style;
} Edge;

Edge plot_edge(const Plot *plot, Point at, Direction way);

/* What is on the front of the wall to the north of a tile. */
typedef enum { FIXTURE_NONE, FIXTURE_LAMP, FIXTURE_BANNER, FIXTURE_HANGING } Fixture;

Fixture plot_fixture(const Plot *plot, Point at);

static inline bool sight_is_known(Sight sight)
{
    return sight >= SIGHT_REMEMBERED;
}

static inline bool side_is_wall(Side side)
{
    return side == SIDE_WALL || side == SIDE_CRACKED;
}

static inline bool plot_is_detailed(const Plot *plot)
{
    return plot->tile >= SMALLEST_DETAILED_TILE;
}

static inline Sheet plot_sheet(const Plot *plot, Sight sight)
{
    return sheet_dimmed(plot->sheet, sight == SIGHT_REMEMBERED ? FULLY_DIM : 0);
}

static inline Rect plot_square(const Plot *plot, Point at)
{
    return (Rect){at.x * plot->tile, at.y * plot->tile, plot->tile, plot->tile};
}

static inline SDL_Point plot_corner(const Plot *plot, Point at)
{
    return (SDL_Point){at.x * plot->tile, at.y * plot->tile};
}

static inline SDL_Point plot_edge_middle(const Plot *plot, Edge edge)
{
    SDL_Point corner = plot_corner(plot, edge.at);
    int half = plot->tile / 2;
    return edge.across ? (SDL_Point){corner.x + half, corner.y} : (SDL_Point){corner.x, corner.y + half};
}

/* From 64ths of a tile to pixels. */
static inline int plot_length(const Plot *plot, int sixty_fourths)
{
    return (plot->tile * sixty_fourths + 32) / 64;
}

/* The same stream for a place and a purpose, whichever chunk asks. */
static inline Random random_at(Point at, const char *purpose)
{
    return random_split((uint64_t)at.x, purpose, (uint64_t)at.y);
}

/* The list must not be empty. */
static inline const char *picture_pick(const PictureList *list, Random *random)
{
    return list->names[random_below(random, list->count)];
}

void plot_paint_ground(const Plot *plot);
void plot_paint_walls(const Plot *plot);
void plot_paint_doors(const Plot *plot);

static inline void plot_paint(const Plot *plot)
{
    plot_paint_ground(plot);
    plot_paint_walls(plot);
    plot_paint_doors(plot);
}
