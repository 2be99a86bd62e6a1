/* Between floors: first a perk for each survivor, then the way down. */
#include "base/numbers.h"
#include "ui/build_words.h"
#include "ui/play/play.h"

enum {
    WIDTH = 980,
    HEIGHT = 576,
    PADDING = 24,
    GAP = 10,
    BUTTON_WIDTH = 190,
    BUTTON_HEIGHT = 38,
    WAY_HEIGHT = 284
};
/* The indices of hotspots that are not a perk or a way. */
enum { GO_ON = -1, GO_BACK = -2 };

static bool has_choice(const Descent *descent, int hero)
{
    return descent->offers[hero][0] != NO_PERK;
}

static bool any_perks(const Descent *descent)
{
    for (int hero = 0; hero < descent->hero_count; hero++)
        if (has_choice(descent, hero))
            return true;
    return false;
}

void descent_screen_open(Play *play, const Descent *offer)
{
    DescentPage *page = &play->descent;
    if (page->depth != play->view.campaign.depth) {
        *page = (DescentPage){*offer, {.path = PATH_COUNT / 2}, .depth = play->view.campaign.depth};
        page->shows_ways = !any_perks(&page->offer);
        while (!page->shows_ways && !has_choice(&page->offer, page->hero))
            page->hero++;
    }
    app_open(play->app, &DESCENT_SCREEN);
}

static void draw_button(Ui *ui, Rect box, const char *label, int index, Action key)
{
    bool pointed = ui_hotspot(ui, box, ACTION_CONFIRM, index);
    ui_fill(ui, box, 7, pointed ? COLOUR_EDGE : COLOUR_RAISED);
    if (index == GO_ON)
        ui_outline(ui, box, 7, 2, COLOUR_GOLD);
    KeyLabel cap = ui_key_label(ui, key);
    ui_keycap(ui, (SDL_Point){box.x + box.w - 32, box.y + box.h / 2}, cap.text);
    ui_text(ui, (Rect){box.x + 14, box.y, box.w - 70, box.h},
            style_bold(17, index == GO_ON ? COLOUR_GOLD : COLOUR_TEXT), "%s", label);
}

static void draw_option(Ui *ui, Rect box, bool is_chosen, bool is_focused, int index)
{
    bool pointed = ui_hotspot(ui, box, ACTION_CONFIRM, index);
    ui_fill(ui, box, 7, is_chosen || pointed ? COLOUR_EDGE : COLOUR_RAISED);
    if (!is_chosen)
        return;
    ui_outline(ui, box, 7, 2, is_focused ? COLOUR_GOLD : COLOUR_MUTED);
    ui_picture(ui, "icons", "check", (Rect){box.x + box.w - 26, box.y + 7, 18, 18}, 1);
}

static void draw_perk_row(Play *play, int place, Rect row)
{
    Ui *ui = &play->app->ui;
    const Rules *rules = play->view.rules;
    const DescentPage *page = &play->descent;
    const Unit *hero = &page->offer.party[place];
    int size = int_min(row.h, 60);
    int middle = row.y + row.h / 2;
    ui_artwork(ui, artwork_of_hero(rules, hero->type, hero->class),
               (Rect){row.x, middle - size / 2, size, size}, 1);
    ui_text(ui, (Rect){row.x + 68, middle - 21, 140, 22}, style_bold(17, colour_of_type(hero->type)), "%s",
            rules->names[hero->name]);
    ui_stats(ui, (Rect){row.x + 68, middle + 2, 140, 18}, 13, words("%d", hero->stats.health).text,
             hero->stats);
    int width = (row.w - 215 + GAP) / PERKS_OFFERED;
    if (!has_choice(&page->offer, place))
        ui_text(ui, (Rect){row.x + 227, row.y, row.w - 227, row.h}, style_plain(15, COLOUR_MUTED),
                hero->perks ? "Has learnt all that there is to learn." : "A new recruit, who starts green.");
    for (int i = 0; i < PERKS_OFFERED && page->offer.offers[place][i] != NO_PERK; i++) {
        const Perk *perk = &rules->perks[page->offer.offers[place][i]];
        Rect box = {row.x + 215 + i * width, row.y, width - GAP, row.h};
        draw_option(ui, box, page->choice.perks[place] == i,
                    page->hero == place || ui->device == DEVICE_MOUSE, place * PERKS_OFFERED + i);
        Words effect = words_for_gains(play->view.rules, perk->adds, &perk->traits);
        Words sentence = words_capitalised(effect.text);
        TextStyle small = style_plain(row.h < 60 ? 12 : 13, COLOUR_MUTED);
        int top = middle - (20 + ui_paragraph_height(ui, box.w - 54, small, sentence.text)) / 2;
        ui_artwork(ui, artwork_of_gains(play->view.rules, perk->adds, &perk->traits),
                   (Rect){box.x + 9, middle - 15, 30, 30}, 1);
        ui_text(ui, (Rect){box.x + 48, top, box.w - 76, 20}, style_bold(15, COLOUR_TEXT), "%s", perk->name);
        ui_paragraph(ui, box.x + 48, top + 19, box.w - 54, small, sentence.text);
    }
}

