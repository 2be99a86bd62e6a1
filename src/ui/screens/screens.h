/* Every screen, and what one may ask of another. Those without a function here open by app_open. */
#pragma once

#include "base/error.h"
#include "game/campaign.h"
#include "ui/screen.h"

enum { REMARK_SIZE = 1000 };

extern const Screen TITLE_SCREEN, NEW_GAME_SCREEN, PLAY_SCREEN, PAUSE_SCREEN, REGENERATE_SCREEN,
    ABANDON_SCREEN, SETTINGS_SCREEN, KEYS_SCREEN, HELP_SCREEN, END_SCREEN, NOTICE_SCREEN, DESCENT_SCREEN,
    CODEX_SCREEN, DRAFT_SCREEN, HISTORY_SCREEN, WORKBENCH_SCREEN, PICK_SCREEN, REMARK_SCREEN, RATING_SCREEN,
    PAST_RUN_SCREEN, REPLAY_SCREEN, REMARK_PICTURE_SCREEN, OFFER_SCREEN;

int title_screen_save_count(const App *app);
void codex_screen_open(App *app);
/* Begins a campaign like this one, with a fresh seed. */
void new_game_begin_next(App *app, const Campaign *last);
void new_game_screen_open(App *app, uint64_t seed);
/* As typed so far. */
const char *new_game_screen_seed(const App *app);
/* If a notice is showing, the message is added to it. */
void notice_screen_open(App *app, const char *title, const Error *error);
