/* The warband at a glance: its banner, and for each monster what is known of it and what it will do. The five
 * types are columns, so that the banner and the rows can be read together. */
#include "base/numbers.h"
#include "render/band_badges.h"
#include "ui/band_words.h"
#include "ui/board/marks.h"
#include "ui/hud/hud.h"

enum { PADDING = 8, HEADER = 58, SLAIN = 32, TOP_LINES = 41, BESIDE_TELL = 112, CELL = 22, MOST_ROWS = 20 };

/* From the roomiest; the first that fits is taken. Only the last cuts a tell short, and never a boss's. */
typedef enum { TELLS_LARGE, TELLS_SMALL, SHORT_TELLS_BESIDE, TELLS_BESIDE } Density;

typedef struct {
    const UnitView *monsters[MOST_ROWS];
    int count;
} Roster;

static Roster roster_of(const Scene *scene)
{
    Roster roster = {.count = 0};
    for (int i = 0; i < scene->figure_count && roster.count < MOST_ROWS; i++) {
        const UnitView *unit = &scene->figures[i].unit;
        if (unit->is_hero || unit->health == 0 || (!unit->slot && unit->intent.move.kind == INTENT_NONE))
            continue;
        int place = roster.count++;
        for (; place > 0 && roster.monsters[place - 1]->id > unit->id; place--)
            roster.monsters[place] = roster.monsters[place - 1];
        roster.monsters[place] = unit;
    }
    return roster;
}

static Rect cell_of(Rect row, int y, CombatType type)
{
    return (Rect){row.x + row.w - PADDING + 2 - (TYPE_COUNT - (int)type) * CELL, y, CELL, CELL};
}

static Words reasoning_of(const View *view, const UnitView *monster)
{
    Words tell = words_for_tell(view, monster);
    Words shift = words_for_shift(&view->rules->species[monster->species].campaign);
    return !shift.text[0] ? tell : monster->tell == TELL_NONE ? shift : words("%s %s", tell.text, shift.text);
}

static TextStyle tell_style(const UnitView *monster, Density density)
{
    return style_plain(density == TELLS_LARGE ? 13 : 12,
                       monster->tell == TELL_NONE && !monster->is_boss ? COLOUR_FAINT : COLOUR_TEXT);
}

/* In place of the name. */
static bool has_tell_beside(Ui *ui, const View *view, const UnitView *monster, int width, Density density)
{
    return !monster->is_boss && (density == TELLS_BESIDE ||
                                 (density == SHORT_TELLS_BESIDE &&
                                  ui_text_width(ui, tell_style(monster, density),
                                                reasoning_of(view, monster).text) <= width - BESIDE_TELL));
}

static int row_height(Ui *ui, const View *view, const UnitView *monster, int width, Density density)
{
    if (has_tell_beside(ui, view, monster, width, density))
        return TOP_LINES;
    return TOP_LINES + (density == TELLS_LARGE ? 6 : 2) +
           ui_paragraph_height(ui, width - 2 * PADDING, tell_style(monster, density),
                               reasoning_of(view, monster).text);
}

