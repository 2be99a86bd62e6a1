#include "gen/layout/split_vaults.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "gen/digging/chambers.h"
#include "gen/digging/excavation.h"
#include "gen/preview.h"

#include <limits.h>

typedef struct {
    Excavation excavation;
    int split_depth;
    Decimal minimum_split, maximum_split;
    int minimum_room_size, maximum_room_size;
    Decimal least_fill, pillared_share;
} Settings;

static const Parameter PARAMETERS[] = {
    EXCAVATION_SIZE(Settings, 38, 25),
    {PARAMETER(Settings, split_depth), PARAMETER_WHOLE, 0, 12, 0,
     "Most levels of the tree; 0 splits until the parts suit the room sizes"},
    {PARAMETER(Settings, minimum_split), PARAMETER_DECIMAL, 50, 950, 300,
     "The earliest place along a part where it is split"},
    {PARAMETER(Settings, maximum_split), PARAMETER_DECIMAL, 50, 950, 700, "The latest such place"},
    {PARAMETER(Settings, minimum_room_size), PARAMETER_WHOLE, 2, 20, 3, "Shortest side of a chamber"},
    {PARAMETER(Settings, maximum_room_size), PARAMETER_WHOLE, 3, 40, 9, "Longest side of a chamber"},
    {PARAMETER(Settings, least_fill), PARAMETER_DECIMAL, 0, 1000, 750,
     "Of each side of its part that a chamber takes, at least"},
    {PARAMETER(Settings, pillared_share), PARAMETER_DECIMAL, 0, 1000, 700,
     "Chance that a chamber with the space gets rows of pillars"},
    EXCAVATION_FINISH(Settings, 30),
    {0},
};

typedef struct {
    const Settings *settings;
    Ground ground;
    Random *random;
    int largest_part; /* in tiles */
    Box *chambers;    /* as the tree's leaves, from left to right */
} Builder;

/* A part of the map. Its last column and row stay rock, to keep chambers apart. */
typedef struct {
    Box box;
    int depth;
    int first_chamber, second_chamber; /* of its two halves, once those are begun */
    Box second_half;
    enum { PART_NEW, PART_HALF_BUILT, PART_BUILT } state;
} Part;

static int random_side(const Builder *builder, int space)
{
    const Settings *settings = builder->settings;
    int longest = int_min(space, settings->maximum_room_size);
    int shortest = int_max(decimal_times(settings->least_fill, longest), settings->minimum_room_size);
    return random_between(builder->random, shortest, longest);
}

static void build_chamber(Builder *builder, Box part)
{
    Box box;
    box.width = random_side(builder, part.width - 1);
    box.height = random_side(builder, part.height - 1);
    box.left = part.left + random_below(builder->random, part.width - box.width);
    box.top = part.top + random_below(builder->random, part.height - box.height);
    builder->chambers[builder->ground.chamber_count] = box;
    ground_add_chamber(&builder->ground, box);
}

static bool wants_split(const Builder *builder, const Part *part)
{
    const Settings *settings = builder->settings;
    if (settings->split_depth)
        return part->depth < settings->split_depth;
    return int_max(part->box.width, part->box.height) > settings->maximum_room_size + 2 ||
           part->box.width * part->box.height > builder->largest_part;
}

/* Either way at random, but an oblong part always across its length. False if neither half would fit. */
static bool split(const Builder *builder, Box whole, Box *first, Box *second)
{
    const Settings *settings = builder->settings;
    int least = settings->minimum_room_size + 1;
    if (int_max(whole.width, whole.height) < 2 * least)
        return false;
    bool is_oblong = 4 * int_max(whole.width, whole.height) > 5 * int_min(whole.width, whole.height) ||
                     int_min(whole.width, whole.height) < 2 * least;
    bool side_by_side = is_oblong ? whole.width > whole.height : random_below(builder->random, 2);
    int length = side_by_side ? whole.width : whole.height;
    Decimal share = random_between(builder->random, settings->minimum_split, settings->maximum_split);
    int place = int_clamp(decimal_times(share, length), least, length - least);
    *first = *second = whole;
    if (side_by_side) {
        first->width = place;
        second->left += place;
        second->width -= place;
    } else {
        first->height = place;
        second->top += place;
        second->height -= place;
    }
    return true;
}

/* By their two nearest chambers. */
static void join_halves(Builder *builder, const Part *part)
{
    const Box *chambers = builder->chambers;
    int least = INT_MAX;
    int ends[2] = {0};
    for (int a = part->first_chamber; a < part->second_chamber; a++) {
        for (int b = part->second_chamber; b < builder->ground.chamber_count; b++) {
            int gap = chambers_gap(chambers[a], chambers[b]);
            if (gap < least) {
                least = gap;
                ends[0] = a;
                ends[1] = b;
            }
        }
    }
    chambers_join(&builder->ground, chambers[ends[0]], chambers[ends[1]], builder->random);
}

