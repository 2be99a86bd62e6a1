#include "gen/layout/evolved_rooms.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "gen/preview.h"
#include "gen/regenerate/pinned_rooms.h"
#include "gen/room_map/ornaments.h"
#include "gen/room_map/pinned_cell_grid.h"
#include "gen/room_map/room_fitness.h"
#include "gen/room_map/room_operators.h"

#include <stdalign.h>

typedef struct {
    int width, height, rooms;
    int smallest_room;
    Decimal largest_room_share, floor_share, bedrock_share, shaped_share, carved_share;
    int population, evaluations_per_room;
} Settings;

static const Parameter PARAMETERS[] = {
    {PARAMETER(Settings, width), PARAMETER_WHOLE, 10, 256, 36, "Of the map, in tiles"},
    {PARAMETER(Settings, height), PARAMETER_WHOLE, 10, 256, 24, "Of the map, in tiles"},
    {PARAMETER(Settings, rooms), PARAMETER_WHOLE, 5, 120, 20, "Exactly this many"},
    {PARAMETER(Settings, smallest_room), PARAMETER_WHOLE, 4, 1000, 6, "Fewest tiles in a room"},
    {PARAMETER(Settings, largest_room_share), PARAMETER_DECIMAL, 20, 500, 150,
     "Most of the floor that one room may take"},
    {PARAMETER(Settings, floor_share), PARAMETER_DECIMAL, 400, 900, 700,
     "Of the map that is floor, give or take 0.1"},
    {PARAMETER(Settings, bedrock_share), PARAMETER_DECIMAL, 0, 1000, 600,
     "Of the rock that lies in large blocks and shapes the outline"},
    {PARAMETER(Settings, shaped_share), PARAMETER_DECIMAL, 0, 1000, 350,
     "Of the rooms that should be an L, a T or a cross"},
    {PARAMETER(Settings, carved_share), PARAMETER_DECIMAL, 0, 1000, 850,
     "Chance that a room with the space gets pillars or cut corners"},
    {PARAMETER(Settings, population), PARAMETER_WHOLE, 4, 200, 16, "Layouts in each generation"},
    {PARAMETER(Settings, evaluations_per_room), PARAMETER_WHOLE, 100, 20000, 2500,
     "The budget of the search"},
    {0},
};

/* How far the floor may stray from its share while it evolves, and after the masons have been. */
enum { EVOLVED_FLOOR_SLACK = 50, FINAL_FLOOR_SLACK = 100 };
/* Rooms need this much more than their bare minimum, in percent, or the search has no way to move. */
enum { ROOM_SIZE_MARGIN = 150, ROOM_SHARE_MARGIN = 115 };
enum { MOST_CHANGES = 4, MOST_TRIES = 16 };

static const RoomOperator OPERATORS[] = {rooms_flip_cell, rooms_join,        rooms_split,     rooms_remove,
                                         rooms_fill_hole, rooms_extend_edge, rooms_yield_edge};
static const int OPERATOR_WEIGHTS[COUNT_OF(OPERATORS)] = {3, 1, 1, 1, 1, 16, 8};
static const double OBJECTIVE_WEIGHTS[MOST_OBJECTIVES] = {
    [OBJECTIVE_SHAPES] = 2, [OBJECTIVE_SIZES] = 1, [OBJECTIVE_OUTLINE] = 1};

typedef struct {
    CellGrid cell_grid;
    RoomWishes wishes;
    RoomScratch scratch;
    double rock_probability;
} Breeder;

/* A genome is a RoomMap, and then its SurveyCache. */
static size_t survey_cache_offset(const CellGrid *cell_grid)
{
    return (room_map_bytes(cell_grid->columns, cell_grid->rows) / alignof(max_align_t) + 1) *
           alignof(max_align_t);
}

static SurveyCache *survey_cache_of(void *genome, const CellGrid *cell_grid)
{
    return (void *)((char *)genome + survey_cache_offset(cell_grid));
}

static void create(void *context, void *genome, Random *random)
{
    const Breeder *breeder = context;
    room_map_clear(genome, breeder->cell_grid.columns, breeder->cell_grid.rows);
    pinned_cell_grid_fence(&breeder->cell_grid, genome);
    rooms_scatter(genome, breeder->rock_probability, random);
    survey_cache_open(survey_cache_of(genome, &breeder->cell_grid), &breeder->cell_grid,
                      breeder->wishes.rooms);
    survey_cache_update(survey_cache_of(genome, &breeder->cell_grid), genome, &breeder->cell_grid);
}

