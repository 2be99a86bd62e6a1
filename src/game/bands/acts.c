/* The monsters of a warband carry out their intents, and bosses change phase. */
#include "base/numbers.h"
#include "game/actions/actions.h"
#include "game/actions/fog.h"
#include "game/bands/bands.h"
#include "game/monsters/monster.h"

enum { JAB_PERCENT = 50, JAB_STEPS = 2, PHASE_TERRAIN_RADIUS = 2 };

static void announce(const Game *game, int monster, Point at, Events *out)
{
    Event act = event_about(game, EVENT_ACT, monster);
    act.what = (int)game->units[monster].intent.move.kind;
    act.at = at;
    events_add(out, act);
}

static bool can_go_on(const Game *game, int monster)
{
    return unit_alive(&game->units[monster]) && game->outcome == OUTCOME_PLAYING;
}

static void hit(Game *game, int monster, int body, Direction way, Events *out)
{
    const Move *move = &game->units[monster].intent.move;
    if (band_strike(game, EVENT_STRIKE, monster, body, move->power, out) == BLOW_BLOCKED)
        return;
    if (move->status && unit_alive(&game->units[body]))
        unit_set_status(game, body, move->status - 1, int_max(move->amount, 1), out);
    if (move->push)
        band_push(game, body, way, move->push, monster, out);
    if (game_is_hero(game, body))
        unit_trigger(game, monster, ON_HARMFUL_ATTACK, body, out);
}

static void dart_away(Game *game, int monster, Events *out)
{
    int moves = int_min(game_modifiers(game, monster).of[MODIFIER_DART], TOP_SPEED);
    if (!moves || !can_go_on(game, monster))
        return;
    paths_flood(game, monster, moves);
    Point safest = game->units[monster].at;
    int most = 0;
    for (int i = 0; i < game->search->reached_count; i++) {
        Point at = game->search->reached[i];
        int gap = INT32_MAX;
        for (int hero = 0; hero < game->hero_count; hero++)
            gap =
                unit_alive(&game->units[hero]) ? int_min(gap, point_distance(at, game->units[hero].at)) : gap;
        if (gap > most && paths_can_stop(game, monster, at)) {
            most = gap;
            safest = at;
        }
    }
    paths_walk(game, monster, safest, out);
}

/* Its own target if it can; else the weakest hero in reach; else it closes in. */
static void hunt(Game *game, int monster, Events *out)
{
    const Unit *self = &game->units[monster];
    int prey = game_is_hero(game, self->intent.target) ? self->intent.target : 0;
    int range = self->intent.move.range;
    paths_flood(game, monster, self->stats.speed);
    Point place = self->at;
    int victim = paths_find_place_to_strike(game, monster, prey, range, &place) ? prey : NOBODY;
    for (int hero = 0; victim != prey && hero < game->hero_count; hero++)
        if ((victim == NOBODY || game->units[hero].health < game->units[victim].health) &&
            paths_find_place_to_strike(game, monster, hero, range, &place))
            victim = hero;
    if (victim == NOBODY) {
        for (int hero = 0; !unit_alive(&game->units[prey]) && hero < game->hero_count; hero++)
            prey = hero;
        paths_approach(game, monster, prey, out);
        return;
    }
    paths_walk(game, monster, place, out);
    if (!can_go_on(game, monster))
        return;
    Point at = game->units[victim].at;
    hit(game, monster, victim, point_direction(self->at, at), out);
    if (self->intent.move.lays)
        terrain_lay(game, at, self->intent.move.lays - 1, monster, out);
    unit_trigger(game, monster, ON_ATTACK, victim, out);
    band_counter(game, victim, monster, out);
    dart_away(game, monster, out);
}

static bool would_hit_anything(const Game *game, const Point *tiles, int count)
{
    for (int i = 0; i < count; i++)
        if (game->unit_at[game_tile(game, tiles[i])] != NOBODY || game_terrain(game, tiles[i])->bursts)
            return true;
    return false;
}

/* It makes do with the weakest hero that it can get at with a short step. */
static bool jab(Game *game, int monster, Events *out)
{
    const Unit *self = &game->units[monster];
    int range = self->intent.move.kind == INTENT_SHOOT ? self->intent.move.range : 1;
    paths_flood(game, monster, int_min(JAB_STEPS, self->stats.speed));
    Point place = self->at;
    int victim = NOBODY;
    for (int hero = 0; hero < game->hero_count; hero++)
        if ((victim == NOBODY || game->units[hero].health < game->units[victim].health) &&
            paths_find_place_to_strike(game, monster, hero, range, &place))
            victim = hero;
    if (victim == NOBODY)
        return false;
    paths_walk(game, monster, place, out);
    if (can_go_on(game, monster))
        band_strike(game, EVENT_STRIKE, monster, victim, JAB_PERCENT, out);
    return true;
}

