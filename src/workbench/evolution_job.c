/* Evolves the bands of the workbench's level against a persona, or against the player of a log. */
#include "base/memory.h"
#include "base/numbers.h"
#include "director/evolution/evolution.h"
#include "director/evolution/outcome.h"
#include "record/evolution/log_evidence.h"
#include "workbench/jobs.h"

typedef struct {
    Rules rules;
    Level *level;
    Opponent opponent;
    Evidence evidence;
} Task;

static void task_free(void *context)
{
    Task *task = context;
    level_free(task->level);
    free(task);
}

static bool learn_from_log(Task *task, Error *error)
{
    Recording *recording = recording_load(task->opponent.log.text, error);
    if (!recording)
        return false;
    /* A run without evolution can be learnt from too, as long as nothing in it changes. */
    EvolutionRules *logged = &recording->rules.evolution;
    logged->name_count *= logged->generations > 0;
    logged->generations = 1;
    Evidence *learnt = memory_new(1, sizeof *learnt);
    bool is_whole = false;
    int depth = int_min(recording->segments[recording->segment_count - 1].depth, recording->rules.floors - 1);
    bool has_learnt =
        log_evidence(recording, depth, learnt, &is_whole, error) &&
        (learnt->model.charge_count || error_set(error, "it has no fight against a warband to learn from"));
    task->evidence.samples[0].habits = player_model_habits(&learnt->model);
    task->evidence.tally = learnt->tally;
    free(learnt);
    recording_free(recording);
    return has_learnt || error_locate(error, "%s", task->opponent.log.text);
}

static bool post_generation(Worker *worker, Evolution *evolution, const Task *task)
{
    const Evidence *evidence = &task->evidence;
    static const char *const objectives[] = {"Regret", "Sound bot's wounds"};
    EvolutionStatus status = evolution_status(evolution, evidence);
    double points[2 * LARGEST_BROOD];
    int count = evolution_list_bands(evolution, points);
    Level *level = evolution_sketch(evolution, 0);
    JobResult *result = job_result_of_preview(
        &(StagePreview){"Breeding bands", STAGE_POPULATE, NULL, "Regret of the best band", status.generation,
                        evolution_test_best(evolution), points, count, 2, objectives});
    result->shown = shown_level_new(level, &task->rules, evidence->seed, evidence->depth);
    level_free(level);
    return worker_post(worker, result);
}

static Level *evolve(Worker *worker, const Task *task)
{
    Observer observer = {.report = worker_report, .context = worker};
    Evolution *evolution = evolution_for_level(&task->rules, task->level, &task->evidence);
    bool goes_on = true;
    while (goes_on && evolution_has_work(evolution, &task->evidence))
        goes_on = evolution_step(evolution, &task->evidence, &observer) &&
                  (evolution_status(evolution, &task->evidence).generation == 0 ||
                   post_generation(worker, evolution, task));
    Level *level = goes_on ? evolution_finish(evolution, &task->evidence, PATH_COUNT / 2, &observer) : NULL;
    evolution_free(evolution);
    return level;
}

static void run(Worker *worker, void *context)
{
    Task *task = context;
    JobResult *result = job_result_new(RESULT_FAILURE);
    bool is_ready =
        (rules_have_evolution(&task->rules, MODE_CAMPAIGN) ||
         error_set(&result->error, "These rules have no warbands, or no generations in evolution.json.")) &&
        (!task->opponent.log.text[0] || learn_from_log(task, &result->error));
    Level *level = is_ready ? evolve(worker, task) : NULL;
    EvolutionOutcome outcome;
    if (level && outcome_read(level, &outcome) && outcome.band_count > 0) {
        level->depth = task->evidence.depth;
        result->kind = RESULT_LEVEL;
        result->shown = shown_level_new(level, &task->rules, task->evidence.seed, task->evidence.depth);
    } else if (level) {
        error_set(&result->error, "No room of this level, but for the start, is large enough for a warband.");
    }
    level_free(level);
    worker_post(worker, result);
}

Job job_evolve(const JobRequest *request, const Opponent *opponent)
{
    Task *task = memory_new(1, sizeof *task);
    task->rules = *request->rules;
    task->level = level_clone(request->kept_parts.level);
    task->opponent = *opponent;
    Evidence *evidence = &task->evidence;
    evidence->seed = request->seed;
    evidence->depth = int_min(request->depth, task->rules.floors);
    evidence->sample_count = 1;
    evidence->is_closed = true;
    evidence->samples[0].habits = habits_of(opponent->persona);
    evidence->samples[0].party = descent_standard(&task->rules, MODE_CAMPAIGN, request->seed, evidence->depth,
                                                  task->level->party_size, 0);
    return (Job){run, task_free, task};
}
