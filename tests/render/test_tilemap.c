#include "support/check.h"

#include "base/memory.h"
#include "base/random.h"
#include "base/text.h"
#include "offscreen.h"
#include "render/tilemap/chunk_painter.h"

enum { SIDE_KINDS = SIDE_BREACHED + 1, ROOMS_ACROSS = 4, ROOM_SIDE = 3, MAP_SIDE = ROOMS_ACROSS * ROOM_SIDE };

static const SDL_Point NO_SHIFT = {0, 0};

static Viewport whole(const View *view, int tile)
{
    return (Viewport){{0, 0, view->width * tile, view->height * tile}, {0, 0}, tile};
}

static Offscreen drawn(const View *view, Viewport port)
{
    Offscreen offscreen = offscreen_new(port.area.x + port.area.w, port.area.y + port.area.h);
    offscreen_draw(&offscreen, view, port);
    return offscreen;
}

static void change_a_room(View *view, Random *random)
{
    Point corner = point_at_index(random_below(random, ROOMS_ACROSS * ROOMS_ACROSS), ROOMS_ACROSS);
    Sight sight = (Sight)random_between(random, SIGHT_UNKNOWN, SIGHT_LIT);
    RoomRole role = (RoomRole)random_between(random, ROOM_ORDINARY, ROOM_LAIR);
    sketch_room(view, (Rect){corner.x * ROOM_SIDE, corner.y * ROOM_SIDE, ROOM_SIDE, ROOM_SIDE}, sight, role);
}

static void change_a_side(View *view, Random *random)
{
    Point at = point_at_index(random_below(random, (MAP_SIDE - 1) * (MAP_SIDE - 1)), MAP_SIDE - 1);
    Direction way = random_chance(random, 0.5) ? SOUTH : EAST;
    sketch_side(view, at, way, (Side)random_below(random, SIDE_KINDS));
}

static void change_terrain(View *view, Random *random)
{
    Point at = point_at_index(random_below(random, (MAP_SIDE - 1) * (MAP_SIDE - 1)), MAP_SIDE - 1);
    int side = random_between(random, 1, 2);
    int terrain = random_between(random, BARE_FLOOR, offscreen_rules()->terrain_count);
    sketch_terrain(view, (Rect){at.x, at.y, side, side}, rules_terrain(offscreen_rules(), terrain)->id);
}

static View jumble(Random *random)
{
    View view = shown_level_new(MAP_SIDE, MAP_SIDE);
    for (int i = 0; i < 40; i++)
        change_a_room(&view, random);
    for (int i = 0; i < 40; i++)
        change_a_side(&view, random);
    for (int i = 0; i < 40; i++)
        change_terrain(&view, random);
    return view;
}

static void assert_as_fresh(Offscreen *cached, const View *view, Viewport port)
{
    offscreen_draw(cached, view, port);
    Offscreen fresh = drawn(view, port);
    assert_int_equal(offscreen_differences(cached, &fresh, port.area, NO_SHIFT), 0);
    offscreen_free(&fresh);
}

TEST(a_redraw_after_any_change_equals_a_fresh_draw)
{
    Random random = random_split(1, "changes", 0);
    View view = jumble(&random);
    Viewport port = whole(&view, 49);
    Offscreen cached = drawn(&view, port);
    for (int i = 0; i < 36; i++) {
        if (i % 3 == 2)
            change_terrain(&view, &random);
        else if (i % 3)
            change_a_side(&view, &random);
        else
            change_a_room(&view, &random);
        assert_as_fresh(&cached, &view, port);
    }

    sketch_room(&view, (Rect){0, 0, 6, 6}, SIGHT_LIT, ROOM_ORDINARY);
    sketch_side(&view, (Point){2, 5}, SOUTH, SIDE_LOCKED);
    assert_as_fresh(&cached, &view, port);
    sketch_tile(&view, (Point){2, 5})->key_style = sketch_tile(&view, (Point){2, 6})->key_style = 3;
    assert_as_fresh(&cached, &view, port);
    sketch_tile(&view, (Point){3, 0})->look++;
    assert_as_fresh(&cached, &view, port);
    /* Its shore reaches into the next chunk. */
    sketch_terrain(&view, (Rect){2, 2, 1, 1}, "fire");
    assert_as_fresh(&cached, &view, port);
    sketch_terrain(&view, (Rect){2, 2, 1, 1}, "floor");
    assert_as_fresh(&cached, &view, port);
    view.has_terrain = false;
    assert_as_fresh(&cached, &view, port);
    text_print(view.theme, sizeof view.theme, "ice");
    assert_as_fresh(&cached, &view, port);
    port.tile++;
    assert_as_fresh(&cached, &view, port);
    tilemap_forget(cached.tilemap);
    assert_as_fresh(&cached, &view, port);
    offscreen_free(&cached);
    view_free(&view);
}

