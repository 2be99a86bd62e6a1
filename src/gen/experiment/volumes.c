#include "gen/experiment/volumes.h"

#include "gen/populate/arrangement.h"

enum { ROWS = 9, COLUMNS = 13, PATH_SHADE = 3 };

typedef enum { SHAPE_TREASURE, SHAPE_NARROW, SHAPE_TRUNK } Shape;
static const char *const SHAPE_NAMES[] = {"treasure", "narrow", "trunk", NULL};

/* I is the entrance, O an exit, and * the floor on which a pinned treasure lies. */
/* clang-format off */
static const char SHAPES[][ROWS][COLUMNS + 1] = {
    [SHAPE_TREASURE] = {"####.....####",
                        "##....*....##",
                        "#...........#",
                        "#..#.....#..#",
                        "#...........O",
                        "#..#.....#..#",
                        "#...........#",
                        "##.........##",
                        "######I######"},
    [SHAPE_NARROW] =   {"#######......",
                        "#######.....O",
                        "#######...###",
                        "#####.....###",
                        "#####..*..###",
                        "#####.....###",
                        "#####..######",
                        "I......######",
                        ".......######"},
    [SHAPE_TRUNK] =    {"######O######",
                        "####.....####",
                        "####.....####",
                        "#...........#",
                        "I...........O",
                        "#...........#",
                        "####.....####",
                        "####*....####",
                        "######O######"},
};
/* clang-format on */

static const char GENE_MARKS[GENE_KIND_COUNT] = {0, 'E', '$', '^'};
static const uint8_t GENE_SHADES[GENE_KIND_COUNT] = {0, 2, 1, 5};
static const char *const GENE_NAMES[GENE_KIND_COUNT] = {"empty", "enemy", "treasure", "trap"};
static const char *const MEASURE_NAMES[MEASURE_COUNT] = {"guard", "block", "patrol", "trap"};

typedef struct {
    Shape room;
    char weights[PARAMETER_FILE_SIZE];
    bool pin_treasure, reward_traps;
    int population, generations;
    Decimal mutation;
} Settings;

static const Parameter PARAMETERS[] = {
    {PARAMETER(Settings, room), PARAMETER_CHOICE, .choices = SHAPE_NAMES,
     .help = "Its shape, and its row of weights"},
    {PARAMETER(Settings, weights), PARAMETER_FILE, .usual_file = ENCOUNTERS_USUAL_FILE,
     .help = "The weights of the measures, for each kind of room"},
    {PARAMETER(Settings, pin_treasure), PARAMETER_SWITCH, 0, 1, 0,
     "One fixed treasure, and only enemies evolve"},
    {PARAMETER(Settings, reward_traps), PARAMETER_SWITCH, 0, 1, 0, "Add the trap measure, which Wang lacks"},
    {PARAMETER(Settings, population), PARAMETER_WHOLE, GA_SMALLEST_POPULATION, GA_LARGEST_POPULATION, 200,
     "Arrangements in each generation"},
    {PARAMETER(Settings, generations), PARAMETER_WHOLE, 0, 100000, 100, "Bred after the first"},
    {PARAMETER(Settings, mutation), PARAMETER_DECIMAL, 0, DECIMAL_ONE, 100,
     "The chance that an arrangement mutates"},
    {0},
};

static Outline outline_of(const Settings *settings, bool *is_floor)
{
    Outline outline = {.width = COLUMNS, .height = ROWS, .is_floor = is_floor};
    for (int tile = 0; tile < ROWS * COLUMNS; tile++) {
        Point at = point_at_index(tile, COLUMNS);
        char sign = SHAPES[settings->room][at.y][at.x];
        is_floor[tile] = sign != '#';
        if (sign == 'I') {
            outline.entrance = at;
        } else if (sign == 'O') {
            outline.exits[outline.exit_count++] = at;
        } else if (sign == '*' && settings->pin_treasure) {
            outline.prizes[outline.prize_count++] = at;
        } else if (is_floor[tile]) {
            outline.takes_trap[outline.slot_count] = true;
            outline.slots[outline.slot_count++] = at;
        }
    }
    return outline;
}

