/* What flies, rolls or bursts while a scene plays. */
#include "ui/board/marks.h"
#include "ui/board/scene_timing.h"

#define RING "<circle cx='50' cy='50' r='44' fill='none' stroke='#fff' stroke-width='10'/>"

enum { TRAIL_DOTS = 6, BLAST_SPARKS = 12 };
static const float HALF_TURN = 3.14159265F;

/* `arc` is the height of the way's middle, in tiles. */
static Rect place_along(Viewport port, Point from, Point to, float share, float arc)
{
    return viewport_place(port, (SDL_FPoint){(float)from.x + (float)(to.x - from.x) * share,
                                             (float)from.y + (float)(to.y - from.y) * share -
                                                 arc * SDL_sinf(share * HALF_TURN)});
}

static void draw_bolt(Canvas *canvas, Viewport port, Point from, Point to, float share, Colour colour)
{
    float gap = 0.13F / (float)SDL_max(point_distance(from, to), 1);
    for (int i = TRAIL_DOTS - 1; i >= 0; i--) {
        int size = viewport_length(port, 16 - 2 * i);
        float behind = share - gap * (float)i;
        if (behind >= 0)
            canvas_rounded(canvas,
                           rect_around(rect_middle(place_along(port, from, to, behind, 0)), size, size),
                           size / 2, i ? colour_fade(colour, 1 - (float)i / TRAIL_DOTS) : COLOUR_WHITE);
    }
}

static void draw_blast(Canvas *canvas, Viewport port, Point at, float progress)
{
    Rect tile = viewport_tile(port, at);
    canvas_rounded(canvas, rect_inset(tile, -port.tile), port.tile / 2,
                   colour_fade(RGB(0xffc46b), 0.6F * (1 - progress)));
    SDL_Point middle = rect_middle(tile);
    float reach = 1.4F * (float)port.tile * SDL_sqrtf(progress);
    int size = viewport_length(port, 36);
    for (int i = 0; i < BLAST_SPARKS; i++) {
        float angle = 2 * HALF_TURN * (float)i / BLAST_SPARKS;
        float far = i % 2 ? reach : 0.65F * reach;
        SDL_Point spark = {middle.x + (int)(far * SDL_cosf(angle)), middle.y + (int)(far * SDL_sinf(angle))};
        canvas_picture_styled(canvas, "icons", i % 2 ? "spark" : "puff", rect_around(spark, size, size),
                              (PictureStyle){.tint = colour_fade(COLOUR_WHITE, 2 * (1 - progress))});
    }
}

/* A line of light across the target for a sweep, or through it for a thrust. */
static void draw_swing(Canvas *canvas, Viewport port, Point at, Direction way, bool is_across, float share,
                       Colour colour)
{
    Direction along = is_across ? (Direction)((way + 1) % DIRECTION_COUNT) : way;
    Point from = is_across ? point_step(at, direction_opposite(along)) : at;
    SDL_Point start = rect_middle(viewport_tile(port, from));
    SDL_Point end = rect_middle(place_along(port, from, point_step(at, along), SDL_min(3 * share, 1), 0));
    canvas_line(canvas, start, end, viewport_length(port, 12), colour_fade(colour, 1 - share));
    canvas_line(canvas, start, end, viewport_length(port, 4), colour_fade(COLOUR_WHITE, 1.5F * (1 - share)));
}

static void draw_hero_attack(Canvas *canvas, Viewport port, const UnitView *hero, Point at, float progress)
{
    Colour colour = colour_of_type(type_set_member(hero->types, 0));
    const int16_t *has = hero->modifiers.of;
    float share = progress / STRIKE_IMPACT;
    float after = (progress - STRIKE_IMPACT) / (1 - STRIKE_IMPACT);
    if (share < 1 && point_distance(hero->at, at) > 1 && has[MODIFIER_THROWS]) {
        Rect ball = rect_inset(place_along(port, hero->at, at, share, 1.1F), port.tile * 3 / 8);
        canvas_rounded(canvas, rect_inset(ball, -2), ball.w / 2 + 2, COLOUR_INK);
        canvas_rounded(canvas, ball, ball.w / 2, colour);
    } else if (share < 1 && point_distance(hero->at, at) > 1) {
        draw_bolt(canvas, port, hero->at, at, share, colour);
    }
    if (share >= 1 && has[MODIFIER_SWEEPS])
        draw_swing(canvas, port, at, point_direction(hero->at, at), true, after, colour);
    if (share >= 1 && has[MODIFIER_PIERCES])
        draw_swing(canvas, port, at, point_direction(hero->at, at), false, after, colour);
}

static void draw_act(Canvas *canvas, Viewport port, const Scene *scene, const Event *act, float progress)
{
    const Figure *actor = scene_figure(scene, act->unit);
    if (!actor)
        return;
    const UnitView *unit = &actor->unit;
    const UnitView *target = view_unit(&scene->shown, unit->intent.target);
    switch ((IntentKind)act->what) {
    case INTENT_SHOOT: draw_bolt(canvas, port, unit->at, act->at, progress, COLOUR_GOLD); break;
    case INTENT_HEAL: draw_bolt(canvas, port, unit->at, act->at, progress, COLOUR_GOOD); break;
    case INTENT_WARD: draw_bolt(canvas, port, unit->at, act->at, progress, COLOUR_MOVE); break;
    case INTENT_CHANT:
        draw_bolt(canvas, port, unit->at, target ? target->at : unit->at, progress, COLOUR_ABILITY);
        break;
    case INTENT_LOB:
        canvas_picture(canvas, "intents", "bomb",
                       rect_inset(place_along(port, unit->at, act->at, progress, 1.3F), port.tile / 5));
        break;
    case INTENT_SUMMON:
        canvas_shape(canvas, RING, viewport_tile(port, unit->at), colour_fade(COLOUR_ABILITY, 1 - progress));
        break;
    default: break;
    }
}

void missiles_draw(Canvas *canvas, const Scene *scene, Viewport port)
{
    for (int i = 0; scene->shown.has_bands && !scene->reduces_motion && i < scene->animation_count; i++) {
        const Animation *animation = &scene->animations[i];
        const Event *event = &animation->event;
        if (animation->is_over || scene->clock < animation->start || animation->length <= 0)
            continue;
        float progress = SDL_min((scene->clock - animation->start) / animation->length, 1);
        const Figure *actor = scene_figure(scene, event->unit);
        if (actor && actor->unit.is_hero && (event->kind == EVENT_STRIKE || event->kind == EVENT_ACT))
            draw_hero_attack(canvas, port, &actor->unit, event->at, progress);
        else if (actor && event->kind == EVENT_USE)
            canvas_picture(
                canvas, "items", scene->shown.rules->items[event->what].id,
                rect_inset(place_along(port, actor->unit.at, event->at, progress, 1.3F), port.tile / 8));
        else if (event->kind == EVENT_ACT)
            draw_act(canvas, port, scene, event, progress);
        else if (event->kind == EVENT_BURST)
            draw_blast(canvas, port, event->at, progress);
        else if (animation->rolling != BARE_FLOOR)
            canvas_picture(canvas, "tiles", rules_terrain(scene->shown.rules, animation->rolling)->id,
                           place_along(port, event->at, animation->rolls_to, progress, 0));
        else if (event->kind == EVENT_STRIKE && !animation->is_impact && !animation->has_landed && actor &&
                 point_distance(actor->unit.at, event->at) > 1)
            draw_bolt(canvas, port, actor->unit.at, event->at, progress / animation->impact, COLOUR_DANGER);
    }
}
