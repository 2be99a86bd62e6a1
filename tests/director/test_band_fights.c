/* On generated campaign floors: previews hold, intents are kept, and fights end and leave every way open. */
#include "support/check.h"

#include "director/band_play.h"
#include "director/band_roster.h"
#include "game/bands/bands.h"
#include "game/compare.h"
#include "game/view/preview.h"
#include "level/validate.h"

static int floors = QUICK_BAND_FLOORS;

static bool holds(Range range, int value)
{
    return range.least <= value && value <= range.most;
}

static bool allows(Likelihood likelihood, bool happens)
{
    return likelihood == MAYBE || (likelihood == SURELY) == happens;
}

typedef struct {
    int damage;
    bool dies, is_pushed;
} Fate;

/* Up to the end of the fight, after which the party gets up. */
static Fate fate_of(const Events *events, int id)
{
    Fate fate = {0};
    for (const Event *event = events->items;
         event < events->items + events->count && event->kind != EVENT_FIGHT_ENDS; event++) {
        bool is_blow = event->kind == EVENT_STRIKE || event->kind == EVENT_COUNTER;
        bool is_harm = event->kind == EVENT_HURT || event->kind == EVENT_SPORES || event->kind == EVENT_TRAP;
        fate.damage += (is_blow && event->other == id) || (is_harm && event->unit == id) ? event->amount : 0;
        fate.dies |= event->kind == EVENT_DEATH && event->unit == id;
        fate.is_pushed |= event->kind == EVENT_PLACE && event->unit == id;
    }
    return fate;
}

static bool preview_holds(const View *view, const Preview *preview, const Events *events)
{
    for (int i = 0; i < view->unit_count; i++) {
        Fate fate = fate_of(events, view->units[i].id);
        const UnitPreview *unit = &preview->units[i];
        if (!holds(unit->damage, fate.damage) || !allows(unit->dies, fate.dies) ||
            !allows(unit->is_pushed, fate.is_pushed)) {

            return false;
        }
    }
    for (const Event *event = events->items; event < events->items + events->count &&
                                             event->kind != EVENT_FIGHT_ENDS && event->kind != EVENT_PHASE;
         event++) {
        bool is_shown = event->kind != EVENT_TILE || preview->tile_count == MOST_PREVIEWED_TILES;
        for (int i = 0; i < preview->tile_count; i++)
            is_shown |= point_equal(preview->tiles[i].at, event->at);
        if (!is_shown)
            return false;
    }
    return true;
}

/* On easy the rules also take a call that the view has ruled out. */
static bool is_offered(const Moment *moment)
{
    Command command = moment->command;
    return moment->was_legal && game_in_fight(moment->game) &&
           (!command.call || (view_unit_at(moment->view, command.to)->callable & command.call));
}

/* No preview knows of a monster that the command itself brings out. */
static bool moves_a_newborn(const View *view, const Events *events)
{
    for (const Event *event = events->items; event < events->items + events->count; event++)
        if ((event->kind == EVENT_PLACE || event->kind == EVENT_HURT) && !view_unit(view, event->unit))
            return true;
    return false;
}

static int forecasts;

static void commands_go_as_previewed(const Moment *before, Trial *after, Random *random)
{
    (void)random;
    Command command = before->command;
    if (!is_offered(before) || command.kind == COMMAND_END_TURN ||
        moves_a_newborn(before->view, &after->events))
        return;
    Preview preview;
    view_preview(before->view, command, &preview);
    EXPECT(preview_holds(before->view, &preview, &after->events));
    const UnitView *enemy = view_unit_at(before->view, command.to);
    if (command.kind != COMMAND_MOVE || !enemy)
        return;
    Forecast forecast = view_forecast_command(before->view, command);
    Fate theirs = fate_of(&after->events, enemy->id);
    Fate ours = fate_of(&after->events, command.hero);
    EXPECT(holds(forecast.dealt, theirs.damage) && allows(forecast.kills, theirs.dies));
    EXPECT(holds(forecast.taken, ours.damage) && allows(forecast.dies, ours.dies));
    forecasts++;
}

TEST(the_forecast_and_the_preview_of_a_command_hold_its_result)
{
    band_play(floors, commands_go_as_previewed);
    assert_true(forecasts > 20 * floors);
}

enum { FEW_ASSIGNMENTS = 72 };
static int replies, missed_replies;

static bool has_event(const Events *events, EventKind kind)
{
    for (int i = 0; i < events->count; i++)
        if (events->items[i].kind == kind)
            return true;
    return false;
}

