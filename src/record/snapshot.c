#include "record/snapshot.h"

#include "base/memory.h"
#include "base/schema.h"
#include "record/event_json.h"

#include <string.h>

#define PLACE .kind = FIELD_POINT, .low = 0, .high = LEVEL_LARGEST_SIDE - 1
#define TALLY INT_FROM(0, INT32_MAX / 2)
#define FIXED_STATUS(key, status) FIELD_NAMED(key, Unit, statuses.of[status]), SPARSE

/* The hash of these tables is in every log. A new field is ADDED, at any place, and no other may move. */
enum { FIRST_RELEASE_TRAITS = 17 };

static const char *const OUTCOME_NAMES[] = {"playing", "descending", "won", "lost", NULL};

static const Field STATS[] = {
    {FIELD(Stats, health), INT_FROM(1, TOP_STAT)},
    {FIELD(Stats, strength), INT_FROM(1, TOP_STAT)},
    {FIELD(Stats, speed), INT_FROM(1, TOP_SPEED)},
    {0},
};

static const Field UNIT[] = {
    {FIELD(Unit, type), CHOICE_OF(TYPE_NAMES)},
    {FIELD(Unit, stats), OBJECT_OF(STATS)},
    {FIELD(Unit, health), INT_FROM(0, TOP_STAT)},
    {FIELD(Unit, at), PLACE},
    {FIELD(Unit, traits), AMOUNTS_IN(TRAIT_IDS, HIGHEST_AMOUNT), .hashed = FIRST_RELEASE_TRAITS, SPARSE},
    {FIELD(Unit, perks), INT_FROM(0, INT32_MAX), SPARSE},
    {FIELD(Unit, cooldown), TALLY, SPARSE},
    {FIXED_STATUS("is_shielded", STATUS_SHIELDED), .kind = FIELD_BOOL},
    {FIXED_STATUS("snared_to", STATUS_SNARED), INT_FROM(0, HIGHEST_AMOUNT)},
    {FIXED_STATUS("is_dazed", STATUS_DAZED), .kind = FIELD_BOOL},
    {FIXED_STATUS("is_scorched", STATUS_SCORCHED), .kind = FIELD_BOOL},
    {FIELD(Unit, statuses), AMOUNTS_IN(STATUS_IDS, HIGHEST_AMOUNT), .first = FIXED_STATUSES, ADDED},
    {FIELD(Unit, bonus), INT_FROM(0, TOP_STAT), SPARSE},
    {FIELD_NAMED("summons", Unit, cycle), TALLY, SPARSE},
    {FIELD(Unit, shifts), INT_FROM(0, HIGHEST_AMOUNT), SPARSE},
    {FIELD(Unit, master), TALLY, SPARSE},
    {FIELD(Unit, name), INT_FROM(0, MOST_HERO_NAMES - 1), SPARSE},
    {FIELD(Unit, moves), INT_FROM(0, TOP_SPEED), SPARSE},
    {FIELD(Unit, has_attacked), .kind = FIELD_BOOL, SPARSE},
    {FIELD(Unit, kills), TALLY, SPARSE},
    {FIELD(Unit, species), INT_FROM(0, MOST_SPECIES - 1), SPARSE},
    {FIELD(Unit, post), PLACE, SPARSE},
    {FIELD(Unit, duty), CHOICE_OF(DUTY_NAMES), SPARSE},
    {FIELD(Unit, leg), TALLY, SPARSE},
    {FIELD(Unit, mood), CHOICE_OF(MOOD_NAMES), SPARSE},
    {FIELD(Unit, has_lead), .kind = FIELD_BOOL, SPARSE},
    {FIELD(Unit, lead), PLACE, SPARSE},
    {FIELD(Unit, turns_fled), TALLY, SPARSE},
    {FIELD_LIST(Unit, suspects, suspect_count), INT_FROM(1, ANY_TYPE), SPARSE},
    {FIELD(Unit, falls), TALLY, ADDED},
    {FIELD(Unit, has_used_ability), .kind = FIELD_BOOL, ADDED},
    {FIELD(Unit, class), INT_FROM(0, MOST_PARTY_CLASSES), ADDED},
    {FIELD(Unit, upgrades), INT_FROM(0, (1 << MOST_UPGRADES) - 1), ADDED},
    {FIELD(Unit, phase), INT_FROM(0, MOST_PHASES), ADDED},
    {FIELD(Unit, is_awake), .kind = FIELD_BOOL, ADDED},
    {FIELD(Unit, is_leader), .kind = FIELD_BOOL, ADDED},
    {FIELD(Unit, has_no_tell), .kind = FIELD_BOOL, ADDED},
    {FIELD(Unit, slot), INT_FROM(0, MOST_SLOTS), ADDED},
    {FIELD(Unit, suspected), SET_OF(TYPE_NAMES), ADDED},
    {FIELD(Unit, reasoned), SET_OF(TYPE_NAMES), ADDED},
    {FIELD(Unit, intent), OBJECT_OF(INTENT_FIELDS), ADDED},
    {FIELD(Unit, last_striker), INT_FROM(0, TYPE_COUNT), ADDED},
    {FIELD(Unit, mutation), INT_FROM(0, MOST_MUTATIONS), ADDED},
    {FIELD(Unit, is_giant), .kind = FIELD_BOOL, ADDED},
    {FIELD(Unit, victim), INT_FROM(0, MOST_HEROES), ADDED},
    {0},
};

