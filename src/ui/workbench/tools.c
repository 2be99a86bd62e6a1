/* What each tool does to the level. A stroke, from press to release, is one step of undo. */
#include "ui/workbench/screen.h"
#include "workbench/edit.h"

#define BOMB_NAME "bomb"

void tools_toggle_pin(WorkbenchScreen *screen, Point at)
{
    HistoryEntry *entry = level_history_entry(&screen->workbench->level_history);
    int room = edit_room_at(history_entry_level(entry), at);
    Error error;
    error_set(&error, "The %s layout cannot be made around pinned rooms. Choose another to pin some.",
              recipe_stage(screen->workbench->recipe, STAGE_LAYOUT)->name);
    if (room && workbench_screen_expect(screen,
                                        history_entry_is_pinned(entry, room) ||
                                            generate_can_pin(screen->workbench->recipe),
                                        &error)) {
        history_entry_toggle_pin(entry, room);
        app_sound(screen->app, SOUND_TICK);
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

static bool apply(const WorkbenchScreen *screen, Level *level, Point at, Direction side, Error *error)
{
    const Toolbox *box = &screen->toolbox;
    if (box->tool >= TOOL_DOOR && box->tool <= TOOL_CRACK)
        return edit_put_door(level, at, side, (DoorKind)(box->tool - TOOL_DOOR),
                             box->tool == TOOL_CRACK ? BOMB_NAME : KEY_STYLE_NAMES[box->key_style], error);
    if (box->tool == TOOL_OPENING)
        return edit_open_border(level, at, side, error);
    if (box->tool == TOOL_ERASE)
        return edit_erase(level, at, side, error);
    if (box->tool == TOOL_START)
        return edit_put_start(level, at, error);
    Entity entity = entity_of(box, &screen->workbench->rules);
    return edit_put_entity(level, at, &entity, error);
}

static void paint_terrain(const WorkbenchScreen *screen, Point at)
{
    const Rules *rules = &screen->workbench->rules;
    int row = screen->toolbox.terrain;
    const Terrain *terrain = row < rules->terrain_count ? &rules->terrain[row] : NULL;
    edit_put_terrain(screen->toolbox.base, at, terrain ? terrain->id : NULL,
                     terrain ? terrain->walk : WALK_FREE);
}

/* A brush paints all the way from its last tile, however fast the pointer went. The others span a rectangle.
 */
static void paint_to(WorkbenchScreen *screen, Point at)
{
    Toolbox *box = &screen->toolbox;
    bool is_terrain = box->tool == TOOL_TERRAIN;
    while ((box->tool == TOOL_BRUSH || is_terrain) && !point_equal(box->last, at)) {
        bool is_sideways = abs(at.x - box->last.x) >= abs(at.y - box->last.y);
        Point next =
            point_step(box->last, point_direction(box->last, is_sideways ? at : (Point){box->last.x, at.y}));
        if (is_terrain)
            paint_terrain(screen, next);
        else
            edit_paint(box->base, box->last, next, box->room);
        box->last = next;
    }
    box->last = at;
    if (is_terrain)
        paint_terrain(screen, at);
    Level *level = level_clone(box->base);
    if (!is_terrain) {
        edit_paint(level, box->tool == TOOL_BRUSH ? at : box->from, at, box->room);
        edit_finish_stroke(level);
    }
    if (!box->has_changed && shown_level_edition(level) == screen->workbench->shown->edition) {
        level_free(level);
        return;
    }
    workbench_revise(screen->workbench, level, box->has_changed);
    box->has_changed = true;
}

void tools_press(WorkbenchScreen *screen, Point at, Direction side)
{
    Toolbox *box = &screen->toolbox;
    tools_release(screen);
    if (box->tool == TOOL_PIN) {
        tools_toggle_pin(screen, at);
        return;
    }
    workbench_cancel(screen->workbench); /* a level on its way would take this one from under the stroke */
    Level *level = level_clone(history_entry_level(level_history_entry(&screen->workbench->level_history)));
    Error error;
    if (box->tool == TOOL_ROOM || box->tool == TOOL_BRUSH || box->tool == TOOL_ROCK ||
        box->tool == TOOL_TERRAIN) {
        int room = box->tool == TOOL_BRUSH ? edit_room_at(level, at) : 0;
        box->room = room || box->tool == TOOL_ROCK ? room : edit_free_room(level);
        box->base = level;
        box->from = box->last = at;
        paint_to(screen, at);
    } else if (workbench_screen_expect(screen, apply(screen, level, at, side, &error), &error)) {
        workbench_revise(screen->workbench, level, false);
        app_sound(screen->app, SOUND_TICK);
    } else {
        level_free(level);
    }
}

void tools_drag(WorkbenchScreen *screen, Point at)
{
    if (screen->toolbox.base && !point_equal(at, screen->toolbox.last))
        paint_to(screen, at);
}

void tools_release(WorkbenchScreen *screen)
{
    level_free(screen->toolbox.base);
    screen->toolbox.base = NULL;
    screen->toolbox.has_changed = false;
}