static void draw_header(Play *play, Rect panel)
{
    Ui *ui = &play->app->ui;
    const Clues *clues = &play->scene.shown.fight.clues;
    ui_picture(ui, "icons", "banner", (Rect){panel.x + PADDING, panel.y + 7, 30, 30}, 1);
    ui_text(ui, (Rect){panel.x + 46, panel.y + 5, 80, 20}, style_bold(15, COLOUR_GOLD), "Banner");
    ui_text(ui, (Rect){panel.x + 46, panel.y + 23, panel.w - 50 - TYPE_COUNT * CELL, 16},
            style_plain(12, COLOUR_MUTED), "still standing");
    int standing[TYPE_COUNT];
    SDL_memcpy(standing, clues->banner, sizeof standing);
    unsigned held = 0;
    bool may_call = false;
    bool may_attack = false;
    for (int hero = 0; hero < play->view.hero_count; hero++)
        may_attack |= play->view.units[hero].health > 0 && play->view.units[hero].may_attack;
    for (int i = play->view.hero_count; i < play->view.unit_count; i++) {
        held |= 1U << play->view.units[i].slot;
        may_call |= play->live && may_attack && play->view.units[i].callable;
    }
    for (int slot = 0; slot < clues->banner_size; slot++)
        if (!(held >> (slot + 1) & 1U) && type_set_size(play->outlook.slot_types[slot]) == 1)
            standing[type_set_member(play->outlook.slot_types[slot], 0)]--;
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++) {
        Rect cell = cell_of(panel, panel.y + 4, type);
        ui_picture(ui, "types", TYPE_NAMES[type], rect_inset(cell, 1), clues->banner[type] ? 1 : 0.2F);
        Rect count = {cell.x - 2, cell.y + CELL - 1, CELL + 4, 16};
        Colour colour = standing[type] ? colour_of_type(type) : COLOUR_FAINT;
        if (standing[type] == clues->banner[type])
            ui_text(ui, count, centred(style_bold(14, colour)), "%d", standing[type]);
        else
            ui_text(ui, count, centred(style_bold(12, colour)), "%d/%d", standing[type], clues->banner[type]);
    }
    KeyLabel key = ui_key_label(ui, ACTION_CALL);
    Rect line = {panel.x + PADDING, panel.y + 40, panel.w - 2 * PADDING, 16};
    if (may_call && ui->device == DEVICE_MOUSE)
        ui_text(ui, line, flush_right(style_plain(12, COLOUR_ABILITY)),
                "Click a type to attack with that call.");
    else if (may_call)
        ui_text(ui, line, flush_right(style_plain(12, COLOUR_ABILITY)),
                "%s picks a type to call; then attack.", key.text);
}

static void draw_types(Play *play, const UnitView *monster, Rect row)
{
    Ui *ui = &play->app->ui;
    const Command *aimed = &play->aim.command;
    bool is_aimed_at = play->aim.kind == AIM_ATTACK && point_equal(aimed->to, monster->at);
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++) {
        Rect cell = cell_of(row, row.y + 19, type);
        if (!type_set_has(monster->types, type)) {
            ui_fill(ui, rect_around(rect_middle(cell), 4, 4), 2, COLOUR_EDGE);
            continue;
        }
        if (type_set_has(monster->callable, type)) {
            bool pointed = ui_hotspot(ui, cell, ACTION_CALL_TYPE, monster->id * TYPE_COUNT + (int)type);
            ui_fill(ui, rect_inset(cell, 1), 4, pointed ? COLOUR_FAINT : COLOUR_EDGE);
        }
        ui_picture(ui, "types", TYPE_NAMES[type], rect_inset(cell, monster->callable ? 2 : 0), 1);
        if (is_aimed_at && type_set_has(aimed->call, type))
            ui_outline(ui, rect_inset(cell, -1), 5, 2, COLOUR_GOLD);
    }
}

/* Of a hunter that will not simply strike its prey. It takes two small lines, so that no row changes its
 * height under the pointer. Returns whether there was that to say. */
static bool draw_thwarted_hunt(Play *play, const UnitView *monster, Rect line)
{
    Ui *ui = &play->app->ui;
    const View *view = &play->view;
    const UnitView *prey = view_unit(view, monster->intent.target);
    if (!prey || !hunt_is_foreseen(play, monster))
        return false;
    unsigned victims = outlook_victims(&play->outlook, view, monster->id);
    Words result = !victims && outlook_is_stopped(&play->outlook, view, monster->id)
                       ? words("is stopped")
                       : words_for_victims(view, monster, victims);
    if (!result.text[0])
        return false;
    const Words lines[] = {words("Hunts %s;", words_for_types(prey->types, "or").text), result};
    const Colour colours[] = {intent_colour(view, monster), victims ? COLOUR_DANGER : COLOUR_MUTED};
    for (int i = 0; i < 2; i++) {
        TextStyle style = style_bold(12, colours[i]);
        while (style.size > 9 && ui_text_width(ui, style, lines[i].text) > line.w)
            style.size--;
        ui_text(ui, (Rect){line.x, line.y - 2 + 12 * i, line.w, 14}, style, "%s", lines[i].text);
    }
    return true;
}

