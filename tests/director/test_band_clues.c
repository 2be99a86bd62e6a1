/* On generated campaign floors: tells are true, the books are exact, and nothing else gives a type away. */
#include "support/check.h"

#include "base/memory.h"
#include "director/band_play.h"
#include "game/compare.h"

#include <string.h>

static int floors = QUICK_BAND_FLOORS;

/* Rock, paper, scissors, lizard, Spock; written out again so that the test owes nothing to the rules. */
static bool beats(CombatType one, CombatType other)
{
    static const char *const table[TYPE_COUNT] = {"..xx.", "x...x", ".x.x.", ".x..x", "x.x.."};
    return table[one][other] == 'x';
}

/* What the test remembers of the fight under way, by unit. */
enum { MOST_UNITS = 256 };
static struct {
    bool on_banner[MOST_UNITS];
    CombatType first_type[MOST_UNITS];
    int leader[MOST_UNITS];
    int last_striker[MOST_UNITS], last_fallen; /* types, or -1 */
    unsigned risen[MOST_UNITS];                /* the heroes who got up after it chose its prey */
} fight;
static int tells_seen, shifts_seen;

static void note_banner(const Game *game)
{
    REQUIRE(game->unit_count <= MOST_UNITS);
    int leader = NOBODY;
    for (int id = 0; id < game->unit_count; id++)
        leader = game->units[id].is_awake && game->units[id].is_leader ? id : leader;
    EXPECT(leader != NOBODY);
    for (int id = 0; id < game->unit_count; id++) {
        fight.on_banner[id] = game->units[id].is_awake;
        fight.first_type[id] = game->units[id].type;
        fight.leader[id] = leader;
        fight.last_striker[id] = fight.last_fallen = -1;
    }
}

static bool suits_hunter(Tell tell, CombatType hunter, CombatType hero)
{
    return tell == TELL_HUNTS_PREY     ? beats(hunter, hero)
           : tell == TELL_HUNTS_EQUAL  ? hunter == hero
           : tell == TELL_HUNTS_THREAT ? beats(hero, hunter)
                                       : !beats(hero, hunter);
}

static bool hunts_as_told(const Game *game, const UnitView *monster)
{
    CombatType type = game->units[monster->id].type;
    if (monster->intent.move.kind != INTENT_HUNT ||
        suits_hunter(monster->tell, type, game->units[monster->intent.target].type))
        return true;
    for (int hero = 0; hero < game->hero_count; hero++)
        if (unit_alive(&game->units[hero]) && !(fight.risen[monster->id] >> hero & 1U) &&
            suits_hunter(monster->tell, type, game->units[hero].type))
            return false;
    return true;
}

static bool tell_is_true(const Game *game, const UnitView *monster)
{
    CombatType type = game->units[monster->id].type;
    CombatType leader = game->units[fight.leader[monster->id]].type;
    int alike = 0;
    int kin = 0;
    int kin_alike = 0;
    for (int id = game->hero_count; id < game->unit_count; id++) {
        bool counts = id != monster->id && fight.on_banner[id];
        alike += counts && fight.first_type[id] == type;
        kin += counts && game->units[id].species == monster->species;
        kin_alike += counts && game->units[id].species == monster->species && fight.first_type[id] == type;
    }
    switch (monster->tell) {
    case TELL_HUNTS_PREY:
    case TELL_HUNTS_EQUAL:
    case TELL_HUNTS_THREAT:
    case TELL_SHUNS_THREAT: return hunts_as_told(game, monster);
    case TELL_SHARES_LEADER: return type == leader && !monster->is_leader;
    case TELL_BEATS_LEADER: return beats(type, leader);
    case TELL_FEARS_LEADER: return beats(leader, type);
    case TELL_LIKE_KIN: return fight.on_banner[monster->id] && kin_alike == kin;
    case TELL_UNLIKE_KIN: return fight.on_banner[monster->id] && kin_alike == 0;
    case TELL_UNIQUE: return fight.on_banner[monster->id] && alike == 0;
    case TELL_HAS_TWIN: return fight.on_banner[monster->id] && alike > 0;
    case TELL_ONE_OF: return type_set_has(game->rules->species[monster->species].campaign.among, type);
    case TELL_NONE: break;
    }
    return true;
}

