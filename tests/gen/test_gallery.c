#include "support/check.h"

#include "gen/gallery/gallery.h"
#include "level/validate.h"
#include "recipes.h"

enum { CELLS = GALLERY_COLUMNS * GALLERY_ROWS };

static Recipe *quick_vaults(void)
{
    Error error;
    Recipe *recipe = recipe_load(shipped_data(), "vaults", &error);
    REQUIRE_OK(recipe && recipe_set(recipe, "trees=10", &error) &&
                   recipe_set(recipe, "room_generations=0", &error),
               error);
    return recipe;
}

static GalleryCell cell_at(const Gallery *gallery, int cell)
{
    return gallery_cell(gallery, cell % GALLERY_COLUMNS, cell / GALLERY_COLUMNS);
}

static bool refuse_third_report(void *context, const Progress *progress)
{
    (void)progress;
    return ++*(int *)context < 3;
}

TEST(most_cells_fill_with_levels_that_belong_there)
{
    Error error;
    Recipe *recipe = quick_vaults();
    Gallery *gallery = gallery_new(recipe, 1, 1, AXIS_ROOMS, AXIS_ROOM_SIZE, NULL);
    recipe_free(recipe);
    GalleryCell seen[CELLS] = {{0}};
    while (gallery_step(gallery, NULL, &error)) {
        for (int i = 0; i < CELLS; i++) {
            GalleryCell cell = cell_at(gallery, i);
            assert_int_equal(cell.changes != seen[i].changes, cell.level != seen[i].level);
            seen[i] = cell;
        }
    }
    assert_int_equal(gallery_progress(gallery).state, GALLERY_FINISHED);
    assert_int_equal(gallery_progress(gallery).steps, GALLERY_BUDGET);
    assert_in_range(gallery_progress(gallery).filled, 14, CELLS);
    for (int i = 0; i < CELLS; i++) {
        if (!seen[i].level)
            continue;
        REQUIRE_OK(level_validate(seen[i].level, &error) && recipe_check(seen[i].recipe, &error), error);
        GalleryBin column = gallery_column_bin(gallery, i % GALLERY_COLUMNS);
        GalleryBin row = gallery_row_bin(gallery, i / GALLERY_COLUMNS);
        assert_int_equal(seen[i].x, level_measure(seen[i].level).rooms);
        assert_in_range(seen[i].x, column.low, column.high);
        assert_in_range(seen[i].y, row.low, row.high);
        assert_in_range(seen[i].quality, 1, 100);
    }
    gallery_free(gallery);
}

TEST(cancelled_steps_change_nothing)
{
    Recipe *recipe = quick_vaults();
    Gallery *calm = gallery_new(recipe, 1, 2, AXIS_LOOPS, AXIS_MONSTERS, NULL);
    Gallery *troubled = gallery_new(recipe, 1, 2, AXIS_LOOPS, AXIS_MONSTERS, NULL);
    for (int step = 0; step < 14; step++) {
        int reports = 0;
        assert_false(
            gallery_step(troubled, &(Observer){.report = refuse_third_report, .context = &reports}, NULL));
        assert_int_equal(gallery_progress(troubled).state, GALLERY_CANCELLED);
        assert_true(gallery_step(troubled, NULL, NULL) && gallery_step(calm, NULL, NULL));
    }
    for (int i = 0; i < CELLS; i++) {
        const Level *level = cell_at(calm, i).level;
        const Level *other = cell_at(troubled, i).level;
        assert_int_equal(level ? level_fingerprint(level) : 0, other ? level_fingerprint(other) : 0);
    }
    gallery_free(troubled);
    gallery_free(calm);
    recipe_free(recipe);
}

TEST(more_like_this_keeps_much_of_the_floor)
{
    Recipe *recipe = quick_vaults();
    Level *like = level_from(recipe, 3, 1);
    Gallery *gallery = gallery_new(recipe, 1, 3, AXIS_SOLUTION, AXIS_LOCKS, like);
    for (int step = 0; step < 16; step++)
        assert_true(gallery_step(gallery, NULL, NULL));
    assert_in_range(gallery_progress(gallery).filled, 6, CELLS);
    for (int i = 0; i < CELLS; i++) {
        const Level *level = cell_at(gallery, i).level;
        int shared = 0;
        for (int tile = 0; level && tile < level_tile_count(like); tile++) {
            Point at = point_at_index(tile, like->width);
            shared += like->rooms[tile] && point_inside(at, level->width, level->height) &&
                      level->rooms[point_index(at, level->width)];
        }
        assert_true(!level || 2 * shared > level_measure(like).floor_tiles);
    }
    gallery_free(gallery);
    level_free(like);
    recipe_free(recipe);
}

TEST(a_gallery_that_can_make_nothing_says_why)
{
    Error error;
    Recipe *recipe = quick_vaults();
    Gallery *gallery = gallery_new(recipe, 0, 1, AXIS_ROOMS, AXIS_LOOPS, NULL);
    assert_false(gallery_step(gallery, NULL, &error));
    assert_int_equal(gallery_progress(gallery).state, GALLERY_FAILED);
    assert_contains(error.message, "depth");
    gallery_free(gallery);
    recipe_free(recipe);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(most_cells_fill_with_levels_that_belong_there),
        cmocka_unit_test(cancelled_steps_change_nothing),
        cmocka_unit_test(more_like_this_keeps_much_of_the_floor),
        cmocka_unit_test(a_gallery_that_can_make_nothing_says_why),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
