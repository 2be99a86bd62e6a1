/* The turn manager: the player's commands, the monsters' reply, and the start of the next turn. */
#include "game/actions/actions.h"
#include "game/actions/fog.h"
#include "game/bands/bands.h"
#include "game/builds/builds.h"
#include "game/monsters/monster.h"
#include "game/setup.h"

static bool move_hero(Game *game, Command move, Events *out, Error *error)
{
    const Unit *unit = &game->units[move.hero];
    Maze chart = game_chart(game);
    Mover mover = route_hero(&chart, unit->at, unit->moves);
    Route route;
    Modifiers modifiers = game_modifiers(game, move.hero);
    route_arm(&mover, &modifiers);

    if (!route_for_hero(game->search, &mover, !unit->has_attacked, move, &route, error))
        return false;
    int called = route.is_attack ? game->unit_at[game_tile(game, move.to)] : NOBODY;
    if (move.call &&
        !call_check(move.call, called == NOBODY || !game->has_bands ? 0 : game->units[called].suspected,
                    error))
        return false;
    unit_follow(game, move.hero, &route, out);
    return true;
}

static bool hero_act(Game *game, Command command, Events *out, Error *error)
{
    if (command.kind == COMMAND_MOVE)
        return command.item ? error_set(error, "A move takes no thing along.")
                            : move_hero(game, command, out, error);
    return command.item ? satchel_use(game, command, out, error)
                        : hero_use_ability(game, command.hero, command.to, out, error);
}

/* The start room's free tile nearest to its middle; failing that, the nearest free tile beyond. */
static bool find_arrival(const Game *game, Point *arrival)
{
    search_flood(game->search, game_passages(game), setup_arrival_point(game), SEARCH_ANY_DISTANCE, NULL,
                 NULL);
    int least = INT32_MAX;
    for (int i = 0; i < game->search->reached_count && least > 0; i++) {
        Point at = game->search->reached[i];
        int pickup = game->pickup_at[game_tile(game, at)];
        int drawback = (game_room_at(game, at) != game->plan->start_room) +
                       2 * (pickup != NOTHING && game->pickups[pickup].present);
        if (game->unit_at[game_tile(game, at)] == NOBODY && game_terrain(game, at)->walk == WALK_FREE &&
            drawback < least) {
            least = drawback;
            *arrival = at;
        }
    }
    return least != INT32_MAX;
}

static void replace_hero(Game *game, int hero, Events *out)
{
    Point arrival = {0};
    if (!find_arrival(game, &arrival))
        return; /* every tile is taken; the recruit waits a turn */
    game->units[hero] = campaign_recruit(&game->campaign, game->rules, hero);
    unit_put_down(game, hero, arrival);
    for (int monster = game->hero_count; monster < game->unit_count; monster++)
        game->units[monster].suspects[hero] = ANY_TYPE;
    Event recruit = event_about(game, EVENT_RECRUIT, hero);
    recruit.what = game->units[hero].name;
    events_add(out, recruit);
    party_look(game, out);
    fog_search(game, arrival, out);
}

static bool enemy_in_sight(const Game *game)
{
    for (int id = game->hero_count; id < game->unit_count; id++)
        if (unit_alive(&game->units[id]) && game_is_lit(game, game->units[id].at))
            return true;
    return false;
}

void hero_begin_turn(Game *game, int hero, Events *out)
{
    Unit *unit = &game->units[hero];
    int limit = game_modifiers(game, hero).of[MODIFIER_MOVE_LIMIT];
    unit->moves = limit && limit < unit->stats.speed ? limit : unit->stats.speed;
    unit->cooldown -= unit->cooldown > 0 && !game->has_bands;
    unit->has_attacked = unit->has_used_ability = false;
    unit_end_statuses(game, hero, ENDS_AT_TURN, out);
}

static void begin_turn(Game *game, Events *out)
{
    campaign_tally(&game->campaign)->turns = ++game->turn;
    for (int hero = 0; hero < game->hero_count; hero++) {
        if (!unit_alive(&game->units[hero]) && !game->has_bands)
            replace_hero(game, hero, out);
        hero_begin_turn(game, hero, out);
    }
    events_add(out, (Event){EVENT_TURN, .seen = true, .amount = game->turn});
    bool in_fight = enemy_in_sight(game);
    for (int hero = 0; hero < game->hero_count && game->outcome == OUTCOME_PLAYING; hero++)
        if (unit_alive(&game->units[hero]))
            unit_begin_acting(game, hero, in_fight, out);
}

static void end_turn_against_bands(Game *game, Events *out)
{
    if (game_in_fight(game))
        fight_play_round(game, out);
    if (game->outcome == OUTCOME_PLAYING)
        begin_turn(game, out);
    fight_settle(game, out);
    if (game->outcome == OUTCOME_PLAYING && game_in_fight(game))
        intents_declare(game, out);
}

static void end_turn(Game *game, Events *out)
{
    for (int room = 0; room < game->plan->room_count; room++)
        game->rooms[room].glimpsed = false;
    party_look(game, out);
    if (game->has_bands) {
        end_turn_against_bands(game, out);
        return;
    }
    game->monsters_act = true;
    for (int monster = game->hero_count; monster < game->unit_count && game->outcome == OUTCOME_PLAYING;
         monster++)
        if (unit_alive(&game->units[monster]))
            monster_take_turn(game, monster, out);
    game->monsters_act = false;
    if (game->outcome == OUTCOME_PLAYING)
        begin_turn(game, out);
}

/* So that one blow of an attack does not change the next, which no forecast could know. */
static void note_unsure(Game *game)
{
    game->chain.unsure = 0;
    for (int id = game->hero_count; game->has_bands && id < game->unit_count; id++)
        if (game->units[id].is_awake && type_set_size(game->units[id].suspected) > 1)
            game->chain.unsure |= UINT32_C(1) << game->units[id].slot;
}

bool game_submit(Game *game, Command command, Events *out, Error *error)
{
    if (game->outcome != OUTCOME_PLAYING)
        return error_set(error, "This floor is over.");
    if (command.kind > COMMAND_CHOOSE)
        return error_set(error, "There is no such command.");
    if (game->offer.kind != OFFER_NONE && command.kind != COMMAND_CHOOSE)
        return error_set(error, "Choose first, or leave the offer.");
    note_unsure(game);
    switch (command.kind) {
    case COMMAND_MOVE:
    case COMMAND_ABILITY:
        if (command.hero < 0 || command.hero >= game->hero_count || !unit_alive(&game->units[command.hero]))
            return error_set(error, "That hero is not on the floor.");
        if (!hero_act(game, command, out, error))
            return false;
        break;
    case COMMAND_CHOOSE:
        if (!offers_choose(game, command.item, out, error))
            return false;
        break;
    case COMMAND_END_TURN: end_turn(game, out); break;
    case COMMAND_UNDO: return error_set(error, "There is no move to undo.");
    }
    if (game->has_bands)
        fight_settle(game, out);
    if (game->has_builds)
        offers_settle(game, out);
    if (game->outcome == OUTCOME_PLAYING)
        monsters_transform(game, out);
    if (game->outcome == OUTCOME_PLAYING && !game->has_bands)
        monsters_notice(game, out);
    return true;
}