static const Field FLOOR_TALLY[] = {{FIELD(FloorTally, turns), TALLY},
                                    {FIELD(FloorTally, kills), TALLY},
                                    {FIELD(FloorTally, deaths), TALLY},
                                    {FIELD(FloorTally, wounds), TALLY},
                                    {0}};

static const Field FALLEN_HERO[] = {
    {FIELD(FallenHero, name), INT_FROM(0, MOST_HERO_NAMES - 1)},
    {FIELD(FallenHero, type), CHOICE_OF(TYPE_NAMES)},
    {FIELD(FallenHero, killer), INT_FROM(KILLED_BY_TRAP, MOST_SPECIES - 1)},
    {FIELD(FallenHero, depth), INT_FROM(1, MOST_FLOORS)},
    {0},
};

/* A number for each type, named by it. */
#define BY_TYPE(type_name, type)                                                                             \
    .name = (type_name), .offset = (type) * sizeof(int), .size = sizeof(int), INT_FROM(0, INT32_MAX / 8),    \
    SPARSE

static const Field TYPE_TALLIES[] = {
    {BY_TYPE("rock", TYPE_ROCK)},     {BY_TYPE("paper", TYPE_PAPER)}, {BY_TYPE("scissors", TYPE_SCISSORS)},
    {BY_TYPE("lizard", TYPE_LIZARD)}, {BY_TYPE("spock", TYPE_SPOCK)}, {0},
};

static const Field STRAIN[] = {
    {FIELD(Strain, build), INT_FROM(-FARTHEST_BUILD, FARTHEST_BUILD), SPARSE},
    {FIELD(Strain, has_gift), .kind = FIELD_BOOL, SPARSE},
    {FIELD(Strain, gift), CHOICE_IN(TRAIT_IDS), SPARSE},
    {FIELD(Strain, parent), INT_FROM(0, MOST_SPECIES - 1), SPARSE},
    {FIELD(Strain, leans), OBJECT_OF(TYPE_TALLIES), SPARSE},
    {0},
};

static const Field DRAFT[] = {
    {FIELD(PartyDraft, classes), OBJECT_OF(TYPE_TALLIES), SPARSE},
    {FIELD(PartyDraft, rank), INT_FROM(0, MOST_RANKS), SPARSE},
    {FIELD(PartyDraft, locked), .kind = FIELD_U64, SPARSE},
    {FIELD(PartyDraft, given), .kind = FIELD_U64, SPARSE},
    {0},
};

static const Field HELD_RELIC[] = {
    {FIELD(HeldRelic, relic), INT_FROM(0, MOST_RELICS - 1)}, {FIELD(HeldRelic, uses), TALLY, SPARSE}, {0}};

