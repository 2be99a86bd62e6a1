/* The floors that a person's run is offered are the same however it is played. */
#include "support/check.h"

#include "base/memory.h"
#include "level/formats/level_json.h"
#include "record/evolution/log_evidence.h"
#include "record/sitting.h"

enum { SEED = 5 };

static uint64_t hash_of(const Level *level)
{
    REQUIRE(level);
    cJSON *document = level_to_json(level);
    char *text = json_print_line(document);
    uint64_t hash = hash_text(0, text);
    free(text);
    cJSON_Delete(document);
    return hash;
}

static void expect_same_from_log(const Sitting *sitting, const uint64_t hashes[PATH_COUNT])
{
    Recording *recording = live_run_recording(sitting->live, NULL);
    REQUIRE(recording);
    Evidence *evidence = memory_new(1, sizeof *evidence);
    bool is_whole = false;
    REQUIRE(log_evidence(recording, sitting->live->run->arrival.depth, evidence, &is_whole, NULL) &&
            is_whole);
    Recipe *recipe = recipe_load(shipped_data(), "vaults", NULL);
    FloorSource *source = floor_source_new(&recording->rules, recipe, true, shipped_data(), NULL);
    Evolution *evolution = evolution_for_ways(source, NULL, evidence, NULL);
    for (int path = PATH_COUNT - 1; path >= 0; path--) {
        Level *level = evolution_finish(evolution, evidence, path, NULL);
        assert_true(hash_of(level) == hashes[path]);
        level_free(level);
    }
    evolution_free(evolution);
    floor_source_free(source);
    recipe_free(recipe);
    free(evidence);
    recording_free(recording);
}

TEST(the_ways_are_the_same_at_any_pace_after_any_break_and_from_the_log)
{
    uint64_t hashes[PATH_COUNT] = {0};
    for (Manner manner = AT_ONCE; manner <= WITH_KILLS; manner++) {
        Sitting sitting;
        sitting_begin(&sitting, SEED);
        sitting_play_floor(&sitting, PERSONA_HUDDLER, manner);
        sitting_await_ways(sitting.live);
        for (int path = 0; path < PATH_COUNT; path++) {
            hashes[path] = manner == AT_ONCE ? hash_of(sitting.live->ways[path].level) : hashes[path];
            assert_true(hash_of(sitting.live->ways[path].level) == hashes[path]);
        }
        if (manner == WITH_KILLS)
            expect_same_from_log(&sitting, hashes);
        sitting_end(&sitting);
    }
    /* Chosen before it is ready, and left before it comes. */
    Sitting sitting;
    sitting_begin(&sitting, SEED);
    sitting_play_floor(&sitting, PERSONA_HUDDLER, AT_ONCE);
    live_run_descend(sitting.live, &(DescentChoice){.path = 2});
    sitting_take_a_break(&sitting, false);
    assert_true(hash_of(sitting.live->run->level) == hashes[2]);
    sitting_end(&sitting);
    sitting_begin(&sitting, SEED);
    sitting_play_floor(&sitting, PERSONA_RUSHER, AT_ONCE);
    sitting_await_ways(sitting.live);
    assert_true(hash_of(sitting.live->ways[1].level) != hashes[1]);
    sitting_end(&sitting);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_ways_are_the_same_at_any_pace_after_any_break_and_from_the_log)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
