#include "record/saves/catch_up.h"

#include "base/text.h"
#include "record/event_json.h"
#include "record/log_reader.h"

#include <stdio.h>
#include <stdlib.h>

/* Returns whether the lines after it can still be followed. */
static bool follow(Run *run, RunLabel *label, Watcher *watcher, const cJSON *line)
{
    const char *type = log_text(line, "type");
    /* A Continue forgets what could be undone. */
    if (text_same_name(type, "resume"))
        run->undoable_count = 0;
    if (!text_same_name(type, "command"))
        return true;
    Command command;
    Events events = {0};
    bool is_legal = command_read(line, &command, NULL) && run_submit(run, command, &events, NULL);
    if (is_legal) {
        deed_tally_note(&label->deeds, run->game, &events);
        evidence_note(&label->evidence, watcher, run->game, command, &events);
    }
    events_free(&events);
    return is_legal;
}

static bool take_floor(Run **run, RunLabel *label, Watcher *watcher, const cJSON *line)
{
    Run *logged = save_read_logged_floor(&(*run)->rules, line, NULL);
    if (logged) {
        run_free(*run);
        *run = logged;
        evidence_begin_floor(&label->evidence, watcher, logged->game);
    }
    return logged != NULL;
}

bool catch_up_with_log(Run **run, RunLabel *label, const char *log_path)
{
    FILE *file = label->log_size ? fopen(log_path, "rb") : NULL;
    if (!file)
        return false;
    bool follows = fseeko(file, (off_t)label->log_size, SEEK_SET) == 0;
    bool has_ended = false;
    Watcher *watcher = watcher_new();
    if ((*run)->game)
        watcher_look(watcher, (*run)->game);
    char *text = NULL;
    size_t capacity = 0;
    for (ssize_t length; (length = getline(&text, &capacity, file)) > 0 && text[length - 1] == '\n';) {
        cJSON *line = json_parse(text, NULL);
        follows = text_same_name(log_text(line, "type"), "floor")
                      ? take_floor(run, label, watcher, line)
                      : follows && line && follow(*run, label, watcher, line);
        has_ended |= text_same_name(log_text(line, "type"), "end");
        cJSON_Delete(line);
    }
    watcher_free(watcher);
    free(text);
    fclose(file);
    return has_ended;
}
