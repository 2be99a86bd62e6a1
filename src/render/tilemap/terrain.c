/* Terrain. An area takes its shape from a blur of the tiles that it covers, so corners are round and
 * neighbours join with no special case. Any other kind is one picture on its tile. */
#include "render/tilemap/chunk_painter.h"

#include "base/hash.h"
#include "base/memory.h"
#include "base/numbers.h"

/* Lengths are in 64ths of a tile. */
enum {
    BLUR = 20,       /* to either side of an edge */
    SHORE_INSET = 1, /* from the edge of the tile */
    PICTURE_SPAN = 128,
    /* The shape is worked out at the nodes of a grid over the tile and the strip above it. */
    CELLS = 16,
    CELLS_ABOVE = CELLS * LONGEST_DROP / 64,
    CELLS_IN_A_WAVE = 6,
    SUBPIXELS = 256
};

/* A tile and the eight around it: their terrain, or BARE_FLOOR where something stands between. */
typedef struct {
    int at[3][3];
} Neighbours;

/* How far each pixel of a tile and of the strip above it lies inside the shore, in SUBPIXELS. */
typedef struct {
    int *pixels;
    int rows_above;
} Depths;

static bool is_clear(const ChunkPainter *painter, Point from, Direction way)
{
    return view_tile(painter->view, from).sides[way] == SIDE_CLEAR;
}

static bool is_joined(const ChunkPainter *painter, Point at, Point offset)
{
    Direction across = offset.x < 0 ? WEST : EAST;
    Direction down = offset.y < 0 ? NORTH : SOUTH;
    if (!offset.x || !offset.y)
        return (!offset.x || is_clear(painter, at, across)) && (!offset.y || is_clear(painter, at, down));
    return (is_clear(painter, at, across) && is_clear(painter, point_step(at, across), down)) ||
           (is_clear(painter, at, down) && is_clear(painter, point_step(at, down), across));
}

static Neighbours neighbours_of(const ChunkPainter *painter, Point at)
{
    Neighbours neighbours;
    for (int y = -1; y <= 1; y++)
        for (int x = -1; x <= 1; x++) {
            int terrain = view_tile(painter->view, (Point){at.x + x, at.y + y}).terrain;
            neighbours.at[y + 1][x + 1] =
                terrain != BARE_FLOOR && is_joined(painter, at, (Point){x, y}) ? terrain : BARE_FLOOR;
        }
    return neighbours;
}

static float between(float from, float to, float share)
{
    return from + (to - from) * share;
}

static float smooth(float share)
{
    share = SDL_clamp(share, 0.0F, 1.0F);
    return share * share * (3 - 2 * share);
}

/* From -1 to 1. */
static float noise_at(int x, int y, int terrain)
{
    uint64_t place = (uint64_t)terrain << 48 ^ (uint64_t)(uint32_t)y << 24 ^ (uint32_t)x;
    return (float)(hash_scramble(place) & 0xff) / 127.5F - 1;
}

static float wave_at(Point node, int terrain)
{
    int x = node.x / CELLS_IN_A_WAVE;
    int y = node.y / CELLS_IN_A_WAVE;
    float across = smooth((float)(node.x % CELLS_IN_A_WAVE) / CELLS_IN_A_WAVE);
    float down = smooth((float)(node.y % CELLS_IN_A_WAVE) / CELLS_IN_A_WAVE);
    return between(between(noise_at(x, y, terrain), noise_at(x + 1, y, terrain), across),
                   between(noise_at(x, y + 1, terrain), noise_at(x + 1, y + 1, terrain), across), down);
}

/* The share that the next tile has of a node this many cells past the edge between them. */
static float share_past(int cells)
{
    return smooth(0.5F + (float)cells * 64 / CELLS / (2 * BLUR));
}

/* From 0, well outside the area, to 1. */
static float blurred(const Neighbours *neighbours, int terrain, Point node)
{
    int column = node.x >= CELLS / 2;
    int row = node.y >= CELLS / 2;
    float across = share_past(node.x - column * CELLS);
    const int *upper = &neighbours->at[row][column];
    const int *lower = &neighbours->at[row + 1][column];
    return between(between((float)(upper[0] == terrain), (float)(upper[1] == terrain), across),
                   between((float)(lower[0] == terrain), (float)(lower[1] == terrain), across),
                   share_past(node.y - row * CELLS));
}

static float depth_at(const Area *area, int terrain, float inside, Point node)
{
    /* The blur rises by 3/2 over its width at its middle. */
    float depth = (inside - 0.5F) * 4 * BLUR / 3 - SHORE_INSET;
    if (inside <= 0 || inside >= 1)
        return depth;
    float strayed = (float)area->waviness * wave_at(node, terrain) +
                    (float)area->roughness * noise_at(node.x, node.y, terrain);
    return depth + strayed * 4 * inside * (1 - inside);
}

