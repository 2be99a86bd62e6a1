#include "render/figures.h"

#include "base/numbers.h"
#include "base/text.h"

#define SHADOW "<ellipse cx='50' cy='50' rx='50' ry='50'/>"

/* Below this many pixels a tile has room for a figure alone. */
enum { SMALLEST_BADGED_TILE = 28 };

Artwork artwork_named(const char *folder, const char *name)
{
    Artwork result = {.folder = folder};
    text_print(result.name, sizeof result.name, "%s", name);
    return result;
}

Artwork artwork_of_hero(const Rules *rules, CombatType type, int class)
{
    const PartyClass *row = class ? &rules->party_classes[class - 1] : NULL;
    return artwork_named("heroes", !row ? TYPE_NAMES[type] : row->picture[0] ? row->picture : row->id);
}

Artwork artwork_of_unit(const Rules *rules, const UnitView *unit)
{
    return unit->is_hero ? artwork_of_hero(rules, type_set_member(unit->types, 0), unit->class)
                         : artwork_named("monsters", rules->species[unit->species].id);
}

Artwork artwork_of_key(const KeyView *key)
{
    Artwork result = artwork_named("items", "bomb");
    if (!key->is_bomb)
        text_print(result.name, sizeof result.name, "key-%d", key->style);
    return result;
}

Artwork artwork_of_pickup(const View *view, const PickupView *pickup)
{
    if (pickup->kind == ENTITY_KEY)
        return artwork_of_key(&view->keys[pickup->what]);
    return artwork_named("items", pickup->kind == ENTITY_ITEM ? view->rules->items[pickup->what].id
                                                              : ENTITY_KIND_NAMES[pickup->kind]);
}

Artwork artwork_of_gains(const Rules *rules, Stats adds, const Traits *traits)
{
    for (int trait = 0; trait < rules->trait_count; trait++)
        if (traits->of[trait])
            return artwork_named("traits", rules->traits[trait].passive.id);
    if (adds.speed)
        return artwork_named("icons", "move");
    return artwork_named("icons", adds.strength ? "sword" : "heart");
}

Artwork artwork_of_ability(const Rules *rules, const Ability *ability)
{
    return artwork_named("abilities",
                         ability->kind == NO_ABILITY ? "none" : ability_kind(rules, ability)->id);
}

void artwork_draw(Canvas *canvas, Artwork artwork, Rect rect)
{
    canvas_picture(canvas, artwork.folder, artwork.name, rect);
}

Colour colour_of_mutation(const Rules *rules, int mutation)
{
    const Colour colours[STANCE_COUNT + 1] = {
        [STANCE_PACKED] = RGB(0xa6f04f),  [STANCE_ALONE] = RGB(0x66d4ff), [STANCE_WALLED] = RGB(0xffb03c),
        [STANCE_ENGAGED] = RGB(0xff6a55), [STANCE_IDLE] = RGB(0xff7ad9),  [STANCE_COUNT] = RGB(0xbb8cff)};
    return colours[mutation_answers(rules, mutation)];
}

Artwork artwork_of_mutation(const Rules *rules, int mutation)
{
    return artwork_named("traits", mutation_trait(rules, mutation)->passive.id);
}

void monster_draw(Canvas *canvas, const Rules *rules, int species, int mutation, Rect body,
                  PictureStyle style)
{
    const char *name = rules->species[species].id;
    int rim = int_max(body.w / 22, 1);
    for (int corner = 0; mutation && corner < 4; corner++) {
        PictureStyle glow = {colour_of_mutation(rules, mutation), style.mirrored, true};
        glow.tint.a = style.tint.a;
        canvas_picture_styled(
            canvas, "monsters", name,
            (Rect){body.x + (corner & 1 ? rim : -rim), body.y + (corner & 2 ? rim : -rim), body.w, body.h},
            glow);
    }
    canvas_picture_styled(canvas, "monsters", name, body, style);
    if (!mutation)
        return;
    Artwork sign = artwork_of_mutation(rules, mutation);
    int size = body.w * 2 / 5;
    canvas_picture_styled(canvas, sign.folder, sign.name,
                          (Rect){body.x + body.w / 5, body.y - size / 5, size, size}, style);
}

void figures_draw_pickups(Canvas *canvas, const View *view, Viewport port)
{
    for (int i = 0; i < view->pickup_count; i++) {
        const PickupView *pickup = &view->pickups[i];
        Rect place = viewport_tile(port, pickup->at);
        if (!viewport_shows(port, place))
            continue;
        PictureStyle style = {.tint = view_tile(view, pickup->at).sight == SIGHT_LIT ? COLOUR_WHITE
                                                                                     : RGB(0x9090a8)};
        Artwork picture = artwork_of_pickup(view, pickup);
        canvas_picture_styled(canvas, picture.folder, picture.name, place, style);
        if (pickup->kind == ENTITY_SHOP) /* its ware, on the counter */
            canvas_picture_styled(canvas, "items", view->rules->items[pickup->what].id,
                                  rect_inset(place, viewport_length(port, 10)), style);
        if (pickup->sealed)
            canvas_picture_styled(canvas, "items", "seal", place, style);
    }
}

