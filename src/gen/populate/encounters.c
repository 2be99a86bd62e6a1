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
    const Visit *tour;
    const Garrison *garrison;
    Fight *fights;
    bool *is_manned; /* for each room of the plan */
    int count;
    int unplaced;
} Muster;

static int capacity_of(const Muster *muster, int place)
{
    const Visit *visit = &muster->tour[place];
    if (visit->role == ROLE_START || visit->sees_start || visit->is_corridor || visit->is_locked)
        return 0;
    if (spots_count(muster->spots, visit->room, ENTITY_SHOP) > 0)
        return 0;
    bool has_boss = muster->fights[place].boss_tier > 0;
    int tiles = visit->space - muster->spots->level->party_size;
    int most = int_max(tiles / TILES_PER_MONSTER, visit->role == ROLE_KEY);
    most = int_min(most, muster->garrison->largest_group);
    if (has_boss)
        most = int_min(most, visit->role == ROLE_LAIR ? muster->garrison->boss_escort : 1);
    if (visit->is_beside_start)
        most = int_min(most, GENTLE_GROUP);
    most -= spots_count(muster->spots, visit->room, ENTITY_MONSTER);
    return int_max(0, int_min(most, spots_for_monsters(muster->spots, visit->room) - has_boss));
}

static void enlist(Muster *muster, int place, int monsters)
{
    Fight *fight = &muster->fights[place];
    monsters = int_min(monsters, int_min(muster->unplaced, fight->capacity - fight->monsters));
    fight->monsters += monsters;
    muster->unplaced -= monsters;
    muster->is_manned[muster->tour[place].room] |= fight->monsters > 0 || fight->boss_tier > 0;
}

static bool is_fight(const Muster *muster, int place)
{
    return muster->is_manned[muster->tour[place].room];
}

static bool needs_guard(const Visit *visit)
{
    return visit->role == ROLE_LAIR ||
           (visit->role == ROLE_KEY && !visit->sees_start && !visit->is_corridor && !visit->is_locked);
}

const Room *encounters_find_cramped_room(const Spots *spots, const Visit *tour)
{
    for (const Visit *visit = tour; visit < tour + spots->plan->room_count; visit++)
        if (needs_guard(visit) && spots_count(spots, visit->room, ENTITY_BOSS) == 0 &&
            spots_for_monsters(spots, visit->room) == 0)
            return &spots->plan->rooms[visit->room];
    return NULL;
}

static void post_guards(Muster *muster)
{
    /* A floor that arrives with a lesser boss needs no other. */
    int standing = spots_count_all(muster->spots, ENTITY_BOSS) -
                   spots_count(muster->spots, muster->spots->plan->goal_room, ENTITY_BOSS);
    int lesser_boss = standing > 0 ? 0 : muster->garrison->lesser_boss_tier;
    for (int place = muster->count - 1; place >= 0; place--) {
        const Visit *visit = &muster->tour[place];
        Fight *fight = &muster->fights[place];
        fight->boss_stands = spots_count(muster->spots, visit->room, ENTITY_BOSS) > 0;
        muster->is_manned[visit->room] =
            fight->boss_stands || spots_count(muster->spots, visit->room, ENTITY_MONSTER) > 0;
        if (visit->role == ROLE_LAIR || fight->boss_stands) {
            fight->boss_tier = muster->garrison->boss_tier;
        } else if (visit->role == ROLE_KEY && !visit->is_beside_start && !visit->is_corridor &&
                   !visit->is_locked) {
            fight->boss_tier = lesser_boss;
            lesser_boss = 0;
        }
        fight->capacity = capacity_of(muster, place);
        if (!needs_guard(visit))
            continue;
        int escort = visit->role == ROLE_LAIR ? fight->capacity : 0;
        enlist(muster, place, fight->boss_tier ? escort : SMALLEST_PACK);
    }
}

/* A fight wants space, and quiet rooms before, after and around it. The calm before the boss goes last. */
static int fight_appeal(const Muster *muster, int place)
{
    const FloorPlan *plan = muster->spots->plan;
    const Visit *visit = &muster->tour[place];
    const Room *room = &plan->rooms[visit->room];
    int gap = WIDEST_GAP;
    for (int other = int_max(0, place - WIDEST_GAP); other < int_min(muster->count, place + WIDEST_GAP);
         other++)
        if (is_fight(muster, other))
            gap = int_min(gap, abs(other - place));
    int appeal = 6 * gap + int_min(visit->space, 36) / 2 + random_below(muster->spots->random, 4);
    for (int i = 0; i < room->link_count; i++) {
        const Link *link = &plan->links[room->links[i]];
        if (muster->is_manned[link_other_room(link, visit->room)])
            appeal -= link->kind == DOOR_OPEN ? 12 : 4;
    }
    /* Guards crowd the branches, so without this nearly all other fights would come before the first lock. */
    appeal += 16 * visit->round / int_max(1, muster->tour[muster->count - 1].round);
    return appeal - 10 * visit->is_beside_start - 4 * (visit->role == ROLE_DEAD_END) -
           100 * (visit->role == ROLE_ANTECHAMBER);
}

