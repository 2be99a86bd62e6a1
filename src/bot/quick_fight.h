/* Plays practice fights, thousands in a second. It weighs options as the greedy bots do, but looks again
 * only at the hero who is next to act. It tries few aims for an ability, uses no carried thing, and strikes
 * no terrain. */
#pragma once

#include "bot/bands/habits.h"
#include "game/practice.h"

typedef struct QuickFighter QuickFighter;

QuickFighter *quick_fighter_new(void);
/* Accepts NULL. */
void quick_fighter_free(QuickFighter *fighter);
/* Returns the health that the party loses. Once its working memory has grown, it does not allocate. */
int quick_fight(QuickFighter *fighter, const PracticeFight *fight, const Habits *habits);