static bool has_few_assignments(const View *view)
{
    int product = 1;
    for (int i = view->hero_count; i < view->unit_count && product <= FEW_ASSIGNMENTS; i++)
        product *= type_set_size(view->units[i].types);
    return product <= FEW_ASSIGNMENTS;
}

static void replies_go_as_previewed(const Moment *before, Trial *after, Random *random)
{
    bool is_reply = before->command.kind == COMMAND_END_TURN;
    if (!is_offered(before) || (!is_reply && random_below(random, 4)))
        return;
    Game *game = game_clone(is_reply ? before->game : after->game);
    Events events = {0};
    game_submit(game, (Command){.kind = COMMAND_END_TURN}, &events, NULL);
    /* The view holds no monster that is yet to be born, nor the type that a boss will change to. */
    if (!has_event(&events, EVENT_SPAWN) &&
        (is_reply || !(trial_count(after, EVENT_SPAWN) || trial_count(after, EVENT_PHASE)))) {
        Preview preview;
        view_preview_reply(before->view, is_reply ? NULL : &before->command, &preview);
        bool is_held = preview_holds(before->view, &preview, &events);
        EXPECT(is_held || !has_few_assignments(before->view));
        missed_replies += !is_held;
        replies++;
    }
    events_free(&events);
    game_free(game);
}

TEST(the_preview_of_the_monsters_turn_holds_its_result)
{
    band_play(floors, replies_go_as_previewed);
    print_message("%d of %d replies went otherwise, all with many types unsure\n", missed_replies, replies);
    assert_true(replies > 20 * floors && 100 * missed_replies <= replies);
}

static bool is_marked(const UnitView *monster, Point at)
{
    for (int i = 0; i < monster->marked_count; i++)
        if (point_equal(monster->marked[i], at))
            return true;
    return false;
}

/* What it does by itself, as the only one of its band with an intent, so that nothing has moved before. */
static void play_alone(Game *game, const UnitView *monster, Events *events)
{
    for (int id = game->hero_count; id < game->unit_count; id++)
        if (id != monster->id)
            game->units[id].intent.move.kind = INTENT_NONE;
    for (int id = 0; id < game->unit_count; id++)
        for (int status = FIXED_STATUSES; status < game->rules->status_count; status++)
            game->units[id].statuses.of[status] = 0;
    if (monster->mutation)
        game->units[monster->id]
            .traits.of[game->rules->evolution.mutations[monster->mutation - 1].trait - 1] = 0;
    EXPECT(game_submit(game, (Command){.kind = COMMAND_END_TURN}, events, NULL));
}

static unsigned heroes_struck(const Game *game, const Events *events, int monster, int *first)
{
    unsigned struck = 0;
    *first = NOBODY;
    for (const Event *event = events->items; event < events->items + events->count; event++) {
        if (event->kind != EVENT_STRIKE)
            continue;
        EXPECT(event->unit == monster);
        *first = *first == NOBODY ? event->other : *first;
        struck |= game_is_hero(game, event->other) ? 1U << event->other : 0;
    }
    return struck;
}

static bool can_reach(const Game *game, const UnitView *monster, int hero)
{
    paths_flood(game, monster->id, monster->stats.speed);
    for (int i = 0; unit_alive(&game->units[hero]) && i < game->search->reached_count; i++)
        if (paths_can_stop(game, monster->id, game->search->reached[i]) &&
            paths_has_line(game, monster->id, game->search->reached[i], game->units[hero].at,
                           monster->intent.move.range))
            return true;
    return false;
}

/* Its target; or else the weakest in reach. */
static void check_hunt(const Game *game, const UnitView *monster, int victim)
{
    int target = monster->intent.target;
    EXPECT(can_reach(game, monster, target) == (victim == target));
    for (int hero = 0; victim != target && hero < game->hero_count; hero++)
        EXPECT(!can_reach(game, monster, hero) ||
               (victim != NOBODY && game->units[victim].health <= game->units[hero].health));
}

static void check_marks(const Game *game, const UnitView *monster, unsigned struck, bool is_cut_short)
{
    unsigned marked = 0;
    for (int hero = 0; hero < game->hero_count; hero++)
        marked |= unit_alive(&game->units[hero]) && is_marked(monster, game->units[hero].at) ? 1U << hero : 0;
    bool has_jabbed = monster->intent.move.jabs && !marked && __builtin_popcount(struck) == 1;
    EXPECT(struck == marked || has_jabbed || (is_cut_short && !(struck & ~marked)));
}

