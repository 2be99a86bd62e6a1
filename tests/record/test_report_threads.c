/* Reports, against logs written by hand and against the game's own count of a run. */
#include "support/check.h"

#include "base/memory.h"
#include "game/autoplayer.h"
#include "game/game.h"
#include "record/live_run.h"
#include "record/report/map_list.h"
#include "record/report/plain_text.h"
#include "record/user_files.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

/* The logs below have ' for ". Units 0 to 2 are heroes, 3 is an ogre and 4 an imp. */
#define HEAD(player)                                                                                         \
    "{'type':'run','format':'evodelve-run','version':1,'seed':'18446744073709551615','build':'9.1',"         \
    "'player':'" player "','mode':'campaign','difficulty':'hard','novel':[{}],"                              \
    "'rules':{'monsters':{'species':[{'id':'imp','name':'Imp'},{'id':'ogre','name':'Ogre'}]}}}\n"
#define LEVEL(recipe)                                                                                        \
    "{'format':'evodelve-level','version':1,'width':4,'height':3,'party_size':3,'start_room':1,"             \
    "'goal_room':2,'rooms':[[1,1,2,2],[1,1,2,2],[1,1,2,2]],'doors':[[0,0,0,0],[0,0,0,0],[0,0,0,0]],"         \
    "'content':[[0,0,0,2],[0,0,0,1],[0,0,0,1]],'open_borders':[[1,2]],"                                      \
    "'entities':[{'id':1,'kind':'monster'},{'id':2,'kind':'orb'}],'origin':{'recipe':'" recipe "'}}"
#define OPENING(type, depth, regenerations, recipe, turn, x)                                                 \
    "{'type':'" type "','depth':" #depth ",'regenerations':" #regenerations ",'arrival':{'depth':9},"        \
    "'level':" LEVEL(recipe) ",'state':{'campaign':{'lives':5},'turn':" #turn ",'units':["                   \
                             "{'health':9,'at':[" #x ",0]},{'health':9,'at':[0,1]},{'health':9,'at':[0,2]}," \
                             "{'health':9,'species':1},{'health':9}]}}\n"
#define FLOOR(depth, recipe) OPENING("floor", depth, 0, recipe, 1, 0)
#define COMMAND(kind) "{'type':'command','kind':'" kind "'}\n"
#define EVENT(kind, fields) "{'type':'event','kind':'" kind "','seen':true," fields "}\n"
#define WALK(x, steps) COMMAND("move") EVENT("move", "'unit':0,'at':[" #x ",0],'steps':[" steps "]")
#define TURN(number) COMMAND("end_turn") EVENT("turn", "'amount':" #number)
#define DEATH(unit, killer) EVENT("death", "'unit':" #unit ",'other':" #killer ",'at':[2,1]")
#define ORB EVENT("orb", "'unit':0")
#define END(outcome, ranked) "{'type':'end','outcome':'" outcome "','ranked':" #ranked "}\n"
#define NOTE(depth, rest) "{'type':'note','depth':" #depth ",'turn':2,'at':[1,1]," rest "}\n"
#define RATING(depth, fun, difficulty, blind)                                                                \
    "{'type':'rating','depth':" #depth ",'fun':" #fun ",'difficulty':" #difficulty ",'blind':" #blind "}\n"

#define LOG(...) ((const char *const[]){__VA_ARGS__, NULL})

static const char *const FULL_RUN[] = {
    HEAD("human"),
    FLOOR(1, "halls"),
    WALK(0, "'e','e'"),
    EVENT("strike", "'unit':0,'other':4,'amount':50"),
    EVENT("counter", "'unit':4,'other':0,'amount':3"),
    DEATH(4, 0),
    EVENT("spores", "'unit':0,'other':4,'amount':1"),
    TURN(2),
    EVENT("move", "'unit':3,'at':[3,1],'steps':['w']"),
    EVENT("strike", "'unit':3,'other':1,'amount':9"),
    DEATH(1, 3),
    "{'type':'weather','kind':'death','unit':1}\n",
    EVENT("dance", "'unit':1"),
    NOTE(1, "'text':'=1+1, <b>\\'so\\'</b>\\n\xe9\x9b\xa3','picture':'QUJD+/=='"),
    ORB,
    RATING(1, 3, 1, true),
    COMMAND("descend"),
    FLOOR(2, "pits"),
    " { 'at' : [ 2, 1 ], 'Type' : 'EVENT', 'amount' : 4, 'unit' : 2, 'kind' : 'trap' }\r\n",
    DEATH(2, -1),
    "{'type':'event','kind':'defeat'}\n",
    RATING(2, 1, 3, false),
    END("lost", true),
    NULL,
};

