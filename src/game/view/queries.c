/* Questions that a View can answer by itself. */
#include "base/memory.h"
#include "base/numbers.h"
#include "game/actions/abilities.h"
#include "game/view/view.h"

const UnitView *view_unit(const View *view, int id)
{
    for (int i = 0; i < view->unit_count; i++)
        if (view->units[i].id == id)
            return &view->units[i];
    return NULL;
}

const UnitView *view_unit_at(const View *view, Point at)
{
    for (int i = 0; i < view->unit_count; i++)
        if (view->units[i].health > 0 && point_equal(view->units[i].at, at))
            return &view->units[i];
    return NULL;
}

const PickupView *view_pickup_at(const View *view, Point at)
{
    for (int i = 0; i < view->pickup_count; i++)
        if (point_equal(view->pickups[i].at, at))
            return &view->pickups[i];
    return NULL;
}

const DoorHint *view_hint_at(const View *view, Point at)
{
    int hint = view_tile(view, at).hint;
    return hint ? &view->hints[hint - 1] : NULL;
}

static bool can_act(const View *view, int hero, Error *error)
{
    if (view->outcome != OUTCOME_PLAYING)
        return error_set(error, "This floor is over.");
    if (view->offer.kind != OFFER_NONE)
        return error_set(error, "Choose first, or leave the offer.");
    return (hero >= 0 && hero < view->hero_count && view->units[hero].health > 0) ||
           error_set(error, "That hero is not on the floor.");
}

bool view_route(const View *view, Search *search, int hero, Point to, Route *route, Error *error)
{
    if (!can_act(view, hero, error))
        return false;
    const UnitView *unit = &view->units[hero];
    Maze chart = view_maze(view);
    Mover mover = route_hero(&chart, unit->at, unit->moves);
    route_arm(&mover, &unit->modifiers);
    return route_for_hero(search, &mover, unit->may_attack, command_move(hero, to), route, error);
}

static AbilityUse use_of(const View *view, const UnitView *hero, Point to)
{
    const UnitView *target = view_unit_at(view, to);
    TypeSet suspects = !target ? 0 : target->callable ? ANY_TYPE : target->types;
    return (AbilityUse){
        hero->at, to, hero->cooldown, suspects, view->has_bands, view_in_fight(view), hero->has_used_ability};
}

bool view_ability(const View *view, int hero, Point to, Error *error)
{
    return can_act(view, hero, error) &&
           ability_check(view->rules, view_ability_of(view, &view->units[hero]), view_maze(view),
                         use_of(view, &view->units[hero], to), error);
}

bool view_use(const View *view, int hero, int place, Point to, Error *error)
{
    const Build *build = &view->campaign.build;
    if (!can_act(view, hero, error))
        return false;
    if (place < 0 || place >= build->carried_count)
        return error_set(error, "The party carries no such thing.");
    return item_check(&view->rules->items[build->satchel[place]], view_maze(view),
                      use_of(view, &view->units[hero], to), error);
}

bool view_card(const View *view, int card, Error *error)
{
    return card_check(view->rules, &view->campaign.build, &view->offer, card, view->campaign.gold,
                      view->campaign.lives, error);
}

enum { MOST_WATCHED_ROOMS = 64 };

/* The rooms in which a monster can fight: its own, and unless it is a boss those that it sees. */
typedef struct {
    const View *view;
    int rooms[MOST_WATCHED_ROOMS];
    int count;
} Watch;

static bool is_watched(const void *context, Point tile)
{
    const Watch *watch = context;
    int room = view_tile(watch->view, tile).room;
    for (int i = 0; i < watch->count; i++)
        if (watch->rooms[i] == room)
            return true;
    return watch->count == MOST_WATCHED_ROOMS; /* with too many to list, overstate */
}

static void watch_neighbours(Watch *watch)
{
    const View *view = watch->view;
    for (int tile = 0; tile < view->width * view->height; tile++) {
        if (view->tiles[tile].room != watch->rooms[0])
            continue;
        for (Direction way = NORTH; way < DIRECTION_COUNT && watch->count < MOST_WATCHED_ROOMS; way++) {
            Point beyond = point_step(point_at_index(tile, view->width), way);
            Side side = view->tiles[tile].sides[way];
            int room = view_tile(view, beyond).room;
            if ((side == SIDE_CLEAR || side == SIDE_ARCH) && room && !is_watched(watch, beyond))
                watch->rooms[watch->count++] = room;
        }
    }
}

/* The tiles of the same room within this distance. */
static void mark_around(const View *view, Point centre, int range, bool *threatened)
{
    int room = view_tile(view, centre).room;
    for (int down = -range; down <= range; down++)
        for (Point at = {centre.x - range + abs(down), centre.y + down}; at.x <= centre.x + range - abs(down);
             at.x++)
            if (point_inside(at, view->width, view->height) && view_tile(view, at).room == room)
                threatened[point_index(at, view->width)] = true;
}

void view_mark_threat(const View *view, Search *search, const UnitView *monster, bool *threatened)
{
    if (view_skips_turn(monster))
        return;
    Watch watch = {view, {view_tile(view, monster->at).room}, 1};
    if (!monster->is_boss)
        watch_neighbours(&watch);
    int range = monster->modifiers.of[MODIFIER_RANGE];
    int own_tile = point_index(monster->at, view->width);
    bool was_threatened = threatened[own_tile];
    search_flood(search, view_maze(view), monster->at, monster->stats.speed, is_watched, &watch);
    for (int i = 0; i < search->reached_count; i++) {
        if (!is_watched(&watch, search->reached[i]))
            continue;
        if (range)
            mark_around(view, search->reached[i], range, threatened);
        else
            threatened[point_index(search->reached[i], view->width)] = true;
    }
    threatened[own_tile] = was_threatened;
}

Danger view_danger(const View *view, Search *search, int hero, Point at)
{
    Danger danger = {0};
    Fighter bare = view_fighter(&view->units[hero]);
    bare.blocks_blow = false; /* a shield takes one blow only */
    int weakest = INT32_MAX;
    int tile = point_index(at, view->width);
    bool *threatened = memory_new((size_t)view->width * view->height, sizeof *threatened);
    for (int i = view->hero_count; i < view->unit_count; i++) {
        const UnitView *monster = &view->units[i];
        if (point_distance(monster->at, at) > monster->stats.speed + monster->modifiers.of[MODIFIER_RANGE])
            continue;
        threatened[tile] = false;
        view_mark_threat(view, search, monster, threatened);
        danger.attackers += threatened[tile];
        if (!threatened[tile])
            continue;
        int worst = combat_forecast(view_fighter(monster), bare).dealt.most;
        danger.damage += worst + monster->modifiers.hurts_slayer;
        weakest = int_min(weakest, worst);
    }
    if (danger.attackers && view->units[hero].modifiers.of[MODIFIER_BLOCKS_BLOW])
        danger.damage -= weakest;
    free(threatened);
    danger.is_lethal = danger.attackers > 0 && danger.damage >= view->units[hero].health;
    return danger;
}
