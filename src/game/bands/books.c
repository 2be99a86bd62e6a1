/* Keeps the books: what the banner and the blows say of each monster's type. */
#include "game/actions/actions.h"
#include "game/bands/bands.h"

void books_update(Game *game, Events *out)
{
    if (game->is_guess)
        return;
    TypeSet suspected[MOST_SLOTS];
    TypeSet reasoned[MOST_SLOTS];
    clues_solve(&game->fight.clues, REASON_FROM_BOOKS, suspected);
    if (game->ignores_tells)
        memcpy(reasoned, suspected, sizeof reasoned);
    else
        clues_solve(&game->fight.clues, REASON_FROM_TELLS_TOO, reasoned);
    for (int id = game->hero_count; id < game->unit_count; id++) {
        Unit *monster = &game->units[id];
        if (!monster->is_awake || !monster->slot)
            continue;
        /* Its own type is always among them, unless a save was forged. */
        monster->reasoned = reasoned[monster->slot - 1] | type_set_of(monster->type);
        Event clue = event_about(game, EVENT_CLUE, id);
        clue.types = suspected[monster->slot - 1] | type_set_of(monster->type);
        if (clue.types != monster->suspected && out)
            events_add(out, clue);
        monster->suspected = clue.types;
    }
}

void books_narrow(Game *game, int monster, TypeSet types, Events *out)
{
    Unit *unit = &game->units[monster];
    if (game->is_guess) {
        unit->suspected &= types;
        unit->reasoned &= types;
    }
    if (!unit->slot || game->is_guess)
        return;
    game->fight.clues.slots[unit->slot - 1].by_blows &= types;
    if (unit->suspected & ~types)
        books_update(game, out);
}

static bool is_secret(const Game *game, int unit)
{
    return unit != NOBODY && !game_is_hero(game, unit) && game->units[unit].slot;
}

void books_note_blow(Game *game, int striker, int target, Blow blow, int size, Events *out)
{
    if (!is_secret(game, striker) || !is_secret(game, target)) {
        if (is_secret(game, striker) || is_secret(game, target))
            books_narrow(game, is_secret(game, striker) ? striker : target,
                         combat_explain(blow, is_secret(game, striker), size), out);
        return;
    }
    if (game->is_guess)
        return;
    PairClue clue = {game->units[striker].slot - 1, game->units[target].slot - 1, .is_tell = false};
    for (CombatType one = TYPE_ROCK; one < TYPE_COUNT; one++)
        for (CombatType other = TYPE_ROCK; other < TYPE_COUNT; other++)
            clue.pairs |= combat_blow(blow, one, other) == size ? type_pair(one, other) : 0;
    clues_add_pair(&game->fight.clues, clue);
    books_update(game, out);
}
