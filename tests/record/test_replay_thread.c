#include "support/check.h"

#include "base/memory.h"
#include "bot/bot.h"
#include "record/live_run.h"
#include "record/playback.h"
#include "record/snapshot.h"
#include "record/user_files.h"
#include "record/verify.h"

#include <signal.h>
#include <string.h>
#include <sys/resource.h>

#define REMARK "=T\xc3\xbcr <b>\"\xe6\x97\xa5\"</b>\nzu"
enum { COMMANDS = 330, UNDO_EVERY = 7, REGENERATE_AT = 20, RESUME_EVERY = 90, REMARK_AT = 50 };

typedef struct {
    Path folder, log;
    uint64_t last_hash;
    int undos;
} Played;

static RunEnvironment environment_in(const char *folder)
{
    return (RunEnvironment){{shipped_data().shipped, TESTS_DIR "/data"}, folder, {NULL, NULL}};
}

static LiveRun *awaited(LiveRun *live)
{
    REQUIRE(live);
    while (live_run_poll(live).status == FLOOR_COMING)
        pause_briefly();
    REQUIRE(live->run->game);
    return live;
}

static LiveRun *start(const char *folder)
{
    RunOptions options = {7, MODE_CAMPAIGN, DIFFICULTY_EASY, .recipe = TESTS_DIR "/recipes/quick.json"};
    return awaited(live_run_start(&options, environment_in(folder), NULL));
}

static void play_one(LiveRun *live, Bot *bot)
{
    View view = {0};
    Events seen = {0};
    view_update(&view, live->run->game);
    if (view.outcome == OUTCOME_DESCENDING)
        live_run_descend(live, &(DescentChoice){1, {2, 1}});
    else
        REQUIRE(live_run_submit(live, bot_choose(bot, &view), &seen, NULL));
    awaited(live);
    view_free(&view);
    events_free(&seen);
}

/* As a person would: with undo, a regeneration, a remark, and saving and continuing. */
static Played play_as_a_person(void)
{
    Played played = {.folder = scratch_folder()};
    LiveRun *live = start(played.folder.text);
    RunLabel label = live->label;
    Bot *bot = bot_new(bot_style(PERSONA_TACTICIAN), 1);
    Events seen = {0};
    for (int i = 1; i <= COMMANDS && !live->is_over; i++) {
        play_one(live, bot);
        if (i % UNDO_EVERY == 0)
            played.undos += live_run_submit(live, (Command){.kind = COMMAND_UNDO}, &seen, NULL);
        if (i == REMARK_AT)
            live_run_note(live, (Point){3, 4}, REMARK, &(Text){0});
        if (i == REGENERATE_AT)
            live_run_regenerate(live);
        if (i % RESUME_EVERY == 0) {
            live_run_close(live);
            live = live_run_resume(label.name, environment_in(played.folder.text), NULL);
        }
        awaited(live);
    }
    assert_true(played.undos > 5 && live->run->arrival.depth > 1);
    played.last_hash = snapshot_hash(live->run->game);
    played.log = user_file_path(played.folder.text, "runs", label.name, ".jsonl");
    live_run_abandon(live);
    live_run_rate(live, (Rating){3, 1, true});
    live_run_close(live);
    events_free(&seen);
    bot_free(bot);
    return played;
}

static int set_up(void **state)
{
    Played played = play_as_a_person();
    *state = memory_clone(&played, 1, sizeof played);
    return 0;
}

static int tear_down(void **state)
{
    scratch_remove(((Played *)*state)->folder.text);
    free(*state);
    return 0;
}

static Recording *load(const char *path)
{
    Error error;
    Recording *recording = recording_load(path, &error);
    REQUIRE_OK(recording, error);
    return recording;
}

TEST(a_persons_run_verifies_and_ends_with_its_end_line)
{
    const Played *played = *state;
    Verdict verdict;
    Error error;
    REQUIRE_OK(verify_log(played->log.text, &verdict, &error), error);
    assert_true(verdict.floors >= 3 && verdict.commands > COMMANDS && !verdict.has_warning);
    char *text = file_read_text(played->log.text, NULL);
    assert_contains(text, "\"blind\":true}\n{\"type\":\"end\"");
    assert_null(strstr(strstr(text, "{\"type\":\"end\"") + 1, "{"));
    free(text);
}

