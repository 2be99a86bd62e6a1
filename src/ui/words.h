/* How the screen names things. */
#pragma once

#include "game/view/goal.h"

#define EN_DASH "\xe2\x80\x93"
#define MINUS "\xe2\x88\x92"
#define MIDDLE_DOT "  \xc2\xb7  "

typedef struct {
    char text[320];
} Words;

Words words(const char *format, ...) PRINTF_LIKE(1);
Words words_capitalised(const char *text);
/* "3 lives", "1 life". */
Words words_for_count(int count, const char *one, const char *many);
/* "Rock", "Rock or Spock", "Rock, Paper or Spock"; `conjunction` joins the last two. */
Words words_for_types(TypeSet types, const char *conjunction);
/* "4" or "2-8". */
Words words_for_range(Range range);
/* "Armoured"; and what it does, as "takes 2 less from each blow". */
/* Puts the numbers in place of {n} and {range} in a sentence of the data. */
Words words_filled(const char *text, int amount, int range);
Words words_for_trait(const Rules *rules, int trait, int amount);
/* "+2 health, +1 speed", and the traits, which may be NULL. */
Words words_for_gains(const Rules *rules, Stats adds, const Traits *traits);
Words words_for_ability(const Rules *rules, const Ability *ability);
/* What it does, from its numbers. */
Words words_for_item(const Rules *rules, const Item *item);
/* "red key", or "bomb". */
Words words_for_key(const KeyView *key);
Words words_for_goal(const View *view, Goal goal);
const char *name_of_unit(const Rules *rules, const UnitView *unit);
/* Why the party has stopped before it. */
Words words_for_obstacle(const View *view, Point at);
