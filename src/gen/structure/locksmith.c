#include "gen/structure/locksmith.h"

#include "base/memory.h"
#include "gen/glimpse.h"
#include "gen/structure/doors.h"

#include <string.h>

enum { MOST_TREES_IN_VAIN = 200, OTHER_ROOMS = 2 };
/* A chain has two rooms or more, and needs about one in the commons to lead to it. */
enum { ROOMS_PER_CHAIN = 3, FEW_ROOMS = 12 };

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

/* Searches of the same rooms tend to one answer, so a second structure gets a random half to start in. */
static void heed_heritage(RoomGraph *graph, Draft *draft)
{
    const Level *level = draft->level;
    for (int room = 0; draft->shuns_former_start && room < graph->room_count; room++)
        graph->rooms[room].bars_start = room + 1 == level->start_room || random_below(&draft->random, 2);
    for (int tile = 0; draft->locked && tile < level_tile_count(level); tile++) {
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

Locksmith *locksmith_new(const Locking *settings, Draft *draft, BranchShape shape)
{
    const Level *layout = draft->level;
    Locksmith *smith = memory_new(1, sizeof *smith);
    const RoomGraph *graph = &smith->graph;
    smith->settings = settings;
    smith->graph = room_graph_new(layout);
    heed_heritage(&smith->graph, draft);
    smith->has_chains = shape == SHAPE_CHAINS_IF_THEY_FIT && suits_chains(graph, layout, settings->branches);
    smith->wishes = (BranchWishes){.route_rooms = decimal_times(settings->route_share, graph->room_count),
                                   .branch_rooms = decimal_times(settings->branch_share, graph->room_count),
                                   .map_span = layout->width + layout->height};
    branch_wishes_fit_areas(&smith->wishes, graph, settings->party_size, settings->branches);
    if (!smith->has_chains)
        branch_wishes_demand_chambers(&smith->wishes, settings->party_size);
    smith->route = route_new(graph, settings->shortcuts, smith->wishes.guard_area);
    smith->forest = forest_new(graph, &smith->wishes);
    smith->best = memory_new(1, branches_bytes(graph));
    smith->trial = memory_new(1, branches_bytes(graph));
    return smith;
}

void locksmith_free(Locksmith *smith)
{
    free(smith->trial);
    free(smith->best);
    forest_free(&smith->forest);
    route_free(&smith->route);
    room_graph_free(&smith->graph);
    free(smith);
}

bool locksmith_plant(Locksmith *smith, int trees, Draft *draft)
{
    if (!smith->graph.is_connected || smith->graph.room_count > INT16_MAX)
        return false;
    bool found = false;
    double best_worth = 0;
    for (int tree = 0; tree < trees || (!found && tree < MOST_TREES_IN_VAIN); tree++) {
        if (!draft_report(draft, 0, 1))
            return false;
        if (!subtrees_plant(smith->trial, smith->settings->branches, &smith->forest, &draft->random))
            continue;
        route_trace(&smith->route, smith->trial);
        Fitness fitness = subtree_fitness(smith->trial, &smith->route, &smith->wishes);
        double worth = 0;
        for (int i = 0; i < MOST_OBJECTIVES; i++)
            worth += BRANCH_OBJECTIVE_WEIGHTS[i] * fitness.objectives[i];
        if (fitness.violation == 0 && (!found || worth > best_worth)) {
            memcpy(smith->best, smith->trial, branches_bytes(&smith->graph));
            best_worth = worth;
            found = true;
            if (glimpse_wanted(draft))
                glimpse_sketch(draft, "Finding a better spanning tree",
                               locksmith_sketch(smith, smith->best, draft));
        } else if (fitness.violation == 0 && glimpse_due(draft, tree, trees)) {
            glimpse_sketch(draft, "Trying another spanning tree",
                           locksmith_sketch(smith, smith->trial, draft));
        }
    }
    return found;
}

static bool build(Locksmith *smith, const Branches *branches, Level *level, Random *random, Error *error)
{
    const Locking *settings = smith->settings;
    DoorWishes wishes = {decimal_times(settings->loops_per_room, smith->graph.room_count),
                         settings->archway_share};
    route_trace(&smith->route, branches);
    level->party_size = settings->party_size;
    return doors_build(level, branches, &smith->route, &wishes, random, error);
}

bool locksmith_build(Locksmith *smith, const Branches *branches, Draft *draft, Error *error)
{
    return build(smith, branches, draft->level, &draft->random, error);
}

Level *locksmith_sketch(Locksmith *smith, const Branches *branches, const Draft *draft)
{
    Level *sketch = level_clone(draft->level);
    Random copy = draft->random;
    build(smith, branches, sketch, &copy, NULL);
    return sketch;
}

bool locksmith_refuse(const Locksmith *smith, Error *error)
{
    return error_set(
        error,
        "branches: found no place for %d, with room for the party and the guards; lower branches "
        "or party_size, or raise rooms, width or height",
        smith->settings->branches);
}

bool locking_check(const void *stage_settings, Promise *promise, Error *error)
{
    const Locking *settings = stage_settings;
    int needed = settings->branches + OTHER_ROOMS;
    return promise->rooms >= needed ||
           error_set(error,
                     "branches: %d need at least %d rooms, but rooms is %d; lower branches or raise rooms",
                     settings->branches, needed, promise->rooms);
}
