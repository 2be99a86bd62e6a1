/* A person's run against warbands, with its log and its save. */
#include "support/check.h"

#include "bot/bot.h"
#include "director/band_play.h"
#include "record/live_run.h"
#include "record/snapshot.h"
#include "record/user_files.h"
#include "record/verify.h"

#include <stdlib.h>

enum { COMMANDS = 400, KILL_EVERY = 17 };

static LiveRun *awaited(LiveRun *live)
{
    REQUIRE(live);
    while (live_run_poll(live).status == FLOOR_COMING)
        pause_briefly();
    REQUIRE(live->run->game);
    return live;
}

/* As if the game were killed while `old_save` was still the last on the disk. */
static LiveRun *kill_and_continue(LiveRun *live, RunEnvironment environment, const char *old_save)
{
    RunLabel label = live->label;
    uint64_t hash = snapshot_hash(live->run->game);
    live_run_close(live);
    REQUIRE(save_write_text(environment.user_folder, &label, old_save, NULL));
    live = awaited(live_run_resume(label.name, environment, NULL));
    assert_true(snapshot_hash(live->run->game) == hash);
    return live;
}

static char *save_of(LiveRun **live, RunEnvironment environment)
{
    RunLabel label = (*live)->label;
    live_run_close(*live);
    Path path = user_file_path(environment.user_folder, "saves", label.name, ".json");
    char *text = file_read_text(path.text, NULL);
    *live = awaited(live_run_resume(label.name, environment, NULL));
    return text;
}

TEST(a_kill_in_mid_fight_takes_nothing_back_and_the_log_verifies)
{
    Path folder = scratch_folder();
    RunEnvironment environment = {shipped_data(), folder.text, {NULL, NULL}};
    RunOptions options = {3, MODE_CAMPAIGN, DIFFICULTY_EASY, .recipe = "vaults"};
    LiveRun *live = awaited(live_run_start(&options, environment, NULL));
    char *old_save = save_of(&live, environment);
    Bot *bot = bot_new(bot_style(PERSONA_TACTICIAN), 1);
    Random random = random_split(1, "play", 0);
    View view = {0};
    Events seen = {0};
    int kills = 0;
    for (int i = 1; i <= COMMANDS && live->run->game->outcome == OUTCOME_PLAYING; i++) {
        if (i % KILL_EVERY == 0 && game_in_fight(live->run->game)) {
            live = kill_and_continue(live, environment, old_save);
            free(old_save);
            old_save = save_of(&live, environment);
            kills++;
        }
        view_update(&view, live->run->game);
        Command command = i % 7 == 0   ? (Command){.kind = COMMAND_UNDO}
                          : i % 3 == 0 ? band_random_command(&view, &random)
                                       : bot_choose(bot, &view);
        live_run_submit(live, command, &seen, NULL);
    }
    assert_true(kills >= 3);
    Path log = user_file_path(folder.text, "runs", live->label.name, ".jsonl");
    live_run_close(live);
    Verdict verdict;
    Error error;
    REQUIRE_OK(verify_log(log.text, &verdict, &error), error);
    char *text = file_read_text(log.text, NULL);
    assert_contains(text, "\"kind\":\"fight_begins\",\"seen\":true,\"monsters\":");
    assert_contains(text, "\"kind\":\"fight_ends\"");
    free(text);
    free(old_save);
    events_free(&seen);
    view_free(&view);
    bot_free(bot);
    scratch_remove(folder.text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_kill_in_mid_fight_takes_nothing_back_and_the_log_verifies),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
