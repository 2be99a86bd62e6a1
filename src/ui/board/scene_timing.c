#include "ui/board/scene_timing.h"

/* Seconds at normal speed. */
static const float STEP_TIME = 0.075F;
static const float STRIKE_TIME = 0.30F;
static const float DEATH_TIME = 0.22F;
static const float PUSH_TIME = 0.14F;
static const float SHOT_TIME = 0.2F;
static const float LOB_TIME = 0.38F;
static const float NEWS_TIME = 0.4F;
static const float SPREAD_TIME = 0.02F; /* from one changing tile to the next */

static float length_of(const Event *event)
{
    switch (event->kind) {
    case EVENT_MOVE: return STEP_TIME * (float)event->step_count;
    case EVENT_STRIKE:
    case EVENT_COUNTER:
    case EVENT_BLOCKED:
    case EVENT_BURST:
    case EVENT_RISE: return STRIKE_TIME;
    case EVENT_PLACE:
    case EVENT_SPAWN:
    case EVENT_DEATH:
    case EVENT_FLEE: return DEATH_TIME;
    case EVENT_ACT:
        return event->what == INTENT_LOB ? LOB_TIME : event->what == INTENT_SMASH ? STRIKE_TIME : SHOT_TIME;
    case EVENT_CALL:
    case EVENT_PHASE:
    case EVENT_FURY:
    case EVENT_AIM_LOST: return NEWS_TIME;
    case EVENT_HURT: return event->what == HARM_PLUNGE ? NEWS_TIME : 0;
    case EVENT_TILE: return SPREAD_TIME;
    default: return 0;
    }
}

/* Units walk at the same time, each after its own last move; fights come one after another. */
static float start_of(const Scene *scene, const Event *event)
{
    bool is_solo = event->kind == EVENT_MOVE || event->kind == EVENT_MOOD || event->kind == EVENT_PLACE;
    bool waits_for_all =
        event->kind == EVENT_TURN || event->kind == EVENT_RECRUIT || event->kind == EVENT_STRIKE;
    float start = 0;
    for (int i = 0; i < scene->animation_count; i++) {
        const Animation *earlier = &scene->animations[i];
        EventKind kind = earlier->event.kind;
        bool is_fight = kind == EVENT_STRIKE || kind == EVENT_COUNTER || kind == EVENT_DEATH;
        bool is_own = (kind == EVENT_MOVE || kind == EVENT_BLOCKED || kind == EVENT_SPAWN) &&
                      earlier->event.unit == event->unit;
        bool is_cause =
            i == scene->animation_count - 1 && (!is_solo || kind == EVENT_REVEAL || kind == EVENT_HEAL);
        if (is_fight || waits_for_all || (is_solo && is_own) || (is_cause && event->kind != EVENT_MOVE))
            start = SDL_max(start, earlier->start + earlier->length);
    }
    return start;
}

/* Whether the striker's last act is what deals this blow. */
static bool is_dealt_by_act(const Scene *scene, const Event *strike)
{
    for (int i = scene->animation_count - 1; i >= 0 && scene->animations[i].event.kind != EVENT_TURN; i--) {
        const Event *act = &scene->animations[i].event;
        if (act->kind == EVENT_ACT && act->unit == strike->unit)
            return act->what == INTENT_SHOOT || act->what == INTENT_SMASH || act->what == INTENT_LOB ||
                   act->what == INTENT_CHANT;
    }
    return false;
}

/* Whether it is a further blow of a hero's one sweep, thrust or volley. */
static bool follows_own_blow(const Scene *scene, const Event *strike)
{
    for (int i = scene->animation_count - 1; strike->unit < scene->final.hero_count && i >= 0; i--) {
        const Event *earlier = &scene->animations[i].event;
        if (earlier->kind == EVENT_STRIKE || earlier->kind == EVENT_TURN || earlier->kind == EVENT_ABILITY)
            return earlier->kind == EVENT_STRIKE && earlier->unit == strike->unit;
    }
    return false;
}

static bool is_jump(const Event *event)
{
    return event->kind == EVENT_PLACE && !event->what;
}

static bool begins_a_deed(const Animation *animation)
{
    switch (animation->event.kind) {
    case EVENT_STRIKE: return !animation->is_impact;
    case EVENT_COUNTER:
    case EVENT_ACT:
    case EVENT_CALL:
    case EVENT_ABILITY:
    case EVENT_USE:
    case EVENT_PHASE:
    case EVENT_FURY:
    case EVENT_TURN:
    case EVENT_AIM_LOST:
    case EVENT_FIGHT_BEGINS:
    case EVENT_FIGHT_ENDS: return true;
    default: return false;
    }
}

