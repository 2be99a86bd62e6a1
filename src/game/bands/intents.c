/* What each monster of a warband means to do next. No choice here depends on a hidden type, but for the
 * target of a monster whose tell says so. */
#include "base/numbers.h"
#include "game/actions/actions.h"
#include "game/actions/fog.h"
#include "game/bands/bands.h"

enum { WORTH_OF_A_HERO = 20, COST_OF_AN_ALLY = 24, COST_OF_CROWDING = 3, COST_OF_NO_REACH = 100 };

static int line_tiles(const Game *game, const Intent *intent, Point from, int self, Point *tiles)
{
    int count = 0;
    for (Point at = from; count < int_max(intent->move.range, 1) && fog_is_open(game, at, intent->way);) {
        tiles[count++] = at = point_step(at, intent->way);
        const Terrain *terrain = game_terrain(game, at);
        int body = game->unit_at[game_tile(game, at)];
        if (intent->move.kind == INTENT_CHARGE ? terrain->walk == WALK_BLOCKED
                                               : terrain_does(terrain, TERRAIN_STOPS_SHOTS))
            break;
        if (body != NOBODY && body != self && (!intent->move.wide || intent->move.kind == INTENT_CHARGE))
            break;
    }
    return count;
}

static int area_tiles(const Game *game, const Intent *intent, Point from, Point *tiles)
{
    bool is_lob = intent->move.kind == INTENT_LOB;
    Point centre = is_lob ? intent->at : from;
    Point ahead = point_step((Point){0, 0}, intent->way);
    int count = 0;
    for (int y = -1; band_in_arena(game, centre) && y <= 1; y++) {
        for (int x = -1; x <= 1; x++) {
            Point at = {centre.x + x, centre.y + y};
            bool is_in_shape = is_lob              ? intent->move.wide || !x || !y
                               : intent->move.wide ? x || y
                                                   : x * ahead.x + y * ahead.y == 1;
            if (is_in_shape && band_in_arena(game, at) &&
                fog_room_sees(game->plan, game_room_at(game, centre), game_room_at(game, at)))
                tiles[count++] = at;
        }
    }
    return count;
}

int intent_tiles(const Game *game, const Intent *intent, Point from, int absent,
                 Point tiles[MOST_MARKED_TILES])
{
    IntentKind kind = intent->move.kind;
    if (kind == INTENT_SHOOT || kind == INTENT_CHARGE)
        return line_tiles(game, intent, from, absent, tiles);
    return intent_is_aimed(kind) ? area_tiles(game, intent, from, tiles) : 0;
}

static int worth_of(const Game *game, int monster, const Intent *intent, Point from)
{
    Point tiles[MOST_MARKED_TILES];
    int worth = 0;
    for (int i = intent_tiles(game, intent, from, monster, tiles) - 1; i >= 0; i--) {
        int body = game->unit_at[game_tile(game, tiles[i])];
        if (point_equal(tiles[i], from))
            worth -= COST_OF_AN_ALLY;
        else if (body != NOBODY && body != monster)
            worth += game_is_hero(game, body)
                         ? WORTH_OF_A_HERO + (intent->move.kind != INTENT_SMASH) *
                                                 int_min(point_distance(from, tiles[i]), 3)
                         : -COST_OF_AN_ALLY;
    }
    return worth;
}

/* Of the ways to aim from one tile. */
static int best_aim(const Game *game, int monster, Point from, Intent *intent)
{
    Intent trial = *intent;
    int best = 0;
    bool is_lob = intent->move.kind == INTENT_LOB;
    for (int i = 0; i < (is_lob ? game->hero_count : DIRECTION_COUNT); i++) {
        if (is_lob &&
            (!unit_alive(&game->units[i]) || point_distance(from, game->units[i].at) > intent->move.range))
            continue;
        trial.way = is_lob ? NORTH : (Direction)i;
        trial.at = is_lob ? game->units[i].at : from;
        int worth = worth_of(game, monster, &trial, from);
        if (worth > best) {
            best = worth;
            *intent = trial;
        }
    }
    return best;
}

static bool take_aim(Game *game, int monster, int moves, Intent *intent, Events *out)
{
    paths_flood(game, monster, moves);
    int best = 0;
    Point place = game->units[monster].at;
    for (int i = 0; i < game->search->reached_count; i++) {
        Point from = game->search->reached[i];
        Intent trial = *intent;
        int worth = paths_can_stop(game, monster, from) ? best_aim(game, monster, from, &trial) : 0;
        worth = 2 * worth - search_steps(game->search, from);
        if (worth > best) {
            best = worth;
            place = from;
            *intent = trial;
        }
    }
    if (best > 0)
        paths_walk(game, monster, place, out);
    return best > 0;
}

/* The nearest that it can reach, but a band spreads itself over the party, and the weak draw it. */
static int nearest_hero(const Game *game, int monster, int range)
{
    paths_flood(game, monster, game->units[monster].stats.speed);
    int chosen = 0;
    int least = INT32_MAX;
    for (int hero = 0; hero < game->hero_count; hero++) {
        const Unit *unit = &game->units[hero];
        int cost = point_distance(game->units[monster].at, unit->at) + 4 * unit->health / unit->stats.health;
        for (int id = game->hero_count; id < monster; id++)
            cost += COST_OF_CROWDING * (band_is_fighting(game, id) &&
                                        game->units[id].intent.move.kind == INTENT_HUNT &&
                                        game->units[id].intent.target == hero);
        Point place;
        cost += COST_OF_NO_REACH * !paths_find_place_to_strike(game, monster, hero, range, &place);
        if (unit_alive(unit) && cost < least) {
            least = cost;
            chosen = hero;
        }
    }
    return chosen;
}

