#include "record/verify.h"

#include "base/memory.h"
#include "base/seed.h"
#include "base/text.h"
#include "game/rules/rules_file.h"
#include "record/event_json.h"
#include "record/log_reader.h"
#include "record/run_log.h"
#include "record/save.h"
#include "record/snapshot.h"

#include <inttypes.h>

typedef struct {
    const cJSON *head;
    Verdict *verdict;
    Rules rules;
    Vocabulary ids;
    Run *run; /* NULL before the first floor */
    Events events;
    int compared;     /* of those events */
    uint64_t *hashes; /* of each turn so far; a save may be of any */
    int hash_count, hash_capacity;
    bool owes_turn, has_ended;
} Check;

static bool need_game(const Check *check, Error *error)
{
    if (check->run && check->run->game)
        return true;
    error_set(error, "no floor is being played here");
    return false;
}

static bool refuse_event(const Check *check, const Event *due, Error *error)
{
    cJSON *object = event_write(&check->ids, due, cJSON_CreateObject());
    char *text = json_print_line(object);
    error_set(error, "the rules give the event %s here", text);
    free(text);
    cJSON_Delete(object);
    return false;
}

static bool check_event(Check *check, const cJSON *line, Error *error)
{
    Event logged;
    if (!event_read(&check->ids, line, &logged, error))
        return false;
    if (check->compared == check->events.count)
        return error_set(error, "the rules give no such event here");
    const Event *due = &check->events.items[check->compared++];
    return event_is_same(due, &logged) || refuse_event(check, due, error);
}

static bool check_turn(Check *check, const cJSON *line, Error *error)
{
    if (!need_game(check, error))
        return false;
    const Game *game = check->run->game;
    uint64_t hash = snapshot_hash(game);
    char text[17];
    text_print(text, sizeof text, "%016" PRIx64, hash);
    check->hashes = memory_reserve(check->hashes, &check->hash_capacity, check->hash_count + 1, sizeof hash);
    check->hashes[check->hash_count++] = hash;
    check->owes_turn = false;
    check->verdict->turns++;
    return (text_same_name(text, log_text(line, "hash")) &&
            cJSON_GetNumberValue(cJSON_GetObjectItem(line, "turn")) == game->turn) ||
           error_set(error, "the state differs: the rules give turn %d with the hash %s", game->turn, text);
}

static bool descend(Check *check, const cJSON *line, Error *error)
{
    const Game *game = check->run->game;
    if (game->outcome != OUTCOME_DESCENDING || !run_can_go_on(check->run))
        return error_set(error, "the party cannot descend here");
    DescentChoice choice = {0};
    const cJSON *perks = cJSON_GetObjectItem(line, "perks");
    if (!json_read_int(cJSON_GetObjectItem(line, "path"), 0, PATH_COUNT - 1, &choice.path, error))
        return error_locate(error, "path");
    for (int hero = 0; hero < game->hero_count; hero++)
        if (!json_read_int(cJSON_GetArrayItem(perks, hero), 0, PERKS_OFFERED - 1, &choice.perks[hero], error))
            return error_locate(error, "perks");
    run_descend(check->run, &choice);
    return true;
}

static bool check_command(Check *check, const cJSON *line, Error *error)
{
    check->verdict->commands++;
    if (check->run && text_same_name(log_text(line, "kind"), "regenerate")) {
        run_regenerate(check->run);
        return true;
    }
    if (!need_game(check, error))
        return false;
    if (text_same_name(log_text(line, "kind"), "descend"))
        return descend(check, line, error);
    Command command;
    check->events.count = check->compared = 0;
    if (!command_read(line, &command, error))
        return false;
    if (!run_submit(check->run, command, &check->events, error))
        return error_locate(error, "the rules refuse this command");
    int logged = 0;
    for (int i = 0; i < check->events.count; i++)
        if (event_is_logged(&check->events.items[i]))
            check->events.items[logged++] = check->events.items[i];
    check->events.count = logged;
    check->owes_turn = command.kind == COMMAND_END_TURN || check->run->game->outcome != OUTCOME_PLAYING;
    return true;
}