static unsigned intents_seen;

static void check_intent(const Game *before, const UnitView *monster)
{
    Game *game = game_clone(before);
    Events events = {0};
    play_alone(game, monster, &events);
    int victim = NOBODY;
    unsigned struck = heroes_struck(game, &events, monster->id, &victim);
    IntentKind kind = view_skips_turn(monster) ? INTENT_NONE : monster->intent.move.kind;
    const Unit *target = &before->units[monster->intent.target];
    bool has_helped = false;
    for (const Event *event = events.items; event < events.items + events.count; event++) {
        EXPECT(event->kind != EVENT_ACT || (event->unit == monster->id && event->what == (int)kind));
        has_helped |= event->kind == EVENT_ACT && point_equal(event->at, target->at);
    }
    if (kind == INTENT_NONE || kind == INTENT_FLEE)
        EXPECT(victim == NOBODY &&
               has_event(&events, monster->name ? EVENT_FLEE : EVENT_AIM_LOST) >= (kind == INTENT_FLEE));
    else if (kind == INTENT_HUNT)
        check_hunt(before, monster, victim);
    else if (intent_is_aimed(kind))
        check_marks(before, monster, struck, has_event(&events, EVENT_DEATH));
    else if (kind == INTENT_HEAL || kind == INTENT_WARD)
        EXPECT(has_helped == unit_alive(target));
    else if (kind == INTENT_CHANT)
        EXPECT(victim == (unit_alive(target) ? monster->intent.target : NOBODY));
    else
        EXPECT(has_event(&events, EVENT_ACT));
    intents_seen |= 1U << kind;
    events_free(&events);
    game_free(game);
}

static void intents_are_kept(const Moment *before, Trial *after, Random *random)
{
    (void)random;
    const View *view = before->view;
    for (int i = view->hero_count; before->command.kind == COMMAND_END_TURN && i < view->unit_count; i++)
        check_intent(before->game, &view->units[i]);
    for (int i = view->hero_count; after->game->outcome == OUTCOME_PLAYING && i < after->view.unit_count; i++)
        EXPECT(after->view.units[i].intent.move.kind != INTENT_NONE);
}

TEST(an_intent_is_carried_out_as_shown_or_by_its_fallback)
{
    band_play(floors, intents_are_kept);
    assert_true(__builtin_popcount(intents_seen) >= INTENT_FLEE - 2);
}

static void refresh_is_update(const Moment *before, Trial *after, Random *random)
{
    (void)random;
    if (!before->was_legal)
        return;
    View view = {0};
    view_copy(&view, before->view);
    view_refresh(&view, after->game);
    assert_same_view(&view, &after->view);
    view_free(&view);
    Game *rebuilt = game_clone(after->game);
    EXPECT(game_rebuild(rebuilt, NULL));
    assert_same_game(rebuilt, after->game);
    game_free(rebuilt);
}

TEST(a_refreshed_view_and_a_rebuilt_game_are_the_same_as_fresh_ones)
{
    band_play(floors, refresh_is_update);
}

static void check_ways(const Game *game)
{
    for (int tile = 0; tile < level_tile_count(game->level); tile++)
        EXPECT(rules_terrain(game->rules, game->terrain[tile].kind)->walk <=
               level_walk_at(game->level, tile));
    Game *open = game_clone(game);
    for (int key = 0; key < game->plan->key_count; key++)
        open->keys_held[key] = true;
    for (int link = 0; link < game->plan->link_count; link++)
        open->secrets_found[link] = true;
    EXPECT(game_rebuild(open, NULL));
    const Room *start = &game->plan->rooms[game->plan->start_room];
    for (int hero = 0; hero < game->hero_count; hero++) {
        EXPECT(unit_alive(&game->units[hero]));
        search_flood(open->search, game_passages(open), game->units[hero].at, SEARCH_ANY_DISTANCE, NULL,
                     NULL);
        for (int i = 0; i < start->tile_count; i++)
            EXPECT(level_walk_at(game->level, game_tile(game, start->tiles[i])) != WALK_FREE ||
                   search_steps(open->search, start->tiles[i]) != SEARCH_UNREACHED);
    }
    for (int room = 0; room < game->plan->room_count; room++)
        EXPECT(!game->rooms[room].in_arena);
    game_free(open);
}

enum { LONGEST_COLLAPSE = 20 }; /* turns */
static int fights_ended;

