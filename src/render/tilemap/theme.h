/* How a floor of the dungeon looks: colours, and the names of pictures in assets/terrain. The themes come
 * from assets/themes.json. Terrain pictures are drawn in that file's `drawn_in` colours, and each of those is
 * swapped for the theme's own, so one picture serves every theme. */
#pragma once

#include "base/error.h"
#include "level/level.h"
#include "render/palette.h"

enum {
    MOST_THEMES = 32,
    MOST_THEME_PICTURES = 24, /* in one list */
    PICTURE_NAME_SIZE = 32,
    FLOOR_VARIANTS = 4
};

typedef enum {
    PAINT_FLOOR_LIGHT,
    PAINT_FLOOR,
    PAINT_FLOOR_DARK,
    PAINT_JOINT,
    PAINT_WALL_LIGHT,
    PAINT_WALL,
    PAINT_WALL_DARK,
    PAINT_FRONT,
    PAINT_FRONT_DARK,
    PAINT_ROCK,
    PAINT_GROWTH,
    PAINT_GROWTH_LIGHT,
    PAINT_GLOW,
    PAINT_FLAME,
    PAINT_COUNT
} Paint;

typedef struct {
    char codes[PAINT_COUNT][sizeof "#rrggbb"];
} Paints;

/* A code is "#rrggbb". */
bool colour_code_check(const char *code, Error *error);
Colour colour_of_code(const char *code);

/* A name that is listed twice is picked twice as often. */
typedef struct {
    char names[MOST_THEME_PICTURES][PICTURE_NAME_SIZE];
    int count;
} PictureList;

/* The row of a schema for a member that is a PictureList. */
#define PICTURES_FIELD(Type, list)                                                                           \
    .name = #list, .offset = offsetof(Type, list) + offsetof(PictureList, names), .size = PICTURE_NAME_SIZE, \
    .capacity = MOST_THEME_PICTURES, .count_offset = offsetof(Type, list) + offsetof(PictureList, count),    \
    .kind = FIELD_TEXT

bool picture_is_listed(const PictureList *list, const char *name);

typedef struct {
    char name[LEVEL_NAME_SIZE];
    Paints paints;
    char masonry[PICTURE_NAME_SIZE]; /* walls/NAME-front, NAME-across and NAME-down */
    char lamp[PICTURE_NAME_SIZE];    /* in hangings/ */
    PictureList floors;              /* one for a room: floors/NAME-1 to NAME-4; never empty */
    PictureList patches;             /* in patches/: spread over four tiles */
    PictureList props;               /* in props/: within one tile */
    PictureList hangings;            /* in hangings/: on the front of a wall */
} Theme;

typedef struct {
    Paints drawn_in;
    Theme themes[MOST_THEMES];
    int count;
} Themes;

/* Errors begin with the path. */
bool themes_load(const char *assets, Themes *themes, Error *error);
/* The first theme if none has this name. */
const Theme *themes_find(const Themes *themes, const char *name);
Colour theme_colour(const Theme *theme, Paint paint);
/* Swaps the colours in the text of an SVG file. */
void theme_recolour(const Theme *theme, const Paints *drawn_in, char *svg);
