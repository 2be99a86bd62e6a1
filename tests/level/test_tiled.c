#include "support/check.h"

#include "base/json.h"
#include "base/text.h"
#include "level/specimens.h"
#include "level/tiled/tiled.h"

#include <string.h>

/* Four tiles by two, of 10 pixels: room 1 on the left, room 2 on the right. Apostrophes stand for quotes. */
static const char MAP[] =
    "{'type':'map','orientation':'orthogonal','width':4,'height':2,'tilewidth':10,'tileheight':10,"
    "'properties':[],'layers':["
    "{'name':'rooms','type':'tilelayer','width':4,'height':2,'data':[1,1,2,2,1,1,2,2]},"
    "{'name':'content','type':'objectgroup','objects':[{'id':1,'gid':3,'x':0,'y':10,'width':10,'height':10}%"
    "s]}],"
    "'tilesets':[{'firstgid':1,'tiles':[{'id':0,'properties':[{'name':'room','value':1}]},"
    "{'id':1,'properties':[{'name':'room','value':2}]},{'id':2,'type':'start'},{'id':3,'type':'plain'},"
    "{'id':4,'class':'monster','properties':[{'name':'difficulty','value':2}]},{'id':5,'type':'orb'}]}]}";

#define STAMP(gid, x, y, more) ",{'id':9,'gid':" #gid ",'x':" #x ",'y':" #y ",'width':10,'height':10" more "}"
#define DOOR(x, y, more) STAMP(4, x, y, more)
#define MONSTER(x, y, more) STAMP(5, x, y, more)
#define WITH(name, value) ",'properties':[{'name':'" name "','value':" value "}]"

static Level *read_changed(const char *objects, const char *old, const char *new, Error *error)
{
    Text map = {0};
    text_append(&map, MAP, objects);
    const char *place = strstr(map.chars, old);
    REQUIRE(place);
    Text text = {0};
    text_append(&text, "%.*s%s%s", (int)(place - map.chars), map.chars, new, place + strlen(old));
    for (char *mark = strchr(text.chars, '\''); mark; mark = strchr(mark, '\''))
        *mark = '"';
    cJSON *document = json_parse(text.chars, error);
    REQUIRE_OK(document, *error);
    Level *level = level_from_tiled(document, TESTS_DIR "/map.tmj", error);
    cJSON_Delete(document);
    free(text.chars);
    free(map.chars);
    return level;
}

static Level *open_changed(const char *objects, const char *old, const char *new)
{
    Error error;
    Level *level = read_changed(objects, old, new, &error);
    REQUIRE_OK(level, error);
    return level;
}

static void assert_alike(const char *objects, const char *other_objects, const char *old, const char *new)
{
    Level *level = open_changed(objects, "", "");
    Level *other = open_changed(other_objects, old, new);
    assert_same_level(level, other);
    level_free(level);
    level_free(other);
}

static void assert_refused(const char *objects, const char *old, const char *new, const char *reason)
{
    Error error;
    assert_null(read_changed(objects, old, new, &error));
    assert_contains(error.message, reason);
}

TEST(unfinished_levels_come_back_the_same)
{
    for (uint64_t seed = 0; seed < 200; seed++) {
        Level *level = specimen_scrambled(seed);
        TiledPalette *palette = tiled_palette_new(level);
        tiled_palette_add(palette, &(Stamp){.kind = "monster", .species = "rat", .difficulty = 1});
        cJSON *map = level_to_tiled(level, palette, "tiles.png");
        Error error;
        Level *copy = level_from_tiled(map, "map.tmj", &error);
        REQUIRE_OK(copy, error);
        assert_same_level(level, copy);
        level_free(copy);
        cJSON_Delete(map);
        tiled_palette_free(palette);
        level_free(level);
    }
}

TEST(stamps_make_a_level)
{
    Level *level = open_changed(DOOR(15, 20, "") MONSTER(20, 10, "") STAMP(6, 30, 20, ""), "", "");
    assert_memory_equal(level->rooms, ((int32_t[]){1, 1, 2, 2, 1, 1, 2, 2}), 8 * sizeof(int32_t));
    assert_memory_equal(level->doors, ((int32_t[]){0, 0, 0, 0, 0, 1, 1, 0}), 8 * sizeof(int32_t));
    assert_memory_equal(level->content, ((int32_t[]){0, 0, 1, 0, 0, 0, 0, 2}), 8 * sizeof(int32_t));
    assert_int_equal(level_entity(level, 1)->difficulty, 2);
    assert_int_equal(level->start_room, 1);
    assert_int_equal(level->goal_room, 2);
    level_free(level);
}

TEST(a_door_finds_the_wall_however_it_was_put_down)
{
    const char *const doors[] = {DOOR(10, 20, ""),
                                 DOOR(20, 20, ""),
                                 DOOR(12.7, 18.2, ""),
                                 DOOR(15, 10, ",'rotation':90"),
                                 STAMP(2147483652, 15, 20, ""),
                                 ",{'id':2,'class':'Plain','x':10,'y':10,'width':20,'height':10}",
                                 ",{'id':2,'type':'plain','point':true,'x':20,'y':15}"};
    for (size_t i = 0; i < sizeof doors / sizeof *doors; i++)
        assert_alike(DOOR(15, 20, ""), doors[i], "", "");
    assert_refused(DOOR(30, 20, ""), "", "", "object 9 at x 3, y 1: no two rooms meet here");
    assert_refused(DOOR(10, 10, ""), "1,1,2,2]", "1,2,2,2]", "equally near two walls");
}