static const Field BUILD[] = {
    {FIELD(Build, draft), OBJECT_OF(DRAFT), SPARSE},
    {FIELD_LIST(Build, relics, relic_count), OBJECT_OF(HELD_RELIC), SPARSE},
    {FIELD_LIST(Build, satchel, carried_count), INT_FROM(0, MOST_ITEMS - 1), SPARSE},
    {FIELD(Build, owed_relics), INT_FROM(0, TOP_DATA_STAT), SPARSE},
    {FIELD(Build, owed_upgrades), INT_FROM(0, TOP_DATA_STAT), SPARSE},
    {FIELD(Build, owed_things), INT_FROM(0, TOP_DATA_STAT), SPARSE},
    {FIELD(Build, curse), INT_FROM(0, HIGHEST_AMOUNT), SPARSE},
    {FIELD(Build, shrines_met), INT_FROM(0, INT32_MAX), SPARSE},
    {FIELD(Build, fights_won), TALLY, SPARSE},
    {FIELD(Build, right_calls), TALLY, SPARSE},
    {FIELD(Build, wrong_calls), TALLY, SPARSE},
    {0},
};

static const Field CARD[] = {
    {FIELD(OfferCard, kind), CHOICE_OF(CARD_NAMES)},
    {FIELD(OfferCard, what), INT_FROM(0, MOST_RELICS - 1)},
    {FIELD(OfferCard, hero), INT_FROM(0, MOST_HEROES - 1), SPARSE},
    {FIELD(OfferCard, price), INT_FROM(0, TOP_STAT), SPARSE},
    {FIELD(OfferCard, is_sold), .kind = FIELD_BOOL, SPARSE},
    {0},
};

static const Field OFFER[] = {
    {FIELD(PartyOffer, kind), CHOICE_OF(OFFER_NAMES)},
    {FIELD_LIST(PartyOffer, cards, card_count), OBJECT_OF(CARD)},
    {FIELD(PartyOffer, shrine), INT_FROM(0, MOST_SHRINES - 1), SPARSE},
    {FIELD(PartyOffer, at), PLACE, SPARSE},
    {0},
};

static const Field SURVIVOR[] = {
    {FIELD(Survivor, name), INT_FROM(0, MOST_SURVIVOR_NAMES)},
    {FIELD(Survivor, species), INT_FROM(0, MOST_SPECIES - 1)},
    {FIELD(Survivor, mutation), INT_FROM(0, MOST_MUTATIONS)},
    {FIELD(Survivor, victim), INT_FROM(0, MOST_HERO_NAMES - 1)},
    {FIELD(Survivor, depth), INT_FROM(0, MOST_FLOORS)},
    {0},
};

static const Field CAMPAIGN[] = {
    {FIELD(Campaign, seed), .kind = FIELD_U64},
    {FIELD(Campaign, mode), CHOICE_OF(MODE_NAMES)},
    {FIELD(Campaign, difficulty), CHOICE_OF(DIFFICULTY_NAMES)},
    {FIELD(Campaign, depth), INT_FROM(1, MOST_FLOORS)},
    {FIELD(Campaign, first_depth), INT_FROM(0, MOST_FLOORS), ADDED},
    {FIELD(Campaign, last_depth), INT_FROM(0, MOST_FLOORS), ADDED},
    {FIELD(Campaign, regenerations), TALLY},
    {FIELD(Campaign, path), INT_FROM(0, PATH_COUNT - 1)},
    {FIELD(Campaign, trial), TALLY, SPARSE},
    {FIELD_LIST(Campaign, strains, strain_count), OBJECT_OF(STRAIN)},
    {FIELD(Campaign, unranked), .kind = FIELD_BOOL},
    {FIELD(Campaign, lives), INT_FROM(0, MOST_LIVES)},
    {FIELD(Campaign, gold), INT_FROM(0, TOP_STAT)},
    {FIELD(Campaign, recruits), TALLY},
    {FIELD(Campaign, insights), TALLY, ADDED},
    {FIELD(Campaign, build), OBJECT_OF(BUILD), ADDED},
    {FIELD(Campaign, survivor), OBJECT_OF(SURVIVOR), ADDED},
    {FIELD_LIST(Campaign, party, party_count), OBJECT_OF(UNIT)},
    {FIELD_LIST(Campaign, floors, floor_count), OBJECT_OF(FLOOR_TALLY)},
    {FIELD_LIST(Campaign, fallen, fallen_count), OBJECT_OF(FALLEN_HERO)},
    {0},
};

