#include "ui/settings.h"

#include "base/schema.h"
#include "base/text.h"
#include "record/user_files.h"
#include "ui/hud/hints.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#define SETTINGS_FILE "settings.json"
#define LOCK_FILE "settings.lock"
#define OPTIONAL .presence = FIELD_OPTIONAL

enum { SETTINGS_VERSION = 1, LOCK_TRIES = 200, LOCK_PAUSE_MILLISECONDS = 5 };

const char *const PACE_NAMES[] = {"slow", "normal", "fast", "instant", NULL};

static const Field SETTINGS[] = {
    {FIELD(Settings, volume), INT_FROM(0, 100), OPTIONAL},
    {FIELD(Settings, speed), CHOICE_OF(PACE_NAMES), OPTIONAL},
    {FIELD(Settings, reduced_motion), .kind = FIELD_BOOL, OPTIONAL},
    {FIELD(Settings, fullscreen), .kind = FIELD_BOOL, OPTIONAL},
    {FIELD(Settings, ui_scale), INT_FROM(SMALLEST_UI_SCALE, LARGEST_UI_SCALE), OPTIONAL},
    {FIELD(Settings, zoom), INT_FROM(0, ZOOM_LEVELS - 1), OPTIONAL},
    {FIELD(Settings, hints), .kind = FIELD_BOOL, OPTIONAL},
    {FIELD(Settings, hints_seen), SET_OF(HINT_NAMES), OPTIONAL},
    {FIELD(Settings, playtesting), .kind = FIELD_BOOL, OPTIONAL},
    {FIELD(Settings, blind), .kind = FIELD_BOOL, OPTIONAL},
    {FIELD(Settings, unlock_all), .kind = FIELD_BOOL, OPTIONAL},
    {FIELD(Settings, evolution), .kind = FIELD_BOOL, OPTIONAL},
    {FIELD(Settings, mode), CHOICE_OF(MODE_NAMES), OPTIONAL},
    {FIELD(Settings, difficulty), CHOICE_OF(DIFFICULTY_NAMES), OPTIONAL},
    {0},
};

Settings settings_default(void)
{
    return (Settings){.volume = 70,
                      .speed = PACE_NORMAL,
                      .ui_scale = 100,
                      .zoom = 4,
                      .hints = true,
                      .evolution = true,
                      .difficulty = DIFFICULTY_NORMAL,
                      .keys = keymap_default()};
}

bool settings_from_json(const cJSON *document, Settings *settings, Error *error)
{
    static const char *const other_keys[] = {"format", "version", "keys", NULL};
    *settings = settings_default();
    const cJSON *keys = cJSON_GetObjectItem(document, "keys");
    return json_expect_document(document, SETTINGS_FORMAT, SETTINGS_VERSION, error) &&
           schema_read(SETTINGS, document, other_keys, settings, error) &&
           (!keys || keymap_from_json(keys, &settings->keys, error) || error_locate(error, "keys"));
}

/* Adds the entry to `parent`, which is part of `kept`, as far as `kept` stays sound with it. */
static bool keep_entry(const cJSON *kept, cJSON *parent, const cJSON *entry)
{
    if (entry->string && cJSON_HasObjectItem(parent, entry->string))
        return false;
    cJSON *copy = cJSON_Duplicate(entry, false);
    cJSON_AddItemToArray(parent, copy); /* the copy has its key, so this serves for objects too */
    Settings settings;
    bool sound = settings_from_json(kept, &settings, NULL);
    int count = 0;
    for (const cJSON *part = entry->child; sound && part && count < JSON_MOST_KEYS;
         part = part->next, count++)
        keep_entry(kept, copy, part);
    if (sound && (copy->child || !entry->child))
        return true;
    cJSON_Delete(cJSON_DetachItemViaPointer(parent, copy));
    return false;
}

