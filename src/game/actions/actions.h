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
/* Updates the fog; the party takes heart from each new room. */
void party_look(Game *game, Events *out);

/* fight.c */
void unit_fight(Game *game, int attacker, int defender, Events *out);
/* `by` is a unit, or NOBODY for a trap. */
void unit_hurt(Game *game, int unit, int damage, int by, Events *out);
void unit_heal(Game *game, int unit, int amount, Events *out);
void party_deduce(Game *game, int species, TypeSet possible, Events *out);

/* abilities.c. The hero is alive. */
bool hero_use_ability(Game *game, int hero, Point to, Events *out, Error *error);

/* pickups.c */
/* Uses whatever lies under the unit, if it may. */
void unit_pick_up(Game *game, int unit, Events *out);
/* Frees the keys and orb of a room whose last boss has died. */
void room_unseal(Game *game, int room, Events *out);

/* An event about a unit, where it stands, seen if the party sees it. */
static inline Event event_about(const Game *game, EventKind kind, int unit)
{
    const Unit *subject = &game->units[unit];
    return (Event){kind, .seen = game_is_hero(game, unit) || game_is_lit(game, subject->at), .unit = unit,
                   .species = subject->species, .at = subject->at};
}
