#include "ui/scene.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <string.h>

/* Seconds at normal speed. */
static const float STEP_TIME = 0.075F;
static const float STRIKE_TIME = 0.30F;
static const float DEATH_TIME = 0.22F;
static const float FLASH_TIME = 0.22F;
static const float VEIL_TIME = 0.28F;
static const float IMPACT = 0.35F;       /* the share of a strike at which it lands */
static const float VEIL_BY_STEP = 0.11F; /* so the light spreads from the nearest hero */
static const float HALF_TURN = 3.14159265F;

void scene_free(Scene *scene)
{
    view_free(&scene->shown);
    view_free(&scene->final);
    free(scene->actors);
    free(scene->cues);
    free(scene->veil);
}

Actor *scene_actor(const Scene *scene, int id)
{
    for (int i = 0; i < scene->actor_count; i++)
        if (scene->actors[i].unit.id == id)
            return &scene->actors[i];
    return NULL;
}

static Actor *add_actor(Scene *scene, const UnitView *unit)
{
    scene->actors =
        memory_reserve(scene->actors, &scene->actor_capacity, scene->actor_count + 1, sizeof(Actor));
    Actor *actor = &scene->actors[scene->actor_count++];
    *actor = (Actor){*unit, pose_at(unit->at)};
    actor->pose.opacity = unit->is_hero && unit->health == 0 ? 0 : 1;
    actor->pose.faces_left = !unit->is_hero && scene->actors[0].unit.at.x < unit->at.x;
    return actor;
}

static void settle_actors(Scene *scene)
{
    Actor *before = scene->actors;
    int before_count = scene->actor_count;
    scene->actors = NULL;
    scene->actor_count = scene->actor_capacity = 0;
    for (int i = 0; i < scene->final.unit_count; i++) {
        Actor *actor = add_actor(scene, &scene->final.units[i]);
        for (int j = 0; j < before_count; j++) {
            if (before[j].unit.id == actor->unit.id) {
                actor->pose.faces_left = before[j].pose.faces_left;
                actor->pose.flash = before[j].pose.flash;
            }
        }
    }
    free(before);
}

static int steps_from_party(const View *view, Point tile)
{
    int nearest = INT16_MAX;
    for (int hero = 0; hero < view->hero_count; hero++)
        nearest = int_min(nearest, point_distance(view->units[hero].at, tile));
    return nearest;
}

static bool is_due_to_move(const Scene *scene, int id)
{
    for (int i = 0; i < scene->cue_count; i++)
        if (!scene->cues[i].is_over &&
            (scene->cues[i].event.kind == EVENT_MOVE || scene->cues[i].event.kind == EVENT_SPAWN) &&
            scene->cues[i].event.unit == id)
            return true;
    return false;
}

/* Shows the final terrain, with whatever stands in its newly lit rooms. */
static void raise_curtain(Scene *scene)
{
    const View *final = &scene->final;
    for (int tile = 0; !scene->is_still && tile < final->width * final->height; tile++) {
        if (final->tiles[tile].sight != SIGHT_LIT || scene->shown.tiles[tile].sight == SIGHT_LIT)
            continue;
        int steps = int_min(steps_from_party(final, point_at_index(tile, final->width)), 12);
        scene->veil[tile] =
            scene->shown.tiles[tile].sight == SIGHT_UNKNOWN ? 0.8F + VEIL_BY_STEP * (float)steps : 0.45F;
        scene->is_veiled = true;
    }
    view_copy(&scene->shown, final);
    for (int i = final->hero_count; i < final->unit_count; i++)
        if (!scene_actor(scene, final->units[i].id) && !is_due_to_move(scene, final->units[i].id))
            add_actor(scene, &final->units[i]);
}

void scene_reset(Scene *scene, const View *view)
{
    int tiles = view->width * view->height;
    scene->veil = memory_reserve(scene->veil, &scene->veil_capacity, tiles, sizeof *scene->veil);
    memset(scene->veil, 0, tiles * sizeof *scene->veil);
    scene->cue_count = scene->actor_count = 0;
    view_copy(&scene->final, view);
    view_copy(&scene->shown, view);
    memset(scene->shown.tiles, 0, tiles * sizeof *scene->shown.tiles);
    settle_actors(scene);
    raise_curtain(scene);
}

/* A monster that walks in from the dark is known by its species until the final view tells more. */
static Actor *walker(Scene *scene, const Event *move)
{
    Actor *actor = scene_actor(scene, move->unit);
    if (actor)
        return actor;
    const UnitView *known = view_unit(&scene->final, move->unit);
    UnitView stranger = {.id = move->unit,
                         .species = move->species,
                         .is_boss = scene->final.rules->species[move->species].boss};
    return add_actor(scene, known ? known : &stranger);
}

