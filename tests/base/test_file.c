#include "support/check.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

static Path put(const char *folder, const char *name, const char *text)
{
    Path path = path_join(folder, name);
    Error error;
    REQUIRE_OK(file_write(path.text, text, strlen(text), &error), error);
    return path;
}

static void assert_holds(Path path, const char *expected)
{
    Error error;
    char *text = file_read_text(path.text, &error);
    REQUIRE_OK(text, error);
    assert_string_equal(text, expected);
    free(text);
}

TEST(a_replaced_file_keeps_its_permissions_and_links)
{
    Path folder = scratch_folder();
    Path file = put(folder.text, "file", "");
    assert_holds(file, "");
    Path link = path_join(folder.text, "link");
    REQUIRE(chmod(file.text, 0640) == 0 && symlink("file", link.text) == 0);
    put(folder.text, "link", "new");
    assert_holds(file, "new");
    struct stat status;
    REQUIRE(stat(file.text, &status) == 0);
    assert_int_equal(status.st_mode & 0777, 0640);
    scratch_remove(folder.text);
}

TEST(a_write_that_fails_halfway_leaves_the_old_content)
{
    Path folder = scratch_folder();
    Path file = put(folder.text, "save", "old");
    struct rlimit limit;
    REQUIRE(getrlimit(RLIMIT_FSIZE, &limit) == 0 && signal(SIGXFSZ, SIG_IGN) != SIG_ERR);
    REQUIRE(setrlimit(RLIMIT_FSIZE, &(struct rlimit){5, limit.rlim_max}) == 0);
    Error error;
    bool written = file_write(file.text, "much too long", 13, &error);
    REQUIRE(setrlimit(RLIMIT_FSIZE, &limit) == 0);
    assert_false(written);
    assert_contains(error.message, "save: cannot write");
    assert_holds(file, "old");
    REQUIRE(unlink(file.text) == 0);
    assert_int_equal(rmdir(folder.text), 0); /* nothing else was left in it */
}

TEST(what_a_crash_left_behind_is_no_obstacle)
{
    Path folder = scratch_folder();
    put(folder.text, "save.0.part", "half");
    assert_holds(put(folder.text, "save", "whole"), "whole");
    scratch_remove(folder.text);
}

TEST(errors_name_the_path)
{
    Path folder = scratch_folder();
    Path missing = path_join(folder.text, "no/such");
    Error error;
    assert_null(file_read_text(missing.text, &error));
    assert_contains(error.message, "no/such: cannot read");
    assert_false(file_write(missing.text, "", 0, &error));
    assert_contains(error.message, "no/such: cannot write");
    assert_null(file_read_text(folder.text, &error));
    assert_false(file_write(folder.text, "", 0, &error));
    Path file = put(folder.text, "file", "");
    assert_false(file_make_folder(file.text, &error));
    assert_contains(error.message, "file: cannot make this folder");
    REQUIRE(truncate(file.text, FILE_LARGEST + 1) == 0);
    assert_null(file_read_text(file.text, &error));
    assert_contains(error.message, "over the limit of 32 MiB");
    scratch_remove(folder.text);
}

TEST(an_overlay_wins_file_by_file)
{
    Path shipped = scratch_folder();
    Path overlay = scratch_folder();
    Path recipes[] = {path_join(shipped.text, "a/recipes"), path_join(overlay.text, "a/recipes")};
    REQUIRE(file_make_folder(recipes[0].text, NULL) && file_make_folder(recipes[1].text, NULL));
    put(recipes[0].text, "warren.json", "shipped");
    put(recipes[0].text, "cave.json", "shipped");
    put(recipes[1].text, "warren.json", "mine");
    put(recipes[1].text, "maze.json", "mine");
    put(recipes[1].text, "notes.txt", "");
    put(recipes[1].text, ".hidden.json", "");
    put(recipes[1].text, "loud.JSON", ""); /* data_find would not find it by its name */
    DataFolders data = {shipped.text, overlay.text};
    assert_holds(data_find(data, "a/recipes/warren.json"), "mine");
    assert_holds(data_find(data, "a/recipes/cave.json"), "shipped");

    char **names = data_list(data, "a/recipes");
    assert_string_equal(names[0], "cave");
    assert_string_equal(names[1], "maze");
    assert_string_equal(names[2], "warren");
    assert_null(names[3]);
    data_list_free(names);
    names = data_list(data, "none");
    assert_null(names[0]);
    data_list_free(names);
    scratch_remove(shipped.text);
    scratch_remove(overlay.text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_replaced_file_keeps_its_permissions_and_links),
        cmocka_unit_test(a_write_that_fails_halfway_leaves_the_old_content),
        cmocka_unit_test(what_a_crash_left_behind_is_no_obstacle),
        cmocka_unit_test(errors_name_the_path),
        cmocka_unit_test(an_overlay_wins_file_by_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
