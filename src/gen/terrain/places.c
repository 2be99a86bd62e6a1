#include "gen/terrain/places.h"

#include "base/numbers.h"

enum { LARGEST_CHASM = 8, LONGEST_SIDE = 12 };

static int reach_back(const Site *site, Point from, Direction way)
{
    return site_reach(site, from, direction_opposite(way));
}

static int span(const Site *site, Point through, Direction way)
{
    return reach_back(site, through, way) + 1 + site_reach(site, through, way);
}

/* A frame whose `along` is the longer way through the room. */
static Frame lengthwise(Site *site, int spread)
{
    Frame frame = site_frame(site, spread);
    if (span(site, frame.origin, frame.along) < span(site, frame.origin, frame.across))
        return (Frame){frame.origin, frame.across, frame.along};
    return frame;
}

/* A frame on a wall, whose `across` leads into the room. */
static Frame by_a_wall(Site *site)
{
    Frame frame = lengthwise(site, 2);
    frame.origin = frame_point(frame, 0, -reach_back(site, frame.origin, frame.across));
    return frame;
}

static Point in_a_corner(Site *site)
{
    Frame frame = by_a_wall(site);
    return frame_point(frame, site_reach(site, frame.origin, frame.along), 0);
}

static void draw_bridge(Site *site, int tiles)
{
    Frame frame = lengthwise(site, 1);
    int left = int_min(reach_back(site, frame.origin, frame.across), LARGEST_CHASM / 2);
    int right = int_min(site_reach(site, frame.origin, frame.across) - 1, LARGEST_CHASM / 2);
    int breadth = 2 * (left + right) <= int_min(tiles, LARGEST_CHASM) ? 2 : 1;
    site_fill(site, frame, (Point){0, -left}, (Point){breadth - 1, -1}, CHASM);
    site_fill(site, frame, (Point){0, 2}, (Point){breadth - 1, 1 + right}, CHASM);
    site->skipped += left < 1 || right < 1 ? 3 : 0;
}

static void draw_colonnade(Site *site, int tiles)
{
    Frame frame = lengthwise(site, 1);
    int gap =
        span(site, frame.origin, frame.across) >= 7 && span(site, frame.origin, frame.across) % 2 ? 4 : 3;
    int pairs = int_clamp(int_min((span(site, frame.origin, frame.along) - 1) / 2, tiles / 2), 1, 4);
    int fallen = tiles > 2 * pairs + 1 ? random_below(site->random, 2 * pairs) : -1;
    for (int i = 0; i < 2 * pairs; i++)
        if (i != fallen)
            site_put(site, frame_point(frame, i / 2 * 2 - pairs + 1, i % 2 * gap - gap / 2), PILLAR);
    if (fallen >= 0)
        site_pool(site, frame_point(frame, fallen / 2 * 2 - pairs + 1, fallen % 2 * gap - gap / 2),
                  int_min(tiles - 2 * pairs + 1, 5), RUBBLE);
}

static void draw_cistern(Site *site, int tiles)
{
    Frame frame = lengthwise(site, 1);
    int breadth = tiles >= 14 ? 3 : 2;
    int length = int_clamp((tiles - 2) / breadth, 2, LONGEST_SIDE);
    Point from = {-length / 2, -1};
    Point to = {from.x + length - 1, breadth - 2};
    site_fill(site, frame, from, to, WATER);
    site_put(site, frame_point(frame, from.x - 1, from.y), PILLAR);
    site_put(site, frame_point(frame, to.x + 1, to.y), PILLAR);
}

static void draw_oil_channel(Site *site, int tiles)
{
    Frame frame = lengthwise(site, 1);
    int length = int_clamp(int_min(span(site, frame.origin, frame.along) - 4, tiles - 2), 2, LONGEST_SIDE);
    int first = -length / 2;
    bool is_double = tiles >= 2 * length + 3;
    for (int across = is_double ? -1 : 0; across <= (is_double ? 1 : 0); across += 2) {
        site_put(site, frame_point(frame, first - 1, across), BRAZIER);
        site_fill(site, frame, (Point){first, across}, (Point){first + length - 1, across}, OIL);
        site_put(site, frame_point(frame, first + length, across), BRAZIER);
    }
}

