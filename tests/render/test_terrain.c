#include "support/check.h"

#include "base/memory.h"
#include "base/text.h"
#include "offscreen.h"
#include "render/terrain_motion.h"

enum { SIDE = 6, TILE = 40, PIXELS = SIDE * TILE, DARK = 16 };

static const SDL_Point NO_SHIFT = {0, 0};
static const Viewport PORT = {{0, 0, PIXELS, PIXELS}, {0, 0}, TILE};
static const Rect MIDDLE = {2, 2, 1, 1};
static const Rect MIDDLE_PIXELS = {2 * TILE, 2 * TILE, TILE, TILE};

static View room_with(Rect tiles, const char *id, Sight sight)
{
    View view = shown_level_new(SIDE, SIDE);
    sketch_room(&view, (Rect){0, 0, SIDE, SIDE}, sight, ROOM_ORDINARY);
    sketch_terrain(&view, tiles, id);
    return view;
}

/* Frees the view. */
static Offscreen drawn(View view)
{
    Offscreen offscreen = offscreen_new(PIXELS, PIXELS);
    offscreen_draw(&offscreen, &view, PORT);
    view_free(&view);
    return offscreen;
}

static int total_grey(const Offscreen *offscreen, Rect part)
{
    int sum = 0;
    for (int i = 0; i < part.w * part.h; i++)
        sum += offscreen_grey(offscreen, part.x + i % part.w, part.y + i / part.w);
    return sum;
}

TEST(every_kind_differs_from_the_others_and_dims_when_remembered)
{
    const Rules *rules = offscreen_rules();
    Offscreen *lit = memory_new(rules->terrain_count + 1, sizeof *lit);
    for (int kind = BARE_FLOOR; kind <= rules->terrain_count; kind++) {
        const char *id = rules_terrain(rules, kind)->id;
        lit[kind] = drawn(room_with(MIDDLE, id, SIGHT_LIT));
        for (int other = BARE_FLOOR; other < kind; other++)
            assert_true(offscreen_differences(&lit[kind], &lit[other], MIDDLE_PIXELS, NO_SHIFT) >
                        TILE * TILE / 8);
        Offscreen remembered = drawn(room_with(MIDDLE, id, SIGHT_REMEMBERED));
        assert_true(4 * total_grey(&remembered, MIDDLE_PIXELS) < 3 * total_grey(&lit[kind], MIDDLE_PIXELS));
        offscreen_free(&remembered);
    }
    for (int kind = BARE_FLOOR; kind <= rules->terrain_count; kind++)
        offscreen_free(&lit[kind]);
    free(lit);
}

TEST(an_area_joins_across_tiles_and_has_round_corners)
{
    Offscreen pit = drawn(room_with((Rect){2, 2, 2, 2}, "chasm", SIGHT_LIT));
    assert_true(total_grey(&pit, rect_around((SDL_Point){3 * TILE, 3 * TILE}, 8, 8)) < 64 * DARK);
    assert_true(offscreen_grey(&pit, 4 * TILE - 1, 4 * TILE - 1) > 2 * DARK);
    assert_true(offscreen_grey(&pit, 4 * TILE + 5, 3 * TILE + TILE / 2) > 2 * DARK);
    offscreen_free(&pit);
}

TEST(an_area_does_not_reach_through_a_wall_or_an_arch)
{
    for (Side side = SIDE_WALL; side <= SIDE_ARCH; side++) {
        View views[] = {room_with(MIDDLE, "water", SIGHT_LIT),
                        room_with((Rect){2, 2, 2, 1}, "water", SIGHT_LIT)};
        for (int i = 0; i < 2 * SIDE; i++)
            sketch_side(&views[i / SIDE], (Point){2, i % SIDE}, EAST, side);
        Offscreen alone = drawn(views[0]);
        Offscreen beside = drawn(views[1]);
        assert_int_equal(offscreen_differences(&alone, &beside, MIDDLE_PIXELS, NO_SHIFT), 0);
        offscreen_free(&alone);
        offscreen_free(&beside);
    }
}

static Offscreen drawn_renamed(const char *id, const char *new_id)
{
    View view = room_with(MIDDLE, id, SIGHT_LIT);
    Rules *rules = memory_clone(view.rules, 1, sizeof *rules);
    Terrain *row = &rules->terrain[view_tile(&view, (Point){2, 2}).terrain - 1];
    text_print(row->id, sizeof row->id, "%s", new_id);
    view.rules = rules;
    Offscreen offscreen = drawn(view);
    free(rules);
    return offscreen;
}

