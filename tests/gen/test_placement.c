/* Relative placement, and the recipe citadel. */
#include "support/check.h"

#include "base/memory.h"
#include "gen/placement/architect.h"
#include "gen/recipes.h"
#include "level/metrics.h"

enum { ROOMS = 40, POPULATION = 40, GENERATIONS = 60 };

static PlacementModel *paper_model(void)
{
    Error error;
    PlacementModel *model =
        placement_model_load(shipped_data(), TEMPLATES_FILE, "placement/paper.json", &error);
    REQUIRE_OK(model, error);
    return model;
}

static Architect *evolve(const PlacementModel *model, Spread spread, int rooms, const RoomTree *core,
                         int threads)
{
    Charter charter = {rooms, 3, 160, 90, spread, .ends_in_lair = false};
    Architect *architect = architect_new(model, &charter, core, POPULATION, threads, (Random){spread});
    int first = tournaments_best_fitness(architect->search);
    for (int i = 0; i < GENERATIONS; i++) {
        int before = tournaments_best_fitness(architect->search);
        tournaments_step(architect->search);
        assert_true(tournaments_best_fitness(architect->search) >= before);
    }
    assert_true(tournaments_best_fitness(architect->search) > first);
    return architect;
}

static void check_no_overlap(const Compound *compound)
{
    Placement places[ROOMS];
    int area = 0;
    for (int i = 0; i < compound->count; i++) {
        places[i] = compound->rooms[i].place;
        area += places[i].template->area;
    }
    Level *level = placements_stamp(places, compound->count);
    for (int tile = 0; tile < level_tile_count(level); tile++)
        area -= level->rooms[tile] != 0;
    assert_int_equal(area, 0);
    level_free(level);
}

/* The plain way to distances and to counts of hallways: tries every link again and again. */
static void check_distances(const Compound *compound)
{
    int distances[ROOMS] = {0};
    for (int i = 1; i < compound->count; i++)
        distances[i] = 1000000;
    for (int step = 0; step < compound->count * compound->count; step++) {
        int from = step % compound->count;
        const Chamber *room = &compound->rooms[from];
        bool is_head = room->region == from;
        int hallways = 0;
        for (int link = 0; link < room->link_count; link++) {
            int to = room->links[link];
            const Chamber *next = &compound->rooms[to];
            hallways += next->role == TEMPLATE_HALLWAY;
            if (!(is_head && to == room->parent) && (next->region != to || next->parent == from))
                distances[to] =
                    int_min(distances[to], (is_head ? 0 : distances[from]) + next->place.template->area);
        }
        assert_int_equal(room->hallway_links, hallways);
    }
    for (int i = 0; i < compound->count; i++)
        assert_int_equal(compound->rooms[i].distance, distances[i]);
}

/* Compares every two doors. Those that are joined meet, and those that meet in a region are joined or walled.
 */
static void check_doors(const Compound *compound, int index, int other_index)
{
    const Chamber *room = &compound->rooms[index];
    const Chamber *other = &compound->rooms[other_index];
    bool could_join = false;
    bool joined = false;
    for (int door = 0; door < room->place.template->door_count; door++) {
        Doorway own = placement_door(&room->place, door);
        bool meets = false;
        for (int i = 0; i < other->place.template->door_count; i++) {
            Doorway far = placement_door(&other->place, i);
            meets |= point_equal(point_step(own.tile, own.facing), far.tile) &&
                     far.facing == direction_opposite(own.facing) && other->doors[i] != DOORWAY_WALLED;
        }
        assert_true(meets || room->doors[door] != other_index);
        could_join |= meets && (room->region == other->region || room->parent == other_index);
        joined |= room->doors[door] == other_index;
    }
    assert_int_equal(joined, could_join);
}

TEST(doors_and_distances_match_plain_ones)
{
    PlacementModel *model = paper_model();
    for (Spread spread = SPREAD_CENTRAL; spread <= SPREAD_REGIONS; spread++) {
        Architect *architect = evolve(model, spread, ROOMS, NULL, 1);
        const Compound *compound = architect_build_best(architect);
        Random random = random_split(spread, "changes", 0);
        for (int round = 0; round < 30; round++) {
            check_no_overlap(compound);
            check_distances(compound);
            for (int i = 0; i < compound->count; i++)
                for (int other = 0; other < i; other++)
                    check_doors(compound, i, other);
            room_tree_change(architect->best, model, &random);
            room_tree_grow(architect->best, model, &random);
            compound_build(architect->compounds, architect->best, model->library, &architect->charter);
        }
        architect_free(architect);
    }
    placement_model_free(model);
}

