/* A model of the player: the weights of a greedy bot, fitted to the commands of a run. Each weight has a few
 * levels. For each command, every level is charged for how far down its own list that command would stand,
 * with the other weights as they are fitted so far. Old charges fade, so a new habit takes over within a few
 * fights. It sees only the view and the commands. A move counts even if it is undone. */
#pragma once

#include "bot/bands/habits.h"
#include "game/view/view.h"

enum { MODEL_LEVELS = 59, MODEL_HIGHEST_CHARGE = 1 << 24 };

/* A plain value. A zeroed one is unfitted, and plays as the tactician. */
typedef struct {
    int charges[MODEL_LEVELS];
    int charge_count;
    int calls; /* rises with each right call, and falls with each that a tell allowed and that was not made */
} PlayerModel;

/* Working memory. */
typedef struct ModelFitter ModelFitter;

ModelFitter *model_fitter_new(void);
/* Accepts NULL. */
void model_fitter_free(ModelFitter *fitter);

/* The view is from before the command, which is legal. Outside a fight nothing is learnt. */
void player_model_learn(PlayerModel *model, ModelFitter *fitter, const View *view, Command command);
Habits player_model_habits(const PlayerModel *model);
/* Whether a greedy bot with these habits would give this very command. */
bool habits_predict(const Habits *habits, const View *view, Command command);
