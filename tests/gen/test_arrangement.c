#include "support/check.h"

#include "gen/experiment/volumes.h"
#include "gen/populate/arrangement.h"

#include <math.h>

enum { WIDTH = 11, HEIGHT = 7, SEEDS = 8, ENEMIES = 3 };

static const Point ENTRANCE = {0, 3}, EXIT = {10, 3}, TREASURE = {2, 0};

/* A bare hall, so that the tests can work out distances for themselves. */
static int build_hall(void **state)
{
    static bool is_floor[WIDTH * HEIGHT];
    Outline outline = {
        WIDTH,           HEIGHT, is_floor, ENTRANCE, .exits = {EXIT}, .exit_count = 1, .prizes = {TREASURE},
        .prize_count = 1};
    for (int tile = 0; tile < WIDTH * HEIGHT; tile++) {
        Point at = point_at_index(tile, WIDTH);
        is_floor[tile] = true;
        if (point_equal(at, ENTRANCE) || point_equal(at, EXIT) || point_equal(at, TREASURE))
            continue;
        outline.takes_trap[outline.slot_count] = at.x > 3;
        outline.slots[outline.slot_count++] = at;
    }
    *state = volume_new(&outline);
    return 0;
}

static int free_hall(void **state)
{
    free(*state);
    return 0;
}

typedef int (*Gauge)(Point at);

static int steps_to_a_ward(Point at)
{
    int to_exit = point_distance(at, EXIT);
    return point_distance(at, TREASURE) < to_exit ? point_distance(at, TREASURE) : to_exit;
}

static int is_on_a_shortest_way(Point at)
{
    return at.y == EXIT.y || (at.x <= TREASURE.x && at.y <= ENTRANCE.y);
}

static int tiles_around(Point at)
{
    int count = -1;
    for (int tile = 0; tile < WIDTH * HEIGHT; tile++)
        count += point_distance(at, point_at_index(tile, WIDTH)) <= VOLUME_PATROL_RADIUS;
    return count;
}

static double mean_at_random(const Volume *volume, Gauge gauge)
{
    double sum = 0;
    for (int slot = 0; slot < volume->outline.slot_count; slot++)
        sum += gauge(volume->outline.slots[slot]);
    return sum / volume->outline.slot_count;
}

static Arrangement evolve(Wishes wishes, int seed)
{
    wishes.population = 40;
    wishes.generations = 40;
    wishes.mutation = 0.4;
    Ga *search = arrangement_search(&wishes, random_split(seed, "test", 0));
    while (ga_step(search))
        continue;
    Arrangement best = *(const Arrangement *)ga_genome(search, 0);
    ga_free(search);
    return best;
}

static double mean_evolved(const Volume *volume, VolumeWeights weights, Gauge gauge)
{
    weights.least = weights.most = ENEMIES;
    double sum = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
        Arrangement best = evolve((Wishes){volume, weights, .most[GENE_ENEMY] = ENEMIES}, seed);
        for (int slot = 0; slot < volume->outline.slot_count; slot++)
            sum += best.genes[slot] == GENE_ENEMY ? gauge(volume->outline.slots[slot]) : 0;
    }
    return sum / (SEEDS * ENEMIES);
}

static void guard_draws_enemies_to_treasure_and_exits(void **state)
{
    double usual = mean_at_random(*state, steps_to_a_ward);
    assert_true(mean_evolved(*state, (VolumeWeights){.guard = 100}, steps_to_a_ward) < usual - 2);
    assert_true(mean_evolved(*state, (VolumeWeights){.guard = -100}, steps_to_a_ward) > usual + 2);
    assert_true(fabs(mean_evolved(*state, (VolumeWeights){0}, steps_to_a_ward) - usual) < 1);
}

static void block_draws_enemies_to_the_main_paths(void **state)
{
    double usual = mean_at_random(*state, is_on_a_shortest_way);
    assert_true(usual < 0.3);
    assert_true(mean_evolved(*state, (VolumeWeights){.block = 100}, is_on_a_shortest_way) > 0.95);
    assert_true(mean_evolved(*state, (VolumeWeights){.block = -100}, is_on_a_shortest_way) < usual);
}

static void patrol_draws_enemies_into_the_open(void **state)
{
    double usual = mean_at_random(*state, tiles_around);
    assert_true(mean_evolved(*state, (VolumeWeights){.patrol = 100}, tiles_around) > usual + 4);
    assert_true(mean_evolved(*state, (VolumeWeights){.patrol = -100}, tiles_around) < usual - 4);
}

