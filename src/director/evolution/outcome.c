#include "director/evolution/outcome.h"

#include "base/text.h"

#define COUNT INT_FROM(0, INT32_MAX / 1000)
#define STANCE(key, stance)                                                                                  \
    {                                                                                                        \
        FIELD_NAMED(key, HabitTally, stances[stance]), COUNT, SPARSE                                         \
    }
#define ATTACKS(key, type)                                                                                   \
    {                                                                                                        \
        FIELD_NAMED(key, HabitTally, attacks[type]), COUNT, SPARSE                                           \
    }

const Field HABIT_TALLY_FIELDS[] = {
    {FIELD(HabitTally, hero_turns), COUNT, SPARSE},
    STANCE("packed", STANCE_PACKED),
    STANCE("alone", STANCE_ALONE),
    STANCE("walled", STANCE_WALLED),
    STANCE("engaged", STANCE_ENGAGED),
    STANCE("idle", STANCE_IDLE),
    ATTACKS("rock", TYPE_ROCK),
    ATTACKS("paper", TYPE_PAPER),
    ATTACKS("scissors", TYPE_SCISSORS),
    ATTACKS("lizard", TYPE_LIZARD),
    ATTACKS("spock", TYPE_SPOCK),
    {0},
};

static const Field BAND[] = {
    {FIELD(BredBand, room), INT_FROM(1, UINT16_MAX)},
    {FIELD(BredBand, ancestor), INT_FROM(0, MOST_FIGHT_ROOMS), SPARSE},
    {FIELD(BredBand, ground), .kind = FIELD_TEXT, SPARSE},
    {0},
};

static const Field OUTCOME[] = {
    {FIELD(EvolutionOutcome, generations), COUNT},
    {FIELD(EvolutionOutcome, fights), INT_FROM(0, INT32_MAX)},
    {FIELD(EvolutionOutcome, danger), COUNT},
    {FIELD(EvolutionOutcome, model_danger), COUNT},
    {FIELD(EvolutionOutcome, noticed), OBJECT_OF(HABIT_TALLY_FIELDS)},
    {FIELD_LIST(EvolutionOutcome, bands, band_count), OBJECT_OF(BAND)},
    {0},
};

void outcome_write(const EvolutionOutcome *outcome, Level *level)
{
    if (!cJSON_IsObject(level->origin)) {
        cJSON_Delete(level->origin);
        level->origin = cJSON_CreateObject();
    }
    cJSON_DeleteItemFromObject(level->origin, "evolution");
    cJSON_AddItemToObject(level->origin, "evolution", schema_write(OUTCOME, outcome, cJSON_CreateObject()));
}

bool outcome_read(const Level *level, EvolutionOutcome *outcome)
{
    const cJSON *stored = cJSON_GetObjectItem(level->origin, "evolution");
    *outcome = (EvolutionOutcome){.band_count = 0};
    if (stored && schema_read(OUTCOME, stored, NULL, outcome, NULL))
        return true;
    *outcome = (EvolutionOutcome){.band_count = 0};
    return false;
}

int outcome_ground(const Rules *rules, const BredBand *band)
{
    for (int i = 0; band->ground[0] && i < rules->evolution.ground_count; i++)
        if (text_same_name(rules->evolution.grounds[i].id, band->ground))
            return i + 1;
    return 0;
}
