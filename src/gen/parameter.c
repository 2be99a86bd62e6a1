#include "gen/parameter.h"

#include "base/text.h"

#include <math.h>
#include <string.h>

enum { WANTED_SIZE = 96 };

/* Each means what its place, odd or even, says. */
static const char *const SWITCH_NAMES[] = {"false", "true", "no", "yes", "off", "on", "0", "1", NULL};

int parameter_get(const Parameter *parameter, const void *settings)
{
    const void *member = (const char *)settings + parameter->offset;
    return parameter->type == PARAMETER_SWITCH ? *(const bool *)member : *(const int *)member;
}

void parameter_put(const Parameter *parameter, void *settings, int value)
{
    void *member = (char *)settings + parameter->offset;
    if (parameter->type == PARAMETER_SWITCH)
        *(bool *)member = value != 0;
    else
        *(int *)member = value;
}

ValueText parameter_text(ParameterType type, int value)
{
    ValueText shown = {0};
    if (type == PARAMETER_SWITCH) {
        text_print(shown.text, sizeof shown.text, "%s", SWITCH_NAMES[value != 0]);
    } else if (type == PARAMETER_WHOLE || value % DECIMAL_ONE == 0) {
        text_print(shown.text, sizeof shown.text, "%d",
                   type == PARAMETER_WHOLE ? value : value / DECIMAL_ONE);
    } else {
        int fraction = value % DECIMAL_ONE;
        int places = 3;
        for (; fraction % 10 == 0; places--)
            fraction /= 10;
        text_print(shown.text, sizeof shown.text, "%d.%0*d", value / DECIMAL_ONE, places, fraction);
    }
    return shown;
}

static void describe_wanted(const Parameter *parameter, char wanted[WANTED_SIZE])
{
    ValueText low = parameter_text(parameter->type, parameter->low);
    ValueText high = parameter_text(parameter->type, parameter->high);
    if (parameter->type == PARAMETER_SWITCH)
        text_print(wanted, WANTED_SIZE, "true or false");
    else if (parameter->type == PARAMETER_WHOLE)
        text_print(wanted, WANTED_SIZE, "a whole number from %s to %s", low.text, high.text);
    else
        text_print(wanted, WANTED_SIZE, "a number from %s to %s, with up to three digits after the point",
                   low.text, high.text);
}

bool parameter_accepts(const Parameter *parameter, int value, Error *error)
{
    if (parameter->type == PARAMETER_FILE)
        return error_set(error, "expected the name of a file, found a number");
    if (parameter->type == PARAMETER_CHOICE) {
        int count = 0;
        while (parameter->choices[count])
            count++;
        return (value >= 0 && value < count) ||
               error_set(error, "expected a choice from 0 to %d, found %d", count - 1, value);
    }
    if (value >= parameter->low && value <= parameter->high)
        return true;
    char wanted[WANTED_SIZE];
    describe_wanted(parameter, wanted);
    return error_set(error, "expected %s", wanted);
}

static int unit_of(const Parameter *parameter)
{
    return parameter->type == PARAMETER_DECIMAL ? DECIMAL_ONE : 1;
}

/* Digits with at most one point, counted in parts of which `unit` make 1. Returns -1 for anything else. */
static long long parse_number(const char *text, int unit)
{
    long long value = 0;
    int digits = 0;
    for (; *text >= '0' && *text <= '9' && digits < 12; text++, digits++)
        value = value * 10 + (long long)(*text - '0') * unit;
    if (*text == '.') {
        for (text++; *text == '0' || (*text > '0' && *text <= '9' && unit > 1); text++, digits++) {
            unit /= 10;
            value += (long long)(*text - '0') * unit;
        }
    }
    return digits > 0 && !*text ? value : -1;
}

static bool put_file(const Parameter *parameter, const char *text, void *settings, Error *error)
{
    if (strlen(text) >= PARAMETER_FILE_SIZE)
        return error_set(error, "the name is too long; the limit is %d bytes", PARAMETER_FILE_SIZE - 1);
    return text_print((char *)settings + parameter->offset, PARAMETER_FILE_SIZE, "%s", text);
}

bool parameter_parse(const Parameter *parameter, const char *text, void *settings, Error *error)
{
    if (parameter->type == PARAMETER_FILE)
        return put_file(parameter, text, settings, error);
    if (parameter->type == PARAMETER_CHOICE) {
        int choice = names_find(parameter->choices, text);
        if (choice >= 0)
            parameter_put(parameter, settings, choice);
        return choice >= 0 || names_refuse(parameter->choices, "value", text, error);
    }
    long long value = parameter->type == PARAMETER_SWITCH ? names_find(SWITCH_NAMES, text) % 2
                                                          : parse_number(text, unit_of(parameter));
    if (value >= parameter->low && value <= parameter->high) {
        parameter_put(parameter, settings, (int)value);
        return true;
    }
    char wanted[WANTED_SIZE];
    describe_wanted(parameter, wanted);
    return error_set(error, "expected %s, found \"%.60s\"", wanted, text);
}

bool parameter_read(const Parameter *parameter, const cJSON *value, void *settings, Error *error)
{
    if (parameter->type == PARAMETER_FILE || parameter->type == PARAMETER_CHOICE) {
        char text[PARAMETER_FILE_SIZE];
        return json_read_text(value, text, sizeof text, error) &&
               parameter_parse(parameter, text, settings, error);
    }
    if (parameter->type == PARAMETER_SWITCH && cJSON_IsBool(value)) {
        parameter_put(parameter, settings, cJSON_IsTrue(value));
        return true;
    }
    if (parameter->type != PARAMETER_SWITCH && cJSON_IsNumber(value)) {
        double parts = round(value->valuedouble * unit_of(parameter));
        if (parts >= parameter->low && parts <= parameter->high &&
            parts / unit_of(parameter) == value->valuedouble) {
            parameter_put(parameter, settings, (int)parts);
            return true;
        }
    }
    char wanted[WANTED_SIZE];
    describe_wanted(parameter, wanted);
    return json_refuse(value, wanted, error);
}

cJSON *parameter_to_json(const Parameter *parameter, const void *settings)
{
    if (parameter->type == PARAMETER_FILE)
        return cJSON_CreateString((const char *)settings + parameter->offset);
    int value = parameter_get(parameter, settings);
    if (parameter->type == PARAMETER_CHOICE)
        return cJSON_CreateString(parameter->choices[value]);
    if (parameter->type == PARAMETER_SWITCH)
        return cJSON_CreateBool(value);
    return cJSON_CreateNumber((double)value / unit_of(parameter));
}

Path parameter_find_file(DataFolders data, const char *value)
{
    Path path = data_find(data, value);
    if (value[0] == '/' || !file_exists(path.text))
        text_print(path.text, sizeof path.text, "%s", value);
    return path;
}
