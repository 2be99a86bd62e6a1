#include "support/check.h"

#include "base/memory.h"
#include "game/rules/rules_file.h"
#include "level/formats/level_json.h"
#include "offscreen.h"
#include "render/picture.h"

#include <SDL_image.h>

enum { PICTURE_TILE = 48, MARGIN_TILES = 2 };

static bool save(const char *assets, const char *path, Point *size, Error *error)
{
    Rules *rules = memory_new(1, sizeof *rules);
    REQUIRE_OK(rules_load(shipped_data(), rules, error), *error);
    Level *level = level_load(TESTS_DIR "/levels/ok-two-keys.json", error);
    REQUIRE_OK(level, *error);
    *size = (Point){level->width, level->height};
    bool saved = picture_save_level(level, rules, assets, path, error);
    level_free(level);
    free(rules);
    return saved;
}

TEST(a_level_is_saved_as_a_png_of_its_size)
{
    Error error;
    Point size;
    Path folder = scratch_folder();
    Path path = path_join(folder.text, "level.png");
    REQUIRE_OK(save(SHIPPED_ASSETS, path.text, &size, &error), error);
    SDL_RWops *file = SDL_RWFromFile(path.text, "rb");
    REQUIRE(file);
    SDL_Surface *picture = IMG_LoadPNG_RW(file);
    SDL_RWclose(file);
    REQUIRE(picture);
    assert_int_equal(picture->w, (size.x + MARGIN_TILES) * PICTURE_TILE);
    assert_int_equal(picture->h, (size.y + MARGIN_TILES) * PICTURE_TILE);
    SDL_FreeSurface(picture);
    scratch_remove(folder.text);
}

TEST(missing_assets_are_named_and_leave_no_file)
{
    Error error;
    Point size;
    Path folder = scratch_folder();
    Path path = path_join(folder.text, "level.png");
    assert_false(save(folder.text, path.text, &size, &error));
    assert_contains(error.message, folder.text);
    assert_false(file_exists(path.text));
    scratch_remove(folder.text);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_level_is_saved_as_a_png_of_its_size),
        cmocka_unit_test(missing_assets_are_named_and_leave_no_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
