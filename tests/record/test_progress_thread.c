/* Deeds, ranks and the codex, and how they reach progress.json. */
#include "support/check.h"

#include "base/memory.h"
#include "game/scene.h"
#include "record/history.h"
#include "record/live_run.h"
#include "record/user_files.h"

#include <stdio.h>
#include <string.h>

#define A MONSTER_A
#define B MONSTER_B

static DeedTally tally;

static void submit(Trial *trial, Command command)
{
    REQUIRE_OK(trial_submit(trial, command), trial->error);
    deed_tally_note(&tally, trial->game, &trial->events);
}

static Trial *begin(const char *drawing, const char *types)
{
    Trial *trial = scene_stage(drawing, types, TYPE_ROCK);
    Event event = {EVENT_FIGHT_BEGINS, .amount = (int)strlen(types)};
    deed_tally_note(&tally, trial->game, &(Events){&event, 1, 1});
    return trial;
}

static Command attack(const Trial *trial, int hero, int monster, TypeSet call)
{
    Command command = command_move(hero, trial->game->units[monster].at);
    command.call = call;
    return command;
}

static void win_fight(Trial *trial)
{
    for (int id = A; id < trial->game->unit_count; id++)
        trial->game->units[id].health = 0;
    trial_refresh(trial);
    submit(trial, (Command){.kind = COMMAND_END_TURN});
    trial_free(trial);
}

TEST(plunges_count_unless_the_party_was_given_relics)
{
    for (int is_given = 0; is_given < 2; is_given++) {
        tally = (DeedTally){.monsters = 0};
        Trial *trial = begin("1 r C .\n2 3 . .\n. . . g\n", "we");
        trial->game->campaign.build.draft.given = (uint64_t)is_given;
        submit(trial, attack(trial, HERO, A, 0));
        assert_int_equal(tally.reached[MEASURE_PLUNGES], !is_given);
        assert_int_equal(tally.reached[MEASURE_BURNT_MONSTERS], 0);
        trial_free(trial);
    }
}

TEST(calls_count_within_one_fight_and_a_wrong_one_once_it_is_won)
{
    tally = (DeedTally){.monsters = 0};
    for (int fight = 0; fight < 2; fight++) {
        Trial *trial = begin(IN_A_GROUP, "ews");
        submit(trial, attack(trial, HERO, A, type_set_of(trial->game->units[A].type)));
        submit(trial, attack(trial, SECOND, B, type_set_of(trial->game->units[MONSTER_C].type)));
        assert_int_equal(tally.reached[MEASURE_WRONG_CALLS_IN_WON_FIGHT], fight);
        win_fight(trial);
        assert_true(tally.reached[MEASURE_RIGHT_CALLS_IN_FIGHT] == 1 &&
                    tally.reached[MEASURE_WRONG_CALLS_IN_WON_FIGHT] == 1);
    }
    assert_int_equal(tally.reached[MEASURE_MONSTERS_IN_FLAWLESS_FIGHT], 0);
    win_fight(begin(IN_A_GROUP, "ews"));
    assert_int_equal(tally.reached[MEASURE_MONSTERS_IN_FLAWLESS_FIGHT], 3);
}

TEST(a_monster_is_burnt_by_its_last_flame_by_a_blow_while_alight_or_by_a_fire_that_ends_the_fight)
{
    static const Scene deaths[] = {
        {"last flame", IN_THE_OPEN, "we", .steps = {SET_HEALTH(A, 1), SET_STATUS(A, "burning"), END_TURN}},
        {"blow", IN_THE_OPEN, "we", .steps = {SET_HEALTH(A, 1), SET_STATUS(A, "burning"), ATTACK(A)}},
        {"pushed in", "1 r F .\n2 3 . g\n", "we", .steps = {FELL(B), SET_HEALTH(A, 1), ABILITY(A)}},
    };
    tally = (DeedTally){.monsters = 0};
    for (int i = 0; i < COUNT_OF(deaths); i++) {
        Trial *trial = begin(deaths[i].drawing, deaths[i].types);
        REQUIRE(scene_play(trial, &deaths[i], false));
        deed_tally_note(&tally, trial->game, &trial->events);
        assert_int_equal(tally.reached[MEASURE_BURNT_MONSTERS], i + 1);
        trial_free(trial);
    }
}

TEST(a_freed_captive_is_a_rescue)
{
    tally = (DeedTally){.monsters = 0};
    Trial *trial = begin("1 H . .\n2 3 . .\n. . r g\n", "we");
    for (int turn = 0; turn < 10 && game_in_fight(trial->game); turn++) {
        assert_int_equal(tally.reached[MEASURE_RESCUES], 0);
        trial->game->fight.turns_left = AIM_TURNS;
        trial_end_turn(trial);
        submit(trial, command_move(HERO, (Point){1, 1}));
    }
    assert_int_equal(tally.reached[MEASURE_RESCUES], 1);
    trial_free(trial);
}

