#include "gen/populate/encounters.h"

#include "base/memory.h"
#include "base/numbers.h"

enum {
    NONE = -1,
    TILES_PER_MONSTER = 4, /* of what the party leaves free */
    GENTLE_GROUP = 2,
    SMALLEST_PACK = 2,
    SMALLEST_MIXED_GROUP = 3,
    WIDEST_GAP = 4
};

typedef struct {
    int monsters, capacity;
    int boss_tier;    /* or 0 */
    bool boss_stands; /* an earlier stage placed it */
} Fight;

/* `fights` runs parallel to the tour. */
typedef struct {
    const Spots *spots;
    const TourRoom *tour;
    const EncounterPlan *encounter_plan;
    Fight *fights;
    bool *has_monsters; /* for each room of the plan */
    int count;
    int unplaced;
} MonsterPlacer;

static int capacity_of(const MonsterPlacer *placer, int place)
{
    const TourRoom *visit = &placer->tour[place];
    if (visit->role == ROLE_START || visit->sees_start || visit->is_corridor || visit->is_pinned)
        return 0;
    if (spots_count(placer->spots, visit->room, ENTITY_SHOP) > 0)
        return 0;
    bool has_boss = placer->fights[place].boss_tier > 0;
    int tiles = visit->space - placer->spots->level->party_size;
    int most = int_max(tiles / TILES_PER_MONSTER, visit->role == ROLE_KEY);
    most = int_min(most, placer->encounter_plan->largest_group);
    if (has_boss)
        most = int_min(most, visit->role == ROLE_LAIR ? placer->encounter_plan->boss_escort : 1);
    if (visit->is_beside_start)
        most = int_min(most, GENTLE_GROUP);
    most -= spots_count(placer->spots, visit->room, ENTITY_MONSTER);
    return int_max(0, int_min(most, spots_for_monsters(placer->spots, visit->room) - has_boss));
}

static void enlist(MonsterPlacer *placer, int place, int monsters)
{
    Fight *fight = &placer->fights[place];
    monsters = int_min(monsters, int_min(placer->unplaced, fight->capacity - fight->monsters));
    fight->monsters += monsters;
    placer->unplaced -= monsters;
    placer->has_monsters[placer->tour[place].room] |= fight->monsters > 0 || fight->boss_tier > 0;
}

static bool is_fight(const MonsterPlacer *placer, int place)
{
    return placer->has_monsters[placer->tour[place].room];
}

static bool needs_guard(const TourRoom *visit)
{
    return visit->role == ROLE_LAIR ||
           (visit->role == ROLE_KEY && !visit->sees_start && !visit->is_corridor && !visit->is_pinned);
}

const Room *encounters_find_cramped_room(const Spots *spots, const TourRoom *tour)
{
    for (const TourRoom *visit = tour; visit < tour + spots->plan->room_count; visit++)
        if (needs_guard(visit) && spots_count(spots, visit->room, ENTITY_BOSS) == 0 &&
            spots_for_monsters(spots, visit->room) == 0)
            return &spots->plan->rooms[visit->room];
    return NULL;
}

static void post_guards(MonsterPlacer *placer)
{
    /* A floor that arrives with a lesser boss needs no other. */
    int standing = spots_count_all(placer->spots, ENTITY_BOSS) -
                   spots_count(placer->spots, placer->spots->plan->goal_room, ENTITY_BOSS);
    int lesser_boss = standing > 0 ? 0 : placer->encounter_plan->lesser_boss_tier;
    for (int place = placer->count - 1; place >= 0; place--) {
        const TourRoom *visit = &placer->tour[place];
        Fight *fight = &placer->fights[place];
        fight->boss_stands = spots_count(placer->spots, visit->room, ENTITY_BOSS) > 0;
        placer->has_monsters[visit->room] =
            fight->boss_stands || spots_count(placer->spots, visit->room, ENTITY_MONSTER) > 0;
        if (visit->role == ROLE_LAIR || fight->boss_stands) {
            fight->boss_tier = placer->encounter_plan->boss_tier;
        } else if (visit->role == ROLE_KEY && !visit->is_beside_start && !visit->is_corridor &&
                   !visit->is_pinned) {
            fight->boss_tier = lesser_boss;
            lesser_boss = 0;
        }
        fight->capacity = capacity_of(placer, place);
        if (!needs_guard(visit))
            continue;
        int escort = visit->role == ROLE_LAIR ? fight->capacity : 0;
        enlist(placer, place, fight->boss_tier ? escort : SMALLEST_PACK);
    }
}

/* A fight wants space, and quiet rooms before, after and around it. The calm before the boss goes last. */
static int fight_appeal(const MonsterPlacer *placer, int place)
{
    const FloorPlan *plan = placer->spots->plan;
    const TourRoom *visit = &placer->tour[place];
    const Room *room = &plan->rooms[visit->room];
    int gap = WIDEST_GAP;
    for (int other = int_max(0, place - WIDEST_GAP); other < int_min(placer->count, place + WIDEST_GAP);
         other++)
        if (is_fight(placer, other))
            gap = int_min(gap, abs(other - place));
    int appeal = 6 * gap + int_min(visit->space, 36) / 2 + random_below(placer->spots->random, 4);
    for (int i = 0; i < room->link_count; i++) {
        const Link *link = &plan->links[room->links[i]];
        if (placer->has_monsters[link_other_room(link, visit->room)])
            appeal -= link->kind == DOOR_OPEN ? 12 : 4;
    }
    /* Guards crowd the branches, so without this nearly all other fights would come before the first lock. */
    appeal += 16 * visit->round / int_max(1, placer->tour[placer->count - 1].round);
    return appeal - 10 * visit->is_beside_start - 4 * (visit->role == ROLE_DEAD_END) -
           100 * (visit->role == ROLE_ANTECHAMBER);
}

