#include "render/tiled_save.h"

#include "base/json.h"
#include "base/memory.h"
#include "base/text.h"
#include "level/tiled/tiled.h"
#include "render/picture.h"

#include <string.h>

#define SWAP_ARROWS "<path d='M8 50 36 26V42H64V26L92 50 64 74V58H36V74Z'/>"
#define SWAP_ARROWS_DOWN "<path d='M50 8 26 36H42V64H26L50 92 74 64H58V36H74Z'/>"

/* No wall is drawn, so colour alone parts one room from the next. */
static const uint32_t FLOOR_COLOURS[] = {0x4f7396, 0x96694a, 0x55875a, 0x8a5a8e, 0x8f8a4a, 0x3f8a8a,
                                         0x9a5560, 0x6a6a72, 0x3b4a80, 0x5c4632, 0x2f5a44, 0x5c3558};

static void draw_label(Canvas *canvas, const char *text, Rect tile, Align align)
{
    int height = tile.h * 2 / 5;
    canvas_text(
        canvas, text, (Rect){tile.x + 2, tile.y + tile.h - height, tile.w - 4, height},
        (TextStyle){
            .size = tile.h / 3, .colour = COLOUR_WHITE, .bold = true, .align = align, .outlined = true});
}

static void draw_coloured(Canvas *canvas, const char *shape, const Stamp *stamp, Rect tile)
{
    int colour = names_find(TILED_KEY_COLOURS, stamp->key);
    char name[16];
    text_print(name, sizeof name, "%s-%d", shape, colour < 0 ? 5 : colour);
    canvas_picture(canvas, "items", name, tile);
    if (colour < 0)
        draw_label(canvas, "?", tile, ALIGN_RIGHT);
}

static void draw_door(Canvas *canvas, const Stamp *stamp, DoorKind kind, Rect tile)
{
    static const char *const PICTURES[] = {"open", "arch", "secret", "locked", "cracked"};
    char name[32];
    text_print(name, sizeof name, "%s-%s", PICTURES[kind], stamp->upright ? "down" : "across");
    /* The pictures are made to sit in a wall, and some are faint without one. They have wide margins. */
    Rect wall = rect_around(rect_middle(tile), stamp->upright ? tile.w / 2 : tile.w,
                            stamp->upright ? tile.h : tile.h / 2);
    canvas_rounded(canvas, wall, tile.w / 8, COLOUR_RAISED);
    canvas_picture(canvas, "terrain/doors", name, rect_inset(tile, -tile.w / 8));
    if (kind == DOOR_LOCKED)
        draw_coloured(canvas, "lock", stamp, rect_inset(tile, tile.w / 6));
}

/* Without a species, one of the right tier stands in, and the number says that it only does so. */
static void draw_monster(Canvas *canvas, const Rules *rules, const Stamp *stamp, bool boss, Rect tile)
{
    const Species *nearest = NULL;
    for (int i = 0; i < rules->species_count; i++) {
        const Species *species = &rules->species[i];
        if (species->boss == boss &&
            (!nearest || abs(species->tier - stamp->difficulty) < abs(nearest->tier - stamp->difficulty)))
            nearest = species;
    }
    canvas_picture(canvas, "monsters", stamp->species[0] || !nearest ? stamp->species : nearest->id, tile);
    char label[16];
    text_print(label, sizeof label, "%s%d", boss ? "B" : "", stamp->difficulty);
    if (!stamp->species[0])
        draw_label(canvas, label, tile, ALIGN_RIGHT);
}

