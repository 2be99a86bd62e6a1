/* Takes the best blow or ability that it sees, again and again, and then finds each hero a place. */
#include "bot/bands/fighter.h"

static bool is_worthwhile(const Options *options, const Reading *reading)
{
    return options->count > 0 && options->list[0].worth > options_least_worth(reading);
}

Option greedy_choose(const Position *position, const Habits *habits, Means means)
{
    Reading reading;
    reading_make(&reading, position, habits);
    Options options = {.most = 1};
    options_add_attacks(&options, &reading, means);
    options_add_trials(&options, &reading, means);
    if (is_worthwhile(&options, &reading))
        return options.list[0];
    options.count = 0;
    for (int hero = 0; hero < reading.cast.hero_count; hero++)
        options_add_places(&options, &reading, hero, means);
    return options.count ? options.list[0] : (Option){.command.kind = COMMAND_END_TURN};
}

static bool goes_on(const Position *position)
{
    return position_cast(position).fight->turn > 0 && !position_is_lost(position);
}

void greedy_finish_turn(Position *position, const Habits *habits, Means means)
{
    Reading reading;
    Options options;
    options.most = 1;
    do {
        if (!goes_on(position))
            return;
        reading_make(&reading, position, habits);
        options.count = 0;
        options_add_attacks(&options, &reading, means);
    } while (is_worthwhile(&options, &reading) && option_play(position, &options.list[0]));
    for (int hero = 0; hero < reading.cast.hero_count && goes_on(position); hero++) {
        options.count = 0;
        options_add_places(&options, &reading, hero, means);
        if (options.count)
            option_play(position, &options.list[0]);
    }
}
