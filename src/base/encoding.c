#include "base/encoding.h"

#include "base/memory.h"

#include <iconv.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define UTF8_MARK "\xef\xbb\xbf"
enum { MOST_ACCENTS_IN_A_ROW = 3 };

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

bool encoding_is_wide(const char start[2])
{
    return starts_with(start, 2, "\xff\xfe") || starts_with(start, 2, "\xfe\xff") || !start[0] != !start[1];
}

static char *decode_unicode(const char *bytes, size_t count)
{
    if (starts_with(bytes, count, UTF8_MARK))
        return convert("UTF-8", bytes + 3, count - 3);
    if (starts_with(bytes, count, "\xff\xfe"))
        return convert("UTF-16LE", bytes + 2, count - 2);
    if (starts_with(bytes, count, "\xfe\xff"))
        return convert("UTF-16BE", bytes + 2, count - 2);
    /* Our formats begin with an ASCII character, which in UTF-16 has a zero byte. */
    if (count >= 2 && (!bytes[0] || !bytes[1]))
        return convert(bytes[0] ? "UTF-16LE" : "UTF-16BE", bytes, count);
    return convert("UTF-8", bytes, count);
}

/* Western text has its accents among plain letters. Other scripts come in runs, and UTF-8 shows as a pair
 * that begins with 0xc3. Returns the first line with either, or 0. */
static int find_foreign_line(const char *bytes, size_t count)
{
    int line = 1;
    int run = 0;
    for (size_t i = 0; i < count; i++) {
        unsigned byte = (unsigned char)bytes[i];
        line += byte == '\n';
        run = byte >= 0x80U ? run + 1 : 0;
        if (run > MOST_ACCENTS_IN_A_ROW || (run > 1 && bytes[i - 1] == '\xc3' && byte < 0xc0U))
            return line;
    }
    return 0;
}

char *encoding_to_utf8(const char *bytes, size_t count, Error *error)
{
    char *text = decode_unicode(bytes, count);
    if (text)
        return text;
    bool is_narrow = count > 0 && !memchr(bytes, 0, count) && !starts_with(bytes, count, UTF8_MARK) &&
                     !(count >= 2 && encoding_is_wide(bytes));
    int line = is_narrow ? find_foreign_line(bytes, count) : 0;
    if (line)
        error_set(error,
                  "line %d: the text is neither UTF-8 nor Windows-1252 throughout; save the file as UTF-8",
                  line);
    else if (text = is_narrow ? convert("WINDOWS-1252", bytes, count) : NULL, !text)
        error_set(error, "this is not a text file; save it as UTF-8");
    return text;
}
