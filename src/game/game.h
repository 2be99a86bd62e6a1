/* The whole state of one floor in play, hidden parts included. Screens and bots look at game/view/view.h
 * instead. A Game borrows its rules, level and plan, which never change; the rest is its own, and copies with
 * two memcpy calls. */
#pragma once

#include "base/search.h"
#include "game/campaign.h"
#include "game/command.h"
#include "game/event.h"
#include "level/floor_plan.h"

enum { NOTHING = -1 };

/* Anything on the floor that is not a unit. */
typedef struct {
    EntityKind kind;
    Point at;
    int what; /* the key of the plan, or the item of the rules */
    bool present;
    bool believed; /* it was there when the party last looked */
    /* Of a shop with several wares: */
    bool is_visited;
    int relic; /* counted from 1; or 0 */
    int sold;  /* bit c for card c */
} Pickup;

typedef struct {
    bool known;
    bool glimpsed; /* shown until the turn ends, after a blocked move */
    bool lit;      /* derived */
    bool is_seen;  /* derived: what `lit` is about to become */
    bool in_arena; /* the fight being fought is sealed in here */
    bool has_band; /* derived: a warband sleeps here, so it is not seen from outside */
    bool lair;     /* derived: a boss began here */
    int bosses;    /* derived: those still alive */
} RoomState;

/* A species has one type on a floor, so what a fight shows holds for all its members. */
typedef struct {
    CombatType type;
    TypeSet suspected;
    int harm; /* done to the party */
} SpeciesState;

typedef struct {
    uint8_t kind; /* see game/rules/terrain.h */
    uint8_t age;  /* in turns, of a kind that does not last; 1 for a hazard that goes when its fight ends */
} TileTerrain;

struct Game {
    const Rules *rules;
    const Level *level;
    const FloorPlan *plan;

    Campaign campaign;
    uint64_t seed;
    Outcome outcome;
    int turn; /* from 1 */
    SpeciesState species[MOST_SPECIES];
    int species_count;
    int dealt[TYPE_COUNT]; /* by the heroes of each type */
    bool monsters_act;     /* only ever true inside game_submit */
    struct {
        int depth, length, flare;
        int might;       /* added to the blow that is about to fall */
        uint32_t unsure; /* bit s if the books were unsure of slot s as the command began */
    } chain;             /* of the reactions, and the fire, under way */
    int hero_count, unit_count, pickup_count;
    Fight fight;
    PartyOffer offer;
    int offers_made, plain_fights; /* on this floor */
    /* Derived: */
    bool has_bands, has_builds;
    bool has_costs;      /* of steps, in this fight */
    bool is_guess;       /* it is played only for what it would do to bodies, and keeps no clues or intents */
    bool is_practice;    /* one fight, which is not wound up; see game/practice.h */
    bool ignores_tells;  /* in one: `reasoned` goes no further than the books */
    int spare_units;     /* that the block has room for, after the last */
    int terrain_changes; /* only ever compared for being the same */

    /* These point into `block`. */
    Unit *units; /* the heroes, the monsters, then all that those may yet spawn */
    Pickup *pickups;
    RoomState *rooms;
    bool *keys_held;
    bool *secrets_found;  /* for each link */
    TileTerrain *terrain; /* for each tile */
                          /* For each tile, and all derived: */
    int32_t *unit_at;     /* or NOBODY */
    int32_t *pickup_at;   /* or NOTHING */
    MazeCell *passages;   /* the maze that monsters walk */
    MazeCell *chart;      /* the maze as the party knows it; see game/route.h */

    void *block;
    size_t block_size;
    Search *search; /* working memory, never copied */
};

/* The level must be valid. Fails if it names a species or item that the rules lack. */
Game *game_new(const Rules *rules, const Level *level, const FloorPlan *plan, const Campaign *arrival,
               Error *error);
/* An empty game with room for these, to be filled from outside and then rebuilt. */
Game *game_new_empty(const Rules *rules, const Level *level, const FloorPlan *plan, int units, int pickups);
Game *game_clone(const Game *game);
/* Both must be games of the same floor. */
void game_copy(Game *target, const Game *source);
/* Accepts NULL. */
void game_free(Game *game);

/* After the fields that are not derived were set from outside: checks them, and works out the rest. */
bool game_rebuild(Game *game, Error *error);

/* Appends what happened to `out`. An illegal command changes nothing; the reason is fit to show the player,
 * and never depends on hidden state. Undo needs a history, so it belongs to game/run.h. */
bool game_submit(Game *game, Command command, Events *out, Error *error);

static inline bool game_is_hero(const Game *game, int unit)
{
    return unit < game->hero_count;
}

static inline bool game_is_boss(const Game *game, int unit)
{
    return !game_is_hero(game, unit) && game->rules->species[game->units[unit].species].boss;
}

static inline Modifiers game_modifiers(const Game *game, int unit)
{
    return unit_modifiers(game->rules, &game->units[unit]);
}

static inline const Ability *game_ability(const Game *game, int hero)
{
    const Unit *unit = &game->units[hero];
    return campaign_ability(game->campaign.mode, game->campaign.depth, game->rules, unit->type, unit->class,
                            unit->upgrades);
}

static inline Maze game_passages(const Game *game)
{
    return (Maze){game->plan->width, game->plan->height, game->passages, game->has_costs};
}

static inline Maze game_chart(const Game *game)
{
    return (Maze){game->plan->width, game->plan->height, game->chart, game->has_costs};
}

static inline int game_tile(const Game *game, Point at)
{
    return point_index(at, game->plan->width);
}

/* The room of a point on the map, or NO_ROOM. */
static inline int game_room_at(const Game *game, Point at)
{
    return game->plan->room_of[game_tile(game, at)];
}

static inline const Terrain *game_terrain(const Game *game, Point at)
{
    return rules_terrain(game->rules, game->terrain[game_tile(game, at)].kind);
}

/* The types that the party holds possible for a monster. */
static inline TypeSet game_suspects(const Game *game, int monster)
{
    return game->has_bands ? game->units[monster].suspected
                           : game->species[game->units[monster].species].suspected;
}

static inline bool game_in_fight(const Game *game)
{
    return game->fight.turn > 0;
}

static inline bool game_is_lit(const Game *game, Point floor)
{
    return game->rooms[game_room_at(game, floor)].lit;
}

static inline bool game_is_sealed(const Game *game, const Pickup *pickup)
{
    return (pickup->kind == ENTITY_KEY || pickup->kind == ENTITY_ORB) &&
           (game->rooms[game_room_at(game, pickup->at)].bosses > 0 || game_in_fight(game));
}
