#include "support/check.h"

#include "bot/bot_floor.h"
#include "director/band_play.h"

typedef struct {
    int wounds, right_calls, wrong_calls;
} Tally;

static bool count_calls(void *context, const Game *game, Command command, const Events *events)
{
    (void)game;
    (void)command;
    Tally *tally = context;
    for (int i = 0; i < events->count; i++)
        if (events->items[i].kind == EVENT_CALL)
            *(events->items[i].amount ? &tally->right_calls : &tally->wrong_calls) += 1;
    return true;
}

static Tally play_floors(Persona persona, Ignored ignores, int floors)
{
    Tally tally = {0};
    for (int floor = 0; floor < floors; floor++) {
        Trial *trial = band_trial(floor, 0);
        trial->game->campaign.lives = MOST_LIVES;
        BotStyle style = bot_style(persona);
        style.ignores = ignores;
        Bot *bot = bot_new(style, 1);
        error_set(&trial->error, "%s stalls on floor %d", PERSONA_NAMES[persona], floor);
        REQUIRE_OK(bot_play_floor(bot, trial->game, &trial->view, (BotListener){count_calls, &tally}),
                   trial->error);
        tally.wounds += campaign_tally(&trial->game->campaign)->wounds;
        bot_free(bot);
        trial_free(trial);
    }
    return tally;
}

TEST(every_persona_finishes_floors_with_legal_commands)
{
    for (Persona persona = PERSONA_RANDOM; persona <= PERSONA_RUSHER; persona++)
        assert_int_equal(
            play_floors(persona, IGNORES_NOTHING, persona == PERSONA_PLANNER ? 1 : 4).wrong_calls, 0);
}

TEST(the_planner_calls_only_what_it_has_reasoned_out_and_is_hurt_least)
{
    Tally planner = play_floors(PERSONA_PLANNER, IGNORES_NOTHING, 2);
    Tally clueless = play_floors(PERSONA_PLANNER, IGNORES_CLUES, 2);
    assert_true(planner.right_calls > 0);
    assert_int_equal(planner.wrong_calls + clueless.right_calls + clueless.wrong_calls, 0);
    assert_true(planner.wounds < clueless.wounds);
    assert_true(planner.wounds < play_floors(PERSONA_PLANNER, IGNORES_INTENTS, 2).wounds);
    assert_true(planner.wounds < play_floors(PERSONA_TACTICIAN, IGNORES_NOTHING, 2).wounds);
    assert_int_equal(play_floors(PERSONA_PLANNER, IGNORES_TERRAIN, 1).wrong_calls, 0);
}

static Command first_choice(Persona persona, const View *view)
{
    Bot *bot = bot_new(bot_style(persona), 1);
    Command command = bot_choose(bot, view);
    bot_free(bot);
    return command;
}

static int choices_compared;

static void only_the_planner_reads_tells(const Moment *before, Trial *after, Random *random)
{
    (void)before;
    if (!view_in_fight(&after->view) || after->view.outcome != OUTCOME_PLAYING || random_below(random, 8))
        return;
    View blind = {0};
    view_copy(&blind, &after->view);
    for (int i = blind.hero_count; i < blind.unit_count; i++)
        blind.units[i].reasoned = ANY_TYPE;
    Command one = first_choice(PERSONA_TACTICIAN, &after->view);
    Command other = first_choice(PERSONA_TACTICIAN, &blind);
    EXPECT(one.kind == other.kind && one.hero == other.hero && point_equal(one.to, other.to) && !one.call);
    choices_compared++;
    view_free(&blind);
}

TEST(the_tactician_leaves_tells_alone)
{
    band_play(2, only_the_planner_reads_tells);
    assert_true(choices_compared > 20);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_persona_finishes_floors_with_legal_commands),
        cmocka_unit_test(the_planner_calls_only_what_it_has_reasoned_out_and_is_hurt_least),
        cmocka_unit_test(the_tactician_leaves_tells_alone),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    band_floors_free();
    return failures;
}