TEST(with_no_time_to_spare_it_catches_up_a_chunk_a_frame)
{
    Random random = random_split(4, "hurry", 0);
    View before = jumble(&random);
    View after = jumble(&random);
    Viewport port = whole(&before, 48);
    Offscreen hurried = drawn(&before, port);
    int frames = 1;
    while (!tilemap_draw_promptly(hurried.tilemap, &after, port, 0))
        REQUIRE(++frames <= 9);
    SDL_RenderFlush(hurried.renderer);
    assert_true(frames > 1);
    Offscreen fresh = drawn(&after, port);
    assert_int_equal(offscreen_differences(&hurried, &fresh, port.area, NO_SHIFT), 0);
    offscreen_free(&fresh);
    offscreen_free(&hurried);
    view_free(&before);
    view_free(&after);
}

/* The whole map baked as one chunk is the plain reference for the chunks that the terrain joins. */
TEST(chunks_join_without_seams)
{
    Error error;
    Themes *themes = memory_new(1, sizeof *themes);
    REQUIRE_OK(themes_load(SHIPPED_ASSETS, themes, &error), error);
    Areas *areas = memory_new(1, sizeof *areas);
    REQUIRE_OK(areas_load(SHIPPED_ASSETS, areas, &error), error);
    TilemapArt art = {.assets = SHIPPED_ASSETS, .drawn_in = &themes->drawn_in, .areas = areas};
    Random random = random_split(2, "seams", 0);
    View view = jumble(&random);
    const int tiles[] = {8, 23, 64, 101};
    for (int i = 0; i < COUNT_OF(tiles); i++) {
        Viewport port = whole(&view, tiles[i]);
        Offscreen joined = drawn(&view, port);
        Offscreen single = offscreen_new(port.area.w, port.area.h);
        tilemap_art_choose(&art, &themes->themes[0], port.tile);
        Sheet sheet = {.surface = single.surface, .clip = port.area};
        chunk_paint(&(ChunkPainter){&view, art.theme, &art, sheet, {0, 0, MAP_SIDE, MAP_SIDE}, port.tile});
        assert_int_equal(offscreen_differences(&joined, &single, port.area, NO_SHIFT), 0);
        offscreen_free(&joined);
        offscreen_free(&single);
    }
    tilemap_art_clear(&art);
    view_free(&view);
    free(areas);
    free(themes);
}

TEST(panning_moves_the_picture_and_paints_exactly_the_area)
{
    Random random = random_split(3, "panning", 0);
    View view = jumble(&random);
    Viewport port = whole(&view, 32);
    Offscreen still = drawn(&view, port);
    Offscreen panned = offscreen_new(port.area.w, port.area.h);
    canvas_fill(panned.canvas, port.area, RGB(0xff00ff));
    Viewport window = {{20, 30, 300, 200}, {77, -45}, port.tile};
    offscreen_draw(&panned, &view, window);

    assert_false(SDL_RenderIsClipEnabled(panned.renderer));
    assert_int_equal(offscreen_differences(&panned, &still, (Rect){77, 30, 243, 200}, (SDL_Point){-77, 45}),
                     0);
    for (int y = 0; y < port.area.h; y++)
        for (int x = 0; x < port.area.w; x++)
            REQUIRE((offscreen_pixel(&panned, x, y) != 0xff00ff) ==
                    SDL_PointInRect(&(SDL_Point){x, y}, &window.area));
    offscreen_free(&still);
    offscreen_free(&panned);
    view_free(&view);
}

static int clear_differences_in_grey(const Offscreen *offscreen, const Offscreen *other)
{
    int count = 0;
    for (int y = 0; y < offscreen->surface->h; y++)
        for (int x = 0; x < offscreen->surface->w; x++)
            count += abs(offscreen_grey(offscreen, x, y) - offscreen_grey(other, x, y)) >= 24;
    return count;
}