typedef struct {
    Path folder;
    int count;
    Report report;
} Desk;

static Path write_log(Desk *desk, const char *const *lines)
{
    Text text = {0};
    for (; *lines; lines++)
        text_append(&text, "%s", *lines);
    for (int i = 0; i < text.length; i++)
        if (text.chars[i] == '\'')
            text.chars[i] = '"';
    char name[32];
    text_print(name, sizeof name, "%03d.jsonl", desk->count++);
    Path path = path_join(desk->folder.text, name);
    assert_true(file_write(path.text, text.chars, (size_t)text.length, NULL));
    free(text.chars);
    return path;
}

/* Returns the first run. */
static const PlayedRun *read_all(Desk *desk, int threads)
{
    report_free(&desk->report);
    assert_true(report_add(&desk->report, desk->folder.text, NULL));
    report_read(&desk->report, threads, NULL);
    REQUIRE(desk->report.log_count > 0 && desk->report.logs[0].run);
    return desk->report.logs[0].run;
}

static void clear(Desk *desk)
{
    report_free(&desk->report);
    scratch_remove(desk->folder.text);
}

static void assert_page(const Desk *desk, const char *const *present, const char *const *absent)
{
    Text page = report_page(&desk->report, 2);
    for (; *present; present++)
        assert_contains(page.chars, *present);
    for (; *absent; absent++)
        assert_null(strstr(page.chars, *absent));
    assert_null(strstr(page.chars, desk->folder.text));
    free(page.chars);
}

TEST(the_sheet_has_a_row_for_each_floor)
{
    Desk desk = {.folder = scratch_folder()};
    write_log(&desk, FULL_RUN);
    assert_null(read_all(&desk, 1)->warning);
    Text sheet = report_sheet(&desk.report);
#define NO_FIGHTS ",0,0,0,0,0,0,0,0,0,0,0,,\r\n"
#define RUN "1,\"000.jsonl\",\"'18446744073709551615\",\"v9.1\",\"human\",\"campaign\",\"hard\",yes,no,lost,"
    assert_string_equal(strchr(sheet.chars, '\n') + 1,
                        RUN "1,0,\"halls\",,cleared,1,2,2,5,1,1,13,\"Ogre\",2,12,3,0,2,0,2,3,1,yes,1,"
                            "\"Turn 2: =1+1, <b>\"\"so\"\"</b>\n\xe9\x9b\xa3\"," NO_FIGHTS RUN
                            "2,0,\"pits\",,lost,1,1,0,5,1,0,4,\"Traps\",2,12,3,0,2,0,2,1,3,no,0,," NO_FIGHTS);
    free(sheet.chars);
    clear(&desk);
}

