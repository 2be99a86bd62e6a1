#include "gen/geometry/room_space.h"

#include "base/numbers.h"

enum { TILES_PER_INNER_TILE = 5, SMALLEST_HALL = 9 };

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

bool tile_has_space(const Level *level, Point tile)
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

void roominess_add(Roominess *room, const Level *level, Point tile)
{
    bool is_inner = true;
    for (int i = 0; is_inner && i < 9; i++)
        is_inner =
            is_floor_or_pillar(level, id_at(level, tile.x, tile.y), tile.x + i % 3 - 1, tile.y + i / 3 - 1);
    room->area++;
    room->broad += tile_has_space(level, tile);
    room->inner += is_inner;
}

static bool is_mostly_broad(Roominess room)
{
    return 3 * room.broad >= 2 * room.area;
}

int roominess_space(Roominess room, const Level *level)
{
    if (level->open_border_count > 0)
        return int_min(room.broad, TILES_PER_INNER_TILE * (room.inner + 1));
    return is_mostly_broad(room) ? room.area : room.broad;
}

bool roominess_is_corridor(Roominess room, const Level *level)
{
    if (level->open_border_count > 0)
        return room.inner == 0;
    return room.broad < SMALLEST_HALL && !is_mostly_broad(room);
}
