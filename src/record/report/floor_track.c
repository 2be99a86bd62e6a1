#include "record/report/floor_track.h"

#include "base/memory.h"
#include "base/numbers.h"

#define NOWHERE ((Point){-1, -1})

static void read_units(FloorTrack *track, Span units, Standing *standing)
{
    track->unit_count = 0;
    for (Span item; skim_item(&units, &item);) {
        Members unit;
        skim_object(item, &unit);
        int id = track->unit_count++;
        track->species_of = memory_reserve(track->species_of, &track->unit_capacity, id + 1, sizeof(int));
        /* The first species is not written. */
        track->species_of[id] = skim_count(skim_member(&unit, "species"), 0);
        if (id < track->hero_count)
            standing->heroes[id] =
                skim_count(skim_member(&unit, "health"), 0) ? skim_point(skim_member(&unit, "at")) : NOWHERE;
    }
}

static Standing read_state(FloorTrack *track, const Members *state, int depth)
{
    Span outcome = skim_member(state, "outcome");
    Standing standing = {.turn = skim_count(skim_member(state, "turn"), 1),
                         .is_cleared = skim_is(outcome, "descending") || skim_is(outcome, "won"),
                         .is_lost = skim_is(outcome, "lost")};
    read_units(track, skim_member(state, "units"), &standing);
    Members members;
    skim_object(skim_member(state, "campaign"), &members);
    Span stories = skim_member(&members, "floors");
    Span story;
    for (int i = 1; i <= depth && skim_item(&stories, &story); i++) {
        if (i == depth && skim_object(story, &members)) {
            standing.kills = skim_count(skim_member(&members, "kills"), 0);
            standing.deaths = skim_count(skim_member(&members, "deaths"), 0);
        }
    }
    return standing;
}

void floor_track_begin(FloorTrack *track, const Members *state, int depth, int hero_count)
{
    track->hero_count = int_clamp(hero_count, 1, LEVEL_LARGEST_PARTY);
    track->now = track->opening = read_state(track, state, depth);
}

static bool looks_the_same(const FloorTrack *track, const Standing *a, const Standing *b)
{
    bool same = a->turn == b->turn && a->kills == b->kills && a->deaths == b->deaths &&
                a->is_cleared == b->is_cleared;
    for (int hero = 0; same && hero < track->hero_count; hero++)
        same = point_equal(a->heroes[hero], b->heroes[hero]);
    return same;
}

static const Standing *standing_after(const FloorTrack *track, int commands)
{
    return commands < track->command_count ? &track->before[commands] : &track->now;
}

/* A log does not mark its saves, and hashes may change with the build. So the save is taken to be the last
 * moment that looks like it, or else the last of its turn. */
void floor_track_resume(FloorTrack *track, const Members *state, int depth)
{
    Standing saved = read_state(track, state, depth);
    int kept = track->command_count;
    while (kept >= 0 && !looks_the_same(track, standing_after(track, kept), &saved))
        kept--;
    if (kept < 0)
        for (kept = track->command_count; kept > 0 && standing_after(track, kept)->turn > saved.turn;)
            kept--;
    saved.step_count = standing_after(track, kept)->step_count;
    saved.harm_count = standing_after(track, kept)->harm_count;
    saved.fights = standing_after(track, kept)->fights;
    track->command_count = kept;
    track->now = saved;
}

void floor_track_command(FloorTrack *track, const Members *line)
{
    if (skim_is(skim_member(line, "kind"), "undo")) {
        if (track->command_count > 0)
            track->now = track->before[--track->command_count];
        return;
    }
    track->before =
        memory_reserve(track->before, &track->command_capacity, track->command_count + 1, sizeof(Standing));
    track->before[track->command_count++] = track->now;
}

static bool is_hero(const FloorTrack *track, int unit)
{
    return unit >= 0 && unit < track->hero_count;
}

static void walk(FloorTrack *track, int hero, const Members *line)
{
    static const char *const names[DIRECTION_COUNT] = {"n", "e", "s", "w"};
    Point at = skim_point(skim_member(line, "at"));
    Span steps = skim_member(line, "steps");
    for (Span step; skim_item(&steps, &step);) {
        Direction direction = NORTH;
        while (direction < DIRECTION_COUNT && !skim_is(step, names[direction]))
            direction++;
        if (direction == DIRECTION_COUNT)
            break;
        if (track->keeps_steps) {
            track->steps = memory_reserve(track->steps, &track->step_capacity, track->now.step_count + 1,
                                          sizeof(Footstep));
            track->steps[track->now.step_count] = (Footstep){at, direction};
        }
        track->now.step_count++;
        at = point_step(at, direction);
    }
    track->now.heroes[hero] = at;
}

