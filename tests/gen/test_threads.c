#include "support/check.h"

#include "base/jobs.h"
#include "base/text.h"
#include "level/formats/level_json.h"
#include "recipes.h"

typedef struct {
    const Recipe *recipe;
    Text output;
} Batch;

static void *work(void *context, uint64_t seed)
{
    const Batch *batch = context;
    return generate(batch->recipe, seed, 2, NULL, NULL);
}

static bool deliver(void *context, uint64_t seed, void *result)
{
    (void)seed;
    if (!result)
        return false;
    Batch *batch = context;
    cJSON *document = level_to_json(result);
    char *line = json_print_line(document);
    text_append(&batch->output, "%s\n", line);
    free(line);
    cJSON_Delete(document);
    level_free(result);
    return true;
}

TEST(one_thread_and_two_give_the_same_bytes)
{
    Recipe *recipe = quick_recipe("");
    Batch batches[] = {{.recipe = recipe}, {.recipe = recipe}};
    for (int i = 0; i < 2; i++)
        REQUIRE(jobs_run(&(Jobs){work, deliver, &batches[i]}, 1, 4, i + 1));
    assert_string_equal(batches[0].output.chars, batches[1].output.chars);
    free(batches[0].output.chars);
    free(batches[1].output.chars);
    recipe_free(recipe);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(one_thread_and_two_give_the_same_bytes)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
