#include "base/numbers.h"
#include "ui/build_words.h"
#include "ui/hud/hud.h"

enum { CARD_HEIGHT = 68, CARD_GAP = 6, ROOMY = 62, MOST_PIPS = 8 };

static void draw_moves(Ui *ui, const UnitView *hero, Rect line)
{
    ui_picture(ui, "icons", "move", (Rect){line.x - 1, line.y, 15, 15}, hero->moves ? 1 : 0.35F);
    if (hero->stats.speed > MOST_PIPS) {
        ui_text(ui, (Rect){line.x + 18, line.y, 60, 15}, style_bold(12, COLOUR_MOVE), "%d / %d", hero->moves,
                hero->stats.speed);
        return;
    }
    for (int i = 0; i < hero->stats.speed; i++) {
        Rect pip = {line.x + 18 + 9 * i, line.y + 4, 7, 7};
        if (i < hero->moves)
            ui_fill(ui, pip, 3, COLOUR_MOVE);
        else
            ui_outline(ui, pip, 3, 1, COLOUR_FAINT);
    }
}

static void draw_attack(Ui *ui, const UnitView *hero, Rect line)
{
    Rect icon = {line.x + line.w - 36, line.y, 15, 15};
    ui_picture(ui, "icons", "sword", icon, hero->may_attack ? 1 : 0.3F);
    if (hero->may_attack)
        ui_text(ui, (Rect){icon.x + 18, line.y, 24, 15}, style_bold(13, COLOUR_TEXT), "%d",
                view_fighter(hero).strength);
    else
        ui_picture(ui, "icons", "cross", (Rect){icon.x + 17, line.y + 2, 11, 11}, 0.8F);
}

/* Its icon when it is ready; otherwise the turns, or against warbands the blows, to wait. */
static void draw_ability(Ui *ui, const Rules *rules, const Ability *ability, const UnitView *hero, Rect place)
{
    int cooldown = hero->cooldown;
    if (ability->kind == NO_ABILITY)
        return;
    ui_artwork(ui, artwork_of_ability(rules, ability), place, cooldown || hero->has_used_ability ? 0.25F : 1);
    if (cooldown)
        ui_text(ui, place, outlined(centred(style_bold(13, COLOUR_TEXT))), "%d", cooldown);
}

/* How this hero would fare against the enemy pointed at. */
static void draw_match(Play *play, const UnitView *hero, const UnitView *enemy, Rect line)
{
    Ui *ui = &play->app->ui;
    Match match = outlook_match(&play->outlook, &play->view, &play->search, hero->id, enemy);
    Forecast forecast = match.forecast;
    bool has_edge = forecast.dealt.least > view_fighter(hero).strength;
    bool is_outmatched = forecast.dealt.most < view_fighter(hero).strength;
    if (play->view.has_bands) { /* where armour, crashes and terrain blur the size of a blow */
        CombatType type = type_set_member(hero->types, 0);
        has_edge = !(enemy->types & ~types_beaten_by(type));
        is_outmatched = !(enemy->types & ~types_that_beat(type));
    }
    Colour colour = has_edge ? COLOUR_GOOD : COLOUR_GOLD;
    Words dealt = words_for_range(forecast.dealt);
    Words taken = words_for_range(forecast.taken);
    ui_fill(ui, (Rect){line.x - 2, line.y - 1, line.w + 5, 18}, 4, COLOUR_INK);
    ui_picture(ui, "icons", "sword", (Rect){line.x + 1, line.y + 1, 14, 14}, 1);
    int width = ui_text(ui, (Rect){line.x + 17, line.y, 48, 15},
                        style_bold(14, is_outmatched ? COLOUR_MUTED : colour), "%s", dealt.text);
    if (has_edge || is_outmatched)
        canvas_shape(ui->canvas, has_edge ? "<path d='M50 5L100 90H0Z'/>" : "<path d='M50 95L100 10H0Z'/>",
                     ui_pixels(ui, (Rect){line.x + 20 + width, line.y + 3, 10, 10}),
                     has_edge ? COLOUR_GOOD : COLOUR_DANGER);
    Rect right = {line.x + 58, line.y, line.w - 58, 15};
    if (!match.is_in_reach)
        ui_text(ui, right, flush_right(style_plain(12, COLOUR_MUTED)),
                hero->may_attack ? "out of reach" : "has attacked");
    else if (forecast.dies != NEVER)
        ui_text(ui, right, flush_right(style_bold(13, COLOUR_DANGER)),
                forecast.dies == SURELY ? "dies" : "may die");
    else
        ui_text(ui, right, flush_right(style_plain(13, COLOUR_TEXT)), "takes %s", taken.text);
}