static void draw_stamp(Canvas *canvas, const Rules *rules, const Stamp *stamp, Rect tile)
{
    int door = names_find(DOOR_KIND_NAMES, stamp->kind);
    int entity = names_find(ENTITY_KIND_NAMES, stamp->kind);
    if (door >= 0) {
        draw_door(canvas, stamp, (DoorKind)door, tile);
    } else if (entity == ENTITY_MONSTER || entity == ENTITY_BOSS) {
        draw_monster(canvas, rules, stamp, entity == ENTITY_BOSS, tile);
    } else if (entity == ENTITY_KEY && strcmp(stamp->key, "bomb") == 0) {
        canvas_picture(canvas, "items", "bomb", tile);
    } else if (entity == ENTITY_KEY) {
        draw_coloured(canvas, "key", stamp, tile);
    } else if (entity == ENTITY_ITEM) {
        canvas_picture(canvas, "items", stamp->item[0] ? stamp->item : "potion", tile);
        if (!stamp->item[0])
            draw_label(canvas, "?", tile, ALIGN_RIGHT);
    } else if (entity >= 0) {
        canvas_picture(canvas, "items", stamp->kind, tile);
    } else if (strcmp(stamp->kind, TILED_OPENING) == 0) {
        canvas_shape(canvas, stamp->upright ? SWAP_ARROWS : SWAP_ARROWS_DOWN, tile, COLOUR_TEXT);
    } else if (strcmp(stamp->kind, TILED_START) == 0) {
        canvas_picture(canvas, "heroes", "rock", tile);
        draw_label(canvas, "start", tile, ALIGN_CENTRE);
    } else {
        canvas_picture(canvas, "icons", "warning", tile);
    }
}

/* For each room id, a colour that none of its neighbours has, while there is one. */
static uint8_t *colour_rooms(const Level *level)
{
    /* The tiles of each room are chained by their index plus 1. */
    int *first = memory_new(UINT16_MAX + 1, sizeof *first);
    int *next = memory_new(level_tile_count(level), sizeof *next);
    for (int i = 0; i < level_tile_count(level); i++) {
        next[i] = first[level->rooms[i]];
        first[level->rooms[i]] = i + 1;
    }
    uint8_t *colours = memory_new(UINT16_MAX + 1, sizeof *colours);
    for (int room = 1; room <= UINT16_MAX; room++) {
        unsigned taken = 0;
        for (int link = first[room]; link; link = next[link - 1]) {
            for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
                Point at = point_step(point_at_index(link - 1, level->width), way);
                int other = point_inside(at, level->width, level->height)
                                ? level->rooms[point_index(at, level->width)]
                                : 0;
                if (other && other < room)
                    taken |= 1U << colours[other];
            }
        }
        int colour = room % COUNT_OF(FLOOR_COLOURS);
        for (int tries = 0; tries < COUNT_OF(FLOOR_COLOURS) && taken >> colour & 1U; tries++)
            colour = (colour + 1) % COUNT_OF(FLOOR_COLOURS);
        colours[room] = (uint8_t)colour;
    }
    free(first);
    free(next);
    return colours;
}

static Rect tile_place(const TiledPalette *palette, int tile)
{
    Point at = point_at_index(tile, palette->columns);
    int size = palette->tile_size;
    return (Rect){at.x * size, at.y * size, size, size};
}

static void draw_rooms(Canvas *canvas, const TiledPalette *palette, const Level *level)
{
    uint8_t *colours = colour_rooms(level);
    for (int i = 0; i < palette->room_count; i++) {
        Rect tile = tile_place(palette, tiled_palette_tile_of_room(palette, palette->rooms[i]));
        Colour colour = RGB(FLOOR_COLOURS[colours[palette->rooms[i]]]);
        canvas_fill(canvas, tile, colour_mix(colour, COLOUR_INK, 0.2F));
        canvas_fill(canvas, rect_inset(tile, 1), colour);
        char number[8];
        text_print(number, sizeof number, "%d", (int)palette->rooms[i]);
        TextStyle style = {.size = tile.h / 4, .colour = colour_mix(colour, COLOUR_WHITE, 0.4F)};
        if (style.size >= 8)
            canvas_text(canvas, number, (Rect){tile.x + 4, tile.y + 2, tile.w - 8, tile.h / 3}, style);
    }
    free(colours);
}

