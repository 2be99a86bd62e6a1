#include "workbench/workbench.h"

#include "base/memory.h"

#include "game/rules/rules_file.h"
#include "workbench/edit.h"

enum { SEED_RANGE = 1000000 }; /* short enough to read out */
static const float PATIENCE = 0.45F;
static const float SECONDS_BETWEEN_LOOKS = 0.4F;

Workbench *workbench_new(DataFolders data, const char *recipe, uint64_t seed, Error *error)
{
    Workbench *workbench = memory_new(1, sizeof *workbench);
    *workbench = (Workbench){.data = data, .seed = seed, .depth = 1};
    if (rules_load(data, &workbench->rules, error) && workbench_load_recipe(workbench, recipe, error))
        workbench->worker = worker_new(job_result_free, error);
    if (workbench->worker)
        return workbench;
    workbench_free(workbench);
    return NULL;
}

void workbench_free(Workbench *workbench)
{
    if (!workbench)
        return;
    worker_free(workbench->worker);
    recipe_free(workbench->recipe);
    level_history_free(&workbench->level_history);
    shown_level_free(workbench->shown);
    live_preview_clear(&workbench->live_preview);
    gallery_copy_free(&workbench->gallery_copy);
    data_watch_free(&workbench->watch);
    cJSON_Delete(workbench->origin.recipe);
    free(workbench->tally.deaths_at);
    free(workbench->pin_tiles);
    free(workbench);
}

static void assign(Workbench *workbench, Work work, Job job)
{
    worker_assign(workbench->worker, job);
    if (workbench->is_evolving && workbench->work != WORK_NONE)
        workbench_show(workbench, NULL);
    workbench->work = work;
    workbench->is_evolving = false;
    workbench->has_request = false;
    workbench->seconds_worked = 0;
    workbench->trouble.message[0] = '\0';
}

void workbench_cancel(Workbench *workbench)
{
    assign(workbench, WORK_NONE, (Job){0});
}

static JobRequest request_of(const Workbench *workbench, const HistoryEntry *entry)
{
    return (JobRequest){&workbench->rules,
                        workbench->recipe,
                        workbench->seed,
                        workbench->depth,
                        {.level = entry ? history_entry_level(entry) : NULL}};
}

/* Rooms may be numbered anew, so pins are remembered by place. */
static void note_pins(Workbench *workbench, const HistoryEntry *entry, int *pinned)
{
    const Level *level = history_entry_level(entry);
    for (int i = 0; i < entry->pinned_count; i++) {
        int tile = 0;
        while (tile < level_tile_count(level) && level->rooms[tile] != entry->pinned[i])
            tile++;
        if (tile == level_tile_count(level))
            continue; /* painted over */
        pinned[workbench->pin_count] = entry->pinned[i];
        workbench->pin_tiles[workbench->pin_count++] = point_at_index(tile, level->width);
    }
}

static void serve_request(Workbench *workbench)
{
    const HistoryEntry *entry = level_history_entry(&workbench->level_history);
    int *pinned = memory_new(entry ? entry->pinned_count : 0, sizeof *pinned);
    free(workbench->pin_tiles);
    workbench->pin_tiles = memory_new(entry ? entry->pinned_count : 0, sizeof *workbench->pin_tiles);
    workbench->pin_count = 0;
    if (entry)
        note_pins(workbench, entry, pinned);

    PendingRequest request = workbench->granted = workbench->request;
    bool is_fresh = request.first == STAGE_LAYOUT && workbench->pin_count == 0;
    Level *earlier = entry && !is_fresh ? level_clone(history_entry_level(entry)) : NULL;
    for (int i = 0; i < workbench->pin_count; i++)
        shown_level_name_contents(workbench->shown, earlier, pinned[i]);
    JobRequest job = request_of(workbench, NULL);
    job.kept_parts = (KeptParts){earlier, request.first, pinned, workbench->pin_count};
    cJSON_Delete(workbench->origin.recipe);
    workbench->origin = (LevelOrigin){recipe_to_json(workbench->recipe), workbench->seed, workbench->depth};
    if (request.is_watched)
        live_preview_clear(&workbench->live_preview);
    assign(workbench, request.is_watched ? WORK_WATCHED_LEVEL : WORK_LEVEL,
           job_generate(&job, request.is_watched));
    level_free(earlier);
    free(pinned);
}

static void serve_request_if_due(Workbench *workbench)
{
    if (workbench->has_request && (workbench->work != WORK_LEVEL || workbench->seconds_worked > PATIENCE))
        serve_request(workbench);
}

void workbench_request(Workbench *workbench, PendingRequest request)
{
    /* What it replaces may have changed an earlier stage. */
    bool is_making = workbench->work == WORK_LEVEL || workbench->work == WORK_WATCHED_LEVEL;
    if (is_making && workbench->request.first < request.first)
        request.first = workbench->request.first;
    workbench->request = request;
    workbench->has_request = true;
    serve_request_if_due(workbench);
}

