#include "director/evolution/floor_bands.h"

#include "base/numbers.h"
#include "base/text.h"

#include <math.h>

enum { MOST_GIANTS = 3, MOST_REPAIRS = 200 };

typedef struct {
    const TrialRoom *room;
    Genome genome;
    int growth;
    bool has_survivor;
    uint64_t first_trial;
    int danger;
} Placed;

typedef struct {
    Trials *trials;
    GenePool pool;
    FloorBandsOrder order;
    Placed bands[MOST_FIGHT_ROOMS];
    int count;
} Floor;

typedef int (*Fighting)(Trials *trials, const TrialRoom *room, const BandLayout *band, uint64_t trial);

static int measure(Trials *trials, Fighting fight, const TrialRoom *room, const BandLayout *band,
                   uint64_t first_trial, int count)
{
    int wounds = 0;
    for (int i = 0; i < count; i++)
        wounds += fight(trials, room, band, first_trial + (uint64_t)i);
    return 10 * wounds / count;
}

int floor_bands_plain_danger(Trials *trials, Random random)
{
    int sum = 0;
    for (const TrialRoom *room = trials->rooms; room < trials->rooms + trials->room_count; room++)
        sum += measure(trials, trials_fight_sound, room, &room->cut.plain, random_next(&random),
                       trials->rules->evolution.tuning_trials);
    return sum / int_max(trials->room_count, 1);
}

static int most_followers(const Placed *band)
{
    return band->room->cut.most - band->room->cut.has_head;
}

/* However many monsters each of the two ends up with. */
static bool could_repeat(const Placed *band, const Placed *other)
{
    const FightRoom *ours = &band->room->cut;
    const FightRoom *theirs = &other->room->cut;
    if (ours->has_head != theirs->has_head ||
        (ours->has_head && ours->plain.members[0].species != theirs->plain.members[0].species))
        return false;
    for (int count = int_max(ours->fewest, theirs->fewest) - ours->has_head; count <= most_followers(band);
         count++)
        if (genome_distance(&band->genome, &other->genome, count) == 0)
            return true;
    return false;
}

/* The place of a species that has to go, or -1. */
static int find_excess(const Floor *floor, int index, const int *uses, int cap, Random *random)
{
    const Placed *band = &floor->bands[index];
    for (int place = most_followers(band) - 1; place >= band->has_survivor; place--) {
        int species = band->genome.species[place];
        int count = uses[species];
        for (int i = 0; i <= place; i++)
            count += band->genome.species[i] == species;
        if (count > cap)
            return place;
    }
    int changeable = int_max(band->room->cut.fewest - band->room->cut.has_head - band->has_survivor, 1);
    for (int other = 0; other < index; other++)
        if (could_repeat(band, &floor->bands[other]))
            return band->has_survivor + random_below(random, changeable);
    return -1;
}

static void make_varied(Floor *floor)
{
    int fewest = 0;
    for (int i = 0; i < floor->count; i++)
        fewest += floor->bands[i].room->cut.fewest;
    int cap = int_max(fewest / 3, 1);
    int uses[MOST_SPECIES] = {0};
    bool barred[MOST_SPECIES] = {false};
    uses[floor->order.survivor.species] = floor->order.survivor.name != 0;
    for (int index = 0; index < floor->count; index++) {
        Placed *band = &floor->bands[index];
        for (int repairs = 0, place = 0;
             repairs < MOST_REPAIRS &&
             (place = find_excess(floor, index, uses, cap, &floor->order.random)) >= 0;
             repairs++)
            genome_replace_species(&band->genome, place, barred, floor->pool, &floor->order.random);
        for (int place = band->has_survivor; place < most_followers(band); place++)
            barred[band->genome.species[place]] = ++uses[band->genome.species[place]] >= cap;
    }
}

/* In the last plain fight that the party cannot go round; failing that, in any. */
static void bring_back_survivor(Floor *floor)
{
    Placed *chosen = NULL;
    int best = 0;
    for (Placed *band = floor->bands; floor->order.survivor.name && band < floor->bands + floor->count;
         band++) {
        const FightRoom *room = &band->room->cut;
        int fitness = room->fewest > room->has_head ? 1 + 2 * room->site.is_on_the_way + !room->has_head : 0;
        chosen = fitness > 0 && fitness >= best ? band : chosen;
        best = int_max(best, fitness);
    }
    if (!chosen)
        return;
    chosen->has_survivor = true;
    chosen->genome.species[0] = floor->order.survivor.species;
    if (floor->order.survivor.mutation)
        chosen->genome.mutations[0] = floor->order.survivor.mutation;
}

