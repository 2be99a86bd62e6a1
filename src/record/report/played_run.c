#include "record/report/played_run.h"

#include "base/hash.h"
#include "base/memory.h"
#include "base/numbers.h"
#include "base/text.h"
#include "level/formats/level_json.h"
#include "level/validate.h"
#include "record/log_reader.h"
#include "record/report/consistency.h"

#include <string.h>

const char *const ENDING_NAMES[] = {"won", "lost", "abandoned", "stalled", "unfinished", "regenerated", NULL};
const char *const FUN_NAMES[] = {"", "dull", "fine", "fun", NULL};
const char *const HARDNESS_NAMES[] = {"", "too easy", "about right", "too hard", NULL};

/* The other causes come before the species. */
enum { FIRST_SPECIES = -CAUSE_UNKNOWN, DEEPEST = 999 };

typedef struct {
    LogReader log;
    const WantedLevels *wanted;
    PlayedRun *run;
    FloorTrack *tracks; /* one for each floor */
    int track_capacity;
    size_t picture_bytes;
    bool lacks_level;
    Consistency story;
    Text warning;
} Reading;

bool played_run_is_human(const PlayedRun *run)
{
    return text_same_name(run->player, "human");
}

const char *played_run_level_name(const PlayedRun *run)
{
    return run->floor_count ? run->floors[0].name : "";
}

int played_run_first_depth(const PlayedRun *run)
{
    return run->floor_count ? run->floors[0].depth : 1;
}

DamageSource *played_run_damage_source(const PlayedRun *run, int cause)
{
    return &run->damage_sources[cause + FIRST_SPECIES < run->damage_source_count ? cause + FIRST_SPECIES : 0];
}

static const char *without_path(const Error *error, const char *path)
{
    size_t length = strlen(path);
    bool is_there = strncmp(error->message, path, length) == 0 && strlen(error->message) > length + 2;
    return is_there ? error->message + length + 2 : "it cannot be read";
}

static void warn(Reading *reading, const Error *error, const char *consequence)
{
    text_append(&reading->warning, "%s%s%s", reading->warning.length ? ". Also " : "",
                without_path(error, reading->log.path), consequence);
}

static void copy_label(char *label, const cJSON *object, const char *key)
{
    text_print(label, LABEL_SIZE, "%s", log_text(object, key));
}

static void read_head(PlayedRun *run, const cJSON *head)
{
    copy_label(run->seed, head, "seed");
    copy_label(run->build, head, "build");
    copy_label(run->player, head, "player");
    copy_label(run->mode, head, "mode");
    copy_label(run->difficulty, head, "difficulty");
    played_build_begin(&run->party, head);
    const cJSON *monsters = cJSON_GetObjectItem(cJSON_GetObjectItem(head, "rules"), "monsters");
    const cJSON *list = cJSON_GetObjectItem(monsters, "species");
    run->damage_source_count = FIRST_SPECIES + cJSON_GetArraySize(list);
    run->damage_sources = memory_new((size_t)run->damage_source_count, sizeof *run->damage_sources);
    *played_run_damage_source(run, CAUSE_UNKNOWN) = (DamageSource){.name = "Unknown"};
    *played_run_damage_source(run, CAUSE_TRAP) = (DamageSource){.name = "Traps"};
    *played_run_damage_source(run, CAUSE_TERRAIN) = (DamageSource){.name = "Terrain"};
    *played_run_damage_source(run, CAUSE_CRASH) = (DamageSource){.name = "Crashes"};
    *played_run_damage_source(run, CAUSE_COLLAPSE) = (DamageSource){.name = "Collapse"};
    *played_run_damage_source(run, CAUSE_STATUS) = (DamageSource){.name = "Statuses"};
    int index = 0;
    for (const cJSON *species = list ? list->child : NULL; species; species = species->next)
        copy_label(played_run_damage_source(run, index++)->name, species,
                   log_text(species, "name")[0] ? "name" : "id");
}

static cJSON *parse_span(Span span, Error *error)
{
    Text text = {0};
    text_append_bytes(&text, span.start, (size_t)span.length);
    cJSON *value = json_parse(text.chars, error);
    free(text.chars);
    return value;
}

