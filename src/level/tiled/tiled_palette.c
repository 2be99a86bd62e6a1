#include "level/tiled/tiled_palette.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "base/text.h"

#include <limits.h>
#include <string.h>

enum { SPARE_ROOMS = 24, STAMPED_DIFFICULTIES = 6, MANY_ROOMS = 1024 };

const char *const TILED_KEY_COLOURS[] = {"red", "blue", "gold", "green", "violet", "silver", NULL};

void tiled_palette_add(TiledPalette *palette, const Stamp *stamp)
{
    if (palette->stamp_count < TILED_MOST_STAMPS)
        palette->stamps[palette->stamp_count++] = *stamp;
}

static void add_each_colour(TiledPalette *palette, Stamp stamp)
{
    for (int i = 0; TILED_KEY_COLOURS[i]; i++) {
        text_print(stamp.key, sizeof stamp.key, "%s", TILED_KEY_COLOURS[i]);
        tiled_palette_add(palette, &stamp);
    }
    stamp.key[0] = '\0';
    tiled_palette_add(palette, &stamp);
}

static void add_doors(TiledPalette *palette, bool upright)
{
    for (DoorKind kind = DOOR_PLAIN; kind <= DOOR_SECRET; kind++)
        tiled_palette_add(palette, &(Stamp){.kind = DOOR_KIND_NAMES[kind], .upright = upright});
    tiled_palette_add(palette,
                      &(Stamp){.kind = DOOR_KIND_NAMES[DOOR_CRACKED], .key = "bomb", .upright = upright});
    add_each_colour(palette, (Stamp){.kind = DOOR_KIND_NAMES[DOOR_LOCKED], .upright = upright});
    tiled_palette_add(palette, &(Stamp){.kind = TILED_OPENING, .upright = upright});
}

static void add_entities(TiledPalette *palette)
{
    for (EntityKind kind = ENTITY_MONSTER; kind <= ENTITY_BOSS; kind++)
        for (int difficulty = 1; difficulty <= STAMPED_DIFFICULTIES; difficulty++)
            tiled_palette_add(palette, &(Stamp){.kind = ENTITY_KIND_NAMES[kind], .difficulty = difficulty});
    tiled_palette_add(palette, &(Stamp){.kind = TILED_START});
    for (EntityKind kind = ENTITY_ORB; kind <= ENTITY_SHOP; kind++)
        tiled_palette_add(palette, &(Stamp){.kind = ENTITY_KIND_NAMES[kind]});
    tiled_palette_add(palette, &(Stamp){.kind = ENTITY_KIND_NAMES[ENTITY_KEY], .key = "bomb"});
    add_each_colour(palette, (Stamp){.kind = ENTITY_KIND_NAMES[ENTITY_KEY]});
    tiled_palette_add(palette, &(Stamp){.kind = TILED_UNKNOWN});
}

static void list_rooms(TiledPalette *palette, const Level *level)
{
    bool *used = memory_new(UINT16_MAX + 1, sizeof *used);
    for (int i = 0; i < level_tile_count(level); i++)
        used[level->rooms[i]] = true;
    palette->rooms = memory_new(UINT16_MAX, sizeof *palette->rooms);
    int spares = 0;
    for (int32_t room = 1; room <= UINT16_MAX; room++)
        if (used[room] || spares++ < SPARE_ROOMS)
            palette->rooms[palette->room_count++] = room;
    free(used);
}

static void list_terrain(TiledPalette *palette, const Level *level)
{
    for (int i = 0; i < level->terrain_kind_count; i++)
        palette->terrain[palette->terrain_count++] = level->terrain_kinds[i];
    for (const TerrainSymbol *symbol = TERRAIN_SYMBOLS; symbol < TERRAIN_SYMBOLS + TERRAIN_SYMBOL_COUNT;
         symbol++) {
        bool is_listed = false;
        for (int i = 0; i < level->terrain_kind_count; i++)
            is_listed |= terrain_symbol(&level->terrain_kinds[i]) == symbol;
        if (is_listed)
            continue;
        TerrainEntry *entry = &palette->terrain[palette->terrain_count++];
        entry->walk = symbol->walk;
        text_print(entry->kind, sizeof entry->kind, "%s", symbol->id);
    }
}

TiledPalette *tiled_palette_new(const Level *level)
{
    TiledPalette *palette = memory_new(1, sizeof *palette);
    add_doors(palette, false);
    add_doors(palette, true);
    add_entities(palette);
    list_terrain(palette, level);
    list_rooms(palette, level);
    /* With every room id in use, the picture is still only about 4,096 pixels square. */
    bool crowded = palette->room_count > MANY_ROOMS;
    palette->tile_size = crowded ? 16 : 48;
    palette->columns = crowded ? 256 : 12;
    return palette;
}

void tiled_palette_free(TiledPalette *palette)
{
    free(palette->rooms);
    free(palette);
}

/* A stamp that names the wrong thing is worse than one that names nothing. */
static int likeness(const char *stamped, const char *wanted)
{
    if (!stamped[0])
        return 0;
    return strcmp(stamped, wanted) == 0 ? 4 : -4;
}

int tiled_palette_find(const TiledPalette *palette, const Stamp *wanted)
{
    int best = 0;
    int best_score = INT_MIN;
    for (int i = 0; i < palette->stamp_count; i++) {
        const Stamp *stamp = &palette->stamps[i];
        if (strcmp(stamp->kind, wanted->kind) != 0 || stamp->upright != wanted->upright)
            continue;
        int score = likeness(stamp->key, wanted->key) + likeness(stamp->species, wanted->species) +
                    likeness(stamp->item, wanted->item) +
                    (stamp->difficulty == int_min(wanted->difficulty, STAMPED_DIFFICULTIES));
        if (score > best_score) {
            best = i;
            best_score = score;
        }
    }
    return best;
}

static int rows_for(const TiledPalette *palette, int tiles)
{
    return (tiles + palette->columns - 1) / palette->columns;
}

static int compare_rooms(const void *a, const void *b)
{
    return int_order(*(const int32_t *)a, *(const int32_t *)b);
}

int tiled_palette_tile_of_room(const TiledPalette *palette, int32_t room)
{
    const int32_t *found = bsearch(&room, palette->rooms, palette->room_count, sizeof room, compare_rooms);
    return (rows_for(palette, palette->stamp_count) + rows_for(palette, palette->terrain_count)) *
               palette->columns +
           (int)(found - palette->rooms);
}

int tiled_palette_tile_of_terrain(const TiledPalette *palette, int index)
{
    return rows_for(palette, palette->stamp_count) * palette->columns + index;
}

int tiled_palette_rows(const TiledPalette *palette)
{
    return rows_for(palette, palette->stamp_count) + rows_for(palette, palette->terrain_count) +
           rows_for(palette, palette->room_count);
}
