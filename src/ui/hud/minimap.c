/* The known part of the floor. It is fitted to what has been seen, so even the size of the map stays unknown.
 */
#include "base/numbers.h"
#include "ui/hud/hud.h"

#define DIAMOND "<path d='M50 0L100 50L50 100L0 50Z'/>"

enum { LARGEST_CELL = 8, BUTTON = 24 };

typedef struct {
    Viewport port;
    Rect tiles; /* those that it shows */
} Minimap;

Rect minimap_panel(const Ui *ui)
{
    return (Rect){ui->width - HUD_RIGHT - HUD_GAP, HUD_TOP + HUD_GAP, HUD_RIGHT,
                  int_clamp(ui->height - 490, 110, 160)};
}

static Minimap fit_minimap(const Play *play)
{
    const Ui *ui = &play->app->ui;
    Rect panel = rect_inset(minimap_panel(ui), 6);
    panel.w -= BUTTON;
    Rect area = ui_pixels(ui, panel);
    Rect tiles = known_bounds(&play->scene.shown);
    int cell = int_clamp(int_min(area.w / int_max(tiles.w, 1), area.h / int_max(tiles.h, 1)), 3,
                         ui_length(ui, LARGEST_CELL));
    /* A floor too large to fit shows the part around the selected hero. */
    Point hero = play->view.units[play->selection.hero].at;
    Rect shown = {0, 0, int_min(tiles.w, area.w / cell), int_min(tiles.h, area.h / cell)};
    shown.x = int_clamp(hero.x - shown.w / 2, tiles.x, tiles.x + tiles.w - shown.w);
    shown.y = int_clamp(hero.y - shown.h / 2, tiles.y, tiles.y + tiles.h - shown.h);
    Rect place = rect_around(rect_middle(area), shown.w * cell, shown.h * cell);
    return (Minimap){{area, {place.x - shown.x * cell, place.y - shown.y * cell}, cell}, shown};
}

Point minimap_tile_at(const Play *play, SDL_Point pixel)
{
    Minimap map = fit_minimap(play);
    Point at = viewport_tile_at(map.port, pixel);
    return (Point){int_clamp(at.x, map.tiles.x, map.tiles.x + map.tiles.w - 1),
                   int_clamp(at.y, map.tiles.y, map.tiles.y + map.tiles.h - 1)};
}

static void draw_tile(Canvas *canvas, TileView tile, Rect cell, int line)
{
    if (tile.sight == SIGHT_THRESHOLD) {
        canvas_fill(canvas, rect_inset(cell, cell.w / 4), COLOUR_GOOD);
        return;
    }
    canvas_fill(canvas, cell, tile.sight == SIGHT_LIT ? RGB(0x5d5a7a) : COLOUR_RAISED);
    const Rect edges[DIRECTION_COUNT] = {{cell.x, cell.y, cell.w + line, line},
                                         {cell.x + cell.w, cell.y, line, cell.h + line},
                                         {cell.x, cell.y + cell.h, cell.w + line, line},
                                         {cell.x, cell.y, line, cell.h + line}};
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
        if (tile.sides[way] == SIDE_WALL || tile.sides[way] == SIDE_CRACKED)
            canvas_fill(canvas, edges[way], COLOUR_MUTED);
}

static void draw_locks(Canvas *canvas, TileView tile, Rect cell, int size)
{
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
        if (tile.sides[way] != SIDE_LOCKED)
            continue;
        Point toward = point_step((Point){0, 0}, way);
        SDL_Point middle = {cell.x + (1 + toward.x) * cell.w / 2, cell.y + (1 + toward.y) * cell.h / 2};
        Words lock = words("lock-%d", tile.key_style);
        canvas_picture(canvas, "items", lock.text, rect_around(middle, size, size));
    }
}

static void draw_marks(const Play *play, Minimap map)
{
    const Ui *ui = &play->app->ui;
    const View *view = &play->scene.shown;
    int dot = int_max(map.port.tile - 1, ui_length(ui, 4));
    for (int i = 0; i < view->pickup_count; i++) {
        const PickupView *pickup = &view->pickups[i];
        int size = ui_length(ui, pickup->kind == ENTITY_KEY || pickup->kind == ENTITY_ORB ? 18 : 12);
        if (SDL_PointInRect(&(SDL_Point){pickup->at.x, pickup->at.y}, &map.tiles))
            artwork_draw(ui->canvas, artwork_of_pickup(view, pickup),
                         rect_around(rect_middle(viewport_tile(map.port, pickup->at)), size, size));
    }
    for (int i = 0; i < play->scene.figure_count; i++) {
        const Figure *figure = &play->scene.figures[i];
        SDL_Point middle = rect_middle(viewport_place(map.port, figure->pose.at));
        if (figure->pose.opacity == 0 || !SDL_PointInRect(&middle, &map.port.area))
            continue;
        if (figure->unit.is_hero)
            canvas_rounded(ui->canvas, rect_around(middle, dot, dot), dot / 2, COLOUR_WHITE);
        else
            canvas_shape(ui->canvas, DIAMOND, rect_around(middle, dot + 3, dot + 3), COLOUR_DANGER);
    }
}

/* The part that the window shows. */
static void draw_camera_frame(const Play *play, Minimap map)
{
    const Camera *camera = &play->camera;
    Rect centre = viewport_place(map.port, camera->centre);
    Rect frame = rect_around((SDL_Point){centre.x, centre.y}, camera->clear.w * map.port.tile / camera->tile,
                             camera->clear.h * map.port.tile / camera->tile);
    if (SDL_IntersectRect(&frame, &map.port.area, &frame))
        canvas_outline(play->app->ui.canvas, frame, 2, 1, COLOUR_FAINT);
}

static void draw_zoom_button(Ui *ui, Rect button, const char *icon, Action action)
{
    ui_fill(ui, button, 5, ui_hotspot(ui, button, action, 0) ? COLOUR_EDGE : COLOUR_RAISED);
    ui_picture(ui, "icons", icon, rect_inset(button, 3), 1);
}

void minimap_draw(Play *play)
{
    Ui *ui = &play->app->ui;
    Rect panel = minimap_panel(ui);
    ui_panel(ui, panel, COLOUR_INK, COLOUR_EDGE);
    ui_hotspot(ui, panel, ACTION_MINIMAP, 0);
    Minimap map = fit_minimap(play);
    for (int layer = 0; layer < 2; layer++) {
        for (int i = 0; i < map.tiles.w * map.tiles.h; i++) {
            Point at = {map.tiles.x + i % map.tiles.w, map.tiles.y + i / map.tiles.w};
            TileView tile = view_tile(&play->scene.shown, at);
            if (layer == 0 && tile.sight != SIGHT_UNKNOWN)
                draw_tile(ui->canvas, tile, viewport_tile(map.port, at), int_max((int)ui->scale, 1));
            if (layer == 1)
                draw_locks(ui->canvas, tile, viewport_tile(map.port, at), ui_length(ui, 11));
        }
    }
    draw_marks(play, map);
    draw_camera_frame(play, map);
    Rect button = {panel.x + panel.w - BUTTON - 5, panel.y + 5, BUTTON, BUTTON};
    draw_zoom_button(ui, button, "zoom-in", ACTION_ZOOM_IN);
    button.y += BUTTON + 4;
    draw_zoom_button(ui, button, "zoom-out", ACTION_ZOOM_OUT);
}