/* Its outline alone: rooms, doors and contents stay unknown. */
static void draw_silhouette(Ui *ui, const Level *level, Rect box, Colour colour)
{
    Rect area = ui_pixels(ui, box);
    int span =
        int_min(area.w * level->height, area.h * level->width); /* the width that it gets, times its height */
    Rect place = rect_around(rect_middle(area), span / level->height, span / level->width);
    for (int y = 0; y < level->height; y++) {
        int top = y * place.h / level->height;
        int height = (y + 1) * place.h / level->height - top;
        for (int x = 0, first = 0; height > 0 && x <= level->width; x++) {
            if (x < level->width && level->rooms[y * level->width + x])
                continue;
            int left = first * place.w / level->width;
            canvas_fill(ui->canvas,
                        (Rect){place.x + left, place.y + top, x * place.w / level->width - left, height},
                        colour);
            first = x + 1;
        }
    }
}

static void draw_reward(Ui *ui, const Rules *rules, const Way *way, bool has_builds, Rect line)
{
    Words stats = words_for_gains(rules, way->adds, NULL);
    Words lives = words_for_count(way->lives, "life", "lives");
    const struct {
        bool is_given;
        const char *icon;
        Words text;
    } parts[] = {{stats.text[0], "heart", words("%s for all", stats.text)},
                 {way->lives > 0, "life", words("+%s", lives.text)},
                 {way->gold > 0, "coin", words("+%d gold", way->gold)},
                 {has_builds && way->relics > 0, "relic",
                  way->relics > 1 ? words("Choose %d relics", way->relics) : words("Choose a relic")}};
    int top = line.y;
    for (int i = 0; i < (int)SDL_arraysize(parts); i++) {
        if (!parts[i].is_given)
            continue;
        ui_picture(ui, "icons", parts[i].icon, (Rect){line.x, line.y + 1, 17, 17}, 1);
        ui_text(ui, (Rect){line.x + 24, line.y, line.w - 24, 20}, style_plain(15, COLOUR_GOOD), "%s",
                parts[i].text.text);
        line.y += 21;
    }
    if (line.y == top)
        ui_text(ui, line, style_plain(15, COLOUR_MUTED), "No reward but safety");
}

/* What bots made of it; but of warbands that were not evolved, the power of their monsters. */
static int danger_of(const Play *play, int path)
{
    const Level *level = play->live->ways[path].level;
    if (play->descent.has_news[path])
        return (play->descent.news[path].danger + 5) / 10;
    return !level ? 0 : play->view.has_bands ? level->menace : candidate_danger(level);
}

static void draw_danger(Play *play, int path, Rect card, Colour colour)
{
    Ui *ui = &play->app->ui;
    const FloorNews *news = play->descent.has_news[path] ? &play->descent.news[path] : NULL;
    bool has_bands = play->view.has_bands && !news;
    int danger = danger_of(play, path);
    int most = 0;
    for (int other = 0; other < PATH_COUNT; other++)
        most = int_max(most, danger_of(play, other));
    Rect line = {card.x + 14, card.y + 159, card.w - 28, 22};
    ui_picture(ui, "icons", "skull", (Rect){line.x, line.y + 1, 20, 20}, 1);
    ui_text(ui, (Rect){line.x + 26, line.y, 110, 22}, style_bold(16, COLOUR_TEXT),
            has_bands ? "Power %d" : "Danger %d", danger);
    Rect bar = {line.x + 124, line.y + 6, line.w - 124, 11};
    ui_fill(ui, bar, 5, COLOUR_VOID);
    bar.w = int_max(bar.w * danger / int_max(most, 1), bar.h);
    ui_fill(ui, bar, 5, colour);
    int more = danger * 100 / int_max(danger_of(play, PATH_COUNT / 2), 1) - 100;
    const char *middle = play->view.rules->paths[PATH_COUNT / 2].name;
    Words note =
        news         ? words("%s %d health a fight",
                     play->view.campaign.difficulty == DIFFICULTY_NORMAL ? "A careful bot loses"
                                                                                 : "On normal, a careful bot loses",
                             danger)
        : !has_bands ? words("Bots lost %d%% of a party's health here", danger)
        : more == 0 || !danger_of(play, PATH_COUNT / 2)
            ? words("Monsters' health and strength grow with it")
            : words("%d%% %s than on the %s way", abs(more), more > 0 ? "more" : "less", middle);
    ui_text(ui, (Rect){line.x, line.y + 24, line.w, 18}, style_plain(13, COLOUR_MUTED), "%s", note.text);
    if (news)
        ui_text(ui, (Rect){line.x, line.y + 42, line.w, 18}, style_plain(13, COLOUR_TEXT), "%s%s%s in %s",
                words_for_count(news->monsters, "monster", "monsters").text, news->giants ? ", with " : "",
                news->giants ? words_for_count(news->giants, "giant,", "giants,").text : "",
                words_for_count(news->fights, "band", "bands").text);
}

