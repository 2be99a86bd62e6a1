#include "game/setup.h"

#include "base/numbers.h"
#include "base/random.h"
#include "game/bands/bands.h"
#include "game/breeding.h"
#include "game/builds/builds.h"

#include <limits.h>
#include <math.h>

static const Entity *entity_on(const Game *game, int tile)
{
    return game->level->content[tile] ? level_entity(game->level, game->level->content[tile]) : NULL;
}

static void draw_types(Game *game)
{
    game->species_count = game->rules->species_count;
    for (int i = 0; i < game->species_count; i++) {
        int weights[TYPE_COUNT];
        breed_type_weights(&game->rules->species[i], &game->campaign.strains[i], weights);
        Random random = random_split(game->seed + (uint64_t)game->campaign.trial, "type", (uint64_t)i);
        game->species[i] = (SpeciesState){(CombatType)random_weighted(&random, weights, TYPE_COUNT),
                                          .suspected = game->rules->species[i].suspects};
    }
}

static bool find_named_species(const Rules *rules, const Entity *entity, int *species, Error *error)
{
    bool boss = entity->kind == ENTITY_BOSS;
    if (!rules_find_species(rules, entity->species, species, error))
        return false;
    return rules->species[*species].boss == boss ||
           error_set(error, "\"%s\" is %s boss; change the kind or the species", entity->species,
                     boss ? "not a" : "a");
}

bool setup_knows(const Rules *rules, const Entity *entity, Error *error)
{
    int index = 0;
    if (entity_is_hostile(entity->kind))
        return (!entity->species[0] || find_named_species(rules, entity, &index, error)) &&
               (!rules_have_bands(rules, MODE_CAMPAIGN) ||
                band_member_read(rules, entity, &(BandMember){.species = 0}, error));
    return (entity->kind != ENTITY_ITEM && entity->kind != ENTITY_SHOP) || !entity->item[0] ||
           rules_find_item(rules, entity->item, &index, error);
}

/* One of the species whose tier is nearest to the difficulty. All tiles of an entity get the same. */
static bool pick_species(const Game *game, const Entity *entity, int *species, Error *error)
{
    const Rules *rules = game->rules;
    bool boss = entity->kind == ENTITY_BOSS;
    int tier = int_max(entity->difficulty, 1); /* tier 0 is for spawn */
    if (entity->species[0])
        return find_named_species(rules, entity, species, error);
    int nearest = INT_MAX;
    int fits[MOST_SPECIES] = {0};
    for (int i = 0; i < rules->species_count; i++) {
        bool may_be = rules->species[i].boss == boss && species_is_common(rules, game->campaign.mode, i);
        fits[i] = may_be ? abs(species_form(rules, game->campaign.mode, i).tier - tier) : INT_MAX;
        nearest = int_min(nearest, fits[i]);
    }
    for (int i = 0; i < rules->species_count; i++)
        fits[i] = fits[i] == nearest;
    Random random = random_split(game->seed, "species", (uint64_t)entity->id);
    *species = random_weighted(&random, fits, rules->species_count);
    return true;
}

void setup_count(Game *game)
{
    game->unit_count = game->hero_count = game->level->party_size;
    for (int tile = 0; tile < level_tile_count(game->level); tile++) {
        const Entity *entity = entity_on(game, tile);
        int species = 0;
        if (entity && !entity_is_hostile(entity->kind))
            game->pickup_count++;
        else if (entity && pick_species(game, entity, &species, NULL))
            game->unit_count += 1 + species_form(game->rules, game->campaign.mode, species).spawn_count;
    }
}

static int scaled(int value, int percent)
{
    return int_clamp((int)(((int64_t)value * percent + 50) / 100), 1, TOP_STAT);
}

