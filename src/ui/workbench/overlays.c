/* What the workbench draws over a level. */
#include "base/memory.h"
#include "base/numbers.h"
#include "level/walk.h"
#include "render/schematic.h"
#include "ui/workbench/screen.h"
#include "ui/workbench/task_arrows.h"

typedef struct {
    Ui *ui;
    const ShownLevel *shown;
    const FloorPlan *plan;
    Viewport port;
    int *tags; /* how many each room has so far */
    int line;  /* pixels */
} Sheet;

static SDL_Point middle_of_tile(const Sheet *sheet, Point at)
{
    return rect_middle(viewport_tile(sheet->port, at));
}

static SDL_Point middle_of_room(const Sheet *sheet, int room)
{
    return middle_of_tile(sheet, sheet->shown->rooms[room].middle);
}

static void tint_room(const Sheet *sheet, int index, Colour colour)
{
    const Room *room = &sheet->plan->rooms[index];
    for (int first = 0, end = 1; first < room->tile_count; first = end++) {
        while (end < room->tile_count &&
               point_equal(room->tiles[end], point_step(room->tiles[end - 1], EAST)))
            end++;
        Rect run = viewport_tile(sheet->port, room->tiles[first]);
        run.w *= end - first;
        canvas_fill(sheet->ui->canvas, run, colour);
    }
}

static void draw_tag(const Sheet *sheet, SDL_Point middle, Colour colour, const char *text)
{
    Canvas *canvas = sheet->ui->canvas;
    int height = ui_length(sheet->ui, 17);
    TextStyle style = centred(style_bold(ui_length(sheet->ui, 12), colour));
    Rect box =
        rect_around(middle, int_max(canvas_text_width(canvas, text, style) + height / 2, height), height);
    canvas_rounded(canvas, box, height / 3, COLOUR_INK);
    canvas_outline(canvas, box, height / 3, 1, colour);
    canvas_text(canvas, text, box, style);
}

/* Tags of one room stack downwards. They are left out where they would hide the map. */
static void tag_room(const Sheet *sheet, int room, Colour colour, Words text)
{
    SDL_Point middle = middle_of_room(sheet, room);
    int side = ui_length(sheet->ui, 18);
    if (sheet->plan->rooms[room].tile_count * sheet->port.tile * sheet->port.tile < 2 * side * side ||
        !SDL_PointInRect(&middle, &sheet->port.area))
        return;
    middle.y += sheet->tags[room]++ * side;
    draw_tag(sheet, middle, colour, text.text);
}

static void tint_rooms(const Sheet *sheet)
{
    for (int i = 0; i < sheet->plan->room_count; i++)
        tint_room(sheet, i, colour_fade(schematic_room_colour(sheet->plan->rooms[i].id), 0.6F));
}

static void tag_rooms(const Sheet *sheet)
{
    for (int i = 0; i < sheet->plan->room_count; i++)
        tag_room(sheet, i, COLOUR_TEXT,
                 words("%d%s", sheet->plan->rooms[i].id,
                       i == sheet->plan->start_room  ? " start"
                       : i == sheet->plan->goal_room ? " goal"
                                                     : ""));
}

static void draw_line(const Sheet *sheet, SDL_Point from, SDL_Point to, Colour colour)
{
    canvas_line(sheet->ui->canvas, from, to, sheet->line + 2, COLOUR_INK);
    canvas_line(sheet->ui->canvas, from, to, sheet->line, colour);
}

