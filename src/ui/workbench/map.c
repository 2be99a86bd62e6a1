/* The level on the workbench: where it lies, how it is drawn, and what the pointer is on. */
#include "base/numbers.h"
#include "render/schematic.h"
#include "ui/workbench/screen.h"
#include "workbench/edit.h"

enum { SMALLEST_TEXTURED_TILE = 11, LARGEST_TILE = 96, TILEMAP_MICROSECONDS = 5000 };

static Viewport fit(WorkbenchScreen *screen, const Level *level)
{
    Camera *camera = &screen->camera;
    camera->window = camera->clear = ui_pixels(&screen->app->ui, screen->stage);
    camera->tile = int_min(schematic_fit(level, camera->clear).tile, LARGEST_TILE);
    for (int i = 0; i < screen->zoom; i++)
        camera->tile = int_max(camera->tile * 7 / 5, camera->tile + 1);
    if (screen->zoom == 0)
        camera->centre = (SDL_FPoint){(float)level->width / 2, (float)level->height / 2};
    camera_confine(camera, (Rect){0, 0, level->width, level->height});
    return camera_viewport(camera);
}

Viewport workbench_screen_viewport(WorkbenchScreen *screen)
{
    return fit(screen, screen->workbench->shown->level);
}

void workbench_screen_zoom(WorkbenchScreen *screen, int steps, SDL_Point anchor)
{
    if (!screen->workbench->shown || (steps > 0 && screen->camera.tile >= LARGEST_TILE))
        return;
    Camera before = screen->camera;
    screen->zoom = int_max(screen->zoom + steps, 0);
    camera_zoom(&before, workbench_screen_viewport(screen).tile, anchor);
    screen->camera = before;
}

static bool shows_level(const WorkbenchScreen *screen)
{
    return screen->workbench->shown &&
           (screen->workbench->work != WORK_WATCHED_LEVEL || screen->workbench->is_evolving) &&
           screen->tab != TAB_GALLERY && screen->tab != TAB_GRAMMAR;
}

bool workbench_screen_pointed_tile(WorkbenchScreen *screen, Point *at, Direction *side)
{
    const Ui *ui = &screen->app->ui;
    if (!shows_level(screen))
        return false;
    Viewport port = workbench_screen_viewport(screen);
    *at = viewport_tile_at(port, ui->pointer);
    SDL_Point middle = rect_middle(viewport_tile(port, *at));
    Point off = {ui->pointer.x - middle.x, ui->pointer.y - middle.y};
    *side = abs(off.x) > abs(off.y) ? (off.x > 0 ? EAST : WEST) : off.y > 0 ? SOUTH : NORTH;
    /* Beside a single wall between rooms, that wall is meant wherever the tile is hit. */
    const Level *level = screen->workbench->shown->level;
    for (int turn = 0; turn < DIRECTION_COUNT; turn++) {
        Direction way = (Direction)((*side + turn) % DIRECTION_COUNT);
        int beyond = edit_room_at(level, point_step(*at, way));
        if (beyond && beyond != edit_room_at(level, *at)) {
            *side = way;
            break;
        }
    }
    return SDL_PointInRect(&ui->pointer, &port.area) && !ui->is_covered;
}

static Words describe_content(const ShownLevel *shown, Point at)
{
    const UnitView *unit = view_unit_at(&shown->view, at);
    const PickupView *pickup = view_pickup_at(&shown->view, at);
    if (unit && !unit->is_hero)
        return words("\n%s, a %s: %d health, %d strength", name_of_unit(&shown->rules, unit),
                     DUTY_NAMES[unit->duty], unit->health, unit->stats.strength);
    if (!pickup)
        return words("%s", "");
    Words key =
        words_for_key(pickup->kind == ENTITY_KEY ? &shown->view.keys[pickup->what] : &(KeyView){.style = 0});
    Words name = words_capitalised(pickup->kind == ENTITY_KEY    ? key.text
                                   : pickup->kind == ENTITY_ITEM ? shown->rules.items[pickup->what].name
                                                                 : ENTITY_KIND_NAMES[pickup->kind]);
    return words("\n%s", name.text);
}

