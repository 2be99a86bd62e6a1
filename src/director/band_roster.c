#include "director/band_roster.h"

#include "base/numbers.h"

static int tier_of(const Rules *rules, int species)
{
    return species_form(rules, MODE_CAMPAIGN, species).tier;
}

int roster_boss(const Rules *rules, uint64_t run_seed, int depth)
{
    Random random = random_split(run_seed, "bosses", 0);
    int met[MOST_SPECIES] = {0};
    int boss = 0;
    for (int floor = 1; floor <= depth; floor++) {
        int least = INT32_MAX;
        for (int i = 0; i < rules->species_count; i++) {
            /* One of this floor's tier or the one before; but the last floor has its own. */
            int gap = floor - tier_of(rules, i);
            int misfit = gap < 0 ? 1 - gap : floor == rules->floors ? gap : int_max(gap - 1, 0);
            int rank = 100 * (MOST_FLOORS * met[i] + misfit) + random_below(&random, 100);
            if (rules->species[i].boss && rank < least) {
                least = rank;
                boss = i;
            }
        }
        met[boss]++;
    }
    return boss;
}

static bool leads(const Rules *rules, int species, BandKind kind, int depth)
{
    const BandForm *form = &rules->species[species].campaign;
    if (rules->species[species].boss || form->tier < 1 || form->tier > depth)
        return false;
    if (kind == BAND_FIRST)
        return form->tell == TELL_HUNTS_EQUAL && species_is_common(rules, MODE_CAMPAIGN, species);
    return kind == BAND_ELITE ? form->elite
                              : form->role == (kind == BAND_THIEF ? ROLE_THIEF : ROLE_RITUALIST);
}

bool roster_is_possible(const Rules *rules, BandKind kind, int depth)
{
    bool is_possible = kind != BAND_THIEF && kind != BAND_RITUAL && kind != BAND_ELITE;
    for (int i = 0; i < rules->species_count; i++)
        is_possible |= leads(rules, i, kind, depth);
    return is_possible;
}

bool roster_stands_in_front(const Rules *rules, int species)
{
    BandRole role = rules->species[species].campaign.role;
    return !rules->species[species].boss &&
           (role == ROLE_HUNTER || role == ROLE_BRUTE || role == ROLE_CHARGER);
}

static bool is_about_kin(Tell tell)
{
    return tell == TELL_LIKE_KIN || tell == TELL_UNLIKE_KIN;
}

/* A band has hunters, so that dodging alone does not win, and no other role twice if it can help it. A tell
 * that gives its type away is rare. */
static int weight_of(const Rules *rules, const BandOrder *order, const Roster *roster, int species)
{
    const BandForm *form = &rules->species[species].campaign;
    int tier = tier_of(rules, species);
    if (rules->species[species].boss || !species_is_common(rules, MODE_CAMPAIGN, species) || tier < 1)
        return 0;
    int hunters = 0;
    int alike = 0;
    int kin = 0;
    for (int i = 0; i < roster->count; i++) {
        BandRole role = rules->species[roster->species[i]].campaign.role;
        hunters += role == ROLE_HUNTER;
        alike += role == form->role;
        kin += roster->species[i] == species;
    }
    bool wants_hunter = 2 * hunters < roster->count || (hunters == 0 && roster->count > 0);
    bool fits = tier <= order->depth && !kin &&
                (form->role == ROLE_HUNTER ? 2 * hunters < order->size : !wants_hunter && !alike) &&
                (!is_about_kin(form->tell) || roster->count + 2 <= order->size);
    if (!fits)
        return tier <= order->depth;
    return (tier == order->depth       ? 24000
            : tier + 2 >= order->depth ? 12000
                                       : 6000) /
           (1 + 2 * order->uses[species]) / (form->tell == TELL_HUNTS_EQUAL ? 4 : 1);
}

Roster roster_draw(const Rules *rules, BandOrder order, Random *random)
{
    Roster roster = {.count = 0};
    int weights[MOST_SPECIES] = {0};
    for (int i = 0; order.kind >= BAND_THIEF && i < rules->species_count; i++)
        weights[i] = order.kind == BAND_BOSS ? i == order.boss : leads(rules, i, order.kind, order.depth);
    int first = random_weighted(random, weights, rules->species_count);
    if (first >= 0)
        roster.species[roster.count++] = first;
    while (roster.count < order.size) {
        for (int i = 0; i < rules->species_count; i++)
            weights[i] = weight_of(rules, &order, &roster, i);
        int species = random_weighted(random, weights, rules->species_count);
        if (species < 0)
            break;
        order.uses[species]++;
        roster.species[roster.count++] = species;
        if (is_about_kin(rules->species[species].campaign.tell) && roster.count < order.size)
            roster.species[roster.count++] = species;
    }
    return roster;
}
