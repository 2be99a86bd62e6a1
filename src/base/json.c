#include "base/json.h"

#include "base/file.h"
#include "base/memory.h"
#include "base/text.h"

#include <math.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#define WHITE_SPACE " \t\r\n"
#define NO_BREAK_SPACE "\xc2\xa0"

static const char *last_mark_before(const char *text, const char *place)
{
    while (place > text && strchr(WHITE_SPACE, place[-1]))
        place--;
    return place > text ? place - 1 : text;
}

static int depth_at(const char *text, const char *place)
{
    int depth = 0;
    for (bool quoted = false; text < place; text++) {
        if (quoted && *text == '\\')
            text++;
        else if (*text == '"')
            quoted = !quoted;
        else if (!quoted)
            depth += (*text == '[' || *text == '{') - (*text == ']' || *text == '}');
    }
    return depth;
}

static bool is_digit(char letter)
{
    return letter >= '0' && letter <= '9';
}

static bool is_capitalised_literal(const char *mark)
{
    static const char *const literals[] = {"true", "false", "null"};
    for (int i = 0; i < COUNT_OF(literals); i++) {
        char word[sizeof "false"];
        text_print(word, strlen(literals[i]) + 1, "%.5s", mark);
        if (text_same_name(word, literals[i]) && strcmp(word, literals[i]) != 0)
            return true;
    }
    return false;
}

/* Habits from word processors, spreadsheets and other languages. NULL if the mark shows none. */
static const char *habit_at(const char *text, const char *mark)
{
    if (*mark == '/' || *mark == '#')
        return "JSON has no comments; remove this one";
    if (*mark == '\'' || (unsigned char)*mark == 0xe2)
        return "text needs straight double quotes (\")";
    if (*mark == '\\')
        return "a lone backslash; in a path, write / in its place";
    if (strncmp(mark, NO_BREAK_SPACE, strlen(NO_BREAK_SPACE)) == 0)
        return "a no-break space; replace it with an ordinary one";
    if (mark - text >= 2 && is_digit(mark[-2]) && mark[-1] == ',' && is_digit(*mark))
        return "a comma in a number; write decimals with a point, and thousands with no mark";
    return is_capitalised_literal(mark) ? "write true, false and null in small letters" : NULL;
}

/* cJSON stops at a fault or just after it, and does not say what it was. */
static const char *diagnose(const char *text, const char **place)
{
    const char *before = last_mark_before(text, *place);
    const char *faults[] = {before, *place};
    for (int i = 0; i < 2; i++) {
        const char *mark = faults[i];
        if ((*mark == ']' || *mark == '}') && *last_mark_before(text, mark) == ',') {
            *place = last_mark_before(text, mark);
            return "a comma with nothing after it; remove it";
        }
        const char *habit = habit_at(text, mark);
        if (habit) {
            *place = mark;
            return habit;
        }
    }
    if (!(*place)[strspn(*place, WHITE_SPACE)])
        return "the text ends too early; a closing bracket or quote is missing";
    return "not valid JSON; look for a missing comma, colon, quote or bracket";
}

static void refuse_at(const char *text, const char *place, const char *cause, Error *error)
{
    int line = 1;
    int column = 1;
    for (; text < place; text++) {
        line += *text == '\n';
        column = *text == '\n' ? 1 : column + (((unsigned char)*text & 0xc0U) != 0x80U);
    }
    error_set(error, "line %d, column %d: %s", line, column, cause);
}

static void trim_in_place(char *text)
{
    const char *trimmed = text_trim(text);
    memmove(text, trimmed, strlen(trimmed) + 1);
}

/* Done here for every reader, since keys and the format are looked up before any reader sees them. */
static void trim_names(cJSON *object)
{
    for (cJSON *member = object->child; member; member = member->next) {
        trim_in_place(member->string);
        if (cJSON_IsString(member) && text_same_name(member->string, "format"))
            trim_in_place(member->valuestring);
    }
}

static bool check_keys(const cJSON *object, Error *error)
{
    if (cJSON_GetArraySize(object) > JSON_MOST_KEYS)
        return error_set(error, "an object has more than %d keys", JSON_MOST_KEYS);
    for (const cJSON *member = object->child; member; member = member->next)
        for (const cJSON *later = member->next; later; later = later->next)
            if (text_same_name(member->string, later->string))
                return error_set(error, "the key \"%.60s\" appears twice%s; keep one", later->string,
                                 strcmp(member->string, later->string) ? ", as letter case does not count"
                                                                       : "");
    return true;
}

static bool check_tree(cJSON *value, int depth, Error *error)
{
    if (depth > JSON_DEEPEST)
        return error_set(error, "nested more than %d deep", JSON_DEEPEST);
    if (cJSON_IsObject(value))
        trim_names(value);
    if (cJSON_IsObject(value) && !check_keys(value, error))
        return false;
    int position = 1;
    for (cJSON *child = value->child; child; child = child->next, position++) {
        if (check_tree(child, depth + 1, error))
            continue;
        if (depth > 3)
            return false; /* a longer trail would push the cause out of the message */
        return child->string ? error_locate(error, "%.60s", child->string)
                             : error_locate(error, "entry %d", position);
    }
    return true;
}

