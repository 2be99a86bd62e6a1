#include "game/band_member.h"

#include "base/numbers.h"
#include "base/text.h"

typedef struct {
    char mutation[RULES_ID_SIZE], survivor[RULES_ID_SIZE];
    bool giant;
    TypeSet leans;
} Details;

static const Field DETAILS[] = {
    {FIELD(Details, mutation), .kind = FIELD_TEXT, SPARSE},
    {FIELD(Details, giant), .kind = FIELD_BOOL, SPARSE},
    {FIELD(Details, leans), SET_OF(TYPE_NAMES), SPARSE},
    {FIELD(Details, survivor), .kind = FIELD_TEXT, SPARSE},
    {0},
};

bool band_member_read(const Rules *rules, const Entity *entity, BandMember *member, Error *error)
{
    Details details = {.giant = false};
    int mutation = -1;
    const cJSON *bred = cJSON_GetObjectItem(entity->extra, "bred");
    if (bred && !schema_read(DETAILS, bred, NULL, &details, error))
        return error_locate(error, "bred");
    if (details.mutation[0] && !rules_find_mutation(rules, details.mutation, &mutation, error))
        return false;
    const char *names[MOST_SURVIVOR_NAMES + 1] = {0};
    for (int i = 0; i < rules->evolution.name_count; i++)
        names[i] = rules->evolution.names[i];
    member->name = details.survivor[0] ? names_find(names, details.survivor) + 1 : 0;
    member->mutation = mutation + 1;
    member->is_giant = details.giant;
    member->leans = details.leans;
    return member->name || !details.survivor[0] || names_refuse(names, "survivor", details.survivor, error);
}

void band_member_write(const Rules *rules, const BandMember *member, Entity *entity)
{
    Details details = {.giant = member->is_giant, .leans = member->leans};
    if (member->mutation)
        text_print(details.mutation, sizeof details.mutation, "%s",
                   rules->evolution.mutations[member->mutation - 1].id);
    if (member->name)
        text_print(details.survivor, sizeof details.survivor, "%s", rules->evolution.names[member->name - 1]);
    entity->difficulty = int_max(species_form(rules, MODE_CAMPAIGN, member->species).tier, 1);
    text_print(entity->species, sizeof entity->species, "%s", rules->species[member->species].id);
    entity_set_by_hand(entity, false);
    if (!member->mutation && !member->is_giant && !member->leans && !member->name)
        return;
    entity->extra = entity->extra ? entity->extra : cJSON_CreateObject();
    cJSON_AddItemToObject(entity->extra, "bred", schema_write(DETAILS, &details, cJSON_CreateObject()));
}
