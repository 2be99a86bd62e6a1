#include "ui/hud/hud.h"

#include "base/numbers.h"
#include "ui/band_words.h"
#include "ui/build_words.h"
#include "ui/screens/catalogue.h"
#include "ui/widgets/type_wheel.h"

enum { WHEEL_HEIGHT = 142, LOG_HEIGHT = 190, MOST_SHOWN_KEYS = 8, WIDEST_BAND = 280, FIGHT_CARD_STEP = 62 };
/* A floor that comes quickly needs no progress bar flashing by. */
static const float PATIENCE = 0.12F;

Rect hud_clear_area(const Play *play)
{
    const Ui *ui = &play->app->ui;
    int left = HUD_LEFT + 2 * HUD_GAP;
    int top = HUD_TOP + HUD_GAP + (play->view.has_builds ? HUD_BUILD + HUD_GAP / 2 : 0);
    return (Rect){left, top, ui->width - left - HUD_RIGHT - 2 * HUD_GAP,
                  ui->height - top - HUD_BOTTOM - 2 * HUD_GAP};
}

int hud_band_width(const Ui *ui)
{
    return int_clamp(HUD_RIGHT + (ui->width - UI_LEAST_WIDTH) / 2 - 40, HUD_RIGHT, WIDEST_BAND);
}

/* The right end of the top bar fills from right to left; these return where the next thing ends. */
static int draw_bar_button(Ui *ui, int right, const char *icon, Action action)
{
    Rect button = {right - 34, 5, 34, 34};
    if (ui_hotspot(ui, button, action, 0))
        ui_fill(ui, button, 7, COLOUR_EDGE);
    ui_picture(ui, "icons", icon, rect_inset(button, 6), 1);
    return button.x - 2;
}

static int draw_counter(Ui *ui, int right, const char *icon, Words label, Colour colour)
{
    int width = ui_text(ui, (Rect){right - 150, 0, 150, HUD_TOP}, flush_right(style_bold(16, colour)), "%s",
                        label.text);
    ui_picture(ui, "icons", icon, (Rect){right - width - 28, 10, 24, 24}, 1);
    return right - width - 46;
}

static int draw_keys(Ui *ui, const View *view, int right)
{
    int shown = 0;
    for (int i = view->key_count - 1; i >= 0 && shown < MOST_SHOWN_KEYS; i--) {
        if (!view->keys[i].held)
            continue;
        shown++;
        ui_artwork(ui, artwork_of_key(&view->keys[i]), (Rect){right - 8 - 24 * shown, 2, 40, 40}, 1);
    }
    return right - 24 * shown - 12;
}

/* The aim of a fight against a warband, and how long until it gets worse. */
static void draw_aim(Ui *ui, const View *view, Rect line)
{
    const Fight *fight = &view->fight;
    const BandRules *rules = &view->rules->warbands;
    Words left = words_for_count(fight->turns_left, "turn", "turns");
    Words aim = fight->turns_left ? words("%s: %s left", name_of_aim(fight->aim), left.text)
                                  : words("%s", name_of_aim(fight->aim));
    ui_artwork(ui, artwork_of_aim(fight->aim), (Rect){line.x, 10, 24, 24}, 1);
    line.x += 54 + ui_text(ui, (Rect){line.x + 30, 0, line.w, HUD_TOP},
                           style_bold(17, fight->turns_left ? COLOUR_GOLD : COLOUR_TEXT), "%s", aim.text);
    bool is_furious = fight->turn >= rules->fury_turn;
    int turns = (is_furious ? rules->collapse_turn : rules->fury_turn) - fight->turn;
    Words wait = words_for_count(turns, "turn", "turns");
    Words fury = !is_furious ? words("Fury in %s", wait.text)
                 : turns > 0 ? words("Fury! Collapse in %s", wait.text)
                             : words("Collapsing!");
    ui_picture(ui, "icons", "fury", (Rect){line.x, 11, 22, 22}, is_furious || turns <= 2 ? 1 : 0.6F);
    ui_text(ui, (Rect){line.x + 27, 0, line.w, HUD_TOP},
            style_plain(15, is_furious || turns <= 2 ? COLOUR_DANGER : COLOUR_MUTED), "%s", fury.text);
}

