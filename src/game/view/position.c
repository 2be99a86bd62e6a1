#include "game/view/position.h"

#include "base/memory.h"
#include "game/actions/abilities.h"
#include "game/actions/fog.h"
#include "game/bands/bands.h"
#include "game/view/simulation.h"

struct Position {
    Game *game;
    size_t capacity; /* of its block */
    Events events;
};

Position *position_new(void)
{
    return memory_new(1, sizeof(Position));
}

void position_free(Position *position)
{
    if (!position)
        return;
    game_free(position->game);
    events_free(&position->events);
    free(position);
}

/* The block only ever grows, so a position that is used again soon stops allocating. */
static void take_on(Position *position, const Game *game)
{
    if (position->game && position->capacity >= game->block_size) {
        game_copy(position->game, game);
        return;
    }
    game_free(position->game);
    position->game = game_clone(game);
    position->capacity = game->block_size;
}

bool position_set(Position *position, const View *view, const Rules *rules)
{
    const Game *game = view_in_fight(view) ? simulation_game(view, (Guess){.monster = NOBODY}) : NULL;
    if (!game)
        return false;
    take_on(position, game);
    position->game->rules = rules;
    if (rules != view->rules)
        fog_chart_all(position->game);
    return true;
}

void position_copy(Position *target, const Position *source)
{
    take_on(target, source->game);
    target->game->is_guess = true;
}

void position_begin_practice(Position *position, const PracticeFight *fight, bool reads_tells)
{
    take_on(position, fight->empty);
    position->game->ignores_tells = !reads_tells;
    practice_begin(position->game, fight, &position->events);
}

int position_wounds(const Position *position)
{
    return campaign_tally(&position->game->campaign)->wounds;
}

Stances position_stances(const Position *position, int hero, Point at)
{
    return standing_stances(position->game, hero, at);
}

void position_assume(Position *position, int monster, CombatType type, TypeSet believed)
{
    position->game->units[monster].type = type;
    position->game->units[monster].reasoned = believed;
}

void position_assume_intent(Position *position, int monster, Intent intent)
{
    position->game->units[monster].intent = intent;
}

bool position_play(Position *position, Command command)
{
    position->events.count = 0;
    return game_submit(position->game, command, &position->events, NULL);
}

Cast position_cast(const Position *position)
{
    const Game *game = position->game;
    return (Cast){game->rules, game->units, game->hero_count, game->unit_count, &game->fight};
}

Maze position_chart(const Position *position)
{
    return game_chart(position->game);
}

bool position_is_lost(const Position *position)
{
    return position->game->outcome == OUTCOME_LOST;
}

const Terrain *position_terrain(const Position *position, Point at)
{
    return game_terrain(position->game, at);
}

int position_unit_at(const Position *position, Point at)
{
    return position->game->unit_at[game_tile(position->game, at)];
}

bool position_is_open(const Position *position, Point at, Direction way)
{
    return fog_is_open(position->game, at, way);
}

int position_marks(const Position *position, int monster, int absent, Point tiles[MOST_MARKED_TILES])
{
    const Unit *unit = &position->game->units[monster];
    return intent_tiles(position->game, &unit->intent, unit->at, absent, tiles);
}

const Ability *position_ability(const Position *position, int hero)
{
    return game_ability(position->game, hero);
}

const Build *position_build(const Position *position)
{
    return &position->game->campaign.build;
}

bool position_may_use(const Position *position, Command command)
{
    const Game *game = position->game;
    const Unit *hero = &game->units[command.hero];
    int target = band_in_arena(game, command.to) ? position_unit_at(position, command.to) : NOBODY;
    AbilityUse use = {hero->at,
                      command.to,
                      hero->cooldown,
                      target == NOBODY ? 0 : game->units[target].suspected,
                      true,
                      game_in_fight(game),
                      hero->has_used_ability};
    if (command.item)
        return item_check(&game->rules->items[game->campaign.build.satchel[command.item - 1]],
                          game_chart(game), use, NULL);
    return ability_check(game->rules, game_ability(game, command.hero), game_chart(game), use, NULL);
}
