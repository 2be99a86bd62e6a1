#include "base/memory.h"
#include "base/seed.h"
#include "base/text.h"
#include "level/formats/share_code.h"
#include "ui/build_words.h"
#include "ui/screens/draft.h"

#include <time.h>

enum { BEGIN, MODE, DIFFICULTY, PARTY, SEED, PASTE, DAILY, RANDOM, BACK };

enum { SEED_FIELD_SIZE = 64, WIDTH = 520, RANKS_WIDTH = 238 };

typedef struct {
    char seed[SEED_FIELD_SIZE];
    Text code;           /* takes the place of the seed, while what was typed or pasted holds a share code */
    bool wants_keyboard; /* the one on the screen */
    int rank;            /* as asked for; it counts on hard */
} NewGameState;

static NewGameState *state_of(const App *app)
{
    return app_screen_state(app, &NEW_GAME_SCREEN);
}

static void set_text(NewGameState *state, const char *text)
{
    Text code = {0};
    if (share_code_is_in(text)) {
        text_append(&code, "%s", text);
        state->seed[0] = '\0';
    } else if (strpbrk(text, "\r\n") || !text_print(state->seed, SEED_FIELD_SIZE, "%s", text)) {
        /* Text too long for the field becomes the number that it stands for, and so stays the same seed. */
        SeedText number = seed_to_text(seed_from_text(text));
        text_print(state->seed, SEED_FIELD_SIZE, "%s", number.digits);
    }
    free(state->code.chars);
    state->code = code;
}

static bool has_builds(const App *app)
{
    return !state_of(app)->code.length && rules_have_builds(&draft_catalogue(app)->rules, app->settings.mode);
}

/* A seed that others can play too must be the same for everybody. */
static bool is_all_open(const App *app)
{
    const char *seed = state_of(app)->seed;
    return seed[strspn(seed, " ")] != '\0';
}

static PartyDraft draft_of(const App *app, int rank)
{
    return has_builds(app) ? draft_as_picked(app, app->settings.difficulty == DIFFICULTY_HARD ? rank : 0,
                                             is_all_open(app))
                           : (PartyDraft){.rank = 0};
}

static void add_party_row(const App *app, Menu *menu)
{
    PartyDraft draft = draft_of(app, 0);
    Words list = {""};
    for (CombatType type = TYPE_ROCK; has_builds(app) && type < TYPE_COUNT; type++)
        list = words("%s%s%s", list.text, type ? ", " : "",
                     title_of_hero(&draft_catalogue(app)->rules, type, draft.classes[type]));
    MenuRow *row =
        menu_value(menu, PARTY, ROW_BUTTON, "Party", "%s", list.text[0] ? list.text : "The usual five");
    row->icon = "rally";
    row->note =
        has_builds(app)
            ? "Choose a class for each type. Deeds unlock more, and a typed or daily seed has them all."
            : "Only the campaign has classes to choose from.";
}

/* The ranks that are open follow hard. */
static void step_difficulty(App *app, int step)
{
    NewGameState *state = state_of(app);
    int ranks = has_builds(app) ? draft_as_picked(app, MOST_RANKS, is_all_open(app)).rank : 0;
    int place = menu_cycle((int)app->settings.difficulty + draft_of(app, state->rank).rank, step,
                           DIFFICULTY_COUNT + ranks);
    app->settings.difficulty = (Difficulty)int_min(place, DIFFICULTY_HARD);
    state->rank = place - (int)app->settings.difficulty;
}

static void add_seed_row(const App *app, Menu *menu)
{
    const NewGameState *state = state_of(app);
    bool has_focus = app->cursors[app->screen_count - 1].focus == SEED;
    MenuRow *row =
        menu_value(menu, SEED, ROW_FIELD, state->code.length ? "Share code" : "Seed", "%s", state->seed);
    row->note =
        "Type a number or any words: the same seed makes the same dungeon. A share code plays its level.";
    /* A keyboard on the screen would cover the menu, so it waits until the row is chosen. */
    row->takes_text = !SDL_HasScreenKeyboardSupport() || (has_focus && state->wants_keyboard);
    if (state->code.length) {
        const char *tail = state->code.chars + SDL_max(state->code.length - SEED_FIELD_SIZE, 0);
        text_print(row->value, sizeof row->value, "%s", tail);
        row->note = "Begin plays the level in this share code, as a classic run.";
    } else if (!state->seed[0] && !has_focus) {
        text_print(row->value, sizeof row->value, "Random");
        row->is_placeholder = true;
    }
}

