#include "gen/terrain/terrain_stages.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "gen/preview.h"
#include "gen/terrain/places.h"
#include "level/terrain_kinds.h"

#include <limits.h>

typedef struct {
    int fight_tiles;
    Decimal cover_share, hazard_share, chasm_share;
    int weights[PLACE_COUNT];
} Settings;

#define WEIGHT(key, kind, what)                                                                              \
    {                                                                                                        \
        .name = (key), .offset = offsetof(Settings, weights[kind]), PARAMETER_WHOLE, 0, 20, 0,               \
        "Weight of " what                                                                                    \
    }

static const Parameter PARAMETERS[] = {
    {PARAMETER(Settings, fight_tiles), PARAMETER_WHOLE, 16, 200, 25,
     "Fewest tiles in a room that gets terrain"},
    {PARAMETER(Settings, cover_share), PARAMETER_DECIMAL, 100, 500, 260,
     "Of such a room that its places cover, give or take 0.1"},
    {PARAMETER(Settings, hazard_share), PARAMETER_DECIMAL, 0, 1000, 700,
     "Of those rooms that get a hazard of one of the five types"},
    {PARAMETER(Settings, chasm_share), PARAMETER_DECIMAL, 0, 1000, 300,
     "Of those rooms that may have a chasm, at most"},
    WEIGHT("bridge", PLACE_BRIDGE, "a bridge over a pit"),
    WEIGHT("sinkhole", PLACE_SINKHOLE, "a small chasm with a rim of rubble"),
    WEIGHT("colonnade", PLACE_COLONNADE, "two rows of pillars"),
    WEIGHT("ruin", PLACE_RUIN, "a broken wall in its rubble"),
    WEIGHT("cistern", PLACE_CISTERN, "a square basin between pillars"),
    WEIGHT("stream", PLACE_STREAM, "water that winds across the room"),
    WEIGHT("flooded_hall", PLACE_FLOODED_HALL, "water along a wall, with pillars in it"),
    WEIGHT("frozen_pond", PLACE_FROZEN_POND, "ice, with pillars to slide into"),
    WEIGHT("meadow", PLACE_MEADOW, "dry grass by a brazier"),
    WEIGHT("oil_slick", PLACE_OIL_SLICK, "spilt oil by barrels"),
    WEIGHT("oil_channel", PLACE_OIL_CHANNEL, "a line of oil between braziers"),
    WEIGHT("powder_store", PLACE_POWDER_STORE, "barrels in straw, by a wall"),
    WEIGHT("web_nest", PLACE_WEB_NEST, "webs in a corner, by a brazier"),
    WEIGHT("rockfall", PLACE_ROCKFALL, "a rockfall along a wall: the hazard of Rock"),
    WEIGHT("rune_circle", PLACE_RUNE_CIRCLE, "a circle of runes: the hazard of Paper"),
    WEIGHT("blade_line", PLACE_BLADE_LINE, "a line of blades: the hazard of Scissors"),
    WEIGHT("venom_pools", PLACE_VENOM_POOLS, "two pools of venom: the hazard of Lizard"),
    WEIGHT("crossing_beams", PLACE_CROSSING_BEAMS, "a cross of beams: the hazard of Spock"),
    {0},
};

enum {
    COVER_LEEWAY = 100,
    TRIES_PER_SIZE = 8,
    TRIES = 24,
    FEWEST_TILES = 3,
    FEWEST_PUSHES = 2,
    NO_PLACE = -1
};
/* A drawing is faulted 2 for each missing tile, 1 for each contact and each step down in size, and this. */
enum { FAULT_OF_NO_PUSH = 6 };
/* Of a room's cover, a hazard takes this part. */
enum { HAZARD_PERCENT = 40 };
/* Where fewer of a room's tiles are open floor it is a corridor, however long. */
enum { FEWEST_OPEN_TILES = 12 };

typedef struct {
    const Settings *settings;
    Site *site;
    int weights[PLACE_COUNT], uses[PLACE_COUNT];
    int rooms, hazards, chasms; /* so far */
    unsigned tried;             /* in this room: bit i for PlaceKind i */
    bool has_chasm;             /* this room */
} Laying;