static void draw_top_bar(Play *play)
{
    Ui *ui = &play->app->ui;
    const View *view = &play->scene.shown;
    const CampaignView *campaign = &view->campaign;
    Rect bar = {0, 0, ui->width, HUD_TOP};
    ui_fill(ui, bar, 0, COLOUR_PANEL);
    ui_fill(ui, (Rect){0, HUD_TOP - 1, ui->width, 1}, 0, COLOUR_EDGE);
    ui_hotspot(ui, bar, ACTION_NONE, 0);

    Words floor = campaign->mode == MODE_CLASSIC
                      ? words("Classic")
                      : words("Floor %d of %d", campaign->depth, campaign->last_depth);
    ui_text(ui, (Rect){14, 3, HUD_LEFT, 22}, style_bold(17, COLOUR_GOLD), "%s", floor.text);
    Words difficulty = campaign->build.draft.rank ? words("Rank %d", campaign->build.draft.rank)
                                                  : words_capitalised(DIFFICULTY_NAMES[campaign->difficulty]);
    Words turn = view->has_bands && !view_in_fight(view)
                     ? words("%s", "")
                     : words(MIDDLE_DOT "Turn %d", view->has_bands ? view->fight.turn : view->turn);
    ui_text(ui, (Rect){14, 24, HUD_LEFT, 16}, style_plain(12, COLOUR_MUTED), "%s%s%s", difficulty.text,
            turn.text, campaign->unranked ? MIDDLE_DOT "Unranked" : "");

    int right = draw_bar_button(ui, ui->width - HUD_GAP, "menu", ACTION_MENU);
    right = draw_bar_button(ui, right, "help", ACTION_HELP) - 14;
    right = draw_counter(ui, right, "life", words_for_count(campaign->lives, "life", "lives"),
                         campaign->lives == 1 ? COLOUR_DANGER : COLOUR_TEXT);
    if (campaign->gold || view->has_builds)
        right = draw_counter(ui, right, "coin", words("%d", campaign->gold), COLOUR_TEXT);
    right = draw_keys(ui, view, right);
    right = evolution_gauge_draw(play, right);

    int left = hud_clear_area(play).x;
    if (view_in_fight(view)) {
        if (play->toast.seconds_left <= 0 || ui->is_covered) /* which takes its place */
            draw_aim(ui, view, (Rect){left, 0, right - left - 30, HUD_TOP});
        return;
    }
    Words goal = view->outcome == OUTCOME_PLAYING ? words_for_goal(&play->view, play->goal)
                                                  : words("The floor is over");
    ui_picture(ui, "icons", "goal", (Rect){left, 11, 22, 22}, 1);
    ui_text(ui, (Rect){left + 30, 0, right - left - 30, HUD_TOP}, style_plain(17, COLOUR_TEXT), "%s",
            goal.text);
}

typedef struct {
    Artwork icon;
    const char *label;
    Action action;
    bool is_useful, is_urged;
} OrderButton;

static void draw_order(Ui *ui, Rect place, OrderButton button)
{
    ui_panel(ui, place, COLOUR_PANEL, COLOUR_EDGE);
    bool pointed = ui_hotspot(ui, place, button.action, 0);
    if (button.is_useful && (pointed || button.is_urged))
        ui_fill(ui, place, UI_RADIUS, pointed ? COLOUR_EDGE : COLOUR_RAISED);
    if (button.is_urged)
        ui_outline(ui, place, UI_RADIUS, 2, COLOUR_GOLD);
    Colour colour = button.is_urged ? COLOUR_GOLD : COLOUR_TEXT;
    ui_artwork(ui, button.icon, (Rect){place.x + 8, place.y + (place.h - 26) / 2, 26, 26},
               button.is_useful ? 1 : 0.3F);
    Rect label = {place.x + 36, place.y + 6, place.w - 42, 20};
    ui_text(ui, label, centred(style_bold(15, button.is_useful ? colour : COLOUR_FAINT)), "%s", button.label);
    KeyLabel key = ui_key_label(ui, button.action);
    ui_keycap(ui, (SDL_Point){label.x + label.w / 2, place.y + 38}, key.text);
}

/* It shows the type that the next attack will call. */
static OrderButton call_button(const Play *play, const char *type)
{
    OrderButton button = {{"icons", "call"}, "Call", ACTION_CALL, false, false};
    for (int i = play->view.hero_count; i < play->view.unit_count; i++)
        button.is_useful |= play->view.units[i].callable != 0;
    if (!play->selection.call)
        return button;
    button = (OrderButton){{"types", ""}, type, ACTION_CALL, true, true};
    SDL_strlcpy(button.icon.name, TYPE_NAMES[type_set_member(play->selection.call, 0)],
                sizeof button.icon.name);
    return button;
}

