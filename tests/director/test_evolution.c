/* The model of the player, and the floors that are evolved against it. */
#include "support/check.h"

#include "base/memory.h"
#include "base/text.h"
#include "bot/bot_floor.h"
#include "director/band_play.h"
#include "director/evolution/evolution.h"
#include "director/evolution/notices.h"
#include "level/validate.h"

typedef struct {
    Evidence evidence;
    Watcher *watcher;
    View view; /* before the command */
    Habits fitted;
    int fitted_hits, unfitted_hits;
} Watch;

static bool note(void *context, const Game *game, Command command, const Events *events)
{
    Watch *watch = context;
    Habits unfitted = player_model_habits(&(PlayerModel){.calls = 0});
    if (watch->fitted.heeds_types && view_in_fight(&watch->view)) {
        watch->fitted_hits += habits_predict(&watch->fitted, &watch->view, command);
        watch->unfitted_hits += habits_predict(&unfitted, &watch->view, command);
    }
    evidence_note(&watch->evidence, watch->watcher, game, command, events);
    view_update(&watch->view, game);
    return true;
}

/* Floors 0 and 6 are first floors. */
static void watch_floor(Watch *watch, Persona persona, int floor)
{
    FloorPlan *plan = floor_plan_new(band_floor(floor), NULL);
    Campaign party = descent_standard(band_rules(), MODE_CAMPAIGN, (uint64_t)floor, 1, LEVEL_USUAL_PARTY, 0);
    Game *game = game_new(band_rules(), band_floor(floor), plan, &party, NULL);
    Bot *bot = bot_new(bot_style(persona), 1);
    View view = {0};
    watch->watcher = watcher_new();
    view_update(&watch->view, game);
    evidence_begin_floor(&watch->evidence, watch->watcher, game);
    REQUIRE(bot_play_floor(bot, game, &view, (BotListener){note, watch}));
    evidence_close(&watch->evidence, game);
    watcher_free(watch->watcher);
    view_free(&watch->view);
    view_free(&view);
    bot_free(bot);
    game_free(game);
    floor_plan_free(plan);
}

TEST(an_unfitted_model_is_the_tactician)
{
    Habits unfitted = player_model_habits(&(PlayerModel){.calls = 0});
    Habits tactician = habits_of(PERSONA_TACTICIAN);
    assert_memory_equal(&unfitted, &tactician, offsetof(Habits, heeds_types));
}

TEST(a_fitted_model_predicts_another_floor_better)
{
    const Persona personas[] = {PERSONA_ZEALOT, PERSONA_CAMPER, PERSONA_HUDDLER, PERSONA_RUSHER};
    for (int i = 0; i < COUNT_OF(personas); i++) {
        Watch *watch = memory_new(1, sizeof *watch);
        watch_floor(watch, personas[i], 0);
        watch->fitted = player_model_habits(&watch->evidence.model);
        watch_floor(watch, personas[i], 6);
        assert_true(watch->fitted_hits > watch->unfitted_hits);
        free(watch);
    }
}

TEST(a_new_habit_is_followed_within_a_floor)
{
    Watch *watch = memory_new(1, sizeof *watch);
    watch_floor(watch, PERSONA_CAMPER, 0);
    Habits habits = player_model_habits(&watch->evidence.model);
    assert_true(habits.likes[STANCE_WALLED] > 0 && habits.likes[STANCE_PACKED] == 0);
    watch_floor(watch, PERSONA_HUDDLER, 6);
    habits = player_model_habits(&watch->evidence.model);
    assert_true(habits.likes[STANCE_WALLED] == 0 && habits.likes[STANCE_PACKED] > 0);
    free(watch);
}

static Rules *rules_with_effort(int generations)
{
    Rules *rules = memory_clone(band_rules(), 1, sizeof *rules);
    rules->evolution.generations = generations;
    rules->evolution.tuning_trials = 2;
    return rules;
}

TEST(a_camper_is_answered_by_monsters_that_punish_walls)
{
    Watch *watch = memory_new(1, sizeof *watch);
    watch_floor(watch, PERSONA_CAMPER, 0);
    Rules *rules = rules_with_effort(3);
    Evolution *evolution = evolution_for_level(rules, band_floor(8), &watch->evidence);
    Level *level = evolution_finish(evolution, &watch->evidence, 1, NULL);
    FloorNews news;
    REQUIRE(floor_news_read(rules, level, NULL, &(Survivor){.name = 0}, &news));
    assert_int_equal(mutation_answers(rules, news.notices[0].mutation), STANCE_WALLED);
    assert_contains(news.notices[0].noticed, "You keep to the walls.");
    level_free(level);
    evolution_free(evolution);
    free(rules);
    free(watch);
}

