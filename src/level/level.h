/* The blueprint of one floor: its matrices and their legends, as docs/formats.md describes them.
 * A Level is plain data and need not be valid; see level/validate.h. It owns everything it points to. */
#pragma once

#include "base/grid.h"

#include <cJSON.h>
#include <stdint.h>

enum {
    LEVEL_LARGEST_SIDE = 512,
    LEVEL_SMALLEST_PARTY = 3,
    LEVEL_USUAL_PARTY = 5,
    LEVEL_LARGEST_PARTY = 8,
    LEVEL_MOST_KEYS = 1024,     /* different names */
    LEVEL_MOST_CONTENT = 10000, /* tiles with a monster or anything else on them */
    LEVEL_HARDEST = 1000000,
    LEVEL_LEAST_MENACE = 10,
    LEVEL_USUAL_MENACE = 100,
    LEVEL_MOST_MENACE = 1000,
    LEVEL_MOST_TERRAIN_KINDS = 255,
    LEVEL_DEEPEST = 1000,
    LEVEL_NAME_SIZE = 64,
    LEVEL_TITLE_SIZE = 256
};

typedef enum { DOOR_PLAIN, DOOR_OPEN, DOOR_SECRET, DOOR_LOCKED, DOOR_CRACKED } DoorKind;

typedef enum {
    ENTITY_MONSTER,
    ENTITY_BOSS,
    ENTITY_KEY,
    ENTITY_ORB,
    ENTITY_ITEM,
    ENTITY_TRAP,
    ENTITY_TREASURE,
    ENTITY_SHOP
} EntityKind;

/* What a monster does while it has no hero to fight. */
typedef enum { DUTY_ROAMER, DUTY_GUARD, DUTY_PATROL } Duty;

typedef enum { WALK_FREE, WALK_HURTS, WALK_BLOCKED } TerrainWalk;

/* As written in files; each list ends with NULL. */
extern const char *const DOOR_KIND_NAMES[];
extern const char *const ENTITY_KIND_NAMES[];
extern const char *const DUTY_NAMES[];
extern const char *const WALK_NAMES[];

typedef struct {
    int id;
    DoorKind kind;
    char key[LEVEL_NAME_SIZE]; /* of a locked door or a cracked wall */
    cJSON *extra;              /* details that this version does not know, kept to be written back; or NULL */
} Door;

typedef struct {
    int id;
    EntityKind kind;
    int difficulty; /* of a monster or boss */
    Duty duty;
    char key[LEVEL_NAME_SIZE];     /* of a key */
    char species[LEVEL_NAME_SIZE]; /* of a monster or boss; if empty the game picks one by difficulty */
    char item[LEVEL_NAME_SIZE];    /* of an item or shop; if empty the game picks one */
    cJSON *extra;
} Entity;

typedef struct {
    int id;
    char kind[LEVEL_NAME_SIZE]; /* a row of the rules' terrain */
    TerrainWalk walk;
    cJSON *extra;
} TerrainEntry;

typedef struct {
    int rooms[2];
} OpenBorder;

typedef struct {
    int width, height;
    int party_size;
    int start_room, goal_room;
    int menace;                  /* the power of its monsters, in percent */
    char theme[LEVEL_NAME_SIZE]; /* how it is drawn; may be empty */
    char name[LEVEL_TITLE_SIZE]; /* may be empty */
    int depth;                   /* 0 if it names none; see level_depth */

    /* One id for each tile; 0 is rock, no door, nothing and bare floor. */
    int32_t *rooms, *doors, *content, *terrain;

    Door *door_kinds; /* in order of id */
    int door_kind_count, door_kind_capacity;
    Entity *entities; /* in order of id */
    int entity_count, entity_capacity;
    TerrainEntry *terrain_kinds; /* in order of id */
    int terrain_kind_count, terrain_kind_capacity;
    OpenBorder *open_borders;
    int open_border_count, open_border_capacity;

    cJSON *origin; /* or NULL */
    cJSON *extra;
} Level;

/* Solid rock, for a party of five. */
Level *level_new(int width, int height);
Level *level_clone(const Level *level);
/* Accepts NULL. */
void level_free(Level *level);

/* Each takes an id greater than any before it, and returns the new entry, valid until the next is added. */
Door *level_add_door_kind(Level *level, int id, DoorKind kind);
Entity *level_add_entity(Level *level, int id, EntityKind kind);
void level_add_open_border(Level *level, int room, int other_room);

/* NULL if the legend lacks the id; such a door is plain. */
const Door *level_door_kind(const Level *level, int id);
const Entity *level_entity(const Level *level, int id);
const TerrainEntry *level_terrain_kind(const Level *level, int id);
/* The id of this kind of terrain, which is added to the legend if it is not there; 0 if the legend is full.
 */
int level_terrain_id(Level *level, const char *kind, TerrainWalk walk);
/* The same for terrain that a designer paints, whose entry says `by_hand`. */
int level_terrain_id_by_hand(Level *level, const char *kind, TerrainWalk walk);
bool terrain_is_by_hand(const TerrainEntry *entry);
/* Bare floor, and an id that the legend lacks, are free. */
TerrainWalk level_walk_at(const Level *level, int tile);
/* Whether any tile has terrain. */
bool level_has_terrain(const Level *level);
/* Drops the kinds of terrain that stand on no tile from the legend. */
void level_prune_terrain_kinds(Level *level);
/* The room of the first orb in reading order, or 0. */
int level_room_of_orb(const Level *level);
/* The floor that it was made for: its own `depth`, or else that of its origin, or else 1. */
int level_depth(const Level *level);

/* Whether a designer placed it: as its `by_hand` says, or else if it names its species or item, which no
 * generator does. */
bool entity_is_by_hand(const Entity *entity);
void entity_set_by_hand(Entity *entity, bool is_by_hand);

static inline int level_tile_count(const Level *level)
{
    return level->width * level->height;
}

/* Whether content, or terrain that hurts or blocks, leaves no space for a door or for more content. */
static inline bool level_tile_is_taken(const Level *level, int tile)
{
    return level->content[tile] || (level->terrain[tile] && level_walk_at(level, tile) != WALK_FREE);
}

static inline bool door_needs_key(DoorKind kind)
{
    return kind == DOOR_LOCKED || kind == DOOR_CRACKED;
}

static inline bool entity_is_hostile(EntityKind kind)
{
    return kind == ENTITY_MONSTER || kind == ENTITY_BOSS;
}
