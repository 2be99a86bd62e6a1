/* Where each monster of a warband means to strike. */
#include "ui/board/marks.h"
#include "ui/hud/hud.h"

#define STRIPES                                                                                              \
    "<path opacity='.55' d='M0 0H100V100H0Z'/>"                                                              \
    "<path d='M0 0H14L0 14ZM36 0H64L0 64V36ZM86 0H100V14L14 100H0V86ZM100 36V64L64 100H36ZM100 "             \
    "86V100H86Z'/>"
#define CHEVRON(turn)                                                                                        \
    "<path transform='rotate(" #turn " 50 50)' d='M18 70L50 32L82 70' fill='none' stroke='#fff' "            \
    "stroke-width='18' stroke-linecap='round' stroke-linejoin='round'/>"

static bool goes_for_somebody(const UnitView *monster)
{
    IntentKind kind = monster->intent.move.kind;
    return !view_skips_turn(monster) &&
           (kind == INTENT_HUNT || kind == INTENT_CHANT || kind == INTENT_HEAL || kind == INTENT_WARD);
}

Colour intent_colour(const View *view, const UnitView *monster)
{
    if (view_skips_turn(monster))
        return COLOUR_FAINT;
    if (!goes_for_somebody(monster))
        return COLOUR_DANGER;
    int target = monster->intent.target;
    return target >= 0 && target < view->hero_count
               ? colour_of_type(type_set_member(view->units[target].types, 0))
               : COLOUR_ABILITY;
}

bool hunt_is_foreseen(const Play *play, const UnitView *monster)
{
    return monster->intent.move.kind == INTENT_HUNT && !view_skips_turn(monster) && play_is_on(play) &&
           !scene_is_playing(&play->scene);
}

char letter_of_monster(const Play *play, const UnitView *monster)
{
    const Scene *scene = &play->scene;
    int kin = 0;
    int before = 0;
    for (int i = 0; !monster->is_hero && monster->slot && i < scene->figure_count + play->slain_count; i++) {
        bool stands = i < scene->figure_count;
        const UnitView *other = stands ? &scene->figures[i].unit : &play->slain[i - scene->figure_count];
        if (!other->slot || other->species != monster->species || (stands && other->health == 0))
            continue;
        kin++;
        before += other->slot < monster->slot;
    }
    return (char)(kin > 1 ? 'A' + before : 0);
}

static void draw_dotted_arrow(Canvas *canvas, Rect from, Rect to, int dot, Colour colour)
{
    SDL_Point start = rect_middle(from);
    SDL_FPoint span = {(float)(to.x - from.x), (float)(to.y - from.y)};
    float length = SDL_sqrtf(span.x * span.x + span.y * span.y);
    if (length < 1)
        return;
    SDL_FPoint along = {span.x / length, span.y / length};
    float tip = length - 0.33F * (float)to.w;
    float neck = tip - 2.5F * (float)dot - 6;
    int spacing = 2 * dot + 1;
    for (int far = (int)neck - dot; far > from.w / 4; far -= spacing) {
        Rect place = rect_around(
            (SDL_Point){start.x + (int)(along.x * (float)far), start.y + (int)(along.y * (float)far)}, dot,
            dot);
        canvas_shape(canvas, "<circle cx='50' cy='50' r='50'/>", rect_inset(place, -1),
                     colour_fade(COLOUR_INK, (float)colour.a / 0xff));
        canvas_shape(canvas, "<circle cx='50' cy='50' r='50'/>", place, colour);
    }
    canvas_arrow(canvas, (SDL_Point){start.x + (int)(along.x * neck), start.y + (int)(along.y * neck)},
                 (SDL_Point){start.x + (int)(along.x * tip), start.y + (int)(along.y * tip)}, dot, colour);
}

static void draw_marked_tiles(Canvas *canvas, const UnitView *monster, float strength, Viewport port)
{
    static const char *const chevrons[DIRECTION_COUNT] = {CHEVRON(0), CHEVRON(90), CHEVRON(180),
                                                          CHEVRON(270)};
    IntentKind kind = monster->intent.move.kind;
    for (int i = 0; !view_skips_turn(monster) && i < monster->marked_count; i++) {
        Rect tile = rect_inset(viewport_tile(port, monster->marked[i]), 1);
        canvas_shape(canvas, STRIPES, tile, colour_fade(RGB(0xff4438), 0.62F * strength));
        canvas_outline(canvas, tile, viewport_length(port, 4), viewport_length(port, 3),
                       colour_fade(COLOUR_DANGER, strength));
        if (kind == INTENT_SHOOT || kind == INTENT_CHARGE)
            canvas_shape(canvas, chevrons[monster->intent.way], rect_inset(tile, tile.w * 3 / 10),
                         colour_fade(RGB(0xffd9d0), strength));
    }
}

/* A hunter's lead to those that it will strike; or, faintly, to the prey that it will not reach. */
static void draw_lines(const Play *play, const Figure *figure, float strength, Viewport port)
{
    const Scene *scene = &play->scene;
    const UnitView *monster = &figure->unit;
    bool is_foreseen = hunt_is_foreseen(play, monster);
    unsigned victims = is_foreseen ? outlook_victims(&play->outlook, &play->view, monster->id) : 0;
    for (int i = 0; i < scene->figure_count; i++) {
        const UnitView *other = &scene->figures[i].unit;
        bool is_meant =
            victims ? other->is_hero && (victims >> other->id & 1U) : other->id == monster->intent.target;
        if (!is_meant || other->health == 0)
            continue;
        Colour colour = victims ? colour_of_type(type_set_member(other->types, 0))
                                : intent_colour(&scene->shown, monster);
        draw_dotted_arrow(play->app->window.canvas, viewport_place(port, figure->pose.at),
                          viewport_place(port, scene->figures[i].pose.at),
                          SDL_max(viewport_length(port, 4), 3),
                          colour_fade(colour, is_foreseen && !victims ? 0.35F * strength : strength));
    }
}

void intent_marks_draw(const Play *play, Viewport port)
{
    Canvas *canvas = play->app->window.canvas;
    const Scene *scene = &play->scene;
    const UnitView *pointed = inspected_unit(play);
    int lit = pointed && !pointed->is_hero ? pointed->id : NOBODY;
    for (int layer = 0; layer < 2; layer++) {
        for (int i = 0; i < scene->figure_count; i++) {
            const Figure *figure = &scene->figures[i];
            const UnitView *monster = &figure->unit;
            if (monster->is_hero || monster->health == 0)
                continue;
            float strength = lit == NOBODY || lit == monster->id ? 1 : 0.6F;
            if (layer == 0)
                draw_marked_tiles(canvas, monster, strength, port);
            else if (goes_for_somebody(monster))
                draw_lines(play, figure, strength, port);
        }
    }
}
