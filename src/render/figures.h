/* Heroes, monsters and what lies on the floor. */
#pragma once

#include "game/view/view.h"
#include "render/viewport.h"

/* A picture in the assets. */
typedef struct {
    const char *folder;
    char name[RULES_ID_SIZE];
} Artwork;

Artwork artwork_named(const char *folder, const char *name);
/* `class` is as in a Unit. */
Artwork artwork_of_hero(const Rules *rules, CombatType type, int class);
Artwork artwork_of_unit(const Rules *rules, const UnitView *unit);
Artwork artwork_of_pickup(const View *view, const PickupView *pickup);
Artwork artwork_of_key(const KeyView *key);
/* For a perk: its first trait, or else the stat that it is mostly about. */
Artwork artwork_of_gains(const Rules *rules, Stats adds, const Traits *traits);
Artwork artwork_of_ability(const Rules *rules, const Ability *ability);
void artwork_draw(Canvas *canvas, Artwork artwork, Rect rect);

/* A mutation is counted from 1. Those that answer the same habit share a colour. */
Colour colour_of_mutation(const Rules *rules, int mutation);
Artwork artwork_of_mutation(const Rules *rules, int mutation);
/* A monster's picture; that of a mutant glows, and wears the sign of its mutation. */
void monster_draw(Canvas *canvas, const Rules *rules, int species, int mutation, Rect body,
                  PictureStyle style);

/* How a unit stands at this moment. */
typedef struct {
    SDL_FPoint at;
    float lift; /* above its shadow, in tiles */
    float opacity;
    float flash; /* towards white, from 0 to 1 */
    bool faces_left;
    Range loss;       /* of health, that a fight being considered would bring */
    bool spent;       /* nothing left to do this turn */
    char letter;      /* that tells it from its kin; or 0 */
    bool is_confined; /* to its own tile, as in a melee */
} Pose;

static inline Pose pose_at(Point at)
{
    return (Pose){.at = {(float)at.x, (float)at.y}, .opacity = 1};
}

void figures_draw_pickups(Canvas *canvas, const View *view, Viewport port);
void figure_draw(Canvas *canvas, const Rules *rules, const UnitView *unit, Pose pose, Viewport port);
/* Health, type and mood. Draw these after every figure, so that none is hidden. */
void figure_draw_badges(Canvas *canvas, const UnitView *unit, Pose pose, Viewport port);
/* A bar of `health` in `most`; the part that `loss` would take is marked, hatched where it is unsure. */
void health_bar_draw(Canvas *canvas, Rect bar, int health, int most, Range loss, Colour colour);