/* The open rank after the last floor of such a run is won. */
static int rank_after(PlayerProgress *progress, Difficulty difficulty, int rank, bool is_whole)
{
    Trial *trial = scene_stage(IN_THE_OPEN, "we", TYPE_ROCK);
    Game *game = trial->game;
    game->outcome = OUTCOME_WON;
    game->campaign.difficulty = difficulty;
    game->campaign.build.draft.rank = rank;
    game->campaign.depth = game->rules->floors - !is_whole;
    tally = (DeedTally){.monsters = 0};
    deed_tally_note(&tally, game, &(Events){0});
    Deeds deeds;
    REQUIRE(deeds_load(shipped_data(), &deeds, NULL));
    progress_note_deeds(progress, &deeds, &tally, &game->campaign);
    int open = progress_open_rank(progress, game->rules);
    trial_free(trial);
    return open;
}

TEST(a_win_on_hard_opens_the_first_rank_and_each_rank_the_next)
{
    static PlayerProgress progress;
    Rules rules = arena_rules();
    assert_int_equal(rank_after(&progress, DIFFICULTY_HARD, 0, false), 0);
    assert_true(progress_has_deed(&progress, "depth") && !progress_has_deed(&progress, "win"));
    assert_int_equal(rank_after(&progress, DIFFICULTY_NORMAL, 0, true), 0);
    assert_true(progress_has_deed(&progress, "win"));
    assert_int_equal(rank_after(&progress, DIFFICULTY_HARD, 0, true), 1);
    assert_int_equal(rank_after(&progress, DIFFICULTY_HARD, 3, true), 4);
    assert_int_equal(rank_after(&progress, DIFFICULTY_HARD, 1, true), 4);
    assert_int_equal(rank_after(&progress, DIFFICULTY_HARD, rules.rank_count, true), rules.rank_count);
    for (int i = 0; i < rules.relic_count; i++) {
        const char *deed = rules.relics[i].deed;
        assert_int_equal(progress_locked_relics(&progress, &rules) >> i & 1U,
                         deed[0] && strcmp(deed, "win") != 0 && strcmp(deed, "depth") != 0);
    }
}

static void write_file(const char *folder, const char *name, const char *content)
{
    Path path = path_join(folder, name);
    REQUIRE(file_write(path.text, content, strlen(content), NULL));
}

static PlayerProgress stored;

static const PlayerProgress *on_disk(const char *folder)
{
    Error error;
    REQUIRE_OK(progress_load(folder, &stored, &error), error);
    return &stored;
}

TEST(the_bestiary_of_the_first_release_is_taken_over_once)
{
    Path folder = scratch_folder();
    char *old = file_read_text(TESTS_DIR "/kept/0.1.0/bestiary.json", NULL);
    write_file(folder.text, "bestiary.json", old);
    static PlayerProgress news;
    Bestiary before = on_disk(folder.text)->bestiary;
    REQUIRE(before.count > 0);
    for (int window = 1; window <= 2; window++) {
        news = (PlayerProgress){.bestiary = {{before.entries[0]}, 1}, .deeds = {{"plunge"}, 1}};
        news.bestiary.entries[0].slain = 1;
        news.deeds.ids[0][0] = (char)('a' + window);
        REQUIRE(progress_merge_and_save(folder.text, &news, NULL, NULL));
        assert_int_equal(on_disk(folder.text)->bestiary.entries[0].slain, before.entries[0].slain + window);
        assert_true(stored.bestiary.count == before.count && stored.deeds.count == window);
    }
    free(old);
    scratch_remove(folder.text);
}

/* On a small level, with the data of the user folder laid over the shipped. */
static LiveRun *start(const char *folder, RunOptions options)
{
    Level *level = fixture_level(". . . . . O\n+ - - - - -\n. . . . . .\n. . . . . .\n. . . . . r\n");
    options.first_floor = level;
    options.recipe = "vaults";
    Error error;
    LiveRun *live = live_run_start(
        &options, (RunEnvironment){{shipped_data().shipped, folder}, folder, {NULL, NULL}}, &error);
    REQUIRE_OK(live, error);
    level_free(level);
    return live;
}

#define DEEDS(rows) "{\"format\":\"evodelve-deeds\",\"version\":1,\"deeds\":[" rows "]}"
#define ARRIVAL "{\"id\":\"here\",\"name\":\"Here\",\"about\":\"Arrive.\",\"measure\":\"depth\",\"amount\":1}"

