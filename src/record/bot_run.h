/* A whole run played by a bot, with an ordinary run log. It makes only the floors that the bot goes to. */
#pragma once

#include "bot/bot.h"
#include "director/candidate.h"
#include "director/run_start.h"

/* All of it is borrowed, and may be shared between threads. */
typedef struct {
    const Rules *rules;
    const FloorSource *floor_source;
    BotStyle style;
    RunStart start;
    const Level *level;     /* the first floor; or NULL */
    const char *log_folder; /* or NULL */
    const char *cache;      /* a folder; or NULL */
} BotOptions;

/* The result as docs/commands.md describes it; or NULL if a floor or the log could not be made. */
cJSON *bot_run(const BotOptions *options, uint64_t seed, Error *error);
