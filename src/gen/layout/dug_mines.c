#include "gen/layout/dug_mines.h"

#include "base/memory.h"
#include "gen/digging/excavation.h"
#include "gen/preview.h"

typedef struct {
    Excavation excavation;
    Decimal switch_chance, room_chance, floor_share;
    int iterations;
    int look_ahead;
    Decimal switch_weight;
    int minimum_straight, longest_gallery;
    Decimal wide_share;
    int minimum_room_size, maximum_room_size, room_gap;
    bool doors;
} Settings;

static const Parameter PARAMETERS[] = {
    EXCAVATION_SIZE(Settings, 46, 31),
    {PARAMETER(Settings, switch_chance), PARAMETER_DECIMAL, 0, 1000, 50,
     "That the agent turns, at each step"},
    {PARAMETER(Settings, room_chance), PARAMETER_DECIMAL, 0, 1000, 300,
     "That it digs a chamber, at each step where one has space"},
    {PARAMETER(Settings, floor_share), PARAMETER_DECIMAL, 50, 700, 400,
     "Of the map, at which the agent stops"},
    {PARAMETER(Settings, iterations), PARAMETER_WHOLE, 0, 1000000, 0,
     "Steps after which it stops in any case; 0 follows the map's size"},
    {PARAMETER(Settings, look_ahead), PARAMETER_WHOLE, 0, 20, 6, "Tiles that it sees ahead"},
    {PARAMETER(Settings, switch_weight), PARAMETER_DECIMAL, 0, 1000, 100,
     "Added to switch_chance for each of those that is dug already"},
    {PARAMETER(Settings, minimum_straight), PARAMETER_WHOLE, 0, 50, 5, "Steps between two turns, at least"},
    {PARAMETER(Settings, longest_gallery), PARAMETER_WHOLE, 0, 100, 10,
     "Steps without a chamber after which it fills the gallery in and starts elsewhere; 0 for never"},
    {PARAMETER(Settings, wide_share), PARAMETER_DECIMAL, 0, 1000, 450,
     "Chance that a gallery is two tiles wide"},
    {PARAMETER(Settings, minimum_room_size), PARAMETER_WHOLE, 2, 20, 3, "Shortest side of a chamber"},
    {PARAMETER(Settings, maximum_room_size), PARAMETER_WHOLE, 3, 40, 7, "Longest side of a chamber"},
    {PARAMETER(Settings, room_gap), PARAMETER_WHOLE, 0, 10, 2, "Tiles between two chambers, at least"},
    {PARAMETER(Settings, doors), PARAMETER_SWITCH, 0, 1, 0,
     "Whether chambers have walls and doors, or lie open"},
    EXCAVATION_FINISH(Settings, 30),
    {0},
};

enum { STEPS_PER_TILE = 24, STEPS_BETWEEN_REPORTS = 1024 };

typedef struct {
    const Settings *settings;
    Ground ground;
    Random *random;
    Point at;
    Direction way;
    int straight; /* steps since the last turn */
    int floor;
    int longest_side;
    Point *trail; /* the galleries' tiles and the chambers' middles, as they were dug */
    int trail_length;
    int gallery_start, gallery_steps; /* since the last chamber: where on the trail, and how far */
} Miner;

static int dug_ahead(const Miner *miner, Direction way)
{
    int dug = 0;
    Point tile = miner->at;
    for (int i = 0; i < miner->settings->look_ahead; i++) {
        tile = point_step(tile, way);
        dug += !point_inside(tile, miner->ground.width, miner->ground.height) ||
               ground_at(&miner->ground, tile) != GROUND_ROCK;
    }
    return dug;
}

static bool has_floor_beside(const Ground *ground, Point tile, Direction way)
{
    Direction side = (Direction)((way + 1) % DIRECTION_COUNT);
    return ground_at(ground, point_step(tile, side)) != GROUND_ROCK ||
           ground_at(ground, point_step(tile, direction_opposite(side))) != GROUND_ROCK;
}

/* The agent keeps off the map's rim, and does not shave the side of what is dug already. */
static bool can_go(const Miner *miner, Direction way)
{
    const Ground *ground = &miner->ground;
    Point next = point_step(miner->at, way);
    Point beyond = point_step(next, way);
    if (!point_inside(beyond, ground->width, ground->height))
        return false;
    return ground_at(ground, next) != GROUND_ROCK || !has_floor_beside(ground, next, way);
}

/* Rather towards rock, and back only if there is no other way. */
static void turn(Miner *miner)
{
    Direction back = direction_opposite(miner->way);
    int weights[DIRECTION_COUNT];
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
        int rock = miner->settings->look_ahead - dug_ahead(miner, way);
        weights[way] = way != back && can_go(miner, way) ? 1 + rock * rock : 0;
    }
    int choice = random_weighted(miner->random, weights, DIRECTION_COUNT);
    miner->way = choice < 0 ? back : (Direction)choice;
    miner->straight = 0;
}

static bool wants_to_turn(Miner *miner)
{
    const Settings *settings = miner->settings;
    if (miner->straight < settings->minimum_straight)
        return false;
    Decimal chance = settings->switch_chance + settings->switch_weight * dug_ahead(miner, miner->way);
    return random_below(miner->random, DECIMAL_ONE) < chance;
}

/* A chamber that took in or grazed an older gallery would blur both; the agent's own lies in line. */
static bool is_untouched(const Miner *miner, Box box)
{
    for (int y = box.top - 1; y <= box.top + box.height; y++)
        for (int x = box.left - 1; x <= box.left + box.width; x++)
            if (x != miner->at.x && y != miner->at.y &&
                ground_at(&miner->ground, (Point){x, y}) != GROUND_ROCK)
                return false;
    return true;
}

