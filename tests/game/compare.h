/* Assertions that two states are the same, field by field, since padding may differ. */
#pragma once

#include "game/view/view.h"

/* Derived parts included. */
void assert_same_game(const Game *one, const Game *other);
void assert_same_intent(const Intent *one, const Intent *other);
void assert_same_offer(const PartyOffer *one, const PartyOffer *other);
void assert_same_view(const View *one, const View *other);
