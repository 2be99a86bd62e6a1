#include "gen/placement/appraisal.h"

#include "base/numbers.h"

#include <string.h>

enum { NONE = -1, TILES_PER_COST = 10 };

static EventRoom survey_event(const Compound *compound, int index)
{
    EventRoom event = {.room = index};
    for (int i = index + 1; compound->rooms[index].region == index && i < compound->count; i++)
        event.behind += compound->rooms[compound->rooms[i].parent].region == index;
    for (int gate = index; gate != 0; gate = compound->rooms[compound->rooms[gate].parent].region)
        event.depth += compound->rooms[gate].distance;
    return event;
}

int compound_events(const Compound *compound, EventRoom events[MOST_EVENTS])
{
    int count = 0;
    for (int i = 1; i < compound->count; i++) {
        if (compound->rooms[i].role != TEMPLATE_EVENT)
            continue;
        if (count == MOST_EVENTS)
            return count + 1;
        EventRoom event = survey_event(compound, i);
        int place = count++;
        for (; place > 0 && events[place - 1].depth > event.depth; place--)
            events[place] = events[place - 1];
        events[place] = event;
    }
    return count;
}

bool event_is_well_backed(const EventRoom *event, int place, const Charter *charter)
{
    bool is_lair = charter->ends_in_lair && place == charter->events - 1;
    return charter->spread != SPREAD_REGIONS || (event->behind == 0) == is_lair;
}

bool postern_is_shortcut(const Compound *compound, const Postern *postern)
{
    return compound->rooms[postern->rooms[0]].region != postern->rooms[0] &&
           compound->rooms[postern->rooms[1]].region != postern->rooms[1];
}

static int rate_events(const Compound *compound, const EventRoom *events, int count,
                       const PlacementWeights *weights, const Charter *charter)
{
    int score = 0;
    bool has_detour = false;
    for (int i = 0; i < count; i++) {
        const Chamber *room = &compound->rooms[events[i].room];
        if (!event_is_well_backed(&events[i], i, charter)) {
            score -= weights->idle_event_cost;
            continue;
        }
        if (room->distance < charter->event_distance)
            continue;
        score +=
            weights->event_reward + weights->behind_reward * int_min(events[i].behind, weights->behind_rooms);
        int region = compound->rooms[room->parent].region;
        has_detour |= i > 0 && region != events[i - 1].room;
        score += (i == charter->events - 1 && region != 0) * weights->inner_lair_reward;
        bool is_new = true;
        for (int earlier = 0; earlier < i; earlier++)
            is_new &= compound->rooms[events[earlier].room].place.template != room->place.template;
        score += is_new * weights->event_variety_reward;
    }
    return score + has_detour * weights->detour_reward;
}

/* For each room on the ways of fewest doors from the origin to the event rooms. */
static int rate_route(const Compound *compound, const EventRoom *events, int count,
                      const PlacementWeights *weights)
{
    if (!weights->route_reward)
        return 0;
    int16_t came_from[TREE_MOST_ROOMS];
    int16_t queue[TREE_MOST_ROOMS];
    memset(came_from, NONE, compound->count * sizeof *came_from);
    came_from[0] = queue[0] = 0;
    for (int head = 0, length = 1; head < length; head++) {
        const Chamber *room = &compound->rooms[queue[head]];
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
static int rate_hallways(const Compound *compound, const PlacementWeights *weights)
{
    int16_t met_by[TREE_MOST_ROOMS];
    int16_t queue[TREE_MOST_ROOMS];
    memset(met_by, NONE, compound->count * sizeof *met_by);
    int score = 0;
    int16_t hallways[TREE_MOST_ROOMS];
    int count = 0;
    for (int i = 1; i < compound->count; i++) {
        hallways[count] = (int16_t)i;
        count += compound->rooms[i].role == TEMPLATE_HALLWAY;
    }
    for (int i = 0; i < count; i++) {
        int first = hallways[i];
        if (met_by[first] != NONE)
            continue;
        int served = 0;
        int length = 1;
        met_by[first] = queue[0] = (int16_t)first;
        for (int head = 0; head < length; head++) {
            const Chamber *room = &compound->rooms[queue[head]];
            for (int link = 0; link < room->link_count; link++) {
                int16_t next = room->links[link];
                bool is_new = met_by[next] != first;
                bool is_hallway = compound->rooms[next].role == TEMPLATE_HALLWAY;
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

static int rate_normal_rooms(const Compound *compound, const PlacementModel *model)
{
    uint16_t uses[MOST_TEMPLATES] = {0};
    int score = 0;
    for (int i = 1; i < compound->count; i++) {
        const Chamber *room = &compound->rooms[i];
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

static int rate_loops(const Compound *compound, const PlacementWeights *weights, const Charter *charter)
{
    int wanted = weights->rooms_per_loop ? charter->rooms / weights->rooms_per_loop : 0;
    int loops = compound->link_count - compound->count + 1;
    bool has_shortcut = false;
    for (int i = 0; i < compound->postern_count; i++)
        has_shortcut |= postern_is_shortcut(compound, &compound->posterns[i]);
    return weights->loop_reward * int_max(0, wanted - abs(loops - wanted)) +
           has_shortcut * weights->shortcut_reward;
}

/* For floor that misses its mean area, and for rock in the least frame of three by two, as a screen is. */
static int64_t cost_of_extent(const Compound *compound, const PlacementWeights *weights)
{
    if (!weights->area_cost && !weights->sprawl_cost)
        return 0;
    Bounds bounds = placement_bounds(&compound->rooms[0].place);
    int floor_tiles = 0;
    for (int i = 0; i < compound->count; i++) {
        bounds = bounds_join(bounds, placement_bounds(&compound->rooms[i].place));
        floor_tiles += compound->rooms[i].place.template->area;
    }
    int width = int_max(bounds.end.x - bounds.start.x, 3 * (bounds.end.y - bounds.start.y) / 2);
    return ((int64_t)weights->area_cost * abs(floor_tiles - compound->count * weights->room_area) +
            (int64_t)weights->sprawl_cost * (2 * width * width / 3 - floor_tiles)) /
           TILES_PER_COST;
}

int compound_fitness(const Compound *compound, const PlacementModel *model, const Charter *charter)
{
    const PlacementWeights *weights = &model->weights;
    EventRoom events[MOST_EVENTS];
    int event_count = compound_events(compound, events);
    if (event_count > charter->events)
        return 0;
    int64_t score = rate_events(compound, events, event_count, weights, charter) +
                    rate_route(compound, events, event_count, weights) + rate_hallways(compound, weights) +
                    rate_normal_rooms(compound, model) + weights->room_reward * compound->count +
                    rate_loops(compound, weights, charter) - cost_of_extent(compound, weights);
    return score < 1 ? 1 : (int)score;
}
