#include "base/memory.h"
#include "base/numbers.h"
#include "bot/bands/choices.h"
#include "bot/bot_state.h"

enum { RANDOM_TRIES = 8 };

const char *const PERSONA_NAMES[] = {"random",  "brawler", "tactician", "explorer", "zealot",
                                     "planner", "camper",  "huddler",   "rusher",   NULL};
const char *const IGNORED_NAMES[] = {"nothing", "terrain", "intents", "clues", NULL};

Bot *bot_new(BotStyle style, uint64_t seed)
{
    Bot *bot = memory_new(1, sizeof *bot);
    bot->style = style;
    bot->random = random_split(seed, "bot", 0);
    return bot;
}

void bot_free(Bot *bot)
{
    if (!bot)
        return;
    travel_free(&bot->travel);
    search_free(&bot->reach);
    search_free(&bot->field);
    band_fighter_free(&bot->band_fighter);
    free(bot->threats);
    free(bot->marks);
    free(bot);
}

static Command random_command(Bot *bot, const View *view)
{
    for (int attempt = 0; attempt < RANDOM_TRIES; attempt++) {
        const UnitView *hero = &view->units[random_below(&bot->random, view->hero_count)];
        Point to = view->units[random_between(&bot->random, view->hero_count, view->unit_count - 1)].at;
        int manner = random_below(&bot->random, 4);
        if (manner < 2) {
            to.x = hero->at.x + random_between(&bot->random, -3, 3);
            to.y = hero->at.y + random_between(&bot->random, -3, 3);
        }
        Route route;
        if (manner == 0 && view_ability(view, hero->id, to, NULL))
            return command_ability(hero->id, to);
        if (view_route(view, &bot->reach, hero->id, to, &route, NULL))
            return command_move(hero->id, to);
    }
    return (Command){.kind = COMMAND_END_TURN};
}

static Goal affordable_shop(Bot *bot, const View *view, int leader)
{
    for (int i = 0;
         !view->has_builds && view->campaign.gold >= view->rules->shop_price && i < view->pickup_count; i++) {
        const PickupView *pickup = &view->pickups[i];
        if (pickup->kind != ENTITY_SHOP || view_unit_at(view, pickup->at))
            continue;
        goal_flood_clear(view, &bot->field, pickup->at);
        if (search_steps(&bot->field, view->units[leader].at) != SEARCH_UNREACHED)
            return (Goal){GOAL_LOOT, pickup->at, .hero = leader};
    }
    return (Goal){GOAL_NONE, .hero = NOBODY};
}

/* All take the loot that they have seen. Only the explorer opens rooms that the way to the orb does not need.
 */
static Goal choose_goal(Bot *bot, const View *view, int leader)
{
    Goal goal = affordable_shop(bot, view, leader);
    if (goal.kind != GOAL_NONE)
        return goal;
    goal = goal_explore(view, &bot->field, leader);
    if (!goal.is_obstructed && (goal.kind == GOAL_LOOT || goal.kind == GOAL_TAKE_KEY ||
                                (goal.kind != GOAL_NONE && bot->style.persona == PERSONA_EXPLORER)))
        return goal;
    return goal_next(view, &bot->field, leader);
}

static int healthiest(const View *view)
{
    int best = 0;
    for (int hero = 1; hero < view->hero_count; hero++)
        best = view->units[hero].health > view->units[best].health ? hero : best;
    return best;
}

static Command wander(Bot *bot, const View *view)
{
    Command command = {.kind = COMMAND_END_TURN};
    if (bot->is_travelling && travel_next(&bot->travel, view, &command) == TRAVEL_GOING)
        return command;
    bot->is_travelling = false;
    for (int turn = 0; turn < view->hero_count && !bot->is_travelling; turn++) {
        int leader = (view->turn + turn) % view->hero_count;
        if (view->units[leader].health == 0)
            continue;
        travel_begin(&bot->travel, view, TRAVEL_PARTY, leader, choose_goal(bot, view, leader));
        TravelStatus status = travel_next(&bot->travel, view, &command);
        if (status == TRAVEL_OBSTRUCTED) {
            travel_begin(&bot->travel, view, TRAVEL_PARTY, leader,
                         (Goal){GOAL_LOOT, bot->travel.obstacle, .hero = healthiest(view)});
            status = travel_next(&bot->travel, view, &command);
        }
        bot->is_travelling = status == TRAVEL_GOING;
    }
    return bot->is_travelling ? command : (Command){.kind = COMMAND_END_TURN};
}

static void keep_time(Bot *bot, const View *view)
{
    int kills = view->campaign.floors[view->campaign.depth - 1].kills;
    bool is_new_floor = view->campaign.depth != bot->depth || view->turn < bot->turn;
    if (view->turn != bot->turn || is_new_floor)
        bot->placed = 0;
    bot->is_travelling &= !is_new_floor;
    /* The clock waits for the next fight, unless this one was only broken off. */
    if (is_new_floor || kills != bot->kills)
        bot->last_progress = INT32_MAX;
    if (view_enemy_count(view) > 0)
        bot->last_progress = int_min(bot->last_progress, view->turn);
    bot->depth = view->campaign.depth;
    bot->turn = view->turn;
    bot->kills = kills;
}

Command bot_choose(Bot *bot, const View *view)
{
    keep_time(bot, view);
    Command command;
    if (view->offer.kind != OFFER_NONE) {
        bot->is_travelling = false;
        return choices_answer(view, bot->style, &bot->random);
    }
    if (view_enemy_count(view) == 0)
        return choices_use_thing(view, &command) ? command : wander(bot, view);
    bot->is_travelling = false;
    /* Chance alone might never bring the two sides together. */
    bool acts_at_random = bot->style.persona == PERSONA_RANDOM && !bot_is_impatient(bot);
    if (acts_at_random)
        return random_command(bot, view);
    return view->has_bands &&
                   band_fighter_choose(&bot->band_fighter, view, bot->style, &bot->random, &command)
               ? command
               : bot_fight(bot, view);
}

DescentChoice bot_descend(Bot *bot, const View *view, const Descent *descent)
{
    DescentChoice choice = {.path = bot->style.path};
    int lives_at_start = rules_challenge(view->rules, view->campaign.mode, view->campaign.difficulty)->lives;
    if (choice.path == ANY_PATH)
        choice.path = bot->style.persona == PERSONA_RANDOM ? random_below(&bot->random, PATH_COUNT)
                                                           : (view->campaign.lives > 2 - view->has_bands) +
                                                                 (view->campaign.lives > lives_at_start);
    /* No perk is meant to be the best, so bots take any. */
    for (int hero = 0; hero < descent->hero_count; hero++) {
        choice.perks[hero] = random_below(&bot->random, PERKS_OFFERED);
        for (int i = 0; i < PERKS_OFFERED; i++)
            if (bot->style.preferred_perk != NO_PERK && descent->offers[hero][i] == bot->style.preferred_perk)
                choice.perks[hero] = i;
    }
    return choice;
}