/* Keeps the gallery that led to a chamber. */
static void finish_gallery(Miner *miner)
{
    bool is_wide = random_below(miner->random, DECIMAL_ONE) < miner->settings->wide_share;
    for (int i = miner->gallery_start; i < miner->trail_length && is_wide; i++)
        for (int corner = 1; corner < 4; corner++)
            miner->floor += ground_dig(
                &miner->ground, (Point){miner->trail[i].x + corner % 2, miner->trail[i].y + corner / 2});
    miner->gallery_steps = 0;
}

/* Fills in a gallery that led nowhere, and branches off an older one. */
static void abandon_gallery(Miner *miner)
{
    while (miner->trail_length > miner->gallery_start) {
        miner->ground.tiles[point_index(miner->trail[--miner->trail_length], miner->ground.width)] =
            GROUND_ROCK;
        miner->floor--;
    }
    miner->gallery_steps = 0;
    miner->at = miner->trail[random_below(miner->random, miner->trail_length)];
    turn(miner);
}

/* The chamber opens ahead of the agent. */
static void try_chamber(Miner *miner)
{
    const Settings *settings = miner->settings;
    Box box;
    box.width = random_between(miner->random, settings->minimum_room_size, miner->longest_side);
    box.height = random_between(miner->random, settings->minimum_room_size, miner->longest_side);
    box.left = miner->at.x - (miner->way == EAST ? 0 : miner->way == WEST ? box.width - 1 : box.width / 2);
    box.top = miner->at.y - (miner->way == SOUTH ? 0 : miner->way == NORTH ? box.height - 1 : box.height / 2);
    if (!ground_has_space(&miner->ground, box, settings->room_gap) || !is_untouched(miner, box))
        return;
    for (int i = 0; i < box.width * box.height; i++)
        miner->floor +=
            ground_dig(&miner->ground, (Point){box.left + i % box.width, box.top + i / box.width});
    ground_add_chamber(&miner->ground, box);
    finish_gallery(miner);
    miner->at = box_middle(box);
    miner->trail[miner->trail_length++] = miner->at;
    miner->gallery_start = miner->trail_length;
    turn(miner);
}

static void dig_here(Miner *miner)
{
    if (ground_dig(&miner->ground, miner->at)) {
        miner->floor++;
        miner->trail[miner->trail_length++] = miner->at;
    }
}

static void step(Miner *miner)
{
    int longest = miner->settings->longest_gallery;
    if (longest && ++miner->gallery_steps > longest)
        abandon_gallery(miner);
    if (!can_go(miner, miner->way) || wants_to_turn(miner))
        turn(miner);
    if (!can_go(miner, miner->way))
        return;
    miner->at = point_step(miner->at, miner->way);
    miner->straight++;
    dig_here(miner);
    if (random_below(miner->random, DECIMAL_ONE) < miner->settings->room_chance)
        try_chamber(miner);
}

static bool run(const void *stage_settings, Draft *draft, Error *error)
{
    const Settings *settings = stage_settings;
    Excavation excavation = settings->excavation;
    excavation.partition.open_chambers = !settings->doors;
    int tiles = excavation_tiles(&excavation);
    int wanted = decimal_times(settings->floor_share, tiles);
    Miner miner = {
        .settings = settings,
        .ground = ground_new(excavation.width, excavation.height),
        .random = &draft->random,
        .at = {excavation.width / 2, excavation.height / 2},
        .way = (Direction)random_below(&draft->random, DIRECTION_COUNT),
        .longest_side = excavation_longest_side(&excavation, wanted, settings->minimum_room_size,
                                                settings->maximum_room_size),
        .trail = memory_new((size_t)tiles * 2, sizeof(Point)),
        .gallery_start = 1,
    };
    dig_here(&miner);
    int steps = settings->iterations ? settings->iterations : STEPS_PER_TILE * tiles;
    int shown = 0;
    for (int i = 0; i < steps && miner.floor < wanted; i++) {
        if (i % STEPS_BETWEEN_REPORTS == 0 && !draft_report(draft, miner.floor, 2 * wanted))
            break;
        int chambers = miner.ground.chamber_count;
        step(&miner);
        /* Most galleries are filled in again, so only those are shown that will stay. */
        bool has_chamber = miner.ground.chamber_count > chambers;
        if ((has_chamber || !settings->longest_gallery) &&
            preview_due_between(draft, shown, miner.floor, wanted)) {
            excavation_show(&miner.ground,
                            has_chamber ? "Digging a gallery and its chamber" : "Digging a gallery", draft);
            shown = miner.floor;
        }
    }
    excavation_connect(&excavation, &miner.ground, draft);
    free(miner.trail);
    return excavation_finish(&excavation, &miner.ground, "raise iterations, floor_share or room_chance",
                             draft, error);
}

static bool check(const void *stage_settings, LayoutSize *layout_size, Error *error)
{
    const Settings *settings = stage_settings;
    const Excavation *excavation = &settings->excavation;
    return excavation_check_sides(excavation, settings->minimum_room_size, settings->maximum_room_size,
                                  error) &&
           excavation_check(excavation, decimal_times(settings->floor_share, excavation_tiles(excavation)),
                            layout_size, error);
}

const Stage DUG_MINES = {
    .kind = STAGE_LAYOUT,
    .name = "digger",
    .about = "An agent digs straight galleries, and chambers along them.",
    .activity = "Digging galleries",
    .parameters = PARAMETERS,
    .settings_size = sizeof(Settings),
    .check = check,
    .run = run,
};