static void pose_arriving(Scene *scene, const Event *birth, float progress)
{
    Actor *actor = walker(scene, birth);
    actor->unit.at = birth->at;
    actor->pose.at = pose_at(birth->at).at;
    actor->pose.opacity = progress;
}

static void face(Actor *actor, Point from, Point to)
{
    if (from.x != to.x)
        actor->pose.faces_left = to.x < from.x;
}

static void pose_walking(Scene *scene, const Event *move, float progress)
{
    Actor *actor = walker(scene, move);
    float walked = (scene->is_still ? 1 : progress) * (float)move->step_count;
    int step = int_min((int)walked, move->step_count - 1);
    Point from = move->at;
    for (int i = 0; i < step; i++)
        from = point_step(from, move->steps[i]);
    Point to = point_step(from, move->steps[step]);
    float part = walked - (float)step;
    face(actor, from, to);
    actor->unit.at = to;
    actor->pose.at = (SDL_FPoint){(float)from.x + (float)(to.x - from.x) * part,
                                  (float)from.y + (float)(to.y - from.y) * part};
    actor->pose.lift = 0.09F * SDL_sinf(part * HALF_TURN);
    if (!actor->unit.is_hero)
        actor->pose.opacity = view_tile(&scene->shown, to).sight == SIGHT_LIT ? 1 : 1 - part;
}

static void pose_lunging(const Scene *scene, Actor *actor, Point target, float progress)
{
    Point home = actor->unit.at;
    float out = progress < IMPACT ? progress / IMPACT : (1 - progress) / (1 - IMPACT);
    float reach = scene->is_still ? 0 : 0.5F * out * out / (float)int_max(point_distance(home, target), 1);
    face(actor, home, target);
    actor->pose.at = (SDL_FPoint){(float)home.x + (float)(target.x - home.x) * reach,
                                  (float)home.y + (float)(target.y - home.y) * reach};
}

static void pose_jumping(const Scene *scene, Actor *actor, Point to, float progress)
{
    Point from = actor->unit.at;
    progress = scene->is_still ? 1 : progress;
    actor->pose.at = (SDL_FPoint){(float)from.x + (float)(to.x - from.x) * progress,
                                  (float)from.y + (float)(to.y - from.y) * progress};
    actor->pose.lift = actor->unit.is_hero ? 0.7F * SDL_sinf(progress * HALF_TURN) : 0;
    if (progress >= 1)
        actor->unit.at = to;
}

static void act(Scene *scene, const Event *event, float progress)
{
    Actor *actor = scene_actor(scene, event->unit);
    if (event->kind == EVENT_MOVE)
        pose_walking(scene, event, progress);
    else if (actor &&
             (event->kind == EVENT_STRIKE || event->kind == EVENT_COUNTER || event->kind == EVENT_BLOCKED))
        pose_lunging(scene, actor, event->at, progress);
    else if (actor && event->kind == EVENT_PLACE)
        pose_jumping(scene, actor, event->at, progress);
    else if (event->kind == EVENT_SPAWN)
        pose_arriving(scene, event, progress);
    else if (actor && event->kind == EVENT_DEATH)
        actor->pose.opacity = 1 - progress;
}

static void wound(const Scene *scene, Actor *actor, int damage)
{
    if (!actor)
        return;
    actor->unit.is_shielded &= damage > 0;
    actor->unit.health = int_max(actor->unit.health - damage, 0);
    actor->pose.flash = scene->is_still ? 0 : 1;
}

static void remove_pickup(View *view, Point at)
{
    const PickupView *pickup = view_pickup_at(view, at);
    if (pickup) {
        view->pickups[pickup - view->pickups] = view->pickups[view->pickup_count - 1];
        view->pickup_count--;
    }
}

static void land(Scene *scene, const Event *event, bool is_skipped)
{
    scene->audience.tell(scene->audience.context, event, is_skipped);
    Actor *actor = scene_actor(scene, event->unit);
    switch (event->kind) {
    case EVENT_STRIKE:
    case EVENT_COUNTER: wound(scene, scene_actor(scene, event->other), event->amount); break;
    case EVENT_SPORES: wound(scene, actor, event->amount); break;
    case EVENT_ABILITY: {
        Actor *target = scene_actor(scene, event->other);
        if (target) {
            target->unit.is_shielded |= event->what == ABILITY_SHIELD;
            target->unit.is_dazed |= event->what == ABILITY_SHOVE;
        }
        break;
    }
    case EVENT_TRAP:
        wound(scene, actor, event->amount);
        remove_pickup(&scene->shown, event->at);
        break;
    case EVENT_HEAL:
        if (actor)
            actor->unit.health = int_min(actor->unit.health + event->amount, actor->unit.stats.health);
        break;
    case EVENT_MOOD:
        if (actor)
            actor->unit.mood = event->mood;
        break;
    case EVENT_DEDUCE:
        for (int i = 0; i < scene->actor_count; i++)
            if (!scene->actors[i].unit.is_hero && scene->actors[i].unit.species == event->species)
                scene->actors[i].unit.types = event->types;
        break;
    case EVENT_ITEM:
    case EVENT_BUY:
    case EVENT_GOLD:
    case EVENT_ORB: remove_pickup(&scene->shown, event->at); break;
    case EVENT_REVEAL:
    case EVENT_KEY:
    case EVENT_UNSEAL:
    case EVENT_SECRET: raise_curtain(scene); break;
    default: break;
    }
}

