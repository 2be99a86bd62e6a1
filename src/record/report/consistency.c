#include "record/report/consistency.h"

static bool refuse(Error *error, const char *why)
{
    return error_set(error, "the log contradicts itself: %s", why);
}

/* A `resume` supersedes what came after its save, so it may go back. */
static bool follow_floor(Consistency *story, const Members *line, bool is_resumed, Error *error)
{
    int depth = skim_count(skim_member(line, "depth"), 0);
    if (!is_resumed && story->is_on_floor)
        return refuse(error, "a floor begins although the last has not been left");
    if (!is_resumed && depth < story->depth)
        return refuse(error, "the floors run backwards without a `resume`");
    Members state;
    skim_object(skim_member(line, "state"), &state);
    Span outcome = skim_member(&state, "outcome");
    *story = (Consistency){.depth = depth,
                           .is_on_floor = true,
                           .has_orb = skim_is(outcome, "descending") || skim_is(outcome, "won"),
                           .is_defeated = skim_is(outcome, "lost")};
    return true;
}

/* The last turn of a floor is written again when the floor ends. */
static bool follow_turn(Consistency *story, const Members *line, Error *error)
{
    int turn = skim_count(skim_member(line, "turn"), 0);
    if (skim_count(skim_member(line, "depth"), story->depth) != story->depth)
        return refuse(error, "this turn is of another floor than the one being played");
    if (turn && turn < story->turn)
        return refuse(error, "the turns run backwards without a `resume`");
    if (turn && turn == story->turn && !story->has_orb && !story->is_defeated)
        return refuse(error, "a turn begins twice without a `resume`");
    story->turn = turn;
    return true;
}

static bool follow_command(Consistency *story, const Members *line, Error *error)
{
    Span kind = skim_member(line, "kind");
    bool descends = skim_is(kind, "descend");
    bool leaves = descends || skim_is(kind, "regenerate");
    if (story->is_defeated)
        return refuse(error, "play goes on after the party's defeat");
    if (descends && !story->has_orb)
        return refuse(error, "the party descends without the orb");
    if (!leaves && story->has_orb)
        return refuse(error, "play goes on after the orb was taken");
    story->is_on_floor &= !leaves;
    story->has_orb &= !leaves;
    return true;
}

static bool follow_end(Consistency *story, const Members *line, Error *error)
{
    bool says_won = skim_is(skim_member(line, "outcome"), "won");
    bool says_lost = skim_is(skim_member(line, "outcome"), "lost");
    if (story->is_defeated && !says_lost)
        return refuse(error, says_won ? "it ends as won after the party's defeat"
                                      : "it does not end as lost after the party's defeat");
    if (says_won && !story->has_orb)
        return refuse(error, "it ends as won, but the orb was not taken");
    if (says_lost && !story->is_defeated)
        return refuse(error, "it ends as lost, but the party was not defeated");
    if ((says_won || says_lost) && skim_count(skim_member(line, "depth"), story->depth) != story->depth)
        return refuse(error, "it ends on another floor than the one being played");
    story->has_ended = true;
    return true;
}

bool consistency_follow(Consistency *story, const Members *line, Error *error)
{
    Span type = skim_member(line, "type");
    if (type.length == 0)
        return error_set(error, "it is damaged, for it is no JSON object with a \"type\"");
    if (skim_is(type, "run"))
        return error_set(error, "another run begins here; keep each in a file of its own");
    if (story->has_ended)
        return refuse(error, skim_is(type, "end") ? "the run ends twice" : "it goes on after its `end` line");
    if (skim_is(type, "event")) {
        Span kind = skim_member(line, "kind");
        story->has_orb |= skim_is(kind, "orb");
        story->is_defeated |= skim_is(kind, "defeat");
        return true;
    }
    if (skim_is(type, "command"))
        return follow_command(story, line, error);
    if (skim_is(type, "turn"))
        return follow_turn(story, line, error);
    if (skim_is(type, "floor") || skim_is(type, "resume"))
        return follow_floor(story, line, skim_is(type, "resume"), error);
    return !skim_is(type, "end") || follow_end(story, line, error);
}
