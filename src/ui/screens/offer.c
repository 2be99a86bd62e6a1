/* A choice of cards: a reward, a shop or a shrine. It opens with no card picked, and taking one is a second
 * step, so that no key or click that was meant for the fight can choose. */
#include "ui/build_words.h"
#include "ui/hud/card.h"
#include "ui/hud/hud.h"

enum {
    WIDTH = 980,
    HEIGHT = 584,
    PADDING = 20,
    GAP = 12,
    CARD_HEIGHT = 330,
    BUTTON_HEIGHT = 40,
    PARTY_HEIGHT = 50
};
enum { PICTURE_MICROSECONDS = 2000 };
/* What can have the focus, besides the cards; and the button that takes one. */
enum { NOTHING_PICKED = -1, LEAVE = MOST_CARDS, TAKE };

typedef struct {
    int picked;
} OfferState;

static OfferState *state_of(const App *app)
{
    return app_screen_state(app, &OFFER_SCREEN);
}

static Hint hint_of(const PartyOffer *offer)
{
    return offer->kind == OFFER_SHRINE ? HINT_SHRINE : offer->kind == OFFER_SHOP ? HINT_SHOP : HINT_OFFER;
}

static void draw_owner(Ui *ui, const View *view, const UnitView *hero, Rect line)
{
    CombatType type = type_set_member(hero->types, 0);
    ui_artwork(ui, artwork_of_unit(view->rules, hero), (Rect){line.x, line.y - 4, 48, 48}, 1);
    ui_text(ui, (Rect){line.x + 54, line.y, line.w - 54, 20}, style_bold(15, colour_of_type(type)),
            "%s the %s", name_of_unit(view->rules, hero), title_of_hero(view->rules, type, hero->class));
    ui_stats(ui, (Rect){line.x + 54, line.y + 22, line.w - 54, 18}, 13,
             words("%d/%d", hero->health, hero->stats.health).text, hero->stats);
}

/* Whose it is, or what it goes with. */
static void draw_card_foot(Ui *ui, const View *view, OfferCard card, Family family, Rect foot)
{
    if (card.kind == CARD_UPGRADE || card.kind == CARD_PERK) {
        draw_owner(ui, view, &view->units[card.hero], (Rect){foot.x, foot.y + 12, foot.w, 44});
    } else if (card.kind == CARD_THING) {
        ui_picture(ui, "icons", "satchel", (Rect){foot.x, foot.y + 32, 20, 20}, 1);
        ui_text(ui, (Rect){foot.x + 26, foot.y + 32, foot.w - 26, 20}, style_plain(14, COLOUR_MUTED),
                "One use" MIDDLE_DOT "%s", words_for_use(&view->rules->items[card.what]).text);
    } else if (family != FAMILY_NONE) {
        Words kin = words_for_kin(view, family);
        ui_text(ui, (Rect){foot.x, foot.y, foot.w, 18}, style_bold(14, colour_of_family(family)), "%s",
                name_of_family(family));
        Words line =
            kin.text[0] ? words("Goes with %s", kin.text) : words("The party has nothing of this family.");
        TextStyle style = style_plain(13, kin.text[0] ? COLOUR_TEXT : COLOUR_MUTED);
        if (ui_paragraph_height(ui, foot.w, style, line.text) > foot.h - 16)
            ui_text(ui, (Rect){foot.x, foot.y + 20, foot.w, 18}, style, "%s", line.text);
        else
            ui_paragraph(ui, foot.x, foot.y + 20, foot.w, style, line.text);
    }
}

static void draw_trade(Ui *ui, Ware ware, int price, Rect text)
{
    text.y += 8 + ui_paragraph_centred(ui, text, style_bold(22, COLOUR_TEXT), ware.name);
    Words cost = price ? words("%d gold. %s", price, ware.cost.text) : ware.cost;
    const char *const labels[] = {"You gain", "It costs"};
    for (int i = 0; i < 2; i++, text.y += 100) {
        ui_text(ui, (Rect){text.x, text.y + 10, text.w, 18}, style_plain(13, COLOUR_MUTED), "%s", labels[i]);
        ui_paragraph(ui, text.x, text.y + 30, text.w, style_bold(18, i ? COLOUR_DANGER : COLOUR_GOOD),
                     i ? cost.text : ware.about.text);
    }
}

