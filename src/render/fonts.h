/* The open fonts: the game's own, and the system's for the letters that it lacks. */
#pragma once

#include "render/system_fonts.h"

#include <SDL_ttf.h>
#include <stdbool.h>

enum { MOST_OPEN_FONTS = 16, MOST_BORROWED_FONTS = 16, REMEMBERED_SEARCHES = 32 };

enum { FACE_REGULAR, FACE_BOLD, FIRST_BORROWED_FACE };

typedef struct {
    TTF_Font *font;
    int size;
    int face;
} OpenFont;

typedef struct {
    uint64_t letters; /* hashed */
    int face;         /* FACE_REGULAR if none was found */
} FontSearch;

/* Starts as {0}. */
typedef struct {
    OpenFont open[MOST_OPEN_FONTS]; /* the most recently used first */
    SystemFonts *system;            /* loaded for the first missing letter */
    FontFile borrowed[MOST_BORROWED_FONTS];
    int borrowed_count;
    FontSearch searches[REMEMBERED_SEARCHES];
    int search_count;
} Fonts;

/* The font that has most of the text's letters, valid until the next call. NULL if the assets lack theirs. */
TTF_Font *fonts_choose(Fonts *fonts, const char *assets, const char *text, int size, bool bold);
void fonts_close(Fonts *fonts);
