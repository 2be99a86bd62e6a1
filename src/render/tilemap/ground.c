/* The lowest layer, one tile at a time: floors with what lies on them, thresholds, and the rock around. */
#include "render/tilemap/light.h"

/* In 64ths of a tile. */
enum {
    PATCH_SPAN = 128,
    PATCH_SCATTER = 10,
    ROCK_SPAN = 128,
    PROP_SPAN = 48,
    PROP_SCATTER = 7,
    SHADOW_SOUTH = 23,
    SHADOW_EAST = 15,
    INLAY_INSET = 25,
    INLAY_WIDTH = 4
};

static const char *const VARIANT_ENDINGS[FLOOR_VARIANTS] = {"-1", "-2", "-3", "-4"};

static void paint_paving(const ChunkPainter *painter, Sheet sheet, Point at, const char *name)
{
    Random random = random_at(at, "paving");
    const char *ending = VARIANT_ENDINGS[random_below(&random, FLOOR_VARIANTS)];
    sheet_stamp(sheet, tilemap_art_sprite(painter->art, "terrain/floors", name, ending, 64),
                rect_middle(chunk_painter_square(painter, at)));
}

static const char *paving_of(const Theme *theme, TileView tile)
{
    if (tile.role == ROOM_ORDINARY)
        return theme->floors.names[tile.look % theme->floors.count];
    return tile.role == ROOM_START ? "start" : "lair";
}

static SDL_Point scattered(SDL_Point middle, int most, Random *random)
{
    middle.x += random_between(random, -most, most);
    middle.y += random_between(random, -most, most);
    return middle;
}

static bool is_in_the_open(const ChunkPainter *painter, Point corner)
{
    Point opposite = {corner.x - 1, corner.y - 1};
    return chunk_painter_edge(painter, corner, NORTH).side == SIDE_CLEAR &&
           chunk_painter_edge(painter, corner, WEST).side == SIDE_CLEAR &&
           chunk_painter_edge(painter, opposite, SOUTH).side == SIDE_CLEAR &&
           chunk_painter_edge(painter, opposite, EAST).side == SIDE_CLEAR;
}

static bool is_bare_around(const ChunkPainter *painter, Point corner)
{
    for (int i = 0; i < 4; i++)
        if (view_tile(painter->view, (Point){corner.x - i % 2, corner.y - i / 2}).terrain != BARE_FLOOR)
            return false;
    return true;
}

/* A patch lies around a corner, and each of the four tiles there paints its own quarter. */
static void paint_patches(const ChunkPainter *painter, Sheet sheet, Point at)
{
    for (int i = 0; i < 4 && painter->theme->patches.count; i++) {
        Point corner = {at.x + i % 2, at.y + i / 2};
        Random random = random_at(corner, "patch");
        if (!random_chance(&random, 0.14) || !is_in_the_open(painter, corner) ||
            !is_bare_around(painter, corner))
            continue;
        const char *name = picture_pick(&painter->theme->patches, &random);
        chunk_paint_ornament(painter, sheet, "terrain/patches", name, PATCH_SPAN,
                             scattered(chunk_painter_corner(painter, corner),
                                       chunk_painter_length(painter, PATCH_SCATTER), &random));
    }
}

static void paint_prop(const ChunkPainter *painter, Sheet sheet, Point at, RoomRole role)
{
    Random random = random_at(at, "prop");
    if (!painter->theme->props.count || !random_chance(&random, 0.15))
        return;
    const char *name = role == ROOM_LAIR ? "bones" : picture_pick(&painter->theme->props, &random);
    SDL_Point middle = rect_middle(chunk_painter_square(painter, at));
    chunk_paint_ornament(painter, sheet, "terrain/props", name, PROP_SPAN,
                         scattered(middle, chunk_painter_length(painter, PROP_SCATTER), &random));
}

/* A rectangle given from one corner of a square, inwards. */
static Rect from_corner(Rect square, Point towards, Rect part)
{
    part.x = towards.x < 0 ? square.x + part.x : square.x + square.w - part.x - part.w;
    part.y = towards.y < 0 ? square.y + part.y : square.y + square.h - part.y - part.h;
    return part;
}

