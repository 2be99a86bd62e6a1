/* Draws types that make every tell true, and writes down what a player could conclude from each. */
#include "base/memory.h"
#include "base/numbers.h"
#include "game/bands/bands.h"

/* A banner with few types leaves little to deduce, so the first draws are held to more. */
enum { DRAWS = 200, VARIED_DRAWS = 40, WANTED_VARIETY = 4 };
enum { PLAIN_WEIGHT = 8, LEANING_WEIGHT = 40 };

typedef struct {
    int members[LARGEST_BANNER];
    int count, leader; /* a place in `members` */
} Banner;

Tell tell_of(const Game *game, int monster)
{
    return game->units[monster].has_no_tell ? TELL_NONE : band_form(game, monster)->tell;
}

static bool is_about_leader(Tell tell)
{
    return tell >= TELL_SHARES_LEADER && tell <= TELL_FEARS_LEADER;
}

static bool is_about_banner(Tell tell)
{
    return tell >= TELL_LIKE_KIN && tell <= TELL_HAS_TWIN;
}

/* The types that the tell allows beside another's: its leader's, or its kin's. */
static TypeSet allowed_beside(Tell tell, CombatType other)
{
    if (tell == TELL_SHARES_LEADER || tell == TELL_LIKE_KIN)
        return type_set_of(other);
    if (tell == TELL_UNLIKE_KIN)
        return ANY_TYPE & ~type_set_of(other);
    if (tell == TELL_BEATS_LEADER)
        return types_that_beat(other);
    return tell == TELL_FEARS_LEADER ? types_beaten_by(other) : ANY_TYPE;
}

static TypeSet allowed_alone(const Game *game, int monster, const int banner[TYPE_COUNT])
{
    Tell tell = tell_of(game, monster);
    if (tell == TELL_ONE_OF)
        return band_form(game, monster)->among;
    TypeSet allowed = ANY_TYPE;
    for (CombatType type = TYPE_ROCK; banner && type < TYPE_COUNT; type++)
        if ((tell == TELL_UNIQUE && banner[type] != 1) || (tell == TELL_HAS_TWIN && banner[type] < 2))
            allowed &= ~type_set_of(type);
    return allowed;
}

/* Whether the tell of one member ties its type to another's. */
static bool is_tied_to(const Game *game, const Banner *banner, int place, int other)
{
    Tell tell = tell_of(game, banner->members[place]);
    bool is_kin = game->units[banner->members[place]].species == game->units[banner->members[other]].species;
    return place != other &&
           (is_about_leader(tell) ? other == banner->leader
                                  : (tell == TELL_LIKE_KIN || tell == TELL_UNLIKE_KIN) && is_kin);
}

static Banner banner_of_room(const Game *game, int room)
{
    Banner banner = {.count = 0};
    for (int id = game->hero_count; id < game->unit_count && banner.count < LARGEST_BANNER; id++) {
        if (!unit_alive(&game->units[id]) || game_room_at(game, game->units[id].post) != room)
            continue;
        banner.leader = game->units[id].is_leader ? banner.count : banner.leader;
        banner.members[banner.count++] = id;
    }
    return banner;
}

static void count_types(const Game *game, const Banner *banner, int counts[TYPE_COUNT])
{
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++)
        counts[type] = 0;
    for (int i = 0; i < banner->count; i++)
        counts[game->units[banner->members[i]].type]++;
}

void tells_count_banner(const Game *game, int room, int banner[TYPE_COUNT])
{
    Banner band = banner_of_room(game, room);
    count_types(game, &band, banner);
}

static CombatType draw_among(const Game *game, int monster, TypeSet allowed, Random *random)
{
    int weights[TYPE_COUNT];
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++)
        weights[type] = !allowed || type_set_has(allowed, type)
                            ? (type_set_has(game->units[monster].leans, type) ? LEANING_WEIGHT : PLAIN_WEIGHT)
                            : 0;
    return (CombatType)random_weighted(random, weights, TYPE_COUNT);
}

