#include "gen/gallery/gallery.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "evolve/elites.h"
#include "evolve/order.h"
#include "gen/gallery/knobs.h"
#include "gen/structure/as_built.h"

/* The first levels scout the range: the recipe itself, then pushed far towards each corner and side. */
static const int FIRST_SAMPLES[][ELITES_AXES] = {{0, 0}, {3, 3},  {-3, -3}, {3, -3}, {-3, 3},
                                                 {0, 2}, {-2, 0}, {0, -2},  {2, 0}};
/* Afterwards the bins move less often, and at last stay, so that a designer can rely on the cells. */
enum { REBIN_INTERVAL = 8, LAST_REBIN = 56 };
/* Parameters that fail twice are given up for others. The last try is the designer's own. */
enum { MOST_TRIES = 6, PATIENCE = 2 };
enum { LEAST_PINNED_PERCENT = 45, MOST_PINNED_PERCENT = 70, SWEEP_SLOPES = 8 };
/* One in so many. */
enum { INHERITING_ODDS = 4, RESTRUCTURING_ODDS = 4 };

typedef struct {
    Level *level;
    Recipe *recipe;
    Knobs knobs;
} OutputFile;

struct Gallery {
    Recipe *recipe;
    Level *like;
    int depth;
    uint64_t seed;
    GalleryAxisId axes[ELITES_AXES];
    Elites *elites;
    OutputFile output_files[GALLERY_BUDGET]; /* by their numbers among the elites */
    int count, steps;
    GalleryState state;
};

/* Stands between the generator and the caller's observer. */
typedef struct {
    const Observer *observer;
    int patience; /* in attempts */
    bool cancelled;
} Watch;

Gallery *gallery_new(const Recipe *recipe, int depth, uint64_t seed, int x_axis, int y_axis,
                     const Level *like)
{
    Gallery *gallery = memory_new(1, sizeof *gallery);
    gallery->recipe = recipe_clone(recipe);
    gallery->like = like ? level_clone(like) : NULL;
    gallery->depth = depth;
    gallery->seed = seed;
    gallery->axes[0] = (GalleryAxisId)int_clamp(x_axis, 0, GALLERY_AXIS_COUNT - 1);
    gallery->axes[1] = (GalleryAxisId)int_clamp(y_axis, 0, GALLERY_AXIS_COUNT - 1);
    gallery->elites = elites_new(GALLERY_COLUMNS, GALLERY_ROWS);
    return gallery;
}

void gallery_free(Gallery *gallery)
{
    if (!gallery)
        return;
    for (int i = 0; i < gallery->count; i++) {
        level_free(gallery->output_files[i].level);
        recipe_free(gallery->output_files[i].recipe);
    }
    elites_free(gallery->elites);
    level_free(gallery->like);
    recipe_free(gallery->recipe);
    free(gallery);
}

static bool relay(void *context, const Progress *progress)
{
    Watch *watch = context;
    if (progress->attempt > watch->patience)
        return false;
    watch->cancelled = watch->observer && !watch->observer->report(watch->observer->context, progress);
    return !watch->cancelled;
}

static bool relay_preview(void *context, const StagePreview *preview)
{
    Watch *watch = context;
    watch->cancelled = !watch->observer->preview(watch->observer->context, preview);
    return !watch->cancelled;
}

/* Sweeps a line over the map from a random side, and lists the rooms that it passes first. Returns how many.
 */
static int choose_pins(const Level *level, Random *random, int *pinned)
{
    Point slope = {random_between(random, -SWEEP_SLOPES, SWEEP_SLOPES), 0};
    slope.y = (SWEEP_SLOPES - abs(slope.x)) * (random_below(random, 2) ? 1 : -1);
    typedef struct {
        int64_t place;
        int area;
    } Tally;
    Tally *tallies = memory_new(UINT16_MAX + 1, sizeof *tallies);
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        Point at = point_at_index(tile, level->width);
        Tally *tally = &tallies[int_clamp(level->rooms[tile], 0, UINT16_MAX)];
        tally->place += at.x * slope.x + at.y * slope.y;
        tally->area++;
    }
    Keyed *rooms = memory_new(KEPT_PARTS_MOST_ROOMS, sizeof *rooms);
    int count = 0;
    for (int id = 1; id <= UINT16_MAX && count < KEPT_PARTS_MOST_ROOMS; id++)
        if (tallies[id].area > 0)
            rooms[count++] = (Keyed){(double)tallies[id].place / tallies[id].area, id};
    order_sort(rooms, count);
    count = (count * random_between(random, LEAST_PINNED_PERCENT, MOST_PINNED_PERCENT) + 99) / 100;
    for (int i = 0; i < count; i++)
        pinned[i] = rooms[i].index;
    free(rooms);
    free(tallies);
    return count;
}

/* What the child keeps, given the earliest stage whose knobs were turned. */
static KeptParts choose_kept_parts(const Gallery *gallery, const Level *parent, StageKind turned,
                                   Random *random, int *pinned)
{
    KeptParts kept_parts = {.level = gallery->like ? gallery->like : parent, .pinned = pinned};
    bool can_pin = generate_can_pin(gallery->recipe);
    bool is_as_built = recipe_stage(gallery->recipe, STAGE_STRUCTURE) == &AS_BUILT;
    /* Cells that share their rooms make a dull gallery, and a stand-in structure is not the recipe's own. */
    if (!gallery->like && (!parent || is_as_built || random_below(random, INHERITING_ODDS) > 0))
        return (KeptParts){0};
    if (can_pin && (turned == STAGE_LAYOUT || random_below(random, RESTRUCTURING_ODDS) > 0))
        kept_parts.pinned_count = choose_pins(kept_parts.level, random, pinned);
    else if (turned == STAGE_POPULATE)
        kept_parts.first = STAGE_POPULATE;
    else if (turned != STAGE_LAYOUT)
        kept_parts.first = STAGE_STRUCTURE;
    return kept_parts;
}

