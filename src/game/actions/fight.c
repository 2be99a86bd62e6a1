#include "base/numbers.h"
#include "game/actions/actions.h"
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
        campaign->fallen[campaign->fallen_count++] =
            (FallenHero){hero->name, hero->type,
                         killer == NOBODY ? KILLED_BY_TRAP : game->units[killer].species, campaign->depth};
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
    campaign_tally(&game->campaign)->kills++;
    game->units[killer].kills++;
    int lair = game_room_at(game, game->units[monster].post);
    if (game_is_boss(game, monster) && --game->rooms[lair].bosses == 0)
        room_unseal(game, lair, out);
    const Traits *traits = &game->units[monster].traits;
    if (traits->of[TRAIT_SPORES] && game->outcome == OUTCOME_PLAYING) {
        Event burst = event_about(game, EVENT_SPORES, killer);
        burst.other = monster;
        burst.species = game->units[monster].species;
        burst.amount = traits->of[TRAIT_SPORES];
        events_add(out, burst);
        unit_hurt(game, killer, burst.amount, monster, out);
    }
    monster_spawn(game, monster, traits->of[TRAIT_SPLITTER], out);
}

void unit_hurt(Game *game, int unit, int damage, int by, Events *out)
{
    Unit *victim = &game->units[unit];
    damage = int_min(damage, victim->health);
    victim->health -= damage;
    if (game_is_hero(game, unit))
        campaign_tally(&game->campaign)->wounds += damage;
    if (by != NOBODY)
        *(game_is_hero(game, by) ? &game->dealt[game->units[by].type]
                                 : &game->species[game->units[by].species].harm) += damage;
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

static Fighter fighter(const Unit *unit, TypeSet types)
{
    return fighter_of(unit->stats, unit->health, types, &unit->traits);
}

/* Of the striker's types or the target's, those that explain the blow to the other, who knows its own. */
static TypeSet explain(const Unit *striker, const Unit *target, bool of_striker, bool is_counter, int size)
{
    Fighter from = fighter(striker, of_striker ? ANY_TYPE : type_set_of(striker->type));
    Fighter to = fighter(target, of_striker ? type_set_of(target->type) : ANY_TYPE);
    return (of_striker ? combat_explain_striker : combat_explain_target)((Blow){&from, &to, is_counter},
                                                                         size);
}

/* 1, 0 or -1, as far as the size of the blow shows it. */
static int edge_of(Blow blow, int size)
{
    int even = combat_blow(blow, TYPE_ROCK, TYPE_ROCK);
    return (size > even) - (size < even);
}

/* Both sides see the size of a blow, even one that a shield takes, and keep the types that explain it.
 * Returns whether it did harm. */
static bool strike(Game *game, EventKind kind, int striker, int target, Events *out)
{
    bool by_hero = game_is_hero(game, striker);
    bool is_counter = kind == EVENT_COUNTER;
    Unit *from = &game->units[striker];
    Unit *to = &game->units[target];
    Unit *monster = by_hero ? to : from;
    int hero = by_hero ? striker : target;
    const Fighter fighters[] = {fighter(from, ANY_TYPE), fighter(to, ANY_TYPE)};
    Blow blow = {&fighters[0], &fighters[1], is_counter};
    int size = combat_blow(blow, from->type, to->type);
    int damage = to->is_shielded ? 0 : size;
    to->is_shielded = false;
    events_add(out,
               (Event){kind, .seen = true, .unit = striker, .other = target, .species = monster->species,
                       .at = to->at, .amount = damage, .what = size - damage, .edge = edge_of(blow, size)});

    /* A blow through a door tells the monster where to look, too. */
    monster->lead = game->units[hero].at;
    monster->has_lead = true;
    monster->suspects[hero] &= explain(from, to, by_hero, is_counter, size);
    party_deduce(game, monster->species, explain(from, to, !by_hero, is_counter, size), out);
    to->is_scorched |= to->traits.of[TRAIT_REGROWS] && edge_of(blow, size) > 0;
    if (damage && from->traits.of[TRAIT_SNARES])
        to->snared_to = from->traits.of[TRAIT_SNARES];
    unit_hurt(game, target, damage, striker, out);
    return damage > 0;
}

static void cleave(Game *game, int monster, int spared, Events *out)
{
    Point at = game->units[monster].at;
    for (int hero = 0; hero < game->hero_count && game->outcome == OUTCOME_PLAYING; hero++) {
        const Unit *other = &game->units[hero];
        if (hero != spared && unit_alive(other) && point_distance(at, other->at) == 1 &&
            game_room_at(game, at) == game_room_at(game, other->at))
            strike(game, EVENT_STRIKE, monster, hero, out);
    }
}

void unit_fight(Game *game, int attacker, int defender, Events *out)
{
    const Unit *first = &game->units[attacker];
    const Unit *second = &game->units[defender];
    bool did_harm = strike(game, EVENT_STRIKE, attacker, defender, out);
    if (first->traits.of[TRAIT_CLEAVES])
        cleave(game, attacker, defender, out);
    if (unit_alive(second) && !second->is_dazed && point_distance(first->at, second->at) == 1 &&
        game->outcome == OUTCOME_PLAYING)
        strike(game, EVENT_COUNTER, defender, attacker, out);
    if (did_harm)
        unit_heal(game, attacker, first->traits.of[TRAIT_LEECH], out);
}
