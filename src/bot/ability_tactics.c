/* When a bot uses each ability. */
#include "base/numbers.h"
#include "bot/bot_state.h"

/* Less than this is not worth a cooldown. */
enum { WORTHWHILE = 3 * ONE_POINT };

/* The next hero from `*hero` on who has this ability ready, or NULL. */
static const UnitView *next_with(const Bot *bot, const View *view, AbilityKind kind, int *hero)
{
    while (bot->style.without != kind && *hero < view->hero_count) {
        const UnitView *unit = &view->units[(*hero)++];
        if (unit->health > 0 && unit->cooldown == 0 && view_ability_of(view, unit)->kind == kind)
            return unit;
    }
    return NULL;
}

/* The best use of any ability that has been offered so far. */
typedef struct {
    const View *view;
    int worth;
    Command command;
} Best;

static void offer(Best *best, const UnitView *hero, Point to, int worth)
{
    if (worth > best->worth && view_ability(best->view, hero->id, to, NULL))
        *best = (Best){best->view, worth, {COMMAND_ABILITY, hero->id, to}};
}

static bool decide(const Best *best, Command *command)
{
    *command = best->command;
    return best->worth > WORTHWHILE;
}

/* What the party's attacks this turn gain if the enemy cannot strike back; and the turn that it loses. */
static int worth_of_daze(const Bot *bot, const View *view, const UnitView *enemy)
{
    UnitView dazed = *enemy;
    dazed.is_dazed = true;
    int worth = enemy->is_boss ? 0 : enemy->stats.strength * ONE_POINT;
    for (int i = 0; i < view->hero_count; i++) {
        const UnitView *hero = &view->units[i];
        if (hero->may_attack && point_distance(hero->at, enemy->at) < hero->moves)
            worth += int_max(bot_worth_of_attack(bot, hero, &dazed), 0) -
                     int_max(bot_worth_of_attack(bot, hero, enemy), 0);
    }
    return enemy->is_dazed ? 0 : worth;
}

/* Offers the shove, or the walk up to an enemy that is worth one. */
static void consider_shove(Bot *bot, const View *view, const UnitView *hero, Best *best)
{
    Maze chart = view_maze(view);
    Mover mover = route_hero(&chart, hero->at, hero->moves + (hero->moves < TOP_SPEED));
    route_reach(&bot->reach, &mover);
    for (int i = view->hero_count; i < view->unit_count; i++) {
        const UnitView *enemy = &view->units[i];
        Route route;
        if (!route_to_enemy(&bot->reach, &mover, enemy->at, &route))
            continue;
        int worth = worth_of_daze(bot, view, enemy);
        if (route.length == 1) {
            offer(best, hero, enemy->at, worth);
            continue;
        }
        Point beside = route.steps[route.length - 2];
        worth -= int_max(bot_risk(bot, view, hero, beside), 0) / 2 + 2 * WORTHWHILE;
        if (worth > best->worth)
            *best = (Best){view, worth, command_move(hero->id, beside)};
    }
}

bool bot_prepare(Bot *bot, const View *view, const UnitView *attacker, const UnitView *target,
                 Command *command)
{
    Best best = {view, .worth = WORTHWHILE};
    const UnitView *hero = NULL;
    for (int i = 0; bot->style.persona != PERSONA_BRAWLER && (hero = next_with(bot, view, ABILITY_SCRY, &i));)
        for (int enemy = view->hero_count; enemy < view->unit_count; enemy++)
            offer(&best, hero, view->units[enemy].at, 100 * ONE_POINT + view->units[enemy].health);
    if (decide(&best, command))
        return true;
    /* A kill needs no preparing. */
    if (attacker && target &&
        combat_forecast(view_fighter(attacker), (Fighter){target->health, 1, bot_suspects(bot, target),
                                                          .armour = target->traits.of[TRAIT_ARMOURED]})
                .kills == SURELY)
        return false;
    for (int i = 0; (hero = next_with(bot, view, ABILITY_SHOVE, &i));)
        consider_shove(bot, view, hero, &best);
    for (int i = 0; attacker && target && (hero = next_with(bot, view, ABILITY_SHIELD, &i));) {
        UnitView shielded = *attacker;
        shielded.is_shielded = true;
        offer(&best, hero, attacker->at,
              bot_worth_of_attack(bot, &shielded, target) - bot_worth_of_attack(bot, attacker, target) -
                  WORTHWHILE);
    }
    return decide(&best, command);
}

