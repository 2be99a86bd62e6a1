/* Changes JSON one value at a time. Most changes to its bytes break the syntax, and reach no reader. */
#pragma once

#include "base/random.h"

/* The text is a document, or one a line. Returns the changed text for the caller to free, or NULL if the
 * chosen part is no JSON. */
char *mutate_json(const char *text, Random *random);
