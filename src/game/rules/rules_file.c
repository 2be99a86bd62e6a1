#include "game/rules/rules_file.h"

#include "base/memory.h"
#include "base/text.h"
#include "game/rules/rules_check.h"

#include <stdlib.h>
#include <string.h>

#define TRAIT_AMOUNTS AMOUNTS_IN(TRAIT_IDS, HIGHEST_AMOUNT)

enum { RULES_VERSION = 1 };

/* first_release.json: what 0.1.0 had in its code, and an empty file for each kind that it lacked. */
extern const unsigned char FIRST_RELEASE_RULES[];

const char *const RULES_FORMATS[] = {
    "evodelve-rules",   "evodelve-statuses", "evodelve-traits",    "evodelve-abilities",
    "evodelve-terrain", "evodelve-heroes",   "evodelve-monsters",  "evodelve-items",
    "evodelve-perks",   "evodelve-campaign", "evodelve-classes",   "evodelve-relics",
    "evodelve-shrines", "evodelve-ranks",    "evodelve-evolution", NULL};

static const Field ABILITY_KIND[] = {
    {FIELD(AbilityKind, id), .kind = FIELD_TEXT},
    {FIELD(AbilityKind, aim), CHOICE_OF(AIM_NAMES)},
    {FIELD(AbilityKind, about), .kind = FIELD_TEXT},
    {FIELD_LIST(AbilityKind, effects, effect_count), OBJECT_OF(EFFECT_FIELDS)},
    {0},
};

static const Field STATUSES_FILE[] = {{FIELD_LIST(Rules, statuses, status_count), OBJECT_OF(STATUS_FIELDS)},
                                      {0}};
static const Field TERRAIN_FILE[] = {{FIELD_LIST(Rules, terrain, terrain_count), OBJECT_OF(TERRAIN_FIELDS)},
                                     {0}};
static const Field TRAITS_FILE[] = {{FIELD_LIST(Rules, traits, trait_count), OBJECT_OF(TRAIT_FIELDS)}, {0}};
static const Field ABILITIES_FILE[] = {{FIELD_LIST(Rules, abilities, ability_count), OBJECT_OF(ABILITY_KIND)},
                                       {0}};

static const Field RULES_FILE[] = {
    {FIELD(Rules, floors), INT_FROM(1, MOST_FLOORS)},
    {FIELD(Rules, easy), OBJECT_OF(CHALLENGE_FIELDS)},
    {FIELD(Rules, normal), OBJECT_OF(CHALLENGE_FIELDS)},
    {FIELD(Rules, hard), OBJECT_OF(CHALLENGE_FIELDS)},
    {FIELD(Rules, discovery_heals), INT_FROM(0, TOP_DATA_STAT)},
    {FIELD(Rules, growth), OBJECT_OF(BONUS_FIELDS)},
    {FIELD(Rules, patrol_steps), INT_FROM(0, TOP_SPEED)},
    {FIELD(Rules, trap_damage), INT_FROM(1, TOP_DATA_STAT)},
    {FIELD(Rules, treasure_gold), INT_FROM(0, TOP_DATA_STAT)},
    {FIELD(Rules, shop_price), INT_FROM(0, TOP_DATA_STAT)},
    {FIELD(Rules, warbands), OBJECT_OF(BAND_RULES_FIELDS), SPARSE},
    {FIELD(Rules, rewards), OBJECT_OF(REWARDS_FIELDS), SPARSE},
    {0},
};

static const Field HERO_CLASS[] = {
    {FIELD(HeroClass, type), CHOICE_OF(TYPE_NAMES)},
    {FIELD(HeroClass, title), .kind = FIELD_TEXT},
    {FIELD(HeroClass, stats), OBJECT_OF(STATS_FIELDS)},
    {FIELD(HeroClass, ability), OBJECT_OF(ABILITY_FIELDS), SPARSE},
    {0},
};

static const Field HEROES_FILE[] = {
    {FIELD_LIST(Rules, classes, class_count), OBJECT_OF(HERO_CLASS)},
    {FIELD_LIST(Rules, names, name_count), .kind = FIELD_TEXT},
    {0},
};

