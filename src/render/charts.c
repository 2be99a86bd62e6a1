#include "render/charts.h"

#include "base/numbers.h"
#include "base/text.h"

#include <math.h>

enum {
    LARGEST_CELL = 24,
    LONGEST_SIDE = 2400,
    CHART_WIDTH = 900,
    CHART_HEIGHT = 520,
    TICKS = 5,
    FEW_TICKS = 3
};

static Colour shade_colour(int shade)
{
    const Colour shades[] = {RGB(0x5d5a7a), RGB(0xd0a23c), RGB(0xc85450), RGB(0x4f93d1),
                             RGB(0x58a862), RGB(0x9a6fd0), RGB(0xc97a3c), RGB(0x3fa8a4)};
    return shades[shade % (int)SDL_arraysize(shades)];
}

static int region_at(const Diagram *diagram, Point at)
{
    return point_inside(at, diagram->width, diagram->height)
               ? diagram->cells[point_index(at, diagram->width)].region
               : 0;
}

static bool draw_diagram(Canvas *canvas, Rect area, const void *subject, Error *error)
{
    (void)error;
    const Diagram *diagram = subject;
    int size = area.w / (diagram->width + 2);
    int wall = int_max(size / 8, 1);
    canvas_fill(canvas, area, COLOUR_VOID);
    for (int y = 0; y <= diagram->height; y++) {
        for (int x = 0; x <= diagram->width; x++) {
            Rect cell = {(x + 1) * size, (y + 1) * size, size, size};
            int region = region_at(diagram, (Point){x, y});
            if (region) {
                const DiagramCell *floor = &diagram->cells[y * diagram->width + x];
                canvas_fill(canvas, cell, shade_colour(floor->shade));
                if (floor->mark)
                    canvas_text(canvas, (char[]){floor->mark, '\0'}, cell,
                                (TextStyle){size * 2 / 3, COLOUR_WHITE, true, ALIGN_CENTRE, false});
            }
            if (region != region_at(diagram, (Point){x - 1, y}))
                canvas_fill(canvas, (Rect){cell.x - wall / 2, cell.y - wall / 2, wall, size + wall},
                            COLOUR_TEXT);
            if (region != region_at(diagram, (Point){x, y - 1}))
                canvas_fill(canvas, (Rect){cell.x - wall / 2, cell.y - wall / 2, size + wall, wall},
                            COLOUR_TEXT);
        }
    }
    return true;
}

Drawing chart_of_diagram(const Diagram *diagram)
{
    int size = int_clamp(LONGEST_SIDE / (int_max(diagram->width, diagram->height) + 2), 2, LARGEST_CELL);
    return (Drawing){(diagram->width + 2) * size, (diagram->height + 2) * size, draw_diagram, diagram};
}

typedef struct {
    double low, high, step;
} Axis;

/* Ticks at 1, 2 or 5 times a power of ten. */
static Axis axis_over(double low, double high, int ticks)
{
    double rough = (high > low ? high - low : fmax(fabs(high), 1)) / ticks;
    double power = pow(10, floor(log10(rough)));
    double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
    Axis axis = {floor(low / step) * step, ceil(high / step) * step, step};
    axis.high = fmax(axis.high, axis.low + step);
    return axis;
}

static int along(Axis axis, double value, int length)
{
    return (int)lround((value - axis.low) / (axis.high - axis.low) * length);
}

static SDL_Point place_in(Rect plot, Axis across, Axis up, double x, double y)
{
    return (SDL_Point){plot.x + along(across, x, plot.w), plot.y + plot.h - along(up, y, plot.h)};
}

static void draw_axes(Canvas *canvas, Rect plot, Axis across, Axis up, const char *title, int text_size)
{
    char label[32];
    int line = text_size * 3 / 2;
    for (int i = 0; i <= lround((up.high - up.low) / up.step); i++) {
        int y = plot.y + plot.h - along(up, up.low + i * up.step, plot.h);
        canvas_fill(canvas, (Rect){plot.x, y, plot.w, 1}, COLOUR_EDGE);
        text_print(label, sizeof label, "%g", up.low + i * up.step);
        canvas_text(canvas, label, (Rect){plot.x - 7 * text_size, y - line / 2, 13 * text_size / 2, line},
                    (TextStyle){text_size, COLOUR_MUTED, .align = ALIGN_RIGHT});
    }
    TextStyle under = {text_size, COLOUR_MUTED, .align = ALIGN_CENTRE};
    for (int i = 0; i <= lround((across.high - across.low) / across.step); i++) {
        double value = across.low + i * across.step;
        text_print(label, sizeof label, "%g", value);
        canvas_text(canvas, label,
                    (Rect){plot.x + along(across, value, plot.w) - 3 * text_size, plot.y + plot.h + line / 4,
                           6 * text_size, line},
                    under);
    }
    canvas_text(canvas, title, (Rect){plot.x, plot.y + plot.h + 5 * line / 4, plot.w, line}, under);
}

