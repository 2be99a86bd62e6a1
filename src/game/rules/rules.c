#include "game/rules/rules.h"

#include "base/memory.h"
#include "base/schema.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

enum { RULES_VERSION = 1, TOP_DATA_STAT = 999 };

const char *const DIFFICULTY_NAMES[] = {"easy", "normal", "hard", NULL};

const char *const ABILITY_NAMES[] = {"none", "shove", "scry", "leap", "swap", "shield", NULL};
const char *const RULES_FORMATS[] = {"evodelve-rules",
                                     "evodelve-heroes",
                                     "evodelve-monsters",
                                     "evodelve-items",
                                     "evodelve-perks",
                                     "evodelve-campaign",
                                     NULL};

static const Field STATS[] = {
    {FIELD(Stats, health), INT_FROM(1, TOP_DATA_STAT)},
    {FIELD(Stats, strength), INT_FROM(1, TOP_DATA_STAT)},
    {FIELD(Stats, speed), INT_FROM(1, TOP_SPEED)},
    {0},
};

static const Field BONUS[] = {
    {FIELD(Stats, health), INT_FROM(0, TOP_DATA_STAT), SPARSE},
    {FIELD(Stats, strength), INT_FROM(0, TOP_DATA_STAT), SPARSE},
    {FIELD(Stats, speed), INT_FROM(0, TOP_SPEED), SPARSE},
    {0},
};

static const Field CHALLENGE[] = {
    {FIELD(Challenge, lives), INT_FROM(1, 99)},
    {FIELD(Challenge, monster_health), INT_FROM(10, 1000)},
    {FIELD(Challenge, monster_strength), INT_FROM(10, 1000)},
    {0},
};

static const Field RULES_FILE[] = {
    {FIELD(Rules, floors), INT_FROM(1, MOST_FLOORS)},
    {FIELD(Rules, easy), OBJECT_OF(CHALLENGE)},
    {FIELD(Rules, normal), OBJECT_OF(CHALLENGE)},
    {FIELD(Rules, hard), OBJECT_OF(CHALLENGE)},
    {FIELD(Rules, discovery_heals), INT_FROM(0, TOP_DATA_STAT)},
    {FIELD(Rules, growth), OBJECT_OF(BONUS)},
    {FIELD(Rules, patrol_steps), INT_FROM(0, TOP_SPEED)},
    {FIELD(Rules, trap_damage), INT_FROM(1, TOP_DATA_STAT)},
    {FIELD(Rules, treasure_gold), INT_FROM(0, TOP_DATA_STAT)},
    {FIELD(Rules, shop_price), INT_FROM(0, TOP_DATA_STAT)},
    {0},
};

static const Field ABILITY[] = {
    {FIELD(Ability, kind), CHOICE_OF(ABILITY_NAMES)}, {FIELD(Ability, name), .kind = FIELD_TEXT},
    {FIELD(Ability, range), INT_FROM(1, TOP_SPEED)},  {FIELD(Ability, power), INT_FROM(0, TOP_SPEED), SPARSE},
    {FIELD(Ability, cooldown), INT_FROM(1, 99)},      {0},
};

static const Field HERO_CLASS[] = {
    {FIELD(HeroClass, type), CHOICE_OF(TYPE_NAMES)},
    {FIELD(HeroClass, title), .kind = FIELD_TEXT},
    {FIELD(HeroClass, stats), OBJECT_OF(STATS)},
    {FIELD(HeroClass, ability), OBJECT_OF(ABILITY), SPARSE},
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
    {FIELD(Species, stats), OBJECT_OF(STATS)},
    {FIELD(Species, suspects), SET_OF(TYPE_NAMES)},
    {FIELD(Species, flees_for), INT_FROM(0, 9)},
    {FIELD(Species, traits), OBJECT_OF(TRAIT_FIELDS), SPARSE},
    {FIELD(Species, spawn), .kind = FIELD_TEXT, SPARSE},
    {0},
};

static const Field MONSTERS_FILE[] = {{FIELD_LIST(Rules, species, species_count), OBJECT_OF(SPECIES)}, {0}};