static void draw_card(App *app, int place, Rect box)
{
    Ui *ui = &app->ui;
    const View *view = &app->play->view;
    OfferCard card = view->offer.cards[place];
    Ware ware = ware_of_card(view, card, view->offer.shrine);
    Error why;
    bool is_open = view_card(view, place, &why);
    bool is_picked = state_of(app)->picked == place;
    bool is_pointed = ui_hotspot(ui, box, ACTION_CONFIRM, place);
    ui_fill(ui, box, UI_RADIUS,
            !is_open                  ? COLOUR_INK
            : is_picked || is_pointed ? COLOUR_EDGE
                                      : COLOUR_RAISED);
    if (is_picked)
        ui_outline(ui, box, UI_RADIUS, 3, is_open ? COLOUR_GOLD : COLOUR_MUTED);
    Rect text = rect_inset(box, 16);
    Rect foot = {text.x, box.y + box.h - 68, text.w, 58};
    if (card.kind == CARD_TRADE) {
        draw_trade(ui, ware, card.price, text);
    } else {
        ui_artwork(ui, ware.picture, (Rect){box.x + box.w / 2 - 46, box.y + 12, 92, 92},
                   card.is_sold ? 0.25F : 1);
        text.y = box.y + 108;
        text.y += ui_paragraph_centred(ui, text, style_bold(21, card.is_sold ? COLOUR_FAINT : COLOUR_TEXT),
                                       ware.name);
        text.y += ui_paragraph_centred(ui, text, style_plain(17, card.is_sold ? COLOUR_FAINT : COLOUR_TEXT),
                                       ware.about.text);
        ui_paragraph_centred(ui, text, style_bold(15, COLOUR_DANGER), ware.cost.text);
    }
    if (card.price && card.kind != CARD_TRADE && !card.is_sold) {
        ui_picture(ui, "icons", "coin", (Rect){box.x + 12, box.y + 12, 24, 24}, 1);
        ui_text(ui, (Rect){box.x + 40, box.y + 12, 60, 24},
                style_bold(19, card.price > view->campaign.gold ? COLOUR_DANGER : COLOUR_GOLD), "%d",
                card.price);
    }
    if (is_open)
        draw_card_foot(ui, view, card, ware.family, foot);
    else
        ui_paragraph_centred(ui, (Rect){foot.x, foot.y + 14, foot.w, foot.h}, style_bold(15, COLOUR_GOLD),
                             why.message);
}

static void draw_shrine(Ui *ui, const View *view, Rect box)
{
    const Shrine *shrine = &view->rules->shrines[view->offer.shrine];
    ui_fill(ui, box, UI_RADIUS, COLOUR_INK);
    ui_picture(ui, "shrines", shrine->id, (Rect){box.x + box.w / 2 - 100, box.y + 8, 200, 200}, 1);
    ui_paragraph_centred(ui, (Rect){box.x + 16, box.y + 212, box.w - 32, 0}, style_plain(15, COLOUR_TEXT),
                         shrine->about);
    ui_text(ui, (Rect){box.x + 16, box.y + box.h - 72, box.w, 16}, style_plain(13, COLOUR_MUTED),
            "This hero has stepped up:");
    draw_owner(ui, view, &view->units[view->offer.cards[0].hero],
               (Rect){box.x + 16, box.y + box.h - 50, box.w - 32, 44});
}

static void draw_head(Ui *ui, const View *view, Rect line)
{
    static const char *const titles[] = {"", "Choose a relic", "Choose an upgrade", "Choose a thing to carry",
                                         "Shop"};
    const PartyOffer *offer = &view->offer;
    ui_text(ui, line, style_bold(26, COLOUR_GOLD), "%s",
            offer->kind == OFFER_SHRINE ? view->rules->shrines[offer->shrine].name : titles[offer->kind]);
    const Words counts[] = {words_for_count(view->campaign.lives, "life", "lives"),
                            words("%d gold", view->campaign.gold)};
    for (int i = 0; i < 2; i++) {
        line.w -= ui_text(ui, line, flush_right(style_bold(18, COLOUR_TEXT)), "%s", counts[i].text) + 30;
        ui_picture(ui, "icons", i ? "coin" : "life", (Rect){line.x + line.w, line.y + 5, 24, 24}, 1);
        line.w -= 24;
    }
}