void workbench_regenerate(Workbench *workbench, PendingRequest request)
{
    workbench->seed = hash_add(workbench->seed, ++workbench->rolls) % SEED_RANGE;
    workbench_request(workbench, request);
}

/* With the seed and depth that made this page, whatever the controls say now. */
static JobRequest request_as_made(const Workbench *workbench, const HistoryEntry *entry)
{
    JobRequest request = request_of(workbench, entry);
    request.seed = entry->origin.seed;
    request.depth = entry->origin.depth;
    return request;
}

void workbench_send_bots(Workbench *workbench, Persona persona)
{
    const HistoryEntry *entry = level_history_entry(&workbench->level_history);
    if (!workbench_can_play(workbench, &workbench->trouble))
        return;
    JobRequest request = request_as_made(workbench, entry);
    assign(workbench, WORK_TRIAL, job_try(&request, persona));
}

void workbench_evolve(Workbench *workbench, const Opponent *opponent)
{
    const HistoryEntry *entry = level_history_entry(&workbench->level_history);
    if (!workbench_can_play(workbench, &workbench->trouble))
        return;
    JobRequest request = request_as_made(workbench, entry);
    cJSON_Delete(workbench->origin.recipe);
    workbench->origin =
        (LevelOrigin){cJSON_Duplicate(entry->origin.recipe, true), request.seed, request.depth};
    workbench->granted = workbench->request = (PendingRequest){.first = STAGE_TERRAIN};
    workbench->pin_count = 0;
    live_preview_clear(&workbench->live_preview);
    assign(workbench, WORK_WATCHED_LEVEL, job_evolve(&request, opponent));
    workbench->is_evolving = true;
}

void workbench_fill_gallery(Workbench *workbench, const int axes[2], bool like_current)
{
    if (like_current && !workbench_can_play(workbench, &workbench->trouble))
        return;
    JobRequest request =
        request_of(workbench, like_current ? level_history_entry(&workbench->level_history) : NULL);
    gallery_copy_free(&workbench->gallery_copy);
    workbench->gallery_copy = (GalleryCopy){.axes = {axes[0], axes[1]}};

    assign(workbench, WORK_GALLERY, job_collect(&request, axes));
}

static void receive_level(Workbench *workbench, ShownLevel *shown)
{
    const HistoryEntry *last = level_history_entry(&workbench->level_history);
    int gesture = workbench->granted.gesture;
    if (gesture && gesture == workbench->last_gesture && last && last->version_count == 1)
        level_history_drop_last(&workbench->level_history);
    workbench->last_gesture = gesture;
    HistoryEntry *entry =
        level_history_add(&workbench->level_history, level_clone(shown->level), workbench->origin);
    workbench->origin.recipe = NULL;
    for (int i = 0; i < workbench->pin_count; i++) {
        int room = edit_room_at(shown->level, workbench->pin_tiles[i]);
        if (room && !history_entry_is_pinned(entry, room))
            history_entry_toggle_pin(entry, room);
    }
    workbench->work = WORK_NONE;
    workbench_show(workbench, shown);
}

static void receive(Workbench *workbench, JobResult *result)
{

    switch (result->kind) {
    case RESULT_FAILURE: workbench->trouble = result->error; break;
    case RESULT_LEVEL:
        receive_level(workbench, result->shown);
        result->shown = NULL;
        break;
    case RESULT_PREVIEW:
        live_preview_show(&workbench->live_preview, &result->preview);
        if (result->shown)
            workbench_show(workbench, result->shown);
        result->shown = NULL;
        break;
    case RESULT_TALLY:
        free(workbench->tally.deaths_at);
        workbench->tally = result->tally;
        result->tally.deaths_at = NULL;
        break;
    case RESULT_GALLERY: gallery_copy_update(&workbench->gallery_copy, &result->gallery_copy); break;
    }
    job_result_free(result);
}

bool workbench_advance(Workbench *workbench, float seconds)
{
    bool has_changed = false;
    workbench->seconds_to_look -= seconds;
    if (workbench->seconds_to_look <= 0) {
        workbench->seconds_to_look = SECONDS_BETWEEN_LOOKS;
        has_changed = workbench_reload(workbench);
    }
    if (workbench->work == WORK_NONE)
        return has_changed;
    workbench->seconds_worked += seconds;
    bool is_due =
        workbench->work != WORK_WATCHED_LEVEL || live_preview_is_due(&workbench->live_preview, seconds);
    JobResult *result = is_due ? worker_collect(workbench->worker) : NULL;
    if (result)
        receive(workbench, result);
    if (!worker_is_busy(workbench->worker, NULL))
        workbench->work = WORK_NONE;
    serve_request_if_due(workbench);
    return has_changed || is_due || !workbench->live_preview.is_paused;
}
