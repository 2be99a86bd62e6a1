#include "game/campaign.h"

#include "base/numbers.h"
#include "base/random.h"

const char *const MODE_NAMES[] = {"campaign", "classic", NULL};

Campaign campaign_new(const Rules *rules, uint64_t seed, Mode mode, Difficulty difficulty)
{
    return (Campaign){.seed = seed,
                      .mode = mode,
                      .difficulty = difficulty,
                      .depth = 1,
                      .floor_count = 1,
                      .strain_count = rules->species_count,
                      .lives = rules_challenge(rules, mode, difficulty)->lives};
}

int campaign_last_depth(const Campaign *campaign, const Rules *rules)
{
    if (campaign->last_depth)
        return int_min(campaign->last_depth, rules->floors);
    return campaign->mode == MODE_CLASSIC ? 1 : rules->floors;
}

FloorTally floor_tallies_sum(const FloorTally *floors, int count)
{
    FloorTally total = {0};
    for (int i = 0; i < count; i++) {
        total.turns += floors[i].turns;
        total.kills += floors[i].kills;
        total.deaths += floors[i].deaths;
        total.wounds += floors[i].wounds;
    }
    return total;
}

FloorTally campaign_totals(const Campaign *campaign)
{
    return floor_tallies_sum(campaign->floors, campaign->floor_count);
}

uint64_t campaign_floor_seed(uint64_t run_seed, int depth, int regenerations)
{
    if (depth == 1 && regenerations == 0)
        return run_seed;
    Random random = random_split(hash_add(run_seed, (uint64_t)depth), "floor", (uint64_t)regenerations);
    return random_next(&random);
}

Unit campaign_recruit(Campaign *campaign, const Rules *rules, int place)
{
    int names[MOST_HERO_NAMES];
    for (int i = 0; i < MOST_HERO_NAMES; i++)
        names[i] = i;
    Random random = random_split(campaign->seed, "names", 0);
    random_shuffle(&random, names, rules->name_count);
    /* Rock, paper and scissors come first, and already beat all five between them. */
    CombatType type = (CombatType)(place % TYPE_COUNT);
    int drafted = campaign->build.draft.classes[type];
    int class = !rules_have_bands(rules, campaign->mode) ? 0
                : drafted                                ? drafted
                                                         : rules_usual_class(rules, type);
    Stats stats = class ? rules->party_classes[class - 1].stats : rules->classes[type].stats;
    return (Unit){.type = type,
                  .class = class,
                  .traits = class ? rules->party_classes[class - 1].traits : (Traits){{0}},
                  .stats = stats,
                  .health = stats.health,
                  .name = names[campaign->recruits++ % rules->name_count]};
}

const Ability *campaign_ability(Mode mode, int depth, const Rules *rules, CombatType hero, int class,
                                unsigned upgrades)
{
    static const Ability none = {.kind = NO_ABILITY};
    if (!class)
        return mode == MODE_CLASSIC && depth == 1 ? &none : &rules->classes[hero].ability;
    const PartyClass *row = &rules->party_classes[class - 1];
    for (int i = row->upgrade_count - 1; upgrades && i >= 0; i--)
        if ((upgrades >> i & 1U) && row->upgrades[i].ability.kind != NO_ABILITY)
            return &row->upgrades[i].ability;
    return &row->ability;
}
