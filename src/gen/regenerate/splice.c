#include "gen/regenerate/splice.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "gen/geometry/disjoint_sets.h"
#include "gen/geometry/room_space.h"
#include "gen/preview.h"
#include "gen/regenerate/kept_parts.h"
#include "gen/regenerate/pinned_rooms.h"

#include <limits.h>

/* As many maps are made as have so many tiles in all. A layout that searches makes one. */
enum { TILES_TO_SPEND = 40000, MOST_STOCKS = 40, MIRRORS = 4 };
enum { SMALLEST_REMNANT = 9, CLEARED_PERCENT = 50 };

/* Of a room of the stock. */
typedef struct {
    Roominess tiles;
    int covered;
} Overlap;

bool splice_suits(const Stage *layout)
{
    return parameters_find(layout->parameters, "width") && parameters_find(layout->parameters, "height");
}

static Level *mirrored(const Level *stock, int mirror)
{
    Level *image = level_clone(stock);
    for (int tile = 0; tile < level_tile_count(stock); tile++) {
        Point at = point_at_index(tile, stock->width);
        at = (Point){mirror & 1 ? stock->width - 1 - at.x : at.x,
                     mirror & 2 ? stock->height - 1 - at.y : at.y};
        image->rooms[tile] = stock->rooms[point_index(at, stock->width)];
    }
    return image;
}

static Overlap *measure_overlaps(const Level *stock, const Draft *draft)
{
    Overlap *rooms = memory_new(kept_parts_count_rooms(stock) + 1, sizeof *rooms);
    for (int tile = 0; tile < level_tile_count(stock); tile++) {
        Point at = point_at_index(tile, stock->width);
        roominess_add(&rooms[stock->rooms[tile]].tiles, stock, at);
        rooms[stock->rooms[tile]].covered += pinned_rooms_room_at(draft, at) != 0;
    }
    return rooms;
}

/* A room should be replaced whole, or left whole. */
static int damage_to(const Level *stock, const Draft *draft)
{
    Overlap *rooms = measure_overlaps(stock, draft);
    int damage = 0;
    for (int room = kept_parts_count_rooms(stock); room > 0; room--)
        damage += int_min(2 * rooms[room].covered, rooms[room].tiles.area - rooms[room].covered);
    free(rooms);
    return damage;
}

static Level *choose_stock(const Stage *layout, const void *settings, Draft *draft, Error *error)
{
    Level *best = NULL;
    int least = INT_MAX;
    int tiles = parameter_get(parameters_find(layout->parameters, "width"), settings) *
                parameter_get(parameters_find(layout->parameters, "height"), settings);
    int count = parameters_find(layout->parameters, "population")
                    ? 1
                    : int_clamp(TILES_TO_SPEND / tiles, 1, MOST_STOCKS);
    for (int i = 0; i < count && draft_report(draft, i, count); i++) {
        /* Of several, only the results are shown: most are made only to be thrown away. */
        Draft unwatched = {
            .depth = draft->depth, .random = {random_next(&draft->random)}, .loaded = draft->loaded};
        Draft *trial = count > 1 ? &unwatched : draft;
        for (int mirror = layout->run(settings, trial, error) ? 0 : MIRRORS; mirror < MIRRORS; mirror++) {
            Level *image = mirrored(trial->level, mirror);
            int damage = damage_to(image, draft);
            level_free(damage < least ? best : image);
            best = damage < least ? image : best;
            least = int_min(least, damage);
        }
        if (trial == &unwatched && trial->level && preview_due(draft, i, count))
            preview_sketch(draft, "Trying a layout against the pinned rooms", level_clone(trial->level));
        level_free(trial->level);
        trial->level = NULL;
    }
    return best;
}

static int room_at(const Level *level, Point tile)
{
    return point_inside(tile, level->width, level->height) ? level->rooms[point_index(tile, level->width)]
                                                           : 0;
}

static bool is_open(const Level *level, int room, int other)
{
    for (int i = 0; i < level->open_border_count; i++) {
        const int *ends = level->open_borders[i].rooms;
        if ((ends[0] == room && ends[1] == other) || (ends[0] == other && ends[1] == room))
            return true;
    }
    return false;
}

