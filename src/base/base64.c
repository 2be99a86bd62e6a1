#include "base/base64.h"

#include <string.h>

static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

void base64_append(Text *text, const uint8_t *bytes, size_t count)
{
    for (size_t first = 0; first < count; first += 3) {
        uint32_t bits = 0;
        char quad[] = "====";
        for (size_t i = 0; i < 3; i++)
            bits = bits << 8 | (first + i < count ? bytes[first + i] : 0U);
        for (size_t i = 0; i < 4 && first + i <= count; i++)
            quad[i] = DIGITS[bits >> (18 - 6 * i) & 63];
        text_append_bytes(text, quad, 4);
    }
}

bool base64_decode(const char *text, Text *bytes)
{
    uint32_t bits = 0;
    for (int held = 0; *text; text++) {
        if (strchr("= \t\r\n", *text))
            continue;
        const char *digit = strchr(DIGITS, *text);
        if (!digit)
            return false;
        bits = bits << 6 | (uint32_t)(digit - DIGITS);
        held += 6;
        if (held >= 8) {
            held -= 8;
            text_append_bytes(bytes, &(char){(char)(bits >> held)}, 1);
        }
    }
    return true;
}