static void expect_variety(const Rules *rules, const Level *level, int survivors)
{
    FloorPlan *plan = floor_plan_new(level, NULL);
    BandSite sites[MOST_FIGHT_ROOMS];
    int count = warbands_find(level, plan, sites, MOST_FIGHT_ROOMS);
    int species[MOST_FIGHT_ROOMS + 1][MOST_SPECIES] = {{0}};
    int total = 0;
    for (int i = 0; i < count; i++) {
        BandLayout band;
        fight_room_read_band(rules, level, &plan->rooms[sites[i].room], &band);
        for (const BandMember *member = band.members; member < band.members + band.count; member++) {
            species[i][member->species]++;
            species[count][member->species]++;
            survivors -= member->name && member->is_giant;
        }
        total += band.count;
        for (int other = 0; other < i; other++)
            EXPECT(memcmp(species[i], species[other], sizeof species[i]) != 0);
    }
    for (int i = 0; i < rules->species_count; i++)
        EXPECT(3 * species[count][i] <= total);
    EXPECT(survivors == 0);
    floor_plan_free(plan);
}

/* A population of clones is the hardest case for variety. */
TEST(every_way_is_valid_varied_and_in_order_of_danger)
{
    Watch *watch = memory_new(1, sizeof *watch);
    watch_floor(watch, PERSONA_RUSHER, 0);
    Evidence *evidence = &watch->evidence;
    Survivor *survivor = &evidence->samples[evidence->sample_count - 1].party.survivor;
    *survivor = (Survivor){1, .species = evidence->parents[0].species[0]};
    evidence->parent_count = 1;
    Rules *rules = rules_with_effort(1);
    for (int floor = 0; floor < QUICK_BAND_FLOORS; floor++) {
        evidence->depth = int_max(level_depth(band_floor(floor)), 2);
        Evolution *evolution = evolution_for_level(rules, band_floor(floor), evidence);
        evolution_set_method(evolution, SEARCH_NOT_AT_ALL);
        for (int path = 0, milder = 0; path < PATH_COUNT; path++) {
            Level *level = evolution_finish(evolution, evidence, path, NULL);
            Error error;
            FloorNews news;
            REQUIRE_OK(level_validate(level, &error), error);
            expect_variety(rules, level, 1);
            EXPECT(floor_news_read(rules, level, NULL, survivor, &news) && news.danger > milder);
            milder = news.danger;
            level_free(level);
        }
        evolution_free(evolution);
    }
    free(rules);
    free(watch);
}

TEST(a_way_that_cannot_be_made_leaves_the_others)
{
    Watch *watch = memory_new(1, sizeof *watch);
    watch_floor(watch, PERSONA_RUSHER, 0);
    Rules *rules = rules_with_effort(1);
    const char *const recipes[PATH_COUNT] = {"warren", "vaults", "crypt"};
    for (rules->recipe_count = 0; rules->recipe_count < PATH_COUNT; rules->recipe_count++)
        text_print(rules->recipes[rules->recipe_count], RULES_ID_SIZE, "%s", recipes[rules->recipe_count]);
    Recipe *first = recipe_load(shipped_data(), "vaults", NULL);
    FloorSource *source = floor_source_new(rules, first, false, shipped_data(), NULL);
    REQUIRE(source);
    const char *const impossible[] = {"width=12", "height=12", "rooms=100"};
    for (int i = 0; i < COUNT_OF(impossible); i++)
        REQUIRE(recipe_set(source->later_for_bands[0], impossible[i], NULL));
    Evolution *evolution = evolution_for_ways(source, NULL, &watch->evidence, NULL);
    evolution_set_method(evolution, SEARCH_NOT_AT_ALL);
    int made = 0;
    for (int path = 0; path < PATH_COUNT; path++) {
        Error error;
        Level *level = evolution_has_way(evolution, path, &error)
                           ? evolution_finish(evolution, &watch->evidence, path, NULL)
                           : NULL;
        if (!level)
            assert_contains(error.message, "rooms");
        made += level != NULL;
        level_free(level);
    }
    assert_int_equal(made, PATH_COUNT - 1);
    evolution_free(evolution);
    floor_source_free(source);
    recipe_free(first);
    free(rules);
    free(watch);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_unfitted_model_is_the_tactician),
        cmocka_unit_test(a_fitted_model_predicts_another_floor_better),
        cmocka_unit_test(a_new_habit_is_followed_within_a_floor),
        cmocka_unit_test(a_camper_is_answered_by_monsters_that_punish_walls),
        cmocka_unit_test(every_way_is_valid_varied_and_in_order_of_danger),
        cmocka_unit_test(a_way_that_cannot_be_made_leaves_the_others),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    band_floors_free();
    return failures;
}