static void draw_intent(Play *play, const UnitView *monster, Rect line)
{
    Ui *ui = &play->app->ui;
    const View *view = &play->scene.shown;
    if (monster->intent.move.kind == INTENT_NONE || draw_thwarted_hunt(play, monster, line))
        return;
    ui_artwork(ui, artwork_of_intent(monster), (Rect){line.x, line.y + 2, 17, 17}, 1);
    line = (Rect){line.x + 20, line.y, line.w - 20, line.h};
    int target = monster->intent.target;
    bool hunts = monster->intent.move.kind == INTENT_HUNT && !view_skips_turn(monster) && target >= 0 &&
                 target < view->hero_count;
    /* A tell is about the hero's type, so that is what is named. */
    Words text = hunts ? words("Hunts %s", words_for_types(view->units[target].types, "or").text)
                       : words_for_intent(view, monster);
    TextStyle style = style_bold(12, intent_colour(view, monster));
    if (hunts && ui_text_width(ui, style, text.text) > line.w)
        text = words_for_types(view->units[target].types, "or");
    ui_text(ui, line, style, "%s", text.text);
}

static void draw_row(Play *play, const UnitView *monster, Rect row, Density density)
{
    Ui *ui = &play->app->ui;
    const View *view = &play->scene.shown;
    const UnitView *pointed = ui->is_covered ? NULL : inspected_unit(play);
    ui_hotspot(ui, row, ACTION_POINT_AT_MONSTER, monster->id * TYPE_COUNT);
    ui_fill(ui, (Rect){row.x + 1, row.y, row.w - 2, 1}, 0, COLOUR_EDGE);
    if (pointed && pointed->id == monster->id) {
        ui_fill(ui, rect_inset(row, 1), 5, COLOUR_RAISED);
        ui_outline(ui, rect_inset(row, 1), 5, 1, COLOUR_TEXT);
    }
    ui_monster(ui, view->rules, monster->species, monster->mutation, (Rect){row.x + 4, row.y + 3, 38, 38});
    int x = row.x + 45;
    Rect health = {row.x + row.w - PADDING - 60, row.y + 2, 60, 18};
    int taken = ui_text(ui, health, flush_right(style_bold(13, COLOUR_DANGER)), "%d/%d", monster->health,
                        monster->stats.health);
    Words tell = reasoning_of(view, monster);
    Rect top = {x, row.y + 2, health.x + health.w - taken - x - 4, 18};
    if (monster->is_leader) {
        ui_picture(ui, "icons", "crown", (Rect){x, row.y + 2, 17, 17}, 1);
        top = (Rect){x + 20, top.y, top.w - 20, top.h};
    }
    bool is_beside = has_tell_beside(ui, view, monster, row.w, density);
    if (is_beside)
        ui_text(ui, top, tell_style(monster, density), "%s", tell.text);
    else
        ui_text(ui, top,
                style_bold(14, monster->mutation ? colour_of_mutation(view->rules, monster->mutation)
                                                 : COLOUR_TEXT),
                "%s %.1s", words_for_monster(view->rules, monster).text,
                (char[]){letter_of_monster(play, monster), '\0'});
    draw_intent(play, monster, (Rect){x, row.y + 19, cell_of(row, 0, TYPE_ROCK).x - x, CELL});
    draw_types(play, monster, row);
    if (!is_beside)
        ui_paragraph(ui, row.x + PADDING, row.y + TOP_LINES, row.w - 2 * PADDING,
                     tell_style(monster, density), tell.text);
}