/* The leader first, and then each in keeping with those before it. */
static void draw_once(Game *game, const Banner *banner, Random *random)
{
    for (int i = 0; i < banner->count; i++) {
        int place = (banner->leader + i) % banner->count;
        int id = banner->members[place];
        TypeSet allowed = allowed_alone(game, id, NULL);
        for (int j = 0; j < i; j++) {
            int other = (banner->leader + j) % banner->count;
            if (is_tied_to(game, banner, place, other))
                allowed &= allowed_beside(tell_of(game, id), game->units[banner->members[other]].type);
        }
        game->units[id].type = draw_among(game, id, allowed, random);
    }
}

static bool is_true(const Game *game, const Banner *banner, int place, const int counts[TYPE_COUNT])
{
    int id = banner->members[place];
    TypeSet allowed = allowed_alone(game, id, counts);
    for (int other = 0; other < banner->count; other++)
        if (is_tied_to(game, banner, place, other))
            allowed &= allowed_beside(tell_of(game, id), game->units[banner->members[other]].type);
    return type_set_has(allowed, game->units[id].type);
}

/* A boss; or else the sturdiest that can lead without making a tell false or empty. */
static void choose_leader(Game *game, Banner *banner)
{
    int best = INT32_MIN;
    for (int i = 0; i < banner->count; i++) {
        int id = banner->members[i];
        Tell tell = tell_of(game, id);
        int rank = game->units[id].stats.health + 4 * TOP_STAT * game_is_boss(game, id) -
                   2 * TOP_STAT * is_about_leader(tell) - TOP_STAT * (tell == TELL_UNIQUE);
        banner->leader = rank > best ? i : banner->leader;
        best = int_max(best, rank);
    }
    Unit *leader = &game->units[banner->members[banner->leader]];
    leader->is_leader = true;
    leader->has_no_tell = is_about_leader(band_form(game, banner->members[banner->leader])->tell);
}

static void draw_banner(Game *game, Banner *banner, Random *random)
{
    for (int i = 0; i < banner->count; i++)
        game->units[banner->members[i]].has_no_tell = false;
    choose_leader(game, banner);
    /* These tells say nothing unless some type is on the banner twice. */
    bool needs_twins = false;
    bool leans = false;
    for (int i = 0; i < banner->count; i++) {
        Tell tell = tell_of(game, banner->members[i]);
        leans |= game->units[banner->members[i]].leans != 0;
        needs_twins |= banner->count > 2 && (tell == TELL_UNLIKE_KIN || tell == TELL_UNIQUE);
    }
    int counts[TYPE_COUNT];
    for (int draw = 0; draw < DRAWS; draw++) {
        draw_once(game, banner, random);
        count_types(game, banner, counts);
        int variety = 0;
        for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++)
            variety += counts[type] > 0;
        bool fits = variety >= int_min(banner->count - (needs_twins || leans), WANTED_VARIETY - leans) -
                                   draw / VARIED_DRAWS &&
                    (variety < banner->count || !needs_twins || draw >= DRAWS / 2);
        for (int i = 0; fits && i < banner->count; i++)
            fits = is_true(game, banner, i, counts);
        if (fits)
            return;
    }
    for (int i = 0; i < banner->count; i++)
        game->units[banner->members[i]].has_no_tell |= !is_true(game, banner, i, counts);
}

/* Those that no banner has room for keep this draw, and only tells that need no other monster. */
static void draw_own_types(Game *game)
{
    for (int id = game->hero_count; id < game->unit_count; id++) {
        Random random = random_split(game->seed + (uint64_t)game->campaign.trial, "own type", (uint64_t)id);
        Tell tell = band_form(game, id)->tell;
        game->units[id].has_no_tell =
            is_about_banner(tell) || (is_about_leader(tell) && !game->units[id].master);
        game->units[id].type = draw_among(game, id, allowed_alone(game, id, NULL), &random);
    }
}

static void draw_room(Game *game, int room)
{
    Random random = random_split(game->seed + (uint64_t)game->campaign.trial, "banner", (uint64_t)room);
    Banner banner = banner_of_room(game, room);
    draw_banner(game, &banner, &random);
}

