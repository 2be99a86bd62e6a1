/* The levels that the designer has had, in order, each with its own history of edits. New ones go at the end,
 * so going back and regenerating loses nothing. Start from a zeroed Album. */
#pragma once

#include "level/level.h"

enum { ALBUM_USUAL_PAGES = 100, PAGE_MOST_VERSIONS = 200 };

/* What a level was made from. */
typedef struct {
    cJSON *recipe; /* as in a recipe file */
    uint64_t seed;
    int depth;
} Makings;

typedef struct {
    Makings makings;
    Level *versions[PAGE_MOST_VERSIONS];
    int version_count, version;
    uint64_t home;   /* a hash of the path that it was last saved to */
    bool is_unsaved; /* edited since it was last written to a file */
    int *locked;     /* room ids */
    int locked_count, locked_capacity;
} Page;

typedef struct {
    Page *pages;
    int count, capacity, current;
} Album;

void album_free(Album *album);
/* Takes the level and the recipe, and turns to the new page. Past the usual number, the oldest page without
 * edits goes. */
Page *album_add(Album *album, Level *level, Makings makings);
void album_drop_last(Album *album);

/* NULL if the album is empty. */
static inline Page *album_page(const Album *album)
{
    return album->count ? &album->pages[album->current] : NULL;
}

static inline Level *page_level(const Page *page)
{
    return page->versions[page->version];
}

/* Takes the level as the next version, in place of any that were undone. */
void page_revise(Page *page, Level *level);
/* -1 undoes, and 1 redoes. False if there is nothing to. */
bool page_step(Page *page, int step);
bool page_is_locked(const Page *page, int room);
void page_toggle_lock(Page *page, int room);