/* Against a warband, deeds come one after another, and what each causes follows from the moment that it
 * lands. Units walk and jump together. */
static float start_in_band_fight(const Scene *scene, const Animation *animation)
{
    const Event *event = &animation->event;
    const Animation *last = scene->animation_count ? &scene->animations[scene->animation_count - 1] : NULL;
    if (!last)
        return 0;
    if (last->event.kind == event->kind &&
        (event->kind == EVENT_FLEE || (is_jump(event) && is_jump(&last->event))))
        return last->start;
    if (event->kind != EVENT_MOVE && !begins_a_deed(animation))
        return last->cue;
    float start = 0;
    for (const Animation *earlier = scene->animations; earlier <= last; earlier++) {
        bool is_beside = event->kind == EVENT_MOVE && earlier->event.unit != event->unit &&
                         (earlier->event.kind == EVENT_MOVE || earlier->length == 0);
        if (!is_beside)
            start = SDL_max(start, earlier->start + earlier->length);
    }
    return start;
}

/* A struck barrel leaves its tile, and bursts or falls farther on. */
static void time_rolling(const Scene *scene, const Events *events, int place, Animation *animation)
{
    const View *view = &scene->shown;
    const Event *event = &events->items[place];
    int terrain = view_tile(view, event->at).terrain;
    const Event *act = place > 0 ? event - 1 : NULL;
    const UnitView *striker = act && act->kind == EVENT_ACT ? view_unit(&scene->final, act->unit) : NULL;
    if (!striker || !striker->is_hero || !terrain_does(rules_terrain(view->rules, terrain), TERRAIN_ROLLS))
        return;
    Direction way = point_direction(striker->at, event->at);
    Point to = event->at;
    for (int i = 0; i < LONGEST_LINE &&
                    !terrain_does(rules_terrain(view->rules, view_tile(view, to).terrain), TERRAIN_SWALLOWS);
         i++)
        to = point_step(to, way);
    for (int i = events->count - 1; i > place; i--)
        to = events->items[i].kind == EVENT_BURST ? events->items[i].at : to;
    animation->rolling = terrain;
    animation->rolls_to = to;
    animation->length = STEP_TIME * (float)point_distance(event->at, to);
}

Animation scene_time_event(const Scene *scene, const Events *events, int place)
{
    const Event *event = &events->items[place];
    EventKind kind = event->kind;
    Animation animation = {*event, .length = length_of(event)};
    if (kind == EVENT_STRIKE || kind == EVENT_COUNTER || (kind == EVENT_ACT && event->what == INTENT_SMASH))
        animation.impact = STRIKE_IMPACT;
    else if (kind == EVENT_ACT && event->what != INTENT_CHARGE)
        animation.impact = 1;
    if (!scene->final.has_bands) {
        animation.start = start_of(scene, event);
        return animation;
    }
    animation.is_impact =
        kind == EVENT_STRIKE && (is_dealt_by_act(scene, event) || follows_own_blow(scene, event));
    if (animation.is_impact)
        animation.length = 0;
    const Figure *actor = scene_figure(scene, event->unit);
    if (kind == EVENT_USE && scene->final.rules->items[event->what].range) {
        animation.length = LOB_TIME;
        animation.impact = 1;
    }
    if (kind == EVENT_STRIKE && !animation.is_impact && actor && actor->unit.modifiers.of[MODIFIER_THROWS])
        animation.length = LOB_TIME / STRIKE_IMPACT;
    if (kind == EVENT_PLACE && event->what)
        animation.length = PUSH_TIME;
    if (kind == EVENT_MOVE && place > 0 && event[-1].kind == EVENT_ACT && event[-1].what == INTENT_CHARGE)
        animation.length /= 2;
    if (kind == EVENT_TILE)
        time_rolling(scene, events, place, &animation);
    animation.start = start_in_band_fight(scene, &animation);
    bool leads_at_once = kind == EVENT_BURST || kind == EVENT_DEATH || kind == EVENT_SPAWN;
    animation.cue = animation.start + animation.length * (leads_at_once          ? 0
                                                          : animation.impact > 0 ? animation.impact
                                                                                 : 1);
    return animation;
}