/* A place grows less likely with each use, so that a floor shows all that its recipe has. */
static int choose_place(Laying *laying, bool is_hazard)
{
    bool allows_chasm = !laying->has_chasm &&
                        laying->chasms * DECIMAL_ONE < laying->settings->chasm_share * (laying->rooms + 1);
    int weights[PLACE_COUNT] = {0};
    for (PlaceKind kind = 0; kind < PLACE_COUNT; kind++)
        if (place_is_hazard(kind) == is_hazard && !(laying->tried >> kind & 1U) &&
            (allows_chasm || PLACES[kind].target != CHASM))
            weights[kind] = 60 * laying->weights[kind] / (3 + int_min(laying->uses[kind], 3));
    int kind = random_weighted(laying->site->random, weights, PLACE_COUNT);
    if (kind != NO_PLACE)
        laying->tried |= 1U << kind;
    return kind;
}

/* Draws the place several times, ever smaller, and keeps the most complete that leaves the room sound. */
static bool lay_place(Laying *laying, int kind, int tiles)
{
    if (kind == NO_PLACE)
        return false;
    Site *site = laying->site;
    int before = site->laid_count;
    Random best_stream = {0};
    int best_tiles = 0;
    int least_fault = INT_MAX;
    for (int try = 0; try < TRIES && least_fault > try / TRIES_PER_SIZE; try++) {
        int size = int_max(FEWEST_TILES, tiles - tiles * (try / TRIES_PER_SIZE) / 4);
        Random stream = *site->random;
        PLACES[kind].draw(site, size);
        int laid = site->laid_count - before;
        int fault = 2 * site->skipped + site_count_contacts(site, before) + try / TRIES_PER_SIZE +
                    (site_count_pushes(site) < FEWEST_PUSHES ? FAULT_OF_NO_PUSH : 0);
        if (fault < least_fault && laid >= FEWEST_TILES && laid > site->skipped && site_is_sound(site, 0)) {
            least_fault = fault;
            best_stream = stream;
            best_tiles = size;
        }
        site_take_back(site, before);
    }
    if (!best_tiles)
        return false;
    Random later = *site->random;
    *site->random = best_stream;
    PLACES[kind].draw(site, best_tiles);
    *site->random = later;
    site->skipped = 0;
    laying->uses[kind]++;
    laying->hazards += place_is_hazard((PlaceKind)kind);
    laying->chasms += PLACES[kind].target == CHASM;
    laying->has_chasm |= PLACES[kind].target == CHASM;
    return true;
}

/* In a room too crowded for a whole place: one tile, wherever it offers the most pushes. */
static void lay_lone_target(Site *site, Material material)
{
    int before = site->laid_count;
    int most = site_count_pushes(site);
    const Point *best = NULL;
    site->most_cover = int_max(site->most_cover, before + 1);
    for (int leeway = 0; leeway <= 1 && !best; leeway++) {
        for (int i = 0; i < site->room->tile_count; i++) {
            const Point *tile = &site->room->tiles[i];
            int pushes = site_put(site, *tile, material) ? site_count_pushes(site) : 0;
            if (pushes > most && site_is_sound(site, leeway)) {
                most = pushes;
                best = tile;
            }
            site_take_back(site, before);
        }
    }
    if (best)
        site_put(site, *best, material);
}

static void furnish(Laying *laying)
{
    const Settings *settings = laying->settings;
    Site *site = laying->site;
    int area = site->room->tile_count;
    int cover = decimal_times(settings->cover_share, area);
    int least_cover = decimal_times(settings->cover_share - COVER_LEEWAY, area);
    site->most_cover = (settings->cover_share + COVER_LEEWAY) * area / DECIMAL_ONE;
    laying->tried = 0;
    laying->has_chasm = false;

    bool wants_hazard = laying->hazards * DECIMAL_ONE < settings->hazard_share * (laying->rooms + 1);
    int hazard = wants_hazard ? choose_place(laying, true) : NO_PLACE;
    int ground = choose_place(laying, false);
    int hazard_tiles = hazard == NO_PLACE ? 0 : int_max(FEWEST_TILES, cover * HAZARD_PERCENT / 100);
    if (ground < hazard)
        lay_place(laying, ground, cover - hazard_tiles);
    lay_place(laying, hazard, hazard_tiles);
    if (ground > hazard)
        lay_place(laying, ground, cover - site->laid_count);
    while (site->laid_count < least_cover) {
        int other = choose_place(laying, false);
        if (other == NO_PLACE)
            break;
        lay_place(laying, other, cover - site->laid_count);
    }
    if (site_count_pushes(site) < FEWEST_PUSHES) {
        Material target = hazard != NO_PLACE ? PLACES[hazard].target : PILLAR;
        lay_lone_target(site, target);
    }
    laying->rooms++;
}