static void draw_curve(Canvas *canvas, Rect plot, Axis across, Axis up, const Curve *curve, Colour colour)
{
    for (int i = 1; i < curve->count; i++)
        canvas_line(canvas, place_in(plot, across, up, i - 1, curve->values[i - 1]),
                    place_in(plot, across, up, i, curve->values[i]), 2, colour);
}

static Axis axis_of(const Series *series, int column)
{
    double low = INFINITY;
    double high = -INFINITY;
    for (int i = 0; i < series->count; i++) {
        double value = series->values[i * series->stride + series->columns[column]];
        low = isfinite(value) ? fmin(low, value) : low;
        high = isfinite(value) ? fmax(high, value) : high;
    }
    return low <= high ? axis_over(low, high, FEW_TICKS) : axis_over(0, 1, FEW_TICKS);
}

void chart_draw_series(Canvas *canvas, Rect area, const Series *series, int text_size)
{
    Axis across = axis_of(series, 0);
    Axis up = axis_of(series, 1);
    Rect plot = {area.x + 9 * text_size / 2, area.y + 5 * text_size / 2, area.w - 6 * text_size,
                 area.h - 6 * text_size};
    canvas_text(canvas, series->titles[1], (Rect){area.x, area.y, area.w, 3 * text_size / 2},
                (TextStyle){text_size, series->colour, .bold = true});
    draw_axes(canvas, plot, across, up, series->titles[0], text_size);
    SDL_Point last = {-1, -1};
    for (int i = 0; i < series->count; i++) {
        const double *point = &series->values[i * series->stride];
        if (!isfinite(point[series->columns[0]]) || !isfinite(point[series->columns[1]]))
            continue;
        SDL_Point at = place_in(plot, across, up, point[series->columns[0]], point[series->columns[1]]);
        if (series->is_joined && last.x >= 0)
            canvas_line(canvas, last, at, int_max(text_size / 6, 2), series->colour);
        else
            canvas_rounded(canvas, rect_around(at, text_size * 2 / 3, text_size * 2 / 3), text_size,
                           series->colour);
        last = at;
    }
}

static bool draw_curves(Canvas *canvas, Rect area, const void *subject, Error *error)
{
    (void)error;
    const Findings *findings = subject;
    double low = INFINITY;
    double high = -INFINITY;
    int longest = TICKS;
    for (int i = 0; i < findings->curve_count; i++) {
        longest = int_max(longest, findings->curves[i].count - 1);
        for (int j = 0; j < findings->curves[i].count; j++) {
            low = fmin(low, findings->curves[i].values[j]);
            high = fmax(high, findings->curves[i].values[j]);
        }
    }
    Axis across = axis_over(0, longest, TICKS);
    Axis up = low <= high ? axis_over(low, high, TICKS) : axis_over(0, 1, TICKS);
    Rect plot = {area.x + 84, area.y + 56, area.w - 124, area.h - 116};
    canvas_fill(canvas, area, COLOUR_PANEL);
    draw_axes(canvas, plot, across, up, "Generation", 14);
    const Colour colours[MOST_CURVES] = {COLOUR_GOLD,   COLOUR_MOVE, COLOUR_GOOD,
                                         COLOUR_DANGER, COLOUR_TEXT, RGB(0xb78cf0)};
    for (int i = 0, x = plot.x; i < findings->curve_count; i++) {
        draw_curve(canvas, plot, across, up, &findings->curves[i], colours[i]);
        canvas_fill(canvas, (Rect){x, area.y + 26, 20, 4}, colours[i]);
        x += 52 + canvas_text(canvas, findings->curves[i].name, (Rect){x + 28, area.y + 16, plot.w, 24},
                              (TextStyle){16, .colour = COLOUR_TEXT});
    }
    return true;
}

Drawing chart_of_curves(const Findings *findings)
{
    return (Drawing){CHART_WIDTH, CHART_HEIGHT, draw_curves, findings};
}
