/* What must hold after every command, on awkward random levels. Each test also counts the cases that it met,
 * so that none can pass for want of them. */
#include "support/check.h"

#include "base/memory.h"
#include "game/compare.h"
#include "game/random_play.h"

enum { LEVELS = 70 };

static int cases;

static void check_over_play(int levels, Property property, int fewest_cases)
{
    cases = 0;
    random_play(levels, property);
    assert_in_range(cases, fewest_cases, INT32_MAX);
}

static void check_unit(const Game *game, int id)
{
    const Unit *unit = &game->units[id];
    assert_in_range(unit->health, 0, unit->stats.health);
    assert_in_range(unit->moves, 0, unit->stats.speed);
    if (game_is_hero(game, id) || !unit_alive(unit))
        return;
    for (int hero = 0; hero < game->hero_count; hero++)
        assert_true(type_set_has(unit->suspects[hero], game->units[hero].type));
    if (game_is_boss(game, id))
        assert_int_equal(game_room_at(game, unit->at), game_room_at(game, unit->post));
}

static void state_is_sound(const Moment *before, Trial *after, Random *random)
{
    (void)random;
    const Game *game = after->game;
    for (int id = 0; id < game->unit_count; id++)
        check_unit(game, id);
    for (int i = 0; i < game->species_count && !trial_count(after, EVENT_TRAIT); i++)
        assert_int_equal(game->species[i].suspected & ~before->game->species[i].suspected, 0);
    assert_int_equal(game->outcome == OUTCOME_LOST, game->campaign.lives == 0);
    Game *rebuilt = game_clone(game);
    REQUIRE_OK(game_rebuild(rebuilt, &after->error), after->error);
    assert_same_game(rebuilt, game);
    game_free(rebuilt);
    cases += game->outcome == OUTCOME_LOST;
}

TEST(invariants_hold_and_rebuilding_changes_nothing)
{
    check_over_play(LEVELS, state_is_sound, 3);
}

static void refusal_is_idle(const Moment *before, Trial *after, Random *random)
{
    (void)random;
    if (before->was_legal)
        return;
    assert_int_equal(after->events.count, 0);
    assert_same_game(after->game, before->game);
    cases++;
}

TEST(an_illegal_command_changes_nothing)
{
    check_over_play(LEVELS / 3, refusal_is_idle, 300);
}

static void undo_restores(const Moment *before, Trial *after, Random *random)
{
    if (!before->was_legal || after->run->undoable_count == 0 || random_below(random, 3) != 0)
        return;
    /* The move showed no room, and so no enemy, that was not in sight before. */
    for (int room = 0; room < after->game->plan->room_count; room++)
        assert_true(before->game->rooms[room].lit || !after->game->rooms[room].lit);
    REQUIRE(trial_submit(after, (Command){.kind = COMMAND_UNDO}));
    assert_same_game(after->game, before->game);
    cases++;
}

TEST(undo_restores_the_whole_state)
{
    check_over_play(LEVELS / 2, undo_restores, 200);
}

static bool foresee(const Moment *before, Route *route, Error *error)
{
    Search search = {0};
    bool legal = view_route(before->view, &search, before->command.hero, before->command.to, route, error);
    search_free(&search);
    return legal;
}

static void route_comes_true(const Moment *before, Trial *after, Random *random)
{
    (void)random;
    if (before->command.kind != COMMAND_MOVE)
        return;
    Route route = {0};
    Error error;
    REQUIRE(foresee(before, &route, &error) == before->was_legal);
    if (!before->was_legal) {
        assert_string_equal(error.message, after->error.message);
        return;
    }
    Point at = before->view->units[before->command.hero].at;
    int walked = 0;
    for (int i = 0; i < after->events.count; i++) {
        const Event *event = &after->events.items[i];
        for (int step = 0; event->kind == EVENT_MOVE && step < event->step_count; step++) {
            at = point_step(at, event->steps[step]);
            REQUIRE(walked < route.length && point_equal(at, route.steps[walked++]));
        }
    }
    const Unit *hero = &after->game->units[before->command.hero];
    assert_true(point_equal(hero->at, at));
    if (!unit_alive(hero) || after->game->outcome != OUTCOME_PLAYING || trial_count(after, EVENT_BLOCKED))
        return;
    assert_int_equal(trial_count(after, EVENT_STRIKE), route.is_attack);
    assert_int_equal(walked, route.length - (route.is_attack && !trial_count(after, EVENT_DEATH)));
    assert_int_equal(hero->moves, before->view->units[before->command.hero].moves - route.length);
    cases++;
}

TEST(the_preview_of_a_route_is_what_happens)
{
    check_over_play(LEVELS, route_comes_true, 2000);
}

static void assert_allows(Likelihood likelihood, bool happened)
{
    assert_int_not_equal(likelihood, happened ? NEVER : SURELY);
}

