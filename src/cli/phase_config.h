/* The Name=value file of `evodelve phase`, with the variables of Vegricht's table 6. */
#pragma once

#include "gen/parameter.h"

typedef enum { PHASE_LE, PHASE_LA, PHASE_SE, PHASE_SA, PHASE_COUNT } Phase;

/* As on the command line, without the dash; ends with NULL. */
extern const char *const PHASE_NAMES[];

typedef struct {
    int runs, generations, population;
    char run_path[PARAMETER_FILE_SIZE], input_path[PARAMETER_FILE_SIZE];
    int rooms, width, height;
    Decimal wall_chance;
    Decimal flip_chance, join_chance, split_chance, remove_chance, fill_chance, extend_edge_chance;
    Decimal extend_branch_chance, compress_chance, replace_chance, reverse_chance, shift_chance;
    Decimal branch_share;
    int branches, party_size;
} PhaseConfig;

/* Starts from the phase's defaults. `path` may be NULL. Errors name the file, the line and the variable. */
bool phase_config_load(Phase phase, const char *path, PhaseConfig *config, Error *error);
/* The variables that the phase uses, as a file that loads to the same values. */
void phase_config_write(Phase phase, const PhaseConfig *config, Text *text);
/* For the help: every variable, with its default and its phases. */
void phase_config_describe(Text *text);