TEST(figures_keep_apart_bots_and_runs_that_are_unranked_or_undecided)
{
    Desk desk = {.folder = scratch_folder()};
    write_log(&desk, FULL_RUN);
    for (int i = 0; i < 3; i++)
        write_log(&desk, LOG(HEAD("human"), FLOOR(1, "halls"), TURN(6), ORB, END("won", true)));
    write_log(&desk, LOG(HEAD("human"), FLOOR(1, "halls")));
    write_log(&desk, LOG(HEAD("human"), FLOOR(1, "halls"), END("abandoned", true)));
    write_log(&desk, LOG(HEAD("human"), FLOOR(1, "pits"), ORB, END("won", false)));
    write_log(&desk, LOG(HEAD("zealot"), FLOOR(1, "halls"), DEATH(0, 4), END("stalled", true)));
    read_all(&desk, 3);
    Summary summary = summary_of(&desk.report);
    REQUIRE(summary.cohort_count == 3 && summary.recipe_count == 2 && summary.deepest == 2);
    assert_memory_equal(summary.cohorts[0].endings, ((int[]){3, 1, 1, 0, 1}), 5 * sizeof(int));
    assert_memory_equal(summary.cohorts[0].depths, ((DepthFigures[]){{6, 1}, {1, 1}}),
                        2 * sizeof(DepthFigures));
    assert_true(summary.cohorts[1].sample->is_unranked && summary.cohorts[2].endings[ENDING_STALLED] == 1);
    const RecipeFigures *halls = &summary.recipes[0];
    assert_true(halls->play[BY_HUMANS].cleared == 4 && halls->play[BY_HUMANS].cleared_turns == 20);
    assert_true(halls->play[BY_BOTS].floors == 1 && halls->level_count == 1);
    assert_true(halls->blind.fun[3] == 1 && halls->sighted.floors == 0);
    const DamageSource *worst = summary.damage_sources[BY_HUMANS];
    assert_string_equal(worst->name, "Ogre");
    assert_true(worst->deaths == 1 && worst->damage == 9 && worst->floors == 8);
    assert_string_equal(worst[1].name, "Traps");
    assert_string_equal(summary.damage_sources[BY_BOTS]->name, "Imp");
    summary_free(&summary);
    /* Wilson's interval for 3 of 4 is 0.301 to 0.954. */
    assert_page(&desk,
                LOG("<td>3</td><td>1</td><td><b>75%</b></td><td>30&ndash;95%</td>", "Bot results",
                    "<span class=tag>unranked", "2 lives lost in 7 plays, 1 of them by a bot",
                    "href=\"#note-1\""),
                LOG("nan", "Left out"));
    clear(&desk);
}

