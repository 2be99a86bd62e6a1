/* Victory or defeat, and the story of the run. */
#include "base/numbers.h"
#include "base/seed.h"
#include "ui/build_words.h"
#include "ui/hud/card.h"
#include "ui/screens/family_page.h"
#include "ui/screens/run_summary.h"

enum { GO_ON, NEXT_RUN, NEW_GAME, SAME_SEED, COPY_SEED, FAMILY, TITLE };
enum { WIDTH = 900, HEIGHT = 540, PADDING = 28, SIDE = 330, STORY_LINE = 25 };
enum { BUILD_WIDTH = 1000, BUILD_HEIGHT = 588, BUILD_SIDE = 380 };

typedef struct {
    bool is_seed_copied;
    bool shows_ending, shows_family;
    FamilyTree family;
    WorstFight worst;
} EndState;

static EndState *state_of(const App *app)
{
    return app_screen_state(app, &END_SCREEN);
}

static void fill(const App *app, Menu *menu)
{
    SeedText seed = seed_to_text(app->play->live->run->arrival.seed);
    if (state_of(app)->shows_ending) {
        menu_button(menu, GO_ON, "Go on", "arrow-right");
        return;
    }
    if (state_of(app)->shows_family) {
        menu_button(menu, GO_ON, "Back", "arrow-left");
        return;
    }
    if (app->play->view.has_builds)
        menu_value(menu, NEXT_RUN, ROW_BUTTON, "Next run", "This party, a new dungeon")->icon = "sword";
    menu_button(menu, NEW_GAME, "New game", app->play->view.has_builds ? "rally" : "sword");
    menu_button(menu, SAME_SEED, "Play this seed again", "undo");
    menu_value(menu, COPY_SEED, ROW_BUTTON, state_of(app)->is_seed_copied ? "Copied" : "Copy seed", "%s",
               seed.digits)
        ->icon = "copy";
    if (state_of(app)->family.has_descent)
        menu_button(menu, FAMILY, "Family tree", "mutation");
    menu_button(menu, TITLE, "Title", "arrow-left");
}

static void choose(App *app, int id, int step)
{
    (void)step;
    if (id == GO_ON || id == FAMILY) {
        state_of(app)->shows_ending = false;
        state_of(app)->shows_family = id == FAMILY;
        app->cursors[app->screen_count - 1].focus = 0;
    } else if (id == NEXT_RUN) {
        new_game_begin_next(app, &app->play->live->run->arrival);
    } else if (id == COPY_SEED) {
        state_of(app)->is_seed_copied = app_copy_seed(app);
    } else if (id == SAME_SEED) {
        RunOptions options = live_run_options(app->play->live);
        app_start_run(app, &options);
    } else {
        app_show_title(app);
        if (id == NEW_GAME)
            app_open(app, &NEW_GAME_SCREEN);
    }
}

static bool input(App *app, const Input *given)
{
    if (menu_action(given) != ACTION_MENU || given->kind == INPUT_RIGHT_CLICK)
        return given->kind == INPUT_RIGHT_CLICK;
    choose(app, state_of(app)->shows_ending || state_of(app)->shows_family ? GO_ON : TITLE, 0);
    return true;
}

static void draw_party(Ui *ui, const View *view, Rect row)
{
    int step = int_min(row.w / view->hero_count, 104);
    for (int i = 0; i < view->hero_count; i++) {
        const UnitView *hero = &view->units[i];
        Rect column = {row.x + i * step, row.y, step, 18};
        Rect portrait = rect_around((SDL_Point){column.x + step / 2, row.y + 32}, 62, 62);
        ui_artwork(ui, hero->health ? artwork_of_unit(view->rules, hero) : (Artwork){"items", "grave"},
                   portrait, 1);
        column.y += 66;
        ui_text(ui, column,
                centred(style_bold(14, hero->health ? colour_of_type(type_set_member(hero->types, 0))
                                                    : COLOUR_FAINT)),
                "%s", name_of_unit(view->rules, hero));
        column.y += 18;
        Words kills = words_for_count(hero->kills, "kill", "kills");
        ui_text(ui, column, centred(style_plain(13, COLOUR_MUTED)), "%s", kills.text);
    }
}

