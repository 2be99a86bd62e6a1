#include "ui/screens/draft.h"

#include "ui/build_words.h"

enum { WIDTH = 980, HEIGHT = 584, PADDING = 22, GRID_WIDTH = 520, ROW_STEP = 92, LABEL_WIDTH = 40 };
/* The hotspot of a class has its number, which is from 1. */
enum { DONE = 0 };

typedef struct {
    Catalogue catalogue;
    int picked[TYPE_COUNT]; /* as in a PartyDraft */
    int shown;              /* the class with the focus, which may be locked */
    bool is_all_open;
} DraftState;

static DraftState *state_of(const App *app)
{
    return app_screen_state(app, &DRAFT_SCREEN);
}

void draft_refresh(App *app)
{
    Catalogue *catalogue = &state_of(app)->catalogue;
    Error error;
    /* Bad rules are reported when a run is begun with them. */
    if (!catalogue_load(app, catalogue, &error) && catalogue->rules.species_count)
        app_notify(app, "Your unlocks could not be read", &error);
}

const Catalogue *draft_catalogue(const App *app)
{
    return &state_of(app)->catalogue;
}

static bool is_open(const App *app, int class, bool is_all_open)
{
    const Catalogue *catalogue = draft_catalogue(app);
    return is_all_open || app->settings.unlock_all ||
           progress_unlocks_class(&catalogue->progress, class_of(&catalogue->rules, class));
}

PartyDraft draft_as_picked(const App *app, int rank, bool is_all_open)
{
    const DraftState *state = state_of(app);
    const Rules *rules = &state->catalogue.rules;
    const PlayerProgress *progress = &state->catalogue.progress;
    PartyDraft draft = {.rank = 0};
    if (!rules_have_builds(rules, MODE_CAMPAIGN))
        return draft;
    is_all_open |= app->settings.unlock_all;
    draft.rank = int_min(rank, is_all_open ? rules->rank_count : progress_open_rank(progress, rules));
    draft.locked = is_all_open ? 0 : progress_locked_relics(progress, rules);
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++) {
        int class = state->picked[type];
        bool holds = class && class <= rules->party_class_count && class_of(rules, class)->type == type &&
                     is_open(app, class, is_all_open);
        draft.classes[type] = holds ? class : rules_usual_class(rules, type);
    }
    return draft;
}

void draft_pick(App *app, const PartyDraft *draft)
{
    SDL_memcpy(state_of(app)->picked, draft->classes, sizeof draft->classes);
}

void draft_screen_open(App *app, bool is_all_open)
{
    DraftState *state = state_of(app);
    state->is_all_open = is_all_open;
    state->shown = draft_as_picked(app, 0, is_all_open).classes[TYPE_ROCK];
    if (state->shown)
        app_open(app, &DRAFT_SCREEN);
}

static void draw_class(App *app, int class, bool is_picked, Rect box)
{
    Ui *ui = &app->ui;
    const DraftState *state = state_of(app);
    const Rules *rules = &state->catalogue.rules;
    const PartyClass *row = class_of(rules, class);
    bool is_locked = !is_open(app, class, state->is_all_open);
    ui_hotspot(ui, box, ACTION_CONFIRM, class);
    ui_fill(ui, box, 7, is_picked ? COLOUR_EDGE : is_locked ? COLOUR_INK : COLOUR_RAISED);
    if (is_picked || class == state->shown)
        ui_outline(ui, box, 7, class == state->shown ? 3 : 1, is_picked ? COLOUR_GOLD : COLOUR_MUTED);
    ui_artwork(ui, artwork_of_hero(rules, row->type, class),
               (Rect){box.x + box.w / 2 - 30, box.y + 3, 60, 60}, is_locked ? 0.3F : 1);
    ui_text(ui, (Rect){box.x, box.y + box.h - 24, box.w, 20},
            centred(style_bold(15, is_picked   ? COLOUR_GOLD
                                   : is_locked ? COLOUR_FAINT
                                               : COLOUR_TEXT)),
            "%s", row->title);
    if (is_picked || is_locked)
        ui_picture(ui, "icons", is_picked ? "check" : "padlock",
                   (Rect){box.x + box.w - 27, box.y + 7, 20, 20}, 1);
}