/* The caller frees the pixels. */
static Depths depths_new(const ChunkPainter *painter, Point at, const Neighbours *neighbours, int terrain,
                         const Area *area)
{
    int tile = painter->tile;
    float nodes[CELLS_ABOVE + CELLS + 1][CELLS + 1];
    for (int y = -CELLS_ABOVE; y <= CELLS; y++)
        for (int x = 0; x <= CELLS; x++) {
            /* Counted from a tile off the map, so that it is never negative. */
            Point node = {(at.x + 1) * CELLS + x, (at.y + 1) * CELLS + y};
            nodes[y + CELLS_ABOVE][x] =
                depth_at(area, terrain, blurred(neighbours, terrain, (Point){x, y}), node) * (float)tile *
                SUBPIXELS / 64;
        }
    Depths depths = {0};
    for (int i = 0; i < area->layer_count; i++)
        depths.rows_above = int_max(depths.rows_above, tile * area->layers[i].drop / 64);
    depths.pixels = memory_new((size_t)tile * (depths.rows_above + tile), sizeof *depths.pixels);
    float step = (float)CELLS / (float)tile;
    for (int y = -depths.rows_above; y < tile; y++) {
        float down = ((float)y + 0.5F) * step + CELLS_ABOVE;
        int row = (int)down;
        float line[CELLS + 1];
        for (int x = 0; x <= CELLS; x++)
            line[x] = between(nodes[row][x], nodes[row + 1][x], down - (float)row);
        for (int x = 0; x < tile; x++) {
            float across = ((float)x + 0.5F) * step;
            int column = (int)across;
            depths.pixels[(y + depths.rows_above) * tile + x] =
                (int)between(line[column], line[column + 1], across - (float)column);
        }
    }
    return depths;
}

static void paint_layer(const ChunkPainter *painter, Sheet sheet, Point at, Depths depths,
                        const AreaLayer *layer)
{
    int tile = painter->tile;
    const int *here = depths.pixels + depths.rows_above * tile;
    const int *above = here - tile * layer->drop / 64 * tile;
    int edge = layer->inset * tile * SUBPIXELS / 64 - SUBPIXELS / 2;
    int opacity = layer->opacity * 0xff / 100;
    uint8_t *alphas = memory_new((size_t)tile * tile, 1);
    for (int i = 0; i < tile * tile; i++)
        alphas[i] =
            (uint8_t)(int_clamp(int_min(here[i], above[i]) - edge, 0, SUBPIXELS) * opacity / SUBPIXELS);
    Mask mask = {chunk_painter_square(painter, at), alphas};
    if (layer->picture[0])
        sheet_stamp_masked(
            sheet, mask, tilemap_art_sprite(painter->art, "terrain/areas", layer->picture, "", PICTURE_SPAN),
            chunk_painter_corner(painter, (Point){at.x | 1, at.y | 1}));
    else
        sheet_fill_masked(sheet, mask, colour_of_code(layer->colour));
    free(alphas);
}

static const Area *area_of(const ChunkPainter *painter, int terrain)
{
    if (terrain == BARE_FLOOR)
        return NULL;
    return areas_find(painter->art->areas, rules_terrain(painter->view->rules, terrain)->id);
}

/* The lowest kind above `last`; BARE_FLOOR if there is none. */
static int next_kind(const Neighbours *neighbours, int last)
{
    int next = BARE_FLOOR;
    for (int i = 0; i < 9; i++) {
        int terrain = neighbours->at[i / 3][i % 3];
        if (terrain > last && (next == BARE_FLOOR || terrain < next))
            next = terrain;
    }
    return next;
}

void chunk_paint_areas(const ChunkPainter *painter, Sheet sheet, Point at)
{
    Neighbours neighbours = neighbours_of(painter, at);
    /* In the same order on every tile, or overlapping shores would show the edge between two. */
    for (int kind = next_kind(&neighbours, BARE_FLOOR); kind; kind = next_kind(&neighbours, kind)) {
        const Area *area = area_of(painter, kind);
        if (!area)
            continue;
        Depths depths = depths_new(painter, at, &neighbours, kind, area);
        for (int i = 0; i < area->layer_count; i++)
            paint_layer(painter, sheet, at, depths, &area->layers[i]);
        free(depths.pixels);
    }
}

static Sprite picture_of(const ChunkPainter *painter, int terrain)
{
    Sprite sprite =
        tilemap_art_sprite(painter->art, "tiles", rules_terrain(painter->view->rules, terrain)->id, "", 64);
    return sprite.pixels ? sprite : tilemap_art_sprite(painter->art, "types", "unknown", "", 40);
}

static bool is_upright(const ChunkPainter *painter, int terrain)
{
    return terrain != BARE_FLOOR && rules_terrain(painter->view->rules, terrain)->walk == WALK_BLOCKED &&
           !area_of(painter, terrain);
}

void chunk_paint_flat_terrain(const ChunkPainter *painter, Sheet sheet, Point at)
{
    int terrain = view_tile(painter->view, at).terrain;
    if (terrain == BARE_FLOOR || is_upright(painter, terrain))
        return;
    const Area *area = area_of(painter, terrain);
    SDL_Point middle = rect_middle(chunk_painter_square(painter, at));
    if (!area) {
        sheet_stamp(sheet, picture_of(painter, terrain), middle);
    } else if (area->marks.count) {
        Random random = random_at(at, "mark");
        const char *mark = picture_pick(&area->marks, &random);
        sheet_stamp(sheet, tilemap_art_sprite(painter->art, "terrain/areas", mark, "", 64), middle);
    }
}

void chunk_paint_upright_terrain(const ChunkPainter *painter)
{
    for (int y = 0; y < painter->tiles.h; y++)
        for (int x = 0; x < painter->tiles.w; x++) {
            Point at = {painter->tiles.x + x, painter->tiles.y + y};
            TileView tile = view_tile(painter->view, at);
            Rect square = chunk_painter_square(painter, at);
            if (sight_is_known(tile.sight) && is_upright(painter, tile.terrain))
                sheet_stamp(sheet_within(chunk_painter_sheet(painter, tile.sight), square),
                            picture_of(painter, tile.terrain), rect_middle(square));
        }
}