/* A value of two bytes takes eighty once it is parsed, so the size of a file does not bound its memory. */
bool json_is_within_limits(const char *text, Error *error)
{
    size_t length = strlen(text);
    if (length > FILE_LARGEST)
        return error_set(error, "it is over the limit of %d MiB", FILE_LARGEST >> 20);
    if (length < JSON_MOST_VALUES)
        return true;
    int count = 1;
    for (bool quoted = false; *text; text++) {
        if (quoted && *text == '\\' && text[1])
            text++;
        else if (*text == '"')
            quoted = !quoted;
        else if (!quoted)
            count += *text == ',' || *text == '[' || *text == '{';
    }
    return count <= JSON_MOST_VALUES ||
           error_set(error, "it is over the limit of %d values", JSON_MOST_VALUES);
}

cJSON *json_parse(const char *text, Error *error)
{
    if (!json_is_within_limits(text, error))
        return NULL;
    if (!text[strspn(text, WHITE_SPACE)]) {
        error_set(error, "it is empty");
        return NULL;
    }
    const char *end = text;
    /* cJSON keeps its error position in a global. */
    static pthread_mutex_t parsing = PTHREAD_MUTEX_INITIALIZER;
    pthread_mutex_lock(&parsing);
    cJSON *value = cJSON_ParseWithOpts(text, &end, false);
    pthread_mutex_unlock(&parsing);
    if (!value && depth_at(text, end) > JSON_DEEPEST) {
        error_set(error, "nested more than %d deep", JSON_DEEPEST);
        return NULL;
    }
    if (!value) {
        const char *cause = diagnose(text, &end);
        refuse_at(text, end, cause, error);
        return NULL;
    }
    end += strspn(end, WHITE_SPACE);
    if (*end)
        refuse_at(text, end, "text follows the end of the JSON; a file holds one document", error);
    else if (check_tree(value, 0, error))
        return value;
    cJSON_Delete(value);
    return NULL;
}

cJSON *json_load(const char *path, Error *error)
{
    char *text = file_read_text(path, error);
    if (!text)
        return NULL;
    cJSON *value = json_parse(text, error);
    if (!value)
        error_locate(error, "%s", path);
    free(text);
    return value;
}

cJSON *json_new_document(const char *format, int version)
{
    cJSON *document = cJSON_CreateObject();
    cJSON_AddStringToObject(document, "format", format);
    cJSON_AddNumberToObject(document, "version", version);
    return document;
}

const char *json_format(const cJSON *document)
{
    const char *format = cJSON_GetStringValue(cJSON_GetObjectItem(document, "format"));
    return format ? format : "";
}

bool json_expect_document(const cJSON *document, const char *format, int newest, Error *error)
{
    if (!cJSON_IsObject(document))
        return json_refuse(document, "an object in braces", error);
    if (!text_same_name(json_format(document), format)) {
        char wanted[64];
        text_print(wanted, sizeof wanted, "\"%s\"", format);
        json_refuse(cJSON_GetObjectItem(document, "format"), wanted, error);
        return error_locate(error, "format");
    }
    const cJSON *version = cJSON_GetObjectItem(document, "version");
    if (cJSON_IsNumber(version) && version->valuedouble > newest)
        return error_set(error, "version: %g is newer than this program reads (%d); update Evodelve",
                         version->valuedouble, newest);
    int number = 0;
    return json_read_int(version, 1, newest, &number, error) || error_locate(error, "version");
}

bool json_refuse(const cJSON *value, const char *wanted, Error *error)
{
    if (!value)
        return error_set(error, "missing; expected %s", wanted);
    if (cJSON_IsArray(value) || cJSON_IsObject(value))
        return error_set(error, "expected %s, found %s", wanted,
                         cJSON_IsArray(value) ? "a list" : "an object");
    char *printed = json_print_line(value);
    char found[64];
    text_print(found, sizeof found, "%s", printed);
    free(printed);
    return error_set(error, "expected %s, found %s", wanted, found);
}

bool json_read_int(const cJSON *value, int low, int high, int *result, Error *error)
{
    if (value && cJSON_IsNumber(value) && value->valuedouble >= low && value->valuedouble <= high &&
        value->valuedouble == floor(value->valuedouble)) {
        *result = (int)value->valuedouble;
        return true;
    }
    char wanted[64];
    const char *text = cJSON_GetStringValue(value);
    text_print(wanted, sizeof wanted, "a whole number from %d to %d%s", low, high,
               text && is_digit(text[0]) ? " without quotes" : "");
    return json_refuse(value, wanted, error);
}

bool json_read_text(const cJSON *value, char *result, size_t size, Error *error)
{
    const char *text = cJSON_GetStringValue(value);
    if (!text)
        return json_refuse(value, "text in quotes", error);
    char *copy = text_clone(text);
    bool fits = text_print(result, size, "%s", text_trim(copy));
    free(copy);
    return fits || error_set(error, "the text is too long; the limit is %zu bytes", size - 1);
}

bool json_read_choice(const cJSON *value, const char *const *names, int *result, Error *error)
{
    char name[128] = "";
    if (!json_read_text(value, name, sizeof name, error))
        return false;
    int index = names_find(names, name);
    if (index < 0)
        return names_refuse(names, "value", name, error);
    *result = index;
    return true;
}
