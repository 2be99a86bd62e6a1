#include "render/schematic.h"

#include "base/hash.h"
#include "base/numbers.h"
#include "level/terrain_kinds.h"

/* Paints on a surface if it has one, and otherwise on the canvas. */
typedef struct {
    Canvas *canvas;
    SDL_Surface *surface;
    const Level *level;
    Viewport port;
} Painter;

Colour schematic_room_colour(int room)
{
    const Colour colours[] = {RGB(0x5b6ea8), RGB(0x4f8f80), RGB(0x8f7350), RGB(0x80609c),
                              RGB(0x6c8850), RGB(0x9a6070), RGB(0x4c84a0), RGB(0x8c8658),
                              RGB(0x6a6490), RGB(0x94684e), RGB(0x568a68)};
    return colours[room % (int)SDL_arraysize(colours)];
}

Viewport schematic_fit(const Level *level, Rect area)
{
    int tile = int_max(int_min(area.w / (level->width + 1), area.h / (level->height + 1)), 1);
    Rect map = rect_around(rect_middle(area), level->width * tile, level->height * tile);
    return (Viewport){area, {map.x, map.y}, tile};
}

static void paint(const Painter *painter, Rect rect, Colour colour)
{
    if (painter->surface)
        SDL_FillRect(painter->surface, &rect,
                     SDL_MapRGB(painter->surface->format, colour.r, colour.g, colour.b));
    else
        canvas_fill(painter->canvas, rect, colour);
}

static int id_at(const Level *level, const int32_t *ids, Point at)
{
    return point_inside(at, level->width, level->height) ? ids[point_index(at, level->width)] : 0;
}

static void paint_floors(const Painter *painter)
{
    const Level *level = painter->level;
    for (Point at = {0, 0}; at.y < level->height; at.y++) {
        for (int first = 0; first < level->width; first = at.x) {
            int room = level->rooms[at.y * level->width + first];
            for (at.x = first; at.x < level->width && id_at(level, level->rooms, at) == room;)
                at.x++;
            Rect run = viewport_tile(painter->port, (Point){first, at.y});
            run.w *= at.x - first;
            if (room)
                paint(painter, run, schematic_room_colour(room));
        }
    }
}

static bool is_open_border(const Level *level, int room, int other)
{
    for (int i = 0; i < level->open_border_count; i++) {
        const int *pair = level->open_borders[i].rooms;
        if ((pair[0] == room && pair[1] == other) || (pair[0] == other && pair[1] == room))
            return true;
    }
    return false;
}

/* The side is EAST or SOUTH. */
static void paint_edge(const Painter *painter, Point at, Direction side)
{
    const Level *level = painter->level;
    int room = id_at(level, level->rooms, at);
    int other = id_at(level, level->rooms, point_step(at, side));
    if (!room || !other || room == other || is_open_border(level, room, other))
        return;
    int door = id_at(level, level->doors, at);
    bool is_door = door && door == id_at(level, level->doors, point_step(at, side));
    const Door *kind = is_door ? level_door_kind(level, door) : NULL;
    int tile = painter->port.tile;
    int width = is_door ? int_max(tile / 3, 2) : int_max(tile / 6, 1);
    Rect beyond = viewport_tile(painter->port, point_step(at, side));
    Rect edge = side == EAST ? (Rect){beyond.x - width / 2, beyond.y, width, tile}
                             : (Rect){beyond.x, beyond.y - width / 2, tile, width};
    paint(painter, edge,
          !is_door                             ? COLOUR_VOID
          : kind && door_needs_key(kind->kind) ? COLOUR_GOLD
                                               : COLOUR_TEXT);
}