static uint64_t hash_span(Span span)
{
    uint64_t hash = 0;
    for (int i = 0; i < span.length; i += (int)sizeof hash) {
        uint64_t word = 0;
        memcpy(&word, span.start + i, (size_t)int_min(span.length - i, (int)sizeof word));
        hash = hash_add(hash, word);
    }
    return hash;
}

static bool is_wanted(const WantedLevels *wanted, uint64_t hash)
{
    for (int i = 0; wanted && i < wanted->count; i++)
        if (wanted->hashes[i] == hash)
            return true;
    return false;
}

static void read_level(Reading *reading, Span text, PlayedFloor *floor)
{
    Error error;
    cJSON *document = parse_span(text, &error);
    const cJSON *origin = cJSON_GetObjectItem(document, "origin");
    const char *recipe = log_text(origin, "recipe");
    text_print(floor->recipe, LABEL_SIZE, "%s", recipe[0] == '/' ? strrchr(recipe, '/') + 1 : recipe);
    copy_label(floor->seed, origin, "seed");
    copy_label(floor->name, document, "name");
    if (floor->name[0])
        text_print(floor->group, sizeof floor->group, "%s, depth %d", floor->name, floor->depth);
    else
        text_print(floor->group, sizeof floor->group, "%s", floor->recipe);
    Level *level = document ? level_from_json(document, &error) : NULL;
    cJSON_Delete(document);
    if (!level || !level_validate(level, &error)) {
        error_locate(&error, "level");
        log_reader_locate(&reading->log, &error);
        if (!reading->lacks_level)
            warn(reading, &error, "; the floor is counted, but has no map or metrics");
        reading->lacks_level = true;
    } else if (reading->wanted) {
        floor->level = level;
        return;
    } else {
        floor->metrics = level_measure(level);
        floor->is_measured = true;
    }
    level_free(level);
}

static void begin_floor(Reading *reading, const Members *line, const Members *state, PlayedFloor floor)
{
    PlayedRun *run = reading->run;
    Span level = skim_member(line, "level");
    floor.level_hash = hash_span(level);
    bool keeps_steps = is_wanted(reading->wanted, floor.level_hash);
    if (!reading->wanted || (keeps_steps && reading->wanted->with_blueprints))
        read_level(reading, level, &floor);
    int index = run->floor_count++;
    run->floors = memory_reserve(run->floors, &run->floor_capacity, index + 1, sizeof *run->floors);
    run->floors[index] = floor;
    reading->tracks =
        memory_reserve(reading->tracks, &reading->track_capacity, index + 1, sizeof(FloorTrack));
    reading->tracks[index] = (FloorTrack){.keeps_steps = keeps_steps};
    Members blueprint;
    skim_object(level, &blueprint);
    floor_track_begin(&reading->tracks[index], state, floor.depth,
                      skim_count(skim_member(&blueprint, "party_size"), LEVEL_USUAL_PARTY));
}

/* Floors after the saved one are forgotten, but never their remarks. */
static bool resume_floor(Reading *reading, const Members *state, int depth, int regenerations)
{
    PlayedRun *run = reading->run;
    int index = run->floor_count - 1;
    while (index >= 0 &&
           (run->floors[index].depth != depth || run->floors[index].regenerations != regenerations))
        index--;
    if (index < 0)
        return false;
    while (run->floor_count > index + 1) {
        level_free(run->floors[--run->floor_count].level);
        floor_track_free(&reading->tracks[run->floor_count]);
    }
    for (FloorNote *remark = run->remarks; remark && remark < run->remarks + run->remark_count; remark++) {
        if (remark->floor > index) {
            remark->floor = index;
            remark->at = (Point){-1, -1};
        }
    }
    run->floors[index].ending = ENDING_UNFINISHED;
    floor_track_resume(&reading->tracks[index], state, depth);
    return true;
}