#define HURT(unit, other, amount, by)                                                                        \
    EVENT("hurt", "'unit':" #unit ",'other':" #other ",'amount':" #amount by)

TEST(fights_and_their_harms_are_counted)
{
    Desk desk = {.folder = scratch_folder()};
    write_log(&desk, FULL_RUN);
    read_all(&desk, 1);
    assert_page(&desk, LOG("Win rates"), LOG("Fights"));
    clear(&desk);
    desk = (Desk){.folder = scratch_folder()};
    write_log(&desk, LOG(HEAD("human"), FLOOR(1, "halls"), COMMAND("move"),
                         EVENT("fight_begins", "'monsters':2"), EVENT("call", "'unit':0,'other':3,'right':1"),
                         EVENT("call", "'unit':1,'other':4,'right':0"),
                         EVENT("call", "'unit':2,'other':4,'right':1"), HURT(0, 3, 1, ",'by':'parting'"),
                         HURT(3, 0, 50, ",'by':'crash'"), HURT(1, 0, 2, ",'by':'crash'"), DEATH(1, 0),
                         HURT(0, 4, 3, ",'by':'terrain'"), HURT(0, -1, 4, ""),
                         HURT(2, -1, 10, ",'by':'blast'"), DEATH(2, -1), EVENT("flee", "'unit':4"),
                         EVENT("fight_ends", "'turns':4"), EVENT("rise", "'unit':1,'at':[1,1]"),
                         EVENT("rise", "'unit':2,'at':[1,2]"), ORB, END("won", true)));
    const PlayedRun *run = read_all(&desk, 1);
    assert_int_equal(played_run_damage_source(run, 0)->damage, 3);
    Text sheet = report_sheet(&desk.report);
    assert_contains(sheet.chars, ",20,\"Crashes | Terrain\",");
    assert_contains(sheet.chars, ",1,1,4,2,1,2,1,13,2,1,0,,\r\n");
    free(sheet.chars);
    assert_page(&desk,
                LOG("<td>1</td><td>1.0</td><td>4.0</td><td>2</td><td>1</td><td>2</td><td>1</td><td>65%</"
                    "td><td>10%</td><td>5%</td>",
                    "Statuses"),
                LOG("Traps</b>"));
    clear(&desk);
}

TEST(an_undone_move_leaves_no_trace)
{
    Desk desk = {.folder = scratch_folder()};
    write_log(&desk, LOG(HEAD("human"), FLOOR(1, "halls"), WALK(0, "'e'"), WALK(1, "'s'"),
                         EVENT("trap", "'unit':0,'amount':4"), WALK(1, "'e'"), COMMAND("undo"),
                         COMMAND("undo"), WALK(1, "'w','w','w'")));
    assert_int_equal(read_all(&desk, 1)->floors[0].damage, 0);
    MapList map_list = map_list_of(&desk.report, 1);
    REQUIRE(map_list.map_count == 1);
    assert_memory_equal(map_list.maps[0].crossings, ((Crossings[12]){{2, 0}}), 12 * sizeof(Crossings));
    map_list_free(&map_list);
    clear(&desk);
}

TEST(a_resume_supersedes_what_followed_the_save_but_for_notes)
{
    Desk desk = {.folder = scratch_folder()};
    write_log(&desk, LOG(HEAD("human"), FLOOR(1, "halls"), WALK(0, "'e'"), TURN(2), WALK(1, "'e'"),
                         DEATH(1, 3), ORB, COMMAND("descend"), FLOOR(2, "pits"), NOTE(2, "'text':'kept'"),
                         OPENING("resume", 1, 0, "halls", 2, 1)));
    const PlayedRun *run = read_all(&desk, 1);
    assert_true(run->floor_count == 1 && !run->began_midway && run->ending == ENDING_UNFINISHED);
    assert_true(run->floors[0].step_count == 1 && run->floors[0].death_count == 0);
    assert_int_equal(run->floors[0].ending, ENDING_UNFINISHED);
    assert_page(&desk, LOG(">kept<"), LOG("href=\"#note-1\""));
    clear(&desk);
}

TEST(a_log_may_begin_midway_and_regenerate)
{
    Desk desk = {.folder = scratch_folder()};
    write_log(&desk,
              LOG(HEAD("human"), OPENING("resume", 3, 0, "halls", 7, 1), TURN(8), COMMAND("regenerate"),
                  OPENING("floor", 3, 1, "pits", 1, 0), ORB, RATING(3, 2, 2, false), END("won", false)));
    const PlayedRun *run = read_all(&desk, 1);
    REQUIRE(run->floor_count == 2 && run->began_midway && run->is_unranked);
    assert_true(run->floors[0].first_turn == 7 && run->floors[0].turns == 8 && run->floors[0].fun == 0);
    assert_true(run->floors[0].ending == ENDING_REGENERATED && run->floors[1].fun == 2);
    assert_page(&desk, LOG("begun midway", "regenerated at turn 8"), LOG("nan"));
    clear(&desk);
}

#define DEFEAT "{'type':'event','kind':'defeat'}\n"
#define TURN_LINE(depth, turn) "{'type':'turn','depth':" #depth ",'turn':" #turn "}\n"
#define WIN ORB END("won", true)

TEST(a_log_that_contradicts_itself_is_no_win)
{
    static const struct {
        const char *lines, *warning;
        Ending ending;
    } cases[] = {
        {DEFEAT END("lost", true) WALK(0, "'e'") WIN, "line 5: the log contradicts itself: it goes on after",
         ENDING_LOST},
        {WIN END("won", true), "ends twice", ENDING_UNFINISHED},
        {WIN TURN_LINE(1, 9), "goes on after its `end`", ENDING_UNFINISHED},
        {DEFEAT WIN, "won after the party's defeat", ENDING_LOST},
        {DEFEAT END("abandoned", true), "does not end as lost", ENDING_LOST},
        {DEFEAT WALK(0, "'e'") WIN, "goes on after the party's defeat", ENDING_LOST},
        {END("won", true), "the orb was not taken", ENDING_UNFINISHED},
        {END("lost", true), "was not defeated", ENDING_UNFINISHED},
        {TURN_LINE(1, 3) TURN_LINE(1, 2) WIN, "turns run backwards", ENDING_UNFINISHED},
        {TURN_LINE(1, 3) TURN_LINE(1, 3) WIN, "begins twice", ENDING_UNFINISHED},
        {TURN_LINE(2, 3) WIN, "another floor", ENDING_UNFINISHED},
        {ORB "{'type':'end','outcome':'won','depth':6}\n", "ends on another floor", ENDING_UNFINISHED},
        {ORB WALK(0, "'e'") WIN, "after the orb", ENDING_UNFINISHED},
        {COMMAND("descend") FLOOR(2, "pits") WIN, "without the orb", ENDING_UNFINISHED},
        {FLOOR(1, "halls") WIN, "has not been left", ENDING_UNFINISHED},
        {TURN_LINE(1, 3) DEFEAT OPENING("resume", 1, 0, "halls", 2, 0) TURN_LINE(1, 2) ORB TURN_LINE(1, 2)
             END("won", true),
         NULL, ENDING_WON},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Desk desk = {.folder = scratch_folder()};
        write_log(&desk, LOG(HEAD("human"), FLOOR(1, "halls"), cases[i].lines));
        const PlayedRun *run = read_all(&desk, 1);
        assert_int_equal(run->ending, cases[i].ending);
        assert_int_equal(run->warning != NULL, cases[i].warning != NULL);
        if (cases[i].warning) {
            assert_contains(run->warning, cases[i].warning);
            assert_page(&desk, LOG("contradicts itself"), LOG("<b>100%</b>"));
        }
        clear(&desk);
    }
}

TEST(a_log_cut_at_any_byte_is_read_to_its_last_whole_line)
{
    Desk desk = {.folder = scratch_folder()};
    Path path = write_log(&desk, FULL_RUN);
    char *text = file_read_text(path.text, NULL);
    REQUIRE(text);
    /* Without only its last line break, the log is still whole. */
    for (int length = (int)strlen(text) - 2; length >= 0; length--) {
        assert_int_equal(truncate(path.text, length), 0);
        text[length] = '\0';
        int deaths = 0;
        for (const char *at = text; (at = strstr(at, "\"death\",\"seen\"")) && strchr(at, '\n'); at++)
            deaths++;
        PlayedRun *run = played_run_read(path.text, NULL, NULL);
        assert_int_equal(run != NULL, strchr(text, '\n') != NULL);
        if (!run)
            continue;
        const char *tail = strrchr(text, '\n') + 1;
        assert_int_equal(run->warning == NULL, tail[strspn(tail, " ")] == '\0');
        assert_int_equal(run->ending, ENDING_UNFINISHED);
        for (int i = 0; i < run->floor_count; i++)
            deaths -= run->floors[i].death_count + run->floors[i].kills;
        assert_int_equal(deaths, 0);
        played_run_free(run);
    }
    free(text);
    clear(&desk);
}

TEST(damage_anywhere_is_survived)
{
    Desk desk = {.folder = scratch_folder()};
    Path path = write_log(&desk, FULL_RUN);
    char *text = file_read_text(path.text, NULL);
    REQUIRE(text);
    size_t length = strlen(text);
    static const char marks[] = "\"\\{}[],:-97\n\xff";
    int warnings = 0;
    for (size_t at = strcspn(text, "\n") + 1; at < length; at += 3) {
        char was = text[at];
        text[at] = marks[at % (sizeof marks - 1)];
        assert_true(remove(path.text) == 0 && file_write(path.text, text, length, NULL));
        text[at] = was;
        warnings += read_all(&desk, 1)->warning != NULL;
        assert_page(&desk, LOG("</html>"), LOG("\xff"));
    }
    assert_true(warnings > 100);
    free(text);
    clear(&desk);
}

TEST(text_stays_text)
{
    Desk desk = {.folder = scratch_folder()};
    write_log(&desk,
              LOG(HEAD("<x>"), FLOOR(1, "/home/me/<x>&"), NOTE(1, "'text':'<x>\\'','picture':'AA\\'><x>'"),
                  NOTE(1, "'text':'','picture':'QUJD'")));
    read_all(&desk, 1);
    assert_page(&desk, LOG("&lt;x&gt;&amp;", "&lt;x&gt;&quot;", "screenshot is left out", "base64,QUJD\""),
                LOG("<x>", "/home", "base64,AA"));
    clear(&desk);

    static const char *const cells[][2] = {
        {"=A1", "\"'=A1\""},    {" +x", "\"' +x\""},
        {"-x", "\"'-x\""},      {"@x", "\"'@x\""},
        {"\tx", "\"'\tx\""},    {"1/2", "\"'1/2\""},
        {"007", "\"'007\""},    {"999999999999999", "\"999999999999999\""},
        {"a=\"", "\"a=\"\"\""}, {"\x01\xc0\xaf", "\"\xef\xbf\xbd\xef\xbf\xbd\xef\xbf\xbd\""},
    };
    for (int i = 0; i < COUNT_OF(cells); i++) {
        Text cell = {0};
        plain_csv(&cell, cells[i][0]);
        assert_string_equal(cell.chars, cells[i][1]);
        free(cell.chars);
    }
}

TEST(maps_with_notes_come_first_then_the_deadliest_and_no_note_is_lost)
{
    Desk desk = {.folder = scratch_folder()};
    enum { NOTED = MAP_LIST_MOST_NOTED + 1, OTHERS = MAP_LIST_MOST_OTHERS + 2 };
    for (int i = 0; i < OTHERS + NOTED; i++) {
        char floor[1024];
        text_print(floor, sizeof floor, FLOOR(1, "r%d"), i);
        write_log(&desk, LOG(HEAD("human"), floor, i == OTHERS - 1 ? DEATH(0, 3) : "",
                             i >= OTHERS ? NOTE(1, "'text':'hm'") : ""));
    }
    read_all(&desk, 4);
    MapList map_list = map_list_of(&desk.report, 4);
    REQUIRE(map_list.map_count == MAP_LIST_MOST_NOTED + MAP_LIST_MOST_OTHERS);
    assert_true(map_list.maps[MAP_LIST_MOST_NOTED - 1].remarks == 1 &&
                map_list.maps[MAP_LIST_MOST_NOTED].deaths == 1);
    map_list_free(&map_list);
    assert_page(&desk, LOG("Left out: 3 levels", "without a map</h2>", "id=note-61>"), LOG("id=note-62>"));
    clear(&desk);
}

TEST(pictures_are_rationed)
{
    Desk desk = {.folder = scratch_folder()};
    char *picture = memory_new(PICTURES_MOST_BYTES / 2 + 5, 1);
    memset(picture, 'A', PICTURES_MOST_BYTES / 2 + 4);
    for (int i = 0; i < 2; i++)
        write_log(&desk, LOG(HEAD("human"), "{'type':'note','text':'','picture':'", picture, "'}\n"));
    free(picture);
    assert_non_null(read_all(&desk, 2)->remarks[0].picture);
    assert_null(desk.report.logs[1].run->remarks[0].picture);
    clear(&desk);
}

static void await_floor(LiveRun *live)
{
    while (live_run_poll(live).status == FLOOR_COMING)
        pause_briefly();
    REQUIRE(live->run->game);
}

/* Returns the heroes' steps, or -1 if the command was refused. */
static int submit(LiveRun *live, Command command)
{
    Events seen = {0};
    int steps = live_run_submit(live, command, &seen, NULL) ? 0 : -1;
    for (int i = 0; i < seen.count; i++)
        if (seen.items[i].kind == EVENT_MOVE && seen.items[i].unit < live->run->game->hero_count)
            steps += seen.items[i].step_count;
    events_free(&seen);
    return steps;
}

static LiveRun *reopen(LiveRun *live, bool crashes)
{
    RunLabel label = live->label;
    RunEnvironment environment = live->environment;
    live->is_over = crashes; /* so that it does not save */
    live_run_close(live);
    Error error;
    /* As 0.1.0 saved, whose Continue took back what came after the save. */
    Path path = user_file_path(environment.user_folder, "saves", label.name, ".json");
    cJSON *save = json_load(path.text, &error);
    cJSON_DeleteItemFromObject(save, "log_size");
    REQUIRE_OK(json_save(save, path.text, &error), error);
    cJSON_Delete(save);
    live = live_run_resume(label.name, environment, &error);
    REQUIRE_OK(live, error);
    return live;
}

TEST(a_run_with_undo_continue_and_crashes_is_reported_as_the_game_counts_it)
{
    Desk desk = {.folder = scratch_folder()};
    const RunOptions options = {7, MODE_CLASSIC, DIFFICULTY_HARD, .recipe = TESTS_DIR "/recipes/quick.json"};
    LiveRun *live = live_run_start(
        &options,
        (RunEnvironment){{shipped_data().shipped, TESTS_DIR "/data"}, desk.folder.text, {NULL, NULL}}, NULL);
    REQUIRE(live);
    await_floor(live);
    live_run_regenerate(live);
    await_floor(live);
    Autoplayer *player = autoplayer_new();
    View view = {0};
    int steps = 0;
    int saved_steps = 0;
    int undone = 0;
    int superseded = 0;
    for (int i = 1; !live->is_over; i++) {
        REQUIRE(i < 20000);
        view_update(&view, live->run->game);
        Command command = autoplayer_choose(player, &view);
        int walked = submit(live, command);
        bool is_final = live->run->undoable_count == 0;
        if (i % 7 == 0 && !live->is_over && submit(live, (Command){.kind = COMMAND_UNDO}) == 0)
            undone += walked;
        else
            steps += walked;
        if (is_final || i % 26 == 0)
            saved_steps = steps;
        if (i % 13 == 0 && !live->is_over) {
            live = reopen(live, i % 26 != 0);
            superseded += steps - saved_steps;
            steps = saved_steps;
        }
    }
    assert_true(undone > 0 && superseded > 0);
    char jpeg[] = "ABC";
    run_log_note(&live->log, live->run->game, (Point){1, 2}, "a\nb", &(Text){jpeg, 3, 4});
    run_log_rating(&live->log, 1, (Rating){3, 2, true});
    const PlayedRun *run = read_all(&desk, 1);
    REQUIRE(run->floor_count == 2 && run->is_unranked && !run->warning);
    const FloorTally *story = campaign_tally(&live->run->game->campaign);
    REQUIRE(run->remark_count == 1 && run->remarks[0].floor == 1);
    assert_string_equal(run->remarks[0].text, "a\nb");
    assert_string_equal(run->remarks[0].picture, "QUJD");
    assert_true(run->floors[1].fun == 3 && run->floors[1].hardness == 2 && run->floors[1].is_blind);
    assert_int_equal(run->floors[1].step_count, steps);
    assert_int_equal(run->floors[1].turns, story->turns);
    assert_int_equal(run->floors[1].kills, story->kills);
    assert_int_equal(run->floors[1].death_count, story->deaths);
    view_free(&view);
    autoplayer_free(player);
    live_run_close(live);
    clear(&desk);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_log_that_contradicts_itself_is_no_win),
        cmocka_unit_test(the_sheet_has_a_row_for_each_floor),
        cmocka_unit_test(figures_keep_apart_bots_and_runs_that_are_unranked_or_undecided),
        cmocka_unit_test(an_undone_move_leaves_no_trace),
        cmocka_unit_test(a_resume_supersedes_what_followed_the_save_but_for_notes),
        cmocka_unit_test(a_log_may_begin_midway_and_regenerate),
        cmocka_unit_test(a_log_cut_at_any_byte_is_read_to_its_last_whole_line),
        cmocka_unit_test(damage_anywhere_is_survived),
        cmocka_unit_test(fights_and_their_harms_are_counted),
        cmocka_unit_test(text_stays_text),
        cmocka_unit_test(maps_with_notes_come_first_then_the_deadliest_and_no_note_is_lost),
        cmocka_unit_test(pictures_are_rationed),
        cmocka_unit_test(a_run_with_undo_continue_and_crashes_is_reported_as_the_game_counts_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
