#include "base/numbers.h"
#include "game/actions.h"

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
    campaign_story(campaign)->deaths++;
    if (campaign->fallen_count < MOST_REMEMBERED_DEATHS)
        campaign->fallen[campaign->fallen_count++] =
            (Epitaph){hero->name, hero->type, killer == NOBODY ? KILLED_BY_TRAP : game->units[killer].species,
                      campaign->depth};
    if (--campaign->lives > 0) {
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
    campaign_story(&game->campaign)->kills++;
    game->units[killer].kills++;
    int lair = game_room_at(game, game->units[monster].post);
    if (game_is_boss(game, monster) && --game->rooms[lair].bosses == 0)
        room_unseal(game, lair, out);
}

void unit_hurt(Game *game, int unit, int damage, int by, Events *out)
{
    Unit *victim = &game->units[unit];
    victim->health = int_max(victim->health - damage, 0);
    if (unit_alive(victim))
        return;
    Event death = event_about(game, EVENT_DEATH, unit);
    death.seen = true; /* a hero is always at hand, if only on the other side of a door */
    death.other = by;
    if (game_is_hero(game, unit) && by != NOBODY)
        death.species = game->units[by].species;
    events_add(out, death);
    unit_lift(game, unit);
    if (game_is_hero(game, unit))
        hero_fall(game, victim, by, out);
    else
        monster_fall(game, unit, by, out);
}

/* Both sides see the size of a blow, and keep the types that explain it. */
static void strike(Game *game, EventKind kind, int striker, int target, Events *out)
{
    bool by_hero = game_is_hero(game, striker);
    int hero = by_hero ? striker : target;
    Unit *monster = &game->units[by_hero ? target : striker];
    int strength = game->units[striker].stats.strength;
    int damage = combat_damage(strength, game->units[striker].type, game->units[target].type);
    events_add(out, (Event){kind, .seen = true, .unit = striker, .other = target, .species = monster->species,
                            .at = game->units[target].at, .amount = damage});

    /* A blow through a door tells the monster where to look, too. */
    monster->lead = game->units[hero].at;
    monster->has_lead = true;
    CombatType hero_type = game->units[hero].type;
    monster->suspects[hero] &= by_hero ? combat_explain_taken(damage, strength, monster->type)
                                       : combat_explain_dealt(damage, strength, monster->type);
    party_deduce(game, monster->species,
                 by_hero ? combat_explain_dealt(damage, strength, hero_type)
                         : combat_explain_taken(damage, strength, hero_type),
                 out);
    unit_hurt(game, target, damage, striker, out);
}

void unit_fight(Game *game, int attacker, int defender, Events *out)
{
    strike(game, EVENT_STRIKE, attacker, defender, out);
    if (unit_alive(&game->units[defender]))
        strike(game, EVENT_COUNTER, defender, attacker, out);
}