Words workbench_screen_describe_pointed(WorkbenchScreen *screen)
{
    Point at = {0};
    Direction side = NORTH;
    const ShownLevel *shown = screen->workbench->shown;
    if (screen->app->ui.device != DEVICE_MOUSE || !workbench_screen_pointed_tile(screen, &at, &side) ||
        !edit_room_at(shown->level, at) || !shown->plan)
        return words("%s", "");
    const Room *room = &shown->plan->rooms[floor_plan_room_at(shown->plan, at)];
    Words content = describe_content(shown, at);
    const TerrainEntry *terrain =
        level_terrain_kind(shown->level, shown->level->terrain[point_index(at, shown->level->width)]);
    bool is_pinned =
        history_entry_is_pinned(level_history_entry(&screen->workbench->level_history), room->id);
    return words("Room %d, %s; " TILE_FORMAT "%s%s%s%s", room->id,
                 words_for_count(room->tile_count, "tile", "tiles").text, TILE_PLACE(at), terrain ? "; " : "",
                 terrain ? terrain->kind : "", content.text,
                 screen->tab != TAB_RECIPE ? ""
                 : is_pinned               ? "\nClick to unpin it."
                                           : "\nClick to pin it.");
}

static void draw_pointer(WorkbenchScreen *screen, Viewport port)
{
    Canvas *canvas = screen->app->ui.canvas;
    Point at = {0};
    Direction side = NORTH;
    const Level *level = screen->workbench->shown->level;
    if (screen->app->ui.device != DEVICE_MOUSE || !workbench_screen_pointed_tile(screen, &at, &side) ||
        !point_inside(at, level->width, level->height))
        return;
    Rect tile = viewport_tile(port, at);
    Tool tool = screen->toolbox.tool;
    if (screen->tab == TAB_EDIT && tool >= TOOL_DOOR && tool <= TOOL_OPENING) {
        Rect beyond = viewport_tile(port, point_step(at, side));
        SDL_UnionRect(&tile, &beyond, &tile);
    }
    canvas_outline(canvas, tile, 3, viewport_length(port, 5), COLOUR_WHITE);
}

static void draw_level(WorkbenchScreen *screen, const ShownLevel *shown, Viewport port)
{
    Canvas *canvas = screen->app->ui.canvas;
    const View *view = &shown->view;
    if (!view->tiles || port.tile < SMALLEST_TEXTURED_TILE) {
        canvas_fill(canvas, port.area, COLOUR_VOID);
        schematic_draw(canvas, shown->level, port);
        return;
    }
    screen->tilemap_is_behind =
        !tilemap_draw_gradually(screen->app->tilemap, view, port, TILEMAP_MICROSECONDS);
    figures_draw_pickups(canvas, view, port);
    for (int i = 0; i < view->unit_count; i++)
        if (viewport_shows(port, viewport_tile(port, view->units[i].at)))
            figure_draw(canvas, view->rules, &view->units[i], pose_at(view->units[i].at), port);
}

void workbench_screen_draw_map(WorkbenchScreen *screen)
{
    Canvas *canvas = screen->app->ui.canvas;
    const Workbench *workbench = screen->workbench;
    Rect area = ui_pixels(&screen->app->ui, screen->stage);
    SDL_RenderSetClipRect(canvas->renderer, &area);
    if (shows_level(screen)) {
        const Level *level = workbench->shown->level;
        Viewport port = workbench_screen_viewport(screen);
        draw_level(screen, workbench->shown, port);
        if (screen->tab == TAB_EDIT)
            canvas_outline(canvas,
                           rect_inset((Rect){port.origin.x, port.origin.y, level->width * port.tile,
                                             level->height * port.tile},
                                      -2),
                           2, 1, COLOUR_FAINT);
        overlays_draw(screen, port);
        draw_pointer(screen, port);
    } else {
        canvas_fill(canvas, area, COLOUR_VOID);
        if (workbench->live_preview.level && workbench->work == WORK_WATCHED_LEVEL)
            schematic_draw(canvas, workbench->live_preview.level,
                           schematic_fit(workbench->live_preview.level, area));
    }
    SDL_RenderSetClipRect(canvas->renderer, NULL);
}
