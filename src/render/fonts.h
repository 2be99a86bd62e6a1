/* The open fonts: the game's own, and one of the system's for Chinese, Japanese and Korean. */
#pragma once

#include <SDL_ttf.h>
#include <stdbool.h>

enum { MOST_OPEN_FONTS = 16 };

typedef enum { FACE_REGULAR, FACE_BOLD, FACE_BORROWED } Face;

typedef struct {
    TTF_Font *font;
    int size;
    Face face;
} OpenFont;

/* Starts as {0}. */
typedef struct {
    OpenFont open[MOST_OPEN_FONTS]; /* the most recently used first */
} Fonts;

/* The font that has most of the text's letters, valid until the next call. NULL if the assets lack theirs. */
TTF_Font *fonts_choose(Fonts *fonts, const char *assets, const char *text, int size, bool bold);
void fonts_close(Fonts *fonts);
