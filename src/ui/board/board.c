/* The map during play: terrain, highlights, figures and effects, from the bottom up. */
#include "base/memory.h"
#include "render/band_badges.h"
#include "render/terrain_motion.h"
#include "ui/board/marks.h"

#define HATCHING                                                                                             \
    "<path d='M0 0H14L0 14ZM36 0H64L0 64V36ZM86 0H100V14L14 100H0V86ZM100 36V64L64 100H36ZM100 "             \
    "86V100H86Z'/>"
#define BRACKETS                                                                                             \
    "<path d='M5 28V5H28M72 5H95V28M95 72V95H72M28 95H5V72' fill='none' stroke='#fff' stroke-width='7' "     \
    "stroke-linecap='round' stroke-linejoin='round'/>"
#define DISC "<circle cx='50' cy='50' r='50'/>"

enum { TILEMAP_MICROSECONDS = 2000, PICTURE_MICROSECONDS = 1200 };

static Canvas *canvas_of(const Play *play)
{
    return play->app->window.canvas;
}

static const UnitView *enemy_pointed_at(const Play *play)
{
    const UnitView *unit = play->has_cursor ? view_unit_at(&play->view, play->cursor) : NULL;
    return unit && !unit->is_hero ? unit : NULL;
}

static void draw_threats(Play *play, Viewport port)
{
    const View *view = &play->view;
    const UnitView *pointed = enemy_pointed_at(play);
    if (view->has_bands || (!pointed && !play->shows_threats))
        return;
    bool *threatened = memory_new((size_t)view->width * view->height, sizeof *threatened);
    for (int i = view->hero_count; i < view->unit_count; i++)
        if (!pointed || pointed == &view->units[i])
            view_mark_threat(view, &play->search, &view->units[i], threatened);
    for (int tile = 0; tile < view->width * view->height; tile++)
        if (threatened[tile])
            canvas_shape(
                canvas_of(play), HATCHING,
                rect_inset(viewport_tile(port, point_at_index(tile, view->width)), viewport_length(port, 3)),
                colour_fade(COLOUR_DANGER, 0.34F));
    free(threatened);
}

/* Whether a hero who steps there can attack something. One who strikes from afar could do so
 * from most tiles, so only monsters count then, and only the one pointed at if there is one. */
static bool is_place_to_strike(const Play *play, const UnitView *hero, const Mover *mover, Point at)
{
    const View *view = &play->view;
    if (!hero->may_attack || rules_terrain(view->rules, view_tile(view, at).terrain)->hurts ||
        search_steps(&play->search, at) > hero->moves)
        return false;
    if (mover->shot || mover->lob) {
        const UnitView *pointed = enemy_pointed_at(play);
        for (const UnitView *unit = view->units + view->hero_count; unit < view->units + view->unit_count;
             unit++)
            if ((!pointed || pointed == unit) && route_can_strike(mover, at, unit->at))
                return true;
        return false;
    }
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
        Point beside = point_step(at, way);
        MazeCell cell = point_inside(beside, view->width, view->height)
                            ? view->chart[point_index(beside, view->width)]
                            : 0;
        if ((cell & (CHART_ENEMY | CHART_TARGET)) && (cell >> direction_opposite(way) & 1U))
            return true;
    }
    return false;
}

static void draw_reach(Play *play, Viewport port, int hero_id)
{
    const View *view = &play->view;
    const UnitView *hero = &view->units[hero_id];
    Maze chart = view_maze(view);
    Mover mover = route_hero(&chart, hero->at, hero->moves);
    if (view->has_bands)
        route_arm(&mover, &hero->modifiers);
    route_reach(&play->search, &mover);
    bool is_quiet = enemy_pointed_at(play) != NULL; /* the threat is what matters then */
    for (int i = 1; i < play->search.reached_count; i++) {
        Point at = play->search.reached[i];
        Rect tile = rect_inset(viewport_tile(port, at), viewport_length(port, 4));
        Route route;
        if (view_in_fight(view) && mover.is_free(&chart, at)) {
            /* Lighter, since the monsters' marks share the floor. */
            bool strikes = is_place_to_strike(play, hero, &mover, at);
            canvas_outline(
                canvas_of(play), rect_inset(tile, viewport_length(port, 2)), viewport_length(port, 7),
                viewport_length(port, strikes ? 2 : 1),
                colour_fade(strikes ? COLOUR_GOLD : COLOUR_MOVE, is_quiet && !strikes ? 0.25F : 0.7F));
        } else if (mover.is_free(&chart, at) && !is_quiet) {
            canvas_rounded(canvas_of(play), tile, viewport_length(port, 7), colour_fade(COLOUR_MOVE, 0.17F));
            canvas_outline(canvas_of(play), tile, viewport_length(port, 7), viewport_length(port, 1),
                           colour_fade(COLOUR_MOVE, 0.55F));
        } else if ((view->chart[point_index(at, view->width)] & CHART_ENEMY) && hero->may_attack &&
                   route_to_enemy(&play->search, &mover, at, &route)) {
            canvas_rounded(canvas_of(play), tile, viewport_length(port, 7), colour_fade(COLOUR_GOLD, 0.25F));
        }
    }
}

