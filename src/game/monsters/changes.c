/* Monsters that are born in play, and those that change between commands. */
#include "base/numbers.h"
#include "game/actions/actions.h"
#include "game/bands/bands.h"
#include "game/monsters/monster.h"

static bool share_a_room(const Game *game, const Unit *one, const Unit *other)
{
    return one != other && unit_alive(other) && game_room_at(game, one->at) == game_room_at(game, other->at);
}

typedef struct {
    const Game *game;
    int room;
} SpawnRoom;

static bool in_spawn_room(const void *context, Point tile)
{
    const SpawnRoom *spawn_room = context;
    return game_room_at(spawn_room->game, tile) == spawn_room->room;
}

/* The free tile of the same room that is nearest to this one, but not this one, which a killer will take. */
static bool find_spawn_tile(const Game *game, Point near, Point *spawn_tile)
{
    SpawnRoom spawn_room = {game, game_room_at(game, near)};
    search_flood(game->search, game_passages(game), near, TOP_SPEED, in_spawn_room, &spawn_room);
    for (int i = 1; i < game->search->reached_count; i++) {
        *spawn_tile = game->search->reached[i];
        if (in_spawn_room(&spawn_room, *spawn_tile) &&
            game->unit_at[game_tile(game, *spawn_tile)] == NOBODY &&
            game_terrain(game, *spawn_tile)->walk == WALK_FREE)
            return true;
    }
    return false;
}

void monster_spawn(Game *game, int master, int count, Events *out)
{
    if (terrain_does(game_terrain(game, game->units[master].at), TERRAIN_SWALLOWS))
        return;
    for (int id = game->hero_count; id < game->unit_count && count > 0; id++) {
        Unit *spawn = &game->units[id];
        Point spawn_tile;
        if (spawn->master != master || !find_spawn_tile(game, game->units[master].at, &spawn_tile))
            continue;
        count--;
        spawn->master = 0;
        spawn->health = spawn->stats.health;
        spawn->post = spawn_tile;
        /* Born in the monsters' turn, it must not strike before the player has seen it. */
        spawn->statuses.of[STATUS_DAZED] = game->monsters_act && !game->has_bands;
        unit_put_down(game, id, spawn_tile);
        Event birth = event_about(game, EVENT_SPAWN, id);
        birth.other = master;
        events_add(out, birth);
        if (game->has_bands)
            fight_note_birth(game, id, master, out);
    }
}

static int strength_bonus(const Game *game, const Unit *monster, const Modifiers *modifiers)
{
    int kin = 0;
    for (int id = game->hero_count; modifiers->of[MODIFIER_PACK_STRENGTH] && id < game->unit_count; id++)
        kin += game->units[id].species == monster->species && share_a_room(game, monster, &game->units[id]);
    return modifiers->of[MODIFIER_PACK_STRENGTH] * int_min(kin, LARGEST_PACK) +
           (2 * monster->health <= monster->stats.health ? modifiers->of[MODIFIER_WOUNDED_STRENGTH] : 0);
}

static void announce_strength(const Game *game, int monster, Events *out)
{
    for (int i = 0; i < game->rules->trait_count; i++) {
        const Trait *trait = &game->rules->traits[i];
        if (game->units[monster].traits.of[i] && trait->news[0] &&
            passive_modifies(&trait->passive, MODIFIER_WOUNDED_STRENGTH))
            unit_announce_trait(game, monster, i, out);
    }
}

void monsters_transform(Game *game, Events *out)
{
    for (int id = game->hero_count; id < game->unit_count; id++) {
        Unit *monster = &game->units[id];
        if (!unit_alive(monster) || !game_is_lit(game, monster->at))
            continue;
        Modifiers modifiers = game_modifiers(game, id);
        int bonus = strength_bonus(game, monster, &modifiers);
        if (bonus > monster->bonus)
            announce_strength(game, id, out);
        monster->stats.strength = int_clamp(monster->stats.strength + bonus - monster->bonus, 1, TOP_STAT);
        monster->bonus = bonus;
        if (monster->health < monster->stats.health)
            unit_trigger(game, id, ON_WEAKENED, NOBODY, out);
    }
}
