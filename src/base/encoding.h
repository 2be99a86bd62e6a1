/* Turns text as editors save it into UTF-8. */
#pragma once

#include "base/error.h"

#include <stddef.h>

/* Reads UTF-8 and UTF-16, with or without a byte-order mark; what is neither is taken as Windows-1252.
 * The caller frees the result. Fails on binary data, and on what looks like another code page. */
char *encoding_to_utf8(const char *bytes, size_t count, Error *error);
/* Whether text that begins with these bytes is UTF-16. */
bool encoding_is_wide(const char start[2]);
