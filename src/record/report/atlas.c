#include "record/report/atlas.h"

#include "base/jobs.h"
#include "base/memory.h"
#include "base/numbers.h"

static int compare_maps(const void *left, const void *right)
{
    const PlayedMap *a = left;
    const PlayedMap *b = right;
    if (!a->remarks != !b->remarks)
        return a->remarks ? -1 : 1;
    if (!a->remarks && a->deaths != b->deaths)
        return int_order(b->deaths, a->deaths);
    if (!a->remarks && a->damage != b->damage)
        return a->damage < b->damage ? 1 : -1;
    if (a->visits->log != b->visits->log)
        return a->visits->log < b->visits->log ? -1 : 1;
    return int_order((int)(a->visits->floor - b->visits->floor), 0);
}

static void list_levels(Atlas *atlas, int visit_count)
{
    atlas->maps = memory_new((size_t)visit_count, sizeof *atlas->maps);
    for (int i = 0; i < visit_count; i++) {
        const Visit *visit = &atlas->visits[i];
        if (i == 0 || visit->floor->level_hash != atlas->visits[i - 1].floor->level_hash)
            atlas->maps[atlas->level_count++].visits = visit;
        PlayedMap *map = &atlas->maps[atlas->level_count - 1];
        map->visit_count++;
        map->deaths += visit->floor->death_count;
        map->damage += visit->floor->damage;
        for (int remark = 0; remark < visit->log->run->remark_count; remark++)
            map->remarks += visit_has_remark(*visit, &visit->log->run->remarks[remark]);
    }
    qsort(atlas->maps, (size_t)atlas->level_count, sizeof *atlas->maps, compare_maps);
}

static void choose_maps(Atlas *atlas)
{
    int noted = ATLAS_MOST_NOTED;
    int others = ATLAS_MOST_OTHERS;
    int tiles = ATLAS_MOST_TILES;
    for (int i = 0; i < atlas->level_count; i++) {
        const PlayedFloor *floor = atlas->maps[i].visits->floor;
        int *places = atlas->maps[i].remarks ? &noted : &others;
        if (!floor->is_measured || *places == 0 || floor->metrics.floor_tiles > tiles)
            continue;
        (*places)--;
        tiles -= floor->metrics.floor_tiles;
        atlas->maps[atlas->map_count++] = atlas->maps[i];
    }
}

static PlayedMap *map_of(const Atlas *atlas, const PlayedFloor *floor)
{
    for (int i = 0; i < atlas->map_count; i++)
        if (atlas->maps[i].visits->floor->level_hash == floor->level_hash)
            return &atlas->maps[i];
    return NULL;
}

typedef struct {
    const Report *report;
    Atlas *atlas;
    WantedLevels wanted;
    bool *is_needed; /* for each log */
} Survey;

static void *read_again(void *context, uint64_t job)
{
    const Survey *survey = context;
    const ReportedLog *log = &survey->report->logs[job];
    WantedLevels wanted = survey->wanted;
    for (int i = 0; i < survey->atlas->map_count; i++)
        wanted.with_blueprints |= survey->atlas->maps[i].visits->log == log;
    return survey->is_needed[job] ? played_run_read(log->path, &wanted, NULL) : NULL;
}

static void add_steps(PlayedMap *map, const PlayedFloor *floor)
{
    int width = map->level->width;
    for (int i = 0; i < floor->step_count; i++) {
        Footstep step = floor->steps[i];
        Point to = point_step(step.from, step.direction);
        if (!point_inside(step.from, width, map->level->height) ||
            !point_inside(to, width, map->level->height))
            continue;
        Crossings *tile = &map->crossings[int_min(point_index(step.from, width), point_index(to, width))];
        tile->east += to.x != step.from.x;
        tile->south += to.y != step.from.y;
    }
}

static bool add_run(void *context, uint64_t job, void *result)
{
    (void)job;
    const Survey *survey = context;
    PlayedRun *run = result;
    for (int i = 0; run && i < run->floor_count; i++) {
        PlayedFloor *floor = &run->floors[i];
        PlayedMap *map = map_of(survey->atlas, floor);
        if (!map || (!map->level && !floor->level))
            continue;
        if (!map->level) {
            map->level = floor->level;
            floor->level = NULL;
            map->crossings = memory_new((size_t)level_tile_count(map->level), sizeof *map->crossings);
        }
        add_steps(map, floor);
    }
    played_run_free(run);
    return true;
}

Atlas atlas_of(const Report *report, int threads)
{
    Atlas atlas = {.visits = visits_by_level(report)};
    list_levels(&atlas, report->floor_count);
    choose_maps(&atlas);
    uint64_t hashes[ATLAS_MOST_NOTED + ATLAS_MOST_OTHERS] = {0};
    for (int i = 0; i < atlas.map_count; i++)
        hashes[i] = atlas.maps[i].visits->floor->level_hash;
    Survey survey = {report,
                     &atlas,
                     {hashes, atlas.map_count, false},
                     memory_new((size_t)report->log_count, sizeof(bool))};
    for (int i = 0; i < atlas.map_count; i++) {
        for (int visit = 0; visit < atlas.maps[i].visit_count; visit++)
            survey.is_needed[atlas.maps[i].visits[visit].log - report->logs] = true;
    }
    if (atlas.map_count > 0)
        jobs_run(&(Jobs){read_again, add_run, &survey}, 0, (uint64_t)report->log_count - 1, threads);
    free(survey.is_needed);
    /* A log may have gone since it was first read. */
    int found = 0;
    for (int i = 0; i < atlas.map_count; i++)
        if (atlas.maps[i].level)
            atlas.maps[found++] = atlas.maps[i];
    atlas.map_count = found;
    return atlas;
}

bool atlas_shows(const Atlas *atlas, const PlayedRun *run, const FloorNote *remark)
{
    return remark->floor >= 0 && map_of(atlas, &run->floors[remark->floor]);
}

void atlas_free(Atlas *atlas)
{
    for (int i = 0; i < atlas->map_count; i++) {
        level_free(atlas->maps[i].level);
        free(atlas->maps[i].crossings);
    }
    free(atlas->maps);
    free(atlas->visits);
}
