/* One room while terrain is laid in it. A place is drawn with the `site_` brushes, judged, and then kept or
 * taken back. A brush skips the tiles that may not take its kind, and counts them against the place. */
#pragma once

#include "base/random.h"
#include "level/floor_plan.h"

/* The kinds that places are made of. Each is a row of terrain.json, which says how it is walked on. */
typedef enum {
    NO_MATERIAL,
    GRASS,
    OIL,
    WATER,
    ICE,
    WEB,
    RUBBLE,
    CHASM,
    PILLAR,
    BARREL,
    BRAZIER,
    ROCKFALL,
    RUNE,
    BLADES,
    VENOM,
    BEAM,
    MATERIAL_COUNT
} Material;

extern const char *const MATERIAL_NAMES[MATERIAL_COUNT];

/* A material that the data lacks is never laid. */
typedef struct {
    bool exists[MATERIAL_COUNT];
    TerrainWalk walks[MATERIAL_COUNT];
} Materials;

/* So many free tiles stay near each way in, for the party to stand on. */
enum { LANDING_TILES = 6 };

typedef struct {
    int tile;
    int steps, wanted; /* so many free tiles must lie within so many steps */
} Entrance;

typedef struct {
    Level *level;
    const FloorPlan *plan;
    const Materials *materials;
    Random *random;

    const Room *room;
    Point middle;   /* of the open floor, where people fight */
    int open_tiles; /* those in a square of two by two, before any terrain */
    int most_cover; /* tiles */
    Entrance *entrances;
    int entrance_count;

    int *laid; /* tiles, in the order of their laying */
    int laid_count;
    int skipped;

    /* For each tile of the level. */
    uint8_t *material, *flags;
    int *visits, *queue;
    int visit;
} Site;

/* Where a place stands, and which way it is turned. */
typedef struct {
    Point origin;
    Direction along, across;
} Frame;

static inline Point frame_point(Frame frame, int along, int across)
{
    Point first = point_step((Point){0, 0}, frame.along);
    Point second = point_step((Point){0, 0}, frame.across);
    return (Point){frame.origin.x + along * first.x + across * second.x,
                   frame.origin.y + along * first.y + across * second.y};
}

/* The plan is the level's. All are borrowed. */
Site *site_new(Level *level, const FloorPlan *plan, const Materials *materials);
void site_free(Site *site);
/* Begins on a bare room. */
void site_enter(Site *site, int room);
/* Writes what was laid into the level. */
void site_finish(Site *site);

bool site_has(const Site *site, Point tile);
/* How many tiles of the room lie in a straight line beyond this one. */
int site_reach(const Site *site, Point from, Direction way);
/* A frame on the room's floor, at most `spread` tiles each way from its middle; more, if a place is there. */
Frame site_frame(Site *site, int spread);

bool site_put(Site *site, Point tile, Material material);
/* From one corner to the other, both included. It may overhang the room at no cost. */
void site_fill(Site *site, Frame frame, Point from, Point to, Material material);
/* A rounded patch of up to so many tiles, which flows round what is there. */
void site_pool(Site *site, Point centre, int tiles, Material material);
/* Puts the material beside a random one of the tiles laid since `first`, clear of other obstacles. */
void site_put_beside(Site *site, int first, Material material);
/* Takes back all but the first so many tiles. */
void site_take_back(Site *site, int count);

/* Whether the room meets rule 7, is not covered too much, and has space to arrive and to move. A way in may
 * find its free tiles `leeway` steps further off than in the bare room. */
bool site_is_sound(Site *site, int leeway);
/* How many hazards and obstacles laid since `first` touch an earlier one, if only at a corner. */
int site_count_contacts(const Site *site, int first);
/* In how many ways somebody near the middle can be pushed into a hazard or an obstacle. */
int site_count_pushes(const Site *site);
