/* Every number and name of the game, from four files in the data folder. Rules is a plain value. */
#pragma once

#include "base/data_folders.h"
#include "base/json.h"
#include "game/combat.h"

enum {
    RULES_ID_SIZE = 32,
    RULES_SENTENCE_SIZE = 160,
    MOST_SPECIES = 64,
    MOST_ITEMS = 32,
    MOST_HERO_NAMES = 64,
    MOST_FLOORS = 12,
    TOP_SPEED = 12,
    TOP_STAT = 99999
};

typedef enum { DIFFICULTY_EASY, DIFFICULTY_NORMAL, DIFFICULTY_HARD, DIFFICULTY_COUNT } Difficulty;
extern const char *const DIFFICULTY_NAMES[];

typedef struct {
    int health, strength, speed;
} Stats;

typedef struct {
    CombatType type;
    char title[RULES_ID_SIZE];
    Stats stats;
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
} Species;

typedef struct {
    char id[RULES_ID_SIZE]; /* also names its picture */
    char name[RULES_ID_SIZE];
    char about[RULES_SENTENCE_SIZE];
    int frequency;
    int heals;
    Stats adds;
    int lives;
    bool insight; /* reveals a hidden type */
} Item;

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
} Rules;

bool rules_load(DataFolders data, Rules *rules, Error *error);
/* All four files in one object, as run logs and saves hold them. */
cJSON *rules_to_json(const Rules *rules);
bool rules_from_json(const cJSON *object, Rules *rules, Error *error);

/* Checks one of the four files alone, known by its format. */
bool rules_check_document(const cJSON *document, Error *error);

const Challenge *rules_challenge(const Rules *rules, Difficulty difficulty);
/* These find an id in any letter case. */
bool rules_find_species(const Rules *rules, const char *id, int *species, Error *error);
bool rules_find_item(const Rules *rules, const char *id, int *item, Error *error);
