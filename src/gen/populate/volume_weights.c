#include "gen/populate/volume_weights.h"

#include "base/memory.h"
#include "base/schema.h"
#include "gen/parameter.h"

#include <stdlib.h>

enum { NEWEST_VERSION = 1, HEAVIEST = 10 * VOLUME_FULL_WEIGHT };

static const Field ROOM[] = {
    {FIELD(VolumeWeights, guard), INT_FROM(-HEAVIEST, HEAVIEST)},
    {FIELD(VolumeWeights, block), INT_FROM(-HEAVIEST, HEAVIEST)},
    {FIELD(VolumeWeights, patrol), INT_FROM(-HEAVIEST, HEAVIEST)},
    {FIELD(VolumeWeights, trap), INT_FROM(0, HEAVIEST)},
    {FIELD(VolumeWeights, density), INT_FROM(0, HEAVIEST)},
    {FIELD(VolumeWeights, least), INT_FROM(0, VOLUME_MOST_OBJECTS)},
    {FIELD(VolumeWeights, most), INT_FROM(0, VOLUME_MOST_OBJECTS)},
    {0},
};

static const Field KINDS[] = {
    {FIELD(EncounterWeights, treasure), OBJECT_OF(ROOM)}, {FIELD(EncounterWeights, narrow), OBJECT_OF(ROOM)},
    {FIELD(EncounterWeights, trunk), OBJECT_OF(ROOM)},    {FIELD(EncounterWeights, hall), OBJECT_OF(ROOM)},
    {FIELD(EncounterWeights, lair), OBJECT_OF(ROOM)},     {0},
};

static bool range_is_sound(const VolumeWeights *room, const char *name, Error *error)
{
    return room->least <= room->most ||
           error_set(error, "%s: least: %d is above most, which is %d", name, room->least, room->most);
}

bool encounter_weights_from_json(const cJSON *document, EncounterWeights *weights, Error *error)
{
    return schema_read_document(KINDS, document, ENCOUNTERS_FORMAT, NEWEST_VERSION, weights, error) &&
           range_is_sound(&weights->treasure, "treasure", error) &&
           range_is_sound(&weights->narrow, "narrow", error) &&
           range_is_sound(&weights->trunk, "trunk", error) && range_is_sound(&weights->hall, "hall", error) &&
           range_is_sound(&weights->lair, "lair", error);
}

EncounterWeights *encounter_weights_load(DataFolders data, const char *file, Error *error)
{
    Path path = parameter_find_file(data, file);
    cJSON *document = json_load(path.text, error);
    EncounterWeights weights = {0};
    bool sound = document && (encounter_weights_from_json(document, &weights, error) ||
                              error_locate(error, "%s", path.text));
    cJSON_Delete(document);
    if (sound)
        return memory_clone(&weights, 1, sizeof weights);
    error_locate(error, "weights");
    return NULL;
}
