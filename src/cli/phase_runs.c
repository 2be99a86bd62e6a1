#include "cli/phase_runs.h"

#include "gen/experiment/branch_phase.h"
#include "gen/experiment/rooms.h"

#include <string.h>

static bool run_rooms(const Experiment *experiment, const PhaseConfig *config, ExperimentRun *experiment_run,
                      Error *error)
{
    if (config->rooms > config->width * config->height)
        return error_set(error, "RoomCount: %d do not fit in a Width of %d and a Height of %d", config->rooms,
                         config->width, config->height);
    RoomPhase *settings = experiment_new_settings(experiment);
    settings->width = config->width;
    settings->height = config->height;
    settings->rooms = config->rooms;
    settings->population = config->population;
    settings->generations = config->generations;
    settings->wall_chance = config->wall_chance;
    settings->flip_chance = config->flip_chance;
    settings->join_chance = config->join_chance;
    settings->split_chance = config->split_chance;
    settings->remove_chance = config->remove_chance;
    settings->fill_chance = config->fill_chance;
    settings->extend_chance = config->extend_edge_chance;
    settings->party_size = config->party_size;
    bool done = experiment->run(settings, experiment_run, error);
    free(settings);
    return done;
}

/* An experiment's error begins with a parameter, which a config knows by another name. Returns false. */
static bool name_the_variable(Error *error)
{
    static const char *const names[][2] = {{"party_size:", "PartySize:"}, {"branches:", "BranchCount:"}};
    if (!error)
        return false;
    Error cause = *error;
    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++)
        if (strncmp(cause.message, names[i][0], strlen(names[i][0])) == 0)
            error_set(error, "%s%s", names[i][1], cause.message + strlen(names[i][0]));
    return false;
}

bool phase_run(Phase phase, const PhaseConfig *config, const Level *input, ExperimentRun *experiment_run,
               Error *error)
{
    if (phase == PHASE_SE || phase == PHASE_SA) {
        BranchPhase settings = {.branches = config->branches,
                                .party_size = config->party_size,
                                .branch_share = config->branch_share,
                                .population = config->population,
                                .generations = config->generations,
                                .extend_chance = config->extend_branch_chance,
                                .compress_chance = config->compress_chance,
                                .replace_chance = config->replace_chance,
                                .reverse_chance = config->reverse_chance,
                                .shift_chance = config->shift_chance};
        return (phase == PHASE_SE ? branch_phase_evolve : branch_phase_tree)(&settings, input, experiment_run,
                                                                             error) ||
               name_the_variable(error);
    }
    return run_rooms(phase == PHASE_LE ? &ROOMS : &ROOMS_RECTANGLES, config, experiment_run, error);
}
