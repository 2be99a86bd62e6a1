#include "ui/screens/catalogue.h"

#include "game/rules/rules_file.h"
#include "ui/build_words.h"
#include "ui/play/play.h"

bool catalogue_load(App *app, Catalogue *catalogue, Error *error)
{
    if (app->play) {
        live_run_save_bestiary(app->play->live);
        catalogue->rules = app->play->live->run->rules;
    } else if (!rules_load(app->folders.data, &catalogue->rules, error)) {
        SDL_zerop(catalogue);
        return false;
    }
    return deeds_load(app->folders.data, &catalogue->deeds, error) &&
           progress_load(app->folders.user_folder, &catalogue->progress, error);
}

Words words_for_unlocks(const Rules *rules, const Deed *deed)
{
    Words list = {""};
    for (int i = 0; i < rules->party_class_count; i++)
        if (text_same_name(rules->party_classes[i].deed, deed->id))
            list = words("%s%sthe %s", list.text, list.text[0] ? ", " : "", rules->party_classes[i].title);
    for (int i = 0; i < rules->relic_count; i++)
        if (text_same_name(rules->relics[i].deed, deed->id))
            list = words("%s%s%s", list.text, list.text[0] ? ", " : "", rules->relics[i].passive.name);
    return list;
}

const char *catalogue_deed_sentence(const Catalogue *catalogue, const char *deed)
{
    const Deed *found = deeds_find(&catalogue->deeds, deed);
    return found ? found->about : "";
}

int fact_draw(Ui *ui, Artwork picture, TextStyle style, Words text, Rect line)
{
    if (!text.text[0])
        return 0;
    int size = style.size + 8;
    ui_artwork(ui, picture, (Rect){line.x, line.y, size, size}, 1);
    return int_max(ui_paragraph(ui, line.x + size + 8, line.y + 2, line.w - size - 8, style, text.text),
                   size) +
           6;
}

static void draw_gains(Ui *ui, const Rules *rules, const PartyClass *class, const UnitView *hero, Rect area)
{
    int bottom = area.y + area.h - 30;
    TextStyle small = style_plain(13, hero ? COLOUR_GOOD : COLOUR_TEXT);
    ui_text(ui, (Rect){area.x, area.y, area.w, 20}, style_plain(13, COLOUR_MUTED),
            !hero                           ? "Upgrades that it may be offered"
            : hero->upgrades || hero->perks ? "Has learnt"
                                            : "No upgrades yet");
    area.y += 22;
    for (int i = 0; i < class->upgrade_count && area.y < bottom; i++) {
        Ware ware = ware_of_upgrade(rules, class, i);
        if (!hero || hero->upgrades >> i & 1U)
            area.y += fact_draw(ui, ware.picture, small, words("%s: %s", ware.name, ware.about.text), area);
    }
    for (int i = 0; hero && i < rules->perk_count && area.y < bottom; i++) {
        const Perk *perk = &rules->perks[i];
        if (hero->perks >> i & 1U)
            area.y += fact_draw(
                ui, artwork_of_gains(rules, perk->adds, &perk->traits), small,
                words("%s: %s.", perk->name, words_for_gains(rules, perk->adds, &perk->traits).text), area);
    }
}

void class_sheet_draw(Ui *ui, const Rules *rules, int class, const UnitView *hero, Rect area)
{
    const PartyClass *row = class_of(rules, class);
    Stats stats = hero ? hero->stats : row->stats;
    Modifiers modifiers = hero ? hero->modifiers : modifiers_of(rules, &row->traits, &(Statuses){0});
    const Ability *ability =
        campaign_ability(MODE_CAMPAIGN, 1, rules, row->type, class, hero ? hero->upgrades : 0);
    ui_artwork(ui, artwork_of_hero(rules, row->type, class), (Rect){area.x, area.y - 4, 80, 80}, 1);
    Rect head = {area.x + 90, area.y - 2, area.w - 90, 28};
    ui_text(ui, head, style_bold(22, COLOUR_GOLD), "%s", row->title);
    head = (Rect){head.x, head.y + 29, head.w, 20};
    int width = ui_text(ui, head, style_bold(14, colour_of_type(row->type)), "%s",
                        words_capitalised(TYPE_NAMES[row->type]).text);
    ui_text(ui, (Rect){head.x + width + 14, head.y, head.w - width - 14, 20},
            style_plain(14, colour_of_family(row->family)), "%s", name_of_family(row->family));
    ui_stats(ui, (Rect){head.x, head.y + 25, head.w, 22}, 16, words("%d", stats.health).text, stats);
    Rect line = {area.x, area.y + 82, area.w, 0};
    line.y += ui_paragraph(ui, line.x, line.y, line.w, style_plain(15, COLOUR_TEXT), row->about) + 8;
    line.y += fact_draw(ui, artwork_of_attack(&modifiers), style_plain(14, COLOUR_TEXT),
                        words("%s.", words_for_attack(&modifiers).text), line);
    line.y +=
        fact_draw(ui, artwork_of_ability(rules, ability), style_plain(14, COLOUR_ABILITY),
                  words("%s: %s Recharges in %s.", ability->name, words_for_ability(rules, ability).text,
                        words_for_count(ability->cooldown, "blow", "blows").text),
                  line);
    draw_gains(ui, rules, row, hero, (Rect){line.x, line.y, line.w, area.y + area.h - line.y});
}
