/* libFuzzer's entry points. FUZZ_TARGET names the target, and FUZZ_SECONDS its processor time. */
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

size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t count, size_t most, unsigned seed)
{
    Random random = random_split(seed, "mutation", 0);
    char *text = memory_new(count + 1, 1);
    memcpy(text, bytes, count);
    char *changed = random_below(&random, 4) ? mutate_json(text, &random) : NULL;
    size_t length = changed ? strlen(changed) : 0;
    if (length > 0 && length <= most)
        memcpy(bytes, changed, length);
    else
        length = LLVMFuzzerMutate(bytes, count, most);
    free(changed);
    free(text);
    return length;
}