TEST(a_kind_is_drawn_by_its_id_and_shows_even_without_a_picture)
{
    Offscreen offscreens[] = {drawn(room_with(MIDDLE, "barrel", SIGHT_LIT)),
                              drawn_renamed("pillar", "barrel"), drawn_renamed("pillar", "statue"),
                              drawn(room_with(MIDDLE, "floor", SIGHT_LIT))};
    assert_int_equal(offscreen_differences(&offscreens[0], &offscreens[1], PORT.area, NO_SHIFT), 0);
    assert_true(offscreen_differences(&offscreens[2], &offscreens[3], MIDDLE_PIXELS, NO_SHIFT) > 100);
    for (int i = 0; i < COUNT_OF(offscreens); i++)
        offscreen_free(&offscreens[i]);
}

/* How many pixels of a room change when ornaments that would pass for terrain are taken away. */
static int ornament_pixels(const char *id)
{
    Offscreen offscreens[2];
    for (int i = 0; i < 2; i++) {
        View view = room_with((Rect){0, 0, SIDE, SIDE}, id, SIGHT_LIT);
        view.has_terrain = i;
        offscreens[i] = drawn(view);
    }
    int count = offscreen_differences(&offscreens[0], &offscreens[1], PORT.area, NO_SHIFT);
    offscreen_free(&offscreens[0]);
    offscreen_free(&offscreens[1]);
    return count;
}

TEST(ornaments_give_way_to_terrain)
{
    assert_true(ornament_pixels("floor") > 0);
    assert_int_equal(ornament_pixels("web"), 0);
}

typedef struct {
    bool shows_fire;
    int painted, painted_outside;
    int total_grey;
} Motion;

static Motion motion_of(const char *id, Sight sight, Rect area, float seconds)
{
    View view = room_with(MIDDLE, id, sight);
    Offscreen offscreen = offscreen_new(PIXELS, PIXELS);
    Motion motion = {
        .shows_fire = terrain_motion_draw(offscreen.canvas, &view, (Viewport){area, {0, 0}, TILE}, seconds)};
    SDL_RenderFlush(offscreen.renderer);
    for (int i = 0; i < PIXELS * PIXELS; i++) {
        SDL_Point pixel = {i % PIXELS, i / PIXELS};
        if (!offscreen_pixel(&offscreen, pixel.x, pixel.y))
            continue;
        motion.painted++;
        motion.painted_outside += !SDL_PointInRect(&pixel, &area) || !SDL_PointInRect(&pixel, &MIDDLE_PIXELS);
    }
    motion.total_grey = total_grey(&offscreen, PORT.area);
    offscreen_free(&offscreen);
    view_free(&view);
    return motion;
}

TEST(flames_move_in_a_loop_and_stay_within_the_area)
{
    Motion first = motion_of("fire", SIGHT_LIT, PORT.area, 0);
    assert_true(first.shows_fire);
    assert_int_not_equal(motion_of("fire", SIGHT_LIT, PORT.area, 0.1F).total_grey, first.total_grey);
    assert_int_equal(motion_of("fire", SIGHT_LIT, PORT.area, 2).total_grey, first.total_grey);
    Motion cut = motion_of("fire", SIGHT_LIT, (Rect){2 * TILE + TILE / 2, 0, 2 * TILE, PIXELS}, 0);
    assert_in_range(cut.painted, 1, first.painted - 1);
    assert_int_equal(first.painted_outside + cut.painted_outside, 0);
}

TEST(only_a_lit_fire_on_screen_asks_for_more_frames)
{
    Motion brazier = motion_of("brazier", SIGHT_LIT, PORT.area, 0);
    assert_true(brazier.painted > 0);
    assert_false(brazier.shows_fire);
    const Motion still[] = {motion_of("fire", SIGHT_REMEMBERED, PORT.area, 0),
                            motion_of("fire", SIGHT_LIT, (Rect){0, 0, 2 * TILE, PIXELS}, 0),
                            motion_of("pillar", SIGHT_LIT, PORT.area, 0)};
    for (int i = 0; i < COUNT_OF(still); i++) {
        assert_false(still[i].shows_fire);
        assert_int_equal(still[i].painted, 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_kind_differs_from_the_others_and_dims_when_remembered),
        cmocka_unit_test(an_area_joins_across_tiles_and_has_round_corners),
        cmocka_unit_test(an_area_does_not_reach_through_a_wall_or_an_arch),
        cmocka_unit_test(a_kind_is_drawn_by_its_id_and_shows_even_without_a_picture),
        cmocka_unit_test(ornaments_give_way_to_terrain),
        cmocka_unit_test(flames_move_in_a_loop_and_stay_within_the_area),
        cmocka_unit_test(only_a_lit_fire_on_screen_asks_for_more_frames),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