static Wishes wishes_of(const Settings *settings, const EncounterWeights *kinds, const Volume *volume)
{
    const VolumeWeights rows[] = {kinds->treasure, kinds->narrow, kinds->trunk};
    Wishes wishes = {.volume = volume,
                     .weights = rows[settings->room],
                     .population = settings->population,
                     .generations = settings->generations,
                     .mutation = (double)settings->mutation / DECIMAL_ONE};
    wishes.weights.trap *= settings->reward_traps;
    wishes.most[GENE_ENEMY] = wishes.weights.most;
    wishes.most[GENE_TREASURE] = wishes.most[GENE_TRAP] = settings->pin_treasure ? 0 : wishes.weights.most;
    return wishes;
}

static void draw(Findings *findings, const char *name, const Volume *volume, const Arrangement *arrangement)
{
    const Outline *outline = &volume->outline;
    DiagramCell *cells = findings_add_diagram(findings, name, COLUMNS, ROWS);
    for (int tile = 0; tile < ROWS * COLUMNS; tile++)
        cells[tile].region = outline->is_floor[tile];
    cells[point_index(outline->entrance, COLUMNS)] = (DiagramCell){1, PATH_SHADE, 'I'};
    for (int i = 0; i < outline->exit_count; i++)
        cells[point_index(outline->exits[i], COLUMNS)] = (DiagramCell){1, PATH_SHADE, 'O'};
    for (int i = 0; i < outline->prize_count; i++)
        cells[point_index(outline->prizes[i], COLUMNS)] =
            (DiagramCell){1, GENE_SHADES[GENE_TREASURE], GENE_MARKS[GENE_TREASURE]};
    for (int slot = 0; slot < outline->slot_count; slot++) {
        uint8_t gene = arrangement->genes[slot];
        bool shows_path = gene == GENE_EMPTY && volume->worth[MEASURE_BLOCK][slot] > 0;
        cells[point_index(outline->slots[slot], COLUMNS)] =
            (DiagramCell){1, shows_path ? PATH_SHADE : GENE_SHADES[gene], GENE_MARKS[gene]};
    }
}

static cJSON *describe_slot(const Volume *volume, int slot)
{
    cJSON *entry = cJSON_CreateObject();
    cJSON_AddNumberToObject(entry, "x", volume->outline.slots[slot].x);
    cJSON_AddNumberToObject(entry, "y", volume->outline.slots[slot].y);
    cJSON_AddNumberToObject(entry, "steps_to_ward", volume->steps_to_ward[slot]);
    for (Measure measure = MEASURE_GUARD; measure < MEASURE_COUNT; measure++)
        cJSON_AddNumberToObject(entry, MEASURE_NAMES[measure], volume->worth[measure][slot]);
    return entry;
}

static void describe_task(cJSON *results, Shape shape, const Wishes *wishes)
{
    cJSON *rows = cJSON_AddArrayToObject(results, "room");
    for (int y = 0; y < ROWS; y++)
        cJSON_AddItemToArray(rows, cJSON_CreateString(SHAPES[shape][y]));
    const VolumeWeights *given = &wishes->weights;
    const int factors[MEASURE_COUNT] = {given->guard, given->block, given->patrol, given->trap};
    cJSON *weights = cJSON_AddObjectToObject(results, "weights");
    cJSON *ceilings = cJSON_AddObjectToObject(results, "ceilings");
    for (Measure measure = MEASURE_GUARD; measure < MEASURE_COUNT; measure++) {
        cJSON_AddNumberToObject(weights, MEASURE_NAMES[measure],
                                (double)factors[measure] / VOLUME_FULL_WEIGHT);
        cJSON_AddNumberToObject(ceilings, MEASURE_NAMES[measure], wishes->ceilings[measure]);
    }
    cJSON_AddNumberToObject(weights, "density", (double)given->density / VOLUME_FULL_WEIGHT);
    cJSON_AddNumberToObject(results, "least", given->least);
    cJSON_AddNumberToObject(results, "most", given->most);
    cJSON *slots = cJSON_AddArrayToObject(results, "slots");
    for (int slot = 0; slot < wishes->volume->outline.slot_count; slot++)
        cJSON_AddItemToArray(slots, describe_slot(wishes->volume, slot));
}

