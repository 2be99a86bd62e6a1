/* What the camera looks at during play. */
#include "ui/hud/hud.h"

/* Heroes farther than this from the selected one are stragglers, and may be off screen. */
enum { GROUP_DISTANCE = 9 };
enum { MOST_DRAWN_BACK = 2, WIDEST_FIGHT_ZOOM = 2, HINT_HEIGHT = 62 };

static Rect with_tile(Rect tiles, Point at)
{
    Rect tile = {at.x, at.y, 1, 1};
    SDL_UnionRect(&tiles, &tile, &tiles);
    return tiles;
}

Rect known_bounds(const View *view)
{
    Rect bounds = {0};
    for (int tile = 0; tile < view->width * view->height; tile++)
        if (view->tiles[tile].sight != SIGHT_UNKNOWN)
            bounds = with_tile(bounds, point_at_index(tile, view->width));
    return bounds;
}

static int tile_at_zoom(const Play *play, int zoom)
{
    return ui_length(&play->app->ui, camera_tile_size(SDL_max(zoom, 0)));
}

void play_fit_camera(Play *play)
{
    const Ui *ui = &play->app->ui;
    play->camera.window = ui->window;
    play->camera.clear = ui_pixels(ui, hud_clear_area(ui));
    play->camera.tile = tile_at_zoom(play, play->app->settings.zoom - play->drawn_back);
}

void play_zoom(Play *play, int steps, SDL_Point anchor)
{
    Settings *settings = &play->app->settings;
    settings->zoom = SDL_clamp(settings->zoom - play->drawn_back + steps, 0, ZOOM_LEVELS - 1);
    play->drawn_back = 0;
    play->app->settings_changed = true;
    camera_zoom(&play->camera, tile_at_zoom(play, settings->zoom), anchor);
    camera_confine(&play->camera, known_bounds(&play->view));
}

static bool fits(const Play *play, Rect tiles, int tile)
{
    return tiles.w * tile <= play->camera.clear.w &&
           tiles.h * tile <= play->camera.clear.h - play->camera.covered_top;
}

/* A fight too wide for the screen draws the camera back a step or two, until it is over. */
static void draw_back_for(Play *play, Rect fight)
{
    int zoom = play->app->settings.zoom;
    while (play->drawn_back < MOST_DRAWN_BACK && zoom - play->drawn_back > WIDEST_FIGHT_ZOOM &&
           !fits(play, fight, tile_at_zoom(play, zoom - play->drawn_back)))
        play->drawn_back++;
}

/* Each step may undo part of the one before, so the most important comes last. */
void play_follow(Play *play, bool recentres)
{
    const View *view = &play->view;
    Point leader = view->units[play->selection.hero].at;
    Point focus = leader;
    int nearest = INT32_MAX;
    for (int i = view->hero_count; i < view->unit_count; i++) {
        int distance = point_distance(view->units[i].at, leader);
        focus = distance < nearest ? view->units[i].at : focus;
        nearest = SDL_min(nearest, distance);
    }
    /* A lone recruit in the start room must not pull the camera away from a fight. */
    Point anchor = nearest <= 2 * GROUP_DISTANCE ? leader : focus;
    Rect group = with_tile((Rect){focus.x, focus.y, 1, 1}, anchor);
    Rect rooms = group;
    for (int i = 0; i < view->unit_count; i++)
        if (view->units[i].health > 0 &&
            point_distance(view->units[i].at, view->units[i].is_hero ? anchor : focus) <= GROUP_DISTANCE)
            group = with_tile(group, view->units[i].at);
    for (int tile = 0; tile < view->width * view->height; tile++) {
        Point at = point_at_index(tile, view->width);
        if (view->tiles[tile].sight == SIGHT_LIT && point_distance(at, focus) <= GROUP_DISTANCE)
            rooms = with_tile(rooms, at);
    }
    Rect sights = group;
    for (int i = 0; i < view->pickup_count; i++)
        if (view_tile(view, view->pickups[i].at).sight == SIGHT_LIT &&
            point_distance(view->pickups[i].at, focus) <= 2 * GROUP_DISTANCE)
            sights = with_tile(sights, view->pickups[i].at);
    play->camera.covered_top = play->hint == NO_HINT ? 0 : ui_length(&play->app->ui, HINT_HEIGHT);

    if (view_enemy_count(view) > 0 && recentres)
        draw_back_for(play, sights);
    if (view_enemy_count(view) == 0 && play->is_travelling)
        play->drawn_back = 0;
    play_fit_camera(play);
    /* Under a hand that is pointing at things, the map moves only when it must. */
    if (recentres) {
        camera_centre_on(&play->camera, play->is_travelling ? group : rooms);
        camera_include(&play->camera, rooms);
        camera_include(&play->camera, sights);
    }
    if (recentres || view_enemy_count(view) > 0)
        camera_include(&play->camera, group);
    camera_include(&play->camera, (Rect){anchor.x, anchor.y, 1, 1});
}

Point play_tile_under(const Play *play, SDL_Point pixel)
{
    Viewport port = camera_viewport(&play->camera);
    Point at = viewport_tile_at(port, pixel);
    for (Direction way = NORTH; way < DIRECTION_COUNT && !view_unit_at(&play->view, at); way++) {
        Point beyond = point_step(at, way);
        Rect door = rect_inset(viewport_tile(port, beyond), -port.tile / 4);
        Side side = view_tile(&play->view, at).sides[way];
        if (side != SIDE_WALL && side != SIDE_CLEAR &&
            view_tile(&play->view, beyond).sight == SIGHT_THRESHOLD && SDL_PointInRect(&pixel, &door))
            return beyond;
    }
    return at;
}