static void draw_orders(Play *play, Rect area)
{
    const View *view = &play->view;
    bool at_ease = view_enemy_count(view) == 0;
    bool all_spent = true;
    for (int hero = 0; hero < view->hero_count; hero++)
        all_spent &= !view_can_still_attack(view, &view->units[hero]);
    bool has_prize = play->goal.kind == GOAL_TAKE_ORB || play->goal.kind == GOAL_TAKE_KEY;
    const UnitView *leader = &view->units[play->selection.hero];
    const Ability *ability = view_ability_of(view, leader);
    Words ability_label =
        leader->cooldown ? words("%s (%d)", ability->name, leader->cooldown) : words("%s", ability->name);
    OrderButton buttons[] = {
        at_ease ? (OrderButton){{"icons", "explore"}, "Explore", ACTION_EXPLORE, true, !has_prize}
                : (OrderButton){{"icons", "warning"}, "Threats", ACTION_THREATS, true, play->shows_threats},
        at_ease || ability->kind == NO_ABILITY
            ? (OrderButton){{"icons", "travel"}, "To goal", ACTION_GO_TO_GOAL, at_ease, at_ease && has_prize}
            : (OrderButton){artwork_of_ability(play->view.rules, ability), ability_label.text, ACTION_ABILITY,
                            leader->cooldown == 0 && !leader->has_used_ability,
                            play->selection.aims_ability && !play->selection.thing},
        {{"icons", "rally"}, "Rally", ACTION_RALLY, true, false},
        {{"icons", "undo"}, "Undo", ACTION_UNDO, play->order_count > 0, false},
        {{"icons", "end-turn"}, "End turn", ACTION_END_TURN, true, !at_ease && all_spent},
    };
    int count = (int)SDL_arraysize(buttons) - (view->has_bands && at_ease); /* walking takes no turns */
    Words call = words_for_types(play->selection.call, "or");
    if (view_in_fight(view)) {
        buttons[0] = play->app->ui.device == DEVICE_MOUSE
                         ? (OrderButton){{"icons", "rally"}, "Next hero", ACTION_NEXT_HERO, true, false}
                         : (OrderButton){{"icons", "eye"}, "Next foe", ACTION_NEXT_TARGET, true, false};
        buttons[2] = call_button(play, call.text);
    }
    int step = int_min((area.w + 6) / count, 128);
    Rect strip = rect_around(rect_middle(area), count * step - 6, area.h);
    ui_fill(&play->app->ui, strip, UI_RADIUS, COLOUR_VOID);
    for (int i = 0; i < count; i++)
        draw_order(&play->app->ui,
                   (Rect){area.x + (area.w + 6 - count * step) / 2 + i * step, area.y, step - 6, area.h},
                   buttons[i]);
}

/* The newest message at the bottom, and as many as fit above it. */
static void draw_log(Play *play, Rect area)
{
    Ui *ui = &play->app->ui;
    int width = area.w - 20;
    int height = 14;
    int count = 0;
    for (; count < play->message_count; count++) {
        const Message *message = &play->messages[count];
        int more = ui_paragraph_height(ui, width, style_plain(13, message->colour), message->words.text) + 2;
        if (height + more > area.h)
            break;
        height += more;
    }
    if (count == 0)
        return;
    Rect panel = {area.x, area.y + area.h - height, area.w, height};
    ui_panel(ui, panel, COLOUR_PANEL, COLOUR_EDGE);
    for (int y = panel.y + 8; count-- > 0;) {
        const Message *message = &play->messages[count];
        Colour colour =
            colour_fade(message->colour, message->turn + 1 < play->view.turn && count > 0 ? 0.75F : 1);
        y += ui_paragraph(ui, panel.x + 10, y, width, style_plain(13, colour), message->words.text) + 2;
    }
}

static void draw_wheel(Play *play, Rect panel)
{
    Ui *ui = &play->app->ui;
    const UnitView *unit = inspected_unit(play);
    WheelMarks marks = {0};
    if (play->selection.is_solo)
        marks.ours =
            play->view.units[play->aim.kind == AIM_ATTACK ? play->aim.hero : play->selection.hero].types;
    if (unit)
        *(unit->is_hero ? &marks.ours : &marks.theirs) = unit->types;
    ui_panel(ui, panel, COLOUR_PANEL, COLOUR_EDGE);
    type_wheel_draw(ui, (SDL_Point){panel.x + panel.w - 78, panel.y + panel.h / 2 + 5}, 52, marks);
    ui_text(ui, (Rect){panel.x + 10, panel.y + 8, 90, 18}, style_bold(13, COLOUR_TEXT), "Types");
    ui_paragraph(ui, panel.x + 10, panel.y + panel.h - 72, 78, style_plain(12, COLOUR_MUTED),
                 panel.w < HUD_RIGHT ? "" : "Damage is double along an arrow, half against it.");
}

