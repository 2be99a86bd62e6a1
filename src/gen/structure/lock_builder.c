#include "gen/structure/lock_builder.h"

#include "base/memory.h"
#include "gen/preview.h"
#include "gen/structure/doors.h"

#include <string.h>

enum { MOST_TREES_IN_VAIN = 200, OTHER_ROOMS = 2 };
/* A chain has two rooms or more, and needs about one in the commons to lead to it. */
enum { ROOMS_PER_CHAIN = 3, FEW_ROOMS = 12 };
enum { COST_OF_REPEATING = 40, COST_BY_CHANCE = 4 };

static bool suits_chains(const RoomGraph *graph, const Level *layout, int branches)
{
    bool is_nearly_a_tree = graph->room_count > FEW_ROOMS && 4 * graph->passage_count < 5 * graph->room_count;
    if (is_nearly_a_tree)
        return false;
    for (int room = 0; room < graph->room_count; room++)
        if (graph->rooms[room].is_corridor)
            return false;
    return layout->open_border_count == 0 && graph->room_count >= ROOMS_PER_CHAIN * branches + OTHER_ROOMS;
}

/* Searches of the same rooms tend to one answer. So a second structure gets a random half to start in, and
 * pays for a key or the orb in the room that had it; and a little in a random third, or two answers would
 * take turns. A boss that stands keeps its lair. */
static void avoid_former(RoomGraph *graph, Draft *draft)
{
    const Level *level = draft->level;
    for (int room = 0; room < graph->room_count; room++) {
        Node *node = &graph->rooms[room];
        node->bars_start |= room + 1 == level->start_room || random_below(&draft->random, 2);
        node->key_cost = node->lair_cost = random_below(&draft->random, 3) == 0 ? COST_BY_CHANCE : 0;
    }
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        const Entity *entity = level_entity(draft->former, draft->former->content[tile]);
        if (!entity || !level->rooms[tile])
            continue;
        Node *node = &graph->rooms[level->rooms[tile] - 1];
        node->key_cost = entity->kind == ENTITY_KEY ? COST_OF_REPEATING : node->key_cost;
        node->lair_cost = entity->kind == ENTITY_ORB ? COST_OF_REPEATING : node->lair_cost;
    }
    for (int room = 0; room < graph->room_count; room++)
        graph->rooms[room].lair_cost *= !graph->rooms[room].has_boss;
}

static void respect_kept_parts(RoomGraph *graph, const Draft *draft)
{
    const Level *level = draft->level;
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        const Entity *entity = level_entity(level, level->content[tile]);
        if (!entity)
            continue;
        Node *room = &graph->rooms[level->rooms[tile] - 1];
        room->bars_start |= entity_is_hostile(entity->kind) || entity->kind == ENTITY_TRAP;
        room->has_boss |= entity->kind == ENTITY_BOSS;
        /* If it can be helped, the party begins neither at a boss's door nor in sight of monsters. */
        for (int i = 0;
             draft->progress.attempt == 1 && entity_is_hostile(entity->kind) && i < room->exit_count; i++)
            graph->rooms[room->exits[i].room].bars_start |=
                room->has_boss || graph->passages[room->exits[i].passage].open_width > 0;
    }
}

LockBuilder *lock_builder_new(const Locking *settings, Draft *draft, BranchShape shape)
{
    const Level *layout = draft->level;
    LockBuilder *builder = memory_new(1, sizeof *builder);
    const RoomGraph *graph = &builder->graph;
    builder->settings = settings;
    builder->graph = room_graph_new(layout);
    respect_kept_parts(&builder->graph, draft);
    if (draft->former)
        avoid_former(&builder->graph, draft);
    builder->has_chains =
        shape == SHAPE_CHAINS_IF_THEY_FIT && suits_chains(graph, layout, settings->branches);
    builder->wishes = (BranchWishes){.route_rooms = decimal_times(settings->route_share, graph->room_count),
                                     .branch_rooms = decimal_times(settings->branch_share, graph->room_count),
                                     .map_span = layout->width + layout->height};
    branch_wishes_fit_areas(&builder->wishes, graph, settings->party_size, settings->branches);
    if (!builder->has_chains)
        branch_wishes_demand_chambers(&builder->wishes, settings->party_size);
    builder->route = solution_path_new(graph, settings->shortcuts, builder->wishes.guard_area);
    builder->subtree_scratch = subtree_scratch_new(graph, &builder->wishes);
    builder->best = memory_new(1, branches_bytes(graph));
    builder->trial = memory_new(1, branches_bytes(graph));
    return builder;
}

