/* Journeys and goals. */
#include "support/check.h"

#include "base/random.h"
#include "game/fixture.h"
#include "game/random_level.h"
#include "game/view/travel.h"

enum { LONGEST_JOURNEY = 2000, LEVELS = 60 };

/* Every command must be legal, and no turn may pass with an enemy in sight. */
static TravelStatus journey(Trial *trial, TravelKind kind, int leader, Goal goal)
{
    Travel travel = {0};
    travel_begin(&travel, &trial->view, kind, leader, goal);
    Command command;
    TravelStatus status = TRAVEL_GOING;
    for (int i = 0; (status = travel_next(&travel, &trial->view, &command)) == TRAVEL_GOING; i++) {
        REQUIRE(i < LONGEST_JOURNEY);
        REQUIRE(command.kind == COMMAND_MOVE || (kind != TRAVEL_SOLO && view_enemy_count(&trial->view) == 0));
        REQUIRE_OK(trial_submit(trial, command), trial->error);
        REQUIRE(command.kind != COMMAND_MOVE || trial_count(trial, EVENT_STRIKE) == 0);
    }
    travel_free(&travel);
    return status;
}

static Goal place(int x, int y)
{
    return (Goal){GOAL_NONE, {x, y}, .hero = NOBODY};
}

static TravelStatus explore(Trial *trial)
{
    TravelStatus status = TRAVEL_INTERRUPTED;
    for (int i = 0; status == TRAVEL_INTERRUPTED && view_enemy_count(&trial->view) == 0 &&
                    trial->view.outcome == OUTCOME_PLAYING;
         i++) {
        REQUIRE(i < 50);
        status = journey(trial, TRAVEL_EXPLORE, 0, place(0, 0));
    }
    return status;
}

static Goal next_goal(const Trial *trial)
{
    Search search = {0};
    Goal goal = goal_next(&trial->view, &search, 0);
    search_free(&search);
    return goal;
}

static unsigned columns_of_heroes(const Trial *trial)
{
    unsigned columns = 0;
    for (int hero = 0; hero < trial->view.hero_count; hero++)
        columns |= 1U << trial->view.units[hero].at.x;
    return columns;
}

TEST(eight_heroes_file_down_a_corridor)
{
    Trial *trial = trial_new("1 2 3 4 5 6 7 8 . . . . . . . . . . . . . . . .+O");
    assert_int_equal(journey(trial, TRAVEL_PARTY, 0, place(23, 0)), TRAVEL_ARRIVED);
    assert_int_equal(columns_of_heroes(trial), 0xffU << 16);
    assert_int_equal(trial->view.turn, 4); /* 16 steps each, at 4 a turn */
    trial_free(trial);
}

TEST(there_is_no_way_to_the_unknown_or_through_a_lock)
{
    Trial *trial = trial_new("1 2 3 k=. O");
    assert_int_equal(journey(trial, TRAVEL_PARTY, 0, place(4, 0)), TRAVEL_NO_WAY);
    assert_int_equal(journey(trial, TRAVEL_SOLO, 0, place(-1, 9)), TRAVEL_NO_WAY);
    assert_int_equal(trial->view.turn, 1);
    trial_free(trial);
}

TEST(the_party_gathers_and_opens_a_door_with_fresh_moves)
{
    Trial *trial = trial_new("1 2 3 . . . . . . . .+. . . . . r O");
    assert_int_equal(explore(trial), TRAVEL_INTERRUPTED);
    assert_int_equal(columns_of_heroes(trial), 1U << 8 | 1U << 9 | 1U << 11);
    assert_int_equal(trial->view.units[0].moves + trial->view.units[1].moves + trial->view.units[2].moves,
                     11);
    trial_free(trial);
}