static const Field SPECIES[] = {
    {FIELD(Species, id), .kind = FIELD_TEXT},
    {FIELD(Species, name), .kind = FIELD_TEXT},
    {FIELD(Species, about), .kind = FIELD_TEXT, SPARSE},
    {FIELD(Species, boss), .kind = FIELD_BOOL, SPARSE},
    {FIELD(Species, tier), INT_FROM(0, 99)},
    {FIELD(Species, stats), OBJECT_OF(STATS_FIELDS)},
    {FIELD(Species, suspects), SET_OF(TYPE_NAMES)},
    {FIELD(Species, flees_for), INT_FROM(0, 9)},
    {FIELD(Species, traits), TRAIT_AMOUNTS, SPARSE},
    {FIELD(Species, spawn), .kind = FIELD_TEXT, SPARSE},
    {FIELD(Species, campaign), OBJECT_OF(BAND_FORM_FIELDS), SPARSE},
    {FIELD(Species, campaign_only), .kind = FIELD_BOOL, SPARSE},
    {0},
};

static const Field MONSTERS_FILE[] = {{FIELD_LIST(Rules, species, species_count), OBJECT_OF(SPECIES)}, {0}};

static const Field ITEM[] = {
    {FIELD(Item, id), .kind = FIELD_TEXT},
    {FIELD(Item, name), .kind = FIELD_TEXT},
    {FIELD(Item, about), .kind = FIELD_TEXT, SPARSE},
    {FIELD(Item, frequency), INT_FROM(0, 1000)},
    {FIELD(Item, heals), INT_FROM(0, TOP_DATA_STAT), SPARSE},
    {FIELD(Item, adds), OBJECT_OF(BONUS_FIELDS), SPARSE},
    {FIELD(Item, heals_all), INT_FROM(0, TOP_DATA_STAT), SPARSE},
    {FIELD(Item, traits), TRAIT_AMOUNTS, SPARSE},
    {FIELD(Item, lives), INT_FROM(0, 9), SPARSE},
    {FIELD(Item, insight), .kind = FIELD_BOOL, SPARSE},
    {FIELD_LIST(Item, effects, effect_count), OBJECT_OF(EFFECT_FIELDS), SPARSE},
    {FIELD(Item, stock), INT_FROM(0, 1000), SPARSE},
    {FIELD(Item, range), INT_FROM(0, TOP_SPEED), SPARSE},
    {FIELD(Item, aim), CHOICE_OF(AIM_NAMES), SPARSE},
    {FIELD(Item, for_fights), .kind = FIELD_BOOL, SPARSE},
    {0},
};

static const Field ITEMS_FILE[] = {{FIELD_LIST(Rules, items, item_count), OBJECT_OF(ITEM)}, {0}};

static const Field PERK[] = {
    {FIELD(Perk, name), .kind = FIELD_TEXT},
    {FIELD(Perk, adds), OBJECT_OF(BONUS_FIELDS), SPARSE},
    {FIELD(Perk, traits), TRAIT_AMOUNTS, SPARSE},
    {0},
};

static const Field PERKS_FILE[] = {{FIELD_LIST(Rules, perks, perk_count), OBJECT_OF(PERK)}, {0}};

static const Field CLASSES_FILE[] = {
    {FIELD_LIST_NAMED("classes", Rules, party_classes, party_class_count), OBJECT_OF(PARTY_CLASS_FIELDS)},
    {0}};
static const Field RELICS_FILE[] = {{FIELD_LIST(Rules, relics, relic_count), OBJECT_OF(RELIC_FIELDS)}, {0}};
static const Field SHRINES_FILE[] = {{FIELD_LIST(Rules, shrines, shrine_count), OBJECT_OF(SHRINE_FIELDS)},
                                     {0}};
static const Field RANKS_FILE[] = {{FIELD_LIST(Rules, ranks, rank_count), OBJECT_OF(RANK_FIELDS)}, {0}};

static const Field WAY[] = {
    {FIELD(Way, name), .kind = FIELD_TEXT},
    {FIELD(Way, danger), INT_FROM(10, 1000)},
    {FIELD(Way, adds), OBJECT_OF(BONUS_FIELDS), SPARSE},
    {FIELD(Way, lives), INT_FROM(0, 9), SPARSE},
    {FIELD(Way, gold), INT_FROM(0, TOP_DATA_STAT), SPARSE},
    {FIELD(Way, relics), INT_FROM(0, 9), SPARSE},
    {0},
};

