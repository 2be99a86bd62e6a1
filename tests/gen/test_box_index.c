#include "support/check.h"

#include "base/random.h"
#include "gen/geometry/box_index.h"

enum { WIDTH = 90, HEIGHT = 61, BOXES = 192, MOVES = 400 };

static Box anywhere(Random *random)
{
    Box box = {.left = random_below(random, WIDTH)};
    box.top = random_below(random, HEIGHT);
    return box;
}

TEST(the_index_misses_no_near_box_and_skips_the_far_ones)
{
    Random random = {1};
    for (int reach = 1; reach < 2 * WIDTH; reach *= 3) {
        Box boxes[BOXES];
        BoxIndex index = box_index_new(WIDTH, HEIGHT, BOXES, reach);
        for (int i = 0; i < BOXES; i++) {
            boxes[i] = anywhere(&random);
            box_index_toggle(&index, i, boxes[i]);
        }
        for (int move = 0; move < MOVES; move++) {
            int moved = random_below(&random, BOXES);
            box_index_toggle(&index, moved, boxes[moved]);
            Box box = boxes[moved] = anywhere(&random);
            box_index_toggle(&index, moved, box);
            int end = random_between(&random, 0, BOXES);
            for (int i = 0; i < end; i++) {
                int across = abs(boxes[i].left - box.left);
                int down = abs(boxes[i].top - box.top);
                int next = box_index_next(&index, box, i, end);
                REQUIRE(next >= i && next <= end);
                REQUIRE(next == i || across > reach || down > reach);
                REQUIRE(next > i || (across < 2 * reach && down < 2 * reach));
                REQUIRE(next == i || next == box_index_next(&index, box, i + 1, end));
            }
        }
        box_index_free(&index);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_index_misses_no_near_box_and_skips_the_far_ones)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