static void draw_statuses(Canvas *canvas, const Rules *rules, const Statuses *statuses, Rect body,
                          bool is_confined)
{
    int size = body.w;
    const Rect places[] = {
        [DRAWN_AROUND] = rect_inset(body, is_confined ? -size / 20 : -size / 10),
        [DRAWN_BESIDE] =
            is_confined ? (Rect){body.x + size * 4 / 5, body.y + size * 3 / 5, size * 3 / 10, size * 3 / 10}
                        : (Rect){body.x + size / 2, body.y + size / 3, size / 2, size / 2},
        [DRAWN_ABOVE] = is_confined
                            ? (Rect){body.x + size * 3 / 10, body.y - size / 8, size * 2 / 5, size * 2 / 5}
                            : (Rect){body.x + size / 5, body.y - size / 4, size * 3 / 5, size * 3 / 5}};
    int beside_count = 0;
    for (int i = 0; i < rules->status_count; i++)
        beside_count += statuses->of[i] && rules->statuses[i].drawn == DRAWN_BESIDE;
    int beside = 0;
    for (int i = 0; i < rules->status_count; i++) {
        StatusPlace drawn = rules->statuses[i].drawn;
        if (!statuses->of[i] || drawn == DRAWN_NOWHERE)
            continue;
        Rect place = places[drawn];
        if (drawn == DRAWN_BESIDE && is_confined) /* up the right edge, as far as the intent's badge */
            place.y -= beside++ * (size / 4) / int_max(beside_count - 1, 1);
        canvas_picture(canvas, "statuses", rules->statuses[i].passive.id, place);
    }
}

void figure_draw(Canvas *canvas, const Rules *rules, const UnitView *unit, Pose pose, Viewport port)
{
    Rect tile = viewport_place(port, pose.at);
    if (!viewport_shows(port, tile))
        return;
    int size = viewport_length(port, pose.is_confined ? unit->is_boss ? 62 : 54 : unit->is_boss ? 84 : 62);
    size += unit->is_giant * size / 4;
    SDL_Point feet = {tile.x + tile.w / 2, tile.y + viewport_length(port, 52)};
    canvas_shape(canvas, SHADOW, rect_around(feet, size * 2 / 3, size / 4),
                 colour_fade(COLOUR_VOID, 0.45F * pose.opacity));

    Rect body = {feet.x - size / 2, feet.y - size * 56 / 64 - (int)(pose.lift * (float)port.tile), size,
                 size};
    Artwork picture = artwork_of_unit(rules, unit);
    PictureStyle style = {colour_fade(pose.spent ? RGB(0xa4a4b8) : COLOUR_WHITE, pose.opacity),
                          pose.faces_left, false};
    if (unit->is_hero)
        canvas_picture_styled(canvas, picture.folder, picture.name, body, style);
    else
        monster_draw(canvas, rules, unit->species, unit->mutation, body, style);
    if (pose.opacity > 0)
        draw_statuses(canvas, rules, &unit->statuses, body, pose.is_confined);
    if (pose.flash > 0) {
        style = (PictureStyle){colour_fade(COLOUR_WHITE, pose.flash * pose.opacity), pose.faces_left, true};
        canvas_picture_styled(canvas, picture.folder, picture.name, body, style);
    }
}

void health_bar_draw(Canvas *canvas, Rect bar, int health, int most, Range loss, Colour colour)
{
    canvas_rounded(canvas, bar, bar.h / 3, COLOUR_INK);
    Rect inside = rect_inset(bar, int_max(bar.h / 6, 1));
    canvas_fill(canvas, inside, COLOUR_EDGE);
    const int ends[] = {health, health - loss.least, health - loss.most};
    const Colour colours[] = {COLOUR_WHITE, COLOUR_GOLD, colour};
    for (int i = 0; i < 3; i++) {
        Rect part = inside;
        part.w = (int_clamp(ends[i], 0, most) * inside.w + most - 1) / int_max(most, 1);
        canvas_fill(canvas, part, colours[i]);
        int stripe = int_max(inside.h / 3, 1);
        for (int x = 0; i == 1 && loss.most > loss.least && x + stripe <= part.w; x += 2 * stripe)
            canvas_fill(canvas, (Rect){part.x + x, part.y, stripe, part.h}, COLOUR_INK);
    }
}

static void draw_type_badge(Canvas *canvas, const UnitView *unit, Rect place)
{
    bool sure = type_set_size(unit->types) == 1;
    canvas_rounded(canvas, place, place.w / 2, COLOUR_INK);
    canvas_picture(canvas, "types", sure ? TYPE_NAMES[type_set_member(unit->types, 0)] : "unknown",
                   rect_inset(place, place.w / 9));
}

void figure_draw_badges(Canvas *canvas, const UnitView *unit, Pose pose, Viewport port)
{
    Rect tile = viewport_place(port, pose.at);
    if (port.tile < SMALLEST_BADGED_TILE || pose.opacity < 1 || unit->stats.health == 0 ||
        !viewport_shows(port, tile))
        return;
    int badge = viewport_length(port, 23);
    int height = viewport_length(port, 9);
    Rect bar = {tile.x + badge - viewport_length(port, 3),
                tile.y + tile.h - height - viewport_length(port, 2), tile.w - badge, height};
    health_bar_draw(canvas, bar, unit->health, unit->stats.health, pose.loss,
                    unit->is_hero ? COLOUR_GOOD : COLOUR_DANGER);
    draw_type_badge(canvas, unit, (Rect){tile.x, tile.y + tile.h - badge, badge, badge});
    if (!unit->is_hero && unit->mood != MOOD_PATROLLING)
        canvas_picture(canvas, "moods", MOOD_NAMES[unit->mood],
                       (Rect){tile.x - badge / 6, tile.y - badge / 4, badge, badge});
}