static void draw_graph(const Sheet *sheet)
{
    for (int i = 0; i < sheet->plan->link_count; i++) {
        const Link *link = &sheet->plan->links[i];
        SDL_Point ends[] = {middle_of_room(sheet, link->rooms[0]), middle_of_room(sheet, link->rooms[1])};
        Colour colour = link->key != NO_KEY         ? COLOUR_GOLD
                        : link->kind == DOOR_SECRET ? COLOUR_ABILITY
                                                    : COLOUR_TEXT;
        draw_line(sheet, ends[0], ends[1], colour);
        SDL_Point halfway = {(ends[0].x + ends[1].x) / 2, (ends[0].y + ends[1].y) / 2};
        if (link->key != NO_KEY || link->kind == DOOR_SECRET)
            canvas_picture(sheet->ui->canvas, link->key != NO_KEY ? "items" : "icons",
                           link->key != NO_KEY ? "lock-2" : "secret",
                           rect_around(halfway, 6 * sheet->line, 6 * sheet->line));
    }
    for (int i = 0; i < sheet->plan->room_count; i++) {
        Rect node = rect_around(middle_of_room(sheet, i), 4 * sheet->line, 4 * sheet->line);
        canvas_rounded(sheet->ui->canvas, rect_inset(node, -2), node.w, COLOUR_INK);
        canvas_rounded(sheet->ui->canvas, node, node.w,
                       i == sheet->plan->start_room ? COLOUR_GOOD : COLOUR_TEXT);
    }
}

static Colour colour_of_key(const KeyView *key)
{
    const Colour colours[KEY_STYLES] = {COLOUR_DANGER, COLOUR_MOVE,    COLOUR_GOLD,
                                        COLOUR_GOOD,   COLOUR_ABILITY, COLOUR_TEXT};
    return key->is_bomb ? COLOUR_MUTED : colours[key->style];
}

static int round_at(const Sheet *sheet, Point at)
{
    return sheet->shown->rooms[floor_plan_room_at(sheet->plan, at)].round;
}

/* Rooms take the colour of a key that is fetched just before them. */
static void tint_rounds(const Sheet *sheet)
{
    const View *view = &sheet->shown->view;
    for (int i = 0; i < sheet->plan->room_count; i++) {
        int round = sheet->shown->rooms[i].round;
        int key = 0;
        while (key < view->pickup_count &&
               (view->pickups[key].kind != ENTITY_KEY || round_at(sheet, view->pickups[key].at) != round - 1))
            key++;
        if (round > 0 && key < view->pickup_count)
            tint_room(sheet, i, colour_fade(colour_of_key(&view->keys[view->pickups[key].what]), 0.25F));
    }
}

static void draw_keys(const Sheet *sheet)
{
    const View *view = &sheet->shown->view;
    for (int i = 0; i < view->pickup_count; i++) {
        const PickupView *key = &view->pickups[i];
        for (int j = 0; key->kind == ENTITY_KEY && j < sheet->plan->link_count; j++) {
            if (sheet->plan->links[j].key != key->what)
                continue;
            SDL_Point lock = middle_of_tile(sheet, sheet->plan->links[j].tiles[0]);
            SDL_Point beyond = middle_of_tile(sheet, sheet->plan->links[j].tiles[1]);
            arrow_draw(sheet->ui->canvas, middle_of_tile(sheet, key->at),
                       (SDL_Point){(lock.x + beyond.x) / 2, (lock.y + beyond.y) / 2}, sheet->port.tile / 2,
                       sheet->line, colour_of_key(&view->keys[key->what]));
        }
    }
}

static void tag_keys(const Sheet *sheet)
{
    const View *view = &sheet->shown->view;
    for (int i = 0; i < view->pickup_count; i++) {
        const PickupView *key = &view->pickups[i];
        if (key->kind != ENTITY_KEY)
            continue;
        Words name = words_for_key(&view->keys[key->what]);
        Words text = round_at(sheet, key->at) == NEVER_REACHED
                         ? name
                         : words("%d. %s", round_at(sheet, key->at) + 1, name.text);
        SDL_Point above = middle_of_tile(sheet, key->at);
        above.y -= sheet->port.tile / 2 + ui_length(sheet->ui, 9);
        draw_tag(sheet, above, colour_of_key(&view->keys[key->what]), text.text);
    }
}

