/* The lowest layer, one tile at a time: floors with what lies on them, thresholds, and the rock around. */
#include "render/terrain_light.h"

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

static void paint_paving(const Plot *plot, Sheet sheet, Point at, const char *name)
{
    Random random = random_at(at, "paving");
    const char *ending = VARIANT_ENDINGS[random_below(&random, FLOOR_VARIANTS)];
    sheet_stamp(sheet, terrain_art_sprite(plot->art, "terrain/floors", name, ending, 64),
                rect_middle(plot_square(plot, at)));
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

static bool is_in_the_open(const Plot *plot, Point corner)
{
    Point opposite = {corner.x - 1, corner.y - 1};
    return plot_edge(plot, corner, NORTH).side == SIDE_CLEAR &&
           plot_edge(plot, corner, WEST).side == SIDE_CLEAR &&
           plot_edge(plot, opposite, SOUTH).side == SIDE_CLEAR &&
           plot_edge(plot, opposite, EAST).side == SIDE_CLEAR;
}

/* A patch lies around a corner, and each of the four tiles there paints its own quarter. */
static void paint_patches(const Plot *plot, Sheet sheet, Point at)
{
    for (int i = 0; i < 4 && plot->theme->patches.count; i++) {
        Point corner = {at.x + i % 2, at.y + i / 2};
        Random random = random_at(corner, "patch");
        if (!random_chance(&random, 0.14) || !is_in_the_open(plot, corner))
            continue;
        const char *name = picture_pick(&plot->theme->patches, &random);
        sheet_stamp(sheet, terrain_art_sprite(plot->art, "terrain/patches", name, "", PATCH_SPAN),
                    scattered(plot_corner(plot, corner), plot_length(plot, PATCH_SCATTER), &random));
    }
}

static void paint_prop(const Plot *plot, Sheet sheet, Point at, RoomRole role)
{
    Random random = random_at(at, "prop");
    if (!plot->theme->props.count || !random_chance(&random, 0.15))
        return;
    const char *name = role == ROOM_LAIR ? "bones" : picture_pick(&plot->theme->props, &random);
    SDL_Point middle = rect_middle(plot_square(plot, at));
    sheet_stamp(sheet, terrain_art_sprite(plot->art, "terrain/props", name, "", PROP_SPAN),
                scattered(middle, plot_length(plot, PROP_SCATTER), &random));
}

/* A rectangle given from one corner of a square, inwards. */
static Rect from_corner(Rect square, Point towards, Rect part)
{
    part.x = towards.x < 0 ? square.x + part.x : square.x + square.w - part.x - part.w;
    part.y = towards.y < 0 ? square.y + part.y : square.y + square.h - part.y - part.h;
    return part;
}

/* A line that follows the outline of a special room, one quarter of the tile at a time. */
static void paint_inlay(const Plot *plot, Sheet sheet, Point at, TileView tile)
{
    /* Muted, since a bright line would pass for a highlight. */
    Colour colour = tile.role == ROOM_START ? RGB(0x7f7d69) : RGB(0x5e3340);
    Rect square = plot_square(plot, at);
    int inset = plot_length(plot, INLAY_INSET);
    int width = SDL_max(plot_length(plot, INLAY_WIDTH), 1);
    int half = (plot->tile + 1) / 2;
    for (int i = 0; i < 4; i++) {
        Point towards = {i % 2 * 2 - 1, i / 2 * 2 - 1};
        bool beside = view_tile(plot->view, (Point){at.x + towards.x, at.y}).room != tile.room;
        bool ahead = view_tile(plot->view, (Point){at.x, at.y + towards.y}).room != tile.room;
        bool diagonal = view_tile(plot->view, (Point){at.x + towards.x, at.y + towards.y}).room != tile.room;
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
static void paint_cast_shadow(const Plot *plot, Sheet sheet, Point at)
{
    Colour shadow = colour_fade(COLOUR_VOID, 0.3F);
    Rect square = plot_square(plot, at);
    int south = plot_length(plot, SHADOW_SOUTH);
    int east = plot_length(plot, SHADOW_EAST);
    bool north_wall = side_is_wall(plot_edge(plot, at, NORTH).side);
    bool west_wall = side_is_wall(plot_edge(plot, at, WEST).side);
    if (north_wall || west_wall || side_is_wall(plot_edge(plot, point_step(at, WEST), NORTH).side) ||
        side_is_wall(plot_edge(plot, point_step(at, NORTH), WEST).side))
        sheet_fill(sheet, (Rect){square.x, square.y, north_wall ? square.w : east, south}, shadow);
    if (west_wall)
        sheet_fill(sheet, (Rect){square.x, square.y + south, east, square.h - south}, shadow);
}

static void paint_floor(const Plot *plot, Sheet sheet, Point at, TileView tile)
{
    paint_paving(plot, sheet, at, paving_of(plot->theme, tile));
    if (tile.role != ROOM_ORDINARY)
        paint_inlay(plot, sheet, at, tile);
    if (!plot_is_detailed(plot))
        return;
    if (tile.role == ROOM_ORDINARY)
        paint_patches(plot, sheet, at);
    if (tile.role != ROOM_START)
        paint_prop(plot, sheet, at, tile.role);
    paint_cast_shadow(plot, sheet, at);
    Lighting lighting = light_on_floor(plot, at);
    sheet_light(sheet, plot_square(plot, at), &lighting);
}

static void paint_threshold(const Plot *plot, Sheet sheet, Point at)
{
    paint_paving(plot, sheet, at, plot->theme->floors.names[0]);
    Lighting lighting = light_on_threshold(plot, at);
    sheet_light(sheet, plot_square(plot, at), &lighting);
}

static void paint_rock(const Plot *plot, Sheet sheet, Point at)
{
    Lighting lighting;
    if (!plot_is_detailed(plot) || !light_on_rock(plot, at, &lighting))
        return;
    /* The picture repeats every two tiles, around their odd corner. */
    Point middle = {at.x % 2 ? at.x : at.x + 1, at.y % 2 ? at.y : at.y + 1};
    sheet_stamp(sheet, terrain_art_sprite(plot->art, "terrain/walls", "rock", "", ROCK_SPAN),
                plot_corner(plot, middle));
    sheet_light(sheet, plot_square(plot, at), &lighting);
}

void plot_paint_ground(const Plot *plot)
{
    sheet_fill(plot->sheet, plot->sheet.clip, COLOUR_VOID);
    for (int y = 0; y < plot->tiles.h; y++)
        for (int x = 0; x < plot->tiles.w; x++) {
            Point at = {plot->tiles.x + x, plot->tiles.y + y};
            TileView tile = view_tile(plot->view, at);
            Sheet sheet = sheet_within(plot_sheet(plot, tile.sight), plot_square(plot, at));
            if (sight_is_known(tile.sight))
                paint_floor(plot, sheet, at, tile);
            else if (tile.sight == SIGHT_THRESHOLD)
                paint_threshold(plot, sheet, at);
            else
                paint_rock(plot, sheet, at);
        }
}
