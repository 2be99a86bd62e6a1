/* Whether an effect happens, and to whom or where. */
#include "game/actions/actions.h"
#include "game/actions/fog.h"
#include "game/bands/bands.h"

Point effect_centre(const Game *game, const Cause *cause)
{
    return cause->target == NOBODY ? cause->aim : game->units[cause->target].at;
}

static bool holds(const Game *game, Condition condition, const Cause *cause)
{
    const Unit *self = &game->units[cause->self];
    const Unit *target = cause->target == NOBODY ? NULL : &game->units[cause->target];
    switch (condition) {
    case WHEN_UNSURE: return target && target->is_awake && (game->chain.unsure >> target->slot & 1U);
    case WHEN_BURNING: return target && terrain_has_lit(game, target);
    case WHEN_CHILLED: return target && game_modifiers(game, cause->target).of[MODIFIER_CHILL];
    case WHEN_WET: return target && terrain_does(game_terrain(game, target->at), TERRAIN_DOUSES);
    case WHEN_SELF_WET: {
        const Terrain *ground = game_terrain(game, self->at);
        return terrain_does(ground, TERRAIN_DOUSES) ||
               (ground->burns_into &&
                terrain_does(rules_terrain(game->rules, ground->burns_into - 1), TERRAIN_DOUSES));
    }
    case WHEN_SELF_WOUNDED: return 2 * self->health <= self->stats.health;
    case WHEN_FIRST_TURN: return game->fight.turn == 1;
    case WHEN_ADVANTAGE:
    case WHEN_EQUAL:
    case WHEN_DISADVANTAGE:
    case CONDITION_COUNT: break;
    }
    return cause->shown >> condition & 1U;
}

bool effect_conditions_hold(const Game *game, const Effect *effect, const Cause *cause)
{
    for (unsigned left = effect->when; left; left &= left - 1)
        if (!holds(game, (Condition)__builtin_ctz(left), cause))
            return false;
    return true;
}

static bool is_in_room_with(const Game *game, int self, int other)
{
    return other != self && unit_alive(&game->units[other]) &&
           game_room_at(game, game->units[self].at) == game_room_at(game, game->units[other].at);
}

static int most_wounded_ally(const Game *game, int self)
{
    int ally = NOBODY;
    int worst = 0;
    for (int id = 0; id < game->unit_count; id++) {
        int wounds = game->units[id].stats.health - game->units[id].health;
        if (wounds > worst && game_is_hero(game, id) == game_is_hero(game, self) &&
            is_in_room_with(game, self, id)) {
            worst = wounds;
            ally = id;
        }
    }
    return ally;
}

static bool is_behind(Point from, Point centre, Point at)
{
    Point ahead = point_step((Point){0, 0}, point_direction(from, centre));
    int distance = point_distance(centre, at);
    return distance > 0 && at.x == centre.x + distance * ahead.x && at.y == centre.y + distance * ahead.y;
}

static bool is_affected(const Game *game, EffectTargets to, const Cause *cause, int id)
{
    int self = cause->self;
    bool is_enemy = game_is_hero(game, id) != game_is_hero(game, self);
    bool is_fought = is_enemy && game_in_fight(game) && band_is_fighting(game, id);
    Point at = game->units[id].at;
    Point centre = effect_centre(game, cause);
    bool is_near = abs(at.x - centre.x) <= 1 && abs(at.y - centre.y) <= 1;
    switch (to) {
    case TO_PARTY: return game_is_hero(game, self) ? !is_enemy : id == self;
    case TO_OTHER_ENEMIES_BESIDE:
        return id != cause->target && is_enemy && point_distance(game->units[self].at, at) == 1 &&
               (game->has_bands ? is_fought : is_in_room_with(game, self, id));
    case TO_ENEMIES: return is_fought;
    case TO_AROUND: return is_fought && is_near && !point_equal(at, centre);
    case TO_AREA: return is_fought && is_near;
    case TO_BEHIND: return is_fought && is_behind(game->units[self].at, centre, at);
    case TO_SAME_TERRAIN:
        return is_fought && id != cause->target && game_terrain(game, at) == game_terrain(game, centre);
    case TO_ALLIES_BESIDE:
        return !is_enemy && unit_alive(&game->units[id]) && point_distance(at, centre) == 1;
    case TO_ENEMY_TARGET: return is_enemy && id == cause->target;
    case TO_SELF:
    case TO_TARGET:
    case TO_MOST_WOUNDED_ALLY: break;
    }
    return false;
}

/* So that a row which is pushed does not run into itself. */
static void sort_farthest_first(const Game *game, Point centre, int *units, int count)
{
    for (int i = 1; i < count; i++) {
        int unit = units[i];
        int distance = point_distance(centre, game->units[unit].at);
        int place = i;
        for (; place > 0 && point_distance(centre, game->units[units[place - 1]].at) < distance; place--)
            units[place] = units[place - 1];
        units[place] = unit;
    }
}

int effect_find_units(const Game *game, const Effect *effect, const Cause *cause, int units[MOST_AFFECTED])
{
    if (effect->to == TO_SELF || effect->to == TO_TARGET || effect->to == TO_MOST_WOUNDED_ALLY) {
        units[0] = effect->to == TO_SELF     ? cause->self
                   : effect->to == TO_TARGET ? cause->target
                                             : most_wounded_ally(game, cause->self);
        return units[0] != NOBODY;
    }
    int count = 0;
    for (int id = 0; id < game->unit_count && count < MOST_AFFECTED; id++)
        if (is_affected(game, effect->to, cause, id))
            units[count++] = id;
    if (effect->to == TO_BEHIND)
        sort_farthest_first(game, effect_centre(game, cause), units, count);
    return count;
}

int effect_find_tiles(const Game *game, const Effect *effect, const Cause *cause, Point tiles[MOST_AFFECTED])
{
    Point centre = effect_centre(game, cause);
    int count = 0;
    if (effect->to == TO_TARGET || effect->to == TO_AREA)
        tiles[count++] = centre;
    for (Direction way = NORTH; (effect->to == TO_AROUND || effect->to == TO_AREA) && way < DIRECTION_COUNT;
         way++)
        if (fog_is_open(game, centre, way))
            tiles[count++] = point_step(centre, way);
    Direction way = point_direction(game->units[cause->self].at, centre);
    for (Point at = centre; effect->to == TO_BEHIND &&
                            count < int_min(effect_amount(effect, cause->amount), MOST_AFFECTED) &&
                            fog_is_open(game, at, way);)
        tiles[count++] = at = point_step(at, way);
    if (effect->to == TO_TARGET || (effect->to >= TO_AROUND && effect->to <= TO_BEHIND))
        return count;
    int units[MOST_AFFECTED];
    count = effect_find_units(game, effect, cause, units);
    for (int i = 0; i < count; i++)
        tiles[i] = game->units[units[i]].at;
    return count;
}