static bool read_floor(Reading *reading, const Members *line, bool is_resumed, Error *error)
{
    PlayedRun *run = reading->run;
    PlayedFloor floor = {.depth = skim_count(skim_member(line, "depth"), 0),
                         .regenerations = skim_count(skim_member(line, "regenerations"), 0),
                         .ending = ENDING_UNFINISHED};
    if (floor.depth < 1 || floor.depth > DEEPEST) {
        error_set(error, "expected a depth from 1 to %d", DEEPEST);
        return log_reader_locate(&reading->log, error);
    }
    Members state;
    Members campaign;
    skim_object(skim_member(line, "state"), &state);
    skim_object(skim_member(&state, "campaign"), &campaign);
    floor.lives = skim_count(skim_member(&campaign, "lives"), 0);
    run->is_unranked = skim_is_true(skim_member(&campaign, "unranked"));
    run->began_midway |= run->floor_count == 0 && (is_resumed || floor.depth > 1);
    run->ending = ENDING_UNFINISHED;
    if (!is_resumed || !resume_floor(reading, &state, floor.depth, floor.regenerations))
        begin_floor(reading, line, &state, floor);
    played_build_floor(&run->party, line, &campaign);
    run->floors[run->floor_count - 1].relics = run->party.held;
    return true;
}

/* The last floor of the line's depth, or else the last of all; -1 if there is none. */
static int floor_meant(const PlayedRun *run, const Members *line)
{
    int depth = skim_count(skim_member(line, "depth"), 0);
    for (int i = run->floor_count - 1; i >= 0; i--)
        if (run->floors[i].depth == depth)
            return i;
    return run->floor_count - 1;
}

