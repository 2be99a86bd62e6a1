/* What the camera looks at during play. */
#include "ui/hud.h"

/* Heroes farther than this from the selected one are stragglers, and may be off screen. */
enum { COMPANY_DISTANCE = 9 };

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

void play_fit_camera(Play *play)
{
    const Ui *ui = &play->app->ui;
    play->camera.window = ui->window;
    play->camera.clear = ui_pixels(ui, hud_clear_area(ui));
    play->camera.tile = ui_length(ui, camera_tile_size(play->app->settings.zoom));
}

/* Each step may undo part of the one before, so the most important comes last. */
void play_follow(Play *play, bool recentres)
{
    const View *view = &play->view;
    Point leader = view->units[play->selection.hero].at;
    /* A lone recruit in the start room must not pull the camera away from a fight. */
    Point focus = leader;
    int nearest = INT32_MAX;
    for (int i = view->hero_count; i < view->unit_count; i++) {
        int distance = point_distance(view->units[i].at, leader);
        focus = distance < nearest ? view->units[i].at : focus;
        nearest = SDL_min(nearest, distance);
    }
    Rect company = {focus.x, focus.y, 1, 1};
    Rect rooms = company;
    for (int i = 0; i < view->unit_count; i++)
        if (view->units[i].health > 0 && point_distance(view->units[i].at, focus) <= COMPANY_DISTANCE)
            company = with_tile(company, view->units[i].at);
    for (int tile = 0; tile < view->width * view->height; tile++) {
        Point at = point_at_index(tile, view->width);
        if (view->tiles[tile].sight == SIGHT_LIT && point_distance(at, focus) <= COMPANY_DISTANCE)
            rooms = with_tile(rooms, at);
    }
    if (recentres)
        camera_centre_on(&play->camera, company);
    if (play->hint != NO_HINT)
        company = with_tile(company, (Point){company.x, company.y - 1}); /* clear of its card */
    camera_include(&play->camera, rect_inset(rooms, view_enemy_count(view) ? 0 : -1));
    camera_include(&play->camera, company);
    camera_include(&play->camera, (Rect){focus.x, focus.y, 1, 1});
}
