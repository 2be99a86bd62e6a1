#include "base/memory.h"
#include "gen/mission/task_graph.h"
#include "gen/recipes.h"
#include "level/floor_plan.h"
#include "support/check.h"

#include <string.h>

enum { MOST_ROOMS = 256 };

/* Requirements that cross between branches, on tasks that hold no key, and a secret behind locks. */
static const char TANGLE[] =
    "{\"format\": \"evodelve-grammar\", \"version\": 1, \"start\": \"S\", \"nonterminals\": [\"S\", \"R\"],"
    "\"terminals\": [{\"name\": \"room\", \"rooms\": {\"normal\": 1}},"
    " {\"name\": \"secret\", \"door\": \"secret\", \"rooms\": {\"secret\": 1}},"
    " {\"name\": \"bomb\", \"holds\": [\"bomb\"], \"rooms\": {\"normal\": 1}},"
    " {\"name\": \"goal\", \"holds\": [\"orb\"], \"rooms\": {\"event\": 1}}],"
    "\"between_locks\": {\"hallway\": 1}, \"rules\": ["
    " {\"name\": \"path\", \"left\": [\"1:S\"], \"right\": [\"1:room -> 2:R -> 3:R -> 4:R -> 5:goal\"]},"
    " {\"name\": \"all\", \"left\": [\"1:R -> 2:R\"], \"most\": 2,"
    "  \"right\": [\"1:R -> 3:R -> 2:R\", \"1 -> 4:R -> 2\", \"1 -> 5:bomb -> 2\"]},"
    " {\"name\": \"either\", \"left\": [\"1:R -> 2:R\"], \"most\": 2,"
    "  \"right\": [\"1:R -> 3:R ~> 2:R\", \"1 -> 4:R ~> 2\"]},"
    " {\"name\": \"hide\", \"left\": [\"1:R -> 2:bomb\"], \"most\": 1,"
    "  \"right\": [\"1:R -> 2:bomb -> 3:secret\", \"1 -> 3\"]},"
    " {\"name\": \"flat\", \"left\": [\"1:R\"], \"right\": [\"1:room\"], \"weight\": 1}]}";

static Recipe *quest(const char *assignment)
{
    Error error;
    Recipe *recipe = recipe_load(shipped_data(), "quest", &error);
    REQUIRE_OK(recipe, error);
    REQUIRE_OK(recipe_set(recipe, "room_generations=0", &error) && recipe_set(recipe, assignment, &error),
               error);
    return recipe;
}

static int number_at(const cJSON *object, const char *key)
{
    return (int)cJSON_GetNumberValue(cJSON_GetObjectItem(object, key));
}

static bool text_is(const cJSON *object, const char *key, const char *text)
{
    return strcmp(cJSON_GetStringValue(cJSON_GetObjectItem(object, key)), text) == 0;
}

/* A party's way of leaving a task undone: it stays out of the room, or enters and leaves its keys lying. */
typedef enum { DONE, STAY_OUT, LEAVE_KEYS } ExperimentFunction;

/* Walks the finished level, through secret doors too, and knows nothing of the mission. */
static bool can_reach(const Level *level, const FloorPlan *plan, const ExperimentFunction *conduct,
                      int target)
{
    bool reached[MOST_ROOMS] = {0};
    bool held[MOST_ROOMS] = {0};
    int queue[MOST_ROOMS] = {plan->start_room};
    int count = conduct[plan->start_room] != STAY_OUT;
    reached[plan->start_room] = count > 0;
    for (int next = 0; next < count; next++) {
        const Room *room = &plan->rooms[queue[next]];
        for (int i = 0; conduct[queue[next]] == DONE && i < room->tile_count; i++) {
            int id = level->content[point_index(room->tiles[i], level->width)];
            if (id && level_entity(level, id)->kind == ENTITY_KEY)
                held[floor_plan_key(plan, level_entity(level, id)->key)] = true;
        }
        for (const Link *link = plan->links; link < plan->links + plan->link_count; link++) {
            int beyond = link->rooms[reached[link->rooms[0]]];
            if (reached[link->rooms[0]] != reached[link->rooms[1]] && conduct[beyond] != STAY_OUT &&
                (link->key == NO_KEY || held[link->key])) {
                reached[beyond] = true;
                queue[count++] = beyond;
            }
        }
    }
    return reached[target];
}

typedef struct {
    int strong, weak, loops;
} Tally;

