#include "base/file.h"
#include "base/json.h"
#include "base/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WIDEST_LINE = 110 };

char *json_print_line(const cJSON *value)
{
    char *line = cJSON_PrintUnformatted(value);
    return line ? line : text_clone("null");
}

static bool is_container(const cJSON *value)
{
    return cJSON_IsArray(value) || cJSON_IsObject(value);
}

static void append_scalar(Text *page, const cJSON *value)
{
    /* Most of a level is whole numbers, which cJSON would print as doubles and read back to check. */
    if (cJSON_IsNumber(value) && value->valuedouble == value->valueint) {
        char digits[16];
        text_append_bytes(page, digits, (size_t)snprintf(digits, sizeof digits, "%d", value->valueint));
        return;
    }
    char *printed = json_print_line(value);
    text_append_bytes(page, printed, strlen(printed));
    free(printed);
}

static bool fits_a_line(const cJSON *container)
{
    bool flat = true;
    for (const cJSON *child = container->child; child; child = child->next)
        flat = flat && !is_container(child);
    if (cJSON_IsArray(container))
        return flat;
    char *line = json_print_line(container);
    bool fits = strlen(line) <= WIDEST_LINE;
    free(line);
    return fits;
}

static void append_value(Text *page, const cJSON *value, int depth, bool one_line)
{
    if (!is_container(value)) {
        append_scalar(page, value);
        return;
    }
    one_line = one_line || !value->child || (depth > 0 && fits_a_line(value));
    text_append(page, "%c", cJSON_IsArray(value) ? '[' : '{');
    for (const cJSON *child = value->child; child; child = child->next) {
        if (!one_line)
            text_append(page, "\n%*s", 2 * depth + 2, "");
        if (cJSON_IsObject(value)) {
            cJSON *key = cJSON_CreateStringReference(child->string);
            append_scalar(page, key);
            cJSON_Delete(key);
            text_append(page, ": ");
        }
        append_value(page, child, depth + 1, one_line);
        if (child->next)
            text_append_bytes(page, ", ", one_line ? 2 : 1);
    }
    if (!one_line)
        text_append(page, "\n%*s", 2 * depth, "");
    text_append(page, "%c", cJSON_IsArray(value) ? ']' : '}');
}

char *json_print_page(const cJSON *value)
{
    Text page = {0};
    append_value(&page, value, 0, false);
    text_append(&page, "\n");
    return page.chars;
}

bool json_save(const cJSON *value, const char *path, Error *error)
{
    char *page = json_print_page(value);
    bool saved = file_write(path, page, strlen(page), error);
    free(page);
    return saved;
}