static void draw_way(Play *play, int path, Rect card)
{
    Ui *ui = &play->app->ui;
    const FloorResult *floor_result = &play->live->ways[path];
    bool is_blind = play->app->settings.blind;
    const Way *way = &play->view.rules->paths[path];
    const Colour colours[PATH_COUNT] = {COLOUR_GOOD, COLOUR_GOLD, COLOUR_DANGER};
    draw_option(ui, card, play->descent.choice.path == path, true, path);
    Rect line = {card.x + 14, card.y + 10, card.w - 28, 26};
    int width = ui_text(ui, line, style_bold(21, colours[path]), "%s", way->name);
    Rect picture = {line.x, card.y + 44, line.w, 108};
    ui_fill(ui, picture, 6, COLOUR_VOID);
    draw_reward(ui, play->view.rules, way, play->view.has_builds, (Rect){line.x, card.y + 228, line.w, 20});
    if (!floor_result->level) {
        const char *activity = floor_result->status == FLOOR_FAILED
                                   ? "This way has caved in."
                                   : play_activity(play, &floor_result->progress);
        ui_text(ui, picture, centred(style_plain(15, COLOUR_MUTED)), "%s", activity ? activity : "");
        ui_fill(ui,
                (Rect){picture.x + 20, picture.y + 76,
                       (picture.w - 40) * floor_result->progress.permille / 1000, 6},
                3, COLOUR_GOLD);
        return;
    }
    const char *recipe = cJSON_GetStringValue(cJSON_GetObjectItem(floor_result->level->origin, "recipe"));
    Words name = words_capitalised(recipe && !is_blind ? recipe : "");
    ui_text(ui, (Rect){line.x + width + 10, line.y + 2, line.w - width - 30, 26},
            style_plain(16, COLOUR_MUTED), "%s", name.text);
    if (is_blind)
        ui_picture(ui, "icons", "stairs", rect_around(rect_middle(picture), 72, 72), 0.6F);
    else
        draw_silhouette(ui, floor_result->level, rect_inset(picture, 8),
                        colour_mix(COLOUR_FAINT, colours[path], 0.3F));

    draw_danger(play, path, card, colours[path]);
}

static void read_news(Play *play)
{
    DescentPage *page = &play->descent;
    for (int path = 0; path < PATH_COUNT; path++)
        if (!page->has_news[path] && play->live->ways[path].level)
            page->has_news[path] =
                floor_news_read(play->view.rules, play->live->ways[path].level, play->live->run->level,
                                &play->view.campaign.survivor, &page->news[path]);
}

