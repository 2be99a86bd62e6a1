/* Automatic moves on whole levels: those that once went wrong, and floors of every recipe. */
#include "support/check.h"

#include "director/band_play.h"
#include "game/fixture.h"
#include "game/view/travel.h"
#include "gen/generate.h"
#include "level/formats/level_json.h"

enum { LONGEST_JOURNEY = 5000, MOST_JOURNEYS = 300, GOLD = 500 };
static int seeds = 2;

static bool uses_a_pickup(EventKind kind)
{
    return kind == EVENT_TRAP || kind == EVENT_ITEM || kind == EVENT_BUY || kind == EVENT_ORB ||
           kind == EVENT_USE || kind == EVENT_CHOICE;
}

/* Fails if anything but the goal is used. Exploring is only ever sent for items. */
static TravelStatus journey(Trial *trial, TravelKind kind, Goal goal, Point *obstacle)
{
    Travel travel = {0};
    travel_begin(&travel, &trial->view, kind, 0, goal);
    Command command;
    TravelStatus status = TRAVEL_GOING;
    for (int i = 0; (status = travel_next(&travel, &trial->view, &command)) == TRAVEL_GOING; i++) {
        REQUIRE(i < LONGEST_JOURNEY);
        REQUIRE_OK(trial_submit(trial, command), trial->error);
        for (const Event *event = trial->events.items; event < trial->events.items + trial->events.count;
             event++)
            if (uses_a_pickup(event->kind))
                REQUIRE(point_equal(event->at, travel.goal.at) &&
                        (kind != TRAVEL_EXPLORE || event->kind == EVENT_ITEM));
    }
    *obstacle = travel.obstacle;
    travel_free(&travel);
    return status;
}

static TravelStatus explore(Trial *trial, Point *obstacle)
{
    TravelStatus status = TRAVEL_INTERRUPTED;
    for (int i = 0; status == TRAVEL_INTERRUPTED; i++) {
        REQUIRE(i < MOST_JOURNEYS);
        status = journey(trial, TRAVEL_EXPLORE, (Goal){0}, obstacle);
    }
    return status;
}

/* Without its monsters, and with gold to lose. Takes the level. */
static Trial *begin(Level *level)
{
    for (int tile = 0; tile < level_tile_count(level); tile++)
        if (level->content[tile] && entity_is_hostile(level_entity(level, level->content[tile])->kind))
            level->content[tile] = 0;
    Rules rules;
    Error error;
    REQUIRE_OK(rules_load(shipped_data(), &rules, &error), error);
    Campaign campaign = campaign_new(&rules, 1, MODE_CLASSIC, DIFFICULTY_NORMAL);
    campaign.gold = GOLD;
    Run *run = run_new(&rules, &campaign);
    REQUIRE_OK(run_begin_floor(run, level, &error), error);
    return trial_of_run(run);
}

TEST(exploring_goes_round_or_stops_and_names_what_is_in_the_way)
{
    const struct {
        const char *file;
        TravelStatus status;
        EntityKind obstacle;
    } cases[] = {
        {"explore-trap-despite-safe-way.json", TRAVEL_NO_WAY, ENTITY_MONSTER},
        {"explore-walks-traps.json", TRAVEL_OBSTRUCTED, ENTITY_TRAP},
        {"explore-takes-orb.json", TRAVEL_OBSTRUCTED, ENTITY_ORB},
        {"only-orb-left.json", TRAVEL_OBSTRUCTED, ENTITY_ORB},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        Path path = path_join(TESTS_DIR "/levels/faults", cases[i].file);
        Error error;
        Level *level = level_load(path.text, &error);
        REQUIRE_OK(level, error);
        Trial *trial = begin(level);
        Point obstacle;
        assert_int_equal(explore(trial, &obstacle), cases[i].status);
        if (cases[i].status == TRAVEL_OBSTRUCTED)
            assert_int_equal(view_pickup_at(&trial->view, obstacle)->kind, cases[i].obstacle);
        else
            assert_true(trial->view.campaign.gold > GOLD);
        trial_free(trial);
    }
}

static void walk_about(Trial *trial, Random *random)
{
    const View *view = &trial->view;
    Point obstacle;
    explore(trial, &obstacle);
    for (int walks = 0; walks < 6;) {
        Point to = point_at_index(random_below(random, view->width * view->height), view->width);
        if (view_tile(view, to).sight < SIGHT_REMEMBERED || view_pickup_at(view, to))
            continue;
        const TravelKind kinds[] = {TRAVEL_PARTY, TRAVEL_SOLO, TRAVEL_RALLY};
        journey(trial, kinds[walks++ % 3], (Goal){GOAL_NONE, to, .hero = NOBODY}, &obstacle);
    }
    assert_true(view->campaign.gold >= GOLD && view->outcome == OUTCOME_PLAYING);
}

