/* Nothing offered to the screen depends on hidden state. */
#include "support/check.h"

#include "game/compare.h"
#include "game/random_play.h"
#include "game/view/travel.h"

enum { LEVELS = 40 };

static struct {
    int types, monsters, pickups, doors, tiles, events;
} changed;

static void change_types(Game *twin, Random *random)
{
    for (int i = 0; i < twin->species_count; i++) {
        SpeciesState *species = &twin->species[i];
        CombatType type =
            type_set_member(species->suspected, random_below(random, type_set_size(species->suspected)));
        changed.types += type != species->type;
        species->type = type;
    }
    for (int id = twin->hero_count; id < twin->unit_count; id++)
        twin->units[id].type = twin->species[twin->units[id].species].type;
}

static void change_monsters(Game *twin, Random *random)
{
    const FloorPlan *plan = twin->plan;
    for (int id = twin->hero_count; id < twin->unit_count; id++) {
        Unit *monster = &twin->units[id];
        for (int hero = 0; hero < twin->hero_count; hero++)
            monster->suspects[hero] = ANY_TYPE;
        monster->has_lead = false;
        /* A boss that was once seen is known to be alive and at home. */
        if (!unit_alive(monster) || game_is_lit(twin, monster->at) ||
            (game_is_boss(twin, id) && twin->rooms[game_room_at(twin, monster->at)].known))
            continue;
        monster->health = random_below(random, monster->stats.health);
        monster->mood = MOOD_CHASING;
        int tile = random_below(random, plan->width * plan->height);
        if (plan->room_of[tile] != NO_ROOM && !twin->rooms[plan->room_of[tile]].lit &&
            twin->unit_at[tile] == NOBODY) {
            monster->at = point_at_index(tile, plan->width);
            twin->unit_at[tile] = id;
        }
        changed.monsters++;
    }
}

static void change_pickups(Game *twin, Random *random)
{
    for (int i = 0; i < twin->pickup_count; i++) {
        Pickup *pickup = &twin->pickups[i];
        if (game_is_lit(twin, pickup->at))
            continue;
        pickup->present = random_below(random, 2);
        if (!twin->rooms[game_room_at(twin, pickup->at)].known) {
            pickup->kind = random_below(random, 2) ? ENTITY_TRAP : ENTITY_TREASURE;
            pickup->what = 0;
        }
        changed.pickups++;
    }
}

/* Whether the twin can do without this tile of an unknown room. */
static bool is_spare(const Game *game, int tile)
{
    const FloorPlan *plan = game->plan;
    Point at = point_at_index(tile, plan->width);
    bool spare = plan->room_of[tile] != NO_ROOM && !game->rooms[plan->room_of[tile]].known &&
                 !game->level->content[tile] && !game->level->doors[tile] &&
                 !point_equal(at, plan->rooms[plan->room_of[tile]].tiles[0]);
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
        spare &= plan->edges[tile][way] < 0;
    for (int id = 0; id < game->unit_count; id++)
        spare &= !point_equal(game->units[id].at, at);
    return spare;
}

/* Walls up the secret doors not found yet, and fills parts of unknown rooms with rock. */
static Level *change_level(const Game *game, Random *random)
{
    Level *level = level_clone(game->level);
    for (int i = 0; i < game->plan->link_count; i++) {
        const Link *link = &game->plan->links[i];
        if (link->kind != DOOR_SECRET || game->secrets_found[i])
            continue;
        level->doors[game_tile(game, link->tiles[0])] = level->doors[game_tile(game, link->tiles[1])] = 0;
        changed.doors++;
    }
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        if (is_spare(game, tile) && random_below(random, 2)) {
            level->rooms[tile] = 0;
            changed.tiles++;
        }
    }
    return level;
}

static void assert_same_advice(const View *one, const View *other, int hero, TravelKind kind)
{
    const View *views[] = {one, other};
    Goal goals[2];
    Command commands[2] = {0};
    TravelStatus statuses[2];
    for (int i = 0; i < 2; i++) {
        Travel travel = {0};
        goals[i] = goal_next(views[i], &travel.field, hero);
        travel_begin(&travel, views[i], kind, hero, goals[i]);
        statuses[i] = travel_next(&travel, views[i], &commands[i]);
        travel_free(&travel);
    }
    REQUIRE(goals[0].kind == goals[1].kind && point_equal(goals[0].at, goals[1].at));
    REQUIRE(statuses[0] == statuses[1] && commands[0].kind == commands[1].kind);
    REQUIRE(commands[0].hero == commands[1].hero && point_equal(commands[0].to, commands[1].to));
}