static void traps_lie_on_the_way_and_apart(void **state)
{
    const Volume *volume = *state;
    for (int seed = 0; seed < SEEDS; seed++) {
        Arrangement best = evolve((Wishes){volume, {.trap = 100, .most = 2}, .most[GENE_TRAP] = 2}, seed);
        Point traps[VOLUME_MOST_SLOTS] = {{0}};
        int count = 0;
        for (int slot = 0; slot < volume->outline.slot_count; slot++)
            if (best.genes[slot] == GENE_TRAP)
                traps[count++] = volume->outline.slots[slot];
        assert_int_equal(count, 2);
        assert_true(traps[0].y == EXIT.y && traps[1].y == EXIT.y);
        assert_true(traps[0].x > 3 && traps[1].x > traps[0].x + 1);
    }
}

/* With no weight on density, and the others pulling past either end of the range. */
static void no_member_leaves_the_density_range(void **state)
{
    for (int pull = -100; pull <= 100; pull += 200) {
        Wishes wishes = {*state,
                         {.guard = pull, .patrol = pull, .least = 3, .most = 5},
                         .most = {0, 5, 5, 5},
                         .population = 30,
                         .generations = 30,
                         .mutation = 1};
        Ga *search = arrangement_search(&wishes, random_split(1, "test", 0));
        do {
            for (int rank = 0; rank < wishes.population; rank++)
                assert_in_range(arrangement_score(&wishes, ga_genome(search, rank)).objects, 3, 5);
        } while (ga_step(search));
        ga_free(search);
    }
}

static double number_at(const cJSON *object, const char *part, const char *key)
{
    return cJSON_GetNumberValue(cJSON_GetObjectItem(part ? cJSON_GetObjectItem(object, part) : object, key));
}

TEST(an_experiments_fitness_follows_from_its_raw_results)
{
    const Experiment *const experiments[] = {&VOLUME_TREASURE, &VOLUME_NARROW, &VOLUME_TRUNK};
    const char *const measures[] = {"guard", "block", "patrol"};
    for (int i = 0; i < 3; i++) {
        Error error;
        Findings findings = findings_new();
        void *settings = experiment_new_settings(experiments[i]);
        REQUIRE_OK(experiments[i]->run(settings,
                                       &(ExperimentRun){1, 1, shipped_data(), .findings = &findings}, &error),
                   error);
        const cJSON *results = findings.results;
        const cJSON *last = cJSON_GetObjectItem(results, "last");
        double fitness = number_at(results, "weights", "density");
        for (int j = 0; j < 3; j++)
            fitness +=
                number_at(results, "weights", measures[j]) *
                sqrt(number_at(last, "measures", measures[j]) / number_at(results, "ceilings", measures[j]));
        assert_true(fabs(fitness - number_at(last, NULL, "fitness")) < 1e-4);
        assert_true(fitness > number_at(results, "first", "fitness") + 0.01);
        assert_true(number_at(results, NULL, "members_outside_range") == 0);
        free(settings);
        findings_free(&findings);
    }
}

TEST(a_bad_weights_file_is_refused_by_place)
{
    Error error;
    cJSON *document = json_load(data_find(shipped_data(), ENCOUNTERS_USUAL_FILE).text, &error);
    EncounterWeights weights;
    REQUIRE_OK(document && encounter_weights_from_json(document, &weights, &error), error);
    cJSON_ReplaceItemInObject(cJSON_GetObjectItem(document, "trunk"), "least", cJSON_CreateNumber(9));
    assert_false(encounter_weights_from_json(document, &weights, &error));
    assert_contains(error.message, "trunk: least: 9 is above most");
    cJSON_Delete(document);
    assert_null(encounter_weights_load(shipped_data(), "no-such.json", &error));
    assert_contains(error.message, "weights: no-such.json");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(guard_draws_enemies_to_treasure_and_exits),
        cmocka_unit_test(block_draws_enemies_to_the_main_paths),
        cmocka_unit_test(patrol_draws_enemies_into_the_open),
        cmocka_unit_test(traps_lie_on_the_way_and_apart),
        cmocka_unit_test(no_member_leaves_the_density_range),
        cmocka_unit_test(an_experiments_fitness_follows_from_its_raw_results),
        cmocka_unit_test(a_bad_weights_file_is_refused_by_place),
    };
    return cmocka_run_group_tests(tests, build_hall, free_hall);
}
