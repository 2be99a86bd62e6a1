#include "gen/digging/partition.h"

#include "base/numbers.h"
#include "evolve/order.h"
#include "gen/digging/patches.h"
#include "gen/geometry/disjoint_sets.h"

const Partition USUAL_PARTITION = {
    .smallest_room = 8, .largest_cavern = 48, .longest_passage = 16, .smallest_pocket = 8};

/* Caverns that share no more edges than this meet at a neck, and stay two rooms. */
enum { WIDEST_NECK = 2 };

typedef struct {
    int patches[2];
    int length;
} Border;

/* Patches grow into rooms by merging; the root of each set speaks for it. */
typedef struct {
    const Partition *wishes;
    Patches patches;
    int *sets;
    Border *borders;
    int border_count, border_capacity;
} Merger;

typedef bool (*MergeRule)(const Partition *wishes, Patch small, Patch large, int border);

static void add_border(Merger *merger, int patch, int other)
{
    if (!patch || !other || patch == other)
        return;
    merger->borders =
        memory_reserve(merger->borders, &merger->border_capacity, merger->border_count + 1, sizeof(Border));
    merger->borders[merger->border_count++] = (Border){{patch, other}, 1};
}

/* Leaves one border for each two rooms that touch. */
static void gather_borders(Merger *merger)
{
    int count = merger->patches.count;
    int *first = memory_new(count, sizeof *first); /* lists of borders by their lower room, counted from 1 */
    int *next = memory_new(merger->border_count, sizeof *next);
    int kept = 0;
    for (int i = 0; i < merger->border_count; i++) {
        int a = sets_find(merger->sets, merger->borders[i].patches[0]);
        int b = sets_find(merger->sets, merger->borders[i].patches[1]);
        if (a == b)
            continue;
        Border border = {{int_min(a, b), int_max(a, b)}, merger->borders[i].length};
        int *link = &first[border.patches[0]];
        while (*link && merger->borders[*link - 1].patches[1] != border.patches[1])
            link = &next[*link - 1];
        if (*link) {
            merger->borders[*link - 1].length += border.length;
        } else {
            merger->borders[kept++] = border;
            *link = kept;
        }
    }
    merger->border_count = kept;
    free(next);
    free(first);
}

static void find_borders(Merger *merger, int width, int height)
{
    const int *patch = merger->patches.of_tile;
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            int tile = y * width + x;
            add_border(merger, patch[tile], x + 1 < width ? patch[tile + 1] : 0);
            add_border(merger, patch[tile], y + 1 < height ? patch[tile + width] : 0);
        }
    }
    gather_borders(merger);
}

static bool belong_together(const Partition *wishes, Patch small, Patch large, int border)
{
    if (small.kind != large.kind || small.kind == PATCH_CHAMBER)
        return false;
    if (small.kind == PATCH_PASSAGE)
        return small.area + large.area <= wishes->longest_passage;
    return border > WIDEST_NECK && small.area + large.area <= wishes->largest_cavern;
}

static bool is_sliver(const Partition *wishes, Patch patch)
{
    return patch.kind != PATCH_CHAMBER && patch.area < wishes->smallest_room;
}

static bool sliver_by_open_ground(const Partition *wishes, Patch small, Patch large, int border)
{
    (void)border;
    return is_sliver(wishes, small) && large.kind != PATCH_CHAMBER;
}

/* What is left is a short way between chambers, which becomes the porch of one. */
static bool any_sliver(const Partition *wishes, Patch small, Patch large, int border)
{
    (void)border;
    return is_sliver(wishes, small) || is_sliver(wishes, large);
}

static bool try_merge(Merger *merger, const Border *border, MergeRule rule)
{
    Patch *items = merger->patches.items;
    bool first_is_small = items[border->patches[0]].area < items[border->patches[1]].area;
    int small = border->patches[!first_is_small];
    int large = border->patches[first_is_small];
    if (!rule(merger->wishes, items[small], items[large], border->length))
        return false;
    int root = items[small].kind == PATCH_CHAMBER ? small : large;
    items[root].area = items[small].area + items[large].area;
    sets_join(merger->sets, root, root == small ? large : small);
    return true;
}

/* Long borders between small rooms go first. A room merges once a round, since that changes its borders. */
static bool merge_round(Merger *merger, MergeRule rule)
{
    const Patch *items = merger->patches.items;
    Keyed *order = memory_new(merger->border_count, sizeof *order);
    bool *changed = memory_new(merger->patches.count, sizeof *changed);
    int count = 0;
    for (int i = 0; i < merger->border_count; i++) {
        const Border *border = &merger->borders[i];
        Patch a = items[border->patches[0]];
        Patch b = items[border->patches[1]];
        if (rule(merger->wishes, a.area < b.area ? a : b, a.area < b.area ? b : a, border->length))
            order[count++] = (Keyed){(double)(a.area + b.area) / border->length / border->length, i};
    }
    order_sort(order, count);
    for (int i = 0; i < count; i++) {
        const Border *border = &merger->borders[order[i].index];
        if (!changed[border->patches[0]] && !changed[border->patches[1]] && try_merge(merger, border, rule))
            changed[border->patches[0]] = changed[border->patches[1]] = true;
    }
    free(changed);
    free(order);
    gather_borders(merger);
    return count > 0;
}

static Level *build_level(Merger *merger, int width, int height)
{
    const Patches *patches = &merger->patches;
    int *ids = memory_new(patches->count, sizeof *ids);
    for (int patch = 1, id = 0; patch < patches->count; patch++)
        if (sets_find(merger->sets, patch) == patch)
            ids[patch] = ++id;
    Level *level = level_new(width, height);
    for (int tile = 0; tile < width * height; tile++)
        level->rooms[tile] = ids[sets_find(merger->sets, patches->of_tile[tile])];
    for (int i = 0; i < merger->border_count; i++) {
        const int *ends = merger->borders[i].patches;
        /* Chambers have the lowest numbers. */
        if (merger->wishes->open_chambers || patches->items[ends[0]].kind != PATCH_CHAMBER)
            level_add_open_border(level, ids[ends[0]], ids[ends[1]]);
    }
    free(ids);
    return level;
}

/* A diamond of radius r has about 2r² tiles. */
static int patch_radius(const Partition *wishes)
{
    int radius = 1;
    while (2 * (radius + 1) * (radius + 1) <= wishes->largest_cavern && 2 * radius < wishes->longest_passage)
        radius++;
    return radius;
}

Level *partition_ground(Ground *ground, const Partition *wishes)
{
    static const MergeRule RULES[] = {belong_together, sliver_by_open_ground, any_sliver};
    ground_join_pockets(ground, wishes->smallest_pocket);
    Merger merger = {.wishes = wishes, .patches = patches_new(ground, patch_radius(wishes))};
    merger.sets = sets_new(merger.patches.count);
    find_borders(&merger, ground->width, ground->height);
    for (int rule = 0; rule < COUNT_OF(RULES);)
        if (!merge_round(&merger, RULES[rule]))
            rule++;
    Level *level = build_level(&merger, ground->width, ground->height);
    free(merger.borders);
    free(merger.sets);
    patches_free(&merger.patches);
    return level;
}
