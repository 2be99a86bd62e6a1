/* Every species, dark until it has been met. */
#include "base/numbers.h"
#include "game/rules/rules_file.h"
#include "ui/band_words.h"
#include "ui/play/play.h"

enum { WIDTH = 940, HEIGHT = 560, PADDING = 26, GRID_WIDTH = 520, GRID_HEIGHT = 456 };

typedef struct {
    Rules rules;
    Bestiary met;
    int chosen;
    Mode mode; /* whose forms of the species it shows */
} BestiaryPage;

static BestiaryPage *state_of(const App *app)
{
    return app_screen_state(app, &BESTIARY_SCREEN);
}

void bestiary_screen_open(App *app)
{
    BestiaryPage *page = state_of(app);
    Error error;
    if (app->play)
        live_run_save_bestiary(app->play->live);
    if (app->play)
        page->rules = app->play->live->run->rules;
    if ((!app->play && !rules_load(app->folders.data, &page->rules, &error)) ||
        !bestiary_load(app->folders.user_folder, &page->met, &error)) {
        app_notify(app, "The bestiary could not be opened", &error);
        return;
    }
    page->mode = app->play && app->play->view.tiles ? app->play->view.campaign.mode : app->settings.mode;
    page->chosen = 0;
    while (page->chosen < page->rules.species_count &&
           !bestiary_find(&page->met, page->rules.species[page->chosen].id))
        page->chosen++;
    page->chosen %= page->rules.species_count;
    app_open(app, &BESTIARY_SCREEN);
}

static int columns_for(int count)
{
    int columns = 6;
    while ((count + columns - 1) / columns * (GRID_WIDTH / columns) > GRID_HEIGHT)
        columns++;
    return columns;
}

static void draw_portrait(Ui *ui, const Species *species, bool is_met, Rect box)
{
    canvas_picture_styled(ui->canvas, "monsters", species->id, ui_pixels(ui, box),
                          (PictureStyle){is_met ? COLOUR_WHITE : COLOUR_VOID, .silhouette = !is_met});
}

/* Returns the height used. */
static int draw_fact(Ui *ui, Artwork picture, Words text, Rect line)
{
    if (!text.text[0])
        return 0;
    ui_artwork(ui, picture, (Rect){line.x, line.y, 24, 24}, 1);
    return int_max(ui_paragraph(ui, line.x + 34, line.y + 2, line.w - 34, style_plain(15, COLOUR_TEXT),
                                text.text),
                   24) +
           7;
}

static int draw_clues(Ui *ui, const Species *species, bool is_in_band, Rect line)
{
    if (is_in_band) {
        Words tell = words_for_species_tell(species, species->campaign.tell,
                                            species->campaign.tier ? "its leader's" : "its maker's");
        int height = draw_fact(ui, (Artwork){"icons", "tell"}, words("Tell: %s", tell.text), line);
        line.y += height;
        return height +
               draw_fact(ui, (Artwork){"traits", "shifts"}, words_for_shift(&species->campaign), line);
    }
    ui_text(ui, (Rect){line.x, line.y, 80, 30}, style_plain(14, COLOUR_MUTED), "May be");
    for (int i = 0; i < type_set_size(species->suspects); i++)
        ui_picture(ui, "types", TYPE_NAMES[type_set_member(species->suspects, i)],
                   (Rect){line.x + 64 + 38 * i, line.y, 30, 30}, 1);
    return 44;
}

