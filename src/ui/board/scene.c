#include "ui/board/scene.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "ui/board/scene_timing.h"

#include <string.h>

/* Seconds at normal speed. */
static const float FLASH_TIME = 0.22F;
static const float FOG_FADE_TIME = 0.28F;
static const float FOG_FADE_BY_STEP = 0.11F; /* so the light spreads from the nearest hero */
static const float HALF_TURN = 3.14159265F;

void scene_free(Scene *scene)
{
    view_free(&scene->shown);
    view_free(&scene->final);
    free(scene->figures);
    free(scene->animations);
    free(scene->fog_fade);
}

Figure *scene_figure(const Scene *scene, int id)
{
    for (int i = 0; i < scene->figure_count; i++)
        if (scene->figures[i].unit.id == id)
            return &scene->figures[i];
    return NULL;
}

static Figure *add_figure(Scene *scene, const UnitView *unit)
{
    scene->figures =
        memory_reserve(scene->figures, &scene->figure_capacity, scene->figure_count + 1, sizeof(Figure));
    Figure *figure = &scene->figures[scene->figure_count++];
    *figure = (Figure){*unit, pose_at(unit->at)};
    figure->pose.opacity = unit->is_hero && unit->health == 0 ? 0 : 1;
    figure->pose.faces_left = !unit->is_hero && scene->figures[0].unit.at.x < unit->at.x;
    return figure;
}