static int line_of(const char *text, const char *place)
{
    int line = 1;
    for (; text < place; text++)
        line += *text == '\n';
    return line;
}

TEST(a_changed_line_is_caught_at_once_or_at_what_follows_from_it)
{
    static const struct {
        const char *before;
        int lines_later;
    } changes[] = {{"\"kind\":\"move\",\"hero\":", 1},
                   {"\"amount\":", 0},
                   {"\"hash\":\"", 0},
                   {"\"perks\":[", 1},
                   {"\"descend\",\"path\":", 1}};
    const Played *played = *state;
    Path path = path_join(played->folder.text, "changed.jsonl");
    for (int i = 0; i < COUNT_OF(changes); i++) {
        char *text = file_read_text(played->log.text, NULL);
        char *digit = strstr(strchr(text, '\n'), changes[i].before);
        REQUIRE(digit);
        digit += strlen(changes[i].before);
        *digit = *digit == '1' ? '2' : '1';
        REQUIRE(file_write(path.text, text, strlen(text), NULL));
        Verdict verdict;
        Error error;
        char expected[2][32];
        assert_false(verify_log(path.text, &verdict, &error));
        text_print(expected[0], sizeof expected[0], "line %d:", line_of(text, digit));
        text_print(expected[1], sizeof expected[1],
                   "line %d:", line_of(text, digit) + changes[i].lines_later);
        assert_true(strstr(error.message, expected[0]) || strstr(error.message, expected[1]));
        free(text);
    }
}

TEST(a_log_cut_anywhere_is_read_up_to_its_last_whole_line)
{
    enum { EVERY_BYTE_OF = 90, CUTS = 8 };
    const Played *played = *state;
    char *text = file_read_text(played->log.text, NULL);
    size_t first = (size_t)(strstr(text, "{\"type\":\"command\"") - text);
    Path path = path_join(played->folder.text, "cut.jsonl");
    for (size_t i = 0; i < EVERY_BYTE_OF + CUTS; i++) {
        size_t length =
            first + (i < EVERY_BYTE_OF ? i : (strlen(text) - first) * (i - EVERY_BYTE_OF + 1) / (CUTS + 1));
        REQUIRE(file_write(path.text, text, length, NULL));
        Verdict verdict;
        Error error;
        REQUIRE_OK(verify_log(path.text, &verdict, &error), error);
        Recording *recording = load(path.text);
        assert_true(verdict.has_warning == (text[length - 1] != '\n') &&
                    recording->has_warning == verdict.has_warning);
        Playback playback = playback_new(recording);
        playback_seek(&playback, recording->step_count);
        playback_free(&playback);
        recording_free(recording);
    }
    REQUIRE(file_write(path.text, text, 100, NULL));
    Error error;
    assert_null(recording_load(path.text, &error));
    assert_contains(error.message, "no whole line");
    free(text);
}

TEST(seeking_either_way_gives_the_state_that_watching_does)
{
    const Played *played = *state;
    Recording *recording = load(played->log.text);
    Playback playback = playback_new(recording);
    uint64_t *hashes = memory_new(recording->step_count, sizeof *hashes);
    Events events = {0};
    for (int step = 0; step < recording->step_count; step++) {
        if (step > 0)
            playback_advance(&playback, &events);
        assert_true(playback.is_exact);
        hashes[step] = snapshot_hash(playback.run->game);
    }
    assert_int_equal(hashes[recording->step_count - 1], played->last_hash);
    for (int step = playback.step; step >= 0; step = playback_find(&playback, LANDMARK_TURN, -1)) {
        playback_seek(&playback, step);
        assert_int_equal(snapshot_hash(playback.run->game), hashes[step]);
    }
    assert_int_equal(playback_find(&playback, LANDMARK_REMARK, 1), recording->remarks[0].step);
    assert_string_equal(recording->remarks[0].text, REMARK);
    free(hashes);
    events_free(&events);
    playback_free(&playback);
    recording_free(recording);
}

