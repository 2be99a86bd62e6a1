#include "base/text.h"

#include "base/memory.h"
#include "base/numbers.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_COMPARED_NAME = 48 };

void text_append(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    text->chars = memory_reserve(text->chars, &text->capacity, text->length + length + 1, 1);
    va_start(arguments, format);
    vsnprintf(text->chars + text->length, (size_t)length + 1, format, arguments);
    va_end(arguments);
    text->length += length;
}

void text_append_bytes(Text *text, const char *bytes, size_t count)
{
    text->chars = memory_reserve(text->chars, &text->capacity, text->length + (int)count + 1, 1);
    memcpy(text->chars + text->length, bytes, count);
    text->length += (int)count;
    text->chars[text->length] = '\0';
}

static void drop_unfinished_character(char *text, size_t length)
{
    size_t start = length;
    while (start > 0 && ((unsigned char)text[start - 1] & 0xc0U) == 0x80U)
        start--;
    if (start == 0)
        return;
    unsigned lead = (unsigned char)text[--start];
    size_t needed = 1U + (lead >= 0xc0U) + (lead >= 0xe0U) + (lead >= 0xf0U);
    if (length - start < needed)
        text[start] = '\0';
}

bool text_print(char *buffer, size_t size, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(buffer, size, format, arguments);
    va_end(arguments);
    if ((size_t)length < size)
        return true;
    drop_unfinished_character(buffer, size - 1);
    return false;
}

char *text_clone(const char *text)
{
    return memory_clone(text, strlen(text) + 1, 1);
}

static bool is_white(char letter)
{
    return letter == ' ' || (letter >= '\t' && letter <= '\r');
}

/* Text pasted from a page often brings these. */
static bool is_no_break_space(const char *text)
{
    return text[0] == '\xc2' && text[1] == '\xa0';
}

char *text_trim(char *text)
{
    size_t length = strlen(text);
    while ((length > 0 && is_white(text[length - 1])) ||
           (length > 1 && is_no_break_space(text + length - 2))) {
        length -= is_white(text[length - 1]) ? 1 : 2;
        text[length] = '\0';
    }
    while (is_white(*text) || is_no_break_space(text))
        text += is_white(*text) ? 1 : 2;
    return text;
}

static int lower(char letter)
{
    int code = (unsigned char)letter;
    return code >= 'A' && code <= 'Z' ? code - 'A' + 'a' : code;
}

bool text_same_name(const char *a, const char *b)
{
    while (*a && lower(*a) == lower(*b)) {
        a++;
        b++;
    }
    return lower(*a) == lower(*b);
}

bool text_ends_with(const char *text, const char *ending)
{
    size_t length = strlen(text);
    size_t tail = strlen(ending);
    return length >= tail && text_same_name(text + length - tail, ending);
}

int names_find(const char *const *names, const char *name)
{
    for (int i = 0; names[i]; i++)
        if (text_same_name(names[i], name))
            return i;
    return -1;
}

/* Insertions, deletions, changes and swaps of neighbours each count one. */
static int edit_distance(const char *a, const char *b)
{
    int rows = (int)strnlen(a, LONGEST_COMPARED_NAME);
    int columns = (int)strnlen(b, LONGEST_COMPARED_NAME);
    int cost[LONGEST_COMPARED_NAME + 1][LONGEST_COMPARED_NAME + 1] = {{0}};
    for (int i = 0; i <= rows; i++) {
        for (int j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            int best = int_min(cost[i - 1][j], cost[i][j - 1]) + 1;
            best = int_min(best, cost[i - 1][j - 1] + (lower(a[i - 1]) != lower(b[j - 1])));
            if (i > 1 && j > 1 && lower(a[i - 1]) == lower(b[j - 2]) && lower(a[i - 2]) == lower(b[j - 1]))
                best = int_min(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return cost[rows][columns];
}

int names_nearest(const char *const *names, const char *name)
{
    int nearest = -1;
    int least = 2 + (int)strnlen(name, LONGEST_COMPARED_NAME) / 6;
    for (int i = 0; names[i]; i++) {
        int distance = edit_distance(names[i], name);
        if (distance < least) {
            least = distance;
            nearest = i;
        }
    }
    return nearest;
}

bool names_refuse(const char *const *names, const char *what, const char *name, Error *error)
{
    int nearest = names_nearest(names, name);
    if (nearest >= 0)
        return error_set(error, "unknown %s \"%.60s\"; did you mean \"%s\"?", what, name, names[nearest]);
    Text known = {0};
    for (int i = 0; names[i]; i++)
        text_append(&known, "%s%s", i ? ", " : "", names[i]);
    error_set(error, "unknown %s \"%.60s\"; use one of: %s", what, name,
              known.chars ? known.chars : "(none)");
    free(known.chars);
    return false;
}