static const Field SPECIES_STATE[] = {
    {FIELD(SpeciesState, type), CHOICE_OF(TYPE_NAMES)},
    {FIELD(SpeciesState, suspected), SET_OF(TYPE_NAMES)},
    {FIELD(SpeciesState, harm), INT_FROM(0, INT32_MAX / MOST_SPECIES), SPARSE},
    {0}};

static const Field SLOT_CLUES[] = {
    {FIELD(SlotClues, by_blows), SET_OF(TYPE_NAMES)}, {FIELD(SlotClues, by_tells), SET_OF(TYPE_NAMES)}, {0}};

static const Field PAIR_CLUE[] = {
    {FIELD(PairClue, one), INT_FROM(0, MOST_SLOTS - 1)},
    {FIELD(PairClue, other), INT_FROM(0, MOST_SLOTS - 1)},
    {FIELD(PairClue, pairs), INT_FROM(0, ANY_PAIR)},
    {FIELD(PairClue, is_tell), .kind = FIELD_BOOL, SPARSE},
    {0},
};

static const Field CLUES[] = {
    {FIELD(Clues, banner), OBJECT_OF(TYPE_TALLIES)},
    {FIELD(Clues, banner_size), INT_FROM(0, LARGEST_BANNER)},
    {FIELD_LIST(Clues, slots, slot_count), OBJECT_OF(SLOT_CLUES)},
    {FIELD_LIST(Clues, pairs, pair_count), OBJECT_OF(PAIR_CLUE)},
    {0},
};

static const Field FIGHT[] = {
    {FIELD(Fight, turn), INT_FROM(0, TOP_STAT)},
    {FIELD(Fight, aim), CHOICE_OF(FIGHT_AIM_NAMES)},
    {FIELD(Fight, turns_left), TALLY},
    {FIELD(Fight, is_cage_struck), .kind = FIELD_BOOL, SPARSE},
    {FIELD(Fight, is_won), .kind = FIELD_BOOL, SPARSE},
    {FIELD(Fight, last_fallen), INT_FROM(0, TYPE_COUNT), SPARSE},
    {FIELD(Fight, clues), OBJECT_OF(CLUES)},
    {0},
};

static const Field GAME[] = {
    {FIELD(Game, campaign), OBJECT_OF(CAMPAIGN)},
    {FIELD(Game, seed), .kind = FIELD_U64},
    {FIELD(Game, outcome), CHOICE_OF(OUTCOME_NAMES)},
    {FIELD(Game, turn), INT_FROM(1, INT32_MAX / 2)},
    {FIELD(Game, dealt), OBJECT_OF(TYPE_TALLIES)},
    {FIELD_LIST(Game, species, species_count), OBJECT_OF(SPECIES_STATE)},
    {FIELD(Game, fight), OBJECT_OF(FIGHT), ADDED},
    {FIELD(Game, offer), OBJECT_OF(OFFER), ADDED},
    {FIELD(Game, offers_made), TALLY, ADDED},
    {FIELD(Game, plain_fights), TALLY, ADDED},
    {0},
};

static const Field PICKUP[] = {
    {FIELD(Pickup, kind), CHOICE_OF(ENTITY_KIND_NAMES)},
    {FIELD(Pickup, at), PLACE},
    {FIELD(Pickup, what), INT_FROM(0, LEVEL_MOST_KEYS - 1), SPARSE},
    {FIELD(Pickup, present), .kind = FIELD_BOOL, SPARSE},
    {FIELD(Pickup, believed), .kind = FIELD_BOOL, SPARSE},
    {FIELD(Pickup, is_visited), .kind = FIELD_BOOL, ADDED},
    {FIELD(Pickup, relic), INT_FROM(0, MOST_RELICS), ADDED},
    {FIELD(Pickup, sold), INT_FROM(0, (1 << MOST_CARDS) - 1), ADDED},
    {0},
};

static const Field ROOM[] = {{FIELD(RoomState, known), .kind = FIELD_BOOL, SPARSE},
                             {FIELD(RoomState, glimpsed), .kind = FIELD_BOOL, SPARSE},
                             {FIELD(RoomState, in_arena), .kind = FIELD_BOOL, ADDED},
                             {0}};
static const Field HELD[] = {{.name = "held", .size = sizeof(bool), .kind = FIELD_BOOL, SPARSE}, {0}};
static const Field FOUND[] = {{.name = "found", .size = sizeof(bool), .kind = FIELD_BOOL, SPARSE}, {0}};