static bool shift_is_as_told(Shift shift, int boss, CombatType former, CombatType type)
{
    int striker = fight.last_striker[boss];
    switch (shift) {
    case SHIFT_NEVER: return type == former;
    case SHIFT_BEATS_FORMER: return beats(type, former);
    case SHIFT_LOSES_TO_FORMER: return beats(former, type);
    case SHIFT_BEATS_STRIKER: return striker < 0 ? type != former : beats(type, (CombatType)striker);
    case SHIFT_COPIES_STRIKER: return striker < 0 ? type != former : (int)type == striker;
    case SHIFT_COPIES_FALLEN: return fight.last_fallen < 0 ? type != former : (int)type == fight.last_fallen;
    case SHIFT_TO_NEXT: return type == (former + 1) % TYPE_COUNT;
    case SHIFT_ANY_OTHER: break;
    }
    return type != former;
}

static bool is_shift(const Game *game, const Event *event)
{
    return event->kind == EVENT_PHASE &&
           game->rules->species[event->species].campaign.shifts_each_turn == (event->amount == 0);
}

static void follow_events(const Game *before, const Game *game, const Events *events)
{
    int shifts = 0;
    for (int i = 0; i < events->count; i++)
        shifts += is_shift(game, &events->items[i]);
    for (const Event *event = events->items; event < events->items + events->count; event++) {
        CombatType type = game->units[event->unit].type;
        if (event->kind == EVENT_FIGHT_BEGINS)
            note_banner(game);
        if (event->kind == EVENT_INTENT)
            fight.risen[event->unit] = 0;
        for (int id = 0; event->kind == EVENT_RISE && id < game->unit_count; id++)
            fight.risen[id] |= 1U << event->unit;
        if (event->kind == EVENT_SPAWN)
            fight.leader[event->unit] = event->other;
        if ((event->kind == EVENT_STRIKE || event->kind == EVENT_COUNTER) && game_is_hero(game, event->unit))
            fight.last_striker[event->other] = (int)type;
        if (event->kind == EVENT_DEATH && !game_is_hero(game, event->unit))
            fight.last_fallen = (int)type;
        if (!is_shift(game, event) || shifts > 1)
            continue;
        shifts_seen++;
        EXPECT(shift_is_as_told(game->rules->species[event->species].campaign.shift, event->unit,
                                before->units[event->unit].type, type));
    }
    for (int id = 0; shifts == 0 && id < game->unit_count; id++)
        EXPECT(!unit_alive(&before->units[id]) || before->units[id].type == game->units[id].type);
}

static void tells_are_true(const Moment *before, Trial *after, Random *random)
{
    (void)random;
    const Game *game = after->game;
    follow_events(before->game, game, &after->events);
    for (int i = after->view.hero_count; i < after->view.unit_count; i++) {
        const UnitView *monster = &after->view.units[i];
        EXPECT(tell_is_true(game, monster));
        EXPECT(type_set_has(monster->types & monster->reasoned, game->units[monster->id].type));
        tells_seen |= 1 << monster->tell;
    }
    for (CombatType type = TYPE_ROCK; game_in_fight(game) && type < TYPE_COUNT; type++) {
        int count = 0;
        for (int id = game->hero_count; id < game->unit_count; id++)
            count += fight.on_banner[id] && fight.first_type[id] == type;
        EXPECT(after->view.fight.clues.banner[type] == count);
    }
}

TEST(every_tell_that_is_shown_is_true)
{
    band_play(floors, tells_are_true);
    assert_true(__builtin_popcount((unsigned)tells_seen) >= TELL_ONE_OF - 1 && shifts_seen > 0);
}

