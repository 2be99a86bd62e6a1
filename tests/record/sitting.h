/* A person's run with a brief evolution, played by a bot in a folder of its own. */
#pragma once

#include "bot/bot.h"
#include "record/live_run.h"

typedef enum { AT_ONCE, WAITING, WITH_CONTINUES, WITH_KILLS } Manner;

typedef struct {
    Path folder;
    RunEnvironment environment;
    LiveRun *live;
    char *old_save;
} Sitting;

/* Returns the run, once its floor has come. */
LiveRun *sitting_awaited(LiveRun *live);
void sitting_begin(Sitting *sitting, uint64_t seed);
void sitting_end(Sitting *sitting);
/* Closes the run and continues it. */
void sitting_take_a_break(Sitting *sitting, bool is_kill);
/* Up to the orb. */
void sitting_play_floor(Sitting *sitting, Persona persona, Manner manner);
void sitting_await_ways(LiveRun *live);
