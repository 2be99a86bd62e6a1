#include "level/metrics/room_scores.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "level/walk.h"

#include <limits.h>
#include <math.h>

static const double PAPER_ROOMS = 20;
static const double PAPER_BRANCH_SHARE = 0.333;

static double wish(const Level *level, const char *stage, const char *name, double otherwise)
{
    const cJSON *parameters = cJSON_GetObjectItem(level->origin, "parameters");
    const cJSON *value = cJSON_GetObjectItem(cJSON_GetObjectItem(parameters, stage), name);
    return cJSON_IsNumber(value) ? value->valuedouble : otherwise;
}

/* Fills in each room's distance from the start plus 1, and returns the sum of the rooms' neighbours. */
static int walk_neighbours(const FloorPlan *plan, int *distances, int *queue)
{
    int *counted_for = memory_new(plan->room_count, sizeof *counted_for);
    int neighbours = 0;
    int count = 0;
    queue[count++] = plan->start_room;
    distances[plan->start_room] = 1;
    for (int i = 0; i < count; i++) {
        const Room *room = &plan->rooms[queue[i]];
        counted_for[queue[i]] = i + 1;
        for (int edge = 0; edge < room->tile_count * DIRECTION_COUNT; edge++) {
            Point beyond =
                point_step(room->tiles[edge / DIRECTION_COUNT], (Direction)(edge % DIRECTION_COUNT));
            int other = floor_plan_room_at(plan, beyond);
            if (other == NO_ROOM || counted_for[other] == i + 1)
                continue;
            counted_for[other] = i + 1;
            neighbours++;
            if (distances[other] == 0) {
                distances[other] = distances[queue[i]] + 1;
                queue[count++] = other;
            }
        }
    }
    free(counted_for);
    return neighbours;
}

typedef struct {
    const int *rounds, *distances;
    int *queue;
    bool *taken;
    int branches, rooms; /* these and the distance are totals */
    int64_t distance;
} BranchCount;

/* A branch begins at the nearest of its rooms with a lock that can be opened from outside. */
static void count_branch(const FloorPlan *plan, int first, BranchCount *tally)
{
    int nearest = INT_MAX;
    int count = 0;
    tally->queue[count++] = first;
    tally->taken[first] = true;
    for (int i = 0; i < count; i++) {
        int room = tally->queue[i];
        for (int exit = 0; exit < plan->rooms[room].link_count; exit++) {
            const Link *link = &plan->links[plan->rooms[room].links[exit]];
            int other = link_other_room(link, room);
            if (link->key != NO_KEY && tally->rounds[other] <= tally->rounds[room])
                nearest = int_min(nearest, tally->distances[room] - 1);
            if (link->key == NO_KEY && !tally->taken[other]) {
                tally->taken[other] = true;
                tally->queue[count++] = other;
            }
        }
    }
    tally->branches++;
    tally->rooms += count;
    tally->distance += nearest;
}

RoomScores room_scores_of(const Level *level, const FloorPlan *plan)
{
    int rooms = plan->room_count;
    int *rounds = walk_rounds(level, plan, WITH_SECRET_DOORS);
    int *distances = memory_new(rooms, sizeof *distances);
    BranchCount tally = {rounds, distances, memory_new(rooms, sizeof(int)),
                         .taken = memory_new(rooms, sizeof(bool))};
    RoomScores scores = {
        .packing = (double)walk_neighbours(plan, distances, tally.queue) / rooms,
        .room_count = exp(-fabs(rooms - wish(level, "layout", "rooms", PAPER_ROOMS))),
    };
    for (int room = 0; room < rooms; room++) {
        scores.floor += plan->rooms[room].tile_count;
        if (rounds[room] > 0 && !tally.taken[room])
            count_branch(plan, room, &tally);
    }
    scores.nearness = tally.branches > 0 ? (double)tally.branches / (double)tally.distance : NAN;
    scores.branch_size = exp(
        -fabs((double)tally.rooms / rooms - wish(level, "structure", "branch_share", PAPER_BRANCH_SHARE)));
    free(tally.taken);
    free(tally.queue);
    free(distances);
    free(rounds);
    return scores;
}
