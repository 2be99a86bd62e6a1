/* All that the player has met over all runs, a page for each kind; what has not been met is dark. In a
 * campaign the first page is the party and what it holds. */
#include "ui/band_words.h"
#include "ui/build_words.h"
#include "ui/play/play.h"
#include "ui/screens/catalogue.h"

enum { WIDTH = 980, HEIGHT = 584, PADDING = 22, GRID_WIDTH = 520, GRID_HEIGHT = 456, TAB_STEP = 104 };

typedef enum {
    PAGE_PARTY,
    PAGE_MONSTERS,
    PAGE_CLASSES,
    PAGE_RELICS,
    PAGE_THINGS,
    PAGE_TERRAIN,
    PAGE_DEEDS,
    PAGE_COUNT
} Page;

typedef struct {
    Catalogue catalogue;
    Page page;
    int chosen;
    Mode mode;        /* whose forms of the species it shows */
    const View *view; /* of a campaign with builds; or NULL */
} Codex;

typedef struct {
    Page kind;
    int what; /* in the list of that kind; for PAGE_PARTY, a hero */
    Artwork picture;
    const char *name;
    bool is_met;
    const char *deed; /* that unlocks it; or NULL */
} Entry;

static Codex *state_of(const App *app)
{
    return app_screen_state(app, &CODEX_SCREEN);
}

static int entry_count(const Codex *codex)
{
    const Rules *rules = &codex->catalogue.rules;
    const View *view = codex->view;
    const int counts[PAGE_COUNT] = {
        view ? view->hero_count + view->campaign.build.relic_count + view->campaign.build.carried_count : 0,
        rules->species_count,
        rules->party_class_count,
        rules->relic_count,
        rules->item_count,
        rules->terrain_count,
        codex->catalogue.deeds.count};
    return counts[codex->page];
}

static Entry entry_of(const Codex *codex, Page kind, int what)
{
    const Rules *rules = &codex->catalogue.rules;
    const PlayerProgress *progress = &codex->catalogue.progress;
    switch (kind) {
    case PAGE_PARTY:
        return (Entry){kind, what, artwork_of_unit(rules, &codex->view->units[what]),
                       name_of_unit(rules, &codex->view->units[what]), .is_met = true};
    case PAGE_MONSTERS:
        return (Entry){kind, what, artwork_named("monsters", rules->species[what].id),
                       rules->species[what].name,
                       .is_met = bestiary_find(&progress->bestiary, rules->species[what].id) != NULL};
    case PAGE_CLASSES: {
        const PartyClass *class = &rules->party_classes[what];
        bool is_open = progress_unlocks_class(progress, class);
        return (Entry){kind,
                       what,
                       artwork_of_hero(rules, class->type, what + 1),
                       class->title,
                       is_open || progress_has_met(progress, MET_CLASSES, class->id),
                       is_open ? NULL : class->deed};
    }
    case PAGE_RELICS: {
        const Relic *relic = &rules->relics[what];
        return (Entry){kind,
                       what,
                       artwork_named("relics", relic->passive.id),
                       relic->passive.name,
                       progress_has_met(progress, MET_RELICS, relic->passive.id),
                       progress_unlocks_relic(progress, relic) ? NULL : relic->deed};
    }
    case PAGE_THINGS:
        return (Entry){kind, what, artwork_named("items", rules->items[what].id), rules->items[what].name,
                       .is_met = progress_has_met(progress, MET_THINGS, rules->items[what].id)};
    case PAGE_TERRAIN:
        return (Entry){kind, what, artwork_named("tiles", rules->terrain[what].id), rules->terrain[what].name,
                       .is_met = progress_has_met(progress, MET_TERRAIN, rules->terrain[what].id)};
    default: {
        const Deed *deed = &codex->catalogue.deeds.deeds[what];
        return (Entry){
            kind, what, {"icons", "deed"}, deed->name, .is_met = progress_has_deed(progress, deed->id)};
    }
    }
}

static Entry entry_at(const Codex *codex, int place)
{
    if (codex->page != PAGE_PARTY || place < codex->view->hero_count)
        return entry_of(codex, codex->page, place);
    const Build *build = &codex->view->campaign.build;
    place -= codex->view->hero_count;
    Entry entry = place < build->relic_count
                      ? entry_of(codex, PAGE_RELICS, build->relics[place].relic)
                      : entry_of(codex, PAGE_THINGS, build->satchel[place - build->relic_count]);
    entry.is_met = true;
    entry.deed = NULL;
    return entry;
}

static void turn_to(Codex *codex, Page page)
{
    codex->page = page;
    codex->chosen = 0;
    while (codex->chosen < entry_count(codex) && !entry_at(codex, codex->chosen).is_met)
        codex->chosen++;
    codex->chosen %= int_max(entry_count(codex), 1);
}

static Page first_page(const Codex *codex)
{
    return codex->view ? PAGE_PARTY : PAGE_MONSTERS;
}

