#include "render/tilemap/theme.h"

#include "base/file.h"
#include "base/schema.h"
#include "base/text.h"

#include <string.h>

enum { THEMES_VERSION = 1, CODE_LENGTH = 7 };

#define PAINT_FIELD(key, paint)                                                                              \
    .name = (key), .offset = (size_t)(paint) * (CODE_LENGTH + 1), .size = CODE_LENGTH + 1, .kind = FIELD_TEXT

/* In the order of Paint. */
static const Field PAINTS[] = {
    {PAINT_FIELD("floor_light", PAINT_FLOOR_LIGHT)},
    {PAINT_FIELD("floor", PAINT_FLOOR)},
    {PAINT_FIELD("floor_dark", PAINT_FLOOR_DARK)},
    {PAINT_FIELD("joint", PAINT_JOINT)},
    {PAINT_FIELD("wall_light", PAINT_WALL_LIGHT)},
    {PAINT_FIELD("wall", PAINT_WALL)},
    {PAINT_FIELD("wall_dark", PAINT_WALL_DARK)},
    {PAINT_FIELD("front", PAINT_FRONT)},
    {PAINT_FIELD("front_dark", PAINT_FRONT_DARK)},
    {PAINT_FIELD("rock", PAINT_ROCK)},
    {PAINT_FIELD("growth", PAINT_GROWTH)},
    {PAINT_FIELD("growth_light", PAINT_GROWTH_LIGHT)},
    {PAINT_FIELD("glow", PAINT_GLOW)},
    {PAINT_FIELD("flame", PAINT_FLAME)},
    {0},
};

static const Field THEME[] = {
    {FIELD(Theme, name), .kind = FIELD_TEXT},
    {FIELD(Theme, paints), OBJECT_OF(PAINTS)},
    {FIELD(Theme, masonry), .kind = FIELD_TEXT},
    {FIELD(Theme, lamp), .kind = FIELD_TEXT},
    {PICTURES_FIELD(Theme, floors)},
    {PICTURES_FIELD(Theme, patches)},
    {PICTURES_FIELD(Theme, props)},
    {PICTURES_FIELD(Theme, hangings)},
    {0},
};

static const Field THEMES_FILE[] = {
    {FIELD(Themes, drawn_in), OBJECT_OF(PAINTS)},
    {FIELD_LIST(Themes, themes, count), OBJECT_OF(THEME)},
    {0},
};

bool colour_code_check(const char *code, Error *error)
{
    return (code[0] == '#' && strspn(code + 1, "0123456789abcdefABCDEF") == CODE_LENGTH - 1) ||
           error_set(error, "expected a colour such as \"#4a5b6c\", found \"%s\"", code);
}

Colour colour_of_code(const char *code)
{
    unsigned long hex = strtoul(code + 1, NULL, 16);
    return RGB(hex);
}

bool picture_is_listed(const PictureList *list, const char *name)
{
    for (int i = 0; i < list->count; i++)
        if (text_same_name(list->names[i], name))
            return true;
    return false;
}

static bool check_paints(const Paints *paints, Error *error)
{
    for (int i = 0; i < PAINT_COUNT; i++)
        if (!colour_code_check(paints->codes[i], error))
            return error_locate(error, "%s", PAINTS[i].name);
    return true;
}

static bool check_themes(const Themes *themes, Error *error)
{
    if (!check_paints(&themes->drawn_in, error))
        return error_locate(error, "drawn_in");
    for (int i = 0; i < themes->count; i++) {
        const Theme *theme = &themes->themes[i];
        if (!check_paints(&theme->paints, error))
            return error_locate(error, "themes: entry %d: paints", i + 1);
        if (theme->floors.count == 0)
            return error_set(error, "themes: entry %d: floors: give at least one", i + 1);
        if (themes_find(themes, theme->name) != theme)
            return error_set(error, "themes: the name \"%s\" is used twice", theme->name);
    }
    return themes->count > 0 || error_set(error, "themes: give at least one");
}

bool themes_load(const char *assets, Themes *themes, Error *error)
{
    memset(themes, 0, sizeof *themes);
    Path path = path_join(assets, "themes.json");
    cJSON *document = json_load(path.text, error);
    if (!document)
        return false;
    bool read =
        schema_read_document(THEMES_FILE, document, "evodelve-themes", THEMES_VERSION, themes, error) &&
        check_themes(themes, error);
    cJSON_Delete(document);
    return read || error_locate(error, "%s", path.text);
}

const Theme *themes_find(const Themes *themes, const char *name)
{
    for (int i = 0; i < themes->count; i++)
        if (text_same_name(themes->themes[i].name, name))
            return &themes->themes[i];
    return &themes->themes[0];
}

Colour theme_colour(const Theme *theme, Paint paint)
{
    return colour_of_code(theme->paints.codes[paint]);
}

void theme_recolour(const Theme *theme, const Paints *drawn_in, char *svg)
{
    for (char *code = strchr(svg, '#'); code; code = strchr(code + 1, '#'))
        for (int i = 0; i < PAINT_COUNT; i++)
            if (SDL_strncasecmp(code, drawn_in->codes[i], CODE_LENGTH) == 0) {
                memcpy(code, theme->paints.codes[i], CODE_LENGTH);
                break;
            }
}
