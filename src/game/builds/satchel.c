#include "game/actions/abilities.h"
#include "game/actions/actions.h"
#include "game/builds/builds.h"

void satchel_stow(Game *game, int hero, int item, Events *out)
{
    Build *build = &game->campaign.build;
    if (!build_can_carry_more(build, game->rules))
        return;
    build->satchel[build->carried_count++] = item;
    Event event = event_about(game, EVENT_STOW, hero);
    event.what = item;
    events_add(out, event);
}

bool satchel_use(Game *game, Command command, Events *out, Error *error)
{
    Build *build = &game->campaign.build;
    if (command.item < 1 || command.item > build->carried_count)
        return error_set(error, "The party carries no such thing.");
    int index = build->satchel[command.item - 1];
    const Item *item = &game->rules->items[index];
    int target = floor_plan_room_at(game->plan, command.to) == NO_ROOM
                     ? NOBODY
                     : game->unit_at[game_tile(game, command.to)];
    AbilityUse use = {
        game->units[command.hero].at, command.to, 0, target == NOBODY ? 0 : game_suspects(game, target), true,
        game_in_fight(game),          false};
    if (!item_check(item, game_chart(game), use, error))
        return false;
    build->carried_count--;
    for (int i = command.item - 1; i < build->carried_count; i++)
        build->satchel[i] = build->satchel[i + 1];
    events_add(out, (Event){EVENT_USE, .seen = true, .unit = command.hero, .other = target, .at = command.to,
                            .amount = command.item, .what = index});
    ItemEffects room;
    effects_apply(game, item_effects(item, &room), (Cause){command.hero, target, command.to, .amount = 1},
                  out);
    /* There is room now for what somebody stands on. */
    for (int hero = 0; hero < game->hero_count; hero++) {
        int pickup = game->pickup_at[game_tile(game, game->units[hero].at)];
        if (unit_alive(&game->units[hero]) && pickup != NOTHING && game->pickups[pickup].kind == ENTITY_ITEM)
            unit_pick_up(game, hero, out);
    }
    return true;
}
