/* One map as SVG. Each thing has a shape of its own, and a busier path is wider as well as brighter. */
#include "base/memory.h"
#include "base/numbers.h"
#include "level/floor_plan.h"
#include "level/terrain_kinds.h"
#include "record/report/page.h"

#include <math.h>

enum { TILE = 20, HALF = TILE / 2, PIN_MARGIN = 30, TRAIL_GRADES = 5, PIN_SPACING = 24 };

typedef struct {
    const char *id, *meaning, *colour, *outline;
} Symbol;

/* Those of entities have the names of their kinds. */
static const Symbol SYMBOLS[] = {
    {"death", "a life lost", "danger", "M-9-5l4-4 5 5 5-5 4 4-5 5 5 5-4 4-5-5-5 5-4-4 5-5z"},
    {"start", "start", "good", "M-7 10v-20l17 6-13 6v8z"},
    {"orb", "orb", "ability", "M0-12l3.5 8.5 8.5 3.5-8.5 3.5-3.5 8.5-3.5-8.5-8.5-3.5 8.5-3.5z"},
    {"key", "key", "gold", "M-1-2h10v7h-3v-3h-7a4.5 4.5 0 1 1 0-4z"},
    {"monster", "monster, as placed", "text", "M-4 0a4 4 0 1 0 8 0 4 4 0 1 0-8 0z"},
    {"boss", "boss", "text", "M-8 6v-12l4 5 4-7 4 7 4-5v12z"},
    {"trap", "trap", "muted", "M-5 4l5-9 5 9z"},
};

static void add_damage_mark(Text *page, Point centre, int deaths)
{
    int half = deaths < 10 ? HALF : deaths < 100 ? HALF + 2 : HALF + 7;
    text_append(
        page,
        "<rect class=\"mark toll\" x=%d y=%d width=%d height=%d rx=3 /><text class=label x=%d y=%d>%d</text>",
        centre.x - half, centre.y - HALF, 2 * half, TILE, centre.x, centre.y + 5, deaths);
}

/* Free terrain is a wash of colour, a hazard a diamond, and an obstacle a block. */
static void add_terrain_tile(Text *page, TerrainWalk walk, Point centre)
{
    if (walk == WALK_HURTS) {
        text_append(page, "M%d %dl9 9-9 9-9-9z", centre.x, centre.y - 9);
        return;
    }
    int half = walk == WALK_FREE ? HALF : HALF - 2;
    text_append(page, "M%d %dh%dv%dh%dz", centre.x - half, centre.y - half, 2 * half, 2 * half, -2 * half);
}

static void begin_terrain(Text *page, TerrainWalk walk, uint32_t colour)
{
    text_append(page, "<path fill=\"#%06x\" %s d=\"", (unsigned)colour,
                walk == WALK_FREE ? "opacity=.45" : "opacity=.8 stroke=\"var(--muted)\"");
}

void page_map_legend(Text *page)
{
    static const char *const lines[][2] = {
        {"<path class=trail stroke-width=2 opacity=.5 d=\"M-9-5h18\"/><path class=trail stroke-width=7 "
         "d=\"M-7 5h14\"/>",
         "heroes' paths: wider is more trodden"},
        {"<circle r=11 fill=\"var(--gold)\"/><text class=label y=5>1</text>", "note"},
        {"<path class=door d=\"M0-10v20\"/>", "door"},
        {"<path class=\"door locked\" d=\"M0-10v20\"/>", "locked or cracked"},
        {"<path class=\"door secret\" d=\"M0-10v20\"/>", "secret door"},
    };
    text_append(page, "<ul class=\"card legend\">\n");
    for (int i = 0; i < COUNT_OF(lines); i++)
        text_append(page, "<li><svg viewBox=\"-13 -13 26 26\">%s</svg>%s</li>\n", lines[i][0], lines[i][1]);
    text_append(page, "<li><svg viewBox=\"-13 -13 26 26\">");
    add_damage_mark(page, (Point){0, 0}, 3);
    text_append(page, "</svg>several lives lost</li>\n");
    for (const Symbol *symbol = SYMBOLS; symbol < SYMBOLS + COUNT_OF(SYMBOLS); symbol++)
        text_append(
            page,
            "<li><svg viewBox=\"-13 -13 26 26\"><path id=%s class=mark fill=\"var(--%s)\" d=\"%s\"/></svg>"
            "%s</li>\n",
            symbol->id, symbol->colour, symbol->outline, symbol->meaning);
    static const char *const walks[] = {"terrain; point at it for its name", "hazard", "obstacle or chasm"};
    static const TerrainEntry samples[] = {{.kind = "water"}, {.kind = "blades"}, {.kind = "pillar"}};
    for (TerrainWalk walk = WALK_FREE; walk <= WALK_BLOCKED; walk++) {
        text_append(page, "<li><svg viewBox=\"-13 -13 26 26\">");
        begin_terrain(page, walk, terrain_symbol(&samples[walk])->colour);
        add_terrain_tile(page, walk, (Point){0, 0});
        text_append(page, "\"/></svg>%s</li>\n", walks[walk]);
    }
    text_append(page, "</ul>\n");
}