static bool open_a_fight(Muster *muster)
{
    int best = NONE;
    int best_appeal = 0;
    for (int place = 0; place < muster->count; place++) {
        if (is_fight(muster, place) || muster->fights[place].capacity == 0)
            continue;
        int appeal = fight_appeal(muster, place);
        if (best == NONE || appeal > best_appeal) {
            best = place;
            best_appeal = appeal;
        }
    }
    if (best != NONE)
        enlist(muster, best, 1);
    return best != NONE;
}

/* Shares monsters out as seats are by votes: late rooms and guarded keys have more votes. */
static bool reinforce_a_fight(Muster *muster)
{
    int best = NONE;
    int best_claim = 0;
    for (int place = 0; place < muster->count; place++) {
        const Fight *fight = &muster->fights[place];
        if (!is_fight(muster, place) || fight->monsters == fight->capacity)
            continue;
        int votes = 600 + 600 * place / muster->count + 300 * (muster->tour[place].role == ROLE_KEY);
        int claim = votes / (fight->monsters + 1);
        if (best == NONE || claim > best_claim) {
            best = place;
            best_claim = claim;
        }
    }
    if (best != NONE)
        enlist(muster, best, 1);
    return best != NONE;
}

static void share_out_monsters(Muster *muster)
{
    int fights = 0;
    for (int place = 0; place < muster->count; place++)
        fights += is_fight(muster, place) && muster->tour[place].role != ROLE_LAIR;
    while (muster->unplaced > 0 && fights < muster->garrison->fights && open_a_fight(muster))
        fights++;
    bool has_space = true;
    while (muster->unplaced > 0 && has_space)
        has_space = reinforce_a_fight(muster) || open_a_fight(muster);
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
static int progress_of(const Muster *muster, int place)
{
    int rounds = int_max(1, muster->tour[muster->count - 1].round);
    return place * rounds + muster->tour[place].round * muster->count;
}

/* The last fight without a boss has the hardest tier. */
static int find_peak(const Muster *muster)
{
    int peak = 0;
    for (int place = 0; place < muster->count; place++)
        if (muster->fights[place].monsters > 0 && !muster->fights[place].boss_tier)
            peak = int_max(peak, progress_of(muster, place));
    return peak;
}

static void put_fight(const Muster *muster, int place, int peak)
{
    const Garrison *garrison = muster->garrison;
    const Visit *visit = &muster->tour[place];
    const Fight *fight = &muster->fights[place];
    int tiers = garrison->hardest_tier - garrison->easiest_tier + 1;
    int tier = garrison->easiest_tier + tiers * progress_of(muster, place) / (peak + 1);
    /* A boss is trouble enough. */
    if (visit->is_beside_start || fight->boss_tier)
        tier = garrison->easiest_tier;
    int strays = fight->monsters >= SMALLEST_MIXED_GROUP && random_below(muster->spots->random, 3) == 0;
    put_group(muster->spots, visit->room, ENTITY_BOSS, fight->boss_tier,
              fight->boss_tier > 0 && !fight->boss_stands);
    put_group(muster->spots, visit->room, ENTITY_MONSTER, tier, fight->monsters - strays);
    put_group(muster->spots, visit->room, ENTITY_MONSTER, int_max(garrison->easiest_tier, tier - 1), strays);
}

bool encounters_place(const Spots *spots, const Visit *tour, const Garrison *garrison, Error *error)
{
    int count = spots->plan->room_count;
    Muster muster = {
        .spots = spots,
        .tour = tour,
        .garrison = garrison,
        .fights = memory_new(count, sizeof(Fight)),
        .is_manned = memory_new(count, sizeof(bool)),
        .count = count,
        .unplaced = int_max(0, garrison->monsters - spots_count_all(spots, ENTITY_MONSTER)),
    };
    bool guarded = !encounters_find_cramped_room(spots, tour);
    if (guarded) {
        post_guards(&muster);
        share_out_monsters(&muster);
        int peak = find_peak(&muster);
        for (int place = 0; place < count; place++)
            put_fight(&muster, place, peak);
    }
    free(muster.fights);
    free(muster.is_manned);
    return guarded ||
           error_set(error, "rooms: too small for the guards of the keys and the orb; lower rooms, or "
                            "raise width, height or smallest_room");
}
