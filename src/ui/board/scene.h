/* The map as the screen shows it, which trails the rules: they answer at once, and the scene then acts out
 * their events. It never holds up input, for it can jump to the end at any moment. Start from a zeroed one.
 */
#pragma once

#include "render/figures.h"

typedef struct {
    UnitView unit; /* with the health and place that it has at this point of the story */
    Pose pose;
} Figure;

typedef struct {
    Event event;
    float start, length; /* seconds at normal speed */
    float impact;        /* the share of its length at which it takes effect */
    float cue;           /* when what it causes begins */
    bool is_impact;      /* of a strike: it is that of a shot or a smash, which has been shown */
    int rolling;         /* of a change of terrain: what rolls from there; or BARE_FLOOR */
    Point rolls_to;
    bool has_landed, is_over;
} Animation;

/* Told of each event at the moment when it shows, before the scene changes. */
typedef struct {
    void (*tell)(void *context, const Event *event, bool is_skipped);
    void *context;
} SceneListener;

typedef struct {
    SceneListener listener;
    bool reduces_motion; /* reduced motion */
    View shown;          /* the terrain and pickups on screen */
    View final;          /* where the animations lead */
    Figure *figures;
    int figure_count, figure_capacity;
    Animation *animations;
    int animation_count, animation_capacity;
    float clock;
    float *fog_fade; /* for each tile, darkness that is lifting; over 1 it has yet to start */
    int fog_fade_capacity;
    bool is_fog_fading;
} Scene;

void scene_free(Scene *scene);
/* Begins afresh, on a new floor. */
void scene_reset(Scene *scene, const View *view);
/* Finishes what is playing, then acts out these events, which led to this view. */
void scene_play(Scene *scene, const Events *events, const View *after);
void scene_skip(Scene *scene);
/* Returns whether anything still moves. */
bool scene_advance(Scene *scene, float seconds);

static inline bool scene_is_playing(const Scene *scene)
{
    return scene->animation_count > 0;
}

/* NULL if the unit is not on screen. Dead heroes keep their figure. */
Figure *scene_figure(const Scene *scene, int id);