TEST(the_party_walks_round_loot_if_it_can)
{
    Trial *trial = trial_new("1 . . . p . . ^ . . . . .+O\n"
                             "2 3 . . . . . . . w . . .\n");
    assert_int_equal(journey(trial, TRAVEL_PARTY, 0, place(12, 0)), TRAVEL_ARRIVED);
    assert_non_null(view_unit_at(&trial->view, (Point){12, 0}));
    assert_int_equal(trial->view.pickup_count, 3);
    trial_free(trial);
}

TEST(followers_do_not_trample_loot_to_stand_a_step_nearer)
{
    Trial *trial = trial_new("3 2 p . 1+O");
    assert_int_equal(journey(trial, TRAVEL_PARTY, 0, place(4, 0)), TRAVEL_OBSTRUCTED);
    assert_int_equal(trial->view.pickup_count, 1);
    trial_free(trial);
}

TEST(an_item_in_a_corridor_stops_the_party_until_it_is_sent_for)
{
    Trial *trial = trial_new("1 2 3 . . . p .+. O");
    for (int hero = 0; hero < 3; hero++)
        trial->game->units[hero].stats.speed = trial->game->units[hero].moves = 2;
    trial_refresh(trial);
    assert_int_equal(explore(trial), TRAVEL_OBSTRUCTED);
    assert_int_equal(trial->view.pickup_count, 1);
    assert_int_equal(journey(trial, TRAVEL_PARTY, 0, place(6, 0)), TRAVEL_ARRIVED);
    explore(trial);
    assert_int_equal(view_tile(&trial->view, (Point){9, 0}).sight, SIGHT_LIT);
    trial_free(trial);
}

TEST(no_journey_takes_the_orb_by_accident)
{
    Trial *trial = trial_new("1 2 3+. O . . . . . .+$");
    assert_int_equal(explore(trial), TRAVEL_OBSTRUCTED);
    assert_int_equal(journey(trial, TRAVEL_PARTY, 0, place(10, 0)), TRAVEL_OBSTRUCTED);
    assert_int_equal(trial->view.outcome, OUTCOME_PLAYING);
    journey(trial, TRAVEL_PARTY, 0, next_goal(trial));
    assert_int_equal(trial->view.outcome, OUTCOME_DESCENDING);
    trial_free(trial);
}

TEST(no_journey_walks_a_hero_into_a_trap)
{
    Trial *trial = trial_new("3 2 1 ^ . . . . . . .+O");
    trial->game->units[0].health = 5;
    trial_refresh(trial);
    assert_int_equal(journey(trial, TRAVEL_PARTY, 0, place(10, 0)), TRAVEL_OBSTRUCTED);
    assert_int_equal(trial->view.units[0].health, 5);
    assert_int_equal(columns_of_heroes(trial), 7U);
    trial_free(trial);
}

TEST(a_journey_stops_for_a_pickup_that_appears_as_another_goes)
{
    Trial *trial = trial_new("3 2 1 .'$ . . . . .'O");
    assert_int_equal(journey(trial, TRAVEL_PARTY, 0, place(9, 0)), TRAVEL_INTERRUPTED);
    assert_int_equal(trial->view.turn, 1);
    trial_free(trial);
}

TEST(a_journey_stops_for_a_secret_door)
{
    Trial *trial = trial_new("3 2 1 . . . . . . . . . . .+O\n"
                             "          *\n"
                             "# # # # # $\n");
    assert_int_equal(journey(trial, TRAVEL_PARTY, 0, place(13, 0)), TRAVEL_INTERRUPTED);
    assert_int_equal(trial_count(trial, EVENT_SECRET), 1);
    trial_free(trial);
}

TEST(in_a_fight_only_stragglers_rally_and_the_turn_does_not_pass)
{
    Trial *trial = trial_new("3 . . . . . . 2 . .+1 . . r O");
    assert_int_equal(journey(trial, TRAVEL_PARTY, 0, place(12, 0)), TRAVEL_INTERRUPTED);
    assert_int_equal(journey(trial, TRAVEL_RALLY, 0, place(0, 0)), TRAVEL_ARRIVED);
    assert_int_equal(columns_of_heroes(trial), 1U << 4 | 1U << 7 | 1U << 10);
    trial_free(trial);
}

