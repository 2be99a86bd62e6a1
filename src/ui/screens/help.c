#include "base/memory.h"
#include "ui/replay/viewer.h"
#include "ui/widgets/type_wheel.h"
#include "ui/words.h"

enum { WIDTH = 940, HEIGHT = 560, PADDING = 28, TAB_WIDTH = 114, CONTROL_ROW = 30 };

typedef struct {
    const char *folder, *picture, *title, *text;
} Topic;

typedef struct {
    int page;
} HelpState;

static HelpState *state_of(const App *app)
{
    return app_screen_state(app, &HELP_SCREEN);
}

static int draw_topic(Ui *ui, const Topic *topic, int x, int y, int width)
{
    ui_picture(ui, topic->folder, topic->picture, (Rect){x, y, 48, 48}, 1);
    ui_text(ui, (Rect){x + 62, y, width - 62, 22}, style_bold(17, COLOUR_GOLD), "%s", topic->title);
    return 25 + ui_paragraph(ui, x + 62, y + 25, width - 62, style_plain(15, COLOUR_TEXT), topic->text);
}

/* Of the run on screen; or else of the one that New game offers. */
static bool is_about_warbands(const App *app)
{
    const Play *play = app->replay ? app->replay->play : app->play;
    return play && play->view.tiles ? play->view.has_bands : app->settings.mode == MODE_CAMPAIGN;
}

/* In two columns. */
static void draw_topics(Ui *ui, const Topic *topics, int count, Rect page)
{
    int width = (page.w - PADDING) / 2;
    for (int i = 0; i < count; i++)
        draw_topic(ui, &topics[i], page.x + i % 2 * (width + PADDING),
                   page.y + 6 + i / 2 * (page.h / (count / 2)), width);
}

static void draw_band_basics(App *app, Rect page)
{
    static const Topic topics[] = {
        {"items", "orb", "Take the orb",
         "One click moves the whole party any distance. Each orb leads deeper, and the last one wins the "
         "run."},
        {"icons", "banner", "Banners",
         "A banner over a door shows the types of the warband behind it. Step in, and the room is sealed "
         "until the fight ends."},
        {"intents", "hunt", "Intents",
         "Each monster shows whom it hunts, or marks the tiles that it will hit. A red number is what a hero "
         "takes if the turn ends now."},
        {"icons", "sword", "Blows",
         "Each hero moves and attacks once a turn. A monster still beside it strikes back, and leaving a "
         "monster's side costs health."},
        {"icons", "crash", "Pushes",
         "A blow with the advantage pushes all but the heavy: into walls, bodies, fire or a chasm. Step to a "
         "side first to choose the way."},
        {"tiles", "barrel", "Terrain",
         "It acts on both sides. Point at any tile to read it. Barrels, braziers and cages are attacked like "
         "monsters."},
        {"icons", "fury", "Fury",
         "A fight that drags gets worse: first the band grows stronger each turn, and then the room "
         "collapses on everybody."},
        {"icons", "life", "Falling",
         "A fallen hero costs a life, and gets up after the fight with a lasting wound. The run ends with "
         "the last life, or if all are down."},
    };
    draw_topics(&app->ui, topics, COUNT_OF(topics), page);
}

