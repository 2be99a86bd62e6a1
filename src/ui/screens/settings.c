#include "base/numbers.h"
#include "ui/app.h"
#include "ui/words.h"

enum {
    VOLUME,
    SPEED,
    REDUCED_MOTION,
    FULLSCREEN,
    UI_SCALE,
    HINTS,
    RESET_HINTS,
    PLAYTESTING,
    BLIND,
    UNLOCK_ALL,
    EVOLUTION,
    KEYS,
    BACK
};

static const char *on_or_off(bool on)
{
    return on ? "On" : "Off";
}

static void fill(const App *app, Menu *menu)
{
    const Settings *settings = &app->settings;
    Words speed = words_capitalised(PACE_NAMES[settings->speed]);
    menu_value(menu, VOLUME, ROW_CHOICE, "Volume", "%d%%", settings->volume);
    menu_value(menu, SPEED, ROW_CHOICE, "Animation speed", "%s", speed.text)->note =
        "At any speed, you never have to wait for an animation.";
    menu_value(menu, REDUCED_MOTION, ROW_CHOICE, "Reduced motion", "%s", on_or_off(settings->reduced_motion))
        ->note = "Figures and the camera jump instead of gliding, and nothing flashes.";
    menu_value(menu, FULLSCREEN, ROW_CHOICE, "Full screen", "%s", on_or_off(settings->fullscreen));
    menu_value(menu, UI_SCALE, ROW_CHOICE, "Interface size", "%d%%", settings->ui_scale)->note =
        "The interface also grows with the window, and never beyond what fits.";
    menu_value(menu, HINTS, ROW_CHOICE, "Hints", "%s", on_or_off(settings->hints))->note =
        "Explains each thing once, when you first meet it.";
    menu_button(menu, RESET_HINTS,
                settings->hints_seen ? "Show all hints again" : "All hints are still to come", "hint");
    menu_value(menu, PLAYTESTING, ROW_CHOICE, "Playtesting", "%s", on_or_off(settings->playtesting))->note =
        "Asks for a rating after each floor. It goes into the run's log, which stays on this machine.";
    menu_value(menu, BLIND, ROW_CHOICE, "Blind test", "%s", on_or_off(settings->blind))->note =
        "Hides which recipe made a floor, and its outline, so that generators are compared fairly.";
    menu_value(menu, UNLOCK_ALL, ROW_CHOICE, "Unlock everything", "%s", on_or_off(settings->unlock_all))
        ->note = "Opens every class, relic and rank without its deed. Your deeds are kept.";
    menu_value(menu, EVOLUTION, ROW_CHOICE, "Evolution", "%s", on_or_off(settings->evolution))->note =
        "Breeds each floor against the way that you fought on the one above. It counts from your next run.";
    menu_button(menu, KEYS, "Change keys", "menu");
    menu_button(menu, BACK, "Back", "arrow-left");
}

/* An arrow stops at the end of the range; Enter goes round. */
static int step_percent(int value, int step, int low, int high)
{
    return step == 0 && value == high ? low : int_clamp(value + (step < 0 ? -10 : 10), low, high);
}

static void choose(App *app, int id, int step)
{
    Settings *settings = &app->settings;
    app->settings_changed |= id < KEYS;
    switch (id) {
    case VOLUME: settings->volume = step_percent(settings->volume, step, 0, 100); break;
    case SPEED: settings->speed = (Pace)menu_cycle((int)settings->speed, step, PACE_COUNT); break;
    case REDUCED_MOTION: settings->reduced_motion = !settings->reduced_motion; break;
    case FULLSCREEN: settings->fullscreen = !settings->fullscreen; break;
    case UI_SCALE:
        settings->ui_scale = step_percent(settings->ui_scale, step, SMALLEST_UI_SCALE, LARGEST_UI_SCALE);
        break;
    case HINTS: settings->hints = !settings->hints; break;
    case RESET_HINTS: settings->hints_seen = 0; break;
    case PLAYTESTING: settings->playtesting = !settings->playtesting; break;
    case BLIND: settings->blind = !settings->blind; break;
    case UNLOCK_ALL: settings->unlock_all = !settings->unlock_all; break;
    case EVOLUTION: settings->evolution = !settings->evolution; break;
    case KEYS: app_open(app, &KEYS_SCREEN); break;
    default: app_back(app); break;
    }
}

static void draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    menu_draw_dialog(&app->ui, menu, cursor, 520, "Settings", NULL);
}

const Screen SETTINGS_SCREEN = {.draw = draw, .fill = fill, .choose = choose};
