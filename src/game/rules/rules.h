/* Every number and name of the game, as game/rules/rules_file.h reads them. Rules is a plain value. */
#pragma once

#include "game/rules/build_rules.h"
#include "game/rules/combat.h"
#include "game/rules/evolution_rules.h"
#include "game/rules/passives.h"
#include "game/rules/terrain.h"

enum {
    MOST_ABILITIES = VOCABULARY_NAMES - 1,
    MOST_SPECIES = 128,
    MOST_ITEMS = 32,
    MOST_HERO_NAMES = 64,
    MOST_PERKS = 31,
    MOST_RECIPES = 16,
    PATH_COUNT = 3
};

typedef enum { MODE_CAMPAIGN, MODE_CLASSIC } Mode;
typedef enum { DIFFICULTY_EASY, DIFFICULTY_NORMAL, DIFFICULTY_HARD, DIFFICULTY_COUNT } Difficulty;
extern const char *const DIFFICULTY_NAMES[];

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
    BandForm campaign;
    bool campaign_only;
} Species;

typedef struct {
    char id[RULES_ID_SIZE]; /* also names its picture */
    char name[RULES_ID_SIZE];
    char about[RULES_SENTENCE_SIZE];
    int frequency;
    /* Short for the commonest effects; read them all through item_effects. */
    int heals, heals_all;
    Stats adds;
    Traits traits;
    int lives;
    bool insight;
    Effect effects[MOST_EFFECTS];
    int effect_count;
    /* Where it is carried in a satchel: */
    int stock; /* in place of `frequency` */
    int range; /* of a throw; with 0 a hero uses it on itself */
    AbilityAim aim;
    bool for_fights; /* as every throw is */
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
    int relics; /* offered, where there are any */
} Way;

typedef struct {
    int floors;
    Challenge easy, normal, hard;
    int discovery_heals; /* each hero, when a room is first seen */
    Stats growth;        /* of each survivor at a descent */
    int patrol_steps;
    int trap_damage, treasure_gold, shop_price;
    BandRules warbands;
    Rewards rewards;

    Status statuses[MOST_STATUSES];
    int status_count;
    Trait traits[MOST_TRAITS];
    int trait_count;
    AbilityKind abilities[MOST_ABILITIES];
    int ability_count;
    Terrain terrain[MOST_TERRAIN_KINDS];
    int terrain_count; /* with none, levels are played without their terrain */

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
    PartyClass party_classes[MOST_PARTY_CLASSES];
    int party_class_count;
    Relic relics[MOST_RELICS];
    int relic_count;
    Shrine shrines[MOST_SHRINES];
    int shrine_count;
    Rank ranks[MOST_RANKS];
    int rank_count;

    /* The floors after the first */
    char recipes[MOST_RECIPES][RULES_ID_SIZE];
    int recipe_count;
    int dangers[MOST_FLOORS]; /* wanted from the second floor on; see director/candidate.h */
    int danger_count;
    Way paths[PATH_COUNT];
    int path_count;
    int tuning_rounds, runs_a_round;
    int litter;               /* 0 for no breeding */
    Traits gifts;             /* those that one species can pass to another, and in what amount */
    int gift_cost;            /* percent of its health */
    EvolutionRules evolution; /* in place of those three, where there are warbands */
} Rules;

/* Classic mode, and a campaign under the rules of 0.1.0, have none. */
static inline bool rules_have_bands(const Rules *rules, Mode mode)
{
    return mode == MODE_CAMPAIGN && rules->warbands.fury_turn > 0;
}

/* Whether the party has a satchel and is made offers. */
static inline bool rules_have_builds(const Rules *rules, Mode mode)
{
    return rules_have_bands(rules, mode) && rules->rewards.satchel > 0;
}

/* Whether each floor is bred against the player. */
static inline bool rules_have_evolution(const Rules *rules, Mode mode)
{
    return rules_have_bands(rules, mode) && rules->evolution.generations > 0;
}

/* Turns off all evolution against the player. A level's own mutants stay. */
static inline void rules_stop_evolution(Rules *rules)
{
    rules->litter = rules->evolution.generations = 0;
}

/* Makes the rules those of this rank and all below it, for hard. Do it once. */
void rules_apply_rank(Rules *rules, int rank);
/* The first class of this type, counted from 1; or 0. */
int rules_usual_class(const Rules *rules, CombatType type);

/* What a species is born with. */
typedef struct {
    Stats stats;
    const Traits *traits;
    const char *spawn;
    int spawn_count, tier;
} SpeciesForm;

SpeciesForm species_form(const Rules *rules, Mode mode, int species);
/* Whether a level's monster may be given this species by its difficulty. */
bool species_is_common(const Rules *rules, Mode mode, int species);
Stats rules_growth(const Rules *rules, Mode mode);
const Challenge *rules_challenge(const Rules *rules, Mode mode, Difficulty difficulty);
/* These find an id in any letter case. */
bool rules_find_species(const Rules *rules, const char *id, int *species, Error *error);
bool rules_find_item(const Rules *rules, const char *id, int *item, Error *error);
bool rules_find_class(const Rules *rules, const char *id, int *class, Error *error);
bool rules_find_relic(const Rules *rules, const char *id, int *relic, Error *error);
bool rules_find_mutation(const Rules *rules, const char *id, int *mutation, Error *error);
/* Sets it as a tile holds it. */
bool rules_find_terrain(const Rules *rules, const char *id, int *terrain, Error *error);
/* The ids of the traits, statuses, abilities and terrain. It borrows them. */
void rules_vocabulary(const Rules *rules, Vocabulary *names);

/* The row of a tile's terrain. Bare floor has one that does nothing. */
static inline const Terrain *rules_terrain(const Rules *rules, int terrain)
{
    static const Terrain bare = {.id = "floor", .name = "Floor"};
    return terrain == BARE_FLOOR ? &bare : &rules->terrain[terrain - 1];
}

/* The ability must have a kind. */
static inline const AbilityKind *ability_kind(const Rules *rules, const Ability *ability)
{
    return &rules->abilities[ability->kind - 1];
}

static inline Effects ability_effects(const AbilityKind *kind)
{
    return (Effects){kind->effects, kind->effect_count};
}

/* Room for all that an item does. */
typedef struct {
    Effect list[MOST_TRAITS + MOST_EFFECTS + 5];
} ItemEffects;

/* Its short keys, spelt out as effects, and then its own list. The result lies in `room`. */
Effects item_effects(const Item *item, ItemEffects *room);

/* These two take a mutation counted from 1. */
static inline const Trait *mutation_trait(const Rules *rules, int mutation)
{
    return &rules->traits[rules->evolution.mutations[mutation - 1].trait - 1];
}
/* The stance that it punishes; or STANCE_COUNT. */
Stance mutation_answers(const Rules *rules, int mutation);

Modifiers modifiers_of(const Rules *rules, const Traits *traits, const Statuses *statuses);
/* Each up to its most. */
void traits_add(const Rules *rules, Traits *traits, const Traits *more);
/* How many of its spawn a monster with these traits can bring out. */
int traits_spawn_count(const Rules *rules, const Traits *traits);
