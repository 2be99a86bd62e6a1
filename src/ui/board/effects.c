#include "ui/board/effects.h"

#include <stdarg.h>
#include <stdio.h>

static const float WORD_TIME = 1.1F;
static const float FLASH_TIME = 0.38F;
static const float WORD_SPACING = 0.45F;
enum { SMALLEST_TEXT = 13 };

static Effect *add(Effects *effects, Point at, int size)
{
    if (effects->count == MOST_EFFECTS) {
        effects->count--;
        SDL_memmove(effects->items, effects->items + 1, effects->count * sizeof(Effect));
    }
    Effect *effect = &effects->items[effects->count++];
    *effect = (Effect){.at = at, .from = at, .size = size};
    return effect;
}

void effects_say(Effects *effects, Point at, int size, Colour colour, const char *format, ...)
{
    float age = 0;
    for (int i = 0; i < effects->count; i++)
        if (effects->items[i].text[0] && point_equal(effects->items[i].at, at))
            age = SDL_min(age, effects->items[i].age - WORD_SPACING);
    Effect *effect = add(effects, at, size);
    effect->age = age;
    effect->colour = colour;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(effect->text, sizeof effect->text, format, arguments);
    va_end(arguments);
}

void effects_flash(Effects *effects, Point at, int size, const char *folder, const char *name)
{
    Effect *effect = add(effects, at, size);
    effect->picture.folder = folder;
    SDL_strlcpy(effect->picture.name, name, sizeof effect->picture.name);
}

void effects_shoot(Effects *effects, Point from, Point to)
{
    effects_flash(effects, to, 36, "icons", "spark");
    effects->items[effects->count - 1].from = from;
}

static float progress_of(const Effect *effect)
{
    return effect->age / (effect->text[0] ? WORD_TIME : FLASH_TIME);
}

bool effects_advance(Effects *effects, float seconds)
{
    int before = effects->count;
    effects->count = 0;
    for (int i = 0; i < before; i++) {
        effects->items[i].age += seconds;
        if (progress_of(&effects->items[i]) < 1)
            effects->items[effects->count++] = effects->items[i];
    }
    return before > 0;
}

void effects_draw(const Effects *effects, Canvas *canvas, Viewport port, bool reduces_motion)
{
    for (int i = 0; i < effects->count; i++) {
        const Effect *effect = &effects->items[i];
        float progress = progress_of(effect);
        Rect tile = viewport_tile(port, effect->at);
        int size = viewport_length(port, effect->size);
        if (progress < 0 || !viewport_shows(port, tile))
            continue;
        if (effect->text[0]) {
            float rise = reduces_motion ? 0.55F : 0.25F + 0.75F * SDL_sqrtf(progress);
            SDL_Point middle = {tile.x + tile.w / 2, tile.y + tile.h / 2 - (int)(rise * (float)port.tile)};
            TextStyle style = {SDL_max(size, SMALLEST_TEXT), colour_fade(effect->colour, 4 * (1 - progress)),
                               true, ALIGN_CENTRE, true};
            canvas_text(canvas, effect->text, rect_around(middle, port.area.w, size), style);
        } else if (!reduces_motion) {
            float way_left = SDL_max(1 - 3 * progress, 0);
            tile.x += (int)(way_left * (float)((effect->from.x - effect->at.x) * port.tile));
            tile.y += (int)(way_left * (float)((effect->from.y - effect->at.y) * port.tile));
            canvas_picture_styled(canvas, effect->picture.folder, effect->picture.name,
                                  rect_around(rect_middle(tile), size, size),
                                  (PictureStyle){.tint = colour_fade(COLOUR_WHITE, 1.6F * (1 - progress))});
        }
    }
}
