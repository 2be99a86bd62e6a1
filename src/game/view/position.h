/* A fight against a warband that a bot can play forward in its head. It is made from a View and from the
 * bot's own guesses, so it holds nothing hidden. Units have their places in the view as ids. A position is of
 * use until that view is next updated. */
#pragma once

#include "game/practice.h"
#include "game/view/view.h"

typedef struct Position Position;

/* It stays up to date for as long as the position is not set or copied into. */
typedef struct {
    const Rules *rules;
    const Unit *units;
    int hero_count, unit_count;
    const Fight *fight;
} Cast;

Position *position_new(void);
/* Accepts NULL. */
void position_free(Position *position);
/* `rules` are the view's as the bot understands them, and are borrowed. Fails if the view shows no fight. */
bool position_set(Position *position, const View *view, const Rules *rules);
/* The copy keeps no clues and declares no intents. */
void position_copy(Position *target, const Position *source);
/* A practice fight instead. Its true types are in it, and its monsters go on
 * declaring intents. */
void position_begin_practice(Position *position, const PracticeFight *fight, bool reads_tells);
/* The health that the heroes have lost on this floor. */
int position_wounds(const Position *position);
/* Takes a monster to be of this type, and to be known as one of `believed`: its `reasoned` from then on. */
void position_assume(Position *position, int monster, CombatType type, TypeSet believed);
void position_assume_intent(Position *position, int monster, Intent intent);
/* Returns false if the rules refuse. After the monsters' turn they have no new intents. */
bool position_play(Position *position, Command command);

Cast position_cast(const Position *position);
Maze position_chart(const Position *position);
bool position_is_lost(const Position *position);
/* These four take any point of the arena. */
const Terrain *position_terrain(const Position *position, Point at);
int position_unit_at(const Position *position, Point at);
Stances position_stances(const Position *position, int hero, Point at);
/* Whether no wall or seal stands on this edge. */
bool position_is_open(const Position *position, Point at, Direction way);
/* The tiles that a monster's intent would hit if the unit `absent` were out of the way. */
int position_marks(const Position *position, int monster, int absent, Point tiles[MOST_MARKED_TILES]);
/* An ability, or a thing that the party carries. */
bool position_may_use(const Position *position, Command command);
const Build *position_build(const Position *position);
const Ability *position_ability(const Position *position, int hero);
