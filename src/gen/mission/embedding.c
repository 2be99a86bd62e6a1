#include "gen/mission/embedding.h"

#include "base/memory.h"
#include "base/text.h"

enum { TEMPLATES_TRIED = 3, STEPS_PER_STOP = 6, SPARE_STEPS = 50 };
/* What a position is worth: for each edge shared with other rooms, each tile from the start, and by chance.
 */
enum { CONTACT_WORTH = 6, COLUMN_COST = 1, ROW_COST = 3, NOISE = 10 };
/* An exit is of use while a square of this side is free before it. */
enum { CLEARANCE = 3 };

typedef struct {
    const RoomPlan *room_plan;
    const Templates *library;
    Random *random;
    Embedding *embedding;
    int order[MOST_PLANNED_ROOMS];
    int waiting[MOST_PLANNED_ROOMS]; /* children that have no place yet */
    int copies[MOST_TEMPLATES];
    int steps_left;
    Occupancy occupancy;
} Builder;

typedef struct {
    Placement room;
    int entrance;
    int worth;
} Position;

/* A name is a template's, or else a kind's. */
static int templates_named(const Templates *library, const char *name, const Template **found)
{
    found[0] = templates_find(library, name);
    if (found[0])
        return 1;
    int kind = names_find(TEMPLATE_KIND_NAMES, name);
    return kind < 0 ? 0 : templates_of_kind(library, (TemplateKind)kind, found);
}

static bool check_table(const RoomTable *table, const Templates *library, Error *error)
{
    const Template *found[MOST_TEMPLATES];
    for (int i = 0; i < table->count; i++)
        if (templates_named(library, table->choices[i].name, found) == 0)
            return error_set(error, "no template has the name or kind \"%s\"", table->choices[i].name);
    return table->count > 0 || error_set(error, "a level needs at least one template here");
}

bool embedding_accepts(const Grammar *grammar, const Templates *library, Error *error)
{
    for (int i = 0; i < grammar->rule_count; i++)
        if (mission_rule_inhibits(&grammar->rules[i]))
            return error_set(
                error,
                "rule \"%s\" uses an inhibition (-|), but no door of a level ever closes; only the "
                "experiment mission takes those",
                grammar->rules[i].name);
    for (int i = 0; i < grammar->symbol_count; i++)
        if (grammar->symbols[i].is_terminal && !check_table(&grammar->symbols[i].rooms, library, error))
            return error_locate(error, "terminal \"%s\": rooms", grammar->symbols[i].name);
    return check_table(&grammar->between_locks, library, error) || error_locate(error, "between_locks");
}

/* A kind's weight is shared among its templates, and one already on the map is less likely to come again. */
static bool weigh_templates(const Builder *builder, int stop, int weights[MOST_TEMPLATES])
{
    const Symbol *symbol = room_plan_symbol(builder->room_plan, stop);
    const RoomTable *table = symbol ? &symbol->rooms : &builder->room_plan->grammar->between_locks;
    int doors = builder->room_plan->stops[stop].children + (stop > 0);
    bool any = false;
    for (int i = 0; i < table->count; i++) {
        const Template *found[MOST_TEMPLATES];
        int count = templates_named(builder->library, table->choices[i].name, found);
        for (int j = 0; j < count; j++) {
            if (found[j]->door_count < doors)
                continue;
            ptrdiff_t index = found[j] - builder->library->items;
            weights[index] += 1 + 1000 * table->choices[i].weight / count / (1 + 3 * builder->copies[index]);
            any = true;
        }
    }
    return any;
}

/* Also true at the rim of the map. */
static bool is_taken(const Builder *builder, Point tile)
{
    static const Template dot = {.turns = {{.width = 1, .height = 1, .rows = {1}}}};
    return !occupancy_fits(&builder->occupancy, &(Placement){&dot, 0, tile});
}

static bool exit_is_clear(const Builder *builder, Doorway door)
{
    static const Template square = {.turns = {{.width = CLEARANCE, .height = CLEARANCE, .rows = {7, 7, 7}}}};
    Point middle = point_step(point_step(door.tile, door.facing), door.facing);
    return occupancy_fits(&builder->occupancy, &(Placement){&square, 0, {middle.x - 1, middle.y - 1}});
}

/* Looking ahead like this spares most of the backtracking. */
static bool exits_suffice(const Builder *builder, int placed)
{
    for (int i = 0; i < placed; i++) {
        int stop = builder->order[i];
        const Placement *room = &builder->embedding->rooms[stop];
        int lacking = builder->waiting[stop];
        for (int door = 0; lacking > 0 && door < room->template->door_count; door++)
            lacking -= exit_is_clear(builder, placement_door(room, door));
        if (lacking > 0)
            return false;
    }
    return true;
}