/* Where no hazard has a weight, all are equally likely; and so with the other places. */
static void weigh_places(Laying *laying)
{
    int sums[2] = {0};
    for (PlaceKind kind = 0; kind < PLACE_COUNT; kind++)
        sums[place_is_hazard(kind)] += laying->settings->weights[kind];
    for (PlaceKind kind = 0; kind < PLACE_COUNT; kind++)
        laying->weights[kind] = sums[place_is_hazard(kind)] ? laying->settings->weights[kind] : 1;
}

static bool is_bare(const Level *level, const Room *room)
{
    for (int i = 0; i < room->tile_count; i++)
        if (level->terrain[point_index(room->tiles[i], level->width)])
            return false;
    return true;
}

static bool run_places(const void *stage_settings, Draft *draft, Error *error)
{
    const Settings *settings = stage_settings;
    FloorPlan *plan = floor_plan_new(draft->level, error);
    if (!plan)
        return false;
    Laying laying = {.settings = settings, .site = site_new(draft->level, plan, draft->loaded)};
    laying.site->random = &draft->random;
    weigh_places(&laying);
    for (int i = 0; i < plan->room_count; i++) {
        const Room *room = &plan->rooms[i];
        if (i == plan->start_room || draft_is_pinned(draft, room->tiles[0]) ||
            room->tile_count < settings->fight_tiles || !is_bare(draft->level, room))
            continue;
        if (!draft_report(draft, i, plan->room_count))
            break;
        site_enter(laying.site, i);
        if (laying.site->open_tiles < FEWEST_OPEN_TILES)
            continue;
        furnish(&laying);
        site_finish(laying.site);
        if (preview_open_due(draft, laying.rooms - 1))
            preview_draft(draft, "Laying a room's terrain");
    }
    preview_draft(draft, "The terrain is laid");
    site_free(laying.site);
    floor_plan_free(plan);
    return !draft->cancelled;
}

static void *load(const void *settings, DataFolders data, Error *error)
{
    (void)settings;
    TerrainKinds *kinds = terrain_kinds_load(data, error);
    if (!kinds)
        return NULL;
    Materials *materials = memory_new(1, sizeof *materials);
    for (Material material = GRASS; material < MATERIAL_COUNT; material++) {
        const TerrainKind *kind = terrain_kinds_find(kinds, MATERIAL_NAMES[material]);
        materials->exists[material] = kind != NULL;
        materials->walks[material] = kind ? kind->walk : WALK_FREE;
    }
    free(kinds);
    return materials;
}

static bool check(const void *settings, LayoutSize *layout_size, Error *error)
{
    (void)settings;
    (void)layout_size;
    (void)error;
    return true;
}

const Stage TERRAIN_PLACES = {
    .kind = STAGE_TERRAIN,
    .name = "places",
    .about = "Each room that can hold a fight gets a place or two, with something to push a monster into.",
    .activity = "Laying the terrain",
    .parameters = PARAMETERS,
    .settings_size = sizeof(Settings),
    .check = check,
    .run = run_places,
    .load = load,
    .unload = free,
};

static bool run_bare(const void *settings, Draft *draft, Error *error)
{
    (void)settings;
    (void)draft;
    (void)error;
    return true;
}

static const Parameter NO_PARAMETERS[] = {{0}};

const Stage TERRAIN_BARE = {
    .kind = STAGE_TERRAIN,
    .name = "bare",
    .about = "Lays no terrain, as in a recipe that names no terrain stage.",
    .activity = "Leaving the floor bare",
    .parameters = NO_PARAMETERS,
    .settings_size = 1,
    .check = check,
    .run = run_bare,
};
