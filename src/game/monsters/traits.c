/* What traits make monsters do outside a blow. Those that change a blow are in fight.c. */
#include "base/numbers.h"
#include "base/random.h"
#include "game/actions/actions.h"
#include "game/monsters/monster.h"

static bool share_a_room(const Game *game, const Unit *one, const Unit *other)
{
    return one != other && unit_alive(other) && game_room_at(game, one->at) == game_room_at(game, other->at);
}

static void announce(const Game *game, int monster, Trait trait, Events *out)
{
    Event event = event_about(game, EVENT_TRAIT, monster);
    event.what = (int)trait;
    events_add(out, event);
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
    search_flood(game->search, (Maze){game->plan->width, game->plan->height, game->passages}, near, TOP_SPEED,
                 in_spawn_room, &spawn_room);
    for (int i = 1; i < game->search->reached_count; i++) {
        *spawn_tile = game->search->reached[i];
        if (in_spawn_room(&spawn_room, *spawn_tile) && game->unit_at[game_tile(game, *spawn_tile)] == NOBODY)
            return true;
    }
    return false;
}

void monster_spawn(Game *game, int master, int count, Events *out)
{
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
        spawn->is_dazed = game->monsters_act;
        unit_put_down(game, id, spawn_tile);
        Event birth = event_about(game, EVENT_SPAWN, id);
        birth.other = master;
        events_add(out, birth);
    }
}

static void heal_a_friend(Game *game, int healer, Events *out)
{
    const Unit *self = &game->units[healer];
    int patient = NOBODY;
    int worst = 0;
    for (int id = game->hero_count; id < game->unit_count; id++) {
        const Unit *other = &game->units[id];
        if (share_a_room(game, self, other) && other->stats.health - other->health > worst) {
            worst = other->stats.health - other->health;
            patient = id;
        }
    }
    if (patient == NOBODY)
        return;
    announce(game, healer, TRAIT_HEALER, out);
    unit_heal(game, patient, self->traits.of[TRAIT_HEALER], out);
}

void monster_begin_turn(Game *game, int monster, bool sees_heroes, Events *out)
{
    Unit *self = &game->units[monster];
    if (self->traits.of[TRAIT_REGROWS] && !self->is_scorched)
        unit_heal(game, monster, self->traits.of[TRAIT_REGROWS], out);
    self->is_scorched = false;
    if (self->traits.of[TRAIT_HEALER] && sees_heroes)
        heal_a_friend(game, monster, out);
    if (self->traits.of[TRAIT_SUMMONER] && sees_heroes && self->summons++ % 2 == 0)
        monster_spawn(game, monster, 1, out);
}

static int strength_bonus(const Game *game, const Unit *monster)
{
    int mates = 0;
    for (int id = game->hero_count; monster->traits.of[TRAIT_PACK] && id < game->unit_count; id++)
        mates += game->units[id].species == monster->species && share_a_room(game, monster, &game->units[id]);
    return monster->traits.of[TRAIT_PACK] * int_min(mates, LARGEST_PACK) +
           (2 * monster->health <= monster->stats.health ? monster->traits.of[TRAIT_RAGE] : 0);
}

/* A species has one type, so all its members change together. */
static void shift(Game *game, int monster, Events *out)
{
    Unit *self = &game->units[monster];
    SpeciesState *state = &game->species[self->species];
    TypeSet suspects = game->rules->species[self->species].suspects;
    TypeSet others = suspects & ~type_set_of(state->type);
    Random random = random_split(hash_add(game->seed, (uint64_t)game->campaign.trial), "shift",
                                 (uint64_t)monster << 8 | (uint64_t)self->shifts);
    self->shifts++;
    if (!others)
        return;
    state->type = type_set_member(others, random_below(&random, type_set_size(others)));
    state->suspected = type_set_size(state->suspected) == 1 ? others : suspects;
    for (int id = game->hero_count; id < game->unit_count; id++)
        if (game->units[id].species == self->species)
            game->units[id].type = state->type;
    announce(game, monster, TRAIT_SHIFTS, out);
    events_add(out, (Event){EVENT_DEDUCE, .seen = true, .species = self->species, .types = state->suspected});
}

void monsters_transform(Game *game, Events *out)
{
    for (int id = game->hero_count; id < game->unit_count; id++) {
        Unit *monster = &game->units[id];
        if (!unit_alive(monster) || !game_is_lit(game, monster->at))
            continue;
        int bonus = strength_bonus(game, monster);
        if (bonus > monster->bonus && monster->traits.of[TRAIT_RAGE])
            announce(game, id, TRAIT_RAGE, out);
        monster->stats.strength = int_clamp(monster->stats.strength + bonus - monster->bonus, 1, TOP_STAT);
        monster->bonus = bonus;
        int forms = monster->traits.of[TRAIT_SHIFTS] + 1;
        if (monster->shifts < forms - 1 &&
            monster->health * forms <= monster->stats.health * (forms - 1 - monster->shifts))
            shift(game, id, out);
    }
}
