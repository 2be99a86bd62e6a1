#include "base/seed.h"
#include "base/text.h"
#include "studio/studio.h"

#include <string.h>

void studio_show(Studio *studio, Sketch *sketch)
{
    const Page *page = album_page(&studio->album);
    sketch_free(studio->sketch);
    studio->sketch =
        sketch ? sketch
               : sketch_new(page_level(page), &studio->rules, page->makings.seed, page->makings.depth);

    free(studio->tally.deaths_at);
    studio->tally = (Tally){0};
}

/* What is under way was meant for the level that is going. A gallery stands by itself. */
static void leave_level(Studio *studio)
{
    if (studio->work != WORK_GALLERY)
        studio_cancel(studio);
    studio->last_gesture = 0;
}

/* A recipe that can no longer be read leaves the present one. */
static void restore_recipe(Studio *studio, const cJSON *document)
{
    Recipe *recipe = recipe_from_json(document, studio->data, NULL);
    if (!recipe)
        return;
    if (!text_same_name(recipe_name(recipe), recipe_name(studio->recipe)))
        studio_load_recipe(studio, recipe_name(recipe), NULL); /* so that its file is the one watched */
    recipe_free(studio->recipe);
    studio->recipe = recipe;
}

static void follow_origin(Studio *studio, const cJSON *origin)
{
    const char *seed = cJSON_GetStringValue(cJSON_GetObjectItem(origin, "seed"));
    const char *name = cJSON_GetStringValue(cJSON_GetObjectItem(origin, "recipe"));
    if (seed)
        studio->seed = seed_from_text(seed);
    json_read_int(cJSON_GetObjectItem(origin, "depth"), 1, studio->rules.floors, &studio->depth, NULL);
    if (name && !strchr(name, '/') && !text_same_name(name, recipe_name(studio->recipe)))
        studio_load_recipe(studio, name, NULL);
    cJSON *document = recipe_to_json(studio->recipe);
    for (StageKind kind = STAGE_LAYOUT; kind < STAGE_KIND_COUNT; kind++) {
        const cJSON *stage =
            cJSON_GetObjectItem(cJSON_GetObjectItem(origin, "parameters"), STAGE_KIND_NAMES[kind]);
        if (stage)
            cJSON_ReplaceItemInObject(document, STAGE_KIND_NAMES[kind], cJSON_Duplicate(stage, true));
    }
    restore_recipe(studio, document);
    cJSON_Delete(document);
}

void studio_adopt(Studio *studio, Level *level)
{
    leave_level(studio);
    follow_origin(studio, level->origin);
    album_add(&studio->album, level, (Makings){recipe_to_json(studio->recipe), studio->seed, studio->depth});
    studio_show(studio, NULL);
}

bool studio_turn_page(Studio *studio, int step)
{
    Album *album = &studio->album;
    if (album->current + step < 0 || album->current + step >= album->count)
        return false;
    leave_level(studio);
    album->current += step;
    const Makings *makings = &album_page(album)->makings;
    restore_recipe(studio, makings->recipe);
    studio->seed = makings->seed;
    studio->depth = makings->depth;
    studio_show(studio, NULL);
    return true;
}

bool studio_undo(Studio *studio, int step)
{
    Page *page = album_page(&studio->album);
    if (!page || !page_step(page, step))
        return false;
    leave_level(studio);
    studio_show(studio, NULL);
    return true;
}

void studio_revise(Studio *studio, Level *level, bool amends)
{
    Page *page = album_page(&studio->album);
    leave_level(studio);
    if (level->origin && !cJSON_HasObjectItem(level->origin, "edited"))
        cJSON_AddTrueToObject(level->origin, "edited");
    if (amends)
        page_step(page, -1);
    page_revise(page, level);
    studio_show(studio, NULL);
}

bool studio_can_play(const Studio *studio, Error *error)
{
    if (!studio->sketch)
        return error_set(error, "There is no level yet.");
    return studio->sketch->fault_count == 0 ||
           error_set(error, "Mend the level first: %s", studio->sketch->faults[0].why.message);
}
