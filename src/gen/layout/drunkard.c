#include "gen/layout/drunkard.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "gen/digging/excavation.h"
#include "gen/preview.h"

typedef struct {
    Excavation excavation;
    Decimal floor_share;
    int den_tiles, den_spacing;
    Decimal sobriety;
} Settings;

static const Parameter PARAMETERS[] = {
    EXCAVATION_SIZE(Settings, 46, 31),
    {PARAMETER(Settings, floor_share), PARAMETER_DECIMAL, 50, 800, 410, "Of the map, at which the walk ends"},
    {PARAMETER(Settings, den_tiles), PARAMETER_WHOLE, 0, 400, 26,
     "Dug in one place, on average, before the walker moves on; 0 for one aimless walk"},
    {PARAMETER(Settings, den_spacing), PARAMETER_WHOLE, 3, 40, 8, "Tiles between the middles of two dens"},
    {PARAMETER(Settings, sobriety), PARAMETER_DECIMAL, 100, 1000, 850,
     "Chance that a step between dens leads towards the next"},
    EXCAVATION_FINISH(Settings, 30),
    {0},
};

enum {
    PLACES_TRIED = 200, /* for a den, before dens may lie closer */
    RIM = 2,            /* between a den's middle and the map's edge */
    STEPS_PER_TILE = 200,
    STEPS_BETWEEN_REPORTS = 4096
};

typedef struct {
    Ground ground;
    Draft *draft;
    Point at;
    int floor, wanted, steps_left;
    bool *is_den; /* for each tile: whether it is the middle of one */
    Point *dens;
    int den_count, spacing;
} Walker;

static void step(Walker *walker, Direction way)
{
    Point next = point_step(walker->at, way);
    if (point_inside(next, walker->ground.width, walker->ground.height))
        walker->at = next;
    if (ground_dig(&walker->ground, walker->at) &&
        preview_due(walker->draft, walker->floor++, walker->wanted))
        excavation_show(&walker->ground, "Staggering through the rock", walker->draft);
    if (--walker->steps_left % STEPS_BETWEEN_REPORTS == 0 && !draft_report(walker->draft, 0, 1))
        walker->steps_left = 0;
}

static Direction any_way(Walker *walker)
{
    return (Direction)random_below(&walker->draft->random, DIRECTION_COUNT);
}

/* Along either axis, in proportion to what is left of it. The walker is not at the goal. */
static Direction way_towards(Walker *walker, Point goal)
{
    Point at = walker->at;
    bool across = random_below(&walker->draft->random, point_distance(at, goal)) < abs(goal.x - at.x);
    return point_direction(at, across ? (Point){goal.x, at.y} : (Point){at.x, goal.y});
}

/* The walker is drawn back once it strays from a disc a little larger than the den. */
static void dig_den(Walker *walker, int tiles)
{
    Point middle = walker->at;
    walker->dens[walker->den_count++] = middle;
    walker->is_den[point_index(middle, walker->ground.width)] = true;
    int wanted = walker->floor + tiles;
    for (int i = 0; i < 8 * tiles && walker->floor < wanted && walker->steps_left > 0; i++) {
        bool strays = 4 * squared_distance(walker->at, middle) > tiles;
        step(walker, strays ? way_towards(walker, middle) : any_way(walker));
    }
}

static bool is_free(const Walker *walker, Point place)
{
    const Ground *ground = &walker->ground;
    int spacing = walker->spacing;
    if (!point_inside((Point){place.x - RIM, place.y - RIM}, ground->width - 2 * RIM,
                      ground->height - 2 * RIM))
        return false;
    for (int y = int_max(place.y - spacing, 0); y < int_min(place.y + spacing, ground->height); y++)
        for (int x = int_max(place.x - spacing, 0); x < int_min(place.x + spacing, ground->width); x++)
            if (walker->is_den[y * ground->width + x] &&
                squared_distance((Point){x, y}, place) < spacing * spacing)
                return false;
    return true;
}

/* Puts the walker in a den that has space for another beside it. */
static bool find_next_den(Walker *walker, Point *place)
{
    Random *random = &walker->draft->random;
    for (; walker->spacing > 1; walker->spacing--) {
        int reach = walker->spacing + 1;
        for (int i = 0; i < PLACES_TRIED + 4 * walker->den_count; i++) {
            walker->at = walker->dens[random_below(random, walker->den_count)];
            place->x = walker->at.x + random_between(random, -reach, reach);
            place->y = walker->at.y + random_between(random, -reach, reach);
            int squared = squared_distance(walker->at, *place);
            if (squared >= walker->spacing * walker->spacing && squared <= reach * reach &&
                is_free(walker, *place))
                return true;
        }
    }
    return false;
}

static void dig_dens(Walker *walker, const Settings *settings)
{
    Random *random = &walker->draft->random;
    int usual = int_clamp(walker->wanted / settings->excavation.least_rooms, 1, settings->den_tiles);
    Point place = walker->at;
    do {
        while (!point_equal(walker->at, place) && walker->steps_left > 0) {
            bool walks_straight = random_below(random, DECIMAL_ONE) < settings->sobriety;
            step(walker, walks_straight ? way_towards(walker, place) : any_way(walker));
        }
        dig_den(walker, random_between(random, usual / 2, usual * 3 / 2));
    } while (walker->floor < walker->wanted && walker->steps_left > 0 && draft_report(walker->draft, 0, 1) &&
             find_next_den(walker, &place));
}

static int wanted_floor(const Settings *settings)
{
    return decimal_times(settings->floor_share, excavation_tiles(&settings->excavation));
}

static bool run(const void *stage_settings, Draft *draft, Error *error)
{
    const Settings *settings = stage_settings;
    const Excavation *excavation = &settings->excavation;
    Walker walker = {
        .ground = ground_new(excavation->width, excavation->height),
        .draft = draft,
        .wanted = wanted_floor(settings),
        .steps_left = STEPS_PER_TILE * excavation_tiles(excavation),
        .is_den = memory_new(excavation_tiles(excavation), sizeof(bool)),
        .dens = memory_new(excavation_tiles(excavation), sizeof(Point)),
        .spacing = settings->den_spacing,
    };
    walker.at.x = random_between(&draft->random, RIM, excavation->width - 1 - RIM);
    walker.at.y = random_between(&draft->random, RIM, excavation->height - 1 - RIM);
    if (settings->den_tiles)
        dig_dens(&walker, settings);
    while (walker.floor < walker.wanted && walker.steps_left > 0 && !draft->cancelled)
        step(&walker, any_way(&walker));
    free(walker.is_den);
    free(walker.dens);
    excavation_connect(excavation, &walker.ground, draft);
    return excavation_finish(excavation, &walker.ground, "raise floor_share", draft, error);
}

static bool check(const void *stage_settings, LayoutSize *layout_size, Error *error)
{
    const Settings *settings = stage_settings;
    return excavation_check(&settings->excavation, wanted_floor(settings), layout_size, error);
}

const Stage DRUNKARD = {
    .kind = STAGE_LAYOUT,
    .name = "drunkard",
    .about = "A random walk digs dens, and staggers from one to the next.",
    .activity = "Burrowing",
    .parameters = PARAMETERS,
    .settings_size = sizeof(Settings),
    .check = check,
    .run = run,
};
