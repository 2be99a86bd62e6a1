/* Finds values in JSON text without building a tree, which is what makes a million events a second possible.
 * Nested values are only checked for their brackets and quotes, until they are opened in turn. */
#pragma once

#include "base/grid.h"

/* A piece of the text, which it borrows. A value that is missing has length 0. */
typedef struct {
    const char *start;
    int length;
} Span;

enum { SKIM_MOST_MEMBERS = 256 };

typedef struct {
    int count;
    Span keys[SKIM_MOST_MEMBERS], values[SKIM_MOST_MEMBERS];
} Members;

/* False, with no members, unless the span is one whole object. */
bool skim_object(Span object, Members *members);
/* Keys and words match in any letter case; give them in lower case. */
Span skim_member(const Members *members, const char *key);
bool skim_is(Span value, const char *word);
bool skim_is_true(Span value);
/* Takes the next item from the front of a list, of which `rest` begins as the whole. */
bool skim_item(Span *rest, Span *item);
/* The fallback stands for all but a whole number from 0 to 999,999,999. */
int skim_count(Span value, int fallback);
/* (-1, -1) unless it is a list of two counts. */
Point skim_point(Span value);
