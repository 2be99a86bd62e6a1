#include "bot/bot_floor.h"

#include "game/game.h"

enum { SPARE_TURNS = 400, MOST_COMMANDS_A_TURN = 8 * MOST_HEROES * TOP_SPEED };

bool bot_play_floor(Bot *bot, Game *game, View *view, BotListener listener)
{
    int last_turn = SPARE_TURNS + game->plan->width * game->plan->height;
    Events events = {0};
    bool goes_on = true;
    view_update(view, game);
    for (int commands = 0; goes_on && game->outcome == OUTCOME_PLAYING;) {
        Command command = bot_choose(bot, view);
        commands = command.kind == COMMAND_END_TURN ? 0 : commands + 1;
        events.count = 0;
        goes_on = game->turn <= last_turn && commands <= MOST_COMMANDS_A_TURN &&
                  game_submit(game, command, &events, NULL) &&
                  (!listener.watch || listener.watch(listener.context, game, command, &events));
        view_refresh(view, game);
    }
    events_free(&events);
    return goes_on;
}