static void draw_basics(App *app, Rect page)
{
    static const Topic topics[] = {
        {"items", "orb", "Take the orb",
         "It lies behind locked doors and a boss. Each orb leads deeper, and the last one wins the run."},
        {"icons", "explore", "Travel together",
         "With no enemy in sight, one click moves the whole party any distance. It stops when something "
         "appears."},
        {"icons", "sword", "Fight in turns",
         "Heroes move in any order, and units pass over each other. Each hero attacks once, by stepping onto "
         "an enemy, who strikes back if it lives."},
        {"icons", "warning", "Look before you leap",
         "Point at a monster to see the tiles it threatens and how each hero would fare. Undo any move that "
         "revealed nothing."},
        {"items", "key-1", "Keys and items",
         "A key opens every lock of its colour. Items are used at once by whoever steps on them, monsters "
         "too."},
        {"icons", "life", "Lives",
         "A fallen hero costs a life, and a recruit arrives in the start room. With no lives left, the run "
         "is over."},
        {"moods", "patrolling", "Sight is by room",
         "You see a room while a hero is in it, or through an archway. So do the monsters, and they will "
         "give chase."},
        {"icons", "heart", "Healing",
         "Each new room heals the party a little, and a descent heals it fully. Waiting heals nothing."},
    };
    if (is_about_warbands(app))
        draw_band_basics(app, page);
    else
        draw_topics(&app->ui, topics, COUNT_OF(topics), page);
}

static void draw_types(App *app, Rect page)
{
    static const Topic topics[] = {
        {"icons", "sword", "Each type beats two",
         "A blow along an arrow does double damage. Against an arrow it does half, and between equals it is "
         "plain."},
        {"types", "unknown", "Monsters hide theirs",
         "All of a species share one type, drawn afresh on each floor. Every blow rules out the types that "
         "cannot explain it."},
        {"heroes", "rock", "Probe, then send the right hero",
         "Let a sturdy hero strike first. The game keeps the suspects for you, and shows each hero's damage "
         "on their card."},
        {"moods", "retreating", "They learn too",
         "A monster that has felt a hero's advantage picks another target, or runs."},
    };
    static const Topic band_topics[] = {
        {"types", "unknown", "Each monster hides a type",
         "The banner says which types the band has. The game rules out whatever the banner and the blows so "
         "far cannot explain."},
        {"icons", "tell", "Tells never lie",
         "Each species has one, shown under its name in a fight. Working them out is left to you, except on "
         "easy."},
        {"icons", "call", "Call what you have worked out",
         "Click an unsure type in a monster's row. Right, it cannot strike back and your ability is ready; "
         "with the advantage it also loses its turn. Wrong, you lose the blow and take twice its strength."},
    };
    int half = page.w / 2;
    type_wheel_draw(&app->ui, (SDL_Point){page.x + half / 2 - 10, page.y + page.h / 2 + 10}, 142,
                    (WheelMarks){.has_names = true});
    for (int i = 0; i < COUNT_OF(topics); i++)
        draw_topic(&app->ui, i > 0 && is_about_warbands(app) ? &band_topics[i - 1] : &topics[i],
                   page.x + half, page.y + 6 + i * (page.h / 4), half);
}

static void draw_control(Ui *ui, Rect row, const char *title, const char *keys, const char *button)
{
    ui_fill(ui, (Rect){row.x, row.y + 2, row.w, row.h - 4}, 5, COLOUR_RAISED);
    ui_text(ui, (Rect){row.x + 10, row.y, 175, row.h}, style_plain(15, COLOUR_TEXT), "%s", title);
    ui_text(ui, (Rect){row.x + 184, row.y, 156, row.h}, style_bold(14, COLOUR_GOLD), "%s", keys);
    ui_text(ui, (Rect){row.x + row.w - 100, row.y, 90, row.h}, flush_right(style_plain(14, COLOUR_MUTED)),
            "%s", button);
}

