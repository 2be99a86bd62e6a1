#include "director/band_play.h"

#include "base/memory.h"
#include "bot/bot.h"
#include "director/candidate.h"
#include "game/band_member.h"
#include "game/bands/bands.h"
#include "game/builds/builds.h"
#include "support/check.h"

enum {
    OPENING_COMMANDS = 120,
    MOST_COMMANDS_A_FIGHT = 3000,
    COMMANDS_AFTER_A_FIGHT = 4,
    FIRST_TRADING_PLAY = 1000
};

static Rules *rules;
static Level **floors;
static int floor_capacity;
static struct {
    int floor, play, command;
} place;

Error band_play_place(void)
{
    Error error;
    error_set(&error, "floor %d, play %d, command %d", place.floor, place.play, place.command);
    return error;
}

const Rules *band_rules(void)
{
    if (!rules) {
        Error error;
        rules = memory_new(1, sizeof *rules);
        REQUIRE_OK(rules_load(shipped_data(), rules, &error), error);
    }
    return rules;
}

static int depth_of(int floor)
{
    return 1 + floor % band_rules()->floors;
}

/* So that every property is tried on mutants too. */
static void add_mutants(Level *level, int floor)
{
    Random random = random_split((uint64_t)floor, "mutants", 0);
    for (Entity *entity = level->entities; entity < level->entities + level->entity_count; entity++) {
        BandMember member = {.mutation = random_between(&random, 1, rules->evolution.mutation_count)};
        member.is_giant = random_below(&random, 6) == 0;
        member.leans = types_that_beat((CombatType)random_below(&random, TYPE_COUNT));
        if (entity->kind == ENTITY_MONSTER && random_below(&random, 2) &&
            rules_find_species(rules, entity->species, &member.species, NULL))
            band_member_write(rules, &member, entity);
    }
}

const Level *band_floor(int floor)
{
    place.floor = floor;
    floors = memory_reserve(floors, &floor_capacity, floor + 1, sizeof(Level *));
    if (floors[floor])
        return floors[floor];
    Error error;
    Recipe *recipe =
        recipe_load(shipped_data(), band_rules()->recipes[floor % band_rules()->recipe_count], &error);
    REQUIRE_OK(recipe, error);
    FloorSource *floor_source = floor_source_new(rules, recipe, true, shipped_data(), &error);
    REQUIRE_OK(floor_source, error);
    int depth = depth_of(floor);
    FloorOrder order = {(uint64_t)floor, depth, 0, depth > 1 ? floor / 2 % PATH_COUNT : NO_PATH,
                        .mode = MODE_CAMPAIGN};
    floors[floor] = candidate_make(floor_source, order, NULL, &error);
    REQUIRE_OK(floors[floor], error);
    if (floor % 2 == 1)
        add_mutants(floors[floor], floor);
    floor_source_free(floor_source);
    recipe_free(recipe);
    return floors[floor];
}

void band_floors_free(void)
{
    for (int i = 0; i < floor_capacity; i++)
        level_free(floors[i]);
    free(floors);
    free(rules);
    floors = NULL;
    rules = NULL;
    floor_capacity = 0;
}

static PartyDraft random_draft(Random *random)
{
    enum { MOST_GIVEN = 9 };
    PartyDraft draft = {.rank = random_below(random, 2) * random_between(random, 1, rules->rank_count)};
    for (int i = 0; i < 4 * rules->party_class_count; i++) {
        int class = random_below(random, rules->party_class_count);
        draft.classes[rules->party_classes[class].type] = class + 1;
    }
    int count = random_below(random, 12) ? random_below(random, MOST_GIVEN) : rules->relic_count;
    for (int i = 0; i < count; i++)
        draft.given |= UINT64_C(1) << random_below(random, rules->relic_count);
    return draft;
}

static void equip_at_random(Campaign *campaign, Random *random)
{
    for (Unit *hero = campaign->party; hero < campaign->party + campaign->party_count; hero++)
        for (int i = 0; i < rules->party_classes[hero->class - 1].upgrade_count; i++)
            if (random_below(random, 3) == 0 && !(hero->upgrades >> i & 1U))
                hero_upgrade(hero, rules, i);
    Build *build = &campaign->build;
    build->carried_count = random_between(random, 0, rules->rewards.satchel);
    for (int i = 0; i < build->carried_count; i++)
        build->satchel[i] = random_below(random, rules->item_count);
    build->fights_won = random_below(random, 2);
    campaign->gold = random_below(random, 200);
}