static NicheChoice choose_niche_choice(const Gallery *gallery, Random *random)
{
    if (gallery->count >= COUNT_OF(FIRST_SAMPLES))
        return elites_niche_choice(gallery->elites, random);
    return (NicheChoice){NO_ELITE, {FIRST_SAMPLES[gallery->count][0], FIRST_SAMPLES[gallery->count][1]}};
}

/* Leaves the level NULL on failure. */
static OutputFile make_output_file(const Gallery *gallery, int tries, Watch *watch, Error *error)
{
    Random random = random_split(hash_add(gallery->seed, tries), "gallery", gallery->steps);
    NicheChoice niche_choice = {.parent = NO_ELITE};
    if (tries < MOST_TRIES)
        niche_choice = choose_niche_choice(gallery, &random);
    OutputFile parent = {0};
    if (niche_choice.parent != NO_ELITE)
        parent = gallery->output_files[niche_choice.parent];
    OutputFile child = {.knobs = parent.knobs};
    StageKind first = gallery->like && !generate_can_pin(gallery->recipe) ? STAGE_STRUCTURE : STAGE_LAYOUT;
    StageKind turned = STAGE_KIND_COUNT;
    for (int axis = 0; axis < ELITES_AXES; axis++) {
        StageKind kind = knobs_push(&child.knobs, gallery->recipe, first, gallery->axes[axis],
                                    niche_choice.moves[axis], &random);
        turned = kind < turned ? kind : turned;
    }
    child.recipe = knobs_apply(&child.knobs, gallery->recipe);
    int *pinned = memory_new(KEPT_PARTS_MOST_ROOMS, sizeof *pinned);
    KeptParts kept_parts = choose_kept_parts(gallery, parent.level, turned, &random, pinned);
    watch->patience = tries == MOST_TRIES ? GENERATE_MOST_ATTEMPTS : PATIENCE;
    Observer observer = {.report = relay, .context = watch};
    if (watch->observer && watch->observer->preview)
        observer.preview = relay_preview;
    /* Short enough to read out and type. */
    uint64_t seed = random_next(&random) % 1000000;
    child.level = generate_from(child.recipe, &kept_parts, seed, gallery->depth, &observer, error);
    free(pinned);
    if (!child.level)
        recipe_free(child.recipe);
    return child;
}

static void admit(Gallery *gallery, const OutputFile *output_file)
{
    Metrics metrics = level_measure(output_file->level);
    Elite candidate = {.quality = gallery_quality(output_file->level, &metrics)};
    for (int axis = 0; axis < ELITES_AXES; axis++)
        candidate.values[axis] = gallery_axis_value(gallery->axes[axis], output_file->level, &metrics);
    int count = ++gallery->count;
    bool slides = count <= COUNT_OF(FIRST_SAMPLES) || (count <= LAST_REBIN && count % REBIN_INTERVAL == 0);
    gallery->output_files[elites_add(gallery->elites, candidate, slides ? BINS_SLIDE : BINS_STAY)] =
        *output_file;
}

bool gallery_step(Gallery *gallery, const Observer *observer, Error *error)
{
    if (gallery->steps == GALLERY_BUDGET)
        return error_set(error, "the gallery is finished");
    Watch watch = {.observer = observer};
    OutputFile output_file = {0};
    for (int tries = 1; tries <= MOST_TRIES && !output_file.level && !watch.cancelled; tries++)
        output_file = make_output_file(gallery, tries, &watch, error);
    if (output_file.level)
        admit(gallery, &output_file);
    if (watch.cancelled || gallery->count == 0) {
        gallery->state = watch.cancelled ? GALLERY_CANCELLED : GALLERY_FAILED;
        return false;
    }
    gallery->state = ++gallery->steps == GALLERY_BUDGET ? GALLERY_FINISHED : GALLERY_GROWING;
    return true;
}

GalleryCell gallery_cell(const Gallery *gallery, int column, int row)
{
    Niche niche = elites_niche(gallery->elites, column, row);
    if (niche.holder == NO_ELITE)
        return (GalleryCell){.changes = niche.changes};
    const OutputFile *output_file = &gallery->output_files[niche.holder];
    Elite elite = elites_candidate(gallery->elites, niche.holder);
    return (GalleryCell){output_file->level, output_file->recipe, elite.values[0],
                         elite.values[1],    elite.quality,       niche.changes};
}

static GalleryBin bin_of(const Gallery *gallery, int axis, int bin)
{
    return (GalleryBin){elites_edge(gallery->elites, axis, bin),
                        elites_edge(gallery->elites, axis, bin + 1) - 1};
}

GalleryBin gallery_column_bin(const Gallery *gallery, int column)
{
    return bin_of(gallery, 0, column);
}

GalleryBin gallery_row_bin(const Gallery *gallery, int row)
{
    return bin_of(gallery, 1, row);
}

GalleryProgress gallery_progress(const Gallery *gallery)
{
    return (GalleryProgress){gallery->state, gallery->steps, GALLERY_BUDGET, elites_filled(gallery->elites)};
}
