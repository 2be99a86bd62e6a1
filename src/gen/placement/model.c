#include "gen/placement/model.h"

#include "base/memory.h"
#include "base/schema.h"
#include "gen/parameter.h"

enum { HEAVIEST = 10000 };

static const Field ODDS[] = {
    {FIELD(TileOdds, normal), INT_FROM(1, HEAVIEST)},
    {FIELD(TileOdds, hallway), INT_FROM(0, HEAVIEST)},
    {FIELD(TileOdds, event), INT_FROM(1, HEAVIEST)},
    {FIELD(TileOdds, nothing), INT_FROM(0, HEAVIEST)},
    {0},
};

#define WEIGHT(member) FIELD(PlacementWeights, member), INT_FROM(0, HEAVIEST)

static const Field WEIGHTS[] = {
    {FIELD(PlacementWeights, odds), OBJECT_OF(ODDS)},
    {FIELD_LIST(PlacementWeights, hallway_rewards, hallway_reward_count), INT_FROM(0, HEAVIEST)},
    {WEIGHT(hallway_room_cost)},
    {WEIGHT(cluster_reward)},
    {WEIGHT(event_reward)},
    {WEIGHT(variety_reward)},
    {WEIGHT(variety_uses)},
    {WEIGHT(behind_reward)},
    {WEIGHT(behind_rooms)},
    {WEIGHT(idle_event_cost)},
    {WEIGHT(room_reward), SPARSE},
    {WEIGHT(loop_reward), SPARSE},
    {WEIGHT(rooms_per_loop), SPARSE},
    {WEIGHT(shortcut_reward), SPARSE},
    {WEIGHT(detour_reward), SPARSE},
    {WEIGHT(inner_lair_reward), SPARSE},
    {WEIGHT(event_variety_reward), SPARSE},
    {WEIGHT(route_reward), SPARSE},
    {WEIGHT(room_area), SPARSE},
    {WEIGHT(area_cost), SPARSE},
    {WEIGHT(sprawl_cost), SPARSE},
    {0},
};

bool placement_weights_from_json(const cJSON *document, PlacementWeights *weights, Error *error)
{
    *weights = (PlacementWeights){0};
    return schema_read_document(WEIGHTS, document, PLACEMENT_FORMAT, 1, weights, error) &&
           (weights->hallway_reward_count > 0 || error_set(error, "hallway_rewards: the list is empty"));
}

static bool load_weights(PlacementModel *model, DataFolders data, const char *file, Error *error)
{
    Path path = parameter_find_file(data, file);
    cJSON *document = json_load(path.text, error);
    bool loaded = document && (placement_weights_from_json(document, &model->weights, error) ||
                               error_locate(error, "%s", path.text));
    cJSON_Delete(document);
    return loaded;
}

static bool load_templates(PlacementModel *model, DataFolders data, const char *file, Error *error)
{
    model->library = templates_load(data, file, error);
    if (!model->library)
        return false;
    for (int i = 0; i < model->library->count; i++) {
        const Template *template = &model->library->items[i];
        int roles = 0;
        for (TemplateKind kind = TEMPLATE_NORMAL; kind < TEMPLATE_KIND_COUNT; kind++)
            if (template_is(template, kind)) {
                model->members[kind][model->member_counts[kind]++] = (uint8_t)i;
                roles += kind <= TEMPLATE_EVENT;
            }
        if (roles > 1)
            return error_set(error, "%s: template \"%s\" may be only one of normal, hallway and event", file,
                             template->name);
    }
    for (TemplateKind kind = TEMPLATE_NORMAL; kind <= TEMPLATE_ENTRANCE; kind++)
        if (model->member_counts[kind] == 0)
            return error_set(error, "%s has none of the kind \"%s\"", file, TEMPLATE_KIND_NAMES[kind]);
    return true;
}

PlacementModel *placement_model_load(DataFolders data, const char *templates, const char *weights,
                                     Error *error)
{
    PlacementModel *model = memory_new(1, sizeof *model);
    if (load_templates(model, data, templates, error) && load_weights(model, data, weights, error))
        return model;
    placement_model_free(model);
    return NULL;
}

void placement_model_free(PlacementModel *model)
{
    if (model)
        free(model->library);
    free(model);
}
