/* The panels around the map. Each part is drawn by the file named, in units of the interface. */
#pragma once

#include "ui/play/play.h"

enum {
    HUD_GAP = 8,
    HUD_TOP = 44,
    HUD_LEFT = 204,
    HUD_RIGHT = 232,
    HUD_BOTTOM = 54,
    HUD_TIMELINE = 40,
    HUD_BUILD = 40
};

/* hud.c */
void hud_draw(Play *play);
/* Progress while a floor is being evolved. */
void hud_draw_waiting(Play *play);
/* The part of the screen that no panel covers. */
Rect hud_clear_area(const Play *play);

/* That of the right column in a fight against a warband. */
int hud_band_width(const Ui *ui);

/* band_panel.c. Returns the height used. */
int band_panel_draw(Play *play, Rect area);

/* build_bar.c: the relics and the satchel. */
void build_bar_draw(Play *play, Rect area);

/* party_cards.c. Returns the height used. */
int party_cards_draw(Play *play, Rect area);

/* minimap.c */
Rect minimap_panel(const Ui *ui);
void minimap_draw(Play *play);
Point minimap_tile_at(const Play *play, SDL_Point pixel);

/* inspector.c: whatever is pointed at. It grows upwards only if the area is too low. Returns whether there is
 * anything. */
bool inspector_draw(Play *play, Rect area);
/* The unit under the cursor, or NULL. */
const UnitView *inspected_unit(const Play *play);

/* evolution_gauge.c. The first ends at `right`, and returns where the next thing in the bar ends. The second
 * goes on top of the rest. */
int evolution_gauge_draw(Play *play, int right);
void evolution_gauge_explain(Play *play);