/* A line that follows the outline of a special room, one quarter of the tile at a time. */
static void paint_inlay(const ChunkPainter *painter, Sheet sheet, Point at, TileView tile)
{
    /* Muted, since a bright line would pass for a highlight. */
    Colour colour = tile.role == ROOM_START ? RGB(0x7f7d69) : RGB(0x5e3340);
    Rect square = chunk_painter_square(painter, at);
    int inset = chunk_painter_length(painter, INLAY_INSET);
    int width = SDL_max(chunk_painter_length(painter, INLAY_WIDTH), 1);
    int half = (painter->tile + 1) / 2;
    for (int i = 0; i < 4; i++) {
        Point towards = {i % 2 * 2 - 1, i / 2 * 2 - 1};
        bool beside = view_tile(painter->view, (Point){at.x + towards.x, at.y}).room != tile.room;
        bool ahead = view_tile(painter->view, (Point){at.x, at.y + towards.y}).room != tile.room;
        bool diagonal =
            view_tile(painter->view, (Point){at.x + towards.x, at.y + towards.y}).room != tile.room;
        bool turns_out = diagonal && !beside && !ahead;
        int first = beside && ahead ? inset : 0;
        int length = turns_out ? inset + width : half - first;
        if (ahead || turns_out)
            sheet_fill(sheet, from_corner(square, towards, (Rect){first, inset, length, width}), colour);
        if (beside || turns_out)
            sheet_fill(sheet, from_corner(square, towards, (Rect){inset, first, width, length}), colour);
    }
}

/* The light comes from the top left. The parts never overlap, so the shadow is one flat tone. */
static void paint_cast_shadow(const ChunkPainter *painter, Sheet sheet, Point at)
{
    Colour shadow = colour_fade(COLOUR_VOID, 0.3F);
    Rect square = chunk_painter_square(painter, at);
    int south = chunk_painter_length(painter, SHADOW_SOUTH);
    int east = chunk_painter_length(painter, SHADOW_EAST);
    bool north_wall = side_is_wall(chunk_painter_edge(painter, at, NORTH).side);
    bool west_wall = side_is_wall(chunk_painter_edge(painter, at, WEST).side);
    if (north_wall || west_wall ||
        side_is_wall(chunk_painter_edge(painter, point_step(at, WEST), NORTH).side) ||
        side_is_wall(chunk_painter_edge(painter, point_step(at, NORTH), WEST).side))
        sheet_fill(sheet, (Rect){square.x, square.y, north_wall ? square.w : east, south}, shadow);
    if (west_wall)
        sheet_fill(sheet, (Rect){square.x, square.y + south, east, square.h - south}, shadow);
}

static void paint_floor(const ChunkPainter *painter, Sheet sheet, Point at, TileView tile)
{
    paint_paving(painter, sheet, at, paving_of(painter->theme, tile));
    if (tile.role != ROOM_ORDINARY)
        paint_inlay(painter, sheet, at, tile);
    if (!chunk_painter_is_detailed(painter)) {
        chunk_paint_areas(painter, sheet, at);
        chunk_paint_flat_terrain(painter, sheet, at);
        return;
    }
    if (tile.role == ROOM_ORDINARY)
        paint_patches(painter, sheet, at);
    if (tile.role != ROOM_START && tile.terrain == BARE_FLOOR)
        paint_prop(painter, sheet, at, tile.role);
    chunk_paint_areas(painter, sheet, at);
    paint_cast_shadow(painter, sheet, at);
    Lighting lighting = light_on_floor(painter, at);
    sheet_light(sheet, chunk_painter_square(painter, at), &lighting);
    /* After the light, so that a hazard keeps the colour of its type. */
    chunk_paint_flat_terrain(painter, sheet, at);
}

static void paint_threshold(const ChunkPainter *painter, Sheet sheet, Point at)
{
    paint_paving(painter, sheet, at, painter->theme->floors.names[0]);
    Lighting lighting = light_on_threshold(painter, at);
    sheet_light(sheet, chunk_painter_square(painter, at), &lighting);
}

static void paint_rock(const ChunkPainter *painter, Sheet sheet, Point at)
{
    Lighting lighting;
    if (!chunk_painter_is_detailed(painter) || !light_on_rock(painter, at, &lighting))
        return;
    /* The picture repeats every two tiles, around their odd corner. */
    Point middle = {at.x % 2 ? at.x : at.x + 1, at.y % 2 ? at.y : at.y + 1};
    sheet_stamp(sheet, tilemap_art_sprite(painter->art, "terrain/walls", "rock", "", ROCK_SPAN),
                chunk_painter_corner(painter, middle));
    sheet_light(sheet, chunk_painter_square(painter, at), &lighting);
}

void chunk_paint_ground(const ChunkPainter *painter)
{
    sheet_fill(painter->sheet, painter->sheet.clip, COLOUR_VOID);
    for (int y = 0; y < painter->tiles.h; y++)
        for (int x = 0; x < painter->tiles.w; x++) {
            Point at = {painter->tiles.x + x, painter->tiles.y + y};
            TileView tile = view_tile(painter->view, at);
            Sheet sheet =
                sheet_within(chunk_painter_sheet(painter, tile.sight), chunk_painter_square(painter, at));
            if (sight_is_known(tile.sight))
                paint_floor(painter, sheet, at, tile);
            else if (tile.sight == SIGHT_THRESHOLD)
                paint_threshold(painter, sheet, at);
            else
                paint_rock(painter, sheet, at);
        }
}
