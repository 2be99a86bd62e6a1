/* Errors are values that carry a message for the user. A function that can fail takes an Error last, returns
 * false or NULL, and has then filled it in. The Error may be NULL if the caller has no use for the message.
 */
#pragma once

#include <stdbool.h>

#define PRINTF_LIKE(format_index) __attribute__((format(printf, (format_index), (format_index) + 1)))

typedef struct {
    char message[768];
} Error;

/* Both return false, so that a failure reads `return error_set(...)`. */
bool error_set(Error *error, const char *format, ...) PRINTF_LIKE(2);
/* Puts a place, such as a file or a key, and a colon before the message. */
bool error_locate(Error *error, const char *format, ...) PRINTF_LIKE(2);