static bool fits(const Clues *clues, bool with_tells, const CombatType *types, int count)
{
    int counts[TYPE_COUNT] = {0};
    for (int slot = 0; slot < count; slot++) {
        const SlotClues *known = &clues->slots[slot];
        if (!type_set_has(known->by_blows & (with_tells ? known->by_tells : ANY_TYPE), types[slot]) ||
            (slot < clues->banner_size && ++counts[types[slot]] > clues->banner[types[slot]]))
            return false;
    }
    for (const PairClue *clue = clues->pairs; clue < clues->pairs + clues->pair_count; clue++)
        if (clue->one < count && clue->other < count && (with_tells || !clue->is_tell) &&
            !(clue->pairs & type_pair(types[clue->one], types[clue->other])))
            return false;
    return true;
}

static void try_all(const Clues *clues, bool with_tells, CombatType *types, int count, TypeSet *possible)
{
    if (!fits(clues, with_tells, types, count))
        return;
    for (int slot = 0; count == clues->slot_count && slot < count; slot++)
        possible[slot] |= type_set_of(types[slot]);
    for (CombatType type = TYPE_ROCK; count < clues->slot_count && type < TYPE_COUNT; type++) {
        types[count] = type;
        try_all(clues, with_tells, types, count + 1, possible);
    }
}

static void books_are_exact(const Moment *before, Trial *after, Random *random)
{
    enum { MOST_TRIED_SLOTS = 11 };
    (void)random;
    const Game *game = after->game;
    const Clues *clues = &game->fight.clues;
    if (!before->was_legal || !game_in_fight(game) || clues->slot_count > MOST_TRIED_SLOTS)
        return;
    CombatType types[MOST_SLOTS] = {TYPE_ROCK};
    TypeSet possible[2][MOST_SLOTS] = {{0}};
    try_all(clues, false, types, 0, possible[0]);
    try_all(clues, true, types, 0, possible[1]);
    for (int i = after->view.hero_count; i < after->view.unit_count; i++) {
        const UnitView *monster = &after->view.units[i];
        EXPECT(monster->slot > 0);
        EXPECT(monster->types == possible[game->campaign.difficulty == DIFFICULTY_EASY][monster->slot - 1]);
        EXPECT(monster->reasoned == possible[1][monster->slot - 1]);
    }
}

TEST(the_books_leave_exactly_the_types_of_some_assignment)
{
    band_play(floors, books_are_exact);
}

/* The same game as far as the party can know. `types` gets those of the fight's slots. */
static Game *twin_of(const Game *game, Random *random, CombatType types[MOST_SLOTS])
{
    Game *twin = game_clone(game);
    EXPECT(clues_assign(&game->fight.clues, REASON_FROM_TELLS_TOO, NULL, random, types));
    for (int id = game->hero_count; id < game->unit_count; id++) {
        Unit *unit = &twin->units[id];
        Unit *mate = &twin->units[random_between(random, game->hero_count, game->unit_count - 1)];
        if (unit->is_awake) {
            unit->type = types[unit->slot - 1];
        } else if (unit_alive(unit) && unit_alive(mate) &&
                   game_room_at(game, unit->at) == game_room_at(game, mate->at)) {
            CombatType type = unit->type;
            unit->type = mate->type;
            mate->type = type;
        }
    }
    return twin;
}

/* Bands that sleep may be anything and anywhere in their rooms, so long as no fight begins. */
static void disturb_sleepers(Game *twin, const View *view, Random *random)
{
    for (int id = twin->hero_count; id < twin->unit_count; id++) {
        Unit *unit = &twin->units[id];
        const Room *room = &twin->plan->rooms[game_room_at(twin, unit->at)];
        if (unit->is_awake || !unit_alive(unit))
            continue;
        bool is_hinted = false;
        for (int i = 0; i < room->tile_count; i++)
            is_hinted |= view_hint_at(view, room->tiles[i]) != NULL;
        unit->type = is_hinted ? unit->type : (CombatType)random_below(random, TYPE_COUNT);
        unit->health = random_between(random, 1, unit->stats.health);
        Point to = room->tiles[random_below(random, room->tile_count)];
        if (twin->unit_at[game_tile(twin, to)] == NOBODY) {
            twin->unit_at[game_tile(twin, to)] = id;
            unit->at = to;
        }
    }
    Error error;
    REQUIRE_OK(game_rebuild(twin, &error), error);
}

