/* UTF-8 strings: bounded printing, a growing buffer, and names as users type them. */
#pragma once

#include "base/error.h"

#include <stddef.h>

/* Start from a zeroed one. `chars` is terminated once anything has been appended; the owner frees it. */
typedef struct {
    char *chars;
    int length, capacity;
} Text;

void text_append(Text *text, const char *format, ...) PRINTF_LIKE(2);
void text_append_bytes(Text *text, const char *bytes, size_t count);

/* Like snprintf, but never cuts a character in two. Returns false if the text was cut. */
bool text_print(char *buffer, size_t size, const char *format, ...) PRINTF_LIKE(3);
char *text_clone(const char *text) __attribute__((returns_nonnull));
/* Cuts white space from the end, and returns the first character that is not white. */
char *text_trim(char *text);
/* Ignores the case of ASCII letters, in any locale. */
bool text_same_name(const char *a, const char *b);
bool text_ends_with(const char *text, const char *ending);

/* Lists of names end with NULL. These two return an index or -1. */
int names_find(const char *const *names, const char *name);
/* The name of which `name` is probably a misspelling. */
int names_nearest(const char *const *names, const char *name);
/* Sets an error such as: unknown key "widht"; did you mean "width"? */
bool names_refuse(const char *const *names, const char *what, const char *name, Error *error);
