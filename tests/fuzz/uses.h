/* What the program goes on to do with a thing that it has read. Each accepts NULL, and frees the thing. */
#pragma once

#include "game/run.h"
#include "gen/recipe.h"

/* Ends the program if a header's promise is broken. */
#define PROMISED(condition, error) ((condition) ? (void)0 : promise_broken(#condition, &(error)))
_Noreturn void promise_broken(const char *condition, const Error *error);

/* Writes it and reads it back, measures it, and plays it if it is valid. */
void use_level(Level *level, const Rules *rules);
/* Plays a little, ends the turn, and saves. */
void use_run(Run *run);
/* Generates, and cancels what takes long. */
void use_recipe(Recipe *recipe);
