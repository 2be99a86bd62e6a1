#include "ui/workbench/task_arrows.h"

static int distance(SDL_Point from, SDL_Point to)
{
    return (int)SDL_sqrt((double)(to.x - from.x) * (to.x - from.x) +
                         (double)(to.y - from.y) * (to.y - from.y));
}

static SDL_Point towards(SDL_Point from, SDL_Point to, int pixels)
{
    int length = SDL_max(distance(from, to), 1);
    return (SDL_Point){from.x + (to.x - from.x) * pixels / length,
                       from.y + (to.y - from.y) * pixels / length};
}

void arrow_draw(Canvas *canvas, SDL_Point from, SDL_Point to, int margin, int thickness, Colour colour)
{
    margin = SDL_min(margin, distance(from, to) / 3);
    canvas_arrow(canvas, towards(from, to, margin), towards(to, from, margin - 2), thickness + 2, COLOUR_INK);
    canvas_arrow(canvas, towards(from, to, margin), towards(to, from, margin), thickness, colour);
}

void task_arrow_draw(Ui *ui, SDL_Point from, SDL_Point to, int margin, Relation relation)
{
    int thickness = SDL_max(ui_length(ui, 2), 1);
    int dash = 4 * thickness;
    int length = distance(from, to);
    if (relation == RELATION_WEAK) {
        for (int along = margin; along + 2 * dash < length - margin; along += 2 * dash)
            canvas_line(ui->canvas, towards(from, to, along), towards(from, to, along + dash - thickness),
                        thickness, COLOUR_GOLD);
        canvas_arrow(ui->canvas, towards(to, from, margin + 2 * dash), towards(to, from, margin), thickness,
                     COLOUR_GOLD);
        return;
    }
    arrow_draw(ui->canvas, from, to, margin, thickness,
               relation == RELATION_INHIBITS ? COLOUR_DANGER : COLOUR_TEXT);
    if (relation == RELATION_INHIBITS)
        canvas_picture(ui->canvas, "icons", "cross",
                       rect_around(towards(from, to, length / 2), 2 * dash, 2 * dash));
}