static const Field CAMPAIGN_FILE[] = {
    {FIELD_LIST(Rules, recipes, recipe_count), .kind = FIELD_TEXT},
    {FIELD_LIST(Rules, dangers, danger_count), INT_FROM(1, 10000)},
    {FIELD_LIST(Rules, paths, path_count), OBJECT_OF(WAY)},
    {FIELD(Rules, tuning_rounds), INT_FROM(0, 20)},
    {FIELD(Rules, runs_a_round), INT_FROM(1, 200)},
    {FIELD(Rules, litter), INT_FROM(0, 100)},
    {FIELD(Rules, gifts), TRAIT_AMOUNTS},
    {FIELD(Rules, gift_cost), INT_FROM(0, 90)},
    {0},
};

#define EVOLUTION(member) FIELD_NAMED(#member, Rules, evolution.member)
#define EVOLUTION_LIST(member, count) FIELD_LIST_NAMED(#member, Rules, evolution.member, evolution.count)

static const Field EVOLUTION_FILE[] = {
    {EVOLUTION(population), INT_FROM(8, LARGEST_BROOD)},
    {EVOLUTION(generations), INT_FROM(0, 1000)},
    {EVOLUTION(trials), INT_FROM(1, 32)},
    {EVOLUTION(tuning_trials), INT_FROM(1, 1000)},
    {EVOLUTION(mutants), INT_FROM(0, MOST_MUTANTS)},
    {EVOLUTION(trim), INT_FROM(0, 50)},
    {EVOLUTION(giant_health), INT_FROM(100, 400)},
    {EVOLUTION(giant_strength), INT_FROM(100, 400)},
    {EVOLUTION_LIST(mutations, mutation_count), OBJECT_OF(MUTATION_FIELDS)},
    {EVOLUTION_LIST(grounds, ground_count), OBJECT_OF(GROUND_FIELDS)},
    {EVOLUTION_LIST(names, name_count), .kind = FIELD_TEXT},
    {0},
};

typedef struct {
    const char *name;
    const Field *fields;
    bool (*check)(const Rules *rules, Error *error); /* what a table of fields cannot say; or NULL */
} Part;

/* In the order of RULES_FORMATS. A check may rely on the parts before it. */
static const Part PARTS[] = {
    {"rules", RULES_FILE, rules_check_numbers},
    {"statuses", STATUSES_FILE, rules_check_statuses},
    {"traits", TRAITS_FILE, rules_check_traits},
    {"abilities", ABILITIES_FILE, rules_check_abilities},
    {"terrain", TERRAIN_FILE, rules_check_terrain},
    {"heroes", HEROES_FILE, rules_check_heroes},
    {"monsters", MONSTERS_FILE, rules_check_monsters},
    {"items", ITEMS_FILE, rules_check_items},
    {"perks", PERKS_FILE, rules_check_perks},
    {"campaign", CAMPAIGN_FILE, rules_check_campaign},
    {"classes", CLASSES_FILE, rules_check_classes},
    {"relics", RELICS_FILE, rules_check_relics},
    {"shrines", SHRINES_FILE, rules_check_shrines},
    {"ranks", RANKS_FILE, rules_check_ranks},
    {"evolution", EVOLUTION_FILE, rules_check_evolution},
};
enum { PART_COUNT = COUNT_OF(PARTS), STATUSES_PART = 1, TRAITS_PART, ABILITIES_PART, TERRAIN_PART };

/* Rows name each other in any order, so their ids are read before the rest. Each row begins with its id. */
static int read_ids(const cJSON *document, const char *key, void *rows, size_t row_size, int most)
{
    const cJSON *list = cJSON_GetObjectItem(document, key);
    int count = 0;
    for (const cJSON *row = list ? list->child : NULL; row && count < most; row = row->next)
        json_read_text(cJSON_GetObjectItem(row, "id"), (char *)rows + row_size * count++, RULES_ID_SIZE,
                       NULL);
    return count;
}

