#include "base/seed.h"

#include "base/hash.h"
#include "base/text.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

bool seed_parse_number(const char *text, uint64_t *seed)
{
    uint64_t value = 0;
    if (!*text)
        return false;
    for (; *text; text++) {
        if (*text < '0' || *text > '9')
            return false;
        uint64_t digit = (uint64_t)(*text - '0');
        if (value > (UINT64_MAX - digit) / 10)
            return false;
        value = value * 10 + digit;
    }
    *seed = value;
    return true;
}

uint64_t seed_from_text(const char *text)
{
    char *copy = text_clone(text);
    const char *trimmed = text_trim(copy);
    uint64_t seed = 0;
    if (!seed_parse_number(trimmed, &seed))
        seed = hash_text(0, trimmed);
    free(copy);
    return seed;
}

SeedText seed_to_text(uint64_t seed)
{
    SeedText text = {{0}};
    text_print(text.digits, sizeof text.digits, "%" PRIu64, seed);
    return text;
}

bool seed_parse_range(const char *text, uint64_t *first, uint64_t *last, Error *error)
{
    char *copy = text_clone(text);
    char *dots = strstr(copy, "..");
    if (dots)
        *dots = '\0';
    bool parsed =
        dots && seed_parse_number(text_trim(copy), first) && seed_parse_number(text_trim(dots + 2), last);
    free(copy);
    if (!parsed)
        return error_set(error, "\"%s\" is not a range of seeds; write two whole numbers, such as 1..100",
                         text);
    if (*first > *last)
        return error_set(error, "the range \"%s\" runs backwards; put the smaller seed first", text);
    return true;
}

uint64_t seed_fresh(void)
{
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    uint64_t hash = hash_add(hash_add((uint64_t)now.tv_sec, (uint64_t)now.tv_nsec), (uint64_t)getpid());
    return 100000000 + hash % 900000000;
}
