/* Everything on an edge that is not plain wall. Each kind has a picture for either way that an edge runs. */
#include "render/tilemap/chunk_painter.h"

#include "base/text.h"

/* In 64ths of a tile. */
enum { DOOR_SPAN = 96, POST_SPAN = 48, LOCK_SPAN = 38, LOCK_RISE = 3 };

/* Doors are what a player looks for on the remembered map, so they fade less than their walls. */
enum { DOOR_DIMNESS = FULLY_DIM * 2 / 5, SMALLEST_LOCK = 18 /* pixels */ };

typedef struct {
    const char *name;
    const char *post; /* at both ends; or NULL */
    int dimness;      /* when remembered */
} DoorArt;

static const DoorArt DOOR_ART[] = {
    [SIDE_ARCH] = {"arch", "column", FULLY_DIM * 3 / 4},
    [SIDE_DOOR] = {"open", "post-open", DOOR_DIMNESS},
    [SIDE_SECRET] = {"secret", "post-secret", DOOR_DIMNESS},
    [SIDE_LOCKED] = {"locked", "post-locked", DOOR_DIMNESS},
    [SIDE_UNLOCKED] = {"unlocked", "post-open", DOOR_DIMNESS},
    [SIDE_CRACKED] = {"cracked", NULL, DOOR_DIMNESS},
    [SIDE_BREACHED] = {"breached", NULL, FULLY_DIM * 3 / 4},
};

typedef enum { PART_DOOR, PART_POSTS, PART_LOCK, PART_COUNT } Part;

static void paint_lock(const ChunkPainter *painter, Sheet sheet, Edge edge)
{
    char style[8];
    text_print(style, sizeof style, "%d", edge.key_style);
    /* Zoomed out, the lock grows to as much as a whole tile, so that its emblem can still be told. */
    int span = SDL_clamp(SMALLEST_LOCK * 64 / painter->tile, LOCK_SPAN, 64);
    SDL_Point middle = chunk_painter_edge_middle(painter, edge);
    middle.y -= chunk_painter_length(painter, LOCK_RISE);
    sheet_stamp(sheet, tilemap_art_sprite(painter->art, "items", "lock-", style, span), middle);
}

static void paint_part(const ChunkPainter *painter, Edge edge, Part part)
{
    const DoorArt *door = &DOOR_ART[edge.side];
    if (!door->name)
        return;
    Sheet sheet = sheet_dimmed(painter->sheet, edge.sight == SIGHT_LIT ? 0 : door->dimness);
    if (part == PART_DOOR) {
        const char *ending = edge.across ? "-across" : "-down";
        sheet_stamp(sheet, tilemap_art_sprite(painter->art, "terrain/doors", door->name, ending, DOOR_SPAN),
                    chunk_painter_edge_middle(painter, edge));
    } else if (part == PART_POSTS && door->post) {
        Sprite post = tilemap_art_sprite(painter->art, "terrain/doors", door->post, "", POST_SPAN);
        sheet_stamp(sheet, post, chunk_painter_corner(painter, edge.at));
        sheet_stamp(sheet, post,
                    chunk_painter_corner(painter, point_step(edge.at, edge.across ? EAST : SOUTH)));
    } else if (part == PART_LOCK && edge.side == SIDE_LOCKED) {
        paint_lock(painter, sheet_dimmed(sheet, sheet.dimness / 2), edge);
    }
}

void chunk_paint_doors(const ChunkPainter *painter)
{
    Rect near = rect_inset(painter->tiles, -1);
    for (Part part = PART_DOOR; part < PART_COUNT; part++)
        for (int y = near.y; y < near.y + near.h; y++)
            for (int x = near.x; x < near.x + near.w; x++) {
                paint_part(painter, chunk_painter_edge(painter, (Point){x, y}, NORTH), part);
                paint_part(painter, chunk_painter_edge(painter, (Point){x, y}, WEST), part);
            }
}