/* Other traits and patrols stand for a later game in which monsters behave otherwise. */
TEST(a_replay_stays_true_when_the_rules_no_longer_agree)
{
    const Played *played = *state;
    Recording *recordings[] = {load(played->log.text), load(played->log.text)};
    recordings[1]->rules.patrol_steps = recordings[1]->rules.discovery_heals = 0;
    for (int i = 0; i < recordings[1]->rules.species_count; i++)
        recordings[1]->rules.species[i].flees_for += 3;
    recordings[1]->rules.trap_damage += 2;
    Playback playbacks[] = {playback_new(recordings[0]), playback_new(recordings[1])};
    Events events = {0};
    int inexact = 0;
    for (int step = 1; step < recordings[0]->step_count; step++) {
        playback_advance(&playbacks[0], &events);
        playback_advance(&playbacks[1], &events);
        inexact += !playbacks[1].is_exact;
        const Game *games[] = {playbacks[0].run->game, playbacks[1].run->game};
        assert_true(games[0]->turn == games[1]->turn && games[0]->outcome == games[1]->outcome);
        for (int id = 0; id < games[0]->unit_count; id++)
            assert_true(games[0]->units[id].health == games[1]->units[id].health &&
                        point_equal(games[0]->units[id].at, games[1]->units[id].at));
        for (int i = 0; i < games[0]->pickup_count; i++)
            assert_int_equal(games[0]->pickups[i].present, games[1]->pickups[i].present);
    }
    assert_true(inexact > COMMANDS / 3);
    events_free(&events);
    for (int i = 0; i < 2; i++) {
        playback_free(&playbacks[i]);
        recording_free(recordings[i]);
    }
}

TEST(a_run_that_is_taken_over_has_a_log_of_its_own_that_verifies)
{
    const Played *played = *state;
    Recording *recording = load(played->log.text);
    Playback playback = playback_new(recording);
    playback_seek(&playback, REGENERATE_AT / 2);
    LiveRun *live = awaited(
        live_run_take_over(playback_fork(&playback, NULL), environment_in(played->folder.text), NULL));
    assert_true(live->run->game->campaign.unranked &&
                point_equal(live->run->game->units[0].at, playback.run->game->units[0].at));
    playback_free(&playback);
    recording_free(recording);
    Bot *bot = bot_new(bot_style(PERSONA_TACTICIAN), 2);
    for (int i = 0; i < 30; i++)
        play_one(live, bot);
    Path log = user_file_path(played->folder.text, "runs", live->label.name, ".jsonl");
    live_run_close(live);
    bot_free(bot);
    Verdict verdict;
    Error error;
    REQUIRE_OK(verify_log(log.text, &verdict, &error), error);
    assert_int_equal(verdict.commands, 30);
}

TEST(a_full_disk_is_told_once_and_play_goes_on)
{
    Path folder = scratch_folder();
    LiveRun *live = start(folder.text);
    Bot *bot = bot_new(bot_style(PERSONA_TACTICIAN), 1);
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, usual.rlim_max});
    int told = 0;
    Error trouble;
    for (int i = 0; i < 40; i++) {
        play_one(live, bot);
        told += live_run_has_trouble(live, &trouble);
    }
    setrlimit(RLIMIT_FSIZE, &usual);
    assert_true(told == 1 && live->run->game->turn > 2);
    Run *saved = save_read(folder.text, &live->label, NULL);
    assert_non_null(saved);
    run_free(saved);
    live_run_close(live);
    bot_free(bot);
    scratch_remove(folder.text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_persons_run_verifies_and_ends_with_its_end_line),
        cmocka_unit_test(a_changed_line_is_caught_at_once_or_at_what_follows_from_it),
        cmocka_unit_test(a_log_cut_anywhere_is_read_up_to_its_last_whole_line),
        cmocka_unit_test(seeking_either_way_gives_the_state_that_watching_does),
        cmocka_unit_test(a_replay_stays_true_when_the_rules_no_longer_agree),
        cmocka_unit_test(a_run_that_is_taken_over_has_a_log_of_its_own_that_verifies),
        cmocka_unit_test(a_full_disk_is_told_once_and_play_goes_on),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