/* A ring marks a unit that can be aimed at; of bare tiles there may be dozens, so they are only tinted. */
static void draw_ability_targets(const Play *play, Viewport port)
{
    const View *view = &play->view;
    for (int i = 0; i < view->width * view->height; i++) {
        Point at = point_at_index(i, view->width);
        Command command;
        if (!(view->chart[i] & CHART_LIT) || !aim_use(view, play->selection, at, &command, NULL))
            continue;
        Rect tile = rect_inset(viewport_tile(port, at), viewport_length(port, 2));
        if (view->has_builds && !view_unit_at(view, at)) {
            canvas_rounded(canvas_of(play), tile, viewport_length(port, 7),
                           colour_fade(COLOUR_ABILITY, 0.22F));
            continue;
        }
        canvas_rounded(canvas_of(play), tile, tile.w / 2, colour_fade(COLOUR_ABILITY, 0.35F));
        canvas_outline(canvas_of(play), tile, tile.w / 2, viewport_length(port, 3), COLOUR_ABILITY);
    }
}

/* The flight of a shot or a throw, in dots. */
static void draw_flight(const Play *play, Viewport port, Point from, Point to, bool arcs)
{
    int dots = 4 * point_distance(from, to);
    int size = viewport_length(port, 7);
    for (int i = 2; i < dots - 1; i++) {
        float share = (float)i / (float)dots;
        SDL_FPoint at = {(float)from.x + (float)(to.x - from.x) * share,
                         (float)from.y + (float)(to.y - from.y) * share -
                             (arcs ? 3 * share * (1 - share) : 0)};
        Rect dot = rect_around(rect_middle(viewport_place(port, at)), size, size);
        canvas_shape(canvas_of(play), DISC, rect_inset(dot, -viewport_length(port, 2)), COLOUR_INK);
        canvas_shape(canvas_of(play), DISC, dot, COLOUR_GOLD);
    }
}

/* Solid for the steps of this turn, dotted for those beyond. */
static void draw_path(const Play *play, Viewport port)
{
    const Aim *aim = &play->aim;
    if (aim->kind < AIM_MOVE || aim->kind > AIM_TRAVEL)
        return;
    const UnitView *hero = &play->view.units[aim->hero];
    Point stand = aim->length > 1 ? aim->path[aim->length - 2] : hero->at;
    bool is_from_afar = aim->kind == AIM_ATTACK && point_distance(stand, aim->at) > 1;
    if (is_from_afar)
        draw_flight(play, port, stand, aim->at, hero->modifiers.of[MODIFIER_THROWS] > 0);
    int solid = aim->kind == AIM_TRAVEL ? 0 : SDL_min(hero->moves, aim->length);
    for (int layer = 0; layer < 2; layer++) {
        Colour colour = aim->kind == AIM_ATTACK ? COLOUR_GOLD : COLOUR_TEXT;
        colour = layer ? colour : COLOUR_INK;
        int width = viewport_length(port, 6) + (layer ? 0 : 2 * viewport_length(port, 2));
        Rect from = rect_around(rect_middle(viewport_tile(port, hero->at)), width, width);
        for (int i = 0; i < aim->length - is_from_afar; i++) {
            Rect to = rect_around(rect_middle(viewport_tile(port, aim->path[i])), width, width);
            Rect stroke = to;
            if (i < solid)
                SDL_UnionRect(&from, &to, &stroke);
            canvas_rounded(canvas_of(play), stroke, width / 2, colour);
            bool is_stop = aim->kind == AIM_ATTACK ? i == aim->length - 2 : i == aim->length - 1;
            if (is_stop)
                canvas_shape(canvas_of(play), DISC, rect_inset(to, -viewport_length(port, 5)), colour);
            from = to;
        }
    }
}