static void draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    (void)menu;
    (void)cursor;
    Ui *ui = &app->ui;
    const DraftState *state = state_of(app);
    const Rules *rules = &state->catalogue.rules;
    PartyDraft draft = draft_as_picked(app, 0, state->is_all_open);
    Rect panel = rect_around((SDL_Point){ui->width / 2, ui->height / 2}, WIDTH, HEIGHT);
    Rect inner = rect_inset(panel, PADDING);
    ui_panel(ui, panel, COLOUR_PANEL, COLOUR_EDGE);
    ui_text(ui, (Rect){inner.x, inner.y - 8, 500, 36}, style_bold(26, COLOUR_GOLD),
            "One class for each type");
    int counts[TYPE_COUNT] = {0};
    int most = 1;
    for (int i = 0; i < rules->party_class_count; i++) {
        counts[rules->party_classes[i].type]++;
        most = int_max(most, counts[rules->party_classes[i].type]);
    }
    int step = (GRID_WIDTH - LABEL_WIDTH) / most;
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++) {
        Rect box = {inner.x + LABEL_WIDTH, inner.y + 38 + (int)type * ROW_STEP, step - 6, ROW_STEP - 6};
        ui_picture(ui, "types", TYPE_NAMES[type], (Rect){inner.x, box.y + 27, 32, 32}, 1);
        for (int class = 1; class <= rules->party_class_count; class ++) {
            if (class_of(rules, class)->type != type)
                continue;
            draw_class(app, class, draft.classes[type] == class, box);
            box.x += step;
        }
    }
    Rect sheet = {inner.x + GRID_WIDTH + 8, inner.y + 38, inner.w - GRID_WIDTH - 8,
                  TYPE_COUNT * ROW_STEP - 6};
    ui_fill(ui, sheet, UI_RADIUS, COLOUR_RAISED);
    class_sheet_draw(ui, rules, state->shown, NULL, rect_inset(sheet, 16));
    Rect foot = {inner.x, inner.y + inner.h - 34, inner.w - 200, 38};
    if (!is_open(app, state->shown, state->is_all_open))
        fact_draw(ui, (Artwork){"icons", "padlock"}, style_bold(16, COLOUR_GOLD),
                  words("To unlock the %s: %s", class_of(rules, state->shown)->title,
                        catalogue_deed_sentence(&state->catalogue, class_of(rules, state->shown)->deed)),
                  (Rect){foot.x, foot.y + 6, foot.w, 0});
    ui_tab(ui, (Rect){foot.x + foot.w + 20, foot.y, 180, foot.h}, "Done", true, ACTION_CONFIRM, DONE);
}

static void show(App *app, int class)
{
    DraftState *state = state_of(app);
    state->shown = class;
    if (is_open(app, class, state->is_all_open))
        state->picked[class_of(&state->catalogue.rules, class)->type] = class;
    app_sound(app, SOUND_TICK);
}

static void steer(App *app, Action action)
{
    DraftState *state = state_of(app);
    const Rules *rules = &state->catalogue.rules;
    int step = action == ACTION_LEFT || action == ACTION_UP ? -1 : 1;
    CombatType type = class_of(rules, state->shown)->type;
    int class = state->shown;
    if (action == ACTION_UP || action == ACTION_DOWN) {
        PartyDraft draft = draft_as_picked(app, 0, state->is_all_open);
        do
            type = (CombatType)menu_cycle((int)type, step, TYPE_COUNT);
        while (!draft.classes[type]);
        class = draft.classes[type];
    } else {
        do
            class = menu_cycle(class - 1, step, rules->party_class_count) + 1;
        while (class_of(rules, class)->type != type);
    }
    show(app, class);
}

static bool input(App *app, const Input *given)
{
    Action action = menu_action(given);
    const Hotspot *under = given->kind == INPUT_POINT ? ui_hotspot_at(&app->ui, given->pixel) : NULL;
    if (under && under->action == ACTION_CONFIRM && under->index != DONE)
        state_of(app)->shown = under->index;
    if (action >= ACTION_UP && action <= ACTION_LEFT)
        steer(app, action);
    else if (action == ACTION_CONFIRM && given->device == DEVICE_MOUSE && given->index != DONE)
        show(app, given->index);
    else if (action == ACTION_CONFIRM || action == ACTION_MENU)
        app_back(app);
    return action != ACTION_NONE;
}

const Screen DRAFT_SCREEN = {.draw = draw, .input = input, .state_size = sizeof(DraftState)};