static Unit new_monster(const Game *game, int species, Point at, int menace)
{
    Breed breed = breed_of(game->rules, game->campaign.mode, species, &game->campaign.strains[species]);
    /* Menace scales health times strength. Strength takes about half of it, and health what rounding leaves.
     */
    Stats stats = breed.stats;
    stats.strength = scaled(breed.stats.strength, (int)sqrt(100.0 * menace));
    stats.health = scaled(breed.stats.health * breed.stats.strength, menace) / stats.strength;
    const Challenge *challenge = rules_challenge(game->rules, game->campaign.mode, game->campaign.difficulty);
    stats.health = scaled(stats.health, challenge->monster_health);
    stats.strength = scaled(stats.strength, challenge->monster_strength);
    Unit monster = {.type = game->species[species].type,
                    .stats = stats,
                    .health = stats.health,
                    .at = at,
                    .traits = breed.traits,
                    .species = species,
                    .post = at,
                    .suspect_count = game->hero_count};
    for (int hero = 0; hero < game->hero_count; hero++)
        monster.suspects[hero] = ANY_TYPE;
    return monster;
}

Unit setup_monster(const Game *game, const BandMember *member, int menace)
{
    const EvolutionRules *rules = &game->rules->evolution;
    Unit monster = new_monster(game, member->species, member->at, menace);
    if (member->is_giant) {
        monster.stats.health = scaled(monster.stats.health, rules->giant_health);
        monster.stats.strength = scaled(monster.stats.strength, rules->giant_strength);
    }
    if (member->mutation) {
        const Mutation *mutation = &rules->mutations[member->mutation - 1];
        uint8_t *amount = &monster.traits.of[mutation->trait - 1];
        *amount = (uint8_t)int_min(*amount + scaled(monster.stats.strength, mutation->share),
                                   mutation_trait(game->rules, member->mutation)->most);
        monster.stats.health = scaled(monster.stats.health, 100 - mutation->price);
    }
    monster.health = monster.stats.health;
    monster.mutation = member->mutation;
    monster.is_giant = member->is_giant;
    monster.leans = member->leans;
    monster.name = member->name;
    return monster;
}

static bool spawn_monster(const Game *game, const Entity *entity, Point at, Unit *monster, Error *error)
{
    BandMember member = {.at = at};
    if (!pick_species(game, entity, &member.species, error) ||
        (game->has_bands && !band_member_read(game->rules, entity, &member, error)))
        return false;
    *monster = setup_monster(game, &member, game->level->menace);
    monster->duty = entity->duty;
    return true;
}

void setup_hold_spawn_ready(Game *game, int monsters_end, int menace)
{
    Unit *next = &game->units[monsters_end];
    for (int master = game->hero_count; master < monsters_end; master++) {
        SpeciesForm parent = species_form(game->rules, game->campaign.mode, game->units[master].species);
        int species = 0;
        for (int i = 0;
             i < parent.spawn_count && rules_find_species(game->rules, parent.spawn, &species, NULL);
             i++, next++) {
            *next = new_monster(game, species, game->units[master].at, menace);
            next->health = 0;
            next->master = master;
        }
    }
}

static bool lay_pickup(const Game *game, const Entity *entity, Point at, Pickup *pickup, Error *error)
{
    *pickup = (Pickup){.kind = entity->kind, .at = at, .present = true};
    if (entity->kind == ENTITY_KEY)
        pickup->what = floor_plan_key(game->plan, entity->key);
    if (entity->kind != ENTITY_ITEM && entity->kind != ENTITY_SHOP)
        return true;
    if (entity->item[0])
        return rules_find_item(game->rules, entity->item, &pickup->what, error);
    int frequencies[MOST_ITEMS] = {0};
    for (int i = 0; i < game->rules->item_count; i++)
        frequencies[i] = game->rules->items[i].frequency;
    Random random =
        random_split(game->seed + (uint64_t)game->campaign.trial, "item", (uint64_t)game_tile(game, at));
    pickup->what = game->has_builds ? cards_draw_thing(game->rules, &random, 0)
                                    : random_weighted(&random, frequencies, game->rules->item_count);
    return true;
}