static void draw_selection(const Play *play, Viewport port, int hero_id)
{
    const Figure *figure = scene_figure(&play->scene, hero_id);
    if (!figure || figure->unit.health == 0)
        return;
    Rect tile = viewport_place(port, figure->pose.at);
    Rect place = rect_inset(tile, viewport_length(port, 2));
    canvas_rounded(canvas_of(play), place, viewport_length(port, 9), colour_fade(COLOUR_GOLD, 0.3F));
    canvas_outline(canvas_of(play), place, viewport_length(port, 9), viewport_length(port, 3), COLOUR_GOLD);
}

/* A figure hides most of its tile, so a pointer hangs over the selected one too. */
static void draw_pointer(const Play *play, Viewport port, int hero_id)
{
    const Figure *figure = scene_figure(&play->scene, hero_id);
    if (!figure || figure->unit.health == 0)
        return;
    Rect tile = viewport_place(port, figure->pose.at);
    Rect place = rect_around((SDL_Point){tile.x + tile.w / 2, tile.y - viewport_length(port, 8)},
                             viewport_length(port, 22), viewport_length(port, 18));
    canvas_shape(
        canvas_of(play),
        "<path d='M8 10H92L50 88Z' fill='#fff' stroke='#14111c' stroke-width='8' stroke-linejoin='round'/>",
        place, COLOUR_GOLD);
}

static int compare_depth(const void *a, const void *b)
{
    const Figure *first = a;
    const Figure *second = b;
    int order = (first->pose.at.y > second->pose.at.y) - (first->pose.at.y < second->pose.at.y);
    return order ? order : first->unit.id - second->unit.id;
}

static void draw_figures(const Play *play, Viewport port, const UnitView *target, Forecast forecast)
{
    const Scene *scene = &play->scene;
    Figure *figures = memory_clone(scene->figures, scene->figure_count, sizeof *figures);
    qsort(figures, scene->figure_count, sizeof *figures, compare_depth);
    for (int i = 0; i < play->last_seen_count; i++) {
        Pose faint = pose_at(play->last_seen[i].at);
        faint.opacity = 0.4F;
        if (view_tile(&scene->shown, play->last_seen[i].at).sight == SIGHT_REMEMBERED)
            figure_draw(canvas_of(play), play->view.rules, &play->last_seen[i], faint, port);
    }
    bool in_fight = view_enemy_count(&scene->shown) > 0;
    for (int i = 0; i < scene->figure_count; i++) {
        Figure *figure = &figures[i];
        figure->pose.spent =
            in_fight && figure->unit.is_hero && !view_can_still_attack(&play->view, &figure->unit);
        figure->pose.is_confined = scene->shown.has_bands;
        if (target && figure->unit.id == target->id)
            figure->pose.loss = forecast.dealt;
        if (target && figure->unit.id == play->aim.hero)
            figure->pose.loss = forecast.taken;
        figure_draw(canvas_of(play), play->view.rules, &figure->unit, figure->pose, port);
    }
    for (int i = 0; i < scene->figure_count; i++) {
        const UnitView *unit = &figures[i].unit;
        figures[i].pose.letter = letter_of_monster(play, unit);
        if (scene->shown.has_bands)
            band_badges_draw(canvas_of(play), unit, figures[i].pose, intent_colour(&scene->shown, unit),
                             port);
        else
            figure_draw_badges(canvas_of(play), unit, figures[i].pose, port);
    }
    free(figures);
}

static void draw_fog_fade(const Play *play, Viewport port)
{
    const Scene *scene = &play->scene;
    for (int tile = 0; scene->is_fog_fading && tile < scene->shown.width * scene->shown.height; tile++)
        if (scene->fog_fade[tile] > 0)
            canvas_fill(canvas_of(play), viewport_tile(port, point_at_index(tile, scene->shown.width)),
                        colour_fade(COLOUR_VOID, scene->fog_fade[tile]));
}

