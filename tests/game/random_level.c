#include "game/random_level.h"

#include "base/memory.h"
#include "base/random.h"
#include "base/text.h"
#include "level/validate.h"

enum { WIDTH = 14, HEIGHT = 9, TILES = WIDTH * HEIGHT, ROOMS = 7, GROWTH = 1500, PICKUPS = 12 };

/* A tile and a neighbour of it. */
static void draw_pair(Random *random, int pair[2])
{
    Point next = {-1, -1};
    while (!point_inside(next, WIDTH, HEIGHT)) {
        pair[0] = random_below(random, TILES);
        next = point_step(point_at_index(pair[0], WIDTH), (Direction)random_below(random, DIRECTION_COUNT));
    }
    pair[1] = point_index(next, WIDTH);
}

static void grow_rooms(Level *level, Random *random)
{
    for (int room = 1; room <= ROOMS; room++)
        level->rooms[random_below(random, TILES)] = room;
    for (int i = 0; i < GROWTH; i++) {
        int pair[2];
        draw_pair(random, pair);
        if (!level->rooms[pair[1]])
            level->rooms[pair[1]] = level->rooms[pair[0]];
    }
}

static void link_rooms(Level *level, Random *random)
{
    static const int weights[] = {8, 4, 2, 2, 1, 2}; /* each DoorKind, then an open border */
    for (int i = 0; i < 70; i++) {
        int pair[2];
        draw_pair(random, pair);
        int rooms[] = {level->rooms[pair[0]], level->rooms[pair[1]]};
        if (!rooms[0] || !rooms[1] || rooms[0] == rooms[1] || level->doors[pair[0]] || level->doors[pair[1]])
            continue;
        int kind = random_weighted(random, weights, COUNT_OF(weights));
        if (kind > DOOR_CRACKED) {
            level_add_open_border(level, rooms[0], rooms[1]);
            continue;
        }
        Door *door = level_add_door_kind(level, level->door_kind_count + 1, (DoorKind)kind);
        if (door_needs_key(door->kind))
            text_print(door->key, sizeof door->key, "%s", kind == DOOR_LOCKED ? "red" : "bomb");
        level->doors[pair[0]] = level->doors[pair[1]] = door->id;
    }
}

static void scatter(Level *level, Random *random, EntityKind kind, const char *key)
{
    bool avoids_start = entity_is_hostile(kind) || kind == ENTITY_ORB;
    for (int attempt = 0; attempt < 50; attempt++) {
        int tile = random_below(random, TILES);
        if (!level->rooms[tile] || level->content[tile] ||
            (avoids_start && level->rooms[tile] == level->start_room))
            continue;
        Entity *entity = level_add_entity(level, level->entity_count + 1, kind);
        entity->difficulty = entity_is_hostile(kind) ? random_between(random, 1, 3) : 0;
        text_print(entity->key, sizeof entity->key, "%s", key);
        entity->duty = kind == ENTITY_MONSTER ? (Duty)(entity->id % 3) : DUTY_ROAMER;
        level->content[tile] = entity->id;
        if (kind == ENTITY_ORB)
            level->goal_room = level->rooms[tile];
        return;
    }
}

Level *random_level(uint64_t seed, int monsters)
{
    static const EntityKind pickups[] = {ENTITY_ITEM, ENTITY_ITEM, ENTITY_TRAP, ENTITY_TREASURE, ENTITY_SHOP};
    Random random = random_split(seed, "level", 0);
    for (;;) {
        Level *level = level_new(WIDTH, HEIGHT);
        level->party_size = LEVEL_SMALLEST_PARTY + (int)(seed % 6);
        level->start_room = 1;
        grow_rooms(level, &random);
        link_rooms(level, &random);
        scatter(level, &random, ENTITY_ORB, "");
        scatter(level, &random, ENTITY_KEY, "red");
        scatter(level, &random, ENTITY_KEY, "bomb");
        for (int i = 0; i < monsters; i++)
            scatter(level, &random, i == 0 ? ENTITY_BOSS : ENTITY_MONSTER, "");
        for (int i = 0; i < PICKUPS; i++)
            scatter(level, &random, pickups[i % COUNT_OF(pickups)], "");
        if (level_validate(level, NULL))
            return level;
        level_free(level);
    }
}
