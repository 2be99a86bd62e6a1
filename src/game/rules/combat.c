#include "game/rules/combat.h"

#include "base/numbers.h"

#include <limits.h>
#include <stddef.h>

const char *const TYPE_NAMES[] = {"rock", "paper", "scissors", "lizard", "spock", NULL};

CombatType type_set_member(TypeSet set, int position)
{
    CombatType type = TYPE_ROCK;
    for (; type < TYPE_SPOCK; type++)
        if (type_set_has(set, type) && position-- == 0)
            break;
    return type;
}

static TypeSet explain(Blow blow, int size, bool of_striker)
{
    TypeSet possible = 0;
    for (CombatType striker = TYPE_ROCK; striker < TYPE_COUNT; striker++)
        for (CombatType target = TYPE_ROCK; type_set_has(blow.striker->types, striker) && target < TYPE_COUNT;
             target++)
            if (type_set_has(blow.target->types, target) && combat_blow(blow, striker, target) == size)
                possible |= type_set_of(of_striker ? striker : target);
    return possible;
}

TypeSet combat_explain_striker(Blow blow, int size)
{
    return explain(blow, size, true);
}

TypeSet combat_explain_target(Blow blow, int size)
{
    return explain(blow, size, false);
}

static void range_include(Range *range, int value)
{
    *range = (Range){int_min(range->least, value), int_max(range->most, value)};
}

static Likelihood likelihood_of_death(Range damage, int health)
{
    if (damage.most < health)
        return NEVER;
    return damage.least >= health ? SURELY : MAYBE;
}

Forecast combat_forecast(Fighter attacker, Fighter defender)
{
    Forecast forecast = {.dealt = {INT_MAX, 0}, .taken = {INT_MAX, 0}};
    for (CombatType ours = TYPE_ROCK; ours < TYPE_COUNT; ours++) {
        for (CombatType theirs = TYPE_ROCK; type_set_has(attacker.types, ours) && theirs < TYPE_COUNT;
             theirs++) {
            if (!type_set_has(defender.types, theirs))
                continue;
            int dealt =
                defender.blocks_blow ? 0 : combat_blow((Blow){&attacker, &defender, false}, ours, theirs);
            int counter = defender.never_counters || attacker.blocks_blow
                              ? 0
                              : combat_blow((Blow){&defender, &attacker, true}, theirs, ours);
            range_include(&forecast.dealt, dealt);
            range_include(&forecast.taken, dealt >= defender.health ? defender.hurts_slayer : counter);
        }
    }
    forecast.kills = likelihood_of_death(forecast.dealt, defender.health);
    forecast.dies = likelihood_of_death(forecast.taken, attacker.health);
    return forecast;
}

TypeSet combat_explain(Blow blow, bool of_striker, int size)
{
    Fighter unknown = of_striker ? *blow.striker : *blow.target;
    unknown.types = ANY_TYPE;
    *(of_striker ? &blow.striker : &blow.target) = &unknown;
    return (of_striker ? combat_explain_striker : combat_explain_target)(blow, size);
}

int combat_edge(Blow blow, int size)
{
    int even = combat_blow(blow, TYPE_ROCK, TYPE_ROCK);
    return (size > even) - (size < even);
}
