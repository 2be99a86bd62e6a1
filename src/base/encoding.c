#include "base/encoding.h"

#include "base/memory.h"

#include <iconv.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static char *convert(const char *encoding, const char *bytes, size_t count)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return NULL;
    char *source = memory_clone(bytes, count, 1); /* iconv wants a pointer that is not const */
    size_t room = count * 3;
    char *result = memory_new(room + 1, 1);
    char *in = source;
    char *out = result;
    bool converted = iconv(converter, &in, &count, &out, &room) != (size_t)-1;
    iconv_close(converter);
    free(source);
    if (converted && strlen(result) == (size_t)(out - result))
        return result;
    free(result);
    return NULL;
}

static bool starts_with(const char *bytes, size_t count, const char *mark)
{
    return count >= strlen(mark) && memcmp(bytes, mark, strlen(mark)) == 0;
}

static char *decode(const char *bytes, size_t count)
{
    if (starts_with(bytes, count, "\xef\xbb\xbf"))
        return convert("UTF-8", bytes + 3, count - 3);
    if (starts_with(bytes, count, "\xff\xfe"))
        return convert("UTF-16LE", bytes + 2, count - 2);
    if (starts_with(bytes, count, "\xfe\xff"))
        return convert("UTF-16BE", bytes + 2, count - 2);
    /* Our formats begin with an ASCII character, which in UTF-16 has a zero byte. */
    if (count >= 2 && (!bytes[0] || !bytes[1]))
        return convert(bytes[0] ? "UTF-16LE" : "UTF-16BE", bytes, count);
    char *text = convert("UTF-8", bytes, count);
    return text ? text : convert("WINDOWS-1252", bytes, count);
}

char *encoding_to_utf8(const char *bytes, size_t count, Error *error)
{
    char *text = decode(bytes, count);
    if (!text)
        error_set(error, "this is not a text file; save it as UTF-8");
    return text;
}
