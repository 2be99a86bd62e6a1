/* Asks fontconfig for the system's fonts. It is loaded at run time, and neither the build nor the game needs
 * it. */
#pragma once

#include "base/file.h"

typedef struct SystemFonts SystemFonts;

typedef struct {
    Path path;
    int index; /* of the face in a collection */
} FontFile;

/* NULL without fontconfig. */
SystemFonts *system_fonts_new(void);
/* Accepts NULL. */
void system_fonts_free(SystemFonts *fonts);
/* The font with most of these letters, given as hexadecimal numbers with spaces between them. */
bool system_fonts_find(const SystemFonts *fonts, const char *letters, FontFile *file);
