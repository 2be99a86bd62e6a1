/* Strict JSON on top of cJSON. Results are the caller's, to release with cJSON_Delete or free. */
#pragma once

#include "base/error.h"

#include <cJSON.h>

enum { JSON_DEEPEST = 32, JSON_MOST_KEYS = 256, JSON_MOST_VALUES = 3000000 };

/* Trims keys, and refuses trailing text and repeated keys. A syntax error names its line and column. */
cJSON *json_parse(const char *text, Error *error);
/* Whether json_parse would accept the size of the text and its number of values. */
bool json_is_within_limits(const char *text, Error *error);
/* Errors begin with the path. */
cJSON *json_load(const char *path, Error *error);

/* A new object that begins with its `format` and `version`. */
cJSON *json_new_document(const char *format, int version);
/* The `format` of a document, or "" if it names none. */
const char *json_format(const cJSON *document);
/* Checks the `format`, and that the `version` is from 1 to `newest`. */
bool json_expect_document(const cJSON *document, const char *format, int newest, Error *error);

/* Readers of one value. The value may be NULL, which reads as "missing"; the caller names the place. */
bool json_read_int(const cJSON *value, int low, int high, int *result, Error *error);
/* Spaces around the text are dropped. */
bool json_read_text(const cJSON *value, char *result, size_t size, Error *error);
/* One of a list of names that ends with NULL, in any letter case. */
bool json_read_choice(const cJSON *value, const char *const *names, int *result, Error *error);
/* Sets the error "expected WANTED, found ...". */
bool json_refuse(const cJSON *value, const char *wanted, Error *error);

char *json_print_line(const cJSON *value);
/* For files that people read: a matrix has one row on a line, and a legend one entry. Ends with a line break.
 */
char *json_print_page(const cJSON *value);
/* Writes the page form, all or nothing. */
bool json_save(const cJSON *value, const char *path, Error *error);
