/* Lets a bot play a floor to its end. */
#pragma once

#include "bot/bot.h"

/* Sees each command and all its events, and returns whether to go on. The function may be NULL. */
typedef struct {
    bool (*watch)(void *context, const Game *game, Command command, const Events *events);
    void *context;
} BotListener;

/* Returns false if the bot stalled: it gave an illegal command, or took far more turns than the floor has
 * tiles; or if the listener stopped it. `view` is left showing the end. */
bool bot_play_floor(Bot *bot, Game *game, View *view, BotListener listener);