TEST(no_automatic_move_uses_what_it_was_not_sent_for)
{
    char **names = data_list(shipped_data(), "recipes");
    int avoided = 0;
    for (char **name = names; *name; name++) {
        Error error;
        Recipe *recipe = recipe_load(shipped_data(), *name, &error);
        REQUIRE_OK(recipe, error);
        for (int seed = 1; seed <= seeds; seed++) {
            Level *level = generate(recipe, (uint64_t)seed, 1 + 2 * (seed % 3), NULL, &error);
            REQUIRE_OK(level, error);
            Trial *trial = begin(level);
            Random random = random_split((uint64_t)seed, "walks", 0);
            walk_about(trial, &random);
            for (int i = 0; i < trial->view.pickup_count; i++)
                avoided +=
                    trial->view.pickups[i].kind == ENTITY_TRAP || trial->view.pickups[i].kind == ENTITY_SHOP;
            trial_free(trial);
        }
        recipe_free(recipe);
    }
    assert_true(avoided > 20);
    data_list_free(names);
}

/* The band is routed at once, and the fight ends as the turn does. */
static void skip_fight(Trial *trial)
{
    for (int id = trial->game->hero_count; id < trial->game->unit_count; id++)
        if (trial->game->units[id].is_awake)
            trial->game->units[id].health = 0;
    trial_refresh(trial);
    trial_end_turn(trial);
}

static int offers_met;

/* No journey goes on while one is open. */
static void answer_offers(Trial *trial, Random *random)
{
    while (trial->view.offer.kind != OFFER_NONE) {
        Travel travel = {0};
        Command command;
        travel_begin(&travel, &trial->view, TRAVEL_EXPLORE, 0, (Goal){0});
        EXPECT(travel_next(&travel, &trial->view, &command) != TRAVEL_GOING);
        travel_free(&travel);
        offers_met += trial_submit(trial, command_choose(random_between(random, 0, MOST_CARDS)));
    }
}

/* Returns whether it began a fight, which exploring may do at the banner where it last stopped. */
static bool campaign_journey(Trial *trial, Travel *travel, TravelKind kind, Goal goal, TravelStatus *status,
                             Point *banner)
{
    travel_begin(travel, &trial->view, kind, 0, goal);
    bool was_stopped = *status == TRAVEL_AT_BANNER;
    Command command;
    for (int i = 0; !game_in_fight(trial->game) &&
                    (*status = travel_next(travel, &trial->view, &command)) == TRAVEL_GOING;
         i++) {
        EXPECT(i < LONGEST_JOURNEY && trial_submit(trial, command));
        EXPECT(trial_count(trial, EVENT_HURT) == 0);
        EXPECT(!trial_count(trial, EVENT_USE) && !trial_count(trial, EVENT_CHOICE) &&
               !trial_count(trial, EVENT_ITEM) && !trial_count(trial, EVENT_BUY));
        EXPECT(trial->view.offer.kind == OFFER_NONE || point_equal(trial->view.offer.at, travel->goal.at));
        if (!game_in_fight(trial->game))
            continue;
        bool is_sent =
            was_stopped && game_room_at(trial->game, *banner) == game_room_at(trial->game, command.to);
        EXPECT(kind == TRAVEL_EXPLORE && is_sent);
    }
    *banner = travel->goal.at;
    return game_in_fight(trial->game);
}

static void walk_between_fights(Trial *trial, Travel *travel, Random *random)
{
    const View *view = &trial->view;
    for (int walks = 0; walks < 3;) {
        Point to = point_at_index(random_below(random, view->width * view->height), view->width);
        if (view_tile(view, to).sight < SIGHT_REMEMBERED || view_pickup_at(view, to) ||
            game_terrain(trial->game, to)->walk != WALK_FREE)
            continue;
        const TravelKind kinds[] = {TRAVEL_PARTY, TRAVEL_SOLO, TRAVEL_RALLY};
        TravelStatus status = TRAVEL_GOING;
        campaign_journey(trial, travel, kinds[walks++], (Goal){GOAL_NONE, to, .hero = NOBODY}, &status,
                         &(Point){0, 0});
        answer_offers(trial, random);
    }
}

TEST(no_automatic_move_enters_harm_or_starts_a_fight_that_it_was_not_sent_for)
{
    for (int floor = 0; floor < seeds * QUICK_BAND_FLOORS; floor++) {
        Trial *trial = band_trial(floor, 1);
        Random random = random_split((uint64_t)floor, "walks", 0);
        TravelStatus status = TRAVEL_INTERRUPTED;
        Travel travel = {0};
        Point banner = {0, 0};
        for (int i = 0; status != TRAVEL_NO_WAY && status != TRAVEL_OBSTRUCTED; i++) {
            EXPECT(i < MOST_JOURNEYS);
            answer_offers(trial, &random);
            if (!campaign_journey(trial, &travel, TRAVEL_EXPLORE, (Goal){0}, &status, &banner))
                continue;
            skip_fight(trial);
            answer_offers(trial, &random);
            walk_between_fights(trial, &travel, &random);
        }
        EXPECT(trial->game->rooms[trial->game->plan->goal_room].known || status == TRAVEL_OBSTRUCTED);
        travel_free(&travel);
        trial_free(trial);
    }
    assert_true(offers_met > seeds * QUICK_BAND_FLOORS);
    band_floors_free();
}

/* An argument is the number of seeds for each recipe. */
int main(int count, char **arguments)
{
    if (count > 1)
        seeds = (int)strtol(arguments[1], NULL, 10);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(exploring_goes_round_or_stops_and_names_what_is_in_the_way),
        cmocka_unit_test(no_automatic_move_uses_what_it_was_not_sent_for),
        cmocka_unit_test(no_automatic_move_enters_harm_or_starts_a_fight_that_it_was_not_sent_for),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
