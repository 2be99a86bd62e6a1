/* When a bot uses each ability. */
#include "base/numbers.h"
#include "bot/bot_state.h"

/* Less than this is not worth a cooldown. */
enum { WORTHWHILE = 3 * ONE_POINT };

/* What a bot knows to do with an ability, going by its effects. */
typedef enum { USE_NONE, USE_TO_REVEAL, USE_TO_DAZE, USE_TO_LEAP, USE_TO_SWAP, USE_TO_SHIELD } Use;

static bool gives_modifier(const Rules *rules, Effects effects, Modifier modifier)
{
    const Effect *effect = effects_find(effects, EFFECT_STATUS);
    return effect && effect->to == TO_TARGET &&
           passive_modifies(&rules->statuses[effect->status - 1].passive, modifier);
}

static Use use_of(const Rules *rules, const AbilityKind *kind)
{
    Effects effects = ability_effects(kind);
    switch (kind->aim) {
    case AIMS_AT_UNKNOWN_ENEMY: return USE_TO_REVEAL;
    case AIMS_AT_ENEMY: return gives_modifier(rules, effects, MODIFIER_NO_COUNTER) ? USE_TO_DAZE : USE_NONE;
    case AIMS_AT_FREE_TILE: return effects_find(effects, EFFECT_JUMP) ? USE_TO_LEAP : USE_NONE;
    case AIMS_AT_TILE:
    case AIMS_AT_SELF: return USE_NONE;
    case AIMS_AT_OTHER_UNIT:
    case AIMS_AT_HERO:
    case AIMS_AT_OTHER_HERO: break;
    }
    if (effects_find(effects, EFFECT_JUMP))
        return USE_TO_SWAP;
    return gives_modifier(rules, effects, MODIFIER_BLOCKS_BLOW) ? USE_TO_SHIELD : USE_NONE;
}

/* The next hero from `*hero` on who has such an ability ready, or NULL. */
static const UnitView *next_with(const Bot *bot, const View *view, Use use, int *hero)
{
    while (*hero < view->hero_count) {
        const UnitView *unit = &view->units[(*hero)++];
        const Ability *ability = view_ability_of(view, unit);
        if (unit->health > 0 && unit->cooldown == 0 && ability->kind != NO_ABILITY &&
            ability->kind != bot->style.without &&
            use_of(view->rules, ability_kind(view->rules, ability)) == use)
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
        *best = (Best){best->view, worth, command_ability(hero->id, to)};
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
    dazed.modifiers.of[MODIFIER_NO_COUNTER] = 1;
    int worth = enemy->is_boss ? 0 : enemy->stats.strength * ONE_POINT;
    for (int i = 0; i < view->hero_count; i++) {
        const UnitView *hero = &view->units[i];
        if (hero->may_attack && point_distance(hero->at, enemy->at) < hero->moves)
            worth += int_max(bot_worth_of_attack(bot, hero, &dazed), 0) -
                     int_max(bot_worth_of_attack(bot, hero, enemy), 0);
    }
    return enemy->modifiers.of[MODIFIER_NO_COUNTER] ? 0 : worth;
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
    for (int i = 0;
         bot->style.persona != PERSONA_BRAWLER && (hero = next_with(bot, view, USE_TO_REVEAL, &i));)
        for (int enemy = view->hero_count; enemy < view->unit_count; enemy++)
            offer(&best, hero, view->units[enemy].at, 100 * ONE_POINT + view->units[enemy].health);
    if (decide(&best, command))
        return true;
    /* A kill needs no preparing. */
    if (attacker && target &&
        combat_forecast(view_fighter(attacker), (Fighter){target->health, 1, bot_suspects(bot, target),
                                                          .armour = target->modifiers.of[MODIFIER_ARMOUR]})
                .kills == SURELY)
        return false;
    for (int i = 0; (hero = next_with(bot, view, USE_TO_DAZE, &i));)
        consider_shove(bot, view, hero, &best);
    for (int i = 0; attacker && target && (hero = next_with(bot, view, USE_TO_SHIELD, &i));) {
        UnitView shielded = *attacker;
        shielded.modifiers.of[MODIFIER_BLOCKS_BLOW] = 1;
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
    for (int i = 0; (hero = next_with(bot, view, USE_TO_LEAP, &i));) {
        int range = view_ability_of(view, hero)->range;
        UnitView landed = *hero;
        landed.may_attack = true;
        landed.modifiers.of[MODIFIER_BLOCKS_BLOW] = 1;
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
    for (int i = 0; (hero = next_with(bot, view, USE_TO_SWAP, &i));) {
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
        shielded.modifiers.of[MODIFIER_BLOCKS_BLOW] = 1;
        for (int i = 0; (hero = next_with(bot, view, USE_TO_SHIELD, &i));)
            offer(&best, hero, other->at, risk - bot_risk(bot, view, &shielded, other->at));
        for (int i = 0; (hero = next_with(bot, view, USE_TO_SWAP, &i));)
            for (int k = 0; k < view->hero_count; k++) {
                const UnitView *partner = &view->units[k];
                if (partner->health > 0 && (hero == other || partner == other))
                    offer(&best, hero, partner->at,
                          bot_risk(bot, view, hero, hero->at) + bot_risk(bot, view, partner, partner->at) -
                              bot_risk(bot, view, hero, partner->at) -
                              bot_risk(bot, view, partner, hero->at));
            }
        for (int i = j; (hero = next_with(bot, view, USE_TO_LEAP, &i)) == other;)
            for (int tile = 0; tile < view->width * view->height; tile++)
                if (point_distance(point_at_index(tile, view->width), hero->at) <=
                        view_ability_of(view, hero)->range &&
                    !(view->chart[tile] & MAZE_AVOID))
                    offer(&best, hero, point_at_index(tile, view->width),
                          risk - bot_risk(bot, view, hero, point_at_index(tile, view->width)));
    }
    for (int i = 0; (hero = next_with(bot, view, USE_TO_DAZE, &i));)
        for (int enemy = view->hero_count; enemy < view->unit_count; enemy++)
            if (!view->units[enemy].is_boss && !view->units[enemy].modifiers.of[MODIFIER_NO_COUNTER])
                offer(&best, hero, view->units[enemy].at, 2 * view->units[enemy].stats.strength * ONE_POINT);
    return decide(&best, command);
}
