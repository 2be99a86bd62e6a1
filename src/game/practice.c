#include "game/practice.h"

#include "game/actions/actions.h"
#include "game/actions/fog.h"
#include "game/bands/bands.h"
#include "game/setup.h"

#include <string.h>

Game *practice_new(const Rules *rules, const Level *level, const FloorPlan *plan, const Campaign *party)
{
    Game *small = game_new(rules, level, plan, party, NULL);
    if (!small)
        return NULL;
    Game *game = game_new_empty(rules, level, plan, MOST_PRACTICE_UNITS, 0);
    game->campaign = small->campaign;
    game->campaign.lives = MOST_LIVES;
    game->campaign.build.owed_relics = game->campaign.build.owed_upgrades = game->campaign.build.owed_things =
        0;
    game->unit_count = game->hero_count = small->hero_count;
    game->spare_units = MOST_PRACTICE_UNITS - game->unit_count;
    game->species_count = small->species_count;
    game->turn = 1;
    game->is_practice = true;
    memcpy(game->species, small->species, sizeof game->species);
    memcpy(game->units, small->units, small->hero_count * sizeof *game->units);
    memcpy(game->terrain, small->terrain, level_tile_count(level) * sizeof *game->terrain);
    for (int room = 0; room < plan->room_count; room++)
        game->rooms[room].known = true;
    game_free(small);
    game_rebuild(game, NULL);
    for (int hero = 0; hero < game->hero_count; hero++)
        unit_lift(game, hero);
    return game;
}

/* A band with more spawn than there is room for loses its last members. */
static void add_monsters(Game *game, const BandLayout *band)
{
    int end = game->hero_count;
    for (const BandMember *member = band->members; member < band->members + band->count; member++) {
        int bodies = 1 + species_form(game->rules, game->campaign.mode, member->species).spawn_count;
        if (bodies > game->spare_units)
            break;
        game->spare_units -= bodies;
        game->unit_count += bodies;
        game->units[end] = setup_monster(game, member, band->menace);
        game->unit_at[game_tile(game, member->at)] = end;
        game->rooms[game_room_at(game, member->at)].bosses += game_is_boss(game, end++);
    }
    setup_hold_spawn_ready(game, end, band->menace);
}

void practice_begin(Game *game, const PracticeFight *fight, Events *events)
{
    const BandLayout *band = fight->band;
    game->seed = fight->trial;
    for (int i = 0; i < band->tile_count; i++)
        game->terrain[game_tile(game, band->tiles[i])].kind = (uint8_t)band->terrain;
    add_monsters(game, band);
    if (game->unit_count == game->hero_count)
        return;
    tells_draw_one_band(game, game_room_at(game, fight->entrance));
    setup_add_hardship(game);
    events->count = 0;
    fight_begin(game, fight->entrance, events);
    fight_settle(game, events);
}
