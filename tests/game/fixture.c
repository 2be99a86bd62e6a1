#include "game/fixture.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "base/text.h"
#include "level/validate.h"
#include "support/check.h"

#include <string.h>

enum { WIDEST = 48, TALLEST = 24 };

Rules fixture_rules(void)
{
    const Stats hero = {20, 4, 4};
    Rules rules = {
        .floors = 6,
        .easy = {9, 50, 50},
        .normal = {3, 100, 100},
        .hard = {1, 150, 200},
        .discovery_heals = 1,
        .growth = {2, 1, 0},
        .patrol_steps = 0,
        .trap_damage = 5,
        .treasure_gold = 25,
        .shop_price = 50,
        .classes = {{TYPE_ROCK, "Warden", hero, {ABILITY_SHOVE, "Shove", 1, 2, 3}},
                    {TYPE_PAPER, "Scribe", hero, {ABILITY_SCRY, "Scry", 6, 2, 3}},
                    {TYPE_SCISSORS, "Duelist", hero, {ABILITY_LEAP, "Leap", 4, 0, 3}},
                    {TYPE_LIZARD, "Stalker", hero, {ABILITY_SWAP, "Swap", 5, 0, 3}},
                    {TYPE_SPOCK, "Seer", hero, {ABILITY_SHIELD, "Shield", 4, 0, 3}}},
        .class_count = TYPE_COUNT,
        .names = {"Ansa", "Brann", "Cael", "Dagny", "Edric", "Fenn", "Gilda", "Hob", "Isolde", "Jory"},
        .name_count = 10,
        .species = {{"rat", "Rat", .tier = 1, .stats = {12, 2, 3}, .suspects = ANY_TYPE, .flees_for = 2},
                    {"goblin", "Goblin", .tier = 3, .stats = {8, 4, 4}, .suspects = ANY_TYPE},
                    {"rat-king", "Rat King", .boss = true, .tier = 1, .stats = {16, 4, 3},
                     .suspects = ANY_TYPE}},
        .species_count = 3,
        .items = {{"potion", "Potion", .frequency = 4, .heals = 10},
                  {"whetstone", "Whetstone", .frequency = 2, .adds = {.strength = 2}},
                  {"heartstone", "Heartstone", .frequency = 1, .adds = {.health = 4}},
                  {"boots", "Boots", .frequency = 1, .adds = {.speed = 1}},
                  {"lens", "Lens", .frequency = 1, .insight = true},
                  {"feather", "Feather", .frequency = 1, .lives = 1}},
        .item_count = 6,
        .recipes = {"warren"},
        .recipe_count = 1,
        .dangers = {50},
        .danger_count = 1,
        .paths = {{"Safe", .danger = 50},
                  {"Even", 100, .gold = 10},
                  {"Risky", 150, {.strength = 1}, .lives = 1}},
        .path_count = PATH_COUNT,
        .runs_a_round = 1};
    rules_add_first_release(&rules);
    return rules;
}

typedef struct {
    int width, height;
    char tiles[TALLEST][WIDEST], east[TALLEST][WIDEST], south[TALLEST][WIDEST];
} Drawing;

static Drawing read_drawing(const char *text)
{
    Drawing drawing = {0};
    while (*text) {
        int length = (int)strcspn(text, "\n");
        bool has_tiles = (int)strspn(text, " |-+':*=%") < length;
        REQUIRE(length < 2 * WIDEST && drawing.height < TALLEST && (has_tiles || drawing.height > 0));
        for (int column = 0; column < length; column++) {
            if (has_tiles)
                (column % 2 ? drawing.east : drawing.tiles)[drawing.height][column / 2] = text[column];
            else if (column % 2 == 0)
                drawing.south[drawing.height - 1][column / 2] = text[column];
        }
        drawing.width = int_max(drawing.width, (length + 1) / 2);
        drawing.height += has_tiles;
        text += length + (text[length] == '\n');
    }
    return drawing;
}

static bool is_floor(const Drawing *drawing, Point at)
{
    return point_inside(at, drawing->width, drawing->height) && !strchr("# ", drawing->tiles[at.y][at.x]);
}

