#include "record/report/map_list.h"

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
    if (a->floor_plays->log != b->floor_plays->log)
        return a->floor_plays->log < b->floor_plays->log ? -1 : 1;
    return int_order((int)(a->floor_plays->floor - b->floor_plays->floor), 0);
}

static void list_levels(MapList *map_list, int floor_play_count)
{
    map_list->maps = memory_new((size_t)floor_play_count, sizeof *map_list->maps);
    for (int i = 0; i < floor_play_count; i++) {
        const FloorPlay *floor_play = &map_list->floor_plays[i];
        if (i == 0 || floor_play->floor->level_hash != map_list->floor_plays[i - 1].floor->level_hash)
            map_list->maps[map_list->level_count++].floor_plays = floor_play;
        PlayedMap *map = &map_list->maps[map_list->level_count - 1];
        map->floor_play_count++;
        map->deaths += floor_play->floor->death_count;
        map->damage += floor_play->floor->damage;
        for (int remark = 0; remark < floor_play->log->run->remark_count; remark++)
            map->remarks += floor_play_has_remark(*floor_play, &floor_play->log->run->remarks[remark]);
    }
    qsort(map_list->maps, (size_t)map_list->level_count, sizeof *map_list->maps, compare_maps);
}

static void choose_maps(MapList *map_list)
{
    int noted = MAP_LIST_MOST_NOTED;
    int others = MAP_LIST_MOST_OTHERS;
    int tiles = MAP_LIST_MOST_TILES;
    for (int i = 0; i < map_list->level_count; i++) {
        const PlayedFloor *floor = map_list->maps[i].floor_plays->floor;
        int *places = map_list->maps[i].remarks ? &noted : &others;
        if (!floor->is_measured || *places == 0 || floor->metrics.floor_tiles > tiles)
            continue;
        (*places)--;
        tiles -= floor->metrics.floor_tiles;
        map_list->maps[map_list->map_count++] = map_list->maps[i];
    }
}

static PlayedMap *map_of(const MapList *map_list, const PlayedFloor *floor)
{
    for (int i = 0; i < map_list->map_count; i++)
        if (map_list->maps[i].floor_plays->floor->level_hash == floor->level_hash)
            return &map_list->maps[i];
    return NULL;
}

typedef struct {
    const Report *report;
    MapList *map_list;
    WantedLevels wanted;
    bool *is_needed; /* for each log */
} Survey;

static void *read_again(void *context, uint64_t job)
{
    const Survey *survey = context;
    const ReportedLog *log = &survey->report->logs[job];
    WantedLevels wanted = survey->wanted;
    for (int i = 0; i < survey->map_list->map_count; i++)
        wanted.with_blueprints |= survey->map_list->maps[i].floor_plays->log == log;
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
        PlayedMap *map = map_of(survey->map_list, floor);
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

MapList map_list_of(const Report *report, int threads)
{
    MapList map_list = {.floor_plays = floor_plays_by_level(report)};
    list_levels(&map_list, report->floor_count);
    choose_maps(&map_list);
    uint64_t hashes[MAP_LIST_MOST_NOTED + MAP_LIST_MOST_OTHERS] = {0};
    for (int i = 0; i < map_list.map_count; i++)
        hashes[i] = map_list.maps[i].floor_plays->floor->level_hash;
    Survey survey = {report,
                     &map_list,
                     {hashes, map_list.map_count, false},
                     memory_new((size_t)report->log_count, sizeof(bool))};
    for (int i = 0; i < map_list.map_count; i++) {
        for (int floor_play = 0; floor_play < map_list.maps[i].floor_play_count; floor_play++)
            survey.is_needed[map_list.maps[i].floor_plays[floor_play].log - report->logs] = true;
    }
    if (map_list.map_count > 0)
        jobs_run(&(Jobs){read_again, add_run, &survey}, 0, (uint64_t)report->log_count - 1, threads);
    free(survey.is_needed);
    /* A log may have gone since it was first read. */
    int found = 0;
    for (int i = 0; i < map_list.map_count; i++)
        if (map_list.maps[i].level)
            map_list.maps[found++] = map_list.maps[i];
    map_list.map_count = found;
    return map_list;
}

bool map_list_shows(const MapList *map_list, const PlayedRun *run, const FloorNote *remark)
{
    return remark->floor >= 0 && map_of(map_list, &run->floors[remark->floor]);
}

void map_list_free(MapList *map_list)
{
    for (int i = 0; i < map_list->map_count; i++) {
        level_free(map_list->maps[i].level);
        free(map_list->maps[i].crossings);
    }
    free(map_list->maps);
    free(map_list->floor_plays);
}
