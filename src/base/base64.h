#pragma once

#include "base/text.h"

#include <stdint.h>

void base64_append(Text *text, const uint8_t *bytes, size_t count);
/* Appends the bytes, passing over white space and padding. False if the text holds anything else. */
bool base64_decode(const char *text, Text *bytes);