static bool same_event(const Event *one, const Event *other)
{
    return one->kind == other->kind && one->unit == other->unit && one->other == other->other &&
           one->species == other->species && point_equal(one->at, other->at) &&
           one->amount == other->amount && one->what == other->what && one->types == other->types &&
           one->edge == other->edge && one->intent.target == other->intent.target &&
           one->intent.way == other->intent.way && point_equal(one->intent.at, other->intent.at) &&
           one->step_count == other->step_count &&
           memcmp(one->steps, other->steps, one->step_count * sizeof *one->steps) == 0;
}

/* A blow of another size, or a call that went the other way. */
static bool is_other_result(const Event *one, const Event *other)
{
    bool is_blow = one->kind == EVENT_STRIKE || one->kind == EVENT_COUNTER;
    return one->kind == other->kind && one->unit == other->unit && one->other == other->other &&
           (is_blow || one->kind == EVENT_CALL || (one->kind == EVENT_HURT && one->what == HARM_TERRAIN)) &&
           one->amount + is_blow * one->what != other->amount + is_blow * other->what;
}

static bool is_other_prey(const Game *game, const Event *one, const Event *other)
{
    Tell tell = game->rules->species[one->species].campaign.tell;
    return one->kind == EVENT_INTENT && other->kind == EVENT_INTENT && one->unit == other->unit &&
           one->what == INTENT_HUNT && other->what == INTENT_HUNT && tell >= TELL_HUNTS_PREY &&
           tell <= TELL_SHUNS_THREAT;
}

static bool reveals(Effects effects)
{
    return effects_find(effects, EFFECT_REVEAL) || effects_find(effects, EFFECT_INSIGHT);
}

static bool is_meant_to_reveal(const Game *game, const Event *event)
{
    const Rules *rules = game->rules;
    ItemEffects room;
    if (event->kind == EVENT_USE)
        return reveals(item_effects(&rules->items[event->what], &room));
    if (event->kind == EVENT_ABILITY)
        return reveals(ability_effects(&rules->abilities[event->what - 1]));
    if (event->kind != EVENT_RELIC && event->kind != EVENT_UPGRADE)
        return false;
    const Passive *passive =
        event->kind == EVENT_RELIC
            ? &rules->relics[event->what].passive
            : &rules->party_classes[game->units[event->unit].class - 1].upgrades[event->what].passive;
    return passive_has_effect(passive, EFFECT_REVEAL) || passive_has_effect(passive, EFFECT_INSIGHT);
}

/* Whether the events hold something that is meant to show a type outright. */
static bool shows_a_type(const Game *game, const Events *events, int count)
{
    for (const Event *event = events->items; event < events->items + count; event++)
        if (event->kind == EVENT_DEATH || is_meant_to_reveal(game, event) || event->kind == EVENT_ITEM ||
            event->kind == EVENT_BUY || event->kind == EVENT_FIGHT_BEGINS || event->kind == EVENT_PHASE)
            return true;
    return false;
}

static int twins_parted, twins_kept;