/* The mark between two floor tiles; a wall anywhere else. */
static int edge_mark(const Drawing *drawing, Point at, Direction way)
{
    Point next = point_step(at, way);
    if (!is_floor(drawing, at) || !is_floor(drawing, next))
        return '|';
    const char(*marks)[WIDEST] = at.y == next.y ? drawing->east : drawing->south;
    int mark = (unsigned char)marks[int_min(at.y, next.y)][int_min(at.x, next.x)];
    return mark ? mark : ' ';
}

static void fill_room(Level *level, const Drawing *drawing, Point at, int room)
{
    level->rooms[point_index(at, level->width)] = room;
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++)
        if (edge_mark(drawing, at, way) == ' ' &&
            !level->rooms[point_index(point_step(at, way), level->width)])
            fill_room(level, drawing, point_step(at, way), room);
}

static void add_edge(Level *level, Point at, Direction way, int mark)
{
    static const char marks[] = "+'*=%"; /* in the order of DoorKind */
    int here = point_index(at, level->width);
    int there = point_index(point_step(at, way), level->width);
    if (mark == ':')
        level_add_open_border(level, level->rooms[here], level->rooms[there]);
    const char *found = strchr(marks, mark);
    if (!found)
        return;
    REQUIRE(!level->doors[here] && !level->doors[there]);
    Door *door = level_add_door_kind(level, level->door_kind_count + 1, (DoorKind)(found - marks));
    if (door_needs_key(door->kind))
        text_print(door->key, sizeof door->key, "%s", door->kind == DOOR_LOCKED ? "red" : "bomb");
    level->doors[here] = level->doors[there] = door->id;
}

static void add_content(Level *level, int tile, char mark)
{
    static const struct {
        char mark;
        Entity entity;
    } legend[] = {
        {'r', {.kind = ENTITY_MONSTER, .difficulty = 1, .species = "rat"}},
        {'g', {.kind = ENTITY_MONSTER, .difficulty = 3, .species = "goblin"}},
        {'B', {.kind = ENTITY_BOSS, .difficulty = 1, .species = "rat-king"}},
        {'O', {.kind = ENTITY_ORB}},
        {'k', {.kind = ENTITY_KEY, .key = "red"}},
        {'b', {.kind = ENTITY_KEY, .key = "bomb"}},
        {'^', {.kind = ENTITY_TRAP}},
        {'$', {.kind = ENTITY_TREASURE}},
        {'S', {.kind = ENTITY_SHOP, .item = "whetstone"}},
        {'p', {.kind = ENTITY_ITEM, .item = "potion"}},
        {'w', {.kind = ENTITY_ITEM, .item = "whetstone"}},
        {'h', {.kind = ENTITY_ITEM, .item = "heartstone"}},
        {'f', {.kind = ENTITY_ITEM, .item = "boots"}},
        {'l', {.kind = ENTITY_ITEM, .item = "lens"}},
        {'v', {.kind = ENTITY_ITEM, .item = "feather"}},
    };
    for (int i = 0; i < COUNT_OF(legend); i++) {
        if (legend[i].mark != mark)
            continue;
        Entity *entity = level_add_entity(level, tile + 1, legend[i].entity.kind);
        *entity = legend[i].entity;
        level->content[tile] = entity->id = tile + 1;
    }
    if (mark == 'O')
        level->goal_room = level->rooms[tile];
    if (mark >= '1' && mark <= '8')
        level->party_size = int_max(level->party_size, mark - '0');
}

Level *fixture_level(const char *drawing)
{
    Drawing marks = read_drawing(drawing);
    Level *level = level_new(marks.width, marks.height);
    level->party_size = LEVEL_SMALLEST_PARTY;
    level->start_room = 1;
    int rooms = 0;
    for (int tile = 0; tile < level_tile_count(level); tile++)
        if (is_floor(&marks, point_at_index(tile, level->width)) && !level->rooms[tile])
            fill_room(level, &marks, point_at_index(tile, level->width), ++rooms);
    for (int tile = 0; tile < level_tile_count(level); tile++) {
        Point at = point_at_index(tile, level->width);
        add_edge(level, at, EAST, edge_mark(&marks, at, EAST));
        add_edge(level, at, SOUTH, edge_mark(&marks, at, SOUTH));
        add_content(level, tile, marks.tiles[at.y][at.x]);
    }
    Error error;
    REQUIRE_OK(level_validate(level, &error), error);
    return level;
}

