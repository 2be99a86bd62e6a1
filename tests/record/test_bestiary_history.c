/* What outlasts a run: the bestiary and the history. */
#include "support/check.h"

#include "base/memory.h"
#include "base/text.h"
#include "game/arena.h"
#include "game/fixture.h"
#include "record/bestiary.h"
#include "record/history.h"

#include <string.h>
#include <sys/stat.h>

static void write_file(const char *folder, const char *name, const char *content)
{
    Path path = path_join(folder, name);
    assert_true(file_write(path.text, content, strlen(content), NULL));
}

TEST(the_bestiary_adds_up_over_runs_and_holds_only_what_was_seen)
{
    Path folder = scratch_folder();
    Bestiary bestiary = {0};
    for (int run = 0; run < 2; run++) {
        Trial *trial = trial_new("3 1 .+2 r+g O");
        trial->game->units[trial->game->hero_count].health = 1;
        trial_move(trial, 1, 4, 0);
        bestiary_note(&bestiary, trial->game, &trial->events);
        assert_true(bestiary_merge_and_save(folder.text, &bestiary, NULL));
        trial_free(trial);
    }
    assert_true(bestiary_load(folder.text, &bestiary, NULL));
    const BestiaryEntry *rat = bestiary_find(&bestiary, "rat");
    REQUIRE(rat);
    assert_int_equal(rat->slain, 2);
    assert_null(bestiary_find(&bestiary, "goblin"));

    write_file(folder.text, "progress.json", "{");
    Error error;
    assert_false(bestiary_load(folder.text, &bestiary, &error));
    assert_contains(error.message, "progress.json.damaged");
    scratch_remove(folder.text);
}

TEST(a_hero_killed_by_its_own_side_counts_for_no_species)
{
    Trial *trial = arena_new("1 r 2 3 . g\n", "RP");
    trial->game->units[1].health = trial_monster(trial, 0)->health = 1;
    arena_shove(trial, 1, 1);
    assert_int_equal(trial_count(trial, EVENT_DEATH), 2);
    Bestiary bestiary = {0};
    bestiary_note(&bestiary, trial->game, &trial->events);
    const BestiaryEntry *rat = bestiary_find(&bestiary, "rat");
    REQUIRE(rat);
    assert_true(rat->slain == 1 && rat->heroes_killed == 0);
    trial_free(trial);
}

static void write_log(const char *folder, const char *name, int depth, const char *event,
                      const char *last_line)
{
    char log[4096];
    text_print(log, sizeof log,
               "{\"type\":\"run\",\"format\":\"evodelve-run\",\"version\":1,"
               "\"seed\":\"7\",\"mode\":\"campaign\",\"difficulty\":\"hard\"}\n"
               "{\"type\":\"floor\",\"depth\":%d}\n{\"type\":\"event\",\"kind\":\"%s\"}\n%s\n",
               depth, event, last_line);
    write_file(folder, name, log);
}

TEST(the_history_lists_finished_runs_the_latest_first)
{
    Path folder = scratch_folder();
    Path runs = path_join(folder.text, "runs");
    assert_int_equal(mkdir(runs.text, 0700), 0);
    write_log(folder.text, "runs/20260101-1.jsonl", 3, "defeat",
              "{\"type\":\"end\",\"outcome\":\"lost\",\"depth\":3,\"turns\":90,\"ranked\":true}");
    write_log(folder.text, "runs/20260202-1.jsonl", 6, "orb",
              "{\"type\":\"end\",\"outcome\":\"won\",\"depth\":6,\"turns\":400,\"ranked\":false}");
    write_log(folder.text, "runs/20260303-1.jsonl", 1, "move", "{\"type\":\"turn\",\"depth\":1,\"turn\":4}");
    History history;
    history_load(folder.text, &history);
    assert_int_equal(history.count, 2);
    assert_string_equal(history.runs[0].date, "2026-02-02");
    assert_true(history.runs[0].outcome == ENDING_WON && !history.runs[0].ranked);
    assert_true(history.runs[1].depth == 3 && history.runs[1].difficulty == DIFFICULTY_HARD);
    assert_true(history.runs[1].outcome == ENDING_LOST && !history.runs[1].warning[0]);

    /* As when a second window went on with the run. */
    write_log(folder.text, "runs/20260404-1.jsonl", 1, "defeat",
              "{\"type\":\"end\",\"outcome\":\"lost\",\"depth\":1,\"turns\":9,\"ranked\":true}\n"
              "{\"type\":\"end\",\"outcome\":\"won\",\"depth\":1,\"turns\":20,\"ranked\":true}");
    history_load(folder.text, &history);
    assert_true(history.count == 3 && history.runs[0].outcome == ENDING_UNRELIABLE);
    assert_string_equal(history.runs[0].warning, "Line 5: the log contradicts itself: the run ends twice.");
    scratch_remove(folder.text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_hero_killed_by_its_own_side_counts_for_no_species),
        cmocka_unit_test(the_bestiary_adds_up_over_runs_and_holds_only_what_was_seen),
        cmocka_unit_test(the_history_lists_finished_runs_the_latest_first),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