static void draw_toast(Play *play, SDL_Point bottom, int widest)
{
    Ui *ui = &play->app->ui;
    const Toast *toast = &play->toast;
    if (toast->seconds_left <= 0)
        return;
    TextStyle style = style_bold(16, toast->colour);
    while (style.size > 11 && ui_text_width(ui, style, toast->words.text) + 60 > widest)
        style.size--;
    int width = int_min(ui_text_width(ui, style, toast->words.text) + 60, widest);
    Rect pill = {bottom.x - width / 2, bottom.y - 38, width, 38};
    ui_fill(ui, pill, 19, COLOUR_INK);
    ui_outline(ui, pill, 19, 1, toast->colour);
    ui_artwork(ui, toast->picture, (Rect){pill.x + 10, pill.y + 6, 26, 26}, 1);
    ui_text(ui, (Rect){pill.x + 43, pill.y, pill.w - 55, pill.h}, style, "%s", toast->words.text);
}

static void draw_deed(Play *play, SDL_Point bottom, int width)
{
    Ui *ui = &play->app->ui;
    if (play->deed_left <= 0 || view_in_fight(&play->view))
        return;
    Rect panel = {bottom.x - width / 2, bottom.y - 70, width, 70};
    Words unlocks = words_for_unlocks(play->view.rules, play->deed);
    ui_fill(ui, panel, UI_RADIUS, COLOUR_INK);
    ui_outline(ui, panel, UI_RADIUS, 2, COLOUR_GOLD);
    ui_picture(ui, "icons", "deed", (Rect){panel.x + 10, panel.y + 13, 44, 44}, 1);
    Rect line = {panel.x + 64, panel.y + 6, panel.w - 72, 20};
    ui_text(ui, line, style_bold(16, COLOUR_GOLD), "A deed is done: %s", play->deed->name);
    line.y += 20;
    ui_text(ui, line, style_plain(14, COLOUR_TEXT), "%s", play->deed->about);
    line.y += 19;
    if (unlocks.text[0])
        ui_text(ui, line, style_plain(14, COLOUR_GOOD), "Unlocks %s for later runs.", unlocks.text);
}

static void draw_banner(Play *play, Rect clear)
{
    const CampaignView *campaign = &play->view.campaign;
    if (play->banner_left <= 0 || view_in_fight(&play->view) || campaign->mode == MODE_CLASSIC)
        return;
    TextStyle style = outlined(centred(style_bold(44, colour_fade(COLOUR_GOLD, 2 * play->banner_left))));
    ui_text(&play->app->ui, (Rect){clear.x, clear.y + (play->hint == NO_HINT ? 0 : 56), clear.w, 60}, style,
            "%s", words_for_floor(&play->view, campaign->depth).text);
}

/* The band takes the right column, so the inspector takes the log's place while something is pointed at. So
 * does the wheel, if the band leaves it no room. */
static void draw_fight_columns(Play *play, int top, int bottom)
{
    Ui *ui = &play->app->ui;
    int width = hud_band_width(ui);
    Rect right = {ui->width - HUD_GAP - width, top, width, bottom - top};
    bool has_room = band_panel_draw(play, right) + HUD_GAP + WHEEL_HEIGHT <= right.h;
    if (has_room)
        draw_wheel(play, (Rect){right.x, bottom - WHEEL_HEIGHT, width, WHEEL_HEIGHT});
    int cards = int_min(play->view.hero_count * FIGHT_CARD_STEP, bottom - top - WHEEL_HEIGHT - HUD_GAP);
    top += party_cards_draw(play, (Rect){HUD_GAP, top, HUD_LEFT, cards}) + HUD_GAP;
    Rect left = {HUD_GAP, top, HUD_LEFT, bottom - top};
    /* Without a mouse the cursor rests on the picked hero, which must not hide the log for good. */
    bool is_resting = ui->device != DEVICE_MOUSE && play->aim.kind == AIM_SELECT &&
                      point_equal(play->cursor, play->view.units[play->selection.hero].at);
    if (!ui->is_covered && !is_resting && !scene_is_playing(&play->scene) && inspector_draw(play, left))
        return;
    if (!has_room) {
        draw_wheel(play, (Rect){left.x, bottom - WHEEL_HEIGHT, left.w, WHEEL_HEIGHT});
        left.h -= WHEEL_HEIGHT + HUD_GAP;
    }
    draw_log(play, left);
}

