/* Relative placement, and the recipe citadel. */
#include "support/check.h"

#include "base/memory.h"
#include "gen/placement/search.h"
#include "gen/recipes.h"
#include "level/metrics/metrics.h"

enum { ROOMS = 40, POPULATION = 40, GENERATIONS = 60 };

static PlacementModel *paper_model(void)
{
    Error error;
    PlacementModel *model =
        placement_model_load(shipped_data(), TEMPLATES_FILE, "placement/paper.json", &error);
    REQUIRE_OK(model, error);
    return model;
}

static PlacementSearch *evolve(const PlacementModel *model, Spread spread, int rooms, const RoomTree *core,
                               int threads)
{
    PlacementLimits placement_limits = {rooms, 3, 160, 90, spread, .ends_in_lair = false};
    PlacementSearch *placement_search =
        placement_search_new(model, &placement_limits, core, POPULATION, threads, (Random){spread});
    int first = tournaments_best_fitness(placement_search->search);
    for (int i = 0; i < GENERATIONS; i++) {
        int before = tournaments_best_fitness(placement_search->search);
        tournaments_step(placement_search->search);
        assert_true(tournaments_best_fitness(placement_search->search) >= before);
    }
    assert_true(tournaments_best_fitness(placement_search->search) > first);
    return placement_search;
}

static void check_no_overlap(const PlacedMap *placed_map)
{
    Placement places[ROOMS];
    int area = 0;
    for (int i = 0; i < placed_map->count; i++) {
        places[i] = placed_map->rooms[i].place;
        area += places[i].template->area;
    }
    Level *level = placements_stamp(places, placed_map->count);
    for (int tile = 0; tile < level_tile_count(level); tile++)
        area -= level->rooms[tile] != 0;
    assert_int_equal(area, 0);
    level_free(level);
}

/* The plain way to distances and to counts of hallways: tries every link again and again. */
static void check_distances(const PlacedMap *placed_map)
{
    int distances[ROOMS] = {0};
    for (int i = 1; i < placed_map->count; i++)
        distances[i] = 1000000;
    for (int step = 0; step < placed_map->count * placed_map->count; step++) {
        int from = step % placed_map->count;
        const PlacedRoom *room = &placed_map->rooms[from];
        bool is_head = room->region == from;
        int hallways = 0;
        for (int link = 0; link < room->link_count; link++) {
            int to = room->links[link];
            const PlacedRoom *next = &placed_map->rooms[to];
            hallways += next->role == TEMPLATE_HALLWAY;
            if (!(is_head && to == room->parent) && (next->region != to || next->parent == from))
                distances[to] =
                    int_min(distances[to], (is_head ? 0 : distances[from]) + next->place.template->area);
        }
        assert_int_equal(room->hallway_links, hallways);
    }
    for (int i = 0; i < placed_map->count; i++)
        assert_int_equal(placed_map->rooms[i].distance, distances[i]);
}

/* Compares every two doors. Those that are joined meet, and those that meet in a region are joined or walled.
 */
static void check_doors(const PlacedMap *placed_map, int index, int other_index)
{
    const PlacedRoom *room = &placed_map->rooms[index];
    const PlacedRoom *other = &placed_map->rooms[other_index];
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
        PlacementSearch *placement_search = evolve(model, spread, ROOMS, NULL, 1);
        const PlacedMap *placed_map = placement_search_build_best(placement_search);
        Random random = random_split(spread, "changes", 0);
        for (int round = 0; round < 30; round++) {
            check_no_overlap(placed_map);
            check_distances(placed_map);
            for (int i = 0; i < placed_map->count; i++)
                for (int other = 0; other < i; other++)
                    check_doors(placed_map, i, other);
            room_tree_change(placement_search->best, model, &random);
            room_tree_grow(placement_search->best, model, &random);
            placed_map_build(placement_search->placed_maps, placement_search->best, model->library,
                             &placement_search->placement_limits);
        }
        placement_search_free(placement_search);
    }
    placement_model_free(model);
}

TEST(a_pruned_tree_gives_its_map_again_on_any_threads)
{
    PlacementModel *model = paper_model();
    for (Spread spread = SPREAD_CENTRAL; spread <= SPREAD_REGIONS; spread++) {
        PlacementSearch *one = evolve(model, spread, ROOMS, NULL, 1);
        PlacementSearch *two = evolve(model, spread, ROOMS, NULL, 2);
        assert_true(tournaments_mean_fitness(one->search) == tournaments_mean_fitness(two->search));
        const PlacedMap *placed_map = placement_search_build_best(one);
        assert_int_equal(placed_map_fitness(placed_map, model, &one->placement_limits),
                         tournaments_best_fitness(one->search));
        check_no_overlap(placed_map);
        for (int i = 1; i < placed_map->count; i++) {
            const PlacedRoom *room = &placed_map->rooms[i];
            assert_true(spread == SPREAD_DISPERSED || room->distance <= one->placement_limits.distance_limit);
            assert_true(spread == SPREAD_REGIONS || placed_map->rooms[room->parent].role != TEMPLATE_EVENT);
        }
        placement_search_free(one);
        placement_search_free(two);
    }
    placement_model_free(model);
}

TEST(an_event_room_is_the_only_way_to_its_region)
{
    PlacementModel *model = paper_model();
    PlacementSearch *placement_search = evolve(model, SPREAD_REGIONS, ROOMS, NULL, 1);
    const PlacedMap *placed_map = placement_search_build_best(placement_search);
    EventRoom events[MOST_EVENTS];
    int count = placed_map_events(placed_map, events);
    REQUIRE(count > 0 && count <= 3);
    for (int i = 0; i < count; i++)
        assert_true(events[i].behind > 0);
    for (int i = 1; i < placed_map->count; i++)
        for (int link = 0; link < placed_map->rooms[i].link_count; link++) {
            const PlacedRoom *room = &placed_map->rooms[i];
            int other = room->links[link];
            if (other < i && placed_map->rooms[other].region != room->region)
                assert_true(room->role == TEMPLATE_EVENT && other == room->parent);
        }
    placement_search->placement_limits.events = count - 1;
    assert_int_equal(placed_map_fitness(placed_map, model, &placement_search->placement_limits), 0);
    placement_search_free(placement_search);
    placement_model_free(model);
}

TEST(a_frozen_core_stays_where_it_is)
{
    PlacementModel *model = paper_model();
    PlacementSearch *small = evolve(model, SPREAD_CENTRAL, 8, NULL, 1);
    const PlacedMap *core = placement_search_build_best(small);
    PlacementSearch *large = evolve(model, SPREAD_CENTRAL, ROOMS, small->best, 1);
    const PlacedMap *whole = placement_search_build_best(large);
    assert_true(whole->count > core->count);
    for (int i = 0; i < core->count; i++) {
        const Placement *was = &core->rooms[i].place;
        const Placement *is = &whole->rooms[i].place;
        assert_true(was->template == is->template && was->turn == is->turn &&
                    point_equal(was->corner, is->corner));
    }
    placement_search_free(small);
    placement_search_free(large);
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