static void draw_party(Ui *ui, const View *view, Rect row, int concerned)
{
    int step = row.w / view->hero_count;
    for (int i = 0; i < view->hero_count; i++) {
        const UnitView *hero = &view->units[i];
        CombatType type = type_set_member(hero->types, 0);
        Rect box = {row.x + i * step, row.y, step - 4, row.h};
        bool is_pointed = ui_hotspot(ui, box, ACTION_POINT_AT_HERO, i);
        ui_fill(ui, box, 6, is_pointed || i == concerned ? COLOUR_EDGE : COLOUR_INK);
        ui_artwork(ui, artwork_of_unit(view->rules, hero), (Rect){box.x + 2, box.y + 2, 46, 46}, 1);
        ui_text(ui, (Rect){box.x + 52, box.y + 5, box.w - 54, 20}, style_bold(15, colour_of_type(type)), "%s",
                title_of_hero(view->rules, type, hero->class));
        ui_picture(ui, "types", TYPE_NAMES[type], (Rect){box.x + 52, box.y + 27, 16, 16}, 1);
        ui_text(ui, (Rect){box.x + 72, box.y + 26, box.w - 74, 18}, style_plain(13, COLOUR_MUTED), "%d/%d",
                hero->health, hero->stats.health);
        for (int j = 0; step > 150 && j < __builtin_popcount(hero->upgrades); j++)
            ui_picture(ui, "icons", "upgrade", (Rect){box.x + box.w - 22 - 12 * j, box.y + 27, 16, 16}, 1);
    }
}

static void draw_button(Ui *ui, Rect box, Words label, int index, bool is_lit, Action key)
{
    bool is_pointed = ui_hotspot(ui, box, ACTION_CONFIRM, index);
    ui_fill(ui, box, 7, is_pointed || is_lit ? COLOUR_EDGE : COLOUR_RAISED);
    if (is_lit)
        ui_outline(ui, box, 7, 2, COLOUR_GOLD);
    if (key != ACTION_NONE)
        ui_keycap(ui, (SDL_Point){box.x + box.w - 30, box.y + box.h / 2}, ui_key_label(ui, key).text);
    ui_text(ui, (Rect){box.x + 14, box.y, box.w - (key == ACTION_NONE ? 20 : 68), box.h},
            style_bold(16, is_lit          ? COLOUR_GOLD
                           : index == TAKE ? COLOUR_MUTED
                                           : COLOUR_TEXT),
            "%s", label.text);
}

static void draw_buttons(App *app, Rect row)
{
    Ui *ui = &app->ui;
    const View *view = &app->play->view;
    const PartyOffer *offer = &view->offer;
    int picked = state_of(app)->picked;
    bool is_shop = offer->kind == OFFER_SHOP;
    draw_button(ui, (Rect){row.x, row.y, 305, row.h},
                words(is_shop                       ? "Leave the shop"
                      : offer->kind == OFFER_SHRINE ? "Leave: it never answers again"
                                                    : "Take none"),
                LEAVE, picked == LEAVE, is_shop ? ACTION_MENU : ACTION_NONE);
    bool can_take = view_card(view, picked, NULL);
    Words label = words(ui->device == DEVICE_MOUSE ? "Click a card" : "Pick a card with left and right");
    if (picked == LEAVE) {
        label = words("Leave with nothing%s", is_shop ? " more" : "");
        can_take = true;
    } else if (can_take) {
        const char *name = ware_of_card(view, offer->cards[picked], offer->shrine).name;
        label = is_shop ? words("Buy %s for %d gold", name, offer->cards[picked].price)
                        : words(offer->kind == OFFER_SHRINE ? "%s" : "Take %s", name);
    }
    draw_button(ui, (Rect){row.x + row.w - 380, row.y, 380, row.h}, label, TAKE, can_take,
                can_take ? ACTION_CONFIRM : ACTION_NONE);
}

static const char *lesson_of(const PartyOffer *offer)
{
    switch (hint_of(offer)) {
    case HINT_SHRINE:
        return "A shrine makes one trade, and every gain has its cost. To leave costs nothing, but spends "
               "the shrine.";
    case HINT_SHOP:
        return "Buy as much as you can pay for. The shop keeps the rest, so you can come back to it.";
    default:
        return offer->kind == OFFER_RELIC ? "A relic changes a rule for the rest of the run, and those of "
                                            "one family work best together."
                                          : "One card is yours, and the others are lost.";
    }
}

