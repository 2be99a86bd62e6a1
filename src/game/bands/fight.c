/* The course of a fight: a band wakes and its room is sealed, the rounds pass, and the party gets up again.
 */
#include "base/numbers.h"
#include "game/actions/actions.h"
#include "game/actions/fog.h"
#include "game/bands/bands.h"
#include "game/builds/builds.h"
#include "game/monsters/monster.h"

/* In tiles. A smaller room takes in those that are open to it; a cramped one, those behind its doors too. */
enum { SMALLEST_OPEN_ARENA = 30, SPARE_TILES = 4 };

static int free_tiles(const Game *game, int room)
{
    int count = 0;
    for (int i = 0; i < game->plan->rooms[room].tile_count; i++)
        count += game_terrain(game, game->plan->rooms[room].tiles[i])->walk == WALK_FREE;
    return count;
}

/* A room beside the arena, by an open way if there is one; or NO_ROOM. */
static int next_arena_room(const Game *game, bool by_doors)
{
    int found = NO_ROOM;
    for (int i = 0; i < game->plan->link_count; i++) {
        const Link *link = &game->plan->links[i];
        int outer = link->rooms[game->rooms[link->rooms[0]].in_arena];
        if (game->rooms[link->rooms[0]].in_arena == game->rooms[link->rooms[1]].in_arena ||
            game->rooms[outer].has_band || !fog_can_cross(game, i))
            continue;
        if (link->kind == DOOR_OPEN)
            return outer;
        found = by_doors && game->rooms[outer].known ? outer : found;
    }
    return found;
}

static void chart_arena(Game *game, bool is_sealed)
{
    game->has_costs = false;
    game->terrain_changes++;
    for (int room = 0; !is_sealed && room < game->plan->room_count; room++)
        game->rooms[room].in_arena = false;
    fog_chart_all(game);
}

static void seal_arena(Game *game, int room, int bodies)
{
    for (int tiles = 0; room != NO_ROOM;) {
        game->rooms[room].in_arena = true;
        tiles += free_tiles(game, room);
        bool is_cramped = tiles < bodies + SPARE_TILES;
        room = is_cramped || tiles < SMALLEST_OPEN_ARENA ? next_arena_room(game, is_cramped) : NO_ROOM;
    }
    chart_arena(game, true);
}

static void wake(Game *game, int monster, Events *out)
{
    const BandRules *rules = &game->rules->warbands;
    game->units[monster].is_awake = true;
    if (rules->opening)
        unit_set_status(game, monster, rules->opening - 1, rules->opening_amount, out);
}

int fight_wake_band(Game *game, int room, Events *out)
{
    FightAim aim = fight_aim_of_room(game, room);
    game->fight = (Fight){
        1, aim,
        .turns_left = aim > AIM_SLAY_BOSS ? game->rules->warbands.aim_turns + (aim == AIM_FREE_CAPTIVE) : 0};
    game->rooms[room].has_band = false;
    int count = 0;
    for (int id = game->hero_count; id < game->unit_count; id++) {
        if (band_sleeps_in(game, id, room))
            wake(game, id, out);
        count += game->units[id].is_awake;
        unit_improve(&game->units[id],
                     (Stats){.strength = game->units[id].is_awake * game->campaign.build.curse});
    }
    game->campaign.build.curse = 0;
    seal_arena(game, room, count + game->hero_count);
    tells_open_books(game);
    books_update(game, NULL);
    return count;
}

static void trigger_party(Game *game, Trigger trigger, Events *out)
{
    for (int hero = 0; hero < game->hero_count; hero++)
        if (unit_alive(&game->units[hero]))
            unit_trigger(game, hero, trigger, NOBODY, out);
}

void fight_begin(Game *game, Point entrance, Events *out)
{
    int count = fight_wake_band(game, game_room_at(game, entrance), out);
    party_look(game, out);
    events_add(out, (Event){EVENT_FIGHT_BEGINS, .seen = true, .at = entrance, .amount = count,
                            .what = (int)game->fight.aim});
    standing_bring_party_in(game, entrance, out);
    for (int id = game->hero_count; id < game->unit_count && game->campaign.insights > 0; id++) {
        if (!band_is_fighting(game, id) || !game->units[id].is_leader)
            continue;
        game->campaign.insights--;
        books_narrow(game, id, type_set_of(game->units[id].type), out);
    }
    monsters_transform(game, out);
    intents_declare(game, out);
    trigger_party(game, ON_FIGHT, out);
}

void fight_note_birth(Game *game, int spawn, int parent, Events *out)
{
    game->units[spawn].is_awake = true;
    tells_type_spawn(game, spawn, parent);
    if (!game->monsters_act)
        intent_declare_hunt(game, spawn, out);
    books_update(game, out);
}

void hero_rise(Game *game, int hero, Events *out)
{
    Unit *unit = &game->units[hero];
    Point place;
    if (!standing_find_room(game, unit->at, &place))
        return;
    unit->falls++;
    unit->stats.health = int_max(unit->stats.health - game->rules->warbands.wound, 1);
    unit->health = (unit->stats.health + 1) / 2;
    unit->statuses = (Statuses){0};
    unit_put_down(game, hero, place);
    Event event = event_about(game, EVENT_RISE, hero);
    event.amount = unit->health;
    events_add(out, event);
    party_look(game, out);
    unit_trigger(game, hero, ON_RISE, NOBODY, out);
}

