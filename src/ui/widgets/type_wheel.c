#include "ui/widgets/type_wheel.h"

#include "ui/words.h"

/* Clockwise; each beats the next and the one three on. */
static const CombatType ORDER[TYPE_COUNT] = {TYPE_SCISSORS, TYPE_PAPER, TYPE_ROCK, TYPE_LIZARD, TYPE_SPOCK};
/* On the 100 by 100 grid of canvas_shape. */
enum { RING = 48, EMBLEM = 14, HEAD = 7 };

static SDL_FPoint place_of(int position)
{
    float angle = (float)position * 1.2566371F;
    return (SDL_FPoint){RING * SDL_sinf(angle), -RING * SDL_cosf(angle)};
}

/* In tenths, as whole numbers print alike in every locale. */
static int tenths(float value)
{
    return (int)SDL_lroundf(value * 10);
}

static void draw_arrow(Ui *ui, Rect grid, int from, int to, Colour colour, bool is_bold)
{
    SDL_FPoint start = place_of(from);
    SDL_FPoint end = place_of(to);
    float across = end.x - start.x;
    float down = end.y - start.y;
    int tip = tenths(SDL_sqrtf(across * across + down * down) - EMBLEM - 1);
    int shaft = is_bold ? 11 : 7;
    int barb = is_bold ? 42 : 32;
    Words arrow = words(
        "<path transform='scale(.1) translate(%d %d) rotate(%d)' d='M%d -%dH%dV-%dL%d 0L%d %dV%dH%dZ'/>",
        500 + tenths(start.x), 500 + tenths(start.y), (int)SDL_lroundf(SDL_atan2f(down, across) * 57.29578F),
        EMBLEM * 10 + 10, shaft, tip - HEAD * 10, barb, tip, tip - HEAD * 10, barb, shaft, EMBLEM * 10 + 10);
    canvas_shape(ui->canvas, arrow.text, ui_pixels(ui, grid), colour);
}

static void draw_arrows(Ui *ui, Rect grid, WheelMarks marks, bool bold_ones)
{
    for (int from = 0; from < TYPE_COUNT; from++) {
        for (int to = 0; to < TYPE_COUNT; to++) {
            if (!type_set_has(types_beaten_by(ORDER[from]), ORDER[to]))
                continue;
            bool is_bold =
                marks.theirs ? type_set_has(marks.theirs, ORDER[to]) : type_set_has(marks.ours, ORDER[from]);
            Colour faint = marks.ours || marks.theirs ? COLOUR_EDGE : COLOUR_FAINT;
            if ((is_bold || marks.has_names) == bold_ones)
                draw_arrow(ui, grid, from, to, bold_ones ? colour_of_type(ORDER[from]) : faint, bold_ones);
        }
    }
}

void type_wheel_draw(Ui *ui, SDL_Point middle, int radius, WheelMarks marks)
{
    int side = radius * 100 / RING;
    draw_arrows(ui, rect_around(middle, side, side), marks, false);
    draw_arrows(ui, rect_around(middle, side, side), marks, true);
    int size = side * 2 * EMBLEM / 100;
    for (int position = 0; position < TYPE_COUNT; position++) {
        CombatType type = ORDER[position];
        SDL_FPoint offset = place_of(position);
        SDL_Point centre = {middle.x + tenths(offset.x) * side / 1000,
                            middle.y + tenths(offset.y) * side / 1000};
        Rect emblem = rect_around(centre, size, size);
        ui_fill(ui, emblem, size / 2, COLOUR_INK);
        if (type_set_has(marks.ours, type))
            ui_outline(ui, emblem, size / 2, 2, COLOUR_GOLD);
        ui_picture(ui, "types", TYPE_NAMES[type], rect_inset(emblem, size / 7), 1);
        if (type_set_has(marks.theirs, type))
            canvas_shape(ui->canvas,
                         "<path d='M4 26V4H26M74 4H96V26M96 74V96H74M26 96H4V74' fill='none' stroke='#fff' "
                         "stroke-width='7'/>",
                         ui_pixels(ui, rect_inset(emblem, -3)), COLOUR_DANGER);
        if (marks.has_names) {
            Words name = words_capitalised(TYPE_NAMES[type]);
            int y = offset.y < 0 ? centre.y - size / 2 - 12 : centre.y + size / 2 + 12;
            ui_text(ui, rect_around((SDL_Point){centre.x, y}, 120, 20),
                    centred(style_bold(16, colour_of_type(type))), "%s", name.text);
        }
    }
}
