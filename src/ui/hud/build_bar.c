/* The party's relics and its satchel, in one row. */
#include "ui/build_words.h"
#include "ui/hud/hud.h"

enum { SLOT = 34, SLOT_STEP = 37 };

static void draw_relics(Play *play, Rect row)
{
    Ui *ui = &play->app->ui;
    const Build *build = &play->view.campaign.build;
    int step = int_min(SLOT + 1, (row.w - SLOT) / int_max(build->relic_count - 1, 1));
    if (build->relic_count == 0) {
        ui_picture(ui, "icons", "relic", (Rect){row.x + 4, row.y + 6, 22, 22}, 0.4F);
        ui_text(ui, (Rect){row.x + 32, row.y, row.w - 32, SLOT}, style_plain(13, COLOUR_FAINT),
                "No relics yet");
    }
    for (int i = 0; i < build->relic_count; i++) {
        int relic = build->relics[i].relic;
        Rect slot = {row.x + i * step, row.y, SLOT, SLOT};
        bool is_pointed =
            ui_hotspot(ui, (Rect){slot.x, slot.y, i + 1 < build->relic_count ? step : SLOT, SLOT},
                       ACTION_POINT_AT_RELIC, i);
        bool is_named = play->outlook.has_command && play->outlook.relics >> relic & 1U;
        float glow = is_pointed || is_named ? 0.5F : play->relic_glows[relic];
        if (glow > 0)
            ui_fill(ui, slot, 7, colour_fade(COLOUR_GOLD, 0.7F * glow));
        ui_picture(ui, "relics", play->view.rules->relics[relic].passive.id, rect_inset(slot, 2), 1);
    }
}

/* Returns where it begins. */
static int draw_satchel(Play *play, Rect row)
{
    Ui *ui = &play->app->ui;
    const View *view = &play->view;
    const Build *build = &view->campaign.build;
    int places = view->rules->rewards.satchel;
    int left = row.x + row.w - places * SLOT_STEP;
    for (int i = 0; i < places; i++) {
        Rect slot = {left + i * SLOT_STEP + SLOT_STEP - SLOT, row.y, SLOT, SLOT};
        bool is_pointed = ui_hotspot(ui, slot, ACTION_PICK_THING, i);
        bool is_picked = selection_thing(play->selection) == i + 1;
        ui_fill(ui, slot, 6, is_pointed || is_picked ? COLOUR_EDGE : COLOUR_INK);
        ui_outline(ui, slot, 6, is_picked ? 2 : 1, is_picked ? COLOUR_GOLD : COLOUR_EDGE);
        if (i >= build->carried_count)
            continue;
        const Item *item = &view->rules->items[build->satchel[i]];
        bool must_wait = (item->range || item->for_fights) && !view_in_fight(view);
        ui_picture(ui, "items", item->id, slot, must_wait ? 0.55F : 1);
    }
    KeyLabel key = ui_key_label(ui, ACTION_SATCHEL);
    int cap = play->live && key.text[0]
                  ? int_max(ui_text_width(ui, style_bold(11, COLOUR_MUTED), key.text) + 8, 17)
                  : 0;
    Rect label = {left - cap - 34, row.y, cap + 34, SLOT};
    ui_hotspot(ui, label, ACTION_SATCHEL, 0);
    ui_picture(ui, "icons", "satchel", (Rect){label.x + 4, row.y + 5, 24, 24}, 1);
    if (cap)
        ui_keycap(ui, (SDL_Point){left - 2 - cap / 2, row.y + SLOT / 2}, key.text);
    if (build->carried_count < places)
        return label.x;
    return label.x - ui_text(ui, (Rect){label.x - 40, row.y, 40, SLOT},
                             flush_right(style_bold(13, COLOUR_GOLD)), "Full");
}

void build_bar_draw(Play *play, Rect area)
{
    ui_panel(&play->app->ui, area, COLOUR_PANEL, COLOUR_EDGE);
    Rect row = {area.x + 4, area.y + (area.h - SLOT) / 2, area.w - 8, SLOT};
    row.w = draw_satchel(play, row) - row.x - 8;
    draw_relics(play, row);
}