/* With a skull if the damage could kill. */
static void draw_tag(const Play *play, SDL_Point middle, Words text, bool may_kill, Colour colour)
{
    const Ui *ui = &play->app->ui;
    Canvas *canvas = canvas_of(play);
    TextStyle style = style_bold(ui_length(ui, 14), colour);
    int icon = ui_length(ui, 15);
    int padding = ui_length(ui, 5);
    int indent = may_kill ? icon + padding / 2 : 0;
    int width = canvas_text_width(canvas, text.text, style);
    Rect tag = rect_around(middle, width + indent + 2 * padding, ui_length(ui, 21));
    canvas_rounded(canvas, tag, tag.h / 3, COLOUR_INK);
    canvas_outline(canvas, tag, tag.h / 3, SDL_max(ui_length(ui, 1), 1), colour);
    if (may_kill)
        canvas_picture(canvas, "icons", "skull", (Rect){tag.x + padding, middle.y - icon / 2, icon, icon});
    canvas_text(canvas, text.text, (Rect){tag.x + padding + indent, tag.y, width, tag.h}, style);
}

static void draw_price_tag(const Play *play, SDL_Point middle, Range damage, Likelihood death, Colour colour)
{
    Words range = words_for_range(damage);
    draw_tag(play, middle, death == SURELY ? words("dies") : words("takes %s", range.text), death != NEVER,
             colour);
}

/* What the monsters could do next turn: to each hero as it stands, or to the one about to move. */
static void draw_dangers(const Play *play, Viewport port)
{
    const Aim *aim = &play->aim;
    if (aim->kind == AIM_MOVE && aim->danger.attackers) {
        Rect tile = viewport_tile(port, aim->at);
        draw_tag(play, (SDL_Point){tile.x + tile.w / 2, tile.y - ui_length(&play->app->ui, 10)},
                 words("risks %d", aim->danger.damage), aim->danger.is_lethal,
                 aim->danger.is_lethal ? COLOUR_DANGER : COLOUR_GOLD);
    }
    for (int hero = 0; hero < play->view.hero_count; hero++) {
        Rect tile = viewport_tile(port, play->view.units[hero].at);
        int size = viewport_length(port, 24);
        if (play->dangers[hero].is_lethal)
            canvas_picture(canvas_of(play), "icons", "skull",
                           (Rect){tile.x - size / 6, tile.y - size / 4, size, size});
    }
}

/* A sword marks each enemy that the hero can attack now. */
static void draw_targets(Play *play, Viewport port, int hero)
{
    for (int i = play->view.hero_count; i < play->view.unit_count; i++) {
        Rect tile = viewport_tile(port, play->view.units[i].at);
        int size = viewport_length(port, 24);
        Rect badge = {tile.x + tile.w - size + size / 6, tile.y - size / 4, size, size};
        Route route;
        if (!view_route(&play->view, &play->search, hero, play->view.units[i].at, &route, NULL))
            continue;
        canvas_rounded(canvas_of(play), badge, size / 2, COLOUR_INK);
        canvas_outline(canvas_of(play), badge, size / 2, viewport_length(port, 2), COLOUR_GOLD);
        canvas_picture(canvas_of(play), "icons", "sword", rect_inset(badge, size / 6));
    }
}

static void draw_forecast(const Play *play, Viewport port, const UnitView *target, Forecast forecast)
{
    Point hero = play->view.units[play->aim.hero].at;
    int reach = port.tile / 2 + ui_length(&play->app->ui, 13);
    int away = hero.y < target->at.y ? 1 : -1; /* each tag on the far side from the other unit */
    SDL_Point over_target = rect_middle(viewport_tile(port, target->at));
    SDL_Point over_hero = rect_middle(viewport_tile(port, hero));
    draw_price_tag(play,
                   (SDL_Point){over_target.x, over_target.y + away * reach -
                                                  (away < 0 && target->is_boss ? port.tile / 3 : 0)},
                   forecast.dealt, forecast.kills, COLOUR_GOLD);
    if (forecast.taken.most > 0)
        draw_price_tag(play, (SDL_Point){over_hero.x, over_hero.y - away * reach}, forecast.taken,
                       forecast.dies, COLOUR_DANGER);
}

/* Each shows at the edge of the open part of the map, nearest to where it is. */
static void draw_enemies_off_screen(const Play *play, Viewport port)
{
    const View *view = &play->scene.shown;
    int size = ui_length(&play->app->ui, 34);
    Rect inner = rect_inset(play->camera.clear, size / 2);
    for (int i = view->hero_count; !scene_is_playing(&play->scene) && i < view->unit_count; i++) {
        SDL_Point middle = rect_middle(viewport_tile(port, view->units[i].at));
        if (SDL_PointInRect(&middle, &play->camera.clear))
            continue;
        Rect badge = rect_around((SDL_Point){SDL_clamp(middle.x, inner.x, inner.x + inner.w),
                                             SDL_clamp(middle.y, inner.y, inner.y + inner.h)},
                                 size, size);
        canvas_rounded(canvas_of(play), badge, size / 2, COLOUR_INK);
        canvas_outline(canvas_of(play), badge, size / 2, size / 14, COLOUR_DANGER);
        artwork_draw(canvas_of(play), artwork_of_unit(view->rules, &view->units[i]),
                     rect_inset(badge, size / 8));
    }
}