static void draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    (void)menu;
    (void)cursor;
    Ui *ui = &app->ui;
    Play *play = app->play;
    const DescentPage *page = &play->descent;
    Rect panel = rect_around((SDL_Point){ui->width / 2, ui->height / 2}, WIDTH, HEIGHT);
    Rect inner = rect_inset(panel, PADDING);
    ui_panel(ui, panel, COLOUR_PANEL, COLOUR_EDGE);
    Words growth =
        words_for_gains(play->view.rules, rules_growth(play->view.rules, play->view.campaign.mode), NULL);
    bool is_last = is_heart_of_dungeon(&play->view, page->depth + 1);
    Words title = is_last            ? words("To the Heart of the Dungeon")
                  : page->shows_ways ? words("Three ways to floor %d", page->depth + 1)
                                     : words("Floor %d is won", page->depth);
    Words lives = words_for_count(play->view.campaign.lives, "life", "lives");
    Words subtitle = play->view.has_builds ? words("%sThe heroes heal and gain %s. You have %s.",
                                                   is_last ? "The last floor. " : "", growth.text, lives.text)
                     : page->shows_ways
                         ? words("You have %s. The reward is yours as you set out.", lives.text)
                         : words("The %s heal, gain %s, and each picks a perk.",
                                 play->view.has_bands ? "heroes" : "survivors", growth.text);
    int width =
        ui_text(ui, (Rect){inner.x, inner.y - 8, 400, 36}, style_bold(26, COLOUR_GOLD), "%s", title.text);
    ui_text(ui, (Rect){inner.x + width + 20, inner.y - 4, inner.w - width - 20, 34},
            style_plain(15, COLOUR_MUTED), "%s", subtitle.text);

    Rect body = {inner.x, inner.y + 38, inner.w, inner.h - 38 - BUTTON_HEIGHT - GAP + 6};
    Rect button = {inner.x + inner.w - BUTTON_WIDTH, inner.y + inner.h - BUTTON_HEIGHT + 6, BUTTON_WIDTH,
                   BUTTON_HEIGHT};
    draw_button(ui, button, page->shows_ways ? "Descend" : "Go on", GO_ON, ACTION_CONFIRM);
    button.x = inner.x;
    draw_button(ui, button, page->shows_ways && any_perks(&page->offer) ? "Back" : "Menu", GO_BACK,
                ACTION_MENU);
    if (!page->shows_ways) {
        int step = int_min((body.h + 6) / page->offer.hero_count, 92);
        for (int hero = 0; hero < page->offer.hero_count; hero++)
            draw_perk_row(play, hero, (Rect){body.x, body.y + hero * step, body.w, step - 6});
        return;
    }
    read_news(play);
    int step = (body.w + GAP) / PATH_COUNT;
    for (int path = 0; path < PATH_COUNT; path++)
        draw_way(play, path, (Rect){body.x + path * step, body.y, step - GAP, WAY_HEIGHT});
    descent_news_draw(play, (Rect){body.x, body.y + WAY_HEIGHT + GAP, body.w, body.h - WAY_HEIGHT - GAP});
}

static void go_on(Play *play)
{
    DescentPage *page = &play->descent;
    if (!page->shows_ways) {
        page->shows_ways = true;
    } else if (play->live->ways[page->choice.path].status != FLOOR_FAILED) {
        app_back(play->app);
        play_descend(play, &page->choice);
    }
}

static void go_back(Play *play)
{
    if (play->descent.shows_ways && any_perks(&play->descent.offer))
        play->descent.shows_ways = false;
    else
        app_open(play->app, &PAUSE_SCREEN);
}

static void steer(DescentPage *page, Action action)
{
    int step = action == ACTION_LEFT || action == ACTION_UP ? -1 : 1;
    if (page->shows_ways) {
        page->choice.path = menu_cycle(page->choice.path, step, PATH_COUNT);
    } else if (action == ACTION_UP || action == ACTION_DOWN) {
        do
            page->hero = menu_cycle(page->hero, step, page->offer.hero_count);
        while (!has_choice(&page->offer, page->hero));
    } else {
        int *perk = &page->choice.perks[page->hero];
        do
            *perk = menu_cycle(*perk, step, PERKS_OFFERED);
        while (page->offer.offers[page->hero][*perk] == NO_PERK);
    }
}

static bool input(App *app, const Input *given)
{
    Play *play = app->play;
    DescentPage *page = &play->descent;
    Action action = menu_action(given);
    int index = given->device == DEVICE_MOUSE ? given->index : GO_ON;
    if (action >= ACTION_UP && action <= ACTION_LEFT) {
        steer(page, action);
    } else if (action == ACTION_MENU || (action == ACTION_CONFIRM && index == GO_BACK)) {
        go_back(play);
    } else if (action != ACTION_CONFIRM) {
        return false;
    } else if (index == GO_ON) {
        go_on(play);
    } else if (page->shows_ways) {
        page->choice.path = index;
    } else {
        page->hero = index / PERKS_OFFERED;
        page->choice.perks[page->hero] = index % PERKS_OFFERED;
    }
    app_sound(app, action == ACTION_CONFIRM ? SOUND_SELECT : SOUND_TICK);
    return true;
}

const Screen DESCENT_SCREEN = {.draw = draw, .input = input};
