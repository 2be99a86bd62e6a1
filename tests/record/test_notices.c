/* What the dungeon says of the ways down, against the run's log. */
#include "support/check.h"

#include "base/memory.h"
#include "director/evolution/notices.h"
#include "director/stances.h"
#include "record/evolution/family_tree.h"
#include "record/playback.h"
#include "record/sitting.h"

/* What the log says of one floor, up to the fall of its boss. */
static HabitTally count_in_log(const Recording *recording, int depth)
{
    HabitTally tally = {.hero_turns = 0};
    Playback playback = playback_new(recording);
    Events events = {0};
    for (bool is_over = false; !is_over && playback.step + 1 < recording->step_count;) {
        const Game *game = playback.run->game;
        const Step *step = &recording->steps[playback.step + 1];
        bool counts = game->campaign.depth == depth && game_in_fight(game) && !step->opens_segment;
        if (counts && step->command.kind == COMMAND_MOVE &&
            game->unit_at[game_tile(game, step->command.to)] != NOBODY)
            tally.attacks[game->units[step->command.hero].type]++;
        for (int hero = 0; counts && step->command.kind == COMMAND_END_TURN && hero < game->hero_count;
             hero++) {
            tally.hero_turns += unit_alive(&game->units[hero]);
            for (Stance stance = STANCE_PACKED; unit_alive(&game->units[hero]) && stance < STANCE_COUNT;
                 stance++)
                tally.stances[stance] += hero_has_stance(game, hero, stance);
        }
        bool is_boss_fight = counts && game->fight.aim == AIM_SLAY_BOSS;
        playback_advance(&playback, &events);
        is_over = is_boss_fight && !game_in_fight(playback.run->game);
    }
    events_free(&events);
    playback_free(&playback);
    return tally;
}

static int count_entities(const Level *level, const char *key, const char *value)
{
    REQUIRE(level);
    int count = 0;
    for (const Entity *entity = level->entities; entity < level->entities + level->entity_count; entity++) {
        const cJSON *detail = cJSON_GetObjectItem(cJSON_GetObjectItem(entity->extra, "bred"), key);
        char *text = detail ? json_print_line(detail) : NULL;
        count += entity_is_hostile(entity->kind) && (!value || (text && strstr(text, value)));
        free(text);
    }
    return count;
}

static int habits_said, favourites_said, survivors_said, grounds_said, extinctions_said;

static void check_mutants(const Rules *rules, const Level *level, const HabitTally *tally,
                          const Notice *notice)
{
    static const char *const how[STANCE_COUNT] = {"a huddle of four or more", "two steps from any other",
                                                  "a wall or an obstacle", "beside a monster",
                                                  "had not attacked"};
    const Mutation *row = &rules->evolution.mutations[notice->mutation - 1];
    char wanted[NOTICE_SIZE];
    text_print(wanted, sizeof wanted, "%d %s monster", count_entities(level, "mutation", row->id), row->name);
    assert_ptr_equal(strstr(notice->answer, wanted), notice->answer);
    if (!notice->noticed[0])
        return;
    Stance stance = mutation_answers(rules, notice->mutation);
    REQUIRE(stance < STANCE_COUNT);
    text_print(wanted, sizeof wanted, "%s %d times out of %d.", how[stance], tally->stances[stance],
               tally->hero_turns);
    assert_contains(notice->noticed, wanted);
    assert_int_equal(strncmp(notice->noticed, "You ", 4) == 0,
                     5 * tally->stances[stance] >= 2 * tally->hero_turns);
    habits_said++;
}

static void check_favourite(const Level *level, const HabitTally *tally, const Notice *notice)
{
    CombatType most = TYPE_ROCK;
    int all = 0;
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++) {
        most = tally->attacks[type] > tally->attacks[most] ? type : most;
        all += tally->attacks[type];
    }
    char wanted[NOTICE_SIZE];
    text_print(wanted, sizeof wanted, "%s. It made %d of your %d attacks.", TYPE_NAMES[most] + 1,
               tally->attacks[most], all);
    assert_contains(notice->noticed, wanted);
    text_print(wanted, sizeof wanted, "[\"%s\",\"%s\"]",
               TYPE_NAMES[type_set_member(types_that_beat(most), 0)],
               TYPE_NAMES[type_set_member(types_that_beat(most), 1)]);
    assert_int_equal(strtol(notice->answer, NULL, 10), count_entities(level, "leans", wanted));
    favourites_said++;
}

/* Some monster of that species killed that hero on that floor, and then fled. */
static void check_survivor(const Recording *recording, const Game *game, const Level *level,
                           const Notice *notice)
{
    const Rules *rules = game->rules;
    bool is_true = false;
    for (const Step *step = recording->steps; step < recording->steps + recording->step_count; step++) {
        for (int i = step->first_event; i < step->first_event + step->event_count; i++) {
            const Event *death = &recording->events.items[i];
            if (death->kind != EVENT_DEATH || death->unit >= game->hero_count ||
                death->other < game->hero_count)
                continue;
            char wanted[NOTICE_SIZE];
            text_print(wanted, sizeof wanted, " the %s felled %s on floor %d, and got away.",
                       rules->species[game->units[death->other].species].name,
                       rules->names[game->units[death->unit].name], recording->segments[step->segment].depth);
            for (int later = i; strstr(notice->noticed, wanted) && later < recording->events.count; later++)
                is_true |= recording->events.items[later].kind == EVENT_FLEE &&
                           recording->events.items[later].unit == death->other;
        }
    }
    assert_true(is_true);
    assert_int_equal(
        count_entities(level, "survivor", rules->evolution.names[game->campaign.survivor.name - 1]), 1);
    survivors_said++;
}

