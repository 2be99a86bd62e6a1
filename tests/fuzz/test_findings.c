/* Replays every input that once broke a reader: the files of findings/TARGET. */
#include "base/memory.h"
#include "fuzz/targets.h"
#include "support/check.h"

#include <stdio.h>
#include <stdlib.h>

enum { LONGEST_INPUT = 256 * 1024 };

static void replay(const Target *target, const Rig *rig, Path path)
{
    print_message("%s: %s\n", target->name, path.text);
    FILE *file = fopen(path.text, "rb");
    REQUIRE(file);
    char *bytes = memory_new(LONGEST_INPUT, 1);
    size_t count = fread(bytes, 1, LONGEST_INPUT, file);
    fclose(file);
    assert_in_range(count, 1, LONGEST_INPUT - 1);
    target_run(target, rig, bytes, count);
    free(bytes);
}

TEST(no_finding_breaks_its_reader)
{
    Rig *rig = rig_new();
    for (const Target *target = TARGETS; target->name; target++) {
        Path folder = path_join(TESTS_DIR "/fuzz/findings", target->name);
        char **names = folder_list(folder, "");
        for (int i = 0; names[i]; i++)
            replay(target, rig, path_join(folder.text, names[i]));
        data_list_free(names);
    }
    rig_free(rig);
}

/* Each is sound for one target and nonsense to most others. */
TEST(every_target_survives_a_file_of_every_format)
{
    static const char *const files[] = {
        "levels/ok-two-keys.json",  "kept/version-1/quest.tmj",    "kept/version-1/quest.code",
        "recipes/quick.json",       "../data/grammars/quest.json", "../data/templates.json",
        "kept/version-1/save.json", "kept/version-1/person.jsonl", "../data/monsters.json"};
    Rig *rig = rig_new();
    for (const Target *target = TARGETS; target->name; target++)
        for (int i = 0; i < COUNT_OF(files); i++)
            replay(target, rig, path_join(TESTS_DIR, files[i]));
    rig_free(rig);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(no_finding_breaks_its_reader),
                                       cmocka_unit_test(every_target_survives_a_file_of_every_format)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
