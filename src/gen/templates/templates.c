#include "gen/templates/templates.h"

#include "base/memory.h"
#include "base/schema.h"
#include "base/text.h"
#include "gen/parameter.h"

#include <limits.h>
#include <string.h>

const char *const TEMPLATE_KIND_NAMES[] = {"normal", "hallway", "event",    "entrance",   "goal",
                                           "boss",   "shop",    "treasure", "secret",     "lock",
                                           "path-i", "path-l",  "path-t",   "path-cross", NULL};

/* In the order of Direction. */
static const char DOOR_MARKS[] = "^>v<";

#define AT_FORMAT "row %d, column %d"
#define AT(tile) (tile).y + 1, (tile).x + 1

enum { ROW_SIZE = 256 };

static bool read_mark(Template *template, char mark, Point tile, Error *error)
{
    Footprint *drawn = &template->turns[0];
    const char *door = strchr(DOOR_MARKS, mark);
    if (mark == '#')
        return true;
    if (door) {
        if (template->door_count == TEMPLATE_MOST_DOORS)
            return error_set(error, "a template has at most %d doors", TEMPLATE_MOST_DOORS);
        drawn->doors[template->door_count++] = (Doorway){tile, (Direction)(door - DOOR_MARKS)};
    } else if (mark == '*') {
        if (drawn->spot.x >= 0)
            return error_set(error, "a second *; the first is at " AT_FORMAT, AT(drawn->spot));
        drawn->spot = tile;
    } else if (mark != '.') {
        return error_set(error, "unknown mark; use . for floor, # for rock, ^ > v < for doors, or *");
    }
    drawn->rows[tile.y] |= (uint16_t)(1U << tile.x);
    template->area++;
    return true;
}

static bool read_row(Template *template, const cJSON *row, int y, Error *error)
{
    Footprint *drawn = &template->turns[0];
    char marks[ROW_SIZE];
    if (!json_read_text(row, marks, sizeof marks, error))
        return error_locate(error, "row %d", y + 1);
    int width = 0;
    for (; marks[width]; width++) {
        Point tile = {width, y};
        if (width == TEMPLATE_LARGEST_SIDE)
            return error_set(error, "row %d: more than %d columns", y + 1, TEMPLATE_LARGEST_SIDE);
        if (!read_mark(template, marks[width], tile, error))
            return error_locate(error, AT_FORMAT, AT(tile));
    }
    if (y == 0)
        drawn->width = width;
    return width == drawn->width ||
           error_set(error, "row %d: has %d columns, but row 1 has %d", y + 1, width, drawn->width);
}

static bool read_grid(Template *template, const cJSON *grid, Error *error)
{
    Footprint *drawn = &template->turns[0];
    drawn->spot = (Point){-1, -1};
    if (!cJSON_IsArray(grid))
        return json_refuse(grid, "a list of rows", error) || error_locate(error, "grid");
    for (const cJSON *row = grid->child; row; row = row->next) {
        if (drawn->height == TEMPLATE_LARGEST_SIDE)
            return error_set(error, "grid: more than %d rows", TEMPLATE_LARGEST_SIDE);
        if (!read_row(template, row, drawn->height++, error))
            return false;
    }
    return template->door_count > 0 || error_set(error, "grid: has no door; mark one with ^ > v or <");
}

static bool doors_lead_out(const Template *template, Error *error)
{
    const Footprint *drawn = &template->turns[0];
    for (int i = 0; i < template->door_count; i++) {
        Doorway door = drawn->doors[i];
        if (footprint_has_floor(drawn, point_step(door.tile, door.facing)))
            return error_set(error, AT_FORMAT ": the door %c faces the room's own floor", AT(door.tile),
                             DOOR_MARKS[door.facing]);
    }
    return true;
}

static bool is_one_piece(const Footprint *drawn, Error *error)
{
    Footprint unseen = *drawn;
    Point queue[TEMPLATE_LARGEST_SIDE * TEMPLATE_LARGEST_SIDE] = {drawn->doors[0].tile};
    unseen.rows[queue[0].y] ^= (uint16_t)(1U << queue[0].x);
    for (int head = 0, count = 1; head < count; head++)
        for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
            Point next = point_step(queue[head], way);
            if (!footprint_has_floor(&unseen, next))
                continue;
            unseen.rows[next.y] ^= (uint16_t)(1U << next.x);
            queue[count++] = next;
        }
    for (int i = 0; i < drawn->width * drawn->height; i++) {
        Point tile = point_at_index(i, drawn->width);
        if (footprint_has_floor(&unseen, tile))
            return error_set(error, AT_FORMAT ": this floor is cut off from the door at " AT_FORMAT, AT(tile),
                             AT(queue[0]));
    }
    return true;
}