static int damage_of(const Trial *trial, EventKind kind)
{
    int sum = 0;
    for (int i = 0; i < trial->events.count; i++)
        sum += trial->events.items[i].kind == kind ? trial->events.items[i].amount : 0;
    return sum;
}

static void forecast_comes_true(const Moment *before, Trial *after, Random *random)
{
    (void)random;
    Route route = {0};
    if (before->command.kind != COMMAND_MOVE || !foresee(before, &route, NULL) || !route.is_attack)
        return;
    Forecast forecast = view_forecast(before->view, before->command.hero, &route);
    const UnitView *enemy = view_unit_at(before->view, before->command.to);
    assert_in_range(damage_of(after, EVENT_STRIKE), forecast.dealt.least, forecast.dealt.most);
    assert_in_range(damage_of(after, EVENT_COUNTER) + damage_of(after, EVENT_SPORES) +
                        damage_of(after, EVENT_TRAP),
                    forecast.taken.least, forecast.taken.most);
    assert_allows(forecast.kills, !unit_alive(&after->game->units[enemy->id]));
    assert_allows(forecast.dies, !unit_alive(&after->game->units[before->command.hero]));
    cases++;
}

TEST(the_forecast_contains_the_result)
{
    check_over_play(LEVELS, forecast_comes_true, 500);
}

static void blows_were_foretold(const Moment *before, Trial *after, Random *random)
{
    (void)random;
    for (int i = 0; before->command.kind == COMMAND_END_TURN && i < after->events.count; i++) {
        const Event *event = &after->events.items[i];
        if (event->kind != EVENT_STRIKE)
            continue;
        const UnitView *monster = view_unit(before->view, event->unit);
        REQUIRE(monster);
        Search search = {0};
        bool *threatened = memory_new(before->view->width * before->view->height, sizeof *threatened);
        view_mark_threat(before->view, &search, monster, threatened);
        assert_true(threatened[point_index(event->at, before->view->width)]);
        free(threatened);
        search_free(&search);
        cases++;
    }
}

TEST(monsters_strike_only_threatened_tiles)
{
    check_over_play(LEVELS, blows_were_foretold, 300);
}

static void danger_was_foretold(const Moment *before, Trial *after, Random *random)
{
    (void)random;
    /* A monster may grow stronger on an item on its way. */
    if (before->command.kind != COMMAND_END_TURN || trial_count(after, EVENT_ITEM))
        return;
    Search search = {0};
    for (int hero = 0; hero < before->view->hero_count; hero++) {
        int taken = 0;
        for (int i = 0; i < after->events.count; i++) {
            const Event *event = &after->events.items[i];
            if ((event->kind == EVENT_STRIKE && event->other == hero) ||
                (event->kind == EVENT_SPORES && event->unit == hero))
                taken += event->amount;
        }
        assert_in_range(taken, 0,
                        view_danger(before->view, &search, hero, before->view->units[hero].at).damage);
        cases += taken > 0;
    }
    search_free(&search);
}

TEST(no_hero_takes_more_than_the_danger_shown)
{
    check_over_play(LEVELS, danger_was_foretold, 200);
}

static void ability_was_foreseen(const Moment *before, Trial *after, Random *random)
{
    (void)random;
    if (before->command.kind != COMMAND_ABILITY)
        return;
    Error error;
    REQUIRE(view_ability(before->view, before->command.hero, before->command.to, &error) ==
            before->was_legal);
    if (!before->was_legal)
        assert_string_equal(error.message, after->error.message);
    cases += before->was_legal;
}

TEST(the_view_knows_where_an_ability_may_be_aimed)
{
    check_over_play(LEVELS, ability_was_foreseen, 100);
}

static void refresh_is_an_update(const Moment *before, Trial *after, Random *random)
{
    (void)random;
    View refreshed = {0};
    view_copy(&refreshed, before->view);
    view_refresh(&refreshed, after->game);
    assert_same_view(&refreshed, &after->view);
    cases += refreshed.edition == before->view->edition;
    view_free(&refreshed);
}

TEST(refreshing_a_view_gives_what_updating_does)
{
    check_over_play(LEVELS / 2, refresh_is_an_update, 1000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(invariants_hold_and_rebuilding_changes_nothing),
        cmocka_unit_test(an_illegal_command_changes_nothing),
        cmocka_unit_test(undo_restores_the_whole_state),
        cmocka_unit_test(the_preview_of_a_route_is_what_happens),
        cmocka_unit_test(the_forecast_contains_the_result),
        cmocka_unit_test(no_hero_takes_more_than_the_danger_shown),
        cmocka_unit_test(the_view_knows_where_an_ability_may_be_aimed),
        cmocka_unit_test(refreshing_a_view_gives_what_updating_does),
        cmocka_unit_test(monsters_strike_only_threatened_tiles),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
