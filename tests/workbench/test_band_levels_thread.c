/* A campaign floor in the workbench is shown and tried as a fight against warbands. */
#include "support/check.h"

#include "director/band_play.h"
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bots_try_a_campaign_floor_under_the_campaigns_rules),
        cmocka_unit_test(a_campaign_floor_is_still_shown_while_edits_leave_it_invalid),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    band_floors_free();
    return failures;
}
