#include "render/band_badges.h"
#include "ui/board/marks.h"

static int previewed_units(const View *view)
{
    return SDL_min(view->unit_count, MOST_PREVIEWED_UNITS);
}

/* Where a unit will stand after the aimed command, as far as that is sure. */
static Point place_after(const Play *play, int unit)
{
    const Outlook *outlook = &play->outlook;
    const Aim *aim = &play->aim;
    if (outlook->has_command && outlook->effect.units[unit].is_pushed == SURELY)
        return outlook->effect.units[unit].pushed_to;
    int steps = aim->length - (aim->kind == AIM_ATTACK);
    return outlook->has_command && unit == aim->hero && steps > 0 ? aim->path[steps - 1]
                                                                  : play->view.units[unit].at;
}

void preview_marks_draw_floor(const Play *play, Viewport port)
{
    Canvas *canvas = play->app->window.canvas;
    const View *view = &play->view;
    const Preview *effect = &play->outlook.effect;
    const Preview *reply = outlook_reply(&play->outlook);
    for (int i = 0; i < reply->blast_count; i++)
        canvas_outline(canvas, rect_inset(viewport_tile(port, reply->blasts[i]), -port.tile), port.tile / 4,
                       viewport_length(port, 3), COLOUR_DANGER);
    if (!play->outlook.has_command)
        return;
    for (int i = 0; i < effect->blast_count; i++) {
        Rect blast = rect_inset(viewport_tile(port, effect->blasts[i]), -port.tile);
        canvas_rounded(canvas, blast, port.tile / 4, colour_fade(RGB(0xff9a3c), 0.3F));
        canvas_outline(canvas, blast, port.tile / 4, viewport_length(port, 3), RGB(0xff9a3c));
    }
    for (int i = 0; i < effect->tile_count; i++)
        if (effect->tiles[i].terrain != BARE_FLOOR)
            canvas_picture_styled(canvas, "tiles", rules_terrain(view->rules, effect->tiles[i].terrain)->id,
                                  rect_inset(viewport_tile(port, effect->tiles[i].at), port.tile / 6),
                                  (PictureStyle){.tint = colour_fade(COLOUR_WHITE, 0.7F)});
    for (int i = 0; i < previewed_units(view); i++) {
        const UnitView *unit = &view->units[i];
        Point to = effect->units[i].is_pushed != NEVER ? effect->units[i].pushed_to : place_after(play, i);
        if (point_equal(to, unit->at) || view_unit_at(view, to))
            continue;
        Pose ghost = pose_at(to);
        const Figure *figure = scene_figure(&play->scene, unit->id);
        ghost.opacity = effect->units[i].is_pushed == MAYBE ? 0.3F : 0.55F;
        ghost.faces_left = figure && figure->pose.faces_left;
        ghost.is_confined = true;
        UnitView plain = *unit;
        plain.statuses = (Statuses){0};
        figure_draw(canvas, view->rules, &plain, ghost, port);
    }
}

static void draw_push(Canvas *canvas, Viewport port, Point from, const UnitPreview *fate)
{
    SDL_Point start = rect_middle(viewport_tile(port, from));
    SDL_Point end = rect_middle(viewport_tile(port, fate->pushed_to));
    int steps = SDL_max(point_distance(from, fate->pushed_to), 1);
    SDL_Point tail = {start.x + (end.x - start.x) * 2 / (5 * steps),
                      start.y + (end.y - start.y) * 2 / (5 * steps)};
    int width = viewport_length(port, 5);
    canvas_arrow(canvas, tail, end, width + 2, COLOUR_INK);
    canvas_arrow(canvas, tail, end, width, fate->is_pushed == SURELY ? COLOUR_GOLD : COLOUR_TEXT);
    TextStyle style = outlined(centred(style_bold(viewport_length(port, 20), COLOUR_TEXT)));
    if (fate->is_pushed == MAYBE)
        canvas_text(canvas, "?", (Rect){end.x, end.y - port.tile / 2, port.tile / 2, port.tile / 2}, style);
}

