#include "cli/phase_runs.h"

#include "gen/experiment/rooms.h"

static bool run_rooms(const Experiment *experiment, const PhaseConfig *config, Study *study, Error *error)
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
    bool done = experiment->run(settings, study, error);
    free(settings);
    return done;
}

bool phase_run(Phase phase, const PhaseConfig *config, const Level *input, Study *study, Error *error)
{
    if (input)
        return error_set(error, "-%s is not available in this version", PHASE_NAMES[phase]);
    return run_rooms(phase == PHASE_LE ? &ROOMS : &ROOMS_RECTANGLES, config, study, error);
}
