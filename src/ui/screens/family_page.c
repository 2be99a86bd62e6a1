#include "ui/screens/family_page.h"

#include "base/numbers.h"
#include "ui/words.h"

enum { HEAD = 84, GAP = 34, SHOWN_MEMBERS = 3, WIDEST_NODE = 190, TALLEST_ROW = 68 };

static Rect node_of(const FamilyTree *tree, Rect area, int floor, int band)
{
    int most = 1;
    for (int i = 0; i < tree->floor_count; i++)
        most = int_max(most, tree->floors[i].band_count);
    int step = (area.w + GAP) / tree->floor_count;
    int width = int_min(step - GAP, WIDEST_NODE);
    int row = int_min((area.h - HEAD) / most, TALLEST_ROW);
    return (Rect){area.x + floor * step + (step - GAP - width) / 2, area.y + HEAD + band * row, width,
                  row - 5};
}

static Colour colour_of_band(const Rules *rules, const Genome *band)
{
    return band->mutations[0] ? colour_of_mutation(rules, band->mutations[0]) : COLOUR_FAINT;
}

static bool has_children(const FamilyTree *tree, int floor, int band)
{
    for (int i = 0; floor + 1 < tree->floor_count && i < tree->floors[floor + 1].band_count; i++)
        if (tree->floors[floor + 1].bands[i].ancestor == band + 1)
            return true;
    return false;
}

static void draw_node(Ui *ui, const Rules *rules, const Genome *band, Rect node, bool lives_on)
{
    ui_fill(ui, node, 7, lives_on ? COLOUR_RAISED : COLOUR_INK);
    if (lives_on)
        ui_outline(ui, node, 7, 2, band->mutations[0] ? colour_of_band(rules, band) : COLOUR_GOLD);
    int count = int_min(band->species_count, SHOWN_MEMBERS);
    int size = int_min((node.w - 8) / SHOWN_MEMBERS, node.h - 22);
    for (int i = 0; i < count; i++)
        ui_monster(ui, rules, band->species[i], i < band->mutation_count ? band->mutations[i] : 0,
                   (Rect){node.x + (node.w - count * size) / 2 + i * size, node.y + 5, size, size});
    ui_text(ui, (Rect){node.x + 2, node.y + node.h - 18, node.w - 4, 16},
            centred(style_plain(12, colour_of_band(rules, band))), "%s",
            band->mutations[0] ? rules->evolution.mutations[band->mutations[0] - 1].name : "Plain");
}

void family_page_draw(Ui *ui, const Rules *rules, const FamilyTree *tree, Rect area)
{
    ui_text(ui, (Rect){area.x, area.y - 8, area.w, 36}, style_bold(26, COLOUR_GOLD), "Family tree");
    ui_text(ui, (Rect){area.x, area.y + 28, area.w, 20}, style_plain(15, COLOUR_MUTED),
            "Each box is a band. A line leads to the band of the floor above from which it was bred.");
    for (int floor = 0; floor < tree->floor_count; floor++) {
        const FloorFamily *family = &tree->floors[floor];
        Rect first = node_of(tree, area, floor, 0);
        ui_text(ui, (Rect){first.x, first.y - 24, first.w, 20}, centred(style_bold(15, COLOUR_TEXT)),
                "Floor %d", family->depth);
        for (int i = 0; i < family->band_count; i++) {
            const Genome *band = &family->bands[i];
            Rect node = node_of(tree, area, floor, i);
            draw_node(ui, rules, band, node, has_children(tree, floor, i));
            if (!band->ancestor)
                continue;
            Rect from = ui_pixels(ui, node_of(tree, area, floor - 1, band->ancestor - 1));
            Rect to = ui_pixels(ui, node);
            canvas_line(ui->canvas, (SDL_Point){from.x + from.w, from.y + from.h / 2},
                        (SDL_Point){to.x, to.y + to.h / 2}, ui_length(ui, 2), colour_of_band(rules, band));
        }
    }
}