static void draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    (void)menu;
    (void)cursor;
    Ui *ui = &app->ui;
    const View *view = &app->play->view;
    const PartyOffer *offer = &view->offer;
    Rect panel = rect_around((SDL_Point){ui->width / 2, ui->height / 2}, WIDTH, HEIGHT);
    Rect inner = rect_inset(panel, PADDING);
    ui_panel(ui, panel, COLOUR_PANEL, COLOUR_EDGE);
    canvas_ration(ui->canvas, PICTURE_MICROSECONDS); /* the large pictures are more than one frame can draw */
    draw_head(ui, view, (Rect){inner.x, inner.y - 8, inner.w, 34});
    if (app->settings.hints && !(app->settings.hints_seen >> hint_of(offer) & 1U)) {
        ui_picture(ui, "icons", "hint", (Rect){inner.x, inner.y + 29, 18, 18}, 1);
        ui_text(ui, (Rect){inner.x + 24, inner.y + 28, inner.w - 24, 20}, style_plain(14, COLOUR_TEXT), "%s",
                lesson_of(offer));
    }
    int step = (inner.w + GAP) / MOST_CARDS;
    bool is_shrine = offer->kind == OFFER_SHRINE;
    Rect box = {inner.x + (MOST_CARDS - offer->card_count - is_shrine) * step / 2, inner.y + 56, step - GAP,
                CARD_HEIGHT};
    if (is_shrine)
        draw_shrine(ui, view, box);
    for (int i = 0; i < offer->card_count; i++)
        draw_card(app, i, (Rect){box.x + (i + is_shrine) * step, box.y, box.w, box.h});
    int y = box.y + box.h + GAP;
    draw_buttons(app, (Rect){inner.x, y, inner.w, BUTTON_HEIGHT});
    y += BUTTON_HEIGHT + GAP + 4;
    int picked = state_of(app)->picked;
    bool has_owner = picked >= 0 && picked < offer->card_count && offer->kind == OFFER_UPGRADE;
    draw_party(ui, view, (Rect){inner.x, y, inner.w + 4, PARTY_HEIGHT},
               has_owner ? offer->cards[picked].hero : NOBODY);
    build_bar_draw(app->play, (Rect){inner.x, y + PARTY_HEIGHT + 8, inner.w, HUD_BUILD});
    Card card = {.unit = NULL};
    if (ui->device == DEVICE_MOUSE && build_describe_hotspot(view, ui_hotspot_at(ui, ui->pointer), &card))
        card_draw_above(ui, &card, y - 4);
    if (ui->canvas->is_behind)
        SDL_PushEvent(&(SDL_Event){.type = SDL_USEREVENT});
}

static void answer(App *app, int choice)
{
    Play *play = app->play;
    app->settings.hints_seen |= 1U << hint_of(&play->view.offer);
    app->settings_changed = true;
    play_command(play, command_choose(choice));
    state_of(app)->picked = NOTHING_PICKED;
    if (choice && play->view.offer.kind == OFFER_SHOP)
        scene_skip(&play->scene);
    else
        app_back(app);
}

static void steer(OfferState *state, int cards, Action action)
{
    bool is_on_card = state->picked != NOTHING_PICKED && state->picked != LEAVE;
    if (action == ACTION_DOWN && is_on_card)
        state->picked = LEAVE;
    else if (!is_on_card)
        state->picked = action == ACTION_DOWN && state->picked == LEAVE ? LEAVE : 0;
    else if (action != ACTION_UP)
        state->picked = menu_cycle(state->picked, action == ACTION_LEFT ? -1 : 1, cards);
}

static bool input(App *app, const Input *given)
{
    const View *view = &app->play->view;
    OfferState *state = state_of(app);
    Action action = given->kind == INPUT_RIGHT_CLICK ? ACTION_NONE : menu_action(given);
    bool is_click = given->device == DEVICE_MOUSE;
    int pressed = is_click ? given->index : TAKE;
    /* Only a shop can be come back to, so only it is left in one step. */
    bool leaves =
        pressed == TAKE ? state->picked == LEAVE : pressed == LEAVE && view->offer.kind == OFFER_SHOP;
    if (action >= ACTION_UP && action <= ACTION_LEFT) {
        steer(state, view->offer.card_count, action);
        app_sound(app, SOUND_TICK);
    } else if (action == ACTION_MENU && view->offer.kind != OFFER_SHOP) {
        app_open(app, &PAUSE_SCREEN);
    } else if (action == ACTION_MENU || (action == ACTION_CONFIRM && leaves)) {
        answer(app, 0);
    } else if (action != ACTION_CONFIRM) {
        return false;
    } else if (pressed != TAKE) {
        state->picked = pressed;
        app_sound(app, SOUND_TICK);
    } else if (view_card(view, state->picked, NULL)) {
        answer(app, state->picked + 1);
    } else if (state->picked != NOTHING_PICKED) {
        app_sound(app, SOUND_REFUSE);
    }
    return true;
}

static void reset(App *app)
{
    state_of(app)->picked = NOTHING_PICKED;
}

const Screen OFFER_SCREEN = {.draw = draw, .input = input, .open = reset, .state_size = sizeof(OfferState)};