Point setup_arrival_point(const Game *game)
{
    const Room *room = &game->plan->rooms[game->plan->start_room];
    int64_t x = 0;
    int64_t y = 0;
    for (int i = 0; i < room->tile_count; i++) {
        x += room->tiles[i].x;
        y += room->tiles[i].y;
    }
    Point middle = {(int)(x / int_max(room->tile_count, 1)), (int)(y / int_max(room->tile_count, 1))};
    Point nearest = room->tiles[0];
    for (int i = 1; i < room->tile_count; i++)
        if (point_distance(room->tiles[i], middle) < point_distance(nearest, middle))
            nearest = room->tiles[i];
    return nearest;
}

static bool is_vacant(const Game *game, int heroes_placed, Point at)
{
    for (int hero = 0; hero < heroes_placed; hero++)
        if (point_equal(game->units[hero].at, at))
            return false;
    return !game->level->content[game_tile(game, at)] &&
           rules_terrain(game->rules, game->terrain[game_tile(game, at)].kind)->walk == WALK_FREE;
}

static void place_party(Game *game)
{
    const Room *room = &game->plan->rooms[game->plan->start_room];
    Point middle = setup_arrival_point(game);
    for (int place = 0; place < game->hero_count; place++) {
        Unit *hero = &game->units[place];
        *hero = place < game->campaign.party_count ? game->campaign.party[place]
                                                   : campaign_recruit(&game->campaign, game->rules, place);
        hero->moves = hero->stats.speed;
        hero->has_attacked = false;
        int nearest = INT_MAX;
        for (int i = 0; i < room->tile_count; i++) {
            if (point_distance(room->tiles[i], middle) < nearest && is_vacant(game, place, room->tiles[i])) {
                nearest = point_distance(room->tiles[i], middle);
                hero->at = room->tiles[i];
            }
        }
    }
}

static bool lay_terrain(Game *game, Error *error)
{
    const Level *level = game->level;
    for (int i = 0; game->rules->terrain_count && i < level->terrain_kind_count; i++) {
        const TerrainEntry *entry = &level->terrain_kinds[i];
        int kind = BARE_FLOOR;
        if (!rules_find_terrain(game->rules, entry->kind, &kind, error))
            return error_locate(error, "terrain_kinds: id %d", entry->id);
        TerrainWalk walk = rules_terrain(game->rules, kind)->walk;
        if (walk > entry->walk)
            return error_set(error,
                             "terrain_kinds: id %d: the walk of \"%s\" is \"%s\" in these rules, not \"%s\"",
                             entry->id, entry->kind, WALK_NAMES[walk], WALK_NAMES[entry->walk]);
        for (int tile = 0; tile < level_tile_count(level); tile++)
            if (level->terrain[tile] == entry->id)
                game->terrain[tile].kind = (uint8_t)kind;
    }
    return true;
}

void setup_add_hardship(Game *game)
{
    const Hardship *hardship = &game->rules->warbands.hardship;
    for (int id = game->hero_count; id < game->unit_count; id++) {
        Unit *monster = &game->units[id];
        if (!monster->is_leader)
            continue;
        traits_add(game->rules, &monster->traits,
                   game_is_boss(game, id) ? &hardship->boss_traits : &hardship->leader_traits);
        monster->has_no_tell |= hardship->hides_leaders;
    }
}

bool setup_floor(Game *game, Error *error)
{
    if (!lay_terrain(game, error))
        return false;
    draw_types(game);
    place_party(game);
    campaign_tally(&game->campaign)->turns = game->turn;
    Unit *monster = &game->units[game->hero_count];
    Pickup *pickup = game->pickups;
    for (int tile = 0; tile < level_tile_count(game->level); tile++) {
        const Entity *entity = entity_on(game, tile);
        if (!entity)
            continue;
        Point at = point_at_index(tile, game->plan->width);
        bool placed = entity_is_hostile(entity->kind) ? spawn_monster(game, entity, at, monster++, error)
                                                      : lay_pickup(game, entity, at, pickup++, error);
        if (!placed)
            return error_locate(error, "entities: id %d", entity->id);
    }
    setup_hold_spawn_ready(game, (int)(monster - game->units), game->level->menace);
    if (game->has_bands) {
        tells_draw_types(game);
        setup_add_hardship(game);
    }
    return true;
}