static void strike_tiles(Game *game, int monster, Events *out)
{
    const Unit *self = &game->units[monster];
    const Intent *intent = &self->intent;
    IntentKind kind = intent->move.kind;
    Point tiles[MOST_MARKED_TILES];
    int count = intent_tiles(game, intent, self->at, NOBODY, tiles);
    if ((intent->move.jabs && !would_hit_anything(game, tiles, count) && jab(game, monster, out)) ||
        count <= 0)
        return;
    Point origin = kind == INTENT_LOB ? intent->at : self->at;
    announce(game, monster,
             kind == INTENT_SHOOT                      ? tiles[count - 1]
             : kind == INTENT_LOB || intent->move.wide ? origin
                                                       : point_step(origin, intent->way),
             out);
    /* Who stood there as it began is hit, once, the farthest first; wherever a push then puts them. */
    int bodies[MOST_MARKED_TILES];
    for (int i = 0; i < count; i++)
        bodies[i] = game->unit_at[game_tile(game, tiles[i])];
    for (int i = count - 1; i >= 0; i--)
        if (bodies[i] != NOBODY && bodies[i] != monster)
            hit(game, monster, bodies[i],
                kind == INTENT_SMASH && !intent->move.wide ? intent->way : point_direction(origin, tiles[i]),
                out);
    for (int i = 0; i < count; i++) {
        if (kind == INTENT_SHOOT)
            terrain_bump(game, tiles[i], intent->way, monster, out);
        else
            terrain_smash(game, tiles[i], monster, out);
        if (intent->move.lays && (kind != INTENT_SHOOT || intent->move.wide || i == count - 1))
            terrain_lay(game, tiles[i], intent->move.lays - 1, monster, out);
    }
}

/* It cannot stop itself: with nobody in the way it runs on, and crashes as if it were pushed. */
static void charge(Game *game, int monster, Events *out)
{
    const Unit *self = &game->units[monster];
    Direction way = self->intent.way;
    announce(game, monster, self->at, out);
    for (int i = 0; i < int_max(self->intent.move.range, 1) && can_go_on(game, monster); i++) {
        Point next = point_step(self->at, way);
        if (!fog_is_open(game, self->at, way) || game_terrain(game, next)->walk == WALK_BLOCKED) {
            band_push(game, monster, way, 1, NOBODY, out);
            return;
        }
        int body = game->unit_at[game_tile(game, next)];
        if (body != NOBODY) {
            hit(game, monster, body, way, out);
            return;
        }
        unit_step(game, monster, next, i == 0, false, out);
    }
}

static void help(Game *game, int monster, Events *out)
{
    const Unit *self = &game->units[monster];
    int ally = self->intent.target;
    announce(game, monster, game->units[ally].at, out);
    if (self->intent.move.kind == INTENT_HEAL)
        unit_heal(game, ally, strength_at(self->stats.strength, self->intent.move.power), out);
    else
        unit_set_status(game, ally, STATUS_SHIELDED, 1, out);
}

static void carry_out(Game *game, int monster, Events *out)
{
    Unit *self = &game->units[monster];
    switch (self->intent.move.kind) {
    case INTENT_HUNT: hunt(game, monster, out); break;
    case INTENT_SHOOT:
    case INTENT_SMASH:
    case INTENT_LOB: strike_tiles(game, monster, out); break;
    case INTENT_CHARGE: charge(game, monster, out); break;
    case INTENT_HEAL:
    case INTENT_WARD:
        if (unit_alive(&game->units[self->intent.target]))
            help(game, monster, out);
        jab(game, monster, out);
        break;
    case INTENT_SUMMON:
        announce(game, monster, self->at, out);
        monster_spawn(game, monster, int_max(self->intent.move.amount, 1), out);
        jab(game, monster, out);
        break;
    case INTENT_CHANT:
        announce(game, monster, self->at, out);
        hit(game, monster, self->intent.target, NORTH, out);
        fight_count_down(game, out);
        break;
    case INTENT_FLEE:
        if (band_form(game, monster)->role == ROLE_THIEF)
            fight_count_down(game, out);
        else
            band_flee(game, monster, out);
        break;
    case INTENT_NONE: break;
    }
}

void band_take_turn(Game *game, int monster, Events *out)
{
    unit_begin_acting(game, monster, true, out);
    if (can_go_on(game, monster))
        carry_out(game, monster, out);
    unit_end_statuses(game, monster, ENDS_AFTER_ACTING, out);
}

static void enter_phase(Game *game, int boss, Events *out)
{
    Unit *self = &game->units[boss];
    const BossPhase *phase = &band_form(game, boss)->phases[self->phase++];
    Event event = event_about(game, EVENT_PHASE, boss);
    event.amount = self->phase;
    events_add(out, event);
    self->leg = 0;
    if (!band_form(game, boss)->shifts_each_turn)
        tells_shift(game, boss, out);
    if (!band_form(game, boss)->shifts_each_turn && !game->monsters_act)
        intent_choose_prey_again(game, boss, out);
    monster_spawn(game, boss, phase->spawns, out);
    for (int y = -PHASE_TERRAIN_RADIUS; phase->lays && y <= PHASE_TERRAIN_RADIUS; y++)
        for (int x = -PHASE_TERRAIN_RADIUS; x <= PHASE_TERRAIN_RADIUS; x++) {
            Point at = {self->at.x + x, self->at.y + y};
            /* Never under anybody: a phase gives no warning. */
            if (abs(x) + abs(y) == PHASE_TERRAIN_RADIUS && band_in_arena(game, at) &&
                game->unit_at[game_tile(game, at)] == NOBODY &&
                game->terrain[game_tile(game, at)].kind == BARE_FLOOR)
                terrain_lay(game, at, phase->lays - 1, boss, out);
        }
}

void band_change_phases(Game *game, Events *out)
{
    for (int id = game->hero_count; id < game->unit_count; id++) {
        const Unit *boss = &game->units[id];
        const BandForm *form = band_form(game, id);
        while (band_is_fighting(game, id) && boss->phase < form->phase_count &&
               100 * boss->health <= form->phases[boss->phase].below * boss->stats.health)
            enter_phase(game, id, out);
    }
}