void codex_screen_open(App *app)
{
    Codex *codex = state_of(app);
    Error error;
    if (!catalogue_load(app, &codex->catalogue, &error)) {
        app_notify(app, "The codex could not be opened", &error);
        return;
    }
    const Play *play = app->play;
    codex->mode = play && play->view.tiles ? play->view.campaign.mode : app->settings.mode;
    /* A floor that is still coming would change the view under the page. */
    codex->view =
        play && play->view.has_builds && play->floor_result.status == FLOOR_READY ? &play->view : NULL;
    turn_to(codex, first_page(codex));
    app_open(app, &CODEX_SCREEN);
}

static int columns_for(const Codex *codex)
{
    int columns = codex->page == PAGE_DEEDS ? 4 : codex->page == PAGE_PARTY ? TYPE_COUNT : 6;
    while ((entry_count(codex) + columns - 1) / columns * (GRID_WIDTH / columns) > GRID_HEIGHT)
        columns++;
    return columns;
}

static void draw_portrait(Ui *ui, Entry entry, Rect box)
{
    canvas_picture_styled(
        ui->canvas, entry.picture.folder, entry.picture.name, ui_pixels(ui, box),
        (PictureStyle){entry.is_met ? COLOUR_WHITE : COLOUR_VOID, .silhouette = !entry.is_met});
}