static const Field ITEM[] = {
    {FIELD(Item, id), .kind = FIELD_TEXT},
    {FIELD(Item, name), .kind = FIELD_TEXT},
    {FIELD(Item, about), .kind = FIELD_TEXT, SPARSE},
    {FIELD(Item, frequency), INT_FROM(0, 1000)},
    {FIELD(Item, heals), INT_FROM(0, TOP_DATA_STAT), SPARSE},
    {FIELD(Item, adds), OBJECT_OF(BONUS), SPARSE},
    {FIELD(Item, heals_all), INT_FROM(0, TOP_DATA_STAT), SPARSE},
    {FIELD(Item, traits), OBJECT_OF(HERO_TRAIT_FIELDS), SPARSE},
    {FIELD(Item, lives), INT_FROM(0, 9), SPARSE},
    {FIELD(Item, insight), .kind = FIELD_BOOL, SPARSE},
    {0},
};

static const Field ITEMS_FILE[] = {{FIELD_LIST(Rules, items, item_count), OBJECT_OF(ITEM)}, {0}};

static const Field PERK[] = {
    {FIELD(Perk, name), .kind = FIELD_TEXT},
    {FIELD(Perk, adds), OBJECT_OF(BONUS), SPARSE},
    {FIELD(Perk, traits), OBJECT_OF(HERO_TRAIT_FIELDS), SPARSE},
    {0},
};

static const Field PERKS_FILE[] = {{FIELD_LIST(Rules, perks, perk_count), OBJECT_OF(PERK)}, {0}};

static const Field WAY[] = {
    {FIELD(Way, name), .kind = FIELD_TEXT},
    {FIELD(Way, danger), INT_FROM(10, 1000)},
    {FIELD(Way, adds), OBJECT_OF(BONUS), SPARSE},
    {FIELD(Way, lives), INT_FROM(0, 9), SPARSE},
    {FIELD(Way, gold), INT_FROM(0, TOP_DATA_STAT), SPARSE},
    {0},
};

static const Field CAMPAIGN_FILE[] = {
    {FIELD_LIST(Rules, recipes, recipe_count), .kind = FIELD_TEXT},
    {FIELD_LIST(Rules, dangers, danger_count), INT_FROM(1, 10000)},
    {FIELD_LIST(Rules, paths, path_count), OBJECT_OF(WAY)},
    {FIELD(Rules, tuning_rounds), INT_FROM(0, 20)},
    {FIELD(Rules, runs_a_round), INT_FROM(1, 200)},
    {FIELD(Rules, litter), INT_FROM(0, 100)},
    {FIELD(Rules, gifts), OBJECT_OF(TRAIT_FIELDS)},
    {FIELD(Rules, gift_cost), INT_FROM(0, 90)},
    {0},
};

static bool check_campaign(const Rules *rules, Error *error)
{
    if (rules->recipe_count == 0 || rules->danger_count == 0)
        return error_set(error, "%s: give at least one", rules->recipe_count ? "dangers" : "recipes");
    if (rules->gifts.of[TRAIT_SPLITTER] || rules->gifts.of[TRAIT_SUMMONER])
        return error_set(error, "gifts: splitter and summoner cannot be passed on, since they need a spawn");
    return rules->path_count == PATH_COUNT || error_set(error, "paths: give exactly %d", PATH_COUNT);
}

static bool check_spawn(const Rules *rules, const Species *species, Error *error)
{
    int spawn = 0;
    if (!species->traits.of[TRAIT_SPLITTER] && !species->traits.of[TRAIT_SUMMONER])
        return !species->spawn[0] || error_set(error, "only a splitter or a summoner has one");
    if (!rules_find_species(rules, species->spawn, &spawn, error))
        return false;
    return (!rules->species[spawn].boss && !rules->species[spawn].spawn[0]) ||
           error_set(error, "\"%s\" is a boss or has a spawn of its own", species->spawn);
}

/* An id becomes part of a picture's path. */
static bool check_id(const char *id, Error *error)
{
    const char *allowed = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_";
    return (id[0] && !id[strspn(id, allowed)]) ||
           error_set(error, "the id \"%s\" must be made of letters, digits, - and _", id);
}

static bool check_heroes(const Rules *rules, Error *error)
{
    for (int i = 0; i < TYPE_COUNT; i++)
        if (i >= rules->class_count || rules->classes[i].type != (CombatType)i)
            return error_set(error,
                             "classes: entry %d must have the type \"%s\"; there is one class for each "
                             "type, in order",
                             i + 1, TYPE_NAMES[i]);
    return rules->name_count > 0 || error_set(error, "names: give at least one");
}