/* Several changes may come at once, since the room count is a constraint: a split survives only along with a
 * join or a removal. */
static void change_rooms(Breeder *breeder, RoomMap *map, Random *random)
{
    int changes = 1;
    while (changes < MOST_CHANGES && random_below(random, 3) == 0)
        changes++;
    int rooms = map->room_count;
    for (int i = 0; i < MOST_TRIES && changes > 0; i++) {
        RoomOperator change = OPERATORS[random_weighted(random, OPERATOR_WEIGHTS, COUNT_OF(OPERATORS))];
        changes -= change(map, &breeder->scratch, random);
    }
    if (rooms != breeder->wishes.rooms)
        return;
    for (int i = 0; i < MOST_TRIES && map->room_count != rooms; i++) {
        RoomOperator fewer = random_below(random, 2) ? rooms_join : rooms_remove;
        (map->room_count < rooms ? rooms_split : fewer)(map, &breeder->scratch, random);
    }
}

static void mutate(void *context, void *genome, Random *random)
{
    Breeder *breeder = context;
    change_rooms(breeder, genome, random);
    survey_cache_update(survey_cache_of(genome, &breeder->cell_grid), genome, &breeder->cell_grid);
}

static Fitness evaluate(void *context, const void *genome)
{
    const Breeder *breeder = context;
    const void *survey_cache = (const char *)genome + survey_cache_offset(&breeder->cell_grid);
    SurveyPad pad;
    RoomSurvey survey = survey_cache_survey(survey_cache, genome, &breeder->cell_grid, &pad);
    return room_fitness(genome, &survey, &breeder->cell_grid, &breeder->wishes);
}

static Breeder breeder_new(const Settings *settings, Draft *draft)
{
    Point size = {settings->width, settings->height};
    if (draft->pinned)
        size = pinned_rooms_size(draft, size);
    int tiles = size.x * size.y;
    int floor = decimal_times(settings->floor_share, tiles);
    int bedrock = decimal_times(settings->bedrock_share, tiles - floor);
    Breeder breeder = {
        .cell_grid = draft->pinned ? pinned_cell_grid_new(draft, size, settings->rooms, bedrock)
                                   : cell_grid_new(size.x, size.y, settings->rooms, bedrock, &draft->random),
        .wishes = {.rooms = settings->rooms,
                   .smallest_room = settings->smallest_room,
                   .largest_room_share = settings->largest_room_share,
                   .least_floor = decimal_times(settings->floor_share - EVOLVED_FLOOR_SLACK, tiles),
                   .most_floor = decimal_times(settings->floor_share + EVOLVED_FLOOR_SLACK, tiles),
                   .shaped_rooms = decimal_times(settings->shaped_share, settings->rooms)},
        .rock_probability = (double)(DECIMAL_ONE - settings->floor_share) / DECIMAL_ONE,
    };
    room_wishes_spread_areas(&breeder.wishes, floor);
    if (draft->pinned)
        pinned_cell_grid_fit_wishes(&breeder.cell_grid, draft, floor, &breeder.wishes);
    breeder.scratch = room_scratch_new(breeder.cell_grid.columns, breeder.cell_grid.rows);
    return breeder;
}

static Level *lay_tiles(const RoomMap *map, const CellGrid *cell_grid, const Draft *draft)
{
    Point size = {cell_grid->lefts[cell_grid->columns], cell_grid->tops[cell_grid->rows]};
    Level *level = draft->pinned ? pinned_rooms_new(draft, size) : level_new(size.x, size.y);
    for (int y = 0, row = 0; y < level->height; y++) {
        row += y == cell_grid->tops[row + 1];
        for (int x = 0, column = 0; x < level->width; x++) {
            column += x == cell_grid->lefts[column + 1];
            int owner = map->cells[room_map_cell(map, column, row)];
            if (cell_is_room(owner))
                level->rooms[y * level->width + x] = draft->pinned_count + owner;
        }
    }
    return level;
}

static Level *sketch(void *context, Member member, const Draft *draft)
{
    return lay_tiles(member.genome, &((const Breeder *)context)->cell_grid, draft);
}

