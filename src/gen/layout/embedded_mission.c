#include "gen/layout/embedded_mission.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "gen/mission/contents.h"
#include "gen/mission/mission.h"
#include "gen/mission/shortcuts.h"
#include "gen/preview.h"
#include "gen/preview_steps.h"

typedef struct {
    char grammar[PARAMETER_FILE_SIZE];
    char templates[PARAMETER_FILE_SIZE];
    int most_tasks, layouts, loops, boss_gap;
} Settings;

enum { HIGHEST_TIER = 6, TILES_PER_ROOM = 26, USUAL_ROOMS = 22 };
/* A layout is judged by the tiles of the screen-shaped frame that holds it, less this for each room spared.
 */
enum { SHORTCUT_WORTH = 90 };

static const Parameter PARAMETERS[] = {
    {PARAMETER(Settings, grammar), PARAMETER_FILE, .usual_file = USUAL_GRAMMAR,
     .help = "The alphabet, its rooms, and the rules"},
    {PARAMETER(Settings, templates), PARAMETER_FILE, .usual_file = TEMPLATES_FILE,
     .help = "The room templates"},
    {PARAMETER(Settings, most_tasks), PARAMETER_WHOLE, 2, MOST_TASKS, 40,
     "No rule may grow the mission beyond this"},
    {PARAMETER(Settings, layouts), PARAMETER_WHOLE, 1, 1000, 100,
     "Embeddings tried; the most compact, with the best loops, is kept"},
    {PARAMETER(Settings, loops), PARAMETER_WHOLE, 0, MOST_SHORTCUTS, 3,
     "Most doors added where they bypass no requirement"},
    {PARAMETER(Settings, boss_gap), PARAMETER_WHOLE, 0, HIGHEST_TIER - 1, 1,
     "How far below the depth the tier of a mission's boss is"},
    {0},
};

typedef struct {
    Grammar *grammar;
    Templates *library;
} Files;

/* One embedding, with its doors hung. */
typedef struct {
    RoomPlan room_plan;
    Embedding embedding;
    Level *level;
    int cost;
} Layout;

static void hang_doors(Layout *layout)
{
    const RoomPlan *room_plan = &layout->room_plan;
    for (int stop = 1; stop < room_plan->stop_count; stop++) {
        const Passage *passage = &room_plan->passages[stop - 1];
        stamp_door(layout->level,
                   placement_door(&layout->embedding.rooms[stop], layout->embedding.entrances[stop]),
                   passage->kind, passage->key == NO_LOCK ? NULL : room_plan->keys[passage->key].name);
    }
}

static int frame_cost(const Level *level)
{
    int frame_height = int_max(level->height, 2 * level->width / 3);
    return (level_tile_count(level) + 3 * frame_height * frame_height / 2) / 2;
}

/* Leaves the best in `best`, which starts without a level. */
static bool choose_layout(const Settings *settings, const RoomPlan *room_plan, Draft *draft, Layout *best,
                          Error *error)
{
    const Files *files = draft->loaded;
    Layout *trial = memory_new(1, sizeof *trial);
    for (int i = 0; i < settings->layouts && draft_report(draft, i, settings->layouts); i++) {
        if (!embedding_find(room_plan, files->library, &draft->random, &trial->embedding, error))
            continue;
        trial->room_plan = *room_plan;
        trial->level = placements_stamp(trial->embedding.rooms, room_plan->stop_count);
        hang_doors(trial);
        int spared =
            shortcuts_add(&trial->room_plan, trial->level, settings->loops, draft, i, settings->layouts);
        trial->cost = frame_cost(trial->level) - SHORTCUT_WORTH * spared;
        bool is_better = !best->level || trial->cost < best->cost;
        if (is_better) {
            level_free(best->level);
            *best = *trial;
        } else {
            level_free(trial->level);
        }
        if (is_better ? preview_wanted(draft) : preview_due(draft, i, settings->layouts))
            preview_fitness(draft, "Seeking a compact plan with good loops", level_clone(best->level), i,
                            -best->cost);
    }
    free(trial);
    return best->level && !draft->cancelled;
}

static void record_mission(const RoomPlan *room_plan, const Mission *mission, Level *level)
{
    cJSON *record = mission_to_json(room_plan->grammar, mission);
    int task = 0;
    for (cJSON *node = cJSON_GetObjectItem(record, "nodes")->child; node; node = node->next)
        cJSON_AddNumberToObject(node, "room", room_plan->stop_of[task++] + 1);
    level->extra = cJSON_CreateObject();
    cJSON_AddItemToObject(level->extra, "mission", record);
}

static bool run(const void *stage_settings, Draft *draft, Error *error)
{
    const Settings *settings = stage_settings;
    const Files *files = draft->loaded;
    Mission mission;
    RoomPlan *room_plan = memory_new(1, sizeof *room_plan);
    Layout *best = memory_new(1, sizeof *best);
    int boss_tier = int_clamp(draft->depth - settings->boss_gap, 1, HIGHEST_TIER);
    bool built =
        mission_grow(files->grammar, settings->most_tasks, &draft->random, &mission, error) &&
        room_plan_plan(files->grammar, &mission.graph, room_plan, error) &&
        choose_layout(settings, room_plan, draft, best, error) &&
        mission_place_contents(room_plan, &best->embedding, boss_tier, &draft->random, best->level, error);
    draft->level = best->level;
    if (built) {
        record_mission(room_plan, &mission, draft->level);
        preview_rooms(draft, "Building the rooms, task by task");
    }
    free(best);
    free(room_plan);
    return built;
}

static bool check(const void *stage_settings, LayoutSize *layout_size, Error *error)
{
    const Settings *settings = stage_settings;
    (void)error;
    int rooms = int_min(settings->most_tasks, USUAL_ROOMS);
    *layout_size = (LayoutSize){rooms, rooms * TILES_PER_ROOM};
    return true;
}

static void unload(void *loaded)
{
    Files *files = loaded;
    if (!files)
        return;
    free(files->grammar);
    free(files->library);
    free(files);
}

static bool read_files(const Settings *settings, DataFolders data, Files *files, Error *error)
{
    files->library = templates_load(data, settings->templates, error);
    files->grammar = files->library ? grammar_load(data, settings->grammar, error) : NULL;
    return files->grammar && (embedding_accepts(files->grammar, files->library, error) ||
                              error_locate(error, "%s", settings->grammar));
}

static void *load(const void *settings, DataFolders data, Error *error)
{
    Files *files = memory_new(1, sizeof *files);
    if (read_files(settings, data, files, error))
        return files;
    unload(files);
    return NULL;
}

const Stage EMBEDDED_MISSION = {
    .kind = STAGE_LAYOUT,
    .name = "mission",
    .about = "A grammar writes a mission of keys, locks and secrets, and rooms are built to enforce it.",
    .activity = "Plotting a quest",
    .parameters = PARAMETERS,
    .settings_size = sizeof(Settings),
    .builds_structure = true,
    .check = check,
    .run = run,
    .load = load,
    .unload = unload,
};
