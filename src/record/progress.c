#include "record/progress.h"

#include "base/memory.h"
#include "base/text.h"
#include "game/bands/bands.h"
#include "game/game.h"
#include "record/user_files.h"

#include <string.h>

#define PROGRESS_FILE "progress.json"
enum { PROGRESS_VERSION = 1 };

/* NOLINTNEXTLINE(bugprone-macro-parentheses): it names a member */
#define IDS(key, list) FIELD_LIST_NAMED(key, PlayerProgress, list.ids, list.count), .kind = FIELD_TEXT, SPARSE

static const Field PROGRESS[] = {
    {IDS("deeds", deeds)},
    {FIELD(PlayerProgress, has_won_hard), .kind = FIELD_BOOL, SPARSE},
    {FIELD(PlayerProgress, rank_won), INT_FROM(0, MOST_RANKS), SPARSE},
    {IDS("classes", met[MET_CLASSES])},
    {IDS("relics", met[MET_RELICS])},
    {IDS("things", met[MET_THINGS])},
    {IDS("terrain", met[MET_TERRAIN])},
    {IDS("tells", met[MET_TELLS])},
    {FIELD_LIST_NAMED("species", PlayerProgress, bestiary.entries, bestiary.count),
     OBJECT_OF(BESTIARY_ENTRY_FIELDS), SPARSE},
    {0},
};

static bool ids_have(const IdList *list, const char *id)
{
    for (int i = 0; i < list->count; i++)
        if (text_same_name(list->ids[i], id))
            return true;
    return false;
}

static void ids_add(IdList *list, const char *id)
{
    if (list->count < MOST_KEPT_IDS && !ids_have(list, id))
        text_print(list->ids[list->count++], RULES_ID_SIZE, "%s", id);
}

static void ids_merge(IdList *list, const IdList *more)
{
    for (int i = 0; i < more->count; i++)
        ids_add(list, more->ids[i]);
}

/* A full list can take no more, so it lacks nothing. */
static bool ids_include(const IdList *list, const IdList *other)
{
    for (int i = 0; list->count < MOST_KEPT_IDS && i < other->count; i++)
        if (!ids_have(list, other->ids[i]))
            return false;
    return true;
}

bool progress_from_json(const cJSON *document, PlayerProgress *progress, Error *error)
{
    memset(progress, 0, sizeof *progress);
    return schema_read_document(PROGRESS, document, PROGRESS_FORMAT, PROGRESS_VERSION, progress, error);
}

bool progress_load(const char *user_folder, PlayerProgress *progress, Error *error)
{
    memset(progress, 0, sizeof *progress);
    Path path = path_join(user_folder, PROGRESS_FILE);
    bool is_first = !file_exists(path.text);
    if (is_first)
        path = path_join(user_folder, "bestiary.json");
    if (!file_exists(path.text))
        return true;
    cJSON *document = json_load(path.text, error);
    bool sound = document && ((is_first ? bestiary_from_json(document, &progress->bestiary, error)
                                        : progress_from_json(document, progress, error)) ||
                              error_locate(error, "%s", path.text));
    cJSON_Delete(document);
    if (!sound) {
        memset(progress, 0, sizeof *progress);
        user_file_set_aside(path.text, error);
    }
    return sound;
}

static void merge(PlayerProgress *all, const PlayerProgress *news)
{
    bestiary_merge(&all->bestiary, &news->bestiary);
    ids_merge(&all->deeds, &news->deeds);
    for (MetKind kind = MET_CLASSES; kind < MET_KIND_COUNT; kind++)
        ids_merge(&all->met[kind], &news->met[kind]);
    all->has_won_hard |= news->has_won_hard;
    all->rank_won = int_max(all->rank_won, news->rank_won);
}

bool progress_merge_and_save(const char *user_folder, PlayerProgress *news, PlayerProgress *all, Error *error)
{
    PlayerProgress *merged = memory_new(1, sizeof *merged);
    int lock = user_folder_lock(user_folder);
    bool filed = progress_load(user_folder, merged, error);
    if (filed) {
        merge(merged, news);
        Path path = path_join(user_folder, PROGRESS_FILE);
        cJSON *document =
            schema_write(PROGRESS, merged, json_new_document(PROGRESS_FORMAT, PROGRESS_VERSION));
        filed = json_save(document, path.text, error);
        cJSON_Delete(document);
    }
    user_lock_release(lock);
    if (filed)
        news->bestiary.count = 0;
    if (filed && all)
        *all = *merged;
    free(merged);
    return filed;
}