TEST(a_rally_closes_on_a_distant_enemy_and_stops_out_of_its_reach)
{
    Trial *trial = trial_new("3 2 1 .:. . . . . r O");
    assert_int_equal(journey(trial, TRAVEL_RALLY, 0, place(0, 0)), TRAVEL_ARRIVED);
    assert_int_equal(columns_of_heroes(trial), 7U << 3);
    trial_end_turn(trial);
    assert_int_equal(trial_count(trial, EVENT_STRIKE), 0);
    trial_free(trial);
}

TEST(the_party_goes_on_without_a_hero_whom_a_trap_would_kill)
{
    Trial *trial = trial_new("3 ^ 2 1 . . . . . . . . . . . . . . . .+. O");
    trial->game->units[2].health = 1;
    trial_refresh(trial);
    journey(trial, TRAVEL_PARTY, 0, place(20, 0));
    assert_true(view_tile(&trial->view, (Point){21, 0}).sight > SIGHT_THRESHOLD);
    assert_at(trial->view.units[2].at, 0, 0);
    trial_free(trial);
}

TEST(at_ease_a_rally_gathers_everyone_round_the_leader)
{
    Trial *trial = trial_new("3 2 . . . . . . . . . . 1+O");
    assert_int_equal(journey(trial, TRAVEL_RALLY, 0, place(0, 0)), TRAVEL_ARRIVED);
    assert_at(trial->view.units[0].at, 12, 0);
    assert_int_equal(columns_of_heroes(trial), 7U << 10);
    trial_free(trial);
}

TEST(a_hero_alone_goes_as_far_as_this_turn_allows)
{
    Trial *trial = trial_new("3 2 1 . . . . . . .+O");
    assert_int_equal(journey(trial, TRAVEL_SOLO, 0, place(9, 0)), TRAVEL_ARRIVED);
    assert_int_equal(columns_of_heroes(trial), 1U | 2U | 1U << 6);
    trial_free(trial);
}

TEST(goals_lead_from_key_to_lock_to_boss_to_orb)
{
    Trial *trial = trial_new("2 3 1 .=. B O\n"
                             "+ -\n"
                             ". k\n");
    const GoalKind expected[] = {GOAL_EXPLORE, GOAL_TAKE_KEY, GOAL_OPEN_LOCK};
    const Point places[] = {{0, 1}, {1, 1}, {4, 0}};
    for (int i = 0; i < 3; i++) {
        Goal goal = next_goal(trial);
        assert_int_equal(goal.kind, expected[i]);
        assert_at(goal.at, places[i].x, places[i].y);
        journey(trial, TRAVEL_PARTY, 0, goal);
    }
    assert_int_equal(next_goal(trial).kind, GOAL_SLAY_BOSS);
    trial_monster(trial, 0)->health = 0;
    trial_refresh(trial);
    assert_int_equal(next_goal(trial).kind, GOAL_TAKE_ORB);
    trial_free(trial);
}

TEST(the_goal_leads_on_behind_a_lock_though_another_room_is_nearer)
{
    Trial *trial = trial_new("2 3 1 k=. . . . . .+O\n"
                             "- - +\n"
                             "# # .\n");
    trial_move(trial, 0, 3, 0);
    trial_move(trial, 0, 4, 0);
    assert_at(next_goal(trial).at, 10, 0);
    trial_free(trial);
}

TEST(the_wounded_do_not_open_doors)
{
    Trial *trial = trial_new("3 2 1+. O");
    trial->game->units[0].health = 5;
    trial_refresh(trial);
    journey(trial, TRAVEL_EXPLORE, 0, place(0, 0));
    assert_at(trial->view.units[1].at, 3, 0);
    trial_free(trial);
}

