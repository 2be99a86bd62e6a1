#include "gen/gallery/knobs.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <stdlib.h>

enum { TURNS_PER_BIN = 2 };

typedef struct {
    StageKind kind;
    const char *name;
    int step, percent;             /* a notch is the greater: so much, or so much of the designer's value */
    int down, up;                  /* the most notches */
    int pulls[GALLERY_AXIS_COUNT]; /* by sign and strength */
    const char *twin;              /* turns along with it */
    const char *unless;            /* the stage has this parameter, and so the knob acts otherwise */
    const char *only;              /* likewise, if it lacks this one */
} Knob;

/* clang-format off */
static const Knob KNOBS[] = {
    {STAGE_LAYOUT, "width", 1, 7, 3, 4, {[AXIS_ROOM_SIZE] = 4, [AXIS_SOLUTION] = 3}, "height", .only = "rooms"},
    {STAGE_LAYOUT, "width", 1, 7, 3, 4,
     {[AXIS_ROOMS] = 6, [AXIS_SOLUTION] = 4, [AXIS_LOOPS] = 2, [AXIS_DEAD_ENDS] = 3, [AXIS_MONSTERS] = 1},
     "height", .unless = "rooms"},
    {STAGE_LAYOUT, "rooms", 1, 10, 4, 4,
     .pulls = {[AXIS_ROOMS] = 6, [AXIS_ROOM_SIZE] = -2, [AXIS_DEAD_ENDS] = 2, [AXIS_SOLUTION] = 1}},
    {STAGE_LAYOUT, "floor_share", 10, 6, 3, 3, .pulls = {[AXIS_OPEN_SHARE] = 6, [AXIS_SYMMETRY] = 4}},
    {STAGE_LAYOUT, "bedrock_share", 130, 0, 3, 3, .pulls = {[AXIS_SYMMETRY] = -1}},
    {STAGE_LAYOUT, "growth", 100, 15, 3, 4, .pulls = {[AXIS_OPEN_SHARE] = 4, [AXIS_SYMMETRY] = 2}},
    {STAGE_LAYOUT, "alive_chance", 10, 0, 2, 5, .pulls = {[AXIS_OPEN_SHARE] = 6, [AXIS_SYMMETRY] = 4, [AXIS_LOOPS] = 2}},
    {STAGE_LAYOUT, "least_fill", 80, 0, 4, 3, .pulls = {[AXIS_OPEN_SHARE] = 6, [AXIS_SYMMETRY] = 4, [AXIS_ROOM_SIZE] = 2}},
    {STAGE_LAYOUT, "maximum_room_size", 1, 0, 2, 4, .pulls = {[AXIS_ROOM_SIZE] = 5, [AXIS_ROOMS] = -1}},
    {STAGE_LAYOUT, "largest_cavern", 1, 14, 3, 4, {[AXIS_ROOM_SIZE] = 5, [AXIS_ROOMS] = -1}, .unless = "maximum_room_size"},
    {STAGE_LAYOUT, "chamber_share", 40, 0, 2, 4, .pulls = {[AXIS_OPEN_SHARE] = 4, [AXIS_ROOM_SIZE] = 2, [AXIS_SYMMETRY] = 2}},
    {STAGE_LAYOUT, "detour", 1, 18, 4, 6, .pulls = {[AXIS_LOOPS] = -6, [AXIS_DEAD_ENDS] = 4}},
    {STAGE_LAYOUT, "loop_share", 100, 0, 3, 4, .pulls = {[AXIS_LOOPS] = 4, [AXIS_DEAD_ENDS] = -4}},
    {STAGE_LAYOUT, "events", 1, 0, 1, 2, .pulls = {[AXIS_LOCKS] = 6, [AXIS_SOLUTION] = 3, [AXIS_LINEARITY] = 2}},
    {STAGE_LAYOUT, "secret_rooms", 1, 0, 1, 3, .pulls = {[AXIS_DEAD_ENDS] = 4, [AXIS_LINEARITY] = -2}},
    {STAGE_LAYOUT, "most_tasks", 1, 15, 4, 0, .pulls = {[AXIS_ROOMS] = 4, [AXIS_SOLUTION] = 2, [AXIS_LOCKS] = 2}},
    {STAGE_LAYOUT, "loops", 1, 0, 3, 4, .pulls = {[AXIS_LOOPS] = 6, [AXIS_DEAD_ENDS] = -3}},
    {STAGE_STRUCTURE, "branches", 1, 0, 2, 2, .pulls = {[AXIS_LOCKS] = 6, [AXIS_SOLUTION] = 3, [AXIS_LINEARITY] = 1}},
    {STAGE_STRUCTURE, "route_share", 100, 0, 4, 2,
     .pulls = {[AXIS_LINEARITY] = 6, [AXIS_SOLUTION] = 3, [AXIS_DEAD_ENDS] = -3}},
    {STAGE_STRUCTURE, "loops_per_room", 60, 0, 2, 5, .pulls = {[AXIS_LOOPS] = 5, [AXIS_DEAD_ENDS] = -2}},
    {STAGE_STRUCTURE, "shortcuts", 1, 0, 1, 1, .pulls = {[AXIS_LOOPS] = 1, [AXIS_LOCKS] = 1, [AXIS_DEAD_ENDS] = -1}},
    {STAGE_POPULATE, "monsters", 1, 15, 4, 5, .pulls = {[AXIS_MONSTERS] = 6}},
};
/* clang-format on */
_Static_assert(COUNT_OF(KNOBS) <= MOST_KNOBS, "a Knobs holds them all");

