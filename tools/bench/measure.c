#include "measure.h"

#include "base/memory.h"

#include <stdio.h>
#include <string.h>
#include <time.h>

enum { NAME = 1, COUNT, RECIPE, USER_FOLDER, ARGUMENT_COUNT, MOST_COUNT = 100000 };

static const struct {
    const char *name;
    bool (*run)(const Trial *trial, Error *error);
} MEASURES[] = {{"mazes", measure_mazes},
                {"paths", measure_paths},
                {"levels", measure_levels},
                {"bots", measure_bots},
                {"fights", measure_fights},
                {"evolution", measure_evolution},
                {"predictions", measure_predictions},
                {"regenerations", measure_regenerations},
                {"history", measure_level_history}};

double measure_milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return 1e3 * (double)now.tv_sec + 1e-6 * (double)now.tv_nsec;
}

static int compare_values(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

double measure_percentile(double *values, int count, int percent)
{
    qsort(values, count, sizeof *values, compare_values);
    return values[(count * percent - 1) / 100];
}

static bool run(char **arguments, Error *error)
{
    long count = strtol(arguments[COUNT], NULL, 10);
    for (int i = 0; i < COUNT_OF(MEASURES) && count > 0 && count <= MOST_COUNT; i++) {
        if (strcmp(MEASURES[i].name, arguments[NAME]) != 0)
            continue;
        DataFolders data = {SHARE_DIR "/data", NULL};
        Recipe *recipe = recipe_load(data, arguments[RECIPE], error);
        Trial trial = {data, recipe, arguments[RECIPE], arguments[USER_FOLDER], (int)count};
        bool done = recipe && MEASURES[i].run(&trial, error);
        recipe_free(recipe);
        return done;
    }
    return false;
}

int main(int count, char **arguments)
{
    Error error = {
        "usage: bench_measure mazes|paths|levels|bots|fights|evolution|predictions|regenerations|history "
        "COUNT RECIPE USER_FOLDER"};
    if (count == ARGUMENT_COUNT && run(arguments, &error))
        return 0;
    fprintf(stderr, "%s\n", error.message);
    return 1;
}
