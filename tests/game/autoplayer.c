#include "game/autoplayer.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "game/view/travel.h"

#include <string.h>

enum {
    WORTH_OF_A_KILL = 8, /* in points of damage */
    WORTH_OF_A_PROBE = 2,
    COST_OF_A_DEATH = 150,
    PATIENCE = 6, /* turns without progress, before any fight will do */
    NO_FIGHT = INT32_MIN
};

struct Autoplayer {
    Travel travel;
    bool is_travelling;
    Search reach, field;
    bool *threatened;
    int *danger; /* for each tile, the damage that one hero might take there */
    int threatened_capacity, danger_capacity;

    int turn;
    unsigned placed; /* heroes who have taken their position this turn */
    int last_progress, kills;
};

Autoplayer *autoplayer_new(void)
{
    return memory_new(1, sizeof(Autoplayer));
}

void autoplayer_free(Autoplayer *player)
{
    if (!player)
        return;
    travel_free(&player->travel);
    search_free(&player->reach);
    search_free(&player->field);
    free(player->threatened);
    free(player->danger);
    free(player);
}

static bool is_impatient(const Autoplayer *player)
{
    return player->turn - player->last_progress > PATIENCE;
}

/* On average over the enemy's possible types, times 60 to stay whole. */
static int worth_of_fight(const UnitView *hero, const UnitView *enemy)
{
    int total = 0;
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++) {
        if (!type_set_has(enemy->types, type))
            continue;
        Fighter guess = view_fighter(enemy);
        guess.types = type_set_of(type);
        Forecast forecast = combat_forecast(view_fighter(hero), guess);
        total += 2 * int_min(forecast.dealt.most, enemy->health) - forecast.taken.most +
                 WORTH_OF_A_KILL * (forecast.kills == SURELY) - COST_OF_A_DEATH * (forecast.dies != NEVER);
    }
    int guesses = int_max(type_set_size(enemy->types), 1);
    return total * 60 / guesses + (guesses > 1) * WORTH_OF_A_PROBE * 60;
}

static bool choose_attack(Autoplayer *player, const View *view, Command *command)
{
    int best = is_impatient(player) ? NO_FIGHT : 0;
    bool found = false;
    for (int hero = 0; hero < view->hero_count; hero++) {
        for (int i = view->hero_count; view->units[hero].may_attack && i < view->unit_count; i++) {
            const UnitView *enemy = &view->units[i];
            int worth = worth_of_fight(&view->units[hero], enemy);
            Route route;
            if (worth > best && view_route(view, &player->reach, hero, enemy->at, &route, NULL)) {
                best = worth;
                *command = command_move(hero, enemy->at);
                found = true;
            }
        }
    }
    return found;
}

static void survey_danger(Autoplayer *player, const View *view, const UnitView *hero)
{
    int tiles = view->width * view->height;
    player->threatened =
        memory_reserve(player->threatened, &player->threatened_capacity, tiles, sizeof(bool));
    player->danger = memory_reserve(player->danger, &player->danger_capacity, tiles, sizeof(int));
    memset(player->danger, 0, tiles * sizeof(int));
    for (int i = view->hero_count; i < view->unit_count; i++) {
        memset(player->threatened, 0, tiles * sizeof(bool));
        view_mark_threat(view, &player->reach, &view->units[i], player->threatened);
        int damage = combat_forecast(view_fighter(&view->units[i]), view_fighter(hero)).dealt.most;
        for (int tile = 0; tile < tiles; tile++)
            player->danger[tile] += player->threatened[tile] * damage;
    }
}

static const UnitView *favourite_enemy(const View *view, const UnitView *hero)
{
    const UnitView *favourite = &view->units[view->hero_count];
    int best = NO_FIGHT;
    for (int i = view->hero_count; i < view->unit_count; i++) {
        int worth = worth_of_fight(hero, &view->units[i]) - 60 * point_distance(hero->at, view->units[i].at);
        if (worth > best) {
            best = worth;
            favourite = &view->units[i];
        }
    }
    return favourite;
}

