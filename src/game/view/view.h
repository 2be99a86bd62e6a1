/* All that the player may know, and nothing else. The screen, travel and bots work from a View, never from a
 * Game, so hidden state has no way to leak. Start from a zeroed View; it owns its arrays and borrows the
 * rules. */
#pragma once

#include "game/campaign.h"
#include "game/command.h"
#include "game/event.h"
#include "game/route.h"
#include "level/floor_plan.h"

enum { KEY_STYLES = 6 };
/* A key with one of these names has that colour. */
extern const char *const KEY_STYLE_NAMES[KEY_STYLES + 1];

typedef enum {
    SIGHT_UNKNOWN,   /* rock, or a room not seen yet */
    SIGHT_THRESHOLD, /* the first tile beyond a way into an unknown room */
    SIGHT_REMEMBERED,
    SIGHT_LIT
} Sight;

/* What stands on an edge of a tile. */
typedef enum {
    SIDE_CLEAR, /* also an edge that nobody has seen */
    SIDE_WALL,  /* also a secret door not found yet */
    SIDE_ARCH,
    SIDE_DOOR,
    SIDE_SECRET, /* found */
    SIDE_LOCKED,
    SIDE_UNLOCKED,
    SIDE_CRACKED,
    SIDE_BREACHED
} Side;

typedef enum { ROOM_ORDINARY, ROOM_START, ROOM_LAIR } RoomRole;

/* Of a threshold only `sight` and the sides that face known rooms are set. */
typedef struct {
    uint8_t sight;                  /* Sight */
    uint8_t sides[DIRECTION_COUNT]; /* Side */
    uint8_t role;                   /* RoomRole */
    uint8_t look;                   /* arbitrary, and the same throughout a room, to vary its floor */
    uint8_t key_style;              /* of this tile's lock */
    uint8_t terrain;                /* for rules_terrain; it changes in play */
    uint8_t age;                    /* in turns, of terrain that does not last */
    uint8_t hint;                   /* of a threshold where a fight would start: in View.hints, from 1 */
    int16_t key;                    /* of this tile's lock or cracked wall, in View.keys; or NO_KEY */
    uint16_t room;                  /* its id; 0 if unknown */
} TileView;

typedef struct {
    int id; /* as in events */
    bool is_hero, is_boss;
    int species; /* of a monster */
    int name;    /* as in a Unit */
    int class;   /* as in a Unit */
    unsigned upgrades;
    Point at;
    Stats stats;
    int health;
    TypeSet types; /* a hero's one type, or those that a monster may have */
    int moves, kills;
    bool may_attack, has_used_ability;
    bool has_attacked; /* this turn; it tells whether a fallen hero could attack once it is raised */
    int cooldown;
    unsigned perks;
    Traits traits;
    Statuses statuses;
    Modifiers modifiers;
    Mood mood;
    Duty duty;
    int falls;       /* of a hero: the lasting wounds that it carries */
    Stances stances; /* of a hero in a fight against a warband */

    /* Of a monster of a warband */
    bool is_leader;
    Tell tell;
    TypeSet callable; /* the types that an attack on it may call; 0 once the books are sure */
    TypeSet reasoned; /* what its tell leaves too. That is for the player to work out, so never show it */
    int slot;         /* in the fight's clues, counted from 1; or 0 */
    int phase, bonus;
    int mutation;
    bool is_giant;
    Intent intent;                   /* its target is an id */
    Point marked[MOST_MARKED_TILES]; /* the tiles that an aimed intent would hit now, the nearest first */
    int marked_count;
} UnitView;

/* What hangs over a way into a room where a warband sleeps. */
typedef struct {
    Point at; /* a threshold */
    int banner[TYPE_COUNT];
    FightAim aim;
    bool has_elite, has_reward;
    int mutation; /* of its first mutant, counted from 1; or 0 */
} DoorHint;

typedef struct {
    EntityKind kind;
    Point at;
    int what; /* in View.keys or Rules.items */
    bool sealed;
    bool is_visited; /* of a shop */
} PickupView;

typedef struct {
    char name[LEVEL_NAME_SIZE]; /* empty until the key or one of its doors has been seen */
    int style;                  /* its colour and shape, below KEY_STYLES */
    bool is_bomb, held;
} KeyView;

/* The part of a Campaign that is no secret. The seed is one, since the hidden types are drawn from it. */
typedef struct {
    Mode mode;
    Difficulty difficulty;
    int depth, last_depth;
    bool unranked;
    int lives, gold;
    Build build;
    FloorTally floors[MOST_FLOORS];
    int floor_count;
    FallenHero fallen[MOST_REMEMBERED_DEATHS];
    int fallen_count;
    Survivor survivor;
} CampaignView;

typedef struct Simulation Simulation;

/* NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): grouped by meaning, and there are few */
typedef struct {
    const Rules *rules;
    CampaignView campaign;
    Outcome outcome;
    int turn;
    char theme[LEVEL_NAME_SIZE];
    bool has_terrain;                /* anywhere in the level, as it began */
    TypeSet suspected[MOST_SPECIES]; /* without warbands, where a species has one type */
    bool has_bands, has_builds;
    bool has_costs; /* of steps */
    PartyOffer offer;
    Fight fight; /* its arena is what is lit */
    int terrain_changes;

    int width, height;
    uint64_t edition; /* from 1; it changes whenever the ways across the map may have */
    int secret_count; /* doors found */
    TileView *tiles;
    MazeCell *chart; /* see game/route.h */
    UnitView *units; /* every hero, dead ones too, then the monsters in sight */
    int hero_count, unit_count;
    PickupView *pickups; /* as last seen */
    int pickup_count;
    KeyView *keys;
    int key_count;
    DoorHint *hints;
    int hint_count;

    int hint_capacity, tile_capacity, chart_capacity, unit_capacity, pickup_capacity, key_capacity;
    Simulation *simulation; /* working memory, never copied */
} View;

void view_update(View *view, const Game *game);
/* Quicker, for a view that was last updated from this same floor. */
void view_refresh(View *view, const Game *game);
/* Without fog and with secret doors shown, for pictures of a level. Types stay hidden. */
void view_update_unfogged(View *view, const Game *game);
void view_copy(View *target, const View *source);
void view_free(View *view);

/* An unknown tile for a point off the map. */
static inline TileView view_tile(const View *view, Point at)
{
    return point_inside(at, view->width, view->height) ? view->tiles[point_index(at, view->width)]
                                                       : (TileView){.key = NO_KEY};
}

/* These return NULL if there is none. The dead stand nowhere. */
const UnitView *view_unit(const View *view, int id);
const UnitView *view_unit_at(const View *view, Point at);
const PickupView *view_pickup_at(const View *view, Point at);

static inline Maze view_maze(const View *view)
{
    return (Maze){view->width, view->height, view->chart, view->has_costs};
}

static inline bool view_in_fight(const View *view)
{
    return view->fight.turn > 0;
}

static inline bool view_has_shrine(const View *view, Point at)
{
    return terrain_does(rules_terrain(view->rules, view_tile(view, at).terrain), TERRAIN_SHRINE);
}

/* The hint of the room beyond this threshold, or NULL. */
const DoorHint *view_hint_at(const View *view, Point at);

static inline int view_enemy_count(const View *view)
{
    return view->unit_count - view->hero_count;
}

static inline Fighter view_fighter(const UnitView *unit)
{
    return fighter_of(unit->stats, unit->health, unit->types, &unit->modifiers);
}

/* Whether it will lose its next turn. */
static inline bool view_skips_turn(const UnitView *monster)
{
    return monster->modifiers.of[MODIFIER_SKIPS_TURN] && !monster->is_boss;
}

/* What a move command would do; or the reason why the rules would refuse it. */
bool view_route(const View *view, Search *search, int hero, Point to, Route *route, Error *error);
/* Whether the rules would let a hero use its ability there. */
bool view_ability(const View *view, int hero, Point to, Error *error);
/* The same for the thing at this place in the satchel. One that is not thrown is aimed at the hero's own
 * tile. */
bool view_use(const View *view, int hero, int place, Point to, Error *error);
/* The same for a card of the offer, from 0. */
bool view_card(const View *view, int card, Error *error);
static inline const Ability *view_ability_of(const View *view, const UnitView *hero)
{
    return campaign_ability(view->campaign.mode, view->campaign.depth, view->rules,
                            type_set_member(hero->types, 0), hero->class, hero->upgrades);
}

/* What the attack at the end of this route may bring, found by playing it out for each type that the enemy
 * may have. Unlike combat_forecast, it counts the items and traps on the way there. */
Forecast view_forecast(const View *view, int hero, const Route *attack);
/* The same for any move command, which may hold a call. */
Forecast view_forecast_command(const View *view, Command attack);
/* Bit r if relic r would change that attack, for any type that the enemy may have. */
uint64_t view_relics_in_attack(const View *view, Command attack);
/* The worst that the monsters in sight could do next turn to a hero who ends this one at a tile. */
typedef struct {
    int attackers, damage;
    bool is_lethal;
} Danger;

/* For warbands, see game/view/preview.h, which knows what they intend. */
Danger view_danger(const View *view, Search *search, int hero, Point at);
/* Sets `threatened`, one flag for each tile, wherever this monster could strike on its next turn. It never
 * clears a flag, and overstates where other units block the way. */
void view_mark_threat(const View *view, Search *search, const UnitView *monster, bool *threatened);

/* Whether a hero has its attack, and the move that it takes without warbands. */
static inline bool view_can_still_attack(const View *view, const UnitView *hero)
{
    return hero->may_attack && (hero->moves > 0 || view->has_bands);
}
