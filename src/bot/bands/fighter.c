/* Turns a view into the positions that a bot believes in, and its choice into commands. */
#include "bot/bands/fighter.h"

#include "base/memory.h"

/* A guess that turns out wrong could otherwise send a bot round in circles. */
enum { MOST_OPTIONS_A_TURN = 8 * MOST_HEROES };

void band_fighter_free(BandFighter *fighter)
{
    for (int i = 0; i < MOST_WORLDS; i++)
        position_free(fighter->worlds[i]);
    position_free(fighter->scratch);
    position_free(fighter->rollout);
    search_free(&fighter->search);
    free(fighter->understood);
}

/* Terrain still blocks, slows and holds captives, or the bot could not walk; it does nothing else. */
static Rules *without_terrain(const Rules *rules)
{
    Rules *understood = memory_clone(rules, 1, sizeof *rules);
    for (Terrain *row = understood->terrain; row < understood->terrain + rules->terrain_count; row++)
        if (!terrain_does(row, TERRAIN_CAPTIVE))
            *row = (Terrain){.walk = row->walk == WALK_BLOCKED ? WALK_BLOCKED : WALK_FREE, .cost = row->cost};
    return understood;
}

static void prepare(BandFighter *fighter, const View *view, BotStyle style)
{
    if (fighter->scratch)
        return;
    fighter->habits = style.habits ? *style.habits : habits_of(style.persona);
    fighter->understood = style.ignores == IGNORES_TERRAIN ? without_terrain(view->rules) : NULL;
    for (int i = 0; i < MOST_WORLDS; i++)
        fighter->worlds[i] = position_new();
    fighter->scratch = position_new();
    fighter->rollout = position_new();
}

static int nearest_hero(const View *view, Point at)
{
    int nearest = 0;
    for (int hero = 1; hero < view->hero_count; hero++)
        if (view->units[hero].health > 0 &&
            (view->units[nearest].health == 0 ||
             point_distance(at, view->units[hero].at) < point_distance(at, view->units[nearest].at)))
            nearest = hero;
    return nearest;
}

/* What it would know without the banner and the tells, or without the tells that show in intents. */
static Clues clues_heeded(const View *view, Ignored ignores)
{
    Clues clues = view->fight.clues;
    if (ignores == IGNORES_CLUES)
        clues.banner_size = 0;
    for (int i = view->hero_count; ignores == IGNORES_INTENTS && i < view->unit_count; i++)
        if (view->units[i].slot && view->units[i].tell != TELL_NONE &&
            view->units[i].tell <= TELL_SHUNS_THREAT)
            clues.slots[view->units[i].slot - 1].by_tells = ANY_TYPE;
    return clues;
}

/* Returns how many worlds it has set: one where nothing is in doubt, or where it does not plan. */
static int imagine(BandFighter *fighter, const View *view, Ignored ignores, Random *random)
{
    Clues clues = clues_heeded(view, ignores);
    Reasoning reasoning =
        fighter->habits.reasons && ignores != IGNORES_CLUES ? REASON_FROM_TELLS_TOO : REASON_FROM_BOOKS;
    TypeSet believed[MOST_SLOTS];
    bool works_it_out = ignores == IGNORES_CLUES || ignores == IGNORES_INTENTS;
    if (works_it_out)
        clues_solve(&clues, reasoning, believed);
    bool has_doubt = false;
    for (int world = 0; world < MOST_WORLDS; world++) {
        CombatType types[MOST_SLOTS];
        bool fits = clues_assign(&clues, reasoning, NULL, random, types);
        if (world > 0)
            position_copy(fighter->worlds[world], fighter->worlds[0]);
        for (int i = view->hero_count; i < view->unit_count; i++) {
            const UnitView *unit = &view->units[i];
            TypeSet allowed = works_it_out && unit->slot ? believed[unit->slot - 1]
                              : fighter->habits.reasons  ? unit->reasoned
                                                         : unit->types;
            CombatType type = fits && unit->slot ? types[unit->slot - 1] : type_set_member(unit->types, 0);
            /* What it tries out must not know better than it does. */
            if (!fighter->habits.heeds_types)
                type = (CombatType)random_below(random, TYPE_COUNT);
            position_assume(fighter->worlds[world], i, type, allowed | type_set_of(type));
            has_doubt |= type_set_size(allowed) > 1;
            if (ignores == IGNORES_INTENTS)
                position_assume_intent(
                    fighter->worlds[world], i,
                    (Intent){{.kind = INTENT_HUNT}, .target = nearest_hero(view, unit->at)});
        }
        if (!has_doubt || !fighter->habits.plans)
            return 1;
    }
    return MOST_WORLDS;
}

/* An upgraded ability goes by its first name too, and that of a usual class by its classic name. */
static unsigned barred_heroes(const View *view, int without)
{
    const Rules *rules = view->rules;
    unsigned barred = 0;
    for (int hero = 0; without != NO_ABILITY && hero < view->hero_count; hero++) {
        const UnitView *unit = &view->units[hero];
        CombatType type = type_set_member(unit->types, 0);
        barred |= (unsigned)(view_ability_of(view, unit)->kind == without ||
                             (unit->class && rules->party_classes[unit->class - 1].ability.kind == without) ||
                             (unit->class == rules_usual_class(rules, type) &&
                              rules->classes[type].ability.kind == without))
                  << hero;
    }
    return barred;
}

static bool is_legal(BandFighter *fighter, const View *view, Command command)
{
    Route route;
    const UnitView *target = view_unit_at(view, command.to);
    if (command.kind == COMMAND_ABILITY)
        return command.item ? view_use(view, command.hero, command.item - 1, command.to, NULL)
                            : view_ability(view, command.hero, command.to, NULL);
    return command.kind != COMMAND_MOVE ||
           (view_route(view, &fighter->search, command.hero, command.to, &route, NULL) &&
            (!command.call || (target && (target->callable & command.call))));
}

bool band_fighter_choose(BandFighter *fighter, const View *view, BotStyle style, Random *random,
                         Command *command)
{
    prepare(fighter, view, style);
    const Option *begun = &fighter->under_way;
    bool goes_on = fighter->is_under_way && view->turn == fighter->turn &&
                   point_equal(view->units[begun->command.hero].at, begun->stand);
    fighter->is_under_way = false;
    *command = begun->command;
    if (goes_on && is_legal(fighter, view, *command))
        return true;
    if (view->unit_count > MOST_READ_UNITS ||
        !position_set(fighter->worlds[0], view, fighter->understood ? fighter->understood : view->rules))
        return false;
    fighter->options_played = view->turn == fighter->turn ? fighter->options_played + 1 : 0;
    fighter->turn = view->turn;
    int world_count = imagine(fighter, view, style.ignores, random);
    Means means = {&fighter->search, fighter->scratch, barred_heroes(view, style.without)};
    Option option = fighter->habits.plans ? planner_choose(fighter, world_count, means)
                                          : greedy_choose(fighter->worlds[0], &fighter->habits, means);
    *command = option.command;
    if (command->kind != COMMAND_END_TURN && !point_equal(view->units[command->hero].at, option.stand)) {
        fighter->is_under_way = command->kind == COMMAND_ABILITY || !point_equal(command->to, option.stand);
        fighter->under_way = option;
        *command = command_move(command->hero, option.stand);
    }
    if (fighter->options_played > MOST_OPTIONS_A_TURN || !is_legal(fighter, view, *command))
        *command = (Command){.kind = COMMAND_END_TURN};
    return true;
}
