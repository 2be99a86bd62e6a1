#include "support/check.h"

#include "recipes.h"

#include <stdlib.h>
#include <string.h>

static long allocations;

/* Counts every allocation, those inside the C library too: by a sanitizer's hook, or by standing in for
 * glibc's functions. */
int install_hooks(
    void (*on_malloc)(const volatile void *, size_t),
    void (*on_free)(const volatile void *)) __asm__("__sanitizer_install_malloc_and_free_hooks");

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define HAS_SANITIZER
#elif defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define HAS_SANITIZER
#endif
#endif

#ifdef HAS_SANITIZER
static void on_malloc(const volatile void *block, size_t size)
{
    (void)block;
    (void)size;
    allocations++;
}

static void on_free(const volatile void *block)
{
    (void)block;
}

static bool start_counting(void)
{
    return install_hooks(on_malloc, on_free);
}
#elif defined(__GLIBC__)
void *real_malloc(size_t size) __asm__("__libc_malloc");
void *real_calloc(size_t count, size_t size) __asm__("__libc_calloc");
void *real_realloc(void *block, size_t size) __asm__("__libc_realloc");

void *malloc(size_t size)
{
    allocations++;
    return real_malloc(size);
}

void *calloc(size_t nmemb, size_t size)
{
    allocations++;
    return real_calloc(nmemb, size);
}

void *realloc(void *ptr, size_t size)
{
    allocations++;
    return real_realloc(ptr, size);
}

static bool start_counting(void)
{
    return true;
}
#else
static bool start_counting(void)
{
    return false;
}
#endif

typedef struct {
    const char *activity;
    int attempt;
    int reports; /* of this activity */
    long allocations;
    int quiet_stretches;
} Watch;

/* A stage reports once before it sets up, and from then on between generations. */
static bool watch(void *context, const Progress *progress)
{
    Watch *seen = context;
    seen->reports =
        progress->activity == seen->activity && progress->attempt == seen->attempt ? seen->reports + 1 : 1;
    bool is_evolving = strncmp(progress->activity, "Evolving", strlen("Evolving")) == 0;
    if (is_evolving && seen->reports > 2) {
        assert_int_equal(allocations, seen->allocations);
        seen->quiet_stretches++;
    }
    seen->activity = progress->activity;
    seen->attempt = progress->attempt;
    seen->allocations = allocations;
    return true;
}

TEST(evolution_allocates_nothing_between_generations)
{
    if (!start_counting())
        skip();
    Recipe *recipe = quick_recipe("layout.population=64 layout.evaluations_per_room=1000");
    Watch seen = {0};
    long before = allocations;
    Level *level = generate(recipe, 1, 1, &(Observer){.report = watch, .context = &seen}, NULL);
    assert_non_null(level);
    assert_true(allocations > before);
    assert_true(seen.quiet_stretches > 170); /* more than the rooms alone account for */
    level_free(level);
    recipe_free(recipe);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(evolution_allocates_nothing_between_generations)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
