/* On generated campaign floors, with random parties, relics, things and ranks: reactions come to an end,
 * numbers stay within what a save can hold, and nothing is used or paid for unasked. */
#include "support/check.h"

#include "director/band_play.h"
#include "game/compare.h"

static int floors = QUICK_BAND_FLOORS;
static int longest_chain;
static uint64_t relics_seen;

static void numbers_stay_in_bounds(const Moment *before, Trial *after, Random *random)
{
    /* The rules cut a chain at 256 reactions; the shipped rows should never need that. */
    enum { MOST_REACTIONS_A_COMMAND = 200 };
    (void)before;
    (void)random;
    const Game *game = after->game;
    const Build *build = &game->campaign.build;
    int reactions = trial_count(after, EVENT_RELIC) + trial_count(after, EVENT_UPGRADE);
    longest_chain = int_max(longest_chain, reactions);
    EXPECT(reactions < MOST_REACTIONS_A_COMMAND && game->chain.depth == 0 && game->chain.flare == 0 &&
           game->chain.might == 0);
    for (const Event *event = after->events.items; event < after->events.items + after->events.count;
         event++) {
        EXPECT(event->amount >= 0 && event->amount <= TOP_STAT);
        relics_seen |= event->kind == EVENT_RELIC ? UINT64_C(1) << event->what : 0;
    }
    for (const Unit *unit = game->units; unit < game->units + game->unit_count; unit++) {
        EXPECT(unit->health >= 0 && unit->health <= unit->stats.health && unit->stats.health <= TOP_STAT);
        EXPECT(unit->stats.strength >= 1 && unit->stats.speed >= 1 && unit->stats.speed <= TOP_SPEED);
        EXPECT(unit->moves >= 0 && unit->moves <= TOP_SPEED && unit->cooldown >= 0);
    }
    EXPECT(game->campaign.gold >= 0 && (game->campaign.lives > 0 || game->outcome == OUTCOME_LOST));
    EXPECT(build->carried_count <= game->rules->rewards.satchel && build_fits(build, game->rules));
    bool owes = build->owed_relics || build->owed_upgrades || build->owed_things;
    EXPECT(!owes || game->offer.kind != OFFER_NONE || game_in_fight(game) ||
           game->outcome != OUTCOME_PLAYING);
}

TEST(reactions_end_and_no_number_leaves_its_bounds)
{
    band_play(floors, numbers_stay_in_bounds);
    print_message("%d relics reacted, and at most %d times in one command\n",
                  __builtin_popcountll(relics_seen), longest_chain);
    assert_true(2 * __builtin_popcountll(relics_seen) > band_rules()->relic_count);
}

static int choices[CARD_TRADE + 1], uses;

static void nothing_is_spent_unasked(const Moment *before, Trial *after, Random *random)
{
    (void)random;
    Command command = before->command;
    const Campaign *was = &before->game->campaign;
    const Campaign *is = &after->game->campaign;
    bool is_use = command.kind == COMMAND_ABILITY && command.item;
    if (command.kind == COMMAND_CHOOSE && command.item)
        EXPECT(view_card(before->view, command.item - 1, NULL) == before->was_legal);
    if (is_use)
        EXPECT(view_use(before->view, command.hero, command.item - 1, command.to, NULL) == before->was_legal);
    if (!before->was_legal) {
        assert_same_game(after->game, before->game);
        return;
    }
    EXPECT((before->game->offer.kind != OFFER_NONE) == (command.kind == COMMAND_CHOOSE));
    EXPECT(!trial_count(after, EVENT_ITEM) && !trial_count(after, EVENT_BUY) &&
           trial_count(after, EVENT_USE) == is_use);
    EXPECT(is->build.carried_count == was->build.carried_count + trial_count(after, EVENT_STOW) - is_use);
    EXPECT(trial_count(after, EVENT_CHOICE) == (command.kind == COMMAND_CHOOSE && command.item));
    uses += is_use;
    if (trial_count(after, EVENT_CHOICE))
        choices[trial_event(after, EVENT_CHOICE).what]++;
    else
        EXPECT((is->gold >= was->gold || trial_count(after, EVENT_AIM_LOST)) &&
               is->build.relic_count == was->build.relic_count);
    if (command.kind == COMMAND_CHOOSE || after->game->offer.kind != OFFER_NONE)
        EXPECT(!trial_submit(after, (Command){.kind = COMMAND_UNDO}));
}

TEST(only_a_choice_buys_only_a_use_empties_the_satchel_and_no_offer_is_undone)
{
    band_play(floors, nothing_is_spent_unasked);
    assert_true(uses > floors && choices[CARD_RELIC] && choices[CARD_UPGRADE] && choices[CARD_THING] &&
                choices[CARD_TRADE]);
}

/* An argument is the number of floors. */
int main(int count, char **arguments)
{
    if (count > 1)
        floors = (int)strtol(arguments[1], NULL, 10);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reactions_end_and_no_number_leaves_its_bounds),
        cmocka_unit_test(only_a_choice_buys_only_a_use_empties_the_satchel_and_no_offer_is_undone),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    band_floors_free();
    return failures;
}
