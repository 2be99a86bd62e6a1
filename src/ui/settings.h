/* The player's preferences, kept in settings.json of the user folder. */
#pragma once

#include "game/campaign.h"
#include "ui/input/actions.h"

#define SETTINGS_FORMAT "evodelve-settings"

typedef enum { PACE_SLOW, PACE_NORMAL, PACE_FAST, PACE_INSTANT, PACE_COUNT } Pace;
extern const char *const PACE_NAMES[];

enum { SMALLEST_UI_SCALE = 70, LARGEST_UI_SCALE = 120, ZOOM_LEVELS = 8 };

typedef struct {
    int volume; /* percent */
    Pace speed;
    bool reduced_motion, fullscreen;
    int ui_scale; /* percent */
    int zoom;
    bool hints;
    bool playtesting, blind, unlock_all;
    bool evolution;      /* of the runs that are begun from now on */
    unsigned hints_seen; /* bit h for Hint h */
    Mode mode;           /* as last chosen */
    Difficulty difficulty;
    Keymap keys;
} Settings;

Settings settings_default(void);
/* Fails at the first bad entry, and names it. */
bool settings_from_json(const cJSON *document, Settings *settings, Error *error);
/* Without a file, gives the defaults. With a damaged one it gives the sound entries, writes those to a new
 * file, sets the old one aside, and fails. */
bool settings_load(const char *user_folder, Settings *settings, Error *error);
/* Writes what changed from `before` to `after` into the file as it is now, since other windows share it. */
bool settings_save(const char *user_folder, const Settings *before, const Settings *after, Error *error);
