#include "game/view/preview.h"

#include "base/numbers.h"
#include "game/game.h"
#include "game/view/simulation.h"

/* Damage is kept apart by who does it, since each monster's type is guessed at in turn. The last is nobody.
 */
enum { SOURCES = MOST_PREVIEWED_UNITS + 1 };

typedef struct {
    int16_t damage[MOST_PREVIEWED_UNITS][SOURCES];
    int blows[MOST_PREVIEWED_UNITS];
    uint32_t dead, pushed;
    bool is_one_of_all; /* every assignment of types is tried, so the sources need not be kept apart */
} Trial;

typedef struct {
    Trial least, most;
    int trials;
    int unit_count;
    bool tries_all;
    uint32_t struck; /* bit u if the type at that place has set the size of a blow */
} Bounds;

/* What one monster does can hang on the type of another, so a reply is played for every assignment of types
 * if there are no more than this. The preview after a command follows the pointer, and has less time. */
enum { MOST_ASSIGNMENTS = 720, MOST_ASSIGNMENTS_AFTER_A_COMMAND = 72 };

typedef struct {
    uint8_t types[MOST_ASSIGNMENTS][MOST_SLOTS];
    int count, most;
    uint32_t varied; /* bit u for the monster at that place in the view */
} Assignments;

static void note_damage(Trial *trial, int unit, int source, int amount)
{
    if (unit >= MOST_PREVIEWED_UNITS)
        return;
    bool is_apart = source != NOBODY && !trial->is_one_of_all;
    int16_t *damage = &trial->damage[unit][is_apart ? int_min(source, SOURCES - 1) : SOURCES - 1];
    *damage = (int16_t)int_min(*damage + amount, INT16_MAX);
}

static void note_tile(Preview *preview, const Event *event)
{
    int place = 0;
    while (place < preview->tile_count && !point_equal(preview->tiles[place].at, event->at))
        place++;
    if (place == MOST_PREVIEWED_TILES)
        return;
    preview->tiles[place] = (TilePreview){event->at, event->what};
    preview->tile_count += place == preview->tile_count;
}

static void note_blast(Preview *preview, Point at)
{
    for (int i = 0; i < preview->blast_count; i++)
        if (point_equal(preview->blasts[i], at))
            return;
    if (preview->blast_count < MOST_PREVIEWED_TILES)
        preview->blasts[preview->blast_count++] = at;
}

static void note_event(Preview *preview, Trial *trial, const Event *event)
{
    EventKind kind = event->kind;
    if (kind == EVENT_TILE)
        note_tile(preview, event);
    if (kind == EVENT_BURST)
        note_blast(preview, event->at);
    if (event->unit < 0 || event->unit >= MOST_PREVIEWED_UNITS)
        return;
    if (kind == EVENT_STRIKE || kind == EVENT_COUNTER)
        note_damage(trial, event->other, event->unit, event->amount);
    if (kind == EVENT_STRIKE && event->other < MOST_PREVIEWED_UNITS) {
        preview->units[event->other].struck_by |= 1U << event->unit;
        trial->blows[event->unit] = int_max(trial->blows[event->unit], event->amount);
    }
    if (kind == EVENT_HURT || kind == EVENT_SPORES || kind == EVENT_TRAP)
        note_damage(trial, event->unit, kind == EVENT_TRAP ? NOBODY : event->other, event->amount);
    preview->units[event->unit].crashes |= kind == EVENT_HURT && event->what == HARM_CRASH;
    trial->dead |= (uint32_t)(kind == EVENT_DEATH) << event->unit;
    if (kind == EVENT_PLACE) {
        trial->pushed |= 1U << event->unit;
        preview->units[event->unit].pushed_to = event->at;
    }
}

static void widen(Bounds *bounds, const Trial *trial)
{
    if (bounds->trials++ == 0)
        bounds->least = bounds->most = *trial;
    for (int unit = 0; unit < bounds->unit_count; unit++) {
        for (int source = 0; source < SOURCES; source++) {
            int damage = trial->damage[unit][source];
            bounds->least.damage[unit][source] = (int16_t)int_min(bounds->least.damage[unit][source], damage);
            bounds->most.damage[unit][source] = (int16_t)int_max(bounds->most.damage[unit][source], damage);
        }
        bounds->least.blows[unit] = int_min(bounds->least.blows[unit], trial->blows[unit]);
        bounds->most.blows[unit] = int_max(bounds->most.blows[unit], trial->blows[unit]);
    }
    bounds->least.dead &= trial->dead;
    bounds->most.dead |= trial->dead;
    bounds->least.pushed &= trial->pushed;
    bounds->most.pushed |= trial->pushed;
}

static void try_game(const View *view, Game *game, const Command *first, Command command, Bounds *bounds,
                     Preview *preview)
{
    if (first)
        simulation_submit(view, game, *first);
    bool is_over = first && game && view_in_fight(view) && !game_in_fight(game);
    const Events *events = simulation_submit(view, is_over ? NULL : game, command);
    Trial trial = {.is_one_of_all = bounds->tries_all};
    for (int i = 0; i < events->count; i++) {
        note_event(preview, &trial, &events->items[i]);
        bounds->struck |= simulation_struck_place(&events->items[i]);
    }
    widen(bounds, &trial);
}