/* The arrays of a game, whose lengths its level sets. */
static const char *const ARRAY_NAMES[] = {"units", "pickups", "rooms", "keys", "links", "terrain", NULL};
enum { ARRAY_COUNT = COUNT_OF(ARRAY_NAMES) - 2 };

typedef struct {
    const Field *fields;
    char *items;
    size_t size;
    int count;
} Array;

static Array array_of(const Game *game, int index)
{
    const Array arrays[ARRAY_COUNT] = {
        {UNIT, (char *)game->units, sizeof *game->units, game->unit_count},
        {PICKUP, (char *)game->pickups, sizeof *game->pickups, game->pickup_count},
        {ROOM, (char *)game->rooms, sizeof *game->rooms, game->plan->room_count},
        {HELD, (char *)game->keys_held, sizeof *game->keys_held, game->plan->key_count},
        {FOUND, (char *)game->secrets_found, sizeof *game->secrets_found, game->plan->link_count},
    };
    return arrays[index];
}

/* Terrain is listed apart, since most tiles have none. */
typedef struct {
    Point at;
    int kind, age;
} TerrainTile;

static const Field TERRAIN_TILE[] = {{FIELD(TerrainTile, at), PLACE},
                                     {FIELD(TerrainTile, kind), CHOICE_IN(TERRAIN_IDS)},
                                     {FIELD(TerrainTile, age), INT_FROM(0, HIGHEST_AMOUNT), SPARSE},
                                     {0}};

/* The next tile with terrain, from `*tile` on. */
static bool next_terrain(const Game *game, int *tile, TerrainTile *found)
{
    int tiles = game->plan->width * game->plan->height;
    while (*tile < tiles && game->terrain[*tile].kind == BARE_FLOOR)
        ++*tile;
    if (*tile == tiles)
        return false;
    *found = (TerrainTile){point_at_index(*tile, game->plan->width), game->terrain[*tile].kind,
                           game->terrain[*tile].age};
    ++*tile;
    return true;
}

static bool restore_terrain(const Vocabulary *names, Game *game, const cJSON *list, Error *error)
{
    memset(game->terrain, 0, (size_t)game->plan->width * game->plan->height * sizeof *game->terrain);
    for (const cJSON *entry = list ? list->child : NULL; entry; entry = entry->next) {
        TerrainTile tile = {.age = 0};
        if (!schema_read_with(names, TERRAIN_TILE, entry, NULL, &tile, error))
            return error_locate(error, "terrain");
        if (floor_plan_room_at(game->plan, tile.at) == NO_ROOM)
            return error_set(error, "terrain: [%d, %d] is not floor", tile.at.x, tile.at.y);
        game->terrain[game_tile(game, tile.at)] = (TileTerrain){(uint8_t)tile.kind, (uint8_t)tile.age};
    }
    return true;
}

cJSON *campaign_to_json(const Campaign *campaign, const Rules *rules)
{
    Vocabulary names;
    rules_vocabulary(rules, &names);
    return schema_write_with(&names, CAMPAIGN, campaign, cJSON_CreateObject());
}

static bool campaign_fits(const Campaign *campaign, const Rules *rules, Error *error)
{
    bool fits =
        campaign->floor_count == campaign->depth && campaign->depth <= campaign_last_depth(campaign, rules);
    for (int i = 0; i < campaign->strain_count; i++)
        fits = fits && campaign->strains[i].parent < rules->species_count;
    for (int i = 0; i < campaign->party_count; i++)
        fits = fits && campaign->party[i].name < rules->name_count && unit_alive(&campaign->party[i]) &&
               unit_class_fits(&campaign->party[i], rules);
    for (int i = 0; i < campaign->fallen_count; i++)
        fits = fits && campaign->fallen[i].name < rules->name_count &&
               campaign->fallen[i].killer < rules->species_count;
    const Survivor *survivor = &campaign->survivor;
    fits = fits && survivor->name <= rules->evolution.name_count &&
           survivor->species < rules->species_count &&
           survivor->mutation <= rules->evolution.mutation_count && survivor->victim < rules->name_count &&
           (!survivor->name || !rules->species[survivor->species].boss);
    return (fits && build_fits(&campaign->build, rules)) ||
           error_set(error, "the campaign does not fit the rules");
}

