/* The autoplayer plays generated floors through commands, under the fixed rules of the tests. */
#include "support/check.h"

#include "game/autoplayer.h"
#include "game/fixture.h"
#include "gen/generate.h"

enum { FLOORS = 6, MOST_COMMANDS = 6000 };

/* Evolving a level costs more than playing it, so the tests share one for each depth. */
static Level *levels[FLOORS];

static Level *warren(int depth)
{
    if (!levels[depth - 1]) {
        Error error;
        Recipe *recipe = recipe_load(shipped_data(), "warren", &error);
        REQUIRE_OK(recipe, error);
        levels[depth - 1] = generate(recipe, (uint64_t)depth, depth, NULL, &error);
        REQUIRE_OK(levels[depth - 1], error);
        recipe_free(recipe);
    }
    return level_clone(levels[depth - 1]);
}

static Outcome play_floor(Run *run, Level *level)
{
    Error error;
    REQUIRE_OK(run_begin_floor(run, level, &error), error);
    Autoplayer *player = autoplayer_new();
    View view = {0};
    Events events = {0};
    for (int i = 0; i < MOST_COMMANDS && run->game->outcome == OUTCOME_PLAYING; i++) {
        view_update(&view, run->game);
        events.count = 0;
        REQUIRE_OK(run_submit(run, autoplayer_choose(player, &view), &events, &error), error);
    }
    events_free(&events);
    view_free(&view);
    autoplayer_free(player);
    return run->game->outcome;
}

static Run *begin(const Rules *rules, Mode mode, Difficulty difficulty)
{
    Campaign campaign = campaign_new(rules, 7, mode, difficulty);
    return run_new(rules, &campaign);
}

TEST(parties_of_three_to_five_play_floors_to_the_orb)
{
    Rules rules = fixture_rules();
    rules.patrol_steps = 2;
    rules.normal.lives = 20;
    for (int size = LEVEL_SMALLEST_PARTY; size <= LEVEL_USUAL_PARTY; size++) {
        Level *level = warren(size - 2);
        level->party_size = size;
        Run *run = begin(&rules, MODE_CLASSIC, DIFFICULTY_NORMAL);
        assert_int_equal(play_floor(run, level), OUTCOME_WON);
        assert_true(run->game->keys_held[0]);
        assert_true(run->game->campaign.floors[0].kills > 0);
        run_free(run);
    }
}

TEST(a_whole_campaign_is_won)
{
    Rules rules = fixture_rules();
    Run *run = begin(&rules, MODE_CAMPAIGN, DIFFICULTY_EASY);
    for (int depth = 1; depth < FLOORS; depth++) {
        assert_int_equal(play_floor(run, warren(depth)), OUTCOME_DESCENDING);
        run_descend(run, &(DescentChoice){0});
    }
    assert_int_equal(play_floor(run, warren(FLOORS)), OUTCOME_WON);
    assert_int_equal(run->game->campaign.floor_count, FLOORS);
    run_free(run);
}

TEST(a_hopeless_run_is_lost)
{
    Rules rules = fixture_rules();
    rules.hard = (Challenge){.lives = 3, .monster_health = 1000, .monster_strength = 1000};
    Run *run = begin(&rules, MODE_CAMPAIGN, DIFFICULTY_HARD);
    assert_int_equal(play_floor(run, warren(1)), OUTCOME_LOST);
    assert_int_equal(run->game->campaign.lives, 0);
    assert_in_range(run->game->campaign.fallen_count, 3, MOST_REMEMBERED_DEATHS);
    run_free(run);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(parties_of_three_to_five_play_floors_to_the_orb),
        cmocka_unit_test(a_whole_campaign_is_won),
        cmocka_unit_test(a_hopeless_run_is_lost),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
