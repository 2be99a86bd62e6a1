/* What has become of the monsters: the bands that were evolved for a way down; or, without warbands, the
 * species that have changed. */
#include "ui/play/play.h"

static Words describe_change(const Rules *rules, const News *news)
{
    int stronger = news->after.stats.strength - news->before.stats.strength;
    int tougher = news->after.stats.health - news->before.stats.health;
    Words change =
        stronger ? words("%+d strength, %+d health", stronger, tougher) : words("%+d health", tougher);
    for (int trait = 0; trait < rules->trait_count; trait++)
        if (news->after.traits.of[trait] > news->before.traits.of[trait])
            change = words("Gains %s; %s", rules->traits[trait].passive.name, change.text);
    return change;
}

static void draw_strains(Play *play, Rect strip)
{
    Ui *ui = &play->app->ui;
    const Rules *rules = play->view.rules;
    const Descent *offer = &play->descent.offer;
    ui_text(ui, (Rect){strip.x + 40, strip.y + 7, strip.w - 50, 22}, style_bold(15, COLOUR_TEXT),
            offer->news_count ? "These species have changed since this floor began."
                              : "No species has visibly changed.");
    int width = (strip.w - 16) / MOST_NEWS;
    for (int i = 0; i < offer->news_count; i++) {
        const News *news = &offer->news[i];
        int x = strip.x + 10 + i * width;
        Words change = describe_change(play->view.rules, news);
        ui_picture(ui, "monsters", rules->species[news->species].id, (Rect){x, strip.y + 36, 52, 52}, 1);
        ui_text(ui, (Rect){x + 58, strip.y + 34, width - 62, 20}, style_bold(15, COLOUR_GOLD), "%s",
                rules->species[news->species].name);
        ui_paragraph(ui, x + 58, strip.y + 54, width - 66, style_plain(13, COLOUR_TEXT), change.text);
    }
}

static void draw_notice(Ui *ui, const Rules *rules, const Notice *notice, Rect box, int size)
{
    Rect picture = {box.x + 2, box.y + 8, 56, 56};
    if (notice->terrain == BARE_FLOOR)
        ui_monster(ui, rules, notice->species, notice->mutation, picture);
    else
        ui_picture(ui, "tiles", rules_terrain(rules, notice->terrain)->id, picture, 1);
    Colour colour = notice->mutation ? colour_of_mutation(rules, notice->mutation) : COLOUR_GOLD;
    if (notice->noticed[0])
        box.y +=
            ui_paragraph(ui, box.x + 68, box.y, box.w - 76, style_bold(size, COLOUR_TEXT), notice->noticed) +
            1;
    ui_paragraph(ui, box.x + 68, box.y, box.w - 76, style_plain(size, colour), notice->answer);
}

static void draw_evolved(Play *play, Rect strip, Rect title)
{
    Ui *ui = &play->app->ui;
    const Rules *rules = play->view.rules;
    int path = play->descent.choice.path;
    const FloorNews *news = &play->descent.news[path];
    if (!play->descent.has_news[path]) {
        ui_text(ui, title, style_bold(15, COLOUR_MUTED),
                "The dungeon is breeding its answer to the way you fought.");
        return;
    }
    title.x += 16 + ui_text(ui, title, style_bold(15, COLOUR_GOLD), "Bred against you on the %s way",
                            rules->paths[path].name);
    ui_text(ui, title, style_plain(13, COLOUR_MUTED),
            "Chosen in %d simulated fights, by how a bot with your party and your habits fared.",
            news->trials);
    int width = (strip.w - 16) / int_max(news->notice_count, 1);
    for (int i = 0; i < news->notice_count; i++)
        draw_notice(ui, rules, &news->notices[i],
                    (Rect){strip.x + 10 + i * width, strip.y + 36, width, strip.h - 40},
                    news->notice_count == 1   ? 16
                    : news->notice_count == 2 ? 14
                                              : 13);
    if (news->notice_count == 0)
        ui_text(ui, (Rect){strip.x + 40, strip.y + 36, strip.w - 50, 22}, style_plain(15, COLOUR_TEXT),
                "No mutant has bred.");
}

void descent_news_draw(Play *play, Rect strip)
{
    Ui *ui = &play->app->ui;
    Rect title = {strip.x + 40, strip.y + 7, strip.w - 50, 22};
    ui_fill(ui, strip, 7, COLOUR_INK);
    ui_picture(ui, "icons", "mutation", (Rect){strip.x + 12, strip.y + 8, 20, 20}, 1);
    if (rules_have_evolution(play->view.rules, play->view.campaign.mode))
        draw_evolved(play, strip, title);
    else if (play->view.has_bands)
        ui_text(ui, title, style_bold(15, COLOUR_MUTED),
                "Evolution is off in this run, so nothing has been bred against you.");
    else
        draw_strains(play, strip);
}
