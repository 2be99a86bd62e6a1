#include "record/recording.h"

#include "base/memory.h"
#include "base/text.h"
#include "game/game.h"
#include "game/rules/rules_file.h"
#include "record/event_json.h"
#include "record/log_reader.h"
#include "record/save.h"

#include <string.h>

typedef struct {
    Recording *recording;
    int hero_count;
    int *standing; /* the steps of this segment that an undo could still take back */
    int standing_count, standing_capacity;
} Loading;

static Step *last_step(const Recording *recording)
{
    return &recording->steps[recording->step_count - 1];
}

static bool add_step(Recording *recording, Step step, Error *error)
{
    if (recording->step_count == RECORDING_MOST_STEPS)
        return error_set(error, "the log has more than %d commands", RECORDING_MOST_STEPS);
    recording->steps =
        memory_reserve(recording->steps, &recording->step_capacity, recording->step_count + 1, sizeof step);
    step.first_event = recording->events.count;
    step.segment = recording->segment_count - 1;
    recording->steps[recording->step_count++] = step;
    return true;
}

static bool add_segment(Loading *loading, const cJSON *line, const char *text, Error *error)
{
    Recording *recording = loading->recording;
    if (recording->segment_count == RECORDING_MOST_SEGMENTS)
        return error_set(error, "the log has more than %d floors", RECORDING_MOST_SEGMENTS);
    Run *run = save_read_logged_floor(&recording->rules, line, error);
    bool is_sound = run && add_step(recording, (Step){.turn = run->game->turn, .opens_segment = true}, error);
    if (is_sound) {
        last_step(recording)->segment = recording->segment_count;
        loading->standing_count = 0;
        loading->hero_count = run->game->hero_count;
        recording->segments = memory_reserve(recording->segments, &recording->segment_capacity,
                                             recording->segment_count + 1, sizeof(Segment));
        recording->segments[recording->segment_count++] =
            (Segment){text_clone(text), run->game->campaign.depth, recording->step_count - 1,
                      text_same_name(log_text(line, "type"), "resume")};
    }
    run_free(run);
    return is_sound;
}

static void track_undo(Loading *loading)
{
    Recording *recording = loading->recording;
    int last = recording->step_count - 1;
    if (recording->steps[last].command.kind != COMMAND_UNDO) {
        loading->standing = memory_reserve(loading->standing, &loading->standing_capacity,
                                           loading->standing_count + 1, sizeof last);
        loading->standing[loading->standing_count++] = last;
    } else if (loading->standing_count > 0) {
        recording->steps[loading->standing[--loading->standing_count]].undone_at = last;
    }
}

/* The next segment shows what a descent or a regeneration led to. */
static bool add_command(Loading *loading, const cJSON *line, Error *error)
{
    Recording *recording = loading->recording;
    Step step = {.turn = last_step(recording)->turn};
    if (text_same_name(log_text(line, "kind"), "descend") ||
        text_same_name(log_text(line, "kind"), "regenerate"))
        return true;
    if (!command_read(line, &step.command, error) || !add_step(recording, step, error))
        return false;
    track_undo(loading);
    return true;
}

static bool add_event(Loading *loading, const cJSON *line, Error *error)
{
    Step *step = last_step(loading->recording);
    Event event;
    Vocabulary ids;
    rules_vocabulary(&loading->recording->rules, &ids);
    if (!event_read(&ids, line, &event, error))
        return false;
    events_add(&loading->recording->events, event);
    step->event_count++;
    step->turn = event.kind == EVENT_TURN ? event.amount : step->turn;
    step->has_death |= event.kind == EVENT_DEATH && event.unit < loading->hero_count;
    return true;
}

static void add_remark(Recording *recording, const cJSON *line)
{
    const char *picture = log_text(line, "picture");
    recording->remarks = memory_reserve(recording->remarks, &recording->remark_capacity,
                                        recording->remark_count + 1, sizeof(Remark));
    recording->remarks[recording->remark_count++] =
        (Remark){recording->step_count - 1, text_clone(log_text(line, "text")),
                 picture[0] ? text_clone(picture) : NULL};
}

static bool add_line(Loading *loading, const cJSON *line, const char *text, Error *error)
{
    Recording *recording = loading->recording;
    const char *type = log_text(line, "type");
    if (text_same_name(type, "floor") || text_same_name(type, "resume"))
        return add_segment(loading, line, text, error);
    if (recording->step_count == 0)
        return true;
    if (text_same_name(type, "command"))
        return add_command(loading, line, error);
    if (text_same_name(type, "event"))
        return add_event(loading, line, error);
    if (text_same_name(type, "note"))
        add_remark(recording, line);
    if (text_same_name(type, "end"))
        text_print(recording->outcome, sizeof recording->outcome, "%s", log_text(line, "outcome"));
    return true;
}

static bool read_lines(Recording *recording, LogReader *reader, Error *error)
{
    Loading loading = {.recording = recording};
    bool is_sound = true;
    for (LogStatus status = LOG_LINE; is_sound && (status = log_reader_next(reader, error)) != LOG_END;) {
        cJSON *line = status == LOG_LINE ? log_reader_parse(reader, error) : NULL;
        is_sound =
            line && (add_line(&loading, line, reader->text, error) || log_reader_locate(reader, error));
        cJSON_Delete(line);
    }
    free(loading.standing);
    return is_sound;
}

Recording *recording_load(const char *path, Error *error)
{
    Recording *recording = memory_new(1, sizeof *recording);
    LogReader reader;
    Error fault;
    bool is_whole = log_reader_open(&reader, path, &fault) &&
                    (rules_from_json(cJSON_GetObjectItem(reader.head, "rules"), &recording->rules, &fault) ||
                     log_reader_locate(&reader, &fault)) &&
                    read_lines(recording, &reader, &fault);
    text_print(recording->player, sizeof recording->player, "%s", log_text(reader.head, "player"));
    recording->has_warning = !is_whole || log_reader_warns(&reader, &recording->warning);
    if (!is_whole)
        error_set(&recording->warning, "%s; the log was read up to the line before it", fault.message);
    log_reader_close(&reader);
    if (recording->step_count > 0)
        return recording;
    if (is_whole)
        error_set(error, "%s: the log ends before its first floor", path);
    else
        error_set(error, "%s", fault.message);
    recording_free(recording);
    return NULL;
}

void recording_free(Recording *recording)
{
    if (!recording)
        return;
    for (int i = 0; i < recording->segment_count; i++)
        free(recording->segments[i].line);
    for (int i = 0; i < recording->remark_count; i++) {
        free(recording->remarks[i].text);
        free(recording->remarks[i].picture);
    }
    free(recording->steps);
    free(recording->segments);
    free(recording->remarks);
    events_free(&recording->events);
    free(recording);
}

Run *recording_open_segment(const Recording *recording, int segment)
{
    cJSON *line = json_parse(recording->segments[segment].line, NULL);
    Run *run = save_read_logged_floor(&recording->rules, line, NULL);
    cJSON_Delete(line);
    return run;
}
