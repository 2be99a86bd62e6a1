#include "support/check.h"

#include "easel.h"

#include <string.h>

static bool is_set_in_lato(Easel *easel, const char *text)
{
    TTF_Font *font = fonts_choose(&easel->canvas->fonts, SHIPPED_ASSETS, text, 16, false);
    REQUIRE(font);
    return strcmp(TTF_FontFaceFamilyName(font), "Lato") == 0;
}

TEST(the_own_font_is_kept_unless_another_has_more_letters)
{
    Easel easel = easel_new(8, 8);
    assert_true(is_set_in_lato(&easel, "Zoë, Ζωή, Зоя…\n"));
    assert_true(is_set_in_lato(&easel, "No font has \xf4\x8f\xbf\xbd, or half a letter: \xe9\x9b"));
    assert_false(is_set_in_lato(&easel, "Floor 3: 難しい"));
    assert_false(is_set_in_lato(&easel, "어렵다"));
    easel_free(&easel);
}

/* Boxes would all look the same. */
TEST(different_ideographs_look_different)
{
    Easel easels[2];
    const char *const texts[] = {"一", "難"};
    Rect box = {0, 0, 48, 48};
    for (int i = 0; i < 2; i++) {
        easels[i] = easel_new(box.w, box.h);
        canvas_fill(easels[i].canvas, box, COLOUR_VOID);
        canvas_text(easels[i].canvas, texts[i], box, (TextStyle){.size = 32, .colour = COLOUR_WHITE});
        SDL_RenderFlush(easels[i].renderer);
    }
    assert_true(easel_differences(&easels[0], &easels[1], box, (SDL_Point){0, 0}) > 100);
    easel_free(&easels[0]);
    easel_free(&easels[1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_own_font_is_kept_unless_another_has_more_letters),
        cmocka_unit_test(different_ideographs_look_different),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
