#include "gen/elbow_room.h"

static int id_at(const Level *level, int x, int y)
{
    return point_inside((Point){x, y}, level->width, level->height) ? level->rooms[y * level->width + x] : 0;
}

static bool is_floor_or_pillar(const Level *level, int room, int x, int y)
{
    if (id_at(level, x, y))
        return id_at(level, x, y) == room;
    for (int i = 0; i < 9; i++)
        if (i != 4 && id_at(level, x + i % 3 - 1, y + i / 3 - 1) != room)
            return false;
    return true;
}

bool tile_has_elbow_room(const Level *level, Point tile)
{
    int room = id_at(level, tile.x, tile.y);
    for (int corner = 0; room && corner < 4; corner++) {
        int x = tile.x + (corner % 2 ? 1 : -1);
        int y = tile.y + (corner / 2 ? 1 : -1);
        if (is_floor_or_pillar(level, room, x, tile.y) && is_floor_or_pillar(level, room, tile.x, y) &&
            is_floor_or_pillar(level, room, x, y))
            return true;
    }
    return false;
}