static void refresh_party(Game *game, bool heals_fully, Events *out)
{
    for (int hero = 0; hero < game->hero_count; hero++) {
        Unit *unit = &game->units[hero];
        for (int status = 0; status < game->rules->status_count; status++)
            unit_set_status(game, hero, status, 0, out);
        unit->moves = unit->stats.speed;
        unit->has_attacked = unit->has_used_ability = false;
        unit_heal(game, hero,
                  heals_fully ? unit->stats.health
                              : (unit->stats.health * game->rules->warbands.recovery + 50) / 100,
                  out);
    }
}

static void end_fight(Game *game, Events *out)
{
    const Fight *fight = &game->fight;
    /* With no guard left, the cage is opened at leisure. */
    FightAim met = fight->is_won || fight->aim == AIM_FREE_CAPTIVE ? fight->aim : AIM_SLAY_ALL;
    if (met == AIM_FREE_CAPTIVE)
        fight_remove_cages(game, out);
    if (game->has_builds && !game->is_guess && !game->is_practice)
        offers_reward_fight(game, met, out);
    for (int id = game->hero_count; id < game->unit_count; id++) {
        if (band_is_fighting(game, id))
            band_flee(game, id, out);
        game->units[id].is_awake = false;
    }
    events_add(out, (Event){EVENT_FIGHT_ENDS, .seen = true, .amount = fight->turn, .what = (int)met});
    if (game->is_guess || game->is_practice) {
        game->fight.turn = 0;
        return;
    }
    terrain_burn_out(game, out);
    game->campaign.gold =
        int_min(game->campaign.gold + (met > AIM_SLAY_BOSS) * game->rules->warbands.bounty, TOP_STAT);
    game->fight = (Fight){.turn = 0};
    for (int hero = 0; hero < game->hero_count; hero++)
        if (!unit_alive(&game->units[hero]))
            hero_rise(game, hero, out);
    standing_free_pickups(game, out);
    chart_arena(game, false);
    party_look(game, out);
    refresh_party(game, met == AIM_FREE_CAPTIVE, out);
    trigger_party(game, ON_VICTORY, out);
    for (int hero = 0; hero < game->hero_count; hero++)
        if (unit_alive(&game->units[hero]))
            fog_search(game, game->units[hero].at, out);
}

static bool is_over(const Game *game)
{
    for (int id = game->hero_count; !game->fight.is_won && id < game->unit_count; id++)
        if (band_is_fighting(game, id))
            return false;
    return true;
}

void fight_settle(Game *game, Events *out)
{
    if (game->outcome == OUTCOME_PLAYING && game_in_fight(game) && is_over(game))
        end_fight(game, out);
    if (game->outcome == OUTCOME_PLAYING && game_in_fight(game))
        band_change_phases(game, out);
    for (int hero = 0; game->outcome == OUTCOME_PLAYING && !game_in_fight(game) && !game->is_guess &&
                       !game->is_practice && hero < game->hero_count;
         hero++)
        if (!unit_alive(&game->units[hero]))
            hero_rise(game, hero, out);
}

/* A fight that drags gets worse, until it must end. */
static void grow_furious(Game *game, Events *out)
{
    const BandRules *rules = &game->rules->warbands;
    int collapse = game->fight.turn - rules->collapse_turn + 1;
    if (game->fight.turn < int_min(rules->fury_turn, rules->collapse_turn))
        return;
    events_add(out, (Event){EVENT_FURY, .seen = true, .amount = collapse > 0});
    for (int id = game->hero_count; id < game->unit_count; id++)
        if (band_is_fighting(game, id))
            unit_improve(&game->units[id], (Stats){.strength = 1});
    for (int id = 0; collapse > 0 && id < game->unit_count; id++)
        if (band_is_fighting(game, id))
            unit_harm(game, id, HARM_COLLAPSE, collapse * rules->crash, NOBODY, out);
}

static bool goes_on(const Game *game)
{
    return game->outcome == OUTCOME_PLAYING && !is_over(game);
}

void fight_play_round(Game *game, Events *out)
{
    game->monsters_act = true;
    /* Statuses end for all at once, so that a ward given in this round lasts through the heroes' next. */
    for (int id = game->hero_count; id < game->unit_count; id++) {
        if (!band_is_fighting(game, id))
            continue;
        if (game_modifiers(game, id).of[MODIFIER_SKIPS_TURN] && !game_is_boss(game, id))
            game->units[id].intent.move.kind = INTENT_NONE;
        unit_end_statuses(game, id, ENDS_AT_TURN, out);
    }
    for (int id = game->hero_count; id < game->unit_count && game->outcome == OUTCOME_PLAYING; id++)
        if (band_is_fighting(game, id) && game->units[id].intent.move.kind != INTENT_NONE)
            unit_trigger(game, id, ON_ROUND, NOBODY, out);
    for (int id = game->hero_count; id < game->unit_count && goes_on(game); id++)
        if (band_is_fighting(game, id))
            band_take_turn(game, id, out);
    if (goes_on(game))
        terrain_pass_turn(game, out);
    if (goes_on(game) && (game->fight.aim == AIM_FREE_CAPTIVE ||
                          (game->fight.aim == AIM_CATCH_THIEF && game->fight.turns_left > 1)))
        fight_count_down(game, out);
    if (goes_on(game)) {
        game->fight.turn++;
        grow_furious(game, out);
    }
    if (goes_on(game))
        band_change_phases(game, out);
    for (int id = game->hero_count; id < game->unit_count && goes_on(game); id++) {
        if (!band_is_fighting(game, id) || !band_form(game, id)->shifts_each_turn)
            continue;
        events_add(out, event_about(game, EVENT_PHASE, id));
        tells_shift(game, id, out);
    }
    game->monsters_act = false;
}