static void draw_controls(App *app, Rect page)
{
    Ui *ui = &app->ui;
    int width = (page.w - 16) / 2;
    int rows = (ACTION_HERO_1 - ACTION_CONFIRM + 3) / 2;
    const Keymap *map = ui->keys;
    for (int i = 0; i < ACTION_HERO_1 - ACTION_CONFIRM + 2; i++) {
        Rect row = {page.x + i / rows * (width + 16), page.y + 22 + i % rows * CONTROL_ROW, width,
                    CONTROL_ROW};
        if (i % rows == 0) {
            ui_text(ui, (Rect){row.x + 184, page.y, 150, 20}, style_plain(13, COLOUR_MUTED), "Keyboard");
            ui_text(ui, (Rect){row.x, page.y, row.w - 10, 20}, flush_right(style_plain(13, COLOUR_MUTED)),
                    "Controller");
        }
        if (i == 0) {
            KeyLabel ways[] = {keymap_label(map, ACTION_UP), keymap_label(map, ACTION_LEFT),
                               keymap_label(map, ACTION_DOWN), keymap_label(map, ACTION_RIGHT)};
            Words keys = words("%s %s %s %s", ways[0].text, ways[1].text, ways[2].text, ways[3].text);
            draw_control(ui, row, "Move the cursor", keys.text, action_pad_label(ACTION_UP));
        } else if (i == 1) {
            KeyLabel ends[] = {keymap_label(map, ACTION_HERO_1),
                               keymap_label(map, (Action)(ACTION_HERO_1 + LEVEL_USUAL_PARTY - 1))};
            Words keys = words("%s to %s", ends[0].text, ends[1].text);
            draw_control(ui, row, "Pick a hero", keys.text, "");
        } else {
            Action action = (Action)(ACTION_CONFIRM + i - 2);
            KeyLabel keys = keymap_full_label(map, action);
            draw_control(ui, row, action_title(action), keys.text, action_pad_label(action));
        }
    }
    Topic mouse = {"icons", "hint", "Mouse",
                   "Left click picks a hero, moves or attacks. Right click picks the whole party, or on a "
                   "warband's monster a type to call. Drag with "
                   "the right button to pan, turn the wheel to zoom, and click the small map to look there."};
    draw_topic(ui, &mouse, page.x, page.y + 38 + rows * CONTROL_ROW, page.w);
}

static void draw_campaign(App *app, Rect page)
{
    static const Topic topics[] = {
        {"abilities", "leap", "Abilities",
         "Each hero has one, which costs no move and no attack, and then needs some turns to be ready "
         "again."},
        {"traits", "armoured", "Traits",
         "Many species have a trick, and every boss has its own. Point at a monster to read it."},
        {"icons", "heart", "Survivors grow",
         "At each orb they heal, grow and pick a perk. A recruit starts green, so a veteran is worth "
         "saving."},
        {"icons", "stairs", "Three ways down",
         "While you play, three floors are evolved and tried out by bots. More danger brings more reward."},
        {"icons", "mutation", "The dungeon evolves",
         "The species that hurt you breed. Lean on one hero, and their types drift toward those that beat "
         "it."},
        {"icons", "book", "Codex", "The menu has a page for every species that you have met, on any run."},
    };
    static const Topic band_topics[] = {
        {"abilities", "leap", "Abilities",
         "Each hero has one, which costs no move and no attack. It works once a turn, and the hero's blows "
         "recharge it."},
        {"icons", "boss", "Bosses and aims",
         "A boss changes type by a rule that its row gives. Some fights are won by stopping a ritual, "
         "catching a thief or freeing a captive in time."},
        {"icons", "heart", "Health",
         "Heroes regain some after each fight. At each orb they heal fully and grow. The last floor is the "
         "Heart of the Dungeon."},
        {"icons", "stairs", "Three ways down",
         "A riskier way has more monsters, and giants. More danger brings more reward."},
        {"icons", "mutation", "The dungeon evolves",
         "The floor below is bred against your habits. Mutants glow, and most punish one way of standing. "
         "Change it, and they "
         "are only weaker."},
        {"icons", "book", "Codex",
         "The menu shows your party and its relics, and every monster, tell, relic, thing and terrain that "
         "you have met."},
    };
    /* Classic has no campaign of its own, so only one saved under the old rules gets the old page. */
    bool is_old = app->play && app->play->view.tiles && app->play->view.campaign.mode == MODE_CAMPAIGN &&
                  !app->play->view.has_bands;
    draw_topics(&app->ui, is_old ? topics : band_topics, COUNT_OF(topics), page);
}