static void run_cues(Scene *scene, bool is_skipped)
{
    bool all_over = true;
    for (int i = 0; i < scene->cue_count; i++) {
        Cue *cue = &scene->cues[i];
        if (!cue->is_over && scene->clock >= cue->start) {
            float progress =
                scene->clock >= cue->start + cue->length ? 1 : (scene->clock - cue->start) / cue->length;
            bool lands_late = cue->event.kind == EVENT_STRIKE || cue->event.kind == EVENT_COUNTER;
            act(scene, &cue->event, progress);
            if (!cue->has_landed && (!lands_late || progress >= IMPACT)) {
                cue->has_landed = true;
                land(scene, &cue->event, is_skipped);
            }
            cue->is_over = progress >= 1;
        }
        all_over &= cue->is_over;
    }
    if (all_over) {
        scene->cue_count = 0;
        settle_actors(scene);
        raise_curtain(scene);
    }
}

void scene_skip(Scene *scene)
{
    scene->clock = (float)INT32_MAX;
    if (scene_is_playing(scene))
        run_cues(scene, true);
}

static float length_of(const Event *event)
{
    switch (event->kind) {
    case EVENT_MOVE: return STEP_TIME * (float)event->step_count;
    case EVENT_STRIKE:
    case EVENT_COUNTER:
    case EVENT_BLOCKED: return STRIKE_TIME;
    case EVENT_PLACE:
    case EVENT_SPAWN:
    case EVENT_DEATH: return DEATH_TIME;
    default: return 0;
    }
}

/* Units walk at the same time, each after its own last move; fights come one after another. */
static float start_of(const Scene *scene, const Event *event)
{
    bool is_solo = event->kind == EVENT_MOVE || event->kind == EVENT_MOOD || event->kind == EVENT_PLACE;
    bool is_finale = event->kind == EVENT_TURN || event->kind == EVENT_RECRUIT || event->kind == EVENT_STRIKE;
    float start = 0;
    for (int i = 0; i < scene->cue_count; i++) {
        const Cue *earlier = &scene->cues[i];
        EventKind kind = earlier->event.kind;
        bool is_fight = kind == EVENT_STRIKE || kind == EVENT_COUNTER || kind == EVENT_DEATH;
        bool is_own = (kind == EVENT_MOVE || kind == EVENT_BLOCKED || kind == EVENT_SPAWN) &&
                      earlier->event.unit == event->unit;
        bool is_cause = i == scene->cue_count - 1 && (!is_solo || kind == EVENT_REVEAL || kind == EVENT_HEAL);
        if (is_fight || is_finale || (is_solo && is_own) || (is_cause && event->kind != EVENT_MOVE))
            start = SDL_max(start, earlier->start + earlier->length);
    }
    return start;
}

void scene_play(Scene *scene, const Events *events, const View *after)
{
    scene_skip(scene);
    view_copy(&scene->final, after);
    scene->cues = memory_reserve(scene->cues, &scene->cue_capacity, events->count, sizeof(Cue));
    for (int i = 0; i < events->count; i++) {
        const Event *event = &events->items[i];
        Cue cue = {*event, .start = start_of(scene, event), .length = length_of(event)};
        scene->cues[scene->cue_count++] = cue;
    }
    scene->clock = 0;
    run_cues(scene, false);
}

static bool lift_veil(Scene *scene, float seconds)
{
    bool any = false;
    for (int tile = 0; tile < scene->shown.width * scene->shown.height; tile++) {
        scene->veil[tile] = SDL_max(scene->veil[tile] - seconds / VEIL_TIME, 0);
        any |= scene->veil[tile] > 0;
    }
    return any;
}

bool scene_advance(Scene *scene, float seconds)
{
    bool flashing = false;
    for (int i = 0; i < scene->actor_count; i++) {
        Pose *pose = &scene->actors[i].pose;
        flashing |= pose->flash > 0;
        pose->flash = SDL_max(pose->flash - seconds / FLASH_TIME, 0);
    }
    bool was_playing = scene_is_playing(scene);
    scene->clock += seconds;
    if (was_playing)
        run_cues(scene, false);
    scene->is_veiled = scene->is_veiled && lift_veil(scene, seconds);
    return was_playing || flashing || scene->is_veiled;
}