static const FrontPreview FRONT_PREVIEW = {
    "Evolving the rooms",
    {[OBJECTIVE_SHAPES] = "Shapes", [OBJECTIVE_SIZES] = "Sizes", [OBJECTIVE_OUTLINE] = "Outline"},
    OBJECTIVE_WEIGHTS,
    sketch,
};

static bool build(const Settings *settings, const Breeder *breeder, Member chosen, Draft *draft, Error *error)
{
    /* Pinned rooms may leave no way to meet every wish, so then a second search is taken as it is. */
    if (chosen.fitness.violation > 0 && !(draft->pinned && draft->progress.attempt > 1))
        return error_set(
            error,
            "rooms: found no layout of %d rooms in %dx%d; lower rooms or smallest_room, or raise "
            "width, height, largest_room_share or evaluations_per_room",
            settings->rooms, settings->width, settings->height);
    draft->level = lay_tiles(chosen.genome, &breeder->cell_grid, draft);
    OrnamentLimits limits = {
        .least_floor =
            decimal_times(settings->floor_share - FINAL_FLOOR_SLACK, level_tile_count(draft->level)) + 1,
        .smallest_room = settings->smallest_room,
        .largest_room_share = settings->largest_room_share,
        .pinned_count = draft->pinned_count,
    };
    const RoomMap *map = chosen.genome;
    ornaments_carve(draft->level, draft->pinned_count + map->room_count, settings->carved_share, &limits,
                    &draft->random);
    preview_draft(draft, "Carving pillars and corners");
    return true;
}

static bool evolve(const Settings *settings, Breeder *breeder, Draft *draft, Error *error)
{
    size_t bytes = survey_cache_offset(&breeder->cell_grid) +
                   survey_cache_bytes(&breeder->cell_grid, breeder->wishes.rooms);
    Problem problem = {bytes, create, mutate, evaluate, breeder};
    Nsga2 *search = draft_evolve(draft, &problem, settings->population,
                                 settings->evaluations_per_room * breeder->wishes.rooms, &FRONT_PREVIEW);
    bool built = search && build(settings, breeder, nsga2_choose(search, OBJECTIVE_WEIGHTS), draft, error);
    nsga2_free(search);
    return built;
}

static bool run(const void *stage_settings, Draft *draft, Error *error)
{
    const Settings *settings = stage_settings;
    Breeder breeder = breeder_new(settings, draft);
    if (breeder.wishes.rooms == 0) /* the pinned ones fill the map */
        draft->level = pinned_rooms_new(draft, (Point){settings->width, settings->height});
    bool built = draft->level || evolve(settings, &breeder, draft, error);
    room_scratch_free(&breeder.scratch);
    cell_grid_free(&breeder.cell_grid);
    return built && (!draft->pinned || pinned_rooms_join(draft, error));
}

static bool check(const void *stage_settings, LayoutSize *layout_size, Error *error)
{
    const Settings *settings = stage_settings;
    int floor = decimal_times(settings->floor_share, settings->width * settings->height);
    int most_rooms = floor * 100 / (int_max(settings->smallest_room, 6) * ROOM_SIZE_MARGIN);
    if (settings->rooms > most_rooms)
        return error_set(
            error,
            "rooms: %d do not fit in %dx%d, which holds %d at most; lower rooms or smallest_room, "
            "or raise width, height or floor_share",
            settings->rooms, settings->width, settings->height, most_rooms);
    Decimal least_share = (DECIMAL_ONE * ROOM_SHARE_MARGIN / 100 + settings->rooms - 1) / settings->rooms;
    if (settings->largest_room_share < least_share) {
        ValueText least = parameter_text(PARAMETER_DECIMAL, least_share);
        return error_set(error,
                         "rooms: %d are too few to share the floor; raise rooms, or largest_room_share to %s",
                         settings->rooms, least.text);
    }
    *layout_size = (LayoutSize){settings->rooms, floor};
    return true;
}

const Stage EVOLVED_ROOMS = {
    .kind = STAGE_LAYOUT,
    .name = "evolved-rooms",
    .about = "NSGA-II shapes and packs the rooms.",
    .activity = "Evolving rooms",
    .parameters = PARAMETERS,
    .settings_size = sizeof(Settings),
    .check = check,
    .run = run,
    .run_around = run,
};
