/* What units do, once it has been found legal. Inside the game library only. */
#pragma once

#include "game/game.h"
#include "game/route.h"

/* movement.c */
/* Walks the route, and fights if it ends on an enemy. */
void unit_follow(Game *game, int unit, const Route *route, Events *out);
/* Puts a unit on a free tile, or takes it off the one that it holds. */
void unit_put_down(Game *game, int unit, Point at);
void unit_lift(Game *game, int unit);
/* One step of a walk, with all that it sets off. */
void unit_step(Game *game, int unit, Point to, bool is_first, bool buys, Events *out);
/* Puts a unit that has been lifted on a tile, without walking. */
void unit_place(Game *game, int unit, Point to, Events *out);
/* Updates the fog; the party takes heart from each new room. */
void party_look(Game *game, Events *out);

/* blows.c */
void unit_fight(Game *game, int attacker, int defender, Events *out);
Fighter unit_fighter(const Game *game, int unit);
/* One blow, of kind EVENT_STRIKE or EVENT_COUNTER. Returns whether it did harm. */
bool unit_strike(Game *game, EventKind kind, int striker, int target, Events *out);
/* Ends the statuses that have blocked a blow. */
void unit_use_up_block(Game *game, int unit, Events *out);
/* `by` is a unit, or NOBODY for a trap or the like. */
void unit_hurt(Game *game, int unit, int damage, int by, Events *out);
/* The same, but a unit that holds on is left with 1 health. */
void unit_wear_down(Game *game, int unit, int damage, int by, Events *out);
void unit_heal(Game *game, int unit, int amount, Events *out);
void party_deduce(Game *game, int species, TypeSet possible, Events *out);

/* effects.c */
/* Why effects happen, and to whom they refer. */
typedef struct {
    int self, target; /* the target may be NOBODY */
    Point aim;
    int amount;         /* of effects that name none */
    int trait;          /* to announce once an effect takes hold, counted from 1; or 0 */
    int relic, upgrade; /* likewise */
    unsigned shown;     /* bit c for each Condition c that a blow has shown */
    Trigger on;         /* of a reaction */
} Cause;

void effects_apply(Game *game, Effects effects, Cause cause, Events *out);
/* Only what leaves no event in a log, for acting that log out. */
void effects_apply_unlogged(Game *game, Effects effects, Cause cause, Events *out);

/* effect_targets.c */
enum { MOST_AFFECTED = 64 };
/* The target's tile, or else the one aimed at. */
Point effect_centre(const Game *game, const Cause *cause);
bool effect_conditions_hold(const Game *game, const Effect *effect, const Cause *cause);
/* Who is affected, as things stand before the first of them is. Returns how many. */
int effect_find_units(const Game *game, const Effect *effect, const Cause *cause, int units[MOST_AFFECTED]);
/* Where terrain is laid. */
int effect_find_tiles(const Game *game, const Effect *effect, const Cause *cause, Point tiles[MOST_AFFECTED]);

/* triggers.c */
/* Runs the reactions of the unit's traits, then those of its statuses, its upgrades and the party's relics.
 */
void unit_trigger_by(Game *game, Trigger trigger, Cause cause, Events *out);
void unit_trigger(Game *game, int unit, Trigger trigger, int target, Events *out);
/* Says what has taken effect, once. */
void cause_announce(Game *game, Cause *cause, Events *out);
void unit_announce_trait(const Game *game, int unit, int trait, Events *out);
void unit_set_status(Game *game, int unit, int status, int amount, Events *out);
void unit_end_statuses(Game *game, int unit, StatusEnd end, Events *out);
/* What happens as a unit begins a turn that it does not lose. */
void unit_begin_acting(Game *game, int unit, bool sees_enemies, Events *out);

/* abilities.c. The hero is alive. */
bool hero_use_ability(Game *game, int hero, Point to, Events *out, Error *error);

/* turn.c. Its moves and attack come back, and statuses end. */
void hero_begin_turn(Game *game, int hero, Events *out);

/* pickups.c */
/* Uses whatever lies under the unit, if it may. */
void unit_pick_up(Game *game, int unit, Events *out);
Cause item_cause(const Game *game, int unit);
/* Frees the keys and orb of a room whose last boss has died. */
void room_unseal(Game *game, int room, Events *out);

/* An event about a unit, where it stands, seen if the party sees it. */
static inline Event event_about(const Game *game, EventKind kind, int unit)
{
    const Unit *subject = &game->units[unit];
    return (Event){kind, .seen = game_is_hero(game, unit) || game_is_lit(game, subject->at), .unit = unit,
                   .species = subject->species, .at = subject->at};
}