static bool open_a_fight(MonsterPlacer *placer)
{
    int best = NONE;
    int best_appeal = 0;
    for (int place = 0; place < placer->count; place++) {
        if (is_fight(placer, place) || placer->fights[place].capacity == 0)
            continue;
        int appeal = fight_appeal(placer, place);
        if (best == NONE || appeal > best_appeal) {
            best = place;
            best_appeal = appeal;
        }
    }
    if (best != NONE)
        enlist(placer, best, 1);
    return best != NONE;
}

/* Shares monsters out as seats are by votes: late rooms and guarded keys have more votes. */
static bool reinforce_a_fight(MonsterPlacer *placer)
{
    int best = NONE;
    int best_claim = 0;
    for (int place = 0; place < placer->count; place++) {
        const Fight *fight = &placer->fights[place];
        if (!is_fight(placer, place) || fight->monsters == fight->capacity)
            continue;
        int votes = 600 + 600 * place / placer->count + 300 * (placer->tour[place].role == ROLE_KEY);
        int claim = votes / (fight->monsters + 1);
        if (best == NONE || claim > best_claim) {
            best = place;
            best_claim = claim;
        }
    }
    if (best != NONE)
        enlist(placer, best, 1);
    return best != NONE;
}

static void share_out_monsters(MonsterPlacer *placer)
{
    int fights = 0;
    for (int place = 0; place < placer->count; place++)
        fights += is_fight(placer, place) && placer->tour[place].role != ROLE_LAIR;
    while (placer->unplaced > 0 && fights < placer->encounter_plan->fights && open_a_fight(placer))
        fights++;
    bool has_space = true;
    while (placer->unplaced > 0 && has_space)
        has_space = reinforce_a_fight(placer) || open_a_fight(placer);
}

static void put_group(const Spots *spots, int room, EntityKind kind, int tier, int count)
{
    if (count == 0)
        return;
    Entity *entity = level_add_entity(spots->level, spots->level->entity_count + 1, kind);
    entity->difficulty = tier;
    for (int i = 0; i < count; i++)
        spots_put_monster(spots, room, entity->id);
}

/* How far into the floor a room is: half by the rooms before it, half by the locks. */
static int progress_of(const MonsterPlacer *placer, int place)
{
    int rounds = int_max(1, placer->tour[placer->count - 1].round);
    return place * rounds + placer->tour[place].round * placer->count;
}

/* The last fight without a boss has the hardest tier. */
static int find_peak(const MonsterPlacer *placer)
{
    int peak = 0;
    for (int place = 0; place < placer->count; place++)
        if (placer->fights[place].monsters > 0 && !placer->fights[place].boss_tier)
            peak = int_max(peak, progress_of(placer, place));
    return peak;
}

static void put_fight(const MonsterPlacer *placer, int place, int peak)
{
    const EncounterPlan *encounter_plan = placer->encounter_plan;
    const TourRoom *visit = &placer->tour[place];
    const Fight *fight = &placer->fights[place];
    int tiers = encounter_plan->hardest_tier - encounter_plan->easiest_tier + 1;
    int tier = encounter_plan->easiest_tier + tiers * progress_of(placer, place) / (peak + 1);
    /* A boss is trouble enough. */
    if (visit->is_beside_start || fight->boss_tier)
        tier = encounter_plan->easiest_tier;
    int strays = fight->monsters >= SMALLEST_MIXED_GROUP && random_below(placer->spots->random, 3) == 0;
    put_group(placer->spots, visit->room, ENTITY_BOSS, fight->boss_tier,
              fight->boss_tier > 0 && !fight->boss_stands);
    put_group(placer->spots, visit->room, ENTITY_MONSTER, tier, fight->monsters - strays);
    put_group(placer->spots, visit->room, ENTITY_MONSTER, int_max(encounter_plan->easiest_tier, tier - 1),
              strays);
}

bool encounters_place(const Spots *spots, const TourRoom *tour, const EncounterPlan *encounter_plan,
                      Error *error)
{
    int count = spots->plan->room_count;
    MonsterPlacer placer = {
        .spots = spots,
        .tour = tour,
        .encounter_plan = encounter_plan,
        .fights = memory_new(count, sizeof(Fight)),
        .has_monsters = memory_new(count, sizeof(bool)),
        .count = count,
        .unplaced = int_max(0, encounter_plan->monsters - spots_count_all(spots, ENTITY_MONSTER)),
    };
    bool guarded = !encounters_find_cramped_room(spots, tour);
    if (guarded) {
        post_guards(&placer);
        share_out_monsters(&placer);
        int peak = find_peak(&placer);
        for (int place = 0; place < count; place++)
            put_fight(&placer, place, peak);
    }
    free(placer.fights);
    free(placer.has_monsters);
    return guarded ||
           error_set(error, "rooms: too small for the guards of the keys and the orb; lower rooms, or "
                            "raise width, height or smallest_room");
}
