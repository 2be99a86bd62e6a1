/* How a bot values attacks and places. */
#include "base/memory.h"
#include "base/numbers.h"
#include "bot/bot_state.h"

#include <string.h>

enum {
    PATIENCE = 7, /* turns without a kill */
    WORTH_OF_A_PROBE = 2,
    COST_OF_A_DEATH = 60
};

bool bot_is_impatient(const Bot *bot)
{
    return bot->turn - bot->last_progress > PATIENCE;
}

TypeSet bot_suspects(const Bot *bot, const UnitView *enemy)
{
    return bot->style.persona == PERSONA_BRAWLER ? ANY_TYPE : enemy->types;
}

/* How much a point of damage to it is worth, in quarters: what hits hard and dies easily comes first. */
static int priority(const UnitView *enemy)
{
    int threat = enemy->stats.strength + enemy->modifiers.heals_allies + enemy->modifiers.of[MODIFIER_RANGE];
    return 5 + int_min(12 * threat / enemy->stats.health, 6);
}

/* Health is dearer to a hero who has little left. */
static int cost_of_wound(const UnitView *hero, int damage)
{
    if (damage >= hero->health)
        return COST_OF_A_DEATH * ONE_POINT;
    return damage * ONE_POINT * (3 * hero->stats.health - 2 * (hero->health - damage)) /
           (2 * hero->stats.health) * 3 / 2;
}

int bot_worth_of_attack(const Bot *bot, const UnitView *hero, const UnitView *enemy)
{
    TypeSet suspects = bot_suspects(bot, enemy);
    CombatType ours = type_set_member(hero->types, 0);
    const Fighter fighters[] = {view_fighter(hero), view_fighter(enemy)};
    int total = 0;
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++) {
        if (!type_set_has(suspects, type))
            continue;
        int dealt = combat_blow((Blow){&fighters[0], &fighters[1], false}, ours, type);
        bool kills = dealt >= enemy->health;
        int counter = fighters[1].never_counters || fighters[0].blocks_blow
                          ? 0
                          : combat_blow((Blow){&fighters[1], &fighters[0], true}, type, ours);
        total += int_min(dealt, enemy->health) * priority(enemy) * ONE_POINT / 4 +
                 kills * 2 * enemy->stats.strength * ONE_POINT -
                 cost_of_wound(hero, kills ? fighters[1].hurts_slayer : counter);
    }
    int guesses = int_max(type_set_size(suspects), 1);
    bool learns = bot->style.persona != PERSONA_BRAWLER && guesses > 1;
    int worth = total / guesses + learns * WORTH_OF_A_PROBE * ONE_POINT;
    if (bot->style.persona == PERSONA_ZEALOT)
        worth += (ours == TYPE_ROCK ? 1 : -3) * 6 * ONE_POINT;
    return worth;
}

void bot_mark_threats(Bot *bot, const View *view)
{
    uint64_t enemies = hash_add((uint64_t)bot->depth, (uint64_t)view->turn);
    for (int i = view->hero_count; i < view->unit_count; i++)
        enemies = hash_add(enemies, (uint64_t)view->units[i].id << 32 |
                                        (uint64_t)point_index(view->units[i].at, view->width) << 1 |
                                        (view->units[i].modifiers.of[MODIFIER_SKIPS_TURN] > 0));
    if (enemies == bot->threats_of)
        return;
    bot->threats_of = enemies;
    int tiles = view->width * view->height;
    bot->threats = memory_reserve(bot->threats, &bot->threat_capacity, tiles, sizeof *bot->threats);
    bot->marks = memory_reserve(bot->marks, &bot->mark_capacity, tiles, sizeof *bot->marks);
    memset(bot->threats, 0, tiles * sizeof *bot->threats);
    for (int enemy = 0; enemy < int_min(view_enemy_count(view), WATCHED_ENEMIES); enemy++) {
        const UnitView *monster = &view->units[view->hero_count + enemy];
        int rows = monster->stats.speed + monster->modifiers.of[MODIFIER_RANGE]; /* within its reach */
        int first = int_max(monster->at.y - rows, 0) * view->width;
        int end = int_min(monster->at.y + rows + 1, view->height) * view->width;
        memset(bot->marks + first, 0, (end - first) * sizeof *bot->marks);
        view_mark_threat(view, &bot->field, monster, bot->marks);
        for (int tile = first; tile < end; tile++)
            bot->threats[tile] |= (uint32_t)bot->marks[tile] << enemy;
    }
}

int bot_risk(const Bot *bot, const View *view, const UnitView *hero, Point at)
{
    CombatType ours = type_set_member(hero->types, 0);
    Fighter self = view_fighter(hero);
    int worst = 0;
    int likely = 0;
    bool is_shielded = self.blocks_blow;
    for (uint32_t threats = bot->threats[point_index(at, view->width)]; threats; threats &= threats - 1) {
        const UnitView *enemy = &view->units[view->hero_count + __builtin_ctz(threats)];
        if (is_shielded) {
            is_shielded = false;
            continue;
        }
        Fighter foe = view_fighter(enemy);
        TypeSet suspects = bot_suspects(bot, enemy);
        int most = 0;
        int sum = 0;
        for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++) {
            if (!type_set_has(suspects, type))
                continue;
            int blow = combat_blow((Blow){&foe, &self, false}, type, ours);
            int answer =
                enemy->modifiers.of[MODIFIER_RANGE] ? 0 : combat_blow((Blow){&self, &foe, true}, ours, type);
            most = int_max(most, blow);
            /* It may well pick somebody else, and a counterattack repays it. */
            sum += (cost_of_wound(hero, int_min(blow, hero->health - 1)) -
                    int_min(answer, enemy->health) * ONE_POINT * 3 / 4) /
                   2;
        }
        worst += most;
        likely += sum / int_max(type_set_size(suspects), 1);
    }
    return likely + (worst >= hero->health) * (COST_OF_A_DEATH / 2 + worst) * ONE_POINT;
}