/* It keeps to the right, so that there and back both show. */
static void draw_path(const Sheet *sheet)
{
    enum { STEPS_BETWEEN_ARROWS = 6 };
    const Point *path = sheet->shown->solution;
    int aside = sheet->port.tile / 6;
    SDL_Point last = {0};
    for (int i = 1; i < sheet->shown->solution_count; i++) {
        SDL_Point shift = {(path[i - 1].y - path[i].y) * aside, (path[i].x - path[i - 1].x) * aside};
        SDL_Point from = middle_of_tile(sheet, path[i - 1]);
        SDL_Point to = middle_of_tile(sheet, path[i]);
        to = (SDL_Point){(from.x + to.x) / 2 + shift.x, (from.y + to.y) / 2 + shift.y};
        Colour colour =
            colour_mix(COLOUR_WHITE, RGB(0x4fe8d0), (float)i / (float)sheet->shown->solution_count);
        canvas_line(sheet->ui->canvas, i > 1 ? last : from, to, sheet->line, colour);
        if (i % STEPS_BETWEEN_ARROWS == 0 && sheet->port.tile >= 8)
            canvas_arrow(sheet->ui->canvas, last, to, sheet->line, colour);
        last = to;
    }
}

static void tint_danger(const Sheet *sheet)
{
    int most = 1;
    for (int i = 0; i < sheet->plan->room_count; i++)
        most = int_max(most, sheet->shown->rooms[i].threat);
    for (int i = 0; i < sheet->plan->room_count; i++)
        if (sheet->shown->rooms[i].threat)
            tint_room(sheet, i,
                      colour_fade(RGB(0xff2a20),
                                  0.1F + 0.28F * (float)sheet->shown->rooms[i].threat / (float)most));
}

static void tag_danger(const Sheet *sheet)
{
    for (int i = 0; i < sheet->plan->room_count; i++)
        if (sheet->shown->rooms[i].threat)
            tag_room(sheet, i, COLOUR_DANGER, words("%d", sheet->shown->rooms[i].threat));
}

/* A level's extras may hold anything, so a task that does not add up is left out. */
static int room_of_task(const Sheet *sheet, const cJSON *nodes, const cJSON *id)
{
    for (const cJSON *node = nodes ? nodes->child : NULL; node; node = node->next) {
        int room = 0;
        if (!cJSON_Compare(cJSON_GetObjectItem(node, "id"), id, true) ||
            !json_read_int(cJSON_GetObjectItem(node, "room"), 1, UINT16_MAX, &room, NULL))
            continue;
        for (int i = 0; i < sheet->plan->room_count; i++)
            if (sheet->plan->rooms[i].id == room)
                return i;
    }
    return NO_ROOM;
}

static void draw_mission(const Sheet *sheet)
{
    const cJSON *mission = cJSON_GetObjectItem(sheet->shown->level->extra, "mission");
    const cJSON *nodes = cJSON_GetObjectItem(mission, "nodes");
    const cJSON *edges = cJSON_GetObjectItem(mission, "edges");
    for (const cJSON *edge = edges ? edges->child : NULL; edge; edge = edge->next) {
        int from = room_of_task(sheet, nodes, cJSON_GetObjectItem(edge, "from"));
        int to = room_of_task(sheet, nodes, cJSON_GetObjectItem(edge, "to"));
        int relation = RELATION_STRONG;
        json_read_choice(cJSON_GetObjectItem(edge, "kind"), RELATION_NAMES, &relation, NULL);
        if (from != NO_ROOM && to != NO_ROOM)
            task_arrow_draw(sheet->ui, middle_of_room(sheet, from), middle_of_room(sheet, to),
                            ui_length(sheet->ui, 13), (Relation)relation);
    }
    for (const cJSON *node = nodes ? nodes->child : NULL; node; node = node->next) {
        int room = room_of_task(sheet, nodes, cJSON_GetObjectItem(node, "id"));
        const char *symbol = cJSON_GetStringValue(cJSON_GetObjectItem(node, "symbol"));
        if (room != NO_ROOM && symbol)
            tag_room(sheet, room, COLOUR_MOVE, words("%s", symbol));
    }
    if (!nodes)
        draw_tag(sheet,
                 (SDL_Point){rect_middle(sheet->port.area).x,
                             sheet->port.area.y + sheet->port.area.h - ui_length(sheet->ui, 14)},
                 COLOUR_MUTED, "This level has no mission. The quest recipe writes one.");
}