/* A dark rim sets hazards and obstacles off from the room's colour. */
static void paint_terrain(const Painter *painter, int tile)
{
    const TerrainEntry *entry = level_terrain_kind(painter->level, painter->level->terrain[tile]);
    if (!entry)
        return;
    Rect place = viewport_tile(painter->port, point_at_index(tile, painter->level->width));
    if (entry->walk != WALK_FREE && place.w >= 5) {
        paint(painter, place, COLOUR_VOID);
        place = rect_inset(place, int_max(place.w / 8, 1));
    }
    /* Some of the room's colour stays, or a thumbnail would lose its rooms. */
    paint(painter, place,
          colour_mix(schematic_room_colour(painter->level->rooms[tile]), RGB(terrain_symbol(entry)->colour),
                     0.6F));
}

static void paint_content(const Painter *painter, Point at)
{
    const Entity *entity = level_entity(painter->level, id_at(painter->level, painter->level->content, at));
    if (!entity)
        return;
    const Colour colours[] = {
        [ENTITY_MONSTER] = RGB(0xff4a40), [ENTITY_BOSS] = RGB(0xff4a40), [ENTITY_KEY] = COLOUR_GOLD,
        [ENTITY_ORB] = COLOUR_WHITE,      [ENTITY_ITEM] = COLOUR_GOOD,   [ENTITY_TRAP] = COLOUR_INK,
        [ENTITY_TREASURE] = COLOUR_GOOD,  [ENTITY_SHOP] = COLOUR_MOVE};
    static const char *const pictures[][2] = {
        [ENTITY_MONSTER] = {"monsters", "goblin"}, [ENTITY_BOSS] = {"icons", "skull"},
        [ENTITY_KEY] = {"items", "key-2"},         [ENTITY_ORB] = {"items", "orb"},
        [ENTITY_ITEM] = {"items", "potion"},       [ENTITY_TRAP] = {"items", "trap"},
        [ENTITY_TREASURE] = {"items", "treasure"}, [ENTITY_SHOP] = {"items", "shop"}};
    Rect tile = viewport_tile(painter->port, at);
    bool is_major = entity->kind == ENTITY_BOSS || entity->kind == ENTITY_ORB;
    if (painter->canvas && tile.w >= 12)
        canvas_picture(painter->canvas, pictures[entity->kind][0], pictures[entity->kind][1], tile);
    else
        paint(painter, rect_inset(tile, is_major ? 0 : tile.w / 4), colours[entity->kind]);
}

static void paint_level(const Painter *painter)
{
    const Level *level = painter->level;
    paint_floors(painter);
    for (int tile = 0; tile < level_tile_count(level); tile++)
        paint_terrain(painter, tile);
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        if (!level->rooms[tile])
            continue;
        Point at = point_at_index(tile, level->width);
        if (painter->port.tile >= 3) {
            paint_edge(painter, at, EAST);
            paint_edge(painter, at, SOUTH);
        }
        if (level->content[tile])
            paint_content(painter, at);
    }
}

void schematic_draw(Canvas *canvas, const Level *level, Viewport port)
{
    paint_level(&(Painter){canvas, NULL, level, port});
}

void schematic_draw_thumbnail(Canvas *canvas, const Level *level, uint64_t key, Rect area)
{
    int tile = int_max(int_min(area.w / level->width, area.h / level->height), 1);
    key = hash_add(hash_text(key, "thumbnail"), (uint64_t)tile);
    const CachedTexture *cached = texture_cache_find(&canvas->cache, key);
    if (!cached) {
        SDL_Surface *surface = SDL_CreateRGBSurfaceWithFormat(0, level->width * tile, level->height * tile,
                                                              32, SDL_PIXELFORMAT_ARGB8888);
        if (surface)
            paint_level(&(Painter){NULL, surface, level, {.tile = tile}});
        cached = texture_cache_add(&canvas->cache, key, canvas->renderer, surface);
    }
    int span =
        int_min(int_min(area.w * level->height, area.h * level->width), tile * level_tile_count(level));
    Rect place = rect_around(rect_middle(area), span / level->height, span / level->width);
    if (cached->texture)
        SDL_RenderCopy(canvas->renderer, cached->texture, NULL, &place);
}
