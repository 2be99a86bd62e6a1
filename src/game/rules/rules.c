#include "game/rules/rules.h"

#include "base/numbers.h"
#include "base/text.h"

const char *const DIFFICULTY_NAMES[] = {"easy", "normal", "hard", NULL};

static bool has_band_form(const Rules *rules, Mode mode, const Species *species)
{
    return rules_have_bands(rules, mode) && species->campaign.stats.health > 0;
}

SpeciesForm species_form(const Rules *rules, Mode mode, int species)
{
    const Species *row = &rules->species[species];
    const BandForm *band = &row->campaign;
    if (has_band_form(rules, mode, row))
        return (SpeciesForm){band->stats, &band->traits, band->spawn, band->spawns, band->tier};
    return (SpeciesForm){row->stats, &row->traits, row->spawn, traits_spawn_count(rules, &row->traits),
                         row->tier};
}

bool species_is_common(const Rules *rules, Mode mode, int species)
{
    const Species *row = &rules->species[species];
    return has_band_form(rules, mode, row) ? !row->campaign.elite && row->campaign.role < ROLE_RITUALIST
                                           : !row->campaign_only;
}

static void replace(int *number, int other)
{
    *number = other ? other : *number;
}

void rules_apply_rank(Rules *rules, int rank)
{
    BandRules *bands = &rules->warbands;
    for (const Rank *row = rules->ranks;
         bands->fury_turn && row < rules->ranks + int_min(rank, rules->rank_count); row++) {
        replace(&bands->recovery, row->recovery);
        replace(&bands->fury_turn, row->fury_turn);
        replace(&bands->counter, row->counter);
        replace(&bands->parting, row->parting);
        replace(&bands->hardship.called, row->hardship.called);
        bands->hard.lives = int_max(bands->hard.lives - row->fewer_lives, 1);
        for (int i = 0; i < bands->size_count; i++)
            bands->sizes[i] = int_min(bands->sizes[i] + row->more_monsters, LARGEST_BANNER);
        traits_add(rules, &bands->hardship.leader_traits, &row->hardship.leader_traits);
        traits_add(rules, &bands->hardship.boss_traits, &row->hardship.boss_traits);
        bands->hardship.hides_leaders |= row->hardship.hides_leaders;
    }
}

int rules_usual_class(const Rules *rules, CombatType type)
{
    for (int i = 0; i < rules->party_class_count; i++)
        if (rules->party_classes[i].type == type)
            return i + 1;
    return 0;
}

Stats rules_growth(const Rules *rules, Mode mode)
{
    return rules_have_bands(rules, mode) ? rules->warbands.growth : rules->growth;
}

const Challenge *rules_challenge(const Rules *rules, Mode mode, Difficulty difficulty)
{
    const BandRules *bands = &rules->warbands;
    const Challenge *const challenges[2][DIFFICULTY_COUNT] = {{&rules->easy, &rules->normal, &rules->hard},
                                                              {&bands->easy, &bands->normal, &bands->hard}};
    return challenges[rules_have_bands(rules, mode)][difficulty];
}

static bool find_id(const char *const *ids, const char *what, const char *id, int *index, Error *error)
{
    *index = names_find(ids, id);
    return *index >= 0 || names_refuse(ids, what, id, error);
}

bool rules_find_species(const Rules *rules, const char *id, int *species, Error *error)
{
    const char *ids[MOST_SPECIES + 1] = {0};
    for (int i = 0; i < rules->species_count; i++)
        ids[i] = rules->species[i].id;
    return find_id(ids, "species", id, species, error);
}

bool rules_find_item(const Rules *rules, const char *id, int *item, Error *error)
{
    const char *ids[MOST_ITEMS + 1] = {0};
    for (int i = 0; i < rules->item_count; i++)
        ids[i] = rules->items[i].id;
    return find_id(ids, "item", id, item, error);
}

bool rules_find_class(const Rules *rules, const char *id, int *class, Error *error)
{
    const char *ids[MOST_PARTY_CLASSES + 1] = {0};
    for (int i = 0; i < rules->party_class_count; i++)
        ids[i] = rules->party_classes[i].id;
    return find_id(ids, "class", id, class, error);
}

