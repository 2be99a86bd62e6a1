#include "record/run_log.h"

#include "base/base64.h"
#include "base/seed.h"
#include "game/rules/rules_file.h"
#include "level/formats/level_json.h"
#include "record/event_json.h"
#include "record/snapshot.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <string.h>
#include <unistd.h>

static void fail(RunLog *log)
{
    log->failed = true;
    error_set(&log->error, "cannot write the run log: %s", strerror(errno));
}

static cJSON *new_line(const char *type)
{
    cJSON *line = cJSON_CreateObject();
    cJSON_AddStringToObject(line, "type", type);
    return line;
}

/* Takes the line. */
static void add(RunLog *log, cJSON *line)
{
    char *text = json_print_line(line);
    text_append(&log->pending, "%s\n", text);
    free(text);
    cJSON_Delete(line);
}

static void flush(RunLog *log)
{
    for (int done = 0; !log->failed && done < log->pending.length;) {
        ssize_t written = write(log->file, log->pending.chars + done, (size_t)(log->pending.length - done));
        if (written >= 0)
            done += (int)written;
        else if (errno != EINTR)
            fail(log);
    }
    log->pending.length = 0;
}

/* Returns the length that is left. */
static off_t drop_cut_line(RunLog *log)
{
    off_t end = lseek(log->file, 0, SEEK_END);
    off_t whole = end;
    char last = 0;
    while (whole > 0 && pread(log->file, &last, 1, whole - 1) == 1 && last != '\n')
        whole--;
    if (whole < end && ftruncate(log->file, whole) != 0)
        fail(log);
    return whole;
}

static void add_draft(cJSON *line, const Run *run)
{
    const PartyDraft *draft = &run->arrival.build.draft;
    if (!rules_have_builds(&run->rules, run->arrival.mode))
        return;
    cJSON_AddNumberToObject(line, "rank", draft->rank);
    cJSON *party = cJSON_AddArrayToObject(line, "party");
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++) {
        int class = draft->classes[type] ? draft->classes[type] : rules_usual_class(&run->rules, type);
        cJSON_AddItemToArray(party, cJSON_CreateString(class ? run->rules.party_classes[class - 1].id : ""));
    }
}

void run_log_open(RunLog *log, const char *path, const Run *run, const char *recipe, const char *player)
{
    *log = (RunLog){.file = open(path, O_RDWR | O_CREAT | O_APPEND | O_CLOEXEC, 0666)};
    if (log->file < 0)
        fail(log);
    if (log->failed || drop_cut_line(log) > 0)
        return;
    SeedText seed = seed_to_text(run->arrival.seed);
    cJSON *line = new_line("run");
    cJSON_AddStringToObject(line, "format", RUN_LOG_FORMAT);
    cJSON_AddNumberToObject(line, "version", RUN_LOG_VERSION);
    cJSON_AddStringToObject(line, "seed", seed.digits);
    cJSON_AddStringToObject(line, "build", EVODELVE_VERSION);
    cJSON_AddStringToObject(line, "player", player);
    cJSON_AddStringToObject(line, "mode", MODE_NAMES[run->arrival.mode]);
    cJSON_AddStringToObject(line, "difficulty", DIFFICULTY_NAMES[run->arrival.difficulty]);
    cJSON_AddStringToObject(line, "recipe", recipe);
    add_draft(line, run);
    cJSON_AddItemToObject(line, "rules", rules_to_json(&run->rules));
    add(log, line);
    flush(log);
}

void run_log_close(RunLog *log)
{
    if (log->file >= 0)
        close(log->file);
    free(log->pending.chars);
    free(log->ending.chars);
    *log = (RunLog){.file = -1};
}

int64_t run_log_size(const RunLog *log)
{
    return log->failed ? 0 : lseek(log->file, 0, SEEK_END);
}

static void add_turn(RunLog *log, const Game *game)
{
    char hash[17];
    text_print(hash, sizeof hash, "%016" PRIx64, snapshot_hash(game));
    cJSON *line = new_line("turn");
    cJSON_AddNumberToObject(line, "depth", game->campaign.depth);
    cJSON_AddNumberToObject(line, "turn", game->turn);
    cJSON_AddStringToObject(line, "hash", hash);
    add(log, line);
}

/* A file parameter may point into the player's home, so only a file's name is kept. */
static void forget_folders(cJSON *value)
{
    const char *text = cJSON_GetStringValue(value);
    const char *slash = text ? strrchr(text, '/') : NULL;
    if (slash && (strchr("/~.", text[0]) || slash != strchr(text, '/')))
        memmove(value->valuestring, slash + 1, strlen(slash));
    for (cJSON *member = value ? value->child : NULL; member; member = member->next)
        forget_folders(member);
}

