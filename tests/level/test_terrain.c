#include "support/check.h"

#include "base/json.h"
#include "base/memory.h"
#include "level/formats/level_json.h"
#include "level/formats/level_text.h"
#include "level/formats/share_code.h"
#include "level/specimens.h"
#include "level/terrain_kinds.h"
#include "level/validate.h"

#include <string.h>

enum { WIDTH = 9, HEIGHT = 3 };

/* Three rooms of 3 by 3 in a row: the start, an open border, a room, a door in the middle row, and the orb in
 * the far corner. The picture has the marks of the text form. */
static Level *with_terrain(const char *picture)
{
    Level *level = level_new(WIDTH, HEIGHT);
    for (int tile = 0; tile < WIDTH * HEIGHT; tile++) {
        level->rooms[tile] = 1 + tile % WIDTH / 3;
        for (const TerrainSymbol *kind = TERRAIN_SYMBOLS; kind < TERRAIN_SYMBOLS + TERRAIN_SYMBOL_COUNT;
             kind++)
            if (kind->mark == picture[tile / WIDTH * (WIDTH + 1) + tile % WIDTH])
                level->terrain[tile] = level_terrain_id(level, kind->id, kind->walk);
    }
    level_add_open_border(level, 1, 2);
    level->doors[WIDTH + 5] = level->doors[WIDTH + 6] = 1;
    level->content[WIDTH * HEIGHT - 1] = level_add_entity(level, 1, ENTITY_ORB)->id;
    level->start_room = 1;
    level->goal_room = 3;
    return level;
}

#define SOUND "I.~~.X... ..~~~~~.. V.._....~"
#define BARE "......... ......... ........."

TEST(rule_7_names_the_fault_and_its_room)
{
    const struct {
        const char *picture, *cause;
        unsigned rooms; /* bit i for each room that fails alone */
    } cases[] = {
        {SOUND, NULL, 0},
        {"......... .....I... .........",
         "the door at row 2, column 6 stands on the terrain \"pillar\", which blocks", 2},
        {"......... ......... ........V",
         "the orb at row 3, column 9 stands on the terrain \"venom\", which hurts", 4},
        {"....X.... ...._.... ....I....",
         "terrain cuts room 2 in two: there is no harmless way from row 1, column 4 to row 1, column 6", 2},
        {".......I. ........I .........", "terrain cuts room 3 in two", 4},
        {"..I...... ..I...... ...X.....", "terrain closes the open border between rooms 1 and 2", 3},
        {"III...... II....... .........", "free tiles for 4 heroes, but party_size is 5", 1},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Level *level = with_terrain(cases[i].picture);
        Fault faults[4];
        assert_int_equal(level_find_faults(level, faults, COUNT_OF(faults)), cases[i].cause != NULL);
        if (cases[i].cause)
            assert_contains(faults[0].why.message, cases[i].cause);
        FloorPlan *plan = floor_plan_new(level, NULL);
        for (int room = 0; room < 3; room++)
            assert_int_equal(!level_validate_room_terrain(level, plan, room, NULL),
                             cases[i].rooms >> room & 1U);
        floor_plan_free(plan);
        level_free(level);
    }
}

TEST(terrain_needs_floor_and_an_entry)
{
    Error error;
    Level *level = with_terrain(SOUND);
    level->terrain[1] = 77;
    assert_false(level_validate(level, &error));
    assert_contains(error.message, "terrain 77 at row 1, column 2 has no entry in terrain_kinds");
    level->rooms[0] = 0;
    assert_false(level_validate(level, &error));
    assert_contains(error.message, "at row 1, column 1 lies on rock");
    level_free(level);
}

TEST(a_bare_level_is_written_as_before_whatever_its_legend_holds)
{
    Level *level = with_terrain(BARE);
    char *code = share_code_write(level);
    level_terrain_id(level, "water", WALK_FREE);
    cJSON *document = level_to_json(level);
    assert_false(cJSON_HasObjectItem(document, "terrain") || cJSON_HasObjectItem(document, "terrain_kinds"));
    char *later = share_code_write(level);
    assert_string_equal(later, code);
    assert_memory_equal(code, "Delve1x", strlen("Delve1x"));
    free(later);
    free(code);
    cJSON_Delete(document);
    level_free(level);
}

/* Never make this code again: players hold codes like it. */
TEST(a_code_of_version_2_still_opens)
{
    Level *level = with_terrain(SOUND);
    Level *opened = specimen_load("version-2.code");
    assert_same_level(opened, level);
    level_free(opened);
    level_free(level);
}

TEST(a_bad_legend_or_matrix_is_refused_with_its_place)
{
    const char *cases[][3] = {
        {"terrain_kinds", "[{\"id\":1,\"kind\":\"ice\"}]", "terrain_kinds: entry 1: walk"},
        {"terrain_kinds", "[{\"id\":1,\"kind\":\"ice\",\"walk\":\"fre\"}]", "\"free\""},
        {"terrain_kinds", "[{\"id\":1,\"kind\":\"\",\"walk\":\"free\"}]", "kind: the name is empty"},
        {"terrain_kinds",
         "[{\"id\":1,\"kind\":\"a\",\"walk\":\"free\"},{\"id\":1,\"kind\":\"b\",\"walk\":\"free\"}]",
         "id 1 is listed twice"},
        {"terrain", "[[0]]", "terrain: there are 1 rows, but height is 3"},
    };
    Level *level = with_terrain(SOUND);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Error error;
        cJSON *document = level_to_json(level);
        cJSON_ReplaceItemInObject(document, cases[i][0], json_parse(cases[i][1], NULL));
        assert_null(level_from_json(document, &error));
        assert_contains(error.message, cases[i][2]);
        cJSON_Delete(document);
    }
    level_free(level);
}

TEST(the_text_form_shows_terrain_and_names_it)
{
    Level *level = with_terrain(SOUND);
    char *text = level_to_text(level);
    assert_contains(text, "#I @ ~ ~ . X#. . .#");
    assert_contains(text, "\nI pillar   ~ water   X blades   V venom   _ chasm\n");
    free(text);
    level_free(level);
}

TEST(symbols_agree_with_the_shipped_data_and_differ_from_each_other)
{
    Error error;
    TerrainKinds *kinds = terrain_kinds_load(shipped_data(), &error);
    REQUIRE_OK(kinds, error);
    for (int i = 0; i < TERRAIN_SYMBOL_COUNT; i++) {
        const TerrainKind *kind = terrain_kinds_find(kinds, TERRAIN_SYMBOLS[i].id);
        REQUIRE(kind);
        assert_int_equal(kind->walk, TERRAIN_SYMBOLS[i].walk);
        assert_null(strchr(".@mBkO!^$S#/'L%?", TERRAIN_SYMBOLS[i].mark));
        for (int other = 0; other < i; other++)
            assert_int_not_equal(TERRAIN_SYMBOLS[other].mark, TERRAIN_SYMBOLS[i].mark);
    }
    free(kinds);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(rule_7_names_the_fault_and_its_room),
        cmocka_unit_test(terrain_needs_floor_and_an_entry),
        cmocka_unit_test(a_bare_level_is_written_as_before_whatever_its_legend_holds),
        cmocka_unit_test(a_code_of_version_2_still_opens),
        cmocka_unit_test(a_bad_legend_or_matrix_is_refused_with_its_place),
        cmocka_unit_test(the_text_form_shows_terrain_and_names_it),
        cmocka_unit_test(symbols_agree_with_the_shipped_data_and_differ_from_each_other),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
