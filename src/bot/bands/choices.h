/* What a bot does for its build: it drafts, chooses, shops and drinks. Inside the bot library only. */
#pragma once

#include "base/random.h"
#include "bot/bot.h"

/* The answer to the view's offer. */
Command choices_answer(const View *view, BotStyle style, Random *random);
/* Between fights. Returns false if nothing in the satchel is worth using now. */
bool choices_use_thing(const View *view, Command *command);