static void draw_sinkhole(Site *site, int tiles)
{
    Frame frame = site_frame(site, 2);
    int first = site->laid_count;
    site_pool(site, frame.origin, int_clamp(tiles / 3, 2, LARGEST_CHASM / 2), CHASM);
    int left = tiles - (site->laid_count - first);
    for (int ring = 0; ring < 16 && left > 0; ring++) {
        Point at = frame_point(frame, ring / 4 - 1, ring % 4 - 1);
        int skipped = site->skipped;
        left -= random_below(site->random, 4) > 0 && site_put(site, at, RUBBLE);
        site->skipped = skipped;
    }
}

static void draw_rune_circle(Site *site, int tiles)
{
    Frame frame = site_frame(site, 1);
    bool is_wide = tiles >= 7;
    for (int corner = 0; corner < 4; corner++) {
        Point sign = {corner % 2 * 2 - 1, corner / 2 * 2 - 1};
        site_put(site, frame_point(frame, sign.x * (1 + is_wide), sign.y), RUNE);
        if (is_wide)
            site_put(site, frame_point(frame, sign.x, 2 * sign.y), RUNE);
    }
}

static void draw_crossing_beams(Site *site, int tiles)
{
    Frame frame = lengthwise(site, 2);
    int arm = int_clamp((tiles - 2) / 2, 1, 3);
    site_put(site, frame.origin, BEAM);
    for (int step = 1; step <= arm; step++) {
        site_put(site, frame_point(frame, step, 0), BEAM);
        site_put(site, frame_point(frame, -step, 0), BEAM);
    }
    site_put(site, frame_point(frame, 0, 1), BEAM);
    site_put(site, frame_point(frame, 0, -1), BEAM);
}

static void draw_blade_line(Site *site, int tiles)
{
    Frame frame = site_frame(site, 2);
    int length = int_clamp(tiles, 3, 8);
    /* A long line has a gap to slip through. */
    int gap = length > 4 ? 1 : 0;
    for (int i = 0; i < length; i++)
        site_put(site, frame_point(frame, i - length / 2 + (i >= length / 2 ? gap : 0), 0), BLADES);
}

static void draw_rockfall(Site *site, int tiles)
{
    Frame frame = by_a_wall(site);
    int length = int_clamp(tiles * 2 / 3, 3, 6);
    for (int i = 0; i < length; i++) {
        /* It follows a wall that is not straight. */
        Frame column = {frame_point(frame, i - length / 2, 1), frame.along, frame.across};
        int wall =
            site_has(site, column.origin) ? -int_min(reach_back(site, column.origin, frame.across), 2) : 1;
        bool is_tip = i == length / 2;
        site_put(site, frame_point(column, 0, wall), ROCKFALL);
        if (is_tip || (i > 0 && i <= tiles - length))
            site_put(site, frame_point(column, 0, wall + 1), is_tip ? ROCKFALL : RUBBLE);
    }
}

static void draw_powder_store(Site *site, int tiles)
{
    Frame frame = by_a_wall(site);
    int barrels = int_clamp(tiles / 3, 2, 4);
    /* Each is within the burst of the next, and those in front have space to be rolled. */
    for (int i = 0; i < barrels; i++)
        site_put(site, frame_point(frame, i - barrels / 2, i % 2 ? 0 : 1), BARREL);
    site_put(site, frame_point(frame, barrels / 2 + 1, 2), BARREL);
    site_pool(site, frame_point(frame, -barrels / 2, 1), tiles - barrels - 1, GRASS);
}

static void draw_ruin(Site *site, int tiles)
{
    Frame frame = site_frame(site, 2);
    int first = site->laid_count;
    site_put(site, frame_point(frame, -1, 0), PILLAR);
    site_put(site, frame_point(frame, 1, 0), PILLAR);
    if (tiles >= 9) {
        site_put(site, frame_point(frame, 2, 0), PILLAR);
        site_put(site, frame_point(frame, -1, 2), PILLAR);
    }
    site_pool(site, frame.origin, tiles - (site->laid_count - first), RUBBLE);
}

