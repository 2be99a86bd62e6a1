#include "level/terrain_kinds.h"

#include "base/json.h"
#include "base/memory.h"
#include "base/text.h"

const TerrainSymbol TERRAIN_SYMBOLS[TERRAIN_SYMBOL_COUNT] = {
    {"grass", WALK_FREE, '"', 0xa8b545},     {"oil", WALK_FREE, 'o', 0x33283f},
    {"fire", WALK_HURTS, 'f', 0xff6a1f},     {"ash", WALK_FREE, ',', 0x605c5c},
    {"water", WALK_FREE, '~', 0x2f7fe0},     {"ice", WALK_FREE, '-', 0xb4ecf7},
    {"web", WALK_FREE, 'w', 0xdcd8d0},       {"rubble", WALK_FREE, ':', 0x9c8f7c},
    {"chasm", WALK_BLOCKED, '_', 0x050508},  {"pillar", WALK_BLOCKED, 'I', 0xc4c4cf},
    {"barrel", WALK_BLOCKED, '0', 0xb5482a}, {"brazier", WALK_BLOCKED, '&', 0xffb02e},
    {"rockfall", WALK_HURTS, 'R', 0xd9843b}, {"rune", WALK_HURTS, 'P', 0xfff0a0},
    {"blades", WALK_HURTS, 'X', 0xf0508c},   {"venom", WALK_HURTS, 'V', 0x45e04f},
    {"beam", WALK_HURTS, '+', 0xb070ff},     {"cage", WALK_BLOCKED, 'H', 0x7f8c99},
};

const TerrainSymbol *terrain_symbol(const TerrainEntry *entry)
{
    static const TerrainSymbol others[] = {
        {"other free terrain", WALK_FREE, ';', 0x8fa08f},
        {"other terrain that hurts", WALK_HURTS, '*', 0xe05050},
        {"other terrain that blocks", WALK_BLOCKED, '=', 0x7f8c99},
    };
    for (int i = 0; i < TERRAIN_SYMBOL_COUNT; i++)
        if (text_same_name(TERRAIN_SYMBOLS[i].id, entry->kind))
            return &TERRAIN_SYMBOLS[i];
    return &others[entry->walk];
}

static bool read_kind(const cJSON *row, TerrainKind *kind, Error *error)
{
    int walk = WALK_FREE;
    if (!json_read_text(cJSON_GetObjectItem(row, "id"), kind->id, sizeof kind->id, error))
        return error_locate(error, "id");
    if (!json_read_choice(cJSON_GetObjectItem(row, "walk"), WALK_NAMES, &walk, error))
        return error_locate(error, "walk");
    kind->walk = (TerrainWalk)walk;
    return true;
}

static bool read_kinds(const cJSON *rows, TerrainKinds *kinds, Error *error)
{
    if (!rows || !cJSON_IsArray(rows))
        return json_refuse(rows, "a list", error);
    for (const cJSON *row = rows->child; row; row = row->next) {
        if (kinds->count == LEVEL_MOST_TERRAIN_KINDS)
            return error_set(error, "there are more than %d kinds", LEVEL_MOST_TERRAIN_KINDS);
        if (!read_kind(row, &kinds->items[kinds->count++], error))
            return error_locate(error, "entry %d", kinds->count);
    }
    return true;
}

TerrainKinds *terrain_kinds_load(DataFolders data, Error *error)
{
    Path path = data_find(data, "terrain.json");
    cJSON *document = json_load(path.text, error);
    if (!document)
        return NULL;
    TerrainKinds *kinds = memory_new(1, sizeof *kinds);
    bool sound = json_expect_document(document, "evodelve-terrain", 1, error) &&
                 (read_kinds(cJSON_GetObjectItem(document, "terrain"), kinds, error) ||
                  error_locate(error, "terrain"));
    cJSON_Delete(document);
    if (sound)
        return kinds;
    free(kinds);
    error_locate(error, "%s", path.text);
    return NULL;
}

const TerrainKind *terrain_kinds_find(const TerrainKinds *kinds, const char *id)
{
    for (int i = 0; i < kinds->count; i++)
        if (text_same_name(kinds->items[i].id, id))
            return &kinds->items[i];
    return NULL;
}
