/* The structure phase of Vegricht, at the settings of its table 6: evolved (5.2), and by algorithm 5 (6.2).
 *
 * The results hold `hypervolume`, of f4 and f5 from the origin; `rooms`, the matrix; `room_count`; `edges`,
 * the pairs of rooms that a door can join; `branch_share`; `best_f5`, the most that this room count allows;
 * and `front`, from the highest f4 * f5 down. A member is {fitness: [f4, f5], start, branches}, and a branch
 * lists its rooms, the one with the lock first. The output files are a diagram of the first member,
 * `branches`, and the valid level made from it, `level`. `merged_rooms` counts the tiny rooms that had to
 * become part of a neighbour, because no door to them would fit. */
#pragma once

#include "gen/experiment/experiment.h"

/* Algorithm 5 reads only the first three. */
typedef struct {
    int branches, party_size;
    Decimal branch_share;
    int population, generations;
    Decimal extend_chance, compress_chance, replace_chance, reverse_chance, shift_chance;
} BranchPhase;

/* Both read only the layout's size and rooms, which are as a layout stage leaves them but may be tiny.
 * An error names `branches`, `party_size` or the layout. */
bool branch_phase_evolve(const BranchPhase *phase, const Level *layout, ExperimentRun *experiment_run,
                         Error *error);
bool branch_phase_tree(const BranchPhase *phase, const Level *layout, ExperimentRun *experiment_run,
                       Error *error);