static void fill(const App *app, Menu *menu)
{
    static const char *const modes[] = {
        "Floor after floor of warbands. Read their tells, call their types, and grow.",
        "One floor: find the orb and take it."};
    static const char *const difficulties[] = {"More lives and softer monsters, for learning the types.",
                                               "You will need to work out types to win.",
                                               "Few lives and hard-hitting monsters. Every probe costs."};
    static const char *const band_difficulties[] = {
        "More lives and softer monsters, and the game works the tells out for you.",
        "Few lives. Working out the tells is up to you.",
        "Few lives and stronger monsters. Every wrong call costs. A win opens the next rank."};
    const Settings *settings = &app->settings;
    Mode chosen = state_of(app)->code.length ? MODE_CLASSIC : settings->mode;
    Words mode = words_capitalised(MODE_NAMES[chosen]);
    int rank = draft_of(app, state_of(app)->rank).rank;
    Words difficulty =
        rank ? words("Rank %d", rank) : words_capitalised(DIFFICULTY_NAMES[settings->difficulty]);
    menu_button(menu, BEGIN, "Begin", "sword")->note =
        "The run is saved every turn, so you can stop whenever you like.";
    menu_value(menu, MODE, ROW_CHOICE, "Mode", "%s", mode.text)->note = modes[chosen];
    menu_value(menu, DIFFICULTY, ROW_CHOICE, "Difficulty", "%s", difficulty.text)->note =
        (chosen == MODE_CAMPAIGN ? band_difficulties : difficulties)[settings->difficulty];
    add_party_row(app, menu);
    add_seed_row(app, menu);
    menu_button(menu, PASTE, "Paste a seed", "paste")->note =
        "Takes a seed or a share code from the clipboard.";
    menu_button(menu, DAILY, "Daily seed", "calendar")->note =
        "Everyone gets the same dungeon today. It changes at midnight UTC.";
    menu_button(menu, RANDOM, "Random seed", "regenerate")->note = "A dungeon that nobody has seen.";
    menu_button(menu, BACK, "Back", "arrow-left");
}

static void paste(App *app)
{
    char *clipboard = SDL_GetClipboardText();
    set_text(state_of(app), text_trim(clipboard));
    SDL_free(clipboard);
}

/* All who play a code get the same seed, and so the same heroes and luck. */
static uint64_t seed_of_level(const Level *level)
{
    const char *seed = cJSON_GetStringValue(cJSON_GetObjectItem(level->origin, "seed"));
    return seed ? seed_from_text(seed) : 1;
}

static void begin_code(App *app)
{
    NewGameState *state = state_of(app);
    Error error;
    Level *level = share_code_read(state->code.chars, &error);
    RunOptions options = {level ? seed_of_level(level) : 0, MODE_CLASSIC, app->settings.difficulty,
                          .first_floor = level};
    if (level && live_run_check(&options, app->folders.data, &error)) {
        set_text(state, "");
        app_start_run(app, &options);
    } else {
        app_notify(app, "The share code cannot be played", &error);
    }
    level_free(level);
}

static void begin(App *app)
{
    if (state_of(app)->code.length) {
        begin_code(app);
        return;
    }
    const char *seed = text_trim(state_of(app)->seed);
    RunOptions options = {seed[0] ? seed_from_text(seed) : seed_fresh(), app->settings.mode,
                          app->settings.difficulty, .draft = draft_of(app, state_of(app)->rank)};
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
    case MODE:
        if (!state_of(app)->code.length)
            settings->mode = (Mode)menu_cycle((int)settings->mode, step, MODE_CLASSIC + 1);
        break;
    case DIFFICULTY: step_difficulty(app, step); break;
    case PARTY:
        if (has_builds(app))
            draft_screen_open(app, is_all_open(app));
        break;
    case SEED:
        if (app->ui.device == DEVICE_KEYBOARD)
            begin(app);
        else
            state_of(app)->wants_keyboard = !state_of(app)->wants_keyboard;
        break;
    case PASTE: paste(app); break;
    case DAILY:
        set_text(state_of(app), "");
        strftime(state_of(app)->seed, SEED_FIELD_SIZE, "daily %Y-%m-%d", gmtime_r(&now, &today));
        break;
    case RANDOM: set_text(state_of(app), ""); break;
    default: app_back(app); break;
    }
}

