#include "game/monsters/monster.h"

#include "game/actions/actions.h"
#include "game/actions/fog.h"
#include "game/monsters/plans.h"

/* Bit h stands for hero h. */
typedef struct {
    unsigned heroes;
    unsigned fair_fights; /* those not known to have the advantage */
} Sighting;

static Sighting look(const Game *game, const Unit *monster)
{
    Sighting seen = {0};
    if (!game_is_lit(game, monster->at))
        return seen; /* sight is mutual */
    for (int hero = 0; hero < game->hero_count; hero++) {
        const Unit *unit = &game->units[hero];
        if (!unit_alive(unit) ||
            !fog_room_sees(game->plan, game_room_at(game, monster->at), game_room_at(game, unit->at)))
            continue;
        seen.heroes |= 1U << hero;
        if (monster->suspects[hero] & ~types_that_beat(monster->type))
            seen.fair_fights |= 1U << hero;
    }
    return seen;
}

static Mood next_mood(const Game *game, const Unit *monster, Sighting seen)
{
    if (seen.fair_fights)
        return MOOD_ATTACKING;
    if (seen.heroes)
        return monster->turns_fled < game->rules->species[monster->species].flees_for ? MOOD_RETREATING
                                                                                      : MOOD_ATTACKING;
    bool gives_chase = monster->has_lead && monster->mood != MOOD_RETREATING && monster->duty != DUTY_GUARD;
    return gives_chase ? MOOD_CHASING : MOOD_PATROLLING;
}

static void set_mood(Game *game, int id, Mood mood, Events *out)
{
    if (game->units[id].mood == mood)
        return;
    game->units[id].mood = mood;
    Event change = event_about(game, EVENT_MOOD, id);
    change.mood = mood;
    events_add(out, change);
}

static void remember_nearest(const Game *game, Unit *monster, unsigned heroes)
{
    int nearest = INT32_MAX;
    for (int hero = 0; hero < game->hero_count; hero++) {
        int distance = point_distance(monster->at, game->units[hero].at);
        if ((heroes >> hero & 1U) && distance < nearest) {
            nearest = distance;
            monster->lead = game->units[hero].at;
            monster->has_lead = true;
        }
    }
}

void monster_take_turn(Game *game, int monster, Events *out)
{
    Unit *self = &game->units[monster];
    bool loses_turn = game_modifiers(game, monster).of[MODIFIER_SKIPS_TURN] && !game_is_boss(game, monster);
    unit_end_statuses(game, monster, ENDS_AT_TURN, out);
    if (loses_turn)
        return;
    Sighting seen = look(game, self);
    unit_begin_acting(game, monster, seen.heroes != 0, out);
    if (!unit_alive(self) || game->outcome != OUTCOME_PLAYING)
        return;
    Mood mood = next_mood(game, self, seen);
    unsigned targets = seen.fair_fights ? seen.fair_fights : seen.heroes;
    remember_nearest(game, self, targets);

    Route route = {0};
    int shot = NOBODY;
    if (mood == MOOD_RETREATING && !plan_retreat(game, monster, seen.heroes, &route))
        mood = MOOD_ATTACKING; /* cornered */
    switch (mood) {
    case MOOD_ATTACKING: shot = plan_attack(game, monster, targets, &route); break;
    case MOOD_RETREATING: self->turns_fled++; break;
    case MOOD_CHASING: self->has_lead = plan_approach(game, monster, self->lead, &route); break;
    case MOOD_PATROLLING:
        self->has_lead = false;
        self->leg += plan_patrol(game, monster, &route);
        break;
    }
    set_mood(game, monster, mood, out);
    unit_follow(game, monster, &route, out);
    if (shot != NOBODY && unit_alive(self) && unit_alive(&game->units[shot]))
        unit_fight(game, monster, shot, out);
    Route away = {0};
    if (route.is_attack && unit_alive(self) && game->outcome == OUTCOME_PLAYING &&
        plan_dart(game, monster, seen.heroes, &away))
        unit_follow(game, monster, &away, out);
}

void monsters_notice(Game *game, Events *out)
{
    for (int id = game->hero_count; id < game->unit_count; id++) {
        const Unit *monster = &game->units[id];
        Sighting seen = unit_alive(monster) ? look(game, monster) : (Sighting){0};
        if (seen.heroes)
            set_mood(game, id, next_mood(game, monster, seen), out);
    }
}

void monsters_track(Game *game, Point from, Point to)
{
    for (int id = game->hero_count; id < game->unit_count; id++) {
        Unit *monster = &game->units[id];
        if (unit_alive(monster) &&
            fog_room_sees(game->plan, game_room_at(game, from), game_room_at(game, monster->at))) {
            monster->lead = to;
            monster->has_lead = true;
        }
    }
}
