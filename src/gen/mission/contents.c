#include "gen/mission/contents.h"

#include "base/text.h"
#include "gen/geometry/spots.h"

#include <limits.h>

/* The free tile nearest the template's spot, towards the back of the room. NULL if the room is full. */
static Entity *put_on_show(const Spots *spots, const Embedding *embedding, int stop, EntityKind kind)
{
    const Level *level = spots->level;
    const Room *room = &spots->plan->rooms[stop];
    Point spot = placement_spot(&embedding->rooms[stop]);
    Point entrance = placement_door(&embedding->rooms[stop], embedding->entrances[stop]).tile;
    const Point *best = NULL;
    int least = INT_MAX;
    for (const Point *tile = room->tiles; tile < room->tiles + room->tile_count; tile++) {
        int index = point_index(*tile, level->width);
        int cost = 2 * point_distance(*tile, spot) - point_distance(*tile, entrance);
        if (!level->content[index] && !level->doors[index] && cost < least) {
            least = cost;
            best = tile;
        }
    }
    return best ? stamp_entity(spots->level, *best, kind) : NULL;
}

static Entity *add_entity(Level *level, EntityKind kind)
{
    int last = level->entity_count ? level->entities[level->entity_count - 1].id : 0;
    return level_add_entity(level, last + 1, kind);
}

static bool put_holding(const Spots *spots, const Embedding *embedding, int stop, Holding holding,
                        int boss_tier)
{
    switch (holding) {
    case HOLDS_KEY:
    case HOLDS_BOMB: return true; /* those come from the room plan */
    case HOLDS_ORB:
        spots->level->goal_room = stop + 1;
        return put_on_show(spots, embedding, stop, ENTITY_ORB);
    case HOLDS_WARE: return put_on_show(spots, embedding, stop, ENTITY_SHOP);
    case HOLDS_TREASURE: return put_on_show(spots, embedding, stop, ENTITY_TREASURE);
    case HOLDS_ITEM: return put_on_show(spots, embedding, stop, ENTITY_ITEM);
    case HOLDS_TRAP: return spots_put_monster(spots, stop, add_entity(spots->level, ENTITY_TRAP)->id);
    case HOLDS_BOSS: break;
    }
    Entity *boss = add_entity(spots->level, ENTITY_BOSS);
    boss->difficulty = boss_tier;
    boss->duty = DUTY_GUARD;
    return spots_put_monster(spots, stop, boss->id);
}

static bool place_task_contents(const Spots *spots, const RoomPlan *room_plan, const Embedding *embedding,
                                int task, int boss_tier)
{
    int stop = room_plan->stop_of[task];
    for (int i = 0; i < room_plan->key_count; i++) {
        if (!room_plan->keys[i].holders[task])
            continue;
        Entity *key = put_on_show(spots, embedding, stop, ENTITY_KEY);
        if (!key)
            return false;
        text_print(key->key, sizeof key->key, "%s", room_plan->keys[i].name);
    }
    const Symbol *symbol = room_plan_symbol(room_plan, stop);
    for (int i = 0; i < symbol->hold_count; i++)
        if (!put_holding(spots, embedding, stop, symbol->holds[i], boss_tier))
            return false;
    return true;
}

bool mission_place_contents(const RoomPlan *room_plan, const Embedding *embedding, int boss_tier,
                            Random *random, Level *level, Error *error)
{
    level->start_room = level->goal_room = 1;
    FloorPlan *plan = floor_plan_new(level, error);
    const Spots spots = {level, plan, random};
    bool fits = plan != NULL;
    for (int task = 0; fits && task < room_plan->tasks->count; task++) {
        int stop = room_plan->stop_of[task];
        fits = place_task_contents(&spots, room_plan, embedding, task, boss_tier) ||
               error_set(error, "grammar: the template \"%s\" is too small for what \"%s\" holds",
                         embedding->rooms[stop].template->name, room_plan_symbol(room_plan, stop)->name);
    }
    floor_plan_free(plan);
    return fits;
}
