#include "record/report/played_build.h"

#include "base/text.h"
#include "record/log_reader.h"

static const cJSON *first_item(const cJSON *list)
{
    return list && cJSON_IsArray(list) ? list->child : NULL;
}

static const cJSON *first_row(const cJSON *head, const char *file)
{
    return first_item(
        cJSON_GetObjectItem(cJSON_GetObjectItem(cJSON_GetObjectItem(head, "rules"), file), file));
}

void played_build_begin(PlayedBuild *build, const cJSON *head)
{
    if (!json_read_int(cJSON_GetObjectItem(head, "rank"), 0, MOST_RANKS, &build->rank, NULL))
        build->rank = 0;
    const cJSON *relic = first_row(head, "relics");
    for (int i = 0; relic && i < MOST_RELICS; i++, relic = relic->next)
        text_print(build->relics[i], RULES_ID_SIZE, "%s", log_text(relic, "name"));
    for (const cJSON *id = first_item(cJSON_GetObjectItem(head, "party")); id; id = id->next)
        for (const cJSON *class = first_row(head, "classes"); class && build->class_count < TYPE_COUNT;
             class = class->next)
            if (cJSON_IsString(id) && text_same_name(id->valuestring, log_text(class, "id")))
                text_print(build->classes[build->class_count++], RULES_ID_SIZE, "%s",
                           log_text(class, "title"));
}

static uint64_t bit_of(const PlayedBuild *build, Span number)
{
    int relic = skim_count(number, MOST_RELICS);
    return relic < MOST_RELICS && build->relics[relic][0] ? UINT64_C(1) << relic : 0;
}

static void note_offered(PlayedBuild *build, const Members *line)
{
    for (Span rest = skim_member(line, "offered"), relic; skim_item(&rest, &relic);)
        build->offered |= bit_of(build, relic);
}

void played_build_floor(PlayedBuild *build, const Members *line, const Members *campaign)
{
    Members members;
    skim_object(skim_member(campaign, "build"), &members);
    build->held = 0;
    for (Span rest = skim_member(&members, "relics"), held; skim_item(&rest, &held);)
        if (skim_object(held, &members))
            build->held |= bit_of(build, skim_member(&members, "relic"));
    note_offered(build, line);
}

void played_build_event(PlayedBuild *build, const Members *line)
{
    Span kind = skim_member(line, "kind");
    if (skim_is(kind, "offer"))
        note_offered(build, line);
    else if (skim_is(kind, "choice") && skim_is(skim_member(line, "what"), "relic"))
        build->held |= bit_of(build, skim_member(line, "row"));
}