Trial *band_trial(int floor, int play)
{
    const Level *level = band_floor(floor);
    place.play = play;
    place.command = 0;
    Random random = random_split((uint64_t)floor, "build", (uint64_t)play);
    bool is_standard = random_below(&random, 5) == 0;
    Campaign campaign = campaign_new(rules, (uint64_t)floor, MODE_CAMPAIGN, DIFFICULTY_NORMAL);
    campaign.trial = play;
    if (!is_standard)
        campaign.build.draft = random_draft(&random);
    descent_skip_to(&campaign, rules, depth_of(floor), level->party_size);
    if (!is_standard)
        equip_at_random(&campaign, &random);
    campaign.difficulty = (floor + play) % 4 ? DIFFICULTY_NORMAL : DIFFICULTY_EASY;
    campaign.lives = (floor + play) % 5 ? MOST_LIVES : 3;
    for (int hero = 0; (floor + play) % 3 && hero < campaign.party_count; hero++)
        unit_improve(&campaign.party[hero], (Stats){.health = 40 * depth_of(floor)});
    Run *run = run_new(rules, &campaign);
    rules_apply_rank(&run->rules, campaign.build.draft.rank);
    Error error;
    REQUIRE_OK(run_begin_floor(run, level_clone(level), &error), error);
    return trial_of_run(run);
}

/* A shop or a shrine in sight, which bots seldom step on; or else `otherwise`. */
static Point place_of_trade(const View *view, Point otherwise)
{
    for (int i = 0; i < view->pickup_count; i++)
        if (view->pickups[i].kind == ENTITY_SHOP && view_tile(view, view->pickups[i].at).sight == SIGHT_LIT)
            return view->pickups[i].at;
    for (int tile = 0; tile < view->width * view->height; tile++)
        if (view->tiles[tile].sight == SIGHT_LIT &&
            terrain_does(rules_terrain(view->rules, view->tiles[tile].terrain), TERRAIN_SHRINE))
            return point_at_index(tile, view->width);
    return otherwise;
}

static Point target_near(const View *view, Point at, Random *random)
{
    for (int tries = 0; tries < 60; tries++) {
        Point to = at;
        to.x += random_between(random, -4, 4);
        to.y += random_between(random, -4, 4);
        if (terrain_can_be_struck(rules_terrain(view->rules, view_tile(view, to).terrain)))
            return to;
    }
    return at;
}

Command band_random_command(const View *view, Random *random)
{
    Command command = random_command(view, random);
    if (random_below(random, 40) < (view->offer.kind == OFFER_NONE ? 1 : 30))
        return command_choose(random_between(random, 0, MOST_CARDS));
    if (command.kind == COMMAND_ABILITY && random_below(random, 4) == 0)
        return command_use(command.hero, random_below(random, view->campaign.build.carried_count + 1),
                           random_below(random, 3) ? command.to : view->units[command.hero].at);
    if (command.kind == COMMAND_MOVE && !view_in_fight(view) && random_below(random, 2))
        command.to = place_of_trade(view, command.to);
    const UnitView *target = view_unit_at(view, command.to);
    if (command.kind != COMMAND_MOVE)
        return command;
    command.careful = random_below(random, 4) > 0;
    if (target && !target->is_hero && random_below(random, 4) == 0)
        command.call = type_set_of((CombatType)random_below(random, TYPE_COUNT));
    else if (random_below(random, 6) == 0)
        command.to = target_near(view, view->units[command.hero].at, random);
    return command;
}