static void draw_pins(const Sheet *sheet, const HistoryEntry *entry)
{
    int size = int_max(sheet->port.tile, ui_length(sheet->ui, 20));
    for (int i = 0; i < sheet->plan->room_count; i++) {
        if (!history_entry_is_pinned(entry, sheet->plan->rooms[i].id))
            continue;
        tint_room(sheet, i, colour_fade(COLOUR_MOVE, 0.3F));
        SDL_Point middle = middle_of_room(sheet, i);
        middle.y -= size / 3;
        canvas_picture(sheet->ui->canvas, "icons", "pin", rect_around(middle, size, size));
        sheet->tags[i]++;
    }
}

static void draw_deaths(const Sheet *sheet, const Tally *tally)
{
    int most = 1;
    int tiles = sheet->plan->width * sheet->plan->height;
    for (int tile = 0; tile < tiles; tile++)
        most = int_max(most, tally->deaths_at[tile]);
    for (int tile = 0; tile < tiles; tile++) {
        int size = int_max(sheet->port.tile, 12) * (3 + 4 * tally->deaths_at[tile] / most) / 5;
        if (tally->deaths_at[tile])
            canvas_picture(
                sheet->ui->canvas, "icons", "skull",
                rect_around(middle_of_tile(sheet, point_at_index(tile, sheet->plan->width)), size, size));
    }
    for (int i = 0; i < sheet->plan->room_count; i++) {
        int deaths = 0;
        for (int j = 0; j < sheet->plan->rooms[i].tile_count; j++)
            deaths += tally->deaths_at[point_index(sheet->plan->rooms[i].tiles[j], sheet->plan->width)];
        if (deaths)
            tag_room(sheet, i, COLOUR_DANGER, words("%d died", deaths));
    }
}

static void draw_faults(const Sheet *sheet)
{
    const ShownLevel *shown = sheet->shown;
    for (int i = 0; i < sheet->plan->room_count; i++)
        if (shown->rooms[i].round == NEVER_REACHED)
            tint_room(sheet, i, colour_fade(COLOUR_VOID, 0.45F));
    tag_room(sheet, sheet->plan->start_room, COLOUR_GOOD, words("start"));
    for (int i = 0; i < shown->fault_count; i++) {
        if (shown->faults[i].at.x < 0)
            continue;
        Rect tile = rect_inset(viewport_tile(sheet->port, shown->faults[i].at), -sheet->line);
        Words number = words("! %d", i + 1);
        canvas_outline(sheet->ui->canvas, tile, 4, sheet->line, COLOUR_DANGER);
        draw_tag(sheet, (SDL_Point){tile.x + tile.w / 2, tile.y - ui_length(sheet->ui, 8)}, COLOUR_DANGER,
                 number.text);
    }
}

void overlays_draw(WorkbenchScreen *screen, Viewport port)
{
    /* Tints lie under lines, and lines under tags. */
    static const struct {
        Overlay overlay;
        void (*draw)(const Sheet *sheet);
    } layers[] = {{OVERLAY_ROOMS, tint_rooms},     {OVERLAY_KEYS, tint_rounds}, {OVERLAY_DANGER, tint_danger},
                  {OVERLAY_PATH, draw_path},       {OVERLAY_GRAPH, draw_graph}, {OVERLAY_KEYS, draw_keys},
                  {OVERLAY_MISSION, draw_mission}, {OVERLAY_KEYS, tag_keys},    {OVERLAY_ROOMS, tag_rooms},
                  {OVERLAY_DANGER, tag_danger}};
    const Workbench *workbench = screen->workbench;
    const ShownLevel *shown = workbench->shown;
    if (!shown->plan)
        return;
    Ui *ui = &screen->app->ui;
    Sheet sheet = {ui,
                   shown,
                   shown->plan,
                   port,
                   memory_new(shown->plan->room_count, sizeof(int)),
                   int_clamp(port.tile / 7, 1, ui_length(ui, 4))};
    draw_pins(&sheet, level_history_entry(&workbench->level_history));
    for (int i = 0; i < COUNT_OF(layers); i++)
        if (screen->overlays >> layers[i].overlay & 1U)
            layers[i].draw(&sheet);
    if (screen->tab == TAB_TEST && workbench->tally.runs > 0)
        draw_deaths(&sheet, &workbench->tally);
    if (shown->fault_count > 0)
        draw_faults(&sheet);
    free(sheet.tags);
}