/* The colour shows a kind that has no picture. */
static void draw_terrain(Canvas *canvas, const TiledPalette *palette)
{
    for (int i = 0; i < palette->terrain_count; i++) {
        const TerrainEntry *entry = &palette->terrain[i];
        Rect tile = tile_place(palette, tiled_palette_tile_of_terrain(palette, i));
        Colour colour = RGB(terrain_symbol(entry)->colour);
        canvas_rounded(canvas, rect_inset(tile, tile.w / 16), tile.w / 8,
                       colour_mix(colour, COLOUR_INK, 0.55F));
        canvas_picture(canvas, "tiles", entry->kind, tile);
    }
}

static bool draw_tileset(const TiledPalette *palette, const Level *level, const Rules *rules,
                         const char *assets, const char *path, Text *png, Error *error)
{
    SDL_Surface *surface = SDL_CreateRGBSurfaceWithFormat(0, palette->columns * palette->tile_size,
                                                          tiled_palette_rows(palette) * palette->tile_size,
                                                          32, SDL_PIXELFORMAT_ARGB8888);
    SDL_Renderer *renderer = surface ? SDL_CreateSoftwareRenderer(surface) : NULL;
    if (!renderer) {
        SDL_FreeSurface(surface);
        return error_set(error, "%s: cannot make the picture: %s", path, SDL_GetError());
    }
    Canvas *canvas = canvas_new(renderer, assets, error);
    if (canvas) {
        draw_rooms(canvas, palette, level);
        draw_terrain(canvas, palette);
        for (int i = 0; i < palette->stamp_count; i++) {
            Rect tile = tile_place(palette, i);
            SDL_RenderSetClipRect(renderer, &tile);
            draw_stamp(canvas, rules, &palette->stamps[i], tile);
        }
        SDL_RenderFlush(renderer);
    }
    bool drawn = canvas && picture_encode(surface, path, png, error);
    canvas_free(canvas);
    SDL_DestroyRenderer(renderer);
    SDL_FreeSurface(surface);
    return drawn;
}

static void add_named_stamps(TiledPalette *palette, const Rules *rules)
{
    for (int i = 0; i < rules->species_count; i++) {
        Stamp stamp = {.kind = ENTITY_KIND_NAMES[rules->species[i].boss ? ENTITY_BOSS : ENTITY_MONSTER],
                       .difficulty = rules->species[i].tier};
        text_print(stamp.species, sizeof stamp.species, "%s", rules->species[i].id);
        tiled_palette_add(palette, &stamp);
    }
    for (int i = 0; i < rules->item_count; i++) {
        Stamp stamp = {.kind = ENTITY_KIND_NAMES[ENTITY_ITEM]};
        text_print(stamp.item, sizeof stamp.item, "%s", rules->items[i].id);
        tiled_palette_add(palette, &stamp);
    }
}

static char *print_map(const Level *level, const TiledPalette *palette, const char *image_path)
{
    const char *slash = strrchr(image_path, '/');
    const char *name = slash ? slash + 1 : image_path;
    /* Tiled would take what precedes a colon for the scheme of a URL. */
    cJSON *map = level_to_tiled(level, palette, strchr(name, ':') ? path_join(".", name).text : name);
    char *page = json_print_page(map);
    cJSON_Delete(map);
    return page;
}

bool tiled_save(const Level *level, const Rules *rules, const char *assets, const char *path, Error *error)
{
    Path image;
    int stem = (int)(strlen(path) - (text_ends_with(path, ".tmj") ? strlen(".tmj") : 0));
    if (!text_print(image.text, sizeof image.text, "%.*s.tiles.png", stem, path))
        return error_set(error, "%.100s: the name is too long", path);
    TiledPalette *palette = tiled_palette_new(level);
    add_named_stamps(palette, rules);
    char *page = print_map(level, palette, image.text);
    Text png = {0};
    bool saved =
        (json_is_within_limits(page, error) ||
         error_locate(error, "%s: keep this level as .json, since the map could not be opened", path)) &&
        draw_tileset(palette, level, rules, assets, image.text, &png, error);
    const FileContent files[] = {{image.text, png.chars, (size_t)png.length}, {path, page, strlen(page)}};
    saved = saved && file_write_together(files, COUNT_OF(files), error);
    free(png.chars);
    free(page);
    tiled_palette_free(palette);
    return saved;
}