/* `cause` holds unless the damage source is a monster. */
static void add_harm(FloorTrack *track, const Members *line, int damage_source, int cause, bool is_death)
{
    if (damage_source >= track->hero_count && damage_source < track->unit_count)
        cause = track->species_of[damage_source];
    track->harms =
        memory_reserve(track->harms, &track->harm_capacity, track->now.harm_count + 1, sizeof(Wound));
    track->harms[track->now.harm_count++] =
        (Wound){cause, is_death ? 0 : skim_count(skim_member(line, "amount"), 0), is_death,
                skim_point(skim_member(line, "at")), track->now.turn};
}

static void note_death(FloorTrack *track, int unit, const Members *line)
{
    if (!is_hero(track, unit)) {
        track->now.kills += unit >= 0;
        return;
    }
    /* A death follows its blow. */
    const Wound *last = track->now.harm_count ? &track->harms[track->now.harm_count - 1] : NULL;
    int killer = skim_count(skim_member(line, "other"), -1);
    int cause = last && !last->is_death && last->cause < 0 ? last->cause
                : killer < 0                               ? CAUSE_TRAP
                                                           : CAUSE_UNKNOWN;
    add_harm(track, line, killer, cause, true);
    track->now.deaths++;
    track->now.heroes[unit] = NOWHERE;
}

static void note_hurt(FloorTrack *track, const Members *line)
{
    Span by = skim_member(line, "by");
    int amount = skim_count(skim_member(line, "amount"), 0);
    int cause = skim_is(by, "terrain") || skim_is(by, "blast") || skim_is(by, "plunge") ? CAUSE_TERRAIN
                : skim_is(by, "crash")                                                  ? CAUSE_CRASH
                : skim_is(by, "collapse")                                               ? CAUSE_COLLAPSE
                : by.length == 0                                                        ? CAUSE_STATUS
                                                                                        : CAUSE_UNKNOWN;
    FightFigures *fights = &track->now.fights;
    fights->terrain_damage += cause == CAUSE_TERRAIN ? amount : 0;
    fights->crash_damage += cause == CAUSE_CRASH ? amount : 0;
    fights->parting_damage += skim_is(by, "parting") ? amount : 0;
    add_harm(track, line, skim_count(skim_member(line, "other"), -1), cause, false);
}

static void count_fights(FightFigures *fights, Span kind, const Members *line)
{
    if (skim_is(kind, "fight_ends")) {
        fights->ended++;
        fights->turns += skim_count(skim_member(line, "turns"), 0);
    } else if (skim_is(kind, "call")) {
        ++*(skim_count(skim_member(line, "right"), 0) ? &fights->right_calls : &fights->wrong_calls);
    }
    fights->begun += skim_is(kind, "fight_begins");
    fights->fled += skim_is(kind, "flee");
}

void fight_figures_add(FightFigures *total, const FightFigures *more)
{
    total->begun += more->begun;
    total->ended += more->ended;
    total->turns += more->turns;
    total->right_calls += more->right_calls;
    total->wrong_calls += more->wrong_calls;
    total->risen += more->risen;
    total->fled += more->fled;
    total->terrain_damage += more->terrain_damage;
    total->crash_damage += more->crash_damage;
    total->parting_damage += more->parting_damage;
}

void floor_track_event(FloorTrack *track, const Members *line)
{
    Span kind = skim_member(line, "kind");
    int unit = skim_count(skim_member(line, "unit"), -1);
    if (skim_is(kind, "move")) {
        if (is_hero(track, unit))
            walk(track, unit, line);
    } else if (skim_is(kind, "turn")) {
        track->now.turn = skim_count(skim_member(line, "amount"), track->now.turn);
    } else if (skim_is(kind, "strike") || skim_is(kind, "counter")) {
        if (is_hero(track, skim_count(skim_member(line, "other"), -1)))
            add_harm(track, line, unit, CAUSE_UNKNOWN, false);
    } else if (skim_is(kind, "trap") || skim_is(kind, "spores")) {
        if (is_hero(track, unit))
            add_harm(track, line, skim_count(skim_member(line, "other"), -1),
                     skim_is(kind, "trap") ? CAUSE_TRAP : CAUSE_UNKNOWN, false);
    } else if (skim_is(kind, "hurt")) {
        if (is_hero(track, unit))
            note_hurt(track, line);
    } else if (skim_is(kind, "place") || skim_is(kind, "recruit") || skim_is(kind, "rise")) {
        track->now.fights.risen += skim_is(kind, "rise");
        if (is_hero(track, unit))
            track->now.heroes[unit] = skim_point(skim_member(line, "at"));
    } else if (skim_is(kind, "death")) {
        note_death(track, unit, line);
    } else {
        track->now.is_cleared |= skim_is(kind, "orb");
        track->now.is_lost |= skim_is(kind, "defeat");
        count_fights(&track->now.fights, kind, line);
    }
}

void floor_track_free(FloorTrack *track)
{
    free(track->species_of);
    free(track->steps);
    free(track->harms);
    free(track->before);
}
