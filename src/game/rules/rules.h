/* Every number and name of the game, from the files in the data folder. Rules is a plain value. */
#pragma once

#include "base/data_folders.h"
#include "base/json.h"
#include "game/rules/combat.h"
#include "game/rules/traits.h"

enum {
    RULES_ID_SIZE = 32,
    RULES_SENTENCE_SIZE = 160,
    MOST_SPECIES = 64,
    MOST_ITEMS = 32,
    MOST_HERO_NAMES = 64,
    MOST_FLOORS = 12,
    MOST_PERKS = 31,
    MOST_RECIPES = 16,
    PATH_COUNT = 3,
    TOP_SPEED = 12,
    TOP_STAT = 99999
};

typedef enum { DIFFICULTY_EASY, DIFFICULTY_NORMAL, DIFFICULTY_HARD, DIFFICULTY_COUNT } Difficulty;
extern const char *const DIFFICULTY_NAMES[];

typedef struct {
    int health, strength, speed;
} Stats;

typedef enum {
    ABILITY_NONE,
    ABILITY_SHOVE, /* pushes an enemy `power` tiles, and dazes it */
    ABILITY_SCRY,  /* rules out `power` types of an enemy */
    ABILITY_LEAP,  /* jumps, and lands shielded, with its moves and its attack back */
    ABILITY_SWAP,
    ABILITY_SHIELD
} AbilityKind;
extern const char *const ABILITY_NAMES[];

typedef struct {
    AbilityKind kind;
    char name[RULES_ID_SIZE];
    int range, power, cooldown;
} Ability;

typedef struct {
    CombatType type;
    char title[RULES_ID_SIZE];
    Stats stats;
    Ability ability;
} HeroClass;

typedef struct {
    char id[RULES_ID_SIZE]; /* also names its picture */
    char name[RULES_ID_SIZE];
    char about[RULES_SENTENCE_SIZE];
    bool boss;
    int tier; /* matched with the difficulty that a level asks for */
    Stats stats;
    TypeSet suspects;
    int flees_for; /* turns, before it stands and fights */
    Traits traits;
    char spawn[RULES_ID_SIZE]; /* the species that it splits into or summons */
} Species;

typedef struct {
    char id[RULES_ID_SIZE]; /* also names its picture */
    char name[RULES_ID_SIZE];
    char about[RULES_SENTENCE_SIZE];
    int frequency;
    int heals, heals_all;
    Stats adds;
    Traits traits;
    int lives;
    bool insight; /* reveals a hidden type */
} Item;

typedef struct {
    char name[RULES_ID_SIZE];
    Stats adds;
    Traits traits;
} Perk;

/* One of the ways down to the next floor, and the reward for setting out on it. */
typedef struct {
    char name[RULES_ID_SIZE];
    int danger; /* percent of that of the depth */
    Stats adds; /* to every hero */
    int lives, gold;
} Way;

typedef struct {
    int lives;
    int monster_health, monster_strength; /* percent */
} Challenge;

typedef struct {
    int floors;
    Challenge easy, normal, hard;
    int discovery_heals; /* each hero, when a room is first seen */
    Stats growth;        /* of each survivor at a descent */
    int patrol_steps;
    int trap_damage, treasure_gold, shop_price;

    HeroClass classes[TYPE_COUNT]; /* in the order of the types */
    int class_count;
    char names[MOST_HERO_NAMES][RULES_ID_SIZE];
    int name_count;
    Species species[MOST_SPECIES];
    int species_count;
    Item items[MOST_ITEMS];
    int item_count;
    Perk perks[MOST_PERKS];
    int perk_count;

    /* The floors after the first */
    char recipes[MOST_RECIPES][RULES_ID_SIZE];
    int recipe_count;
    int dangers[MOST_FLOORS]; /* wanted from the second floor on; see director/candidate.h */
    int danger_count;
    Way paths[PATH_COUNT];
    int path_count;
    int tuning_rounds, runs_a_round;
    int litter;    /* 0 for no breeding */
    Traits gifts;  /* those that one species can pass to another, and in what amount */
    int gift_cost; /* percent of its health */
} Rules;

/* The formats of those files; ends with NULL. */
extern const char *const RULES_FORMATS[];

bool rules_load(DataFolders data, Rules *rules, Error *error);
/* All the files in one object, as run logs and saves hold them. */
cJSON *rules_to_json(const Rules *rules);
bool rules_from_json(const cJSON *object, Rules *rules, Error *error);

/* Checks one of the files alone, known by its format. */
bool rules_check_document(const cJSON *document, Error *error);

const Challenge *rules_challenge(const Rules *rules, Difficulty difficulty);
/* These find an id in any letter case. */
bool rules_find_species(const Rules *rules, const char *id, int *species, Error *error);
bool rules_find_item(const Rules *rules, const char *id, int *item, Error *error);
