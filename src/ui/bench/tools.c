/* What each tool does to the level. A stroke, from press to release, is one step of undo. */
#include "studio/edit.h"
#include "ui/bench/bench.h"

#define BOMB_NAME "bomb"

void tools_toggle_pin(Bench *bench, Point at)
{
    Page *page = album_page(&bench->studio->album);
    int room = edit_room_at(page_level(page), at);
    Error error;
    error_set(&error, "The %s layout cannot be made around locked rooms. Choose another to lock some.",
              recipe_stage(bench->studio->recipe, STAGE_LAYOUT)->name);
    if (room &&
        bench_expect(bench, page_is_locked(page, room) || generate_can_lock(bench->studio->recipe), &error)) {
        page_toggle_lock(page, room);
        app_sound(bench->app, SOUND_TICK);
    }
}

static Entity entity_of(const Toolbox *box, const Rules *rules)
{
    static const EntityKind kinds[TOOL_COUNT] = {
        [TOOL_KEY] = ENTITY_KEY,   [TOOL_BOMB] = ENTITY_KEY,          [TOOL_ITEM] = ENTITY_ITEM,
        [TOOL_TRAP] = ENTITY_TRAP, [TOOL_TREASURE] = ENTITY_TREASURE, [TOOL_SHOP] = ENTITY_SHOP,
        [TOOL_ORB] = ENTITY_ORB};
    Entity entity = {.kind = kinds[box->tool]};
    if (box->tool == TOOL_MONSTER) {
        const Species *species = &rules->species[box->species % rules->species_count];
        entity = (Entity){.kind = species->boss ? ENTITY_BOSS : ENTITY_MONSTER,
                          .difficulty = SDL_max(species->tier, 1),
                          .duty = box->duty};
        text_print(entity.species, sizeof entity.species, "%s", species->id);
    } else if (entity.kind == ENTITY_KEY) {
        text_print(entity.key, sizeof entity.key, "%s",
                   box->tool == TOOL_BOMB ? BOMB_NAME : KEY_STYLE_NAMES[box->key_style]);
    } else if (entity.kind == ENTITY_ITEM || entity.kind == ENTITY_SHOP) {
        text_print(entity.item, sizeof entity.item, "%s", rules->items[box->item % rules->item_count].id);
    }
    return entity;
}

static bool apply(const Bench *bench, Level *level, Point at, Direction side, Error *error)
{
    const Toolbox *box = &bench->toolbox;
    if (box->tool >= TOOL_DOOR && box->tool <= TOOL_CRACK)
        return edit_put_door(level, at, side, (DoorKind)(box->tool - TOOL_DOOR),
                             box->tool == TOOL_CRACK ? BOMB_NAME : KEY_STYLE_NAMES[box->key_style], error);
    if (box->tool == TOOL_OPENING)
        return edit_open_border(level, at, side, error);
    if (box->tool == TOOL_ERASE)
        return edit_erase(level, at, side, error);
    if (box->tool == TOOL_START)
        return edit_put_start(level, at, error);
    Entity entity = entity_of(box, &bench->studio->rules);
    return edit_put_entity(level, at, &entity, error);
}

/* A brush paints all the way from its last tile, however fast the pointer went. The others span a rectangle.
 */
static void paint_to(Bench *bench, Point at)
{
    Toolbox *box = &bench->toolbox;
    while (box->tool == TOOL_BRUSH && !point_equal(box->last, at)) {
        bool is_sideways = abs(at.x - box->last.x) >= abs(at.y - box->last.y);
        Point next =
            point_step(box->last, point_direction(box->last, is_sideways ? at : (Point){box->last.x, at.y}));
        edit_paint(box->base, box->last, next, box->room);
        box->last = next;
    }
    box->last = at;
    Level *level = level_clone(box->base);
    edit_paint(level, box->tool == TOOL_BRUSH ? at : box->from, at, box->room);
    edit_finish_stroke(level);
    if (!box->has_changed && sketch_edition(level) == bench->studio->sketch->edition) {
        level_free(level);
        return;
    }
    studio_revise(bench->studio, level, box->has_changed);
    box->has_changed = true;
}

void tools_press(Bench *bench, Point at, Direction side)
{
    Toolbox *box = &bench->toolbox;
    tools_release(bench);
    if (box->tool == TOOL_PIN) {
        tools_toggle_pin(bench, at);
        return;
    }
    studio_cancel(bench->studio); /* a level on its way would take this one from under the stroke */
    Level *level = level_clone(page_level(album_page(&bench->studio->album)));
    Error error;
    if (box->tool == TOOL_ROOM || box->tool == TOOL_BRUSH || box->tool == TOOL_ROCK) {
        int room = box->tool == TOOL_BRUSH ? edit_room_at(level, at) : 0;
        box->room = room || box->tool == TOOL_ROCK ? room : edit_free_room(level);
        box->base = level;
        box->from = box->last = at;
        paint_to(bench, at);
    } else if (bench_expect(bench, apply(bench, level, at, side, &error), &error)) {
        studio_revise(bench->studio, level, false);
        app_sound(bench->app, SOUND_TICK);
    } else {
        level_free(level);
    }
}

void tools_drag(Bench *bench, Point at)
{
    if (bench->toolbox.base && !point_equal(at, bench->toolbox.last))
        paint_to(bench, at);
}

void tools_release(Bench *bench)
{
    level_free(bench->toolbox.base);
    bench->toolbox.base = NULL;
    bench->toolbox.has_changed = false;
}