/* A hero closes in on its favourite enemy, but keeps out of reach of blows that could kill it or that it
 * could not repay. */
static bool choose_position(Autoplayer *player, const View *view, int hero, Command *command)
{
    const UnitView *unit = &view->units[hero];
    const UnitView *enemy = favourite_enemy(view, unit);
    bool is_keen = worth_of_fight(unit, enemy) > 0;
    survey_danger(player, view, unit);
    goal_flood(view, &player->field, enemy->at);
    Maze chart = view_maze(view);
    Mover mover = route_hero(&chart, unit->at, unit->moves);
    route_reach(&player->reach, &mover);
    int least = INT32_MAX;
    for (int i = 0; i < player->reach.reached_count; i++) {
        Point tile = player->reach.reached[i];
        if (i > 0 && (!mover.is_free(&chart, tile) || view_tile(view, tile).sight == SIGHT_THRESHOLD))
            continue;
        int danger = is_impatient(player) ? 0 : player->danger[point_index(tile, view->width)];
        /* Two steps away, it leaves the tiles beside the enemy to those who strike. */
        int cost = abs(search_steps(&player->field, tile) - 2) +
                   (danger >= unit->health ? COST_OF_A_DEATH + danger : !is_keen * 4 * danger) +
                   !is_impatient(player) * 3 * search_avoided(&player->reach, tile);
        if (cost < least) {
            least = cost;
            *command = command_move(hero, tile);
        }
    }
    return !point_equal(command->to, unit->at);
}

static Command fight(Autoplayer *player, const View *view)
{
    Command command = {0};
    if (choose_attack(player, view, &command))
        return command;
    for (int hero = 0; hero < view->hero_count; hero++) {
        if (view->units[hero].moves == 0 || (player->placed >> hero & 1U))
            continue;
        player->placed |= 1U << hero;
        if (choose_position(player, view, hero, &command))
            return command;
    }
    return (Command){.kind = COMMAND_END_TURN};
}

/* Explores and loots all that it can, and only then goes for a boss or the orb. */
static Command wander(Autoplayer *player, const View *view)
{
    Command command = {.kind = COMMAND_END_TURN};
    if (player->is_travelling && travel_next(&player->travel, view, &command) == TRAVEL_GOING)
        return command;
    player->is_travelling = false;
    for (int turn = 0; turn < view->hero_count && !player->is_travelling; turn++) {
        int leader = (view->turn + turn) % view->hero_count; /* they share the loot */
        if (view->units[leader].health == 0)
            continue;
        Goal goal = goal_explore(view, &player->field, leader);
        if (goal.kind != GOAL_NONE)
            travel_begin(&player->travel, view, TRAVEL_EXPLORE, leader, goal);
        else
            travel_begin(&player->travel, view, TRAVEL_PARTY, leader,
                         goal_next(view, &player->field, leader));
        player->is_travelling = travel_next(&player->travel, view, &command) == TRAVEL_GOING;
    }
    return player->is_travelling ? command : (Command){.kind = COMMAND_END_TURN};
}

static void keep_time(Autoplayer *player, const View *view)
{
    int kills = view->campaign.floors[view->campaign.depth - 1].kills;
    if (view->turn != player->turn)
        player->placed = 0;
    if (view->turn < player->turn)
        player->is_travelling = false; /* another floor */
    /* The clock waits for the next fight, unless this one was only broken off. */
    if (view->turn < player->turn || kills != player->kills)
        player->last_progress = INT32_MAX;
    if (view_enemy_count(view) > 0)
        player->last_progress = int_min(player->last_progress, view->turn);
    player->turn = view->turn;
    player->kills = kills;
}

Command autoplayer_choose(Autoplayer *player, const View *view)
{
    if (player->turn == 0)
        player->last_progress = INT32_MAX;
    keep_time(player, view);
    if (view_enemy_count(view) == 0)
        return wander(player, view);
    player->is_travelling = false;
    return fight(player, view);
}
