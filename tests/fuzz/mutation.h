/* Changes JSON one value at a time. Most changes to its bytes break the syntax, and reach no reader. */
#pragma once

#include "base/random.h"

/* The keys and names that the sources know, in the order in which they stand there. At least one. */
typedef struct {
    const char **items;
    int count, capacity;
} Words;

/* The text is a document, or one a line. Returns the changed text for the caller to free, or NULL if the
 * chosen part is no JSON. */
char *mutate_json(const char *text, const Words *words, Random *random);