static int worth_of(const Builder *builder, const Placement *room)
{
    const Footprint *footprint = placement_footprint(room);
    int contact = 0;
    for (Point own = {0, 0}; own.y < footprint->height; own.y++)
        for (own.x = 0; own.x < footprint->width; own.x++)
            for (Direction way = NORTH; way < DIRECTION_COUNT && footprint_has_floor(footprint, own); way++) {
                Point next = point_step(own, way);
                contact += !footprint_has_floor(footprint, next) &&
                           is_taken(builder, (Point){room->corner.x + next.x, room->corner.y + next.y});
            }
    Point spot = placement_spot(room);
    return CONTACT_WORTH * contact - COLUMN_COST * abs(spot.x - OCCUPANCY_MIDDLE) -
           ROW_COST * abs(spot.y - OCCUPANCY_MIDDLE) + random_below(builder->random, NOISE);
}

/* Adds the room if `sign` is 1, and takes it back if it is -1. */
static void toggle(Builder *builder, int stop, const Position *position, int sign)
{
    builder->embedding->rooms[stop] = position->room;
    builder->embedding->entrances[stop] = position->entrance;
    occupancy_toggle(&builder->occupancy, &position->room);
    builder->copies[position->room.template - builder->library->items] += sign;
    int parent = builder->room_plan->stops[stop].parent;
    if (parent >= 0)
        builder->waiting[parent] -= sign;
}

/* The best way to set the template against the parent of the next stop. False if there is none. */
static bool find_position(Builder *builder, int placed, const Template *template, Position *best)
{
    int stop = builder->order[placed];
    if (stop == 0) {
        int turn = random_below(builder->random, DIRECTION_COUNT);
        *best = (Position){.room = {template, turn, {OCCUPANCY_MIDDLE, OCCUPANCY_MIDDLE}}};
        return true;
    }
    const Placement *host = &builder->embedding->rooms[builder->room_plan->stops[stop].parent];
    bool found = false;
    for (int exit = 0; exit < host->template->door_count; exit++)
        for (int entrance = 0; entrance < template->door_count; entrance++) {
            Position position = {placement_against(placement_door(host, exit), template, entrance),
                                 .entrance = entrance};
            if (!occupancy_fits(&builder->occupancy, &position.room))
                continue;
            position.worth = worth_of(builder, &position.room);
            if (found && position.worth <= best->worth)
                continue;
            toggle(builder, stop, &position, 1);
            if (exits_suffice(builder, placed + 1)) {
                *best = position;
                found = true;
            }
            toggle(builder, stop, &position, -1);
        }
    return found;
}

static bool place_from(Builder *builder, int placed)
{
    if (placed == builder->room_plan->stop_count)
        return true;
    int stop = builder->order[placed];
    int weights[MOST_TEMPLATES] = {0};
    weigh_templates(builder, stop, weights);
    for (int tried = 0; tried < TEMPLATES_TRIED && builder->steps_left > 0;) {
        int drawn = random_weighted(builder->random, weights, builder->library->count);
        if (drawn < 0)
            break;
        weights[drawn] = 0;
        builder->steps_left--;
        Position position;
        if (!find_position(builder, placed, &builder->library->items[drawn], &position))
            continue;
        toggle(builder, stop, &position, 1);
        if (place_from(builder, placed + 1))
            return true;
        toggle(builder, stop, &position, -1);
        tried++;
    }
    return false;
}

/* A room's children follow each other, so that what blocks one is a recent choice, soon taken back. */
static void order_children(Builder *builder, int parent, int *count)
{
    int first = *count;
    for (int stop = parent + 1; stop < builder->room_plan->stop_count; stop++)
        if (builder->room_plan->stops[stop].parent == parent)
            builder->order[(*count)++] = stop;
    int end = *count;
    random_shuffle(builder->random, builder->order + first, end - first);
    for (int i = first; i < end; i++)
        order_children(builder, builder->order[i], count);
}

static bool count_children(Builder *builder, Error *error)
{
    for (int stop = 0; stop < builder->room_plan->stop_count; stop++) {
        builder->waiting[stop] = builder->room_plan->stops[stop].children;
        int weights[MOST_TEMPLATES] = {0};
        const Symbol *symbol = room_plan_symbol(builder->room_plan, stop);
        if (!weigh_templates(builder, stop, weights))
            return error_set(error, "grammar: \"%s\" needs a template with %d doors",
                             symbol ? symbol->name : "between_locks", builder->waiting[stop] + (stop > 0));
    }
    return true;
}

bool embedding_find(const RoomPlan *room_plan, const Templates *library, Random *random, Embedding *embedding,
                    Error *error)
{
    Builder *builder = memory_new(1, sizeof *builder);
    builder->room_plan = room_plan;
    builder->library = library;
    builder->random = random;
    builder->embedding = embedding;
    builder->steps_left = SPARE_STEPS + STEPS_PER_STOP * room_plan->stop_count;
    int ordered = 1;
    order_children(builder, 0, &ordered);
    bool found =
        count_children(builder, error) &&
        (place_from(builder, 0) ||
         error_set(error, "layouts: the mission's rooms keep colliding; raise it, or give the grammar "
                          "templates with more doors"));
    free(builder);
    return found;
}