TEST(danger_adds_up_the_worst_of_each_monster_in_reach)
{
    Trial *trial = trial_new("3 . . . . . . . . . 2 . 1:r r O");
    Search search = {0};
    int worst = 2 * trial_monster(trial, 0)->stats.strength;
    Danger danger = view_danger(&trial->view, &search, 0, (Point){12, 0});
    assert_int_equal(danger.attackers, 2);
    assert_int_equal(danger.damage, 2 * worst);
    assert_false(danger.is_lethal);
    trial->game->units[0].health = 2 * worst;
    trial_refresh(trial);
    assert_true(view_danger(&trial->view, &search, 0, (Point){12, 0}).is_lethal);
    assert_int_equal(view_danger(&trial->view, &search, 0, (Point){1, 0}).attackers, 0);
    search_free(&search);
    trial_free(trial);
}

TEST(exploring_saves_a_potion_for_the_wounded)
{
    Trial *trial = trial_new("w . 1 2 3 . .+O\n"
                             ". . . . . . p\n");
    Search search = {0};
    assert_at(goal_explore(&trial->view, &search, 0).at, 0, 0);
    trial_move(trial, 0, 0, 0);
    assert_int_equal(goal_explore(&trial->view, &search, 0).kind, GOAL_EXPLORE);
    trial->game->units[1].health = 13;
    trial_refresh(trial);
    Goal goal = goal_explore(&trial->view, &search, 0);
    assert_int_equal(goal.hero, 1);
    assert_int_equal(journey(trial, TRAVEL_PARTY, 0, goal), TRAVEL_ARRIVED);
    assert_int_equal(trial->view.units[1].health, 20);
    search_free(&search);
    trial_free(trial);
}

TEST(exploring_leaves_nothing_within_reach_unseen)
{
    int finished = 0;
    for (uint64_t seed = 0; seed < LEVELS; seed++) {
        Trial *trial = trial_of_run(fixture_run(random_level(seed, 0), seed, MODE_CLASSIC));
        for (int hero = 0; hero < trial->game->hero_count; hero++)
            trial->game->units[hero].stats.speed = trial->game->units[hero].moves =
                1 + (hero + (int)seed) % 6;
        trial_refresh(trial);
        TravelStatus status = explore(trial);
        assert_int_equal(trial->view.outcome, OUTCOME_PLAYING);
        Search search = {0};
        Goal left = goal_explore(&trial->view, &search, 0);
        search_free(&search);
        assert_true(status == TRAVEL_OBSTRUCTED || (status == TRAVEL_NO_WAY && left.kind == GOAL_NONE));
        for (int i = 0; i < 8 && trial->view.outcome == OUTCOME_PLAYING; i++)
            status = journey(trial, TRAVEL_PARTY, 0, next_goal(trial)); /* secret doors interrupt it */
        assert_true(status == TRAVEL_OBSTRUCTED || trial->view.outcome == OUTCOME_WON);
        finished += trial->view.outcome == OUTCOME_WON;
        trial_free(trial);
    }
    assert_in_range(finished, LEVELS / 2, LEVELS);
}

TEST(any_wish_ends_in_legal_commands)
{
    int statuses[TRAVEL_AT_BANNER + 1] = {0};
    for (uint64_t seed = 0; seed < LEVELS; seed++) {
        Trial *trial = trial_of_run(fixture_run(random_level(seed, (int)seed % 4), seed, MODE_CLASSIC));
        Random random = random_split(seed, "wishes", 0);
        for (int i = 0; i < 16 && trial->view.outcome == OUTCOME_PLAYING; i++) {
            int leader = random_below(&random, trial->view.hero_count);
            Point to =
                point_at_index(random_below(&random, level_tile_count(trial->run->level)), trial->view.width);
            TravelKind kind = (TravelKind)random_between(&random, TRAVEL_PARTY, TRAVEL_SOLO);
            if (trial->view.units[leader].health > 0)
                statuses[journey(trial, kind, leader, place(to.x, to.y))]++;
            if (i % 4 == 3 && trial->view.outcome == OUTCOME_PLAYING)
                trial_end_turn(trial);
        }
        trial_free(trial);
    }
    REQUIRE(statuses[TRAVEL_ARRIVED] > 50 && statuses[TRAVEL_INTERRUPTED] > 50 &&
            statuses[TRAVEL_NO_WAY] > 50);
}