static Point centre_of(Point tile)
{
    return (Point){tile.x * TILE + HALF, tile.y * TILE + HALF};
}

static void add_symbol(Text *page, const char *id, Point tile)
{
    text_append(page, "<use href=\"#%s\" x=%d y=%d />", id, centre_of(tile).x, centre_of(tile).y);
}

static void add_edge(Text *page, Point tile, Direction side)
{
    text_append(page, "M%d %d%c%d", (tile.x + (side == EAST)) * TILE, (tile.y + (side == SOUTH)) * TILE,
                side == EAST || side == WEST ? 'v' : 'h', TILE);
}

static void add_ground(Text *page, const FloorPlan *plan)
{
    text_append(page, "<path class=ground d=\"");
    for (int y = 0; y < plan->height; y++) {
        for (int x = 0, length = 0; x <= plan->width; x++) {
            bool is_floor = floor_plan_room_at(plan, (Point){x, y}) != NO_ROOM;
            if (!is_floor && length > 0)
                text_append(page, "M%d %dh%dv%dh%dz", x * TILE, y * TILE, -length * TILE, TILE,
                            length * TILE);
            length = is_floor ? length + 1 : 0;
        }
    }
    text_append(page, "\"/>");
}

static void add_terrain(Text *page, const Level *level)
{
    for (int i = 0; i < level->terrain_kind_count; i++) {
        const TerrainEntry *entry = &level->terrain_kinds[i];
        begin_terrain(page, entry->walk, terrain_symbol(entry)->colour);
        for (int tile = 0; tile < level_tile_count(level); tile++)
            if (level->terrain[tile] == entry->id)
                add_terrain_tile(page, entry->walk, centre_of(point_at_index(tile, level->width)));
        text_append(page, "\"><title>");
        plain_html(page, entry->kind);
        text_append(page, "</title></path>");
    }
}

static void add_walls(Text *page, const FloorPlan *plan)
{
    text_append(page, "<path class=wall d=\"");
    for (int i = 0; i < plan->width * plan->height; i++) {
        Point tile = point_at_index(i, plan->width);
        for (Direction side = NORTH; plan->room_of[i] != NO_ROOM && side < DIRECTION_COUNT; side++)
            if (plan->edges[i][side] == EDGE_WALL &&
                (side == EAST || side == SOUTH ||
                 floor_plan_room_at(plan, point_step(tile, side)) == NO_ROOM))
                add_edge(page, tile, side);
    }
    text_append(page, "\"/>");
    for (int i = 0; i < plan->link_count; i++) {
        const Link *link = &plan->links[i];
        if (link->kind == DOOR_OPEN)
            continue;
        text_append(page, "<path class=\"door %s\" d=\"",
                    door_needs_key(link->kind) ? "locked" : DOOR_KIND_NAMES[link->kind]);
        add_edge(page, link->tiles[0], point_direction(link->tiles[0], link->tiles[1]));
        text_append(page, "\"/>");
    }
}

/* From 1 to TRAIL_GRADES, or 0 for none. The root keeps a busy doorway from making all else look alike. */
static int grade_of(int crossings, int most)
{
    return (int)ceil(TRAIL_GRADES * sqrt((double)crossings / most));
}

static void add_trails(Text *page, const PlayedMap *map)
{
    int most = TRAIL_GRADES;
    for (int i = 0; i < level_tile_count(map->level); i++)
        most = int_max(most, int_max(map->crossings[i].east, map->crossings[i].south));
    for (int grade = 1; grade <= TRAIL_GRADES; grade++) {
        text_append(page, "<path class=trail stroke-width=%.1f opacity=%.2f d=\"", 1.6 * grade - 0.2,
                    0.15 + 0.16 * grade);
        for (int i = 0; i < level_tile_count(map->level); i++) {
            Point centre = centre_of(point_at_index(i, map->level->width));
            if (grade_of(map->crossings[i].east, most) == grade)
                text_append(page, "M%d %dh%d", centre.x, centre.y, TILE);
            if (grade_of(map->crossings[i].south, most) == grade)
                text_append(page, "M%d %dv%d", centre.x, centre.y, TILE);
        }
        text_append(page, "\"/>");
    }
}

static void add_content(Text *page, const Level *level)
{
    for (int i = 0; i < level_tile_count(level); i++) {
        const Entity *entity = level->content[i] ? level_entity(level, level->content[i]) : NULL;
        for (int symbol = 0; entity && symbol < COUNT_OF(SYMBOLS); symbol++)
            if (text_same_name(SYMBOLS[symbol].id, ENTITY_KIND_NAMES[entity->kind]))
                add_symbol(page, SYMBOLS[symbol].id, point_at_index(i, level->width));
    }
}

typedef struct {
    int deaths, pins;
    const char *killer; /* of the first death */
    int turn;
} Spot;