static void draw_builds(App *app, Rect page)
{
    static const Topic topics[] = {
        {"heroes", "ranger", "Classes",
         "New game lets you choose one for each type. Some shoot down a line, throw over anything, sweep or "
         "pierce."},
        {"icons", "relic", "Relics",
         "They change a rule for the whole party, and those of one family combine. The forecast names each "
         "that changes a blow."},
        {"icons", "upgrade", "Offers",
         "Fights are rewarded with one of three relics, upgrades or things. Pick a card, and then take it."},
        {"icons", "satchel", "The satchel",
         "It carries a few things to drink or throw. Using one costs no move and no attack. When it is full, "
         "things stay on the floor."},
        {"items", "shop", "Shops",
         "Step on one to look. It sells things and a relic for gold, and keeps what you leave."},
        {"tiles", "shrine", "Shrines",
         "Each offers one trade with a real cost to the hero who steps on it. Leaving spends it too."},
        {"statuses", "braced", "Braced",
         "A monster that has just woken holds on at 1 health until it has acted. A right call, a chasm or a "
         "blast still finishes it."},
        {"icons", "deed", "Deeds and ranks",
         "Deeds unlock classes and relics for later runs. A win on hard opens the first rank, and each rank "
         "adds a rule."},
    };
    draw_topics(&app->ui, topics, COUNT_OF(topics), page);
}

static const struct {
    const char *title;
    void (*draw)(App *app, Rect page);
} PAGES[] = {{"Basics", draw_basics},
             {"Types", draw_types},
             {"Campaign", draw_campaign},
             {"Builds", draw_builds},
             {"Controls", draw_controls}};

static void draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    (void)menu;
    (void)cursor;
    Ui *ui = &app->ui;
    Rect panel = rect_around((SDL_Point){ui->width / 2, ui->height / 2}, WIDTH, HEIGHT);
    ui_panel(ui, panel, COLOUR_PANEL, COLOUR_EDGE);
    ui_text(ui, (Rect){panel.x + PADDING, panel.y + 20, 220, 36}, style_bold(26, COLOUR_GOLD), "How to play");
    for (int i = 0; i <= COUNT_OF(PAGES); i++) {
        bool is_close = i == COUNT_OF(PAGES);
        Rect tab = {is_close ? panel.x + WIDTH - PADDING - TAB_WIDTH + 8 : panel.x + 205 + i * TAB_WIDTH,
                    panel.y + 20, TAB_WIDTH - 8, 36};
        ui_tab(ui, tab, is_close ? "Close" : PAGES[i].title, i == state_of(app)->page,
               is_close ? ACTION_MENU : ACTION_CONFIRM, i);
    }
    PAGES[state_of(app)->page].draw(
        app, (Rect){panel.x + PADDING, panel.y + 80, WIDTH - 2 * PADDING, HEIGHT - 90});
}

static bool input(App *app, const Input *given)
{
    Action action = menu_action(given);
    if (action == ACTION_MENU || (given->action == ACTION_HELP && !given->is_repeat))
        app_back(app);
    else if (action == ACTION_CONFIRM && given->device == DEVICE_MOUSE)
        state_of(app)->page = given->index;
    else if (action == ACTION_LEFT || action == ACTION_UP || action == ACTION_PREVIOUS_HERO)
        state_of(app)->page = menu_cycle(state_of(app)->page, -1, COUNT_OF(PAGES));
    else if (action == ACTION_RIGHT || action == ACTION_DOWN || action == ACTION_NEXT_HERO ||
             action == ACTION_CONFIRM)
        state_of(app)->page = menu_cycle(state_of(app)->page, 1, COUNT_OF(PAGES));
    else
        return false;
    app_sound(app, SOUND_TICK);
    return true;
}

const Screen HELP_SCREEN = {.draw = draw, .input = input, .state_size = sizeof(HelpState)};
