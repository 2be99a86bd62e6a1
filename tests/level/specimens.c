#include "level/specimens.h"

#include "support/check.h"

#include "base/json.h"
#include "base/memory.h"
#include "base/random.h"
#include "base/text.h"
#include "level/formats/level_file.h"
#include "level/formats/level_json.h"

static const int32_t IDS[] = {1, 2, 3, 5, 8, 9, 70000, INT32_MAX};
static const char *const NAMES[] = {"red", "bomb", "Red", "rat", "cl\xc3\xa9 \"d'or\" <&>", "7"};

Level *specimen_load(const char *name)
{
    Error error;
    Level *level = level_read_any(path_join(TESTS_DIR "/levels", name).text, &error);
    REQUIRE_OK(level, error);
    return level;
}

static void maybe_name(Random *random, char *name, bool needed)
{
    if (needed || random_below(random, 4) == 0)
        text_print(name, LEVEL_NAME_SIZE, "%s", NAMES[random_below(random, COUNT_OF(NAMES))]);
}

static cJSON *maybe_extra(Random *random)
{
    if (random_below(random, 3))
        return NULL;
    return json_parse("{\"number\":-2147483648,\"half\":[0.1,1e300,2147483648,null,true,false,{},[]],"
                      "\"extra\":{\"\":\"two\\nlines\"},\"unplaced\":\"\"}",
                      NULL);
}

static void scramble_legends(Level *level, Random *random)
{
    for (int i = 0; i < COUNT_OF(IDS); i++) {
        if (random_below(random, 3)) {
            Door *door = level_add_door_kind(level, IDS[i], (DoorKind)random_below(random, DOOR_CRACKED + 1));
            maybe_name(random, door->key, door_needs_key(door->kind));
            door->extra = maybe_extra(random);
        }
        if (random_below(random, 4)) {
            Entity *entity =
                level_add_entity(level, IDS[i], (EntityKind)random_below(random, ENTITY_SHOP + 1));
            entity->difficulty = random_below(random, 9);
            entity->duty = (Duty)random_below(random, DUTY_PATROL + 1);
            maybe_name(random, entity->key, entity->kind == ENTITY_KEY);
            maybe_name(random, entity->species, false);
            maybe_name(random, entity->item, false);
            entity->extra = maybe_extra(random);
        }
    }
    for (int count = random_below(random, 5); count > 0; count--) {
        int room = 1 + random_below(random, 5);
        level_add_open_border(level, room, 1 + random_below(random, 5));
    }
}

static void scramble_terrain(Level *level, Random *random)
{
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        const char *kind = random_below(random, 2) ? "water" : NAMES[random_below(random, 2) * 4];
        if (random_below(random, 2))
            level->terrain[tile] = level_terrain_id(level, kind, (TerrainWalk)random_below(random, 3));
    }
    for (int i = 0; i < level->terrain_kind_count; i++)
        level->terrain_kinds[i].extra = maybe_extra(random);
    for (int tile = 0; tile < level_tile_count(level); tile++)
        if (level->terrain[tile] && level->terrain[tile] == level->terrain_kind_count)
            level->terrain[tile] = INT32_MAX;
    if (level->terrain_kind_count)
        level->terrain_kinds[level->terrain_kind_count - 1].id = INT32_MAX;
}

Level *specimen_scrambled(uint64_t seed)
{
    Random random = {seed};
    int width = 1 + random_below(&random, 7);
    Level *level = level_new(width, 1 + random_below(&random, 7));
    for (int i = 0; i < level_tile_count(level); i++) {
        int room = random_below(&random, 6);
        level->rooms[i] = room == 5 ? UINT16_MAX : room;
        if (random_below(&random, 3) == 0)
            level->content[i] = IDS[random_below(&random, COUNT_OF(IDS))];
        if (random_below(&random, 6))
            continue;
        level->doors[i] = IDS[random_below(&random, COUNT_OF(IDS))];
        int other = i - (random_below(&random, 2) ? 1 : width);
        if (other >= 0)
            level->doors[other] = level->doors[i];
    }
    scramble_legends(level, &random);
    level->start_room = 1 + random_below(&random, 5);
    level->goal_room = 1 + random_below(&random, 5);
    level->party_size = LEVEL_SMALLEST_PARTY + random_below(&random, 6);
    level->menace = LEVEL_USUAL_MENACE + random_below(&random, 2);
    maybe_name(&random, level->theme, false);
    level->origin = maybe_extra(&random);
    level->extra = maybe_extra(&random);
    if (seed % 2)
        scramble_terrain(level, &random);
    return level;
}

static char *print_level(const Level *level)
{
    cJSON *document = level_to_json(level);
    char *line = json_print_line(document);
    cJSON_Delete(document);
    return line;
}

void assert_same_level(const Level *level, const Level *other)
{
    char *line = print_level(level);
    char *other_line = print_level(other);
    assert_string_equal(line, other_line);
    free(line);
    free(other_line);
}
