#include "render/tilemap/areas.h"

#include "base/file.h"
#include "base/schema.h"
#include "base/text.h"

#include <string.h>

enum { AREAS_VERSION = 1 };

static const Field LAYER[] = {
    {FIELD(AreaLayer, inset), INT_FROM(-8, 12), SPARSE},
    {FIELD(AreaLayer, drop), INT_FROM(0, LONGEST_DROP), SPARSE},
    {FIELD(AreaLayer, colour), .kind = FIELD_TEXT, SPARSE},
    {FIELD(AreaLayer, picture), .kind = FIELD_TEXT, SPARSE},
    {FIELD(AreaLayer, opacity), INT_FROM(1, 100)},
    {0},
};

static const Field AREA[] = {
    {FIELD(Area, id), .kind = FIELD_TEXT},
    {FIELD(Area, waviness), INT_FROM(0, 6)},
    {FIELD(Area, roughness), INT_FROM(0, 6)},
    {FIELD_LIST(Area, layers, layer_count), OBJECT_OF(LAYER)},
    {PICTURES_FIELD(Area, marks)},
    {0},
};

static const Field AREAS_FILE[] = {
    {FIELD_LIST(Areas, areas, count), OBJECT_OF(AREA)},
    {PICTURES_FIELD(Areas, hidden_ornaments)},
    {PICTURES_FIELD(Areas, faint_ornaments)},
    {0},
};

static bool check_layer(const AreaLayer *layer, Error *error)
{
    if (!layer->colour[0] == !layer->picture[0])
        return error_set(error, "give either a colour or a picture");
    return layer->picture[0] || colour_code_check(layer->colour, error) || error_locate(error, "colour");
}

static bool check_areas(const Areas *areas, Error *error)
{
    for (int i = 0; i < areas->count; i++) {
        const Area *area = &areas->areas[i];
        if (areas_find(areas, area->id) != area)
            return error_set(error, "areas: the id \"%s\" is used twice", area->id);
        for (int layer = 0; layer < area->layer_count; layer++)
            if (!check_layer(&area->layers[layer], error))
                return error_locate(error, "areas: entry %d: layers: entry %d", i + 1, layer + 1);
    }
    return true;
}

bool areas_load(const char *assets, Areas *areas, Error *error)
{
    memset(areas, 0, sizeof *areas);
    Path path = path_join(assets, "terrain/areas.json");
    cJSON *document = json_load(path.text, error);
    if (!document)
        return false;
    bool read = schema_read_document(AREAS_FILE, document, "evodelve-areas", AREAS_VERSION, areas, error) &&
                check_areas(areas, error);
    cJSON_Delete(document);
    return read || error_locate(error, "%s", path.text);
}

const Area *areas_find(const Areas *areas, const char *id)
{
    for (int i = 0; i < areas->count; i++)
        if (text_same_name(areas->areas[i].id, id))
            return &areas->areas[i];
    return NULL;
}