/* By chance among those that its tell allows, so that the choice says no more than the tell does. */
static int choose_prey(Game *game, int monster, int range)
{
    Tell tell = tell_of(game, monster);
    if (!tell_is_about_prey(tell))
        return nearest_hero(game, monster, range);
    unsigned allowed = tell_allows(game, tell, game->units[monster].type);
    Random random = random_split(hash_add(game->seed, (uint64_t)game->turn), "prey", (uint64_t)monster);
    for (int skipped = allowed ? random_below(&random, __builtin_popcount(allowed)) : 0; skipped > 0;
         skipped--)
        allowed &= allowed - 1;
    int hero = allowed ? __builtin_ctz(allowed) : 0;
    tells_note_target(game, monster, hero);
    return hero;
}

/* The most wounded that the help would do any good. */
static int choose_ally(const Game *game, int monster, IntentKind help)
{
    int chosen = NOBODY;
    int most = help == INTENT_HEAL ? 0 : -1;
    for (int id = game->hero_count; id < game->unit_count; id++) {
        const Unit *ally = &game->units[id];
        int wounds = ally->stats.health - ally->health;
        if (id != monster && band_is_fighting(game, id) && wounds > most &&
            (help == INTENT_HEAL || !ally->statuses.of[STATUS_SHIELDED])) {
            most = wounds;
            chosen = id;
        }
    }
    return chosen;
}

static bool has_spawn_left(const Game *game, int monster)
{
    for (int id = game->hero_count; id < game->unit_count; id++)
        if (game->units[id].master == monster)
            return true;
    return false;
}

static Move next_move(const Game *game, int monster)
{
    const Unit *self = &game->units[monster];
    const BandForm *form = band_form(game, monster);
    if (self->victim ||
        (form->role == ROLE_THIEF && game->fight.aim == AIM_CATCH_THIEF && game->fight.turns_left == 1))
        return (Move){.kind = INTENT_FLEE};
    for (int phase = self->phase - 1; phase >= 0; phase--)
        if (form->phases[phase].move_count)
            return form->phases[phase].moves[self->leg % form->phases[phase].move_count];
    return form->move_count ? form->moves[self->leg % form->move_count]
                            : (Move){INTENT_HUNT, .range = game_modifiers(game, monster).of[MODIFIER_RANGE]};
}

/* Returns false if the move makes no sense now. */
static bool prepare(Game *game, int monster, int moves, Intent *intent, Events *out)
{
    switch (intent->move.kind) {
    case INTENT_SHOOT:
    case INTENT_SMASH:
    case INTENT_LOB:
    case INTENT_CHARGE: return take_aim(game, monster, moves, intent, out);
    case INTENT_HEAL:
    case INTENT_WARD: return (intent->target = choose_ally(game, monster, intent->move.kind)) != NOBODY;
    case INTENT_SUMMON: return has_spawn_left(game, monster);
    case INTENT_CHANT:
        intent->target = nearest_hero(game, monster, 0);
        return game->fight.aim == AIM_STOP_RITUAL;
    case INTENT_HUNT: intent->target = choose_prey(game, monster, intent->move.range); break;
    case INTENT_NONE:
    case INTENT_FLEE: break;
    }
    return true;
}

static Mood mood_for(const Game *game, const Unit *self)
{
    const Intent *intent = &self->intent;
    if (intent->move.kind == INTENT_FLEE)
        return MOOD_RETREATING;
    bool is_far =
        intent->move.kind == INTENT_HUNT && point_distance(self->at, game->units[intent->target].at) >
                                                self->stats.speed + int_max(intent->move.range, 1);
    return is_far ? MOOD_CHASING : MOOD_ATTACKING;
}

static void declare(Game *game, int monster, Move move, Events *out)
{
    Unit *self = &game->units[monster];
    /* One that has lost its turn aims from where it stands. */
    int moves = game->fight.turn > 1 && self->intent.move.kind == INTENT_NONE ? 0 : self->stats.speed;
    Intent intent = {move, .target = 0};
    if (!prepare(game, monster, moves, &intent, out))
        intent = (Intent){{INTENT_HUNT, .range = move.kind == INTENT_SHOOT ? move.range : 0},
                          .target = choose_prey(game, monster, move.kind == INTENT_SHOOT ? move.range : 0)};
    self->intent = intent;
    self->mood = mood_for(game, self);
    Event event = event_about(game, EVENT_INTENT, monster);
    event.what = (int)intent.move.kind;
    event.intent = intent;
    events_add(out, event);
}

void intent_declare_hunt(Game *game, int monster, Events *out)
{
    declare(game, monster, (Move){.kind = INTENT_HUNT}, out);
}

void intent_choose_prey_again(Game *game, int monster, Events *out)
{
    Move move = game->units[monster].intent.move;
    Tell tell = tell_of(game, monster);
    if (game->is_guess || move.kind != INTENT_HUNT || !tell_is_about_prey(tell))
        return;
    declare(game, monster, move, out);
    books_update(game, out);
}

void intents_declare(Game *game, Events *out)
{
    if (game->is_guess)
        return;
    for (int id = game->hero_count; id < game->unit_count; id++)
        if (!band_is_fighting(game, id))
            game->units[id].intent = (Intent){.target = 0};
    for (int id = game->hero_count; id < game->unit_count && game->outcome == OUTCOME_PLAYING; id++) {
        if (!band_is_fighting(game, id))
            continue;
        declare(game, id, next_move(game, id), out);
        game->units[id].leg++;
    }
    books_update(game, out);
}
