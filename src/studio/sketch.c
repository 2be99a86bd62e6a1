#include "studio/sketch.h"

#include "base/hash.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "game/descent.h"
#include "game/setup.h"
#include "level/walk.h"
#include "studio/edit.h"

enum { COST_OF_CONTENT = 3 };

Campaign sketch_party(const Rules *rules, const Level *level, uint64_t seed, int depth, int trial)
{
    Campaign party = descent_standard(rules, seed, int_min(depth, rules->floors), level->party_size, trial);
    party.lives = rules->normal.lives;
    party.unranked = true;
    return party;
}

uint64_t sketch_edition(const Level *level)
{
    uint64_t hash = (uint64_t)level->width;
    for (int tile = 0; tile < level_tile_count(level); tile++)
        hash = hash_add(hash, (uint64_t)level->rooms[tile] << 48 ^ (uint64_t)level->doors[tile] << 24 ^
                                  (uint64_t)level->content[tile]);
    return hash;
}

static Point middle_of(const Level *level, const Room *room)
{
    int64_t x = 0;
    int64_t y = 0;
    for (int i = 0; i < room->tile_count; i++) {
        x += room->tiles[i].x;
        y += room->tiles[i].y;
    }
    int count = int_max(room->tile_count, 1);
    Point mean = {(int)((x + count / 2) / count), (int)((y + count / 2) / count)};
    Point best = room->tiles[0];
    int least = INT32_MAX;
    for (int i = 0; i < room->tile_count; i++) {
        Point at = room->tiles[i];
        int cost =
            point_distance(at, mean) + COST_OF_CONTENT * (level->content[point_index(at, level->width)] != 0);
        best = cost < least ? at : best;
        least = int_min(least, cost);
    }
    return best;
}

static void annotate_rooms(Sketch *sketch)
{
    const FloorPlan *plan = sketch->plan;
    int *rounds = walk_rounds(sketch->level, plan, WITH_SECRET_DOORS);
    sketch->rooms = memory_new(plan->room_count, sizeof *sketch->rooms);
    for (int i = 0; i < plan->room_count; i++)
        sketch->rooms[i] = (RoomNotes){middle_of(sketch->level, &plan->rooms[i]), rounds[i], 0};
    free(rounds);
    for (int i = sketch->view.hero_count; i < sketch->view.unit_count; i++) {
        const UnitView *monster = &sketch->view.units[i];
        int *threat = &sketch->rooms[floor_plan_room_at(plan, monster->at)].threat;
        int64_t sum = *threat + (int64_t)monster->stats.health * monster->stats.strength;
        *threat = sum < INT32_MAX ? (int)sum : INT32_MAX;
    }
}

/* A name that the rules lack is a fault; the picture then shows what the game would pick. */
static void forget_unknown_names(Sketch *sketch)
{
    Level *level = sketch->level;
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        const Entity *found = level_entity(level, level->content[tile]);
        if (!found)
            continue;
        Entity *entity = &level->entities[found - level->entities];
        Fault fault = {.at = point_at_index(tile, level->width)};
        if (setup_knows(&sketch->rules, entity, &fault.why))
            continue;
        entity->species[0] = entity->item[0] = '\0';
        if (sketch->fault_count < SKETCH_MOST_FAULTS)
            sketch->faults[sketch->fault_count++] = fault;
    }
}

/* The validator cannot place a malformed door, but tidying has removed it. */
static void place_first_fault(Sketch *sketch, const Level *untidy)
{
    for (int tile = 0;
         sketch->fault_count == 1 && sketch->faults[0].at.x < 0 && tile < level_tile_count(untidy); tile++)
        if (untidy->doors[tile] != sketch->level->doors[tile])
            sketch->faults[0].at = point_at_index(tile, untidy->width);
}

Sketch *sketch_new(const Level *level, const Rules *rules, uint64_t seed, int depth)
{
    Sketch *sketch = memory_new(1, sizeof *sketch);
    sketch->rules = *rules;
    sketch->edition = sketch_edition(level);
    sketch->fault_count = level_find_faults(level, sketch->faults, SKETCH_MOST_FAULTS);
    sketch->level = level_clone(level);
    if (sketch->fault_count > 0) {
        edit_tidy(sketch->level);
        place_first_fault(sketch, level);
    }
    forget_unknown_names(sketch);
    sketch->plan = floor_plan_new(sketch->level, NULL);
    if (!sketch->plan)
        return sketch;

    Campaign party = sketch_party(rules, level, seed, depth, 0);
    Level peopled = *sketch->level;
    peopled.party_size = sketch->fault_count ? 0 : level->party_size;
    Game *game = game_new(&sketch->rules, &peopled, sketch->plan, &party, NULL);
    if (game)
        view_update_unfogged(&sketch->view, game);
    game_free(game);
    annotate_rooms(sketch);
    if (sketch->fault_count == 0) {
        sketch->metrics = level_measure(level);
        sketch->solution = level_solution(level, sketch->plan, &sketch->solution_count);
    }
    return sketch;
}

void sketch_free(Sketch *sketch)
{
    if (!sketch)
        return;
    level_free(sketch->level);
    floor_plan_free(sketch->plan);
    view_free(&sketch->view);
    free(sketch->rooms);
    free(sketch->solution);
    free(sketch);
}