void lock_builder_free(LockBuilder *builder)
{
    free(builder->trial);
    free(builder->best);
    subtree_scratch_free(&builder->subtree_scratch);
    solution_path_free(&builder->route);
    room_graph_free(&builder->graph);
    free(builder);
}

bool lock_builder_plant(LockBuilder *builder, int trees, Draft *draft)
{
    if (!builder->graph.is_connected || builder->graph.room_count > INT16_MAX)
        return false;
    bool found = false;
    double best_worth = 0;
    for (int tree = 0; tree < trees || (!found && tree < MOST_TREES_IN_VAIN); tree++) {
        if (!draft_report(draft, 0, 1))
            return false;
        if (!subtrees_plant(builder->trial, builder->settings->branches, &builder->subtree_scratch,
                            &draft->random))
            continue;
        solution_path_trace(&builder->route, builder->trial);
        Fitness fitness = subtree_fitness(builder->trial, &builder->route, &builder->wishes);
        double worth = 0;
        for (int i = 0; i < MOST_OBJECTIVES; i++)
            worth += BRANCH_OBJECTIVE_WEIGHTS[i] * fitness.objectives[i];
        if (fitness.violation == 0 && (!found || worth > best_worth)) {
            memcpy(builder->best, builder->trial, branches_bytes(&builder->graph));
            best_worth = worth;
            found = true;
            if (preview_wanted(draft))
                preview_sketch(draft, "Finding a better spanning tree",
                               lock_builder_sketch(builder, builder->best, draft));
        } else if (fitness.violation == 0 && preview_due(draft, tree, trees)) {
            preview_sketch(draft, "Trying another spanning tree",
                           lock_builder_sketch(builder, builder->trial, draft));
        }
    }
    return found;
}

static bool build(LockBuilder *builder, const Branches *branches, Level *level, Random *random, Error *error)
{
    const Locking *settings = builder->settings;
    DoorWishes wishes = {decimal_times(settings->loops_per_room, builder->graph.room_count),
                         settings->archway_share};
    solution_path_trace(&builder->route, branches);
    level->party_size = settings->party_size;
    return doors_build(level, branches, &builder->route, &wishes, random, error);
}

bool lock_builder_build(LockBuilder *builder, const Branches *branches, Draft *draft, Error *error)
{
    return build(builder, branches, draft->level, &draft->random, error);
}

Level *lock_builder_sketch(LockBuilder *builder, const Branches *branches, const Draft *draft)
{
    Level *sketch = level_clone(draft->level);
    Random copy = draft->random;
    build(builder, branches, sketch, &copy, NULL);
    return sketch;
}

bool lock_builder_refuse(const LockBuilder *builder, Error *error)
{
    return error_set(
        error,
        "branches: found no place for %d, with room for the party and the guards; lower branches "
        "or party_size, or raise rooms, width or height",
        builder->settings->branches);
}

bool locking_check(const void *stage_settings, LayoutSize *layout_size, Error *error)
{
    const Locking *settings = stage_settings;
    int needed = settings->branches + OTHER_ROOMS;
    return layout_size->rooms >= needed ||
           error_set(error,
                     "branches: %d need at least %d rooms, but rooms is %d; lower branches or raise rooms",
                     settings->branches, needed, layout_size->rooms);
}
