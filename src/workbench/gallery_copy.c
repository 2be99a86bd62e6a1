#include "workbench/gallery_copy.h"

#include "workbench/shown_level.h"

void gallery_copy_free(GalleryCopy *gallery_copy)
{
    for (int row = 0; row < GALLERY_ROWS; row++)
        for (int column = 0; column < GALLERY_COLUMNS; column++)
            level_free(gallery_copy->pieces[row][column].level);
    *gallery_copy = (GalleryCopy){0};
}

GalleryCopy gallery_copy_changes(const Gallery *gallery, int told[GALLERY_ROWS][GALLERY_COLUMNS])
{
    GalleryCopy news = {.progress = gallery_progress(gallery)};
    for (int row = 0; row < GALLERY_ROWS; row++) {
        news.rows[row] = gallery_row_bin(gallery, row);
        for (int column = 0; column < GALLERY_COLUMNS; column++) {
            GalleryCell cell = gallery_cell(gallery, column, row);
            bool is_new = cell.level && cell.changes != told[row][column];
            news.columns[column] = gallery_column_bin(gallery, column);
            news.pieces[row][column] = (GalleryCopyCell){is_new ? level_clone(cell.level) : NULL,

                                                         cell.x,
                                                         cell.y,
                                                         cell.quality,
                                                         cell.changes,
                                                         is_new ? shown_level_edition(cell.level) : 0};
            told[row][column] = cell.changes;
        }
    }
    return news;
}

void gallery_copy_update(GalleryCopy *gallery_copy, GalleryCopy *news)
{
    gallery_copy->progress = news->progress;
    for (int row = 0; row < GALLERY_ROWS; row++) {
        gallery_copy->rows[row] = news->rows[row];
        for (int column = 0; column < GALLERY_COLUMNS; column++) {
            GalleryCopyCell old = gallery_copy->pieces[row][column];
            gallery_copy->columns[column] = news->columns[column];
            if (old.changes == news->pieces[row][column].changes)
                continue;
            gallery_copy->pieces[row][column] = news->pieces[row][column];
            news->pieces[row][column] = old;
        }
    }
}