TEST(a_pruned_tree_gives_its_map_again_on_any_threads)
{
    PlacementModel *model = paper_model();
    for (Spread spread = SPREAD_CENTRAL; spread <= SPREAD_REGIONS; spread++) {
        Architect *one = evolve(model, spread, ROOMS, NULL, 1);
        Architect *two = evolve(model, spread, ROOMS, NULL, 2);
        assert_true(tournaments_mean_fitness(one->search) == tournaments_mean_fitness(two->search));
        const Compound *compound = architect_build_best(one);
        assert_int_equal(compound_fitness(compound, model, &one->charter),
                         tournaments_best_fitness(one->search));
        check_no_overlap(compound);
        for (int i = 1; i < compound->count; i++) {
            const Chamber *room = &compound->rooms[i];
            assert_true(spread == SPREAD_DISPERSED || room->distance <= one->charter.distance_limit);
            assert_true(spread == SPREAD_REGIONS || compound->rooms[room->parent].role != TEMPLATE_EVENT);
        }
        architect_free(one);
        architect_free(two);
    }
    placement_model_free(model);
}

TEST(an_event_room_is_the_only_way_to_its_region)
{
    PlacementModel *model = paper_model();
    Architect *architect = evolve(model, SPREAD_REGIONS, ROOMS, NULL, 1);
    const Compound *compound = architect_build_best(architect);
    EventRoom events[MOST_EVENTS];
    int count = compound_events(compound, events);
    REQUIRE(count > 0 && count <= 3);
    for (int i = 0; i < count; i++)
        assert_true(events[i].behind > 0);
    for (int i = 1; i < compound->count; i++)
        for (int link = 0; link < compound->rooms[i].link_count; link++) {
            const Chamber *room = &compound->rooms[i];
            int other = room->links[link];
            if (other < i && compound->rooms[other].region != room->region)
                assert_true(room->role == TEMPLATE_EVENT && other == room->parent);
        }
    architect->charter.events = count - 1;
    assert_int_equal(compound_fitness(compound, model, &architect->charter), 0);
    architect_free(architect);
    placement_model_free(model);
}

TEST(a_frozen_core_stays_where_it_is)
{
    PlacementModel *model = paper_model();
    Architect *small = evolve(model, SPREAD_CENTRAL, 8, NULL, 1);
    const Compound *core = architect_build_best(small);
    Architect *large = evolve(model, SPREAD_CENTRAL, ROOMS, small->best, 1);
    const Compound *whole = architect_build_best(large);
    assert_true(whole->count > core->count);
    for (int i = 0; i < core->count; i++) {
        const Placement *was = &core->rooms[i].place;
        const Placement *is = &whole->rooms[i].place;
        assert_true(was->template == is->template && was->turn == is->turn &&
                    point_equal(was->corner, is->corner));
    }
    architect_free(small);
    architect_free(large);
    placement_model_free(model);
}

TEST(a_citadel_needs_every_key)
{
    Error error;
    Recipe *recipe = recipe_load(shipped_data(), "citadel", &error);
    REQUIRE_OK(recipe && recipe_set(recipe, "layout.generations=80", &error), error);
    uint64_t last = 0;
    for (uint64_t seed = 1; seed <= 4; seed++) {
        Level *level = level_from(recipe, seed, 1);
        Metrics metrics = level_measure(level);
        assert_true(metrics.keys == 2 && metrics.key_rounds == 2 && metrics.bosses >= 2 &&
                    metrics.secret_doors == 1);
        assert_true(level_fingerprint(level) != last);
        last = level_fingerprint(level);
        level_free(level);
    }
    REQUIRE_OK(recipe_set(recipe, "events=6", &error), error);
    assert_false(recipe_check(recipe, &error));
    assert_contains(error.message, "events");
    recipe_free(recipe);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(doors_and_distances_match_plain_ones),
        cmocka_unit_test(a_pruned_tree_gives_its_map_again_on_any_threads),
        cmocka_unit_test(an_event_room_is_the_only_way_to_its_region),
        cmocka_unit_test(a_frozen_core_stays_where_it_is),
        cmocka_unit_test(a_citadel_needs_every_key),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
