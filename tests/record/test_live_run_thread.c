#include "support/check.h"

#include "game/autoplayer.h"
#include "record/live_run.h"
#include "record/snapshot.h"
#include "record/user_files.h"

#include <string.h>

static const RunOptions TERMS = {7, MODE_CAMPAIGN, DIFFICULTY_EASY,
                                 .recipe = TESTS_DIR "/recipes/quick.json"};

static RunEnvironment environment_in(const char *folder)
{
    return (RunEnvironment){{shipped_data().shipped, TESTS_DIR "/data"}, folder, {NULL, NULL}};
}

static void await_floor(LiveRun *live)
{
    FloorResult floor_result = live_run_poll(live);
    for (; floor_result.status == FLOOR_COMING; floor_result = live_run_poll(live))
        pause_briefly();
    REQUIRE_OK(floor_result.status == FLOOR_READY, floor_result.error);
}

static LiveRun *start(const char *folder)
{
    Error error;
    LiveRun *live = live_run_start(&TERMS, environment_in(folder), &error);
    REQUIRE_OK(live, error);
    await_floor(live);
    return live;
}

static LiveRun *close_and_resume(LiveRun *live, const char *folder)
{
    RunLabel label = live->label;
    live_run_close(live);
    Error error;
    live = live_run_resume(label.name, environment_in(folder), &error);
    REQUIRE_OK(live, error);
    return live;
}

/* Plays to the end, saving and resuming every so many commands and at every orb, unless that is 0. */
static LiveRun *play_out(LiveRun *live, const char *folder, int resume_every)
{
    Autoplayer *player = autoplayer_new();
    View view = {0};
    Events seen = {0};
    for (int commands = 1; !live->is_over; commands++) {
        REQUIRE(commands < 20000);
        await_floor(live);
        view_update(&view, live->run->game);
        Error error;
        REQUIRE_OK(live_run_submit(live, autoplayer_choose(player, &view), &seen, &error), error);
        for (int i = 0; i < seen.count; i++)
            assert_true(seen.items[i].seen);
        bool descends = live->run->game->outcome == OUTCOME_DESCENDING;
        if (resume_every && !live->is_over && (descends || commands % resume_every == 0))
            live = close_and_resume(live, folder);
        if (descends)
            live_run_descend(live, &(DescentChoice){0});
    }
    events_free(&seen);
    view_free(&view);
    autoplayer_free(player);
    return live;
}

static int count_lines(const char *folder, const LiveRun *live, const char *beginning)
{
    Path path = user_file_path(folder, "runs", live->label.name, ".jsonl");
    char *log = file_read_text(path.text, NULL);
    REQUIRE(log);
    int count = 0;
    for (const char *line = log; *line; line += strcspn(line, "\n") + 1)
        count += strncmp(line, beginning, strlen(beginning)) == 0;
    free(log);
    return count;
}

TEST(a_campaign_is_the_same_across_save_and_continue)
{
    Path folder = scratch_folder();
    LiveRun *straight = play_out(start(folder.text), folder.text, 0);
    LiveRun *broken = play_out(start(folder.text), folder.text, 97);
    assert_int_equal(straight->run->game->outcome, OUTCOME_WON);
    assert_int_equal(straight->run->game->campaign.depth, 6);
    assert_true(snapshot_hash(straight->run->game) == snapshot_hash(broken->run->game));

    assert_string_not_equal(straight->label.name, broken->label.name);
    assert_int_equal(count_lines(folder.text, broken, "{\"type\":\"run\""), 1);
    assert_int_equal(count_lines(folder.text, broken, "{\"type\":\"floor\""), 6);
    assert_int_equal(count_lines(folder.text, broken, "{\"type\":\"end\",\"outcome\":\"won\""), 1);
    assert_true(count_lines(folder.text, broken, "{\"type\":\"resume\"") > 5);
    live_run_close(straight);
    live_run_close(broken);
    SaveList saves;
    assert_true(save_list(folder.text, &saves, NULL));
    assert_int_equal(saves.count, 0);
    scratch_remove(folder.text);
}

