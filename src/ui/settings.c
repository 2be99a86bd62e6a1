#include "ui/settings.h"

#include "base/schema.h"
#include "record/user_files.h"
#include "ui/hud/hints.h"

#define SETTINGS_FILE "settings.json"
#define OPTIONAL .presence = FIELD_OPTIONAL

enum { SETTINGS_VERSION = 1 };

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

bool settings_load(const char *user_folder, Settings *settings, Error *error)
{
    Path path = path_join(user_folder, SETTINGS_FILE);
    *settings = settings_default();
    if (!file_exists(path.text))
        return true;
    cJSON *document = json_load(path.text, error);
    bool sound =
        document && (settings_from_json(document, settings, error) || error_locate(error, "%s", path.text));
    cJSON_Delete(document);
    if (!sound) {
        *settings = settings_default();
        user_file_set_aside(path.text, error);
    }
    return sound;
}

bool settings_save(const char *user_folder, const Settings *settings, Error *error)
{
    Path path = path_join(user_folder, SETTINGS_FILE);
    cJSON *document = schema_write(SETTINGS, settings, json_new_document(SETTINGS_FORMAT, SETTINGS_VERSION));
    cJSON_AddItemToObject(document, "keys", keymap_to_json(&settings->keys));
    bool saved = file_make_folder(user_folder, error) && json_save(document, path.text, error);
    cJSON_Delete(document);
    return saved;
}
