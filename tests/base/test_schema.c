#include "support/check.h"

#include "base/grid.h"
#include "base/memory.h"
#include "base/schema.h"

typedef struct {
    uint64_t seed;
    int count;
    bool flag;
    char name[4];
    int colour;
    unsigned colours;
    Point at, size;
    int list[2];
    int list_count;
} Record;

static const char *const COLOURS[] = {"red", "green", "blue", NULL};
static const Field SIZE[] = {
    {FIELD(Point, x), INT_FROM(0, 9)}, {FIELD(Point, y), INT_FROM(0, 9), SPARSE}, {0}};
static const Field RECORD[] = {
    {FIELD(Record, count), INT_FROM(-5, 5)},
    {FIELD(Record, flag), .kind = FIELD_BOOL, SPARSE},
    {FIELD(Record, name), .kind = FIELD_TEXT, SPARSE},
    {FIELD(Record, colour), CHOICE_OF(COLOURS), .presence = FIELD_OPTIONAL},
    {FIELD(Record, colours), SET_OF(COLOURS), SPARSE},
    {FIELD(Record, seed), .kind = FIELD_U64, SPARSE},
    {FIELD(Record, at), .kind = FIELD_POINT, .high = 9, SPARSE},
    {FIELD(Record, size), OBJECT_OF(SIZE), SPARSE},
    {FIELD_LIST(Record, list, list_count), INT_FROM(0, 9), SPARSE},
    {0},
};

static const Record FULL = {UINT64_MAX, -5, true, "abc", 2, 5, {1, 2}, {3, 0}, {7, 8}, 2};

static bool read_text(const char *text, Record *record, Error *error)
{
    cJSON *object = json_parse(text, error);
    REQUIRE_OK(object, *error);
    bool read = schema_read(RECORD, object, NULL, record, error);
    cJSON_Delete(object);
    return read;
}

static void assert_written(const Record *record, const char *expected)
{
    cJSON *object = schema_write(RECORD, record, cJSON_CreateObject());
    char *line = json_print_line(object);
    assert_string_equal(line, expected);
    free(line);
    cJSON_Delete(object);
}

TEST(every_kind_is_written_and_read_back)
{
    const char *text =
        "{\"count\":-5,\"flag\":true,\"name\":\"abc\",\"colour\":\"blue\",\"colours\":[\"red\",\"blue\"],"
        "\"seed\":\"18446744073709551615\",\"at\":[1,2],\"size\":{\"x\":3},\"list\":[7,8]}";
    assert_written(&FULL, text);
    Record record = {0};
    Error error;
    REQUIRE_OK(read_text(text, &record, &error), error);
    assert_written(&record, text);
}

TEST(absent_fields_keep_their_value_and_sparse_ones_are_left_out)
{
    Record record = {.colour = 1};
    Error error;
    REQUIRE_OK(read_text("{\"COUNT\": 2}", &record, &error), error);
    assert_written(&record, "{\"count\":2,\"colour\":\"green\"}");
}

TEST(faults_name_their_key)
{
    const char *cases[][2] = {
        {"{}", "count: missing"},
        {"{\"cuont\":0}", "unknown key \"cuont\"; did you mean \"count\"?"},
        {"{\"count\":0,\"flag\":1}", "flag: expected true or false, found 1"},
        {"{\"count\":0,\"name\":\"abcd\"}", "name: the text is too long; the limit is 3 bytes"},
        {"{\"count\":0,\"colour\":\"mauve\"}",
         "colour: unknown value \"mauve\"; use one of: red, green, blue"},
        {"{\"count\":0,\"colours\":\"red\"}", "colours: expected a list of names"},
        {"{\"count\":0,\"seed\":7}", "seed: expected an unsigned 64-bit number in quotes"},
        {"{\"count\":0,\"at\":[1]}", "at: expected [x, y]"},
        {"{\"count\":0,\"size\":{\"x\":10}}", "size: x: expected a whole number from 0 to 9"},
        {"{\"count\":0,\"list\":[1,-1]}", "list: entry 2: expected"},
        {"{\"count\":0,\"list\":[1,2,3]}", "list: the list is too long; the limit is 2 entries"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        Record record = {0};
        Error error;
        assert_false(read_text(cases[i][0], &record, &error));
        assert_contains(error.message, cases[i][1]);
    }
}

TEST(the_hash_covers_every_field_and_nothing_beyond_a_list)
{
    Record variants[] = {FULL, FULL, FULL, FULL, FULL, FULL, FULL, FULL, FULL, FULL};
    variants[0].count++;
    variants[1].flag = false;
    variants[2].name[2] = '\0';
    variants[3].colour--;
    variants[4].colours++;
    variants[5].seed >>= 1;
    variants[6].at = (Point){2, 1};
    variants[7].size.y++;
    variants[8].list[1]++;
    variants[9].list_count--;
    for (int i = 0; i < COUNT_OF(variants); i++)
        assert_int_not_equal(schema_hash(RECORD, &variants[i], 0), schema_hash(RECORD, &FULL, 0));
    variants[8].list_count--;
    assert_int_equal(schema_hash(RECORD, &variants[8], 0), schema_hash(RECORD, &variants[9], 0));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_kind_is_written_and_read_back),
        cmocka_unit_test(absent_fields_keep_their_value_and_sparse_ones_are_left_out),
        cmocka_unit_test(faults_name_their_key),
        cmocka_unit_test(the_hash_covers_every_field_and_nothing_beyond_a_list),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