/* Returns the part at fault, or `count`. */
static int read_parts(const cJSON *const documents[PART_COUNT], int first, int count, Rules *rules,
                      Error *error)
{
    static const char *const header[] = {"format", "version", NULL};
    rules->status_count =
        read_ids(documents[STATUSES_PART], "statuses", rules->statuses, sizeof(Status), MOST_STATUSES);
    rules->trait_count =
        read_ids(documents[TRAITS_PART], "traits", rules->traits, sizeof(Trait), MOST_TRAITS);
    rules->ability_count = read_ids(documents[ABILITIES_PART], "abilities", rules->abilities,
                                    sizeof(AbilityKind), MOST_ABILITIES);
    rules->terrain_count =
        read_ids(documents[TERRAIN_PART], "terrain", rules->terrain, sizeof(Terrain), MOST_TERRAIN_KINDS);
    Vocabulary names;
    rules_vocabulary(rules, &names);
    int part = first;
    while (part < count && json_expect_document(documents[part], RULES_FORMATS[part], RULES_VERSION, error) &&
           schema_read_with(&names, PARTS[part].fields, documents[part], header, rules, error) &&
           (!PARTS[part].check || PARTS[part].check(rules, error)))
        part++;
    return part;
}

static Path path_of(DataFolders data, int part)
{
    char file[RULES_ID_SIZE];
    text_print(file, sizeof file, "%s.json", PARTS[part].name);
    return data_find(data, file);
}

/* `given` stands in for the file of its format, and may be NULL. */
static bool load(DataFolders data, const cJSON *given, Rules *rules, Error *error)
{
    memset(rules, 0, sizeof *rules);
    int given_part = given ? names_find(RULES_FORMATS, json_format(given)) : -1;
    cJSON *loaded[PART_COUNT] = {0};
    const cJSON *documents[PART_COUNT] = {0};
    bool sound = true;
    for (int i = 0; sound && i < PART_COUNT; i++) {
        Path path = path_of(data, i);
        loaded[i] = i == given_part ? NULL : json_load(path.text, error);
        documents[i] = i == given_part ? given : loaded[i];
        sound = documents[i] != NULL;
    }
    int faulty = sound ? read_parts(documents, 0, PART_COUNT, rules, error) : PART_COUNT;
    if (faulty < PART_COUNT && faulty != given_part) {
        Path path = path_of(data, faulty);
        error_locate(error, "%s", path.text);
    }
    for (int i = 0; i < PART_COUNT; i++)
        cJSON_Delete(loaded[i]);
    return sound && faulty == PART_COUNT;
}

bool rules_load(DataFolders data, Rules *rules, Error *error)
{
    return load(data, NULL, rules, error);
}

bool rules_check_document(const cJSON *document, DataFolders data, Error *error)
{
    Rules *rules = memory_new(1, sizeof *rules);
    bool sound = load(data, document, rules, error);
    free(rules);
    return sound;
}

cJSON *rules_to_json(const Rules *rules)
{
    Vocabulary names;
    rules_vocabulary(rules, &names);
    cJSON *object = cJSON_CreateObject();
    for (int i = 0; i < PART_COUNT; i++)
        cJSON_AddItemToObject(object, PARTS[i].name,
                              schema_write_with(&names, PARTS[i].fields, rules,
                                                json_new_document(RULES_FORMATS[i], RULES_VERSION)));
    return object;
}

static bool read_stored(const cJSON *object, int first, int count, Rules *rules, Error *error)
{
    cJSON *first_release = json_parse((const char *)FIRST_RELEASE_RULES, NULL);
    const cJSON *documents[PART_COUNT];
    for (int i = 0; i < PART_COUNT; i++)
        documents[i] = cJSON_GetObjectItem(
            cJSON_HasObjectItem(object, PARTS[i].name) ? object : first_release, PARTS[i].name);
    int faulty = read_parts(documents, first, count, rules, error);
    cJSON_Delete(first_release);
    return faulty == count || error_locate(error, "%s", PARTS[faulty].name);
}

bool rules_from_json(const cJSON *object, Rules *rules, Error *error)
{
    memset(rules, 0, sizeof *rules);
    return read_stored(object, 0, PART_COUNT, rules, error);
}

void rules_add_first_release(Rules *rules)
{
    read_stored(NULL, STATUSES_PART, ABILITIES_PART + 1, rules, NULL);
    read_stored(NULL, PART_COUNT - 1, PART_COUNT, rules, NULL); /* an evolution that does nothing */
}