static void add_deaths(Text *page, const PlayedMap *map, Spot *spots)
{
    const Level *level = map->level;
    for (const FloorPlay *floor_play = map->floor_plays;
         floor_play < map->floor_plays + map->floor_play_count; floor_play++) {
        for (int i = 0; i < floor_play->floor->death_count; i++) {
            const Wound *death = &floor_play->floor->deaths[i];
            Spot *spot = point_inside(death->at, level->width, level->height)
                             ? &spots[point_index(death->at, level->width)]
                             : NULL;
            if (spot && spot->deaths++ == 0) {
                spot->killer = played_run_damage_source(floor_play->log->run, death->cause)->name;
                spot->turn = death->turn;
            }
        }
    }
    for (int i = 0; i < level_tile_count(level); i++) {
        if (spots[i].deaths == 0)
            continue;
        text_append(page, "<g><title>");
        plain_html(page, spots[i].killer);
        text_append(page, ", turn %d", spots[i].turn);
        if (spots[i].deaths > 1)
            text_append(page, ", and %d more", spots[i].deaths - 1);
        text_append(page, "</title>");
        Point tile = point_at_index(i, level->width);
        if (spots[i].deaths == 1)
            add_symbol(page, "death", tile);
        else
            add_damage_mark(page, centre_of(tile), spots[i].deaths);
        text_append(page, "</g>");
    }
}

/* A pin stands above its tile, so as not to hide what is there. More on one tile line up towards the middle.
 */
static void add_pin(Text *page, const Level *level, Point tile, int earlier, int number)
{
    Point foot = centre_of(tile);
    Point head = {foot.x + earlier * (2 * tile.x < level->width ? PIN_SPACING : -PIN_SPACING),
                  foot.y - PIN_SPACING};
    text_append(page,
                "<a href=\"#note-%d\"><g class=mark fill=\"var(--gold)\"><path d=\"M%d %dL%d %dh14z\"/>"
                "<circle cx=%d cy=%d r=12 /></g><text class=label x=%d y=%d>%d</text></a>",
                number, foot.x, foot.y, head.x - 7, head.y + 4, head.x, head.y, head.x, head.y + 5, number);
}

static void add_pins(Text *page, const PlayedMap *map, Spot *spots, int number)
{
    for (const FloorPlay *floor_play = map->floor_plays;
         floor_play < map->floor_plays + map->floor_play_count; floor_play++) {
        for (int i = 0; i < floor_play->log->run->remark_count; i++) {
            const FloorNote *remark = &floor_play->log->run->remarks[i];
            if (!floor_play_has_remark(*floor_play, remark))
                continue;
            if (point_inside(remark->at, map->level->width, map->level->height))
                add_pin(page, map->level, remark->at,
                        spots[point_index(remark->at, map->level->width)].pins++, number);
            number++;
        }
    }
}

static void widen(Point *low, Point *high, Point tile)
{
    *low = (Point){int_min(low->x, tile.x), int_min(low->y, tile.y)};
    *high = (Point){int_max(high->x, tile.x), int_max(high->y, tile.y)};
}

/* Rock around the level is left out, unless a note was put there. */
static void begin_picture(Text *page, const PlayedMap *map)
{
    const Level *level = map->level;
    Point low = {level->width, level->height};
    Point high = {0, 0};
    for (int i = 0; i < level_tile_count(level); i++)
        if (level->rooms[i])
            widen(&low, &high, point_at_index(i, level->width));
    for (const FloorPlay *floor_play = map->floor_plays;
         floor_play < map->floor_plays + map->floor_play_count; floor_play++) {
        for (int i = 0; i < floor_play->log->run->remark_count; i++) {
            const FloorNote *remark = &floor_play->log->run->remarks[i];
            if (floor_play_has_remark(*floor_play, remark) &&
                point_inside(remark->at, level->width, level->height))
                widen(&low, &high, remark->at);
        }
    }
    int margin = map->remarks ? PIN_MARGIN : HALF;
    text_append(page, "<svg class=map aria-label=Map viewBox=\"%d %d %d %d\">", low.x * TILE - margin,
                low.y * TILE - margin, (high.x - low.x + 1) * TILE + 2 * margin,
                (high.y - low.y + 1) * TILE + 2 * margin);
}

void page_map_picture(Text *page, const PlayedMap *map, int first_remark)
{
    const Level *level = map->level;
    FloorPlan *plan = floor_plan_new(level, NULL);
    begin_picture(page, map);
    add_ground(page, plan);
    add_terrain(page, level);
    add_trails(page, map);
    add_walls(page, plan);
    add_content(page, level);
    if (point_inside(map->floor_plays->floor->start, level->width, level->height))
        add_symbol(page, "start", map->floor_plays->floor->start);
    Spot *spots = memory_new((size_t)level_tile_count(level), sizeof *spots);
    add_deaths(page, map, spots);
    add_pins(page, map, spots, first_remark);
    text_append(page, "</svg>\n");
    free(spots);
    floor_plan_free(plan);
}
