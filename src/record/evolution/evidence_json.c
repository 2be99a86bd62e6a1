#include "record/evolution/evidence_json.h"

#include "director/evolution/outcome.h"
#include "record/snapshot.h"

#define WEIGHT INT_FROM(-10000, 10000), SPARSE

static const Field MODEL[] = {
    {FIELD_LIST(PlayerModel, charges, charge_count), INT_FROM(0, MODEL_HIGHEST_CHARGE), SPARSE},
    {FIELD(PlayerModel, calls), WEIGHT},
    {0},
};

static const Field HABITS[] = {
    {FIELD(Habits, caution), WEIGHT},
    {FIELD(Habits, eagerness), WEIGHT},
    {FIELD(Habits, curiosity), WEIGHT},
    {FIELD(Habits, huddling), WEIGHT},
    {FIELD(Habits, cover), WEIGHT},
    {FIELD(Habits, patience), WEIGHT},
    {FIELD(Habits, zeal), WEIGHT},
    {FIELD(Habits, favourite), CHOICE_OF(TYPE_NAMES), SPARSE},
    {FIELD_NAMED("packed", Habits, likes[STANCE_PACKED]), WEIGHT},
    {FIELD_NAMED("alone", Habits, likes[STANCE_ALONE]), WEIGHT},
    {FIELD_NAMED("walled", Habits, likes[STANCE_WALLED]), WEIGHT},
    {FIELD_NAMED("engaged", Habits, likes[STANCE_ENGAGED]), WEIGHT},
    {FIELD(Habits, heeds_types), .kind = FIELD_BOOL, SPARSE},
    {FIELD(Habits, reasons), .kind = FIELD_BOOL, SPARSE},
    {0},
};

/* The party of each goes by the rules' names, and is read apart. */
static const Field SAMPLE[] = {{FIELD(PlayerSample, habits), OBJECT_OF(HABITS)}, {0}};

static const Field EVIDENCE[] = {
    {FIELD(Evidence, model), OBJECT_OF(MODEL)},
    {FIELD(Evidence, seed), .kind = FIELD_U64},
    {FIELD(Evidence, depth), INT_FROM(0, MOST_FLOORS)},
    {FIELD(Evidence, regenerations), INT_FROM(0, INT32_MAX / 2), SPARSE},
    {FIELD_LIST(Evidence, parents, parent_count), OBJECT_OF(GENOME_FIELDS)},
    {FIELD_LIST(Evidence, samples, sample_count), OBJECT_OF(SAMPLE)},
    {FIELD(Evidence, tally), OBJECT_OF(HABIT_TALLY_FIELDS)},
    {FIELD(Evidence, is_closed), .kind = FIELD_BOOL, SPARSE},
    {0},
};

cJSON *evidence_to_json(const Evidence *evidence, const Rules *rules)
{
    cJSON *object = schema_write(EVIDENCE, evidence, cJSON_CreateObject());
    cJSON *parties = cJSON_AddArrayToObject(object, "parties");
    for (int i = 0; i < evidence->sample_count; i++)
        cJSON_AddItemToArray(parties, campaign_to_json(&evidence->samples[i].party, rules));
    return object;
}

static bool evidence_fits(const Evidence *evidence, const Rules *rules)
{
    bool fits = evidence->depth <= rules->floors &&
                (evidence->is_closed ? evidence->sample_count > 0 : evidence->sample_count < MOST_SAMPLES);
    for (int i = 0; i < evidence->parent_count; i++)
        fits = fits && genome_fits(&evidence->parents[i], rules);
    for (int i = 0; i < evidence->sample_count; i++)
        fits = fits && evidence->samples[i].party.mode == MODE_CAMPAIGN;
    return fits;
}

bool evidence_from_json(const cJSON *object, const Rules *rules, Evidence *evidence, Error *error)
{
    static const char *const read_apart[] = {"parties", NULL};
    memset(evidence, 0, sizeof *evidence);
    if (!object)
        return true;
    if (!schema_read(EVIDENCE, object, read_apart, evidence, error))
        return false;
    const cJSON *parties = cJSON_GetObjectItem(object, "parties");
    for (int i = 0; i < evidence->sample_count; i++)
        if (!campaign_from_json(cJSON_GetArrayItem(parties, i), rules, &evidence->samples[i].party, error))
            return error_locate(error, "parties: entry %d", i + 1);
    return evidence_fits(evidence, rules) || error_set(error, "it does not fit the rules");
}