/* For a file that is not JSON. The game writes each setting, and each action's keys, on a line of its own. */
static void keep_lines(cJSON *kept, const char *path)
{
    char *text = file_read_text(path, NULL);
    cJSON *keys = cJSON_AddObjectToObject(kept, "keys");
    char *rest = NULL;
    for (char *line = text ? strtok_r(text, "\n", &rest) : NULL; line; line = strtok_r(NULL, "\n", &rest)) {
        char braced[1024];
        line = text_trim(line);
        text_print(braced, sizeof braced, "{%.*s}", (int)strlen(line) - text_ends_with(line, ","), line);
        cJSON *object = json_parse(braced, NULL);
        if (object && object->child && !keep_entry(kept, kept, object->child))
            keep_entry(kept, keys, object->child);
        cJSON_Delete(object);
    }
    free(text);
}

/* After a failure the settings hold all that was sound in the file. */
static bool read_file(const char *path, Settings *settings, Error *error)
{
    cJSON *document = json_load(path, error);
    bool sound =
        document && (settings_from_json(document, settings, error) || error_locate(error, "%s", path));
    if (!sound) {
        cJSON *kept = json_new_document(SETTINGS_FORMAT, SETTINGS_VERSION);
        if (!document)
            keep_lines(kept, path);
        else if (cJSON_IsObject(document))
            for (const cJSON *entry = document->child; entry; entry = entry->next)
                keep_entry(kept, kept, entry);
        settings_from_json(kept, settings, NULL);
        cJSON_Delete(kept);
    }
    cJSON_Delete(document);
    return sound;
}

static bool write_file(const char *path, const Settings *settings, Error *error)
{
    cJSON *document = schema_write(SETTINGS, settings, json_new_document(SETTINGS_FORMAT, SETTINGS_VERSION));
    cJSON_AddItemToObject(document, "keys", keymap_to_json(&settings->keys));
    bool saved = json_save(document, path, error);
    cJSON_Delete(document);
    return saved;
}

/* Goes on without the lock where there are none, or after a second: a stopped window must not hang this one.
 */
static int lock_settings(const char *user_folder)
{
    Path path = path_join(user_folder, LOCK_FILE);
    int lock = open(path.text, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    for (int i = 0;
         lock >= 0 && i < LOCK_TRIES && flock(lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK; i++)
        SDL_Delay(LOCK_PAUSE_MILLISECONDS);
    return lock;
}

static void unlock_settings(int lock)
{
    if (lock >= 0)
        close(lock);
}

bool settings_load(const char *user_folder, Settings *settings, Error *error)
{
    Path path = path_join(user_folder, SETTINGS_FILE);
    *settings = settings_default();
    if (!file_exists(path.text))
        return true;
    int lock = lock_settings(user_folder);
    bool sound = read_file(path.text, settings, error);
    if (!sound && user_file_set_aside(path.text, error))
        write_file(path.text, settings, NULL);
    unlock_settings(lock);
    return sound;
}

static void merge_changes(Settings *stored, const Settings *before, const Settings *after)
{
    unsigned changed_hints = before->hints_seen ^ after->hints_seen;
    unsigned hints_seen = (stored->hints_seen & ~changed_hints) | (after->hints_seen & changed_hints);
    for (const Field *field = SETTINGS; field->name; field++) {
        const char *value = (const char *)after + field->offset;
        if (memcmp((const char *)before + field->offset, value, field->size) != 0)
            memcpy((char *)stored + field->offset, value, field->size);
    }
    stored->hints_seen = hints_seen;
    keymap_merge(&stored->keys, &before->keys, &after->keys);
}

bool settings_save(const char *user_folder, const Settings *before, const Settings *after, Error *error)
{
    if (!file_make_folder(user_folder, error))
        return false;
    Path path = path_join(user_folder, SETTINGS_FILE);
    int lock = lock_settings(user_folder);
    Settings stored = *before;
    if (file_exists(path.text) && !read_file(path.text, &stored, NULL))
        user_file_set_aside(path.text, NULL);
    merge_changes(&stored, before, after);
    bool saved = write_file(path.text, &stored, error);
    unlock_settings(lock);
    return saved;
}