bool campaign_from_json(const cJSON *object, const Rules *rules, Campaign *campaign, Error *error)
{
    *campaign = (Campaign){0};
    Vocabulary names;
    rules_vocabulary(rules, &names);
    return schema_read_with(&names, CAMPAIGN, object, NULL, campaign, error) &&
           campaign_fits(campaign, rules, error);
}

cJSON *snapshot_take(const Game *game)
{
    Vocabulary names;
    rules_vocabulary(game->rules, &names);
    cJSON *snapshot = schema_write_with(&names, GAME, game, cJSON_CreateObject());
    for (int index = 0; index < ARRAY_COUNT; index++) {
        Array array = array_of(game, index);
        cJSON *list = cJSON_AddArrayToObject(snapshot, ARRAY_NAMES[index]);
        for (int i = 0; i < array.count; i++)
            cJSON_AddItemToArray(list, schema_write_with(&names, array.fields, array.items + i * array.size,
                                                         cJSON_CreateObject()));
    }
    cJSON *list = NULL;
    TerrainTile found;
    for (int tile = 0; next_terrain(game, &tile, &found);) {
        list = list ? list : cJSON_AddArrayToObject(snapshot, "terrain");
        cJSON_AddItemToArray(list, schema_write_with(&names, TERRAIN_TILE, &found, cJSON_CreateObject()));
    }
    return snapshot;
}

static bool restore_array(const Vocabulary *names, Array array, const cJSON *list, Error *error)
{
    if (!list || !cJSON_IsArray(list) || cJSON_GetArraySize(list) != array.count)
        return error_set(error, "expected a list of %d, to match the level", array.count);
    memset(array.items, 0, array.count * array.size);
    int i = 0;
    for (const cJSON *entry = list->child; entry; entry = entry->next, i++)
        if (!schema_read_with(names, array.fields, entry, NULL, array.items + i * array.size, error))
            return error_locate(error, "entry %d", i + 1);
    return true;
}

static bool pickups_fit(const Game *game, Error *error)
{
    for (int i = 0; i < game->pickup_count; i++) {
        const Pickup *pickup = &game->pickups[i];
        const Entity *entity =
            floor_plan_room_at(game->plan, pickup->at) == NO_ROOM
                ? NULL
                : level_entity(game->level, game->level->content[game_tile(game, pickup->at)]);
        int choices = pickup->kind == ENTITY_KEY ? game->plan->key_count : game->rules->item_count;
        if (!entity || entity->kind != pickup->kind || entity_is_hostile(pickup->kind) ||
            pickup->what >= choices)
            return error_set(error, "pickups: entry %d does not fit the level or the rules", i + 1);
    }
    return true;
}

bool snapshot_restore(Game *game, const cJSON *snapshot, Error *error)
{
    game->campaign = (Campaign){0};
    game->fight = (Fight){.turn = 0};
    game->offer = (PartyOffer){.kind = OFFER_NONE};
    game->offers_made = game->plain_fights = 0;
    Vocabulary names;
    rules_vocabulary(game->rules, &names);
    if (!schema_read_with(&names, GAME, snapshot, ARRAY_NAMES, game, error))
        return false;
    for (int index = 0; index < ARRAY_COUNT; index++)
        if (!restore_array(&names, array_of(game, index), cJSON_GetObjectItem(snapshot, ARRAY_NAMES[index]),
                           error))
            return error_locate(error, "%s", ARRAY_NAMES[index]);
    return restore_terrain(&names, game, cJSON_GetObjectItem(snapshot, "terrain"), error) &&
           campaign_fits(&game->campaign, game->rules, error) && pickups_fit(game, error) &&
           game_rebuild(game, error);
}

uint64_t snapshot_hash(const Game *game)
{
    uint64_t hash = schema_hash(GAME, game, 0);
    for (int index = 0; index < ARRAY_COUNT; index++) {
        Array array = array_of(game, index);
        for (int i = 0; i < array.count; i++)
            hash = schema_hash(array.fields, array.items + i * array.size, hash);
    }
    TerrainTile found;
    for (int tile = 0; next_terrain(game, &tile, &found);)
        hash = schema_hash(TERRAIN_TILE, &found, hash);
    return hash;
}