static void draw_entry(Ui *ui, const BestiaryPage *page, Rect area)
{
    const Rules *rules = &page->rules;
    const Species *species = &rules->species[page->chosen];
    const BestiaryEntry *entry = bestiary_find(&page->met, species->id);
    Mode mode = species->campaign_only ? MODE_CAMPAIGN : page->mode;
    SpeciesForm form = species_form(rules, mode, page->chosen);
    bool is_in_band = rules_have_bands(rules, mode);
    ui_fill(ui, area, UI_RADIUS, COLOUR_RAISED);
    area = rect_inset(area, 16);
    draw_portrait(ui, species, entry != NULL, (Rect){area.x, area.y, 104, 104});
    ui_text(ui, (Rect){area.x + 116, area.y + 10, area.w - 116, 30}, style_bold(22, COLOUR_GOLD), "%s",
            entry ? species->name : "Not yet met");
    if (!entry)
        return;
    Words rank = !is_in_band      ? words("%s %d", species->boss ? "Boss of tier" : "Tier", form.tier)
                 : species->boss  ? words("Boss")
                 : form.tier == 0 ? words("Brought out by another")
                                  : words("%s, from floor %d",
                                          species->campaign.elite
                                              ? "Elite"
                                              : words_capitalised(ROLE_NAMES[species->campaign.role]).text,
                                          form.tier);
    ui_text(ui, (Rect){area.x + 116, area.y + 42, area.w - 116, 20}, style_plain(14, COLOUR_MUTED), "%s",
            rank.text);
    ui_stats(ui, (Rect){area.x + 116, area.y + 70, area.w - 116, 22}, 16, words("%d", form.stats.health).text,
             form.stats);
    Rect line = {area.x, area.y + 114, area.w, 0};
    line.y += ui_paragraph(ui, area.x, line.y, area.w, style_plain(15, COLOUR_TEXT), species->about) + 12;
    line.y += draw_clues(ui, species, is_in_band, line);
    for (int trait = 0; trait < rules->trait_count && line.y < area.y + area.h - 64; trait++) {
        if (!form.traits->of[trait])
            continue;
        Artwork picture = {"traits", ""};
        SDL_strlcpy(picture.name, rules->traits[trait].passive.id, sizeof picture.name);
        Words effect = words_for_trait(rules, trait, form.traits->of[trait]);
        line.y +=
            draw_fact(ui, picture, words("%s: %s.", rules->traits[trait].passive.name, effect.text), line);
    }
    Words killed = words_for_count(entry->heroes_killed, "hero", "heroes");
    ui_text(ui, (Rect){area.x, area.y + area.h - 22, area.w, 22}, style_plain(14, COLOUR_MUTED),
            "You have slain %d. They have %s %s.", entry->slain, is_in_band ? "felled" : "killed",
            killed.text);
}

static void draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    (void)menu;
    (void)cursor;
    Ui *ui = &app->ui;
    const BestiaryPage *page = state_of(app);
    const Rules *rules = &page->rules;
    Rect panel = rect_around((SDL_Point){ui->width / 2, ui->height / 2}, WIDTH, HEIGHT);
    ui_panel(ui, panel, COLOUR_PANEL, COLOUR_EDGE);
    int columns = columns_for(rules->species_count);
    int step = GRID_WIDTH / columns;
    int met = 0;
    for (int i = 0; i < rules->species_count; i++) {
        bool is_met = bestiary_find(&page->met, rules->species[i].id) != NULL;
        Rect cell = {panel.x + PADDING + i % columns * step, panel.y + 76 + i / columns * step, step - 6,
                     step - 6};
        met += is_met;
        ui_hotspot(ui, cell, ACTION_CONFIRM, i);
        ui_fill(ui, cell, 7, i == page->chosen ? COLOUR_EDGE : COLOUR_RAISED);
        if (i == page->chosen)
            ui_outline(ui, cell, 7, 2, COLOUR_GOLD);
        draw_portrait(ui, &rules->species[i], is_met, rect_inset(cell, 6));
    }
    ui_text(ui, (Rect){panel.x + PADDING, panel.y + 20, 200, 36}, style_bold(26, COLOUR_GOLD), "Bestiary");
    ui_text(ui, (Rect){panel.x + 150, panel.y + 24, 300, 34}, style_plain(15, COLOUR_MUTED), "%d of %d met",
            met, rules->species_count);
    ui_tab(ui, (Rect){panel.x + WIDTH - PADDING - 122, panel.y + 20, 122, 36}, "Close", false, ACTION_MENU,
           0);
    int left = PADDING + GRID_WIDTH + 12;
    draw_entry(ui, page, (Rect){panel.x + left, panel.y + 76, WIDTH - left - PADDING, GRID_HEIGHT});
}

static bool input(App *app, const Input *given)
{
    BestiaryPage *page = state_of(app);
    Action action = menu_action(given);
    const Hotspot *under = given->device == DEVICE_MOUSE ? ui_hotspot_at(&app->ui, given->pixel) : NULL;
    if (under && under->action == ACTION_CONFIRM)
        page->chosen = under->index;
    if (action >= ACTION_UP && action <= ACTION_LEFT) {
        Point step = point_step((Point){0, 0}, (Direction)(action - ACTION_UP));
        page->chosen = int_clamp(page->chosen + point_index(step, columns_for(page->rules.species_count)), 0,
                                 page->rules.species_count - 1);
    }
    if (action == ACTION_MENU)
        app_back(app);
    return action != ACTION_NONE;
}

const Screen BESTIARY_SCREEN = {.draw = draw, .input = input, .state_size = sizeof(BestiaryPage)};
