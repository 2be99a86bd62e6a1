#include "base/seed.h"
#include "base/text.h"
#include "ui/app.h"
#include "ui/words.h"

#include <time.h>

enum { BEGIN, MODE, DIFFICULTY, SEED, PASTE, DAILY, RANDOM, BACK };

enum { SEED_FIELD_SIZE = 64 };

typedef struct {
    char seed[SEED_FIELD_SIZE];
} NewGameState;

static NewGameState *state_of(const App *app)
{
    return app_screen_state(app, &NEW_GAME_SCREEN);
}

static void fill(const App *app, Menu *menu)
{
    static const char *const modes[] = {
        "Floor after floor, each harder than the last. Survivors grow; the fallen stay dead.",
        "One floor: find the orb and take it."};
    static const char *const difficulties[] = {"More lives and softer monsters, for learning the types.",
                                               "You will need to work out types to win.",
                                               "Few lives and hard-hitting monsters. Every probe costs."};
    const Settings *settings = &app->settings;
    Words mode = words_capitalised(MODE_NAMES[settings->mode]);
    Words difficulty = words_capitalised(DIFFICULTY_NAMES[settings->difficulty]);
    bool is_typing = app->cursors[app->screen_count - 1].focus == SEED;
    menu_button(menu, BEGIN, "Begin", "sword")->note =
        "The run is saved every turn, so you can stop whenever you like.";
    menu_value(menu, MODE, ROW_CHOICE, "Mode", "%s", mode.text)->note = modes[settings->mode];
    menu_value(menu, DIFFICULTY, ROW_CHOICE, "Difficulty", "%s", difficulty.text)->note =
        difficulties[settings->difficulty];
    MenuRow *seed = menu_value(menu, SEED, ROW_FIELD, "Seed", "%s%s",
                               state_of(app)->seed[0] || is_typing ? state_of(app)->seed : "Random",
                               is_typing ? "|" : "");
    seed->is_placeholder = !state_of(app)->seed[0] && !is_typing;
    seed->note = "Type a number or any words. The same seed makes the same dungeon.";
    menu_button(menu, PASTE, "Paste a seed", "paste")->note = "Takes the seed from the clipboard.";
    menu_button(menu, DAILY, "Daily seed", "calendar")->note =
        "Everyone gets the same dungeon today. It changes at midnight UTC.";
    menu_button(menu, RANDOM, "Random seed", "regenerate")->note = "A dungeon that nobody has seen.";
    menu_button(menu, BACK, "Back", "arrow-left");
}

static void paste(App *app)
{
    char *clipboard = SDL_GetClipboardText();
    char *text = text_trim(clipboard);
    /* Text too long for the field becomes the number that it stands for, and so stays the same seed. */
    if (strpbrk(text, "\r\n") || !text_print(state_of(app)->seed, SEED_FIELD_SIZE, "%s", text)) {
        SeedText number = seed_to_text(seed_from_text(text));
        text_print(state_of(app)->seed, SEED_FIELD_SIZE, "%s", number.digits);
    }
    SDL_free(clipboard);
}

static void begin(App *app)
{
    const char *seed = text_trim(state_of(app)->seed);
    RunOptions options = {seed[0] ? seed_from_text(seed) : seed_fresh(), app->settings.mode,
                          app->settings.difficulty, .recipe = NULL};
    state_of(app)->seed[0] = '\0';
    app_start_run(app, &options);
}

static void choose(App *app, int id, int step)
{
    Settings *settings = &app->settings;
    time_t now = time(NULL);
    struct tm today;
    app->settings_changed |= id == MODE || id == DIFFICULTY;
    switch (id) {
    case BEGIN: begin(app); break;
    case MODE: settings->mode = (Mode)menu_cycle((int)settings->mode, step, MODE_CLASSIC + 1); break;
    case DIFFICULTY:
        settings->difficulty = (Difficulty)menu_cycle((int)settings->difficulty, step, DIFFICULTY_COUNT);
        break;
    case SEED:
        if (app->ui.device == DEVICE_KEYBOARD)
            begin(app);
        break;
    case PASTE: paste(app); break;
    case DAILY:
        strftime(state_of(app)->seed, SEED_FIELD_SIZE, "daily %Y-%m-%d", gmtime_r(&now, &today));
        break;
    case RANDOM: state_of(app)->seed[0] = '\0'; break;
    default: app_back(app); break;
    }
}

/* Typing goes to the seed wherever the focus is. */
static bool input(App *app, const Input *given)
{
    if (given->key == SDLK_v && given->with_control)
        paste(app);
    else if (!input_edit_text(given, state_of(app)->seed, SEED_FIELD_SIZE))
        return false;
    app->cursors[app->screen_count - 1].focus = SEED;
    return true;
}

static void draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    menu_draw_dialog(&app->ui, menu, cursor, 520, "New game", NULL);
}

void new_game_screen_open(App *app, uint64_t seed)
{
    SeedText text = seed_to_text(seed);
    text_print(state_of(app)->seed, SEED_FIELD_SIZE, "%s", text.digits);
    app_open(app, &NEW_GAME_SCREEN);
}

const char *new_game_screen_seed(const App *app)
{
    return state_of(app)->seed;
}

const Screen NEW_GAME_SCREEN = {
    .draw = draw, .input = input, .fill = fill, .choose = choose, .state_size = sizeof(NewGameState)};
