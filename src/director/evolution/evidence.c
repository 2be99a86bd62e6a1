#include "director/evolution/evidence.h"

#include "base/memory.h"
#include "director/band_room.h"
#include "director/evolution/outcome.h"
#include "game/descent.h"
#include "game/game.h"

struct Watcher {
    View view;
    bool is_in_fight;
    ModelFitter *fitter;
};

Watcher *watcher_new(void)
{
    Watcher *watcher = memory_new(1, sizeof *watcher);
    watcher->fitter = model_fitter_new();
    return watcher;
}

void watcher_free(Watcher *watcher)
{
    if (!watcher)
        return;
    view_free(&watcher->view);
    model_fitter_free(watcher->fitter);
    free(watcher);
}

void watcher_look(Watcher *watcher, const Game *game)
{
    watcher->is_in_fight = game_in_fight(game) && rules_have_evolution(game->rules, game->campaign.mode);
    if (watcher->is_in_fight)
        view_update(&watcher->view, game);
}

/* Mutants come first, as in a genome. */
static Genome genome_of(const BandLayout *band, bool has_head)
{
    Genome genome = {.front = FRONT_ROW, .back = BACK_ROW};
    for (int pass = 0; pass < 2; pass++) {
        for (const BandMember *member = band->members + has_head; member < band->members + band->count;
             member++) {
            if ((member->mutation == 0) != pass)
                continue;
            if (member->mutation && genome.mutation_count < MOST_MUTANTS)
                genome.mutations[genome.mutation_count++] = member->mutation;
            genome.species[genome.species_count++] = member->species;
            for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++)
                genome.feared = member->leans == types_that_beat(type) ? (int)type + 1 : genome.feared;
        }
    }
    return genome;
}

int evidence_read_parents(const Rules *rules, const Level *level, const FloorPlan *plan,
                          Genome parents[MOST_FIGHT_ROOMS])
{
    BandSite sites[MOST_FIGHT_ROOMS];
    int count = warbands_find(level, plan, sites, MOST_FIGHT_ROOMS);
    EvolutionOutcome outcome;
    outcome_read(level, &outcome);
    for (int i = 0; i < count; i++) {
        BandLayout band;
        bool has_head = fight_room_read_band(rules, level, &plan->rooms[sites[i].room], &band);
        parents[i] = genome_of(&band, has_head);
        for (const BredBand *bred = outcome.bands; bred < outcome.bands + outcome.band_count; bred++) {
            if (bred->room != plan->rooms[sites[i].room].id)
                continue;
            parents[i].ground = outcome_ground(rules, bred);
            parents[i].ancestor = bred->ancestor;
        }
        if (!genome_fits(&parents[i], rules))
            parents[i].species_count = 0; /* a room with two bosses */
    }
    return count;
}

void evidence_begin_floor(Evidence *evidence, Watcher *watcher, const Game *game)
{
    const Campaign *campaign = &game->campaign;
    PlayerModel model = evidence->model;
    memset(evidence, 0, sizeof *evidence);
    evidence->model = model;
    watcher_look(watcher, game);
    if (!rules_have_evolution(game->rules, campaign->mode) || campaign->depth >= game->rules->floors)
        return;
    evidence->seed = campaign->seed;
    evidence->depth = campaign->depth + 1;
    evidence->regenerations = campaign->regenerations;
    evidence->parent_count = evidence_read_parents(game->rules, game->level, game->plan, evidence->parents);
}

static void take_sample(Evidence *evidence, const Game *game)
{
    PlayerSample *sample = &evidence->samples[evidence->sample_count++];
    sample->habits = player_model_habits(&evidence->model);
    sample->party = descent_make(game, &(DescentChoice){.path = PATH_COUNT / 2});
    sample->party.last_depth = sample->party.fallen_count = sample->party.strain_count = 0;
}

void evidence_close(Evidence *evidence, const Game *game)
{
    if (!evidence->depth || evidence->is_closed)
        return;
    take_sample(evidence, game);
    evidence->is_closed = true;
}

static void count_habits(HabitTally *tally, const Watcher *watcher, Command command)
{
    const View *view = &watcher->view;
    if (command.kind == COMMAND_MOVE && view_unit_at(view, command.to))
        tally->attacks[type_set_member(view->units[command.hero].types, 0)]++;
    for (int hero = 0; command.kind == COMMAND_END_TURN && hero < view->hero_count; hero++) {
        if (view->units[hero].health == 0)
            continue;
        tally->hero_turns++;
        for (Stance stance = STANCE_PACKED; stance < STANCE_COUNT; stance++)
            tally->stances[stance] += stances_have(view->units[hero].stances, stance);
    }
}

void evidence_note(Evidence *evidence, Watcher *watcher, const Game *game, Command command,
                   const Events *events)
{
    if (!evidence->depth)
        return;
    /* A log that was edited may hold any command. */
    const View *before = &watcher->view;
    watcher->is_in_fight &=
        command.kind != COMMAND_MOVE ||
        (command.hero >= 0 && command.hero < before->hero_count && before->units[command.hero].health > 0 &&
         view_tile(before, command.to).sight == SIGHT_LIT);
    if (watcher->is_in_fight)
        player_model_learn(&evidence->model, watcher->fitter, &watcher->view, command);
    if (watcher->is_in_fight && !evidence->is_closed)
        count_habits(&evidence->tally, watcher, command);
    for (int i = 0; i < events->count; i++) {
        const Event *event = &events->items[i];
        bool ends_fight = event->kind == EVENT_FIGHT_ENDS;
        if (event->kind == EVENT_ORB || (ends_fight && event->what == AIM_SLAY_BOSS))
            evidence_close(evidence, game);
        else if (ends_fight && !evidence->is_closed && evidence->sample_count < MOST_SAMPLES - 1)
            take_sample(evidence, game);
    }
    watcher_look(watcher, game);
}