static void assert_same_answer(const Game *one, const Game *other, Command command)
{
    Game *games[] = {game_clone(one), game_clone(other)};
    Error errors[2] = {{"legal"}, {"legal"}};
    Events events = {0};
    for (int i = 0; i < 2; i++) {
        game_submit(games[i], command, &events, &errors[i]);
        game_free(games[i]);
    }
    events_free(&events);
    assert_string_equal(errors[0].message, errors[1].message);
}

static void twin_looks_the_same(const Moment *before, Trial *after, Random *random)
{
    (void)before;
    if (random_below(random, 5) != 0)
        return;
    const Game *game = after->game;
    Game *twin = game_clone(game);
    change_types(twin, random);
    change_monsters(twin, random);
    change_pickups(twin, random);
    Level *level = change_level(twin, random);
    FloorPlan *plan = floor_plan_new(level, &after->error);
    REQUIRE_OK(plan, after->error);
    /* The twin moves to the new plan, whose only secret doors are the found ones. */
    Game *moved = game_new(game->rules, level, plan, &after->run->arrival, &after->error);
    REQUIRE_OK(moved, after->error);
    moved->campaign = twin->campaign;
    moved->outcome = twin->outcome;
    moved->turn = twin->turn;
    for (int i = 0; i < twin->species_count; i++)
        moved->species[i] = twin->species[i];
    for (int i = 0; i < twin->unit_count; i++)
        moved->units[i] = twin->units[i];
    for (int i = 0; i < twin->pickup_count; i++)
        moved->pickups[i] = twin->pickups[i];
    for (int i = 0; i < plan->room_count; i++)
        moved->rooms[i] = twin->rooms[i];
    for (int i = 0; i < plan->key_count; i++)
        moved->keys_held[i] = twin->keys_held[i];
    for (int i = 0; i < plan->link_count; i++)
        moved->secrets_found[i] = true;
    REQUIRE_OK(game_rebuild(moved, &after->error), after->error);

    View view = {0};
    view_update(&view, moved);
    assert_same_view(&view, &after->view);
    for (int i = 0; i < 4; i++)
        assert_same_answer(game, moved, random_command(&view, random));
    int hero = random_below(random, view.hero_count);
    if (view.units[hero].health > 0)
        assert_same_advice(&view, &after->view, hero,
                           (TravelKind)random_between(random, TRAVEL_PARTY, TRAVEL_SOLO));
    view_free(&view);
    game_free(moved);
    game_free(twin);
    floor_plan_free(plan);
    level_free(level);
}

TEST(games_that_differ_in_secret_look_the_same)
{
    random_play(LEVELS, twin_looks_the_same);
    REQUIRE(changed.types > 100 && changed.monsters > 100 && changed.pickups > 100);
    REQUIRE(changed.doors > 100 && changed.tiles > 100);
}

static bool was_lit(const Moment *before, const Trial *after, Point at)
{
    return view_tile(before->view, at).sight == SIGHT_LIT || view_tile(&after->view, at).sight == SIGHT_LIT;
}

static void check_monster_event(const Moment *before, const Trial *after, const Event *event)
{
    Point at = event->at;
    for (int i = 0; event->kind == EVENT_MOVE && i < event->step_count; i++) {
        Point next = point_step(at, event->steps[i]);
        assert_true(was_lit(before, after, at) || was_lit(before, after, next));
        at = next;
    }
    if (event->kind == EVENT_MOOD || event->kind == EVENT_ITEM || event->kind == EVENT_HEAL)
        assert_true(was_lit(before, after, at));
    changed.events++;
}

static void events_keep_secrets(const Moment *before, Trial *after, Random *random)
{
    (void)random;
    events_keep_seen(&after->events);
    for (int i = 0; i < after->events.count; i++) {
        const Event *event = &after->events.items[i];
        if (event->kind == EVENT_DEDUCE || event->kind == EVENT_REVEAL || event->kind == EVENT_TURN ||
            event->kind == EVENT_DEFEAT) {
            assert_at(event->at, 0, 0);
            continue;
        }
        assert_int_not_equal(view_tile(&after->view, event->at).sight, SIGHT_UNKNOWN);
        if (!game_is_hero(after->game, event->unit))
            check_monster_event(before, after, event);
    }
}

TEST(seen_events_mention_no_unseen_place)
{
    random_play(LEVELS, events_keep_secrets);
    REQUIRE(changed.events > 500);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(games_that_differ_in_secret_look_the_same),
        cmocka_unit_test(seen_events_mention_no_unseen_place),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