TEST(regenerating_gives_another_floor_and_unranks_the_run)
{
    Path folder = scratch_folder();
    LiveRun *live = start(folder.text);
    Level *first = level_clone(live->run->level);
    live_run_regenerate(live);
    live = close_and_resume(live, folder.text);
    await_floor(live);
    assert_memory_not_equal(first->rooms, live->run->level->rooms,
                            level_tile_count(first) * sizeof *first->rooms);
    assert_true(live->run->game->campaign.unranked);
    assert_int_equal(live->run->game->campaign.depth, 1);
    live_run_abandon(live);
    assert_int_equal(count_lines(folder.text, live, "{\"type\":\"end\",\"outcome\":\"abandoned\""), 1);
    level_free(first);
    live_run_close(live);
    scratch_remove(folder.text);
}

TEST(a_folder_that_cannot_be_written_is_told_once_and_play_goes_on)
{
    LiveRun *live = start(TESTS_DIR "/data/rules.json/user");
    Events seen = {0};
    Error trouble;
    assert_true(live_run_has_trouble(live, &trouble));
    assert_contains(trouble.message, "rules.json/user/runs");
    assert_true(live_run_submit(live, (Command){.kind = COMMAND_END_TURN}, &seen, NULL));
    assert_false(live_run_has_trouble(live, &trouble));
    events_free(&seen);
    live_run_close(live);
}

TEST(a_run_that_is_open_cannot_be_continued_again)
{
    Path folder = scratch_folder();
    LiveRun *live = start(folder.text);
    for (int round = 0; round < 2; round++) {
        Error error;
        assert_null(live_run_resume(live->label.name, environment_in(folder.text), &error));
        assert_contains(error.message, "another window");
        live = close_and_resume(live, folder.text);
    }
    live_run_close(live);
    scratch_remove(folder.text);
}

/* As if the game were killed before the newer saves were written. */
TEST(a_save_that_lags_behind_its_log_takes_nothing_back)
{
    for (int plays_to_the_end = 0; plays_to_the_end < 2; plays_to_the_end++) {
        Path folder = scratch_folder();
        LiveRun *live = start(folder.text);
        save_writer_wait(live->saves);
        RunLabel label = live->label;
        Path path = user_file_path(folder.text, "saves", label.name, ".json");
        char *stale = file_read_text(path.text, NULL);
        live_run_regenerate(live);
        await_floor(live);
        Autoplayer *player = autoplayer_new();
        View view = {0};
        Events seen = {0};
        for (int i = 0; i < 40 && live->run->game->outcome == OUTCOME_PLAYING; i++) {
            view_update(&view, live->run->game);
            REQUIRE(live_run_submit(live, autoplayer_choose(player, &view), &seen, NULL));
        }
        uint64_t hash = snapshot_hash(live->run->game);
        if (plays_to_the_end)
            live_run_abandon(live);
        live_run_close(live);
        REQUIRE(stale && file_write(path.text, stale, strlen(stale), NULL));
        Error error;
        live = live_run_resume(label.name, environment_in(folder.text), &error);
        if (plays_to_the_end)
            assert_true(!live && !file_exists(path.text));
        else
            assert_true(live && snapshot_hash(live->run->game) == hash);
        live_run_close(live);
        free(stale);
        events_free(&seen);
        view_free(&view);
        autoplayer_free(player);
        scratch_remove(folder.text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_campaign_is_the_same_across_save_and_continue),
        cmocka_unit_test(regenerating_gives_another_floor_and_unranks_the_run),
        cmocka_unit_test(a_folder_that_cannot_be_written_is_told_once_and_play_goes_on),
        cmocka_unit_test(a_run_that_is_open_cannot_be_continued_again),
        cmocka_unit_test(a_save_that_lags_behind_its_log_takes_nothing_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