static void note_build(PlayerProgress *progress, const Game *game)
{
    const Rules *rules = game->rules;
    const Build *build = &game->campaign.build;
    for (int hero = 0; hero < game->hero_count; hero++)
        if (game->units[hero].class)
            ids_add(&progress->met[MET_CLASSES], rules->party_classes[game->units[hero].class - 1].id);
    for (int i = 0; i < build->relic_count; i++)
        ids_add(&progress->met[MET_RELICS], rules->relics[build->relics[i].relic].passive.id);
    for (int i = 0; i < build->carried_count; i++)
        ids_add(&progress->met[MET_THINGS], rules->items[build->satchel[i]].id);
    for (int i = 0; i < game->offer.card_count; i++) {
        const OfferCard *card = &game->offer.cards[i];
        if (card->kind == CARD_RELIC)
            ids_add(&progress->met[MET_RELICS], rules->relics[card->what].passive.id);
        if (card->kind == CARD_THING)
            ids_add(&progress->met[MET_THINGS], rules->items[card->what].id);
    }
}

static void note_terrain(PlayerProgress *progress, const Game *game, const Events *events)
{
    bool is_seen[MOST_TERRAIN_KINDS + 1] = {0};
    for (int room = 0; room < game->plan->room_count; room++)
        for (int i = 0; game->rooms[room].lit && i < game->plan->rooms[room].tile_count; i++)
            is_seen[game->terrain[game_tile(game, game->plan->rooms[room].tiles[i])].kind] = true;
    for (int i = 0; i < events->count; i++)
        if (events->items[i].kind == EVENT_TILE && events->items[i].seen)
            is_seen[events->items[i].what] = true;
    for (int kind = BARE_FLOOR + 1; kind <= game->rules->terrain_count; kind++)
        if (is_seen[kind])
            ids_add(&progress->met[MET_TERRAIN], rules_terrain(game->rules, kind)->id);
}

void progress_note_met(PlayerProgress *progress, const Game *game, const Events *events)
{
    bestiary_note(&progress->bestiary, game, events);
    note_build(progress, game);
    note_terrain(progress, game, events);
    for (int id = game->hero_count; id < game->unit_count; id++)
        if (game->units[id].is_awake && unit_alive(&game->units[id]) && tell_of(game, id) != TELL_NONE)
            ids_add(&progress->met[MET_TELLS], TELL_NAMES[tell_of(game, id)]);
}

void progress_note_deeds(PlayerProgress *progress, const Deeds *deeds, const DeedTally *tally,
                         const Campaign *campaign)
{
    for (int i = 0; i < deeds->count; i++)
        if (deed_is_done(&deeds->deeds[i], tally))
            ids_add(&progress->deeds, deeds->deeds[i].id);
    if (tally->reached[MEASURE_WINS] && campaign->difficulty == DIFFICULTY_HARD) {
        progress->has_won_hard = true;
        progress->rank_won = int_clamp(campaign->build.draft.rank, progress->rank_won, MOST_RANKS);
    }
}

bool progress_includes(const PlayerProgress *progress, const PlayerProgress *other)
{
    bool includes = ids_include(&progress->deeds, &other->deeds) &&
                    progress->has_won_hard >= other->has_won_hard && progress->rank_won >= other->rank_won;
    for (MetKind kind = MET_CLASSES; includes && kind < MET_KIND_COUNT; kind++)
        includes = ids_include(&progress->met[kind], &other->met[kind]);
    for (int i = 0; includes && progress->bestiary.count < MOST_BESTIARY_ENTRIES && i < other->bestiary.count;
         i++)
        includes = bestiary_find(&progress->bestiary, other->bestiary.entries[i].id) != NULL;
    return includes;
}

bool progress_has_met(const PlayerProgress *progress, MetKind kind, const char *id)
{
    return ids_have(&progress->met[kind], id);
}

bool progress_has_deed(const PlayerProgress *progress, const char *id)
{
    return ids_have(&progress->deeds, id);
}

bool progress_unlocks_class(const PlayerProgress *progress, const PartyClass *class)
{
    return !class->deed[0] || progress_has_deed(progress, class->deed);
}

bool progress_unlocks_relic(const PlayerProgress *progress, const Relic *relic)
{
    return !relic->deed[0] || progress_has_deed(progress, relic->deed);
}

uint64_t progress_locked_relics(const PlayerProgress *progress, const Rules *rules)
{
    uint64_t locked = 0;
    for (int i = 0; i < rules->relic_count; i++)
        locked |= (uint64_t)!progress_unlocks_relic(progress, &rules->relics[i]) << i;
    return locked;
}

int progress_open_rank(const PlayerProgress *progress, const Rules *rules)
{
    return progress->has_won_hard ? int_min(progress->rank_won + 1, rules->rank_count) : 0;
}

bool bestiary_load(const char *user_folder, Bestiary *bestiary, Error *error)
{
    PlayerProgress *progress = memory_new(1, sizeof *progress);
    bool sound = progress_load(user_folder, progress, error);
    *bestiary = progress->bestiary;
    free(progress);
    return sound;
}

bool bestiary_merge_and_save(const char *user_folder, Bestiary *news, Error *error)
{
    PlayerProgress *progress = memory_new(1, sizeof *progress);
    progress->bestiary = *news;
    bool filed = news->count == 0 || progress_merge_and_save(user_folder, progress, NULL, error);
    *news = progress->bestiary;
    free(progress);
    return filed;
}
