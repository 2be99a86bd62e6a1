/* Searches the party's turn: each likely next step is followed by a greedy end to the turn and by the
 * monsters' reply, under each guess at their types. The best step is taken, and the search begins again. */
#include "bot/bands/fighter.h"

enum { ATTACKS_TRIED = 14, TRIALS_TRIED = 6, PLACES_TRIED = 2 };

static int worth_of(BandFighter *fighter, int world_count, Means means, const Option *option)
{
    int sum = 0;
    for (int i = 0; i < world_count; i++) {
        position_copy(fighter->rollout, fighter->worlds[i]);
        if (option->command.kind != COMMAND_END_TURN) {
            if (!option_play(fighter->rollout, option))
                return INT32_MIN;
            greedy_finish_turn(fighter->rollout, &fighter->habits, means);
        }
        if (position_cast(fighter->rollout).fight->turn > 0)
            position_play(fighter->rollout, (Command){.kind = COMMAND_END_TURN});
        Reading reading;
        reading_make(&reading, fighter->rollout, &fighter->habits);
        sum += reading_worth_after_turn(&reading);
    }
    return sum;
}

static void keep_best(BandFighter *fighter, int world_count, Means means, Options *options, Option *best)
{
    for (int i = 0; i < options->count; i++) {
        options->list[i].worth = worth_of(fighter, world_count, means, &options->list[i]);
        if (options->list[i].worth > best->worth)
            *best = options->list[i];
    }
}

Option planner_choose(BandFighter *fighter, int world_count, Means means)
{
    Reading reading;
    reading_make(&reading, fighter->worlds[0], &fighter->habits);
    Option best = {.command.kind = COMMAND_END_TURN};
    best.worth = worth_of(fighter, world_count, means, &best);
    Options options = {.most = ATTACKS_TRIED};
    options_add_attacks(&options, &reading, means);
    keep_best(fighter, world_count, means, &options, &best);
    options = (Options){.most = TRIALS_TRIED};
    options_add_trials(&options, &reading, means);
    keep_best(fighter, world_count, means, &options, &best);
    for (int hero = 0; hero < reading.cast.hero_count; hero++) {
        options = (Options){.most = PLACES_TRIED};
        options_add_places(&options, &reading, hero, means);
        keep_best(fighter, world_count, means, &options, &best);
    }
    return best;
}
