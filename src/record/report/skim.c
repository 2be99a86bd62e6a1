#include "record/report/skim.h"

#include <string.h>

enum { LONGEST_COUNT = 9 };

static const char *skip_spaces(const char *at, const char *end)
{
    while (at < end && (unsigned char)*at <= ' ')
        at++;
    return at;
}

/* These three return what follows the value, or NULL if it does not end. */
static const char *skip_string(const char *at, const char *end)
{
    for (at++; at < end; at++) {
        if (*at == '"')
            return at + 1;
        if (*at == '\\' && ++at == end)
            break;
    }
    return NULL;
}

static const char *skip_nested(const char *at, const char *end)
{
    for (int depth = 0; at && at < end;) {
        if (*at == '"') {
            at = skip_string(at, end);
            continue;
        }
        depth += (*at == '[' || *at == '{') - (*at == ']' || *at == '}');
        at++;
        if (depth == 0)
            return at;
    }
    return NULL;
}

static bool is_bare(char letter)
{
    return (letter >= '0' && letter <= '9') || (letter >= 'a' && letter <= 'z') || letter == '-' ||
           letter == '+' || letter == '.' || letter == 'E';
}

static const char *skip_value(const char *at, const char *end)
{
    if (at < end && *at == '"')
        return skip_string(at, end);
    if (at < end && (*at == '[' || *at == '{'))
        return skip_nested(at, end);
    const char *start = at;
    while (at < end && is_bare(*at))
        at++;
    return at > start ? at : NULL;
}

/* Reads the value after the mark at the front of `rest`, and leaves `rest` at the mark that follows it. */
static bool take_value(Span *rest, Span *value)
{
    const char *end = rest->start + rest->length;
    const char *start = skip_spaces(rest->start + 1, end);
    const char *after = skip_value(start, end);
    if (!after)
        return false;
    *value = (Span){start, (int)(after - start)};
    after = skip_spaces(after, end);
    *rest = (Span){after, (int)(end - after)};
    return after < end;
}

bool skim_object(Span object, Members *members)
{
    members->count = 0;
    const char *start = skip_spaces(object.start, object.start + object.length);
    object = (Span){start, object.length - (int)(start - object.start)};
    if (object.length < 2 || *object.start != '{')
        return false;
    const char *last = object.start + object.length - 1;
    if (skip_spaces(object.start + 1, last) == last)
        return *last == '}';
    int count = 0;
    do {
        if (count == SKIM_MOST_MEMBERS || !take_value(&object, &members->keys[count]) ||
            *members->keys[count].start != '"' || *object.start != ':' ||
            !take_value(&object, &members->values[count]))
            return false;
        count++;
    } while (*object.start == ',');
    if (object.start != last || *last != '}')
        return false;
    members->count = count;
    return true;
}

bool skim_is(Span value, const char *word)
{
    if (value.length < 2 || *value.start != '"')
        return false;
    for (int i = 1; i < value.length - 1; i++, word++) {
        char letter = value.start[i];
        if (!*word || (letter != *word && (letter < 'A' || letter > 'Z' || letter - 'A' + 'a' != *word)))
            return false;
    }
    return !*word;
}

Span skim_member(const Members *members, const char *key)
{
    for (int i = 0; i < members->count; i++)
        if (skim_is(members->keys[i], key))
            return members->values[i];
    return (Span){"", 0};
}

bool skim_is_true(Span value)
{
    return value.length == 4 && memcmp(value.start, "true", 4) == 0;
}

bool skim_item(Span *rest, Span *item)
{
    return rest->length > 0 && (*rest->start == '[' || *rest->start == ',') && take_value(rest, item);
}

int skim_count(Span value, int fallback)
{
    if (value.length < 1 || value.length > LONGEST_COUNT)
        return fallback;
    int count = 0;
    for (int i = 0; i < value.length; i++) {
        if (value.start[i] < '0' || value.start[i] > '9')
            return fallback;
        count = count * 10 + (value.start[i] - '0');
    }
    return count;
}

Point skim_point(Span value)
{
    Span x;
    Span y;
    if (!skim_item(&value, &x) || !skim_item(&value, &y))
        return (Point){-1, -1};
    Point point = {skim_count(x, -1), skim_count(y, -1)};
    return point.x >= 0 && point.y >= 0 ? point : (Point){-1, -1};
}
