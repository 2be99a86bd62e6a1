#include "studio/studio.h"

#include "base/memory.h"

#include "studio/edit.h"

enum { SEED_RANGE = 1000000 }; /* short enough to read out */
static const float PATIENCE = 0.45F;
static const float SECONDS_BETWEEN_LOOKS = 0.4F;

Studio *studio_new(DataFolders data, const char *recipe, uint64_t seed, Error *error)
{
    Studio *studio = memory_new(1, sizeof *studio);
    *studio = (Studio){.data = data, .seed = seed, .depth = 1};
    if (rules_load(data, &studio->rules, error) && studio_load_recipe(studio, recipe, error))
        studio->worker = worker_new(parcel_free, error);
    if (studio->worker)
        return studio;
    studio_free(studio);
    return NULL;
}

void studio_free(Studio *studio)
{
    if (!studio)
        return;
    worker_free(studio->worker);
    recipe_free(studio->recipe);
    album_free(&studio->album);
    sketch_free(studio->sketch);
    viewing_clear(&studio->viewing);
    showcase_free(&studio->showcase);
    data_watch_free(&studio->watch);
    cJSON_Delete(studio->makings.recipe);
    free(studio->tally.deaths_at);
    free(studio->lock_tiles);
    free(studio);
}

static void assign(Studio *studio, Work work, Chore chore)
{
    worker_assign(studio->worker, chore);
    studio->work = work;
    studio->has_wish = false;
    studio->seconds_worked = 0;
    studio->trouble.message[0] = '\0';
}

void studio_cancel(Studio *studio)
{
    assign(studio, WORK_NONE, (Chore){0});
}

static Commission commission_of(const Studio *studio, const Page *page)
{
    return (Commission){&studio->rules,
                        studio->recipe,
                        studio->seed,
                        studio->depth,
                        {.level = page ? page_level(page) : NULL}};
}

/* Rooms may be numbered anew, so locks are remembered by place. */
static void note_locks(Studio *studio, const Page *page, int *locked)
{
    const Level *level = page_level(page);
    for (int i = 0; i < page->locked_count; i++) {
        int tile = 0;
        while (tile < level_tile_count(level) && level->rooms[tile] != page->locked[i])
            tile++;
        if (tile == level_tile_count(level))
            continue; /* painted over */
        locked[studio->lock_count] = page->locked[i];
        studio->lock_tiles[studio->lock_count++] = point_at_index(tile, level->width);
    }
}

static void grant_wish(Studio *studio)
{
    const Page *page = album_page(&studio->album);
    int *locked = memory_new(page ? page->locked_count : 0, sizeof *locked);
    free(studio->lock_tiles);
    studio->lock_tiles = memory_new(page ? page->locked_count : 0, sizeof *studio->lock_tiles);
    studio->lock_count = 0;
    if (page)
        note_locks(studio, page, locked);

    Wish wish = studio->granted = studio->wish;
    bool is_fresh = wish.first == STAGE_LAYOUT && studio->lock_count == 0;
    Commission commission = commission_of(studio, is_fresh ? NULL : page);
    commission.heritage.first = wish.first;
    commission.heritage.locked = locked;
    commission.heritage.locked_count = wish.first == STAGE_LAYOUT ? studio->lock_count : 0;
    cJSON_Delete(studio->makings.recipe);
    studio->makings = (Makings){recipe_to_json(studio->recipe), studio->seed, studio->depth};
    if (wish.is_watched)
        viewing_clear(&studio->viewing);
    assign(studio, wish.is_watched ? WORK_WATCHED_LEVEL : WORK_LEVEL,
           chore_generate(&commission, wish.is_watched));
    free(locked);
}

static void grant_wish_if_due(Studio *studio)
{
    if (studio->has_wish && (studio->work != WORK_LEVEL || studio->seconds_worked > PATIENCE))
        grant_wish(studio);
}

void studio_wish(Studio *studio, Wish wish)
{
    /* What it replaces may have changed an earlier stage. */
    bool is_making = studio->work == WORK_LEVEL || studio->work == WORK_WATCHED_LEVEL;
    if (is_making && studio->wish.first < wish.first)
        wish.first = studio->wish.first;
    studio->wish = wish;
    studio->has_wish = true;
    grant_wish_if_due(studio);
}

void studio_regenerate(Studio *studio, Wish wish)
{
    studio->seed = hash_add(studio->seed, ++studio->rolls) % SEED_RANGE;
    studio_wish(studio, wish);
}

void studio_send_bots(Studio *studio, Persona persona)
{
    const Page *page = album_page(&studio->album);
    if (!studio_can_play(studio, &studio->trouble))
        return;
    Commission commission = commission_of(studio, page);
    commission.seed = page->makings.seed;
    commission.depth = page->makings.depth;
    assign(studio, WORK_TRIAL, chore_try(&commission, persona));
}

void studio_fill_gallery(Studio *studio, const int axes[2], bool like_current)
{
    if (like_current && !studio_can_play(studio, &studio->trouble))
        return;
    Commission commission = commission_of(studio, like_current ? album_page(&studio->album) : NULL);
    showcase_free(&studio->showcase);
    studio->showcase = (Showcase){.axes = {axes[0], axes[1]}};

    assign(studio, WORK_GALLERY, chore_collect(&commission, axes));
}

static void receive_level(Studio *studio, Sketch *sketch)
{
    const Page *last = album_page(&studio->album);
    int gesture = studio->granted.gesture;
    if (gesture && gesture == studio->last_gesture && last && last->version_count == 1)
        album_drop_last(&studio->album);
    studio->last_gesture = gesture;
    Page *page = album_add(&studio->album, level_clone(sketch->level), studio->makings);
    studio->makings.recipe = NULL;
    for (int i = 0; i < studio->lock_count; i++) {
        int room = edit_room_at(sketch->level, studio->lock_tiles[i]);
        if (room && !page_is_locked(page, room))
            page_toggle_lock(page, room);
    }
    studio->work = WORK_NONE;
    studio_show(studio, sketch);
}

static void receive(Studio *studio, Parcel *parcel)
{

    switch (parcel->kind) {
    case PARCEL_FAILURE: studio->trouble = parcel->error; break;
    case PARCEL_LEVEL:
        receive_level(studio, parcel->sketch);
        parcel->sketch = NULL;
        break;
    case PARCEL_STILL: viewing_show(&studio->viewing, &parcel->still); break;
    case PARCEL_TALLY:
        free(studio->tally.deaths_at);
        studio->tally = parcel->tally;
        parcel->tally.deaths_at = NULL;
        break;
    case PARCEL_SHOWCASE: showcase_update(&studio->showcase, &parcel->showcase); break;
    }
    parcel_free(parcel);
}

bool studio_advance(Studio *studio, float seconds)
{
    bool has_changed = false;
    studio->seconds_to_look -= seconds;
    if (studio->seconds_to_look <= 0) {
        studio->seconds_to_look = SECONDS_BETWEEN_LOOKS;
        has_changed = studio_reload(studio);
    }
    if (studio->work == WORK_NONE)
        return has_changed;
    studio->seconds_worked += seconds;
    bool is_due = studio->work != WORK_WATCHED_LEVEL || viewing_is_due(&studio->viewing, seconds);
    Parcel *parcel = is_due ? worker_collect(studio->worker) : NULL;
    if (parcel)
        receive(studio, parcel);
    if (!worker_is_busy(studio->worker, NULL))
        studio->work = WORK_NONE;
    grant_wish_if_due(studio);
    return has_changed || is_due || !studio->viewing.is_paused;
}
