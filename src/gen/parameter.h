/* The typed parameters of a stage. One row says how a member of the stage's settings is read from a recipe
 * and from KEY=VALUE, what it may be, and how it is shown. Nothing here depends on the locale. */
#pragma once

#include "base/data_folders.h"
#include "base/json.h"
#include "base/text.h"

#include <stddef.h>

/* Decimals are held as whole thousandths, so that generators decide with integers. */
enum { DECIMAL_ONE = 1000, PARAMETER_FILE_SIZE = 1024, MOST_PARAMETERS = 63 /* in one table */ };
typedef int Decimal;

typedef enum {
    PARAMETER_WHOLE,   /* int */
    PARAMETER_DECIMAL, /* Decimal */
    PARAMETER_SWITCH,  /* bool */
    PARAMETER_CHOICE,  /* an enum, written as one of `choices` */
    PARAMETER_FILE     /* char[PARAMETER_FILE_SIZE]: a name in the data, or a path */
} ParameterType;

/* Tables end with a zeroed row. */
typedef struct {
    const char *name;
    size_t offset;
    ParameterType type;
    int low, high, usual;
    const char *help;
    const char *const *choices; /* ends with NULL */
    const char *usual_file;
} Parameter;

#define PARAMETER(Settings, member) .name = #member, .offset = offsetof(Settings, member)

typedef struct {
    char text[16];
} ValueText;

/* These two are not for files. */
int parameter_get(const Parameter *parameter, const void *settings);
void parameter_put(const Parameter *parameter, void *settings, int value);

/* Whether `parameter_put` may be given the value. The caller names the place. */
bool parameter_accepts(const Parameter *parameter, int value, Error *error);

/* Both leave the settings alone on failure. The caller names the place. */
bool parameter_parse(const Parameter *parameter, const char *text, void *settings, Error *error);
bool parameter_read(const Parameter *parameter, const cJSON *value, void *settings, Error *error);

cJSON *parameter_to_json(const Parameter *parameter, const void *settings);
ValueText parameter_text(ParameterType type, int value);

/* Where the value of a file parameter points: into the data if that has such a file, else it is a path. */
Path parameter_find_file(DataFolders data, const char *value);

/* Whole tables. New settings have every parameter at its default; the caller frees them. */
void *parameters_new_settings(const Parameter *table, size_t settings_size);
/* In any letter case; NULL if there is none. */
const Parameter *parameters_find(const Parameter *table, const char *name);
/* Writes at most MOST_PARAMETERS names, and returns how many. */
int parameters_list(const Parameter *table, const char **names);
/* Applies "KEY=VALUE". */
bool parameters_set(const Parameter *table, void *settings, const char *assignment, Error *error);
/* A line for each, with its value, range and help. */
void parameters_describe(const Parameter *table, const void *settings, Text *text);
/* The same as a list of {name, value, range, help}. */
cJSON *parameters_reference(const Parameter *table, const void *settings);
void parameters_write(const Parameter *table, const void *settings, cJSON *object);

/* `amount` times a decimal, rounded. Neither is negative. */
static inline int decimal_times(Decimal factor, int amount)
{
    return (int)(((long long)factor * amount + DECIMAL_ONE / 2) / DECIMAL_ONE);
}
