/* A turn of a fight: abilities that prepare an attack, the attacks from best to worst, then each hero's
 * place. */
#include "base/numbers.h"
#include "bot/bot_state.h"

enum { COST_OF_A_STEP = ONE_POINT / 2, COST_OF_TRAMPLING = 3 * ONE_POINT };

int bot_best_attack(Bot *bot, const View *view, const UnitView *hero, Point from, const UnitView **enemy)
{
    int best = INT32_MIN;
    bool has_flooded = false;
    Maze chart = view_maze(view);
    Mover mover = route_hero(&chart, from, hero->moves);
    for (int i = view->hero_count; hero->may_attack && i < view->unit_count; i++) {
        const UnitView *other = &view->units[i];
        if (point_distance(from, other->at) > hero->moves)
            continue;
        int worth = bot_worth_of_attack(bot, hero, other);
        if (worth <= best)
            continue;
        if (!has_flooded)
            route_reach(&bot->reach, &mover);
        has_flooded = true;
        Route route;
        if (!route_to_enemy(&bot->reach, &mover, other->at, &route))
            continue;
        /* With few moves left over, the hero will have to stay about where it strikes from. */
        Point stand = route.length > 1 ? route.steps[route.length - 2] : from;
        bool is_stuck = hero->moves - route.length < 2;
        worth -= is_stuck ? int_max(bot_risk(bot, view, hero, stand), 0) / 2 : 0;
        if (worth > best) {
            best = worth;
            *enemy = other;
        }
    }
    return best;
}

static const UnitView *favourite_enemy(const Bot *bot, const View *view, const UnitView *hero, int *worth)
{
    const UnitView *favourite = &view->units[view->hero_count];
    int best = INT32_MIN;
    for (int i = view->hero_count; i < view->unit_count; i++) {
        int gain = bot_worth_of_attack(bot, hero, &view->units[i]);
        if (gain - ONE_POINT * point_distance(hero->at, view->units[i].at) > best) {
            best = gain - ONE_POINT * point_distance(hero->at, view->units[i].at);
            favourite = &view->units[i];
            *worth = gain;
        }
    }
    return favourite;
}

static int healing_of(const Item *item)
{
    ItemEffects room;
    const Effect *heals = effects_find(item_effects(item, &room), EFFECT_HEAL);
    return heals && heals->to == TO_SELF ? heals->amount : 0;
}

/* Near enough to strike its favourite enemy next turn, and at the least risk. */
static bool choose_position(Bot *bot, const View *view, const UnitView *hero, Command *command)
{
    int worth = 0;
    const UnitView *enemy = favourite_enemy(bot, view, hero, &worth);
    bool is_pressing = bot_is_impatient(bot);
    goal_flood(view, &bot->field, enemy->at);
    Maze chart = view_maze(view);
    Mover mover = route_hero(&chart, hero->at, hero->moves);
    route_reach(&bot->reach, &mover);
    int least = INT32_MAX;
    for (int i = 0; i < bot->reach.reached_count; i++) {
        Point tile = bot->reach.reached[i];
        if (i > 0 && (!mover.is_free(&chart, tile) || view_tile(view, tile).sight == SIGHT_THRESHOLD))
            continue;
        int steps = search_steps(&bot->field, tile);
        /* Two steps away, it leaves the tiles beside the enemy to those who strike. */
        int cost = abs(steps - 2) * COST_OF_A_STEP / (worth > 0 || is_pressing ? 1 : 3);
        cost += steps > hero->stats.speed ? int_max(worth, 0) / 2 : 0;
        if (!is_pressing)
            cost += bot_risk(bot, view, hero, tile) + COST_OF_TRAMPLING * search_avoided(&bot->reach, tile);
        const PickupView *pickup =
            chart.cells[point_index(tile, chart.width)] & MAZE_AVOID ? view_pickup_at(view, tile) : NULL;
        if (pickup && pickup->kind == ENTITY_ITEM && 2 * hero->health <= hero->stats.health)
            cost -= healing_of(&view->rules->items[pickup->what]) * ONE_POINT;
        if (cost < least) {
            least = cost;
            *command = command_move(hero->id, tile);
        }
    }
    return !point_equal(command->to, hero->at);
}

Command bot_fight(Bot *bot, const View *view)
{
    bot_mark_threats(bot, view);
    const UnitView *attacker = NULL;
    const UnitView *target = NULL;
    int best = bot_is_impatient(bot) ? INT32_MIN : 0;
    for (int hero = 0; hero < view->hero_count; hero++) {
        const UnitView *enemy = NULL;
        int worth = bot_best_attack(bot, view, &view->units[hero], view->units[hero].at, &enemy);
        if (worth > best) {
            best = worth;
            attacker = &view->units[hero];
            target = enemy;
        }
    }
    Command command = {0};
    if (!bot->placed && bot_prepare(bot, view, attacker, target, &command))
        return command;
    if (attacker && target)
        return command_move(attacker->id, target->at);
    if (!bot->placed && bot_close_in(bot, view, &command))
        return command;
    for (int hero = 0; hero < view->hero_count; hero++) {
        if (bot->placed >> hero & 1U)
            continue;
        bot->placed |= 1U << hero;
        if (view->units[hero].moves > 0 && choose_position(bot, view, &view->units[hero], &command))
            return command;
    }
    return bot_take_cover(bot, view, &command) ? command : (Command){.kind = COMMAND_END_TURN};
}