static void check_ground(const Rules *rules, const Level *level, const Notice *notice)
{
    FloorPlan *plan = floor_plan_new(level, NULL);
    int rooms = 0;
    for (const Room *room = plan->rooms; room < plan->rooms + plan->room_count; room++) {
        bool has_terrain = false;
        BandLayout band;
        fight_room_read_band(rules, level, room, &band);
        for (int i = 0; i < room->tile_count; i++) {
            const TerrainEntry *entry =
                level_terrain_kind(level, level->terrain[point_index(room->tiles[i], level->width)]);
            has_terrain |= entry && strcmp(entry->kind, rules_terrain(rules, notice->terrain)->id) == 0;
        }
        rooms += has_terrain && band.count > 0;
    }
    /* The recipe may have laid the same in others. */
    assert_in_range(strtol(notice->answer, NULL, 10), 2, rooms);
    floor_plan_free(plan);
    grounds_said++;
}

static void check_extinction(const Rules *rules, const Level *level, const Level *above, const Notice *notice)
{
    const Mutation *row = &rules->evolution.mutations[notice->mutation - 1];
    char wanted[NOTICE_SIZE];
    text_print(wanted, sizeof wanted, "had %d %s monsters.", count_entities(above, "mutation", row->id),
               row->name);
    assert_contains(notice->answer, wanted);
    assert_int_equal(count_entities(level, "mutation", row->id), 0);
    extinctions_said++;
}

/* So brief an evolution seldom finds this by itself. */
static void lean_against_rock(Level *level)
{
    for (Entity *entity = level->entities; entity < level->entities + level->entity_count; entity++) {
        cJSON *bred = cJSON_GetObjectItem(entity->extra, "bred");
        if (!bred)
            continue;
        cJSON_DeleteItemFromObject(bred, "leans");
        cJSON_AddItemToObject(bred, "leans", cJSON_Parse("[\"paper\",\"spock\"]"));
    }
}

/* A first floor has no mutants to die out, so this stands in for it. */
static Level *with_darting_mutants(const Level *level)
{
    Level *copy = level_clone(level);
    for (const Entity *entity = copy->entities; entity < copy->entities + copy->entity_count; entity++)
        if (cJSON_HasObjectItem(entity->extra, "bred"))
            cJSON_ReplaceItemInObject(entity->extra, "bred", cJSON_Parse("{\"mutation\": \"darting\"}"));
    return copy;
}

static void check_news(const LiveRun *live, const Level *above)
{
    const Game *game = live->run->game;
    Recording *recording = live_run_recording(live, NULL);
    REQUIRE(recording);
    HabitTally tally = count_in_log(recording, game->campaign.depth);
    lean_against_rock(live->ways[2].level);
    for (int path = 0; path < PATH_COUNT; path++) {
        const Level *level = live->ways[path].level;
        FloorNews news;
        REQUIRE(floor_news_read(game->rules, level, above, &game->campaign.survivor, &news));
        assert_int_equal(news.giants, count_entities(level, "giant", "true"));
        assert_int_equal(news.monsters, count_entities(level, "", NULL));
        for (const Notice *notice = news.notices; notice < news.notices + news.notice_count; notice++) {
            if (strstr(notice->answer, "waits below"))
                check_survivor(recording, game, level, notice);
            else if (strstr(notice->answer, "died out"))
                check_extinction(game->rules, level, above, notice);
            else if (notice->terrain != BARE_FLOOR)
                check_ground(game->rules, level, notice);
            else if (strstr(notice->answer, "lean to"))
                check_favourite(level, &tally, notice);
            else
                check_mutants(game->rules, level, &tally, notice);
        }
    }
    recording_free(recording);
}

static void check_family(const LiveRun *live)
{
    FamilyTree tree;
    Recording *recording = live_run_recording(live, NULL);
    REQUIRE(recording);
    family_tree_read(recording, &tree);
    assert_true(tree.floor_count == 2 && tree.floors[1].band_count > 0);
    for (int i = 0; i < tree.floors[1].band_count; i++)
        assert_in_range(tree.floors[1].bands[i].ancestor, 1, tree.floors[0].band_count);
    recording_free(recording);
}

TEST(every_sentence_of_the_dungeon_is_true_of_the_log)
{
    const struct {
        Persona persona;
        uint64_t seed;
    } runs[] = {{PERSONA_ZEALOT, 1},
                {PERSONA_ZEALOT, 2},
                {PERSONA_CAMPER, 3},
                {PERSONA_RUSHER, 4},
                {PERSONA_ZEALOT, 6}};
    for (int i = 0; i < COUNT_OF(runs); i++) {
        Sitting sitting;
        sitting_begin(&sitting, runs[i].seed);
        sitting_play_floor(&sitting, runs[i].persona, AT_ONCE);
        sitting_await_ways(sitting.live);
        Level *above = with_darting_mutants(sitting.live->ways[1].level);
        check_news(sitting.live, above);
        level_free(above);
        live_run_descend(sitting.live, &(DescentChoice){.path = 0});
        check_family(sitting_awaited(sitting.live));
        sitting_end(&sitting);
    }
    assert_true(extinctions_said > 0);
    assert_true(habits_said > 0);
    assert_true(favourites_said > 0);
    assert_true(survivors_said > 0);
    assert_true(grounds_said > 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_sentence_of_the_dungeon_is_true_of_the_log)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
