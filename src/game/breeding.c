#include "game/breeding.h"

#include "base/numbers.h"
#include "base/random.h"
#include "game/game.h"

enum { FEEBLEST = 2, INHERITED_LEAN = 2 };

Breed breed_of(const Rules *rules, Mode mode, int species, const Strain *strain)
{
    const SpeciesForm form = species_form(rules, mode, species);
    const SpeciesForm *plain = &form;
    Breed breed = {plain->stats, *plain->traits};
    int step = int_max(plain->stats.strength / 5, 1);
    breed.stats.strength =
        int_max(plain->stats.strength + strain->build * step, int_min(plain->stats.strength, FEEBLEST));
    int points = plain->stats.health * plain->stats.strength;
    if (strain->has_gift) {
        breed.traits.of[strain->gift] =
            (uint8_t)int_max(breed.traits.of[strain->gift], rules->gifts.of[strain->gift]);
        points = points * (100 - rules->gift_cost) / 100;
    }
    breed.stats.health = int_max(points / breed.stats.strength, 1);
    return breed;
}

void breed_type_weights(const Species *species, const Strain *strain, int weights[TYPE_COUNT])
{
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++)
        weights[type] = type_set_has(species->suspects, type) ? 1 + strain->leans[type] : 0;
}

/* How a strain would have fared against the heroes, each counted by the damage that it dealt. */
static int64_t fitness(const Game *game, const Species *species, const Strain *strain)
{
    int weights[TYPE_COUNT];
    breed_type_weights(species, strain, weights);
    int64_t margin = 0;
    int total = 0;
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++) {
        total += weights[type];
        for (CombatType hero = TYPE_ROCK; hero < TYPE_COUNT; hero++)
            margin += (int64_t)weights[type] * game->dealt[hero] *
                      (combat_damage(2, type, hero) - combat_damage(2, hero, type));
    }
    return 100 * margin / int_max(total, 1);
}

static void lean(Strain *strain, CombatType type, int by)
{
    strain->leans[type] = int_clamp(strain->leans[type] + by, 0, STRONGEST_LEAN);
}

static void inherit_body(const Game *game, int species, int parent, Strain *child, Random *random)
{
    const Rules *rules = game->rules;
    const Strain *parent_strain = &game->campaign.strains[parent];
    if (random_chance(random, 0.5))
        child->build = parent_strain->build;
    if (random_chance(random, 0.5))
        child->build =
            int_clamp(child->build + 2 * random_below(random, 2) - 1, -FARTHEST_BUILD, FARTHEST_BUILD);

    Breed source = breed_of(rules, game->campaign.mode, parent, parent_strain);
    int gifts[MOST_TRAITS] = {0};
    for (int trait = 0; trait < rules->trait_count; trait++)
        gifts[trait] = source.traits.of[trait] && rules->gifts.of[trait] &&
                       !species_form(rules, game->campaign.mode, species).traits->of[trait];
    int gift = random_weighted(random, gifts, rules->trait_count);
    if (gift >= 0 && random_chance(random, 0.5)) {
        child->has_gift = true;
        child->gift = gift;
    }
}

static Strain offspring(const Game *game, int species, int parent, bool changes_body, Random *random)
{
    Strain child = game->campaign.strains[species];
    child.parent = parent;
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++)
        lean(&child, type, -1);
    lean(&child, game->species[parent].type, INHERITED_LEAN);
    lean(&child, (CombatType)random_below(random, TYPE_COUNT), INHERITED_LEAN);
    if (changes_body)
        inherit_body(game, species, parent, &child, random);
    return child;
}

void breed_species(const Game *game, Strain *strains)
{
    const Rules *rules = game->rules;
    int harms[MOST_SPECIES] = {0};
    int lowest = INT32_MAX;
    int highest = 0;
    for (int i = 0; i < rules->species_count; i++) {
        harms[i] = rules->species[i].boss ? 0 : game->species[i].harm;
        lowest = harms[i] ? int_min(lowest, rules->species[i].tier) : lowest;
        highest = harms[i] ? int_max(highest, rules->species[i].tier) : highest;
    }
    for (int i = 0; lowest != INT32_MAX && i < rules->species_count; i++) {
        const Species *species = &rules->species[i];
        /* Bodies change among near kin; a leaning to some types spreads to all. */
        bool changes_body = !species->boss && species->tier >= lowest && species->tier <= highest + 1;
        Random random = random_split(game->seed, "breeding", (uint64_t)i);
        int64_t best = INT64_MIN;
        for (int born = 0; born < rules->litter; born++) {
            int parent = random_weighted(&random, harms, rules->species_count);
            Strain child = offspring(game, i, parent, changes_body, &random);
            if (fitness(game, species, &child) > best) {
                best = fitness(game, species, &child);
                strains[i] = child;
            }
        }
    }
}