static const Parameter *find(const Recipe *recipe, const Knob *knob, const char *name)
{
    return name ? parameters_find(recipe_stage(recipe, knob->kind)->parameters, name) : NULL;
}

static int value_at(const Recipe *recipe, const Knob *knob, const Parameter *parameter, int notch)
{
    int usual = parameter_get(parameter, recipe_settings(recipe, knob->kind));
    int turned = usual + notch * int_max(100 * knob->step, knob->percent * usual) / 100;
    return int_clamp(turned, parameter->low, parameter->high);
}

static bool can_turn(const Recipe *recipe, const Knob *knob, int notch, int way)
{
    const Parameter *parameter = find(recipe, knob, knob->name);
    if (!parameter || find(recipe, knob, knob->unless) || (knob->only && !find(recipe, knob, knob->only)))
        return false;
    return notch + way >= -knob->down && notch + way <= knob->up &&
           value_at(recipe, knob, parameter, notch + way) != value_at(recipe, knob, parameter, notch);
}

StageKind knobs_push(Knobs *knobs, const Recipe *recipe, StageKind first, GalleryAxisId axis, int bins,
                     Random *random)
{
    StageKind earliest = STAGE_KIND_COUNT;
    for (int turns = bins ? random_between(random, abs(bins), TURNS_PER_BIN * abs(bins)) : 0; turns > 0;
         turns--) {
        int weights[COUNT_OF(KNOBS)] = {0};
        for (int i = 0; i < COUNT_OF(KNOBS); i++)
            if (KNOBS[i].kind >= first &&
                can_turn(recipe, &KNOBS[i], knobs->notches[i], int_order(bins * KNOBS[i].pulls[axis], 0)))
                weights[i] = abs(KNOBS[i].pulls[axis]);
        int chosen = random_weighted(random, weights, COUNT_OF(KNOBS));
        if (chosen < 0)
            break;
        knobs->notches[chosen] =
            (int8_t)(knobs->notches[chosen] + int_order(bins * KNOBS[chosen].pulls[axis], 0));
        earliest = KNOBS[chosen].kind < earliest ? KNOBS[chosen].kind : earliest;
    }
    return earliest;
}

static void turn(Recipe *turned, const Recipe *recipe, const Knob *knob, const char *name, int notch)
{
    const Parameter *parameter = find(recipe, knob, name);
    if (!parameter || notch == 0)
        return;
    char assignment[2 * LEVEL_NAME_SIZE];
    ValueText value = parameter_text(parameter->type, value_at(recipe, knob, parameter, notch));
    text_print(assignment, sizeof assignment, "%s.%s=%s", STAGE_KIND_NAMES[knob->kind], name, value.text);
    recipe_set(turned, assignment, NULL);
}

Recipe *knobs_apply(const Knobs *knobs, const Recipe *recipe)
{
    Recipe *turned = recipe_clone(recipe);
    for (int i = 0; i < COUNT_OF(KNOBS); i++) {
        turn(turned, recipe, &KNOBS[i], KNOBS[i].name, knobs->notches[i]);
        turn(turned, recipe, &KNOBS[i], KNOBS[i].twin, knobs->notches[i]);
    }
    return turned;
}