static bool has_walls(const Level *stock)
{
    for (int tile = 0; tile < level_tile_count(stock); tile++) {
        for (Direction way = EAST; stock->rooms[tile] && way <= SOUTH; way++) {
            int other = room_at(stock, point_step(point_at_index(tile, stock->width), way));
            if (other && other != stock->rooms[tile] && !is_open(stock, stock->rooms[tile], other))
                return true;
        }
    }
    return false;
}

/* Takes out the pinned tiles, and the rooms that they mostly cover. */
static void clear_ground(Level *stock, const Overlap *overlaps, const Draft *draft)
{
    for (int tile = 0; tile < level_tile_count(stock); tile++) {
        const Overlap *room = &overlaps[stock->rooms[tile]];
        if (pinned_rooms_room_at(draft, point_at_index(tile, stock->width)) ||
            100 * room->covered > CLEARED_PERCENT * room->tiles.area)
            stock->rooms[tile] = 0;
    }
}

/* Each piece that is left of a room becomes a room, unless it is a scrap. A chamber loses its slivers. */
static void copy_remnants(Level *level, Level *stock, const Overlap *overlaps, int first_id)
{
    int tiles = level_tile_count(stock);
    bool *is_sliver = memory_new(tiles, sizeof *is_sliver);
    for (int tile = 0; tile < tiles; tile++) {
        const Overlap *room = &overlaps[stock->rooms[tile]];
        is_sliver[tile] = room->covered > 0 && room->tiles.broad == room->tiles.area &&
                          !tile_has_space(stock, point_at_index(tile, stock->width));
    }
    int *pieces = sets_new(tiles);
    for (int tile = 0; tile < tiles; tile++)
        stock->rooms[tile] = is_sliver[tile] ? 0 : stock->rooms[tile];
    for (int tile = 0; tile < tiles; tile++) {
        for (Direction way = EAST; stock->rooms[tile] && way <= SOUTH; way++) {
            Point next = point_step(point_at_index(tile, stock->width), way);
            if (room_at(stock, next) == stock->rooms[tile])
                sets_join(pieces, tile, point_index(next, stock->width));
        }
    }
    int *sizes = memory_new(tiles, sizeof *sizes);
    int *ids = memory_new(tiles, sizeof *ids);
    for (int tile = 0; tile < tiles; tile++)
        sizes[sets_find(pieces, tile)]++;
    for (int tile = 0; tile < tiles; tile++) {
        int piece = sets_find(pieces, tile);
        if (!stock->rooms[tile] ||
            (overlaps[stock->rooms[tile]].covered > 0 && sizes[piece] < SMALLEST_REMNANT))
            continue;
        ids[piece] = ids[piece] ? ids[piece] : first_id++;
        level->rooms[point_index(point_at_index(tile, stock->width), level->width)] = ids[piece];
    }
    free(ids);
    free(sizes);
    free(pieces);
    free(is_sliver);
}

/* Without walls, as in a cave, every border is open. Else those are that were open in the stock. */
static void open_borders(Level *level, const Level *stock, bool is_walled, int pinned_count)
{
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        Point at = point_at_index(tile, level->width);
        for (Direction way = EAST; level->rooms[tile] && way <= SOUTH; way++) {
            Point next = point_step(at, way);
            int room = level->rooms[tile];
            int other = room_at(level, next);
            if (!other || other == room || int_max(room, other) <= pinned_count ||
                is_open(level, room, other))
                continue;
            if (!is_walled || is_open(stock, room_at(stock, at), room_at(stock, next)))
                level_add_open_border(level, room, other);
        }
    }
}

bool splice_build(const Stage *layout, const void *settings, Draft *draft, Error *error)
{
    Level *stock = choose_stock(layout, settings, draft, error);
    if (!stock || draft->cancelled) {
        level_free(stock);
        return false;
    }
    bool is_walled = has_walls(stock);
    Overlap *overlaps = measure_overlaps(stock, draft);
    draft->level = pinned_rooms_new(draft, (Point){stock->width, stock->height});
    clear_ground(stock, overlaps, draft);
    copy_remnants(draft->level, stock, overlaps, draft->pinned_count + 1);
    open_borders(draft->level, stock, is_walled, draft->pinned_count);
    bool joined = pinned_rooms_join(draft, error);
    if (!is_walled)
        open_borders(draft->level, stock, false, draft->pinned_count); /* of the ways just dug */
    preview_draft(draft, "Setting in the pinned rooms");
    free(overlaps);
    level_free(stock);
    return joined;
}