/* For reports, which do not play the run. */
static cJSON *with_offered_relics(cJSON *line, const Game *game)
{
    cJSON *list = NULL;
    for (int i = 0; i < game->offer.card_count; i++) {
        if (game->offer.cards[i].kind != CARD_RELIC)
            continue;
        list = list ? list : cJSON_AddArrayToObject(line, "offered");
        cJSON_AddItemToArray(list, cJSON_CreateNumber(game->offer.cards[i].what));
    }
    return line;
}

void run_log_floor(RunLog *log, const Run *run, bool resumed)
{
    cJSON *line = new_line(resumed ? "resume" : "floor");
    cJSON_AddNumberToObject(line, "depth", run->arrival.depth);
    cJSON_AddNumberToObject(line, "regenerations", run->arrival.regenerations);
    cJSON *level = level_to_json(run->level);
    forget_folders(cJSON_GetObjectItem(level, "origin"));
    cJSON_AddItemToObject(line, "level", level);
    cJSON_AddItemToObject(line, "arrival", campaign_to_json(&run->arrival, &run->rules));
    cJSON_AddItemToObject(line, "state", snapshot_take(run->game));
    add(log, with_offered_relics(line, run->game));
    add_turn(log, run->game);
    flush(log);
}

void run_log_command(RunLog *log, const Game *game, Command command, const Events *events)
{
    add(log, command_write(command, new_line("command")));
    Vocabulary ids;
    rules_vocabulary(game->rules, &ids);
    for (int i = 0; i < events->count; i++) {
        if (!event_is_logged(&events->items[i]))
            continue;
        cJSON *line = event_write(&ids, &events->items[i], new_line("event"));
        add(log, events->items[i].kind == EVENT_OFFER ? with_offered_relics(line, game) : line);
    }
    if (command.kind == COMMAND_END_TURN || game->outcome != OUTCOME_PLAYING)
        add_turn(log, game);
    flush(log);
}

void run_log_descend(RunLog *log, const DescentChoice *choice, int hero_count)
{
    cJSON *line = new_line("command");
    cJSON_AddStringToObject(line, "kind", "descend");
    cJSON_AddNumberToObject(line, "path", choice->path);
    cJSON_AddItemToObject(line, "perks", cJSON_CreateIntArray(choice->perks, hero_count));
    add(log, line);
    flush(log);
}

void run_log_regenerate(RunLog *log)
{
    cJSON *line = new_line("command");
    cJSON_AddStringToObject(line, "kind", "regenerate");
    add(log, line);
    flush(log);
}

/* Takes the line. */
static void add_before_end(RunLog *log, cJSON *line)
{
    add(log, line);
    if (log->ending.length > 0 && !log->failed) {
        text_append_bytes(&log->pending, log->ending.chars, (size_t)log->ending.length);
        if (ftruncate(log->file, lseek(log->file, 0, SEEK_END) - log->ending.length) != 0)
            fail(log);
    }
    flush(log);
}

void run_log_note(RunLog *log, const Game *game, Point at, const char *text, const Text *picture)
{
    cJSON *line = new_line("note");
    cJSON_AddNumberToObject(line, "depth", game->campaign.depth);
    cJSON_AddNumberToObject(line, "turn", game->turn);
    cJSON_AddItemToObject(line, "at", cJSON_CreateIntArray((int[]){at.x, at.y}, 2));
    cJSON_AddStringToObject(line, "text", text);
    Text digits = {0};
    base64_append(&digits, (const uint8_t *)picture->chars, (size_t)picture->length);
    if (digits.chars)
        cJSON_AddStringToObject(line, "picture", digits.chars);
    free(digits.chars);
    add_before_end(log, line);
}

void run_log_rating(RunLog *log, int depth, Rating rating)
{
    cJSON *line = new_line("rating");
    cJSON_AddNumberToObject(line, "depth", depth);
    cJSON_AddNumberToObject(line, "fun", rating.fun);
    cJSON_AddNumberToObject(line, "difficulty", rating.difficulty);
    cJSON_AddBoolToObject(line, "blind", rating.is_blind);
    add_before_end(log, line);
}

void run_log_end(RunLog *log, const Campaign *campaign, const char *outcome)
{
    cJSON *line = new_line("end");
    cJSON_AddStringToObject(line, "outcome", outcome);
    cJSON_AddNumberToObject(line, "depth", campaign->depth);
    cJSON_AddNumberToObject(line, "turns", campaign_totals(campaign).turns);
    cJSON_AddBoolToObject(line, "ranked", !campaign->unranked);
    add(log, line);
    text_append(&log->ending, "%s", log->pending.chars);
    flush(log);
}
