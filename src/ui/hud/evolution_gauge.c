/* Shows the floor below evolving, in the top bar. */
#include "ui/hud/card.h"
#include "ui/hud/hud.h"

enum { WIDTH = 132 };

static void explain(Ui *ui, const View *view, const EvolutionStatus *status)
{
    Card card = {{"icons", "mutation"},
                 words("Floor %d is evolving", view->campaign.depth + 1),
                 words("Generation %d of %d", status->generation, status->planned),
                 .unit = NULL};
    card_add_line(&card, NULL, COLOUR_TEXT,
                  words("The dungeon watches how you fight. After each fight it breeds the bands below "
                        "against a bot that plays as you do."));
    if (status->generation == 0) {
        card.subtitle = words("It begins after the first fight");
    } else {
        card_add_line(&card, "sword", COLOUR_MUTED, words("Fights simulated: %d", status->fights));
        if (status->best.mutations[0])
            card_add_line(&card, NULL, colour_of_mutation(view->rules, status->best.mutations[0]),
                          words("%s monsters are in the lead. Each %s.",
                                view->rules->evolution.mutations[status->best.mutations[0] - 1].name,
                                view->rules->evolution.mutations[status->best.mutations[0] - 1].about))
                ->icon = artwork_of_mutation(view->rules, status->best.mutations[0]);
    }
    card_draw(ui, &card, (Rect){ui->width - 520, HUD_TOP + HUD_GAP, 300, ui->height});
}

int evolution_gauge_draw(Play *play, int right)
{
    Ui *ui = &play->app->ui;
    EvolutionStatus status;
    if (!play->live || !live_run_evolution(play->live, &status))
        return right;
    Rect box = {right - WIDTH, 3, WIDTH, HUD_TOP - 6};
    play->points_at_gauge = ui_hotspot(ui, box, ACTION_NONE, 0);
    int mutation = status.generation ? status.best.mutations[0] : 0;
    if (status.generation)
        ui_monster(ui, play->view.rules, status.best.species[0], mutation, (Rect){box.x, box.y + 5, 32, 32});
    else
        ui_picture(ui, "icons", "mutation", (Rect){box.x + 6, box.y + 8, 22, 22}, 0.7F);
    ui_text(ui, (Rect){box.x + 38, box.y + 3, box.w - 38, 18}, style_plain(12, COLOUR_MUTED),
            "Floor %d evolves", play->view.campaign.depth + 1);
    Rect bar = {box.x + 38, box.y + 23, box.w - 42, 7};
    ui_fill(ui, bar, 3, COLOUR_VOID);
    bar.w = bar.w * status.generation / int_max(status.planned, 1);
    if (bar.w > 0)
        ui_fill(ui, bar, 3, mutation ? colour_of_mutation(play->view.rules, mutation) : COLOUR_ABILITY);
    return box.x - 12;
}

void evolution_gauge_explain(Play *play)
{
    EvolutionStatus status;
    if (play->points_at_gauge && play->live && live_run_evolution(play->live, &status))
        explain(&play->app->ui, &play->view, &status);
}
