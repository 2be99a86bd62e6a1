/* What the workbench has its worker do, and the job results that come back. */
#pragma once

#include "bot/bot.h"
#include "gen/generate.h"
#include "workbench/gallery_copy.h"
#include "workbench/shown_level.h"
#include "workbench/worker.h"

enum { TRIAL_RUNS = 100, FRONT_MOST_OBJECTIVES = 8 };

/* A StagePreview that owns what it shows. */
typedef struct {
    const char *caption, *measure;
    StageKind stage;
    Level *level;
    int generation;
    double value;
    double *front;
    int front_count, objective_count;
    const char *objectives[FRONT_MOST_OBJECTIVES];
} OwnedPreview;

/* How bots have fared on one level so far. */
typedef struct {
    int runs, wins, clean_wins /* with no death */, stalls, turns, wounds, deaths;
    int *deaths_at; /* for each tile */
    int kills_by[MOST_SPECIES];
    int kills_by_traps; /* or by anything else that is no monster */
} Tally;

typedef enum { RESULT_FAILURE, RESULT_LEVEL, RESULT_PREVIEW, RESULT_TALLY, RESULT_GALLERY } JobResultKind;

/* Owns its members; whoever takes one sets it to zero. */
typedef struct {
    JobResultKind kind;
    Error error;
    ShownLevel *shown; /* of a level; or of a preview of bands being evolved */
    OwnedPreview preview;
    Tally tally;
    GalleryCopy gallery_copy;
} JobResult;

/* The job result's type is void so that it suits a Worker. */
void job_result_free(void *result);

void owned_preview_free(OwnedPreview *preview);

/* A job copies all that this points to. */
typedef struct {
    const Rules *rules;
    const Recipe *recipe;
    uint64_t seed;
    int depth;
    KeptParts kept_parts; /* its level may be NULL */
} JobRequest;

/* A level; before it, if `is_watched`, a still of each step. */
Job job_generate(const JobRequest *request, bool is_watched);
/* Tallies of bots playing the job request's level, which must be valid. */
Job job_try(const JobRequest *request, Persona persona);
/* Gallery copys, as the gallery fills. With a level, the job request asks for more like it. */
Job job_collect(const JobRequest *request, const int axes[2]);

/* Whom a level is evolved against. */
typedef struct {
    Persona persona;
    Path log; /* a run log, whose player stands in for the persona; or empty */
} Opponent;

/* evolution_job.c. The request's level, which must be valid, with its bands evolved; before it, a preview of
 * each generation. */
Job job_evolve(const JobRequest *request, const Opponent *opponent);
/* For jobs. */
JobResult *job_result_new(JobResultKind kind);
JobResult *job_result_of_preview(const StagePreview *preview);
