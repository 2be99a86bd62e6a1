/* Fights against warbands. Inside the game library only. */
#pragma once

#include "game/game.h"
#include "game/route.h"

static inline const BandForm *band_form(const Game *game, int monster)
{
    return &game->rules->species[game->units[monster].species].campaign;
}

static inline bool band_is_fighting(const Game *game, int unit)
{
    return unit_alive(&game->units[unit]) && (game_is_hero(game, unit) || game->units[unit].is_awake);
}

static inline bool band_in_arena(const Game *game, Point at)
{
    int room = floor_plan_room_at(game->plan, at);
    return room != NO_ROOM && game->rooms[room].in_arena;
}

/* tells.c */
/* Gives the monsters of each room a leader and types that make their tells true. */
void tells_draw_types(Game *game);
/* The same for a game with one band, which sleeps in this room. It does not allocate. */
void tells_draw_one_band(Game *game, int room);
Tell tell_of(const Game *game, int monster);
/* Starts the fight's clues from the monsters that are awake. */
void tells_open_books(Game *game);
/* Draws the type of a monster that is born in a fight. */
void tells_type_spawn(Game *game, int spawn, int parent);
/* The heroes that a monster of this type would go for; bit h for hero h. */
unsigned tell_allows(const Game *game, Tell tell, CombatType type);
void tells_note_target(Game *game, int monster, int hero);
/* Changes a boss's type by its rule. */
void tells_shift(Game *game, int boss, Events *out);
/* The banner of the band that sleeps in a room. */
void tells_count_banner(const Game *game, int room, int banner[TYPE_COUNT]);

/* books.c */
void books_narrow(Game *game, int monster, TypeSet types, Events *out);
/* What a blow between two units says of their types. */
void books_note_blow(Game *game, int striker, int target, Blow blow, int size, Events *out);
/* Works out what follows from the clues. */
void books_update(Game *game, Events *out);

/* fight.c */
/* Seals the room in which a band sleeps, and opens the books. Returns the size of the band. */
int fight_wake_band(Game *game, int room, Events *out);
/* A hero steps into a room where a band sleeps. */
void fight_begin(Game *game, Point entrance, Events *out);
/* After each command: ends the fight if it is over, and raises heroes who fell outside one. */
void fight_settle(Game *game, Events *out);
/* The monsters' turn, and all else that happens before the heroes' next. */
void fight_play_round(Game *game, Events *out);
void fight_note_birth(Game *game, int spawn, int parent, Events *out);
/* With a lasting wound. */
void hero_rise(Game *game, int hero, Events *out);

/* aims.c */
bool band_sleeps_in(const Game *game, int monster, int room);
FightAim fight_aim_of_room(const Game *game, int room);
void fight_note_death(Game *game, int monster, Events *out);
/* One turn less for the fight's aim. */
void fight_count_down(Game *game, Events *out);
void fight_remove_cages(Game *game, Events *out);
void band_flee(Game *game, int monster, Events *out);

/* standing.c */
/* The nearest free tile; better one that holds nothing, and has no monster or barrel beside it. */
bool standing_find_room(const Game *game, Point near, Point *found);
void standing_bring_party_in(Game *game, Point entrance, Events *out);
/* The seals are off. A hero takes what it stands on, unless that needs asking for; then it steps aside. */
void standing_free_pickups(Game *game, Events *out);
void hero_step_aside(Game *game, int hero, Events *out);
/* Those that a hero would have on a tile of the arena. */
Stances standing_stances(const Game *game, int hero, Point at);

/* survivor.c */
/* A monster that fells a hero takes a name and means to flee, unless another has one already. */
void survivor_note_fall(Game *game, int hero, int killer);
/* The monster has died, or has fled. */
void survivor_note_leaving(Game *game, int monster, bool has_fled);

/* blows.c */
enum { BLOW_BLOCKED = -2 };
/* `percent` is of the striker's strength. Returns the blow's edge, as in its event; or BLOW_BLOCKED. */
int band_strike(Game *game, EventKind kind, int striker, int target, int percent, Events *out);
/* The monster is within the hero's reach. */
void band_hero_attacks(Game *game, int hero, int monster, TypeSet call, Events *out);
void band_counter(Game *game, int defender, int attacker, Events *out);
void band_push(Game *game, int unit, Direction way, int tiles, int by, Events *out);
/* Before a hero's first step. */
void band_parting_blows(Game *game, int hero, Events *out);
/* Damage that no type changes. */
void unit_harm(Game *game, int unit, Harm harm, int damage, int by, Events *out);

/* terrain.c. `by` is the unit that gets the credit, or NOBODY. */
void terrain_set(Game *game, Point at, int kind, Events *out);
/* The unit has come to the tile on which it stands. */
void terrain_enter(Game *game, int unit, int by, Events *out);
/* Nothing burns in water. */
void terrain_douse(Game *game, int unit, Events *out);
bool terrain_harms(const Terrain *terrain, const Modifiers *modifiers);
/* A blow, a shot or a pushed body comes at the tile, going this way. */
void terrain_strike(Game *game, Point at, Direction way, int by, Events *out);
void terrain_bump(Game *game, Point at, Direction way, int by, Events *out);
void terrain_smash(Game *game, Point at, int by, Events *out);
void terrain_blast(Game *game, Point centre, int damage, int by, Events *out);
void terrain_lay(Game *game, Point at, int kind, int by, Events *out);
/* Whether the body has the status that fire gives. */
bool terrain_has_lit(const Game *game, const Unit *body);
/* Fire spreads and dies. */
void terrain_pass_turn(Game *game, Events *out);
/* As a fight ends: what does not last is gone at once. */
void terrain_burn_out(Game *game, Events *out);

/* intents.c */
/* Those that aim take their places first. */
void intents_declare(Game *game, Events *out);
/* For one that is born in the heroes' turn. */
void intent_declare_hunt(Game *game, int monster, Events *out);
/* For one whose type has changed in the heroes' turn, if its tell is about whom it goes for. */
void intent_choose_prey_again(Game *game, int monster, Events *out);
/* The tiles that the intent would hit from there, the nearest first, if the unit `absent` stopped no shot. */
int intent_tiles(const Game *game, const Intent *intent, Point from, int absent,
                 Point tiles[MOST_MARKED_TILES]);

/* paths.c */
/* Floods where a monster can go with so many moves, round harmful terrain. */
void paths_flood(const Game *game, int monster, int moves);
bool paths_can_stop(const Game *game, int monster, Point at);
/* To a tile of the last flood. */
void paths_walk(Game *game, int monster, Point to, Events *out);
/* Whether a shot from one tile would reach a body on the other. */
bool paths_has_line(const Game *game, int shooter, Point from, Point to, int range);
/* Within the last flood: the nearest tile for a blow, or the farthest for a shot. */
bool paths_find_place_to_strike(const Game *game, int monster, int hero, int range, Point *place);
void paths_approach(Game *game, int monster, int hero, Events *out);

/* acts.c */
void band_take_turn(Game *game, int monster, Events *out);
/* Bosses enter their next phase between commands, so that forecasts hold. */
void band_change_phases(Game *game, Events *out);