static void draw_story_line(Ui *ui, Rect *line, Artwork picture, Colour colour, Words text)
{
    ui_artwork(ui, picture, (Rect){line->x, line->y + 1, 22, 22}, 1);
    ui_text(ui, (Rect){line->x + 30, line->y, line->w - 30, STORY_LINE}, style_plain(15, colour), "%s",
            text.text);
    line->y += STORY_LINE;
}

static void draw_fallen_hero(Ui *ui, const View *view, const FallenHero *death, Rect *line)
{
    const Rules *rules = view->rules;
    UnitView killer = {.species = int_max(death->killer, 0)};
    bool by_trap = death->killer == KILLED_BY_TRAP;
    Rect indented = {line->x + 30, line->y, line->w - 30, line->h};
    draw_story_line(
        ui, &indented, by_trap ? (Artwork){"items", "trap"} : artwork_of_unit(rules, &killer), COLOUR_MUTED,
        words("%s the %s fell to the %s.", rules->names[death->name], rules->classes[death->type].title,
              !by_trap          ? name_of_unit(rules, &killer)
              : view->has_bands ? "dungeon itself"
                                : "spikes"));
    line->y = indented.y;
}

/* A line for each floor; and under them the deaths, the last ones if there is no room for all. */
static void draw_story(Ui *ui, const View *view, Rect area)
{
    const CampaignView *campaign = &view->campaign;
    int room = area.h / STORY_LINE;
    int first_floor = int_max(campaign->floor_count - room, 0);
    int first_death = int_max(campaign->fallen_count - int_max(room - campaign->floor_count, 0), 0);
    Rect line = area;
    for (int floor = first_floor; floor < campaign->floor_count; floor++) {
        const FloorTally *story = &campaign->floors[floor];
        if (story->turns == 0) /* the run began below it */
            continue;
        bool is_won = floor + 1 < campaign->depth || view->outcome == OUTCOME_WON;
        Words kills = words_for_count(story->kills, "monster", "monsters");
        Words turns = words_for_count(story->turns, "turn", "turns");
        Words deaths = story->deaths ? words_for_count(story->deaths, "hero", "heroes") : words("nobody");
        Words losses = view->has_bands ? words("%s", words_for_count(story->deaths, "fall", "falls").text)
                                       : words("%s lost", deaths.text);
        draw_story_line(
            ui, &line, is_won ? (Artwork){"items", "orb"} : (Artwork){"icons", "skull"}, COLOUR_TEXT,
            words("Floor %d: %s slain in %s, %s.", floor + 1, kills.text, turns.text, losses.text));
        for (int i = first_death; i < campaign->fallen_count; i++)
            if (campaign->fallen[i].depth == floor + 1)
                draw_fallen_hero(ui, view, &campaign->fallen[i], &line);
    }
}

static void draw_totals(Ui *ui, const View *view, Rect area)
{
    const CampaignView *campaign = &view->campaign;
    FloorTally total = floor_tallies_sum(campaign->floors, campaign->floor_count);
    const struct {
        const char *icon, *label;
        int value;
    } rows[] = {{"sword", "Monsters slain", total.kills},
                {"skull", view->has_bands ? "Falls" : "Heroes lost", total.deaths},
                {"life", "Lives left", campaign->lives},
                {"coin", "Gold", campaign->gold},
                {"end-turn", "Turns", total.turns}};
    for (int i = 0; i < (int)SDL_arraysize(rows); i++) {
        Rect row = {area.x + 44, area.y + i * 36, area.w - 58, 32};
        ui_picture(ui, "icons", rows[i].icon, (Rect){area.x + 12, row.y + 5, 22, 22}, 1);
        ui_text(ui, row, style_plain(16, COLOUR_MUTED), "%s", rows[i].label);
        ui_text(ui, row, flush_right(style_bold(18, COLOUR_TEXT)), "%d", rows[i].value);
    }
}

static void draw_build(App *app, const Menu *menu, MenuCursor *cursor, Rect inner)
{
    Ui *ui = &app->ui;
    const View *view = &app->play->view;
    int rows = menu->count * MENU_ROW_HEIGHT;
    Rect side = {inner.x + inner.w - BUILD_SIDE, inner.y - 6, BUILD_SIDE, inner.h - rows + 6};
    run_summary_draw_build(ui, view, (Rect){inner.x, inner.y + 80, inner.w - BUILD_SIDE - 18, inner.h - 80});
    run_summary_draw_story(ui, app->play, state_of(app)->worst, side);
    menu_draw(ui, menu, cursor, (Rect){side.x, inner.y + inner.h - rows + 4, side.w, rows});
    Card card = {.unit = NULL};
    const Hotspot *under = ui->device == DEVICE_MOUSE ? ui_hotspot_at(ui, ui->pointer) : NULL;
    if (under && build_describe_hotspot(view, under, &card))
        card_draw_above(ui, &card, (int)((float)under->pixels.y / ui->scale));
}