static bool is_base64(const char *text)
{
    size_t length = strspn(text, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/");
    size_t padding = strspn(text + length, "=");
    return length > 0 && padding <= 2 && !text[length + padding];
}

static bool read_remark(Reading *reading, const Members *line, Error *error)
{
    cJSON *note = log_reader_parse(&reading->log, error);
    if (!note)
        return false;
    PlayedRun *run = reading->run;
    const char *picture = log_text(note, "picture");
    FloorNote remark = {.floor = floor_meant(run, line),
                        .depth = skim_count(skim_member(line, "depth"), 0),
                        .turn = skim_count(skim_member(line, "turn"), 0),
                        .at = skim_point(skim_member(line, "at")),
                        .text = text_clone(log_text(note, "text")),
                        .had_picture = picture[0] != '\0'};
    if (is_base64(picture) && reading->picture_bytes + strlen(picture) <= PICTURES_MOST_BYTES) {
        reading->picture_bytes += strlen(picture);
        remark.picture = text_clone(picture);
    }
    run->remarks = memory_reserve(run->remarks, &run->remark_capacity, run->remark_count + 1, sizeof remark);
    run->remarks[run->remark_count++] = remark;
    cJSON_Delete(note);
    return true;
}

static int read_grade(const Members *line, const char *key)
{
    int grade = skim_count(skim_member(line, key), 0);
    return grade <= RATING_STEPS ? grade : 0;
}

static void read_rating(PlayedFloor *floor, const Members *line)
{
    floor->fun = read_grade(line, "fun");
    floor->hardness = read_grade(line, "difficulty");
    floor->is_blind = skim_is_true(skim_member(line, "blind"));
}

static void read_end(PlayedRun *run, const Members *line)
{
    for (Ending ending = ENDING_WON; ending < ENDING_UNFINISHED; ending++)
        if (skim_is(skim_member(line, "outcome"), ENDING_NAMES[ending]))
            run->ending = ending;
    Span ranked = skim_member(line, "ranked");
    if (ranked.length > 0)
        run->is_unranked = !skim_is_true(ranked);
    if (run->floor_count > 0 && run->floors[run->floor_count - 1].ending == ENDING_UNFINISHED)
        run->floors[run->floor_count - 1].ending = run->ending;
}

static void read_play(Reading *reading, Span type, const Members *line)
{
    PlayedRun *run = reading->run;
    int last = run->floor_count - 1;
    if (skim_is(type, "event")) {
        floor_track_event(&reading->tracks[last], line);
        played_build_event(&run->party, line);
        run->floors[last].relics = run->party.held;
    } else if (skim_is(type, "command")) {
        floor_track_command(&reading->tracks[last], line);
        if (skim_is(skim_member(line, "kind"), "regenerate")) {
            run->floors[last].ending = ENDING_REGENERATED;
            run->is_unranked = true;
        }
    } else if (skim_is(type, "rating")) {
        read_rating(&run->floors[floor_meant(run, line)], line);
    }
}

static bool read_line(Reading *reading, Error *error)
{
    Members line;
    skim_object((Span){reading->log.text, reading->log.length}, &line);
    Span type = skim_member(&line, "type");
    if (!consistency_follow(&reading->story, &line, error))
        return log_reader_locate(&reading->log, error);
    if (skim_is(type, "floor") || skim_is(type, "resume"))
        return read_floor(reading, &line, skim_is(type, "resume"), error);
    if (skim_is(type, "note"))
        return reading->wanted || read_remark(reading, &line, error);
    if (skim_is(type, "end"))
        read_end(reading->run, &line);
    else if (reading->run->floor_count > 0)
        read_play(reading, type, &line);
    return true;
}

static void count_species(const PlayedRun *run, const FloorTrack *track)
{
    bool *is_there = memory_new((size_t)run->damage_source_count, sizeof *is_there);
    for (int unit = track->hero_count; unit < track->unit_count; unit++) {
        DamageSource *damage_source = played_run_damage_source(run, track->species_of[unit]);
        damage_source->floors += !is_there[damage_source - run->damage_sources];
        is_there[damage_source - run->damage_sources] = true;
    }
    free(is_there);
}

/* Frees the track. */
static void settle_floor(const PlayedRun *run, PlayedFloor *floor, FloorTrack *track)
{
    const Standing *now = &track->now;
    if (now->is_cleared || now->is_lost)
        floor->ending = now->is_lost ? ENDING_LOST : ENDING_WON;
    floor->first_turn = track->opening.turn;
    floor->turns = now->turn;
    floor->start = track->opening.heroes[0];
    floor->kills = int_max(now->kills - track->opening.kills, 0);
    floor->step_count = now->step_count;
    floor->fights = now->fights;
    floor->steps = track->steps;
    track->steps = NULL;
    for (int i = 0; i < now->harm_count; i++) {
        Wound harm = track->harms[i];
        DamageSource *damage_source = played_run_damage_source(run, harm.cause);
        damage_source->deaths += harm.is_death;
        damage_source->damage += harm.damage;
        floor->damage += harm.damage;
        if (harm.is_death)
            track->harms[floor->death_count++] = harm;
    }
    floor->deaths = memory_clone(track->harms, (size_t)floor->death_count, sizeof(Wound));
    count_species(run, track);
    floor_track_free(track);
}

PlayedRun *played_run_read(const char *path, const WantedLevels *wanted, Error *error)
{
    Reading reading = {.wanted = wanted};
    Error fault;
    if (!log_reader_open(&reading.log, path, &fault)) {
        error_set(error, "%s", without_path(&fault, path));
        log_reader_close(&reading.log);
        return NULL;
    }
    PlayedRun *run = reading.run = memory_new(1, sizeof *run);
    run->ending = ENDING_UNFINISHED;
    read_head(run, reading.log.head);
    LogStatus status = LOG_LINE;
    do
        status = log_reader_next(&reading.log, &fault);
    while (status == LOG_LINE && read_line(&reading, &fault));
    /* No win stands in a log that goes on past it, and no later line undoes a defeat. */
    if (status != LOG_END && (reading.story.is_defeated || run->ending == ENDING_WON))
        run->ending = reading.story.is_defeated ? ENDING_LOST : ENDING_UNFINISHED;
    if (status != LOG_END)
        warn(&reading, &fault, "; the log was read up to the line before it, and is not counted as a win");
    else if (log_reader_warns(&reading.log, &fault))
        warn(&reading, &fault, "");
    run->warning = reading.warning.chars;
    for (int i = 0; i < run->floor_count; i++)
        settle_floor(run, &run->floors[i], &reading.tracks[i]);
    free(reading.tracks);
    log_reader_close(&reading.log);
    return run;
}

void played_run_free(PlayedRun *run)
{
    if (!run)
        return;
    for (int i = 0; i < run->floor_count; i++) {
        free(run->floors[i].deaths);
        free(run->floors[i].steps);
        level_free(run->floors[i].level);
    }
    for (int i = 0; i < run->remark_count; i++) {
        free(run->remarks[i].text);
        free(run->remarks[i].picture);
    }
    free(run->floors);
    free(run->remarks);
    free(run->damage_sources);
    free(run->warning);
    free(run);
}
