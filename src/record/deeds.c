#include "record/deeds.h"

#include "base/text.h"
#include "game/game.h"

enum { DEEDS_VERSION = 1, HIGHEST_MEASURE = UINT8_MAX };

static const char *const MEASURE_NAMES[] = {"plunges",
                                            "rescues",
                                            "right_calls_in_fight",
                                            "burnt_monsters",
                                            "depth",
                                            "monsters_in_flawless_fight",
                                            "wrong_calls_in_won_fight",
                                            "wins",
                                            NULL};

static const Field DEED[] = {
    {FIELD(Deed, id), .kind = FIELD_TEXT},
    {FIELD(Deed, name), .kind = FIELD_TEXT},
    {FIELD(Deed, about), .kind = FIELD_TEXT},
    {FIELD(Deed, measure), CHOICE_OF(MEASURE_NAMES)},
    {FIELD(Deed, amount), INT_FROM(1, HIGHEST_MEASURE)},
    {0},
};
static const Field DEEDS[] = {{FIELD_LIST(Deeds, deeds, count), OBJECT_OF(DEED)}, {0}};

const Field DEED_TALLY_FIELDS[] = {
    {FIELD(DeedTally, reached), .kind = FIELD_AMOUNTS, .names = MEASURE_NAMES, .high = HIGHEST_MEASURE,
     SPARSE},
    {FIELD(DeedTally, is_barred), .kind = FIELD_BOOL, SPARSE},
    {FIELD(DeedTally, monsters), INT_FROM(0, INT32_MAX), SPARSE},
    {FIELD(DeedTally, wounds_before), INT_FROM(0, INT32_MAX), SPARSE},
    {FIELD(DeedTally, right_calls), INT_FROM(0, HIGHEST_MEASURE), SPARSE},
    {FIELD(DeedTally, wrong_calls), INT_FROM(0, HIGHEST_MEASURE), SPARSE},
    {0},
};

const Deed *deeds_find(const Deeds *deeds, const char *id)
{
    for (int i = 0; i < deeds->count; i++)
        if (text_same_name(deeds->deeds[i].id, id))
            return &deeds->deeds[i];
    return NULL;
}

bool deeds_from_json(const cJSON *document, Deeds *deeds, Error *error)
{
    *deeds = (Deeds){.count = 0};
    if (!schema_read_document(DEEDS, document, DEEDS_FORMAT, DEEDS_VERSION, deeds, error))
        return false;
    for (int i = 0; i < deeds->count; i++) {
        const Deed *deed = &deeds->deeds[i];
        if (!deed->id[0])
            return error_set(error, "deeds: entry %d: the id is empty", i + 1);
        if (deeds_find(deeds, deed->id) != deed)
            return error_set(error, "deeds: entry %d: the id \"%s\" is used twice", i + 1, deed->id);
        if (deed->measure == MEASURE_WINS && deed->amount > 1)
            return error_set(error, "deeds: entry %d: amount: a run can be won only once", i + 1);
    }
    return true;
}

bool deeds_load(DataFolders data, Deeds *deeds, Error *error)
{
    Path path = data_find(data, "deeds.json");
    cJSON *document = json_load(path.text, error);
    bool sound =
        document && (deeds_from_json(document, deeds, error) || error_locate(error, "%s", path.text));
    cJSON_Delete(document);
    if (!sound)
        deeds->count = 0;
    return sound;
}

bool deeds_expect(const Deeds *deeds, const char *id, Error *error)
{
    const char *ids[MOST_DEEDS + 1] = {0};
    for (int i = 0; i < deeds->count; i++)
        ids[i] = deeds->deeds[i].id;
    return !id[0] || deeds_find(deeds, id) || names_refuse(ids, "deed", id, error);
}

