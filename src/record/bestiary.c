#include "record/bestiary.h"

#include "base/memory.h"
#include "base/numbers.h"
#include "base/text.h"
#include "game/game.h"
#include "record/user_files.h"

#define BESTIARY_FILE "bestiary.json"
enum { BESTIARY_VERSION = 1, HIGHEST_TALLY = 999999999 };

static const Field ENTRY[] = {
    {FIELD(BestiaryEntry, id), .kind = FIELD_TEXT},
    {FIELD(BestiaryEntry, slain), INT_FROM(0, HIGHEST_TALLY)},
    {FIELD(BestiaryEntry, heroes_killed), INT_FROM(0, HIGHEST_TALLY)},
    {0},
};
static const Field BESTIARY[] = {{FIELD_LIST(Bestiary, entries, count), OBJECT_OF(ENTRY)}, {0}};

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

bool bestiary_load(const char *user_folder, Bestiary *bestiary, Error *error)
{
    Path path = path_join(user_folder, BESTIARY_FILE);
    bestiary->count = 0;
    if (!file_exists(path.text))
        return true;
    cJSON *document = json_load(path.text, error);
    bool sound =
        document && (bestiary_from_json(document, bestiary, error) || error_locate(error, "%s", path.text));
    cJSON_Delete(document);
    if (!sound) {
        bestiary->count = 0;
        user_file_set_aside(path.text, error);
    }
    return sound;
}

bool bestiary_merge_and_save(const char *user_folder, Bestiary *news, Error *error)
{
    if (news->count == 0)
        return true;
    Bestiary *all = memory_new(1, sizeof *all);
    int lock = user_folder_lock(user_folder);
    bool filed = bestiary_load(user_folder, all, error);
    if (filed) {
        for (int i = 0; i < news->count; i++)
            add(all, news->entries[i].id, news->entries[i].slain, news->entries[i].heroes_killed);
        Path path = path_join(user_folder, BESTIARY_FILE);
        cJSON *document = schema_write(BESTIARY, all, json_new_document(BESTIARY_FORMAT, BESTIARY_VERSION));
        filed = json_save(document, path.text, error);
        cJSON_Delete(document);
    }
    user_lock_release(lock);
    if (filed)
        news->count = 0;
    free(all);
    return filed;
}
