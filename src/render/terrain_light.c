#include "render/terrain_light.h"

#include <math.h>

enum { NODES = LIGHT_STEPS + 1 };

static const float LAMP_RADIUS = 2.0F; /* in tiles; the pool must end within SCENE_REACH */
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
static Distances distances_to(const Scene *scene, Point at, bool (*counts)(const Scene *scene, Edge edge))
{
    Distances distances = distances_new();
    for (int along = -1; along <= 1; along++)
        for (int line = 0; line <= 1; line++) {
            Edge across = scene_edge(scene, (Point){at.x + along, at.y + line}, NORTH);
            Edge down = scene_edge(scene, (Point){at.x + line, at.y + along}, WEST);
            if (counts(scene, across))
                distances_add(&distances, at, across);
            if (counts(scene, down))
                distances_add(&distances, at, down);
        }
    return distances;
}

static bool is_shut(const Scene *scene, Edge edge)
{
    (void)scene;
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

static void add_lamps(Lighting *lighting, const Scene *scene, Point at, int room)
{
    for (int y = -SCENE_REACH; y <= 1; y++)
        for (int x = -SCENE_REACH; x <= SCENE_REACH; x++) {
            Point lamp = {at.x + x, at.y + y};
            if (view_tile(scene->view, lamp).room == room && scene_fixture(scene, lamp) == FIXTURE_LAMP)
                add_lamp(lighting, (Point){x, y}, theme_colour(scene->theme, PAINT_FLAME));
        }
}

Lighting light_on_floor(const Scene *scene, Point at)
{
    TileView tile = view_tile(scene->view, at);
    Light tone = tone_of(tile, at);
    Distances walls = distances_to(scene, at, is_shut);
    Lighting lighting;
    for (int y = 0; y < NODES; y++)
        for (int x = 0; x < NODES; x++) {
            float near = 1 - walls.at[y][x];
            float open = 1 - 0.4F * near * near * near;
            lighting.at[y][x] = (Light){tone.red * open, tone.green * open, tone.blue * open};
        }
    if (tile.sight == SIGHT_LIT)
        add_lamps(&lighting, scene, at, tile.room);
    return lighting;
}

static bool is_threshold(const Scene *scene, Point at)
{
    return view_tile(scene->view, at).sight == SIGHT_THRESHOLD;
}

static bool is_way_in(const Scene *scene, Edge edge)
{
    return sight_is_known(edge.sight) && !is_shut(scene, edge) &&
           (is_threshold(scene, edge.at) ||
            is_threshold(scene, point_step(edge.at, edge.across ? NORTH : WEST)));
}

/* The sides that lead further into the dark. */
static Distances distances_to_dark(const Scene *scene, Point at)
{
    Distances distances = distances_new();
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
        if (view_tile(scene->view, point_step(at, way)).sight == SIGHT_UNKNOWN)
            distances_add(&distances, at, scene_edge(scene, at, way));
    return distances;
}

Lighting light_on_threshold(const Scene *scene, Point at)
{
    Distances ways = distances_to(scene, at, is_way_in);
    Distances dark = distances_to_dark(scene, at);
    Lighting lighting;
    for (int y = 0; y < NODES; y++)
        for (int x = 0; x < NODES; x++) {
            float far = ways.at[y][x];
            lighting.at[y][x] = grey(1.2F * (1 - far * sqrtf(far)) * (dark.at[y][x] > 0 ? 1 : 0.6F));
        }
    return lighting;
}

static bool is_built(const Scene *scene, Edge edge)
{
    (void)scene;
    return edge.side != SIDE_CLEAR;
}

bool light_on_rock(const Scene *scene, Point at, Lighting *lighting)
{
    Distances walls = distances_to(scene, at, is_built);
    for (int y = 0; y < NODES; y++)
        for (int x = 0; x < NODES; x++)
            lighting->at[y][x] = grey(1 - walls.at[y][x]);
    return walls.any;
}
