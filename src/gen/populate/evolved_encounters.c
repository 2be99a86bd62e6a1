#include "gen/populate/evolved_encounters.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "evolve/order.h"
#include "gen/populate/arrangement.h"
#include "gen/populate/hazards.h"
#include "gen/populate/paced.h"
#include "gen/populate/room_outline.h"
#include "gen/preview.h"

enum { TILES_PER_TRAP = 14, MOST_TRAPS_IN_ROOM = 2, GUARD_REACH = 3, SMALLEST_MIXED_FIGHT = 3 };
enum { PREVIEWS_PER_ROOM = 6 };

typedef struct {
    Pacing pacing; /* first, for the offsets in PACING_PARAMETERS */
    char weights[PARAMETER_FILE_SIZE];
    int traps;
    Decimal traps_per_depth, shop_chance;
    int shop_depth, mixed_depth;
    int room_population, room_generations;
    Decimal room_mutation;
} Settings;

static const Parameter PARAMETERS[] = {
    PACING_PARAMETERS,
    {PARAMETER(Settings, weights), PARAMETER_FILE, .usual_file = ENCOUNTERS_USUAL_FILE,
     .help = "The weights of the measures, for each kind of room"},
    {PARAMETER(Settings, traps), PARAMETER_WHOLE, 0, 40, 3, "The most on depth 1, for every 20 rooms"},
    {PARAMETER(Settings, traps_per_depth), PARAMETER_DECIMAL, 0, 5000, 600, "Added with each depth"},
    {PARAMETER(Settings, shop_chance), PARAMETER_DECIMAL, 0, DECIMAL_ONE, 500, "That a floor has a shop"},
    {PARAMETER(Settings, shop_depth), PARAMETER_WHOLE, 1, 1000, 2, "The first depth that may have one"},
    {PARAMETER(Settings, mixed_depth), PARAMETER_WHOLE, 0, 1000, 2,
     "From this depth fights of three or more have two bands; 0 for never"},
    {PARAMETER(Settings, room_population), PARAMETER_WHOLE, GA_SMALLEST_POPULATION, GA_LARGEST_POPULATION, 40,
     "Arrangements of a room in each generation"},
    {PARAMETER(Settings, room_generations), PARAMETER_WHOLE, 0, 1000, 30, "Bred for each room"},
    {PARAMETER(Settings, room_mutation), PARAMETER_DECIMAL, 0, DECIMAL_ONE, 400,
     "The chance that an arrangement mutates"},
    {0},
};

typedef struct {
    const Settings *settings;
    Draft *draft;
    Spots spots;
    int *arrival;      /* for each room, its place in the tour */
    int first_movable; /* the first id that this stage gave out */
    int traps_left;
    int rooms_done;
} RoomSearch;

/* A room's movable monsters, by entity. */
typedef struct {
    int ids[VOLUME_MOST_SLOTS];
    int count;
} MonsterGroup;

static int32_t *content_of(Level *level, const RoomOutline *room, int slot)
{
    Point at = room->outline.slots[slot];
    return &level->content[point_index((Point){at.x + room->corner.x, at.y + room->corner.y}, level->width)];
}

static VolumeWeights weights_for(const RoomSearch *room_search, const TourRoom *visit,
                                 const RoomOutline *room)
{
    const EncounterWeights *kinds = room_search->draft->loaded;
    if (visit->role == ROLE_LAIR || spots_count(&room_search->spots, visit->room, ENTITY_BOSS) > 0)
        return kinds->lair;
    if (room->outline.prize_count > 0)
        return kinds->treasure;
    if (room->is_narrow)
        return kinds->narrow;
    return room->outline.exit_count >= 2 ? kinds->trunk : kinds->hall;
}

/* Takes the monsters off the map. Those of one entity come together, the main band first. */
static MonsterGroup lift_monster_group(Level *level, const RoomOutline *room)
{
    MonsterGroup monster_group = {0};
    for (int slot = 0; slot < room->outline.slot_count; slot++) {
        int32_t *content = content_of(level, room, slot);
        if (!*content)
            continue;
        int place = monster_group.count++;
        for (; place > 0 && monster_group.ids[place - 1] > *content; place--)
            monster_group.ids[place] = monster_group.ids[place - 1];
        monster_group.ids[place] = *content;
        *content = 0;
    }
    return monster_group;
}