static void compare_twins(const Moment *before, Trial *after, Game *twin, const CombatType *types)
{
    Events events = {0};
    Error error;
    EXPECT(game_submit(twin, before->command, &events, &error) == before->was_legal);
    if (!before->was_legal)
        assert_string_equal(error.message, after->error.message);
    events_keep_seen(&events);
    events_keep_seen(&after->events);
    const Event *real = after->events.items;
    int same = 0;
    while (same < events.count && same < after->events.count && same_event(&events.items[same], &real[same]))
        same++;
    const Clues *clues = &after->game->fight.clues;
    int slots = before->game->fight.clues.slot_count;
    bool keeps_slots = game_in_fight(after->game) && !trial_count(after, EVENT_PHASE);
    if (same == events.count && same == after->events.count) {
        View view = {0};
        view_update(&view, twin);
        /* A death or a glance can settle in the books what was already plain from them. */
        if (!shows_a_type(twin, &events, same))
            assert_same_view(&view, &after->view);
        view_free(&view);
        EXPECT(!keeps_slots || fits(clues, true, types, slots));
        twins_kept++;
    } else {
        EXPECT(same < events.count && same < after->events.count);
        const Event *own = &events.items[same];
        bool is_shown =
            (own->kind == EVENT_CLUE || real[same].kind == EVENT_CLUE) && shows_a_type(twin, &events, same);
        EXPECT(is_other_result(own, &real[same]) || is_other_prey(twin, own, &real[same]) || is_shown);
        bool has_spawn = clues->slot_count > slots;
        EXPECT(!keeps_slots || has_spawn || !is_other_result(own, &real[same]) ||
               !fits(clues, false, types, slots));
        twins_parted++;
    }
    events_free(&events);
}

static void try_a_twin(const Moment *before, Trial *after, Random *random)
{
    CombatType types[MOST_SLOTS];
    Game *twin = twin_of(before->game, random, types);
    if (!trial_count(after, EVENT_FIGHT_BEGINS))
        disturb_sleepers(twin, &after->view, random);
    View view = {0};
    view_update(&view, twin);
    assert_same_view(&view, before->view);
    view_free(&view);
    compare_twins(before, after, twin, types);
    game_free(twin);
}

static void twins_look_alike(const Moment *before, Trial *after, Random *random)
{
    int twins = trial_count(after, EVENT_STRIKE) ? 6 : before->was_legal || random_below(random, 8) == 0;
    for (int i = 0; i < twins; i++)
        try_a_twin(before, after, random);
}

TEST(only_a_clue_tells_two_games_apart_and_the_books_miss_no_blow)
{
    band_play(floors, twins_look_alike);
    assert_true(twins_parted > 10 * floors && twins_kept > 100 * floors);
}

static int undos;

static void undo_takes_back_no_news(const Moment *before, Trial *after, Random *random)
{
    if (!before->was_legal || after->run->undoable_count == 0)
        return;
    EXPECT(before->command.kind == COMMAND_MOVE && game_in_fight(before->game) == game_in_fight(after->game));
    for (const Event *event = after->events.items; event < after->events.items + after->events.count; event++)
        EXPECT(event->kind == EVENT_MOVE || event->kind == EVENT_HEAL || event->kind == EVENT_GOLD ||
               event->kind == EVENT_KEY || event->kind == EVENT_ITEM || event->kind == EVENT_BUY ||
               event->kind == EVENT_STATUS || event->kind == EVENT_STOW ||
               (event->kind == EVENT_HURT && event->what == HARM_EFFECT));
    EXPECT(before->game->offer.kind == OFFER_NONE && after->game->offer.kind == OFFER_NONE);
    if (random_below(random, 4))
        return;
    EXPECT(trial_submit(after, (Command){.kind = COMMAND_UNDO}));
    assert_same_game(after->game, before->game);
    EXPECT(trial_submit(after, before->command));
    undos++;
}

TEST(an_undo_takes_back_only_a_walk_that_showed_and_cost_nothing)
{
    band_play(floors, undo_takes_back_no_news);
    assert_true(undos > floors);
}

/* An argument is the number of floors. */
int main(int count, char **arguments)
{
    if (count > 1)
        floors = (int)strtol(arguments[1], NULL, 10);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_tell_that_is_shown_is_true),
        cmocka_unit_test(the_books_leave_exactly_the_types_of_some_assignment),
        cmocka_unit_test(only_a_clue_tells_two_games_apart_and_the_books_miss_no_blow),
        cmocka_unit_test(an_undo_takes_back_only_a_walk_that_showed_and_cost_nothing),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    band_floors_free();
    return failures;
}