TEST(copies_get_ids_of_their_own_unless_they_are_alike)
{
    Level *level = open_changed(DOOR(15, 10, WITH("number", "1")) DOOR(15, 20, WITH("number", "1"))
                                    MONSTER(10, 10, WITH("number", "1")) MONSTER(20, 10, WITH("number", "1"))
                                        MONSTER(30, 10, ",'type':'boss'" WITH("number", "1"))
                                            MONSTER(20, 20, "") MONSTER(30, 20, WITH("number", "2")),
                                "", "");
    assert_memory_equal(level->doors, ((int32_t[]){0, 1, 1, 0, 0, 2, 2, 0}), 8 * sizeof(int32_t));
    assert_memory_equal(level->content, ((int32_t[]){0, 1, 1, 3, 0, 0, 4, 2}), 8 * sizeof(int32_t));
    assert_int_equal(level_entity(level, 3)->kind, ENTITY_BOSS);
    level_free(level);
}

TEST(tiles_are_read_however_they_are_stored)
{
    const char *data = "'data':[1,1,2,2,1,1,2,2]";
    assert_alike("", "", data, "'data':[2147483649,1073741825,536870914,3758096386,1,1,2,2]");
    assert_alike(
        "", "", data,
        "'encoding':'base64','compression':'','data':'AQAAgAEAAAACAAAAAgAAAAEAAAABAAAAAgAAAAIAAAA='");
    assert_alike("", "", data,
                 "'chunks':[{'x':2,'y':0,'width':2,'height':2,'data':[2,2,2,2]},"
                 "{'x':-1,'y':0,'width':3,'height':2,'data':[0,1,1,0,1,1]}]");
    assert_alike(
        MONSTER(30, 20, ""), "", "{'name':'content'",
        "{'type':'group','offsetx':20,'layers':[{'type':'tilelayer','visible':false,'offsety':10,'width':2,"
        "'height':1,'data':[0,5]}]},{'name':'content'");
    assert_alike("", "", "{'name':'content'",
                 "{'name':'notes','objects':[{'id':7,'type':'idea','x':900,'y':0}]},{'name':'content'");
}

TEST(an_infinite_map_grows_to_hold_its_rooms)
{
    Level *level = open_changed(MONSTER(-10, 10, ""), "'layers':[",
                                "'infinite':true,'layers':[{'type':'tilelayer','chunks':[{'x':-2,'y':0,'"
                                "width':2,'height':1,'data':[0,1]}]},");
    assert_int_equal(level->width, 5);
    assert_memory_equal(level->rooms, ((int32_t[]){1, 1, 1, 2, 2, 0, 1, 1, 2, 2}), 10 * sizeof(int32_t));
    assert_int_equal(level->content[0], 1);
    level_free(level);
}

TEST(a_designers_properties_are_taken_as_meant)
{
    assert_alike(MONSTER(20, 10, WITH("difficulty", "4")), MONSTER(20, 10, WITH("Difficulty", "'4'")), "",
                 "");
    Level *level = open_changed(MONSTER(20, 10, WITH("taunt", "'Boo'")), "", "");
    assert_string_equal(cJSON_GetStringValue(cJSON_GetObjectItem(level->entities[0].extra, "taunt")), "Boo");
    level_free(level);
    assert_refused(MONSTER(20, 10, WITH("dificulty", "4")), "", "", "did you mean \"difficulty\"");
    assert_refused(MONSTER(20, 10, ",'type':'monstre'"), "", "", "did you mean \"monster\"");
    assert_refused(DOOR(15, 10, ",'type':'locked'"), "", "", "object 9 at x 2, y 0: key: missing");
}

TEST(what_cannot_be_read_says_what_to_change)
{
    assert_refused("", "'data'", "'compression':'zstd','data'", "Tile Layer Format to CSV");
    assert_refused("", "'firstgid':1", "'firstgid':1,'source':'a.tsx'", "Embed Tileset");
    assert_refused("", "'firstgid':1", "'firstgid':1,'source':'gone.tsj'", "tests/gone.tsj is missing");
    assert_refused("", "orthogonal", "isometric", "Orientation to Orthogonal");
    assert_refused("", "'width':4", "'width':513", "Resize Map");
    assert_refused("", "[1,1,2,2,", "[1,1,2,", "it has 7 tiles, but is 4 by 2");
    assert_refused("", "[1,1,2,2,", "[1,1,2,40,", "the tile at x 3, y 0: it is neither a room nor a stamp");
    assert_refused("", "'gid':3", "'gid':6", "no start");
    assert_refused("", "[],", "[{'name':'evodelve_version','value':2}],", "update Evodelve");
    assert_refused(",{'id':2,'template':'a.tx'}", "", "", "Detach");
    assert_refused(STAMP(3, 10, 10, ""), "", "", "second start");
    assert_refused(STAMP(1, 10, 10, ""), "", "", "paint on the layer");
    assert_refused(MONSTER(40, 10, ""), "", "", "outside the map");
    assert_refused(MONSTER(1e300, 10, ""), "", "", "far outside the map");
    assert_refused(MONSTER(20, 10, "") MONSTER(21, 11, ""), "", "", "shares a tile");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(unfinished_levels_come_back_the_same),
        cmocka_unit_test(stamps_make_a_level),
        cmocka_unit_test(a_door_finds_the_wall_however_it_was_put_down),
        cmocka_unit_test(copies_get_ids_of_their_own_unless_they_are_alike),
        cmocka_unit_test(tiles_are_read_however_they_are_stored),
        cmocka_unit_test(an_infinite_map_grows_to_hold_its_rooms),
        cmocka_unit_test(a_designers_properties_are_taken_as_meant),
        cmocka_unit_test(what_cannot_be_read_says_what_to_change),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