/* The game draws a species for each entity, so a second one may call for another hero. */
static void split_monster_group(const RoomSearch *room_search, MonsterGroup *monster_group)
{
    int depth = room_search->settings->mixed_depth;
    if (depth == 0 || room_search->draft->depth < depth || monster_group->count < SMALLEST_MIXED_FIGHT ||
        monster_group->ids[0] != monster_group->ids[monster_group->count - 1])
        return;
    Level *level = room_search->spots.level;
    int difficulty = level_entity(level, monster_group->ids[0])->difficulty;
    Entity *band = level_add_entity(level, level->entity_count + 1, ENTITY_MONSTER);
    band->difficulty = difficulty;
    for (int i = (monster_group->count + 1) / 2; i < monster_group->count; i++)
        monster_group->ids[i] = band->id;
}

/* Names the measure that an enemy on this slot serves best. */
static Duty duty_at(const Wishes *wishes, int slot)
{
    const Volume *volume = wishes->volume;
    if (wishes->weights.guard > 0 && volume->steps_to_ward[slot] <= GUARD_REACH)
        return DUTY_GUARD;
    int patrol = wishes->weights.patrol * volume->worth[MEASURE_PATROL][slot] /
                 int_max(1, wishes->ceilings[MEASURE_PATROL]);
    int block = wishes->weights.block * volume->worth[MEASURE_BLOCK][slot] /
                int_max(1, wishes->ceilings[MEASURE_BLOCK]);
    return volume->outline.exit_count > 0 && patrol > int_max(0, block) ? DUTY_PATROL : DUTY_ROAMER;
}

static void give_duty(Level *level, int id, Duty duty)
{
    level->entities[level_entity(level, id) - level->entities].duty = duty;
}

/* A duty belongs to an entity. So the posts are sorted by duty, and a band has that of its middle post. */
static void post_monster_group(Level *level, const RoomOutline *room, const Wishes *wishes,
                               const Arrangement *best, const MonsterGroup *monster_group)
{
    Keyed posts[VOLUME_MOST_SLOTS] = {{0}};
    int count = 0;
    for (int slot = 0; slot < room->outline.slot_count; slot++)
        if (best->genes[slot] == GENE_ENEMY)
            posts[count++] = (Keyed){-(int)duty_at(wishes, slot), slot};
    order_sort(posts, count);
    for (int i = 0, first = 0; i < count; i++) {
        if (monster_group->ids[i] != monster_group->ids[first])
            first = i;
        *content_of(level, room, posts[i].index) = monster_group->ids[i];
        give_duty(level, monster_group->ids[i], duty_at(wishes, posts[(first + i) / 2].index));
    }
}

static void lay_traps(RoomSearch *room_search, const RoomOutline *room, const Volume *volume,
                      const Arrangement *best)
{
    Level *level = room_search->spots.level;
    for (int slot = 0; slot < room->outline.slot_count; slot++) {
        /* One that is off every main path asks nothing of the player. */
        if (best->genes[slot] != GENE_TRAP || volume->worth[MEASURE_TRAP][slot] == 0)
            continue;
        *content_of(level, room, slot) = level_add_entity(level, level->entity_count + 1, ENTITY_TRAP)->id;
        room_search->traps_left--;
    }
}

/* Lulls, shops and the start's neighbours have none. */
static int traps_for(const RoomSearch *room_search, const TourRoom *visit, int monsters)
{
    const Spots *spots = &room_search->spots;
    if (visit->is_beside_start || visit->is_pinned || spots_count(spots, visit->room, ENTITY_SHOP) > 0 ||
        (monsters == 0 && spots_count(spots, visit->room, ENTITY_TREASURE) == 0))
        return 0;
    int most = int_min(MOST_TRAPS_IN_ROOM, spots->plan->rooms[visit->room].tile_count / TILES_PER_TRAP);
    return int_max(0, int_min(room_search->traps_left, most - spots_count(spots, visit->room, ENTITY_TRAP)));
}

/* A few generations of each room, and on a large floor only some of the rooms. */
static void show_generation(const RoomSearch *room_search, const RoomOutline *room, const Wishes *wishes,
                            const MonsterGroup *monster_group, const Ga *search)
{
    int left = wishes->generations - ga_generation(search);
    if (left % (wishes->generations / PREVIEWS_PER_ROOM + 1) != 0 && ga_generation(search) > 0)
        return;
    if (!preview_due(room_search->draft, room_search->rooms_done, room_search->spots.plan->room_count))
        return;
    RoomSearch trial = *room_search;
    trial.spots.level = level_clone(room_search->spots.level);
    post_monster_group(trial.spots.level, room, wishes, ga_genome(search, 0), monster_group);
    lay_traps(&trial, room, wishes->volume, ga_genome(search, 0));
    preview_fitness(room_search->draft, "Evolving the posts and traps of a room", trial.spots.level,
                    ga_generation(search), ga_fitness(search, 0));
}