/* A seed stops at the end of its field; a code may be of any length. */
static bool edit(NewGameState *state, const Input *given)
{
    size_t size = SEED_FIELD_SIZE + (size_t)state->code.length;
    char *text = memory_new(size, 1);
    text_print(text, size, "%s", state->code.length ? state->code.chars : state->seed);
    bool edited = input_edit_text(given, text, size);
    if (edited)
        set_text(state, text);
    free(text);
    return edited;
}

/* Typing goes to the seed wherever the focus is. */
static bool input(App *app, const Input *given)
{
    MenuCursor *cursor = &app->cursors[app->screen_count - 1];
    state_of(app)->wants_keyboard &= cursor->focus == SEED;
    if (given->key == SDLK_v && given->with_control)
        paste(app);
    else if (!edit(state_of(app), given))
        return false;
    cursor->focus = SEED;
    return true;
}

static void draw_ranks(Ui *ui, const Rules *rules, int rank)
{
    TextStyle style = style_plain(13, COLOUR_TEXT);
    int height = 50;
    for (int i = 0; i < rank; i++)
        height += ui_paragraph_height(ui, RANKS_WIDTH - 48, style, rules->ranks[i].about) + 6;
    Rect panel = {(ui->width + WIDTH) / 2 + 8, (ui->height - height) / 2, RANKS_WIDTH, height};
    ui_panel(ui, panel, COLOUR_PANEL, COLOUR_EDGE);
    int y = panel.y + 10;
    y += fact_draw(ui, (Artwork){"icons", "rank"}, style_bold(16, COLOUR_GOLD), words("As hard, and also:"),
                   (Rect){panel.x + 10, y, panel.w, 0});
    for (int i = 0; i < rank; i++) {
        style.colour = i + 1 == rank ? COLOUR_GOLD : COLOUR_TEXT;
        ui_text(ui, (Rect){panel.x + 8, y, 22, 16}, flush_right(style), "%d", i + 1);
        y += ui_paragraph(ui, panel.x + 38, y, RANKS_WIDTH - 48, style, rules->ranks[i].about) + 6;
    }
}

static void draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    if (app->ui.composing[0])
        cursor->focus = SEED;
    menu_draw_dialog(&app->ui, menu, cursor, WIDTH, "New game", NULL);
    int rank = draft_of(app, state_of(app)->rank).rank;
    if (rank)
        draw_ranks(&app->ui, &draft_catalogue(app)->rules, rank);
}

void new_game_begin_next(App *app, const Campaign *last)
{
    Campaign like = *last; /* which goes with its run */
    app_show_title(app);
    draft_refresh(app);
    draft_pick(app, &like.build.draft);
    app_start_run(app, &(RunOptions){seed_fresh(), like.mode, like.difficulty,
                                     .draft = draft_as_picked(app, like.build.draft.rank, false)});
}

void new_game_screen_open(App *app, uint64_t seed)
{
    SeedText text = seed_to_text(seed);
    set_text(state_of(app), text.digits);
    app_open(app, &NEW_GAME_SCREEN);
}

const char *new_game_screen_seed(const App *app)
{
    return state_of(app)->seed;
}

static void free_state(void *state)
{
    free(((NewGameState *)state)->code.chars);
}

const Screen NEW_GAME_SCREEN = {.draw = draw,
                                .input = input,
                                .fill = fill,
                                .choose = choose,
                                .open = draft_refresh,
                                .state_size = sizeof(NewGameState),
                                .free_state = free_state};