bool bot_close_in(Bot *bot, const View *view, Command *command)
{
    Best best = {view, .worth = WORTHWHILE};
    const UnitView *hero = NULL;
    const UnitView *enemy = NULL;
    for (int i = 0; (hero = next_with(bot, view, ABILITY_LEAP, &i));) {
        int range = view_ability_of(view, hero)->range;
        UnitView landed = *hero;
        landed.may_attack = landed.is_shielded = true;
        landed.moves = hero->stats.speed;
        for (int y = -range; view->unit_count > view->hero_count && y <= range; y++) {
            for (int x = abs(y) - range; x <= range - abs(y); x++) {
                Point to = {hero->at.x + x, hero->at.y + y};
                if (!view_ability(view, hero->id, to, NULL) || view_pickup_at(view, to))
                    continue;
                /* A leap that only extends its reach would leave it alone among the enemy. */
                int worth = bot_best_attack(bot, view, &landed, to, &enemy);
                if (worth > best.worth && point_distance(to, enemy->at) == 1 &&
                    point_distance(hero->at, enemy->at) <= range)
                    offer(&best, hero, to, worth);
            }
        }
    }
    for (int i = 0; (hero = next_with(bot, view, ABILITY_SWAP, &i));) {
        for (int j = 0; j < view->hero_count; j++) {
            const UnitView *other = &view->units[j];
            if (other->health > 0 && other != hero)
                offer(&best, hero, other->at,
                      int_max(bot_best_attack(bot, view, other, hero->at, &enemy),
                              bot_best_attack(bot, view, hero, other->at, &enemy)));
        }
    }
    return decide(&best, command);
}

bool bot_take_cover(Bot *bot, const View *view, Command *command)
{
    Best best = {view, .worth = WORTHWHILE};
    const UnitView *hero = NULL;
    for (int j = 0; j < view->hero_count; j++) {
        const UnitView *other = &view->units[j];
        int risk = other->health > 0 ? bot_risk(bot, view, other, other->at) : 0;
        if (risk <= WORTHWHILE || bot_is_impatient(bot))
            continue;
        UnitView shielded = *other;
        shielded.is_shielded = true;
        for (int i = 0; (hero = next_with(bot, view, ABILITY_SHIELD, &i));)
            offer(&best, hero, other->at, risk - bot_risk(bot, view, &shielded, other->at));
        for (int i = 0; (hero = next_with(bot, view, ABILITY_SWAP, &i));)
            for (int k = 0; k < view->hero_count; k++) {
                const UnitView *partner = &view->units[k];
                if (partner->health > 0 && (hero == other || partner == other))
                    offer(&best, hero, partner->at,
                          bot_risk(bot, view, hero, hero->at) + bot_risk(bot, view, partner, partner->at) -
                              bot_risk(bot, view, hero, partner->at) -
                              bot_risk(bot, view, partner, hero->at));
            }
        for (int i = j; (hero = next_with(bot, view, ABILITY_LEAP, &i)) == other;)
            for (int tile = 0; tile < view->width * view->height; tile++)
                if (point_distance(point_at_index(tile, view->width), hero->at) <=
                        view_ability_of(view, hero)->range &&
                    !(view->chart[tile] & MAZE_AVOID))
                    offer(&best, hero, point_at_index(tile, view->width),
                          risk - bot_risk(bot, view, hero, point_at_index(tile, view->width)));
    }
    for (int i = 0; (hero = next_with(bot, view, ABILITY_SHOVE, &i));)
        for (int enemy = view->hero_count; enemy < view->unit_count; enemy++)
            if (!view->units[enemy].is_boss && !view->units[enemy].is_dazed)
                offer(&best, hero, view->units[enemy].at, 2 * view->units[enemy].stats.strength * ONE_POINT);
    return decide(&best, command);
}