static void evolve_room(RoomSearch *room_search, const RoomOutline *room, Wishes wishes,
                        const MonsterGroup *monster_group)
{
    Volume *volume = volume_new(&room->outline);
    wishes.volume = volume;
    Ga *search = arrangement_search(&wishes, (Random){random_next(&room_search->draft->random)});
    do
        show_generation(room_search, room, &wishes, monster_group, search);
    while (draft_report(room_search->draft, room_search->spots.plan->room_count + room_search->rooms_done,
                        2 * room_search->spots.plan->room_count) &&
           ga_step(search));
    post_monster_group(room_search->spots.level, room, &wishes, ga_genome(search, 0), monster_group);
    lay_traps(room_search, room, volume, ga_genome(search, 0));
    ga_free(search);
    free(volume);
}

static void arrange_room(RoomSearch *room_search, const TourRoom *visit)
{
    const Settings *settings = room_search->settings;
    RoomOutline room =
        room_outline(&room_search->spots, visit->room, room_search->arrival, room_search->first_movable);
    MonsterGroup monster_group = lift_monster_group(room_search->spots.level, &room);
    split_monster_group(room_search, &monster_group);
    Wishes wishes = {.weights = weights_for(room_search, visit, &room),
                     .least_enemies = monster_group.count,
                     .population = settings->room_population,
                     .generations = settings->room_generations,
                     .mutation = (double)settings->room_mutation / DECIMAL_ONE};
    /* The plan of the floor fixes the monsters; traps may fill what is left of the density range. */
    wishes.weights.least = monster_group.count;
    wishes.weights.most = int_max(wishes.weights.most, monster_group.count);
    wishes.most[GENE_ENEMY] = monster_group.count;
    wishes.most[GENE_TRAP] = wishes.weights.trap > 0 ? traps_for(room_search, visit, monster_group.count) : 0;
    if (room.outline.slot_count > 0 && monster_group.count + wishes.most[GENE_TRAP] > 0)
        evolve_room(room_search, &room, wishes, &monster_group);
    free(room.floor);
}

static void arrange_floor(RoomSearch *room_search)
{
    const Settings *settings = room_search->settings;
    const Spots *spots = &room_search->spots;
    int rooms = spots->plan->room_count;
    TourRoom *tour = tour_new(spots->level, spots->plan);
    tour_mark_pinned(tour, spots->plan, room_search->draft);
    int *order = memory_new(rooms, sizeof *order);
    room_search->arrival = memory_new(rooms, sizeof *room_search->arrival);
    for (int place = 0; place < rooms; place++)
        room_search->arrival[tour[place].room] = order[place] = place;
    int traps = settings->traps + decimal_times(settings->traps_per_depth, room_search->draft->depth - 1);
    room_search->traps_left =
        pacing_for_rooms(traps, tour_estimate_rooms(tour, rooms)) - spots_count_all(spots, ENTITY_TRAP);
    if (room_search->draft->depth >= settings->shop_depth && spots_count_all(spots, ENTITY_SHOP) == 0 &&
        random_below(spots->random, DECIMAL_ONE) < settings->shop_chance)
        hazards_open_shop(spots, tour);
    /* In any fixed order the same rooms would always use up the traps. */
    random_shuffle(spots->random, order, rooms);
    for (; room_search->rooms_done < rooms && !room_search->draft->cancelled; room_search->rooms_done++)
        if (tour[order[room_search->rooms_done]].role != ROLE_START)
            arrange_room(room_search, &tour[order[room_search->rooms_done]]);
    free(room_search->arrival);
    free(order);
    free(tour);
}

static bool run(const void *stage_settings, Draft *draft, Error *error)
{
    const Settings *settings = stage_settings;
    int first_movable = draft->level->entity_count + 1;
    FloorPlan *plan = PACED.run(&settings->pacing, draft, error) ? floor_plan_new(draft->level, error) : NULL;
    if (!plan)
        return false;
    arrange_floor(&(RoomSearch){.settings = settings,
                                .draft = draft,
                                .spots = {draft->level, plan, &draft->random},
                                .first_movable = first_movable});
    floor_plan_free(plan);
    preview_draft(draft, "The guards are at their posts");
    return !draft->cancelled;
}

static bool check(const void *settings, LayoutSize *layout_size, Error *error)
{
    return PACED.check(&((const Settings *)settings)->pacing, layout_size, error);
}

static void *load(const void *settings, DataFolders data, Error *error)
{
    return encounter_weights_load(data, ((const Settings *)settings)->weights, error);
}

const Stage EVOLVED_ENCOUNTERS = {
    .kind = STAGE_POPULATE,
    .name = "evolved-encounters",
    .about = "A paced floor whose guards, patrols and traps are placed by evolution.",
    .activity = "Posting the guards",
    .parameters = PARAMETERS,
    .settings_size = sizeof(Settings),
    .check = check,
    .run = run,
    .load = load,
    .unload = free,
};
