/* The window's copy of a gallery that is being filled on another thread. Start from a zeroed Showcase. */
#pragma once

#include "gen/gallery.h"

typedef struct {
    Level *level; /* NULL in an empty cell, and in news of one that has not changed */

    int x, y, quality;
    int changes;
    uint64_t edition; /* see sketch_edition */
} Showpiece;

typedef struct {
    Showpiece pieces[GALLERY_ROWS][GALLERY_COLUMNS];
    GalleryBin columns[GALLERY_COLUMNS], rows[GALLERY_ROWS];
    GalleryProgress progress;
    int axes[2];
} Showcase;

/* Leaves it zeroed. */
void showcase_free(Showcase *showcase);
/* What has changed since the last news, which `told` remembers. */
Showcase showcase_news(const Gallery *gallery, int told[GALLERY_ROWS][GALLERY_COLUMNS]);
/* Exchanges the changed pieces, so the news is left with the old ones. */
void showcase_update(Showcase *showcase, Showcase *news);
