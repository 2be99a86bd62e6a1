/* Statuses, traits, abilities and items that only data defines. */
#include "support/check.h"

#include "game/fixture.h"
#include "record/save.h"
#include "record/snapshot.h"

enum { POISONED = FIXED_STATUSES };

static void add_row(cJSON *rules, const char *part, const char *row)
{
    Error error;
    cJSON *parsed = json_parse(row, &error);
    REQUIRE_OK(parsed, error);
    cJSON_AddItemToArray(cJSON_GetObjectItem(cJSON_GetObjectItem(rules, part), part), parsed);
}

static Rules rules_with_rows(void)
{
    Rules rules = fixture_rules();
    cJSON *json = rules_to_json(&rules);
    add_row(json, "statuses",
            "{\"id\": \"poisoned\", \"name\": \"Poisoned\", \"ends\": \"counting_down\", "
            "\"reactions\": [{\"on\": \"turn\", \"effects\": [{\"do\": \"hurt\"}]}]}");
    add_row(json, "abilities",
            "{\"id\": \"venom\", \"aim\": \"enemy\", \"about\": \"\", "
            "\"effects\": [{\"do\": \"status\", \"to\": \"target\", \"status\": \"poisoned\"}]}");
    add_row(json, "traits",
            "{\"id\": \"vengeful\", \"name\": \"Vengeful\", \"most\": 1, \"heroes\": true, "
            "\"reactions\": [{\"on\": \"harmful_blow\", \"effects\": [{\"do\": \"strike\", \"to\": "
            "\"target\"}, {\"do\": \"strike\", \"to\": \"target\"}]}]}");
    Error error;
    REQUIRE_OK(rules_from_json(json, &rules, &error), error);
    cJSON_Delete(json);
    return rules;
}

TEST(rows_that_nobody_has_leave_the_hash_alone)
{
    Rules more = rules_with_rows();
    Trial *before = trial_new("3 2 1+r . O");
    Trial *after = trial_with_rules("3 2 1+r . O", &more);
    assert_true(snapshot_hash(before->game) == snapshot_hash(after->game));
    after->game->units[0].statuses.of[POISONED] = 1;
    assert_true(snapshot_hash(before->game) != snapshot_hash(after->game));
    trial_free(before);
    trial_free(after);
}

TEST(a_new_ability_gives_a_new_status_that_is_saved_and_counts_down)
{
    Rules rules = rules_with_rows();
    rules.classes[TYPE_ROCK].ability = (Ability){rules.ability_count, "Venom", 4, 3, 2};
    rules.species[SPECIES_RAT].stats = (Stats){5, 1, 1};
    Trial *trial = trial_with_rules("3 2 .+1 . . . r O", &rules);
    assert_true(trial_submit(trial, command_ability(0, (Point){7, 0})));
    assert_int_equal(trial_event(trial, EVENT_STATUS).amount, 3);

    RunLabel label = {.name = ""};
    cJSON *save = save_to_json(trial->run, &label);
    Run *loaded = save_from_json(save, &label, &trial->error);
    REQUIRE_OK(loaded, trial->error);
    assert_int_equal(loaded->game->units[3].statuses.of[POISONED], 3);
    assert_true(snapshot_hash(loaded->game) == snapshot_hash(trial->game));
    run_free(loaded);
    cJSON_Delete(save);

    trial_end_turn(trial);
    assert_int_equal(trial_monster(trial, 0)->health, 2);
    trial_end_turn(trial);
    assert_int_equal(trial_event(trial, EVENT_DEATH).other, NOBODY);
    trial_free(trial);
}

TEST(an_item_with_a_list_of_effects_is_in_the_forecast)
{
    Rules rules = rules_with_rows();
    rules.items[ITEM_POTION].effects[rules.items[ITEM_POTION].effect_count++] =
        (Effect){EFFECT_STATUS, .status = STATUS_SHIELDED + 1};
    Trial *trial = trial_with_rules("3 2 .+1 p r O", &rules);
    Search search = {0};
    Route route;
    REQUIRE(view_route(&trial->view, &search, 0, (Point){5, 0}, &route, NULL));
    assert_int_equal(view_forecast(&trial->view, 0, &route).taken.most, 0);
    trial_move(trial, 0, 5, 0);
    assert_int_equal(trial_event(trial, EVENT_COUNTER).what, 2);
    search_free(&search);
    trial_free(trial);
}

TEST(a_trait_that_sets_itself_off_comes_to_an_end)
{
    Rules rules = rules_with_rows();
    rules.species[SPECIES_RAT].stats.health = TOP_STAT;
    Trial *trial = trial_with_rules("3 2 .+1 r O", &rules);
    trial->game->units[0].traits.of[rules.trait_count - 1] = 1;
    trial_move(trial, 0, 4, 0);
    assert_in_range(trial_count(trial, EVENT_STRIKE), 3, 1000);
    trial_free(trial);
}

TEST(a_command_for_a_carried_thing_is_refused_while_nothing_is_carried)
{
    Trial *trial = trial_new("3 2 .+1 r O");
    assert_false(trial_submit(trial, (Command){COMMAND_ABILITY, 0, {4, 0}, .item = 1}));
    assert_contains(trial->error.message, "carries no");
    trial_free(trial);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rows_that_nobody_has_leave_the_hash_alone),
        cmocka_unit_test(a_new_ability_gives_a_new_status_that_is_saved_and_counts_down),
        cmocka_unit_test(an_item_with_a_list_of_effects_is_in_the_forecast),
        cmocka_unit_test(a_trait_that_sets_itself_off_comes_to_an_end),
        cmocka_unit_test(a_command_for_a_carried_thing_is_refused_while_nothing_is_carried),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
