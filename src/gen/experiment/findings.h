/* What an experiment found: figures, curves to plot, and things to look at. It owns all of them. */
#pragma once

#include "level/level.h"

enum { FINDINGS_NAME_SIZE = 48, MOST_CURVES = 6 };

/* A value for each generation. */
typedef struct {
    char name[FINDINGS_NAME_SIZE];
    double *values;
    int count, capacity;
} Curve;

typedef struct {
    int32_t region; /* 0 is rock; a wall shows between different regions */
    uint8_t shade;  /* 0 is plain floor, and 1 to 7 are colours */
    char mark;      /* a letter to draw on it, or 0 */
} DiagramCell;

/* A grid that need not be a playable level. */
typedef struct {
    int width, height;
    DiagramCell *cells;
} Diagram;

/* Exactly one of the three is set. */
typedef struct {
    char name[FINDINGS_NAME_SIZE]; /* of its file; a text's has its ending */
    Diagram diagram;
    Level *level; /* valid */
    char *text;
} OutputFile;

typedef struct {
    int generations;
    int64_t evaluations; /* those really made */
    double search_ms;    /* where the search is a small part of the run; otherwise 0 */
    cJSON *results;      /* an object: enough raw results to recompute every figure */
    Curve curves[MOST_CURVES];
    int curve_count;
    OutputFile *output_files;
    int output_file_count, output_file_capacity;
} Findings;

Findings findings_new(void);
void findings_free(Findings *findings);

/* Adds the next generation's value to the curve of this name. All curves share one axis. */
void findings_plot(Findings *findings, const char *curve, double value);
/* Returns the cells, all rock, to fill in. */
DiagramCell *findings_add_diagram(Findings *findings, const char *name, int width, int height);
/* These two take the level and the text. */
void findings_add_level(Findings *findings, const char *name, Level *level);
void findings_add_text(Findings *findings, const char *name, char *text);
