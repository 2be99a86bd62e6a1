/* The window's copy of a gallery that is being filled on another thread. Start from a zeroed GalleryCopy. */
#pragma once

#include "gen/gallery/gallery.h"

typedef struct {
    Level *level; /* NULL in an empty cell, and in news of one that has not changed */

    int x, y, quality;
    int changes;
    uint64_t edition; /* see shown_level_edition */
} GalleryCopyCell;

typedef struct {
    GalleryCopyCell pieces[GALLERY_ROWS][GALLERY_COLUMNS];
    GalleryBin columns[GALLERY_COLUMNS], rows[GALLERY_ROWS];
    GalleryProgress progress;
    int axes[2];
} GalleryCopy;

/* Leaves it zeroed. */
void gallery_copy_free(GalleryCopy *gallery_copy);
/* What has changed since the last news, which `told` remembers. */
GalleryCopy gallery_copy_changes(const Gallery *gallery, int told[GALLERY_ROWS][GALLERY_COLUMNS]);
/* Exchanges the changed pieces, so the news is left with the old ones. */
void gallery_copy_update(GalleryCopy *gallery_copy, GalleryCopy *news);
