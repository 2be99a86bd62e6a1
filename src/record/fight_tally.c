#include "record/fight_tally.h"

static void add(FightTally *tally, const Event *event, int hero_count)
{
    bool is_monster = event->unit >= hero_count && event->unit < MOST_TALLIED_UNITS;
    if (event->kind == EVENT_FIGHT_ENDS && tally->fight_count < MOST_TALLIED_FIGHTS)
        tally->turns[tally->fight_count++] = event->amount;
    if (event->kind == EVENT_STRIKE && event->unit < hero_count) {
        tally->blows++;
        tally->unsure_blows += type_set_size(event->types) > 1;
    }
    if (is_monster && event->kind == EVENT_STRIKE)
        tally->has_attacked[event->unit] = true;
    if (is_monster && event->kind == EVENT_DEATH)
        tally->slain_idle += !tally->has_attacked[event->unit];
    if (event->kind == EVENT_CALL)
        *(event->amount ? &tally->right_calls : &tally->wrong_calls) += 1;
}

void fight_tally_add(FightTally *tally, const Events *events, int hero_count)
{
    for (int i = 0; i < events->count; i++)
        add(tally, &events->items[i], hero_count);
}

void fight_tally_write(const FightTally *tally, cJSON *floor)
{
    cJSON_AddItemToObject(floor, "fight_turns", cJSON_CreateIntArray(tally->turns, tally->fight_count));
    cJSON_AddNumberToObject(floor, "blows", tally->blows);
    cJSON_AddNumberToObject(floor, "unsure_blows", tally->unsure_blows);
    cJSON_AddNumberToObject(floor, "killed_before_attacking", tally->slain_idle);
    cJSON_AddNumberToObject(floor, "right_calls", tally->right_calls);
    cJSON_AddNumberToObject(floor, "wrong_calls", tally->wrong_calls);
}
