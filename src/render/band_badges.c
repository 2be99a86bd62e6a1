#include "render/band_badges.h"

#include "base/text.h"

/* In pixels: below the first a tile has room for a figure alone. */
enum { SMALLEST_BADGED_TILE = 28, SMALLEST_TEXT = 10, MOST_SHOWN_SUSPECTS = 3 };

Artwork artwork_of_intent(const UnitView *monster)
{
    static const Artwork pictures[] = {
        [INTENT_NONE] = {"intents", "wait"},     [INTENT_HUNT] = {"intents", "hunt"},
        [INTENT_SHOOT] = {"intents", "shoot"},   [INTENT_SMASH] = {"intents", "smash"},
        [INTENT_LOB] = {"intents", "bomb"},      [INTENT_CHARGE] = {"intents", "charge"},
        [INTENT_HEAL] = {"intents", "heal"},     [INTENT_WARD] = {"intents", "ward"},
        [INTENT_SUMMON] = {"intents", "summon"}, [INTENT_CHANT] = {"intents", "chant"},
        [INTENT_FLEE] = {"intents", "flee"}};
    const Move *move = &monster->intent.move;
    if (view_skips_turn(monster))
        return pictures[INTENT_NONE];
    return move->kind == INTENT_SHOOT && move->push ? (Artwork){"intents", "gust"} : pictures[move->kind];
}

static void draw_emblem(Canvas *canvas, const char *name, Rect place)
{
    canvas_rounded(canvas, place, place.w / 2, COLOUR_INK);
    canvas_picture(canvas, "types", name, rect_inset(place, place.w / 10));
}

/* A few suspects are stacked up the left edge; more are a question mark. */
static void draw_types(Canvas *canvas, TypeSet types, Rect tile, Viewport port)
{
    int count = type_set_size(types);
    bool is_stack = count > 1 && count <= MOST_SHOWN_SUSPECTS;
    int size = viewport_length(port, is_stack ? 17 : 21);
    Rect place = {tile.x, tile.y + tile.h - size, size, size};
    if (!is_stack) {
        draw_emblem(canvas, count == 1 ? TYPE_NAMES[type_set_member(types, 0)] : "unknown", place);
        return;
    }
    for (int i = count - 1; i >= 0; i--, place.y -= size - 1)
        draw_emblem(canvas, TYPE_NAMES[type_set_member(types, i)], place);
}

static TextStyle number_style(Viewport port, int size)
{
    return (TextStyle){SDL_max(viewport_length(port, size), SMALLEST_TEXT), COLOUR_WHITE, true, ALIGN_CENTRE,
                       true};
}

void band_badges_draw(Canvas *canvas, const UnitView *unit, Pose pose, Colour ring, Viewport port)
{
    Rect tile = viewport_place(port, pose.at);
    if (port.tile < SMALLEST_BADGED_TILE || pose.opacity < 1 || unit->stats.health == 0 ||
        !viewport_shows(port, tile))
        return;
    int left = viewport_length(port, 19);
    int height = viewport_length(port, 11);
    Rect bar = {tile.x + left, tile.y + tile.h - height - viewport_length(port, 2),
                tile.w - left - viewport_length(port, 2), height};
    char health[16];
    text_print(health, sizeof health, "%d", unit->health);
    health_bar_draw(canvas, bar, unit->health, unit->stats.health, pose.loss,
                    unit->is_hero ? RGB(0x3f9d55) : RGB(0xc8443f));
    canvas_text(canvas, health, bar, number_style(port, 12));
    draw_types(canvas, unit->types, tile, port);
    int crown = viewport_length(port, 18);
    if (unit->is_leader)
        canvas_picture(canvas, "icons", "crown",
                       (Rect){tile.x + viewport_length(port, 2), tile.y, crown, crown});
    if (pose.letter)
        canvas_text(
            canvas, (char[]){pose.letter, '\0'},
            (Rect){tile.x + (unit->is_leader ? crown : 0) + viewport_length(port, 1), tile.y, crown, crown},
            number_style(port, 13));
    if (unit->is_hero || unit->intent.move.kind == INTENT_NONE)
        return;
    int size = viewport_length(port, 25);
    Rect badge = {tile.x + tile.w - size, tile.y, size, size};
    canvas_rounded(canvas, badge, size / 2, COLOUR_INK);
    canvas_outline(canvas, badge, size / 2, viewport_length(port, 2), ring);
    artwork_draw(canvas, artwork_of_intent(unit), rect_inset(badge, size / 7));
}

void band_badge_draw_number(Canvas *canvas, Rect tile, const char *text, bool is_deadly, Colour colour,
                            Viewport port)
{
    TextStyle style = number_style(port, 13);
    style.outlined = false;
    style.colour = COLOUR_INK;
    int height = style.size + viewport_length(port, 4);
    int width = canvas_text_width(canvas, text, style) + viewport_length(port, 6);
    Rect chip = {tile.x + tile.w - width - 1, tile.y + 1, width, height};
    canvas_rounded(canvas, rect_inset(chip, -1), height / 3 + 1, COLOUR_INK);
    canvas_rounded(canvas, chip, height / 3, colour);
    canvas_text(canvas, text, chip, style);
    int skull = viewport_length(port, 22);
    if (is_deadly)
        canvas_picture(canvas, "icons", "skull",
                       (Rect){tile.x + tile.w - skull, chip.y + height, skull, skull});
}
