/* The library of room templates, which designers draw as text grids in data/templates.json.
 * A template is read once and kept in all four rotations. gen/templates/placement.h puts it on a map. */
#pragma once

#include "base/data_folders.h"
#include "base/grid.h"
#include "base/json.h"

#include <stdint.h>

#define TEMPLATES_FORMAT "evodelve-templates"
#define TEMPLATES_FILE "templates.json"

enum { TEMPLATE_LARGEST_SIDE = 16, TEMPLATE_MOST_DOORS = 12, TEMPLATE_NAME_SIZE = 32, MOST_TEMPLATES = 200 };

/* What a template may serve as; it may have several kinds. */
typedef enum {
    TEMPLATE_NORMAL,
    TEMPLATE_HALLWAY,
    TEMPLATE_EVENT,
    TEMPLATE_ENTRANCE,
    TEMPLATE_GOAL,
    TEMPLATE_BOSS,
    TEMPLATE_SHOP,
    TEMPLATE_TREASURE,
    TEMPLATE_SECRET,
    TEMPLATE_LOCK,
    TEMPLATE_PATH_I,
    TEMPLATE_PATH_L,
    TEMPLATE_PATH_T,
    TEMPLATE_PATH_CROSS,
    TEMPLATE_KIND_COUNT
} TemplateKind;

/* As written in files; ends with NULL. */
extern const char *const TEMPLATE_KIND_NAMES[];

/* A floor tile that may get a door, and the side that the door is on. A tile has one at most. */
typedef struct {
    Point tile;
    Direction facing;
} Doorway;

/* One rotation of a template. */
typedef struct {
    int width, height;
    uint16_t rows[TEMPLATE_LARGEST_SIDE]; /* bit x of row y is set for floor */
    Doorway doors[TEMPLATE_MOST_DOORS];   /* a door has the same index in every rotation */
    Point spot; /* where the special thing stands: the `*`, or else the floor nearest the middle */
} Footprint;

typedef struct {
    char name[TEMPLATE_NAME_SIZE];
    unsigned kinds; /* bit i for TemplateKind i */
    int area, door_count;
    Footprint turns[DIRECTION_COUNT]; /* by quarter turns clockwise */
} Template;

typedef struct {
    int count;
    Template items[MOST_TEMPLATES];
} Templates;

/* The caller releases the result with free(). Errors name the template, and the row and column from 1. */
Templates *templates_from_json(const cJSON *document, Error *error);
/* `file` is a name in the data, such as TEMPLATES_FILE, or a path. Errors begin with the path. */
Templates *templates_load(DataFolders data, const char *file, Error *error);

/* NULL if there is none. */
const Template *templates_find(const Templates *library, const char *name);
/* Writes those of one kind, in the file's order, and returns how many. `found` holds MOST_TEMPLATES. */
int templates_of_kind(const Templates *library, TemplateKind kind, const Template **found);

static inline bool template_is(const Template *template, TemplateKind kind)
{
    return (template->kinds >> kind) & 1U;
}

/* False outside the footprint. */
static inline bool footprint_has_floor(const Footprint *footprint, Point tile)
{
    return point_inside(tile, footprint->width, footprint->height) &&
           ((footprint->rows[tile.y] >> tile.x) & 1);
}
