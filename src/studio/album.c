#include "studio/album.h"

#include "base/memory.h"

#include <string.h>

static void drop_page(Album *album, int index)
{
    Page *page = &album->pages[index];
    for (int i = 0; i < page->version_count; i++)
        level_free(page->versions[i]);
    cJSON_Delete(page->makings.recipe);
    free(page->locked);
    memmove(page, page + 1, (--album->count - index) * sizeof *page);
    album->current = album->count ? album->count - 1 : 0;
}

void album_free(Album *album)
{
    while (album->count)
        album_drop_last(album);
    free(album->pages);
}

void album_drop_last(Album *album)
{
    drop_page(album, album->count - 1);
}

Page *album_add(Album *album, Level *level, Makings makings)
{
    for (int i = 0; album->count >= ALBUM_USUAL_PAGES && i < album->count - 1; i++)
        if (album->pages[i].version_count == 1)
            drop_page(album, i);
    album->pages = memory_reserve(album->pages, &album->capacity, album->count + 1, sizeof(Page));
    album->current = album->count++;
    album->pages[album->current] = (Page){makings, {level}, .version_count = 1};
    return album_page(album);
}

void page_revise(Page *page, Level *level)
{
    while (page->version_count > page->version + 1)
        level_free(page->versions[--page->version_count]);
    if (page->version_count == PAGE_MOST_VERSIONS) {
        level_free(page->versions[0]);
        page->version_count--;
        for (int i = 0; i < page->version_count; i++)
            page->versions[i] = page->versions[i + 1];
    }
    page->version = page->version_count++;
    page->versions[page->version] = level;
    page->is_unsaved = true;
}

bool page_step(Page *page, int step)
{
    if (page->version + step < 0 || page->version + step >= page->version_count)
        return false;
    page->version += step;
    page->is_unsaved = page->version > 0;
    return true;
}

static int place_of_lock(const Page *page, int room)
{
    int place = 0;
    while (place < page->locked_count && page->locked[place] != room)
        place++;
    return place;
}

bool page_is_locked(const Page *page, int room)
{
    return place_of_lock(page, room) < page->locked_count;
}

void page_toggle_lock(Page *page, int room)
{
    int place = place_of_lock(page, room);
    if (place < page->locked_count) {
        page->locked[place] = page->locked[--page->locked_count];
        return;
    }
    page->locked = memory_reserve(page->locked, &page->locked_capacity, place + 1, sizeof *page->locked);
    page->locked[page->locked_count++] = room;
}