static void draw_columns(Play *play, int top, int bottom)
{
    Ui *ui = &play->app->ui;
    int cards_end = top + party_cards_draw(play, (Rect){HUD_GAP, top, HUD_LEFT, bottom - top - 110});
    int log_top = int_max(cards_end + HUD_GAP, bottom - LOG_HEIGHT);
    draw_log(play, (Rect){HUD_GAP, log_top, HUD_LEFT, bottom - log_top});

    Rect map = minimap_panel(ui);
    Rect wheel = {map.x, map.y + map.h + HUD_GAP, map.w, WHEEL_HEIGHT};
    minimap_draw(play);
    draw_wheel(play, wheel);
    if (!ui->is_covered)
        inspector_draw(
            play, (Rect){map.x, wheel.y + wheel.h + HUD_GAP, map.w, bottom - wheel.y - wheel.h - HUD_GAP});
}

void hud_draw(Play *play)
{
    Ui *ui = &play->app->ui;
    Rect clear = hud_clear_area(play);
    int bottom = ui->height - HUD_GAP;
    bool in_band_fight = view_in_fight(&play->scene.shown);
    draw_top_bar(play);
    if (play->view.has_builds) /* before the inspector, which looks for its hotspots */
        build_bar_draw(play,
                       (Rect){clear.x, HUD_TOP + HUD_GAP,
                              clear.w - (in_band_fight ? hud_band_width(ui) - HUD_RIGHT : 0), HUD_BUILD});
    (in_band_fight ? draw_fight_columns : draw_columns)(play, HUD_TOP + HUD_GAP, bottom);

    if (play->live)
        draw_orders(play, (Rect){clear.x, bottom - HUD_BOTTOM, clear.w, HUD_BOTTOM});
    if (ui->is_covered)
        return;
    if (in_band_fight)
        clear.w -= hud_band_width(ui) - HUD_RIGHT;
    draw_banner(play, clear);
    draw_deed(play,
              (SDL_Point){rect_middle(clear).x, clear.y + clear.h - (play->toast.seconds_left > 0 ? 44 : 0)},
              int_min(clear.w, 540));
    int toast_bottom = in_band_fight ? HUD_TOP - 3 : clear.y + clear.h - (play->live ? 0 : HUD_TIMELINE);
    draw_toast(play, (SDL_Point){rect_middle(clear).x, toast_bottom}, clear.w);
    if (play->hint != NO_HINT && play->app->settings.hints && !play->is_travelling)
        hint_draw(ui, &play->view, &play->outlook, play->hint, (SDL_Point){rect_middle(clear).x, clear.y},
                  int_min(clear.w, 720));
    evolution_gauge_explain(play);
}

void hud_draw_waiting(Play *play)
{
    Ui *ui = &play->app->ui;
    const Progress *progress = &play->floor_result.progress;
    if (play->floor_result.status == FLOOR_COMING && (play->seconds_waited < PATIENCE || !progress->activity))
        return;
    Rect panel = rect_around((SDL_Point){ui->width / 2, ui->height / 2}, 420, 96);
    ui_panel(ui, panel, COLOUR_PANEL, COLOUR_EDGE);
    ui_picture(ui, "items", "orb", (Rect){panel.x + 14, panel.y + 16, 64, 64}, 1);
    Rect line = {panel.x + 92, panel.y + 18, panel.w - 116, 28};
    if (play->floor_result.status == FLOOR_FAILED) {
        ui_text(ui, line, style_bold(18, COLOUR_TEXT), "No floor could be made.");
        ui_hotspot(ui, panel, ACTION_MENU, 0);
        ui_text(ui, (Rect){line.x, line.y + 30, line.w, 24}, style_plain(15, COLOUR_MUTED),
                "Open the menu to try another, or to leave.");
        return;
    }
    Words attempt = progress->attempt > 1 ? words(" (try %d)", progress->attempt) : words("%s", "");
    ui_text(ui, line, style_bold(18, COLOUR_TEXT), "%s%s", play_activity(play, progress), attempt.text);
    Rect bar = {line.x, line.y + 38, line.w, 14};
    ui_fill(ui, bar, 7, COLOUR_INK);
    bar.w = int_max(bar.w * progress->permille / 1000, bar.h);
    ui_fill(ui, bar, 7, COLOUR_GOLD);
}
