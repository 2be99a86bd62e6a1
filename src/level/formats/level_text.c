#include "level/formats/level_text.h"

#include "base/text.h"
#include "level/floor_plan.h"
#include "level/terrain_kinds.h"

#define LEGEND                                                                                               \
    ". floor   @ start room   m monster   B boss   k key   O orb   ! item   ^ trap   $ treasure   S shop\n"  \
    "# wall    / door   ' archway   L locked door   %% cracked wall   ? secret door\n"

static char tile_mark(const Level *level, Point at)
{
    int tile = point_index(at, level->width);
    const Entity *entity = level_entity(level, level->content[tile]);
    if (entity)
        return "mBkO!^$S"[entity->kind];
    if (!level->rooms[tile])
        return ' ';
    const TerrainEntry *terrain = level_terrain_kind(level, level->terrain[tile]);
    if (terrain)
        return terrain_symbol(terrain)->mark;
    return level->rooms[tile] == level->start_room ? '@' : '.';
}

static char edge_mark(const FloorPlan *plan, Point at, Direction way)
{
    if (floor_plan_room_at(plan, at) == NO_ROOM)
        return floor_plan_room_at(plan, point_step(at, way)) == NO_ROOM ? ' ' : '#';
    int edge = plan->edges[point_index(at, plan->width)][way];
    if (edge == EDGE_WALL)
        return '#';
    if (edge == EDGE_INSIDE || plan->links[edge].is_border)
        return ' ';
    return "/'?L%"[plan->links[edge].kind];
}

/* The corner at the top left of a tile. */
static char corner_mark(const FloorPlan *plan, Point at)
{
    Point diagonal = {at.x - 1, at.y - 1};
    bool bare = edge_mark(plan, at, NORTH) == ' ' && edge_mark(plan, at, WEST) == ' ' &&
                edge_mark(plan, diagonal, SOUTH) == ' ' && edge_mark(plan, diagonal, EAST) == ' ';
    return bare ? ' ' : '#';
}

static char mark_at(const Level *level, const FloorPlan *plan, int column, int row)
{
    Point at = {column / 2, row / 2};
    if (column % 2 && row % 2)
        return tile_mark(level, at);
    if (column % 2 || row % 2)
        return edge_mark(plan, at, column % 2 ? NORTH : WEST);
    return corner_mark(plan, at);
}

static void append_terrain_legend(const Level *level, Text *text)
{
    enum { PER_LINE = 8 };
    for (int i = 0; i < level->terrain_kind_count; i++) {
        const TerrainEntry *entry = &level->terrain_kinds[i];
        bool ends_line = i % PER_LINE == PER_LINE - 1 || i == level->terrain_kind_count - 1;
        text_append(text, "%c %s%s", terrain_symbol(entry)->mark, entry->kind, ends_line ? "\n" : "   ");
    }
}

char *level_to_text(const Level *level)
{
    FloorPlan *plan = floor_plan_new(level, NULL);
    Text text = {0};
    for (int row = 0; row <= 2 * level->height; row++) {
        for (int column = 0; column <= 2 * level->width; column++) {
            char mark = mark_at(level, plan, column, row);
            text_append_bytes(&text, &mark, 1);
        }
        while (text.length > 0 && text.chars[text.length - 1] == ' ')
            text.length--;
        text_append(&text, "\n");
    }
    text_append(&text, "\n" LEGEND);
    if (level_has_terrain(level))
        append_terrain_legend(level, &text);
    floor_plan_free(plan);
    return text.chars;
}