static void draw_venom_pools(Site *site, int tiles)
{
    Frame frame = lengthwise(site, 1);
    int size = int_clamp(tiles / 2, 1, 4);
    site_pool(site, frame_point(frame, -2, -1), int_clamp(tiles - size, 2, 4), VENOM);
    site_pool(site, frame_point(frame, 2, 1), size, VENOM);
}

static void draw_stream(Site *site, int tiles)
{
    Frame frame = lengthwise(site, 1);
    int first = site->laid_count;
    int back = int_min(reach_back(site, frame.origin, frame.across), LONGEST_SIDE);
    int ahead = int_min(site_reach(site, frame.origin, frame.across), LONGEST_SIDE);
    int breadth = int_clamp(tiles / (back + ahead + 1), 1, 3);
    for (int across = -back, bank = 0; across <= ahead; across++) {
        int bend = across % 2 ? random_between(site->random, -1, 1) : 0;
        int overlap = breadth == 1 ? bend : 0; /* keeps a thin stream in one piece */
        bank += bend;
        site_fill(site, frame, (Point){bank - (overlap > 0), across},
                  (Point){bank + breadth - 1 + (overlap < 0), across}, WATER);
    }
    site_put_beside(site, first, PILLAR);
}

static void draw_flooded_hall(Site *site, int tiles)
{
    Frame frame = by_a_wall(site);
    site_put(site, frame_point(frame, -1, 1), PILLAR);
    if (tiles >= 9)
        site_put(site, frame_point(frame, 2, 1), PILLAR);
    site_pool(site, frame.origin, tiles - 1, WATER);
}

/* A patch of ground, with obstacles at its edge: one, and another for every so many tiles. */
static void draw_patch(Site *site, Point centre, int tiles, Material ground, Material obstacle,
                       int tiles_each)
{
    int first = site->laid_count;
    int obstacles = int_min(1 + tiles / tiles_each, 4);
    site_pool(site, centre, tiles - obstacles, ground);
    for (int i = 0; i < obstacles; i++)
        site_put_beside(site, first, obstacle);
}

static void draw_frozen_pond(Site *site, int tiles)
{
    draw_patch(site, site_frame(site, 1).origin, tiles, ICE, PILLAR, 12);
}

static void draw_meadow(Site *site, int tiles)
{
    draw_patch(site, site_frame(site, 2).origin, tiles, GRASS, BRAZIER, 16);
}

static void draw_oil_slick(Site *site, int tiles)
{
    draw_patch(site, site_frame(site, 2).origin, tiles, OIL, BARREL, 8);
}

static void draw_web_nest(Site *site, int tiles)
{
    draw_patch(site, in_a_corner(site), tiles, WEB, BRAZIER, 24);
}

const Place PLACES[PLACE_COUNT] = {
    [PLACE_BRIDGE] = {draw_bridge, CHASM},
    [PLACE_COLONNADE] = {draw_colonnade, PILLAR},
    [PLACE_CISTERN] = {draw_cistern, PILLAR},
    [PLACE_OIL_CHANNEL] = {draw_oil_channel, BRAZIER},
    [PLACE_SINKHOLE] = {draw_sinkhole, CHASM},
    [PLACE_RUNE_CIRCLE] = {draw_rune_circle, RUNE},
    [PLACE_CROSSING_BEAMS] = {draw_crossing_beams, BEAM},
    [PLACE_BLADE_LINE] = {draw_blade_line, BLADES},
    [PLACE_ROCKFALL] = {draw_rockfall, ROCKFALL},
    [PLACE_POWDER_STORE] = {draw_powder_store, BARREL},
    [PLACE_RUIN] = {draw_ruin, PILLAR},
    [PLACE_VENOM_POOLS] = {draw_venom_pools, VENOM},
    [PLACE_STREAM] = {draw_stream, PILLAR},
    [PLACE_FLOODED_HALL] = {draw_flooded_hall, PILLAR},
    [PLACE_FROZEN_POND] = {draw_frozen_pond, PILLAR},
    [PLACE_MEADOW] = {draw_meadow, BRAZIER},
    [PLACE_OIL_SLICK] = {draw_oil_slick, BARREL},
    [PLACE_WEB_NEST] = {draw_web_nest, BRAZIER},
};
