/* A campaign floor in the workbench is shown and tried as a fight against warbands. */
#include "support/check.h"

#include "director/band_play.h"
#include "director/evolution/outcome.h"
#include "workbench/workbench.h"

#include <sched.h>

TEST(bots_try_a_campaign_floor_under_the_campaigns_rules)
{
    Error error;
    Workbench *workbench = workbench_new(shipped_data(), DEFAULT_RECIPE, 1, &error);
    REQUIRE_OK(workbench, error);
    workbench_adopt(workbench, level_clone(band_floor(1)));
    REQUIRE_OK(workbench_can_play(workbench, &error), error);
    assert_true(workbench->shown->view.has_bands && view_enemy_count(&workbench->shown->view) > 0);
    Campaign party = shown_level_party(&workbench->rules, band_floor(1), 1, workbench->depth, 0);
    assert_true(party.lives == workbench->rules.warbands.normal.lives && party.depth == 2 &&
                campaign_last_depth(&party, &workbench->rules) == 2);
    workbench_send_bots(workbench, PERSONA_TACTICIAN);
    while (workbench->tally.runs == 0) {
        workbench_advance(workbench, 0);
        sched_yield();
    }
    assert_true(workbench->tally.stalls == 0 && workbench->tally.wounds > 0);
    workbench_free(workbench);
}

TEST(a_campaign_floor_is_still_shown_while_edits_leave_it_invalid)
{
    Level *level = level_clone(band_floor(1));
    Random random = random_split(1, "edits", 0);
    for (int i = 0; i < 30; i++) {
        int tile = random_below(&random, level_tile_count(level));
        level->rooms[tile] = level->rooms[tile] ? 0 : level->start_room;
        ShownLevel *shown = shown_level_new(level, band_rules(), 1, 2);
        assert_true(shown->view.has_bands && view_enemy_count(&shown->view) > 0);
        shown_level_free(shown);
    }
    level_free(level);
}

static void work_until(Workbench *workbench, int steps)
{
    while (workbench->work != WORK_NONE && workbench->live_preview.steps < steps) {
        workbench_advance(workbench, 1);
        sched_yield();
    }
}

TEST(evolving_can_be_watched_and_cancelled_and_gives_a_new_page)
{
    Path folder = scratch_folder();
    write_brief_evolution(folder.text);
    Workbench *workbench =
        workbench_new((DataFolders){shipped_data().shipped, folder.text}, DEFAULT_RECIPE, 1, NULL);
    REQUIRE(workbench);
    workbench_adopt(workbench, level_clone(band_floor(2)));
    uint64_t before = workbench->shown->edition;
    Opponent opponent = {.persona = PERSONA_HUDDLER};
    workbench_evolve(workbench, &opponent);
    work_until(workbench, 1);
    assert_true(workbench->shown->edition != before);
    workbench_cancel(workbench);
    assert_true(workbench->shown->edition == before && workbench->level_history.count == 1);
    workbench_evolve(workbench, &opponent);
    work_until(workbench, INT32_MAX);
    EvolutionOutcome outcome = {.fights = 0};
    assert_true(workbench->level_history.count == 2 && outcome_read(workbench->shown->level, &outcome));
    assert_int_equal(workbench->live_preview.traces[STAGE_POPULATE].count, outcome.generations);

    opponent.log = path_join(TESTS_DIR, "kept/0.1.0/campaign.jsonl");
    workbench_evolve(workbench, &opponent);
    work_until(workbench, INT32_MAX);
    assert_contains(workbench->trouble.message, "no fight against a warband");
    opponent.log = path_join(TESTS_DIR, "kept/warbands/campaign.jsonl");
    workbench_evolve(workbench, &opponent);
    work_until(workbench, INT32_MAX);
    assert_true(workbench->level_history.count == 3 && outcome_read(workbench->shown->level, &outcome));
    assert_true(outcome.noticed.hero_turns > 0);
    workbench_free(workbench);
    scratch_remove(folder.text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bots_try_a_campaign_floor_under_the_campaigns_rules),
        cmocka_unit_test(a_campaign_floor_is_still_shown_while_edits_leave_it_invalid),
        cmocka_unit_test(evolving_can_be_watched_and_cancelled_and_gives_a_new_page),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    band_floors_free();
    return failures;
}
