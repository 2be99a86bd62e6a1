#include "render/tilemap/light.h"

#include <math.h>

enum { NODES = LIGHT_STEPS + 1 };

static const float LAMP_RADIUS = 2.0F; /* in tiles; the pool must end within CHUNK_PAINTER_REACH */
static const float LAMP_HEIGHT = 0.3F; /* how far south of its wall the pool is brightest */

/* For each point of a Lighting, the distance in tiles to the nearest of some edges, and at most 1. */
typedef struct {
    float at[NODES][NODES];
    bool any;
} Distances;

static Distances distances_new(void)
{
    Distances distances = {0};
    for (int y = 0; y < NODES; y++)
        for (int x = 0; x < NODES; x++)
            distances.at[y][x] = 1;
    return distances;
}

static float node_place(int node)
{
    return (float)node / LIGHT_STEPS;
}

static float distance_to_span(float place, int first, int length)
{
    return SDL_max(SDL_max((float)first - place, place - (float)(first + length)), 0.0F);
}

static void distances_add(Distances *distances, Point at, Edge edge)
{
    distances->any = true;
    for (int y = 0; y < NODES; y++)
        for (int x = 0; x < NODES; x++) {
            float across = distance_to_span(node_place(x), edge.at.x - at.x, edge.across);
            float down = distance_to_span(node_place(y), edge.at.y - at.y, !edge.across);
            float distance = sqrtf(across * across + down * down);
            distances->at[y][x] = SDL_min(distances->at[y][x], distance);
        }
}

/* Only the twelve edges that touch a tile's corners come nearer to it than one tile. */
static Distances distances_to(const ChunkPainter *painter, Point at,
                              bool (*counts)(const ChunkPainter *painter, Edge edge))
{
    Distances distances = distances_new();
    for (int along = -1; along <= 1; along++)
        for (int line = 0; line <= 1; line++) {
            Edge across = chunk_painter_edge(painter, (Point){at.x + along, at.y + line}, NORTH);
            Edge down = chunk_painter_edge(painter, (Point){at.x + line, at.y + along}, WEST);
            if (counts(painter, across))
                distances_add(&distances, at, across);
            if (counts(painter, down))
                distances_add(&distances, at, down);
        }
    return distances;
}

static bool is_shut(const ChunkPainter *painter, Edge edge)
{
    (void)painter;
    return side_is_wall(edge.side) || edge.side == SIDE_LOCKED;
}

static Light grey(float brightness)
{
    return (Light){brightness, brightness, brightness};
}

static float spread(Random *random, float most)
{
    return (float)random_between(random, -100, 100) * most / 100;
}

static Light tone_of(TileView tile, Point at)
{
    Random room = random_split(tile.look, "tone", 0);
    Random stone = random_at(at, "tone");
    float warmth = spread(&room, 0.045F);
    float brightness = 1 + spread(&room, 0.05F);
    brightness += spread(&stone, 0.035F);
    brightness += (at.x + at.y) % 2 ? 0.03F : -0.03F; /* a faint chequer makes steps easy to count */
    return (Light){brightness + warmth, brightness, brightness - warmth};
}

static void add_lamp(Lighting *lighting, Point offset, Colour flame)
{
    for (int y = 0; y < NODES; y++)
        for (int x = 0; x < NODES; x++) {
            float across = node_place(x) - ((float)offset.x + 0.5F);
            float down = node_place(y) - ((float)offset.y + LAMP_HEIGHT);
            float near = 1 - sqrtf(across * across + down * down) / LAMP_RADIUS;
            float strength = near > 0 ? near * near * (1.6F - 0.6F * near) / 0xff : 0;
            Light *light = &lighting->at[y][x];
            /* Floors are nearly grey, so the flame's hue is overstated. */
            light->red += strength * (1.5F * (float)flame.r - 120);
            light->green += strength * (1.5F * (float)flame.g - 110);
            light->blue += strength * (1.5F * (float)flame.b - 110);
        }
}

static void add_lamps(Lighting *lighting, const ChunkPainter *painter, Point at, int room)
{
    for (int y = -CHUNK_PAINTER_REACH; y <= 1; y++)
        for (int x = -CHUNK_PAINTER_REACH; x <= CHUNK_PAINTER_REACH; x++) {
            Point lamp = {at.x + x, at.y + y};
            if (view_tile(painter->view, lamp).room == room &&
                chunk_painter_fixture(painter, lamp) == FIXTURE_LAMP)
                add_lamp(lighting, (Point){x, y}, theme_colour(painter->theme, PAINT_FLAME));
        }
}

Lighting light_on_floor(const ChunkPainter *painter, Point at)
{
    TileView tile = view_tile(painter->view, at);
    Light tone = tone_of(tile, at);
    Distances walls = distances_to(painter, at, is_shut);
    Lighting lighting;
    for (int y = 0; y < NODES; y++)
        for (int x = 0; x < NODES; x++) {
            float near = 1 - walls.at[y][x];
            float open = 1 - 0.4F * near * near * near;
            lighting.at[y][x] = (Light){tone.red * open, tone.green * open, tone.blue * open};
        }
    if (tile.sight == SIGHT_LIT)
        add_lamps(&lighting, painter, at, tile.room);
    return lighting;
}

static bool is_threshold(const ChunkPainter *painter, Point at)
{
    return view_tile(painter->view, at).sight == SIGHT_THRESHOLD;
}

static bool is_way_in(const ChunkPainter *painter, Edge edge)
{
    return sight_is_known(edge.sight) && !is_shut(painter, edge) &&
           (is_threshold(painter, edge.at) ||
            is_threshold(painter, point_step(edge.at, edge.across ? NORTH : WEST)));
}

/* The sides that lead further into the dark. */
static Distances distances_to_dark(const ChunkPainter *painter, Point at)
{
    Distances distances = distances_new();
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
        if (view_tile(painter->view, point_step(at, way)).sight == SIGHT_UNKNOWN)
            distances_add(&distances, at, chunk_painter_edge(painter, at, way));
    return distances;
}

Lighting light_on_threshold(const ChunkPainter *painter, Point at)
{
    Distances ways = distances_to(painter, at, is_way_in);
    Distances dark = distances_to_dark(painter, at);
    Lighting lighting;
    for (int y = 0; y < NODES; y++)
        for (int x = 0; x < NODES; x++) {
            float far = ways.at[y][x];
            lighting.at[y][x] = grey(1.2F * (1 - far * sqrtf(far)) * (dark.at[y][x] > 0 ? 1 : 0.6F));
        }
    return lighting;
}

static bool is_built(const ChunkPainter *painter, Edge edge)
{
    (void)painter;
    return edge.side != SIDE_CLEAR;
}

bool light_on_rock(const ChunkPainter *painter, Point at, Lighting *lighting)
{
    Distances walls = distances_to(painter, at, is_built);
    for (int y = 0; y < NODES; y++)
        for (int x = 0; x < NODES; x++)
            lighting->at[y][x] = grey(1 - walls.at[y][x]);
    return walls.any;
}