static bool was_saved(const Check *check, uint64_t hash)
{
    bool is_known = check->run->game && snapshot_hash(check->run->game) == hash;
    for (int i = 0; i < check->hash_count; i++)
        is_known |= check->hashes[i] == hash;
    return is_known;
}

/* The first floor of a log has nothing before it to follow from, and only its seed is compared. */
static bool follows(Check *check, const Run *logged, bool is_resumed, Error *error)
{
    uint64_t hash = snapshot_hash(logged->game);
    if (!check->run) {
        SeedText seed = seed_to_text(logged->game->campaign.seed);
        return text_same_name(seed.digits, log_text(check->head, "seed")) ||
               error_set(error, "this floor is of the seed %s, not of the run's", seed.digits);
    }
    if (is_resumed)
        return was_saved(check, hash) || error_set(error, "this state is none that the run had reached");
    if (check->run->game)
        return error_set(error, "a floor begins although the last has not been left");
    return run_begin_floor(check->run, level_clone(logged->level), error) &&
           (snapshot_hash(check->run->game) == hash ||
            error_set(error, "the floor begins in another state than the rules give"));
}

static bool check_floor(Check *check, const cJSON *line, Error *error)
{
    bool is_resumed = text_same_name(log_text(line, "type"), "resume");
    Run *logged = save_read_logged_floor(&check->rules, line, error);
    if (!logged || !follows(check, logged, is_resumed, error)) {
        run_free(logged);
        return false;
    }
    run_free(check->run);
    check->run = logged;
    check->verdict->floors += !is_resumed || check->verdict->floors == 0;
    check->events.count = check->compared = 0;
    check->owes_turn = true;
    return true;
}

static bool check_end(Check *check, const cJSON *line, Error *error)
{
    const char *outcome = log_text(line, "outcome");
    Outcome reached = check->run && check->run->game ? check->run->game->outcome : OUTCOME_PLAYING;
    check->has_ended = true;
    return ((reached == OUTCOME_WON) == (text_same_name(outcome, "won")) &&
            (reached == OUTCOME_LOST) == (text_same_name(outcome, "lost"))) ||
           error_set(error, "by the rules the run is %s",
                     reached == OUTCOME_WON    ? "won"
                     : reached == OUTCOME_LOST ? "lost"
                                               : "not over");
}

static bool check_line(Check *check, const cJSON *line, Error *error)
{
    const char *type = log_text(line, "type");
    if (check->has_ended)
        return error_set(error, "the run has already ended");
    if (text_same_name(type, "event"))
        return check_event(check, line, error);
    /* A game that was killed as it wrote may have left a command unfinished. */
    if (text_same_name(type, "resume"))
        return check_floor(check, line, error);
    if (check->compared < check->events.count)
        return refuse_event(check, &check->events.items[check->compared], error);
    if (text_same_name(type, "turn"))
        return check_turn(check, line, error);
    if (check->owes_turn)
        return error_set(error, "a `turn` line with the state's hash is due here");
    if (text_same_name(type, "command"))
        return check_command(check, line, error);
    if (text_same_name(type, "floor"))
        return check_floor(check, line, error);
    return !text_same_name(type, "end") || check_end(check, line, error);
}

bool verify_log(const char *path, Verdict *verdict, Error *error)
{
    LogReader reader;
    *verdict = (Verdict){0};
    bool agrees = log_reader_open(&reader, path, error);
    Check check = {reader.head, .verdict = verdict};
    agrees = agrees && (rules_from_json(cJSON_GetObjectItem(reader.head, "rules"), &check.rules, error) ||
                        log_reader_locate(&reader, error));
    rules_vocabulary(&check.rules, &check.ids);
    for (LogStatus status = LOG_LINE; agrees && (status = log_reader_next(&reader, error)) != LOG_END;) {
        cJSON *line = status == LOG_LINE ? log_reader_parse(&reader, error) : NULL;
        agrees = line && (check_line(&check, line, error) || log_reader_locate(&reader, error));
        cJSON_Delete(line);
    }
    verdict->has_warning = agrees && log_reader_warns(&reader, &verdict->warning);
    log_reader_close(&reader);
    run_free(check.run);
    events_free(&check.events);
    free(check.hashes);
    return agrees;
}
