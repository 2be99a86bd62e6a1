#include "director/stances.h"

#include "game/actions/fog.h"

static bool is_beside_wall_or_monster(const Game *game, Point at, bool wants_monster)
{
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
        bool is_wall =
            !fog_is_open(game, at, way) || game_terrain(game, point_step(at, way))->walk == WALK_BLOCKED;
        if (wants_monster
                ? !is_wall && game->unit_at[game_tile(game, point_step(at, way))] >= game->hero_count
                : is_wall)
            return true;
    }
    return false;
}

bool hero_has_stance(const Game *game, int hero, Stance stance)
{
    const Unit *self = &game->units[hero];
    int standing = 0;
    int idle = 0;
    int around = 0;
    int near = 0;
    for (const Unit *other = game->units; other < game->units + game->hero_count; other++) {
        if (!unit_alive(other))
            continue;
        standing++;
        idle += !other->has_attacked;
        around += other != self && abs(other->at.x - self->at.x) <= 1 && abs(other->at.y - self->at.y) <= 1;
        near += other != self && point_distance(other->at, self->at) <= 2;
    }
    if (stance == STANCE_WALLED || stance == STANCE_ENGAGED)
        return is_beside_wall_or_monster(game, self->at, stance == STANCE_ENGAGED);
    return stance == STANCE_PACKED  ? around >= 3
           : stance == STANCE_ALONE ? near == 0
                                    : !self->has_attacked && 2 * idle > standing;
}