static Run *run_with_rules(const Rules *rules, Level *level, uint64_t seed, Mode mode)
{
    Campaign campaign = campaign_new(rules, seed, mode, DIFFICULTY_NORMAL);
    Run *run = run_new(rules, &campaign);
    Error error;
    REQUIRE_OK(run_begin_floor(run, level, &error), error);
    return run;
}

Run *fixture_run(Level *level, uint64_t seed, Mode mode)
{
    Rules rules = fixture_rules();
    return run_with_rules(&rules, level, seed, mode);
}

Trial *trial_of_run(Run *run)
{
    Trial *trial = memory_new(1, sizeof *trial);
    trial->run = run;
    trial_refresh(trial);
    return trial;
}

Trial *trial_new(const char *drawing)
{
    Rules rules = fixture_rules();
    return trial_with_rules(drawing, &rules);
}

Trial *trial_with_rules(const char *drawing, const Rules *rules)
{
    Trial *trial = trial_of_run(run_with_rules(rules, fixture_level(drawing), 1, MODE_CAMPAIGN));
    Game *game = trial->game;
    Drawing marks = read_drawing(drawing);
    for (int tile = 0; tile < marks.width * marks.height; tile++) {
        Point at = point_at_index(tile, marks.width);
        int hero = marks.tiles[at.y][at.x] - '1';
        if (hero < 0 || hero >= game->hero_count)
            continue;
        for (int other = 0; other < game->hero_count; other++)
            if (point_equal(game->units[other].at, at))
                game->units[other].at = game->units[hero].at;
        game->units[hero].at = at;
    }
    /* Forget what the party saw before it was moved. */
    memset(game->secrets_found, 0, game->plan->link_count * sizeof *game->secrets_found);
    for (int room = 0; room < game->plan->room_count; room++)
        game->rooms[room].known = room == game->plan->start_room;
    for (int i = 0; i < game->pickup_count; i++)
        game->pickups[i].believed &= game_room_at(game, game->pickups[i].at) == game->plan->start_room;
    for (int species = 0; species < game->species_count; species++)
        trial_set_type(trial, species, TYPE_ROCK);
    return trial;
}

void trial_free(Trial *trial)
{
    run_free(trial->run);
    view_free(&trial->view);
    events_free(&trial->events);
    free(trial);
}

void trial_refresh(Trial *trial)
{
    trial->game = trial->run->game;
    REQUIRE_OK(game_rebuild(trial->game, &trial->error), trial->error);
    view_update(&trial->view, trial->game);
}

void trial_set_type(Trial *trial, int species, CombatType type)
{
    Game *game = trial->game;
    game->species[species].type = type;
    for (int id = game->hero_count; id < game->unit_count; id++)
        if (game->units[id].species == species)
            game->units[id].type = type;
    trial_refresh(trial);
}

bool trial_submit(Trial *trial, Command command)
{
    trial->events.count = 0;
    bool legal = run_submit(trial->run, command, &trial->events, &trial->error);
    view_update(&trial->view, trial->game);
    return legal;
}

void trial_move(Trial *trial, int hero, int x, int y)
{
    REQUIRE_OK(trial_submit(trial, command_move(hero, (Point){x, y})), trial->error);
}

void trial_end_turn(Trial *trial)
{
    REQUIRE_OK(trial_submit(trial, (Command){.kind = COMMAND_END_TURN}), trial->error);
}

Unit *trial_monster(const Trial *trial, int monster)
{
    return &trial->game->units[trial->game->hero_count + monster];
}

int trial_count(const Trial *trial, EventKind kind)
{
    int count = 0;
    for (int i = 0; i < trial->events.count; i++)
        count += trial->events.items[i].kind == kind;
    return count;
}

Event trial_event(const Trial *trial, EventKind kind)
{
    int i = 0;
    while (i < trial->events.count && trial->events.items[i].kind != kind)
        i++;
    REQUIRE(i < trial->events.count);
    return trial->events.items[i];
}
