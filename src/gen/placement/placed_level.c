#include "gen/placement/placed_level.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "base/text.h"

#include <limits.h>

enum { NONE = -1, EXTRA_ROOM_NOISE = 12 };

static const char *const KEY_NAMES[MOST_EVENTS - 1] = {"red", "blue", "gold", "green", "violet"};

/* A room added after the search. */
typedef struct {
    TemplateKind kind;
    int host, door; /* the door is the host's */
} ExtraRoom;

typedef struct {
    PlacedMap *placed_map;
    const PlacementModel *model;
    EventRoom events[MOST_EVENTS];
    int event_count;
    Placement *places; /* the placed map's rooms, then the extra rooms */
    ExtraRoom *extra_rooms;
    int extra_room_count;
    Level *level;
} LevelBuilder;

/* The place of a room's region in the order of events, or NONE for the origin's. */
static int stage_of(const LevelBuilder *builder, int room)
{
    for (int i = 0; i < builder->event_count; i++)
        if (builder->events[i].room == builder->placed_map->rooms[room].region)
            return i;
    return NONE;
}

/* An extra room is a reward for a dead end, late in the level, that fills a gap in the outline. */
static int extra_room_appeal(const LevelBuilder *builder, int host, const Placement *place, Bounds bounds)
{
    Bounds grown = bounds_join(bounds, placement_bounds(place));
    int growth = grown.end.x - bounds.end.x + grown.end.y - bounds.end.y + bounds.start.x - grown.start.x +
                 bounds.start.y - grown.start.y;
    int appeal =
        10 * (builder->placed_map->rooms[host].link_count == 1) + 10 * (stage_of(builder, host) != NONE);
    for (int i = 0; i < builder->extra_room_count; i++)
        appeal -= 20 * (stage_of(builder, builder->extra_rooms[i].host) == stage_of(builder, host));
    return appeal - 5 * growth;
}

static void add_extra_room(LevelBuilder *builder, TemplateKind kind, Random *random)
{
    PlacedMap *placed_map = builder->placed_map;
    int count = placed_map->count + builder->extra_room_count;
    Bounds bounds = placements_bounds(builder->places, count);
    int best = INT_MIN;
    for (int host = 1; host < placed_map->count; host++) {
        const PlacedRoom *room = &placed_map->rooms[host];
        for (int door = 0; room->role != TEMPLATE_EVENT && door < room->place.template->door_count; door++)
            for (int i = 0; i < builder->model->member_counts[kind]; i++) {
                const Template *template = &builder->model->library->items[builder->model->members[kind][i]];
                Placement place = placement_against(placement_door(&room->place, door), template, 0);
                if (!occupancy_fits(&placed_map->occupancy, &place))
                    continue;
                int appeal =
                    extra_room_appeal(builder, host, &place, bounds) + random_below(random, EXTRA_ROOM_NOISE);
                if (appeal <= best)
                    continue;
                best = appeal;
                builder->places[count] = place;
                builder->extra_rooms[builder->extra_room_count] = (ExtraRoom){kind, host, door};
            }
    }
    if (best == INT_MIN)
        return;
    occupancy_toggle(&placed_map->occupancy, &builder->places[count]);
    placed_map->bounds = bounds_join(placed_map->bounds, placement_bounds(&builder->places[count]));
    builder->extra_room_count++;
}

/* Hallway rooms open into each other in pairs only, for more would make one great empty yard. */
static bool is_lone_hallway(const LevelBuilder *builder, int room)
{
    for (int i = 0; i < builder->level->open_border_count; i++)
        if (builder->level->open_borders[i].rooms[0] == room + 1 ||
            builder->level->open_borders[i].rooms[1] == room + 1)
            return false;
    return builder->placed_map->rooms[room].role == TEMPLATE_HALLWAY;
}

static void join_rooms(const LevelBuilder *builder, int index, int door)
{
    const PlacedRoom *room = &builder->placed_map->rooms[index];
    int other = room->doors[door];
    Doorway doorway = placement_door(&builder->places[index], door);
    int stage = stage_of(builder, index);
    if (room->role == TEMPLATE_EVENT && other == room->parent && stage > 0)
        stamp_door(builder->level, doorway, DOOR_LOCKED, KEY_NAMES[stage - 1]);
    else if (is_lone_hallway(builder, index) && is_lone_hallway(builder, other))
        level_add_open_border(builder->level, other + 1, index + 1);
    else
        stamp_door(builder->level, doorway, DOOR_PLAIN, NULL);
}

