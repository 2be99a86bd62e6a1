#include "gen/placement/fitness.h"

#include "base/numbers.h"

#include <string.h>

enum { NONE = -1, TILES_PER_COST = 10 };

static EventRoom survey_event(const PlacedMap *placed_map, int index)
{
    EventRoom event = {.room = index};
    for (int i = index + 1; placed_map->rooms[index].region == index && i < placed_map->count; i++)
        event.behind += placed_map->rooms[placed_map->rooms[i].parent].region == index;
    for (int gate = index; gate != 0; gate = placed_map->rooms[placed_map->rooms[gate].parent].region)
        event.depth += placed_map->rooms[gate].distance;
    return event;
}

int placed_map_events(const PlacedMap *placed_map, EventRoom events[MOST_EVENTS])
{
    int count = 0;
    for (int i = 1; i < placed_map->count; i++) {
        if (placed_map->rooms[i].role != TEMPLATE_EVENT)
            continue;
        if (count == MOST_EVENTS)
            return count + 1;
        EventRoom event = survey_event(placed_map, i);
        int place = count++;
        for (; place > 0 && events[place - 1].depth > event.depth; place--)
            events[place] = events[place - 1];
        events[place] = event;
    }
    return count;
}

bool event_is_well_backed(const EventRoom *event, int place, const PlacementLimits *placement_limits)
{
    bool is_lair = placement_limits->ends_in_lair && place == placement_limits->events - 1;
    return placement_limits->spread != SPREAD_REGIONS || (event->behind == 0) == is_lair;
}

bool region_door_is_shortcut(const PlacedMap *placed_map, const RegionDoor *region_door)
{
    return placed_map->rooms[region_door->rooms[0]].region != region_door->rooms[0] &&
           placed_map->rooms[region_door->rooms[1]].region != region_door->rooms[1];
}

static int rate_events(const PlacedMap *placed_map, const EventRoom *events, int count,
                       const PlacementWeights *weights, const PlacementLimits *placement_limits)
{
    int score = 0;
    bool has_detour = false;
    for (int i = 0; i < count; i++) {
        const PlacedRoom *room = &placed_map->rooms[events[i].room];
        if (!event_is_well_backed(&events[i], i, placement_limits)) {
            score -= weights->idle_event_cost;
            continue;
        }
        if (room->distance < placement_limits->event_distance)
            continue;
        score +=
            weights->event_reward + weights->behind_reward * int_min(events[i].behind, weights->behind_rooms);
        int region = placed_map->rooms[room->parent].region;
        has_detour |= i > 0 && region != events[i - 1].room;
        score += (i == placement_limits->events - 1 && region != 0) * weights->inner_lair_reward;
        bool is_new = true;
        for (int earlier = 0; earlier < i; earlier++)
            is_new &= placed_map->rooms[events[earlier].room].place.template != room->place.template;
        score += is_new * weights->event_variety_reward;
    }
    return score + has_detour * weights->detour_reward;
}

/* For each room on the ways of fewest doors from the origin to the event rooms. */
static int rate_route(const PlacedMap *placed_map, const EventRoom *events, int count,
                      const PlacementWeights *weights)
{
    if (!weights->route_reward)
        return 0;
    int16_t came_from[TREE_MOST_ROOMS];
    int16_t queue[TREE_MOST_ROOMS];
    memset(came_from, NONE, placed_map->count * sizeof *came_from);
    came_from[0] = queue[0] = 0;
    for (int head = 0, length = 1; head < length; head++) {
        const PlacedRoom *room = &placed_map->rooms[queue[head]];
        for (int link = 0; link < room->link_count; link++)
            if (came_from[room->links[link]] == NONE) {
                came_from[room->links[link]] = queue[head];
                queue[length++] = room->links[link];
            }
    }
    int rooms = 0;
    for (int i = 0; i < count; i++)
        for (int room = events[i].room; room != 0 && came_from[room] != NONE; rooms++) {
            int before = came_from[room];
            came_from[room] = NONE;
            room = before;
        }
    return rooms * weights->route_reward;
}

/* Hallway rooms that are joined make one hallway, which is worth more the more other rooms it serves.
 * Here and below, sums of conditions stand for branches that could not be predicted. */