/* At least `least` commands between fights; and it leaves no fight unfinished. */
static void play_on(Trial *trial, int least, Property property)
{
    uint64_t seed = (uint64_t)place.floor << 16 | (uint64_t)place.play;
    Random random = random_split(seed, "play", 0);
    Random for_property = random_split(seed, "property", 0);
    Bot *bot = bot_new(bot_style(PERSONA_TACTICIAN), seed);
    Game *game = game_clone(trial->game);
    View view = {0};
    for (int quiet = 0, fought = 0;
         trial->game->outcome == OUTCOME_PLAYING &&
         (quiet < least || game_in_fight(trial->game) || trial->game->offer.kind != OFFER_NONE);
         place.command++) {
        game_copy(game, trial->game);
        view_copy(&view, &trial->view);
        quiet += !game_in_fight(game);
        fought = game_in_fight(game) ? fought + 1 : 0;
        EXPECT(fought < MOST_COMMANDS_A_FIGHT);
        bool is_sensible =
            random_below(&random, 8) < (game_in_fight(game) || view.offer.kind ? 1 + place.play % 4 : 7);
        Moment before = {game, &view, .is_first = place.command == 0,
                         .command =
                             is_sensible ? bot_choose(bot, &view) : band_random_command(&view, &random)};
        before.was_legal = trial_submit(trial, before.command);
        EXPECT(before.was_legal || !is_sensible);
        property(&before, trial, &for_property);
    }
    view_free(&view);
    game_free(game);
    bot_free(bot);
}

/* Puts the first hero before a way into the room, with every door open. Returns the step that wakes the band.
 */
static bool come_to(Trial *trial, int room, Command *step)
{
    Game *game = trial->game;
    const Room *tiles = &game->plan->rooms[room];
    for (int key = 0; key < game->plan->key_count; key++)
        game->keys_held[key] = true;
    for (int i = 0; i < tiles->tile_count * DIRECTION_COUNT; i++) {
        Point at = tiles->tiles[i / DIRECTION_COUNT];
        Point outside = point_step(at, (Direction)(i % DIRECTION_COUNT));
        if (game->plan->edges[game_tile(game, at)][i % DIRECTION_COUNT] < 0 ||
            game_terrain(game, at)->walk != WALK_FREE || game_terrain(game, outside)->walk != WALK_FREE ||
            game->unit_at[game_tile(game, outside)] != NOBODY ||
            game->rooms[game_room_at(game, outside)].has_band)
            continue;
        game->units[0].at = outside;
        trial_refresh(trial);
        *step = command_move(0, at);
        return true;
    }
    return false;
}

/* The step begins a fight or opens an offer. */
static void play_from(Trial *trial, Command step, Property property)
{
    Game *game = game_clone(trial->game);
    View view = {0};
    view_copy(&view, &trial->view);
    EXPECT(trial_submit(trial, step) &&
           (game_in_fight(trial->game) || trial->game->offer.kind != OFFER_NONE));
    Random random = random_split((uint64_t)place.floor, "entrance", (uint64_t)place.play);
    property(&(Moment){game, &view, step, true, true}, trial, &random);
    place.command++;
    view_free(&view);
    game_free(game);
    play_on(trial, COMMANDS_AFTER_A_FIGHT, property);
}

/* The first hero walks up to each shop and shrine whose room has no band. */
static void play_trades(int floor, const Game *start, Property property)
{
    for (int tile = 0; tile < level_tile_count(start->level); tile++) {
        Point at = point_at_index(tile, start->plan->width);
        bool is_shop =
            start->pickup_at[tile] != NOTHING && start->pickups[start->pickup_at[tile]].kind == ENTITY_SHOP;
        if ((!is_shop && !terrain_does(game_terrain(start, at), TERRAIN_SHRINE)) ||
            start->rooms[game_room_at(start, at)].has_band)
            continue;
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
            Point beside = point_step(at, way);
            if (start->plan->edges[tile][way] != EDGE_INSIDE ||
                game_terrain(start, beside)->walk != WALK_FREE ||
                start->unit_at[game_tile(start, beside)] != NOBODY)
                continue;
            Trial *trial = band_trial(floor, FIRST_TRADING_PLAY + (int)way);
            trial->game->units[0].at = beside;
            trial->game->rooms[game_room_at(start, at)].known = true;
            trial_refresh(trial);
            play_from(trial, command_move(0, at), property);
            trial_free(trial);
        }
    }
}

void band_play(int count, Property property)
{
    for (int floor = 0; floor < count; floor++) {
        Trial *opening = band_trial(floor, 0);
        Game *start = game_clone(opening->game);
        play_on(opening, OPENING_COMMANDS, property);
        for (int room = 0; room < start->plan->room_count; room++) {
            if (!start->rooms[room].has_band)
                continue;
            Trial *trial = band_trial(floor, 1 + room);
            Command step;
            if (come_to(trial, room, &step))
                play_from(trial, step, property);
            trial_free(trial);
        }
        play_trades(floor, start, property);
        game_free(start);
        trial_free(opening);
    }
}
