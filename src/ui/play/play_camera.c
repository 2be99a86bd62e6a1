/* What the camera looks at during play. */
#include "ui/hud/hud.h"

/* Heroes farther than this from the selected one are stragglers, and may be off screen. */
enum { GROUP_DISTANCE = 9 };
enum { WIDEST_FIGHT_ZOOM = 1, HINT_HEIGHT = 62, LESSON_HEIGHT = 74 };
/* The sides of a tile, in units of the interface, between which an arena is fitted. */
enum { SMALLEST_ARENA_TILE = 30, LARGEST_ARENA_TILE = 84 };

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

/* With room for the walls. */
static int tile_for_arena(const Play *play)
{
    const Ui *ui = &play->app->ui;
    Rect clear = play->camera.clear;
    int tile = SDL_min(10 * clear.w / (10 * play->arena.w + 6), 10 * clear.h / (10 * play->arena.h + 6));
    return SDL_clamp(tile, ui_length(ui, SMALLEST_ARENA_TILE), ui_length(ui, LARGEST_ARENA_TILE));
}

void play_fit_camera(Play *play)
{
    const Ui *ui = &play->app->ui;
    play->camera.window = ui->window;
    Rect clear = hud_clear_area(play);
    bool holds_arena = !SDL_RectEmpty(&play->arena);
    if (holds_arena) {
        int covered = play->keeps_room_for_hints ? LESSON_HEIGHT : 0;
        clear = (Rect){clear.x, clear.y + covered, clear.w + HUD_RIGHT - hud_band_width(ui),
                       clear.h - covered - (play->live ? 0 : HUD_TIMELINE)};
    }
    play->camera.clear = ui_pixels(ui, clear);
    play->camera.tile =
        holds_arena ? tile_for_arena(play) : tile_at_zoom(play, play->app->settings.zoom - play->drawn_back);
}

