#include "gen/layout/cellular_caves.h"

#include "gen/digging/excavation.h"
#include "gen/preview.h"

typedef struct {
    Excavation excavation;
    Decimal alive_chance;
    int death_limit, birth_limit, iterations;
    Neighbourhood neighbourhood;
    Decimal least_floor_share;
} Settings;

static const char *const NEIGHBOURHOOD_NAMES[] = {"moore", "von-neumann", "wide-moore", NULL};
static const int NEIGHBOUR_COUNTS[] = {8, 4, 24};

static const Parameter PARAMETERS[] = {
    EXCAVATION_SIZE(Settings, 42, 28),
    {PARAMETER(Settings, alive_chance), PARAMETER_DECIMAL, 0, 1000, 520, "That a cell starts as floor"},
    {PARAMETER(Settings, death_limit), PARAMETER_WHOLE, 0, 24, 4,
     "Floor with fewer neighbours of floor turns to rock"},
    {PARAMETER(Settings, birth_limit), PARAMETER_WHOLE, 0, 24, 4,
     "Rock with more neighbours of floor turns to floor"},
    {PARAMETER(Settings, iterations), PARAMETER_WHOLE, 0, 50, 3, "Generations of the automaton"},
    {PARAMETER(Settings, neighbourhood), PARAMETER_CHOICE, 0, NEIGHBOURS_WIDE_MOORE, NEIGHBOURS_MOORE,
     "The 8, 4 or 24 cells that count as neighbours", NEIGHBOURHOOD_NAMES},
    {PARAMETER(Settings, least_floor_share), PARAMETER_DECIMAL, 50, 900, 420,
     "Of the map; a cave with less floor is grown anew"},
    EXCAVATION_FINISH(Settings, 30),
    {0},
};

/* Small maps vary most, and cost least to grow again. */
enum { TILES_TO_GROW = 60000 };
/* An observer sees the passes of so many, and of the others only the one that is kept. */
enum { CAVES_SHOWN = 3 };

static int living_neighbours(const Ground *ground, Neighbourhood neighbourhood, Point cell)
{
    int reach = neighbourhood == NEIGHBOURS_WIDE_MOORE ? 2 : 1;
    int living = 0;
    for (int down = -reach; down <= reach; down++)
        for (int right = -reach; right <= reach; right++)
            if ((down || right) && !(down && right && neighbourhood == NEIGHBOURS_VON_NEUMANN))
                living += ground_at(ground, (Point){cell.x + right, cell.y + down}) != GROUND_ROCK;
    return living;
}

void cave_rule_apply(const CaveRule *rule, Ground *ground)
{
    Ground next = ground_new(ground->width, ground->height);
    for (Point cell = {0, 0}; cell.y < ground->height; cell.y++) {
        for (cell.x = 0; cell.x < ground->width; cell.x++) {
            int living = living_neighbours(ground, rule->neighbourhood, cell);
            bool is_alive = ground_at(ground, cell) != GROUND_ROCK;
            if (is_alive ? living >= rule->death_limit : living > rule->birth_limit)
                ground_dig(&next, cell);
        }
    }
    ground_free(ground);
    *ground = next;
}

static void grow(const Settings *settings, Ground *ground, bool is_shown, Draft *draft)
{
    CaveRule rule = {settings->neighbourhood, settings->death_limit, settings->birth_limit};
    for (int tile = 0; tile < ground->width * ground->height; tile++) {
        bool is_alive = random_below(&draft->random, DECIMAL_ONE) < settings->alive_chance;
        ground->tiles[tile] = is_alive ? GROUND_OPEN : GROUND_ROCK;
    }
    if (is_shown)
        excavation_show(ground, "Scattering floor at random", draft);
    for (int i = 0; i < settings->iterations && draft_report(draft, 0, 1); i++) {
        cave_rule_apply(&rule, ground);
        if (is_shown && preview_due(draft, i, settings->iterations))
            excavation_show(ground, "Smoothing the caves", draft);
    }
}

static int least_floor(const Settings *settings)
{
    return decimal_times(settings->least_floor_share, excavation_tiles(&settings->excavation));
}

static bool run(const void *stage_settings, Draft *draft, Error *error)
{
    const Settings *settings = stage_settings;
    const Excavation *excavation = &settings->excavation;
    Ground ground = ground_new(excavation->width, excavation->height);
    int floor = 0;
    for (int grown = 0; grown < TILES_TO_GROW && floor < least_floor(settings) && !draft->cancelled;
         grown += excavation_tiles(excavation)) {
        bool is_shown = grown < CAVES_SHOWN * excavation_tiles(excavation);
        grow(settings, &ground, is_shown, draft);
        floor = ground_floor(&ground);
        if (floor < least_floor(settings) ? is_shown : !is_shown)
            excavation_show(&ground,
                            is_shown ? "Too little floor; starting again" : "Growing a cave with more floor",
                            draft);
    }
    if (floor < least_floor(settings)) {
        ground_free(&ground);
        return error_set(error,
                         "least_floor_share: the automaton left %d tiles of floor, not %d; lower it, "
                         "death_limit or birth_limit, or raise alive_chance",
                         floor, least_floor(settings));
    }
    excavation_connect(excavation, &ground, draft);
    return excavation_finish(excavation, &ground, "raise alive_chance", draft, error);
}

static bool check(const void *stage_settings, LayoutSize *layout_size, Error *error)
{
    const Settings *settings = stage_settings;
    int neighbours = NEIGHBOUR_COUNTS[settings->neighbourhood];
    if (settings->death_limit > neighbours || settings->birth_limit > neighbours)
        return error_set(error, "%s: a cell has only %d neighbours in the neighbourhood %s",
                         settings->death_limit > neighbours ? "death_limit" : "birth_limit", neighbours,
                         NEIGHBOURHOOD_NAMES[settings->neighbourhood]);
    return excavation_check(&settings->excavation, least_floor(settings), layout_size, error);
}

const Stage CELLULAR_CAVES = {
    .kind = STAGE_LAYOUT,
    .name = "cellular",
    .about = "A cellular automaton smooths noise into caves.",
    .activity = "Hollowing caves",
    .parameters = PARAMETERS,
    .settings_size = sizeof(Settings),
    .check = check,
    .run = run,
};
