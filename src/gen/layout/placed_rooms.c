#include "gen/layout/placed_rooms.h"

#include "gen/placement/infill.h"
#include "gen/placement/placed_level.h"
#include "gen/placement/search.h"
#include "gen/preview.h"

typedef struct {
    int rooms, events, distance_limit, event_distance;
    int secret_rooms, shops;
    int population, generations;
    char templates[PARAMETER_FILE_SIZE], weights[PARAMETER_FILE_SIZE];
} Settings;

static const Parameter PARAMETERS[] = {
    {PARAMETER(Settings, rooms), PARAMETER_WHOLE, 8, 100, 21,
     "Exactly this many, besides secret rooms and shops"},
    {PARAMETER(Settings, events), PARAMETER_WHOLE, 2, MOST_EVENTS, 3,
     "Event rooms: one for each key, and one for the orb"},
    {PARAMETER(Settings, distance_limit), PARAMETER_WHOLE, 100, 2000, 300,
     "Most floor tiles in the rooms on the way from a region's gate to any of its rooms"},
    {PARAMETER(Settings, event_distance), PARAMETER_WHOLE, 0, 1000, 135,
     "Fewest on the way to an event room, its own included"},
    {PARAMETER(Settings, secret_rooms), PARAMETER_WHOLE, 0, 8, 1,
     "Hidden rooms with treasure, where they fit"},
    {PARAMETER(Settings, shops), PARAMETER_WHOLE, 0, 4, 1, "Shops, where they fit"},
    {PARAMETER(Settings, population), PARAMETER_WHOLE, TOURNAMENT_SIZE, 1000, 80, "Trees in each generation"},
    {PARAMETER(Settings, generations), PARAMETER_WHOLE, 10, 10000, 750, "The budget of the search"},
    {PARAMETER(Settings, templates), PARAMETER_FILE, .help = "The room templates",
     .usual_file = TEMPLATES_FILE},
    {PARAMETER(Settings, weights), PARAMETER_FILE, .help = "The fitness model",
     .usual_file = "placement/citadel.json"},
    {0},
};

/* An event room, a room before it and one behind; and the floor of a small room, to promise by. */
enum { ROOMS_PER_EVENT = 4, LEAST_MEAN_AREA = 16, LEAST_LEEWAY = 20 };
/* Around pinned rooms the search gets this fraction of the budget. */
enum { INFILL_THRIFT = 2 };

static void show_generation(PlacementSearch *placement_search, int generation, int last, Draft *draft)
{
    if (preview_generation_due(draft, generation, last))
        preview_fitness(draft, "Evolving the tree of rooms", placement_search_sketch_best(placement_search),
                        generation, tournaments_best_fitness(placement_search->search));
}

static bool run(const void *stage_settings, Draft *draft, Error *error)
{
    const Settings *settings = stage_settings;
    PlacementLimits placement_limits = {settings->rooms,          settings->events, settings->distance_limit,
                                        settings->event_distance, SPREAD_REGIONS,   .ends_in_lair = true};
    Random stream = {random_next(&draft->random)};
    PlacementSearch *placement_search =
        placement_search_new(draft->loaded, &placement_limits, NULL, settings->population, 1, stream);
    for (int done = 0; done < settings->generations && draft_report(draft, done, settings->generations);
         done++) {
        show_generation(placement_search, done, settings->generations, draft);
        tournaments_step(placement_search->search);
    }
    show_generation(placement_search, settings->generations, settings->generations, draft);
    if (!draft->cancelled)
        draft->level = placed_level_build(
            placement_search_build_best(placement_search), draft->loaded, &placement_limits,
            (ExtraRooms){settings->secret_rooms, settings->shops}, &draft->random);
    placement_search_free(placement_search);
    return draft->level || error_set(error,
                                     "events: found no map of %d rooms with %d event rooms; lower events or "
                                     "event_distance, or raise distance_limit, population or generations",
                                     settings->rooms, settings->events);
}

static bool run_around(const void *stage_settings, Draft *draft, Error *error)
{
    const Settings *settings = stage_settings;
    InfillWishes wishes = {settings->rooms + settings->secret_rooms + settings->shops, settings->events,
                           settings->population * settings->generations / INFILL_THRIFT};
    return infill_build(draft->loaded, wishes, draft, error);
}

static bool check(const void *stage_settings, LayoutSize *layout_size, Error *error)
{
    const Settings *settings = stage_settings;
    *layout_size = (LayoutSize){settings->rooms, settings->rooms * LEAST_MEAN_AREA};
    if (settings->event_distance + LEAST_LEEWAY > settings->distance_limit)
        return error_set(error, "event_distance: %d must be at least %d below distance_limit, which is %d",
                         settings->event_distance, LEAST_LEEWAY, settings->distance_limit);
    return settings->rooms >= ROOMS_PER_EVENT * settings->events ||
           error_set(error, "events: %d need at least %d rooms, but rooms is %d; lower events or raise rooms",
                     settings->events, ROOMS_PER_EVENT * settings->events, settings->rooms);
}

static void *load(const void *stage_settings, DataFolders data, Error *error)
{
    const Settings *settings = stage_settings;
    return placement_model_load(data, settings->templates, settings->weights, error);
}

static void unload(void *loaded)
{
    placement_model_free(loaded);
}

const Stage PLACED_ROOMS = {
    .kind = STAGE_LAYOUT,
    .name = "placed-rooms",
    .about = "An evolved tree of room templates, in regions that great halls gate.",
    .activity = "Raising the citadel",
    .parameters = PARAMETERS,
    .settings_size = sizeof(Settings),
    .builds_structure = true,
    .check = check,
    .run = run,
    .run_around = run_around,
    .load = load,
    .unload = unload,
};
