/* A whole level as a short line of letters and digits, to paste in a chat. It holds the level and no recipe,
 * so it opens the same whatever becomes of the generators. Only the origin's `parameters` are left out. */
#pragma once

#include "base/error.h"
#include "level/level.h"

/* The level need not be valid, but has the form that level_from_json asks for. The caller frees the code. */
char *share_code_write(const Level *level);
/* Reads the first code in the text, whatever words surround it and whatever spaces, line breaks and
 * punctuation have got into it. Checks the form alone. */
Level *share_code_read(const char *text, Error *error);
/* Whether a code, sound or not, begins somewhere in the text. */
bool share_code_is_in(const char *text);
