#include "gen/gallery/axes.h"

#include "base/numbers.h"

enum { PART = 20, JOURNEY_PERCENT = 80, STEPS_PER_ROOM = 6, ROOMS_PER_LOOP = 6, LAIR_MEAN_ROOMS = 2 };

const GalleryAxis GALLERY_AXES[GALLERY_AXIS_COUNT] = {
    [AXIS_ROOMS] = {"Rooms", "", "How many rooms there are"},
    [AXIS_LOOPS] = {"Loops", "", "Doors and borders beyond those needed to join the rooms"},
    [AXIS_DEAD_ENDS] = {"Dead ends", "", "Rooms with one way in"},
    [AXIS_SOLUTION] = {"Solution length", " steps", "The walk to the orb, by way of the keys"},
    [AXIS_ROOM_SIZE] = {"Room size", " tiles", "The floor of the mean room"},
    [AXIS_OPEN_SHARE] = {"Open share", "%", "Of the map that is floor"},
    [AXIS_LOCKS] = {"Locks", "", "Locked doors and cracked walls"},
    [AXIS_MONSTERS] = {"Monsters", "", "With the bosses"},
    [AXIS_LINEARITY] = {"Linearity", "%", "Of the rooms that the walk to the orb crosses"},
    [AXIS_SYMMETRY] = {"Symmetry", "%", "Of the floor that a mirror, across or down, lays on floor"},
};

static int symmetry_of(const Level *level, int floor_tiles)
{
    int across = 0;
    int down = 0;
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        Point at = point_at_index(tile, level->width);
        if (!level->rooms[tile])
            continue;
        across += level->rooms[point_index((Point){level->width - 1 - at.x, at.y}, level->width)] != 0;
        down += level->rooms[point_index((Point){at.x, level->height - 1 - at.y}, level->width)] != 0;
    }
    return 100 * int_max(across, down) / floor_tiles;
}

int gallery_axis_value(GalleryAxisId axis, const Level *level, const Metrics *metrics)
{
    switch (axis) {
    case AXIS_ROOMS: return metrics->rooms;
    case AXIS_LOOPS: return metrics->loops;
    case AXIS_DEAD_ENDS: return metrics->dead_end_rooms;
    case AXIS_SOLUTION: return metrics->solution_path;
    case AXIS_ROOM_SIZE: return (metrics->floor_tiles + metrics->rooms / 2) / metrics->rooms;
    case AXIS_OPEN_SHARE: return 100 * metrics->floor_tiles / level_tile_count(level);
    case AXIS_LOCKS: return metrics->locks;
    case AXIS_MONSTERS: return metrics->monsters + metrics->bosses;
    case AXIS_LINEARITY: return 100 * metrics->solution_rooms / metrics->rooms;
    case AXIS_SYMMETRY: return symmetry_of(level, metrics->floor_tiles);
    case GALLERY_AXIS_COUNT: break;
    }
    return 0;
}

static int part(int reached, int mark)
{
    return reached >= mark ? PART : (int)((int64_t)PART * reached / mark);
}

static int count_rewarded_dead_ends(const Level *level, const FloorPlan *plan)
{
    int count = 0;
    for (int i = 0; i < plan->room_count; i++) {
        const Room *room = &plan->rooms[i];
        bool is_rewarded = i == plan->start_room;
        for (int j = 0; j < room->tile_count; j++) {
            const Entity *entity =
                level_entity(level, level->content[point_index(room->tiles[j], plan->width)]);
            is_rewarded |= entity && !entity_is_hostile(entity->kind) && entity->kind != ENTITY_TRAP;
        }
        count += room->link_count == 1 && is_rewarded;
    }
    return count;
}

static int climax_of(const FloorPlan *plan, const Metrics *metrics)
{
    const Room *start = &plan->rooms[plan->start_room];
    const Room *lair = &plan->rooms[plan->goal_room];
    int distance = point_distance(start->tiles[start->tile_count / 2], lair->tiles[lair->tile_count / 2]);
    return (part(lair->tile_count, LAIR_MEAN_ROOMS * metrics->floor_tiles / metrics->rooms) +
            part(2 * distance, plan->width + plan->height)) /
           2;
}

int gallery_quality(const Level *level, const Metrics *metrics)
{
    FloorPlan *plan = floor_plan_new(level, NULL);
    int quality = part(100 * metrics->solution_rooms, JOURNEY_PERCENT * metrics->rooms) +
                  part(STEPS_PER_ROOM * metrics->solution_rooms, metrics->solution_path) +
                  part(ROOMS_PER_LOOP * metrics->loops, metrics->rooms) +
                  part(count_rewarded_dead_ends(level, plan), metrics->dead_end_rooms) +
                  climax_of(plan, metrics);
    floor_plan_free(plan);
    return quality;
}
