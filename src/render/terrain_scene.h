/* What the painters of one chunk of terrain share: where things are, and what stands on each edge. */
#pragma once

#include "base/random.h"
#include "game/view.h"
#include "render/terrain_art.h"

enum {
    /* No painter may look at a tile further than this from the chunk, since the cache would miss its change.
     */
    SCENE_REACH = 2,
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
} Scene;

/* The north or the west edge of a tile, as the known tiles beside it show it. */
typedef struct {
    Point at;
    bool across; /* the north edge, which runs across the screen */
    Side side;
    Sight sight; /* the better of its two tiles */
    int key_style;
} Edge;

Edge scene_edge(const Scene *scene, Point at, Direction way);

/* What is on the front of the wall to the north of a tile. */
typedef enum { FIXTURE_NONE, FIXTURE_LAMP, FIXTURE_BANNER, FIXTURE_HANGING } Fixture;

Fixture scene_fixture(const Scene *scene, Point at);

static inline bool sight_is_known(Sight sight)
{
    return sight >= SIGHT_REMEMBERED;
}

static inline bool side_is_wall(Side side)
{
    return side == SIDE_WALL || side == SIDE_CRACKED;
}

static inline bool scene_is_detailed(const Scene *scene)
{
    return scene->tile >= SMALLEST_DETAILED_TILE;
}

static inline Sheet scene_sheet(const Scene *scene, Sight sight)
{
    return sheet_dimmed(scene->sheet, sight == SIGHT_REMEMBERED ? FULLY_DIM : 0);
}

static inline Rect scene_square(const Scene *scene, Point at)
{
    return (Rect){at.x * scene->tile, at.y * scene->tile, scene->tile, scene->tile};
}

static inline SDL_Point scene_corner(const Scene *scene, Point at)
{
    return (SDL_Point){at.x * scene->tile, at.y * scene->tile};
}

static inline SDL_Point scene_edge_middle(const Scene *scene, Edge edge)
{
    SDL_Point corner = scene_corner(scene, edge.at);
    int half = scene->tile / 2;
    return edge.across ? (SDL_Point){corner.x + half, corner.y} : (SDL_Point){corner.x, corner.y + half};
}

/* From 64ths of a tile to pixels. */
static inline int scene_length(const Scene *scene, int sixty_fourths)
{
    return (scene->tile * sixty_fourths + 32) / 64;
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

void scene_paint_ground(const Scene *scene);
void scene_paint_walls(const Scene *scene);
void scene_paint_doors(const Scene *scene);

static inline void scene_paint(const Scene *scene)
{
    scene_paint_ground(scene);
    scene_paint_walls(scene);
    scene_paint_doors(scene);
}
