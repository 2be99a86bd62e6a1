/* What a fight is for, and how that is met or lost. */
#include "base/numbers.h"
#include "game/actions/actions.h"
#include "game/bands/bands.h"
#include "game/monsters/monster.h"

const char *const FIGHT_AIM_NAMES[] = {"slay_all",    "slay_boss",    "stop_ritual",
                                       "catch_thief", "free_captive", NULL};

bool band_sleeps_in(const Game *game, int monster, int room)
{
    return unit_alive(&game->units[monster]) && game_room_at(game, game->units[monster].post) == room;
}

static FightAim aim_against(const Game *game, int monster)
{
    BandRole role = band_form(game, monster)->role;
    if (game_is_boss(game, monster))
        return AIM_SLAY_BOSS;
    return role == ROLE_RITUALIST ? AIM_STOP_RITUAL : role == ROLE_THIEF ? AIM_CATCH_THIEF : AIM_SLAY_ALL;
}

FightAim fight_aim_of_room(const Game *game, int room)
{
    FightAim aim = AIM_SLAY_ALL;
    for (int i = 0; i < game->plan->rooms[room].tile_count; i++)
        aim = terrain_does(game_terrain(game, game->plan->rooms[room].tiles[i]), TERRAIN_CAPTIVE)
                  ? AIM_FREE_CAPTIVE
                  : aim;
    for (int id = game->hero_count; id < game->unit_count && aim != AIM_SLAY_BOSS; id++)
        if (band_sleeps_in(game, id, room) && aim_against(game, id) != AIM_SLAY_ALL)
            aim = aim_against(game, id);
    return aim;
}

void band_flee(Game *game, int monster, Events *out)
{
    events_add(out, event_about(game, EVENT_FLEE, monster));
    survivor_note_leaving(game, monster, true);
    unit_lift(game, monster);
    game->units[monster].health = 0;
}

void fight_note_death(Game *game, int monster, Events *out)
{
    const Unit *dead = &game->units[monster];
    Fight *fight = &game->fight;
    books_narrow(game, monster, type_set_of(dead->type), out);
    fight->last_fallen = (int)dead->type + 1;
    survivor_note_leaving(game, monster, false);
    bool is_last = fight->aim != AIM_SLAY_ALL && aim_against(game, monster) == fight->aim;
    for (int id = game->hero_count; is_last && id < game->unit_count; id++)
        is_last = !band_is_fighting(game, id) || aim_against(game, id) != fight->aim;
    fight->is_won |= is_last;
    int bursts = game_modifiers(game, monster).of[MODIFIER_BURSTS];
    if (bursts && !terrain_does(game_terrain(game, dead->at), TERRAIN_SWALLOWS))
        terrain_blast(game, dead->at, bursts, NOBODY, out);
}

void fight_remove_cages(Game *game, Events *out)
{
    for (int tile = 0; tile < game->plan->width * game->plan->height; tile++) {
        Point at = point_at_index(tile, game->plan->width);
        if (terrain_does(game_terrain(game, at), TERRAIN_CAPTIVE) && band_in_arena(game, at))
            terrain_set(game, at, BARE_FLOOR, out);
    }
}

static void lose_aim(Game *game, Events *out)
{
    FightAim aim = game->fight.aim;
    events_add(out, (Event){EVENT_AIM_LOST, .seen = true, .what = (int)aim});
    game->fight.aim = AIM_SLAY_ALL;
    for (int id = game->hero_count; id < game->unit_count; id++) {
        if (!band_is_fighting(game, id) || aim_against(game, id) != aim)
            continue;
        if (aim == AIM_STOP_RITUAL)
            monster_spawn(game, id, LARGEST_BANNER, out);
        else
            band_flee(game, id, out);
    }
    if (aim == AIM_CATCH_THIEF)
        game->campaign.gold = int_max(game->campaign.gold - game->rules->warbands.bounty, 0);
    if (aim == AIM_FREE_CAPTIVE)
        fight_remove_cages(game, out);
}

void fight_count_down(Game *game, Events *out)
{
    if (game->fight.turns_left > 0 && !game->fight.is_won && --game->fight.turns_left == 0)
        lose_aim(game, out);
}
