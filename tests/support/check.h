/* What every test includes: cmocka with the headers it needs first, and a few helpers. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "base/data_folders.h"
#include "base/error.h"

#define TEST(name) static void name(void **state __attribute__((unused)))

/* Unlike cmocka's assertions, these tell the static analyser that a failure does not return. */
#define REQUIRE(condition) ((condition) ? (void)0 : check_fail(#condition, "", __FILE__, __LINE__))
#define REQUIRE_OK(result, error)                                                                            \
    ((result) ? (void)0 : check_fail(#result, (error).message, __FILE__, __LINE__))
#define assert_contains(text, part) check_contains(text, part, __FILE__, __LINE__)

_Noreturn void check_fail(const char *condition, const char *detail, const char *file, int line);
void check_contains(const char *text, const char *part, const char *file, int line);

DataFolders shipped_data(void);
/* A new, empty folder. */
Path scratch_folder(void);
void scratch_remove(const char *folder);
/* Writes an evolution.json into the folder that is the shipped one, but for far less effort. */
void write_brief_evolution(const char *folder);
/* For a test that waits. Merely yielding would starve the generator thread, whose priority is low. */
void pause_briefly(void);
