#include "workbench/shown_level.h"

#include "base/hash.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "base/text.h"
#include "director/candidate.h"
#include "game/descent.h"
#include "game/setup.h"
#include "level/walk.h"
#include "workbench/edit.h"

enum { COST_OF_CONTENT = 3 };

Campaign shown_level_party(const Rules *rules, const Level *level, uint64_t seed, int depth, int trial)
{
    Mode mode =
        candidate_has_bands(level) && rules_have_bands(rules, MODE_CAMPAIGN) ? MODE_CAMPAIGN : MODE_CLASSIC;
    Campaign party =
        descent_standard(rules, mode, seed, int_min(depth, rules->floors), level->party_size, trial);
    party.lives = rules_challenge(rules, mode, DIFFICULTY_NORMAL)->lives;
    party.last_depth = mode == MODE_CAMPAIGN ? party.depth : 0;
    party.unranked = true;
    return party;
}

uint64_t shown_level_edition(const Level *level)
{
    uint64_t hash = (uint64_t)level->width;
    for (int tile = 0; tile < level_tile_count(level); tile++)
        hash = hash_add(hash, (uint64_t)level->rooms[tile] << 48 ^ (uint64_t)level->doors[tile] << 24 ^
                                  (uint64_t)level->content[tile]);
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        const TerrainEntry *terrain = level_terrain_kind(level, level->terrain[tile]);
        if (terrain)
            hash = hash_text(hash_add(hash, (uint64_t)tile), terrain->kind);
    }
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

static void annotate_rooms(ShownLevel *shown)
{
    const FloorPlan *plan = shown->plan;
    int *rounds = walk_rounds(shown->level, plan, WITH_SECRET_DOORS);
    shown->rooms = memory_new(plan->room_count, sizeof *shown->rooms);
    for (int i = 0; i < plan->room_count; i++)
        shown->rooms[i] = (RoomNotes){middle_of(shown->level, &plan->rooms[i]), rounds[i], 0};
    free(rounds);
    for (int i = shown->view.hero_count; i < shown->view.unit_count; i++) {
        const UnitView *monster = &shown->view.units[i];
        int *threat = &shown->rooms[floor_plan_room_at(plan, monster->at)].threat;
        int64_t sum = *threat + (int64_t)monster->stats.health * monster->stats.strength;
        *threat = sum < INT32_MAX ? (int)sum : INT32_MAX;
    }
}

/* A name that the rules lack is a fault; the picture then shows what the game would pick. */
static void forget_unknown_names(ShownLevel *shown)
{
    Level *level = shown->level;
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        const Entity *found = level_entity(level, level->content[tile]);
        if (!found)
            continue;
        Entity *entity = &level->entities[found - level->entities];
        Fault fault = {.at = point_at_index(tile, level->width)};
        if (setup_knows(&shown->rules, entity, &fault.why))
            continue;
        entity->species[0] = entity->item[0] = '\0';
        cJSON_Delete(entity->extra);
        entity->extra = NULL;
        if (shown->fault_count < SHOWN_MOST_FAULTS)
            shown->faults[shown->fault_count++] = fault;
    }
}

/* The validator cannot place a malformed door, but tidying has removed it. */
static void place_first_fault(ShownLevel *shown, const Level *untidy)
{
    for (int tile = 0;
         shown->fault_count == 1 && shown->faults[0].at.x < 0 && tile < level_tile_count(untidy); tile++)
        if (untidy->doors[tile] != shown->level->doors[tile])
            shown->faults[0].at = point_at_index(tile, untidy->width);
}

ShownLevel *shown_level_new(const Level *level, const Rules *rules, uint64_t seed, int depth)
{
    ShownLevel *shown = memory_new(1, sizeof *shown);
    shown->rules = *rules;
    shown->edition = shown_level_edition(level);
    shown->fault_count = level_find_faults(level, shown->faults, SHOWN_MOST_FAULTS);
    shown->level = level_clone(level);
    if (shown->fault_count > 0) {
        edit_tidy(shown->level);
        place_first_fault(shown, level);
    }
    forget_unknown_names(shown);
    shown->plan = floor_plan_new(shown->level, NULL);
    if (!shown->plan)
        return shown;

    Campaign party = shown_level_party(rules, level, seed, depth, 0);
    Level populated = *shown->level;
    populated.party_size = shown->fault_count ? 0 : level->party_size;
    Game *game = game_new(&shown->rules, &populated, shown->plan, &party, NULL);
    if (game)
        view_update_unfogged(&shown->view, game);
    game_free(game);
    annotate_rooms(shown);
    if (shown->fault_count == 0) {
        shown->metrics = level_measure(level);
        shown->solution = level_solution(level, shown->plan, &shown->solution_count);
    }
    return shown;
}

/* The entity that this tile alone has, unless it is outside the room or has a name already. */
static Entity *unnamed_entity(Level *level, int room, Point at)
{
    int tile = point_index(at, level->width);
    const Entity *found = level_entity(level, level->content[tile]);
    if (level->rooms[tile] != room || !found || found->species[0] || found->item[0])
        return NULL;
    int index = (int)(found - level->entities);
    int last = level->entities[level->entity_count - 1].id;
    bool is_shared = false;
    for (int other = 0; other < level_tile_count(level); other++)
        is_shared |= other != tile && level->content[other] == found->id;
    if (!is_shared || last == INT32_MAX)
        return &level->entities[index];
    Entity *copy = level_add_entity(level, last + 1, found->kind);
    *copy = level->entities[index];
    copy->id = level->content[tile] = last + 1;
    copy->extra = cJSON_Duplicate(copy->extra, true);
    return copy;
}

static void name_entity(Entity *entity, const char *name)
{
    if (!entity)
        return;
    bool is_by_hand = entity_is_by_hand(entity);
    text_print(entity_is_hostile(entity->kind) ? entity->species : entity->item, LEVEL_NAME_SIZE, "%s", name);
    entity_set_by_hand(entity, is_by_hand);
}

void shown_level_name_contents(const ShownLevel *shown, Level *level, int room)
{
    const View *view = &shown->view;
    for (int i = view->hero_count; i < view->unit_count; i++)
        name_entity(unnamed_entity(level, room, view->units[i].at),
                    shown->rules.species[view->units[i].species].id);
    for (int i = 0; i < view->pickup_count; i++) {
        const PickupView *pickup = &view->pickups[i];
        if (pickup->kind == ENTITY_ITEM || pickup->kind == ENTITY_SHOP)
            name_entity(unnamed_entity(level, room, pickup->at), shown->rules.items[pickup->what].id);
    }
}

void shown_level_free(ShownLevel *shown)
{
    if (!shown)
        return;
    level_free(shown->level);
    floor_plan_free(shown->plan);
    view_free(&shown->view);
    free(shown->rooms);
    free(shown->solution);
    free(shown);
}