void tells_draw_one_band(Game *game, int room)
{
    draw_own_types(game);
    draw_room(game, room);
}

void tells_draw_types(Game *game)
{
    bool *is_drawn = memory_new(game->plan->room_count, sizeof *is_drawn);
    draw_own_types(game);
    for (int id = game->hero_count; id < game->unit_count; id++) {
        int room = game_room_at(game, game->units[id].post);
        if (!is_drawn[room] && unit_alive(&game->units[id]))
            draw_room(game, room);
        is_drawn[room] |= unit_alive(&game->units[id]);
    }
    for (int id = game->hero_count; id < game->unit_count; id++)
        game->units[id].leans = 0;
    free(is_drawn);
}

static void note_tie(Game *game, int monster, int other)
{
    PairClue clue = {game->units[monster].slot - 1, game->units[other].slot - 1, .is_tell = true};
    for (CombatType theirs = TYPE_ROCK; theirs < TYPE_COUNT; theirs++)
        for (CombatType own = TYPE_ROCK; own < TYPE_COUNT; own++)
            clue.pairs |= type_set_has(allowed_beside(tell_of(game, monster), theirs), own)
                              ? type_pair(own, theirs)
                              : 0;
    if (clue.one != NO_SLOT && clue.other != NO_SLOT)
        clues_add_pair(&game->fight.clues, clue);
}

static void give_slot(Game *game, int monster, TypeSet by_tells)
{
    Clues *clues = &game->fight.clues;
    Unit *unit = &game->units[monster];
    unit->slot = clues_add_slot(clues) + 1;
    unit->suspected = unit->reasoned = unit->slot ? ANY_TYPE : type_set_of(unit->type);
    if (unit->slot)
        clues->slots[unit->slot - 1].by_tells = by_tells;
}

void tells_open_books(Game *game)
{
    int first = game->hero_count;
    while (!band_is_fighting(game, first))
        first++;
    Banner banner = banner_of_room(game, game_room_at(game, game->units[first].post));
    Clues *clues = &game->fight.clues;
    *clues = (Clues){.banner_size = banner.count};
    count_types(game, &banner, clues->banner);
    for (int id = first; id < game->unit_count; id++)
        if (band_is_fighting(game, id))
            give_slot(game, id, allowed_alone(game, id, clues->banner));
    for (int place = 0; place < banner.count; place++)
        for (int other = 0; other < banner.count; other++)
            if (is_tied_to(game, &banner, place, other))
                note_tie(game, banner.members[place], banner.members[other]);
}

void tells_type_spawn(Game *game, int spawn, int parent)
{
    Tell tell = tell_of(game, spawn);
    give_slot(game, spawn, allowed_alone(game, spawn, NULL));
    if (!is_about_leader(tell))
        return;
    Unit *unit = &game->units[spawn];
    Random random = random_split(game->seed + (uint64_t)game->campaign.trial, "spawn type", (uint64_t)spawn);
    unit->type = draw_among(game, spawn, allowed_beside(tell, game->units[parent].type), &random);
    unit->suspected = unit->reasoned = unit->slot ? ANY_TYPE : type_set_of(unit->type);
    note_tie(game, spawn, parent);
}

unsigned tell_allows(const Game *game, Tell tell, CombatType type)
{
    TypeSet wanted = ANY_TYPE;
    if (tell == TELL_HUNTS_PREY || tell == TELL_HUNTS_EQUAL)
        wanted = tell == TELL_HUNTS_PREY ? types_beaten_by(type) : type_set_of(type);
    if (tell == TELL_HUNTS_THREAT || tell == TELL_SHUNS_THREAT)
        wanted = tell == TELL_HUNTS_THREAT ? types_that_beat(type) : ~types_that_beat(type);
    unsigned standing = 0;
    unsigned allowed = 0;
    for (int hero = 0; hero < game->hero_count; hero++) {
        standing |= (unsigned)unit_alive(&game->units[hero]) << hero;
        allowed |= (unsigned)type_set_has(wanted, game->units[hero].type) << hero;
    }
    return (allowed & standing) ? (allowed & standing) : standing;
}

