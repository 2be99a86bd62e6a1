/* Text from a log stays text. Bytes that are not UTF-8, and control characters other than tabs and line
 * breaks, become U+FFFD. */
#pragma once

#include "base/text.h"

/* For an element's content or a quoted attribute. */
void plain_html(Text *page, const char *text);
/* One quoted field of RFC 4180. What a spreadsheet would compute or round gets an apostrophe in front. */
void plain_csv(Text *sheet, const char *text);
