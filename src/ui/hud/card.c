#include "ui/hud/card.h"

#include "base/numbers.h"

enum { PADDING = 10, HEADER = 50, STATS = 24, TYPES = 52, EMBLEM = 18 };

Line *card_add_line(Card *card, const char *icon, Colour colour, Words text)
{
    Line *line = &card->lines[int_min(card->line_count, MOST_LINES - 1)];
    card->line_count = int_min(card->line_count + 1, MOST_LINES);
    *line = (Line){.icon.folder = icon ? "icons" : NULL, .words = text, .colour = colour};
    SDL_strlcpy(line->icon.name, icon ? icon : "", sizeof line->icon.name);
    return line;
}

static void draw_types(Ui *ui, TypeSet types, Rect row)
{
    int count = type_set_size(types);
    ui_fill(ui, (Rect){row.x - 3, row.y + 2, row.w + 6, row.h - 6}, 6, COLOUR_INK);
    if (count == 1) {
        CombatType type = type_set_member(types, 0);
        Words name = words_capitalised(TYPE_NAMES[type]);
        ui_picture(ui, "types", TYPE_NAMES[type], (Rect){row.x + 5, row.y + 8, 34, 34}, 1);
        ui_text(ui, (Rect){row.x + 48, row.y, row.w - 48, row.h - 2}, style_bold(18, colour_of_type(type)),
                "%s", name.text);
        return;
    }
    ui_text(ui, (Rect){row.x + 5, row.y + 7, 56, 18}, style_plain(13, COLOUR_MUTED), "Possible");
    ui_text(ui, (Rect){row.x + 5, row.y + 24, 56, 18}, style_plain(13, COLOUR_MUTED), "types");
    int step = int_min((row.w - 60) / count, 40);
    for (int i = 0; i < count; i++)
        ui_picture(ui, "types", TYPE_NAMES[type_set_member(types, i)],
                   rect_around((SDL_Point){row.x + 60 + i * step + step / 2, row.y + 25},
                               int_min(step - 2, 32), int_min(step - 2, 32)),
                   1);
}

static TextStyle style_of(const Line *line)
{
    return (TextStyle){
        .size = line->is_flavour || line->is_small ? 13 : 14, .colour = line->colour, .bold = line->is_bold};
}

static int indent_of(const Line *line)
{
    return line->types ? EMBLEM * int_max(type_set_size(line->types), 2) + 5 : line->icon.folder ? 22 : 0;
}

static int height_of(Ui *ui, const Line *line, int width)
{
    return line->words.text[0]
               ? ui_paragraph_height(ui, width - indent_of(line), style_of(line), line->words.text) + 4
               : 0;
}

void card_draw(Ui *ui, const Card *card, Rect area)
{
    int types = card->unit && !card->hides_types ? TYPES : 0;
    int width = area.w - 2 * PADDING;
    int height = PADDING + HEADER + (card->unit ? STATS + types : 0) + 4;
    bool is_shown[MOST_LINES] = {0};
    for (int flavour = 0; flavour < 2; flavour++) { /* which gets the room that is left */
        for (int i = 0; i < card->line_count; i++) {
            int more = height_of(ui, &card->lines[i], width);
            if (card->lines[i].is_flavour != flavour || (flavour && height + more > area.h))
                continue;
            is_shown[i] = true;
            height += more;
        }
    }

    /* It takes no clicks: it comes and goes with the pointer, and would flicker under it. */
    Rect panel = {area.x, area.y + int_min(area.h - height, 0), area.w, height};
    int hotspots = ui->hotspot_count;
    ui_panel(ui, panel, COLOUR_PANEL, COLOUR_EDGE);
    ui->hotspot_count = hotspots;
    int x = panel.x + PADDING;
    int y = panel.y + PADDING - 2;
    ui_artwork(ui, card->picture, (Rect){x - 2, y, 46, 46}, 1);
    ui_text(ui, (Rect){x + 52, y + 2, width - 52, 22}, style_bold(17, COLOUR_TEXT), "%s", card->title.text);
    bool has_mood = card->unit && card->shows_mood;
    if (has_mood)
        ui_picture(ui, "moods", MOOD_NAMES[card->unit->mood], (Rect){x + 50, y + 26, 16, 16}, 1);
    ui_text(ui, (Rect){x + 52 + 17 * has_mood, y + 25, width - 48 - 17 * has_mood, 18},
            style_plain(13, COLOUR_MUTED), "%s", card->subtitle.text);
    y += HEADER;
    if (card->unit) {
        Words health = words("%d/%d", card->unit->health, card->unit->stats.health);
        ui_stats(ui, (Rect){x, y, width, STATS}, 15, health.text, card->unit->stats);
        if (types)
            draw_types(ui, card->unit->types, (Rect){x, y + STATS, width, TYPES});
        y += STATS + types;
    }
    for (int i = 0; i < card->line_count; i++) {
        const Line *line = &card->lines[i];
        if (!is_shown[i])
            continue;
        int indent = indent_of(line);
        for (int j = 0; j < type_set_size(line->types); j++)
            ui_picture(ui, "types", TYPE_NAMES[type_set_member(line->types, j)],
                       (Rect){x + EMBLEM * j, y, EMBLEM, EMBLEM}, 1);
        if (line->icon.folder)
            ui_artwork(ui, line->icon, (Rect){x, y + 1, 16, 16}, 1);
        ui_paragraph(ui, x + indent, y, width - indent, style_of(line), line->words.text);
        y += height_of(ui, line, width);
    }
}

void card_draw_above(Ui *ui, const Card *card, int bottom)
{
    enum { WIDTH = 300 };
    int height = PADDING + HEADER + (card->unit ? STATS + (card->hides_types ? 0 : TYPES) : 0) + 4;
    for (int i = 0; i < card->line_count; i++)
        height += height_of(ui, &card->lines[i], WIDTH - 2 * PADDING);
    int x = int_clamp((int)((float)ui->pointer.x / ui->scale) - WIDTH / 2, 4, ui->width - WIDTH - 4);
    card_draw(ui, card, (Rect){x, int_max(bottom - height, 4), WIDTH, height});
}
