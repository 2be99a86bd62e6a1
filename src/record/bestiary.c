#include "record/bestiary.h"

#include "base/numbers.h"
#include "base/text.h"
#include "game/game.h"

enum { BESTIARY_VERSION = 1, HIGHEST_TALLY = 999999999 };

const Field BESTIARY_ENTRY_FIELDS[] = {
    {FIELD(BestiaryEntry, id), .kind = FIELD_TEXT},
    {FIELD(BestiaryEntry, slain), INT_FROM(0, HIGHEST_TALLY)},
    {FIELD(BestiaryEntry, heroes_killed), INT_FROM(0, HIGHEST_TALLY)},
    {0},
};
static const Field BESTIARY[] = {{FIELD_LIST(Bestiary, entries, count), OBJECT_OF(BESTIARY_ENTRY_FIELDS)},
                                 {0}};

const BestiaryEntry *bestiary_find(const Bestiary *bestiary, const char *id)
{
    for (int i = 0; i < bestiary->count; i++)
        if (text_same_name(bestiary->entries[i].id, id))
            return &bestiary->entries[i];
    return NULL;
}

static void add(Bestiary *bestiary, const char *id, int slain, int heroes_killed)
{
    const BestiaryEntry *known = bestiary_find(bestiary, id);
    if (!known && bestiary->count == MOST_BESTIARY_ENTRIES)
        return;
    BestiaryEntry *entry = &bestiary->entries[known ? known - bestiary->entries : bestiary->count++];
    if (!known) {
        *entry = (BestiaryEntry){.slain = 0};
        text_print(entry->id, sizeof entry->id, "%s", id);
    }
    entry->slain = int_min(entry->slain + slain, HIGHEST_TALLY);
    entry->heroes_killed = int_min(entry->heroes_killed + heroes_killed, HIGHEST_TALLY);
}

void bestiary_note(Bestiary *bestiary, const Game *game, const Events *events)
{
    const Species *species = game->rules->species;
    for (int id = game->hero_count; id < game->unit_count; id++)
        if (unit_alive(&game->units[id]) && game_is_lit(game, game->units[id].at))
            add(bestiary, species[game->units[id].species].id, 0, 0);
    for (int i = 0; i < events->count; i++) {
        const Event *event = &events->items[i];
        if (event->kind != EVENT_DEATH)
            continue;
        if (!game_is_hero(game, event->unit) && event->seen)
            add(bestiary, species[event->species].id, 1, 0);
        else if (game_is_hero(game, event->unit) && event->other >= game->hero_count)
            add(bestiary, species[event->species].id, 0, 1);
    }
}

bool bestiary_from_json(const cJSON *document, Bestiary *bestiary, Error *error)
{
    return schema_read_document(BESTIARY, document, BESTIARY_FORMAT, BESTIARY_VERSION, bestiary, error);
}

void bestiary_merge(Bestiary *bestiary, const Bestiary *more)
{
    for (int i = 0; i < more->count; i++)
        add(bestiary, more->entries[i].id, more->entries[i].slain, more->entries[i].heroes_killed);
}