static void report_best(Findings *findings, const char *title, const Wishes *wishes, const Ga *search)
{
    const Arrangement *best = ga_genome(search, 0);
    ArrangementScore found = arrangement_score(wishes, best);
    cJSON *result = cJSON_AddObjectToObject(findings->results, title);
    cJSON_AddNumberToObject(result, "fitness", found.fitness);
    cJSON *measures = cJSON_AddObjectToObject(result, "measures");
    for (Measure measure = MEASURE_GUARD; measure < MEASURE_COUNT; measure++)
        cJSON_AddNumberToObject(measures, MEASURE_NAMES[measure], found.measures[measure]);
    cJSON *objects = cJSON_AddArrayToObject(result, "objects");
    for (int slot = 0; slot < wishes->volume->outline.slot_count; slot++) {
        if (best->genes[slot] == GENE_EMPTY)
            continue;
        cJSON *object = describe_slot(wishes->volume, slot);
        cJSON_AddStringToObject(object, "kind", GENE_NAMES[best->genes[slot]]);
        cJSON_AddItemToArray(objects, object);
    }
    draw(findings, title, wishes->volume, best);
}

static int count_outside_range(const Wishes *wishes, const Ga *search)
{
    int outside = 0;
    for (int rank = 0; rank < wishes->population; rank++) {
        const Arrangement *member = ga_genome(search, rank);
        int objects = 0;
        for (int slot = 0; slot < VOLUME_MOST_SLOTS; slot++)
            objects += member->genes[slot] != GENE_EMPTY;
        outside += objects < wishes->weights.least || objects > wishes->weights.most;
    }
    return outside;
}

static bool run(const void *experiment_settings, ExperimentRun *experiment_run, Error *error)
{
    const Settings *settings = experiment_settings;
    EncounterWeights *kinds = encounter_weights_load(experiment_run->data, settings->weights, error);
    if (!kinds)
        return false;
    Findings *findings = experiment_run->findings;
    bool is_floor[ROWS * COLUMNS];
    Outline outline = outline_of(settings, is_floor);
    Volume *volume = volume_new(&outline);
    Wishes wishes = wishes_of(settings, kinds, volume);
    Ga *search = arrangement_search(&wishes, random_split(experiment_run->seed, "search", 0));
    describe_task(findings->results, settings->room, &wishes);
    report_best(findings, "first", &wishes, search);
    int outside = 0;
    do {
        findings_plot(findings, "best", ga_fitness(search, 0));
        findings_plot(findings, "mean", ga_mean_fitness(search));
        outside += count_outside_range(&wishes, search);
        experiment_report(experiment_run, ga_generation(search), settings->generations);
    } while (ga_step(search));
    report_best(findings, "last", &wishes, search);
    cJSON_AddNumberToObject(findings->results, "members_outside_range", outside);
    findings->generations = ga_generation(search);
    findings->evaluations = ga_evaluations(search);
    ga_free(search);
    free(volume);
    free(kinds);
    return true;
}

static const char *const NARROW[] = {"room=narrow", NULL};
static const char *const TRUNK[] = {"room=trunk", NULL};

const Experiment VOLUME_TREASURE = {"volume-treasure",
                                    "Wang: evolve a room whose enemies guard its treasure.",
                                    PARAMETERS,
                                    sizeof(Settings),
                                    NULL,
                                    run};
const Experiment VOLUME_NARROW = {"volume-narrow", "Wang: evolve a passage whose enemies block and patrol.",
                                  PARAMETERS,      sizeof(Settings),
                                  NARROW,          run};
const Experiment VOLUME_TRUNK = {
    "volume-trunk", "Wang: evolve a junction whose enemies block, away from the exits.",
    PARAMETERS,     sizeof(Settings),
    TRUNK,          run};
