#include "support/check.h"

#include "offscreen.h"

#include <string.h>

static bool is_set_in_lato(Offscreen *offscreen, const char *text)
{
    TTF_Font *font = fonts_choose(&offscreen->canvas->fonts, SHIPPED_ASSETS, text, 16, false);
    REQUIRE(font);
    return strcmp(TTF_FontFaceFamilyName(font), "Lato") == 0;
}

TEST(the_own_font_is_kept_unless_another_has_more_letters)
{
    Offscreen offscreen = offscreen_new(8, 8);
    assert_true(is_set_in_lato(&offscreen, "Zoë, Ζωή, Зоя…\n"));
    assert_true(is_set_in_lato(&offscreen, "No font has \xf4\x8f\xbf\xbd, or half a letter: \xe9\x9b"));
    assert_false(is_set_in_lato(&offscreen, "Floor 3: 難しい"));
    assert_false(is_set_in_lato(&offscreen, "어렵다"));
    assert_false(is_set_in_lato(&offscreen, "Floor 3: რთულია")); /* Georgian, from another font */
    offscreen_free(&offscreen);
}

/* Boxes would all look the same. */
TEST(different_ideographs_look_different)
{
    Offscreen offscreens[2];
    const char *const texts[] = {"一", "難"};
    Rect box = {0, 0, 48, 48};
    for (int i = 0; i < 2; i++) {
        offscreens[i] = offscreen_new(box.w, box.h);
        canvas_fill(offscreens[i].canvas, box, COLOUR_VOID);
        canvas_text(offscreens[i].canvas, texts[i], box, (TextStyle){.size = 32, .colour = COLOUR_WHITE});
        SDL_RenderFlush(offscreens[i].renderer);
    }
    assert_true(offscreen_differences(&offscreens[0], &offscreens[1], box, (SDL_Point){0, 0}) > 100);
    offscreen_free(&offscreens[0]);
    offscreen_free(&offscreens[1]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_own_font_is_kept_unless_another_has_more_letters),
        cmocka_unit_test(different_ideographs_look_different),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
