#include "base/numbers.h"
#include "game/actions/actions.h"
#include "game/bands/bands.h"
#include "game/monsters/monster.h"

void party_deduce(Game *game, int species, TypeSet possible, Events *out)
{
    TypeSet *suspected = &game->species[species].suspected;
    if ((*suspected & possible) == *suspected)
        return;
    *suspected &= possible;
    events_add(out, (Event){EVENT_DEDUCE, .seen = true, .species = species, .types = *suspected});
}

void unit_heal(Game *game, int unit, int amount, Events *out)
{
    Unit *patient = &game->units[unit];
    Event healing = event_about(game, EVENT_HEAL, unit);
    healing.amount = int_min(amount, patient->stats.health - patient->health);
    if (!unit_alive(patient) || healing.amount == 0)
        return;
    patient->health += healing.amount;
    events_add(out, healing);
}

static void hero_fall(Game *game, const Unit *hero, int killer, Events *out)
{
    Campaign *campaign = &game->campaign;
    campaign_tally(campaign)->deaths++;
    if (campaign->fallen_count < MOST_REMEMBERED_DEATHS)
        campaign->fallen[campaign->fallen_count++] = (FallenHero){
            hero->name, hero->type,
            killer == NOBODY || game_is_hero(game, killer) ? KILLED_BY_TRAP : game->units[killer].species,
            campaign->depth};
    bool has_company = !game_in_fight(game);
    for (int other = 0; other < game->hero_count; other++)
        has_company |= unit_alive(&game->units[other]);
    if (--campaign->lives > 0 && has_company) {
        party_look(game, out);
        return;
    }
    /* The last scene stays lit, although its witness is dead. */
    for (int room = 0; room < game->plan->room_count; room++)
        game->rooms[room].glimpsed = game->rooms[room].lit;
    game->outcome = OUTCOME_LOST;
    events_add(out, (Event){EVENT_DEFEAT, .seen = true});
}

static void monster_fall(Game *game, int monster, int killer, Events *out)
{
    campaign_tally(&game->campaign)->kills++;
    if (killer != NOBODY)
        game->units[killer].kills++;
    int lair = game_room_at(game, game->units[monster].post);
    if (game_is_boss(game, monster) && --game->rooms[lair].bosses == 0)
        room_unseal(game, lair, out);
    if (game->has_bands)
        fight_note_death(game, monster, out);
}

void unit_hurt(Game *game, int unit, int damage, int by, Events *out)
{
    Unit *victim = &game->units[unit];
    if (!unit_alive(victim) || game->outcome == OUTCOME_LOST)
        return;
    damage = int_min(damage, victim->health);
    victim->health -= damage;
    if (game_is_hero(game, unit))
        campaign_tally(&game->campaign)->wounds += damage;
    if (by != NOBODY && game_is_hero(game, by) != game_is_hero(game, unit))
        *(game_is_hero(game, by) ? &game->dealt[game->units[by].type]
                                 : &game->species[game->units[by].species].harm) += damage;
    if (unit_alive(victim))
        return;
    Event death = event_about(game, EVENT_DEATH, unit);
    death.seen |= by != NOBODY; /* a hero is then at hand, if only on the other side of a door */
    death.other = by;
    if (game_is_hero(game, unit) && by != NOBODY && !game_is_hero(game, by))
        death.species = game->units[by].species;
    events_add(out, death);
    unit_lift(game, unit);
    if (game_is_hero(game, unit))
        survivor_note_fall(game, unit, by);
    if (game_is_hero(game, unit))
        hero_fall(game, victim, by, out);
    else
        monster_fall(game, unit, by, out);
    if (by != NOBODY)
        unit_trigger(game, unit, ON_SLAIN, by, out);
    if (by != NOBODY && game->has_bands && game_is_hero(game, by) && !game_is_hero(game, unit))
        unit_trigger(game, by, ON_KILL, unit, out);
    unit_trigger(game, unit, ON_DEATH, by, out);
}

void unit_wear_down(Game *game, int unit, int damage, int by, Events *out)
{
    int health = game->units[unit].health;
    bool holds_on = health > 0 && damage >= health && game_modifiers(game, unit).of[MODIFIER_HOLDS_ON];
    unit_hurt(game, unit, holds_on ? health - 1 : damage, by, out);
    if (holds_on)
        events_add(out, event_about(game, EVENT_HOLD_ON, unit));
}

Fighter unit_fighter(const Game *game, int unit)
{
    Modifiers modifiers = game_modifiers(game, unit);
    return fighter_of(game->units[unit].stats, game->units[unit].health, type_set_of(game->units[unit].type),
                      &modifiers);
}

void unit_use_up_block(Game *game, int unit, Events *out)
{
    for (int i = 0; i < game->rules->status_count; i++)
        if (passive_modifies(&game->rules->statuses[i].passive, MODIFIER_BLOCKS_BLOW))
            unit_set_status(game, unit, i, 0, out);
}

/* Both sides see the size of a blow, even one that is blocked, and keep the types that explain it. */
bool unit_strike(Game *game, EventKind kind, int striker, int target, Events *out)
{
    if (game->has_bands)
        return band_strike(game, kind, striker, target, 100, out) != BLOW_BLOCKED;
    bool by_hero = game_is_hero(game, striker);
    const Unit *to = &game->units[target];
    Unit *monster = &game->units[by_hero ? target : striker];
    int hero = by_hero ? striker : target;
    const Fighter fighters[] = {unit_fighter(game, striker), unit_fighter(game, target)};
    Blow blow = {&fighters[0], &fighters[1], kind == EVENT_COUNTER};
    int size = combat_blow(blow, game->units[striker].type, to->type);
    int damage = fighters[1].blocks_blow ? 0 : size;
    events_add(out, (Event){kind, .seen = true, .unit = striker, .other = target, .species = monster->species,
                            .at = to->at, .amount = damage, .what = size - damage,
                            .edge = combat_edge(blow, size)});
    if (!damage)
        unit_use_up_block(game, target, out);

    /* A blow through a door tells the monster where to look, too. */
    monster->lead = game->units[hero].at;
    monster->has_lead = true;
    monster->suspects[hero] &= combat_explain(blow, by_hero, size);
    party_deduce(game, monster->species, combat_explain(blow, !by_hero, size), out);
    if (combat_edge(blow, size) > 0)
        unit_trigger(game, target, ON_STRUCK_WITH_ADVANTAGE, striker, out);
    if (damage)
        unit_trigger(game, striker, ON_HARMFUL_BLOW, target, out);
    unit_hurt(game, target, damage, striker, out);
    return damage > 0;
}

void unit_fight(Game *game, int attacker, int defender, Events *out)
{
    const Unit *first = &game->units[attacker];
    const Unit *second = &game->units[defender];
    bool did_harm = unit_strike(game, EVENT_STRIKE, attacker, defender, out);
    unit_trigger(game, attacker, ON_ATTACK, defender, out);
    if (unit_alive(first) && unit_alive(second) && point_distance(first->at, second->at) == 1 &&
        game->outcome == OUTCOME_PLAYING && !unit_fighter(game, defender).never_counters)
        unit_strike(game, EVENT_COUNTER, defender, attacker, out);
    if (did_harm)
        unit_trigger(game, attacker, ON_HARMFUL_ATTACK, defender, out);
}
