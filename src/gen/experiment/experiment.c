#include "gen/experiment/experiment.h"

#include "base/memory.h"
#include "gen/experiment/branches.h"
#include "gen/experiment/mazes.h"
#include "gen/experiment/missions.h"
#include "gen/experiment/placements.h"
#include "gen/experiment/resemblance.h"
#include "gen/experiment/rooms.h"
#include "gen/experiment/volumes.h"

const Experiment *const EXPERIMENTS[] = {
    &ROOMS,
    &ROOMS_RECTANGLES,
    &BRANCHES_EVOLVED,
    &BRANCHES_TREE,
    &MAZE_1,
    &MAZE_2,
    &MAZE_3,
    &MAZE_4,
    &MAZE_5,
    &MAZE_6,
    &MAZE_BEST,
    &RESEMBLANCE,
    &PLACEMENT_IMPACT,
    &PLACEMENT_ON_DEMAND,
    &PLACEMENT_DISPERSED,
    &PLACEMENT_REGIONS,
    &VOLUME_TREASURE,
    &VOLUME_NARROW,
    &VOLUME_TRUNK,
    &MISSION,
    NULL,
};

const Experiment *experiment_find(const char *name, Error *error)
{
    const char *names[COUNT_OF(EXPERIMENTS)] = {0};
    for (int i = 0; EXPERIMENTS[i]; i++)
        names[i] = EXPERIMENTS[i]->name;
    int index = names_find(names, name);
    if (index < 0)
        names_refuse(names, "experiment", name, error);
    return index < 0 ? NULL : EXPERIMENTS[index];
}

void *experiment_new_settings(const Experiment *experiment)
{
    void *settings = parameters_new_settings(experiment->parameters, experiment->settings_size);
    for (const char *const *preset = experiment->presets; preset && *preset; preset++)
        parameters_set(experiment->parameters, settings, *preset, NULL);
    return settings;
}

void experiment_report(ExperimentRun *experiment_run, int64_t done, int64_t total)
{
    int percent = total > 0 ? (int)(100 * done / total) : 0;
    if (experiment_run->observer && percent != experiment_run->told)
        experiment_run->observer->report(experiment_run->observer->context, &(Progress){"", 10 * percent, 1});
    experiment_run->told = percent;
}
