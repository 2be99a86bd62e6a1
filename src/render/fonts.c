#include "render/fonts.h"

#include "base/hash.h"
#include "base/numbers.h"
#include "base/text.h"

#include <string.h>

static TTF_Font *open_face(const Fonts *fonts, const char *assets, int face, int size)
{
    TTF_Font *font = NULL;
    if (face >= FIRST_BORROWED_FACE) {
        const FontFile *file = &fonts->borrowed[face - FIRST_BORROWED_FACE];
        font = TTF_OpenFontIndex(file->path.text, size, file->index);
    } else {
        Path path = path_join(assets, face == FACE_BOLD ? "fonts/Lato-Bold.ttf" : "fonts/Lato-Regular.ttf");
        font = TTF_OpenFont(path.text, size);
    }
    if (font)
        TTF_SetFontHinting(font, TTF_HINTING_LIGHT_SUBPIXEL);
    return font;
}

static TTF_Font *find_face(Fonts *fonts, const char *assets, int face, int size)
{
    int place = 0;
    while (place < MOST_OPEN_FONTS - 1 &&
           (fonts->open[place].size != size || fonts->open[place].face != face))
        place++;
    OpenFont found = fonts->open[place];
    if (found.size != size || found.face != face) {
        if (found.font)
            TTF_CloseFont(found.font);
        found = (OpenFont){open_face(fonts, assets, face, size), size, face};
    }
    memmove(&fonts->open[1], &fonts->open[0], place * sizeof found);
    fonts->open[0] = found;
    return found.font;
}

static uint32_t next_letter(const char **text)
{
    uint32_t lead = (uint8_t) * (*text)++;
    uint32_t letter = lead & (lead < 0x80 ? 0x7fU : lead < 0xe0 ? 0x1fU : lead < 0xf0 ? 0x0fU : 0x07U);
    for (; ((uint8_t) * *text & 0xc0U) == 0x80U; (*text)++)
        letter = letter << 6 | ((uint8_t) * *text & 0x3fU);
    return letter;
}

static bool is_letter(uint32_t code)
{
    return code >= ' ' && code <= 0x10ffff;
}

static int count_missing(TTF_Font *font, const char *text)
{
    int missing = 0;
    while (*text) {
        uint32_t letter = next_letter(&text);
        missing += is_letter(letter) && !TTF_GlyphIsProvided32(font, letter);
    }
    return missing;
}

static int borrow_face(Fonts *fonts, const char *text)
{
    /* A text is set in one font, so all of its letters count. */
    Text letters = {0};
    while (*text) {
        uint32_t letter = next_letter(&text);
        if (is_letter(letter))
            text_append(&letters, "%s%x", letters.length ? " " : "", letter);
    }
    FontFile file;
    bool found = fonts->system && system_fonts_find(fonts->system, letters.chars, &file);
    free(letters.chars);
    if (!found)
        return FACE_REGULAR;
    for (int i = 0; i < fonts->borrowed_count; i++)
        if (fonts->borrowed[i].index == file.index &&
            strcmp(fonts->borrowed[i].path.text, file.path.text) == 0)
            return FIRST_BORROWED_FACE + i;
    if (fonts->borrowed_count == MOST_BORROWED_FONTS)
        return FACE_REGULAR;
    fonts->borrowed[fonts->borrowed_count] = file;
    return FIRST_BORROWED_FACE + fonts->borrowed_count++;
}

static int face_for(Fonts *fonts, const char *text)
{
    uint64_t letters = hash_text(0, text);
    for (int i = 0; i < int_min(fonts->search_count, REMEMBERED_SEARCHES); i++)
        if (fonts->searches[i].letters == letters)
            return fonts->searches[i].face;
    if (fonts->search_count == 0)
        fonts->system = system_fonts_new();
    int face = borrow_face(fonts, text);
    fonts->searches[fonts->search_count++ % REMEMBERED_SEARCHES] = (FontSearch){letters, face};
    return face;
}

TTF_Font *fonts_choose(Fonts *fonts, const char *assets, const char *text, int size, bool bold)
{
    size = int_max(size, 1);
    TTF_Font *own = find_face(fonts, assets, bold ? FACE_BOLD : FACE_REGULAR, size);
    int missing = own ? count_missing(own, text) : 0;
    int face = missing ? face_for(fonts, text) : FACE_REGULAR;
    TTF_Font *borrowed = face >= FIRST_BORROWED_FACE ? find_face(fonts, assets, face, size) : NULL;
    return borrowed && count_missing(borrowed, text) < missing ? borrowed : own;
}

void fonts_close(Fonts *fonts)
{
    for (int i = 0; i < MOST_OPEN_FONTS; i++)
        if (fonts->open[i].font)
            TTF_CloseFont(fonts->open[i].font);
    system_fonts_free(fonts->system);
    *fonts = (Fonts){0};
}
