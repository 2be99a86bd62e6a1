#include "gen/experiment/placements.h"

#include "base/memory.h"
#include "gen/placement/search.h"

typedef struct {
    int rooms, events, distance_limit, event_distance;
    Spread spread;
    int frozen_rooms, population, generations;
    char templates[PARAMETER_FILE_SIZE], weights[PARAMETER_FILE_SIZE];
} Settings;

static const char *const SPREAD_NAMES[] = {"central", "dispersed", "regions", NULL};

static const Parameter PARAMETERS[] = {
    {PARAMETER(Settings, rooms), PARAMETER_WHOLE, 2, TREE_MOST_ROOMS, 500, "The most rooms"},
    {PARAMETER(Settings, events), PARAMETER_WHOLE, 0, MOST_EVENTS, 3, "The most event rooms"},
    {PARAMETER(Settings, distance_limit), PARAMETER_WHOLE, 20, 10000, 250,
     "Most floor tiles in the rooms on the way to any room"},
    {PARAMETER(Settings, event_distance), PARAMETER_WHOLE, 0, 10000, 200,
     "Fewest on the way to an event room that is rewarded"},
    {PARAMETER(Settings, spread), PARAMETER_CHOICE, SPREAD_CENTRAL, SPREAD_REGIONS, SPREAD_CENTRAL,
     "Whether event rooms end the map, anchor clusters or gate regions", SPREAD_NAMES},
    {PARAMETER(Settings, frozen_rooms), PARAMETER_WHOLE, 0, TREE_MOST_ROOMS, 0,
     "Of a core that is evolved first, and then frozen; 0 for none"},
    {PARAMETER(Settings, population), PARAMETER_WHOLE, TOURNAMENT_SIZE, 2000, 480,
     "Trees in each generation"},
    {PARAMETER(Settings, generations), PARAMETER_WHOLE, 0, 100000, 2000, "The budget of the search"},
    {PARAMETER(Settings, templates), PARAMETER_FILE, .help = "The room templates",
     .usual_file = TEMPLATES_FILE},
    {PARAMETER(Settings, weights), PARAMETER_FILE, .help = "The fitness model",
     .usual_file = "placement/paper.json"},
    {0},
};

enum { SHADE_PLAIN, SHADE_HALLWAY, SHADE_EVENT, SHADE_FIRST_REGION, REGION_SHADES = 5 };

static cJSON *describe_room(const PlacedRoom *room)
{
    cJSON *entry = cJSON_CreateObject();
    cJSON_AddStringToObject(entry, "template", room->place.template->name);
    cJSON_AddStringToObject(entry, "kind", TEMPLATE_KIND_NAMES[room->role]);
    cJSON_AddNumberToObject(entry, "x", room->place.corner.x - OCCUPANCY_MIDDLE);
    cJSON_AddNumberToObject(entry, "y", room->place.corner.y - OCCUPANCY_MIDDLE);
    cJSON_AddNumberToObject(entry, "turn", room->place.turn);
    cJSON_AddNumberToObject(entry, "area", room->place.template->area);
    cJSON_AddNumberToObject(entry, "parent", room->parent);
    cJSON_AddNumberToObject(entry, "region", room->region);
    cJSON_AddNumberToObject(entry, "distance", room->distance);
    cJSON *links = cJSON_AddArrayToObject(entry, "links");
    for (int i = 0; i < room->link_count; i++)
        cJSON_AddItemToArray(links, cJSON_CreateNumber(room->links[i]));
    return entry;
}

static uint8_t shade_of(const PlacedMap *placed_map, const PlacedRoom *room)
{
    if (room->role == TEMPLATE_EVENT)
        return SHADE_EVENT;
    if (room->role == TEMPLATE_HALLWAY)
        return SHADE_HALLWAY;
    int earlier = 0;
    for (int i = 0; i < room->region; i++)
        earlier += placed_map->rooms[i].role == TEMPLATE_EVENT;
    return (uint8_t)(room->region ? SHADE_FIRST_REGION + earlier % REGION_SHADES : SHADE_PLAIN);
}

static void draw(const PlacedMap *placed_map, const char *name, Findings *findings)
{
    Placement *places = memory_new(placed_map->count, sizeof *places);
    for (int i = 0; i < placed_map->count; i++)
        places[i] = placed_map->rooms[i].place;
    Level *level = placements_stamp(places, placed_map->count);
    DiagramCell *cells = findings_add_diagram(findings, name, level->width, level->height);
    for (int tile = 0; tile < level_tile_count(level); tile++)
        if (level->rooms[tile])
            cells[tile] = (DiagramCell){level->rooms[tile],
                                        shade_of(placed_map, &placed_map->rooms[level->rooms[tile] - 1]), 0};
    for (int i = 0; i < placed_map->count; i++) {
        const PlacedRoom *room = &placed_map->rooms[i];
        for (int door = 0; door < room->place.template->door_count; door++)
            if (room->doors[door] >= 0)
                cells[point_index(placement_door(&places[i], door).tile, level->width)].mark = '+';
        if (i == 0 || room->role == TEMPLATE_EVENT)
            cells[point_index(placement_spot(&places[i]), level->width)].mark = i == 0 ? 'S' : 'E';
    }
    level_free(level);
    free(places);
}

