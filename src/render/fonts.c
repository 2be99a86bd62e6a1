#include "render/fonts.h"

#include "base/file.h"
#include "base/memory.h"
#include "base/numbers.h"

#include <string.h>

/* Too large to ship. Each has Latin letters too, since a text is set in one font. */
static const char *const SYSTEM_FONTS[] = {
    "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc",
    "/usr/share/fonts/noto-cjk/NotoSansCJK-Regular.ttc",
    "/usr/share/fonts/truetype/wqy/wqy-microhei.ttc",
    "/usr/share/fonts/truetype/wqy/wqy-zenhei.ttc",
};

static TTF_Font *open_face(const char *assets, Face face, int size)
{
    TTF_Font *font = NULL;
    if (face == FACE_BORROWED) {
        for (int i = 0; !font && i < COUNT_OF(SYSTEM_FONTS); i++)
            font = TTF_OpenFont(SYSTEM_FONTS[i], size);
    } else {
        Path path = path_join(assets, face == FACE_BOLD ? "fonts/Lato-Bold.ttf" : "fonts/Lato-Regular.ttf");
        font = TTF_OpenFont(path.text, size);
    }
    if (font)
        TTF_SetFontHinting(font, TTF_HINTING_LIGHT_SUBPIXEL);
    return font;
}

static TTF_Font *find_face(Fonts *fonts, const char *assets, Face face, int size)
{
    int place = 0;
    while (place < MOST_OPEN_FONTS - 1 &&
           (fonts->open[place].size != size || fonts->open[place].face != face))
        place++;
    OpenFont found = fonts->open[place];
    if (found.size != size || found.face != face) {
        if (found.font)
            TTF_CloseFont(found.font);
        found = (OpenFont){open_face(assets, face, size), size, face};
    }
    memmove(&fonts->open[1], &fonts->open[0], place * sizeof found);
    fonts->open[0] = found;
    return found.font;
}

/* Every font has the letters of ASCII. */
static int count_missing(TTF_Font *font, const char *text)
{
    int missing = 0;
    for (const uint8_t *byte = (const uint8_t *)text; *byte;) {
        uint32_t lead = *byte++;
        uint32_t letter = lead & (lead < 0xe0 ? 0x1fU : lead < 0xf0 ? 0x0fU : 0x07U);
        for (; (*byte & 0xc0U) == 0x80U; byte++)
            letter = letter << 6 | (*byte & 0x3fU);
        missing += lead >= 0xc0 && !TTF_GlyphIsProvided32(font, letter);
    }
    return missing;
}

TTF_Font *fonts_choose(Fonts *fonts, const char *assets, const char *text, int size, bool bold)
{
    size = int_max(size, 1);
    TTF_Font *own = find_face(fonts, assets, bold ? FACE_BOLD : FACE_REGULAR, size);
    int missing = own ? count_missing(own, text) : 0;
    TTF_Font *borrowed = missing ? find_face(fonts, assets, FACE_BORROWED, size) : NULL;
    return borrowed && count_missing(borrowed, text) < missing ? borrowed : own;
}

void fonts_close(Fonts *fonts)
{
    for (int i = 0; i < MOST_OPEN_FONTS; i++)
        if (fonts->open[i].font)
            TTF_CloseFont(fonts->open[i].font);
    *fonts = (Fonts){0};
}