static void choose_bands(Floor *floor, const Population *population)
{
    const Trials *trials = floor->trials;
    for (const TrialRoom *room = trials->rooms; room < trials->rooms + trials->room_count; room++)
        if (room->floor == floor->order.floor)
            floor->bands[floor->count++] = (Placed){room, .first_trial = random_next(&floor->order.random)};
    int ranks[MOST_FIGHT_ROOMS] = {0};
    for (int i = 0; i < floor->count; i++)
        ranks[i] = i % population->count;
    random_shuffle(&floor->order.random, ranks, floor->count);
    for (int i = 0; i < floor->count; i++)
        floor->bands[i].genome = population->members[ranks[i]].genome;
    bring_back_survivor(floor);
    make_varied(floor);
}

static BandLayout lay_out(const Floor *floor, const Placed *placed)
{
    BandLayout band;
    const FightRoom *room = &placed->room->cut;
    fight_room_lay_out(room, floor->pool.rules, &placed->genome, placed->growth, &band);
    if (placed->has_survivor && band.count > room->has_head) {
        band.members[room->has_head].name = floor->order.survivor.name;
        band.members[room->has_head].is_giant = true;
    }
    return band;
}

static void set_growth(Floor *floor, Placed *placed, int growth)
{
    placed->growth = growth;
    BandLayout band = lay_out(floor, placed);
    placed->danger = measure(floor->trials, trials_fight_sound, placed->room, &band, placed->first_trial,
                             floor->pool.rules->evolution.tuning_trials);
}

static int danger_of(const Floor *floor)
{
    int sum = 0;
    for (int i = 0; i < floor->count; i++)
        sum += floor->bands[i].danger;
    return sum / int_max(floor->count, 1);
}

/* One that has been changed least, and of those the one that is farthest out; or NULL. */
static Placed *next_to_change(Floor *floor, int step)
{
    Placed *chosen = NULL;
    for (Placed *band = floor->bands; band < floor->bands + floor->count; band++) {
        const FightRoom *room = &band->room->cut;
        int size = room->plain.count + band->growth + step;
        if (size < room->fewest || size > room->most + int_min(MOST_GIANTS, most_followers(band)))
            continue;
        if (!chosen || step * band->growth < step * chosen->growth ||
            (band->growth == chosen->growth && step * band->danger < step * chosen->danger))
            chosen = band;
    }
    return chosen;
}

static void grow_to_danger(Floor *floor)
{
    int wanted = floor->order.danger.wanted;
    for (int i = 0; i < floor->count; i++)
        set_growth(floor, &floor->bands[i], 0);
    int step = danger_of(floor) < wanted ? 1 : -1;
    for (Placed *band = NULL;
         step * danger_of(floor) < step * wanted && (band = next_to_change(floor, step)) != NULL;) {
        Placed before = *band;
        int miss = abs(wanted - danger_of(floor));
        set_growth(floor, band, band->growth + step);
        if (step * (danger_of(floor) - wanted) > miss) {
            *band = before;
            break;
        }
    }
}

/* Wounds grow about as menace to the power 4/3. Square roots are exactly rounded, so this is the same
 * anywhere. Returns the danger that is left. */
static int trim_menace(const Floor *floor, Level *level)
{
    DangerRange range = floor->order.danger;
    int danger = int_max(danger_of(floor), 1);
    int reach = danger * floor->pool.rules->evolution.trim * 4 / 300;
    int trimmed = int_clamp(int_clamp(range.wanted, danger - reach, danger + reach), range.least, range.most);
    double root = sqrt(fmin(fmax((double)trimmed / danger, 0.25), 4));
    level->menace =
        int_clamp((int)(level->menace * root * sqrt(root) + 0.5), LEVEL_LEAST_MENACE, LEVEL_MOST_MENACE);
    return trimmed;
}

void floor_bands_place(Level *level, Trials *trials, const Population *population, FloorBandsOrder order,
                       EvolutionOutcome *outcome)
{
    const Rules *rules = trials->rules;
    Floor floor = {trials, population->pool, order, .count = 0};
    choose_bands(&floor, population);
    grow_to_danger(&floor);
    outcome->danger = trim_menace(&floor, level);
    FloorPlan *plan = floor_plan_new(level, NULL);
    for (const Placed *placed = floor.bands; placed < floor.bands + floor.count; placed++) {
        BandLayout band = lay_out(&floor, placed);
        band.menace = level->menace;
        outcome->model_danger += measure(trials, trials_fight_model, placed->room, &band, placed->first_trial,
                                         (rules->evolution.tuning_trials + 1) / 2) /
                                 floor.count;
        fight_room_write(&placed->room->cut, rules, &band, plan, level);
        BredBand *bred = &outcome->bands[outcome->band_count++];
        *bred = (BredBand){plan->rooms[placed->room->cut.site.room].id, .ancestor = placed->genome.ancestor};
        if (band.tile_count)
            text_print(bred->ground, sizeof bred->ground, "%s",
                       rules->evolution.grounds[placed->genome.ground - 1].id);
    }
    level_prune_terrain_kinds(level);
    floor_plan_free(plan);
}