static void check_requirements(const Level *level, Tally *tally)
{
    FloorPlan *plan = floor_plan_new(level, NULL);
    REQUIRE(plan);
    const cJSON *mission = cJSON_GetObjectItem(level->extra, "mission");
    int rooms[MOST_TASKS] = {0};
    ExperimentFunction undone[MOST_TASKS] = {0};
    int tasks = 0;
    for (const cJSON *node = cJSON_GetObjectItem(mission, "nodes")->child; node; node = node->next) {
        bool is_fetched = text_is(node, "symbol", "key") || text_is(node, "symbol", "bomb") ||
                          text_is(node, "symbol", "boss");
        rooms[tasks] = number_at(node, "room") - 1;
        undone[tasks++] = is_fetched ? LEAVE_KEYS : STAY_OUT;
    }
    for (int task = 0; task < tasks; task++) {
        ExperimentFunction without_weak[MOST_ROOMS] = {0};
        assert_true(can_reach(level, plan, without_weak, rooms[task]));
        bool has_weak = false;
        for (const cJSON *edge = cJSON_GetObjectItem(mission, "edges")->child; edge; edge = edge->next) {
            int from = number_at(edge, "from");
            if (number_at(edge, "to") != task)
                continue;
            ExperimentFunction without_this[MOST_ROOMS] = {0};
            without_this[rooms[from]] = undone[from];
            if (text_is(edge, "kind", "weak")) {
                without_weak[rooms[from]] = undone[from];
                has_weak = true;
            } else {
                assert_false(can_reach(level, plan, without_this, rooms[task]));
                tally->strong++;
            }
        }
        assert_int_equal(can_reach(level, plan, without_weak, rooms[task]), !has_weak);
        tally->weak += has_weak;
    }
    tally->loops += plan->link_count - plan->room_count + 1;
    floor_plan_free(plan);
}

static void check_seeds(const Recipe *recipe, int seeds)
{
    Tally tally = {0};
    for (int seed = 0; seed < seeds; seed++) {
        Level *level = level_from(recipe, seed, 1 + seed % 6);
        check_requirements(level, &tally);
        level_free(level);
    }
    assert_true(tally.strong > 10 * seeds && tally.weak > seeds / 5 && tally.loops > seeds);
}

TEST(no_task_can_be_reached_before_its_requirements)
{
    Recipe *recipe = quest("layouts=2");
    REQUIRE(recipe_set(recipe, "loops=20", NULL));
    check_seeds(recipe, 120);
    recipe_free(recipe);
}

TEST(nor_in_a_tangled_mission)
{
    Path folder = scratch_folder();
    Path file = path_join(folder.text, "tangle.json");
    REQUIRE(file_write(file.text, TANGLE, strlen(TANGLE), NULL));
    char assignment[PATH_SIZE];
    text_print(assignment, sizeof assignment, "grammar=%s", file.text);
    Recipe *recipe = quest(assignment);
    REQUIRE(recipe_set(recipe, "layouts=3", NULL) && recipe_set(recipe, "loops=20", NULL));
    check_seeds(recipe, 40);
    recipe_free(recipe);
    scratch_remove(folder.text);
}

static int count_doors(const Level *level, DoorKind kind, const char *key)
{
    int count = 0;
    for (int i = 0; i < level->door_kind_count; i++)
        count += level->door_kinds[i].kind == kind && strcmp(level->door_kinds[i].key, key) == 0;
    return count;
}

TEST(every_quest_has_its_sights_and_follows_its_seed)
{
    Recipe *recipe = quest("layouts=4");
    uint64_t last = 0;
    for (int seed = 0; seed < 12; seed++) {
        Level *level = level_from(recipe, seed, 1 + seed % 6);
        int counts[ENTITY_SHOP + 1] = {0};
        for (int tile = 0; tile < level_tile_count(level); tile++)
            if (level->content[tile])
                counts[level_entity(level, level->content[tile])->kind]++;
        assert_int_equal(count_doors(level, DOOR_CRACKED, "bomb"), 1);
        assert_int_equal(count_doors(level, DOOR_SECRET, ""), 1);
        assert_int_equal(counts[ENTITY_SHOP], 3);
        assert_true(counts[ENTITY_TREASURE] >= 4 && counts[ENTITY_TRAP] >= 3 && counts[ENTITY_BOSS] >= 1);
        Level *again = level_from(recipe, seed, 1 + seed % 6);
        assert_int_equal(level_fingerprint(again), level_fingerprint(level));
        assert_int_not_equal(level_fingerprint(level), last);
        last = level_fingerprint(level);
        level_free(again);
        level_free(level);
    }
    recipe_free(recipe);
}

TEST(inhibitions_and_cramped_missions_are_refused)
{
    Error error;
    Recipe *recipe = quest("most_tasks=10");
    assert_false(recipe_set(recipe, "grammar=grammars/rivals.json", &error));
    assert_contains(error.message, "rule \"talk or fight\" uses an inhibition");
    assert_null(generate(recipe, 1, 1, NULL, &error));
    assert_contains(error.message, "most_tasks");
    recipe_free(recipe);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_task_can_be_reached_before_its_requirements),
        cmocka_unit_test(nor_in_a_tangled_mission),
        cmocka_unit_test(every_quest_has_its_sights_and_follows_its_seed),
        cmocka_unit_test(inhibitions_and_cramped_missions_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