static void assert_sides_differ(Direction way, Sight sight)
{
    View view = shown_level_new(4, 4);
    sketch_room(&view, (Rect){0, 0, 4, 4}, sight, ROOM_ORDINARY);
    Offscreen offscreens[SIDE_KINDS];
    for (int side = 0; side < SIDE_KINDS; side++) {
        sketch_side(&view, (Point){1, 1}, way, (Side)side);
        offscreens[side] = drawn(&view, whole(&view, 24));
        for (int other = 0; other < side; other++) {
            /* These two mean the same to a player, and differ by an open padlock alone. */
            int least = side == SIDE_UNLOCKED && other == SIDE_DOOR ? 8 : 30;
            assert_in_range(clear_differences_in_grey(&offscreens[side], &offscreens[other]), least,
                            INT32_MAX);
        }
    }
    for (int side = 0; side < SIDE_KINDS; side++)
        offscreen_free(&offscreens[side]);
    view_free(&view);
}

TEST(every_kind_of_side_differs_in_grey_on_small_tiles)
{
    for (Sight sight = SIGHT_REMEMBERED; sight <= SIGHT_LIT; sight++) {
        assert_sides_differ(SOUTH, sight);
        assert_sides_differ(EAST, sight);
    }
}

static int mean_grey(const Offscreen *offscreen, Rect part)
{
    int sum = 0;
    for (int i = 0; i < part.w * part.h; i++)
        sum += offscreen_grey(offscreen, part.x + i % part.w, part.y + i / part.w);
    return sum / (part.w * part.h);
}

TEST(sights_differ_in_grey_in_every_theme)
{
    const char *const themes[] = {"moss", "sandstone", "crypt", "fungal", "ice", "ember"};
    View view = shown_level_new(9, 6);
    sketch_room(&view, (Rect){0, 0, 3, 3}, SIGHT_LIT, ROOM_ORDINARY);
    sketch_room(&view, (Rect){3, 0, 3, 3}, SIGHT_REMEMBERED, ROOM_ORDINARY);
    sketch_side(&view, (Point){1, 2}, SOUTH, SIDE_CLEAR);
    sketch_tile(&view, (Point){1, 3})->sight = SIGHT_THRESHOLD;
    for (int i = 0; i < COUNT_OF(themes); i++) {
        text_print(view.theme, sizeof view.theme, "%s", themes[i]);
        Viewport port = whole(&view, 32);
        Offscreen offscreen = drawn(&view, port);
        int lit = mean_grey(&offscreen, viewport_tile(port, (Point){1, 1}));
        int remembered = mean_grey(&offscreen, viewport_tile(port, (Point){4, 1}));
        int unknown = mean_grey(&offscreen, viewport_tile(port, (Point){8, 5}));
        assert_true(2 * lit > 3 * remembered);
        assert_true(remembered > 2 * unknown);
        Rect threshold = viewport_tile(port, (Point){1, 3});
        assert_true(mean_grey(&offscreen, (Rect){threshold.x + 8, threshold.y + 2, 16, 6}) > remembered + 15);
        assert_true(mean_grey(&offscreen, (Rect){threshold.x + 8, threshold.y + 29, 16, 3}) < remembered);
        assert_int_equal(offscreen_pixel(&offscreen, port.area.w - 1, port.area.h - 1), 0x0c0b12);
        offscreen_free(&offscreen);
    }
    view_free(&view);
}

TEST(an_unknown_theme_is_drawn_as_the_first)
{
    const char *const names[] = {"", "no such theme", "crypt"};
    View view = shown_level_new(3, 3);
    sketch_room(&view, (Rect){0, 0, 3, 3}, SIGHT_LIT, ROOM_ORDINARY);
    text_print(view.theme, sizeof view.theme, "moss");
    Viewport port = whole(&view, 24);
    Offscreen first = drawn(&view, port);
    for (int i = 0; i < COUNT_OF(names); i++) {
        text_print(view.theme, sizeof view.theme, "%s", names[i]);
        Offscreen offscreen = drawn(&view, port);
        assert_int_equal(offscreen_differences(&first, &offscreen, port.area, NO_SHIFT) == 0, i < 2);
        offscreen_free(&offscreen);
    }
    offscreen_free(&first);
    view_free(&view);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_redraw_after_any_change_equals_a_fresh_draw),
        cmocka_unit_test(with_no_time_to_spare_it_catches_up_a_chunk_a_frame),
        cmocka_unit_test(chunks_join_without_seams),
        cmocka_unit_test(panning_moves_the_picture_and_paints_exactly_the_area),
        cmocka_unit_test(every_kind_of_side_differs_in_grey_on_small_tiles),
        cmocka_unit_test(sights_differ_in_grey_in_every_theme),
        cmocka_unit_test(an_unknown_theme_is_drawn_as_the_first),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