static int draw_fact(Ui *ui, Artwork picture, Words text, Rect line)
{
    return fact_draw(ui, picture, style_plain(15, COLOUR_TEXT), text, line);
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

static void draw_species(Ui *ui, const Codex *page, Rect area)
{
    const Rules *rules = &page->catalogue.rules;
    const Species *species = &rules->species[page->chosen];
    const BestiaryEntry *entry = bestiary_find(&page->catalogue.progress.bestiary, species->id);
    Mode mode = species->campaign_only ? MODE_CAMPAIGN : page->mode;
    SpeciesForm form = species_form(rules, mode, page->chosen);
    bool is_in_band = rules_have_bands(rules, mode);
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

static void draw_texts(Ui *ui, const Codex *codex, Entry entry, Rect area)
{
    const Rules *rules = &codex->catalogue.rules;
    Ware ware = {.family = FAMILY_NONE};
    Words subtitle = {""};
    Words more = {""};
    if (entry.kind == PAGE_RELICS) {
        ware = ware_of_relic(rules, entry.what);
        subtitle = words("%s", name_of_family(ware.family));
    } else if (entry.kind == PAGE_THINGS) {
        ware = ware_of_thing(rules, entry.what);
        subtitle = words_for_use(&rules->items[entry.what]);
    } else if (entry.kind == PAGE_TERRAIN) {
        ware.about = words("%s", rules->terrain[entry.what].about);
    } else {
        const Deed *deed = &codex->catalogue.deeds.deeds[entry.what];
        ware.about = words("%s", deed->about);
        subtitle = words(entry.is_met ? "Done" : "Not yet done");
        more = words_for_unlocks(rules, deed);
    }
    ui_text(ui, (Rect){area.x + 116, area.y + 42, area.w - 116, 20},
            style_plain(14, colour_of_family(ware.family)), "%s", subtitle.text);
    area.y += 114;
    area.y += ui_paragraph(ui, area.x, area.y, area.w, style_plain(17, COLOUR_TEXT), ware.about.text) + 12;
    if (ware.cost.text[0])
        ui_paragraph(ui, area.x, area.y, area.w, style_bold(16, COLOUR_DANGER), ware.cost.text);
    if (more.text[0])
        draw_fact(ui, (Artwork){"icons", "padlock"}, words("Unlocks %s.", more.text), area);
}

static void draw_entry(Ui *ui, const Codex *codex, Rect area)
{
    Entry entry = entry_at(codex, codex->chosen);
    const UnitView *hero = entry.kind == PAGE_PARTY ? &codex->view->units[entry.what] : NULL;
    bool is_told = entry.is_met || entry.kind == PAGE_DEEDS;
    ui_fill(ui, area, UI_RADIUS, COLOUR_RAISED);
    area = rect_inset(area, 16);
    if (entry.deed)
        fact_draw(ui, (Artwork){"icons", "padlock"}, style_plain(14, COLOUR_GOLD),
                  words("To unlock: %s", catalogue_deed_sentence(&codex->catalogue, entry.deed)),
                  (Rect){area.x, area.y + area.h - 32, area.w, 0});
    if (hero ? hero->class : is_told && entry.kind == PAGE_CLASSES) {
        class_sheet_draw(ui, &codex->catalogue.rules, hero ? hero->class : entry.what + 1, hero, area);
        return;
    }
    draw_portrait(ui, entry, (Rect){area.x, area.y, 104, 104});
    ui_text(ui, (Rect){area.x + 116, area.y + 10, area.w - 116, 30}, style_bold(22, COLOUR_GOLD), "%s",
            is_told ? entry.name : "Not yet met");
    if (is_told && !hero && entry.kind == PAGE_MONSTERS)
        draw_species(ui, codex, area);
    else if (is_told && !hero)
        draw_texts(ui, codex, entry, area);
}

/* Returns how many have been met. */
static int draw_grid(Ui *ui, const Codex *codex, SDL_Point corner)
{
    int columns = columns_for(codex);
    int step = GRID_WIDTH / columns;
    int met = 0;
    for (int i = 0; i < entry_count(codex); i++) {
        Entry entry = entry_at(codex, i);
        Rect cell = {corner.x + i % columns * step, corner.y + i / columns * step, step - 6, step - 6};
        bool is_named = codex->page == PAGE_DEEDS || codex->page == PAGE_PARTY;
        met += entry.is_met;
        ui_hotspot(ui, cell, ACTION_CONFIRM, i);
        ui_fill(ui, cell, 7, i == codex->chosen ? COLOUR_EDGE : COLOUR_RAISED);
        if (i == codex->chosen)
            ui_outline(ui, cell, 7, 2, COLOUR_GOLD);
        draw_portrait(ui, entry,
                      is_named ? (Rect){cell.x + 14, cell.y + 4, cell.w - 28, cell.w - 28}
                               : rect_inset(cell, 6));
        if (is_named)
            ui_text(ui, (Rect){cell.x + 2, cell.y + cell.h - 23, cell.w - 4, 18},
                    centred(style_plain(13, COLOUR_TEXT)), "%s", entry.name);
        if (entry.deed)
            ui_picture(ui, "icons", "padlock", (Rect){cell.x + cell.w - 19, cell.y + 3, 16, 16}, 1);
    }
    return met;
}

static void draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    static const char *const titles[PAGE_COUNT] = {"Party",  "Monsters", "Classes", "Relics",
                                                   "Things", "Terrain",  "Deeds"};
    (void)menu;
    (void)cursor;
    Ui *ui = &app->ui;
    const Codex *codex = state_of(app);
    Rect panel = rect_around((SDL_Point){ui->width / 2, ui->height / 2}, WIDTH, HEIGHT);
    Rect inner = rect_inset(panel, PADDING);
    ui_panel(ui, panel, COLOUR_PANEL, COLOUR_EDGE);
    ui_text(ui, (Rect){inner.x, inner.y - 2, 100, 36}, style_bold(26, COLOUR_GOLD), "Codex");
    for (Page page = first_page(codex); page < PAGE_COUNT; page++)
        ui_tab(
            ui,
            (Rect){inner.x + 96 + (int)(page - first_page(codex)) * TAB_STEP, inner.y - 2, TAB_STEP - 6, 36},
            titles[page], page == codex->page, ACTION_CONTROL, (int)page);
    ui_tab(ui, (Rect){inner.x + inner.w - 90, inner.y - 2, 90, 36}, "Close", false, ACTION_MENU, 0);
    int met = draw_grid(ui, codex, (SDL_Point){inner.x, inner.y + 50});
    if (entry_count(codex))
        draw_entry(
            ui, codex,
            (Rect){inner.x + GRID_WIDTH + 8, inner.y + 50, inner.w - GRID_WIDTH - 8, GRID_HEIGHT + 34});
    Rect foot = {inner.x, inner.y + inner.h - 22, GRID_WIDTH - 6, 22};
    if (codex->page != PAGE_PARTY)
        ui_text(ui, foot, style_plain(15, COLOUR_MUTED), "%d of %d %s", met, entry_count(codex),
                codex->page == PAGE_DEEDS ? "done" : "met");
    if (ui->device != DEVICE_MOUSE)
        ui_text(ui, foot, flush_right(style_plain(15, COLOUR_MUTED)), "%s turns the page",
                ui_key_label(ui, ACTION_NEXT_HERO).text);
}

static bool input(App *app, const Input *given)
{
    Codex *codex = state_of(app);
    Action action = menu_action(given);
    const Hotspot *under = given->device == DEVICE_MOUSE ? ui_hotspot_at(&app->ui, given->pixel) : NULL;
    if (under && under->action == ACTION_CONFIRM && under->index < entry_count(codex))
        codex->chosen = under->index;
    if (given->action == ACTION_NEXT_HERO || given->action == ACTION_PREVIOUS_HERO) {
        int first = (int)first_page(codex);
        turn_to(codex,
                (Page)(first + menu_cycle((int)codex->page - first,
                                          given->action == ACTION_NEXT_HERO ? 1 : -1, PAGE_COUNT - first)));
    } else if (action == ACTION_CONTROL) {
        turn_to(codex, (Page)given->index);
    } else if (action >= ACTION_UP && action <= ACTION_LEFT) {
        Point step = point_step((Point){0, 0}, (Direction)(action - ACTION_UP));
        codex->chosen = int_clamp(codex->chosen + point_index(step, columns_for(codex)), 0,
                                  int_max(entry_count(codex) - 1, 0));
    } else if (action == ACTION_MENU) {
        app_back(app);
    }
    return action != ACTION_NONE;
}

const Screen CODEX_SCREEN = {.draw = draw, .input = input, .state_size = sizeof(Codex)};