static bool choose_spot(Template *template, Error *error)
{
    Footprint *drawn = &template->turns[0];
    Footprint open = *drawn;
    for (int i = 0; i < template->door_count; i++)
        open.rows[drawn->doors[i].tile.y] ^= (uint16_t)(1U << drawn->doors[i].tile.x);
    int nearest = INT_MAX;
    for (int i = 0; i < drawn->width * drawn->height; i++) {
        Point tile = point_at_index(i, drawn->width);
        int distance = abs(2 * tile.x + 1 - drawn->width) + abs(2 * tile.y + 1 - drawn->height);
        if (footprint_has_floor(&open, tile) && distance < nearest) {
            nearest = distance;
            drawn->spot = tile;
        }
    }
    return nearest < INT_MAX || error_set(error, "grid: needs a floor tile that is not a door");
}

static Point turn_tile(const Footprint *from, Point tile)
{
    return (Point){from->height - 1 - tile.y, tile.x};
}

static Footprint turn_clockwise(const Footprint *from, int door_count)
{
    Footprint turned = {.width = from->height, .height = from->width, .spot = turn_tile(from, from->spot)};
    for (int i = 0; i < from->width * from->height; i++) {
        Point tile = point_at_index(i, from->width);
        Point moved = turn_tile(from, tile);
        if (footprint_has_floor(from, tile))
            turned.rows[moved.y] |= (uint16_t)(1U << moved.x);
    }
    for (int i = 0; i < door_count; i++)
        turned.doors[i] = (Doorway){turn_tile(from, from->doors[i].tile),
                                    (Direction)((from->doors[i].facing + 1) % DIRECTION_COUNT)};
    return turned;
}

static bool read_template(const Templates *library, const cJSON *entry, Template *template, Error *error)
{
    static const Field FIELDS[] = {{FIELD(Template, name), .kind = FIELD_TEXT},
                                   {FIELD(Template, kinds), SET_OF(TEMPLATE_KIND_NAMES)},
                                   {0}};
    static const char *const OTHER_KEYS[] = {"grid", "about", NULL};
    if (!schema_read(FIELDS, entry, OTHER_KEYS, template, error))
        return false;
    if (!template->name[0])
        return error_set(error, "name: is empty");
    if (templates_find(library, template->name))
        return error_set(error, "an earlier template has this name");
    if (!template->kinds)
        return error_set(error, "kinds: is empty; give one, such as \"normal\"");
    if (!read_grid(template, cJSON_GetObjectItem(entry, "grid"), error) || !doors_lead_out(template, error) ||
        !is_one_piece(&template->turns[0], error) ||
        (template->turns[0].spot.x < 0 && !choose_spot(template, error)))
        return false;
    for (int turn = 1; turn < DIRECTION_COUNT; turn++)
        template->turns[turn] = turn_clockwise(&template->turns[turn - 1], template->door_count);
    return true;
}

static bool read_library(const cJSON *document, Templates *library, Error *error)
{
    static const Field NO_FIELDS[] = {{0}};
    static const char *const KEYS[] = {"format", "version", "about", "templates", NULL};
    if (!json_expect_document(document, TEMPLATES_FORMAT, 1, error) ||
        !schema_read(NO_FIELDS, document, KEYS, library, error))
        return false;
    const cJSON *list = cJSON_GetObjectItem(document, "templates");
    if (!cJSON_IsArray(list))
        return json_refuse(list, "a list", error) || error_locate(error, "templates");
    for (const cJSON *entry = list->child; entry; entry = entry->next) {
        if (library->count == MOST_TEMPLATES)
            return error_set(error, "templates: more than %d", MOST_TEMPLATES);
        Template *template = &library->items[library->count];
        if (!read_template(library, entry, template, error))
            return template->name[0] ? error_locate(error, "template \"%s\"", template->name)
                                     : error_locate(error, "template %d", library->count + 1);
        library->count++;
    }
    return library->count > 0 || error_set(error, "templates: the list is empty");
}

Templates *templates_from_json(const cJSON *document, Error *error)
{
    Templates *library = memory_new(1, sizeof *library);
    if (read_library(document, library, error))
        return library;
    free(library);
    return NULL;
}

Templates *templates_load(DataFolders data, const char *file, Error *error)
{
    Path path = parameter_find_file(data, file);
    cJSON *document = json_load(path.text, error);
    Templates *library = document ? templates_from_json(document, error) : NULL;
    if (document && !library)
        error_locate(error, "%s", path.text);
    cJSON_Delete(document);
    return library;
}

const Template *templates_find(const Templates *library, const char *name)
{
    for (int i = 0; i < library->count; i++)
        if (text_same_name(library->items[i].name, name))
            return &library->items[i];
    return NULL;
}

int templates_of_kind(const Templates *library, TemplateKind kind, const Template **found)
{
    int count = 0;
    for (int i = 0; i < library->count; i++)
        if (template_is(&library->items[i], kind))
            found[count++] = &library->items[i];
    return count;
}