void play_zoom(Play *play, int steps, SDL_Point anchor)
{
    Settings *settings = &play->app->settings;
    int from = settings->zoom - play->drawn_back;
    if (!SDL_RectEmpty(&play->arena)) /* whose tiles are between two levels */
        for (from = 0; from < ZOOM_LEVELS - 1 &&
                       tile_at_zoom(play, from + (steps > 0)) < play->camera.tile + (steps > 0);)
            from++;
    settings->zoom = SDL_clamp(from + steps, 0, ZOOM_LEVELS - 1);
    play->arena = (Rect){0};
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

/* A fight too wide for the screen draws the camera back until it is over. */
static void draw_back_for(Play *play, Rect fight)
{
    int zoom = play->app->settings.zoom;
    while (zoom - play->drawn_back > WIDEST_FIGHT_ZOOM &&
           !fits(play, fight, tile_at_zoom(play, zoom - play->drawn_back)))
        play->drawn_back++;
}

/* The enemies in sight, and the heroes near them. A lone recruit must not pull the camera from a fight. */
static Rect fight_bounds(const View *view)
{
    Rect enemies = {0};
    for (int i = view->hero_count; i < view->unit_count; i++)
        enemies = with_tile(enemies, view->units[i].at);
    Rect near = rect_inset(enemies, -2 * GROUP_DISTANCE);
    Rect fight = enemies;
    for (int i = 0; i < view->hero_count; i++)
        if (view->units[i].health > 0 &&
            SDL_PointInRect(&(SDL_Point){view->units[i].at.x, view->units[i].at.y}, &near))
            fight = with_tile(fight, view->units[i].at);
    return fight;
}

static bool shows(const Play *play, Rect tiles)
{
    Camera arrived = play->camera;
    arrived.centre = arrived.target;
    Rect pixels = viewport_tile(camera_viewport(&arrived), (Point){tiles.x, tiles.y});
    pixels.w *= tiles.w;
    pixels.h *= tiles.h;
    Rect both;
    SDL_UnionRect(&pixels, &arrived.clear, &both);
    return SDL_RectEquals(&both, &arrived.clear);
}

static Rect lit_tiles_near(const View *view, Rect tiles, int distance)
{
    Rect near = rect_inset(tiles, -distance);
    for (int y = near.y; y < near.y + near.h; y++)
        for (Point at = {near.x, y}; at.x < near.x + near.w; at.x++)
            if (view_tile(view, at).sight == SIGHT_LIT)
                tiles = with_tile(tiles, at);
    return tiles;
}

/* A fight is framed as it begins, with room to spare. Then the map stays under the player's hand: it moves
 * only between turns or for a new enemy, and only if somebody would be out of view. */
static void follow_fight(Play *play, Framing framing)
{
    const View *view = &play->view;
    Rect fight = fight_bounds(view);
    if (framing == FRAME_STILL || (framing == FRAME_AS_NEEDED && shows(play, fight)))
        return;
    draw_back_for(play, fight);
    play_fit_camera(play);
    Rect ground = lit_tiles_near(view, fight, GROUP_DISTANCE);
    if (framing == FRAME_AFRESH)
        camera_centre_on(&play->camera, fight);
    camera_include(&play->camera, ground);
    camera_include(&play->camera, fight);
}

static bool holds_a_hero(const View *view, int room)
{
    for (int hero = 0; hero < view->hero_count; hero++)
        if (view_tile(view, view->units[hero].at).room == room)
            return true;
    return false;
}

/* What is lit; but a replay may show the whole floor lit, and goes by where the fighters are. */
static Rect arena_bounds(const Play *play)
{
    const View *view = &play->view;
    Rect arena = {0};
    for (int tile = 0; tile < view->width * view->height; tile++)
        if (view->tiles[tile].sight == SIGHT_LIT &&
            (play->live || holds_a_hero(view, view->tiles[tile].room)))
            arena = with_tile(arena, point_at_index(tile, view->width));
    for (int i = view->hero_count; i < view->unit_count; i++)
        arena = view->units[i].slot ? with_tile(arena, view->units[i].at) : arena;
    return arena;
}

/* The arena is framed once, as large as fits. Only one too large for that is followed. */
static void follow_band_fight(Play *play, Framing framing)
{
    const View *view = &play->view;
    const Settings *settings = &play->app->settings;
    play->camera.covered_top = 0;
    if (!play->has_framed_fight) {
        play->has_framed_fight = true;
        play->skips_board = play->drawn_tile && !settings->reduced_motion;
        play->arena = arena_bounds(play);
        play->keeps_room_for_hints =
            play->live && settings->hints && (HINTS_OF_FIRST_FIGHTS & ~settings->hints_seen);
        play_fit_camera(play);
        camera_centre_on(&play->camera, play->arena);
    }
    if (framing != FRAME_STILL && !SDL_RectEmpty(&play->arena) &&
        !fits(play, play->arena, play->camera.tile) && !shows(play, fight_bounds(view)))
        camera_include(&play->camera, fight_bounds(view));
}

/* Each step may undo part of the one before, so the most important comes last. */
static void follow_party(Play *play, Framing framing)
{
    const View *view = &play->view;
    Point leader = view->units[play->selection.hero].at;
    Rect own = {leader.x, leader.y, 1, 1};
    Rect group = own;
    for (int i = 0; i < view->hero_count; i++)
        if (view->units[i].health > 0 && point_distance(view->units[i].at, leader) <= GROUP_DISTANCE)
            group = with_tile(group, view->units[i].at);
    Rect sights = group;
    for (int i = 0; i < view->pickup_count; i++)
        if (view_tile(view, view->pickups[i].at).sight == SIGHT_LIT &&
            point_distance(view->pickups[i].at, leader) <= 2 * GROUP_DISTANCE)
            sights = with_tile(sights, view->pickups[i].at);
    if (play->is_travelling) {
        play->drawn_back = 0;
        play->arena = (Rect){0};
    }
    play_fit_camera(play);
    if (framing == FRAME_AFRESH) {
        Rect rooms = lit_tiles_near(view, own, GROUP_DISTANCE);
        camera_centre_on(&play->camera, play->is_travelling ? group : rooms);
        camera_include(&play->camera, rooms);
        camera_include(&play->camera, sights);
        camera_include(&play->camera, group);
    }
    camera_include(&play->camera, own);
}

void play_follow(Play *play, Framing framing)
{
    play->camera.covered_top = play->hint == NO_HINT ? 0 : ui_length(&play->app->ui, HINT_HEIGHT);
    if (view_in_fight(&play->view)) {
        follow_band_fight(play, framing);
        return;
    }
    bool has_just_ended = play->has_framed_fight;
    play->has_framed_fight = false;
    if (!has_just_ended)
        (view_enemy_count(&play->view) > 0 && !play->view.has_bands ? follow_fight : follow_party)(play,
                                                                                                   framing);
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