/* The parts that are still to be built appear as rooms that fill them. */
static void show_tree(const Ground *ground, const Part *stack, int top, const char *caption, Draft *draft)
{
    Level *sketch = ground_sketch(ground);
    for (int i = 0; i <= top; i++) {
        Box box = stack[i].state == PART_NEW ? stack[i].box : stack[i].second_half;
        for (int y = box.top; stack[i].state != PART_BUILT && y < box.top + box.height - 1; y++)
            for (int x = box.left; x < box.left + box.width - 1; x++)
                sketch->rooms[y * sketch->width + x] = ground->chamber_count + 2 + i;
    }
    preview_sketch(draft, caption, sketch);
}

/* Depth first. Each split takes at least a tile from one side, which bounds the stack. */
static void build_tree(Builder *builder, Draft *draft)
{
    const Ground *ground = &builder->ground;
    Part *stack = memory_new(ground->width + ground->height, sizeof *stack);
    stack[0] = (Part){.box = {0, 0, ground->width + 1, ground->height + 1}};
    int built = 0; /* tiles of the parts that have their chamber */
    bool is_shown = preview_wanted(draft);
    for (int top = 0; top >= 0 && draft_report(draft, 0, 1);) {
        Part *part = &stack[top];
        Box half;
        const char *caption = NULL;
        if (part->state == PART_BUILT) {
            join_halves(builder, part);
            caption = "Joining two halves";
            top--;
        } else if (part->state == PART_HALF_BUILT) {
            part->state = PART_BUILT;
            part->second_chamber = ground->chamber_count;
            stack[++top] = (Part){.box = part->second_half, .depth = part->depth + 1};
        } else if (wants_split(builder, part) && split(builder, part->box, &half, &part->second_half)) {
            part->state = PART_HALF_BUILT;
            part->first_chamber = ground->chamber_count;
            stack[++top] = (Part){.box = half, .depth = part->depth + 1};
            caption = "Splitting a part in two";
        } else {
            build_chamber(builder, part->box);
            caption = "Building a chamber";
            int before = built;
            built += part->box.width * part->box.height;
            is_shown = preview_due_between(draft, before, built, stack[0].box.width * stack[0].box.height);
            top--;
        }
        if (is_shown && caption)
            show_tree(ground, stack, top, caption, draft);
    }
    free(stack);
}

static bool run(const void *stage_settings, Draft *draft, Error *error)
{
    const Settings *settings = stage_settings;
    const Excavation *excavation = &settings->excavation;
    int longest = settings->maximum_room_size;
    Builder builder = {
        .settings = settings,
        .ground = ground_new(excavation->width, excavation->height),
        .random = &draft->random,
        .largest_part =
            int_min(longest * longest, excavation_tiles(excavation) * 5 / 4 / excavation->least_rooms),
        .chambers = memory_new(excavation_tiles(excavation), sizeof(Box)),
    };
    build_tree(&builder, draft);
    excavation_connect(excavation, &builder.ground, draft);
    for (int i = 0; i < builder.ground.chamber_count; i++)
        if (random_below(&draft->random, DECIMAL_ONE) < settings->pillared_share)
            chamber_raise_pillars(&builder.ground, builder.chambers[i]);
    excavation_show(&builder.ground, "Raising pillars", draft);
    free(builder.chambers);
    return excavation_finish(excavation, &builder.ground, "raise split_depth or lower minimum_room_size",
                             draft, error);
}

static bool check(const void *stage_settings, LayoutSize *layout_size, Error *error)
{
    const Settings *settings = stage_settings;
    const Excavation *excavation = &settings->excavation;
    if (settings->minimum_split > settings->maximum_split)
        return error_set(error, "minimum_split: %s is above maximum_split",
                         parameter_text(PARAMETER_DECIMAL, settings->minimum_split).text);
    return excavation_check_sides(excavation, settings->minimum_room_size, settings->maximum_room_size,
                                  error) &&
           excavation_check(excavation, excavation_tiles(excavation) / 2, layout_size, error);
}

const Stage SPLIT_VAULTS = {
    .kind = STAGE_LAYOUT,
    .name = "bsp",
    .about = "The map is split in two again and again, and each part gets a chamber.",
    .activity = "Dividing the vaults",
    .parameters = PARAMETERS,
    .settings_size = sizeof(Settings),
    .check = check,
    .run = run,
};