/* A shortcut takes the key of the later region's event room, so that room is still the first way in. */
static void open_shortcuts(const LevelBuilder *builder)
{
    bool has_shortcut[MOST_EVENTS] = {0};
    for (int i = 0; i < builder->placed_map->region_door_count; i++) {
        const RegionDoor *region_door = &builder->placed_map->region_doors[i];
        int stage =
            int_max(stage_of(builder, region_door->rooms[0]), stage_of(builder, region_door->rooms[1]));
        if (!region_door_is_shortcut(builder->placed_map, region_door) || stage == NONE ||
            has_shortcut[stage])
            continue;
        has_shortcut[stage] = true;
        stamp_door(builder->level, placement_door(&builder->places[region_door->rooms[0]], region_door->door),
                   DOOR_LOCKED, KEY_NAMES[stage]);
    }
}

static void place_contents(const LevelBuilder *builder)
{
    int last = builder->event_count - 1;
    for (int i = 0; i < last; i++) {
        Entity *key = stamp_entity(builder->level, placement_spot(&builder->places[builder->events[i].room]),
                                   ENTITY_KEY);
        text_print(key->key, sizeof key->key, "%s", KEY_NAMES[i]);
    }
    stamp_entity(builder->level, placement_spot(&builder->places[builder->events[last].room]), ENTITY_ORB);
    builder->level->start_room = 1;
    builder->level->goal_room = builder->events[last].room + 1;
    for (int i = 0; i < builder->extra_room_count; i++) {
        const ExtraRoom *extra_room = &builder->extra_rooms[i];
        bool is_shop = extra_room->kind == TEMPLATE_SHOP;
        stamp_door(builder->level, placement_door(&builder->places[extra_room->host], extra_room->door),
                   is_shop ? DOOR_PLAIN : DOOR_SECRET, NULL);
        stamp_entity(builder->level, placement_spot(&builder->places[builder->placed_map->count + i]),
                     is_shop ? ENTITY_SHOP : ENTITY_TREASURE);
    }
}

static bool meets_placement_limits(const LevelBuilder *builder, const PlacementLimits *placement_limits)
{
    bool meets = builder->event_count == placement_limits->events &&
                 builder->placed_map->count == placement_limits->rooms;
    for (int i = 0; meets && i < builder->event_count; i++)
        meets =
            event_is_well_backed(&builder->events[i], i, placement_limits) &&
            builder->placed_map->rooms[builder->events[i].room].distance >= placement_limits->event_distance;
    return meets;
}

Level *placed_level_build(PlacedMap *placed_map, const PlacementModel *model,
                          const PlacementLimits *placement_limits, ExtraRooms extra_rooms, Random *random)
{
    LevelBuilder builder = {.placed_map = placed_map, .model = model};
    builder.event_count = placed_map_events(placed_map, builder.events);
    if (!meets_placement_limits(&builder, placement_limits))
        return NULL;
    int wanted = extra_rooms.shops + extra_rooms.secret_rooms;
    builder.places = memory_new(placed_map->count + wanted, sizeof *builder.places);
    builder.extra_rooms = memory_new(wanted + 1, sizeof *builder.extra_rooms);
    for (int i = 0; i < placed_map->count; i++)
        builder.places[i] = placed_map->rooms[i].place;
    for (int i = 0; i < wanted; i++)
        add_extra_room(&builder, i < extra_rooms.shops ? TEMPLATE_SHOP : TEMPLATE_SECRET, random);
    builder.level = placements_stamp(builder.places, placed_map->count + builder.extra_room_count);
    for (int i = 1; i < placed_map->count; i++)
        for (int door = 0; door < builder.places[i].template->door_count; door++)
            if (placed_map->rooms[i].doors[door] >= 0 && placed_map->rooms[i].doors[door] < i)
                join_rooms(&builder, i, door);
    open_shortcuts(&builder);
    place_contents(&builder);
    free(builder.extra_rooms);
    free(builder.places);
    return builder.level;
}
