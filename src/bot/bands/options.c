#include "bot/bands/options.h"

bool option_play(Position *position, const Option *option)
{
    int hero = option->command.hero;
    if (option->command.kind != COMMAND_END_TURN &&
        !point_equal(position_cast(position).units[hero].at, option->stand) &&
        !position_play(position, command_move(hero, option->stand)))
        return false;
    return (option->command.kind == COMMAND_MOVE && point_equal(option->command.to, option->stand)) ||
           position_play(position, option->command);
}

void options_offer(Options *options, Option option)
{
    int place = options->count;
    options->count += options->count < options->most;
    for (; place > 0 && options->list[place - 1].worth < option.worth; place--)
        if (place < options->most)
            options->list[place] = options->list[place - 1];
    if (place < options->most)
        options->list[place] = option;
}

int options_least_worth(const Reading *reading)
{
    bool can_wait = reading->cast.fight->turn + 1 < reading->cast.rules->warbands.fury_turn;
    return can_wait ? reading->habits->patience * ONE_POINT / 100 : 0;
}
