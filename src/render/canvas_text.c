#include "base/hash.h"
#include "base/text.h"
#include "render/canvas.h"

enum { LONGEST_LINE = 512 };
#define ELLIPSIS "\xe2\x80\xa6"

static TTF_Font *font_for(Canvas *canvas, const char *text, TextStyle style)
{
    return fonts_choose(&canvas->fonts, canvas->assets.text, text, style.size, style.bold);
}

static SDL_Surface *render_outlined(TTF_Font *font, const char *text, TextStyle style)
{
    int thickness = SDL_max(style.size / 9, 1);
    TTF_SetFontOutline(font, thickness);
    SDL_Surface *outline = TTF_RenderUTF8_Blended(font, text, COLOUR_INK);
    TTF_SetFontOutline(font, 0);
    SDL_Surface *letters = TTF_RenderUTF8_Blended(font, text, style.colour);
    if (outline && letters)
        SDL_BlitSurface(letters, NULL, outline, &(Rect){thickness, thickness, 0, 0});
    SDL_FreeSurface(letters);
    return outline;
}

/* A width of 0 makes one line. The colour is baked in, which spares the software renderer a slow path. */
static const CachedTexture *text_texture(Canvas *canvas, const char *text, int width, TextStyle style)
{
    style.colour.a = 0xff;
    uint64_t colour = (uint64_t)style.colour.r << 16 | (uint64_t)style.colour.g << 8 | style.colour.b;
    uint64_t manner =
        colour << 8 | (width ? style.align : 0U) << 2 | (unsigned)style.bold << 1 | style.outlined;
    uint64_t key = hash_add(hash_add(hash_text(manner, text), (uint64_t)style.size), (uint64_t)width);
    const CachedTexture *cached = texture_cache_find(&canvas->cache, key);
    if (cached)
        return cached;
    TTF_Font *font = text[0] ? font_for(canvas, text, style) : NULL;
    SDL_Surface *surface = NULL;
    if (font && width) {
        const int alignments[] = {TTF_WRAPPED_ALIGN_LEFT, TTF_WRAPPED_ALIGN_CENTER, TTF_WRAPPED_ALIGN_RIGHT};
        TTF_SetFontWrappedAlign(font, alignments[style.align]);
        surface = TTF_RenderUTF8_Blended_Wrapped(font, text, style.colour, (Uint32)width);
    } else if (font) {
        surface = style.outlined ? render_outlined(font, text, style)
                                 : TTF_RenderUTF8_Blended(font, text, style.colour);
    }
    return texture_cache_add(&canvas->cache, key, canvas->renderer, surface);
}

static void draw(Canvas *canvas, const CachedTexture *text, Rect box, TextStyle style)
{
    if (!text->texture)
        return;
    Rect place = {box.x + (box.w - text->width) * (int)style.align / 2, box.y + (box.h - text->height) / 2,
                  text->width, text->height};
    SDL_SetTextureAlphaMod(text->texture, style.colour.a);
    SDL_RenderCopy(canvas->renderer, text->texture, NULL, &place);
}

int canvas_text_width(Canvas *canvas, const char *text, TextStyle style)
{
    return text_texture(canvas, text, 0, style)->width;
}

int canvas_text_fitting(Canvas *canvas, const char *text, int width, TextStyle style)
{
    TTF_Font *font = font_for(canvas, text, style);
    int letters = 0;
    if (font)
        TTF_MeasureUTF8(font, text, SDL_max(width, 1), NULL, &letters);
    int bytes = 0;
    while (text[bytes] && (((unsigned char)text[bytes] & 0xc0U) == 0x80U || letters-- > 0))
        bytes++;
    return bytes;
}

static void shorten(Canvas *canvas, const char *text, int width, TextStyle style, char *shorter)
{
    TTF_Font *font = font_for(canvas, text, style);
    int dots = 0;
    if (font)
        TTF_SizeUTF8(font, ELLIPSIS, &dots, NULL);
    text_print(shorter, LONGEST_LINE, "%.*s" ELLIPSIS, canvas_text_fitting(canvas, text, width - dots, style),
               text);
}

int canvas_text(Canvas *canvas, const char *text, Rect box, TextStyle style)
{
    const CachedTexture *line = text_texture(canvas, text, 0, style);
    if (line->width > box.w) {
        char shorter[LONGEST_LINE];
        shorten(canvas, text, box.w, style, shorter);
        line = text_texture(canvas, shorter, 0, style);
    }
    draw(canvas, line, box, style);
    return line->width;
}

int canvas_paragraph_height(Canvas *canvas, const char *text, int width, TextStyle style)
{
    return text_texture(canvas, text, SDL_max(width, style.size), style)->height;
}

int canvas_paragraph(Canvas *canvas, const char *text, SDL_Point corner, int width, TextStyle style)
{
    const CachedTexture *lines = text_texture(canvas, text, SDL_max(width, style.size), style);
    draw(canvas, lines, (Rect){corner.x, corner.y, width, lines->height}, style);
    return lines->height;
}
