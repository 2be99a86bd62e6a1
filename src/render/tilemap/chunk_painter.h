/* What the painters of one chunk of terrain share: where things are, and what stands on each edge. */
#pragma once

#include "base/random.h"
#include "game/view/view.h"
#include "render/tilemap/art.h"

enum {
    /* No painter may look at a tile further than this from the chunk, since the cache would miss its change.
     */
    CHUNK_PAINTER_REACH = 2,
    /* The same for the terrain of a tile, which changes more often. */
    CHUNK_TERRAIN_REACH = 1,
    /* Below this many pixels a tile has no room for ornament. */
    SMALLEST_DETAILED_TILE = 16
};

typedef struct {
    const View *view;
    const Theme *theme;
    TilemapArt *art;
    Sheet sheet;
    Rect tiles; /* of the chunk */
    int tile;   /* in pixels */
} ChunkPainter;

/* The north or the west edge of a tile, as the known tiles beside it show it. */
typedef struct {
    Point at;
    bool across; /* the north edge, which runs across the screen */
    Side side;
    Sight sight; /* the better of its two tiles */
    int key_style;
} Edge;

Edge chunk_painter_edge(const ChunkPainter *painter, Point at, Direction way);

/* What is on the front of the wall to the north of a tile. */
typedef enum { FIXTURE_NONE, FIXTURE_LAMP, FIXTURE_BANNER, FIXTURE_HANGING } Fixture;

Fixture chunk_painter_fixture(const ChunkPainter *painter, Point at);

static inline bool sight_is_known(Sight sight)
{
    return sight >= SIGHT_REMEMBERED;
}

static inline bool side_is_wall(Side side)
{
    return side == SIDE_WALL || side == SIDE_CRACKED;
}

static inline bool chunk_painter_is_detailed(const ChunkPainter *painter)
{
    return painter->tile >= SMALLEST_DETAILED_TILE;
}

static inline Sheet chunk_painter_sheet(const ChunkPainter *painter, Sight sight)
{
    return sheet_dimmed(painter->sheet, sight == SIGHT_REMEMBERED ? FULLY_DIM : 0);
}

static inline Rect chunk_painter_square(const ChunkPainter *painter, Point at)
{
    return (Rect){at.x * painter->tile, at.y * painter->tile, painter->tile, painter->tile};
}

static inline SDL_Point chunk_painter_corner(const ChunkPainter *painter, Point at)
{
    return (SDL_Point){at.x * painter->tile, at.y * painter->tile};
}

static inline SDL_Point chunk_painter_edge_middle(const ChunkPainter *painter, Edge edge)
{
    SDL_Point corner = chunk_painter_corner(painter, edge.at);
    int half = painter->tile / 2;
    return edge.across ? (SDL_Point){corner.x + half, corner.y} : (SDL_Point){corner.x, corner.y + half};
}

/* From 64ths of a tile to pixels. */
static inline int chunk_painter_length(const ChunkPainter *painter, int sixty_fourths)
{
    return (painter->tile * sixty_fourths + 32) / 64;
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

/* Paints a prop, patch or hanging of the theme, unless it would pass for terrain. */
void chunk_paint_ornament(const ChunkPainter *painter, Sheet sheet, const char *folder, const char *name,
                          int span, SDL_Point middle);
/* For one tile of the ground: its part of the areas on and beside it, and what else of its terrain lies flat.
 */
void chunk_paint_areas(const ChunkPainter *painter, Sheet sheet, Point at);
void chunk_paint_flat_terrain(const ChunkPainter *painter, Sheet sheet, Point at);

void chunk_paint_ground(const ChunkPainter *painter);
void chunk_paint_walls(const ChunkPainter *painter);
void chunk_paint_doors(const ChunkPainter *painter);
/* It stands before the wall behind it, as a figure does. */
void chunk_paint_upright_terrain(const ChunkPainter *painter);

static inline void chunk_paint(const ChunkPainter *painter)
{
    chunk_paint_ground(painter);
    chunk_paint_walls(painter);
    chunk_paint_doors(painter);
    chunk_paint_upright_terrain(painter);
}
