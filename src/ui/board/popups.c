#include "ui/board/popups.h"

#include <stdarg.h>
#include <stdio.h>

static const float WORD_TIME = 1.1F;
static const float FLASH_TIME = 0.38F;
static const float WORD_SPACING = 0.45F;
enum { SMALLEST_TEXT = 13, MOST_BADGES = 3, BADGE_SIZE = 32 };

static Popup *add(Popups *popups, Point at, int size)
{
    if (popups->count == MOST_POPUPS) {
        popups->count--;
        SDL_memmove(popups->items, popups->items + 1, popups->count * sizeof(Popup));
    }
    Popup *popup = &popups->items[popups->count++];
    *popup = (Popup){.at = at, .from = at, .size = size};
    return popup;
}

void popups_say(Popups *popups, Point at, int size, Colour colour, const char *format, ...)
{
    float age = 0;
    for (int i = 0; i < popups->count; i++)
        if (popups->items[i].text[0] && point_equal(popups->items[i].at, at))
            age = SDL_min(age, popups->items[i].age - WORD_SPACING);
    Popup *popup = add(popups, at, size);
    popup->age = age;
    popup->colour = colour;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(popup->text, sizeof popup->text, format, arguments);
    va_end(arguments);
}

void popups_flash(Popups *popups, Point at, int size, const char *folder, const char *name)
{
    Popup *popup = add(popups, at, size);
    popup->picture.folder = folder;
    SDL_strlcpy(popup->picture.name, name, sizeof popup->picture.name);
}

bool popups_badge(Popups *popups, Point at, Artwork picture)
{
    unsigned taken = 1;
    for (const Popup *other = popups->items; other < popups->items + popups->count; other++) {
        if (other->badge && SDL_strcmp(other->picture.name, picture.name) == 0)
            return false;
        taken |= (unsigned)point_equal(other->at, at) << other->badge;
    }
    int place = __builtin_ctz(~taken);
    if (place <= MOST_BADGES) {
        popups_flash(popups, at, BADGE_SIZE, picture.folder, picture.name);
        popups->items[popups->count - 1].badge = place;
    }
    return true;
}

void popups_shoot(Popups *popups, Point from, Point to)
{
    popups_flash(popups, to, 36, "icons", "spark");
    popups->items[popups->count - 1].from = from;
}

static float progress_of(const Popup *popup)
{
    return popup->age / (popup->text[0] || popup->badge ? WORD_TIME : FLASH_TIME);
}

bool popups_advance(Popups *popups, float seconds)
{
    int before = popups->count;
    popups->count = 0;
    for (int i = 0; i < before; i++) {
        popups->items[i].age += seconds;
        if (progress_of(&popups->items[i]) < 1)
            popups->items[popups->count++] = popups->items[i];
    }
    return before > 0;
}

void popups_draw(const Popups *popups, Canvas *canvas, Viewport port, bool reduces_motion)
{
    for (int i = 0; i < popups->count; i++) {
        const Popup *popup = &popups->items[i];
        float progress = progress_of(popup);
        Rect tile = viewport_tile(port, popup->at);
        int size = viewport_length(port, popup->size);
        if (progress < 0 || !viewport_shows(port, tile))
            continue;
        if (popup->text[0]) {
            float rise = reduces_motion ? 0.55F : 0.25F + 0.75F * SDL_sqrtf(progress);
            SDL_Point middle = {tile.x + tile.w / 2, tile.y + tile.h / 2 - (int)(rise * (float)port.tile)};
            TextStyle style = {SDL_max(size, SMALLEST_TEXT), colour_fade(popup->colour, 4 * (1 - progress)),
                               true, ALIGN_CENTRE, true};
            canvas_text(canvas, popup->text, rect_around(middle, port.area.w, size), style);
        } else if (popup->badge) {
            const int sides[MOST_BADGES] = {0, -1, 1};
            Rect place = rect_around(
                (SDL_Point){tile.x + tile.w / 2 + sides[popup->badge - 1] * size, tile.y - size / 3}, size,
                size);
            canvas_rounded(canvas, place, size / 2, colour_fade(COLOUR_INK, 4 * (1 - progress)));
            canvas_picture_styled(canvas, popup->picture.folder, popup->picture.name,
                                  rect_inset(place, size / 12),
                                  (PictureStyle){.tint = colour_fade(COLOUR_WHITE, 4 * (1 - progress))});
        } else if (!reduces_motion) {
            float way_left = SDL_max(1 - 3 * progress, 0);
            tile.x += (int)(way_left * (float)((popup->from.x - popup->at.x) * port.tile));
            tile.y += (int)(way_left * (float)((popup->from.y - popup->at.y) * port.tile));
            canvas_picture_styled(canvas, popup->picture.folder, popup->picture.name,
                                  rect_around(rect_middle(tile), size, size),
                                  (PictureStyle){.tint = colour_fade(COLOUR_WHITE, 1.6F * (1 - progress))});
        }
    }
}
