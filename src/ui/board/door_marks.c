#include "ui/band_words.h"
#include "ui/board/marks.h"

#define PENNANT "<path d='M3 0H97V98L50 86L3 98Z'/>"

enum { BANNER_COLUMNS = 3, BARS = 5 };

static void draw_signs(Canvas *canvas, const Rules *rules, const DoorHint *hint, SDL_Point middle, int size)
{
    Artwork signs[4];
    int count = 0;
    if (hint->aim != AIM_SLAY_ALL)
        signs[count++] = artwork_of_aim(hint->aim);
    if (hint->has_elite)
        signs[count++] = (Artwork){"icons", "elite"};
    if (hint->mutation)
        signs[count++] = artwork_of_mutation(rules, hint->mutation);
    if (hint->has_reward)
        signs[count++] = (Artwork){"icons", "reward"};
    for (int i = 0; i < count; i++) {
        Rect place =
            rect_around((SDL_Point){middle.x + (2 * i + 1 - count) * size / 2, middle.y}, size, size);
        canvas_rounded(canvas, place, size / 2, COLOUR_INK);
        artwork_draw(canvas, signs[i], rect_inset(place, size / 12));
    }
}

static void draw_banner(Canvas *canvas, const View *view, const DoorHint *hint, Viewport port)
{
    Rect tile = viewport_tile(port, hint->at);
    /* Back from the door, which stays in sight. */
    for (Direction way = NORTH; way < DIRECTION_COUNT; way++) {
        Point toward = point_step((Point){0, 0}, way);
        if (view_tile(view, hint->at).sides[way] == SIDE_CLEAR)
            continue;
        tile.x -= toward.x * port.tile / 3;
        tile.y -= toward.y * port.tile / 3;
    }
    if (!viewport_shows(port, tile))
        return;
    int count = 0;
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++)
        count += hint->banner[type];
    int columns = count <= 4 ? 2 : BANNER_COLUMNS;
    int size = viewport_length(port, count <= 4 ? 25 : 21);
    int rim = viewport_length(port, 2);
    Rect cloth = rect_around(rect_middle(tile), columns * size + 4 * rim,
                             SDL_max((count + columns - 1) / columns, 2) * size + 7 * rim);
    canvas_shape(canvas, PENNANT, rect_inset(cloth, -rim), COLOUR_GOLD);
    canvas_shape(canvas, PENNANT, cloth, hint->aim == AIM_SLAY_BOSS ? RGB(0x3d1a52) : RGB(0x521a22));
    canvas_rounded(canvas, (Rect){cloth.x - 2 * rim, cloth.y - 2 * rim, cloth.w + 4 * rim, 2 * rim}, rim,
                   COLOUR_GOLD);
    int place = 0;
    for (CombatType type = TYPE_ROCK; type < TYPE_COUNT; type++)
        for (int i = 0; i < hint->banner[type]; i++, place++)
            canvas_picture(canvas, "types", TYPE_NAMES[type],
                           (Rect){cloth.x + 2 * rim + place % columns * size,
                                  cloth.y + rim + place / columns * size, size, size});
    int sign = viewport_length(port, 25);
    draw_signs(canvas, view->rules, hint, (SDL_Point){cloth.x + cloth.w / 2, cloth.y + cloth.h + sign / 5},
               sign);
}

static void draw_bars(Canvas *canvas, Rect tile, Direction way, Viewport port)
{
    Point toward = point_step((Point){0, 0}, way);
    SDL_Point middle = {tile.x + (1 + toward.x) * tile.w / 2, tile.y + (1 + toward.y) * tile.h / 2};
    int thin = viewport_length(port, 4);
    int depth = viewport_length(port, 18);
    for (int layer = 0; layer < 2; layer++) {
        Colour colour = layer ? RGB(0xb9524c) : COLOUR_INK;
        int rim = layer ? 0 : -viewport_length(port, 2);
        canvas_fill(canvas,
                    rect_inset(rect_around(middle, toward.x ? thin : tile.w, toward.x ? tile.h : thin), rim),
                    colour);
        for (int i = 0; i < BARS; i++) {
            int along = (2 * i + 1 - BARS) * tile.w / (2 * BARS);
            Rect bar = toward.x ? rect_around((SDL_Point){middle.x, middle.y + along}, depth, thin)
                                : rect_around((SDL_Point){middle.x + along, middle.y}, thin, depth);
            canvas_fill(canvas, rect_inset(bar, rim), colour);
        }
    }
}

void door_marks_draw(Canvas *canvas, const View *view, Viewport port)
{
    for (int i = 0; !view_in_fight(view) && i < view->hint_count; i++)
        draw_banner(canvas, view, &view->hints[i], port);
    for (int tile = 0; view_in_fight(view) && tile < view->width * view->height; tile++) {
        for (Direction way = NORTH; view->tiles[tile].sight == SIGHT_LIT && way < DIRECTION_COUNT; way++) {
            Point at = point_at_index(tile, view->width);
            Side side = view->tiles[tile].sides[way];
            if (side != SIDE_WALL && side != SIDE_CRACKED && side != SIDE_LOCKED &&
                view_tile(view, point_step(at, way)).sight != SIGHT_LIT)
                draw_bars(canvas, viewport_tile(port, at), way, port);
        }
    }
}
