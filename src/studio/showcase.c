#include "studio/showcase.h"

#include "studio/sketch.h"

void showcase_free(Showcase *showcase)
{
    for (int row = 0; row < GALLERY_ROWS; row++)
        for (int column = 0; column < GALLERY_COLUMNS; column++)
            level_free(showcase->pieces[row][column].level);
    *showcase = (Showcase){0};
}

Showcase showcase_news(const Gallery *gallery, int told[GALLERY_ROWS][GALLERY_COLUMNS])
{
    Showcase news = {.progress = gallery_progress(gallery)};
    for (int row = 0; row < GALLERY_ROWS; row++) {
        news.rows[row] = gallery_row_bin(gallery, row);
        for (int column = 0; column < GALLERY_COLUMNS; column++) {
            GalleryCell cell = gallery_cell(gallery, column, row);
            bool is_new = cell.level && cell.changes != told[row][column];
            news.columns[column] = gallery_column_bin(gallery, column);
            news.pieces[row][column] = (Showpiece){is_new ? level_clone(cell.level) : NULL,

                                                   cell.x,
                                                   cell.y,
                                                   cell.quality,
                                                   cell.changes,
                                                   is_new ? sketch_edition(cell.level) : 0};
            told[row][column] = cell.changes;
        }
    }
    return news;
}

void showcase_update(Showcase *showcase, Showcase *news)
{
    showcase->progress = news->progress;
    for (int row = 0; row < GALLERY_ROWS; row++) {
        showcase->rows[row] = news->rows[row];
        for (int column = 0; column < GALLERY_COLUMNS; column++) {
            Showpiece old = showcase->pieces[row][column];
            showcase->columns[column] = news->columns[column];
            if (old.changes == news->pieces[row][column].changes)
                continue;
            showcase->pieces[row][column] = news->pieces[row][column];
            news->pieces[row][column] = old;
        }
    }
}