static bool check_monsters(const Rules *rules, Error *error)
{
    int bosses = 0;
    for (int i = 0; i < rules->species_count; i++) {
        const Species *species = &rules->species[i];
        int first = i;
        if (!check_id(species->id, error))
            return error_locate(error, "species: entry %d", i + 1);
        if (rules_find_species(rules, species->id, &first, NULL) && first != i)
            return error_set(error, "species: the id \"%s\" is used twice", species->id);
        if (!species->suspects)
            return error_set(error, "species: entry %d: suspects: give at least one type", i + 1);
        if (!check_spawn(rules, species, error))
            return error_locate(error, "species: entry %d: spawn", i + 1);
        bosses += species->boss;
    }
    return (bosses > 0 && bosses < rules->species_count) ||
           error_set(error, "species: give at least one boss and one that is not a boss");
}

static bool check_items(const Rules *rules, Error *error)
{
    int frequency = 0;
    for (int i = 0; i < rules->item_count; i++) {
        int first = i;
        if (!check_id(rules->items[i].id, error))
            return error_locate(error, "items: entry %d", i + 1);
        if (rules_find_item(rules, rules->items[i].id, &first, NULL) && first != i)
            return error_set(error, "items: the id \"%s\" is used twice", rules->items[i].id);
        frequency += rules->items[i].frequency;
    }
    return frequency > 0 || error_set(error, "items: give at least one with a frequency above 0");
}

typedef struct {
    const char *name, *file;
    const Field *fields;
    bool (*check)(const Rules *rules, Error *error); /* what a table of fields cannot say; or NULL */
} Part;

/* In the order of RULES_FORMATS. */
static const Part PARTS[] = {
    {"rules", "rules.json", RULES_FILE, NULL},
    {"heroes", "heroes.json", HEROES_FILE, check_heroes},
    {"monsters", "monsters.json", MONSTERS_FILE, check_monsters},
    {"items", "items.json", ITEMS_FILE, check_items},
    {"perks", "perks.json", PERKS_FILE, NULL},
    {"campaign", "campaign.json", CAMPAIGN_FILE, check_campaign},
};

static bool read_part(const Part *part, const cJSON *document, Rules *rules, Error *error)
{
    return schema_read_document(part->fields, document, RULES_FORMATS[part - PARTS], RULES_VERSION, rules,
                                error) &&
           (!part->check || part->check(rules, error));
}

bool rules_load(DataFolders data, Rules *rules, Error *error)
{
    memset(rules, 0, sizeof *rules);
    for (int i = 0; i < COUNT_OF(PARTS); i++) {
        Path path = data_find(data, PARTS[i].file);
        cJSON *document = json_load(path.text, error);
        if (!document)
            return false;
        bool read = read_part(&PARTS[i], document, rules, error);
        cJSON_Delete(document);
        if (!read)
            return error_locate(error, "%s", path.text);
    }
    return true;
}

cJSON *rules_to_json(const Rules *rules)
{
    cJSON *object = cJSON_CreateObject();
    for (int i = 0; i < COUNT_OF(PARTS); i++)
        cJSON_AddItemToObject(
            object, PARTS[i].name,
            schema_write(PARTS[i].fields, rules, json_new_document(RULES_FORMATS[i], RULES_VERSION)));
    return object;
}

bool rules_from_json(const cJSON *object, Rules *rules, Error *error)
{
    memset(rules, 0, sizeof *rules);
    for (int i = 0; i < COUNT_OF(PARTS); i++)
        if (!read_part(&PARTS[i], cJSON_GetObjectItem(object, PARTS[i].name), rules, error))
            return error_locate(error, "%s", PARTS[i].name);
    return true;
}

bool rules_check_document(const cJSON *document, Error *error)
{
    int part = names_find(RULES_FORMATS, json_format(document));
    Rules *rules = memory_new(1, sizeof *rules);
    bool sound = read_part(&PARTS[part < 0 ? 0 : part], document, rules, error);
    free(rules);
    return sound;
}

const Challenge *rules_challenge(const Rules *rules, Difficulty difficulty)
{
    const Challenge *const challenges[DIFFICULTY_COUNT] = {&rules->easy, &rules->normal, &rules->hard};
    return challenges[difficulty];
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