static void draw_card(Play *play, const UnitView *hero, Rect card, bool selected, const UnitView *enemy)
{
    Ui *ui = &play->app->ui;
    ui_panel(ui, card, selected ? COLOUR_RAISED : COLOUR_PANEL, COLOUR_EDGE);
    bool pointed = ui_hotspot(ui, card, (Action)(ACTION_HERO_1 + hero->id), 0);
    if (selected || pointed)
        ui_outline(ui, card, UI_RADIUS, selected ? 2 : 1, selected ? COLOUR_GOLD : COLOUR_MUTED);
    bool is_roomy = card.h >= ROOMY;
    int size = int_min(card.h - 8, 52);
    Rect portrait = {card.x + 5 + (52 - size) / 2, card.y + (card.h - size) / 2, size, size};
    Rect line = {card.x + 62, card.y + (is_roomy ? 6 : 3), card.w - 70, 18};
    const char *name = name_of_unit(play->view.rules, hero);
    if (hero->health == 0) {
        ui_picture(ui, "items", "grave", portrait, 1);
        ui_text(ui, line, style_bold(15, COLOUR_FAINT), "%s", name);
        ui_text(ui, (Rect){line.x, line.y + 20, line.w, 16}, style_plain(13, COLOUR_MUTED),
                !play->view.campaign.lives ? "Fallen"
                : play->view.has_bands     ? "Down for this fight"
                                           : "Replaced next turn");
        return;
    }
    CombatType type = type_set_member(hero->types, 0);
    ui_artwork(ui, artwork_of_unit(play->view.rules, hero), portrait, 1);
    if (hero->class)
        ui_text(ui, (Rect){card.x + 2, card.y + card.h - 14, 60, 12},
                outlined(centred(style_plain(10, COLOUR_TEXT))), "%s",
                title_of_hero(play->view.rules, type, hero->class));
    draw_ability(ui, play->view.rules, view_ability_of(&play->view, hero), hero,
                 (Rect){line.x + line.w - 40, line.y - 1, 20, 20});
    ui_picture(ui, "types", TYPE_NAMES[type], (Rect){line.x - 1, line.y, 18, 18}, 1);
    ui_text(ui, (Rect){line.x + 21, line.y, line.w - 62, 18}, style_bold(15, colour_of_type(type)), "%s",
            name);
    KeyLabel key = ui_key_label(ui, (Action)(ACTION_HERO_1 + hero->id));
    ui_keycap(ui, (SDL_Point){line.x + line.w - 8, line.y + 9}, key.text);

    int rows = (card.y + card.h - line.y - 21) / 2;
    Rect bar = {line.x, line.y + 19 + (rows - 12) / 2, line.w - 44, 12};
    Danger danger = {0};
    if (!scene_is_playing(&play->scene))
        danger = play->dangers[hero->id];
    const UnitPreview *fate = &play->outlook.reply_after.units[hero->id];
    if (!scene_is_playing(&play->scene) && play->outlook.has_command)
        danger = (Danger){0, fate->damage.most + play->outlook.effect.units[hero->id].damage.most,
                          fate->dies != NEVER};
    if (danger.is_lethal)
        ui_picture(ui, "icons", "skull", (Rect){card.x + 3, card.y + 3, 20, 20}, 1);
    if (hero->falls)
        ui_picture(ui, "icons", "wound",
                   (Rect){card.x + 3, card.y + card.h - (hero->class ? 32 : 21), 18, 18}, 1);
    bool is_low = 3 * hero->health <= hero->stats.health;
    health_bar_draw(ui->canvas, ui_pixels(ui, bar), hero->health, hero->stats.health,
                    (Range){0, danger.damage}, is_low ? COLOUR_DANGER : COLOUR_GOOD);
    ui_text(ui, (Rect){bar.x + bar.w, bar.y - 2, 46, 15},
            centred(style_bold(13, is_low ? COLOUR_DANGER : COLOUR_TEXT)), "%d/%d", hero->health,
            hero->stats.health);
    line.y += 18 + rows + (rows - 15) / 2;
    if (enemy) {
        draw_match(play, hero, enemy, line);
    } else {
        UnitView shown = *hero;
        if (play->view.has_bands && !view_in_fight(&play->view)) /* where walking takes no turns */
            shown.moves = shown.stats.speed;
        draw_moves(ui, &shown, line);
        draw_attack(ui, &shown, line);
    }
}

int party_cards_draw(Play *play, Rect area)
{
    const View *view = &play->view;
    int step = int_min((area.h + CARD_GAP) / view->hero_count, CARD_HEIGHT + CARD_GAP);
    ui_fill(&play->app->ui, (Rect){area.x, area.y, area.w, view->hero_count * step - CARD_GAP}, UI_RADIUS,
            COLOUR_VOID);
    const UnitView *pointed = play->app->ui.is_covered ? NULL : inspected_unit(play);
    int acting = play->aim.kind == AIM_ATTACK ? play->aim.hero : play->selection.hero;
    for (int place = 0; place < view->hero_count; place++) {
        /* Health keeps time with the blows on screen. */
        const Figure *figure = scene_figure(&play->scene, place);
        const UnitView *hero = figure ? &figure->unit : &view->units[place];
        Rect card = {area.x, area.y + place * step, area.w, step - CARD_GAP};
        draw_card(play, hero, card, play->selection.is_solo && acting == place,
                  pointed && !pointed->is_hero ? pointed : NULL);
    }
    return view->hero_count * step - CARD_GAP;
}