bool rules_find_relic(const Rules *rules, const char *id, int *relic, Error *error)
{
    const char *ids[MOST_RELICS + 1] = {0};
    for (int i = 0; i < rules->relic_count; i++)
        ids[i] = rules->relics[i].passive.id;
    return find_id(ids, "relic", id, relic, error);
}

bool rules_find_mutation(const Rules *rules, const char *id, int *mutation, Error *error)
{
    const char *ids[MOST_MUTATIONS + 1] = {0};
    for (int i = 0; i < rules->evolution.mutation_count; i++)
        ids[i] = rules->evolution.mutations[i].id;
    return find_id(ids, "mutation", id, mutation, error);
}

Stance mutation_answers(const Rules *rules, int mutation)
{
    const Passive *passive = &mutation_trait(rules, mutation)->passive;
    int only = passive->reaction_count && passive->reactions[0].effect_count
                   ? passive->reactions[0].effects[0].only
                   : 0;
    return only ? (Stance)(only - 1) : STANCE_COUNT;
}

void rules_vocabulary(const Rules *rules, Vocabulary *names)
{
    *names = (Vocabulary){.lists[ABILITY_IDS][NO_ABILITY] = "none"};
    for (int i = 0; i <= rules->terrain_count; i++)
        names->lists[TERRAIN_IDS][i] = rules_terrain(rules, i)->id;
    for (int i = 0; i < rules->trait_count; i++)
        names->lists[TRAIT_IDS][i] = rules->traits[i].passive.id;
    for (int i = 0; i < rules->status_count; i++)
        names->lists[STATUS_IDS][i] = rules->statuses[i].passive.id;
    for (int i = 0; i < rules->ability_count; i++)
        names->lists[ABILITY_IDS][i + 1] = rules->abilities[i].id;
}

bool rules_find_terrain(const Rules *rules, const char *id, int *terrain, Error *error)
{
    Vocabulary names;
    rules_vocabulary(rules, &names);
    return find_id(names.lists[TERRAIN_IDS], "terrain", id, terrain, error);
}

Effects item_effects(const Item *item, ItemEffects *room)
{
    Effect *next = room->list;
    if (item->adds.health || item->adds.strength || item->adds.speed)
        *next++ = (Effect){EFFECT_IMPROVE, .adds = item->adds};
    for (int trait = 0; (trait = amounts_next(item->traits.of, MOST_TRAITS, trait)) < MOST_TRAITS; trait++)
        *next++ = (Effect){EFFECT_TRAIT, .amount = item->traits.of[trait], .trait = trait + 1};
    if (item->heals)
        *next++ = (Effect){EFFECT_HEAL, .amount = item->heals};
    if (item->heals_all)
        *next++ = (Effect){EFFECT_HEAL, TO_PARTY, .amount = item->heals_all};
    if (item->lives)
        *next++ = (Effect){EFFECT_LIVES, .amount = item->lives};
    if (item->insight)
        *next++ = (Effect){.kind = EFFECT_INSIGHT};
    for (int i = 0; i < item->effect_count; i++)
        *next++ = item->effects[i];
    return (Effects){room->list, (int)(next - room->list)};
}

Modifiers modifiers_of(const Rules *rules, const Traits *traits, const Statuses *statuses)
{
    Modifiers sum = {0};
    for (int i = 0; (i = amounts_next(traits->of, MOST_TRAITS, i)) < MOST_TRAITS; i++)
        modifiers_add(&sum, &rules->traits[i].passive, traits->of[i]);
    for (int i = 0; (i = amounts_next(statuses->of, MOST_STATUSES, i)) < MOST_STATUSES; i++)
        modifiers_add(&sum, &rules->statuses[i].passive, statuses->of[i]);
    return sum;
}

void traits_add(const Rules *rules, Traits *traits, const Traits *more)
{
    for (int i = 0; i < rules->trait_count; i++)
        traits->of[i] = (uint8_t)int_min(traits->of[i] + more->of[i], rules->traits[i].most);
}

int traits_spawn_count(const Rules *rules, const Traits *traits)
{
    int count = 0;
    for (int i = 0; (i = amounts_next(traits->of, MOST_TRAITS, i)) < MOST_TRAITS; i++)
        count += traits->of[i] * passive_has_effect(&rules->traits[i].passive, EFFECT_SPAWN);
    return count;
}
