#include "game/run.h"

#include "base/memory.h"
#include "game/setup.h"

Run *run_new(const Rules *rules, const Campaign *campaign)
{
    Run *run = memory_new(1, sizeof *run);
    run->rules = *rules;
    run->arrival = *campaign;
    return run;
}

Run *run_clone(const Run *run)
{
    Run *clone = run_new(&run->rules, &run->arrival);
    if (!run->game)
        return clone;
    clone->level = level_clone(run->level);
    clone->plan = floor_plan_new(clone->level, NULL);
    clone->game = game_clone(run->game);
    clone->game->rules = &clone->rules;
    clone->game->level = clone->level;
    clone->game->plan = clone->plan;
    clone->checkpoint = game_clone(clone->game);
    return clone;
}

static void leave_floor(Run *run)
{
    game_free(run->checkpoint);
    game_free(run->game);
    floor_plan_free(run->plan);
    level_free(run->level);
    run->checkpoint = run->game = NULL;
    run->plan = NULL;
    run->level = NULL;
    run->undoable_count = 0;
}

void run_free(Run *run)
{
    if (run)
        leave_floor(run);
    free(run);
}

bool run_begin_floor(Run *run, Level *level, Error *error)
{
    leave_floor(run);
    run->level = level;
    run->plan = floor_plan_new(level, error);
    run->game = run->plan ? game_new(&run->rules, level, run->plan, &run->arrival, error) : NULL;
    if (!run->game) {
        leave_floor(run);
        return false;
    }
    run->checkpoint = game_clone(run->game);
    return true;
}

bool run_can_go_on(const Run *run)
{
    const Game *game = run->game;
    return game->outcome == OUTCOME_PLAYING ||
           (game->outcome == OUTCOME_DESCENDING &&
            game->campaign.depth < campaign_last_depth(&game->campaign, &run->rules));
}

void run_descend(Run *run, const DescentChoice *choice)
{
    run->arrival = descent_make(run->game, choice);
    leave_floor(run);
}

void run_regenerate(Run *run)
{
    run->arrival.regenerations++;
    run->arrival.unranked = true;
    leave_floor(run);
}

/* Whether the player might have learnt something from it. */
static bool is_final(const Run *run, const Event *event)
{
    ItemEffects room;
    switch (event->kind) {
    case EVENT_MOVE:
    case EVENT_MOOD:
    case EVENT_HEAL:
    case EVENT_GOLD:
    case EVENT_KEY:
    case EVENT_TRAP:
    case EVENT_STOW:
    case EVENT_STATUS: return false;
    case EVENT_HURT: return !game_is_hero(run->game, event->unit) || event->what != HARM_EFFECT;
    case EVENT_ITEM:
    case EVENT_BUY:
        return effects_find(item_effects(&run->rules.items[event->what], &room), EFFECT_INSIGHT) != NULL;
    case EVENT_BLOCKED:
    case EVENT_STRIKE:
    case EVENT_COUNTER:
    case EVENT_DEATH:
    case EVENT_DEDUCE:
    case EVENT_UNSEAL:
    case EVENT_REVEAL:
    case EVENT_SECRET:
    case EVENT_RECRUIT:
    case EVENT_TURN:
    case EVENT_UNDO:
    case EVENT_ORB:
    case EVENT_DEFEAT:
    case EVENT_ABILITY:
    case EVENT_PLACE:
    case EVENT_TRAIT:
    case EVENT_SPORES:
    case EVENT_SPAWN:
    case EVENT_FIGHT_BEGINS:
    case EVENT_FIGHT_ENDS:
    case EVENT_AIM_LOST:
    case EVENT_INTENT:
    case EVENT_ACT:
    case EVENT_CLUE:
    case EVENT_CALL:
    case EVENT_TILE:
    case EVENT_BURST:
    case EVENT_FLEE:
    case EVENT_RISE:
    case EVENT_PHASE:
    case EVENT_OFFER:
    case EVENT_CHOICE:
    case EVENT_USE:
    case EVENT_RELIC:
    case EVENT_UPGRADE:
    case EVENT_HOLD_ON:
    case EVENT_FURY: break;
    }
    return true;
}

static bool undo(Run *run, Events *out, Error *error)
{
    if (run->undoable_count == 0)
        return error_set(error,
                         "Nothing to undo: a move is final once it reveals something or starts a fight.");
    int hero = run->undoable[--run->undoable_count].hero;
    game_copy(run->game, run->checkpoint);
    Events repeated = {0};
    for (int i = 0; i < run->undoable_count; i++)
        game_submit(run->game, run->undoable[i], &repeated, NULL);
    events_free(&repeated);
    events_add(out, (Event){EVENT_UNDO, .seen = true, .unit = hero, .at = run->game->units[hero].at});
    return true;
}

bool run_submit(Run *run, Command command, Events *out, Error *error)
{
    if (!run->game)
        return error_set(error, "The floor is not ready yet.");
    if (command.kind == COMMAND_UNDO)
        return undo(run, out, error);
    if (command.kind == COMMAND_MOVE && run->undoable_count == 0)
        game_copy(run->checkpoint, run->game);
    int first = out->count;
    if (!game_submit(run->game, command, out, error))
        return false;
    bool undoable = command.kind == COMMAND_MOVE && run->undoable_count < COUNT_OF(run->undoable);
    for (int i = first; undoable && i < out->count; i++)
        undoable = !is_final(run, &out->items[i]);
    if (undoable)
        run->undoable[run->undoable_count++] = command;
    else
        run->undoable_count = 0;
    return true;
}

bool run_can_play(const Rules *rules, const Level *level, Error *error)
{
    Campaign campaign = campaign_new(rules, 0, MODE_CLASSIC, DIFFICULTY_NORMAL);
    Run *trial = run_new(rules, &campaign);
    bool playable = run_begin_floor(trial, level_clone(level), error);
    run_free(trial);
    for (const Entity *entity = level->entities; playable && entity < level->entities + level->entity_count;
         entity++)
        if (cJSON_HasObjectItem(entity->extra, "bred"))
            playable =
                setup_knows(rules, entity, error) || error_locate(error, "entities: id %d", entity->id);
    return playable;
}
