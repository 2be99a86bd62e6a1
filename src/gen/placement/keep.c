#include "gen/placement/keep.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "base/text.h"

#include <limits.h>

enum { NONE = -1, ANNEX_WHIM = 12 };

static const char *const KEY_NAMES[MOST_EVENTS - 1] = {"red", "blue", "gold", "green", "violet"};

/* A room added after the search. */
typedef struct {
    TemplateKind kind;
    int host, door; /* the door is the host's */
} Annex;

typedef struct {
    Compound *compound;
    const PlacementModel *model;
    EventRoom events[MOST_EVENTS];
    int event_count;
    Placement *places; /* the compound's rooms, then the annexes */
    Annex *annexes;
    int annex_count;
    Level *level;
} Keep;

/* The place of a room's region in the order of events, or NONE for the origin's. */
static int stage_of(const Keep *keep, int room)
{
    for (int i = 0; i < keep->event_count; i++)
        if (keep->events[i].room == keep->compound->rooms[room].region)
            return i;
    return NONE;
}

/* An annex is a reward for a dead end, late in the level, that fills a gap in the outline. */
static int annex_appeal(const Keep *keep, int host, const Placement *place, Bounds bounds)
{
    Bounds grown = bounds_join(bounds, placement_bounds(place));
    int growth = grown.end.x - bounds.end.x + grown.end.y - bounds.end.y + bounds.start.x - grown.start.x +
                 bounds.start.y - grown.start.y;
    int appeal = 10 * (keep->compound->rooms[host].link_count == 1) + 10 * (stage_of(keep, host) != NONE);
    for (int i = 0; i < keep->annex_count; i++)
        appeal -= 20 * (stage_of(keep, keep->annexes[i].host) == stage_of(keep, host));
    return appeal - 5 * growth;
}

static void add_annex(Keep *keep, TemplateKind kind, Random *random)
{
    Compound *compound = keep->compound;
    int count = compound->count + keep->annex_count;
    Bounds bounds = placements_bounds(keep->places, count);
    int best = INT_MIN;
    for (int host = 1; host < compound->count; host++) {
        const Chamber *room = &compound->rooms[host];
        for (int door = 0; room->role != TEMPLATE_EVENT && door < room->place.template->door_count; door++)
            for (int i = 0; i < keep->model->member_counts[kind]; i++) {
                const Template *template = &keep->model->library->items[keep->model->members[kind][i]];
                Placement place = placement_against(placement_door(&room->place, door), template, 0);
                if (!acreage_fits(&compound->acreage, &place))
                    continue;
                int appeal = annex_appeal(keep, host, &place, bounds) + random_below(random, ANNEX_WHIM);
                if (appeal <= best)
                    continue;
                best = appeal;
                keep->places[count] = place;
                keep->annexes[keep->annex_count] = (Annex){kind, host, door};
            }
    }
    if (best == INT_MIN)
        return;
    acreage_toggle(&compound->acreage, &keep->places[count]);
    compound->bounds = bounds_join(compound->bounds, placement_bounds(&keep->places[count]));
    keep->annex_count++;
}

/* Hallway rooms open into each other in pairs only, for more would make one great empty yard. */
static bool is_lone_hallway(const Keep *keep, int room)
{
    for (int i = 0; i < keep->level->open_border_count; i++)
        if (keep->level->open_borders[i].rooms[0] == room + 1 ||
            keep->level->open_borders[i].rooms[1] == room + 1)
            return false;
    return keep->compound->rooms[room].role == TEMPLATE_HALLWAY;
}

static void join_rooms(const Keep *keep, int index, int door)
{
    const Chamber *room = &keep->compound->rooms[index];
    int other = room->doors[door];
    Doorway doorway = placement_door(&keep->places[index], door);
    int stage = stage_of(keep, index);
    if (room->role == TEMPLATE_EVENT && other == room->parent && stage > 0)
        stamp_door(keep->level, doorway, DOOR_LOCKED, KEY_NAMES[stage - 1]);
    else if (is_lone_hallway(keep, index) && is_lone_hallway(keep, other))
        level_add_open_border(keep->level, other + 1, index + 1);
    else
        stamp_door(keep->level, doorway, DOOR_PLAIN, NULL);
}