static void draw_cursor(const Play *play, Viewport port)
{
    AimKind kind = play->aim.kind;
    if (play->has_cursor && (kind != AIM_NOTHING || play->app->ui.device != DEVICE_MOUSE))
        canvas_shape(canvas_of(play), BRACKETS, viewport_tile(port, play->cursor),
                     kind == AIM_REFUSED ? COLOUR_MUTED : COLOUR_WHITE);
}

static void draw_ground(Play *play, Viewport port)
{
    const View *shown = &play->scene.shown;
    /* To fit an arena changes the size of every tile, which is more than one frame can draw. */
    bool is_resized = shown->has_bands && play->drawn_tile && play->drawn_tile != port.tile;
    play->tilemap_is_behind = !(is_resized ? tilemap_draw_gradually : tilemap_draw_promptly)(
        play->app->tilemap, shown, port, TILEMAP_MICROSECONDS);
    if (!play->tilemap_is_behind)
        play->drawn_tile = port.tile;
    if (is_resized || canvas_of(play)->was_behind) {
        canvas_ration(canvas_of(play), PICTURE_MICROSECONDS);
        play->tilemap_is_behind = true;
    }
    bool showed_fire = play->shows_fire;
    play->shows_fire = terrain_motion_draw(canvas_of(play), shown, port, play->flame_clock);
    /* The main loop has already decided to sleep after this frame. */
    if (play->tilemap_is_behind || (play->shows_fire && !showed_fire))
        SDL_PushEvent(&(SDL_Event){.type = SDL_USEREVENT});
}

void board_draw(Play *play)
{
    Canvas *canvas = canvas_of(play);
    Viewport port = camera_viewport(&play->camera);
    const Aim *aim = &play->aim;
    bool is_planning = play_is_on(play) && !play->is_travelling && !scene_is_playing(&play->scene) &&
                       !play->app->ui.is_covered;
    const UnitView *target = is_planning && aim->kind == AIM_ATTACK ? enemy_pointed_at(play) : NULL;
    int hero = target ? aim->hero : play->selection.hero;
    bool in_band_fight = view_in_fight(&play->scene.shown);

    if (play->skips_board) {
        play->skips_board = false;
        play->tilemap_is_behind = true;
        canvas_fill(canvas, port.area, COLOUR_VOID);
        canvas_ration(canvas, PICTURE_MICROSECONDS);
        SDL_PushEvent(&(SDL_Event){.type = SDL_USEREVENT});
        return;
    }
    draw_ground(play, port);
    if (is_planning) {
        draw_threats(play, port);
        if (play->selection.aims_ability)
            draw_ability_targets(play, port);
        else if (play->selection.is_solo)
            draw_reach(play, port, hero);
    }
    if (play->selection.is_solo && play_is_on(play))
        draw_selection(play, port, hero);
    figures_draw_pickups(canvas, &play->scene.shown, port);
    if (in_band_fight)
        intent_marks_draw(play, port);
    if (is_planning) {
        draw_path(play, port);
        preview_marks_draw_floor(play, port);
    }
    door_marks_draw(canvas, &play->scene.shown, port);
    if (is_planning && in_band_fight) /* under the badges, which fill the corners */
        draw_cursor(play, port);
    draw_figures(play, port, target, aim->forecast);
    if (play->selection.is_solo && play_is_on(play) && !target && !in_band_fight)
        draw_pointer(play, port, hero);
    if (is_planning && play->selection.is_solo && !play->selection.aims_ability && !in_band_fight)
        draw_targets(play, port, hero);
    if (is_planning)
        (in_band_fight ? preview_marks_draw : draw_dangers)(play, port);
    missiles_draw(canvas, &play->scene, port);
    draw_fog_fade(play, port);
    if (is_planning && !in_band_fight)
        draw_cursor(play, port);
    popups_draw(&play->popups, canvas, port, play->scene.reduces_motion);
    draw_enemies_off_screen(play, port);
    if (target && !in_band_fight)
        draw_forecast(play, port, target, aim->forecast);
}
