/* The forecast of an attack, for the hero as it will be when it gets there. */
#include "base/numbers.h"
#include "game/view/view.h"

typedef struct {
    Unit hero;
    int gold;
    bool has_orb;
} Walker;

static void consume(Unit *hero, const Item *item)
{
    unit_equip(hero, item);
    hero->health = int_min(hero->health + item->heals + item->heals_all, hero->stats.health);
}

static void pick_up(Walker *walker, const Rules *rules, const PickupView *pickup)
{
    switch (pickup->kind) {
    case ENTITY_ITEM: consume(&walker->hero, &rules->items[pickup->what]); break;
    case ENTITY_SHOP:
        if (walker->gold < rules->shop_price)
            break;
        walker->gold -= rules->shop_price;
        consume(&walker->hero, &rules->items[pickup->what]);
        break;
    case ENTITY_TREASURE: walker->gold += rules->treasure_gold; break;
    case ENTITY_TRAP: walker->hero.health = int_max(walker->hero.health - rules->trap_damage, 0); break;
    case ENTITY_ORB: walker->has_orb = !pickup->sealed; break;
    default: break;
    }
}

/* Whether an unknown room can be seen from this one, which would heal the party as it enters. */
static bool overlooks_the_unknown(const View *view, int room)
{
    for (int tile = 0; tile < view->width * view->height; tile++) {
        for (Direction way = NORTH; view->tiles[tile].room == room && way < DIRECTION_COUNT; way++) {
            Side side = view->tiles[tile].sides[way];
            if ((side == SIDE_CLEAR || side == SIDE_ARCH) &&
                view_tile(view, point_step(point_at_index(tile, view->width), way)).sight == SIGHT_THRESHOLD)
                return true;
        }
    }
    return false;
}

/* How much a discovery heals depends on rooms not seen yet: `hopeful` takes it to heal all. */
static Walker walk_up(const View *view, const UnitView *hero, const Route *attack, bool hopeful)
{
    Walker walker = {.hero = {.stats = hero->stats, .health = hero->health, .traits = hero->traits},
                     .gold = view->campaign.gold};
    int room = view_tile(view, hero->at).room;
    for (int i = 0; i < attack->length - 1 && unit_alive(&walker.hero) && !walker.has_orb; i++) {
        Point at = attack->steps[i];
        if (hopeful && view_tile(view, at).room != room && view->rules->discovery_heals > 0 &&
            overlooks_the_unknown(view, view_tile(view, at).room))
            walker.hero.health = walker.hero.stats.health;
        room = view_tile(view, at).room;
        const PickupView *pickup = view_pickup_at(view, at);
        if (pickup && !view_unit_at(view, at))
            pick_up(&walker, view->rules, pickup);
    }
    return walker;
}

static Likelihood either(Likelihood one, Likelihood other)
{
    return one == other ? one : MAYBE;
}

static Forecast forecast_after_walk(const View *view, const UnitView *hero, const Route *attack, bool hopeful)
{
    Walker walker = walk_up(view, hero, attack, hopeful);
    const UnitView *enemy = view_unit_at(view, attack->steps[attack->length - 1]);
    if (!enemy || walker.has_orb || !unit_alive(&walker.hero))
        return (Forecast){.dies = unit_alive(&walker.hero) ? NEVER : SURELY};
    Fighter arriving = fighter_of(walker.hero.stats, walker.hero.health, hero->types, &walker.hero.traits);
    arriving.is_shielded = hero->is_shielded;
    Forecast forecast = combat_forecast(arriving, view_fighter(enemy));
    /* The winner takes the enemy's tile, and what lies there. */
    const PickupView *prize = view_pickup_at(view, enemy->at);
    if (prize && prize->kind == ENTITY_TRAP &&
        view->rules->trap_damage + enemy->traits.of[TRAIT_SPORES] >= walker.hero.health &&
        forecast.dies == NEVER && forecast.kills != NEVER)
        forecast.dies = MAYBE;
    return forecast;
}

static Range span(Range one, Range other)
{
    return (Range){int_min(one.least, other.least), int_max(one.most, other.most)};
}

Forecast view_forecast(const View *view, int hero, const Route *attack)
{
    Forecast worst = forecast_after_walk(view, &view->units[hero], attack, false);
    Forecast best = forecast_after_walk(view, &view->units[hero], attack, true);
    return (Forecast){span(worst.dealt, best.dealt), span(worst.taken, best.taken),
                      either(worst.kills, best.kills), either(worst.dies, best.dies)};
}