/* The tells of the living may speak of them. */
static void draw_slain(Play *play, Rect row)
{
    Ui *ui = &play->app->ui;
    ui_fill(ui, (Rect){row.x + 1, row.y, row.w - 2, 1}, 0, COLOUR_EDGE);
    ui_text(ui, (Rect){row.x + PADDING, row.y, 40, row.h}, style_plain(12, COLOUR_MUTED), "Slain");
    int step = int_min((row.w - 48) / play->slain_count, 46);
    for (int i = 0; i < play->slain_count; i++) {
        const UnitView *slain = &play->slain[i];
        TypeSet types = slain->slot ? play->outlook.slot_types[slain->slot - 1] : slain->types;
        int x = row.x + 42 + i * step;
        ui_artwork(ui, artwork_of_unit(play->view.rules, slain), (Rect){x, row.y + 3, 26, 26}, 0.6F);
        if (slain->is_leader)
            ui_picture(ui, "icons", "crown", (Rect){x - 2, row.y + 1, 14, 14}, 1);
        if (type_set_size(types) == 1)
            ui_picture(ui, "types", TYPE_NAMES[type_set_member(types, 0)],
                       (Rect){x + int_min(step - 18, 22), row.y + 10, 18, 18}, 1);
    }
}

/* A line for each mutation in the band, once. Returns the height, and with no place on the screen only
 * measures. */
static int draw_mutations(Play *play, const Roster *roster, Rect area)
{
    Ui *ui = &play->app->ui;
    const Rules *rules = play->view.rules;
    unsigned told = 1;
    int height = 0;
    for (int i = 0; i < roster->count; i++) {
        int mutation = roster->monsters[i]->mutation;
        if (told >> mutation & 1U)
            continue;
        told |= 1U << mutation;
        const Mutation *row = &rules->evolution.mutations[mutation - 1];
        Words text = words("%s: %s.", row->name, row->about);
        TextStyle style = style_plain(12, colour_of_mutation(rules, mutation));
        if (area.y) {
            ui_fill(ui, (Rect){area.x + 1, area.y + height, area.w - 2, 1}, 0, COLOUR_EDGE);
            ui_artwork(ui, artwork_of_mutation(rules, mutation),
                       (Rect){area.x + PADDING, area.y + height + 5, 24, 24}, 1);
            ui_paragraph(ui, area.x + 38, area.y + height + 3, area.w - 42, style, text.text);
        }
        height += int_max(ui_paragraph_height(ui, area.w - 42, style, text.text), 28) + 5;
    }
    return height;
}

static int height_at(Play *play, const Roster *roster, int width, Density density)
{
    int height = HEADER + (play->slain_count ? SLAIN : 0) + draw_mutations(play, roster, (Rect){.w = width});
    for (int i = 0; i < roster->count; i++)
        height += row_height(&play->app->ui, &play->scene.shown, roster->monsters[i], width, density);
    return height;
}

int band_panel_draw(Play *play, Rect area)
{
    Ui *ui = &play->app->ui;
    Roster roster = roster_of(&play->scene);
    Density density = TELLS_LARGE;
    while (density < TELLS_BESIDE && height_at(play, &roster, area.w, density) > area.h)
        density++;
    while (roster.count > 1 && height_at(play, &roster, area.w, density) > area.h)
        roster.count--;
    area.h = height_at(play, &roster, area.w, density);
    ui_panel(ui, area, COLOUR_PANEL, COLOUR_EDGE);
    draw_header(play, area);
    Rect row = {area.x, area.y + HEADER, area.w, 0};
    for (int i = 0; i < roster.count; i++, row.y += row.h) {
        row.h = row_height(ui, &play->scene.shown, roster.monsters[i], area.w, density);
        draw_row(play, roster.monsters[i], row, density);
    }
    row.y += draw_mutations(play, &roster, row);
    if (play->slain_count)
        draw_slain(play, (Rect){row.x, row.y, row.w, SLAIN});
    return area.h;
}