static void draw_loss(const Play *play, Viewport port, Rect tile, const UnitPreview *fate, Colour colour)
{
    Words amount = words("%s%s", fate->damage.least == fate->damage.most ? MINUS : "",
                         words_for_range(fate->damage).text);
    if (fate->damage.most > 0)
        band_badge_draw_number(play->app->window.canvas, tile, amount.text, fate->dies != NEVER, colour,
                               port);
}

static void draw_call(const Play *play, Viewport port)
{
    Canvas *canvas = play->app->window.canvas;
    CombatType type = type_set_member(play->outlook.command.call, 0);
    Rect tile = viewport_tile(port, play->outlook.command.to);
    Words text = words("Call %s", words_capitalised(TYPE_NAMES[type]).text);
    TextStyle style = style_bold(ui_length(&play->app->ui, 14), colour_of_type(type));
    int height = ui_length(&play->app->ui, 24);
    int width = canvas_text_width(canvas, text.text, style);
    Rect tag = rect_around((SDL_Point){tile.x + tile.w / 2, tile.y - height / 2 - 1}, width + 3 * height / 2,
                           height);
    canvas_rounded(canvas, tag, height / 2, COLOUR_INK);
    canvas_outline(canvas, tag, height / 2, 2, style.colour);
    canvas_picture(canvas, "types", TYPE_NAMES[type],
                   rect_inset((Rect){tag.x + 2, tag.y, height, height}, height / 7));
    canvas_text(canvas, text.text, (Rect){tag.x + height + 2, tag.y, width, height}, style);
}

/* The sign of each mutation that punishes the way in which the hero stands now. */
static void draw_punished_stances(const Play *play, Viewport port, const UnitView *hero)
{
    const View *view = &play->view;
    Rect tile = viewport_tile(port, hero->at);
    Rect sign = {tile.x, tile.y, viewport_length(port, 22), viewport_length(port, 22)};
    Stances left = hero->stances;
    for (const UnitView *monster = view->units + view->hero_count; monster < view->units + view->unit_count;
         monster++) {
        Stance stance = monster->mutation && !view_skips_turn(monster)
                            ? mutation_answers(view->rules, monster->mutation)
                            : STANCE_COUNT;
        if (!stances_have(left, stance))
            continue;
        left &= ~(1U << stance);
        canvas_rounded(play->app->window.canvas, sign, sign.w / 2, COLOUR_INK);
        artwork_draw(play->app->window.canvas, artwork_of_mutation(view->rules, monster->mutation),
                     rect_inset(sign, sign.w / 12));
        sign.y += sign.h;
    }
}

/* Gold is what the command itself does, and red what the monsters then do. */
void preview_marks_draw(const Play *play, Viewport port)
{
    Canvas *canvas = play->app->window.canvas;
    const View *view = &play->view;
    const Outlook *outlook = &play->outlook;
    for (int i = 0; outlook->has_command && i < previewed_units(view); i++)
        if (outlook->effect.units[i].is_pushed != NEVER)
            draw_push(canvas, port, view->units[i].at, &outlook->effect.units[i]);
    for (int i = 0; i < previewed_units(view); i++) {
        const UnitView *unit = &view->units[i];
        UnitPreview now = outlook->has_command ? outlook->effect.units[i] : (UnitPreview){.dies = NEVER};
        const UnitPreview *later = &outlook_reply(outlook)->units[i];
        Rect tile = viewport_tile(port, unit->is_hero ? place_after(play, i) : unit->at);
        int size = viewport_length(port, 24);
        if (now.crashes)
            canvas_picture(canvas, "icons", "crash", (Rect){tile.x, tile.y + tile.h / 6, size, size});
        if (unit->is_hero && unit->health > 0) {
            if (point_equal(place_after(play, i), unit->at))
                draw_punished_stances(play, port, unit);
            draw_loss(play, port, tile, later, COLOUR_DANGER);
            tile.y += later->damage.most ? viewport_length(port, 19) : 0;
        }
        draw_loss(play, port, tile, &now, COLOUR_GOLD);
    }
    if (outlook->has_command && outlook->command.call)
        draw_call(play, port);
}