bool deeds_cover_rules(const Deeds *deeds, const Rules *rules, Error *error)
{
    for (int i = 0; i < rules->party_class_count; i++)
        if (!deeds_expect(deeds, rules->party_classes[i].deed, error))
            return error_locate(error, "the class %s", rules->party_classes[i].id);
    for (int i = 0; i < rules->relic_count; i++)
        if (!deeds_expect(deeds, rules->relics[i].deed, error))
            return error_locate(error, "the relic %s", rules->relics[i].passive.id);
    return true;
}

/* The game is as the whole command left it, so what held at the death is read from the events around it. */
static bool died_of_fire(const Game *game, const Events *events, int death, const Terrain *fire)
{
    const Event *died = &events->items[death];
    bool is_burning = fire->status && game->units[died->unit].statuses.of[fire->status - 1];
    bool is_in_fire = game_terrain(game, died->at) == fire;
    for (int i = events->count - 1; i > death; i--) {
        const Event *later = &events->items[i];
        if (later->kind == EVENT_STATUS && later->unit == died->unit && later->what == fire->status - 1)
            is_burning = true;
        if (later->kind == EVENT_TILE && point_equal(later->at, died->at))
            is_in_fire = later->what == fire->fades_into - 1;
    }
    return is_burning || is_in_fire;
}

static bool is_burnt(const Game *game, const Events *events, int death)
{
    for (int i = 0; i < game->rules->terrain_count; i++)
        if (terrain_does(&game->rules->terrain[i], TERRAIN_IGNITES) &&
            died_of_fire(game, events, death, &game->rules->terrain[i]))
            return true;
    return false;
}

static void reach(DeedTally *tally, DeedMeasure measure, int amount)
{
    tally->reached[measure] = (uint8_t)int_clamp(amount, tally->reached[measure], HIGHEST_MEASURE);
}

static void add_one(DeedTally *tally, DeedMeasure measure)
{
    reach(tally, measure, tally->reached[measure] + 1);
}

static void note_event(DeedTally *tally, const Game *game, const Events *events, int index)
{
    const Event *event = &events->items[index];
    bool is_monster = !game_is_hero(game, event->unit);
    int wounds = campaign_totals(&game->campaign).wounds;
    if (event->kind == EVENT_FIGHT_BEGINS) {
        tally->monsters = event->amount;
        tally->wounds_before = wounds;
        tally->right_calls = tally->wrong_calls = 0;
    } else if (event->kind == EVENT_CALL) {
        int *calls = event->amount ? &tally->right_calls : &tally->wrong_calls;
        *calls = int_min(*calls + 1, HIGHEST_MEASURE);
        reach(tally, MEASURE_RIGHT_CALLS_IN_FIGHT, tally->right_calls);
    } else if (event->kind == EVENT_FIGHT_ENDS) {
        reach(tally, MEASURE_WRONG_CALLS_IN_WON_FIGHT, tally->wrong_calls);
        reach(tally, MEASURE_MONSTERS_IN_FLAWLESS_FIGHT,
              wounds == tally->wounds_before ? tally->monsters : 0);
        if (event->what == AIM_FREE_CAPTIVE)
            add_one(tally, MEASURE_RESCUES);
    } else if (event->kind == EVENT_HURT && event->what == HARM_PLUNGE && is_monster &&
               event->other != NOBODY && game_is_hero(game, event->other)) {
        add_one(tally, MEASURE_PLUNGES);
    } else if (event->kind == EVENT_DEATH && is_monster && is_burnt(game, events, index)) {
        add_one(tally, MEASURE_BURNT_MONSTERS);
    }
}

void deed_tally_note(DeedTally *tally, const Game *game, const Events *events)
{
    const Campaign *campaign = &game->campaign;
    if (tally->is_barred || !game->has_builds || campaign->build.draft.given)
        return;
    for (int i = 0; i < events->count; i++)
        note_event(tally, game, events, i);
    /* Floors that were skipped have not been reached. */
    if (campaign->first_depth > 1)
        return;
    reach(tally, MEASURE_DEPTH, campaign->depth);
    reach(tally, MEASURE_WINS, game->outcome == OUTCOME_WON && campaign->depth == game->rules->floors);
}