static void report_best(PlacementSearch *placement_search, const char *name, Findings *findings)
{
    const PlacedMap *placed_map = placement_search_build_best(placement_search);
    cJSON *result = cJSON_AddObjectToObject(findings->results, name);
    cJSON_AddNumberToObject(result, "fitness", tournaments_best_fitness(placement_search->search));
    cJSON *rooms = cJSON_AddArrayToObject(result, "rooms");
    for (int i = 0; i < placed_map->count; i++)
        cJSON_AddItemToArray(rooms, describe_room(&placed_map->rooms[i]));
    draw(placed_map, name, findings);
    findings->evaluations += tournaments_evaluations(placement_search->search);
}

static PlacementSearch *evolve_core(const Settings *settings, const PlacementModel *model,
                                    PlacementLimits placement_limits, ExperimentRun *experiment_run)
{
    placement_limits.rooms = settings->frozen_rooms;
    placement_limits.events = 0;
    PlacementSearch *placement_search =
        placement_search_new(model, &placement_limits, NULL, settings->population, experiment_run->threads,
                             random_split(experiment_run->seed, "core", 0));
    for (int done = 0; done < settings->generations; done++)
        tournaments_step(placement_search->search);
    report_best(placement_search, "core", experiment_run->findings);
    return placement_search;
}

static void evolve(const Settings *settings, const PlacementModel *model, ExperimentRun *experiment_run)
{
    Findings *findings = experiment_run->findings;
    PlacementLimits placement_limits = {settings->rooms,          settings->events, settings->distance_limit,
                                        settings->event_distance, settings->spread, .ends_in_lair = false};
    PlacementSearch *core =
        settings->frozen_rooms ? evolve_core(settings, model, placement_limits, experiment_run) : NULL;
    PlacementSearch *placement_search =
        placement_search_new(model, &placement_limits, core ? core->best : NULL, settings->population,
                             experiment_run->threads, random_split(experiment_run->seed, "search", 0));
    if (core)
        placement_search_free(core);
    for (int done = 0; done <= settings->generations; done++) {
        if (done > 0)
            tournaments_step(placement_search->search);
        findings_plot(findings, "best", tournaments_best_fitness(placement_search->search));
        findings_plot(findings, "mean", tournaments_mean_fitness(placement_search->search));
        experiment_report(experiment_run, done, settings->generations);
    }
    findings->generations = settings->generations;
    report_best(placement_search, "best", findings);
    placement_search_free(placement_search);
}

static bool run(const void *experiment_settings, ExperimentRun *experiment_run, Error *error)
{
    const Settings *settings = experiment_settings;
    if (settings->frozen_rooms >= settings->rooms)
        return error_set(error, "frozen_rooms: %d must be below rooms, which is %d", settings->frozen_rooms,
                         settings->rooms);
    if (settings->spread != SPREAD_DISPERSED && settings->event_distance > settings->distance_limit)
        return error_set(error, "event_distance: %d is above distance_limit, which is %d",
                         settings->event_distance, settings->distance_limit);
    PlacementModel *model =
        placement_model_load(experiment_run->data, settings->templates, settings->weights, error);
    if (!model)
        return false;
    evolve(settings, model, experiment_run);
    placement_model_free(model);
    return true;
}

static const char *const ON_DEMAND[] = {"rooms=100", "generations=500", NULL};
static const char *const DISPERSED[] = {"spread=dispersed", NULL};
static const char *const REGIONS[] = {"spread=regions", NULL};

const Experiment PLACEMENT_IMPACT = {"placement-impact",
                                     "Evolve a tree of rooms until it fills the distance limit.",
                                     PARAMETERS,
                                     sizeof(Settings),
                                     NULL,
                                     run};
const Experiment PLACEMENT_ON_DEMAND = {"placement-on-demand",
                                        "Evolve a tree of 100 rooms on a small budget.",
                                        PARAMETERS,
                                        sizeof(Settings),
                                        ON_DEMAND,
                                        run};
const Experiment PLACEMENT_DISPERSED = {"placement-dispersed",
                                        "Evolve a tree of rooms in clusters around its event rooms.",
                                        PARAMETERS,
                                        sizeof(Settings),
                                        DISPERSED,
                                        run};
const Experiment PLACEMENT_REGIONS = {"placement-regions",
                                      "Evolve a tree of rooms in regions that event rooms gate.",
                                      PARAMETERS,
                                      sizeof(Settings),
                                      REGIONS,
                                      run};