/* Of the monsters from this place in the view on. Returns false if there are too many. */
static bool list_assignments(const View *view, int place, TypeSet within[MOST_SLOTS], Assignments *list)
{
    CombatType types[MOST_SLOTS];
    if (!clues_assign(&view->fight.clues, REASON_FROM_BOOKS, within, NULL, types))
        return true;
    while (place < view->unit_count &&
           (!view->units[place].slot || (place < MOST_PREVIEWED_UNITS && !(list->varied >> place & 1U))))
        place++;
    if (place == view->unit_count) {
        for (int slot = 0; list->count < list->most && slot < view->fight.clues.slot_count; slot++)
            list->types[list->count][slot] = (uint8_t)types[slot];
        return ++list->count <= list->most;
    }
    const UnitView *monster = &view->units[place];
    bool fits = true;
    for (int i = 0; fits && i < type_set_size(monster->types); i++) {
        within[monster->slot - 1] = type_set_of(type_set_member(monster->types, i));
        fits = list_assignments(view, place + 1, within, list);
    }
    within[monster->slot - 1] = ANY_TYPE;
    return fits;
}

static void try_all(const View *view, const Command *first, Command command, uint32_t varied, Bounds *bounds,
                    Preview *preview)
{
    TypeSet within[MOST_SLOTS];
    for (int slot = 0; slot < MOST_SLOTS; slot++)
        within[slot] = ANY_TYPE;
    Assignments list = {.most = first ? MOST_ASSIGNMENTS_AFTER_A_COMMAND : MOST_ASSIGNMENTS,
                        .varied = varied};
    Game *start = list_assignments(view, view->hero_count, within, &list) && list.count > 0
                      ? simulation_game(view, (Guess){.monster = NOBODY})
                      : NULL;
    if (!start)
        return;
    bounds->tries_all = true;
    bounds->trials = 0;
    Game *game = game_clone(start);
    for (int i = 0; i < list.count; i++) {
        game_copy(game, start);
        for (int place = view->hero_count; place < view->unit_count; place++)
            if (view->units[place].slot)
                game->units[place].type = (CombatType)list.types[i][view->units[place].slot - 1];
        try_game(view, game, first, command, bounds, preview);
    }
    game_free(game);
}

static Likelihood likelihood(uint32_t always, uint32_t ever, int unit)
{
    return always >> unit & 1U ? SURELY : ever >> unit & 1U ? MAYBE : NEVER;
}

static void preview_after(const View *view, const Command *first, Command command, Preview *preview)
{
    *preview = (Preview){.tile_count = 0};
    Bounds bounds = {.unit_count = int_min(view->unit_count, MOST_PREVIEWED_UNITS)};
    if (command.kind == COMMAND_END_TURN && view_in_fight(view))
        try_all(view, first, command, UINT32_MAX, &bounds, preview);
    for (int i = view->hero_count; !bounds.tries_all && i < bounds.unit_count; i++) {
        TypeSet types = view->units[i].types;
        for (int j = 0; type_set_size(types) > 1 && j < type_set_size(types); j++)
            try_game(view, simulation_game(view, (Guess){i, .type = type_set_member(types, j)}), first,
                     command, &bounds, preview);
    }
    if (command.kind != COMMAND_END_TURN && simulation_count_unsure(view, bounds.struck) > 1)
        try_all(view, first, command, bounds.struck, &bounds, preview);
    if (bounds.trials == 0)
        try_game(view, simulation_game(view, (Guess){.monster = NOBODY}), first, command, &bounds, preview);
    for (int i = 0; i < bounds.unit_count; i++) {
        UnitPreview *unit = &preview->units[i];
        for (int source = 0; source < SOURCES; source++) {
            unit->damage.least += bounds.least.damage[i][source];
            unit->damage.most += bounds.most.damage[i][source];
        }
        unit->blow = (Range){bounds.least.blows[i], bounds.most.blows[i]};
        unit->is_pushed = likelihood(bounds.least.pushed, bounds.most.pushed, i);
        unit->dies = likelihood(bounds.least.dead, bounds.most.dead, i);
        if (bounds.tries_all)
            continue;
        /* Several monsters may be at their worst together, which no one trial shows. */
        if (unit->dies == NEVER && view->units[i].health > 0 &&
            !view->units[i].modifiers.of[MODIFIER_HOLDS_ON] && unit->damage.most >= view->units[i].health)
            unit->dies = MAYBE;
        if (unit->dies == SURELY && unit->damage.least < view->units[i].health && !first)
            unit->dies = MAYBE;
    }
}

void view_preview(const View *view, Command command, Preview *preview)
{
    preview_after(view, NULL, command, preview);
}

void view_preview_reply(const View *view, const Command *first, Preview *preview)
{
    preview_after(view, first, (Command){.kind = COMMAND_END_TURN}, preview);
}
