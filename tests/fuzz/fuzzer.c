/* libFuzzer's entry points. FUZZ_TARGET names the target, FUZZ_SECONDS its processor time, and FUZZ_WORDS
 * a file of the words of fuzz/mutation.h, one a line. */
#include "base/memory.h"
#include "base/text.h"
#include "fuzz/mutation.h"
#include "fuzz/targets.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* NOLINTBEGIN(readability-identifier-naming): the names are libFuzzer's. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count);
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t count, size_t most, unsigned seed);
size_t LLVMFuzzerMutate(uint8_t *bytes, size_t count, size_t most);
/* NOLINTEND(readability-identifier-naming) */

static const Target *chosen_target(void)
{
    const char *name = getenv("FUZZ_TARGET");
    for (const Target *target = TARGETS; name && target->name; target++)
        if (strcmp(target->name, name) == 0)
            return target;
    fputs("FUZZ_TARGET names no target; tools/fuzz sets it.\n", stderr);
    exit(2);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count)
{
    static Rig *rig; /* libFuzzer passes no context */
    if (!rig)
        rig = rig_new();
    target_run(chosen_target(), rig, bytes, count);
    /* libFuzzer's own limit counts the wall clock, which promises little on a busy machine. */
    const char *seconds = getenv("FUZZ_SECONDS");
    if (seconds && clock() / CLOCKS_PER_SEC >= strtol(seconds, NULL, 10))
        raise(SIGUSR1);
    return 0;
}

static Words load_words(void)
{
    const char *path = getenv("FUZZ_WORDS");
    char *text = path ? file_read_text(path, NULL) : NULL;
    Words words = {0};
    for (const char *word = text ? strtok(text, "\n") : NULL; word; word = strtok(NULL, "\n")) {
        words.items = memory_reserve(words.items, &words.capacity, words.count + 1, sizeof word);
        words.items[words.count++] = word;
    }
    if (words.count > 0)
        return words;
    fputs("FUZZ_WORDS names no file of words; tools/fuzz sets it.\n", stderr);
    exit(2);
}

size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t count, size_t most, unsigned seed)
{
    static Words words;
    if (!words.items)
        words = load_words();
    Random random = random_split(seed, "mutation", 0);
    char *text = memory_new(count + 1, 1);
    memcpy(text, bytes, count);
    char *changed = random_below(&random, 8) ? mutate_json(text, &words, &random) : NULL;
    size_t length = changed ? strlen(changed) : 0;
    if (length > 0 && length <= most)
        memcpy(bytes, changed, length); /* NOLINT(bugprone-not-null-terminated-result): bytes, not text */
    else
        length = LLVMFuzzerMutate(bytes, count, most);
    free(changed);
    free(text);
    return length;
}