static int rate_hallways(const PlacedMap *placed_map, const PlacementWeights *weights)
{
    int16_t met_by[TREE_MOST_ROOMS];
    int16_t queue[TREE_MOST_ROOMS];
    memset(met_by, NONE, placed_map->count * sizeof *met_by);
    int score = 0;
    int16_t hallways[TREE_MOST_ROOMS];
    int count = 0;
    for (int i = 1; i < placed_map->count; i++) {
        hallways[count] = (int16_t)i;
        count += placed_map->rooms[i].role == TEMPLATE_HALLWAY;
    }
    for (int i = 0; i < count; i++) {
        int first = hallways[i];
        if (met_by[first] != NONE)
            continue;
        int served = 0;
        int length = 1;
        met_by[first] = queue[0] = (int16_t)first;
        for (int head = 0; head < length; head++) {
            const PlacedRoom *room = &placed_map->rooms[queue[head]];
            for (int link = 0; link < room->link_count; link++) {
                int16_t next = room->links[link];
                bool is_new = met_by[next] != first;
                bool is_hallway = placed_map->rooms[next].role == TEMPLATE_HALLWAY;
                met_by[next] = (int16_t)first;
                queue[length] = next;
                length += is_new & is_hallway;
                served += is_new & (!is_hallway);
            }
        }
        score += weights->hallway_rewards[int_min(served, weights->hallway_reward_count - 1)] -
                 length * weights->hallway_room_cost;
    }
    return score;
}

static int rate_normal_rooms(const PlacedMap *placed_map, const PlacementModel *model)
{
    uint16_t uses[MOST_TEMPLATES] = {0};
    int score = 0;
    for (int i = 1; i < placed_map->count; i++) {
        const PlacedRoom *room = &placed_map->rooms[i];
        int is_normal = room->role == TEMPLATE_NORMAL;
        int is_clustered = (room->hallway_links > 0) & (room->hallway_links < room->link_count);
        uint16_t *used = &uses[room->place.template - model->library->items];
        int is_fresh = *used < model->weights.variety_uses;
        *used = (uint16_t)(*used + is_normal);
        score += is_normal *
                 (is_clustered * model->weights.cluster_reward + is_fresh * model->weights.variety_reward);
    }
    return score;
}

static int rate_loops(const PlacedMap *placed_map, const PlacementWeights *weights,
                      const PlacementLimits *placement_limits)
{
    int wanted = weights->rooms_per_loop ? placement_limits->rooms / weights->rooms_per_loop : 0;
    int loops = placed_map->link_count - placed_map->count + 1;
    bool has_shortcut = false;
    for (int i = 0; i < placed_map->region_door_count; i++)
        has_shortcut |= region_door_is_shortcut(placed_map, &placed_map->region_doors[i]);
    return weights->loop_reward * int_max(0, wanted - abs(loops - wanted)) +
           has_shortcut * weights->shortcut_reward;
}

/* For floor that misses its mean area, and for rock in the least frame of three by two, as a screen is. */
static int64_t cost_of_extent(const PlacedMap *placed_map, const PlacementWeights *weights)
{
    if (!weights->area_cost && !weights->sprawl_cost)
        return 0;
    Bounds bounds = placement_bounds(&placed_map->rooms[0].place);
    int floor_tiles = 0;
    for (int i = 0; i < placed_map->count; i++) {
        bounds = bounds_join(bounds, placement_bounds(&placed_map->rooms[i].place));
        floor_tiles += placed_map->rooms[i].place.template->area;
    }
    int width = int_max(bounds.end.x - bounds.start.x, 3 * (bounds.end.y - bounds.start.y) / 2);
    return ((int64_t)weights->area_cost * abs(floor_tiles - placed_map->count * weights->room_area) +
            (int64_t)weights->sprawl_cost * (2 * width * width / 3 - floor_tiles)) /
           TILES_PER_COST;
}

int placed_map_fitness(const PlacedMap *placed_map, const PlacementModel *model,
                       const PlacementLimits *placement_limits)
{
    const PlacementWeights *weights = &model->weights;
    EventRoom events[MOST_EVENTS];
    int event_count = placed_map_events(placed_map, events);
    if (event_count > placement_limits->events)
        return 0;
    int64_t score = rate_events(placed_map, events, event_count, weights, placement_limits) +
                    rate_route(placed_map, events, event_count, weights) +
                    rate_hallways(placed_map, weights) + rate_normal_rooms(placed_map, model) +
                    weights->room_reward * placed_map->count +
                    rate_loops(placed_map, weights, placement_limits) - cost_of_extent(placed_map, weights);
    return score < 1 ? 1 : (int)score;
}