TEST(the_party_files_past_a_shop_without_buying)
{
    Trial *trial = trial_new("3 2 1 . S . . . . . .+O");
    trial->game->campaign.gold = 500;
    trial_refresh(trial);
    assert_int_equal(journey(trial, TRAVEL_PARTY, 0, place(10, 0)), TRAVEL_ARRIVED);
    assert_int_equal(columns_of_heroes(trial), 7U << 8);
    assert_int_equal(trial->view.campaign.gold, 500);
    journey(trial, TRAVEL_PARTY, 0, place(4, 0));
    assert_int_equal(trial->view.campaign.gold, 450);
    trial_free(trial);
}

TEST(an_attack_goes_round_a_trap_or_a_potion_if_it_can_and_forecasts_it_if_not)
{
    const char *const drawings[] = {"3 2 .+1 ^ r O\n# # # . . . .\n", "3 2 .+1 p r O\n# # # . . . .\n",
                                    "3 2 .+1 ^ r O\n"};
    for (int i = 0; i < 3; i++) {
        Trial *trial = trial_new(drawings[i]);
        Search search = {0};
        Route route;
        REQUIRE(view_route(&trial->view, &search, 0, (Point){5, 0}, &route, NULL));
        assert_int_equal(view_forecast(&trial->view, 0, &route).taken.most, i < 2 ? 4 : 4 + 5);
        trial_move(trial, 0, 5, 0);
        assert_int_equal(trial_count(trial, EVENT_TRAP) + trial_count(trial, EVENT_ITEM), i == 2);
        search_free(&search);
        trial_free(trial);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(eight_heroes_file_down_a_corridor),
        cmocka_unit_test(there_is_no_way_to_the_unknown_or_through_a_lock),
        cmocka_unit_test(the_party_gathers_and_opens_a_door_with_fresh_moves),
        cmocka_unit_test(the_party_walks_round_loot_if_it_can),
        cmocka_unit_test(followers_do_not_trample_loot_to_stand_a_step_nearer),
        cmocka_unit_test(an_item_in_a_corridor_stops_the_party_until_it_is_sent_for),
        cmocka_unit_test(no_journey_takes_the_orb_by_accident),
        cmocka_unit_test(no_journey_walks_a_hero_into_a_trap),
        cmocka_unit_test(a_journey_stops_for_a_pickup_that_appears_as_another_goes),
        cmocka_unit_test(a_journey_stops_for_a_secret_door),
        cmocka_unit_test(in_a_fight_only_stragglers_rally_and_the_turn_does_not_pass),
        cmocka_unit_test(a_rally_closes_on_a_distant_enemy_and_stops_out_of_its_reach),
        cmocka_unit_test(the_party_goes_on_without_a_hero_whom_a_trap_would_kill),
        cmocka_unit_test(at_ease_a_rally_gathers_everyone_round_the_leader),
        cmocka_unit_test(a_hero_alone_goes_as_far_as_this_turn_allows),
        cmocka_unit_test(goals_lead_from_key_to_lock_to_boss_to_orb),
        cmocka_unit_test(the_goal_leads_on_behind_a_lock_though_another_room_is_nearer),
        cmocka_unit_test(the_wounded_do_not_open_doors),
        cmocka_unit_test(danger_adds_up_the_worst_of_each_monster_in_reach),
        cmocka_unit_test(exploring_saves_a_potion_for_the_wounded),
        cmocka_unit_test(exploring_leaves_nothing_within_reach_unseen),
        cmocka_unit_test(any_wish_ends_in_legal_commands),
        cmocka_unit_test(the_party_files_past_a_shop_without_buying),
        cmocka_unit_test(an_attack_goes_round_a_trap_or_a_potion_if_it_can_and_forecasts_it_if_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