static void settle_figures(Scene *scene)
{
    Figure *before = scene->figures;
    int before_count = scene->figure_count;
    scene->figures = NULL;
    scene->figure_count = scene->figure_capacity = 0;
    for (int i = 0; i < scene->final.unit_count; i++) {
        Figure *figure = add_figure(scene, &scene->final.units[i]);
        for (int j = 0; j < before_count; j++) {
            if (before[j].unit.id == figure->unit.id) {
                figure->pose.faces_left = before[j].pose.faces_left;
                figure->pose.flash = before[j].pose.flash;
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

/* The first event still to come that moves the unit or brings it out; or NULL. */
static const Event *due_move(const Scene *scene, int id)
{
    for (int i = 0; i < scene->animation_count; i++) {
        const Event *event = &scene->animations[i].event;
        if (!scene->animations[i].is_over && (event->kind == EVENT_MOVE || event->kind == EVENT_SPAWN) &&
            event->unit == id)
            return event;
    }
    return NULL;
}

static void forget_intent(Figure *figure)
{
    if (!figure)
        return;
    figure->unit.intent.move.kind = INTENT_NONE;
    figure->unit.marked_count = 0;
}

/* A warband is seen where it slept, before it takes aim. */
static void reveal_monster(Scene *scene, UnitView monster)
{
    const Event *move = due_move(scene, monster.id);
    if (!move) {
        add_figure(scene, &monster);
    } else if (scene->final.has_bands && move->kind == EVENT_MOVE) {
        monster.at = move->at;
        forget_intent(add_figure(scene, &monster));
    }
}

/* Shows the final terrain, with whatever stands in its newly lit rooms. */
static void start_reveal(Scene *scene)
{
    const View *final = &scene->final;
    for (int tile = 0; !scene->reduces_motion && tile < final->width * final->height; tile++) {
        if (final->tiles[tile].sight != SIGHT_LIT || scene->shown.tiles[tile].sight == SIGHT_LIT)
            continue;
        int steps = int_min(steps_from_party(final, point_at_index(tile, final->width)), 12);
        scene->fog_fade[tile] =
            scene->shown.tiles[tile].sight == SIGHT_UNKNOWN ? 0.8F + FOG_FADE_BY_STEP * (float)steps : 0.45F;
        scene->is_fog_fading = true;
    }
    view_copy(&scene->shown, final);
    for (int i = final->hero_count; i < final->unit_count; i++)
        if (!scene_figure(scene, final->units[i].id))
            reveal_monster(scene, final->units[i]);
}

void scene_reset(Scene *scene, const View *view)
{
    int tiles = view->width * view->height;
    scene->fog_fade =
        memory_reserve(scene->fog_fade, &scene->fog_fade_capacity, tiles, sizeof *scene->fog_fade);
    memset(scene->fog_fade, 0, tiles * sizeof *scene->fog_fade);
    scene->animation_count = scene->figure_count = 0;
    view_copy(&scene->final, view);
    view_copy(&scene->shown, view);
    memset(scene->shown.tiles, 0, tiles * sizeof *scene->shown.tiles);
    settle_figures(scene);
    start_reveal(scene);
}

/* A monster that walks in from the dark is known by its species until the final view tells more. */
static Figure *walker(Scene *scene, const Event *move)
{
    Figure *figure = scene_figure(scene, move->unit);
    if (figure)
        return figure;
    const UnitView *known = view_unit(&scene->final, move->unit);
    UnitView newcomer = {.id = move->unit,
                         .species = move->species,
                         .is_boss = scene->final.rules->species[move->species].boss};
    return add_figure(scene, known ? known : &newcomer);
}

static void pose_arriving(Scene *scene, const Event *birth, float progress)
{
    Figure *figure = walker(scene, birth);
    figure->unit.at = birth->at;
    figure->pose.at = pose_at(birth->at).at;
    figure->pose.opacity = progress;
}

static void face(Figure *figure, Point from, Point to)
{
    if (from.x != to.x)
        figure->pose.faces_left = to.x < from.x;
}

static void pose_walking(Scene *scene, const Event *move, float progress)
{
    Figure *figure = walker(scene, move);
    float walked = (scene->reduces_motion ? 1 : progress) * (float)move->step_count;
    int step = int_min((int)walked, move->step_count - 1);
    Point from = move->at;
    for (int i = 0; i < step; i++)
        from = point_step(from, move->steps[i]);
    Point to = point_step(from, move->steps[step]);
    float part = walked - (float)step;
    face(figure, from, to);
    figure->unit.at = to;
    figure->pose.at = (SDL_FPoint){(float)from.x + (float)(to.x - from.x) * part,
                                   (float)from.y + (float)(to.y - from.y) * part};
    figure->pose.lift = 0.09F * SDL_sinf(part * HALF_TURN);
    if (!figure->unit.is_hero)
        figure->pose.opacity = view_tile(&scene->shown, to).sight == SIGHT_LIT ? 1 : 1 - part;
}

static void pose_lunging(const Scene *scene, Figure *figure, Point target, float progress)
{
    Point home = figure->unit.at;
    float out = progress < STRIKE_IMPACT ? progress / STRIKE_IMPACT : (1 - progress) / (1 - STRIKE_IMPACT);
    float depth = figure->unit.class && point_distance(home, target) > 1 ? 0.15F : 0.5F;
    float reach =
        scene->reduces_motion ? 0 : depth * out * out / (float)int_max(point_distance(home, target), 1);
    face(figure, home, target);
    figure->pose.at = (SDL_FPoint){(float)home.x + (float)(target.x - home.x) * reach,
                                   (float)home.y + (float)(target.y - home.y) * reach};
}

static void pose_jumping(const Scene *scene, Figure *figure, const Event *place, float progress)
{
    Point to = place->at;
    bool is_pushed = place->what && scene->final.has_bands;
    Point from = figure->unit.at;
    progress = scene->reduces_motion ? 1 : progress;
    figure->pose.at = (SDL_FPoint){(float)from.x + (float)(to.x - from.x) * progress,
                                   (float)from.y + (float)(to.y - from.y) * progress};
    figure->pose.lift = figure->unit.is_hero && !is_pushed ? 0.7F * SDL_sinf(progress * HALF_TURN) : 0;
    if (progress >= 1)
        figure->unit.at = to;
}

/* A blow at a tile is a lunge, and anything else a hop. */
static void pose_acting(const Scene *scene, Figure *figure, const Event *act, float progress)
{
    face(figure, figure->unit.at, act->at);
    if (act->what == INTENT_SMASH && !point_equal(act->at, figure->unit.at))
        pose_lunging(scene, figure, act->at, progress);
    else if (!scene->reduces_motion)
        figure->pose.lift = 0.22F * SDL_max(SDL_sinf(SDL_min(progress / STRIKE_IMPACT, 1) * HALF_TURN), 0);
}

static void pose_plunging(const Scene *scene, Figure *figure, float progress)
{
    figure->pose.lift = scene->reduces_motion ? 0 : -0.6F * progress * progress;
    figure->pose.opacity = 1 - progress;
}

static void act(Scene *scene, const Event *event, float progress)
{
    Figure *figure = scene_figure(scene, event->unit);
    if (event->kind == EVENT_MOVE)
        pose_walking(scene, event, progress);
    else if (figure &&
             (event->kind == EVENT_STRIKE || event->kind == EVENT_COUNTER || event->kind == EVENT_BLOCKED))
        pose_lunging(scene, figure, event->at, progress);
    else if (figure && event->kind == EVENT_PLACE)
        pose_jumping(scene, figure, event, progress);
    else if (event->kind == EVENT_SPAWN || (figure && event->kind == EVENT_RISE))
        pose_arriving(scene, event, progress);
    else if (figure && (event->kind == EVENT_DEATH || event->kind == EVENT_FLEE))
        figure->pose.opacity = SDL_min(figure->pose.opacity, 1 - progress);
    else if (figure && event->kind == EVENT_ACT)
        pose_acting(scene, figure, event, progress);
    else if (figure && event->kind == EVENT_HURT && event->what == HARM_PLUNGE)
        pose_plunging(scene, figure, progress);
}

static void wound(const Scene *scene, Figure *figure, int damage)
{
    if (!figure)
        return;
    figure->unit.health = int_max(figure->unit.health - damage, 0);
    figure->pose.flash = scene->reduces_motion ? 0 : 1;
}

static void remove_pickup(View *view, Point at)
{
    const PickupView *pickup = view_pickup_at(view, at);
    if (pickup) {
        view->pickups[pickup - view->pickups] = view->pickups[view->pickup_count - 1];
        view->pickup_count--;
    }
}

static void land_in_band_fight(Scene *scene, const Event *event, Figure *figure)
{
    const UnitView *final = view_unit(&scene->final, event->unit);
    View *shown = &scene->shown;
    if (event->kind == EVENT_TILE && point_inside(event->at, shown->width, shown->height))
        shown->tiles[point_index(event->at, shown->width)].terrain = (uint8_t)event->what;
    else if (event->kind == EVENT_FIGHT_BEGINS)
        start_reveal(scene);
    else if (event->kind == EVENT_STOW && !view_pickup_at(&scene->final, event->at))
        remove_pickup(shown, event->at);
    else if (figure && event->kind == EVENT_HOLD_ON)
        figure->unit.health = 1;
    else if (event->kind == EVENT_ACT)
        forget_intent(figure);
    else if (figure && event->kind == EVENT_FLEE)
        figure->unit.health = 0;
    else if (figure && event->kind == EVENT_PHASE)
        figure->pose.flash = scene->reduces_motion ? 0 : 1;
    else if (figure && event->kind == EVENT_CLUE && shown->campaign.difficulty != DIFFICULTY_EASY)
        figure->unit.types = event->types; /* on easy the view knows more than the books */
    else if (figure && event->kind == EVENT_RISE) {
        figure->unit.health = event->amount;
        figure->pose.lift = 0;
    } else if (figure && final && event->kind == EVENT_INTENT) {
        figure->unit.intent = final->intent;
        figure->unit.marked_count = final->marked_count;
        memcpy(figure->unit.marked, final->marked, sizeof final->marked);
    }
}

static void land(Scene *scene, const Event *event, bool is_skipped)
{
    scene->listener.tell(scene->listener.context, event, is_skipped);
    Figure *figure = scene_figure(scene, event->unit);
    switch (event->kind) {
    case EVENT_CHOICE:
    case EVENT_OFFER:
    case EVENT_RELIC:
    case EVENT_UPGRADE:
    case EVENT_USE: break;
    case EVENT_HOLD_ON:
    case EVENT_STOW:
    case EVENT_ACT:
    case EVENT_AIM_LOST:
    case EVENT_BURST:
    case EVENT_CALL:
    case EVENT_CLUE:
    case EVENT_FIGHT_BEGINS:
    case EVENT_FIGHT_ENDS:
    case EVENT_FLEE:
    case EVENT_FURY:
    case EVENT_INTENT:
    case EVENT_PHASE:
    case EVENT_RISE:
    case EVENT_TILE: land_in_band_fight(scene, event, figure); break;
    case EVENT_STRIKE:
    case EVENT_COUNTER: wound(scene, scene_figure(scene, event->other), event->amount); break;
    case EVENT_SPORES:
    case EVENT_HURT: wound(scene, figure, event->amount); break;
    case EVENT_STATUS:
        if (figure)
            figure->unit.statuses.of[event->what] = (uint8_t)event->amount;
        break;
    case EVENT_TRAP:
        wound(scene, figure, event->amount);
        remove_pickup(&scene->shown, event->at);
        break;
    case EVENT_HEAL:
        if (figure)
            figure->unit.health = int_min(figure->unit.health + event->amount, figure->unit.stats.health);
        break;
    case EVENT_MOOD:
        if (figure)
            figure->unit.mood = event->mood;
        break;
    case EVENT_DEDUCE:
        for (int i = 0; i < scene->figure_count; i++)
            if (!scene->figures[i].unit.is_hero && scene->figures[i].unit.species == event->species)
                scene->figures[i].unit.types = event->types;
        break;
    case EVENT_ITEM:
    case EVENT_BUY:
    case EVENT_GOLD:
    case EVENT_ORB: remove_pickup(&scene->shown, event->at); break;
    case EVENT_REVEAL:
    case EVENT_KEY:
    case EVENT_UNSEAL:
    case EVENT_SECRET: start_reveal(scene); break;
    case EVENT_MOVE:
    case EVENT_PLACE:
        if (figure)
            figure->unit.marked_count = 0;
        break;
    case EVENT_BLOCKED:
    case EVENT_DEATH:
    case EVENT_RECRUIT:
    case EVENT_TURN:
    case EVENT_UNDO:
    case EVENT_DEFEAT:
    case EVENT_ABILITY:
    case EVENT_TRAIT:
    case EVENT_SPAWN: break;
    }
}

static void run_animations(Scene *scene, bool is_skipped)
{
    bool all_over = true;
    for (int i = 0; i < scene->animation_count; i++) {
        Animation *animation = &scene->animations[i];
        if (!animation->is_over && scene->clock >= animation->start) {
            float progress = scene->clock >= animation->start + animation->length
                                 ? 1
                                 : (scene->clock - animation->start) / animation->length;
            if (!animation->is_impact)
                act(scene, &animation->event, progress);
            if (!animation->has_landed && progress >= animation->impact) {
                animation->has_landed = true;
                land(scene, &animation->event, is_skipped);
            }
            animation->is_over = progress >= 1;
        }
        all_over &= animation->is_over;
    }
    if (all_over) {
        scene->animation_count = 0;
        settle_figures(scene);
        start_reveal(scene);
    }
}

void scene_skip(Scene *scene)
{
    scene->clock = (float)INT32_MAX;
    if (scene_is_playing(scene))
        run_animations(scene, true);
}

void scene_play(Scene *scene, const Events *events, const View *after)
{
    scene_skip(scene);
    view_copy(&scene->final, after);
    scene->animations =
        memory_reserve(scene->animations, &scene->animation_capacity, events->count, sizeof(Animation));
    for (int i = 0; i < events->count; i++) {
        Animation animation = scene_time_event(scene, events, i);
        scene->animations[scene->animation_count++] = animation;
    }
    scene->clock = 0;
    run_animations(scene, false);
}

static bool advance_fog_fade(Scene *scene, float seconds)
{
    bool any = false;
    for (int tile = 0; tile < scene->shown.width * scene->shown.height; tile++) {
        scene->fog_fade[tile] = SDL_max(scene->fog_fade[tile] - seconds / FOG_FADE_TIME, 0);
        any |= scene->fog_fade[tile] > 0;
    }
    return any;
}

bool scene_advance(Scene *scene, float seconds)
{
    bool flashing = false;
    for (int i = 0; i < scene->figure_count; i++) {
        Pose *pose = &scene->figures[i].pose;
        flashing |= pose->flash > 0;
        pose->flash = SDL_max(pose->flash - seconds / FLASH_TIME, 0);
    }
    bool was_playing = scene_is_playing(scene);
    scene->clock += seconds;
    if (was_playing)
        run_animations(scene, false);
    scene->is_fog_fading = scene->is_fog_fading && advance_fog_fade(scene, seconds);
    return was_playing || flashing || scene->is_fog_fading;
}
