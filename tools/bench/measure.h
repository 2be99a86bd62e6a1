/* The measurements of tools/benchmark that cannot be taken from outside the program. Each prints one line of
 * numbers; the script knows the targets. */
#pragma once

#include "gen/recipe.h"

/* What the command line gave. */
typedef struct {
    DataFolders data;
    const Recipe *recipe;
    const char *recipe_name;
    const char *user_folder;
    int count;
} Trial;

/* The processor time of this thread, which other programs disturb less than they do the clock. */
double measure_milliseconds(void);
/* The least value that this share of them does not exceed. Sorts them. */
double measure_percentile(double *values, int count, int percent);

/* Microseconds for an evaluation of maze-4, over the rules of `count` runs: the plain version, the portable
 * bit grid, and the fastest kernel. Fails if they disagree. */
bool measure_mazes(const Trial *trial, Error *error);
/* On `count` maps: microseconds for a query here and in libtcod, and how many of the paths are longer here.
 */
bool measure_paths(const Trial *trial, Error *error);
/* Milliseconds for `count` levels: the median, the 99th percentile, and the validator's median. */
bool measure_levels(const Trial *trial, Error *error);
/* Milliseconds in which the tactician plays each of `count` floors, of all depths: the median and the mean.
 */
bool measure_bots(const Trial *trial, Error *error);
/* KiB resident after the tenth regeneration of a floor, and after the last of `count`. */
bool measure_regenerations(const Trial *trial, Error *error);
/* KiB resident when the workbench's level history has been given one level, as many as it keeps, and `count`.
 */
bool measure_level_history(const Trial *trial, Error *error);
/* Practice fights a second, in the rooms of `count` second floors: half by the tactician's model, and half by
 * the sound bot. */
bool measure_fights(const Trial *trial, Error *error);
/* Milliseconds to evolve the three ways, over `count` floors of all depths: the median and the most; the same
 * for the part that follows the boss's fall; and the most that learning from one command took. */
bool measure_evolution(const Trial *trial, Error *error);
/* For the zealot, camper, huddler and rusher, over `count` seeds, the percent of its commands on a second
 * floor that are predicted: unfitted; fitted on a first floor; and fitted to another bot for a floor before
 * that. */
bool measure_predictions(const Trial *trial, Error *error);