static void fights_end_cleanly(const Moment *before, Trial *after, Random *random)
{
    (void)before;
    (void)random;
    const Game *game = after->game;
    for (int id = 0; id < game->unit_count; id++) {
        const Unit *unit = &game->units[id];
        EXPECT(!unit_alive(unit) || game_terrain(game, unit->at)->walk != WALK_BLOCKED);
        EXPECT(!game_in_fight(game) || !band_is_fighting(game, id) || band_in_arena(game, unit->at));
    }
    EXPECT(game->fight.turn <= game->rules->warbands.collapse_turn + LONGEST_COLLAPSE);
    if (!trial_count(after, EVENT_FIGHT_ENDS) || game->outcome == OUTCOME_LOST)
        return;
    EXPECT(!game_in_fight(game) && view_enemy_count(&after->view) == 0);
    check_ways(game);
    fights_ended++;
}

TEST(every_fight_ends_and_leaves_every_way_open)
{
    band_play(floors, fights_end_cleanly);
    assert_true(fights_ended > 2 * floors);
}

/* Whether the orb can be reached with that room shut, by picking up keys and without a secret door. */
static bool can_do_without(const Game *game, int shut)
{
    Game *walk = game_clone(game);
    for (int room = 0; room < game->plan->room_count; room++)
        walk->rooms[room].known = room == game->plan->start_room;
    for (int round = 0; round < game->plan->room_count; round++) {
        for (const Pickup *key = game->pickups; key < game->pickups + game->pickup_count; key++)
            if (key->kind == ENTITY_KEY && walk->rooms[game_room_at(game, key->at)].known)
                walk->keys_held[key->what] = true;
        for (const Link *link = game->plan->links; link < game->plan->links + game->plan->link_count; link++)
            if (link->kind != DOOR_SECRET && (link->key == NO_KEY || walk->keys_held[link->key]) &&
                link->rooms[0] != shut && link->rooms[1] != shut &&
                (walk->rooms[link->rooms[0]].known || walk->rooms[link->rooms[1]].known))
                walk->rooms[link->rooms[0]].known = walk->rooms[link->rooms[1]].known = true;
    }
    bool is_reached = walk->rooms[game->plan->goal_room].known;
    game_free(walk);
    return is_reached;
}

TEST(floors_are_valid_with_four_to_six_fights_and_optional_elites)
{
    int odd = 0;
    for (int floor = 0; floor < floors; floor++) {
        Error error;
        REQUIRE_OK(level_validate(band_floor(floor), &error), error);
        Trial *trial = band_trial(floor, 0);
        const Game *game = trial->game;
        int fights = 0;
        int bosses = 0;
        for (int room = 0; room < game->plan->room_count; room++)
            fights += game->rooms[room].has_band;
        for (int id = game->hero_count; id < game->unit_count && unit_alive(&game->units[id]); id++) {
            bosses += game_is_boss(game, id);
            EXPECT(!band_form(game, id)->elite ||
                   can_do_without(game, game_room_at(game, game->units[id].at)));
        }
        EXPECT(bosses == 1 && game->rooms[game->plan->goal_room].bosses == 1);
        odd += fights < 4 || fights > 6;
        trial_free(trial);
    }
    print_message("%d of %d floors have fewer than four fights, or more than six\n", odd, floors);
    assert_true(20 * odd <= floors);
}

TEST(no_boss_comes_twice_in_a_run)
{
    const Rules *rules = band_rules();
    for (uint64_t seed = 0; seed < 500; seed++) {
        bool is_met[MOST_SPECIES] = {false};
        for (int depth = 1; depth <= rules->floors; depth++) {
            int boss = roster_boss(rules, seed, depth);
            assert_true(rules->species[boss].boss && !is_met[boss]);
            is_met[boss] = true;
        }
    }
}

/* An argument is the number of floors. */
int main(int count, char **arguments)
{
    if (count > 1)
        floors = (int)strtol(arguments[1], NULL, 10);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(floors_are_valid_with_four_to_six_fights_and_optional_elites),
        cmocka_unit_test(no_boss_comes_twice_in_a_run),
        cmocka_unit_test(the_forecast_and_the_preview_of_a_command_hold_its_result),
        cmocka_unit_test(the_preview_of_the_monsters_turn_holds_its_result),
        cmocka_unit_test(an_intent_is_carried_out_as_shown_or_by_its_fallback),
        cmocka_unit_test(a_refreshed_view_and_a_rebuilt_game_are_the_same_as_fresh_ones),
        cmocka_unit_test(every_fight_ends_and_leaves_every_way_open),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    band_floors_free();
    return failures;
}