/* A shortcut takes the key of the later region's event room, so that room is still the first way in. */
static void open_shortcuts(const Keep *keep)
{
    bool has_shortcut[MOST_EVENTS] = {0};
    for (int i = 0; i < keep->compound->postern_count; i++) {
        const Postern *postern = &keep->compound->posterns[i];
        int stage = int_max(stage_of(keep, postern->rooms[0]), stage_of(keep, postern->rooms[1]));
        if (!postern_is_shortcut(keep->compound, postern) || stage == NONE || has_shortcut[stage])
            continue;
        has_shortcut[stage] = true;
        stamp_door(keep->level, placement_door(&keep->places[postern->rooms[0]], postern->door), DOOR_LOCKED,
                   KEY_NAMES[stage]);
    }
}

static void furnish(const Keep *keep)
{
    int last = keep->event_count - 1;
    for (int i = 0; i < last; i++) {
        Entity *key =
            stamp_entity(keep->level, placement_spot(&keep->places[keep->events[i].room]), ENTITY_KEY);
        text_print(key->key, sizeof key->key, "%s", KEY_NAMES[i]);
    }
    stamp_entity(keep->level, placement_spot(&keep->places[keep->events[last].room]), ENTITY_ORB);
    keep->level->start_room = 1;
    keep->level->goal_room = keep->events[last].room + 1;
    for (int i = 0; i < keep->annex_count; i++) {
        const Annex *annex = &keep->annexes[i];
        bool is_shop = annex->kind == TEMPLATE_SHOP;
        stamp_door(keep->level, placement_door(&keep->places[annex->host], annex->door),
                   is_shop ? DOOR_PLAIN : DOOR_SECRET, NULL);
        stamp_entity(keep->level, placement_spot(&keep->places[keep->compound->count + i]),
                     is_shop ? ENTITY_SHOP : ENTITY_TREASURE);
    }
}

static bool meets_charter(const Keep *keep, const Charter *charter)
{
    bool meets = keep->event_count == charter->events && keep->compound->count == charter->rooms;
    for (int i = 0; meets && i < keep->event_count; i++)
        meets = event_is_well_backed(&keep->events[i], i, charter) &&
                keep->compound->rooms[keep->events[i].room].distance >= charter->event_distance;
    return meets;
}

Level *keep_build(Compound *compound, const PlacementModel *model, const Charter *charter, Annexes annexes,
                  Random *random)
{
    Keep keep = {.compound = compound, .model = model};
    keep.event_count = compound_events(compound, keep.events);
    if (!meets_charter(&keep, charter))
        return NULL;
    int wanted = annexes.shops + annexes.secret_rooms;
    keep.places = memory_new(compound->count + wanted, sizeof *keep.places);
    keep.annexes = memory_new(wanted + 1, sizeof *keep.annexes);
    for (int i = 0; i < compound->count; i++)
        keep.places[i] = compound->rooms[i].place;
    for (int i = 0; i < wanted; i++)
        add_annex(&keep, i < annexes.shops ? TEMPLATE_SHOP : TEMPLATE_SECRET, random);
    keep.level = placements_stamp(keep.places, compound->count + keep.annex_count);
    for (int i = 1; i < compound->count; i++)
        for (int door = 0; door < keep.places[i].template->door_count; door++)
            if (compound->rooms[i].doors[door] >= 0 && compound->rooms[i].doors[door] < i)
                join_rooms(&keep, i, door);
    open_shortcuts(&keep);
    furnish(&keep);
    free(keep.annexes);
    free(keep.places);
    return keep.level;
}
