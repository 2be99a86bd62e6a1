/* The typed parameters of a stage. One row says how a member of the stage's settings is read from a recipe
 * and from KEY=VALUE, what it may be, and how it is shown. Nothing here depends on the locale. */
#pragma once

#include "base/json.h"

#include <stddef.h>

/* Decimals are held as whole thousandths, so that generators decide with integers. */
enum { DECIMAL_ONE = 1000 };
typedef int Decimal;

typedef enum {
    PARAMETER_WHOLE,   /* int */
    PARAMETER_DECIMAL, /* Decimal */
    PARAMETER_SWITCH   /* bool */
} ParameterType;

/* Tables end with a zeroed row. */
typedef struct {
    const char *name;
    size_t offset;
    ParameterType type;
    int low, high, usual;
    const char *help;
} Parameter;

#define PARAMETER(Settings, member) #member, offsetof(Settings, member)

typedef struct {
    char text[16];
} ValueText;

int parameter_get(const Parameter *parameter, const void *settings);
void parameter_put(const Parameter *parameter, void *settings, int value);

/* Both leave the settings alone on failure. The caller names the place. */
bool parameter_parse(const Parameter *parameter, const char *text, void *settings, Error *error);
bool parameter_read(const Parameter *parameter, const cJSON *value, void *settings, Error *error);

cJSON *parameter_to_json(const Parameter *parameter, const void *settings);
ValueText parameter_text(ParameterType type, int value);

/* `amount` times a decimal, rounded. Neither is negative. */
static inline int decimal_times(Decimal factor, int amount)
{
    return (int)(((long long)factor * amount + DECIMAL_ONE / 2) / DECIMAL_ONE);
}