void tells_note_target(Game *game, int monster, int hero)
{
    int slot = game->units[monster].slot;
    for (CombatType type = TYPE_ROCK; slot && type < TYPE_COUNT; type++)
        if (!(tell_allows(game, tell_of(game, monster), type) >> hero & 1U))
            game->fight.clues.slots[slot - 1].by_tells &= ~type_set_of(type);
}

/* Where the rule has nothing to go by, any other type. */
static TypeSet types_after(const Game *game, int boss, CombatType former)
{
    int striker = game->units[boss].last_striker - 1;
    int fallen = game->fight.last_fallen - 1;
    TypeSet others = ANY_TYPE & ~type_set_of(former);
    switch (band_form(game, boss)->shift) {
    case SHIFT_NEVER: return type_set_of(former);
    case SHIFT_BEATS_FORMER: return types_that_beat(former);
    case SHIFT_LOSES_TO_FORMER: return types_beaten_by(former);
    case SHIFT_BEATS_STRIKER: return striker < 0 ? others : types_that_beat((CombatType)striker);
    case SHIFT_COPIES_STRIKER: return striker < 0 ? others : type_set_of((CombatType)striker);
    case SHIFT_COPIES_FALLEN: return fallen < 0 ? others : type_set_of((CombatType)fallen);
    case SHIFT_TO_NEXT: return type_set_of((CombatType)((former + 1) % TYPE_COUNT));
    case SHIFT_ANY_OTHER: break;
    }
    return others;
}

static bool is_tied_in(const Clues *clues, int slot)
{
    bool is_tied = slot < clues->banner_size;
    for (int i = 0; i < clues->pair_count; i++)
        is_tied |= clues->pairs[i].one == slot || clues->pairs[i].other == slot;
    return is_tied;
}

/* Their tells spoke of the type that it had. */
static void silence_followers(Game *game, int boss)
{
    const Clues *clues = &game->fight.clues;
    for (const PairClue *clue = clues->pairs; clue < clues->pairs + clues->pair_count; clue++)
        for (int id = game->hero_count; clue->is_tell && id < game->unit_count; id++)
            game->units[id].has_no_tell |= game->units[id].is_awake &&
                                           game->units[id].slot == clue->one + 1 &&
                                           game->units[boss].slot == clue->other + 1;
}

void tells_shift(Game *game, int boss, Events *out)
{
    Unit *unit = &game->units[boss];
    Clues *clues = &game->fight.clues;
    if (band_form(game, boss)->shift == SHIFT_NEVER || game->is_guess)
        return;
    TypeSet by_tells = 0;
    for (CombatType former = TYPE_ROCK; former < TYPE_COUNT; former++)
        by_tells |= type_set_has(unit->reasoned, former) ? types_after(game, boss, former) : 0;
    TypeSet choices = types_after(game, boss, unit->type);
    Random random = random_split(hash_add(game->seed + (uint64_t)game->campaign.trial, (uint64_t)game->turn),
                                 "shift", (uint64_t)boss << 8 | (uint64_t)unit->phase);
    unit->type = type_set_member(choices, random_below(&random, type_set_size(choices)));
    /* What was said of its first type no longer holds; whom it goes for still tells. */
    unit->has_no_tell |= band_form(game, boss)->tell > TELL_SHUNS_THREAT;
    silence_followers(game, boss);
    if (unit->slot && !is_tied_in(clues, unit->slot - 1)) {
        clues->slots[unit->slot - 1] = (SlotClues){ANY_TYPE, by_tells};
        unit->suspected = unit->reasoned = ANY_TYPE;
    } else {
        give_slot(game, boss, by_tells);
    }
    events_add(out, (Event){EVENT_CLUE, .seen = true, .unit = boss, .species = unit->species, .at = unit->at,
                            .types = unit->suspected});
    books_update(game, out);
}
