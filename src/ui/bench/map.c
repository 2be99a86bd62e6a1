/* The level on the workbench: where it lies, how it is drawn, and what the pointer is on. */
#include "base/numbers.h"
#include "render/schematic.h"
#include "studio/edit.h"
#include "ui/bench/bench.h"

enum { SMALLEST_TEXTURED_TILE = 11, LARGEST_TILE = 96, TERRAIN_MICROSECONDS = 5000 };

static Viewport fit(Bench *bench, const Level *level)
{
    Camera *camera = &bench->camera;
    camera->window = camera->clear = ui_pixels(&bench->app->ui, bench->stage);
    camera->tile = int_min(schematic_fit(level, camera->clear).tile, LARGEST_TILE);
    for (int i = 0; i < bench->zoom; i++)
        camera->tile = int_max(camera->tile * 7 / 5, camera->tile + 1);
    if (bench->zoom == 0)
        camera->centre = (SDL_FPoint){(float)level->width / 2, (float)level->height / 2};
    camera_confine(camera, (Rect){0, 0, level->width, level->height});
    return camera_viewport(camera);
}

Viewport bench_viewport(Bench *bench)
{
    return fit(bench, bench->studio->sketch->level);
}

void bench_zoom(Bench *bench, int steps, SDL_Point anchor)
{
    if (!bench->studio->sketch || (steps > 0 && bench->camera.tile >= LARGEST_TILE))
        return;
    Camera before = bench->camera;
    bench->zoom = int_max(bench->zoom + steps, 0);
    camera_zoom(&before, bench_viewport(bench).tile, anchor);
    bench->camera = before;
}

static bool shows_level(const Bench *bench)
{
    return bench->studio->sketch && bench->studio->work != WORK_WATCHED_LEVEL && bench->tab != TAB_GALLERY &&
           bench->tab != TAB_GRAMMAR;
}

bool bench_pointed_tile(Bench *bench, Point *at, Direction *side)
{
    const Ui *ui = &bench->app->ui;
    if (!shows_level(bench))
        return false;
    Viewport port = bench_viewport(bench);
    *at = viewport_tile_at(port, ui->pointer);
    SDL_Point middle = rect_middle(viewport_tile(port, *at));
    Point off = {ui->pointer.x - middle.x, ui->pointer.y - middle.y};
    *side = abs(off.x) > abs(off.y) ? (off.x > 0 ? EAST : WEST) : off.y > 0 ? SOUTH : NORTH;
    /* Beside a single wall between rooms, that wall is meant wherever the tile is hit. */
    const Level *level = bench->studio->sketch->level;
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

static Words describe_content(const Sketch *sketch, Point at)
{
    const UnitView *unit = view_unit_at(&sketch->view, at);
    const PickupView *pickup = view_pickup_at(&sketch->view, at);
    if (unit && !unit->is_hero)
        return words("\n%s, a %s: %d health, %d strength", name_of_unit(&sketch->rules, unit),
                     DUTY_NAMES[unit->duty], unit->health, unit->stats.strength);
    if (!pickup)
        return words("%s", "");
    Words key =
        words_for_key(pickup->kind == ENTITY_KEY ? &sketch->view.keys[pickup->what] : &(KeyView){.style = 0});
    Words name = words_capitalised(pickup->kind == ENTITY_KEY    ? key.text
                                   : pickup->kind == ENTITY_ITEM ? sketch->rules.items[pickup->what].name
                                                                 : ENTITY_KIND_NAMES[pickup->kind]);
    return words("\n%s", name.text);
}

Words bench_describe_pointed(Bench *bench)
{
    Point at = {0};
    Direction side = NORTH;
    const Sketch *sketch = bench->studio->sketch;
    if (bench->app->ui.device != DEVICE_MOUSE || !bench_pointed_tile(bench, &at, &side) ||
        !edit_room_at(sketch->level, at) || !sketch->plan)
        return words("%s", "");
    const Room *room = &sketch->plan->rooms[floor_plan_room_at(sketch->plan, at)];
    Words content = describe_content(sketch, at);
    bool is_locked = page_is_locked(album_page(&bench->studio->album), room->id);
    return words("Room %d, %d tiles; " TILE_FORMAT "%s%s", room->id, room->tile_count, TILE_PLACE(at),
                 content.text,
                 bench->tab != TAB_RECIPE ? ""
                 : is_locked              ? "\nClick to unlock it."
                                          : "\nClick to lock it.");
}

static void draw_pointer(Bench *bench, Viewport port)
{
    Canvas *canvas = bench->app->ui.canvas;
    Point at = {0};
    Direction side = NORTH;
    const Level *level = bench->studio->sketch->level;
    if (bench->app->ui.device != DEVICE_MOUSE || !bench_pointed_tile(bench, &at, &side) ||
        !point_inside(at, level->width, level->height))
        return;
    Rect tile = viewport_tile(port, at);
    Tool tool = bench->toolbox.tool;
    if (bench->tab == TAB_EDIT && tool >= TOOL_DOOR && tool <= TOOL_OPENING) {
        Rect beyond = viewport_tile(port, point_step(at, side));
        SDL_UnionRect(&tile, &beyond, &tile);
    }
    canvas_outline(canvas, tile, 3, viewport_length(port, 5), COLOUR_WHITE);
}

static void draw_level(Bench *bench, const Sketch *sketch, Viewport port)
{
    Canvas *canvas = bench->app->ui.canvas;
    const View *view = &sketch->view;
    if (!view->tiles || port.tile < SMALLEST_TEXTURED_TILE) {
        canvas_fill(canvas, port.area, COLOUR_VOID);
        schematic_draw(canvas, sketch->level, port);
        return;
    }
    bench->terrain_is_behind = !terrain_draw_gradually(bench->app->terrain, view, port, TERRAIN_MICROSECONDS);
    figures_draw_pickups(canvas, view, port);
    for (int i = 0; i < view->unit_count; i++)
        if (viewport_shows(port, viewport_tile(port, view->units[i].at)))
            figure_draw(canvas, view->rules, &view->units[i], pose_at(view->units[i].at), port);
}

void bench_draw_map(Bench *bench)
{
    Canvas *canvas = bench->app->ui.canvas;
    const Studio *studio = bench->studio;
    Rect area = ui_pixels(&bench->app->ui, bench->stage);
    SDL_RenderSetClipRect(canvas->renderer, &area);
    if (shows_level(bench)) {
        const Level *level = studio->sketch->level;
        Viewport port = bench_viewport(bench);
        draw_level(bench, studio->sketch, port);
        if (bench->tab == TAB_EDIT)
            canvas_outline(canvas,
                           rect_inset((Rect){port.origin.x, port.origin.y, level->width * port.tile,
                                             level->height * port.tile},
                                      -2),
                           2, 1, COLOUR_FAINT);
        overlays_draw(bench, port);
        draw_pointer(bench, port);
    } else {
        canvas_fill(canvas, area, COLOUR_VOID);
        if (studio->viewing.level && studio->work == WORK_WATCHED_LEVEL)
            schematic_draw(canvas, studio->viewing.level, schematic_fit(studio->viewing.level, area));
    }
    SDL_RenderSetClipRect(canvas->renderer, NULL);
}
