#include "base/memory.h"
#include "gen/parameter.h"

#include <stdlib.h>
#include <string.h>

void *parameters_new_settings(const Parameter *table, size_t settings_size)
{
    void *settings = memory_new(1, settings_size);
    for (const Parameter *parameter = table; parameter->name; parameter++) {
        if (parameter->type == PARAMETER_FILE)
            parameter_parse(parameter, parameter->usual_file, settings, NULL);
        else
            parameter_put(parameter, settings, parameter->usual);
    }
    return settings;
}

const Parameter *parameters_find(const Parameter *table, const char *name)
{
    for (const Parameter *parameter = table; parameter->name; parameter++)
        if (text_same_name(parameter->name, name))
            return parameter;
    return NULL;
}

int parameters_list(const Parameter *table, const char **names)
{
    int count = 0;
    for (; count < MOST_PARAMETERS && table[count].name; count++)
        names[count] = table[count].name;
    return count;
}

bool parameters_set(const Parameter *table, void *settings, const char *assignment, Error *error)
{
    const char *equals = strchr(assignment, '=');
    if (!equals)
        return error_set(error, "expected KEY=VALUE, found \"%.60s\"", assignment);
    char *key = text_clone(assignment);
    char *value = key + (equals - assignment);
    *value++ = '\0';
    const char *name = text_trim(key);
    const Parameter *parameter = parameters_find(table, name);
    const char *names[MOST_PARAMETERS + 1] = {0};
    parameters_list(table, names);
    bool done = parameter ? parameter_parse(parameter, text_trim(value), settings, error) ||
                                error_locate(error, "%s", parameter->name)
                          : names_refuse(names, "parameter", name, error);
    free(key);
    return done;
}

static char *describe_range(const Parameter *parameter)
{
    Text range = {0};
    if (parameter->type == PARAMETER_FILE) {
        text_append(&range, "a file");
    } else if (parameter->type == PARAMETER_CHOICE) {
        for (int i = 0; parameter->choices[i]; i++)
            text_append(&range, "%s%s", i ? " or " : "", parameter->choices[i]);
    } else {
        ValueText low = parameter_text(parameter->type, parameter->low);
        ValueText high = parameter_text(parameter->type, parameter->high);
        text_append(&range, "%s %s %s", low.text, parameter->type == PARAMETER_SWITCH ? "or" : "to",
                    high.text);
    }
    return range.chars;
}

void parameters_describe(const Parameter *table, const void *settings, Text *text)
{
    for (const Parameter *parameter = table; parameter->name; parameter++) {
        cJSON *json = parameter_to_json(parameter, settings);
        char *value = cJSON_IsString(json) ? text_clone(cJSON_GetStringValue(json)) : json_print_line(json);
        char *range = describe_range(parameter);
        text_append(text, "  %-22s %-5s %-13s  %s\n", parameter->name, value, range, parameter->help);
        free(range);
        free(value);
        cJSON_Delete(json);
    }
}

cJSON *parameters_reference(const Parameter *table, const void *settings)
{
    cJSON *list = cJSON_CreateArray();
    for (const Parameter *parameter = table; parameter->name; parameter++) {
        cJSON *entry = cJSON_CreateObject();
        char *range = describe_range(parameter);
        cJSON_AddStringToObject(entry, "name", parameter->name);
        cJSON_AddItemToObject(entry, "value", parameter_to_json(parameter, settings));
        cJSON_AddStringToObject(entry, "range", range);
        cJSON_AddStringToObject(entry, "help", parameter->help);
        cJSON_AddItemToArray(list, entry);
        free(range);
    }
    return list;
}

void parameters_write(const Parameter *table, const void *settings, cJSON *object)
{
    for (const Parameter *parameter = table; parameter->name; parameter++)
        cJSON_AddItemToObject(object, parameter->name, parameter_to_json(parameter, settings));
}