TEST(a_deed_is_on_the_disk_at_once_and_is_announced_once_ever)
{
    Path folder = scratch_folder();
    write_file(folder.text, "deeds.json", DEEDS(ARRIVAL));
    for (int run = 0; run < 2; run++) {
        LiveRun *live = start(folder.text, (RunOptions){.seed = 1});
        assert_true(progress_has_deed(on_disk(folder.text), "here"));
        assert_true(progress_has_met(&stored, MET_CLASSES, live->run->rules.party_classes[0].id));
        assert_int_equal(live_run_take_new_deed(live) != NULL, run == 0);
        assert_null(live_run_take_new_deed(live));
        const Deed *done[MOST_DEEDS];
        assert_int_equal(live_run_deeds(live, done), 1);
        live_run_close(live);
    }
    scratch_remove(folder.text);
}

TEST(trials_and_runs_with_given_relics_earn_nothing)
{
    Path folder = scratch_folder();
    write_file(folder.text, "deeds.json", DEEDS(ARRIVAL));
    const RunOptions runs[] = {{.design = true}, {.draft.given = 1}, {.mode = MODE_CLASSIC}};
    for (int i = 0; i < COUNT_OF(runs); i++) {
        LiveRun *live = start(folder.text, runs[i]);
        assert_null(live_run_take_new_deed(live));
        live_run_close(live);
        assert_int_equal(on_disk(folder.text)->deeds.count, 0);
    }
    scratch_remove(folder.text);
}

TEST(damaged_progress_is_kept_aside_and_the_run_goes_on)
{
    Path folder = scratch_folder();
    write_file(folder.text, "deeds.json", DEEDS(ARRIVAL));
    write_file(folder.text, "progress.json", "{\"format\":");
    LiveRun *live = start(folder.text, (RunOptions){.seed = 1});
    Error trouble;
    assert_true(live_run_has_trouble(live, &trouble));
    assert_contains(trouble.message, "progress.json.damaged");
    Path aside = path_join(folder.text, "progress.json.damaged");
    assert_true(file_exists(aside.text) && progress_has_deed(on_disk(folder.text), "here"));
    live_run_close(live);
    scratch_remove(folder.text);
}

TEST(a_continued_run_keeps_its_tally_and_its_rank_is_applied_once)
{
    Path folder = scratch_folder();
    Rules rules;
    REQUIRE(rules_load(shipped_data(), &rules, NULL));
    LiveRun *live = start(
        folder.text, (RunOptions){.difficulty = DIFFICULTY_HARD, .draft = {{2}, .rank = rules.rank_count}});
    rules_apply_rank(&rules, rules.rank_count);
    live->label.deeds.reached[MEASURE_BURNT_MONSTERS] = 2;
    for (int again = 0; again < 2; again++) {
        RunLabel label = live->label;
        RunEnvironment environment = live->environment;
        live_run_close(live);
        live = live_run_resume(label.name, environment, NULL);
        REQUIRE(live);
        assert_memory_equal(&live->run->rules.warbands, &rules.warbands, sizeof rules.warbands);
        assert_int_equal(live->label.deeds.reached[MEASURE_BURNT_MONSTERS], 2);
    }
    RunOptions options = live_run_options(live);
    LiveRun *anew = start(folder.text, options);
    assert_memory_equal(&anew->run->rules.warbands, &rules.warbands, sizeof rules.warbands);
    live_run_close(anew);
    live_run_abandon(live);
    live_run_close(live);
    History history;
    history_load(folder.text, &history);
    assert_true(history.count == 1 && history.runs[0].rank == rules.rank_count);
    assert_string_equal(history.runs[0].classes[TYPE_ROCK], rules.party_classes[1].id);
    assert_string_equal(history.runs[0].classes[TYPE_SPOCK],
                        rules.party_classes[rules_usual_class(&rules, TYPE_SPOCK) - 1].id);
    scratch_remove(folder.text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(plunges_count_unless_the_party_was_given_relics),
        cmocka_unit_test(calls_count_within_one_fight_and_a_wrong_one_once_it_is_won),
        cmocka_unit_test(
            a_monster_is_burnt_by_its_last_flame_by_a_blow_while_alight_or_by_a_fire_that_ends_the_fight),
        cmocka_unit_test(a_freed_captive_is_a_rescue),
        cmocka_unit_test(a_win_on_hard_opens_the_first_rank_and_each_rank_the_next),
        cmocka_unit_test(the_bestiary_of_the_first_release_is_taken_over_once),
        cmocka_unit_test(a_deed_is_on_the_disk_at_once_and_is_announced_once_ever),
        cmocka_unit_test(trials_and_runs_with_given_relics_earn_nothing),
        cmocka_unit_test(damaged_progress_is_kept_aside_and_the_run_goes_on),
        cmocka_unit_test(a_continued_run_keeps_its_tally_and_its_rank_is_applied_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