static void draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    Ui *ui = &app->ui;
    const View *view = &app->play->view;
    const CampaignView *campaign = &view->campaign;
    bool won = view->outcome == OUTCOME_WON;
    Colour colour = won ? COLOUR_GOLD : COLOUR_DANGER;
    Rect panel =
        rect_around((SDL_Point){ui->width / 2, ui->height / 2}, view->has_builds ? BUILD_WIDTH : WIDTH,
                    view->has_builds ? BUILD_HEIGHT : HEIGHT);
    ui_panel(ui, panel, COLOUR_PANEL, colour);
    Rect inner = rect_inset(panel, PADDING);
    if (state_of(app)->shows_ending || state_of(app)->shows_family) {
        if (state_of(app)->shows_ending)
            run_summary_draw_ending(ui, view, inner);
        else
            family_page_draw(ui, view->rules, &state_of(app)->family,
                             (Rect){inner.x, inner.y, inner.w, inner.h - 42});
        menu_draw(ui, menu, cursor,
                  (Rect){inner.x + inner.w / 2 - 80, inner.y + inner.h - 38, 160, MENU_ROW_HEIGHT});
        return;
    }
    ui_picture(ui, won ? "items" : "icons", won ? "orb" : "skull", (Rect){inner.x, inner.y - 4, 68, 68}, 1);
    ui_text(ui, (Rect){inner.x + 84, inner.y - 6, 600, 44}, style_bold(36, colour),
            won ? "Victory" : "Defeat");
    Words ending = won ? words("The party holds the last orb")
                       : words(campaign->lives > 0 ? "The whole party fell on floor %d"
                                                   : "The last life was spent on floor %d",
                               campaign->depth);
    ui_text(ui, (Rect){inner.x + 84, inner.y + 40, inner.w - 84 - (view->has_builds ? BUILD_SIDE : 0), 22},
            style_plain(16, COLOUR_MUTED), "%s" MIDDLE_DOT "%s, %s%s", ending.text,
            MODE_NAMES[campaign->mode],
            campaign->build.draft.rank ? words("rank %d", campaign->build.draft.rank).text
                                       : DIFFICULTY_NAMES[campaign->difficulty],
            campaign->unranked ? ", unranked" : "");
    if (view->has_builds) {
        draw_build(app, menu, cursor, inner);
        return;
    }

    int top = inner.y + 86;
    int bottom = inner.y + inner.h;
    Rect story = {inner.x, top, inner.w - SIDE - 20, bottom - top};
    ui_fill(ui, story, UI_RADIUS, COLOUR_INK);
    draw_party(ui, view, (Rect){story.x + 4, top + 8, story.w - 8, 104});
    draw_story(ui, view, (Rect){story.x + 16, top + 120, story.w - 32, story.h - 122});
    draw_totals(ui, view, (Rect){inner.x + inner.w - SIDE, top + 4, SIDE, 180});
    int rows = menu->count * MENU_ROW_HEIGHT;
    menu_draw(ui, menu, cursor, (Rect){inner.x + inner.w - SIDE, bottom - rows + 4, SIDE, rows});
}

static void reset(App *app)
{
    const View *view = &app->play->view;
    *state_of(app) = (EndState){.shows_ending = view->outcome == OUTCOME_WON &&
                                                is_heart_of_dungeon(view, view->campaign.depth)};
    Error error;
    Recording *recording = view->has_builds ? live_run_recording(app->play->live, &error) : NULL;
    if (recording)
        state_of(app)->worst = worst_fight_of(recording, view->hero_count);
    if (recording && rules_have_evolution(view->rules, view->campaign.mode))
        family_tree_read(recording, &state_of(app)->family);
    recording_free(recording);
}

const Screen END_SCREEN = {.draw = draw,
                           .input = input,
                           .fill = fill,
                           .choose = choose,
                           .state_size = sizeof(EndState),
                           .open = reset};
