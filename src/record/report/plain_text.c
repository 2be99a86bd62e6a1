#include "record/report/plain_text.h"

#include <string.h>

/* A spreadsheet keeps this many digits of a number. */
enum { EXACT_DIGITS = 15 };

/* The length of the character, or 0 if it is not fit to show. */
static int character_length(const unsigned char *text)
{
    unsigned lead = text[0];
    if (lead < 0x80)
        return (lead >= ' ' && lead != 0x7f) || lead == '\t' || lead == '\n' || lead == '\r';
    static const unsigned smallest[] = {0, 0, 0xa0, 0x800, 0x10000};
    int length = 2 + (lead >= 0xe0) + (lead >= 0xf0);
    unsigned code = lead & (0x7fU >> length);
    for (int i = 1; i < length; i++) {
        if ((text[i] & 0xc0U) != 0x80U)
            return 0;
        code = code << 6 | (text[i] & 0x3fU);
    }
    bool is_sound = lead >= 0xc0 && lead < 0xf8 && code >= smallest[length] && code <= 0x10ffff &&
                    (code < 0xd800 || code > 0xdfff);
    return is_sound ? length : 0;
}

static void append_escaped(Text *out, const char *text, const char *special, const char *const *escapes)
{
    while (*text) {
        int length = character_length((const unsigned char *)text);
        const char *found = strchr(special, *text);
        if (found || length == 0)
            text_append(out, "%s", found ? escapes[found - special] : "\xef\xbf\xbd");
        else
            text_append_bytes(out, text, (size_t)length);
        text += length ? length : 1;
    }
}

void plain_html(Text *page, const char *text)
{
    append_escaped(page, text, "&<>\"'", (const char *const[]){"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"});
}

static bool would_be_changed(const char *text)
{
    size_t length = strlen(text);
    if (strspn(text, "0123456789") == length)
        return length > EXACT_DIGITS || (length > 1 && text[0] == '0');
    bool is_like_number = strspn(text, "0123456789 .,:/-+%$()eE") == length && strpbrk(text, "0123456789");
    char first = text[strspn(text, " \t\r\n")];
    return is_like_number || text[0] == '\t' || text[0] == '\r' || (first && strchr("=+-@", first));
}

void plain_csv(Text *sheet, const char *text)
{
    text_append(sheet, "\"%s", would_be_changed(text) ? "'" : "");
    append_escaped(sheet, text, "\"", (const char *const[]){"\"\""});
    text_append(sheet, "\"");
}
