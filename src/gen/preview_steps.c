#include "gen/preview_steps.h"

#include "base/numbers.h"
#include "gen/preview.h"

static const char *const ENTITY_CAPTIONS[] = {
    [ENTITY_MONSTER] = "Placing monsters", [ENTITY_BOSS] = "Placing a boss",  [ENTITY_KEY] = "Hiding a key",
    [ENTITY_ORB] = "Placing the orb",      [ENTITY_ITEM] = "Leaving an item", [ENTITY_TRAP] = "Laying a trap",
    [ENTITY_TREASURE] = "Hiding treasure", [ENTITY_SHOP] = "Stocking a shop",
};

static int highest_id(const Level *level, const int32_t *matrix)
{
    int highest = 0;
    for (int tile = 0; tile < level_tile_count(level); tile++)
        highest = int_max(highest, matrix[tile]);
    return highest;
}

static void clear_above(const Level *level, int32_t *matrix, int last)
{
    for (int tile = 0; tile < level_tile_count(level); tile++)
        if (matrix[tile] > last)
            matrix[tile] = 0;
}

/* The rooms after `last` all become `rest`. */
static Level *sketch_rooms(const Level *level, int last, int rest)
{
    Level *sketch = level_new(level->width, level->height);
    for (int tile = 0; tile < level_tile_count(level); tile++)
        sketch->rooms[tile] = level->rooms[tile] > last ? rest : level->rooms[tile];
    for (int i = 0; i < level->open_border_count; i++) {
        const int *rooms = level->open_borders[i].rooms;
        if (int_max(rooms[0], rooms[1]) <= last)
            level_add_open_border(sketch, rooms[0], rooms[1]);
    }
    return sketch;
}

static void uncover_rooms(Draft *draft, const char *caption, int standing, bool keeps_floor)
{
    int count = preview_wanted(draft) ? highest_id(draft->level, draft->level->rooms) : 0;
    for (int room = standing + 1; room <= count; room++)
        if (preview_due(draft, room - standing - 1, count - standing))
            preview_sketch(draft, caption, sketch_rooms(draft->level, room, keeps_floor ? count : 0));
}

void preview_rooms(Draft *draft, const char *caption)
{
    uncover_rooms(draft, caption, 0, false);
}

void preview_partition(Draft *draft, int chambers)
{
    uncover_rooms(draft, "Marking out the rooms", chambers, true);
}

/* No content, the doors up to the id `last`, and only so many of the locks. */
static Level *sketch_doors(const Level *level, int last, int locks)
{
    Level *sketch = level_clone(level);
    clear_above(sketch, sketch->content, 0);
    clear_above(sketch, sketch->doors, last);
    for (int i = 0; i < sketch->door_kind_count; i++) {
        Door *door = &sketch->door_kinds[i];
        if (door_needs_key(door->kind) && locks-- <= 0) {
            door->kind = DOOR_PLAIN;
            door->key[0] = '\0';
        }
    }
    return sketch;
}

void preview_structure(Draft *draft)
{
    if (!preview_wanted(draft))
        return;
    const Level *level = draft->level;
    int doors = highest_id(level, level->doors);
    for (int i = 0; i < doors; i++)
        if (preview_due(draft, i, doors))
            preview_sketch(draft, "Hanging a door", sketch_doors(level, i + 1, 0));
    int locks = 0;
    for (int i = 0; i < level->door_kind_count; i++)
        locks += door_needs_key(level->door_kinds[i].kind);
    for (int i = 0; i < locks; i++)
        if (preview_due(draft, i, locks))
            preview_sketch(draft, "Locking a door", sketch_doors(level, doors, i + 1));
    preview_entities(draft, 0);
}

void preview_entities(Draft *draft, int standing)
{
    const Level *level = draft->level;
    for (int i = standing; i < level->entity_count && preview_wanted(draft); i++) {
        if (!preview_due(draft, i - standing, level->entity_count - standing))
            continue;
        Level *sketch = level_clone(level);
        clear_above(sketch, sketch->content, level->entities[i].id);
        preview_sketch(draft, ENTITY_CAPTIONS[level->entities[i].kind], sketch);
    }
}
