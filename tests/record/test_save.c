#include "support/check.h"

#include "base/memory.h"
#include "game/compare.h"
#include "game/random_play.h"
#include "record/save.h"
#include "record/snapshot.h"

#include <string.h>

static const RunLabel LABEL = {"one", .recipe = "warren"};
#define DRAWING "1 2 3+. r k=. O\n"

static void save_gives_the_same_game(const Moment *before, Trial *after, Random *random)
{
    if (!before->was_legal || after->game->outcome != OUTCOME_PLAYING || random_below(random, 8))
        return;
    cJSON *document = save_to_json(after->run, &LABEL);
    char *text = json_print_line(document);
    Error error;
    cJSON *read = json_parse(text, &error);
    RunLabel label;
    Run *run = save_from_json(read, &label, &error);
    REQUIRE_OK(run, error);
    assert_same_game(run->game, after->game);
    assert_true(snapshot_hash(run->game) == snapshot_hash(after->game));
    run_free(run);
    cJSON_Delete(read);
    cJSON_Delete(document);
    free(text);
}

TEST(a_save_restores_every_state)
{
    random_play(25, save_gives_the_same_game);
}

static void hash_follows_the_snapshot(const Moment *before, Trial *after, Random *random)
{
    if (random_below(random, 4))
        return;
    cJSON *earlier = snapshot_take(before->game);
    cJSON *later = snapshot_take(after->game);
    assert_int_equal(cJSON_Compare(earlier, later, true),
                     snapshot_hash(before->game) == snapshot_hash(after->game));
    cJSON_Delete(earlier);
    cJSON_Delete(later);
}

TEST(the_hash_changes_exactly_when_the_state_does)
{
    random_play(8, hash_follows_the_snapshot);
}

TEST(a_save_that_does_not_fit_together_is_refused)
{
    static const char *const cases[][3] = {
        {"\"version\":1,\"recipe\"", "\"version\":2,\"recipe\"", "update Evodelve"},
        {"\"at\":[0,0]", "\"at\":[9,0]", "does not fit"},
        {"\"at\":[0,0]", "\"at\":[1,0]", "shares its tile"},
        {"\"at\":[5,0]", "\"at\":[6,0]", "pickups: entry 1"},
        {"\"depth\":1", "\"depth\":2", "does not fit the rules"},
        {"\"keys\":[{}]", "\"keys\":[  ]", "keys: expected a list of 1"},
    };
    Trial *trial = trial_new(DRAWING);
    cJSON *document = save_to_json(trial->run, &LABEL);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        char *text = json_print_line(document);
        char *place = strstr(text, cases[i][0]);
        REQUIRE(place);
        memmove(place, cases[i][1], strlen(cases[i][0]));
        cJSON *damaged = json_parse(text, NULL);
        RunLabel label;
        Error error;
        assert_null(save_from_json(damaged, &label, &error));
        assert_contains(error.message, cases[i][2]);
        cJSON_Delete(damaged);
        free(text);
    }
    cJSON_Delete(document);
    trial_free(trial);
}

TEST(damaged_saves_are_set_aside_and_never_replace_each_other)
{
    Path folder = scratch_folder();
    Path damaged = path_join(folder.text, "saves/two.json");
    Trial *trial = trial_new(DRAWING);
    assert_true(save_write(folder.text, trial->run, &LABEL, NULL));
    const char *kept[] = {"two.json.damaged", "two.json.2.damaged"};
    for (int i = 0; i < COUNT_OF(kept); i++) {
        assert_true(file_write(damaged.text, kept[i], strlen(kept[i]), NULL));
        SaveList list;
        Error error;
        assert_false(save_list(folder.text, &list, &error));
        assert_contains(error.message, kept[i]);
        assert_int_equal(list.count, 1);
        assert_string_equal(list.saves[0].name, "one");
        assert_true(save_list(folder.text, &list, &error));
    }
    Path first = path_join(folder.text, "saves/two.json.damaged");
    char *content = file_read_text(first.text, NULL);
    assert_string_equal(content, kept[0]);
    free(content);
    trial_free(trial);
    scratch_remove(folder.text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_save_restores_every_state),
        cmocka_unit_test(the_hash_changes_exactly_when_the_state_does),
        cmocka_unit_test(a_save_that_does_not_fit_together_is_refused),
        cmocka_unit_test(damaged_saves_are_set_aside_and_never_replace_each_other),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
